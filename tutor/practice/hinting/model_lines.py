"""Right lines as the student would type them, in the senses that they have drawn."""

from __future__ import annotations

import math
from dataclasses import replace

from sympy import Rational

from tutor.mechanics.equations import Equation, Sum, SumKind
from tutor.mechanics.freebody import FreeBody
from tutor.mechanics.structure import Role, Structure
from tutor.mechanics.value import Value
from tutor.notation.nodes import ZERO, Brackets, Math, Name, Words, equal, is_sum, row
from tutor.notation.plain import plain
from tutor.planning.strategy import plan
from tutor.practice.judge.truth.force_names import ForceName, Variable
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.work.notebook import Notebook
from tutor.render.working.equation_math import left_side
from tutor.solving.answers import answer_for
from tutor.solving.step_writer import StepWriter
from tutor.solving.verify.truth import Truth


def body_line(structure: Structure, body: FreeBody) -> str:
    """The whole less the far pins of its links is the whole, as a student takes it."""
    return f"body {'whole' if body.is_entire else body.name}"


def label_of(subject: Subject, sum_: Sum) -> str:
    """A sloping axis is named by a force that it leaves out, which holds in letters too."""
    if sum_.kind == SumKind.FORCE and sum_.lines:
        unknown = next(each for each in subject.structure.unknowns if each.name == sum_.lines[0])
        return f"F across {subject.names.of_unknown[unknown].shown}"
    return sum_.label


def equation_math(notebook: Notebook, equation: Equation) -> Math:
    """Of an equation on the subject's own structure, whichever way that draws its unknowns."""
    subject, terms = notebook.subject, []
    for term in equation.terms:
        name = (
            None
            if term.unknown is None
            else subject.names.of_unknown[subject.structure.unknowns[term.unknown.index]]
        )
        turn = (
            1
            if name is None or term.unknown is None
            else notebook.as_drawn(name).sign * name.usual.sign * term.unknown.sense
        )
        terms.append(replace(term, sign=term.sign * turn))
    return equal(left_side(subject.notation, Equation(equation.sum, tuple(terms)), {}), ZERO)


def name_of(subject: Subject, variable: Variable) -> ForceName:
    if variable.unknown is not None:
        return subject.names.of_unknown[variable.unknown]
    found = subject.names.find_exactly(variable.question.name)
    assert found is not None
    return found


def result_math(notebook: Notebook, variable: Variable) -> Math:
    """`AD = 2500 lb C`; for a force that is not axial, signed as it is drawn."""
    subject, name = notebook.subject, name_of(notebook.subject, variable)
    notation, question, value = subject.notation, variable.question, _value_of(notebook, variable)
    dimension = "angle" if question.part == "angle" else question.dimension
    sign = value.sign
    if question.kind == Role.MEMBER and sign:
        size = notation.result(value.times_sign(sign), dimension)
        return equal(
            Name(name.shown), row(Brackets(size) if is_sum(size) else size, Words("T" if sign > 0 else "C"))
        )
    return equal(Name(name.shown), notation.result(value.times_sign(notebook.as_drawn(name).sign), dimension))


def _value_of(notebook: Notebook, variable: Variable) -> Value:
    subject, question = notebook.subject, variable.question
    if not subject.problem.letters or (notebook.roots and subject.has_numbers_at_roots):
        number = subject.truth(variable, next(iter(notebook.roots), 0))
        number = (notebook.shown().value(variable) or 0.0) if number is None else number
        number = math.radians(number) if question.part == "angle" else number
        return Value(number, Rational(number))
    found = subject.solution.values.items()
    values = {subject.structure.unknowns[u.index]: v.times_sign(u.sense) for u, v in found}
    truth = Truth(subject.setting)
    if not values.keys() >= set(question.unknowns):
        route = plan(subject.setting.catalogue, [unknown.index for unknown in question.unknowns])
        values = StepWriter(subject.structure, route.moves, truth).values
    if variable.unknown is not None:
        return values[variable.unknown]
    value = answer_for(truth, question, values).value
    assert value is not None
    return value


def typed(node: Math) -> str:
    return plain(node).replace("−", "-")
