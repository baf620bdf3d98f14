"""Walking through a solution at a terminal, a key at a time."""

from __future__ import annotations

from collections.abc import Iterator
from enum import StrEnum, auto
from functools import partial

from prompt_toolkit import Application
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout import FormattedTextControl, Layout, Window
from rich.console import Console
from rich.text import Text

from tutor.practice.walkthrough import pieces_of, why
from tutor.render.document import Block, Document, PageOptions, Paragraph, Section, SectionKind, Work
from tutor.render.writers.terminal import INDENT, TerminalPage, needs_ascii, print_lines
from tutor.solving.solution import Solution


class _KeyAction(StrEnum):
    NEXT = auto()
    BACK = auto()
    WHY = auto()
    OVERVIEW = auto()
    QUIT = auto()


_KEYS = {
    _KeyAction.NEXT: ("enter", " ", "n", "right", "down"),
    _KeyAction.BACK: ("b", "left", "up", "backspace"),
    _KeyAction.WHY: ("w", "?"),
    _KeyAction.OVERVIEW: ("o",),
    _KeyAction.QUIT: ("q", "c-d", "c-c"),
}
_LEGEND = "Enter next | b back | w why? | o overview | q quit"
_UNNUMBERED = {SectionKind.PROBLEM: "The problem", SectionKind.OPENING: "What kind of structure it is"}


class Walker:
    """What has been shown stays in the terminal's own scrollback."""

    def __init__(
        self, solution: Solution, document: Document, options: PageOptions, console: Console, ascii: bool
    ) -> None:
        self.document, self.options, self.console = document, options, console
        self.ascii = ascii or needs_ascii(console)
        self.pieces, self.at = pieces_of(solution, document), 0
        self.starts = [
            i
            for i, piece in enumerate(self.pieces)
            if not i or piece.section is not self.pieces[i - 1].section
        ]

    @property
    def page(self) -> TerminalPage:
        return TerminalPage(self.console.width, self.ascii, self.document.answer_mark)

    def run(self) -> None:
        self._redraw(clear=False)
        while True:
            is_last = self.at == len(self.pieces) - 1
            key = _key("That is the end." if is_last else self.pieces[self.at + 1].question, _LEGEND)
            if key == _KeyAction.QUIT or (key == _KeyAction.NEXT and is_last):
                return
            if key == _KeyAction.NEXT:
                self.at += 1
                print_lines(self.console, self._lines(self.at))
            elif key == _KeyAction.BACK:
                self.at = max(self.at - 1, 0)
                self._redraw()
            elif key == _KeyAction.WHY:
                blocks = why(self.pieces[self.at], self.options)
                lines = (line for block in blocks for line in self.page.block(block, 2 * INDENT))
                print_lines(self.console, [Text(), *lines, Text()])
            elif key == _KeyAction.OVERVIEW:
                print_lines(self.console, self._overview())
            else:
                self._go_to(key)

    def _go_to(self, number: str) -> None:
        numbered = [start for start in self.starts if self.pieces[start].section.number == number]
        if numbered:
            self.at = min(numbered, key=lambda start: abs(start - self.at))
            self._redraw()
        else:
            print_lines(self.console, [Text(f"There is no step {number}.")])

    def _redraw(self, clear: bool = True) -> None:
        if clear:
            self.console.clear()
        start = max(each for each in self.starts if each <= self.at)
        if not start:
            print_lines(self.console, self.page.document(Document(self.document.title, ())))
        for index in range(start, self.at + 1):
            print_lines(self.console, self._lines(index))

    def _lines(self, index: int) -> Iterator[Text]:
        piece, page = self.pieces[index], self.page
        section = piece.section
        indent = (
            INDENT if section.kind in (SectionKind.STEP, SectionKind.CHECK, SectionKind.PREPARATION) else 0
        )
        if index in self.starts:
            if index:
                yield Text()
            yield from page.section(
                Section(section.kind, section.heading, piece.blocks, section.number, section.steps)
            )
        elif piece.shown_rows:
            (work,) = piece.blocks
            assert isinstance(work, Work)
            shown = len(list(page.block(Work(work.rows[: piece.shown_rows]), indent)))
            yield from list(page.block(work, indent))[shown:]
        else:
            previous: Block | None = None
            for block in piece.blocks:
                if not (isinstance(block, Work) and isinstance(previous, Paragraph)):
                    yield Text()
                yield from page.block(block, indent)
                previous = block

    def _overview(self) -> Iterator[Text]:
        page = self.page
        yield Text()
        for start, end in zip(self.starts, [*self.starts[1:], len(self.pieces)], strict=True):
            section = self.pieces[start].section
            heading = section.heading or (_UNNUMBERED.get(section.kind, ""),)
            mark = ">" if start <= self.at < end else " "
            first, *rest = page.block(Paragraph(heading), 9)
            yield from (Text(f"{mark} {section.number:>5}  ", "bold cyan") + first[9:], *rest)
        yield Text("Type a step's number and Enter to go to it.", "italic")


def _key(question: str, legend: str) -> str:
    """The action of the next key; or a number that was typed."""
    bindings, digits = KeyBindings(), list[str]()

    def act(event: KeyPressEvent, action: _KeyAction) -> None:
        if action == _KeyAction.BACK and digits:
            digits.pop()
        else:
            event.app.exit(result="".join(digits) if digits and action == _KeyAction.NEXT else action)

    for action, keys in _KEYS.items():
        for key in keys:
            bindings.add(key)(partial(act, action=action))
    for digit in "0123456789":
        bindings.add(digit)(lambda event: digits.append(event.data) if len(digits) < 6 else None)

    def text() -> StyleAndTextTuples:
        asked = f"Go to step {''.join(digits)}" if digits else question
        return [("bold", f"\n{asked}\n" if asked else "\n"), ("reverse", f" {legend} ")]

    window = Window(
        FormattedTextControl(text), dont_extend_height=True, wrap_lines=True, always_hide_cursor=True
    )
    application: Application[str] = Application(Layout(window), key_bindings=bindings, erase_when_done=True)
    try:
        return application.run()
    except EOFError:
        return _KeyAction.QUIT
