"""Practice at a terminal, or through a pipe: lines in, replies out, and the work saved between."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Iterator
from typing import Literal

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.history import InMemoryHistory
from rich.console import Console
from rich.text import Text

from tutor.notation.plain import to_ascii
from tutor.practice.dialogue.replies import KEYS
from tutor.practice.dialogue.session import Session
from tutor.practice.history.progress import resume_command
from tutor.render.document import Paragraph, Section, SectionKind
from tutor.render.topics.texts import TOPICS
from tutor.render.writers.terminal import TerminalPage, needs_ascii, print_lines

_STARTS = "body assume forces zero two-force indeterminate let hint known show undo explain help quit"


class LineCompleter(Completer):
    """Offers what can stand at the cursor. It offers every name, so that it gives nothing away."""

    def __init__(self, session: Session) -> None:
        subject = session.subject
        self.points, self.members = list(subject.problem.points), list(subject.structure.members)
        self.forces = list(dict.fromkeys([*subject.offered, *subject.asked, *subject.data]))
        is_space = subject.structure.dimensions == 3
        self.sums = ["Fx:", "Fy:", *(["Fz:", "Mx", "My", "Mz"] * is_space), "M"]

    def choices(self, before: list[str]) -> list[str]:
        match before:
            case []:
                return [*_STARTS.split(), "no equilibrium", *self.sums, *self.forces]
            case ["body"]:
                return ["whole", "joint", "member", "members", "cut"]
            case ["body", "joint", *_] | ["body", *_, "keep" | "with"]:
                return self.points
            case ["body", "cut", _, *_]:
                return [*self.members, "keep"]
            case ["body" | "zero" | "two-force", *_]:
                return self.members
            case ["m" | "mx" | "my" | "mz"]:
                return [f"{point}:" for point in self.points]
            case ["show"]:
                return ["problem", "work"]
            case ["explain"]:
                return [topic.name for topic in TOPICS]
        return [*self.forces, "sin", "cos", "tan", "sqrt"]

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        text = document.text_before_cursor
        found = re.search(r"[^\W\d][\w.@']*$", text[-80:])
        word = found[0] if found else ""
        for choice in self.choices(text[: len(text) - len(word)].lower().split()):
            if choice.lower().startswith(word.lower()):
                yield Completion(choice, -len(word))


def practise(session: Session, console: Console, ascii: bool) -> None:
    ascii = ascii or needs_ascii(console)
    record, saved, failure = session.record, len(session.record.turns), ""

    def say(sections: Iterable[Section]) -> None:
        page = TerminalPage(console.width, ascii)
        for index, section in enumerate(sections):
            is_list = all(isinstance(b, Paragraph) for b in section.blocks) and not section.heading
            lines = (
                (ln for b in section.blocks for ln in page.block(b, 3))
                if is_list and section.kind == SectionKind.STEP
                else page.section(section)
            )
            print_lines(
                console,
                [
                    *[Text()]
                    * (
                        bool(index)
                        and (bool(section.heading) or section.kind != SectionKind.STEP or not is_list)
                    ),
                    *lines,
                ],
            )
        console.file.flush()

    def save() -> str:
        """Why the work could not be saved, if so."""
        nonlocal saved
        try:
            if len(record.turns) > saved:
                record.save()
                saved = len(record.turns)
        except OSError as error:
            return f"Your work is not being saved: {error.filename}: {error.strerror}."
        return ""

    say(session.opening())
    lines = _typed(session, ascii) if sys.stdin.isatty() and sys.stdout.isatty() else _piped(console)
    try:
        while not session.is_over and (line := next(lines, None)) is not None:
            reply = session.reply(line)
            is_reported, failure = bool(failure), save()
            say([*reply, *[_note(failure, "warning")] * (bool(failure) and not is_reported)])
    except KeyboardInterrupt:
        failure = save()
    if failure:
        say([_note(failure, "warning")])
    elif record.finished:
        print_lines(console, [Text(), Text("See what to try next with: tutor progress")])
    elif record.turns:
        say(
            [
                _note("Your work is saved. Go on with:"),
            ]
        )
        print_lines(
            console, [Text("  " + "".join(c if c.isprintable() else "?" for c in resume_command(record)))]
        )


def _note(text: str, tone: Literal["plain", "warning"] = "plain") -> Section:
    return Section(SectionKind.ANSWERS, (), (Paragraph((text,), tone),))


def _typed(session: Session, ascii: bool) -> Iterator[str]:
    history = InMemoryHistory([turn.text for turn in session.record.turns if turn.verdict is not None])
    prompt: PromptSession[str] = PromptSession(
        "> ",
        history=history,
        completer=LineCompleter(session),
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
