"""`P.min` and `P.max`: the names of an unknown's least and greatest value."""

from __future__ import annotations

from dataclasses import replace

from tutor.base.errors import refuse
from tutor.problem.model import Problem

WAYS = {"min": -1, "max": 1}


def unknown_names(problem: Problem) -> list[str]:
    loads = [each.symbol.name for each in problem.unknowns]
    return [*(each.symbol.name for each in problem.letters if each.bounds), *loads]


def limit_named(problem: Problem, text: str) -> tuple[str, int] | None:
    """The unknown, and -1 for its least value or 1 for its greatest."""
    name, _, end = text.rpartition(".")
    return (name, WAYS[end.lower()]) if end.lower() in WAYS and name in unknown_names(problem) else None


def has_limits(problem: Problem) -> bool:
    """Whether it takes inequalities, and has not been put into one state of them."""
    names = (*problem.find, *(each.name for each in problem.expect))
    is_limited = problem.has_friction or any(limit_named(problem, each.text) for each in names)
    return is_limited and problem.state is None


def refuse_friction(problem: Problem, study: str) -> None:
    """A study that adds or scales loadings would pass over the limits."""
    if problem.has_friction:
        raise refuse(
            f"{study} does not take a problem with friction", fix="ask 'tutor solve' for P.min or P.max"
        )


def without_limits(problem: Problem) -> Problem:
    find = tuple(each for each in problem.find if not limit_named(problem, each.text))
    expect = tuple(each for each in problem.expect if not limit_named(problem, each.name.text))
    return (
        problem
        if (find, expect) == (problem.find, problem.expect)
        else replace(problem, find=find, expect=expect)
    )
