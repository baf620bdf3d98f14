"""The answer names for what is inside a member, and what each is in terms of the structure's unknowns."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from enum import StrEnum
from functools import cached_property

from sympy import Expr, S

from tutor.base import numeric
from tutor.base.errors import refuse, suggestion
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.base.units import Dimension
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.inside.loaded_member import CutPlace, LoadedMember
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.mechanics.inside.running_totals import RunningTotals
from tutor.mechanics.structure import Structure, Unknown
from tutor.problem.model import MemberKind, Mention

_NAME = re.compile(
    r"(?:(?P<of>.+)\.)?(?:(?P<all>diagrams?)|(?P<effect>axial|shear|moment)(?P<rest>(?:\.\w+)*))",
    re.IGNORECASE,
)


class Bounds(StrEnum):
    """The greatest or the least signed value along a member."""

    MAX = "max"
    MIN = "min"

    @property
    def sign(self) -> int:
        return 1 if self == Bounds.MAX else -1


@frozen(eq=False)
class Sought:
    """N, V or M at a `cut`; or its `bound` along the member, or with `is_place` where that is."""

    name: str
    totals: RunningTotals
    effect: Effect
    cut: CutPlace | None = None
    hand: Hand | None = None  # where the name says on which side of its point
    bound: Bounds | None = None
    is_place: bool = False
    with_diagrams: bool = False

    @property
    def member(self) -> str:
        return self.totals.member.name

    @property
    def dimension(self) -> Dimension:
        return "length" if self.is_place else self.effect.dimension

    @property
    def has_sense(self) -> bool:
        """N at a point is stated as a tension or a compression; a greatest or least value keeps its sign."""
        return self.effect == Effect.AXIAL and self.cut is not None

    @property
    def is_detail(self) -> bool:
        """Of the many names that come with diagrams, all but the greatest and least shear and moment."""
        return self.with_diagrams and (self.bound is None or self.is_place or self.effect == Effect.AXIAL)

    def linear(self) -> tuple[dict[Unknown, Expr], Expr]:
        """Multiples of unknowns, and a constant. A bound has no such form."""
        return ({}, S.Zero) if self.cut is None else self.totals.at(self.cut, self.effect)

    def number(self, equilibrium: Equilibrium) -> Decimal | None:
        """Of a bound; None if statics does not give the whole of its function."""
        assert self.bound is not None
        found = self.totals.greatest(equilibrium, self.effect, self.bound.sign)
        return None if found is None else found[not self.is_place]


class InsideNames:
    """`spelled` gives the member that a text names. With an `equilibrium`, a jump of zero is no jump."""

    def __init__(
        self, structure: Structure, spelled: Callable[[str], str | None], equilibrium: Equilibrium | None
    ) -> None:
        self.structure, self.spelled, self.equilibrium = structure, spelled, equilibrium
        self._totals: dict[str, RunningTotals] = {}

    @precise
    def named(self, mention: Mention) -> list[Sought] | None:
        """None if the name is of another kind."""
        head, _, on = (piece.strip() for piece in mention.text.partition("@"))
        if (parts := _NAME.fullmatch(head)) is None or not (parts["all"] or parts["of"]):
            return None
        if parts["all"]:
            members = [self._member(parts["of"], mention)] if parts["of"] else self._bending(mention)
            return [each for name in members for each in self._all_of(self._of(name, mention))]
        effect, rest = Effect(parts["effect"].lower()), parts["rest"].lower().split(".")[1:]
        if rest in (["max"], ["min"], ["max", "at"], ["min", "at"]):
            totals = self._of(self._member(parts["of"], mention), mention)
            return [self._bound(totals, effect, Bounds(rest[0]), len(rest) > 1)]
        if rest not in ([], ["before"], ["after"]):
            fix = suggestion(".".join(rest), ["before", "after", "max", "min", "max.at", "min.at"])
            raise refuse(f"there is no answer named '{mention.text}'", mention.where, fix)
        totals = self._of(self._through(parts["of"], on, mention), mention)
        hand = Hand(rest[0]) if rest else None
        if hand and parts["of"] == totals.member.breaks[-(hand == Hand.AFTER)].name:
            message = f"there is nothing of {totals.member.name} {hand} {parts['of']}"
            raise refuse(message, mention.where, f"leave out '.{hand}'")
        if hand or not self._jumps(totals, parts["of"], effect):
            return [self._at(totals, parts["of"], effect, hand, bool(on))]
        return [self._at(totals, parts["of"], effect, each, bool(on)) for each in Hand]

    def _of(self, member: str, mention: Mention) -> RunningTotals:
        if member not in self._totals:
            self._totals[member] = RunningTotals(LoadedMember(self.structure, member, mention.where))
        return self._totals[member]

    def _member(self, text: str, mention: Mention) -> str:
        if (member := self.spelled(text)) is None:
            raise refuse(
                f"there is no member '{text}'", mention.where, suggestion(text, self.structure.members)
            )
        return member

    def _bending(self, mention: Mention) -> list[str]:
        structure = self.structure
        long = [m for m in structure.problem.members if len(m.points) > 1 and m.kind == MemberKind.BAR]
        rigid = [m for m in long if m.name not in structure.two_force or len(m.points) > 2]
        if found := [m.name for m in rigid if self._of(m.name, mention).member.bends]:
            return found
        if len(long) == 1 or (long and self.equilibrium is not None and not self.equilibrium.holds):
            return [long[0].name]  # that it is not loaded, or not held, is then the answer
        fix = f"for its axial force, ask for {long[0].name}.diagrams" if long else ""
        raise refuse("no member bends, so there are no diagrams", mention.where, fix)

    def _passing(self, point: str) -> list[str]:
        return [m.name for m in self.structure.problem.members if point in m.points or point == m.cg]

    def _through(self, point: str, on: str, mention: Mention) -> str:
        if point not in self.structure.problem.points:
            fix = suggestion(point, self.structure.problem.points)
            if (member := self.spelled(point)) is not None:
                fix = f"name one of its points, or ask for {member}.moment.max or {member}.diagrams"
            raise refuse(f"there is no point '{point}'", mention.where, fix)
        here = self._passing(point)
        if on and (member := self._member(on, mention)) not in here:
            fix = f"list {point} among the member's points, in its place"
            raise refuse(f"{point} is not a point of {member}", mention.where, fix)
        if not here:
            raise refuse(f"{point} is on no member", mention.where, "list it among a member's points")
        if not on and len(here) > 1:
            fix = f"say which, as {mention.text}@{here[0]}"
            raise refuse(f"{len(here)} members pass through {point}", mention.where, fix)
        return self._member(on, mention) if on else here[0]

    def _jumps(self, totals: RunningTotals, point: str, effect: Effect) -> bool:
        member = totals.member
        if point not in member.break_at or member.is_end(point):
            return False
        (before, first), (after, last) = (totals.at(member.cut_at(point, hand), effect) for hand in Hand)
        step = {u: after.get(u, S.Zero) - before.get(u, S.Zero) for u in {**before, **after}}
        if self.equilibrium is None or not self.equilibrium.holds:
            return any(map(member.geometry.evaluate.sign, (*step.values(), last - first)))
        jump = self.equilibrium.combination(step, last - first)
        return jump is None or not numeric.is_zero(jump)

    def _at(self, totals: RunningTotals, point: str, effect: Effect, hand: Hand | None, on: bool) -> Sought:
        member = totals.member
        if effect == Effect.MOMENT and not member.is_end(point):
            member.require_placed_couples()
        name = f"{point}.{effect}" + (f".{hand}" if hand else "") + (f"@{member.name}" if on else "")
        return Sought(name, totals, effect, self._cut(totals, point, effect, hand), hand)

    def _cut(self, totals: RunningTotals, point: str, effect: Effect, hand: Hand | None) -> CutPlace:
        """Where it does not jump, it is taken on a side along which statics gives it."""
        cut, equilibrium = totals.member.cut_at(point, hand or Hand.BEFORE), self.equilibrium
        if equilibrium is None or self._is_determinate or totals.is_fixed(equilibrium, cut.stretch, effect):
            return cut
        other = totals.member.cut_at(point, (hand or Hand.BEFORE).other)
        is_better = not self._jumps(totals, point, effect) and totals.is_fixed(
            equilibrium, other.stretch, effect
        )
        return other if is_better else cut

    @cached_property
    def _is_determinate(self) -> bool:
        return self.equilibrium is not None and all(
            map(self.equilibrium.is_determinate, self.structure.unknowns)
        )

    def _bound(self, totals: RunningTotals, effect: Effect, bound: Bounds, is_place: bool) -> Sought:
        if effect == Effect.MOMENT:
            totals.member.require_placed_couples()
        name = f"{totals.member.name}.{effect}.{bound}" + (".at" if is_place else "")
        return Sought(name, totals, effect, bound=bound, is_place=is_place)

    def _all_of(self, totals: RunningTotals) -> Iterator[Sought]:
        member, found = totals.member, list[Sought]()
        for point in member.walk.order:
            is_shared = len(self._passing(point)) > 1
            for effect in Effect:
                hands: list[Hand | None] = [] if self._jumps(totals, point, effect) else [None]
                hands += () if member.is_end(point) else Hand
                found += (self._at(totals, point, effect, hand, is_shared) for hand in hands)
        found += (
            self._bound(totals, e, b, is_place) for e in Effect for b in Bounds for is_place in (False, True)
        )
        return (replace(each, with_diagrams=True) for each in found)
