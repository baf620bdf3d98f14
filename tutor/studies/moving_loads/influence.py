"""Loads that move along a deck: influence lines, and the worst that a vehicle does to each member."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from sympy import Dummy, S, Symbol

from tutor.base import numeric, vectors
from tutor.base.errors import Location, refuse
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import ONE, ZERO, precise
from tutor.base.units import LENGTH
from tutor.mechanics.build.applied_loads import downward
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Unknown
from tutor.problem.model import DistributedLoad, Letter, Load, Mention, PointLoad, Problem
from tutor.solving.answers import number_for
from tutor.solving.friction.limit_names import refuse_friction
from tutor.studies.balancing.plain_solve import confirm_balanced
from tutor.studies.balancing.stretches import stretches
from tutor.studies.balancing.trials import GapReason, movable_structure, why_not_held
from tutor.studies.moving_loads.crossing import Crossing, LoadPosition, Worst, worst_of
from tutor.studies.moving_loads.parked import ParkedVehicle
from tutor.studies.moving_loads.rolling import Axles, across_the_cut, without_twins, worth_a_line
from tutor.studies.moving_loads.vehicle import Deck, Vehicle, read_deck, read_vehicle
from tutor.studies.option_values import mentions, read_positive
from tutor.studies.sweeps.ranges import steps_between
from tutor.studies.sweeps.survey import Progress

_UNIT_LOAD = Vehicle((ONE,), (ZERO,))

Extremes = tuple[Worst | None, Worst | None]
"""The greatest and the least of one answer."""


@frozen(eq=False)
class Influence:
    """`lines` is the crossing of a unit load alone. `trips` are the vehicle's, and `table` its stations."""

    problem: Problem
    deck: Deck
    questions: Sequence[Question]
    held: Sequence[Letter]
    lines: Crossing
    line_table: tuple[LoadPosition, ...]
    with_loads: bool
    is_stepped: bool
    vehicle: Vehicle | None = None
    trips: tuple[Crossing, ...] = ()
    table: tuple[tuple[int, LoadPosition], ...] = ()
    extremes: tuple[Extremes, ...] = ()

    @property
    def exit_status(self) -> int:
        stations = (leg[0] for trip in self.trips or (self.lines,) for leg in trip.legs)
        return 0 if any(value is not None for each in stations for value in each.values) else 3


