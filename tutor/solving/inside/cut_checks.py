"""The check of a page that cuts: sums on the other side of one cut, and on the structure if there is room."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from tutor.base import numeric, vectors
from tutor.base.frozen import frozen
from tutor.base.linear import Row
from tutor.base.vectors import Vector
from tutor.mechanics.inside.loaded_member import CutPlace
from tutor.mechanics.inside.member_walk import Effect, Hand, WalkStation
from tutor.planning.closing.carried_slips import CarriedSlips, Slip
from tutor.planning.closing.checks import MOST_LINES, plan_check, slips_to_catch
from tutor.planning.route import Move, Route
from tutor.planning.strategy import plan
from tutor.solving.inside.cut_plan import FEW_FORCES, CutPlan, PlannedCut

_CUTS_TRIED = 3


class FarSum(NamedTuple):
    """Along the member, across it, or of moments: about the cut, unless there is a `centre`."""

    effect: Effect
    centre: WalkStation | None = None


@frozen(eq=False)
class FarSide:
    """The `sums` on the other side of a cut that was `worked`. They test its `effects`."""

    worked: PlannedCut
    cut: CutPlace
    sums: tuple[FarSum, ...]
    effects: frozenset[Effect]

    @property
    def hand(self) -> Hand:
        return self.worked.hand.other


@frozen(eq=False)
class CutCheck:
    """`moves` check the structure, or find what the far side needs. `caught` are of the main route."""

    moves: tuple[Move, ...] = ()
    far_side: FarSide | None = None
    caught: frozenset[Slip] = frozenset()

    @property
    def lines(self) -> int:
        return sum(len(move.options) for move in self.moves) + len(
            self.far_side.sums if self.far_side else ()
        )

    def tests(self, cut: PlannedCut) -> frozenset[Effect]:
        return self.far_side.effects if self.far_side and self.far_side.worked is cut else frozenset()


class CutCheckChooser:
    def __init__(self, cuts: CutPlan, route: Route, targets: Collection[int]) -> None:
        self.cuts, self.route, self.targets = cuts, route, targets
        self.catalogue, self.slips = cuts.setting.catalogue, CarriedSlips(route.moves)
        self.to_catch = slips_to_catch(self.catalogue, route, cuts.targets)
        # The area under V takes a line too.
        self.most = MOST_LINES[2] - any(map(cuts.is_checked_by_area, cuts.whole))
        self._helpers: dict[frozenset[int], list[Move]] = {}

    def best(self) -> CutCheck:
        """Within the limit on lines, unless nothing at all could be checked within it."""
        found: list[CutCheck] = []
        for worked, cut, effects in sorted(self._far_sides(), key=self._rank)[:_CUTS_TRIED]:
            found += map(self._alone, self._choices(worked, cut, effects))
            if any(each.lines <= self.most for each in found):
                break
        short = sorted((each for each in found if each.lines <= self.most), key=self._score)
        if not short:
            moves = plan_check(self.catalogue, self.route, self.cuts.targets, self.most)
            if moves or not found:
                return CutCheck(tuple(moves), None, frozenset(self.slips.caught_in(moves)))
            return min(found, key=lambda each: (each.lines, self._score(each)))
        if short[0].caught >= self.to_catch:
            return short[0]
        of_each_length = {each.lines: each for each in reversed(short) if each.lines < self.most}
        longer = (self._with_the_structure(each) for each in of_each_length.values())
        return min([short[0], *(each for each in longer if each.lines <= self.most)], key=self._score)

    def _score(self, check: CutCheck) -> tuple[int, int, int, bool]:
        """Answers left untested, then other slips that would pass, then the work."""
        assert check.far_side is not None
        worked, missed = check.far_side.worked, self.to_catch - check.caught
        at_cut = set(worked.effects) - check.far_side.effects
        by_area = worked.cut.point is None and self.cuts.is_checked_by_area(worked.sides.member.name)
        answers = len(missed.intersection(self.targets)) + len(at_cut - {Effect.SHEAR} if by_area else at_cut)
        has_centre = any(each.centre for each in check.far_side.sums)
        return answers, len(missed) + len(at_cut), check.lines, has_centre

    def _far_sides(self) -> Iterator[tuple[PlannedCut, CutPlace, tuple[Effect, ...]]]:
        for each in self.cuts.cuts:
            cut = each.cut
            if effects := tuple(e for e in each.effects if each.sides.can_work(cut, each.hand.other, [e])):
                if cut.point is None:
                    cut = CutPlace(cut.stretch, (cut.stretch.start.distance + cut.stretch.end.distance) / 2)
                yield each, cut, effects

    def _rank(self, far_side: tuple[PlannedCut, CutPlace, tuple[Effect, ...]]) -> tuple[int, ...]:
        """One that tests the moment first, then the most answers at a point, then the least work."""
        worked, cut, effects = far_side
        sides, hand = worked.sides, worked.hand.other
        forces = sides.forces(cut, hand)
        helpers = len(sides.needs(worked.cut, hand, effects) - self.route.known)
        is_idle = not forces or (Effect.MOMENT in effects and not sides.is_bent(cut, hand))
        asked_there = len(effects) if cut.point else 0
        return Effect.MOMENT not in effects, is_idle, -asked_there, forces > FEW_FORCES, helpers, forces

    def _choices(self, worked: PlannedCut, cut: CutPlace, effects: tuple[Effect, ...]) -> Iterator[FarSide]:
        """Any of the sums, with one of moments where M was found.

        At a point, moments about the far end test several of N, V and M at once, and spare its reactions.
        """
        forces = [FarSum(effect) for effect in effects if effect != Effect.MOMENT]
        moments: list[tuple[FarSum, ...]] = [(FarSum(Effect.MOMENT),)] if Effect.MOMENT in effects else []
        sides, hand = worked.sides, worked.hand.other
        end = sides.member.breaks[0 if hand == Hand.BEFORE else -1]
        about_end = FarSum(Effect.MOMENT, end)
        if (
            cut.point not in (None, end.name)
            and _tested_by(worked, about_end) <= set(worked.effects)
            and sides.can_work(cut._replace(point=end.name), hand, [Effect.MOMENT])
        ):
            moments.append((about_end,))
        for last in moments or [()]:
            for count in range(not last, len(forces) + 1):
                for first in combinations(forces, count):
                    sums = (*first, *last)
                    tested = frozenset().union(*(_tested_by(worked, each) for each in sums))
                    yield FarSide(worked, cut, sums, tested)

    def _needs(self, far_side: FarSide) -> frozenset[int]:
        sides, cut = far_side.worked.sides, far_side.worked.cut
        return frozenset().union(
            *(
                sides.needs(cut._replace(point=centre.name) if centre else cut, far_side.hand, [effect])
                for effect, centre in far_side.sums
            )
        )

    def _found_after(self, closing: Sequence[Move], needs: frozenset[int]) -> list[Move]:
        so_far = Route(self.route.given, [*self.route.moves, *closing])
        written = set(so_far.moves)
        return [move for move in plan(self.catalogue, sorted(needs), so_far).moves if move not in written]

    def _alone(self, far_side: FarSide) -> CutCheck:
        needs = self._needs(far_side) - self.route.known
        if needs not in self._helpers:
            self._helpers[needs] = self._found_after((), needs) if needs else []
        return self._checked(far_side, self._helpers[needs])

    def _with_the_structure(self, check: CutCheck) -> CutCheck:
        assert check.far_side is not None
        room = self.most - check.lines
        closing = plan_check(self.catalogue, self.route, self.cuts.targets, room, check.caught)
        return self._checked(
            check.far_side, [*closing, *self._found_after(closing, self._needs(check.far_side))]
        )

    def _checked(self, far_side: FarSide, moves: list[Move]) -> CutCheck:
        rows = [self._row(far_side, each) for each in far_side.sums]
        return CutCheck(tuple(moves), far_side, frozenset(self.slips.caught_in(moves, rows)))

    def _row(self, far_side: FarSide, sum_: FarSum) -> Row:
        """With the same sum on the side that was worked, it makes that sum for the whole member."""
        leg, evaluate = far_side.cut.stretch.leg, self.cuts.setting.equilibrium.wrenches.evaluate
        centre: Vector = sum_.centre.at if sum_.centre else leg.place(far_side.cut.distance)
        (x, y), (across, up) = evaluate.vector(centre), evaluate.vector(leg.along)
        row = {}
        for unknown, wrench in far_side.worked.sides.totals.of_unknowns().items():
            fx, fy, moment = evaluate.vector(wrench)
            row[unknown.index] = {
                Effect.AXIAL: across * fx + up * fy,
                Effect.SHEAR: across * fy - up * fx,
                Effect.MOMENT: moment - x * fy + y * fx,
            }[sum_.effect]
        return {index: each for index, each in row.items() if not numeric.is_zero(each)}


def _tested_by(worked: PlannedCut, sum_: FarSum) -> set[Effect]:
    """Those of N, V and M that have a term in it."""
    if sum_.centre is None:
        return {sum_.effect}
    leg, evaluate = worked.cut.stretch.leg, worked.sides.member.geometry.evaluate
    arm = vectors.minus(evaluate.vector(sum_.centre.at), evaluate.vector(leg.place(worked.cut.distance)))
    along = evaluate.vector(leg.along)
    arms = {Effect.AXIAL: vectors.cross(arm, along)[0], Effect.SHEAR: vectors.dot(arm, along)}
    return {Effect.MOMENT, *(effect for effect, each in arms.items() if not numeric.is_zero(each))}


def untested_at_cuts(cuts: CutPlan, check: CutCheck) -> Iterator[tuple[PlannedCut, Effect]]:
    """Values at points, and curves of force, that neither the far side nor the area under V tests."""
    tested: dict[PlannedCut, frozenset[Effect]] = {}
    later = None
    for each in reversed(cuts.cuts):
        tested[each] = check.tests(each)
        if later is not None and later.is_chained:
            # A slip is carried on to the next piece; round a corner, into any of its sums.
            is_straight = later.cut.stretch.leg is each.cut.stretch.leg
            tested[each] |= tested[later] if is_straight else set(Effect)
        later = each
    for each in cuts.cuts:
        name, left = each.sides.member.name, [e for e in each.effects if e not in tested[each]]
        if each.cut.point is None and (name in cuts.in_areas or cuts.is_checked_by_area(name)):
            left = [effect for effect in left if effect == Effect.AXIAL and name not in cuts.in_areas]
        yield from ((each, effect) for effect in left)
