"""The least and greatest value of a load: decided over all the limits at once, and then worked."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from tutor.base import numeric
from tutor.base.errors import Fault, refuse
from tutor.base.numeric import ONE, ZERO, confirm
from tutor.base.simplex import value_at
from tutor.mechanics.friction.bearing_sides import Decision, Sides
from tutor.mechanics.friction.contacts import CableLeg
from tutor.mechanics.friction.region import Furthest, Region
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.one_way import acting_wrongly
from tutor.mechanics.structure import Unknown
from tutor.planning.setting import Setting
from tutor.problem.model import Mention, Problem
from tutor.problem.roughness import BoundKey, BoundKind
from tutor.solving.examination import setting_for
from tutor.solving.friction.states import confirm_within_limits, keys_reached, state_of, work_state
from tutor.solving.manner import Manner
from tutor.solving.record.friction_facts import Growth, LimitFound, Rival
from tutor.solving.record.outcome import Answer
from tutor.solving.solution import Solution

_MOST_LIMITS_WITH_RIVALS = 4
_SHORTEST_TRIAL_DIRECTION = 10**20  # the denominator of a share that has no exact form


class LoadRange:
    """The values of one unknown load at which a structure can hold."""

    def __init__(self, setting: Setting, sides: Sides, load: Unknown) -> None:
        self.setting, self.sides, self.load = setting, sides, load
        self.ends = {way: sides.greatest(setting.equilibrium, {load.index: Decimal(way)}) for way in (-1, 1)}

    @property
    def stretches(self) -> list[tuple[Decimal, Decimal]]:
        """In order. There can be several only where a contact can bear on either side."""
        merged: list[tuple[Decimal, Decimal]] = []
        for low, high in sorted(
            (-a.value, b.value) for a, b in zip(self.ends[-1], self.ends[1], strict=True)
        ):
            if merged and (low <= merged[-1][1] or numeric.agree(low, merged[-1][1])):
                low, high = merged[-1][0], max(high, merged.pop()[1])
            merged.append((low, high))
        return merged

    @property
    def holds_without(self) -> bool:
        """With the load gone: by its range, and again by a test of its own."""
        by_range = any(numeric.sign(low) <= 0 <= numeric.sign(high) for low, high in self.stretches)
        unloaded = self.setting.equilibrium.with_rows([{self.load.index: ONE}])
        if by_range != (unloaded.holds and numeric.sign(self.sides.roomiest(unloaded).value) >= 0):
            raise Fault(f"two tests disagree on whether it holds without {self.load.name}")
        return by_range

    def limit(self, question: Question, way: int, problem: Problem, manner: Manner) -> LimitFound[Solution]:
        """`problem` asks for whatever else is wanted in that state."""
        decision = max(self.ends[way], key=lambda each: each.value)
        if decision.value.is_infinite():
            return LimitFound(
                Answer(question, None, is_unlimited=True), way, growth=tuple(self._growth(decision))
            )
        if problem.letters and any(
            share.is_Rational and share.q > _SHORTEST_TRIAL_DIRECTION
            for shares in decision.bearings.values()
            for share in shares
        ):
            raise refuse("no formula was found for the force on an axle", fix="give numbers for the letters")
        state = self._worked(problem, manner, decision, decision.extreme, way, is_checked=True)
        confirm_within_limits(state)
        answer = replace(state.answers[self.load.owner], question=question)
        return LimitFound(answer, way, state, self._rivals(problem, manner, decision, way))

    def _keys(self, extreme: Furthest) -> tuple[BoundKey, ...]:
        evaluate = self.setting.equilibrium.wrenches.evaluate
        pressed = (
            bound for bound in extreme.active if bound.lesser.multiples or bound.kind != BoundKind.EDGE
        )
        open_ = [
            each for each in pressed if numeric.is_zero(value_at(each.greater.row(evaluate), extreme.forces))
        ]
        return keys_reached(extreme.active, open_)

    def _worked(
        self,
        problem: Problem,
        manner: Manner,
        decision: Decision,
        extreme: Furthest,
        way: int,
        is_checked: bool,
    ) -> Solution:
        state = state_of(self.setting.structure, self._keys(extreme), decision.bearings, extreme.forces)
        find = (Mention(self.load.owner), *(problem.find if is_checked else ()))
        solution = work_state(
            replace(problem, find=find, state=replace(state, is_checked=is_checked)), manner
        )
        if (value := solution.answers[self.load.owner].value) is None:
            raise Fault(f"the limits that are reached do not give {self.load.name}")
        found = value.at(self.setting.equilibrium.wrenches.evaluate)
        confirm(f"{self.load.name} at its limit", found, way * extreme.value)
        return solution

    def _rivals(
        self, problem: Problem, manner: Manner, decision: Decision, way: int
    ) -> tuple[Rival[Solution], ...]:
        """What would give next, if one of the limits that govern were not there."""
        found = self._next(decision, way)
        rivals = []
        for extreme in found:
            if (lead := numeric.sign(extreme.value - decision.value)) < 0:
                raise Fault("a rival state comes before the one that was to govern")
            state = self._worked(problem, manner, decision, extreme, way, False) if len(found) == 1 else None
            keys = self._keys(extreme)
            reached = tuple(each for each in decision.bounds if each.key in keys)
            rivals.append(Rival(reached, float(way * extreme.value), not lead, state))
        return tuple(rivals)

    def _next(self, decision: Decision, way: int) -> list[Furthest]:
        active, governing = decision.extreme.active, self._keys(decision.extreme)
        legs = {each.key.force for each in decision.bounds if isinstance(each.place, CableLeg)}
        found: dict[frozenset[BoundKey], Furthest] = {}
        for bound in active if len(active) <= _MOST_LIMITS_WITH_RIVALS else ():
            others = [each for each in decision.bounds if each is not bound or each.kind == BoundKind.ONE_WAY]
            extreme = Region(self.setting.equilibrium, others).greatest({self.load.index: Decimal(way)})
            if not extreme.value.is_finite() or not _is_a_motion(
                keys := self._keys(extreme), governing, legs
            ):
                continue
            if self._gives_the_load(keys, decision, extreme, way):
                found[frozenset(keys)] = extreme
        return sorted(found.values(), key=lambda each: each.value)

    def _gives_the_load(
        self, keys: Sequence[BoundKey], decision: Decision, extreme: Furthest, way: int
    ) -> bool:
        """A contact that opens carries no friction, though dropping its limit would let it."""
        structure = self.setting.structure
        state = state_of(structure, keys, decision.bearings, extreme.forces)
        equilibrium = setting_for(replace(structure.problem, state=state), "auto").equilibrium
        is_fixed = equilibrium.holds and equilibrium.is_determinate(self.load)
        return (
            is_fixed
            and numeric.agree(equilibrium.value(self.load), way * extreme.value)
            and not acting_wrongly(equilibrium)
        )

    def _growth(self, decision: Decision) -> Iterator[Growth]:
        evaluate, ray = self.setting.equilibrium.wrenches.evaluate, decision.extreme.ray
        pairs: dict[tuple[BoundKind, str], list[Growth]] = {}
        for bound in (
            each for each in decision.bounds if each.lesser.multiples or each.kind == BoundKind.BELT
        ):
            lesser, greater = (
                value_at(side.row(evaluate), ray, ZERO) / abs(ray[self.load.index])
                for side in (bound.lesser, bound.greater)
            )
            growth = Growth(bound, float(lesser), float(evaluate(bound.factor) * greater))
            pairs.setdefault((bound.kind, bound.key.force), []).append(growth)
        return (max(pair, key=lambda each: each.lesser) for pair in pairs.values())


def _is_a_motion(keys: Sequence[BoundKey], governing: Sequence[BoundKey], legs: Collection[str]) -> bool:
    """That everything would let go, long after it has slipped, is no rival that a class would try."""
    rubbing = {key.force for key in governing if key.kind != BoundKind.ONE_WAY}
    opened = {key.force for key in keys if key.kind == BoundKind.ONE_WAY}
    lets_go = bool(rubbing) and (rubbing <= opened or not opened.isdisjoint(legs))
    return bool(keys) and set(keys) != set(governing) and not lets_go
