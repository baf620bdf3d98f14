"""Loads that move along a deck: influence lines, and the worst that a vehicle does to each member."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from sympy import Dummy, S, Symbol

from tutor.base import numeric, vectors
from tutor.base.errors import Location, refuse
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import ONE, ZERO, precise
from tutor.base.units import LENGTH
from tutor.mechanics.build.applied_loads import downward
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Unknown
from tutor.problem.model import DistributedLoad, Letter, Load, Mention, PointLoad, Problem
from tutor.solving.answers import number_for
from tutor.studies.balancing.stretches import stretches
from tutor.studies.balancing.trials import GapReason, movable_structure, why_not_held
from tutor.studies.moving_loads.vehicle import Deck, Vehicle, read_deck, read_vehicle
from tutor.studies.option_values import mentions, read_positive
from tutor.studies.sweeps.ranges import steps_between
from tutor.studies.sweeps.survey import Gap, Progress


@dataclass(frozen=True)
class LoadPosition:
    """The answers with the first axle `at` this distance along the deck."""

    at: Decimal
    values: tuple[Decimal | None, ...]
    gap: str = ""


@dataclass(frozen=True, eq=False)
class Crossing:
    """One trip over the deck, onwards (1) or back (-1). Along each of the `legs` every answer is linear.

    `stops` are the positions with an axle just over a joint; a leg's ends differ from them where an
    axle comes onto an overhang or leaves it.
    """

    way: int
    stops: tuple[LoadPosition, ...]
    legs: tuple[tuple[LoadPosition, LoadPosition], ...]

    @precise
    def station(self, at: Decimal) -> LoadPosition:
        index = bisect_right(self.stops, at + numeric.TINY, key=lambda stop: stop.at) - 1
        if numeric.is_zero(self.stops[index].at - at):
            return self.stops[index]
        first, last = self.legs[bisect_right(self.legs, at, key=lambda leg: leg[0].at) - 1]
        part = (at - first.at) / (last.at - first.at)
        values = tuple(
            None if a is None or b is None else vectors.dot((a, b), (1 - part, part))
            for a, b in zip(first.values, last.values, strict=True)
        )
        return LoadPosition(at, values, first.gap)

    def sign_changes(self, column: int) -> list[tuple[Decimal, int]]:
        """Where an answer passes through zero, and the sign that it takes."""
        found, arriving = [], 0
        for first, last in self.legs:
            start, end = first.values[column] or ZERO, last.values[column] or ZERO
            before, after = numeric.sign(start), numeric.sign(end)
            if after and (before or arriving) == -after:
                found.append((first.at + (last.at - first.at) * start / (start - end), after))
            arriving = 0 if after else before
        return found

    @property
    def gaps(self) -> list[Gap]:
        found: list[Gap] = []
        for first, last in (leg for leg in self.legs if leg[0].gap):
            joins = bool(found) and (found[-1].high, found[-1].why) == (first.at, first.gap)
            found.append(Gap(found.pop().low if joins else first.at, last.at, first.gap))
        return found


@dataclass(frozen=True)
class Worst:
    """An extreme, and where the first axle is then; `at` is None with the vehicle off the deck."""

    value: Decimal
    at: Decimal | None
    way: int = 1
    is_approached: bool = False  # an axle is just off an end of the deck


@dataclass(frozen=True, eq=False)
class Influence:
    """`lines` is the crossing of a unit load alone. `trips` are the vehicle's, and `table` its stations."""

    problem: Problem
    deck: Deck
    questions: Sequence[Question]
    held: Sequence[Letter]
    lines: Crossing
    line_table: tuple[LoadPosition, ...]
    with_loads: bool
    vehicle: Vehicle | None = None
    trips: tuple[Crossing, ...] = ()
    table: tuple[tuple[int, LoadPosition], ...] = ()
    extremes: tuple[tuple[Worst | None, Worst | None], ...] = ()  # the greatest and the least of each
    is_stepped: bool = False

    @property
    def exit_status(self) -> int:
        stations = (leg[0] for trip in self.trips or (self.lines,) for leg in trip.legs)
        return 0 if any(value is not None for each in stations for value in each.values) else 3


