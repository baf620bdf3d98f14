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


class _Room(NamedTuple):
    """For a figure. `height` is the rows of the structure itself, or 0 for as many as it likes."""

    columns: int
    rows: int
    height: int


def _rooms(columns: int, rows: int) -> list[_Room]:
    """Above the dialogue; else beside it; else above, with only a few lines of dialogue."""
    roomy, most = rows - max(6, rows // 3) - 2, rows - _FEWEST_ROWS - 2
    aside = columns - max(NARROWEST_DIALOGUE, columns * 2 // 5) - _GUTTER
    rooms = [_Room(columns, roomy, 0), _Room(columns, roomy, max(6, roomy - 10))]
    if aside >= 40:
        rooms += [_Room(aside, rows - 2, height) for height in (0, max(6, rows - 14))]
    return [*rooms, *(_Room(columns, most, height) for height in (max(5, most - 11), 3, 2))]


class PaneFitter:
    """It remembers the figures that it has drawn, since most replies leave the figure as it was."""

    def __init__(self, ascii: bool) -> None:
        self.ascii, self.divider = ascii, " | " if ascii else " │ "
        self._drawn: dict[Hashable, list[Text]] = {}
        self._last: tuple[Hashable, int] = None, 0  # what was fitted, and in which room

    def pane(self, overview: Overview, columns: int, rows: int) -> Pane:
        """`rows` are those that it shares with the dialogue. A window too small for both has no pane.

        While one free body gains arrows and values, what did not fit it before is not tried again.
        """
        figure, about = overview.figure, (overview.title, columns, rows)
        if figure is None or columns < _SMALLEST_WINDOW[0] or rows < _SMALLEST_WINDOW[1]:
            return Pane([])
        rooms = _rooms(columns, rows)
        for index in range(self._last[1] if self._last[0] == about else 0, len(rooms)):
            each, self._last = rooms[index], (about, index)
            lines = self._lines(figure, each.columns, each.height)
            if len(lines) <= each.rows:
                break
        else:
            lines = [
                *lines[: each.rows - 1],
                Text("(The rest is off the screen: F3 shows it all.)", "italic"),
            ]
        if each.columns < columns:
            return self._beside(overview, lines, each.columns, rows)
        return self._above(overview, lines, columns, each.rows)

    def whole(self, figure: Picture, columns: int) -> list[Text]:
        return self._lines(figure, columns, 0)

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
            companion = self._lines(overview.companion, min(spare // 8 * 8, 72), max(5, rows - 9))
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
