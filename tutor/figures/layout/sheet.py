"""A sheet that is being drawn on, and that knows where there is still room."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import floor
from typing import TypeAlias

from tutor.base.vectors import page_unit
from tutor.figures.layout.placed import Mark, Marker, Medium, Path, Ring, Sign, Writing, share_within
from tutor.figures.scene import DotKind, Spot
from tutor.notation.nodes import Math

Cells: TypeAlias = list[tuple[int, int]]
"""Rows of the grid, each with its columns as the bits of a number."""

HEAD_LENGTH = 0.72

_MARGIN = 60  # lines of text to the left of the origin that the bits can hold
_INSET = 0.02 + 0.02j  # so that a text that ends on a cell's edge does not take the next cell
_FAINT = ("faded", "slack", "guide", "dimension", "extension", "cut", "area")


def next_cell(way: complex) -> complex:
    """The step to the neighbouring cell of a terminal, in the nearest of eight directions."""
    nearest = cmath.rect(1, round(cmath.phase(way) / math.tau * 8) * math.tau / 8)
    return complex(round(nearest.real) / 2, round(nearest.imag))


class NoBetterError(Exception):
    """This attempt at a layout is already in more trouble than an earlier one."""


class Sheet:
    """`solid` is what no label may touch: labels, arrowheads and pins. Lines are only to be avoided."""

    def __init__(
        self, medium: Medium, scale: float, corner: complex, first_number: int, most_trouble: float
    ) -> None:
        """`first_number` is the first that is free for the key."""
        self.medium, self.scale, self.corner = medium, scale, corner
        self.marks: list[Mark] = []
        self.key: list[Math] = []
        self.next_number = first_number
        self.trouble, self.most_trouble = 0.0, most_trouble
        self.segments: list[tuple[complex, complex]] = []
        self.joints: list[complex] = []
        self.shafts: list[tuple[complex, complex]] = []
        self.rays: dict[complex, list[complex]] = defaultdict(list)  # what leaves each place of the scene
        self.solid: dict[int, int] = defaultdict(int)
        self.lines: dict[int, int] = defaultdict(int)
        self.faint: dict[int, int] = defaultdict(int)
        self.by_phrases: dict[int, int] = defaultdict(int)  # where another phrase would read on from one
        self.left = self.bottom = math.inf
        self.right = self.top = -math.inf
        self._across, self._up = 1 / medium.cell.real, 1 / medium.cell.imag
        self._first = round(_MARGIN * self._across)

    def place(self, at: complex) -> complex:
        # The corner goes just off the middle of a cell, so that rounding cannot tip it either way.
        return (at - self.corner) * self.scale + (0.27 + 0.55j)

    def spot(self, spot: Spot) -> complex:
        return self.place(spot.at) + spot.by * self.medium.symbol

    @property
    def middle(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    def include(self, points: Iterable[complex], margin: float = 0.0) -> None:
        for point in points:
            x, y = point.real, point.imag
            if x - margin < self.left:
                self.left = x - margin
            if x + margin > self.right:
                self.right = x + margin
            if y - margin < self.bottom:
                self.bottom = y - margin
            if y + margin > self.top:
                self.top = y + margin

    def draw(self, path: Path) -> None:
        self.marks.append(path)
        points = (*path.points, path.points[0]) if path.is_closed else path.points
        is_coarse, is_faint = self.medium.is_coarse, path.style in _FAINT
        reach = 0.0 if is_coarse else 0.26 if path.style in ("body", "plate") else 0.02 if is_faint else 0.12
        self.include(points, reach)
        layer = self.faint if is_faint else self.lines
        # An arrow may cross a guide or a wheel's rim, but should not lie along a member or an edge.
        hides = path.style in ("faded", "slack") or not (
            is_faint or (path.style == "plate" and len(points) > 9)
        )
        for start, end in pairwise(points):
            if hides:
                self.segments.append((start, end))
            for row, bits in self.stroke(start, end, reach):
                layer[row] |= bits
        if path.heads:
            tip, back = points[-1], page_unit(points[-2] - points[-1])
            base = tip + (
                next_cell(back) * (path.heads - 1) if is_coarse else back * HEAD_LENGTH * path.heads
            )
            self.include([tip, base], 0 if is_coarse else 0.25)
            self.fill(self.stroke(tip, base, 0 if is_coarse else 0.22))

    def ring(self, ring: Ring) -> None:
        count = min(40, 8 + int(ring.radius * 5))
        rim = [ring.centre + cmath.rect(ring.radius, math.tau * i / count) for i in range(count)]
        self.draw(Path(tuple(rim), ring.style, True))
        self.marks[-1] = ring

    def marker(self, marker: Marker | Sign) -> None:
        self.marks.append(marker)
        is_centre = isinstance(marker, Marker) and marker.kind == DotKind.CENTRE
        reach = 0.0 if self.medium.is_coarse else 0.54 if is_centre else 0.24
        self.include([marker.centre], reach)
        self.fill(self.stroke(marker.centre, marker.centre, reach))

    def write(self, writing: Writing) -> None:
        if self.trouble >= self.most_trouble:
            raise NoBetterError
        self.marks.append(writing)
        self.include(writing.corners, -0.01)
        # A space on either side keeps two labels from reading as one.
        self.fill(self.under(writing, 1.0 if self.medium.is_coarse else 0.3 + 0.08j))
        if self.medium.is_coarse and writing.size.real > 1:
            for row, bits in self.under(writing, 2.0):
                self.by_phrases[row] |= bits

    def fill(self, cells: Cells) -> None:
        solid = self.solid
        for row, bits in cells:
            solid[row] |= bits

    def _bits(self, low: float, high: float) -> int:
        first, last = floor(low * self._across) + self._first, floor(high * self._across) + self._first
        if first < 0:
            first = 0
        return (2 << last) - (1 << first) if last > first else 1 << first

    def stroke(self, start: complex, end: complex, reach: float) -> Cells:
        """The cells within `reach` of a segment."""
        if start.imag > end.imag:
            start, end = end, start
        x0, y0, x1, y1 = start.real, start.imag, end.real, end.imag
        rows = range(floor((y0 - reach) * self._up), floor((y1 + reach) * self._up) + 1)
        if y1 - y0 < 1e-6 or abs(x1 - x0) < 1e-6 or len(rows) == 1:
            bits = self._bits(min(x0, x1) - reach, max(x0, x1) + reach)
            return [(row, bits) for row in rows]
        run, height, half, cells = (x1 - x0) / (y1 - y0), self.medium.cell.imag, reach / 2, []
        # Layout's innermost loop, so it does without min and max.
        for row in rows:
            low, high = row * height - half if row * height < y1 else y1, (row + 1) * height + half
            a = x0 + run * (low - y0) if low > y0 else x0
            b = x0 + run * ((high if high < y1 else y1) - y0) if high > y0 else x0
            cells.append(
                (row, self._bits(a - reach, b + reach) if a < b else self._bits(b - reach, a + reach))
            )
        return cells

    def under(self, writing: Writing, wider: complex = 0j) -> Cells:
        """The cells that a text covers."""
        if writing.turn == 1:
            rows, bits = self._box(writing, wider)
            return [(row, bits) for row in rows]
        corners = writing._replace(size=writing.size + wider - _INSET).corners
        edges: dict[int, int] = defaultdict(int)
        for start, end in pairwise([*corners, corners[0]]):
            for row, bits in self.stroke(start, end, 0):
                edges[row] |= bits
        return [(row, (1 << bits.bit_length()) - (bits & -bits)) for row, bits in edges.items()]

    def _box(self, writing: Writing, wider: complex) -> tuple[range, int]:
        """The rows and columns of a level text."""
        half = (writing.size + wider - _INSET) / 2
        low, high = writing.centre - half, writing.centre + half
        rows = range(floor(low.imag * self._up), floor(high.imag * self._up) + 1)
        return rows, self._bits(low.real, high.real)

    def snapped(self, centre: complex, size: complex) -> complex:
        """The nearest place for a text that has to fill whole cells."""
        if not self.medium.is_coarse:
            return centre
        left = floor((centre.real - size.real / 2) * self._across + 0.5) / self._across
        return complex(left + size.real / 2, floor(centre.imag) + 0.5)

    def crowding(self, writing: Writing, on_line: Sequence[tuple[int, int]] = ()) -> float:
        """How much of other lines a text would cover; infinite where it may not go at all."""
        half = writing.size.real / 2 * abs(writing.turn.real)
        left, right = writing.centre.real - half, writing.centre.real + half
        if left < self.left or right > self.right:
            span = max(self.right, right) - min(self.left, left)
            if span > self.medium.width - 0.5 and span > self.right - self.left + 0.02:
                return math.inf
        own, cost = dict(on_line), 0.0
        solid, lines, faint, by_phrases = self.solid, self.lines, self.faint, self.by_phrases
        for row, bits in self.under(writing):
            if solid[row] & bits:
                return math.inf
            if not (lines[row] & bits or faint[row] & bits or by_phrases[row] & bits):
                continue
            cost += 0.35 * (half > 0.5 and bool(self.by_phrases[row] & bits))
            bits &= ~own.get(row, 0)
            cost += (self.lines[row] & bits).bit_count() + 0.3 * (self.faint[row] & bits).bit_count()
        cost *= 2.0 if self.medium.is_coarse else 0.5
        if cost < 2 and writing.turn == 1 and not own and not writing.is_small:
            cost += self._closeness(writing)
        return cost

    def _closeness(self, writing: Writing) -> float:
        """A little for a line that all but touches a text."""
        rows, bits = self._box(writing, 1.0 if self.medium.is_coarse else 0.3 + 0.25j)
        for row in rows:
            if self.lines[row] & bits:
                return 0.35
        return 0.0

    def is_clear(self, cells: Cells) -> bool:
        return not any(self.solid[row] & bits for row, bits in cells)

    def blanks_between(self, points: Sequence[complex], reach: float) -> list[bool]:
        """For each step along a level or upright line, whether no label and no line is within `reach`."""
        solid, lines, up, first = self.solid, self.lines, self._up, points[0]
        if abs((points[-1] - first).real) < 1e-9:
            bits, ys = self._bits(first.real - reach, first.real + reach), [point.imag for point in points]
            rows = range(floor((min(ys) - reach) * up), floor((max(ys) + reach) * up) + 1)
            taken = {row for row in rows if solid[row] & bits or lines[row] & bits}
            return [
                taken.isdisjoint(range(floor((low - reach) * up), floor((high + reach) * up) + 1))
                for low, high in map(sorted, pairwise(ys))
            ]
        columns = 0
        for row in range(floor((first.imag - reach) * up), floor((first.imag + reach) * up) + 1):
            columns |= solid[row] | lines[row]
        steps = map(sorted, pairwise([point.real for point in points]))
        return [not columns & self._bits(left - reach, right + reach) for left, right in steps]

    def hidden(self, start: complex, end: complex, reach: float) -> float:
        """The length of the lines that run within `reach` of the segment from `start` to `end`."""
        middle, half = (start + end) / 2, complex(abs(end - start) / 2, reach)
        turn, total = page_unit(end - start).conjugate(), 0.0
        for first, second in self.segments:
            a, b = (first - middle) * turn, (second - middle) * turn
            if (a.imag > reach and b.imag > reach) or (a.imag < -reach and b.imag < -reach):
                continue
            if shares := share_within(a, b, half):
                total += (shares[1] - shares[0]) * abs(b - a)
        return total