class _Bridge:
    """The structure with a load of any size at each deck joint."""

    def __init__(self, problem: Problem, deck: Deck, asked: Sequence[Mention]) -> None:
        self.deck = deck
        self.sizes: list[Symbol] = [Dummy("load", positive=True) for _ in deck.joints]
        loads = (
            PointLoad(at, size, downward(problem)) for at, size in zip(deck.joints, self.sizes, strict=True)
        )
        letters = (Letter(size, S.One, "force") for size in self.sizes)
        loaded = replace(
            problem, loads=(*problem.loads, *loads), letters=(*problem.letters, *letters), symmetric=False
        )
        self.model = movable_structure(loaded, self.sizes)
        self.questions = self.model.questions.asked(asked)
        self.has_one_way = any(unknown.one_way for unknown in self.model.structure.unknowns)
        self._recent: dict[object, Equilibrium] = {}

    def balance(self, shares: Sequence[Decimal], slack: frozenset[Unknown] | None = None) -> Equilibrium:
        key = (vectors.key_of(tuple(shares)), slack)
        if key not in self._recent:
            if len(self._recent) > 8:
                del self._recent[next(iter(self._recent))]
            self._recent[key] = self.model.balance(dict(zip(self.sizes, shares, strict=True)), slack)
        return self._recent[key]

    def station(self, at: Decimal, equilibrium: Equilibrium, gap: str) -> LoadPosition:
        values = tuple(None if gap else number_for(equilibrium, question) for question in self.questions)
        return LoadPosition(at, values, gap or (GapReason.INDETERMINATE if None in values else ""))

    def crossing(self, vehicle: Vehicle, way: int, progress: Progress | None) -> Crossing:
        places = vehicle.stops(self.deck, way)
        stops, legs = [], list[tuple[LoadPosition, LoadPosition]]()
        for index, at in enumerate(places):
            equilibrium = self.balance(vehicle.shares(self.deck, way, at, at))
            stops.append(self.station(at, equilibrium, why_not_held(equilibrium)))
            legs += self._legs(vehicle, way, at, places[index + 1]) if at != places[-1] else ()
            if progress is not None:
                progress(index + 1, len(places))
        return Crossing(way, tuple(stops), tuple(legs))

    def _legs(
        self, vehicle: Vehicle, way: int, low: Decimal, high: Decimal
    ) -> Iterator[tuple[LoadPosition, LoadPosition]]:
        def balance(at: Decimal, slack: frozenset[Unknown] | None) -> Equilibrium:
            return self.balance(vehicle.shares(self.deck, way, at, (low + high) / 2), slack)

        for each in stretches(balance, low, high, self.has_one_way):
            yield self.station(each.low, each.first, each.gap), self.station(each.high, each.last, each.gap)


@precise
def influence(
    problem: Problem,
    *,
    deck: str | None = None,
    find: Sequence[str] | str | None = None,
    axles: str | None = None,
    spacing: str | None = None,
    step: str | None = None,
    with_loads: bool = False,
    progress: Progress | None = None,
) -> Influence:
    """The file's own loads are left off, unless `with_loads` keeps them on while the vehicle crosses."""
    if problem.is_conditional:
        raise refuse("a moving load cannot be studied together with 'require', or an unknown dimension")
    floor, vehicle = read_deck(problem, deck), read_vehicle(problem, axles, spacing)
    if with_loads and vehicle is None:
        raise refuse("an influence line is for a unit load alone", Location("--with-loads"), "add --axles")
    stride = None if step is None else Evaluator({})(read_positive(problem, step, LENGTH, "--step"))
    if stride is not None:
        steps_between(ZERO, floor.span + (vehicle.length if vehicle else ZERO), stride, Location("--step"))
    asked = _asked(problem, floor, mentions(find, "--find"))
    bare = _Bridge(_unloaded(problem), floor, asked)
    lines = bare.crossing(Vehicle((ONE,), (ZERO,)), 1, progress)
    held = problem.letters
    study = Influence(
        problem, floor, bare.questions, held, lines, _table(lines, None if vehicle else stride), with_loads
    )
    if vehicle is None:
        return replace(study, is_stepped=stride is not None)
    bridge = _Bridge(problem, floor, [Mention(q.name) for q in bare.questions]) if with_loads else bare
    trips = tuple(
        bridge.crossing(vehicle, way, progress) for way in ((1,) if vehicle.is_symmetric else (1, -1))
    )
    empty = bridge.balance([ZERO] * len(floor.joints))
    off_deck = bridge.station(ZERO, empty, why_not_held(empty))
    return replace(
        study,
        vehicle=vehicle,
        trips=trips,
        table=tuple((trip.way, each) for trip in trips for each in _table(trip, stride)),
        extremes=tuple(
            (_worst(trips, off_deck, column, 1), _worst(trips, off_deck, column, -1))
            for column in range(len(bare.questions))
        ),
        is_stepped=stride is not None,
    )


