"""The numbers that stand under Loads on a page, found again from the problem's own data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import combinations, pairwise

from tutor.base import numeric, vectors
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import ONE, ZERO, agree
from tutor.base.units import UNITS
from tutor.base.vectors import Numbers
from tutor.mechanics.preparations import (
    Centroid,
    FloorShares,
    FloorTotal,
    IntensityAtJoint,
    JointWeight,
    LoadShape,
    MemberWeight,
    Preparation,
    Resultant,
    SpringForce,
    Weighing,
)
from tutor.mechanics.structure import Structure
from tutor.problem.model import DistributedLoad, FloorLoad, Mass, Member, Per
from tutor.solving.verify.quadrature import area_and_moment

_Pair = tuple[str, Decimal, Decimal]
_SIMPSON = ((ZERO, 1), (Decimal("0.5"), 4), (ONE, 1))  # exact for a linear load and its moment


class PreparedValues:
    def __init__(self, structure: Structure, at: Evaluator) -> None:
        self.structure, self.problem, self.at = structure, structure.problem, at

    def place(self, point: str) -> Numbers:
        return self.at.vector(self.problem.points[point])

    def between(self, start: str, end: str, share: Decimal) -> Numbers:
        return vectors.moved(self.place(start), share, vectors.minus(self.place(end), self.place(start)))

    def _apart(self, start: str, end: str) -> Decimal:
        return vectors.norm(vectors.minus(self.place(end), self.place(start)))

    def _ends_of_legs(self, member: Member) -> list[tuple[str, str]]:
        """A straight member is one leg, between the two points that are furthest apart."""
        if len(member.points) > 2:
            start, end = max(combinations(member.points, 2), key=lambda ends: self._apart(*ends))
            whole = self._apart(start, end)
            if all(agree(self._apart(start, each) + self._apart(each, end), whole) for each in member.points):
                return [(start, end)]
        return list(pairwise(member.points))

    def _legs(self, member: Member) -> list[Decimal]:
        return [self._apart(*ends) for ends in self._ends_of_legs(member)]

    def _middles(self, member: Member) -> list[Numbers]:
        return [self.between(*ends, ONE / 2) for ends in self._ends_of_legs(member)]

    def centre_of_gravity(self, member: Member) -> Numbers:
        if member.cg is not None or len(member.points) == 1:
            return self.place(member.cg or member.points[0])
        legs = self._legs(member)
        return tuple(vectors.dot(legs, each) / sum(legs) for each in zip(*self._middles(member), strict=True))

    def weight(self, member: Member) -> Decimal:
        return self.at(member.weight) * (sum(self._legs(member), ZERO) if member.weight_per_length else 1)

    def _weight_of(self, mass: Mass) -> Decimal:
        kilograms = UNITS[mass.unit.partition("/")[0]].size
        metres = UNITS[mass.gravity_unit.partition("/")[0]].size
        newtons = UNITS[self.problem.units.force or "N"].size
        return self.at(mass.amount) * self.at(mass.gravity) * self.at(kilograms * metres / newtons)

    def tension(self, member: Member) -> Decimal:
        if member.force is not None:
            return self.at(member.force)
        stretch = self._apart(*self.structure.two_force[member.name]) - self.at(member.free_length)
        return self.at(member.stiffness) * stretch

    def panel(self, load: FloorLoad) -> Decimal:
        return abs(self.place(load.right)[0] - self.place(load.left)[0])

    def _span(self, load: DistributedLoad) -> Decimal:
        offset = vectors.minus(self.place(load.end), self.place(load.start))
        length, rise = vectors.norm(offset), abs(offset[vectors.AXES.index(self.problem.up)])
        run = numeric.difference(length**2, rise**2).sqrt()
        return {Per.LENGTH: length, Per.VERTICAL: rise, Per.HORIZONTAL: run}[load.per]

    def strips(
        self, load: DistributedLoad, near: Decimal = ZERO, far: Decimal = ONE
    ) -> list[tuple[Decimal, Decimal]]:
        """Point forces that do what the load does between two shares of the way along, each at its share."""
        span = self._span(load)
        if load.formula is None:
            first, last = self.at.vector(load.intensities)
            shares = ((near + (far - near) * part, n) for part, n in _SIMPSON)
            return [(s, (first + s * (last - first)) * span * (far - near) * n / 6) for s, n in shares]
        length = self._apart(load.start, load.end)
        area, moment = area_and_moment(load.formula, self.at, near * length, far * length)
        at_end = moment / length * span / length
        return [(ZERO, area * span / length - at_end), (ONE, at_end)]

    def _floor_share(self, load: FloorLoad, point: str) -> Decimal:
        beyond = self.at(load.distance) / self.panel(load)
        return self.at(load.size) * {load.left: 1 - beyond, load.right: beyond}.get(point, ZERO)

    def pairs(self, each: Preparation) -> Iterator[_Pair]:
        """Each printed value by its name, with the same by a second method."""
        at = self.at
        match each:
            case Weighing():
                yield f"the weight at {each.owner}", at(each.weight), self._weight_of(each.mass)
            case IntensityAtJoint(point, (first, *_, last)):
                yield "a length of a load", at(each.near), self._apart(first.start, point)
                yield "the span of a load", at(each.span), self._apart(first.start, last.end)
                start, end = at(first.intensities[0]), at(last.intensities[1])
                yield (
                    f"the intensity at {point}",
                    at(each.intensity),
                    start + (end - start) * at(each.near) / at(each.span),
                )
            case SpringForce(member):
                yield (
                    "a spring's length",
                    at(each.length),
                    self._apart(*self.structure.two_force[member.name]),
                )
                yield f"the force in spring {member.name}", at(each.force), self.tension(member)
            case MemberWeight() | Centroid() | JointWeight():
                yield from self._of_weight(each)
            case FloorShares() | FloorTotal():
                yield from self._of_floor(each)
            case Resultant():
                yield from self._of_resultant(each)

    def _of_weight(self, each: MemberWeight | Centroid | JointWeight) -> Iterator[_Pair]:
        at = self.at
        if isinstance(each, JointWeight):
            there = (
                self.structure.members[name]
                for name, ends in self.structure.two_force.items()
                if each.point in ends
            )
            weights = [member.count * self.weight(member) for member in there if member.weight is not None]
            yield from _each(f"a weight at {each.point}", at.vector(each.weights), weights)
            yield f"the weight at {each.point}", at(each.total), sum(weights, ZERO) / 2
            return
        member = each.member
        if isinstance(each, Centroid):
            yield from _each(f"a leg of {member.name}", at.vector(each.lengths), self._legs(member))
            for found, truth in zip(each.middles, self._middles(member), strict=True):
                yield from _each("the middle of a leg", at.vector(found), truth)
            yield from _each(
                f"the centroid of {member.name}", at.vector(each.at), self.centre_of_gravity(member)
            )
            return
        if member.mass is not None:
            yield f"the weight of the mass of {member.name}", at(member.weight), self._weight_of(member.mass)
        yield f"the length of {member.name}", at(each.length), sum(self._legs(member), ZERO)
        yield f"the weight of {member.name}", at(each.weight), self.weight(member)

    def _of_floor(self, each: FloorShares | FloorTotal) -> Iterator[_Pair]:
        at = self.at
        if isinstance(each, FloorShares):
            load = each.load
            yield "the length of a panel", at(each.panel), self.panel(load)
            shares = [self._floor_share(load, point) for point in (load.left, load.right)]
            yield from _each("the floor's share", at.vector((each.left, each.right)), shares)
            return
        true = [
            self._floor_share(load, each.point) for load in self.problem.loads if isinstance(load, FloorLoad)
        ]
        for found in at.vector(each.shares):
            yield f"a share at {each.point}", found, min(true, key=lambda share: abs(share - found))

    def _of_resultant(self, each: Resultant) -> Iterator[_Pair]:
        at, load, is_even = self.at, each.load, each.shape == LoadShape.RECTANGLE
        yield "the span of a load", at(each.span), self._span(load)
        if load.formula is not None:
            (_, at_start), (_, at_end) = self.strips(load)
            if each.shape == LoadShape.MOMENT:
                yield "the moment of a load", at(each.size), at_end * self._apart(load.start, load.end)
                return
            yield "the area of a load", at(each.size), at_start + at_end
            if each.fraction != 0:
                yield "the centroid of a load", at(each.fraction) * at(each.size), at_end
            return
        yield (
            "the area of a load",
            at(each.size),
            at(each.intensity) * self._span(load) / (1 if is_even else 2),
        )
        centroids = (ONE / 2,) if is_even else (ONE / 3, 2 * ONE / 3)
        yield (
            "the centroid of a load",
            at(each.fraction),
            min(centroids, key=lambda c: abs(c - at(each.fraction))),
        )


def _each(what: str, found: Sequence[Decimal], truth: Sequence[Decimal]) -> Iterator[_Pair]:
    return ((what, *pair) for pair in zip(found, truth, strict=True))
