"""A force's terms in a sum as size, factor and arm, in each way that a student may take them."""

from __future__ import annotations

import math
from typing import NamedTuple

from tutor.base import vectors
from tutor.mechanics.equations import SumKind
from tutor.mechanics.preparations import JointWeight
from tutor.mechanics.structure import Force, Role, Structure
from tutor.practice.judge.comparing.shares import Share, SumView
from tutor.practice.judge.truth.samples import LetterSample
from tutor.problem.model import Mass


class Resolved(NamedTuple):
    size: float  # with its sign
    factor: float
    arm: float
    component: int | None

    @property
    def value(self) -> float:
        return self.size * self.factor * self.arm


def mass_of(structure: Structure, force: Force) -> Mass | None:
    """The mass that a force is the weight of."""
    if force.unknown is not None or force.role == Role.MEMBER:
        return None
    if force.role == Role.WEIGHT and force.source is None:
        is_joint = any(isinstance(e, JointWeight) and e.point == force.owner for e in structure.preparations)
        members = structure.problem.members if is_joint else ()
        return next((m.mass for m in members if m.mass and force.owner in m.points), None)
    mass: Mass | None = getattr(force.source, "mass", None)
    return mass


def ways_to_resolve(view: SumView, share: Share, sample: LetterSample) -> list[list[Resolved]]:
    """The page's terms; and for a moment, the components at the force's own point."""
    number = sample.number
    size = share.sign * number(share.action.force.size)
    page = [
        Resolved(t.sign * size, number(t.factor.value), 1.0 if t.arm is None else number(t.arm), t.component)
        for t in share.terms
    ]
    here = by_components(view, share, sample)
    return [page] if not here or (len(page) == len(here) and not share.terms[0].slid_to) else [page, here]


def by_components(view: SumView, share: Share, sample: LetterSample) -> list[Resolved]:
    action, number = share.action, sample.number
    axis = [number(each) for each in view.sum.axis]
    is_inclined = action.slope.axis is None and not action.force.is_couple
    if view.sum.kind != SumKind.MOMENT or not is_inclined or sum(map(bool, axis)) != 1:
        return []
    size = share.sign * number(action.force.size)
    reach = [*map(number, vectors.minus(action.at, view.sum.centre)), 0.0]
    arms = vectors.cross(axis, reach[:3])
    return [
        Resolved(
            size * action.sign(i) * math.copysign(1, arm),
            number(action.slope.factors[i].value),
            abs(arm / sum(axis)),
            i,
        )
        for i, arm in zip(range(len(action.at)), arms, strict=False)
        if abs(arm) > 1e-12 and action.sign(i)
    ]