def _asked(problem: Problem, deck: Deck, wanted: Sequence[Mention]) -> list[Mention]:
    """What `--find` names; else what the file does; else every two-force member, if there are any."""
    questions = _Bridge(problem, deck, ()).model.questions
    own = [each for each in problem.find if each.text.lower() != "zero"]
    found = questions.asked(wanted or own) or [q for q in questions.everything() if q.is_axial]
    for question in found if wanted else ():
        if question.components:
            fix = f"ask for its components, with {question.owner}" + f"@{question.on}" * bool(question.on)
            raise refuse(f"{question.name} does not grow in step with a load", Location("--find"), fix)
    parts = (part for each in found or questions.everything() for part in each.components or (each,))
    return [Mention(part.name, Location("--find")) for part in parts]


def _unloaded(problem: Problem) -> Problem:
    """Without weights and known loads. A spring, or a member whose force is given, takes what it must."""
    unknowns = [each.symbol for each in problem.unknowns]

    def is_unknown(load: Load) -> bool:
        sizes = load.intensities if isinstance(load, DistributedLoad) else (load.size,)
        return any(size.has(*unknowns) for size in sizes)

    return replace(
        problem,
        loads=tuple(filter(is_unknown, problem.loads)),
        members=tuple(
            replace(m, weight=None, mass=None, force=None, stiffness=None) for m in problem.members
        ),
        cables=tuple(
            cable
            if cable.force is None or cable.force.has(*unknowns)
            else replace(cable, force=S.Zero, mass=None)
            for cable in problem.cables
        ),
    )


def _table(crossing: Crossing, stride: Decimal | None) -> tuple[LoadPosition, ...]:
    """In the order of travel: at every step, or else wherever an answer turns."""
    if stride is None:
        places = [crossing.legs[0][0].at, *(last.at for _, last in crossing.legs)]
        return tuple(map(crossing.station, places[:: crossing.way]))
    start, end = (crossing.stops[0].at, crossing.stops[-1].at)[:: crossing.way]
    return tuple(map(crossing.station, steps_between(start, end, stride, Location("--step"))))


def _worst(trips: Sequence[Crossing], off_deck: LoadPosition, column: int, sign: int) -> Worst | None:
    """Of equal extremes, the first that the vehicle truly stands at."""
    candidates: list[tuple[Decimal | None, Decimal | None, int, bool]] = []
    for trip in trips:
        stops = {stop.at: stop for stop in trip.stops}
        for station in [*trip.stops, *(end for leg in trip.legs for end in leg)]:
            is_limit = station.at in stops and station is not stops[station.at] and not stops[station.at].gap
            candidates.append((station.values[column], station.at, trip.way, is_limit))
    candidates.sort(key=lambda each: (each[3], -each[2], each[2] * (each[1] or ZERO)))
    best = None
    for value, at, way, is_limit in (*candidates, (off_deck.values[column], None, 1, False)):
        if value is not None and (best is None or numeric.sign(sign * (value - best.value)) > 0):
            best = Worst(value if numeric.sign(value) else ZERO, at, way, is_limit)
    return best
