"""From a `Problem` to its `Solution`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal, get_args

from tutor.base.errors import Location, Mistake, refuse
from tutor.base.numeric import precise
from tutor.planning.catalogue import Method
from tutor.problem.model import Mention, PlannedBody, Problem
from tutor.problem.substitution import at_given_values
from tutor.solving.friction.limit_names import has_limits
from tutor.solving.load_case import solve_loading
from tutor.solving.manner import Manner
from tutor.solving.solution import Solution


@precise
def solve(
    problem: Problem,
    *,
    find: Sequence[str] | str | None = None,
    method: Method = "auto",
    bodies: Sequence[str] = (),
    assume: Literal["tension", "inspection"] = "tension",
) -> Solution:
    """Work a problem.

    `find` and `bodies` replace the file's `find` and `plan`. `method` holds a truss to joints or to
    sections as far as that goes. With `assume="inspection"` each unknown is drawn the way that it acts.
    """
    if method not in get_args(Method):
        raise refuse(f"there is no method '{method}'", fix="choose auto, joints, sections or areas")
    if assume not in ("tension", "inspection"):
        raise refuse(f"cannot assume '{assume}'", fix="choose tension or inspection")
    if problem.cases:
        cases = {
            n: solve(c, find=find, method=method, bodies=bodies, assume=assume)
            for n, c in problem.cases.items()
        }
        worst = max(
            cases.values(), key=lambda case: ("solved", "indeterminate", "no_equilibrium").index(case.status)
        )
        return replace(
            worst,
            problem=problem,
            steps=(),
            values={},
            answers={},
            comparisons=(),
            cases=cases,
            inside=None,
            friction=None,
            verge=None,
        )
    asked = as_asked(problem, find)
    if bodies:
        asked = replace(asked, plan=tuple(PlannedBody(Mention(name, Location("--body"))) for name in bodies))
    manner = Manner(problem.method if method == "auto" else method, assume == "inspection")
    if manner.method == "areas":
        asked, manner = _by_areas(asked, manner)
    solution = _solver_for(asked)(asked, manner)
    if solution.is_singular_as_given:
        numbers = solve(at_given_values(problem), find=find, method=method, bodies=bodies, assume=assume)
        warning = Mistake(
            "the given values are a special position, in which a formula in letters does not hold"
        )
        return replace(numbers, warnings=(*numbers.warnings, warning))
    return replace(solution, stale_expectations=len(problem.expect) - len(asked.expect))


def as_asked(problem: Problem, find: Sequence[str] | str | None) -> Problem:
    """With `find` in place of the file's, and without stale expectations."""
    asked = replace(problem, expect=tuple(each for each in problem.expect if not each.is_stale))
    if find is not None:
        names = (
            name.strip() for each in ([find] if isinstance(find, str) else find) for name in each.split(",")
        )
        asked = replace(asked, find=tuple(Mention(name, Location("--find")) for name in names if name))
    return asked


def _by_areas(problem: Problem, manner: Manner) -> tuple[Problem, Manner]:
    """Where nothing is named, that method asks for the diagrams too."""
    find = problem.find or (Mention("all"), Mention("diagrams", Location("--method")))
    return replace(problem, find=find), replace(manner, method="auto", by_areas=True)


def _solver_for(problem: Problem) -> Callable[[Problem, Manner], Solution]:
    if has_limits(problem):
        from tutor.solving.friction.friction_solver import solve_within_limits

        return solve_within_limits
    if problem.is_conditional:
        from tutor.solving.conditions.sought_letter import needs_roots, solve_for_letter

        return solve_for_letter if needs_roots(problem) else solve_loading
    return solve_loading
