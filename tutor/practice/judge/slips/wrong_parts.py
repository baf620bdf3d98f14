"""A force with the right size and arm, but a wrong fraction of it: which slip does the fraction show?"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

from tutor.base.frozen import frozen
from tutor.mechanics.equations import SumKind
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.comparing.resolutions import Resolved, ways_to_resolve
from tutor.practice.judge.comparing.shares import Share, SumView
from tutor.practice.judge.reading.addends import Addend
from tutor.practice.judge.slips.alterations import EXACT, Alteration, SlipDetail
from tutor.practice.judge.slips.as_written import shows
from tutor.practice.judge.truth.samples import LetterSample
from tutor.practice.judge.verdicts import SlipKind

_SHOWN, _LIKELY = EXACT + 0.12, EXACT + 0.25
_SAME_ANGLE = 0.6  # degrees
_MOST_SLOPES = 60


@frozen
class _Try:
    """`taken` is the fraction that the student's `term` has, for the right one of `piece`."""

    view: SumView
    sample: LetterSample
    share: Share
    piece: Resolved
    term: Addend
    taken: float
    has_its_sign: bool

    @property
    def angles(self) -> tuple[float, float]:
        """Those whose cosine and whose sine are right."""
        angle = math.degrees(math.acos(min(self.piece.factor, 1.0)))
        return angle, 90 - angle


_Found = tuple[SlipKind, SlipDetail | None, float] | None


def _of_another_angle(tried: _Try) -> _Found:
    for angle in tried.term.angles:
        acute = math.degrees(math.acos(abs(math.cos(math.radians(angle)))))
        sine, cosine = math.sin(math.radians(acute)), math.cos(math.radians(acute))
        is_its_own = any(abs(acute - each) <= _SAME_ANGLE for each in tried.angles)
        if not is_its_own and any(
            close(tried.taken, each) for each in (sine, cosine, sine / (cosine or 1e-9))
        ):
            return SlipKind.WRONG_ANGLE, None, _SHOWN
    return None


def _of_the_wrong_sides(tried: _Try) -> _Found:
    own, other = tried.piece.factor, math.sin(math.radians(tried.angles[0]))
    if other < 1e-6:
        return None
    for ratio, detail in (
        (1 / own, SlipDetail.TURNED_OVER),
        (own / other, SlipDetail.TAN),
        (other / own, SlipDetail.TAN),
        (1 / other, SlipDetail.TURNED_OVER),
        (own / (own + other), SlipDetail.SIDES_ADDED),
    ):
        if close(tried.taken, ratio, 0.006) and not close(ratio, own, 0.03):
            return SlipKind.WRONG_RATIO, detail, _SHOWN
    is_a_fraction = any(
        close(tried.taken, top / bottom) for top in (1, *tried.term.typed) for bottom in tried.term.over
    )
    return (SlipKind.WRONG_RATIO, None, _LIKELY) if is_a_fraction else None


def _in_radians(tried: _Try) -> _Found:
    """Only of an angle that the student would have keyed in, and to the last figure that they wrote."""
    if tried.term.angles or tried.term.over or tried.piece.factor > 1 - 1e-9:
        return None
    for function, angle in zip((math.cos, math.sin), tried.angles, strict=True):
        is_whole = abs(angle - round(angle)) < 1e-6
        for keyed in {round(angle, 1), round(angle, 2)}:
            result = abs(function(keyed))
            is_short = is_whole and abs(round(result, 2) - tried.taken) < 1e-9
            if is_short or abs(tried.taken - result) < 0.001:
                return SlipKind.RADIANS, None, _SHOWN - 0.02
    return None


def _of_another_slope(tried: _Try) -> _Found:
    if tried.piece.factor > 1 - 1e-9 or tried.term.angles:
        return None
    geometry, forces = tried.view.structure.geometry, tried.view.structure.forces[:_MOST_SLOPES]
    slopes = (geometry.slope(force.direction) for force in forces if not force.is_couple)
    others = [tried.sample.number(f.value) for slope in slopes if slope.axis is None for f in slope.factors]
    others += (0.5, math.sqrt(0.5), math.sqrt(0.75)) if tried.share.action.slope.angle is not None else ()
    is_so = any(close(tried.taken, each, 0.003) and not close(each, tried.piece.factor) for each in others)
    return (SlipKind.WRONG_ANGLE, None, _LIKELY) if is_so else None


# The first that knows the fraction names the slip.
_READINGS: tuple[Callable[[_Try], _Found], ...] = (
    _of_another_angle,
    _in_radians,
    _of_the_wrong_sides,
    _of_another_slope,
)


def wrong_parts(
    view: SumView, sample: LetterSample, share: Share, times: float, term: Addend, value: float
) -> Iterator[Alteration]:
    """`term`, worth `value`, as a try at one of a force's terms. `times` was put in for the force."""
    for way in ways_to_resolve(view, share, sample) if not share.action.force.is_couple else ():
        for piece in way:
            whole = piece.size * times * piece.arm
            has_arm = view.sum.kind != SumKind.MOMENT or shows(term, piece.arm) or piece.arm == 1
            has_size = term.name is not None or shows(term, piece.size * times)
            if not (whole and has_arm and has_size) or (piece.factor < 1 and _has_factor(view, term, piece)):
                continue
            tried = _Try(view, sample, share, piece, term, abs(value / whole), value * whole > 0)
            for mistake, detail, cost in filter(None, (reading(tried) for reading in _READINGS)):
                if tried.has_its_sign or mistake == SlipKind.RADIANS:
                    kept = (each.value * times for each in way if each is not piece)
                    yield Alteration(mistake, cost, (share,), (*kept, value), detail, shows_size=True)
                    break


def _has_factor(view: SumView, term: Addend, piece: Resolved) -> bool:
    """Then the slip is in its arm."""
    return view.sum.kind == SumKind.MOMENT and shows(term._replace(over=()), piece.factor)
