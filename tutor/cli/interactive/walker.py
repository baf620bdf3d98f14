"""Walking through a solution at a terminal, a key at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from enum import StrEnum, auto
from functools import partial

from prompt_toolkit import Application
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout import FormattedTextControl, Layout, Window
from rich.console import Console
from rich.text import Text

from tutor.practice.walkthrough import Piece, pieces_of, why
from tutor.render.document import Block, Document, PageOptions, Paragraph, Section, SectionKind, Work
from tutor.render.writers.terminal import INDENT, TerminalPage, print_lines
from tutor.solving.solution import Solution


class KeyAction(StrEnum):
    NEXT = auto()
    BACK = auto()
    WHY = auto()
    OVERVIEW = auto()
    QUIT = auto()


_KEYS = {
    KeyAction.NEXT: ("enter", " ", "n", "right", "down"),
    KeyAction.BACK: ("b", "left", "up", "backspace"),
    KeyAction.WHY: ("w", "?"),
    KeyAction.OVERVIEW: ("o",),
    KeyAction.QUIT: ("q", "c-d", "c-c"),
}
LEGEND = "Enter next | b back | w why? | o overview | q quit"
_UNNUMBERED = {SectionKind.PROBLEM: "The problem", SectionKind.OPENING: "What kind of structure it is"}


class WalkProgress:
    """Where the reader is in a solution, and the lines of each piece."""

    def __init__(self, solution: Solution, document: Document, options: PageOptions) -> None:
        self.document, self.options = document, options
        self.pieces, self.at = pieces_of(solution, document), 0
        self.starts = [
            i
            for i, piece in enumerate(self.pieces)
            if not i or piece.section is not self.pieces[i - 1].section
        ]

    @property
    def is_at_the_end(self) -> bool:
        return self.at == len(self.pieces) - 1

    @property
    def question(self) -> str:
        return "That is the end." if self.is_at_the_end else self.pieces[self.at + 1].question

    def go(self, key: str) -> bool:
        """On, back, or to the step of that number. False if there is no such step."""
        if key in (KeyAction.NEXT, KeyAction.BACK):
            self.at = self.at + 1 if key == KeyAction.NEXT else max(self.at - 1, 0)
            return True
        numbered = [start for start in self.starts if self.pieces[start].section.number == key]
        self.at = min(numbered, key=lambda start: abs(start - self.at), default=self.at)
        return bool(numbered)

    def why_lines(self, index: int, page: TerminalPage) -> Iterator[Text]:
        blocks = why(self.pieces[index], self.options)
        return (line for block in blocks for line in page.block(block, 2 * INDENT))

    def piece_lines(self, index: int, page: TerminalPage, piece: Piece | None = None) -> Iterator[Text]:
        """`piece` stands in for the one at `index`."""
        piece = piece or self.pieces[index]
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

    def overview_lines(self, page: TerminalPage) -> Iterator[Text]:
        yield Text()
        for start, end in zip(self.starts, [*self.starts[1:], len(self.pieces)], strict=True):
            section = self.pieces[start].section
            heading = section.heading or (_UNNUMBERED.get(section.kind, ""),)
            mark = ">" if start <= self.at < end else " "
            first, *rest = page.block(Paragraph(heading), 9)
            yield from (Text(f"{mark} {section.number:>5}  ", "bold cyan") + first[9:], *rest)
        yield Text("Type a step's number and Enter to go to it.", "italic")


class WalkKeys:
    """`act` is given a key's action, or the number of a step that was typed."""

    def __init__(self, act: Callable[[str], None]) -> None:
        self.bindings, self._act, self._digits = KeyBindings(), act, ""
        for action, keys in _KEYS.items():
            for key in keys:
                self.bindings.add(key)(partial(self._on_key, action=action))
        for digit in "0123456789":
            self.bindings.add(digit)(self._on_digit)

    def asked(self, question: str) -> str:
        return f"Go to step {self._digits}" if self._digits else question

    def _on_digit(self, event: KeyPressEvent) -> None:
        self._digits = (self._digits + event.data)[:6]

    def _on_key(self, event: KeyPressEvent, action: KeyAction) -> None:
        digits, self._digits = self._digits, ""
        if action == KeyAction.BACK and digits:
            self._digits = digits[:-1]
        else:
            self._act(digits if digits and action == KeyAction.NEXT else action)


class ScrollingWalk:
    """What has been shown stays in the terminal's own scrollback."""

    def __init__(self, walk: WalkProgress, console: Console, ascii: bool) -> None:
        self.walk, self.console, self.ascii = walk, console, ascii

    @property
    def page(self) -> TerminalPage:
        return TerminalPage(self.console.width, self.ascii, self.walk.document.answer_mark)

    def run(self) -> None:
        walk = self.walk
        self._redraw()
        while (key := _key(walk.question)) != KeyAction.QUIT and not (
            key == KeyAction.NEXT and walk.is_at_the_end
        ):
            if key == KeyAction.WHY:
                print_lines(self.console, [Text(), *walk.why_lines(walk.at, self.page), Text()])
            elif key == KeyAction.OVERVIEW:
                print_lines(self.console, walk.overview_lines(self.page))
            elif not walk.go(key):
                print_lines(self.console, [Text(f"There is no step {key}.")])
            elif key == KeyAction.NEXT:
                print_lines(self.console, walk.piece_lines(walk.at, self.page))
            else:
                self.console.clear()
                self._redraw()

    def _redraw(self) -> None:
        walk = self.walk
        start = max(each for each in walk.starts if each <= walk.at)
        if not start:
            print_lines(self.console, self.page.document(Document(walk.document.title, ())))
        for index in range(start, walk.at + 1):
            print_lines(self.console, walk.piece_lines(index, self.page))


def _key(question: str) -> str:
    """The action of the next key; or a number that was typed."""
    keys = WalkKeys(lambda key: application.exit(result=key))

    def text() -> StyleAndTextTuples:
        asked = keys.asked(question)
        return [("bold", f"\n{asked}\n" if asked else "\n"), ("reverse", f" {LEGEND} ")]

    window = Window(
        FormattedTextControl(text), dont_extend_height=True, wrap_lines=True, always_hide_cursor=True
    )
    application: Application[str] = Application(
        Layout(window), key_bindings=keys.bindings, erase_when_done=True
    )
    try:
        return application.run()
    except EOFError:
        return KeyAction.QUIT
