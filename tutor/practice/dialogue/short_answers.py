"""A reply that leaves out what the tutor has just said: `10000` for `Ey = 10000`, `Ay up` for `add Ay up`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress

from tutor.base.errors import ProblemError
from tutor.practice.hinting.next_step import ready_to_solve
from tutor.practice.judge.phrases.ways import SENSE, plain_senses
from tutor.practice.judge.reading.line_statements import Command, Verb, statements_in
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.work.notebook import Notebook

_VALUE = re.compile(
    r"(?:(?:it'?s|it is|i get|i got|is it|answer:?) |= ?)?([-+−]? ?(?:[\d.(√]|sqrt)[^=:]*?)\??", re.IGNORECASE
)
_ONLY_A_SENSE = re.compile(rf"(?:it'?s |it is )?(?:in )?({SENSE})\.?", re.IGNORECASE)


def verbs_in(text: str) -> list[Verb]:
    with suppress(ProblemError):
        return [each.verb for _, each in statements_in(text) if isinstance(each, Command)]
    return []


def is_arrows(text: str) -> bool:
    """Of a line that is typed while a free body waits for its forces."""
    said = re.sub(r"\bx ?=", "", text.partition("#")[0]).strip()
    has_a_way = re.search(rf"\b(?:{SENSE})\b", said) is not None and "," in said and ":" not in said
    return bool(said) and set(verbs_in(text)) <= {Verb.SENSE} and ("=" not in said or has_a_way)


def awaited(notebook: Notebook, asked: Sequence[Variable]) -> list[Variable]:
    """What a bare value could be for: the force just got wrong, those `asked` for, or any in reach."""
    latest = [
        v for v, stated in notebook.stated.items() if stated.line == notebook.line and not stated.is_right
    ]
    ready = ready_to_solve(notebook)
    written = [variable for variable in ready if variable.unknown is not None]
    return latest or [variable for variable in asked if variable in ready] or written or ready


def bare_value(notebook: Notebook, text: str) -> str | None:
    """What would follow the = sign. A sense alone goes with the size that was just given."""
    if found := _VALUE.fullmatch(text):
        words = re.findall(r"[^\W\d][\w.@]*", found[1])
        forces = (
            word for word in words if word not in ("T", "C", "N") and word in notebook.subject.names.table
        )
        return None if any(forces) else found[1]
    sense = _ONLY_A_SENSE.fullmatch(plain_senses(text))
    latest = [each for each in notebook.stated.values() if each.line == notebook.line and each.values]
    if sense and len(latest) == 1 and not latest[0].is_right and not notebook.subject.problem.letters:
        return f"{abs(latest[0].values[0]):.6g} {sense[1]}"
    return None
