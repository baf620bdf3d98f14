"""Weights, resultants, springs and cable runs, each found again in numbers from the problem itself."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from decimal import Decimal
from functools import reduce
from itertools import pairwise

from sympy import Rational

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import ONE, ZERO, confirm, precise
from tutor.base.vectors import Numbers
from tutor.mechanics.build.applied_loads import downward
from tutor.mechanics.structure import Force, Role, Structure
from tutor.problem.model import (
    Cable,
    CoupleLoad,
    Direction,
    DistributedLoad,
    FloorLoad,
    Load,
    Member,
    PointLoad,
)
from tutor.solving.friction.leg_check import confirm_legs
from tutor.solving.verify.prepared_values import PreparedValues


@precise
def verify_preparations(structure: Structure, at: Evaluator) -> None:
    """The equilibrium that answers are held against has these same forces, so it cannot catch a wrong one."""
    sizes = {each.symbol: Rational(7 + 4 * i, 3) for i, each in enumerate(structure.problem.unknowns)}
    at = Evaluator({**at.letters, **sizes}) if sizes else at
    printed = PreparedValues(structure, at)
    for each in structure.preparations:
        for what, found, truth in printed.pairs(each):
            confirm(what, found, truth)
    forces = _KnownForces(structure, at, printed)
    forces.confirm_loads()
    forces.confirm_members()
    for cable in structure.problem.cables:
        forces.confirm_cable(cable)


class _KnownForces:
    def __init__(self, structure: Structure, at: Evaluator, printed: PreparedValues) -> None:
        self.structure, self.problem, self.at, self.printed = structure, structure.problem, at, printed
        self.trial = {each.symbol.name: each.symbol for each in self.problem.unknowns}

    def _vector(self, force: Force) -> Numbers:
        """With an unknown load at its trial size, and any other unknown at 1."""
        size, unknown = self.at(force.size), force.unknown
        if unknown is not None:
            size *= unknown.sense * (self.at(self.trial[unknown.owner]) if unknown.role == Role.LOAD else 1)
        return self._along(force.direction, size)

    def _along(self, direction: Direction, size: Decimal) -> Numbers:
        return vectors.times(size, vectors.unit(self.at.vector(direction.vector)))

    def confirm_loads(self) -> None:
        """All the forces that one load has become must have its resultant and its moment."""
        totals: dict[Hashable, list[Numbers]] = defaultdict(list)
        for force in self.structure.forces:
            if force.role in (Role.LOAD, Role.WEIGHT, Role.RESULTANT):
                vector = self._vector(force)
                wrench = vector if force.is_couple else _wrench(self.at.vector(force.on.at), vector)
                totals[_origin(force.source)].append(wrench)
        for source in (*self.problem.loads, *(m for m in self.problem.members if m.weight is not None)):
            totals[_origin(source)] += (vectors.times(-1, each) for each in self._wrenches(source))
        for wrenches in totals.values():
            for parts in zip(*wrenches, strict=True):
                confirm("the resultant of a load", sum(parts[1:], ZERO), -parts[0])

    def _wrenches(self, source: Load | Member) -> Iterator[Numbers]:
        at, place = self.at, self.printed.place
        match source:
            case CoupleLoad():
                yield self._along(source.axis, at(source.size))
            case PointLoad():
                yield _wrench(place(source.at), self._along(source.direction, at(source.size)))
            case FloorLoad():
                share = at(source.distance) / self.printed.panel(source)
                yield _wrench(
                    self.printed.between(source.left, source.right, share),
                    self._along(source.direction, at(source.size)),
                )
            case DistributedLoad():
                for share, size in self.printed.strips(source):
                    yield _wrench(
                        self.printed.between(source.start, source.end, share),
                        self._along(source.direction, size),
                    )
            case Member():
                weight = self._along(downward(self.problem), source.count * self.printed.weight(source))
                yield _wrench(self.printed.centre_of_gravity(source), weight)

    def confirm_members(self) -> None:
        """A spring, or a member whose force is given, pulls along the line between its ends."""
        pulls: dict[str, list[Numbers]] = defaultdict(list)
        for force in self.structure.forces:
            if force.role == Role.MEMBER and (force.unknown is None or force.unknown.role == Role.LOAD):
                pulls[force.owner].append(self._vector(force))
        for name, each in pulls.items():
            member, (start, end) = self.structure.members[name], self.structure.two_force[name]
            along = vectors.unit(vectors.minus(self.printed.place(end), self.printed.place(start)))
            truth = vectors.times(member.count * self.printed.tension(member), along)
            pull = reduce(vectors.plus, each)
            for found, part in zip(pull, truth, strict=True):
                confirm(f"the given force in {name}", found, part)

    def confirm_cable(self, cable: Cable) -> None:
        """Each run pulls with the cable's tension, on a line that just touches what is at both its ends."""
        problem = self.problem
        if cable.ends or isinstance(cable.start, Direction):
            confirm_legs(self.structure, cable, self.at, self._vector)
            return
        stops: list[tuple[str | None, Decimal]] = [(cable.start, ZERO)]
        stops += (
            (w.pulley, self.at(problem.pulleys[w.pulley]) * (1 if w.counter_clockwise else -1))
            for w in cable.wraps
        )
        stops.append((cable.end if isinstance(cable.end, str) else None, ZERO))
        held = {
            *problem.pulleys,
            *(s.point for s in problem.supports),
            *(p for m in problem.members for p in m.points),
        }
        runs = [run for run in pairwise(stops) if run[0][0] in held or run[1][0] in held]
        forces = [force for force in self.structure.forces if force.source is cable]
        tension = ONE if cable.force is None else self.at(cable.force)
        each = len(forces) // len(runs) if runs else 0  # a size with unknown loads is several forces
        for index, run in enumerate(runs if each else ()):
            own = forces[index * each : (index + 1) * each]
            pull = reduce(vectors.plus, map(self._vector, own))
            confirm("the pull of the cable", vectors.norm(pull), abs(tension))
            if tension:
                onward = vectors.times((1 if run[0][0] in held else -1) / tension, pull)
                self._confirm_run(cable, run, own[0], onward)

    def _confirm_run(
        self, cable: Cable, stops: Sequence[tuple[str | None, Decimal]], force: Force, onward: Numbers
    ) -> None:
        place, start = self.printed.place, stops[0][0] or ""
        for end in filter(None, (force.on, force.by)):
            rim = self.at.vector(end.at)
            for point, radius in stops:
                if point is not None:
                    confirm(
                        "the arm of the cable",
                        vectors.cross(vectors.minus(rim, place(point)), onward)[0],
                        radius,
                    )
            confirm(
                "where the cable leaves",
                vectors.dot(vectors.minus(rim, place(end.point or "")), onward),
                ZERO,
            )
        if (far := stops[1][0]) is not None:
            ahead = vectors.dot(vectors.minus(place(far), place(start)), onward)
            confirm("the way that the cable pulls", ahead, abs(ahead))
        elif isinstance(cable.end, Direction):
            confirm("the way that the cable goes off", vectors.dot(onward, self._along(cable.end, ONE)), ONE)


def _wrench(place: Numbers, force: Numbers) -> Numbers:
    return force + vectors.cross(place, force)


def _origin(source: object) -> Hashable:
    """Halves of weights are added up at the joints, and so are the floor's shares."""
    if source is None or isinstance(source, Member):
        return Role.WEIGHT
    return FloorLoad if isinstance(source, FloorLoad) else id(source)