class _Bridge:
    """The structure with a load of any size at each deck joint.

    The loads of `crossed`, if it is given, settle which answers have two sides.
    """

    def __init__(
        self, problem: Problem, deck: Deck, asked: Sequence[Mention], crossed: Problem | None = None
    ) -> None:
        self.problem, self.deck = problem, deck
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
        if deck.is_direct:
            self.questions = without_twins(self.questions, crossed or problem)
        self.has_one_way = any(unknown.one_way for unknown in self.model.structure.unknowns)
        self._recent: dict[object, Equilibrium] = {}

    def balance(self, shares: Sequence[Decimal], slack: frozenset[Unknown] | None = None) -> Equilibrium:
        key = (vectors.key_of(tuple(shares)), slack)
        if key not in self._recent:
            if len(self._recent) > 8:
                del self._recent[next(iter(self._recent))]
            self._recent[key] = self.model.balance(dict(zip(self.sizes, shares, strict=True)), slack)
        return self._recent[key]

    def station(self, at: Decimal, equilibrium: Equilibrium, gap: str, axles: Axles = ()) -> LoadPosition:
        if not gap:
            confirm_balanced(equilibrium)
        values = tuple(None if gap else number_for(equilibrium, question) for question in self.questions)
        if self.deck.is_direct:
            steps = (
                across_the_cut(each, self.deck.joints, self.deck.places, axles) for each in self.questions
            )
            values = tuple(
                None if value is None else numeric.difference(value, -step)
                for value, step in zip(values, steps, strict=True)
            )
        return LoadPosition(at, values, gap or (GapReason.INDETERMINATE if None in values else ""))

    def crossing(self, vehicle: Vehicle, way: int, progress: Progress | None) -> Crossing:
        places = vehicle.stops(self.deck, way)
        stops, legs = [], list[tuple[LoadPosition, LoadPosition]]()
        for index, at in enumerate(places):
            equilibrium = self.balance(vehicle.shares(self.deck, way, at, at))
            stops.append(self.station(at, equilibrium, why_not_held(equilibrium), vehicle.axles(way, at, at)))
            if at != places[-1]:
                legs += self._legs(vehicle, way, at, places[index + 1])
            if progress is not None:
                progress(index + 1, len(places))
        return Crossing(way, tuple(stops), tuple(legs))

    def extremes(self, vehicle: Vehicle, trips: Sequence[Crossing]) -> tuple[Extremes, ...]:
        """Of each answer, verified with the vehicle parked where it is worst."""
        empty = self.balance([ZERO] * len(self.deck.joints))
        off_deck = self.station(ZERO, empty, why_not_held(empty))
        parked, found = ParkedVehicle(self.problem, self.deck, vehicle), []
        for column, question in enumerate(self.questions):
            most, least = (worst_of(trips, off_deck.values[column], column, sign) for sign in (1, -1))
            for worst in filter(None, (most, least)):
                parked.confirm(question.name, worst)
            found.append((most, least))
        for trip in trips:
            self._confirm_between_stops(vehicle, trip)
        return tuple(found)

    def _confirm_between_stops(self, vehicle: Vehicle, trip: Crossing) -> None:
        """A table's rows are read off the legs, so one such reading is held against a parked vehicle."""
        legs = [leg for leg in trip.legs if not leg[0].gap]
        if not legs:
            return
        first, last = legs[len(legs) // 2]
        row = trip.station(first.at + (last.at - first.at) / 4)
        parked = ParkedVehicle(self.problem, self.deck, vehicle)
        for question, value in zip(self.questions, row.values, strict=True):
            if value is not None:
                parked.confirm(question.name, Worst(value, row.at, trip.way, as_at=row.at))

    def _legs(
        self, vehicle: Vehicle, way: int, low: Decimal, high: Decimal
    ) -> Iterator[tuple[LoadPosition, LoadPosition]]:
        def balance(at: Decimal, slack: frozenset[Unknown] | None) -> Equilibrium:
            return self.balance(vehicle.shares(self.deck, way, at, (low + high) / 2), slack)

        for each in stretches(balance, low, high, self.has_one_way):
            first, last = (vehicle.axles(way, at, (low + high) / 2) for at in (each.low, each.high))
            yield (
                self.station(each.low, each.first, each.gap, first),
                self.station(each.high, each.last, each.gap, last),
            )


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
    refuse_friction(problem, "an influence line")
    if problem.is_conditional:
        raise refuse("a moving load cannot be studied together with 'require', or an unknown dimension")
    floor, vehicle = read_deck(problem, deck), read_vehicle(problem, axles, spacing)
    if with_loads and vehicle is None:
        raise refuse("an influence line is for a unit load alone", Location("--with-loads"), "add --axles")
    stride = None if step is None else Evaluator({})(read_positive(problem, step, LENGTH, "--step"))
    if stride is not None:
        steps_between(ZERO, floor.span + (vehicle.length if vehicle else ZERO), stride, Location("--step"))
    asked = _asked(problem, floor, mentions(find, "--find"))
    bare = _Bridge(_unloaded(problem), floor, asked, problem if with_loads else None)
    lines = bare.crossing(_UNIT_LOAD, 1, progress)
    line_table = _table(lines, None if vehicle else stride)
    study = Influence(
        problem, floor, bare.questions, problem.letters, lines, line_table, with_loads, stride is not None
    )
    if vehicle is None:
        return replace(study, extremes=bare.extremes(_UNIT_LOAD, [lines]))
    bridge = _Bridge(problem, floor, [Mention(q.name) for q in bare.questions]) if with_loads else bare
    trips = tuple(bridge.crossing(vehicle, way, progress) for way in vehicle.ways)
    return replace(
        study,
        vehicle=vehicle,
        trips=trips,
        table=tuple((trip.way, each) for trip in trips for each in _table(trip, stride)),
        extremes=bridge.extremes(vehicle, trips),
    )


def _asked(problem: Problem, deck: Deck, wanted: Sequence[Mention]) -> list[Mention]:
    """What `--find` names; else what the file does; else every two-force member, if there are any."""
    questions = _Bridge(problem, deck, ()).model.questions
    own = [each for each in problem.find if each.text.lower() != "zero"]
    found = questions.asked(wanted or own) or [q for q in questions.everything() if q.is_axial]
    found = worth_a_line(found, Location("--find") if wanted else None)
    for question in found if wanted else ():
        if question.components:
            whole = f"{question.owner}@{question.on}" if question.on else question.owner
            fix = f"ask for its components, with {whole}"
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
