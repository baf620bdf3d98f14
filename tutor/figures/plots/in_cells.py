"""A chart laid out in a terminal's cells, one plot below another."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby, pairwise

from tutor.figures.layout.placed import Drawing, Mark, Medium, Path, Sign, Writing, shifted
from tutor.figures.lettering import printable
from tutor.figures.plots.plot import Chart, Plot, Point, tick_text
from tutor.figures.scene import Style
from tutor.notation.nodes import Words
from tutor.notation.plain import to_ascii

_WIDEST = 100  # columns, as text is
_DOTS_ACROSS, _DOTS_DOWN = 2, 4  # in one cell
_PLAIN = str.maketrans("│┤└─┬·░●", "|++-+.:o")


def chart_in_cells(chart: Chart, medium: Medium) -> Drawing:
    marks: list[Mark] = []
    depth = -1
    for plot in chart.plots:
        cells = _PlotCells(plot, medium, 10 if chart.among <= 2 else 6)
        marks += (shifted(mark, -1j * (depth + 1)) for mark in cells.marks())
        depth += 1 + cells.depth
    return Drawing(tuple(shifted(mark, 1j * depth) for mark in marks), complex(medium.width, depth), ())


class _PlotCells:
    """About `height` rows, between a title and an axis. Columns and rows count from the curve's top left."""

    def __init__(self, plot: Plot, medium: Medium, height: int) -> None:
        self.plot, self.medium, self.width = plot, medium, min(round(medium.width * 2), _WIDEST)
        spaces = len(plot.levels) - 1
        apart = max(1, round(height / spaces))
        self.levels = {(spaces - i) * apart: self._spelled(tick_text(y)) for i, y in enumerate(plot.levels)}
        self.left = max(7, *map(len, self.levels.values())) + 2
        self.columns, self.rows = max(10, self.width - self.left - 1), spaces * apart + 1
        self.depth = self.rows + 4

    def marks(self) -> Iterator[Mark]:
        yield self._text(-self.left, -1, self._spelled(self.plot.title)[: self.width], "text")
        yield from self._side()
        yield from self._curves()
        for x, y, _ in self.plot.marks:
            yield self._sign(_cell(self._column(x)), _cell(self._row(y)), "●", "mark")
        yield from self._axis()
        yield from self._legend()

    def _side(self) -> Iterator[Mark]:
        for row in range(self.rows):
            yield self._sign(-1, row, "┤" if row in self.levels else "│", "axis")
        for row, text in self.levels.items():
            yield self._text(-2 - len(text), row, text, "axis")

    def _curves(self) -> Iterator[Mark]:
        """With the line of zero and the gaps behind them."""
        curves = [self._dots(line) for line in self.plot.lines()]
        inked = {(across // _DOTS_ACROSS, down // _DOTS_DOWN) for dots in curves for across, down in dots}
        for cell, character in self._background().items():
            if cell not in inked:
                yield self._sign(*cell, character, "gap")
        if not self.medium.has_dots:
            yield from (self._sign(*cell, "*", "curve") for cell in inked)
            return
        for dots in curves:
            points = [self._place((x + 0.5) / _DOTS_ACROSS, (y + 0.5) / _DOTS_DOWN) for x, y in dots]
            yield Path((points[0], *points), "curve")

    def _dots(self, line: list[Point]) -> list[tuple[int, int]]:
        """The dots that a line passes through, in order."""
        dots = []
        places = [(self._column(x) + 0.5, self._row(y) + 0.5) for x, y in line]
        for (x, y), (to_x, to_y) in pairwise(places):
            count = int(max(abs(to_x - x) * _DOTS_ACROSS, abs(to_y - y) * _DOTS_DOWN)) + 1
            for index in range(count + 1):
                across, down = x + (to_x - x) * index / count, y + (to_y - y) * index / count
                dots.append((int(across * _DOTS_ACROSS), int(down * _DOTS_DOWN)))
        return [dot for dot, _ in groupby(dots)]

    def _background(self) -> dict[tuple[int, int], str]:
        cells = {}
        if self.plot.levels[0] < 0 < self.plot.levels[-1]:
            cells = {(column, _cell(self._row(0))): "·" for column in range(self.columns)}
        for gap in self.plot.gaps:
            first, last = (_cell(self._column(x)) for x in gap)
            cells |= {(column, row): "░" for column in range(first, last + 1) for row in range(self.rows)}
        return cells

    def _axis(self) -> Iterator[Mark]:
        axis, taken = ["─"] * self.columns, -self.left
        for at, name in self.plot.ticks(max(2, self.columns // 9)):
            column, text = _cell(self._column(at)), self._spelled(name)
            length = self._length(text)
            start = min(column - (length - 1) // 2, self.width - self.left - length)
            axis[column] = "┬"
            if start > taken:
                taken = start + length
                yield self._text(start, self.rows + 1, text, "axis")
        yield self._text(-1, self.rows, self._spelled("└" + "".join(axis)), "axis")

    def _legend(self) -> Iterator[Mark]:
        """What the shading and the marks are, if that fits beside the name of the axis."""
        entries = ["░ gap"] if self.plot.gaps else []
        if marked := dict.fromkeys(text for *_, text in sorted(self.plot.marks)):
            entries.append(f"● {', '.join(marked)}")
        legend, across = self._spelled("   ".join(entries)), self._spelled(self.plot.across)
        room = self.width - 1 - self.left - self._length(across)
        if legend and self._length(legend) + 2 <= room:
            yield self._text(0, self.rows + 2, legend, "gap")
        yield self._text(max(0, room), self.rows + 2, across[: self.width - self.left], "axis")

    def _column(self, x: float) -> float:
        return self.plot.share_across(x) * (self.columns - 1)

    def _row(self, y: float) -> float:
        return self.plot.share_down(y) * (self.rows - 1)

    def _place(self, column: float, row: float) -> complex:
        """In lines of text, from the top left of the title."""
        return complex((self.left + column) / 2, -1 - row)

    def _spelled(self, text: str) -> str:
        return printable(text) if self.medium.has_dots else to_ascii(printable(text).translate(_PLAIN))

    def _length(self, text: str) -> int:
        return round(self.medium.measure(Words(text), False).real * 2)

    def _sign(self, column: int, row: int, character: str, style: Style) -> Sign:
        return Sign(self._place(column + 0.5, row + 0.5), self._spelled(character), style)

    def _text(self, column: int, row: int, text: str, style: Style) -> Writing:
        length = self._length(text)
        return Writing(
            self._place(column + length / 2, row + 0.5), complex(length / 2, 1), Words(text), style
        )


def _cell(place: float) -> int:
    """A half goes up, as it does for a curve's dots; `round` would put a mark beside its curve."""
    return int(place + 0.5)
