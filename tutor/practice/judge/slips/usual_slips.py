"""What one force's terms would be after each of the usual slips."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from tutor.base import vectors
from tutor.base.units import System
from tutor.mechanics.equations import SumKind
from tutor.mechanics.preparations import Resultant
from tutor.mechanics.structure import Force, Role
from tutor.practice.judge.comparing.resolutions import Resolved, by_components, mass_of, ways_to_resolve
from tutor.practice.judge.comparing.shares import Share, SumView
from tutor.practice.judge.slips.alterations import SlipDetail
from tutor.practice.judge.truth.samples import LetterSample
from tutor.practice.judge.verdicts import SlipKind

_ARM_RATIOS = {"ft": 12.0, "in": 12.0, "cm": 100.0}


class UsualSlip(NamedTuple):
    """What a force's terms become after a mistake."""

    mistake: SlipKind
    values: list[float]
    detail: SlipDetail | None = None


def resultant_of(view: SumView, force: Force) -> Resultant | None:
    made = (each for each in view.structure.preparations if isinstance(each, Resultant))
    return next(
        (each for each in made if each.load is force.source and each.size in (force.size, -force.size)), None
    )


def as_mass(view: SumView, force: Force, sample: LetterSample) -> list[float]:
    """What a weight is multiplied by to give its mass: with g left out, or as the file has it."""
    mass = mass_of(view.structure, force)
    if mass is None:
        return []
    ratios = [1 / sample.number(mass.gravity), sample.number(mass.amount) / sample.number(force.size)]
    return ratios if force.source is not None and "/" not in mass.unit else ratios[:1]


def variations(view: SumView, share: Share, sample: LetterSample, values: list[float]) -> Iterator[UsualSlip]:
    """The likelier first. `values` are the share's right terms."""
    force = share.action.force

    def times(ratio: float) -> list[float]:
        return [value * ratio for value in values]

    yield UsualSlip(SlipKind.MISSING_COUPLE if force.is_couple else SlipKind.MISSING_FORCE, [])
    yield UsualSlip(SlipKind.WRONG_SIGN, times(-1))
    for ratio in as_mass(view, force, sample):
        yield UsualSlip(SlipKind.MASS_FOR_WEIGHT, times(ratio))
    yield from _of_units(view, force, times)
    for terms in ways_to_resolve(view, share, sample) if not force.is_couple else ():
        yield from _of_terms(view, share, sample, terms)
    if (spread := resultant_of(view, force)) is not None:
        letters = {letter.symbol for letter in view.structure.problem.letters}
        if spread.intensity.free_symbols <= letters:  # a formula in the distance has no one intensity
            ratio = abs(sample.number(spread.intensity / spread.size))
            yield UsualSlip(SlipKind.WRONG_RESULTANT, times(ratio))
        yield UsualSlip(SlipKind.WRONG_RESULTANT, times(2 if spread.shape == "triangle" else 0.5))
    count = getattr(force.source, "count", 1)
    if count > 1:
        yield UsualSlip(SlipKind.MISSING_FORCE, times(1 / count), SlipDetail.COUNT)


def _of_units(view: SumView, force: Force, times: Callable[[float], list[float]]) -> Iterator[UsualSlip]:
    """A force multiplied by g; or one term in kN among N, or with its arm in another unit than the rest."""
    units, is_moment = view.structure.problem.units, view.sum.kind == SumKind.MOMENT
    if not units.force:
        return
    if force.unknown is None and force.role in (Role.LOAD, Role.WEIGHT) and not force.is_couple:
        gravity = float(System.of(units.length, units.force).standard_gravity)
        yield UsualSlip(SlipKind.MASS_FOR_WEIGHT, times(gravity), SlipDetail.TIMES_G)
    yield from (UsualSlip(SlipKind.WRONG_UNITS, times(ratio)) for ratio in (1000, 0.001))
    if is_moment and not force.is_couple and (ratio := _ARM_RATIOS.get(units.length)):
        yield from (
            UsualSlip(SlipKind.WRONG_ARM, times(each), SlipDetail.UNIT) for each in (ratio, 1 / ratio)
        )


def component_moments(view: SumView, share: Share, sample: LetterSample) -> list[float]:
    """An inclined force's moment as a student most often takes it; none for any other force."""
    return [] if share.action.force.is_couple else [term.value for term in by_components(view, share, sample)]


def _of_terms(
    view: SumView, share: Share, sample: LetterSample, terms: list[Resolved]
) -> Iterator[UsualSlip]:
    slope, is_moment = share.action.slope, view.sum.kind == SumKind.MOMENT

    def others(term: Resolved) -> list[float]:
        if term.component is None:
            return [math.sqrt(1 - term.factor**2)] if abs(term.factor) < 1 - 1e-9 else []
        along = (axis for axis, sign in enumerate(slope.signs) if sign and axis != term.component)
        return [sample.number(slope.factors[axis].value) for axis in along]

    def with_one(index: int, *changed: Resolved) -> list[float]:
        return [term.value for term in (*terms[:index], *changed, *terms[index + 1 :])]

    is_inclined = all(others(term) for term in terms)
    if len(terms) == 2:
        first, second = terms
        swapped = first._replace(factor=second.factor), second._replace(factor=first.factor)
        yield UsualSlip(SlipKind.SWAPPED_SIN_COS, [term.value for term in swapped])
        yield UsualSlip(SlipKind.UNRESOLVED, [term.size * term.arm for term in terms])
        yield UsualSlip(SlipKind.MISSING_ARM, [term.size * term.factor for term in terms])
    for index, term in enumerate(terms):
        for factor in others(term):
            yield UsualSlip(SlipKind.SWAPPED_SIN_COS, with_one(index, term._replace(factor=factor)))
        if is_inclined:
            yield UsualSlip(SlipKind.UNRESOLVED, with_one(index, term._replace(factor=1.0)))
        if not is_moment and len(sides := others(term)) == 1:
            yield UsualSlip(
                SlipKind.WRONG_RATIO,
                with_one(index, term._replace(factor=term.factor / sides[0])),
                SlipDetail.TAN,
            )
        if is_moment:
            yield UsualSlip(SlipKind.MISSING_ARM, with_one(index, term._replace(arm=1.0)))
        if len(terms) == 2:
            yield UsualSlip(
                SlipKind.WRONG_SIGN, with_one(index, term._replace(size=-term.size)), SlipDetail.COMPONENT
            )
            yield UsualSlip(SlipKind.MISSING_FORCE, with_one(index), SlipDetail.COMPONENT)
            yield UsualSlip(SlipKind.UNRESOLVED, [term.size * term.arm])
    if is_moment and is_inclined:
        reach = math.hypot(*map(sample.number, vectors.minus(share.action.at, view.sum.centre)))
        yield UsualSlip(
            SlipKind.UNRESOLVED, [math.copysign(terms[0].size * reach, sum(t.value for t in terms))]
        )
