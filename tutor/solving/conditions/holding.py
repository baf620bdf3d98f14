"""The loads that would hold a mechanism still. It is in equilibrium by itself where they are zero."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import S, Symbol

from tutor.base import vectors
from tutor.mechanics.stability.motion import motions
from tutor.mechanics.structure import PartKind
from tutor.planning.setting import Setting, set_up
from tutor.problem.model import CoupleLoad, Direction, PointLoad, UnknownLoad

Holding = CoupleLoad | PointLoad

_MOST_LOADS = 4
_MOST_PLACES = 24


def held_settings(free: Setting) -> Iterator[Setting]:
    """The structure with unknown loads added, last in its lists, that hold it; in other places each time.

    One place is not enough, since a load may have no leverage just where the structure balances.
    """
    passed_over: list[Holding] = []
    while loads := _enough(free, passed_over):
        yield _with_loads(free, loads)
        passed_over.append(loads[0])


def _enough(free: Setting, passed_over: Sequence[Holding]) -> list[Holding]:
    loads: list[Holding] = []
    held = free
    while not held.equilibrium.holds:
        trials = (
            (each, _with_loads(free, [*loads, each])) for each in _places(held) if each not in passed_over
        )
        rank = held.equilibrium.elimination.rank
        found = next((trial for trial in trials if trial[1].equilibrium.elimination.rank > rank), None)
        if found is None or len(loads) == _MOST_LOADS:
            return []
        loads.append(found[0])
        held = found[1]
    first = len(free.structure.problem.unknowns)
    added = held.structure.unknowns[first : first + len(loads)]
    return [load for load, unknown in zip(loads, added, strict=True) if held.equilibrium.value(unknown)]


def _with_loads(free: Setting, loads: Sequence[Holding]) -> Setting:
    problem = free.structure.problem
    taken = {*problem.points, *problem.given, *(unknown.name for unknown in free.structure.unknowns)}
    taken.update(free.structure.members, (letter.symbol.name for letter in problem.letters))
    for load in loads:
        is_couple = isinstance(load, CoupleLoad)
        letter = "M" if is_couple else "Q"
        names = (f"{letter}{number or ''}" for number in range(len(loads) > 1, len(taken) + 2))
        size = Symbol(next(name for name in names if name not in taken), real=True)
        taken.add(size.name)
        problem = replace(
            problem,
            loads=(*problem.loads, replace(load, size=size)),
            unknowns=(*problem.unknowns, UnknownLoad(size, "couple" if is_couple else "force")),
        )
    return set_up(problem)


def _places(setting: Setting) -> list[Holding]:
    """First a couple on a member that turns about a support; then a force where the motion is greatest."""
    structure, equilibrium = setting.structure, setting.equilibrium
    dimensions = structure.dimensions
    driven = [motion for motion, work in motions(equilibrium, equilibrium.rows) if work]
    moving = driven[0].shifts if driven else {}
    supported = {support.point for support in structure.problem.supports}

    def force(point: str, axis: int, member: str | None) -> PointLoad:
        on = None if member in structure.two_force else member
        return PointLoad(point, S.One, Direction(vectors.axis(axis, dimensions)), on)

    def couple(member: str, axis: int = 2) -> CoupleLoad:
        return CoupleLoad(member, S.One, Direction(vectors.axis(axis, 3)))

    places: list[Holding] = []
    for member, shifts in moving.items() if dimensions == 2 else ():
        still = {point for point, shift in shifts.items() if not any(shift)}
        if member not in structure.two_force and still & supported and len(still) < len(shifts):
            places.append(couple(member))
    ranked = sorted(
        (point in supported and abs(size) > 0.1, round(abs(size), 9), member, point, axis)
        for member, shifts in moving.items()
        for point, shift in shifts.items()
        for axis, size in enumerate(shift)
        if size
    )
    places += (force(point, axis, member) for *_, member, point, axis in reversed(ranked))
    for part in structure.parts:
        if part.kind == PartKind.PIN:
            places += (force(part.name, axis, None) for axis in range(dimensions))
        else:
            places += (couple(part.name, axis) for axis in ((2,) if dimensions == 2 else range(3)))
    return list(dict.fromkeys(places))[:_MOST_PLACES]
