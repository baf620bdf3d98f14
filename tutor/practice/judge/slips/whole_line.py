"""One slip that shows in several terms at once. Each must give the line term by term, not just in total."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from itertools import combinations

from tutor.mechanics.equations import SumKind
from tutor.practice.judge.comparing.agreement import TOLERANCE, TermComparison, close, unmatched
from tutor.practice.judge.comparing.shares import Share
from tutor.practice.judge.slips.alterations import EXACT, Alteration, SlipDetail
from tutor.practice.judge.slips.as_written import paired, shows
from tutor.practice.judge.slips.usual_slips import variations
from tutor.practice.judge.truth.samples import LetterSample
from tutor.practice.judge.verdicts import SlipKind

_COST = EXACT + 0.1
_MOST_SHARES = 14


def _several_left_out(comparison: TermComparison, sample: LetterSample, scale: float) -> Iterator[Alteration]:
    """Two that stand apart, such as two unknowns, are left to be named as two slips."""
    pairings = [
        paired(comparison, group, scale, sample)
        for group in comparison.groups
        if not comparison.agrees(group, scale)
    ]
    left = dict.fromkeys(piece.share for each in pairings for piece in each.left if piece.share is not None)
    is_all_sound = comparison.written and not any(each.spare for each in pairings)
    is_wholly = all(
        sum(p.share is share for each in pairings for p in each.left) == len(share.terms) for share in left
    )
    if is_all_sound and is_wholly and len({share.about for share in left}) > max(1, min(len(pairings), 2)):
        shares = sorted(left, key=lambda share: share.action.force.is_couple)
        kind = SlipKind.MISSING_COUPLE if shares[0].action.force.is_couple else SlipKind.MISSING_FORCE
        yield Alteration(kind, _COST, tuple(shares), detail=SlipDetail.SEVERAL)


def _arms_swapped(comparison: TermComparison, sample: LetterSample, scale: float) -> Iterator[Alteration]:
    if comparison.view.sum.kind != SumKind.MOMENT:
        return
    single = [share for share in comparison.view.shares if len(share.terms) == 1][:_MOST_SHARES]
    arms = {share: sample.number(arm) for share in single if (arm := share.terms[0].arm) is not None}
    terms = [term for each in comparison.written.values() for term in each]
    written = [share for share, arm in arms.items() if any(shows(term, arm) for term in terms)]
    for first, second in combinations(written, 2):
        ratio = arms[second] / arms[first]
        if not close(ratio, 1) and _gives(comparison, scale, {first: ratio, second: 1 / ratio}):
            yield Alteration(SlipKind.WRONG_ARM, _COST, (first, second), detail=SlipDetail.SWAPPED)


def _in_every_slope(comparison: TermComparison, sample: LetterSample, scale: float) -> Iterator[Alteration]:
    inclined = [s for s in comparison.view.shares if len(s.terms) == 1 and s.action.slope.axis is None]
    for kind in (SlipKind.SWAPPED_SIN_COS, SlipKind.UNRESOLVED) if 2 < len(inclined) <= _MOST_SHARES else ():
        ratios = {}
        for share in inclined:
            own = share.values[comparison.sample]
            slips = (each for each in variations(comparison.view, share, sample, own) if each.mistake == kind)
            if own[0] and (slip := next(slips, None)) is not None:
                ratios[share] = sum(slip.values) / own[0]
        if ratios and _gives(comparison, scale, ratios):
            yield Alteration(kind, _COST, tuple(ratios), detail=SlipDetail.SEVERAL)


_SLIPS: tuple[Callable[[TermComparison, LetterSample, float], Iterator[Alteration]], ...] = (
    _several_left_out,
    _arms_swapped,
    _in_every_slope,
)


def in_the_whole_line(comparison: TermComparison, sample: LetterSample, scale: float) -> Alteration | None:
    return next((fault for slips in _SLIPS for fault in slips(comparison, sample, scale)), None)


def _gives(comparison: TermComparison, scale: float, ratios: Mapping[Share, float]) -> bool:
    """Whether the line is the sum with these forces' terms so multiplied."""
    for group in comparison.groups:
        right = [
            piece._replace(value=piece.value * ratios.get(piece.share, 1.0)) if piece.share else piece
            for piece in comparison.right.get(group, ())
        ]
        is_touched = any(piece.share in ratios for piece in right)
        if any(unmatched(comparison.mine(group, scale), right, TOLERANCE)) and (
            is_touched or not comparison.agrees(group, scale)
        ):
            return False
    return True
