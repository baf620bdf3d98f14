"""A chart laid out for paper. Lengths are in lines of text, and y is up."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from textwrap import wrap

from tutor.figures.layout.placed import Drawing, Mark, Medium, Path, Ring, Writing, shifted
from tutor.figures.plots.plot import Chart, Plot, tick_text
from tutor.figures.scene import Style
from tutor.notation.nodes import Words

_LEFT, _RIGHT, _ABOVE, _BELOW = 4.4, 1.5, 2.4, 3.2  # around a plot's frame
_HEADING_LINE, _HEADING_LETTER = 1.6, 0.64
_BETWEEN_TICKS = 3.8
_FINEST = 0.04  # points of a curve that are nearer together cannot be told apart


def chart_on_paper(chart: Chart, medium: Medium) -> Drawing:
    if chart.abreast == 1:
        cell = complex(medium.width, 22.5 if chart.among == 1 else 16.5)
    else:
        cell = complex(medium.width * 2 / 3, 14.5)
    width, bottom = cell.real * chart.abreast, cell.imag * len(chart.rows())
    marks: list[Mark] = []
    for index, plot in enumerate(chart.plots):
        row, column = divmod(index, chart.abreast)
        corner = complex(cell.real * column + _LEFT, bottom - cell.imag * (row + 1) + _BELOW)
        frame = _PlotFrame(plot, medium, cell - complex(_LEFT + _RIGHT, _ABOVE + _BELOW))
        marks += (shifted(mark, corner) for mark in frame.marks())
    heading = wrap(chart.heading, int(width / _HEADING_LETTER))
    for index, line in enumerate(reversed(heading)):
        centre = complex(width / 2, bottom + (index + 0.6) * _HEADING_LINE)
        marks.append(Writing(centre, medium.measure(Words(line), False), Words(line), "heading"))
    size = complex(width, bottom + len(heading) * _HEADING_LINE)
    return Drawing(tuple(marks), size, tuple(map(Words, chart.notes)))


class _PlotFrame:
    """One plot in a frame of `size`, whose lower left corner is the origin."""

    def __init__(self, plot: Plot, medium: Medium, size: complex) -> None:
        self.plot, self.medium, self.width, self.height = plot, medium, size.real, size.imag
        self.curves = [_thinned([self._place(x, y) for x, y in line]) for line in plot.lines()]

    def marks(self) -> Iterator[Mark]:
        yield from self._gaps()
        yield from self._levels()
        yield from self._ticks()
        yield Path(self._band(0, self.width), "axis", is_closed=True)
        yield from (Path(curve, "curve") for curve in self.curves)
        for x, y, text in self.plot.marks:
            yield Ring(self._place(x, y), 0.2, "mark")
            yield self._text(self._beside(self._place(x, y), text), text, "mark")
        middle = self.width / 2
        yield self._text(complex(middle, self.height + 1.45), self.plot.title, "title", is_small=False)
        yield self._text(complex(middle, -2.1), self.plot.across, "axis", is_small=False)

    def _gaps(self) -> Iterator[Mark]:
        for low, high in ([self.plot.share_across(x) * self.width for x in gap] for gap in self.plot.gaps):
            yield Path(self._band(low, high), "gap", is_closed=True)
            for edge in sorted({low, high} - {0, self.width}):
                yield Path((complex(edge), complex(edge, self.height)), "edge")
            yield self._text(complex((low + high) / 2, self.height + 0.55), "gap", "ground")

    def _levels(self) -> Iterator[Mark]:
        for level in self.plot.levels:
            start, text = self._place(self.plot.span[0], level), tick_text(level)
            yield Path((start, start + self.width), "grid" if level else "axis")
            yield self._text(start - 0.35 - self._size(text).real / 2, text, "axis")

    def _ticks(self) -> Iterator[Mark]:
        taken = -_LEFT
        for at, text in self.plot.ticks(int(self.width / _BETWEEN_TICKS)):
            across, half = self.plot.share_across(at) * self.width, self._size(text).real / 2
            yield Path((complex(across, -0.27), complex(across, self.height)), "grid")
            if across - half > taken:
                taken = across + half + 0.2
                yield self._text(complex(across, -0.9), text, "axis")

    def _beside(self, mark: complex, text: str) -> complex:
        """Where a mark's label is inside the frame, and the least of the curve is in its way."""
        half = self._size(text).real / 2
        segments = [(a, b, int(abs(b - a) * 5) + 1) for curve in self.curves for a, b in pairwise(curve)]
        ink = [a + (b - a) * index / count for a, b, count in segments for index in range(count)]

        def trouble(spot: complex) -> tuple[bool, int]:
            is_inside = half < spot.real < self.width - half and 0.45 < spot.imag < self.height - 0.45
            offsets = (dot - spot for dot in ink)
            return not is_inside, sum(abs(by.real) < half + 0.1 and abs(by.imag) < 0.55 for by in offsets)

        sides = (0, half + 0.45, -half - 0.45, half + 1.55, -half - 1.55)
        heights = (0.85, -0.9, 1.65, -1.7, -2.7, 2.7)
        return min((mark + complex(across, up) for up in heights for across in sides), key=trouble)

    def _place(self, x: float, y: float) -> complex:
        return complex(self.plot.share_across(x) * self.width, (1 - self.plot.share_down(y)) * self.height)

    def _band(self, left: float, right: float) -> tuple[complex, ...]:
        return complex(left), complex(right), complex(right, self.height), complex(left, self.height)

    def _size(self, text: str) -> complex:
        return self.medium.measure(Words(text), True)

    def _text(self, centre: complex, text: str, style: Style, is_small: bool = True) -> Writing:
        return Writing(
            centre, self.medium.measure(Words(text), is_small), Words(text), style, is_small=is_small
        )


def _thinned(points: list[complex]) -> tuple[complex, ...]:
    """A sweep may have ten thousand, which is more than TeX takes in one path."""
    kept = points[:1]
    for point in points[1:-1]:
        if abs(point - kept[-1]) > _FINEST:
            kept.append(point)
    return (*kept, points[-1])
