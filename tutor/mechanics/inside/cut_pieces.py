"""A piece of a member as a free body: what acts on it, and N, V and M where it is cut."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from sympy import Expr, Integer, Pow, Rational, S, Symbol

from tutor.base import numeric, vectors
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.vectors import Vector
from tutor.mechanics.build.ledger import opposite
from tutor.mechanics.equations import Equation, Sum, SumKind, equation, force_sum, moment_about
from tutor.mechanics.freebody import Action, BodyKind, FreeBody, action_of
from tutor.mechanics.geometry import Geometry, Slope
from tutor.mechanics.inside.curves import Curve
from tutor.mechanics.inside.load_shares import force_of, part_of, resultants
from tutor.mechanics.inside.loaded_member import CutPlace, LoadedMember, Spread, by_unknown
from tutor.mechanics.inside.member_walk import Effect, Hand, Leg, WalkStation
from tutor.mechanics.preparations import Resultant
from tutor.mechanics.structure import End, Force, Part, PartKind, Role, Structure, Unknown
from tutor.problem.model import Direction, Letter, Member, Problem

_WHERE_SKETCHED = Rational(
    61803, 100000
)  # of the way along a stretch: no load's line is likely to pass there


def variable_for(problem: Problem) -> Symbol:
    """x, unless the problem has a use for that."""
    taken = {*problem.points, *problem.given, *map(str, problem.sketch)}
    taken.update(each.symbol.name for each in problem.unknowns)
    names = chain("xsuvt", (f"x{n}" for n in range(1, len(taken) + 2)))
    return Symbol(next(name for name in names if name not in taken), positive=True)


class PieceGeometry(Geometry):
    """The measuring tools for a piece, in whose problem the distance to the cut may be one more letter."""

    def __init__(self, base: Geometry, problem: Problem, leg: Leg, x: Symbol, cut: CutPlace) -> None:
        self.base, self.leg, self.x = base, leg, x
        self.evaluate, self.at_sketch = base.evaluate, base.at_sketch
        if cut.distance == x:
            start, end = cut.stretch.start.distance, cut.stretch.end.distance
            there = start + (end - start) * _WHERE_SKETCHED
            letter = Letter(x, there.xreplace(base.problem.sketch), "length")
            problem = replace(problem, letters=(*problem.letters, letter))
            self.evaluate = Evaluator({**base.evaluate.letters, x: there.xreplace(base.evaluate.letters)})
            self.evaluate.unsigned = base.evaluate.unsigned
            self.at_sketch = Evaluator(problem.sketch) if base.problem.letters else self.evaluate
        self.problem = problem
        self._line_keys, self._units = {}, {}

    @property
    def constants(self) -> set[Symbol]:
        return self.base.constants

    def slope(self, direction: Direction) -> Slope:
        if any(self.x in part.free_symbols for part in direction.vector):
            is_onward = vectors.dot(self.unit(direction.vector), self.unit(self.leg.along)) > 0
            direction = self.leg.direction if is_onward else opposite(self.leg.direction)
        return self.base.slope(direction)

    def tidy(self, value: Expr) -> Expr:
        """Term by term in x, which is much quicker than to factor it."""
        if self.x not in value.free_symbols:
            return self.base.tidy(value)
        if not value.is_Add and any(p.exp.is_negative and p.has(self.x) for p in value.atoms(Pow)):
            return super().tidy(value)
        return Curve.of(self.x, [value], self.base.tidy).expr

    def positive(self, value: Expr) -> Expr:
        return self.tidy(-value if self.evaluate.sign(value) < 0 else value)

    def length(self, vector: Vector) -> Expr:
        if not any(self.x in part.free_symbols for part in vector):
            return self.base.length(vector)
        parts = [part for part in vector if self.evaluate.sign(part)]
        if len(parts) == 1:
            return self.positive(parts[0])
        if vectors.parallel(self.unit(vector), self.unit(self.leg.along)):
            return self.positive(vectors.dot(vector, self.leg.along))
        return super().length(vector)


@frozen(eq=False)
class Carried:
    """N, V and M just before a break, as an earlier cut has found them. The piece starts there."""

    station: WalkStation
    leg: Leg
    values: Mapping[Effect, Expr]


@frozen(eq=False)
class CutPiece:
    """`structure` has only the piece's own points, of which `point` is at the cut."""

    structure: Structure
    body: FreeBody
    cut: CutPlace
    hand: Hand
    point: str
    unknowns: Mapping[Effect, Unknown]
    shares: Mapping[Force, Resultant]
    carried: Carried | None = None

    def sum_for(self, effect: Effect) -> Sum:
        """The sum in which only this one of the three has a term."""
        if effect == Effect.MOMENT:
            return moment_about(self.structure, self.point)
        geometry, leg = self.structure.geometry, self.cut.stretch.leg
        axis = leg.direction.vector if effect == Effect.AXIAL else vectors.to_left(leg.direction.vector)
        if (index := geometry.slope(Direction(axis)).axis) is not None:
            return force_sum(index, 2)
        degrees = math.degrees(math.atan2(geometry.number(axis[1]), geometry.number(axis[0])))
        return Sum(SumKind.FORCE, f"F {degrees:.4g} deg", axis)

    def equation_for(self, effect: Effect) -> Equation:
        return equation(self.structure, self.body, self.sum_for(effect))


