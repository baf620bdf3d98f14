"""Practice at a terminal, or through a pipe: the prompt that a session is handed."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import suppress

from prompt_toolkit import PromptSession
from prompt_toolkit.history import InMemoryHistory
from rich.console import Console
from rich.text import Text

from tutor.cli.interactive.completion import LineCompleter
from tutor.notation.plain import to_ascii
from tutor.practice.dialogue.replies import KEYS
from tutor.practice.dialogue.session import Session
from tutor.practice.history.progress import resume_command
from tutor.render.document import Document, Paragraph, SectionKind
from tutor.render.writers.terminal import INDENT, TerminalPage, needs_ascii, print_lines


class TerminalPrompt:
    def __init__(self, session: Session, console: Console, ascii: bool) -> None:
        self.console, self.ascii = console, ascii or needs_ascii(console)
        is_typed = sys.stdin.isatty() and sys.stdout.isatty()
        self._lines = _typed(session, self.ascii) if is_typed else _piped(console)

    def ask(self) -> str | None:
        return next(self._lines, None)

    def show(self, reply: Document) -> None:
        print_lines(self.console, _laid_out(reply, self._page))
        self.console.file.flush()

    def note(self, paragraph: Paragraph) -> None:
        print_lines(self.console, self._page.block(paragraph))

    @property
    def _page(self) -> TerminalPage:
        """Made afresh, since the window may have been resized."""
        return TerminalPage(self.console.width, self.ascii)


def practise(session: Session, console: Console, ascii: bool) -> None:
    prompt, record = TerminalPrompt(session, console, ascii), session.record
    with suppress(KeyboardInterrupt):
        session.run(prompt)
    if session.storage_failure:
        prompt.note(Paragraph((session.storage_failure,), "warning"))
    elif record.finished:
        print_lines(console, [Text(), Text("See what to try next with: tutor progress")])
    elif record.turns:
        prompt.note(Paragraph(("Your work is saved. Go on with:",)))
        command = "".join(c if c.isprintable() else "?" for c in resume_command(record))
        print_lines(console, [Text(f"  {command}")])  # unbroken, so that it can be copied


def _laid_out(reply: Document, page: TerminalPage) -> Iterator[Text]:
    """Closer than on a page: short remarks stand right under the prompt, and under each other."""
    for index, section in enumerate(reply.sections):
        is_remarks = section.kind == SectionKind.STEP and not section.heading
        if is_remarks and all(isinstance(block, Paragraph) for block in section.blocks):
            yield from (line for block in section.blocks for line in page.block(block, INDENT))
            continue
        if index:
            yield Text()
        yield from page.section(section)


def _typed(session: Session, ascii: bool) -> Iterator[str]:
    history = InMemoryHistory([turn.text for turn in session.record.turns if turn.verdict is not None])
    prompt: PromptSession[str] = PromptSession(
        "> ",
        history=history,
        completer=LineCompleter(session.subject),
        complete_while_typing=False,
        reserve_space_for_menu=3,
    )
    while True:
        chosen = session.notebook.chosen
        bar = f" {KEYS}" + (f"  |  {chosen.body.name}" if chosen else "")
        try:
            # Pasted working comes as one text of several lines.
            yield from prompt.prompt(bottom_toolbar=to_ascii(bar) if ascii else bar).splitlines()
        except EOFError:
            return


def _piped(console: Console) -> Iterator[str]:
    for raw in sys.stdin.buffer:
        line = raw.decode(errors="replace").lstrip("\ufeff").strip()
        print_lines(console, [Text("> " + "".join(c if c.isprintable() else " " for c in line[:200]))])
        yield line
