"""Every limit on a force is one kind of record: a linear inequality in the unknowns."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field, replace

from sympy import Expr, S, exp, sqrt

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.linear import Row, subtract
from tutor.base.numeric import ONE
from tutor.base.vectors import Vector
from tutor.mechanics.freebody import FreeBody
from tutor.mechanics.friction.contacts import (
    Amount,
    BeltWrap,
    CableLeg,
    Contact,
    contacts_of,
    legs_of,
    wraps_of,
)
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.problem.roughness import BoundKey, BoundKind


@frozen(eq=False)
class ForceBound:
    """`lesser` ≤ `factor` × `greater`. It belongs to a contact, a wrap, a leg, or a member's force."""

    key: BoundKey
    place: Contact | BeltWrap | CableLeg | Unknown
    greater: Amount
    lesser: Amount = field(default_factory=Amount)
    factor: Expr = S.One

    @property
    def kind(self) -> BoundKind:
        return self.key.kind

    @property
    def unknowns(self) -> tuple[Unknown, ...]:
        return (*self.greater.multiples, *self.lesser.multiples)

    @property
    def room(self) -> Amount:
        """What must not be negative."""
        multiples = {unknown: self.factor * each for unknown, each in self.greater.multiples.items()}
        for unknown, each in self.lesser.multiples.items():
            multiples[unknown] = multiples.get(unknown, S.Zero) - each
        constant = self.factor * self.greater.constant - self.lesser.constant
        return Amount({unknown: each for unknown, each in multiples.items() if each != 0}, constant)

    def row(self, evaluate: Evaluator) -> Row:
        """The same, in numbers."""
        row: Row = {}
        subtract(row, -evaluate(self.factor), self.greater.row(evaluate))
        subtract(row, ONE, self.lesser.row(evaluate))
        return row


def one_way_bound(unknown: Unknown) -> ForceBound:
    return ForceBound(BoundKey(BoundKind.ONE_WAY, unknown.name), unknown, Amount.of(unknown))


def bounds_of(structure: Structure, bearings: Mapping[str, Vector] | None = None) -> list[ForceBound]:
    """`bearings` say how each contact that can bear either way does; left out, as the state has it."""
    if bearings is None:
        bearings = structure.problem.state.bearings if structure.problem.state else {}
    found = [bound for each in contacts_of(structure) for bound in _of_contact(structure, each, bearings)]
    found += (bound for wrap in wraps_of(structure) for bound in _of_wrap(wrap))
    legs = (leg for cable in structure.problem.cables for leg in legs_of(structure, cable))
    found += (
        ForceBound(BoundKey(BoundKind.ONE_WAY, e.name), e, e.tension) for e in legs if e.tension.multiples
    )
    return found + [one_way_bound(u) for u in structure.unknowns if u.one_way and u.role == Role.MEMBER]


def reached_bounds(structure: Structure) -> list[ForceBound]:
    state = structure.problem.state
    return (
        [each for each in bounds_of(structure) if each.key in state.reached]
        if state and state.reached
        else []
    )


def as_it_bears(body: FreeBody, reached: Sequence[ForceBound]) -> FreeBody:
    """Without the couple of a face that is about to tip, which is zero. The body may be of any layout."""
    gone = {unknown.name for each in reached if each.kind == BoundKind.EDGE for unknown in each.unknowns}
    kept = tuple(
        each for each in body.actions if not (each.force.unknown and each.force.unknown.name in gone)
    )
    return body if len(kept) == len(body.actions) else replace(body, actions=kept)


def _of_contact(
    structure: Structure, contact: Contact, bearings: Mapping[str, Vector]
) -> Iterator[ForceBound]:
    name, roughness = contact.name, contact.restraint.friction
    shares = zip(contact.normals, bearings.get(name, (S.One, S.Zero)), strict=False)
    pressing = Amount({unknown: share * unknown.sense for unknown, share in shares if share != 0})
    yield ForceBound(BoundKey(BoundKind.ONE_WAY, name), contact, pressing)
    rubbing = contact.couple if contact.is_axle else contact.friction
    if roughness is not None and rubbing is not None:
        kind, factor = BoundKind.FRICTION, roughness.static
        if roughness.axle is not None:  # the radius of the friction circle
            kind, factor = BoundKind.AXLE, roughness.axle * factor / sqrt(1 + factor**2)
        for way in (1, -1):
            yield ForceBound(BoundKey(kind, name, way), contact, pressing, Amount.of(rubbing, way), factor)
    if contact.restraint.to is not None and contact.couple is not None:
        ends = (structure.problem.points[each] for each in (contact.restraint.to, contact.restraint.point))
        length, couple = structure.geometry.length(vectors.minus(*ends)), Amount.of(contact.couple)
        far = 1 if contact.force.on.point == contact.restraint.point else -1
        yield ForceBound(BoundKey(BoundKind.EDGE, name, far), contact, pressing, couple, length)
        yield ForceBound(BoundKey(BoundKind.EDGE, name, -far), contact, couple)


def _of_wrap(wrap: BeltWrap) -> Iterator[ForceBound]:
    assert wrap.grip.friction is not None
    ratio = exp(wrap.grip.friction.static * wrap.angle)
    for way in (1, -1):
        slack, tight = (wrap.before, wrap.after)[::way]
        yield ForceBound(
            BoundKey(BoundKind.BELT, wrap.before.name, way), wrap, slack.tension, tight.tension, ratio
        )
