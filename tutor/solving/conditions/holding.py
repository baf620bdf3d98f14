"""The loads that would hold a mechanism still. It is in equilibrium by itself where they are zero."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import S, Symbol

from tutor.base import vectors
from tutor.mechanics.stability.motion import Motion, motions
from tutor.mechanics.structure import PartKind, Structure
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
            unknowns=(
                *problem.unknowns,
                UnknownLoad(size, "couple" if is_couple else "force", is_added=True),
            ),
        )
    return set_up(problem)


def _places(setting: Setting) -> list[Holding]:
    equilibrium = setting.equilibrium
    driven = [motion for motion, work in motions(equilibrium, equilibrium.rows) if work]
    moving = _against(driven[0], setting.structure) if driven else ()
    return list(dict.fromkeys((*moving, *_on_each_part(setting.structure))))[:_MOST_PLACES]


def _against(motion: Motion, structure: Structure) -> Iterator[Holding]:
    """First a couple on a member that turns about a support; then a force where the motion is greatest."""
    supported = {support.point for support in structure.problem.supports}
    for member, shifts in motion.shifts.items() if structure.dimensions == 2 else ():
        still = {point for point, shift in shifts.items() if not any(shift)}
        if member not in structure.two_force and still & supported and len(still) < len(shifts):
            yield CoupleLoad(member, S.One, Direction(vectors.axis(2, 3)))
    ranked = sorted(
        (point in supported and abs(size) > 0.1, round(abs(size), 9), member, point, axis)
        for member, shifts in motion.shifts.items()
        for point, shift in shifts.items()
        for axis, size in enumerate(shift)
        if size
    )
    for *_, member, point, axis in reversed(ranked):
        on = None if member in structure.two_force else member
        yield PointLoad(point, S.One, Direction(vectors.axis(axis, structure.dimensions)), on)


def _on_each_part(structure: Structure) -> Iterator[Holding]:
    dimensions = structure.dimensions
    for part in structure.parts:
        if part.kind == PartKind.PIN:
            ways = (Direction(vectors.axis(axis, dimensions)) for axis in range(dimensions))
            yield from (PointLoad(part.name, S.One, way) for way in ways)
        else:
            axes = (2,) if dimensions == 2 else range(3)
            yield from (CoupleLoad(part.name, S.One, Direction(vectors.axis(axis, 3))) for axis in axes)
