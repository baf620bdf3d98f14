"""Plots, and the figures that they stand in, apart from any medium."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from tutor.base.frozen import frozen
from tutor.figures.scene import Scene
from tutor.notation.numbers import rounded, written

Point = tuple[float, float]

_NEAR_A_POLE = 0.04  # of the range: what is nearer is left to run off the plot


@frozen
class Plot:
    """`curves` are drawn apart, and may jump: two points at one x. `across` is the name of x.

    `poles` are where the curves have no bound, and `marks` are labelled points.
    """

    title: str
    across: str
    span: tuple[float, float]
    curves: Sequence[Sequence[Point]]
    gaps: Sequence[tuple[float, float]] = ()
    poles: Sequence[float] = ()
    marks: Sequence[tuple[float, float, str]] = ()
    stations: Sequence[tuple[float, str]] = ()  # named places, in place of round numbers

    @cached_property
    def levels(self) -> list[float]:
        """The round values up the side. The first and last are the plot's bottom and top."""
        near = (self.span[1] - self.span[0]) * _NEAR_A_POLE
        points = [point for curve in self.curves for point in curve]
        calm = [y for x, y in points if all(abs(x - pole) > near for pole in self.poles)]
        heights = [*(calm or [y for _, y in points]), *(y for _, y, _ in self.marks)] or [0.0]
        low, high = min(heights), max(heights)
        if high - low <= 1e-9 * max(abs(low), abs(high)):
            low, high = (min(0.0, 2 * low), max(0.0, 2 * high)) if low else (-1.0, 1.0)
        step = _round_step(high - low, 4)
        first, last = math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6)
        return [index * step for index in range(first, last + 1)]

    def ticks(self, most: int) -> Sequence[tuple[float, str]]:
        if self.stations:
            return self.stations
        low, high = self.span
        step = _round_step(high - low, most, is_angle=self.across.endswith("(deg)"))
        indices = range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)
        return [(index * step, tick_text(index * step)) for index in indices]

    def share_across(self, x: float) -> float:
        return (x - self.span[0]) / (self.span[1] - self.span[0])

    def share_down(self, y: float) -> float:
        return (self.levels[-1] - y) / (self.levels[-1] - self.levels[0])

    def lines(self) -> Iterator[list[Point]]:
        """The curves, cut off at the bottom and the top."""
        low, high = self.levels[0], self.levels[-1]
        slack = (high - low) * 1e-5
        for curve in self.curves:
            line: list[Point] = []
            for start, end in pairwise([*curve, *curve] if len(curve) == 1 else curve):
                if max(start[1], end[1]) < low - slack or min(start[1], end[1]) > high + slack:
                    continue
                first, last = _brought_in(start, end, low, high), _brought_in(end, start, low, high)
                if line and line[-1] != first:
                    yield line
                    line = []
                line += [last] if line else [first, last]
            if line:
                yield line


class Chart(NamedTuple):
    """Plots as one figure, in rows. Those in one column are equally wide, so equal spans line up.

    `among` is how many plots the whole page has: the more there are, the smaller each is drawn.
    A figure that is to stand alone has a `heading` and `notes`.
    """

    plots: tuple[Plot, ...]
    among: int = 1
    abreast: int = 1  # on paper; a terminal has one below another
    heading: str = ""
    notes: tuple[str, ...] = ()

    @property
    def description(self) -> str:
        titles = ", ".join(plot.title for plot in self.plots)
        return f"{self.heading}: plots of {titles}" if self.heading else f"Plots of {titles}"

    def rows(self) -> list[Chart]:
        """A figure for each row, so that a page may end between them."""
        starts = range(0, len(self.plots), self.abreast)
        return [Chart(self.plots[start : start + self.abreast], self.among, self.abreast) for start in starts]


Picture: TypeAlias = Scene | Chart
"""What a backend can draw."""


def _brought_in(point: Point, towards: Point, low: float, high: float) -> Point:
    height = min(max(point[1], low), high)
    if height == point[1] or point[1] == towards[1]:
        return point[0], height
    part = min(1.0, max(0.0, (height - towards[1]) / (point[1] - towards[1])))
    return towards[0] + (point[0] - towards[0]) * part, height


def _round_step(size: float, most: int, is_angle: bool = False) -> float:
    least = size / most * (1 - 1e-9)
    if is_angle and 10 < least <= 90:
        return next(step for step in (15, 30, 45, 90) if step >= least)
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * each for each in (1, 2, 5, 10) if power * each >= least)


def tick_text(value: float) -> str:
    if value and not 1e-5 <= abs(value) < 1e9:
        return f"{value:.6g}"
    return written(rounded(value, 12).normalize())
