"""Practice at a terminal, or through a pipe: the prompt that a session is handed."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import suppress

from prompt_toolkit import PromptSession
from rich.console import Console
from rich.text import Text

from tutor.cli.interactive.completion import LineCompleter, history_of
from tutor.cli.interactive.pauses import collect_in_small_steps
from tutor.cli.interactive.practice_window import PracticeWindow
from tutor.cli.interactive.reply_lines import KEYS, laid_out
from tutor.notation.plain import to_ascii
from tutor.practice.dialogue.session import Session
from tutor.practice.history.progress import resume_command
from tutor.render.document import Document, Paragraph
from tutor.render.writers.terminal import TerminalPage, needs_ascii, print_lines


class TerminalPrompt:
    def __init__(self, session: Session, console: Console, ascii: bool) -> None:
        self.console, self.ascii = console, ascii or needs_ascii(console)
        is_typed = sys.stdin.isatty() and sys.stdout.isatty()
        self._lines = _typed(session, self.ascii) if is_typed else _piped(console)

    def ask(self) -> str | None:
        return next(self._lines, None)

    def show(self, reply: Document) -> None:
        print_lines(self.console, laid_out(reply, self._page))
        self.console.file.flush()

    def note(self, paragraph: Paragraph) -> None:
        print_lines(self.console, self._page.block(paragraph))

    @property
    def _page(self) -> TerminalPage:
        """Made afresh, since the window may have been resized."""
        return TerminalPage(self.console.width, self.ascii)


def practise(session: Session, console: Console, ascii: bool, has_pane: bool) -> None:
    prompt, record = TerminalPrompt(session, console, ascii), session.record
    collect_in_small_steps()
    with suppress(KeyboardInterrupt):
        if has_pane:
            window = PracticeWindow(session, console, prompt.ascii)
            window.run()
            if record.finished:  # the window has gone, and the solution is to stay
                prompt.show(window.last_reply)
        else:
            session.run(prompt)
    if session.storage_failure:
        prompt.note(Paragraph((session.storage_failure,), "warning"))
    elif record.finished:
        print_lines(console, [Text(), Text("See what to try next with: tutor progress")])
    elif record.turns:
        prompt.note(Paragraph(("Your work is saved. Go on with:",)))
        command = "".join(c if c.isprintable() else "?" for c in resume_command(record))
        print_lines(console, [Text(f"  {command}")])  # unbroken, so that it can be copied


def _typed(session: Session, ascii: bool) -> Iterator[str]:
    prompt: PromptSession[str] = PromptSession(
        "> ",
        history=history_of(session),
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
