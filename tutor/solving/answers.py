"""Answers from the values that were found, and how they compare with the back of the book."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import partial

from sympy import Add, Expr, Rational, S, atan, pi

from tutor.base import vectors
from tutor.base.errors import ProblemError
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import precise
from tutor.base.tidy import sign_and_condition
from tutor.mechanics.equilibrium import Equilibrium, Wrenches
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.mechanics.value import Value
from tutor.solving.calculation import value_of
from tutor.solving.record.solution import Advantage, Answer

TOLERANCE = 0.005


@precise
def number_for(equilibrium: Equilibrium, question: Question) -> Decimal | None:
    """An answer from all the equations at once; None if statics does not give it."""
    if not equilibrium.holds:
        return None
    if not question.components:
        return equilibrium.combination(question.multiples, question.constant)
    parts = [part for each in question.components if (part := number_for(equilibrium, each)) is not None]
    if len(parts) < len(question.components):
        return None
    if question.part == "mag":
        return vectors.dot(parts, parts).sqrt()
    return Decimal(math.atan2(parts[1], parts[0]) % math.tau)


def value_for(
    geometry: Geometry, question: Question, number: Decimal, values: Mapping[Unknown, Value]
) -> Value:
    return value_of(geometry, number, lambda: _exact(geometry, question, values))


def _exact(geometry: Geometry, question: Question, values: Mapping[Unknown, Value]) -> Expr:
    if question.components:
        parts = tuple(_exact(geometry, each, values) for each in question.components)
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
        return Answer(question, value, (value.number > 0) - (value.number < 0), None, is_slack)
    if question.components:
        return Answer(question, value, 1)
    return Answer(question, value, *sign_and_condition(value.exact, geometry.evaluate))


@precise
def agreement(equilibrium: Equilibrium) -> Callable[[Question, Expr | None], bool]:
    """A test of an expected answer. A formula is also tried away from the sketch, where others may agree."""
    structure, trials = equilibrium.structure, [equilibrium]
    if free := [
        letter for letter in structure.problem.letters if not letter.is_given and letter.bounds is None
    ]:
        moved = {each.symbol: each.sketch * (1 + Rational(23 * (i + 1), 1000)) for i, each in enumerate(free)}
        try:
            wrenches = Wrenches(structure, Evaluator(structure.problem.sketch | moved))
            trials.append(Equilibrium(wrenches, equilibrium.slack))
        except ProblemError:  # the geometry does not reach so far
            pass
    if any(letter.is_given for letter in structure.problem.letters) and equilibrium.at_sketch.holds:
        trials[0] = equilibrium.at_sketch

    def agrees(question: Question, expected: Expr | None) -> bool:
        if expected is None or number_for(trials[0], question) is None:
            return equilibrium.holds and expected is None and number_for(trials[0], question) is None
        pairs = ((number_for(trial, question), trial.wrenches.evaluate(expected)) for trial in trials)
        return all(
            is_close(question, float(found), float(wanted)) for found, wanted in pairs if found is not None
        )

    return agrees


def is_close(question: Question, found: float, wanted: float) -> bool:
    if question.part == "angle":
        found = wanted + math.remainder(found - wanted, math.tau)
    return math.isclose(found, wanted, rel_tol=TOLERANCE, abs_tol=1e-9)


@precise
def advantage_of(structure: Structure, values: Mapping[Unknown, Value]) -> Advantage | None:
    """For a machine with one known load and one unknown."""
    geometry, problem = structure.geometry, structure.problem
    sought = [unknown for unknown in structure.unknowns if unknown.role == Role.LOAD]
    if not sought and len(problem.pulleys) > 1 and not problem.members:
        sought = [
            u
            for u in structure.unknowns
            if u.role == Role.CABLE and structure.force_of[u].source in problem.cables
        ]
        sought = [
            u for u in sought if any(c.name == u.owner and not isinstance(c.end, str) for c in problem.cables)
        ]
    if problem.conditions:
        return None
    known = [force for force in structure.forces if force.unknown is None and force.size != 0]
    if (
        len(sought) != 1
        or sought[0] not in values
        or values[sought[0]].is_zero
        or sought[0].dimension not in ("force", "couple")
    ):
        return None
    sizes = {(force.size, force.is_couple) for force in known}
    is_plain = all(force.size == 1 for force in structure.forces if force.unknown is sought[0])
    if (
        len(sizes) != 1
        or len({force.owner for force in known}) < len(known)
        or len(known) > 2
        or not is_plain
    ):
        return None
    if any(force.role != Role.LOAD for force in known):
        return None
    (size, is_couple), value = sizes.pop(), values[sought[0]]
    sign = -1 if value.number < 0 else 1
    times = sign * value.number / geometry.number(size)
    exact = precise(lambda: geometry.tidy(sign * value.exact / size))
    ratio = Value(times, partial(exact), value.may_have_letters)
    return Advantage(sought[0], size, is_couple, ratio)
