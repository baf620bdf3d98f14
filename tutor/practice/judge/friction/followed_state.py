"""Which state of a problem with friction a working is held against."""

from __future__ import annotations

from sympy import Expr

from tutor.base.errors import refuse
from tutor.base.parsing.tokens import letter_name
from tutor.mechanics.friction.bounds import reached_bounds
from tutor.mechanics.friction.contacts import wraps_of
from tutor.mechanics.structure import Structure
from tutor.problem.roughness import BoundKind
from tutor.solving.record.friction_facts import LimitFound
from tutor.solving.solution import Solution


def state_to_follow(solution: Solution, name: str | None) -> tuple[LimitFound[Solution] | None, Solution]:
    """A limit in a coefficient or a dimension is followed in that letter."""
    if solution.friction is None or solution.verge is not None or solution.steps:
        return None, solution
    for limit in solution.friction.limits:
        if limit.state is not None and name in (None, limit.answer.name):
            return limit, limit.threshold.working if limit.threshold else limit.state
    raise refuse(
        "no limit is reached in this problem, so there is no working to follow", fix="use 'tutor solve'"
    )


def refuse_rough_pins(structure: Structure, pins: frozenset[str]) -> None:
    """Where a body merely touches a rough surface, there is no pin to cut free."""
    for support in structure.problem.supports:
        if support.friction is not None and support.point in pins & structure.hosts.keys():
            raise refuse(
                f"{support.point} is where a body touches a rough surface, and is not a pin",
                fix=f"write 'body member {structure.hosts[support.point]}'",
            )


def coefficient_names(structure: Structure) -> dict[str, Expr]:
    """`mu`, `mu_s`, `mu_k`, the wrap `beta` and the friction circle's `r_f`, where each has one value."""
    problem = structure.problem
    rough = [each.friction for each in (*problem.supports, *problem.connections)]
    rough += (grip.friction for grip in problem.grips.values())
    static, kinetic = (
        {each.static for each in rough if each},
        {each.kinetic for each in rough if each} - {None},
    )
    values = {"mu": static, "mu_s": static, "mu_k": kinetic}
    values["beta"] = {wrap.angle for wrap in wraps_of(structure)}
    values["r_f"] = {each.factor for each in reached_bounds(structure) if each.kind == BoundKind.AXLE}
    return {letter_name(name): next(iter(found)) for name, found in values.items() if len(found) == 1}
