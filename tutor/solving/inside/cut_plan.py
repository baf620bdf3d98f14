"""Which cuts to make, which side of each to keep, and so which reactions have to be found first."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence

from tutor.base import numeric, vectors
from tutor.base.errors import refuse
from tutor.base.frozen import frozen
from tutor.mechanics.freebody import Action
from tutor.mechanics.inside.inside_names import Sought
from tutor.mechanics.inside.loaded_member import CutPlace, Stretch
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.mechanics.inside.running_totals import RunningTotals
from tutor.mechanics.inside.side_counts import SideCounts
from tutor.mechanics.naming.questions import Question
from tutor.planning import costs
from tutor.planning.route import Route
from tutor.planning.setting import Setting
from tutor.planning.strategy import plan
from tutor.solving.inside import inside_record as record
from tutor.solving.record.reasons import Reason

FEW_FORCES = 5  # more than this on a piece, and it starts from the last cut
_FOR_THE_USUAL_WAY = 2.5 * costs.EQUATION  # a class expects diagrams to be worked from the start


@frozen(eq=False)
class PlannedCut:
    sides: MemberSides
    cut: CutPlace
    hand: Hand
    effects: tuple[Effect, ...]
    reason: Reason | None = None

    @property
    def is_chained(self) -> bool:
        return isinstance(self.reason, record.StartsAtLastCut)


class MemberSides:
    """What each side of a cut through one member would take."""

    def __init__(self, setting: Setting, totals: RunningTotals) -> None:
        self.totals, self.member, self.equilibrium = totals, totals.member, setting.equilibrium
        member, zeros = self.member, setting.catalogue.zeros
        self._open = [(i, a) for i, actions in enumerate(member.acting) for a in actions if a.force.unknown]
        self._varied = [(each, unknowns) for each in member.spreads if (unknowns := member.unknowns_in(each))]
        self._along: dict[int, tuple[Effect, ...]] = {}
        self._terms, self._forces = SideCounts.of_terms(member, zeros), SideCounts.of_forces(member, zeros)

    def forces(self, cut: CutPlace, hand: Hand) -> int:
        """As terms of a sum."""
        return self._terms.on(cut, hand)

    def has_fewer(self, cut: CutPlace, hand: Hand) -> bool:
        """However a reader counts couples and the parts of a distributed load."""
        return all(each.on(cut, hand) < each.on(cut, hand.other) for each in (self._terms, self._forces))

    def needs(self, cut: CutPlace, hand: Hand, effects: Iterable[Effect]) -> set[int]:
        """The unknowns that have a term in these sums."""
        index, break_at = cut.stretch.index, self.member.break_at
        there = [action for i, action in self._open if (i <= index) == (hand == Hand.BEFORE)]
        found = [a.force.unknown for effect in effects for a in there if self._has_term(a, cut, effect)]
        for spread, unknowns in self._varied:
            if (
                break_at[spread.near.name] <= index
                if hand == Hand.BEFORE
                else break_at[spread.far.name] > index
            ):
                found += unknowns
        return {unknown.index for unknown in found if unknown is not None}

    def _has_term(self, action: Action, cut: CutPlace, effect: Effect) -> bool:
        if action.force.is_couple:
            return effect == Effect.MOMENT
        geometry, stretch = self.member.geometry, cut.stretch
        way, along = geometry.unit(action.force.direction.vector), geometry.unit(stretch.leg.along)
        if effect != Effect.MOMENT:
            part = vectors.dot(way, along) if effect == Effect.AXIAL else vectors.cross(way, along)[0]
            return not numeric.is_zero(part)
        at = geometry.evaluate.vector(action.at)
        centres = [cut.point] if cut.point else [stretch.start.name, stretch.end.name]
        return any(
            numeric.sign(vectors.cross(vectors.minus(at, geometry.places[c]), way)[0]) for c in centres
        )

    def is_bent(self, cut: CutPlace, hand: Hand) -> bool:
        """Whether anything on that side has a moment about the cut."""
        member, index = self.member, cut.stretch.index
        is_before = hand == Hand.BEFORE
        acting = member.acting[: index + 1] if is_before else member.acting[index + 1 :]
        stretches = member.stretches[: index + 1] if is_before else member.stretches[index:]
        return any(each.spreads for each in stretches) or any(
            self._has_term(action, cut, Effect.MOMENT) for actions in acting for action in actions
        )

    def can_work(self, cut: CutPlace, hand: Hand, effects: Iterable[Effect]) -> bool:
        unknowns = self.equilibrium.structure.unknowns
        return all(self.equilibrium.is_determinate(unknowns[i]) for i in self.needs(cut, hand, effects))

    def fixed(self, cut: CutPlace, effects: Iterable[Effect]) -> tuple[Effect, ...]:
        """Those that statics gives."""
        equilibrium, totals = self.equilibrium, self.totals

        def is_fixed(effect: Effect) -> bool:
            if any(self.can_work(cut, hand, [effect]) for hand in Hand):
                return True
            if cut.point is None:
                return totals.is_fixed(equilibrium, cut.stretch, effect)
            return equilibrium.combination(*totals.at(cut, effect)) is not None

        return tuple(filter(is_fixed, effects))

    def along(self, stretch: Stretch) -> tuple[Effect, ...]:
        """Those that statics gives all along a stretch."""
        if stretch.index not in self._along:
            self._along[stretch.index] = self.fixed(CutPlace(stretch, self.totals.x), Effect)
        return self._along[stretch.index]

    def grouped(
        self, cut: CutPlace, effects: tuple[Effect, ...]
    ) -> Iterator[tuple[tuple[Effect, ...], list[Hand]]]:
        """The effects with the hands that can give them: all together, if one hand gives them all."""
        together = any(self.can_work(cut, hand, effects) for hand in Hand)
        for group in [effects] * bool(effects) if together else [(each,) for each in effects]:
            if not (hands := [hand for hand in Hand if self.can_work(cut, hand, group)]):
                raise refuse(
                    f"the {group[0]} in {self.member.name} follows only from forces that statics cannot"
                    " find one by one, and such a cut is not worked",
                    fix="give a support's or a pin's forces along and across the member, or free one of them",
                )
            yield group, hands

    def idle(self) -> frozenset[Effect]:
        """Those that are zero all along because nothing acts that way: N, or in a straight link V and M."""
        if not self.member.bends:
            return frozenset([Effect.SHEAR, Effect.MOMENT])
        return frozenset([Effect.AXIAL] if all(map(self._has_no_axial, self.member.stretches)) else ())

    def _has_no_axial(self, stretch: Stretch) -> bool:
        geometry = self.member.geometry
        along = geometry.unit(stretch.leg.along)
        for spread in stretch.spreads:
            if numeric.sign(vectors.dot(geometry.unit(spread.load.direction.vector), along)):
                return False
        start = CutPlace(stretch, stretch.start.distance, stretch.start.name)
        value = self.equilibrium.combination(*self.totals.at(start, Effect.AXIAL))
        return value is not None and numeric.is_zero(value)


class CutPlan:
    """`targets` are what the main route must find; `arrange` then settles the cuts."""

    def __init__(
        self,
        setting: Setting,
        asked: Sequence[Question],
        start: Route,
        targets: Collection[int],
        by_areas: bool,
    ) -> None:
        self.setting, self.start, self.by_areas = setting, start, by_areas
        sought = [each.inside for each in asked if each.inside]
        self.sides = {t.member.name: MemberSides(setting, t) for t in dict.fromkeys(s.totals for s in sought)}
        self.whole = _whole_members(sought, by_areas)
        self.idle = {name: self.sides[name].idle() for name in self.whole}
        self.targets = set(targets)
        self.cuts: list[PlannedCut] = []
        self.in_areas = {name for name in self.whole if by_areas and self._suits_areas(name)}
        for name in self.whole:
            self.targets |= self._needs_all_along(name)
        at_points: dict[tuple[str, CutPlace], set[Effect]] = {}
        for each in sought:
            if each.cut is not None and not self._has_curve(each.member, each.cut.stretch, each.effect):
                at_points.setdefault((each.member, each.cut), set()).add(each.effect)
        for (name, cut), effects in at_points.items():
            self._plan_point(self.sides[name], cut, [effect for effect in Effect if effect in effects])

    def _has_curve(self, name: str, stretch: Stretch, effect: Effect) -> bool:
        """Statics may give a value at a point, such as at a hinge, and not the curve beside it."""
        sides = self.sides[name]
        return effect in self.whole.get(name, ()) and effect in sides.along(stretch)

    def _cost(self, needs: set[int]) -> float:
        return plan(self.setting.catalogue, sorted(self.targets | needs), self.start).cost

    def _plan_point(self, sides: MemberSides, cut: CutPlace, asked: list[Effect]) -> None:
        for effects, hands in sides.grouped(cut, sides.fixed(cut, asked)):
            needs = {hand: sides.needs(cut, hand, effects) for hand in hands}
            prices = {
                h: self._cost(needs[h]) + costs.TERM * len(effects) * sides.forces(cut, h) for h in hands
            }
            hand = min(hands, key=prices.__getitem__)
            self.targets |= needs[hand]
            self.cuts.append(PlannedCut(sides, cut, hand, effects, _why(sides, cut, hand, effects)))

    def _stretch_cuts(self, name: str) -> Iterator[tuple[CutPlace, tuple[Effect, ...], list[Hand]]]:
        sides = self.sides[name]
        for stretch in sides.member.stretches:
            cut = CutPlace(stretch, sides.totals.x)
            fixed = tuple(effect for effect in sides.along(stretch) if effect in self.whole[name])
            for effects, hands in sides.grouped(cut, fixed):
                yield cut, effects, hands

    def _suits_areas(self, name: str) -> bool:
        """A straight member, with every force on it that bends it known."""
        sides, effects = self.sides[name], [e for e in self.whole[name] if e != Effect.AXIAL]
        cuts = [CutPlace(sides.member.stretches[index], sides.totals.x) for index in (-1, 0)]
        is_known = all(sides.can_work(cut, hand, effects) for cut, hand in zip(cuts, Hand, strict=True))
        has_axial = [Effect.AXIAL in sides.along(s) for s in sides.member.stretches]
        is_whole = all(sides.can_work(cut, hand, Effect) for cut, hand in zip(cuts, Hand, strict=True))
        is_straight = len(sides.member.walk.legs) == 1 and sides.member.bends
        return is_straight and is_known and (is_whole or not any(has_axial))

    def _needs_all_along(self, name: str) -> set[int]:
        sides, cuts = self.sides[name], list(self._stretch_cuts(name))
        ways = {
            hand: set().union(*(sides.needs(cut, hand if hand in hs else hs[0], es) for cut, es, hs in cuts))
            for hand in Hand
        }
        before, after = ways.values()
        if name in self.in_areas:
            return before | after
        if not cuts or before <= self.targets or sides.forces(cuts[0][0], Hand.AFTER) > FEW_FORCES + 1:
            return before
        if after <= self.targets:
            return after
        return after if self._cost(after) + _FOR_THE_USUAL_WAY < self._cost(before) else before

    def arrange(self, route: Route) -> None:
        """Settles the cuts, with what the route has found."""
        self.cuts[:0] = [cut for name in self.whole for cut in self._along(name, route.known)]

    def is_checked_by_area(self, name: str) -> bool:
        """Whether V and M are found by cuts all along a member."""
        sides, both = self.sides[name], {Effect.SHEAR, Effect.MOMENT}
        is_cut = name not in self.in_areas and both <= set(self.whole.get(name, ())) and sides.member.bends
        return is_cut and all(both <= set(sides.along(each)) for each in sides.member.stretches)

    def _along(self, name: str, known: set[int]) -> Iterator[PlannedCut]:
        sides, last = self.sides[name], None
        for cut, asked, hands in self._stretch_cuts(name):
            effects = tuple(effect for effect in asked if effect not in self.idle[name])
            if not effects:
                continue
            ready = [hand for hand in hands if sides.needs(cut, hand, effects) <= known]
            follows = last is not None and (last.cut.stretch.index + 1, last.effects) == (
                cut.stretch.index,
                effects,
            )
            # Round a corner, each of the three depends on the others.
            is_whole = len(asked) == len(Effect) or len(sides.member.walk.legs) == 1
            may_chain = follows and is_whole and Hand.BEFORE in ready
            hand, reason = self._side(sides, cut, effects, ready, may_chain, bool(last and last.is_chained))
            yield (last := PlannedCut(sides, cut, hand, effects, reason))

    def _side(
        self,
        sides: MemberSides,
        cut: CutPlace,
        effects: tuple[Effect, ...],
        ready: list[Hand],
        may_chain: bool,
        is_chained: bool,
    ) -> tuple[Hand, Reason | None]:
        """The start, as a class would, unless the far side is much simpler or the start has grown long."""
        before, after = (sides.forces(cut, hand) for hand in Hand)
        by_areas, is_long = sides.member.name in self.in_areas, before > FEW_FORCES
        is_short = Hand.AFTER in ready and after <= FEW_FORCES and not is_chained and not by_areas
        if may_chain and (by_areas or (is_long and not is_short)):
            return Hand.BEFORE, record.StartsAtLastCut()
        hand = Hand.AFTER if is_short and (2 * after < before or is_long) else ready[0]
        return hand, _why(sides, cut, hand, effects) if hand == Hand.AFTER else None


def _whole_members(sought: Sequence[Sought], by_areas: bool) -> dict[str, tuple[Effect, ...]]:
    """The members whose functions are needed, and which of those."""
    wanted: dict[str, set[Effect]] = {}
    for each in sought:
        if by_areas:
            each.totals.member.require_placed_couples()
            wanted[each.member] = set(Effect)
        elif each.bound is not None:
            also = [Effect.SHEAR] if each.effect == Effect.MOMENT else []
            wanted.setdefault(each.member, set()).update([each.effect, *also])
    return {name: tuple(effect for effect in Effect if effect in wanted[name]) for name in wanted}


def _why(sides: MemberSides, cut: CutPlace, hand: Hand, effects: tuple[Effect, ...]) -> Reason | None:
    if not sides.can_work(cut, hand.other, effects):
        return record.OtherSideIndeterminate()
    if not sides.needs(cut, hand, effects) and sides.needs(cut, hand.other, effects):
        return record.NoReactionNeeded()
    return record.SideIsSimpler() if sides.has_fewer(cut, hand) else None
