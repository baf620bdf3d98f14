"""Loads that fail to balance only because the data are rounded: by how much, and what would close it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from enum import StrEnum
from itertools import combinations, islice

from sympy import Expr, Rational, S, Symbol, cos, pi, sin

from tutor.base import vectors
from tutor.base.errors import Fault, ProblemError
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.base.units import Dimension
from tutor.planning.setting import Setting, set_up
from tutor.problem.model import CoupleLoad, Direction, Letter, PointLoad, Problem
from tutor.solving.conditions.balance_search import BalanceSearch
from tutor.solving.conditions.holding import Holding, held_settings

_LARGEST_SHARE = Rational(1, 100)  # of a value, that its rounding can be
_LARGEST_LACK = 0.05  # beside the largest force
_MOST_FIGURES, _MOST_TRIALS, _MOST_MEMBERS = 12, 16, 60


class DatumKind(StrEnum):
    """Which of a problem's numbers it is."""

    X = "x"
    Y = "y"
    Z = "z"
    FORCE = "force"
    COUPLE = "couple"
    WEIGHT = "weight"
    TENSION = "tension"
    LOAD_ANGLE = "load angle"
    SUPPORT_ANGLE = "support angle"


_DIMENSIONS: dict[DatumKind, Dimension] = {
    **dict.fromkeys((DatumKind.X, DatumKind.Y, DatumKind.Z), "length"),
    **dict.fromkeys((DatumKind.LOAD_ANGLE, DatumKind.SUPPORT_ANGLE), "angle"),
    DatumKind.COUPLE: "couple",
}


@frozen
class Datum:
    """A number of the problem, and the points, members or cables that have it."""

    kind: DatumKind
    given: Expr
    owners: tuple[str, ...]

    @property
    def dimension(self) -> Dimension:
        return _DIMENSIONS.get(self.kind, "force")

    @property
    def unit(self) -> Expr:
        return pi / 180 if self.dimension == "angle" else S.One

    @property
    def digits(self) -> tuple[int, Expr] | None:
        """How many figures it has, and the worth of the last; None if it is no short decimal."""
        number = self.given / self.unit
        if not number.is_Rational or number == 0:
            return None
        _, figures, exponent = (Decimal(number.p) / number.q).normalize().as_tuple()
        return (len(figures), Rational(10) ** exponent) if len(figures) <= _MOST_FIGURES else None


@frozen(eq=False)
class NearMiss:
    lacking: tuple[tuple[Holding, float], ...]  # the loads that would hold it as it is, with their sizes
    closing: tuple[tuple[Datum, float], ...]  # or the values that would, in place of those given


@precise
def near_miss_of(problem: Problem) -> NearMiss | None:
    """Only where the values that close it would round to those given."""
    if problem.letters or problem.conditions or len(problem.members) > _MOST_MEMBERS:
        return None
    free = set_up(problem)
    held = next(held_settings(free), None)
    lacking = () if held is None else _lacking(problem, held)
    if held is None or not _is_small(held, lacking):
        return None
    data = sorted(_data(problem), key=lambda each: (-(each.digits or (0,))[0], -len(each.owners)))
    for count in range(1, min(len(lacking), 3) + 1):
        for chosen in islice(combinations(data[: _MOST_TRIALS if count == 1 else 5], count), _MOST_TRIALS):
            with suppress(ProblemError):
                if (values := _closing_values(problem, chosen)) is not None:
                    _verify(problem, held, chosen, values)
                    return NearMiss(lacking, tuple(zip(chosen, map(float, values), strict=True)))
    return None


def _lacking(problem: Problem, held: Setting) -> tuple[tuple[Holding, float], ...]:
    loads = held.structure.problem.loads[len(problem.loads) :]
    unknowns = held.structure.unknowns[len(problem.unknowns) :]
    return tuple(
        (load, float(held.equilibrium.value(unknown)))
        for load, unknown in zip(loads, unknowns, strict=False)
        if isinstance(load, Holding)
    )


def _is_small(held: Setting, lacking: Sequence[tuple[Holding, float]], share: float = _LARGEST_LACK) -> bool:
    structure = held.structure
    places = list(structure.geometry.places.values())
    span = max(float(vectors.norm(vectors.minus(place, places[0]))) for place in places) or 1
    known = (force for force in structure.forces if force.unknown is None)
    largest = max(
        (structure.geometry.number(f.size) / (span if f.is_couple else 1) for f in known), default=0
    )
    return all(
        abs(size) / (span if isinstance(load, CoupleLoad) else 1) <= share * largest for load, size in lacking
    )


