"""A member's curves, with their ends, peaks, zeros, jumps and areas, each held against the truth."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import pairwise

from sympy import Expr, Symbol

from tutor.base import numeric
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import ZERO, confirm
from tutor.mechanics.inside.curves import Curve
from tutor.mechanics.inside.inside_names import Bounds
from tutor.mechanics.inside.loaded_member import Stretch
from tutor.mechanics.inside.member_walk import Effect, WalkStation
from tutor.mechanics.value import ZERO_VALUE, Value
from tutor.solving.inside.curve_zeros import as_fraction, zeros_of
from tutor.solving.inside.cut_truth import CutTruth, value_of
from tutor.solving.inside.extrema import LetterSigns, extremum_of
from tutor.solving.inside.inside_record import Extremum, Ordinate, Profile, RootKind, ShearArea, StretchCurve

_Along = Sequence[StretchCurve | None]


class Profiler:
    def __init__(self, truth: CutTruth, x: Symbol) -> None:
        self.truth, self.member, self.x = truth, truth.member, x
        self.geometry, self.verifier = self.member.geometry, truth.verifier
        self._places = {each: self._value("a distance", each.distance) for each in self.member.breaks}

    def profile(
        self, found: Mapping[tuple[int, Effect], Curve], effects: Sequence[Effect], idle: frozenset[Effect]
    ) -> Profile:
        curves = {}
        for effect in effects:
            along = [found.get((stretch.index, effect)) for stretch in self.member.stretches]
            if effect in idle:
                along = [Curve(self.x, {})] * len(along)
                for stretch in self.member.stretches:
                    self.truth.confirm_curve(stretch, effect, Curve(self.x, {}))
            pairs = zip(self.member.stretches, along, strict=True)
            curves[effect] = tuple(self._along(s, effect, curve) if curve else None for s, curve in pairs)
        shears, moments = (curves.get(effect, ()) for effect in (Effect.SHEAR, Effect.MOMENT))
        return Profile(
            self.member,
            self.x,
            curves,
            idle,
            dict(self._extrema(curves)),
            tuple(self._sign_changes(moments)),
            tuple(self._areas(shears, moments)) if moments and all(moments) and all(shears) else (),
            {effect: dict(self._jumps(along)) for effect, along in curves.items()},
            tuple(self._intensities(each) if each else None for each in shears),
        )

    def _value(self, what: str, exact: Expr) -> Value:
        return value_of(self.geometry, what, self.geometry.tidy(exact) if exact.free_symbols else exact)

    def _along(self, stretch: Stretch, effect: Effect, curve: Curve) -> StretchCurve:
        start, end = (
            Ordinate(
                stretch,
                self._places[s],
                self.truth.reading(stretch, effect, s.distance, curve.at(s.distance)),
                s,
            )
            for s in (stretch.start, stretch.end)
        )
        slope = curve.slope(self.geometry.tidy)
        turns = tuple(
            self._within(stretch, effect, curve, *zero) for zero in zeros_of(self.verifier, slope, stretch)
        )
        for turn in turns if effect == Effect.MOMENT else ():
            self._confirm_zero(turn, Effect.SHEAR)
        return StretchCurve(curve, slope, start, end, turns)

    def _within(
        self, stretch: Stretch, effect: Effect, curve: Curve, place: Expr, kind: RootKind
    ) -> Ordinate:
        generic = self.verifier.generic
        if kind == RootKind.AT_SKETCH:
            number = curve.numbers(generic)(generic(place))
            confirm(f"the peak of {effect.letter}", number, self.truth.at(stretch, effect, place, generic))
            value = self._value("a peak", as_fraction(number))
        else:
            value = self.truth.reading(stretch, effect, place, curve.at(place))
        return Ordinate(stretch, value_of(self.geometry, "a distance", place), value, None, kind)

    def _confirm_zero(self, ordinate: Ordinate, effect: Effect) -> None:
        def check(at: Evaluator) -> None:
            truth = self.truth.in_numbers(ordinate.stretch, effect, ordinate.place.at(at), at)
            confirm(f"{effect.letter} at its zero", ZERO, truth)

        if ordinate.kind == RootKind.AT_SKETCH:
            check(self.verifier.generic)
        else:
            self.verifier.run(check)

    def _extrema(self, curves: Mapping[Effect, _Along]) -> Iterator[tuple[tuple[Effect, Bounds], Extremum]]:
        signs = LetterSigns(self.member)
        for effect, along in curves.items():
            for bound in Bounds if all(along) else ():
                found = extremum_of(self.verifier, signs, list(filter(None, along)), bound)
                if effect == Effect.MOMENT and self._shear_turns(curves[Effect.SHEAR], found.at, bound):
                    found = replace(found, shear_changes_sign=True)
                yield (effect, bound), found

    def _shear_turns(self, shears: _Along, at: Ordinate, bound: Bounds) -> bool:
        if at.station is None:
            return True
        index = self.member.break_at[at.station.name]
        before, after = (shears[index - 1], shears[index]) if 0 < index < len(shears) else (None, None)
        if before is None or after is None or any(a.force.is_couple for a in self.member.acting[index]):
            return False
        return before.end.value.number * bound.sign > 0 > after.start.value.number * bound.sign

    def _sign_changes(self, moments: _Along) -> Iterator[Ordinate]:
        """Within a stretch, or from one to the next."""
        last, generic = 0, self.verifier.generic
        for each in moments:
            if each is None:
                last = 0
                continue
            stretch = each.start.stretch
            zeros = [
                Ordinate(stretch, value_of(self.geometry, "a distance", place), ZERO_VALUE, None, kind)
                for place, kind in zeros_of(self.verifier, each.curve, stretch)
            ]
            for zero in zeros:
                self._confirm_zero(zero, Effect.MOMENT)
            low, high = each.start.place.at(generic), (*zeros, each.end)[0].place.at(generic)
            first = numeric.sign(each.curve.numbers(generic)(low + (high - low) * Decimal("0.4142")))
            if first * last < 0:
                yield each.start
            yield from zeros
            last = first * (-1) ** len(zeros)

    def _areas(self, shears: _Along, moments: _Along) -> Iterator[ShearArea]:
        for shear, moment in zip(filter(None, shears), filter(None, moments), strict=True):
            turns = [turn for turn in moment.turns if turn.kind != RootKind.AT_SKETCH]
            heights = [shear.start.value, *(ZERO_VALUE for _ in turns), shear.end.value]
            for ends, sides in zip(
                pairwise([moment.start, *turns, moment.end]), pairwise(heights), strict=True
            ):
                low, high = (each.place.exact for each in ends)
                rise = partial(self._rise, moment.start.stretch, low, high)
                area = self.truth.value("the area under V", shear.curve.area(low, high), rise)
                yield ShearArea(sides, ends, self._value("a distance", high - low), area)

    def _rise(self, stretch: Stretch, low: Expr, high: Expr, at: Evaluator) -> Decimal:
        return self.truth.at(stretch, Effect.MOMENT, high, at) - self.truth.at(
            stretch, Effect.MOMENT, low, at
        )

    def _jumps(self, along: _Along) -> Iterator[tuple[WalkStation, Value]]:
        befores = [ZERO_VALUE, *(each.end.value if each else None for each in along)]
        afters = [*(each.start.value if each else None for each in along), ZERO_VALUE]
        generic = self.verifier.generic
        for station, before, after in zip(self.member.breaks, befores, afters, strict=True):
            if before and after and not numeric.agree(before.at(generic), after.at(generic)):
                yield station, self._value("a jump", after.exact - before.exact)

    def _intensities(self, shear: StretchCurve) -> tuple[Value, Value]:
        """w = −dV/dx."""
        first, last = (-shear.slope.at(each.place.exact) for each in (shear.start, shear.end))
        return self._value("an intensity", first), self._value("an intensity", last)
