"""A window's lines: the pane, and as much of the dialogue as there is room for."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from rich.text import Text

from tutor.cli.interactive.pane import Pane, PaneFitter, side_by_side
from tutor.practice.dialogue.overview import Overview
from tutor.render.writers.terminal import TerminalPage

_MOST_EXCHANGES = 400


@dataclass
class Exchange:
    """A part of the dialogue, for any width. With `takes_the_window`, the pane makes way for it."""

    lay_out: Callable[[TerminalPage], Iterable[Text]]
    takes_the_window: bool = False
    lines: dict[int, list[Text]] = field(default_factory=dict)


class Screen:
    """The last exchange is shown from its beginning, and the rest of it a page at a time."""

    def __init__(self, ascii: bool, answer_mark: str = "◀") -> None:
        self.ascii, self._answer_mark, self._fitter = ascii, answer_mark, PaneFitter(ascii)
        self._overview = Overview("", None)
        self._exchanges: list[Exchange] = []
        self._scrolled = 0  # lines from where the last exchange puts the view
        self._page_length = 1
        self.has_more = False  # below the view
        self.version = 0  # changes whenever the lines may have

    def show(self, overview: Overview) -> None:
        self._overview = overview
        self.version += 1

    def add(self, exchange: Exchange) -> None:
        self._exchanges = [*self._exchanges[-_MOST_EXCHANGES:], exchange]
        self._scrolled = 0
        self.version += 1

    def clear(self) -> None:
        self._exchanges = []

    def add_whole_figure(self) -> None:
        if (figure := self._overview.figure) is not None:
            self.add(
                Exchange(lambda page: self._fitter.whole(figure, page.figure_width), takes_the_window=True)
            )

    def bring_back_the_pane(self) -> None:
        if self._exchanges:
            self._exchanges[-1].takes_the_window = False
        self.version += 1

    def read_on(self) -> None:
        if self.has_more:
            self.scroll(1)
        else:
            self.bring_back_the_pane()

    def scroll(self, pages: int) -> None:
        self._scrolled += pages * self._page_length
        self.version += 1

    def lines(self, columns: int, rows: int) -> list[Text]:
        pane = self._fitter.pane(self._overview, columns, rows)
        last = self._exchanges[-1:]
        if (
            last
            and last[0].takes_the_window
            and (pane.width or len(self._of(last[0], columns)) > rows - len(pane.lines))
        ):
            pane = Pane([])
        if not pane.width:
            return [*pane.lines, *self._dialogue(columns, rows - len(pane.lines))]
        dialogue = self._dialogue(columns - pane.width - 3, rows)
        return side_by_side(pane.lines, dialogue, pane.width, self._fitter.divider)

    def _of(self, exchange: Exchange, columns: int) -> list[Text]:
        if columns not in exchange.lines:
            page = TerminalPage(columns, self.ascii, self._answer_mark)
            page.width = min(page.width, columns)
            exchange.lines[columns] = list(exchange.lay_out(page))
        return exchange.lines[columns]

    def _dialogue(self, columns: int, rows: int) -> list[Text]:
        """Exactly `rows` lines, with the latest next to the prompt."""
        lines = list(self._of(self._exchanges[-1], columns)) if self._exchanges else []
        latest = len(lines)
        for exchange in reversed(self._exchanges[:-1]):
            if len(lines) >= latest + rows - min(self._scrolled, 0):
                break
            lines = [*self._of(exchange, columns), *lines]
        lowest = max(0, len(lines) - rows)
        home = min(lowest, len(lines) - latest)
        top = max(0, min(home + self._scrolled, lowest))
        self._scrolled, self._page_length, self.has_more = top - home, max(1, rows - 1), top < lowest
        shown = lines[top : top + rows]
        if self.has_more:
            shown[-1] = Text(
                f"{'v' if self.ascii else '▼'} {lowest - top + 1} more lines: Enter"[:columns], "reverse"
            )
        return [*(Text() for _ in range(rows - len(shown))), *shown]