def piece_of(
    member: LoadedMember,
    cut: CutPlace,
    hand: Hand,
    unknowns: Mapping[Effect, Unknown],
    x: Symbol,
    carried: Carried | None = None,
) -> CutPiece:
    """The part on one hand of a cut. With `carried`, only as far back as the start of the cut's stretch."""
    kept, actions = _kept(member, cut, hand, carried is not None)
    point = cut.point or _free_name(member.structure.problem, x.name if cut.distance == x else "cut")
    place = member.walk.station(cut.point).at if cut.point else cut.stretch.leg.place(cut.distance)
    there = WalkStation(point, place, cut.distance)
    stations = [member.breaks[i] for i in kept if member.breaks[i].name != point]
    stations = [*stations, there] if hand == Hand.BEFORE else [there, *stations]
    structure = _structure_of(member, stations, actions, x, cut)
    shares = dict(_shares(member, structure, stations, cut, hand))
    faces = [_on_face(structure, there, cut.stretch.leg, e, hand.sign, u) for e, u in unknowns.items()]
    behind = [
        _on_face(structure, carried.station, carried.leg, effect, -1, None, value)
        for effect, value in (carried.values.items() if carried else ())
        if carried and value != 0
    ]
    made = [action_of(structure, force, 1) for force in (*behind, *shares, *faces)]
    every = (*made[: len(behind)], *actions, *made[len(behind) :])
    names = tuple(station.name for station in stations)
    part = frozenset([Part(PartKind.MEMBER, member.name)])
    body = FreeBody(BodyKind.PIECE, _name(member, cut, hand), part, every, names, (member.name,), ())
    return CutPiece(structure, body, cut, hand, point, unknowns, shares, carried)


def _kept(member: LoadedMember, cut: CutPlace, hand: Hand, is_chained: bool) -> tuple[range, list[Action]]:
    """The breaks that are on the piece, and what acts at them. A couple with no place is somewhere within."""
    index = cut.stretch.index
    kept = (
        range(index if is_chained else 0, index + 1)
        if hand == Hand.BEFORE
        else range(index + 1, len(member.breaks))
    )
    actions = [action for i in kept for action in member.acting[i]]
    is_stub = member.is_end(cut.point) and [cut.point] == [member.breaks[i].name for i in kept[:2]]
    if not is_stub and not is_chained and (member.is_end(cut.point) or hand == Hand.BEFORE):
        actions += member.loose
    return kept, actions


def _free_name(problem: Problem, name: str) -> str:
    while name in problem.points:
        name += "'"
    return name


def side_words(member: LoadedMember, hand: Hand) -> str:
    """`left of`, `above`; on a bent member, `before` or `after`."""
    legs = member.walk.legs
    if len(legs) > 1:
        return str(hand)
    words = ("below", "above") if legs[0].along[0] == 0 else ("left of", "right of")
    return words[hand == Hand.AFTER]


