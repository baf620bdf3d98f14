"""A position of equilibrium: where the load that would hold a mechanism still is zero."""

from __future__ import annotations

from dataclasses import replace

from sympy import S, Symbol

from tutor.base import vectors
from tutor.base.errors import refuse
from tutor.mechanics.stability.motion import Motion, motions
from tutor.mechanics.structure import Structure
from tutor.planning.setting import set_up
from tutor.problem.model import Condition, CoupleLoad, Direction, Mention, PointLoad, Problem, UnknownLoad


def with_holding_load(problem: Problem) -> Problem | None:
    """The problem with one more unknown load, which is required to vanish; None if it needs none."""
    free = replace(problem, conditions=())
    setting = set_up(free)
    driven = [motion for motion, work in motions(setting.equilibrium, setting.equilibrium.rows) if work]
    if not driven:
        return None
    if problem.conditions:
        raise refuse(
            "the structure can move, so equilibrium alone fixes its position", fix="leave out 'require'"
        )
    taken = {*problem.points, *problem.given, *(unknown.name for unknown in setting.structure.unknowns)}
    taken.update(letter.symbol.name for letter in problem.letters)
    load = _holding_load(setting.structure, driven[0], taken)
    unknown = UnknownLoad(load.size, "couple" if isinstance(load, CoupleLoad) else "force")
    held = replace(free, loads=(*problem.loads, load), unknowns=(*problem.unknowns, unknown))
    if not set_up(held).equilibrium.holds:
        raise refuse("the structure can move in more than one way, and only one position can be found")
    name = load.size.name
    return replace(
        held, conditions=(Condition(load.size, S.Zero, {load.size: Mention(name)}, f"{name} = 0"),)
    )


def _holding_load(structure: Structure, motion: Motion, taken: set[str]) -> CoupleLoad | PointLoad:
    """A couple on a member that turns about a support, which has no dead centre; or else a force."""

    def named(letter: str) -> Symbol:
        names = (letter, *(f"{letter}{number}" for number in range(len(taken) + 1)))
        return Symbol(next(name for name in names if name not in taken), real=True)

    supported = {support.point for support in structure.problem.supports}
    for member, shifts in motion.shifts.items() if structure.dimensions == 2 else ():
        still = {point for point, shift in shifts.items() if not any(shift)}
        if member not in structure.two_force and still & supported and len(still) < len(shifts):
            return CoupleLoad(member, named("M"), Direction(vectors.axis(2, 3)))
    _, _, member, point, axis = max(
        (point in supported and abs(size) > 0.1, round(abs(size), 9), member, point, axis)
        for member, shifts in motion.shifts.items()
        for point, shift in shifts.items()
        for axis, size in enumerate(shift)
    )
    on = None if member in structure.two_force else member
    return PointLoad(point, named("Q"), Direction(vectors.axis(axis, structure.dimensions)), on)
