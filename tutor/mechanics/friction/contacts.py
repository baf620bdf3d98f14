"""Where a structure rubs: its surfaces and axles, and the wraps of its cables, each with its forces."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import field

from sympy import Expr, Rational, S, acos, pi

from tutor.base import numeric, vectors
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT, Row
from tutor.base.numeric import precise
from tutor.base.tidy import as_rational
from tutor.base.vectors import Vector
from tutor.mechanics.build.cable_runs import runs_of
from tutor.mechanics.friction.rough_forces import given_tensions, legs_of_runs
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.structure import Force, Role, Structure, Unknown
from tutor.problem.model import Cable, Direction, Restraint
from tutor.problem.roughness import Grip


@frozen(eq=False)
class Amount:
    """`constant` plus multiples of unknowns, as they are drawn."""

    multiples: Mapping[Unknown, Expr] = field(default_factory=dict)
    constant: Expr = S.Zero

    @classmethod
    def of(cls, unknown: Unknown, times: Expr | int = 1) -> Amount:
        """So many times an unknown in its usual sense."""
        return cls({unknown: S(times) * unknown.sense})

    @property
    def lone(self) -> Unknown | None:
        """The unknown that it is, in one sense or the other."""
        is_lone = self.constant == 0 and [abs(each) for each in self.multiples.values()] == [1]
        return next(iter(self.multiples)) if is_lone else None

    def row(self, evaluate: Evaluator) -> Row:
        row = {unknown.index: evaluate(multiple) for unknown, multiple in self.multiples.items()}
        return {
            column: value for column, value in (row | {CONSTANT: evaluate(self.constant)}).items() if value
        }


@frozen(eq=False)
class Contact:
    """A surface has one of `normals`, and an axle the two components of its force."""

    restraint: Restraint
    normals: tuple[Unknown, ...]
    friction: Unknown | None
    couple: Unknown | None
    force: Force  # the first normal one

    @property
    def name(self) -> str:
        return self.normals[0].name

    @property
    def is_axle(self) -> bool:
        return len(self.normals) == 2

    @property
    def unknowns(self) -> tuple[Unknown, ...]:
        return (*self.normals, *filter(None, (self.friction, self.couple)))


@frozen(eq=False)
class CableLeg:
    """A stretch of cable with one tension. `number` is 0 where that is the whole cable."""

    cable: Cable
    number: int
    tension: Amount

    @property
    def name(self) -> str:
        return f"{self.cable.name}.{self.number}" if self.number else self.cable.name


@frozen(eq=False)
class BeltWrap:
    """A cable's way round a rough pulley. `turn` is the angle from one leg's direction to the other's."""

    pulley: str
    grip: Grip
    before: CableLeg
    after: CableLeg
    turn: Expr
    is_counter_clockwise: bool

    @property
    def angle(self) -> Expr:
        return self.turn + 2 * pi * self.grip.turns


def contacts_of(structure: Structure) -> list[Contact]:
    """The smooth ones that can only push are among them."""
    grouped: dict[int, tuple[Restraint, list[Unknown]]] = {}
    for force in structure.forces:
        source = force.source
        if isinstance(source, Restraint) and (source.friction or source.pushes_only) and force.unknown:
            grouped.setdefault(id(source), (source, []))[1].append(force.unknown)
    return [
        Contact(
            restraint,
            tuple(u for u in unknowns if not u.is_friction and u.dimension == "force"),
            next((u for u in unknowns if u.is_friction), None),
            next((u for u in unknowns if u.dimension == "couple"), None),
            structure.force_of[unknowns[0]],
        )
        for restraint, unknowns in grouped.values()
    ]


def legs_of(structure: Structure, cable: Cable) -> list[CableLeg]:
    problem = structure.problem
    numbers = dict.fromkeys(legs_of_runs(problem, cable)) if cable.ends else (0,)
    given = given_tensions(problem, cable) if cable.ends else {0: cable.force}
    owned = {u.owner: u for u in structure.unknowns if u.role in (Role.CABLE, Role.LOAD)}
    loads = {each.symbol: owned[each.symbol.name] for each in problem.unknowns}

    def tension(number: int) -> Amount:
        if (size := given.get(number)) is None:
            return Amount.of(owned[f"{cable.name}.{number}" if number else cable.name])
        multiples = {u: u.sense * size.diff(symbol) for symbol, u in loads.items() if size.has(symbol)}
        return Amount(multiples, size.xreplace(dict.fromkeys(loads, S.Zero)))

    return [CableLeg(cable, number, tension(number)) for number in numbers]


def wraps_of(structure: Structure) -> Iterator[BeltWrap]:
    problem, geometry = structure.problem, structure.geometry
    for cable in (each for each in problem.cables if each.ends):
        legs, numbers = legs_of(structure, cable), legs_of_runs(problem, cable)
        ways = [run.direction.vector for run in runs_of(cable, geometry)]
        if isinstance(cable.start, Direction):
            ways[0] = vectors.times(-1, ways[0])
        for index, wrap in enumerate(cable.wraps):
            if (grip := problem.grips.get(wrap.pulley)) is not None and grip.friction is not None:
                first, second = ways[index : index + 2][:: 1 if wrap.counter_clockwise else -1]
                before, after = legs[numbers[index] - 1 : numbers[index] + 1]
                turn = _turn(geometry, first, second)
                yield BeltWrap(wrap.pulley, grip, before, after, turn, wrap.counter_clockwise)


@precise
def _turn(geometry: Geometry, first: Vector, second: Vector) -> Expr:
    """The counter-clockwise angle from one direction to another, in its plainest form."""
    evaluate, one, other = geometry.evaluate, geometry.unit(first), geometry.unit(second)
    number = vectors.bearing((vectors.dot(one, other), vectors.cross(one, other)[0]))
    angles = [each.symbol for each in geometry.problem.letters if each.dimension == "angle"]
    for letter in (S.Zero, *(times * each for each in angles for times in (1, -1, 2, -2))):
        if (half_turns := as_rational((number - evaluate(letter)) / evaluate(pi))) is not None:
            return Rational(half_turns) * pi + letter
    cosine = geometry.tidy(vectors.dot(first, second) / (geometry.length(first) * geometry.length(second)))
    turn = acos(cosine) if number < evaluate(pi) else 2 * pi - acos(cosine)
    numeric.confirm("an angle of wrap", evaluate(turn), number)
    return turn
