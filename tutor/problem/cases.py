"""Choosing one loading of a problem."""

from __future__ import annotations

from typing import TYPE_CHECKING

from tutor.base.errors import Location, refuse, suggestion

if TYPE_CHECKING:
    from tutor.problem.model import Problem


def one_case(problem: Problem, name: str | None) -> Problem:
    """The case that `--case` names; or the problem itself, where it has no cases."""
    if name is None and problem.cases:
        raise refuse("this problem has several cases", fix="add --case, and " + suggestion("", problem.cases))
    if name is not None and name not in problem.cases:
        fix = suggestion(name, problem.cases) or "this problem has one loading"
        raise refuse(f"there is no case '{name}'", Location("--case"), fix)
    return problem if name is None else problem.cases[name]
