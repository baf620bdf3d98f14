"""A walk with the figure kept in sight."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from prompt_toolkit.layout import FormattedTextControl, Window
from rich.console import Console
from rich.text import Text

from tutor.cli.interactive.dialogue_screen import Exchange, Screen
from tutor.cli.interactive.walker import LEGEND, KeyAction, WalkKeys, WalkProgress
from tutor.cli.interactive.window import full_window
from tutor.notation.plain import plain
from tutor.practice.dialogue.overview import Overview
from tutor.practice.walkthrough import Piece
from tutor.render.document import Figure, SectionKind, Work
from tutor.render.writers.terminal import TerminalPage


class WalkWindow:
    def __init__(self, walk: WalkProgress, console: Console, ascii: bool) -> None:
        self.walk, self.screen = walk, Screen(ascii, walk.document.answer_mark)
        keys = WalkKeys(self._act)
        question = Window(
            FormattedTextControl(lambda: keys.asked(walk.question)),
            height=1,
            style="bold",
            always_hide_cursor=True,
        )
        bar = Window(
            FormattedTextControl(f" {LEGEND} | PgUp"), height=1, style="reverse", always_hide_cursor=True
        )
        self._application = full_window(self.screen, console, [question, bar], keys.bindings)
        self._redraw()

    def run(self) -> None:
        with suppress(EOFError):
            self._application.run()

    def _act(self, key: str) -> None:
        walk, screen = self.walk, self.screen
        if key == KeyAction.NEXT and screen.has_more:
            screen.scroll(1)
        elif key == KeyAction.QUIT or (key == KeyAction.NEXT and walk.is_at_the_end):
            self._application.exit()
        elif key == KeyAction.WHY:
            screen.add(Exchange(partial(_close, walk.why_lines, walk.at)))
        elif key == KeyAction.OVERVIEW:
            screen.add(Exchange(walk.overview_lines, takes_the_window=True))
        elif walk.go(key):
            self._redraw()
        else:
            screen.add(Exchange(lambda page: [Text(f"There is no step {key}.")]))

    def _redraw(self) -> None:
        walk = self.walk
        self.screen.clear()
        for index in range(walk.at + 1):
            lines = partial(walk.piece_lines, piece=_without_its_figure(walk.pieces[index]))
            self.screen.add(Exchange(partial(_close, lines, index)))
        self.screen.show(self._overview())

    def _overview(self) -> Overview:
        """A step that has no figure of its own, such as a look for zero-force members, has the problem's."""
        shown = self.walk.pieces[: self.walk.at + 1]
        section, problem = shown[-1].section, next(filter(None, map(_figure_of, shown)), None)
        own = next(
            (figure for p in reversed(shown) if p.section is section and (figure := _figure_of(p))), None
        )
        heading = "".join(part if isinstance(part, str) else plain(part) for part in section.heading)
        title = f"{section.number} {heading}".strip() if own and heading else self.walk.document.title
        figure, is_a_step = own or problem, bool(section.steps)
        companion = problem.scene if own and problem and is_a_step else None
        return Overview(
            title,
            figure.scene if figure else None,
            companion,
            tuple(dict.fromkeys(_results(shown))) if is_a_step else (),
        )


def _close(
    lines: Callable[[int, TerminalPage], Iterable[Text]], index: int, page: TerminalPage
) -> Iterator[Text]:
    """Rows are dear, so there is no blank one."""
    return (line for line in lines(index, page) if line.plain)


def _figure_of(piece: Piece) -> Figure | None:
    return next((block for block in piece.blocks if isinstance(block, Figure)), None)


def _without_its_figure(piece: Piece) -> Piece:
    figure = _figure_of(piece)
    return replace(piece, blocks=tuple(block for block in piece.blocks if block is not figure))


def _results(pieces: list[Piece]) -> Iterator[str]:
    """Of the case that is being worked."""
    start = max((i for i, piece in enumerate(pieces) if piece.section.kind == SectionKind.CASE), default=0)
    works = (block for piece in pieces[start:] for block in piece.blocks if isinstance(block, Work))
    return (plain(row.result) for work in works for row in work.rows if row.result is not None)
