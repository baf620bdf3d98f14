"""What acts on one member, in the order of its walk, and the stretches between those places."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from sympy import Expr, S

from tutor.base.errors import Location, refuse
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.mechanics.build.applied_loads import downward
from tutor.mechanics.build.ledger import opposite
from tutor.mechanics.freebody import Action, action_of, two_force_body
from tutor.mechanics.inside.load_shares import part_of
from tutor.mechanics.inside.member_walk import Hand, Leg, Walk, WalkStation, walk_of
from tutor.mechanics.structure import Force, Part, PartKind, Role, Structure, Unknown
from tutor.problem.model import DistributedLoad, Per


@frozen(eq=False)
class Spread:
    """A distributed load or a weight on one leg. `near` is the end that the walker reaches first."""

    load: DistributedLoad
    near: WalkStation
    far: WalkStation
    is_weight: bool = False


@frozen(eq=False)
class Stretch:
    """A straight part of a member, along which no load begins, ends or stands."""

    index: int
    start: WalkStation
    end: WalkStation
    leg: Leg
    spreads: tuple[Spread, ...]


class CutPlace(NamedTuple):
    """At an end of its stretch, a cut is just within it."""

    stretch: Stretch
    distance: Expr
    point: str | None = None

    @property
    def side(self) -> Hand:
        """Of its point, where that ends its stretch."""
        return Hand.AFTER if self.point == self.stretch.start.name else Hand.BEFORE


class LoadedMember:
    """`acting[i]` is at `breaks[i]`, where stretch i starts. `loose` couples have no place of their own."""

    @precise
    def __init__(self, structure: Structure, name: str, where: Location | None = None) -> None:
        self.structure, self.geometry, self.name = structure, structure.geometry, name
        self.walk: Walk = walk_of(self.geometry, structure.members[name], where)
        at: dict[str | None, list[Action]] = defaultdict(list)
        for action in self._actions():
            # The couple that the solver adds to find a position of rest is zero there, so any place will do.
            is_added = action.force.is_couple and getattr(action.force.source, "where", True) is None
            at[action.point or (self.walk.stations[0].name if is_added else None)].append(action)
        self.loose = tuple(at.pop(None, ()))
        self.spreads = (*self._distributed(), *self._weights())
        walk = self.walk
        named = {*at, *(end.name for each in self.spreads for end in (each.near, each.far))}
        named.update(end.name for leg in walk.legs for end in (leg.start, leg.end))
        self.breaks = tuple(station for station in walk.stations if station.name in named)
        self.break_at = {station.name: index for index, station in enumerate(self.breaks)}
        self.acting = tuple(tuple(at.get(station.name, ())) for station in self.breaks)
        covering: dict[int, list[Spread]] = defaultdict(list)
        for spread in self.spreads:
            for index in range(self.break_at[spread.near.name], self.break_at[spread.far.name]):
                covering[index].append(spread)
        self.stretches = tuple(
            Stretch(index, start, end, walk.leg_after(start), tuple(covering[index]))
            for index, (start, end) in enumerate(pairwise(self.breaks))
        )

    def _actions(self) -> Iterator[Action]:
        """A pulley's pulls act at its axle; they are taken even where the cable comes back to this member."""
        structure = self.structure
        if self.name in structure.two_force:
            yield from two_force_body(structure, self.name).actions
            return
        for force, side in structure.forces_on[Part(PartKind.MEMBER, self.name)]:
            action = action_of(structure, force, side)
            if action.on_rim and action.point:
                axle = structure.problem.points[action.point]
                yield replace(action, at=axle, on_rim=False, moved_from=action.at)
            elif force.role != Role.RESULTANT and (force.role != Role.WEIGHT or action.point):
                yield action

    def _distributed(self) -> Iterator[Spread]:
        walk = self.walk
        for load in self.structure.problem.loads:
            if isinstance(load, DistributedLoad) and load.on == self.name:
                first, last = sorted(walk.order[end] for end in (load.start, load.end))
                bends = [leg.end for leg in walk.legs if first < walk.order[leg.end.name] < last]
                if bends:
                    yield from self._over_bends(load, [walk.stations[first], *bends, walk.stations[last]])
                else:
                    yield Spread(load, walk.stations[first], walk.stations[last])

    def _over_bends(self, load: DistributedLoad, corners: list[WalkStation]) -> Iterator[Spread]:
        """A load per projection, such as snow, falls on whichever leg is under it."""
        geometry, axis = self.geometry, int(load.per == Per.VERTICAL)
        start, end = (geometry.problem.points[point][axis] for point in (load.start, load.end))
        steps = {geometry.evaluate.sign(b.at[axis] - a.at[axis]) for a, b in pairwise(corners)}
        is_square = geometry.slope(load.direction).axis == 1 - axis
        if load.per == Per.LENGTH or load.formula is not None or not is_square or steps >= {1, -1}:
            raise refuse(
                f"this load passes the bend at {corners[1].name}, so it is not clear which leg carries what",
                load.where,
                "give one load for each straight part",
            )
        for near, far in pairwise(corners):
            if geometry.evaluate.sign(far.at[axis] - near.at[axis]):
                shares = [(each.at[axis] - start) / (end - start) for each in (near, far)]
                part = part_of(geometry, load, S.One, shares[0], shares[1], (near.name, far.name))
                yield Spread(part, near, far)

    def _weights(self) -> Iterator[Spread]:
        member, walk = self.walk.member, self.walk
        if member.weight is None or member.cg is not None or self.name in self.structure.two_force:
            return
        if len(walk.legs) == 1 and member.points not in (tuple(walk.order), tuple(walk.order)[::-1]):
            raise refuse(f"the points of the heavy member {self.name} are out of order", member.where)
        size = member.weight * member.count
        if not member.weight_per_length:
            size = size / walk.stations[-1].distance
        down = downward(self.structure.problem)
        for leg in walk.legs:
            load = DistributedLoad(self.name, leg.start.name, leg.end.name, (size, size), down)
            yield Spread(load, leg.start, leg.end, is_weight=True)

    def cut_at(self, point: str, hand: Hand) -> CutPlace:
        """Just before or just after a point; at an end of the member, on the side that there is."""
        station = self.walk.station(point)
        if point in self.break_at:
            index = self.break_at[point] - (hand == Hand.BEFORE)
        else:
            index = sum(self.walk.order[each.name] < self.walk.order[point] for each in self.breaks) - 1
        return CutPlace(self.stretches[min(max(index, 0), len(self.stretches) - 1)], station.distance, point)

    def is_end(self, point: str | None) -> bool:
        return point in (self.breaks[0].name, self.breaks[-1].name)

    @property
    def bends(self) -> bool:
        """Whether it can carry more than a force along one line."""
        return self.name not in self.structure.two_force or len(self.walk.legs) > 1

    def require_placed_couples(self) -> None:
        for action in self.loose[:1]:
            raise refuse(
                f"the bending moment in {self.name} depends on where this couple acts",
                getattr(action.force.source, "where", None),
                f"say where, as 'at: {self.walk.stations[len(self.walk.stations) // 2].name}'",
            )

    def unknowns_in(self, spread: Spread) -> list[Unknown]:
        sizes = (*spread.load.intensities, spread.load.formula or S.Zero)
        names = {symbol.name for size in sizes for symbol in size.free_symbols}
        return [u for u in self.structure.unknowns if u.role == Role.LOAD and u.owner in names]


def by_unknown(structure: Structure, force: Force) -> Iterator[Force]:
    """A force whose size holds unknown loads, as one force for each, and the known rest."""
    symbols = {each.symbol.name: each.symbol for each in structure.problem.unknowns}
    rest = force.size
    for unknown in structure.unknowns[: len(symbols)] if rest.has(*symbols.values()) else ():
        symbol = symbols[unknown.owner]
        if (multiple := force.size.diff(symbol)) != 0:
            direction = force.direction if unknown.sense > 0 else opposite(force.direction)
            yield replace(force, size=multiple, unknown=unknown, direction=direction)
        rest = rest.xreplace({symbol: S.Zero})
    if rest != 0:
        yield replace(force, size=rest)
