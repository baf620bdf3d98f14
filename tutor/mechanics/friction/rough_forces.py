"""The forces that friction adds: along a surface, on a face, and in each leg of a cable that grips."""

from __future__ import annotations

from itertools import accumulate

from sympy import Expr, Integer, S, pi

from tutor.base import vectors
from tutor.mechanics.build.ledger import Ledger
from tutor.mechanics.preparations import Weighing
from tutor.mechanics.structure import End, Force, Role, Unknown
from tutor.problem.model import Cable, Direction, Problem, Restraint
from tutor.problem.roughness import BoundKey, BoundKind


def add_surface(ledger: Ledger, restraint: Restraint, on: End, by: End | None, count: int) -> None:
    """A face that is about to tip has its forces at that edge, and its couple is taken from there."""
    problem, point, (normal,) = ledger.geometry.problem, restraint.label, restraint.forces
    role, scale = Role.REACTION if by is None else Role.PIN, ledger.geometry.slope(normal).hypotenuse
    pressing = ledger.unknown([("N", point)], role, point, one_way=restraint.pushes_only, scale=scale)
    far = restraint.to
    if far is not None and problem.state and BoundKey(BoundKind.EDGE, pressing.name) in problem.state.reached:
        on, by = End(on.part, problem.points[far], far), by and End(by.part, problem.points[far], far)
        far = restraint.point
    forces = [(normal, pressing)]
    if restraint.friction is not None:
        turned = None if normal.angle is None else normal.angle - pi / 2
        along = Direction(vectors.times(-1, vectors.to_left(normal.vector)), turned)
        forces.append((along, ledger.unknown([("F", point)], role, point, scale=scale, is_friction=True)))
    turning = {member.name for member in problem.members if member.turns}
    if restraint.couples and any(end.part.name in turning for end in (on, by) if end is not None):
        (axis,) = restraint.couples
        if far is not None:  # so that the couple is the normal force times its distance along the face
            lever = vectors.cross(vectors.minus(problem.points[far], on.at), normal.vector)[0]
            axis = Direction(vectors.times(ledger.geometry.evaluate.sign(lever), axis.vector))
        forces.append((axis, ledger.unknown([("M", point)], role, point, dimension="couple")))
    direct = restraint.on if by is None else None
    for direction, unknown in forces:
        is_couple = unknown.dimension == "couple"
        ledger.add(
            Force(role, point, on, by, direction, Integer(count), unknown, restraint, is_couple, direct)
        )


def legs_of_runs(problem: Problem, cable: Cable) -> list[int]:
    """The leg that each straight run belongs to. A new one begins at each pulley that is gripped."""
    return list(accumulate((int(wrap.pulley in problem.grips) for wrap in cable.wraps), initial=1))


def given_tensions(problem: Problem, cable: Cable) -> dict[int, Expr]:
    legs = (1, legs_of_runs(problem, cable)[-1])
    return {leg: pull.force for leg, pull in zip(legs, cable.ends, strict=True) if pull is not None}


def leg_tensions(ledger: Ledger, cable: Cable) -> list[tuple[int, Expr, Unknown | None]]:
    """For each run: its leg, and the size and unknown of its force."""
    problem = ledger.geometry.problem
    legs, given = legs_of_runs(problem, cable), given_tensions(problem, cable)
    ledger.preparations += (Weighing(cable.name, e.mass, e.force) for e in cable.ends if e and e.mass)
    sizes: dict[int, tuple[Expr, Unknown | None]] = {leg: (size, None) for leg, size in given.items()}
    for leg in sorted(set(legs) - given.keys()):
        subscript = (
            str(leg) if sum(bool(each.ends) for each in problem.cables) == 1 else f"{cable.name},{leg}"
        )
        sizes[leg] = (
            S.One,
            ledger.unknown([("T", subscript)], Role.CABLE, f"{cable.name}.{leg}", one_way=True),
        )
    return [(leg, *sizes[leg]) for leg in legs]
