"""The way along a member: the one place that knows its order, its distances and its signs.

A member is walked from left to right, or upward; a bent one from the end that is further left, else lower.
"""

from __future__ import annotations

from enum import StrEnum
from functools import cached_property
from itertools import pairwise

from sympy import Expr, S

from tutor.base import numeric, vectors
from tutor.base.errors import Location, refuse
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.base.units import Dimension
from tutor.base.vectors import Vector
from tutor.mechanics.geometry import Geometry
from tutor.problem.model import Direction, Member, MemberShape


class Effect(StrEnum):
    """What a cut across a member carries."""

    AXIAL = "axial"
    SHEAR = "shear"
    MOMENT = "moment"

    @property
    def letter(self) -> str:
        return {"axial": "N", "shear": "V", "moment": "M"}[self]

    @property
    def dimension(self) -> Dimension:
        return "couple" if self == Effect.MOMENT else "force"


class Hand(StrEnum):
    """The part of a member that the walker has passed, or the part that is still ahead."""

    BEFORE = "before"
    AFTER = "after"

    @property
    def sign(self) -> int:
        """1 where N, V and M act on this part the way that `Leg.positive` gives."""
        return 1 if self == Hand.BEFORE else -1

    @property
    def mark(self) -> str:
        """What follows a point's name for a value on this side of it."""
        return "−" if self == Hand.BEFORE else "+"

    @property
    def other(self) -> Hand:
        return Hand.AFTER if self == Hand.BEFORE else Hand.BEFORE


@frozen(eq=False)
class WalkStation:
    name: str
    at: Vector
    distance: Expr


@frozen(eq=False)
class Leg:
    """A straight run of a member. `along` is its unit vector."""

    start: WalkStation
    end: WalkStation
    direction: Direction
    along: Vector

    def place(self, distance: Expr) -> Vector:
        return vectors.moved(self.start.at, distance - self.start.distance, self.along)

    def positive(self, effect: Effect) -> Direction:
        """How it acts on the part before a cut: pulling, turning that part clockwise, and sagging it."""
        if effect == Effect.MOMENT:
            return Direction(vectors.axis(2, 3))
        if effect == Effect.AXIAL:
            return self.direction
        return Direction(vectors.times(-1, vectors.to_left(self.direction.vector)))


@frozen(eq=False)
class Walk:
    member: Member
    stations: tuple[WalkStation, ...]
    legs: tuple[Leg, ...]

    @cached_property
    def order(self) -> dict[str, int]:
        return {station.name: index for index, station in enumerate(self.stations)}

    def station(self, name: str) -> WalkStation:
        return self.stations[self.order[name]]

    def leg_after(self, station: WalkStation) -> Leg:
        return next(leg for leg in self.legs if self.order[station.name] < self.order[leg.end.name])

    @property
    def is_level(self) -> bool:
        return len(self.legs) == 1 and self.legs[0].along[1] == 0


@precise
def walk_of(geometry: Geometry, member: Member, where: Location | None = None) -> Walk:
    """`where` is the place of the question, for a member that cannot be walked."""
    _check(geometry, member, where)
    points, names = geometry.problem.points, _in_order(geometry, member, where)
    stations, legs = [WalkStation(names[0], points[names[0]], S.Zero)], list[Leg]()
    runs = [[names[0]]]
    for before, name in pairwise(names):
        step = vectors.minus(geometry.places[name], geometry.places[before])
        if len(runs[-1]) > 1:
            so_far = vectors.minus(geometry.places[before], geometry.places[runs[-1][0]])
            if not vectors.parallel(so_far, step):
                runs.append([before])
            elif vectors.dot(so_far, step) < 0:
                raise _branches(member, where)
        runs[-1].append(name)
    for run in runs:
        first = stations[-1]
        for name in run[1:]:
            gone = geometry.length(vectors.minus(points[name], first.at))
            stations.append(WalkStation(name, points[name], first.distance + gone))
        slope = geometry.slope(Direction(vectors.minus(stations[-1].at, first.at)))
        along = (slope.component(0), slope.component(1))
        direction = Direction(along if slope.axis is not None else vectors.minus(stations[-1].at, first.at))
        legs.append(Leg(first, stations[-1], direction, along))
    return Walk(member, tuple(stations), tuple(legs))


def _check(geometry: Geometry, member: Member, where: Location | None) -> None:
    if geometry.problem.dimensions == 3:
        raise refuse(
            f"{member.name} is in space, and the forces inside a member are found only in the plane", where
        )
    if len(member.points) < 2:
        raise refuse(f"{member.name} has one point, so it has no length to cut across", where)
    if member.shape != MemberShape.STRAIGHT:
        fix = "give it as straight legs, through more points"
        raise refuse(f"{member.name} is curved, and only straight legs can be cut across", where, fix)
    if len(set(member.points)) < len(member.points):
        raise _branches(member, where)


def _branches(member: Member, where: Location | None) -> Exception:
    return refuse(f"{member.name} branches or turns back on itself, so there is no one way along it", where)


def _in_order(geometry: Geometry, member: Member, where: Location | None) -> list[str]:
    places, names = geometry.places, list(member.points)
    if member.cg is not None and member.cg not in names:
        names = _with_centre(geometry, member, where)
    if any(vectors.vanishes(vectors.minus(places[a], places[b])) for a, b in pairwise(names)):
        raise refuse(f"two points of {member.name} are at one place, so their order is not known", where)
    way = vectors.minus(places[names[1]], places[names[0]])
    if all(vectors.parallel(way, vectors.minus(places[name], places[names[0]])) for name in names[2:]):
        names.sort(key=lambda name: vectors.dot(places[name], way))
    across, up = map(numeric.sign, vectors.minus(places[names[-1]], places[names[0]]))
    return names if (across or up) >= 0 else names[::-1]


def _with_centre(geometry: Geometry, member: Member, where: Location | None) -> list[str]:
    """Its points, with the centre of gravity in its place among them."""
    assert member.cg is not None
    places, names = geometry.places, member.points
    for index, (a, b) in enumerate(pairwise(names), 1):
        back, ahead = (vectors.minus(places[end], places[member.cg]) for end in (a, b))
        if vectors.parallel(back, ahead) and vectors.dot(back, ahead) < 0:
            return [*names[:index], member.cg, *names[index:]]
    raise refuse(
        f"the weight of {member.name} acts at {member.cg}, which is not on the member",
        where,
        "give it as a force and a couple at one of the member's points",
    )
