"""The figure and what is known, fitted to a window above the dialogue or beside it."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from itertools import zip_longest
from typing import NamedTuple

from rich.text import Text

from tutor.figures.backends.braille import terminal_drawing, terminal_lines
from tutor.figures.plots.plot import Picture
from tutor.figures.scene import Arrow, Couple, Scene
from tutor.practice.dialogue.overview import Overview
from tutor.render.document import Paragraph
from tutor.render.writers.terminal import TerminalPage

NARROWEST_DIALOGUE = 32
_FEWEST_ROWS = 3  # of dialogue, under a figure that fits in no other way
_SMALLEST_WINDOW = 50, 14
_NARROWEST_COMPANION, _NARROWEST_LIST = 44, 20
_GUTTER = 3
_MOST_KEPT = 48


class Pane(NamedTuple):
    """With a `width`, the lines stand at the left of the dialogue; else above it."""

    lines: list[Text]
    width: int = 0


class PaneFitter:
    """It remembers the figures that it has drawn, since most replies leave the figure as it was."""

    def __init__(self, ascii: bool) -> None:
        self.ascii, self.divider = ascii, " | " if ascii else " │ "
        self._drawn: dict[Hashable, list[Text]] = {}

    def pane(self, overview: Overview, columns: int, rows: int) -> Pane:
        """`rows` are those that it shares with the dialogue. A window too small for both has no pane."""
        figure = overview.figure
        if figure is None or columns < _SMALLEST_WINDOW[0] or rows < _SMALLEST_WINDOW[1]:
            return Pane([])
        roomy = rows - max(6, rows // 3) - 2
        lines = self._within(figure, columns, roomy, smallest=6)
        if len(lines) <= roomy:
            return self._above(overview, lines, columns, roomy)
        aside = columns - max(NARROWEST_DIALOGUE, columns * 2 // 5) - _GUTTER
        beside = self._within(figure, aside, rows - 2, smallest=6) if aside >= 40 else []
        if 0 < len(beside) <= rows - 2:
            return self._beside(overview, beside, aside, rows)
        most = rows - _FEWEST_ROWS - 2
        lines = self._within(figure, columns, most, smallest=3)
        if len(lines) > most:
            lines = [*lines[: most - 1], Text("(The rest is off the screen: F3 shows it all.)", "italic")]
        return self._above(overview, lines, columns, most)

    def whole(self, figure: Picture, columns: int) -> list[Text]:
        return self._lines(figure, columns, 0)

    def _within(self, figure: Picture, columns: int, rows: int, smallest: int) -> list[Text]:
        """At its usual size if that fits; else lower, down to `smallest` rows for the structure."""
        best = self._lines(figure, columns, 0)
        for height in sorted({max(smallest, rows - 9), max(smallest, (rows - 9) // 2)}, reverse=True):
            if len(best) > rows:
                best = min(best, self._lines(figure, columns, height), key=len)
        return best

    def _lines(self, figure: Picture, columns: int, height: int) -> list[Text]:
        key = _likeness(figure), columns, height
        if key not in self._drawn:
            if len(self._drawn) >= _MOST_KEPT:
                del self._drawn[next(iter(self._drawn))]
            lines = terminal_lines(terminal_drawing(figure, columns, self.ascii, height), columns, self.ascii)
            for line in lines:
                line.rstrip()
            self._drawn[key] = lines
        return self._drawn[key]

    def _above(self, overview: Overview, lines: list[Text], columns: int, rows: int) -> Pane:
        spare = columns - _width(lines) - _GUTTER
        if overview.companion is not None and spare >= _NARROWEST_COMPANION:
            # Its width is rounded, so that it is not drawn afresh for each arrow that is added.
            companion = self._within(overview.companion, min(spare // 8 * 8, 72), rows, smallest=5)
            lines = side_by_side(lines, companion, gutter=self.divider) if len(companion) <= rows else lines
        spare, known = columns - _width(lines) - _GUTTER, overview.known
        if known and spare >= _NARROWEST_LIST and len(known) < max(len(lines), rows):
            listed = [self._text("Known", spare, "bold"), *(self._text(each, spare) for each in known)]
            lines, known = side_by_side(lines, listed), ()
        foot = f"Known: {'; '.join(reversed(known))}" if known else self._to_find(overview)
        return Pane([self._rule(overview.title, columns, "bold"), *lines, self._rule(foot, columns)])

    def _beside(self, overview: Overview, lines: list[Text], columns: int, rows: int) -> Pane:
        known = f"Known: {'; '.join(reversed(overview.known))}" if overview.known else ""
        page = TerminalPage(columns, self.ascii)
        notes = [
            line
            for text in (known, self._to_find(overview))
            if text
            for line in page.block(Paragraph((text,)))
        ]
        return Pane([self._rule(overview.title, columns, "bold"), *lines, *notes][:rows], columns)

    def _to_find(self, overview: Overview) -> str:
        return f"To find: {overview.to_find}" if overview.to_find else ""

    def _text(self, text: str, columns: int, style: str = "") -> Text:
        """On one line, and with no control code of the user's in it."""
        lines = list(TerminalPage(columns, self.ascii).block(Paragraph((text,))))
        line = Text(" ".join(each.plain for each in lines), style)
        if line.cell_len > columns:
            line.truncate(columns - 3)
            line.append("...")
        return line

    def _rule(self, text: str, columns: int, style: str = "") -> Text:
        dash = "-" if self.ascii else "─"
        words = Text.assemble(" ", self._text(text, columns - 4, style), " ") if text else Text()
        return Text.assemble((dash, "dim"), words, (dash * (columns - 1 - words.cell_len), "dim"))


def side_by_side(
    left: Sequence[Text], right: Sequence[Text], width: int = 0, gutter: str = "   "
) -> list[Text]:
    width = width or _width(left)
    return [
        Text.assemble(first, " " * (width - first.cell_len), (gutter, "dim"), second)
        for first, second in zip_longest(left, right, fillvalue=Text())
    ]


def _width(lines: Sequence[Text]) -> int:
    return max((line.cell_len for line in lines), default=0)


def _likeness(figure: Picture) -> Hashable:
    """The same for two figures that look the same, though their forces are other objects."""
    if not isinstance(figure, Scene):
        return figure.description, id(figure)
    items = (
        item._replace(action=None) if isinstance(item, Arrow | Couple) else item for item in figure.items
    )
    return tuple(items), figure.notes
