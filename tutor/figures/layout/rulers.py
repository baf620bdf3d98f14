"""Dimension lines in space, each by the edge and at the distance where it is in the way of least."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from math import inf

from tutor.base.vectors import page_cross, page_dot, page_unit
from tutor.figures.layout.labels import CLEAN, Choice, Segment, best_place, off_line
from tutor.figures.layout.placed import Path, Sign, Writing
from tutor.figures.layout.sheet import Sheet
from tutor.figures.scene import Edge, Ruler

_DISTANCES = (1.3, 2.2, 3.2, 4.4)  # from the edge, at right angles
_LONGEST_IN_DOTS = 13.0  # more guides than this would hide the structure in a terminal


def draw_ruler(sheet: Sheet, ruler: Ruler) -> None:
    """It is left out where a label has no clear place: the key has the coordinates."""
    berths = sorted(
        (berth for edge in ruler.edges for berth in _berths(sheet, edge)), key=lambda berth: berth[0]
    )
    for cost, edge, ticks in berths[:4]:
        if cost < inf and (writings := _labels(sheet, ruler, ticks, edge.outward)):
            _draw(sheet, ruler, edge, ticks)
            for writing in writings:
                sheet.write(writing)
            return
    sheet.trouble += 0.4 if sheet.medium.is_coarse else 3.0


def _berths(sheet: Sheet, edge: Edge) -> Iterator[tuple[float, Edge, list[complex]]]:
    feet = [sheet.place(trail[-1]) for trail in edge.trails]
    lean = abs(page_cross(page_unit(feet[-1] - feet[0]), edge.outward))
    guides = sum(abs(b - a) for trail in edge.trails for a, b in pairwise(trail)) * sheet.scale
    bends = sum(len(trail) > 2 for trail in edge.trails)
    if sheet.medium.is_coarse and guides > _LONGEST_IN_DOTS:
        return
    for distance in _DISTANCES:
        reach = distance * sheet.medium.symbol / max(lean, 0.3)
        ticks = [foot + edge.outward * reach for foot in feet]
        cost = 0.12 * guides + 0.4 * bends + 0.15 * reach * len(feet)
        for row, bits in sheet.stroke(ticks[0], ticks[-1], 0 if sheet.medium.is_coarse else 0.15):
            if sheet.solid[row] & bits:
                cost = inf
            cost += bool(sheet.lines[row] & bits) * (2.0 if sheet.medium.is_coarse else 0.4)
        across = [*(tick.real for tick in ticks), sheet.left, sheet.right]
        if max(across) - min(across) < sheet.medium.width - 1:
            yield cost, edge, ticks


def _labels(sheet: Sheet, ruler: Ruler, ticks: list[complex], outward: complex) -> list[Writing]:
    """All of them, or none."""
    taken = sheet.solid.copy()
    writings: list[Writing] = []
    for span, label in zip(pairwise(ticks), ruler.labels, strict=True):
        choices = partial(_choices, sheet, span, outward)
        cost, writing = best_place(sheet, label.text, label.style, choices, ruler, span, sheet.shafts, True)
        if writing is None or cost > CLEAN + 2 * (not sheet.medium.is_coarse):
            writings = []
            break
        writings.append(writing)
        sheet.fill(sheet.under(writing, 1.0 if sheet.medium.is_coarse else 0.3))
    sheet.solid = taken
    return writings


def _choices(sheet: Sheet, span: Segment, outward: complex, size: complex) -> Iterator[Choice]:
    middle, along = sum(span) / 2, page_unit(span[1] - span[0])
    normal = along * 1j * (1 if page_dot(along * 1j, outward) > 0 else -1)
    if sheet.medium.is_coarse and abs(span[1] - span[0]) < 2:
        return  # its ticks would run together
    if not sheet.medium.is_coarse and abs(along.real) > 0.3 and size.real + 0.3 < abs(span[1] - span[0]):
        yield Choice(0, middle + normal * (size.imag / 2 + 0.25), along if along.real > 0 else -along)
    for cost, gap in ((0.2, 0.6), (0.4, 0.3)) if sheet.medium.is_coarse else ((0.2, 0.3), (0.4, 0.7)):
        yield Choice(cost, off_line(middle, normal, size, gap))


def _draw(sheet: Sheet, ruler: Ruler, edge: Edge, ticks: list[complex]) -> None:
    for trail, tick in zip(edge.trails, ticks, strict=True):
        points = [sheet.place(place) for place in trail]
        if len(points) > 1:
            sheet.draw(Path(tuple(points), "guide"))
        start = points[-1] + edge.outward * 0.5 * (len(points) == 1)
        end = tick + edge.outward * 0.3
        sheet.draw(Path((start, end), "guide" if sheet.medium.is_coarse else "extension"))
    for span in pairwise(ticks):
        sheet.draw(Path(span, "extension" if sheet.medium.is_coarse else "dimension", source=ruler))
    for tick in ticks if sheet.medium.is_coarse else ():
        sheet.marker(Sign(tick, "┼", "dimension"))
