"""Load, shear and moment, one above another on one axis.

Only distances along the member are places of the scene. Heights are in lines of text, so the figure is as
wide as its medium allows, whatever the values are.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from tutor.figures.diagrams.traces import described, drawn_effects, is_same, marked, title_of_curve, trace
from tutor.figures.scene import (
    Couple,
    Dot,
    DotKind,
    Item,
    Label,
    Panel,
    Polyline,
    Scene,
    Spot,
    Tag,
    line,
)
from tutor.mechanics.inside.member_walk import Effect
from tutor.mechanics.value import Value
from tutor.notation.along_members import intensity_math
from tutor.notation.formulas import letter
from tutor.notation.nodes import Math, Name, Number, Words, row
from tutor.notation.numbers import short_decimal, written
from tutor.notation.quantities import Notation
from tutor.solving.inside.inside_record import Profile, StretchCurve

_HEIGHT, _BETWEEN = 4.45, 2.95  # of a curve, and from one to the next: whole rows in a terminal
_UNDER_THE_BEAM = 5.2
_LOWEST_LOAD, _TALLEST_LOAD, _ARROW = 0.7, 1.5, 2.6
_MOST_LABELLED = 16  # stations, past which the loads are only drawn


class Laid(NamedTuple):
    """A member on the axis, which it joins at `offset`."""

    profile: Profile
    offset: float


def in_one_line(profiles: Sequence[Profile]) -> list[list[Laid]]:
    """Level members that follow one another, as a beam with hinges does, share an axis."""
    groups: list[list[Laid]] = []

    def left_end(profile: Profile) -> float:
        return profile.member.geometry.number(profile.member.breaks[0].at[0])

    level = sorted((each for each in profiles if each.member.walk.is_level), key=left_end)
    for profile in level:
        first = profile.member.breaks[0].name
        group = next((g for g in groups if g[-1].profile.member.breaks[-1].name == first), None)
        if group is None:
            groups.append([Laid(profile, 0.0)])
        else:
            group.append(Laid(profile, left_end(profile) - left_end(group[0].profile)))
    return groups + [[Laid(each, 0.0)] for each in profiles if not each.member.walk.is_level]


def stacked_figure(
    group: Sequence[Laid], notation: Notation, on_tension_side: bool = False, height: float = _HEIGHT
) -> Scene:
    stack = _Stack(group, notation, height)
    profiles = [each.profile for each in group]
    items, top = list(stack.loads()), -_UNDER_THE_BEAM
    for effect in drawn_effects(profiles):
        items += stack.curve(effect, top, -1 if on_tension_side and effect == Effect.MOMENT else 1)
        top -= height + _BETWEEN
    items += stack.axis(top + 0.75)
    notes: list[Math] = []
    if on_tension_side:
        notes.append(Words("The moment is drawn on the tension side: positive is downward."))
    if group[1:]:
        notes.append(row(letter(profiles[0].x.name), Words("starts from 0 again at each hinge.")))
    if any(len(each.member.walk.legs) > 1 for each in profiles):
        notes.append(Words("The member is laid out straight, with the loads across each leg."))
        notes.append(Words("An arrow at a bend is the whole jump in V there, where the cut turns."))
    elif not all(each.member.walk.is_level for each in profiles):
        notes.append(Words("The member is laid level, with the parts of its loads that act across it."))
    panel = Panel(
        tuple(items), None, stack.length / 1000, width_on_paper=max(18.0, 4.5 * len(stack.stations))
    )
    return Scene((panel,), f"Diagrams. {described(notation, profiles)}", tuple(notes))


def stations_of(group: Sequence[Laid]) -> dict[str, float]:
    return {
        station.name: offset + profile.member.geometry.number(station.distance)
        for profile, offset in group
        for station in profile.member.walk.stations
    }


class _Loaded(NamedTuple):
    """The load across a stretch, or across several in a row."""

    points: list[tuple[float, float]]
    ends: tuple[Value, Value]
    formula: Math | None

    @property
    def is_even(self) -> bool:
        return all(is_same(y, self.points[0][1]) for _, y in self.points)


def _joined(loaded: Sequence[_Loaded]) -> list[_Loaded]:
    """A load that runs on unchanged past a break is labelled once."""
    runs: list[_Loaded] = []
    for each in loaded:
        if runs and _runs_on(runs[-1], each):
            last = runs.pop()
            each = _Loaded(last.points + each.points[1:], (last.ends[0], each.ends[1]), each.formula)
        runs.append(each)
    return runs


def _runs_on(before: _Loaded, after: _Loaded) -> bool:
    if not all(map(is_same, before.points[-1], after.points[0])) or before.formula != after.formula:
        return False
    (a, at_a), (b, at_b), (c, at_c) = before.points[0], after.points[0], after.points[-1]
    return after.formula is not None or is_same(at_b, at_a + (at_c - at_a) * (b - a) / (c - a))


class _Stack:
    def __init__(self, group: Sequence[Laid], notation: Notation, height: float) -> None:
        self.height = height
        self.group, self.notation, self.geometry = group, notation, notation.geometry
        self.stations = stations_of(group)
        self.length = max(self.stations.values())
        self.is_crowded = len(self.stations) > _MOST_LABELLED

    def loads(self) -> Iterator[Item]:
        yield from (
            line("body", *(complex(self.stations[s.name]) for s in (p.member.breaks[0], p.member.breaks[-1])))
            for p, _ in self.group
        )
        hinges = {each.profile.member.breaks[0].name for each in self.group[1:]}
        names = list(self.stations)
        for name in (names[0], names[-1]) if self.is_crowded else names:
            yield Dot(complex(self.stations[name]), DotKind.PIN if name in hinges else DotKind.POINT)
            yield Tag(Spot(complex(self.stations[name])), Label(Name(name)), 1 - 1j)
        yield from self._spreads()
        for effect in (Effect.SHEAR, Effect.MOMENT):
            for name, jump in self._jumps(effect).items():
                sign, at = 1 if jump.number > 0 else -1, complex(self.stations[name])
                label = Label(self._size(jump.times_sign(sign), effect), "load")
                if effect == Effect.MOMENT:
                    yield Couple(at, sign < 0, label)
                    continue
                tail = Spot(at, sign * -1j * _ARROW)
                yield Polyline((tail, Spot(at, sign * -0.45j)), "load", has_head=True)
                if not self.is_crowded:
                    yield Tag(tail, label, sign * -1j)

    def _size(self, value: Value, effect: Effect) -> Math:
        """A load keeps the figures that it was given with."""
        short = None if value.has_letters else short_decimal(value.number, 3)
        if short is None:
            return self.notation.result(value, effect.dimension)
        return self.notation.with_unit(Number(written(short)), effect.dimension)

    def _jumps(self, effect: Effect) -> dict[str, Value]:
        """What acts at each point. The forces between two members at a hinge cancel."""
        found: dict[str, Value] = {}
        for profile, _ in self.group:
            for station, jump in profile.jumps.get(effect, {}).items():
                if (other := found.pop(station.name, None)) is not None:
                    jump = Value.of(self.geometry.tidy(other.exact + jump.exact), self.geometry)
                if not jump.is_zero:
                    found[station.name] = jump
        return found

    def _spreads(self) -> Iterator[Item]:
        loaded = [
            _Loaded(
                [(offset + x, -y) for x, y in trace(profile, shear, shear.slope)],
                ends,
                self._formula(profile, shear),
            )
            for profile, offset in self.group
            for shear, ends in zip(profile.curves.get(Effect.SHEAR, ()), profile.intensities, strict=True)
            if shear and ends and shear.slope.terms
        ]
        runs = _joined(loaded)
        tallest = max((abs(y) for each in loaded for _, y in each.points), default=1.0)
        labelled: set[tuple[float, int, Math]] = set()
        for each in runs:
            scale = _TALLEST_LOAD / tallest
            if each.is_even:  # a slight one is drawn taller, to leave room for its arrows
                scale = max(scale, _LOWEST_LOAD / abs(each.points[0][1]))
            yield from _load_block([(x, y * scale) for x, y in each.points], self.length)
            for (x, y), text in () if self.is_crowded else self._intensities(each):
                way = 1 if y > 0 else -1
                if (key := (round(x / self.length, 9), way, text)) not in labelled:
                    labelled.add(key)
                    yield Tag(Spot(complex(x), (y * scale + 0.3 * way) * 1j), Label(text, "load"), way * 1j)

    def _formula(self, profile: Profile, shear: StretchCurve) -> Math | None:
        """Where one load by formula, square to the member, is all that there is."""
        (load, *others), walk = (each.load for each in shear.start.stretch.spreads), profile.member.walk
        is_square = walk.is_level and self.geometry.slope(load.direction).axis == 1
        return (
            intensity_math(self.notation, load)
            if load.formula is not None and is_square and not others
            else None
        )

    def _intensities(self, each: _Loaded) -> Iterator[tuple[tuple[float, float], Math]]:
        first, last = each.points[0], each.points[-1]
        if each.formula is not None:
            yield max(each.points, key=lambda point: abs(point[1])), each.formula
            return
        places = [((first[0] + last[0]) / 2, first[1])] if each.is_even else [first, last]
        for place, value in zip(places, each.ends, strict=False):
            if not value.is_zero:
                yield place, self.notation.result(value.times_sign(1 if place[1] > 0 else -1), "intensity")

    def curve(self, effect: Effect, top: float, way: int) -> Iterator[Item]:
        runs = list(self._runs(effect, way))
        heights = [0.0, *(y for run in runs for _, y in run)]
        high, low = max(heights), min(heights)
        scale = self.height / (high - low) if high > low else 0.0
        zero = top - (high * scale if scale else self.height / 2)

        def spot(x: float, y: float) -> Spot:
            return Spot(complex(x), (zero + y * scale) * 1j)

        yield Polyline((spot(0, 0), spot(self.length, 0)), "guide" if not scale else "axis")
        yield Tag(Spot(0j, zero * 1j - 0.6), Label(title_of_curve(self.notation, effect)), -1 + 0j)
        for run in runs:
            spots = (spot(run[0][0], 0), *(spot(*point) for point in run), spot(run[-1][0], 0))
            yield Polyline(spots, "area", is_closed=True, is_detail=True)
            closes = [is_same(run[i][0] + 1, end + 1) for i, end in ((0, 0.0), (-1, self.length))]
            yield Polyline(spots[not closes[0] : len(spots) - (not closes[1])], "curve")
        labelled: set[tuple[float, Math]] = set()
        for profile, offset in self.group:
            for each in marked(profile, effect) if effect in profile.curves else ():
                y = each.ordinate.value.number * way
                label = Label(self.notation.result(each.ordinate.value, "number"), "known")
                if (key := (round((offset + each.place) / self.length, 9), label.text)) in labelled:
                    continue
                labelled.add(key)
                yield Tag(spot(offset + each.place, y), label, complex(0.3 * each.lean, 1 if y > 0 else -1))
            for stretch, along in zip(profile.member.stretches, profile.curves.get(effect, ()), strict=False):
                if along is None:
                    middle = (self.stations[stretch.start.name] + self.stations[stretch.end.name]) / 2
                    yield Tag(spot(middle, 0), Label(Words("indeterminate"), "dimension"), 1j)

    def _runs(self, effect: Effect, way: int) -> Iterator[list[tuple[float, float]]]:
        """Unbroken, but for where statics does not give the curve."""
        run: list[tuple[float, float]] = []
        for profile, offset in self.group:
            for along in profile.curves.get(effect, (None,)):
                if along is not None:
                    run += ((offset + x, y * way) for x, y in trace(profile, along))
                elif run:
                    yield run
                    run = []
        if run:
            yield run

    def axis(self, level: float) -> Iterator[Item]:
        """The distance of each break and peak from the start of its member."""
        places: dict[float, Math] = {}
        for profile, offset in self.group:
            stations = profile.member.walk.stations
            for station in (stations[0], stations[-1]) if self.is_crowded else stations:
                text = self.notation.datum(station.distance, "number")
                places.setdefault(offset + self.geometry.number(station.distance), text)
            turns = [turn for each in profile.known(Effect.MOMENT) for turn in each.turns]
            for turn in () if self.is_crowded else turns:
                places[offset + turn.place.number] = self.notation.result(turn.place, "number")
        for x, text in places.items():
            at = complex(x)
            yield Polyline(
                (Spot(at, -_UNDER_THE_BEAM * 0.8j), Spot(at, level * 1j)), "extension", is_detail=True
            )
            yield Tag(Spot(at, level * 1j), Label(text, "dimension"), -1j)
        unit = "" if self.geometry.problem.letters else self.geometry.problem.units.length
        title = row(letter(self.group[0].profile.x.name), Words(f"({unit})") if unit else None)
        # It stands off the axis, and so keeps room on the left for the titles of the curves.
        yield Tag(
            Spot(complex(-0.12 * self.length), (level - 0.7) * 1j), Label(title, "dimension"), is_on_spot=True
        )


def _load_block(heights: Sequence[tuple[float, float]], length: float) -> Iterator[Item]:
    """A load's outline, over the beam where it presses down, with arrows at even steps."""

    def spot(x: float, y: float, lift: float) -> Spot:
        return Spot(complex(x), (y + math.copysign(0.3, lift)) * 1j)

    mean = sum(y for _, y in heights)
    outline = tuple(spot(x, y, y or mean) for x, y in heights)
    feet = spot(heights[-1][0], 0, mean), spot(heights[0][0], 0, mean)
    yield Polyline((*outline, *feet), "spread", is_closed=True, is_detail=True)
    yield Polyline(outline, "spread")
    first, last = heights[0][0], heights[-1][0]
    count = max(1, round(16 * (last - first) / length))
    for x in (first + (last - first) * index / count for index in range(count + 1)):
        (a, at_a), (b, at_b) = next((pair for pair in pairwise(heights) if pair[1][0] >= x), heights[-2:])
        if abs(y := at_a + (at_b - at_a) * (x - a) / (b - a)) > 0.55:
            yield Polyline((spot(x, y, y), spot(x, 0, y)), "spread", has_head=True)
