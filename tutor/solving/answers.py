"""Answers from the values that were found."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from functools import partial

from sympy import Add, Expr, S, atan, pi

from tutor.base import vectors
from tutor.base.numeric import precise
from tutor.base.tidy import sign_and_condition
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.naming.questions import Question, in_senses_of
from tutor.mechanics.structure import Structure, Unknown
from tutor.mechanics.value import Value
from tutor.planning.catalogue import Method
from tutor.planning.setting import Setting, set_up
from tutor.planning.strategy import plan
from tutor.solving.record.outcome import Answer
from tutor.solving.step_writer import StepWriter
from tutor.solving.verify.truth import Truth


@precise
def number_for(equilibrium: Equilibrium, question: Question) -> Decimal | None:
    """An answer from all the equations at once; None if statics does not give it."""
    if not equilibrium.holds:
        return None
    if question.inside is not None and question.inside.bound is not None:
        return question.inside.number(equilibrium)
    if not question.components:
        return equilibrium.combination(question.multiples, question.constant)
    parts = [part for each in question.components if (part := number_for(equilibrium, each)) is not None]
    if len(parts) < len(question.components):
        return None
    if question.part == "mag":
        return vectors.dot(parts, parts).sqrt()
    return vectors.bearing(tuple(parts))


def answer_for(
    truth: Truth, question: Question, values: Mapping[Unknown, Value], is_slack: bool = False
) -> Answer:
    """From the `values` of its unknowns, and verified."""
    geometry = truth.structure.geometry
    work_out = partial(
        exact_answer, geometry, question, {unknown: values[unknown] for unknown in question.unknowns}
    )
    value = truth.verifier.value(question.name, work_out, partial(truth.answer, question))
    answer = answer_from(geometry, question, value, is_slack)
    if not question.components:
        return answer
    return replace(answer, parts=tuple(answer_for(truth, each, values) for each in question.components))


def answer_apart(truth: Truth, question: Question) -> Answer:
    """One that is not on the page. Its route is planned only if its exact value is wanted."""
    setting, structure = truth.setting, truth.structure
    if structure.problem.letters:
        return _by_its_own_route(setting, question)
    work_out = partial(_exact_apart, structure, setting.catalogue.method, question)
    value = truth.verifier.value(question.name, work_out, partial(truth.answer, question))
    return answer_from(structure.geometry, question, value)


def _by_its_own_route(setting: Setting, question: Question) -> Answer:
    route, truth = plan(setting.catalogue, [unknown.index for unknown in question.unknowns]), Truth(setting)
    return answer_for(truth, question, StepWriter(setting.structure, route.moves, truth).values)


def _exact_apart(structure: Structure, method: Method, question: Question) -> Expr:
    setting = set_up(structure.problem, structure.layout, method, structure.geometry)
    value = _by_its_own_route(setting, in_senses_of(setting.structure, question)).value
    assert value is not None
    return value.exact


def exact_answer(geometry: Geometry, question: Question, values: Mapping[Unknown, Value]) -> Expr:
    if question.components:
        parts = tuple(exact_answer(geometry, each, values) for each in question.components)
        return geometry.length(parts) if question.part == "mag" else _bearing(geometry, *parts)
    terms = [
        multiple * values[unknown].exact if multiple is not S.One else values[unknown].exact
        for unknown, multiple in question.multiples.items()
    ]
    if question.constant == 0 and len(terms) == 1 and abs(next(iter(question.multiples.values()))) == 1:
        return terms[0]
    return geometry.tidy(Add(*terms, question.constant))


def _bearing(geometry: Geometry, x: Expr, y: Expr) -> Expr:
    across, up = geometry.evaluate.sign(x), geometry.evaluate.sign(y)
    if not across:
        return pi / 2 if up > 0 else 3 * pi / 2
    return atan(geometry.tidy(y / x)) + (pi if across < 0 else 2 * pi if up < 0 else 0)


def answer_from(
    geometry: Geometry, question: Question, value: Value | None, is_slack: bool = False
) -> Answer:
    if value is None:
        return Answer(question, None)
    if not value.has_letters:
        return Answer(question, value, value.sign or 0, None, is_slack)
    if question.components:
        return Answer(question, value, 1)
    return Answer(question, value, *sign_and_condition(value.exact, geometry.evaluate))
