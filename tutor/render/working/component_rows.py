"""Answers that take no equation of their own: components, sums and resultants of forces that are known."""

from __future__ import annotations

from tutor.notation.enough_figures import redoable
from tutor.notation.nodes import (
    Brackets,
    Fraction,
    Function,
    Math,
    Number,
    equal,
    is_negative,
    is_sum,
    product,
    root_of_squares,
    signed_sum,
)
from tutor.notation.quantities import Notation
from tutor.render.document import Block, Work, WorkRow
from tutor.render.words.phrases import paragraph
from tutor.render.working.answer_math import answer_symbol
from tutor.render.working.equation_math import Known
from tutor.solving.derived.components import Combined, Component, Contribution
from tutor.solving.solution import Solution


def component_blocks(solution: Solution, notation: Notation) -> list[Block]:
    rows = []
    for each in solution.components:
        worked = (
            _sum(notation, each, solution.values)
            if isinstance(each, Component)
            else _combined(notation, each)
        )
        is_final = solution.finding is None and each.question.name in solution.answers
        rows.append(WorkRow(worked, mark="answer" if is_final else ""))
    if not rows:
        return []
    text = "These are parts of the forces found, or sums of them."
    if any(
        isinstance(each, Component) and each.question.on and len(each.shares) > 1
        for each in solution.components
    ):
        text += " A pin passes on to the member that it stays with all the other forces that act on it."
    return [paragraph(text), Work(tuple(rows))]


def _sum(notation: Notation, component: Component, values: Known) -> Math:
    question, value, shares = component.question, component.value, component.shares
    symbol = answer_symbol(question)

    def written(notation: Notation, known: Known) -> Math:
        return signed_sum([(share.sign, _share(notation, share, known)) for share in shares])

    finer = redoable(
        notation, lambda n: [signed_sum([(-1, symbol), (1, Brackets(written(n, values)))])], {symbol: value}
    )
    is_copy = len(shares) == 1 and shares[0].multiple == 1
    put_in = None if value.has_letters or is_copy or not question.multiples else written(finer, values)
    named = written(notation, {}) if shares else None
    return equal(symbol, named, put_in, notation.result(value, question.dimension))


def _share(notation: Notation, share: Contribution, known: Known) -> Math:
    size: Math
    if (unknown := share.unknown) is None:
        size = notation.size(share.force)
    else:
        size = (
            notation.result(known[unknown], unknown.dimension)
            if unknown in known
            else notation.symbol(unknown)
        )
    if share.factor is not None:
        factor, size = notation.factor(share.factor), notation.multiple(share.count, size)
    else:
        factor = None if share.multiple == 1 else notation.datum(share.multiple, "number")
    if factor is None:
        return Brackets(size) if is_negative(size) or is_sum(size) else size
    return product(size, factor) if isinstance(factor, Function) else product(factor, size)


def _combined(notation: Notation, combined: Combined) -> Math:
    question, value, parts = combined.question, combined.value, combined.parts
    symbol, result = answer_symbol(question), notation.result(value, question.dimension)
    if len(parts) < 2:
        return equal(symbol, result)
    if any(part.has_letters for part in parts.values()):
        return equal(
            symbol, root_of_squares(map(answer_symbol, parts)) if question.part == "mag" else None, result
        )
    sizes = [Number(notation.finer(1).figures(abs(part.number))) for part in parts.values()]
    if question.part == "mag":
        return equal(symbol, root_of_squares(sizes), result)
    is_left, is_down = (part.number < 0 for part in parts.values())
    half_turns, turn = 1 if is_left else 2 if is_down else 0, 1 if is_left == is_down else -1
    return equal(symbol, angle_from_sides(sizes[0], sizes[1], half_turns, turn), result)


def angle_from_sides(across: Math, up: Math, half_turns: int, turn: int) -> Math:
    """Such as 180° − tan⁻¹(4/3)."""
    start = [(half_turns, Number(f"{180 * abs(half_turns)}°"))] if half_turns else []
    return signed_sum([*start, (turn, Function("tan", Brackets(Fraction(up, across)), -1))])
