"""Each leg of a cable that grips, or that hangs free at its start, found again from the problem itself."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import ONE, ZERO, confirm
from tutor.base.vectors import Numbers, Vector
from tutor.mechanics.structure import Force, Structure
from tutor.problem.model import Cable


def confirm_legs(structure: Structure, cable: Cable, at: Evaluator, pull: Callable[[Force], Numbers]) -> None:
    """Each run pulls with its leg's tension, and just touches the rim that it leaves."""
    problem, forces = structure.problem, [force for force in structure.forces if force.source is cable]
    last = 1 + sum(wrap.pulley in problem.grips for wrap in cable.wraps)
    given = {leg: end.force for leg, end in zip((1, last), cable.ends, strict=False) if end} | {
        0: cable.force
    }
    runs: dict[tuple[int, Vector, Vector | None], Numbers] = defaultdict(lambda: (ZERO, ZERO))
    for force in forces:
        key = force.leg, force.on.at, force.by.at if force.by else None
        runs[key] = vectors.plus(runs[key], pull(force))
        way = vectors.unit(at.vector(force.direction.vector))
        for end in (each for each in (force.on, force.by) if each and each.on_pulley and each.point):
            spoke = vectors.minus(at.vector(end.at), at.vector(problem.points[end.point or ""]))
            confirm("where the cable leaves", vectors.dot(spoke, way), ZERO)
            confirm("the arm of the cable", vectors.norm(spoke), at(problem.pulleys[end.point or ""]))
    for (leg, _, _), total in runs.items():
        size = given.get(leg)
        confirm("the pull of the cable", vectors.norm(total), ONE if size is None else abs(at(size)))
