"""The slips that could lie behind one group of a student's terms: those of one force, or the bare numbers."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import pairwise

from tutor.base import vectors
from tutor.mechanics.equations import SumKind
from tutor.mechanics.structure import Force, Role
from tutor.practice.judge.comparing.agreement import (
    TOLERANCE,
    RightTerm,
    TermComparison,
    close,
    unmatched,
)
from tutor.practice.judge.comparing.shares import Share
from tutor.practice.judge.reading.addends import Addend
from tutor.practice.judge.slips.alterations import EXACT, FITTED, UNNAMED, Alteration, SlipDetail
from tutor.practice.judge.slips.as_written import Pairing, paired, shows, size_of
from tutor.practice.judge.slips.usual_slips import as_mass, component_moments, resultant_of, variations
from tutor.practice.judge.slips.wrong_parts import wrong_parts
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.samples import LetterSample
from tutor.practice.judge.verdicts import SlipKind


class Suspects:
    """`reversed_here` are the pin forces that were first drawn on another free body, and `reactions`
    the true ones, each with its support.

    A new slip is one more case of `variations`, if it gives a definite value; else of `_fitted`.
    """

    def __init__(
        self,
        comparison: TermComparison,
        sample: LetterSample,
        reversed_here: Collection[Variable],
        reactions: Collection[tuple[str, float]],
    ) -> None:
        self.comparison, self.view, self.sample = comparison, comparison.view, sample
        self.reversed_here, self.reactions = reversed_here, reactions
        self._usual: dict[Variable | None, list[Alteration]] = {}

    def of_group(self, group: Variable | None, scale: float) -> list[Alteration]:
        """Those that give one definite value; then those that take theirs from the line."""
        if group not in self._usual:
            right = self.comparison.right.get(group, [])
            self._usual[group] = [*self._in_one_force(group, right), *self._in_several_alike(right)]
        pairing, mine = paired(self.comparison, group, scale, self.sample), self.comparison.mine(group, scale)
        faults = (*self._usual[group], *self._fitted(group, scale))
        return [fault for fault in faults if self._suits_the_terms(fault, pairing, mine)]

    def _suits_the_terms(self, fault: Alteration, pairing: Pairing, mine: list[float]) -> bool:
        """Whatever the total says, a term that is there is right, and a load that is named is not missing."""
        if fault.shares and pairing.there.issuperset(fault.shares):
            return False
        if fault.mistake == SlipKind.WRONG_UNITS or fault.detail == SlipDetail.UNIT:
            return any(close(each, value) for each in mine for value in fault.values)
        if fault.mistake == SlipKind.UNRESOLVED and len(fault.shares) == 1 and pairing.spare:
            factors = [self.sample.number(each.value) for each in fault.shares[0].action.slope.factors]
            parts = [factor for factor in factors if 0 < factor < 0.98]
            return not all(any(shows(term, part) for part in parts) for term in pairing.spare)
        is_left_out = not fault.values and fault.mistake in (SlipKind.MISSING_FORCE, SlipKind.MISSING_COUPLE)
        return not is_left_out or not pairing.spare or self._could_be_left_out(fault, pairing)

    def _could_be_left_out(self, fault: Alteration, pairing: Pairing) -> bool:
        others = [size_of(piece, self.sample) for piece in pairing.left if piece.share not in fault.shares]
        sizes = [size_of(piece, self.sample) for piece in pairing.left if piece.share in fault.shares]
        is_set_out = (
            len(pairing.spare) == 1
            and len(others) > 1
            and all(not t.name and len(t.typed) > 1 for t in pairing.spare)
        )
        if is_set_out and not all(any(shows(term, size) for term in pairing.spare) for size in others):
            return False  # the loads that it leaves standing are not in the line either
        return not any(
            term.name is None and len(term.typed) > 1 and shows(term, size)
            for term in pairing.spare
            for size in sizes
            if not any(close(size, other) and shows(term, other) for other in others)
        )

    def _in_one_force(self, group: Variable | None, right: list[RightTerm]) -> Iterator[Alteration]:
        typed = [abs(number) for term in self.comparison.written.get(group, ()) for number in term.typed]
        for share, factor in _shares_of(right).items():
            own = share.values[self.comparison.sample]
            has_size = any(close(n, self.sample.number(share.action.force.size)) for n in typed)
            for mistake, values, detail in variations(self.view, share, self.sample, own):
                if not (
                    mistake == SlipKind.WRONG_RESULTANT and has_size and self.view.sum.kind == SumKind.MOMENT
                ):
                    yield self._fault(mistake, (share,), [v * factor for v in values], detail)

    def _in_several_alike(self, right: list[RightTerm]) -> Iterator[Alteration]:
        """One slip made throughout: in every share of a force or load, or in every weight."""
        shares = _shares_of(right)
        families: dict[object, list[Share]] = {}
        for share in shares:
            families.setdefault(share.variable or share.about, []).append(share)
        for family in (tuple(each) for each in families.values() if len(each) > 1):
            yield self._fault(SlipKind.MISSING_FORCE, family, [], SlipDetail.ALL)
            yield self._fault(
                SlipKind.WRONG_SIGN, family, [-p.value for p in right if p.share in family], SlipDetail.ALL
            )
        equal: dict[object, list[Share]] = {}
        for share in (each for each in shares if each.variable is None):
            equal.setdefault(share.action.force.size, []).append(share)
        for family in (tuple(each) for each in equal.values() if 1 < len(each) < len(shares)):
            yield self._fault(SlipKind.MISSING_FORCE, family, [], SlipDetail.SEVERAL)
        ratios = {share: r for share in shares if (r := as_mass(self.view, share.action.force, self.sample))}
        for choice in (0, -1) if len(ratios) > 1 else ():
            masses = [p.value * ratios[p.share][choice] for p in right if p.share in ratios]
            yield self._fault(SlipKind.MASS_FOR_WEIGHT, tuple(ratios), masses, SlipDetail.SEVERAL)

    def _fitted(self, group: Variable | None, scale: float) -> Iterator[Alteration]:
        """The slips that take their value from a term of the student's that matches nothing."""
        mine, right = self.comparison.mine(group, scale), self.comparison.right.get(group, [])
        spare, left = unmatched(mine, right, TOLERANCE / 2)
        terms = [term for term in self.comparison.written.get(group, ()) if term.value / scale in spare][:4]
        yield from self._with_one_arm_wrong(left, mine, spare)
        if group is not None:
            yield from self._with_whole_arm_wrong(mine, right)
        # Of two loads with the same moment, either may be the one that has no term.
        lacking = [p for p in right if any(close(p.value, each.value, 1e-9) for each in left)]
        for term in terms:
            value = term.value / scale
            for piece in (each for each in lacking if (each.value > 0) == (value > 0)):
                yield from self._in_place_of(piece, group, term, value, is_only_stray=len(terms) == 1)
            for share, times in _shares_of(lacking).items():
                yield from wrong_parts(self.view, self.sample, share, times, term, value)
            if group is None:
                yield from self._for_a_whole_spread(lacking, term, value)
                yield from self._for_like_spreads(lacking, term, value)
                yield from self._with_another_reaction(lacking, term, value)
                yield self._extra(value, term.typed)

    def _for_a_whole_spread(
        self, lacking: list[RightTerm], term: Addend, value: float
    ) -> Iterator[Alteration]:
        """One term for the rectangle and the triangle of a distributed load together."""
        spreads: dict[object, dict[Share, float]] = {}
        for piece in lacking:
            if piece.share is not None and piece.share.action.force.role == Role.RESULTANT:
                spreads.setdefault(piece.share.action.force.source, {})[piece.share] = size_of(
                    piece, self.sample
                )
        for sizes in (each for each in spreads.values() if len(each) > 1):
            if self.view.sum.kind == SumKind.MOMENT and shows(term, sum(sizes.values())):
                yield Alteration(SlipKind.WRONG_ARM, FITTED - 0.1, tuple(sizes), (value,), shows_size=True)
            elif not any(shows(term, size) for size in sizes.values()):
                yield Alteration(SlipKind.WRONG_RESULTANT, FITTED + 0.2, tuple(sizes), (value,))

    def _for_like_spreads(self, lacking: list[RightTerm], term: Addend, value: float) -> Iterator[Alteration]:
        """One term for a uniform load that lies on several members, such as snow on both sides of a roof."""
        alike: dict[object, dict[Share, float]] = {}
        for share in _shares_of([piece for piece in lacking if piece.value * value > 0]):
            spread = resultant_of(self.view, share.action.force)
            if spread is not None and spread.shape == "rectangle":
                alike.setdefault(spread.intensity, {})[share] = self.sample.number(spread.size)
        for sizes in (each for each in alike.values() if len(each) > 1):
            shares, whole = tuple(sizes), abs(sum(sizes.values()))
            if self.view.sum.kind == SumKind.MOMENT:
                if shows(term, whole) and not any(shows(term, size) for size in sizes.values()):
                    yield Alteration(
                        SlipKind.WRONG_ARM, FITTED - 0.1, shares, (value,), SlipDetail.AS_ONE, shows_size=True
                    )
            elif not any(close(abs(value), abs(size)) for size in sizes.values()):
                yield Alteration(SlipKind.WRONG_RESULTANT, FITTED + 0.2, shares, (value,), SlipDetail.AS_ONE)

    def _with_another_reaction(
        self, lacking: list[RightTerm], term: Addend, value: float
    ) -> Iterator[Alteration]:
        for piece in lacking:
            if piece.share is None or piece.share.action.force.role != Role.REACTION:
                continue
            put_in = abs(value / piece.value * piece.times)
            others = (size for owner, size in self.reactions if owner != piece.share.action.force.owner)
            is_so = shows(term, put_in) and not shows(term, piece.times)
            if is_so and any(close(put_in, abs(size), 0.005) for size in others):
                yield Alteration(SlipKind.WRONG_REACTION, EXACT + 0.12, (piece.share,), (value,))

    def _with_whole_arm_wrong(self, mine: list[float], right: list[RightTerm]) -> Iterator[Alteration]:
        shares = tuple(_shares_of(right))
        is_one_force = len(shares) == 1 and not shares[0].action.force.is_couple
        turns_alike = sum(mine) * sum(piece.value for piece in right) > 0
        if self.view.sum.kind == SumKind.MOMENT and is_one_force and turns_alike:
            yield Alteration(SlipKind.WRONG_ARM, FITTED + 0.1, shares, tuple(mine))

    def _in_place_of(
        self, piece: RightTerm, group: Variable | None, term: Addend, value: float, is_only_stray: bool
    ) -> Iterator[Alteration]:
        """A stray `term`, worth `value`, taken as the student's try at a right one."""
        share, is_load = piece.share, group is None
        if share is None:
            return
        size = abs(piece.times) * self.sample.number(share.action.force.size)
        is_sized = not is_load or any(close(each, size) for each in self._sizes_in(term))
        mistake = self._name_of_slip(share, term, is_sized, is_load)
        cost = (
            UNNAMED
            if mistake in (SlipKind.OTHER, SlipKind.WRONG_RESULTANT)
            else FITTED + 0.15 * (not is_sized)
        )
        kept = [p.value for p in self.comparison.right[group] if p.share is share and p is not piece]
        shows_size = is_sized and is_load and mistake == SlipKind.WRONG_ARM
        detail = SlipDetail.UNSHOWN if mistake == SlipKind.WRONG_ARM and not is_sized else None
        yield Alteration(mistake, cost, (share,), (*kept, value), detail, shows_size=shows_size)
        if kept and is_only_stray:
            yield Alteration(mistake, cost + 0.01, (share,), (value,))

    def _name_of_slip(self, share: Share, term: Addend, is_sized: bool, is_load: bool) -> SlipKind:
        of_size = SlipKind.WRONG_RESULTANT if share.action.force.role == Role.RESULTANT else SlipKind.OTHER
        if self.view.sum.kind != SumKind.MOMENT:
            return of_size
        if share.action.force.is_couple:
            besides_its_size = term.typed[1:] if is_load else term.typed
            return SlipKind.COUPLE_WITH_ARM if is_sized and besides_its_size else SlipKind.OTHER
        arm = share.terms[0].arm if not is_sized and len(share.terms) == 1 else None
        has_its_arm = arm is not None and any(
            close(abs(each), self.sample.number(arm)) for each in term.typed
        )
        return of_size if has_its_arm else SlipKind.WRONG_ARM

    def _sizes_in(self, term: Addend) -> list[float]:
        """The numbers in a term, where the 2 of 2P belongs to the P."""
        letters = [self.sample.number(each.symbol) for each in self.view.structure.problem.letters]
        sizes: list[float] = []
        for before, number in pairwise((0.5, *term.typed)):
            has_multiple = number in letters and before not in letters and before == round(before)
            sizes.append(abs(number * before if has_multiple else number))
        return sizes

    def _fault(
        self, mistake: SlipKind, shares: tuple[Share, ...], values: list[float], detail: SlipDetail | None
    ) -> Alteration:
        cost = EXACT + 0.01 * bool(detail) + 0.02 * (mistake == SlipKind.WRONG_RESULTANT)
        cost += 0.08 * (mistake == SlipKind.WRONG_UNITS or detail in (SlipDetail.TIMES_G, SlipDetail.UNIT))
        if mistake == SlipKind.WRONG_SIGN and shares[0].variable in self.reversed_here:
            mistake, cost = SlipKind.THIRD_LAW, cost - 0.08
        elif mistake == SlipKind.WRONG_SIGN and shares[0].variable is None:
            cost += 0.01
        return Alteration(mistake, cost, shares, tuple(values), detail)

    def _with_one_arm_wrong(
        self, left: list[RightTerm], mine: list[float], spare: list[float]
    ) -> Iterator[Alteration]:
        """An inclined force whose two components are both there, and one of them right."""
        for share, times in _shares_of(left).items():
            parts = [times * each for each in component_moments(self.view, share, self.sample)]
            for kept, other in (parts, parts[::-1]) if len(parts) == 2 else ():
                if any(close(each, kept) for each in mine):
                    for value in (each for each in spare[:6] if (each > 0) == (other > 0)):
                        yield Alteration(SlipKind.WRONG_ARM, FITTED - 0.1, (share,), (kept, value))

    def _extra(self, value: float, typed: tuple[float, ...]) -> Alteration:
        """A number too many: the load that it looks like, among those with no part in this sum."""
        acting = {share.action.force.source for share in self.view.shares if share.terms}
        idle = [share.action.force for share in self.view.shares if not share.terms]
        elsewhere = (force for force in self.view.structure.forces if force.source not in acting)
        sized = [
            force
            for force in (*idle, *elsewhere)
            if force.unknown is None
            and any(close(abs(n), self.sample.number(force.size)) for n in (value, *typed))
        ]
        if not sized:
            return Alteration(SlipKind.EXTRA_FORCE, UNNAMED + 0.1, values=(value,))
        best = min(sized, key=lambda force: not close(abs(value), self._would_be(force)))
        return Alteration(SlipKind.EXTRA_FORCE, EXACT + 0.1, values=(value,), load=best)

    def _would_be(self, force: Force) -> float:
        """The size of a plane force's moment, were it on the free body."""
        number, centre = self.sample.number, self.view.sum.centre
        if len(centre) != 2 or force.is_couple:
            return 0.0
        slope = self.view.structure.geometry.slope(force.direction)
        reach = [number(each) for each in vectors.minus(force.on.at, centre)]
        (arm,) = vectors.cross(reach, [number(slope.component(axis)) for axis in (0, 1)])
        return abs(number(force.size) * arm)


def _shares_of(pieces: list[RightTerm]) -> dict[Share, float]:
    """Each with the value that was put in for its force."""
    return {piece.share: piece.times for piece in pieces if piece.share is not None}
