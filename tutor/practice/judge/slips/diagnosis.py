"""The fewest and likeliest slips that turn the right equation into the student's."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import combinations
from typing import TypeAlias

from tutor.mechanics.structure import Role
from tutor.practice.judge.comparing.agreement import (
    TOLERANCE,
    RightTerm,
    TermComparison,
    agree,
    close,
    unmatched,
)
from tutor.practice.judge.slips.alterations import EXACT, FITTED, Alteration, Diagnosis, SlipDetail
from tutor.practice.judge.slips.suspects import Suspects
from tutor.practice.judge.slips.whole_line import in_the_whole_line
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import SlipKind

_SCALED, _REVERSED, _PER_STRAY_TERM = 0.75, 0.04, 0.15
_AS_LIKELY, _AS_GOOD = 0.15, 0.035
_ADDED_UP = 0.004  # how near terms that match none singly must come to the others, not to do so by chance
_MOST_SCALES, _MOST_PAIRED, _MOST_TERMS = 14, 120, 40

_Explanation: TypeAlias = tuple[float, tuple[Alteration, ...]]
"""Slips that fit the line, after what they cost."""


def diagnose(
    comparison: TermComparison, subject: Subject, reversed_here: Collection[Variable], is_two_sided: bool
) -> Diagnosis | None:
    """`reversed_here` are the pin forces that were first drawn on another free body."""
    if (count := sum(map(len, comparison.written.values()))) > _MOST_TERMS:
        return None
    sample = subject.samples[comparison.sample]
    supports = (each for each in subject.structure.unknowns if each.role == Role.REACTION)
    reactions = [(each.owner, sample.forces[each.index]) for each in supports]
    explainer = _Explainer(comparison, Suspects(comparison, sample, reversed_here, reactions))
    found: list[Diagnosis] = []
    for scale in _scales(comparison):
        is_plain = comparison.is_plain(scale)
        # Terms on both sides show no positive direction; there, a load's sign is the less likely slip.
        cost = _REVERSED * ((scale < 0 and not is_two_sided) + 2 * (abs(scale) != 1)) if is_plain else _SCALED
        best = min((each.cost for each in found), default=9.0) + _AS_LIKELY
        if cost + EXACT - 0.1 < best and (faults := explainer.explain(scale, best - cost, is_plain)):
            found.append(Diagnosis(faults, cost + sum(fault.cost for fault in faults)))
    return _with_its_mirror(sorted(found, key=lambda each: each.cost), count == 2) if found else None


def _with_its_mirror(found: list[Diagnosis], is_of_two_terms: bool) -> Diagnosis:
    """Between two forces, a wrong sign cannot be laid to either for certain."""

    def is_a_sign(diagnosis: Diagnosis) -> bool:
        return [fault.mistake for fault in diagnosis.faults] in ([SlipKind.WRONG_SIGN], [SlipKind.THIRD_LAW])

    best = found[0]
    if is_of_two_terms and len(best.faults) == 2 and all(fault.shares for fault in best.faults):
        first, second = best.faults
        pairs = ((first, second), (second, first))
        faults = (
            replace(a, against=b.shares[0]) if a.mistake == SlipKind.WRONG_SIGN else a for a, b in pairs
        )
        return replace(best, faults=tuple(faults))
    for other in filter(is_a_sign, found[1:] if is_a_sign(best) else ()):
        if other.cost < best.cost + _AS_LIKELY and other.faults[0].about != best.faults[0].about:
            return replace(best, faults=(replace(best.faults[0], against=other.faults[0].shares[0]),))
    return best


def _scales(comparison: TermComparison) -> list[float]:
    ratios = list(comparison.scales())
    for group, terms in comparison.written.items():
        ratios += (
            t.value / p.value for t in terms[:4] for p in comparison.right.get(group, [])[:6] if p.value
        )
    scales: list[float] = []
    for ratio in ratios:
        scales += [
            each for each in (ratio, -ratio) if each and not any(close(each, s, 0.004) for s in scales)
        ]
    return scales[:_MOST_SCALES]


class _Explainer:
    def __init__(self, comparison: TermComparison, suspects: Suspects) -> None:
        self.comparison, self.suspects = comparison, suspects

    def explain(self, scale: float, budget: float, is_plain: bool) -> tuple[Alteration, ...]:
        faults = self._term_by_term(scale, budget, is_plain)
        is_settled = len(faults) == 1 and faults[0].is_exact and not faults[0].is_by_total
        whole = (
            None
            if is_settled or not is_plain
            else in_the_whole_line(self.comparison, self.suspects.sample, scale)
        )
        return faults if whole is None else (whole,)

    def _term_by_term(self, scale: float, budget: float, is_plain: bool) -> tuple[Alteration, ...]:
        comparison = self.comparison
        off = [group for group in comparison.groups if not comparison.agrees(group, scale)]
        if not 1 <= len(off) <= 2 or len(off) * (EXACT - 0.1) > budget:
            return ()
        faults: list[Alteration] = []
        for group in off:
            found = self._of_group(group, scale, may_be_two=len(off) == 1 and budget > 2 * EXACT)
            if not found:
                return ()
            faults += found
        sound = sum(
            len(mine) - len(unmatched(mine, comparison.right.get(group, []), TOLERANCE)[0])
            if group in off
            else 1
            for group in comparison.written
            if (mine := comparison.mine(group, scale))
        )
        # An explanation must rest on enough right terms not to fit just any line.
        needed = sum(0.5 if f.shows_size else not f.is_exact for f in faults) + (not is_plain) * len(faults)
        is_lone_extra = is_plain and [fault.mistake for fault in faults] == [SlipKind.EXTRA_FORCE]
        return tuple(faults) if sound >= needed or is_lone_extra else ()

    def _of_group(self, group: Variable | None, scale: float, may_be_two: bool) -> Sequence[Alteration]:
        mine, right = self.comparison.mine(group, scale), self.comparison.right.get(group, [])
        if group is not None and not right:
            return [Alteration(SlipKind.EXTRA_FORCE, EXACT, variable=group)]
        gap = sum(mine) - sum(piece.value for piece in right)
        room = TOLERANCE * 2 * sum(map(abs, mine)) + self.comparison.leeway.get(group, 0.0) + 1e-9 * abs(gap)
        changes = [
            (f, sum(f.values) - sum(p.value for p in right if p.share in f.shares))
            for f in self.suspects.of_group(group, scale)
        ]
        fits = self._fitting(
            group, mine, [(f,) for f, change in changes if change and abs(change - gap) <= room]
        )
        if may_be_two and not any(cost < 2 * EXACT for cost, _ in fits):
            fits += filter(_leaves_no_stray, self._fitting(group, mine, _pairs_closing(changes, gap, room)))
        return _likeliest(fits) if fits else ()

    def _fitting(
        self, group: Variable | None, mine: list[float], trials: Sequence[tuple[Alteration, ...]]
    ) -> list[_Explanation]:
        fits = []
        for faults in trials:
            changed = [
                p
                for p in self.comparison.right.get(group, [])
                if not any(p.share in f.shares for f in faults)
            ]
            changed += (RightTerm(value, None) for fault in faults for value in fault.values)
            if agree(mine, changed, self.comparison.leeway.get(group, 0.0)):
                spare, left = unmatched(mine, changed, TOLERANCE)
                if spare and not self._is_credible(group, faults, mine, spare, left):
                    continue
                strays = min(len(spare) + len(left), 4)
                is_merged = group is None and 0 < len(spare) <= len(left) > 1
                if is_merged and not all(_is_written(fault, mine) for fault in faults):
                    faults = tuple(replace(fault, is_by_total=True) for fault in faults)
                fits.append((sum(fault.cost for fault in faults) + _PER_STRAY_TERM * strays, faults))
        return fits

    def _is_credible(
        self,
        group: Variable | None,
        faults: Sequence[Alteration],
        mine: list[float],
        spare: list[float],
        left: list[RightTerm],
    ) -> bool:
        """Of slips after which the `spare` terms agree with those `left` only when each lot is added up."""
        if any(fault.mistake == SlipKind.EXTRA_FORCE and fault.about is None for fault in faults):
            return False
        if len(mine) == 1:
            return True
        if any(close(-value, piece.value, _ADDED_UP) for value in spare for piece in left):
            return False  # that is the term itself, with the other sign
        terms = [t for t, value in zip(self.comparison.written[group], mine, strict=True) if value in spare]
        is_hidden = any(
            piece.value in f.values for f in faults if f.mistake == SlipKind.MISSING_ARM for piece in left
        )
        if is_hidden and all(len(term.typed) > (group is None) for term in terms):
            return False
        gap = abs(sum(spare) - sum(piece.value for piece in left))
        return gap <= _ADDED_UP * sum(map(abs, spare)) + self.comparison.leeway.get(group, 0.0)


def _is_written(fault: Alteration, mine: list[float]) -> bool:
    """Whether the terms that a usual slip would give stand in the line by themselves."""
    has_terms = fault.is_exact and bool(fault.values)
    return has_terms and all(any(close(each, value) for each in mine) for value in fault.values)


def _pairs_closing(
    changes: list[tuple[Alteration, float]], gap: float, room: float
) -> list[tuple[Alteration, ...]]:
    """Two slips, in different forces, whose changes add up to the gap."""
    pairs: list[tuple[Alteration, ...]] = [
        (first, second)
        for (first, one), (second, other) in combinations(changes[:_MOST_PAIRED], 2)
        if abs(one + other - gap) <= room and one and other and set(first.shares).isdisjoint(second.shares)
        if not _is_a_guess(first, second)
    ]
    return pairs[:_MOST_PAIRED]


def _is_a_guess(*faults: Alteration) -> bool:
    """One load left out, and any number at all for another: that would fit every total."""
    is_fitted = any(
        not (f.is_exact or f.shows_size) and f.shares and not f.shares[0].variable for f in faults
    )
    return is_fitted and any(not fault.values for fault in faults)


def _leaves_no_stray(explanation: _Explanation) -> bool:
    """Two slips in a total that was added up beforehand would be a guess."""
    cost, faults = explanation
    return cost <= sum(fault.cost for fault in faults) + 1e-9


def _likeliest(fits: list[_Explanation]) -> Sequence[Alteration]:
    """A lone slip comes with the other forces, and the other slips, that fit as well."""
    cost, faults = min(fits, key=lambda fit: fit[0])
    if len(faults) > 1:
        return faults
    (best,) = faults
    tied = (f for c, (f, *more) in fits if not more and abs(c - cost) < 1e-9 and f.mistake == best.mistake)
    alike = {f.about: f.shares[0] for f in tied if f.shares and f.about != best.about}
    rivals = _rivals(fits, best, cost, alike)
    cost = min(cost, FITTED - 0.21) if best.is_exact else cost
    if best.is_by_total and (any(kind != best.mistake for kind, _ in rivals) or not best.is_exact):
        return [Alteration(SlipKind.OTHER, cost, detail=SlipDetail.TOTAL, is_by_total=True)]
    return [replace(best, cost=cost, alike=tuple(alike.values()), rivals=tuple(rivals.values())[:2])]


def _rivals(
    fits: list[_Explanation], best: Alteration, cost: float, alike: Collection[str | None]
) -> dict[tuple[SlipKind, str | None], Alteration]:
    """Where only a total speaks, every usual slip that gives it is as good as the likeliest."""
    lone = (f for c, (f, *more) in fits if not more and (c < cost + _AS_GOOD or best.is_by_total))
    rivals = {(fault.mistake, fault.about): fault for fault in lone if fault.is_exact and fault.shares}
    return {
        (mistake, about): fault
        for (mistake, about), fault in rivals.items()
        if mistake != best.mistake or about not in (best.about, *alike)
    }