def _name(member: LoadedMember, cut: CutPlace, hand: Hand) -> str:
    """As a student would type it."""
    stretch = cut.stretch
    where = cut.point or f"a cut between {stretch.start.name} and {stretch.end.name}"
    if cut.point in member.break_at and not member.is_end(cut.point):
        where = f"{cut.point}.{cut.side}"
    on = f" on {member.name}" if len(member.structure.members) > 1 else ""
    return f"{side_words(member, hand)} {where}{on}"


def _structure_of(
    member: LoadedMember, stations: Sequence[WalkStation], actions: Iterable[Action], x: Symbol, cut: CutPlace
) -> Structure:
    whole = member.structure
    ends = (end for action in actions for end in (action.force.on, action.force.by) if end and end.point)
    points = {station.name: station.at for station in stations}
    points.update((end.point, whole.problem.points[end.point]) for end in ends if end.point)
    own = Member(member.name, tuple(station.name for station in stations), count=member.walk.member.count)
    problem = Problem(
        points,
        (own,),
        units=whole.problem.units,
        letters=whole.problem.letters,
        unknowns=whole.problem.unknowns,
    )
    geometry = PieceGeometry(member.geometry, problem, cut.stretch.leg, x, cut)
    parts = (Part(PartKind.MEMBER, member.name),)
    return Structure(geometry.problem, geometry, whole.layout, parts, (), whole.unknowns, {}, {})


def _shares(
    member: LoadedMember, structure: Structure, stations: Sequence[WalkStation], cut: CutPlace, hand: Hand
) -> Iterator[tuple[Force, Resultant]]:
    first, last = stations[0], stations[-1]
    if first is last:
        return
    geometry = structure.geometry
    is_short = len(stations) == 2 and (first is cut.stretch.start or last is cut.stretch.end)
    for spread in cut.stretch.spreads if is_short else member.spreads:
        near = spread.near if geometry.evaluate.sign(spread.near.distance - first.distance) > 0 else first
        far = spread.far if geometry.evaluate.sign(last.distance - spread.far.distance) > 0 else last
        if geometry.evaluate.sign(far.distance - near.distance) > 0:
            yield from shares_between(member, structure, spread, near, far)


def shares_between(
    member: LoadedMember, structure: Structure, spread: Spread, near: WalkStation, far: WalkStation
) -> Iterator[tuple[Force, Resultant]]:
    """The resultants of the part of a load between two stations, each as a force of positive size."""
    geometry, load = structure.geometry, spread.load
    if load.start == spread.near.name:
        gone = [each.distance - spread.near.distance for each in (near, far)]
    else:
        near, far = far, near
        gone = [spread.far.distance - each.distance for each in (near, far)]
    length = spread.far.distance - spread.near.distance
    unknown = bool(member.unknowns_in(spread))
    part = part_of(geometry, load, length, gone[0], gone[1], (near.name, far.name))
    for resultant in resultants(
        geometry, part, None if unknown else lambda v: geometry.evaluate.sign(v) >= 0
    ):
        for force in by_unknown(structure, force_of(geometry, resultant)):
            if sign := geometry.evaluate.sign(force.size):
                turned = replace(force, size=-force.size, direction=opposite(force.direction))
                yield force if sign > 0 else turned, resultant


def _on_face(
    structure: Structure,
    station: WalkStation,
    leg: Leg,
    effect: Effect,
    sign: int,
    unknown: Unknown | None,
    value: Expr = S.One,
) -> Force:
    """N, V or M on a cut face: an unknown in its positive sense, or a known value the way that it acts."""
    (member,) = structure.problem.members
    turn = numeric.sign(structure.geometry.evaluate(value))
    direction = leg.positive(effect) if sign * turn > 0 else opposite(leg.positive(effect))
    end = End(Part(PartKind.MEMBER, member.name), station.at, station.name)
    size = Integer(member.count * turn) * value
    return Force(
        Role.INSIDE, station.name, end, None, direction, size, unknown, None, effect == Effect.MOMENT
    )
