"""Formulas with values put in for their letters."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from sympy import Expr, Symbol

from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import confirm, precise
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.value import ZERO_VALUE, Value
from tutor.problem.model import Direction, Letter
from tutor.solving.record.outcome import Answer
from tutor.solving.verify.root_check import is_rounding_of_a_root
from tutor.solving.verify.verifier import Verifier


@frozen(eq=False)
class PutIn:
    formula: Expr
    letters: Sequence[Letter]  # each with the value that it is given as its `sketch`
    answer: Answer

    @property
    def turn(self) -> int:
        """-1 where the answer's symbol is that of an unknown which the page has drawn the other way."""
        question = self.answer.question
        own = [
            u
            for u, each in question.multiples.items()
            if each == -1 and (u.owner, u.role) == (question.owner, question.kind)
        ]
        return -1 if own and not question.on and own[0].sense < 0 and len(question.multiples) == 1 else 1

    @property
    def as_drawn(self) -> Expr:
        return self.turn * self.formula


@precise
def put_in(geometry: Geometry, answers: Iterable[Answer], letters: Sequence[Letter]) -> tuple[PutIn, ...]:
    values, found = {each.symbol: each.sketch for each in letters}, []
    for answer in (each for each in answers if not each.question.is_detail):
        formula = answer.value
        if formula is not None and formula.has_letters and formula.exact.free_symbols & values.keys():
            value = value_with(geometry, answer.name, formula.exact, values)
            sign = 0 if value.has_letters else value.sign or 0
            found.append(
                PutIn(formula.exact, letters, Answer(drawn_at(answer.question, values), value, sign))
            )
    return tuple(found)


def drawn_at(question: Question, values: Mapping[Symbol, Expr]) -> Question:
    """With its arrow as it lies at these values of the letters, which may turn it."""
    if question.drawn is None:
        return question
    vector = tuple(part.xreplace(values) for part in question.drawn.direction.vector)
    return replace(question, drawn=replace(question.drawn, direction=Direction(vector)))


@precise
def value_with(geometry: Geometry, name: str, formula: Expr, values: Mapping[Symbol, Expr]) -> Value:
    """Verified against the formula itself, worked out in numbers at those values."""
    exact = formula.xreplace(values)

    def truth(at: Evaluator) -> Decimal:
        return Evaluator({**at.letters, **values})(formula)

    work_out, generic = partial(geometry.tidy, exact), geometry.evaluate
    if exact.free_symbols:
        return Verifier(geometry).value(name, work_out, truth)
    number = truth(generic)
    confirm(name, generic(exact), number)
    if is_rounding_of_a_root(number):
        return ZERO_VALUE
    return Value.late(name, number, generic, work_out)
