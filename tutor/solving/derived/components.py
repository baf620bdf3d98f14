"""Answers that take no equation of their own: components, sums and resultants of forces that are known."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from functools import partial
from itertools import product

from sympy import Expr, S

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.mechanics.geometry import Factor, Geometry
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Force, Role, Structure, Unknown
from tutor.mechanics.value import Value
from tutor.solving.record.outcome import Answer
from tutor.solving.verify.verifier import Verifier


@frozen(eq=False)
class Contribution:
    """What one force adds to a component: `sign` times `factor`, or else `multiple`, times its size."""

    force: Force
    unknown: Unknown | None
    sign: int
    multiple: Expr
    factor: Factor | None  # the same multiple, where the equations write it so: 4/5, or cos 30°
    count: Expr = S.One  # what `factor` is multiplied by, where several stand side by side


@frozen(eq=False)
class Component:
    question: Question
    value: Value
    shares: tuple[Contribution, ...]


@frozen(eq=False)
class Combined:
    """A size or an angle that was asked for, from those of its components that are not zero."""

    question: Question
    value: Value
    parts: Mapping[Question, Value]


@precise
def components_of(
    structure: Structure, answers: Mapping[str, Answer], values: Mapping[Unknown, Value], are_named: bool
) -> tuple[Component | Combined, ...]:
    """Those that were asked for by name; otherwise the reactions, and the forces at crowded pins."""
    verifier, found = Verifier(structure.geometry), dict[str, Component | Combined]()
    for answer in answers.values():
        if answer.value is None or not _is_shown(structure, answer.question, are_named):
            continue
        for each in answer.parts or (answer,):
            if each.value is not None and each.name not in found and not _is_direct(each.question):
                found[each.name] = component = Component(
                    each.question, each.value, _shares(structure, each.question)
                )
                verifier.confirm(each.name, partial(_added_up, component, values))
        if answer.parts:
            acting = {
                each.question: each.value for each in answer.parts if each.value and not each.value.is_zero
            }
            found[answer.name] = Combined(answer.question, answer.value, acting)
    return tuple(found.values())


def _is_shown(structure: Structure, question: Question, is_named: bool) -> bool:
    if question.kind != Role.PIN:
        return question.kind == Role.REACTION
    return is_named or question.owner in structure.crowded_pins or bool(question.known and question.multiples)


def _is_direct(question: Question) -> bool:
    """One unknown at that very point, or nothing at all."""
    if question.constant != 0 or len(question.multiples) > 1:
        return False
    return all(
        abs(each) == 1 and u.role in (Role.REACTION, Role.PIN) for u, each in question.multiples.items()
    )


def _shares(structure: Structure, question: Question) -> tuple[Contribution, ...]:
    geometry, part = structure.geometry, question.part
    known = (_share(geometry, part, force, None, each) for force, each in question.known)
    found = (_share(geometry, part, structure.force_of[u], u, each) for u, each in question.multiples.items())
    return (*known, *found)


def _share(
    geometry: Geometry, part: str, force: Force, unknown: Unknown | None, multiple: Expr
) -> Contribution:
    if part in vectors.AXES and abs(multiple) != 1:
        factor = geometry.slope(force.direction).factors[vectors.AXES.index(part)]
        counts = {1, force.size} if unknown is not None else {1}
        for count, sign in product(sorted(counts, key=str), (1, -1)):
            if not geometry.evaluate.sign(multiple - sign * count * factor.value):
                return Contribution(force, unknown, sign, count * factor.value, factor, S(count))
    return Contribution(force, unknown, geometry.evaluate.sign(multiple), geometry.positive(multiple), None)


def _added_up(
    component: Component, values: Mapping[Unknown, Value], at: Evaluator
) -> list[tuple[Decimal, Decimal]]:
    shares = component.shares
    sizes = [at(each.force.size) if each.unknown is None else values[each.unknown].at(at) for each in shares]
    return [(vectors.dot([each.sign * at(each.multiple) for each in shares], sizes), component.value.at(at))]
