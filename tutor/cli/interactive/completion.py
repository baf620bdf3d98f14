"""What Tab offers in practice."""

from __future__ import annotations

import re
from collections.abc import Iterator

from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.history import InMemoryHistory

from tutor.practice.dialogue.session import Session
from tutor.practice.judge.truth.subject import Subject
from tutor.render.topics.index import TOPICS

_STARTS = "body assume forces zero two-force indeterminate let hint why known show undo explain help quit"


class LineCompleter(Completer):
    """Offers what can stand at the cursor. It offers every name, so that it gives nothing away."""

    def __init__(self, subject: Subject) -> None:
        self.points, self.members = list(subject.problem.points), list(subject.structure.members)
        self.forces = list(dict.fromkeys([*subject.offered, *subject.asked, *subject.data]))
        in_space = ["Fz:", "Mx", "My", "Mz"] if subject.structure.dimensions == 3 else []
        self.sums = ["Fx:", "Fy:", *in_space, "M"]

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


def history_of(session: Session) -> InMemoryHistory:
    return InMemoryHistory([turn.text for turn in session.record.turns if turn.verdict is not None])
