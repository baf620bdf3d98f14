"""How far a spring of known stiffness is stretched by the force that was found in it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from sympy import Expr

from tutor.base import vectors
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.mechanics.structure import Role, Structure
from tutor.mechanics.value import Value
from tutor.problem.model import Member
from tutor.solving.record.outcome import Answer
from tutor.solving.verify.verifier import Verifier


@frozen(eq=False)
class SpringStretch:
    """`size` is positive. A spring of no given length, or too short for its stretch, has no `free_length`."""

    member: Member
    is_shortened: bool
    size: Value
    free_length: Value | None


@precise
def stretches_of(structure: Structure, answers: Iterable[Answer]) -> tuple[SpringStretch, ...]:
    found = []
    for answer in answers:
        if answer.question.kind == Role.MEMBER and answer.value is not None and answer.value.sign:
            member = structure.members[answer.question.owner]
            if member.stiffness is not None and member.free_length is None:
                found.append(_stretch(structure, member, member.stiffness, answer.value))
    return tuple(found)


def _stretch(structure: Structure, member: Member, stiffness: Expr, force: Value) -> SpringStretch:
    geometry, verifier = structure.geometry, Verifier(structure.geometry)
    span = vectors.minus(*(structure.problem.points[point] for point in member.points))
    stretch = verifier.value(
        f"the stretch of {member.name}",
        partial(geometry.tidy, force.exact / stiffness),
        lambda at: force.at(at) / at(stiffness),
    )
    free = verifier.value(
        f"the free length of {member.name}",
        partial(geometry.tidy, geometry.length(span) - stretch.exact),
        lambda at: vectors.norm(at.vector(span)) - force.at(at) / at(stiffness),
    )
    is_shortened = stretch.number < 0
    size = -stretch if is_shortened else stretch
    is_known = free.number > 0 and geometry.drawn_only.isdisjoint(member.points)
    return SpringStretch(member, is_shortened, size, free if is_known else None)