def _closing_values(problem: Problem, data: Sequence[Datum]) -> list[Expr] | None:
    letters = []
    for index, datum in enumerate(data):
        assert datum.digits is not None
        room = min(datum.digits[1] * datum.unit, abs(datum.given) * _LARGEST_SHARE)
        bounds = (datum.given - room, datum.given + room)
        letters.append(
            Letter(Symbol(f"datum {index}", real=True), datum.given, datum.dimension, bounds=bounds)
        )
    varied = replace(_with(problem, data, [each.symbol for each in letters]), letters=tuple(letters))
    place = BalanceSearch(set_up(varied), letters, ()).place_near_the_middle()
    return None if place is None else list(place.values())


def _verify(problem: Problem, held: Setting, data: Sequence[Datum], values: Sequence[Expr]) -> None:
    """With those values in the problem itself, plain elimination must need nothing to hold it."""
    closed = set_up(_with(held.structure.problem, data, values))
    if not closed.equilibrium.holds or not _is_small(closed, _lacking(problem, closed), 1e-20):
        raise Fault("the values that should close a near miss do not")


def _data(problem: Problem) -> list[Datum]:
    """Each number that may have been rounded: alone, and with all that are equal to it."""
    owners: dict[tuple[DatumKind, Expr], dict[str, None]] = {}

    def note(kind: DatumKind, owner: str, value: Expr) -> Expr:
        owners.setdefault((kind, value), {})[owner] = None
        return value

    _mapped(problem, note)
    data = (
        Datum(kind, value, group)
        for (kind, value), names in owners.items()
        for group in (tuple(names), *((name,) for name in names))
    )
    return [datum for datum in dict.fromkeys(data) if datum.digits]


def _with(problem: Problem, data: Sequence[Datum], values: Sequence[Expr]) -> Problem:
    new = {
        (d.kind, owner, d.given): value for d, value in zip(data, values, strict=True) for owner in d.owners
    }
    return _mapped(problem, lambda kind, owner, value: new.get((kind, owner, value), value))


def _mapped(problem: Problem, change: Callable[[DatumKind, str, Expr], Expr]) -> Problem:
    def turned(kind: DatumKind, owner: str, way: Direction) -> Direction:
        if way.angle is None or (angle := change(kind, owner, way.angle)) == way.angle:
            return way
        return Direction((cos(angle), sin(angle), S.Zero)[: problem.dimensions], angle)

    loads = list(problem.loads)
    for index, load in enumerate(loads):
        if isinstance(load, PointLoad):
            size = load.size if load.mass else change(DatumKind.FORCE, load.at, load.size)
            loads[index] = replace(
                load, size=size, direction=turned(DatumKind.LOAD_ANGLE, load.at, load.direction)
            )
        elif isinstance(load, CoupleLoad):
            loads[index] = replace(load, size=change(DatumKind.COUPLE, load.on, load.size))
    fixed = set(_points_that_others_follow(problem))
    return replace(
        problem,
        loads=tuple(loads),
        points={
            name: place
            if name in fixed
            else tuple(change(DatumKind(a), name, c) for a, c in zip("xyz", place, strict=False))
            for name, place in problem.points.items()
        },
        supports=tuple(
            replace(
                each, forces=tuple(turned(DatumKind.SUPPORT_ANGLE, each.point, way) for way in each.forces)
            )
            for each in problem.supports
        ),
        members=tuple(
            each
            if each.weight is None or each.mass or each.weight_per_length
            else replace(each, weight=change(DatumKind.WEIGHT, each.name, each.weight))
            for each in problem.members
        ),
        cables=tuple(
            each
            if each.force is None or each.mass
            else replace(each, force=change(DatumKind.TENSION, each.name, each.force))
            for each in problem.cables
        ),
    )


def _points_that_others_follow(problem: Problem) -> Iterator[str]:
    """In the file, moving one of these would also move a point, a direction or a load."""
    yield from problem.deck
    for name, made in problem.constructions.items():
        yield from (name, *made.points)
    ways = [way for each in (*problem.supports, *problem.connections) for way in each.forces]
    ways += (load.direction for load in problem.loads if not isinstance(load, CoupleLoad))
    slopes = {way.vector for way in ways if way.angle is None and sum(c != 0 for c in way.vector) > 1}
    for (first, here), (second, there) in combinations(problem.points.items(), 2) if slopes else ():
        if not slopes.isdisjoint((vectors.minus(here, there), vectors.minus(there, here))):
            yield from (first, second)
