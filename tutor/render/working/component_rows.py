"""Answers that take no equation of their own: components, sums and resultants of forces that are known."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.base import vectors
from tutor.mechanics.naming.questions import Question, Questions
from tutor.mechanics.structure import Force, Role, Structure, Unknown
from tutor.mechanics.value import Value
from tutor.notation.formulas import letter
from tutor.notation.nodes import (
    Brackets,
    Fraction,
    Function,
    Mark,
    Math,
    Name,
    Number,
    Root,
    equal,
    is_negative,
    is_sum,
    product,
    row,
    signed_sum,
)
from tutor.notation.quantities import Notation
from tutor.notation.readback import replaced
from tutor.planning.setting import crowded_pins, question_for
from tutor.problem.model import Condition
from tutor.render.document import Block, Work, WorkRow
from tutor.render.words.phrases import paragraph
from tutor.render.working.equation_math import redoable
from tutor.render.working.measurement_rows import squared
from tutor.solving.record.solution import Solution


def answer_symbol(question: Question) -> Math:
    """F_AB, C_x, M_A, |C|, θ_C; with the member that a pin force acts on."""
    if question.kind == Role.LOAD:
        return letter(question.name)
    if question.is_axial:
        return Name("F" if question.kind == Role.MEMBER else "T", question.owner)
    on = f",{question.on}" * bool(question.on)
    if question.part == "mag":
        return row(Mark("|"), Name(question.owner, question.on), Mark("|"))
    if question.part == "angle":
        return Name("θ", question.owner + on)
    if question.part.startswith("M"):
        return Name("M", question.owner + question.part[1:] + on)
    return Name(question.owner, question.part + on)


def condition_math(solution: Solution, notation: Notation, condition: Condition) -> Math:
    """A condition in the page's symbols, not the file's."""
    asked = question_for(Questions(solution.structure), condition)
    symbols: dict[Math, Math] = {
        letter(str(symbol)): answer_symbol(question) for symbol, question in asked.items()
    }
    dimension = next(iter(asked.values())).dimension if asked else "number"

    def side(value: Expr, other: Expr) -> Math:
        if not value.free_symbols:
            return notation.datum(value, dimension if other in asked else "number")
        return replaced(notation.formula(value), lambda name, _: symbols.get(name, name))

    return equal(side(condition.left, condition.right), side(condition.right, condition.left))


def component_blocks(solution: Solution, notation: Notation) -> list[Block]:
    """Those that were asked for by name; otherwise the reactions, and the forces at crowded pins."""
    structure, rows, shown = solution.structure, list[WorkRow](), set[str]()
    answers = solution.answers if solution.finding is None else solution.finding.in_letters
    crowded = crowded_pins(structure)

    def marked(question: Question, worked: WorkRow) -> WorkRow:
        is_final = solution.finding is None and question.name in answers
        return replace(worked, mark="answer") if is_final else worked

    for answer in answers.values():
        question = answer.question
        is_wanted = bool(solution.problem.find) or question.kind == Role.REACTION or question.owner in crowded
        is_wanted |= bool(question.known) and bool(question.multiples)
        if answer.value is None or question.kind not in (Role.REACTION, Role.PIN) or not is_wanted:
            continue
        parts = {each: _value(structure, each, solution.values) for each in question.components}
        for each, value in (parts or {question: answer.value}).items():
            if each.name not in shown and not _is_direct(each):
                shown.add(each.name)
                rows.append(marked(each, _sum_row(structure, notation, each, value, solution.values)))
        if parts:
            rows += (
                marked(question, each) for each in _resultant_rows(notation, question, answer.value, parts)
            )
    return (
        [paragraph("These follow from the forces found, with no new equation."), Work(tuple(rows))]
        if rows
        else []
    )


def _is_direct(question: Question) -> bool:
    """One unknown at that very point, or nothing at all."""
    if question.constant != 0:
        return False
    pairs = list(question.multiples.items())
    return not pairs or (
        len(pairs) == 1 and abs(pairs[0][1]) == 1 and pairs[0][0].role in (Role.REACTION, Role.PIN)
    )


def _value(structure: Structure, question: Question, values: Mapping[Unknown, Value]) -> Value:
    geometry, pairs = structure.geometry, question.multiples.items()
    amounts = [geometry.number(question.constant), *(geometry.number(m) * values[u].number for u, m in pairs)]
    number = math.fsum(amounts) if abs(math.fsum(amounts)) > 1e-13 * max(map(abs, amounts)) else 0.0
    has_letters = bool(structure.problem.letters)
    return Value(
        number,
        partial(lambda: geometry.tidy(question.constant + sum(m * values[u].exact for u, m in pairs))),
        has_letters,
    )


def _sum_row(
    structure: Structure,
    notation: Notation,
    question: Question,
    value: Value,
    values: Mapping[Unknown, Value],
) -> WorkRow:
    symbol = answer_symbol(question)

    def written(notation: Notation, put_in: bool) -> Math:
        shares = [(force, share, notation.size(force)) for force, share in question.known]
        for unknown, multiple in question.multiples.items():
            size = notation.result(values[unknown], unknown.dimension) if put_in else notation.symbol(unknown)
            shares.append((structure.force_of[unknown], multiple, size))
        terms = []
        for force, share, size in shares:
            sign, factor = _factor(structure, notation, question, force, share)
            if factor is None:
                terms.append((sign, Brackets(size) if is_negative(size) or is_sum(size) else size))
            else:
                terms.append(
                    (sign, product(size, factor) if isinstance(factor, Function) else product(factor, size))
                )
        return signed_sum(terms)

    finer = redoable(
        notation, lambda n: [signed_sum([(-1, symbol), (1, Brackets(written(n, True)))])], {symbol: value}
    )
    result = notation.result(value, question.dimension)
    is_copy = question.constant == 0 and [abs(multiple) for multiple in question.multiples.values()] == [1]
    put_in = None if value.has_letters or is_copy or not question.multiples else written(finer, True)
    return WorkRow(
        equal(
            symbol, written(notation, False) if question.multiples or question.known else None, put_in, result
        )
    )


def _factor(
    structure: Structure, notation: Notation, question: Question, force: Force, multiple: Expr
) -> tuple[int, Math | None]:
    """A multiple as the equations write it: 4/5, or cos 30°."""
    geometry = structure.geometry
    if question.part in vectors.AXES and abs(multiple) != 1:
        factor = geometry.slope(force.direction).factors[vectors.AXES.index(question.part)]
        for sign in (1, -1):
            if not geometry.evaluate.sign(multiple - sign * factor.value):
                return sign, notation.factor(factor)
    size = geometry.positive(multiple)
    return geometry.evaluate.sign(multiple), None if size == 1 else notation.datum(size, "number")


def _resultant_rows(
    notation: Notation, question: Question, value: Value, parts: Mapping[Question, Value]
) -> Iterator[WorkRow]:
    symbol, result = answer_symbol(question), notation.result(value, question.dimension)
    acting = {each: part for each, part in parts.items() if not part.is_zero}
    if len(acting) < 2:
        yield WorkRow(equal(symbol, result))
    elif value.has_letters:
        names = [answer_symbol(each) for each in acting]
        root = Root(signed_sum([(1, squared(name)) for name in names]))
        yield WorkRow(equal(symbol, root if question.part == "mag" else None, result))
    else:
        sizes = [Number(notation.finer(1).figures(abs(part.number))) for part in acting.values()]
        if question.part == "mag":
            yield WorkRow(equal(symbol, Root(signed_sum([(1, squared(size)) for size in sizes])), result))
            return
        across, up = (part.number for part in acting.values())
        start = [(1, Number("180°"))] if across < 0 else [(1, Number("360°"))] if up < 0 else []
        acute = Function("tan", Brackets(Fraction(sizes[1], sizes[0])), -1)
        yield WorkRow(equal(symbol, signed_sum([*start, (1 if across * up > 0 else -1, acute)]), result))
