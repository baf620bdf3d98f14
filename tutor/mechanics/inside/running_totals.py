"""All that acts before a cut, added up with the unknowns left as they are.

This says what an answer name means, as a reaction's multiples do: whether statics fixes it, and what it is
in a study. A page takes its values from free bodies.
"""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from typing import TypeAlias

from sympy import Expr, Float, S

from tutor.base import numeric, vectors
from tutor.base.numeric import DIGITS, precise
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.freebody import Action
from tutor.mechanics.inside.curves import Curve
from tutor.mechanics.inside.cut_pieces import Carried, piece_of, variable_for
from tutor.mechanics.inside.loaded_member import CutPlace, LoadedMember, Stretch
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.mechanics.structure import Unknown

_Totals: TypeAlias = dict[Unknown | None, tuple[Expr, ...]]
"""For each unknown, and for what is known: the force's x and y, and its moment about the origin."""

LinearForm: TypeAlias = tuple[dict[Unknown, Expr], Expr]


class RunningTotals:
    def __init__(self, member: LoadedMember) -> None:
        self.member, self.x = member, variable_for(member.structure.problem)
        self._at_starts: list[_Totals] = []
        self._at_cuts: dict[tuple[Stretch, Expr], _Totals] = {}
        self._forms: dict[tuple[Stretch, Expr, Effect], LinearForm] = {}

    @precise
    def at(self, cut: CutPlace, effect: Effect) -> LinearForm:
        key = cut.stretch, cut.distance, effect
        if key not in self._forms:
            self._forms[key] = self._form(cut, effect)
        return self._forms[key]

    def _form(self, cut: CutPlace, effect: Effect) -> LinearForm:
        leg, count = cut.stretch.leg, self.member.walk.member.count
        (across, up), shares = leg.along, {}
        for unknown, (fx, fy, moment) in self._before(cut).items():
            if effect == Effect.MOMENT:
                place = leg.place(cut.distance)
                share = place[0] * fy - place[1] * fx - moment
            else:
                share = -across * fx - up * fy if effect == Effect.AXIAL else across * fy - up * fx
            shares[unknown] = share if count == 1 else share / count
        sign = self.member.geometry.evaluate.sign
        multiples = {u: each for u, each in shares.items() if u and (cut.distance == self.x or sign(each))}
        return multiples, shares.get(None, S.Zero)

    def of_unknowns(self) -> dict[Unknown, tuple[Expr, ...]]:
        """What a unit of each adds up to over the whole member."""
        last = self.member.stretches[-1]
        before_the_end = self._before(CutPlace(last, last.end.distance, last.end.name))
        return {u: wrench for u, wrench in self._with(before_the_end, self.member.acting[-1]).items() if u}

    def _before(self, cut: CutPlace) -> _Totals:
        member, stretch = self.member, cut.stretch
        while len(self._at_starts) <= stretch.index:
            index = len(self._at_starts)
            passed = member.stretches[index - 1]
            so_far = self._before(CutPlace(passed, passed.end.distance, passed.end.name)) if index else {}
            self._at_starts.append(self._with(so_far, member.acting[index]))
        if cut.point == stretch.start.name:
            return self._at_starts[stretch.index]
        if (stretch, cut.distance) not in self._at_cuts:
            actions = list(member.loose if stretch.index == 0 else ())
            if stretch.spreads:
                piece = piece_of(
                    member, cut, Hand.BEFORE, {}, self.x, Carried(stretch.start, stretch.leg, {})
                )
                actions += (action for action in piece.body.actions if action.force in piece.shares)
            self._at_cuts[stretch, cut.distance] = self._with(self._at_starts[stretch.index], actions)
        return self._at_cuts[stretch, cut.distance]

    def _with(self, totals: _Totals, actions: Iterable[Action]) -> _Totals:
        totals = dict(totals)
        for action in actions:
            size = action.side * action.force.size
            if action.force.is_couple:
                wrench = S.Zero, S.Zero, size * action.slope.component(2)
            else:
                fx, fy = (size * action.slope.component(axis) for axis in (0, 1))
                wrench = fx, fy, action.at[0] * fy - action.at[1] * fx
            before = totals.get(action.force.unknown)
            totals[action.force.unknown] = wrench if before is None else vectors.plus(before, wrench)
        return totals

    def is_fixed(self, equilibrium: Equilibrium, stretch: Stretch, effect: Effect) -> bool:
        """Whether statics gives it all along a stretch."""
        loads = (unknown for spread in stretch.spreads for unknown in self.member.unknowns_in(spread))
        if not all(map(equilibrium.is_determinate, loads)):
            return False
        ends = (CutPlace(stretch, each.distance, each.name) for each in (stretch.start, stretch.end))
        return all(equilibrium.combination(self.at(cut, effect)[0], S.Zero) is not None for cut in ends)

    @precise
    def greatest(self, equilibrium: Equilibrium, effect: Effect, sign: int) -> tuple[Decimal, Decimal] | None:
        """Where `sign` times it is first at its greatest, and its value there."""
        evaluate, best = equilibrium.wrenches.evaluate, None
        for stretch in self.member.stretches:
            if not self.is_fixed(equilibrium, stretch, effect):
                return None
            multiples, constant = self.at(CutPlace(stretch, self.x), effect)
            parts = [each * Float(str(equilibrium.value(u)), DIGITS) for u, each in multiples.items()]
            curve = Curve.of(self.x, [*parts, constant], _as_it_is)
            low, high = evaluate(stretch.start.distance), evaluate(stretch.end.distance)
            function = curve.numbers(evaluate)
            for place in (low, *curve.slope(_as_it_is).crossings(evaluate, low, high), high):
                if best is None or numeric.sign(function(place) - best[1]) == sign:
                    best = place, function(place)
        return best


def _as_it_is(value: Expr) -> Expr:
    return value
