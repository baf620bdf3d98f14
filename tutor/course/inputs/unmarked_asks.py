"""What a statement asks for in words, and would earn no points."""

from __future__ import annotations

import re
from collections.abc import Iterator

from tutor.base.errors import Location, Mistake
from tutor.problem.model import Problem

_GREATEST_SHEAR = re.compile(
    r"\b(?:greatest|largest|max(?:imum)?|peak) (?:\w+ ){0,3}shear|\bV_?max\b", re.IGNORECASE
)


def notes_on_unmarked_asks(problem: Problem, where: Location) -> Iterator[Mistake]:
    """Diagrams bring their peak moments with them, but not the greatest shear."""
    is_found = any(re.search(r"shear|^V", mention.text) for mention in problem.find)
    if _GREATEST_SHEAR.search(problem.statement) and not is_found:
        fix = f"add such as {problem.members[0].name}.shear.max to its 'find'" if problem.members else ""
        yield Mistake("the statement asks for the greatest shear, which earns no points", where, fix)
