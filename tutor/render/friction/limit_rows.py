"""Limits as the page prints them: as equations where they are reached, and as comparisons elsewhere."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from tutor.base.units import Dimension
from tutor.mechanics.friction.bounds import ForceBound
from tutor.mechanics.friction.contacts import Amount, BeltWrap, Contact
from tutor.mechanics.rules import AtLimit, Slipping
from tutor.mechanics.value import Value
from tutor.notation.enough_figures import redoable
from tutor.notation.nodes import (
    ZERO,
    Brackets,
    Fraction,
    Function,
    Math,
    Name,
    Operator,
    Power,
    Words,
    equal,
    is_negative,
    is_sum,
    row,
    signed_sum,
)
from tutor.notation.quantities import Notation
from tutor.problem.roughness import BoundKind
from tutor.render.document import WorkRow
from tutor.render.friction.motion_phrases import place_of
from tutor.render.working.equation_math import Known, times
from tutor.render.working.result_rows import Results
from tutor.solving.record.friction_facts import Margin, MarginKind
from tutor.solving.record.steps import Line, Step

STATIC, KINETIC, WRAP, CIRCLE = Name("μ", "s"), Name("μ", "k"), Name("β"), Name("r", "f")
BELT_RATIO = Power(Name("e"), row(STATIC, WRAP))
_FACTORS: dict[BoundKind, Math] = {
    BoundKind.FRICTION: STATIC,
    BoundKind.BELT: BELT_RATIO,
    BoundKind.AXLE: CIRCLE,
}
_SIGNS = {MarginKind.WITHIN: "<", MarginKind.AT: "=", MarginKind.BEYOND: ">"}
_MOST_FIGURES_TO_TELL_APART = 6
_RESULT = Name("result")


def dimension_of(bound: ForceBound) -> Dimension:
    return "couple" if bound.kind in (BoundKind.AXLE, BoundKind.EDGE) else "force"


def amount_math(notation: Notation, amount: Amount, known: Known | None = None) -> Math:
    terms: list[tuple[int, Math]] = []
    for unknown, multiple in amount.multiples.items():
        (sign,), value = notation.geometry.heading((multiple,)), (known or {}).get(unknown)
        size = notation.symbol(unknown) if value is None else notation.result(value, unknown.dimension)
        size = times(None if abs(multiple) == 1 else notation.datum(sign * multiple, "number"), size)
        terms.append(
            (sign, Brackets(size) if (terms or sign < 0) and (is_negative(size) or is_sum(size)) else size)
        )
    if amount.constant != 0:
        (sign,) = notation.geometry.heading((amount.constant,))
        terms.append((sign, notation.datum(sign * amount.constant, "force")))
    return signed_sum(terms)


def size_math(notation: Notation, amount: Amount, value: Value, dimension: Dimension = "force") -> Math:
    """What an amount comes to. One that the problem gives is written as it is given."""
    is_given = not amount.multiples and not value.has_letters and not amount.constant.free_symbols
    return amount_math(notation, amount) if is_given else notation.result(value, dimension)


def limit_math(notation: Notation, bound: ForceBound) -> Math:
    """μ_s N_A."""
    factor = _FACTORS.get(bound.kind) or (
        None if bound.factor == 1 else notation.datum(bound.factor, "length")
    )
    greater = amount_math(notation, bound.greater)
    return (
        row(factor, greater)
        if bound.kind in _FACTORS and isinstance(greater, Name)
        else times(factor, greater)
    )


def law(notation: Notation, bound: ForceBound) -> Math:
    """F_A = μ_s N_A."""
    if not bound.lesser.multiples and bound.lesser.constant == 0:
        return equal(amount_math(notation, bound.greater), ZERO)
    return equal(amount_math(notation, bound.lesser), limit_math(notation, bound))


def _factor(notation: Notation, bound: ForceBound) -> Math:
    return notation.datum(bound.factor, "length" if dimension_of(bound) == "couple" else "number")


def limit_row(results: Results, step: Step, line: Line, rule: AtLimit, known: Known) -> list[WorkRow]:
    """F_A = μ_s N_A = 0.25(86.6 N), and what it gives."""
    bound, (unknown,), head = rule.bound, line.solves, Words(f"{line.equation.sum.label}:")
    if (state := results.solution.problem.state) and state.is_trial:
        head = Words("trial:")
    if not isinstance(rule, Slipping):
        return results.beside(step, unknown, None, head)
    value = results.solution.values[unknown]

    def sides(notation: Notation) -> tuple[Math, Math]:
        lesser, greater = (amount_math(notation, each, known) for each in (bound.lesser, bound.greater))
        return lesser, times(_factor(notation, bound), greater)

    notation = redoable(
        results.notation, lambda n: [_difference(*sides(n))], {results.notation.symbol(unknown): value}
    )
    if unknown is bound.lesser.lone:
        put_in = None if value.has_letters and rule.is_put_in else sides(notation)[1]
        return results.beside(step, unknown, equal(law(notation, bound), put_in), head)
    return [WorkRow(law(notation, bound), head), *results.beside(step, unknown, equal(*sides(notation)))]


def put_back_row(notation: Notation, bound: ForceBound, known: Known) -> WorkRow | None:
    """A belt's tensions give its coefficient again. None for any other limit, and in letters."""
    wrap = bound.place
    if not isinstance(wrap, BeltWrap) or wrap.grip.friction is None or notation.geometry.problem.letters:
        return None
    ratio = Fraction(*(amount_math(notation.finer(2), each, known) for each in (bound.lesser, bound.greater)))
    found = Fraction(Function("ln", Brackets(ratio)), notation.finer(1).datum(wrap.angle, "number"))
    return WorkRow(equal(found, notation.datum(wrap.grip.friction.static, "number"), STATIC), mark="checks")


def _difference(first: Math, second: Math) -> Math:
    return signed_sum([(1, Brackets(first)), (-1, Brackets(second))])


def worked_product(
    notation: Notation, factor: Math, margin: Margin, result: Value, dimension: Dimension
) -> Math:
    """0.25(86.6 N) = 21.7 N, with the figures that it takes."""

    def written(finer: Notation) -> Math:
        return times(factor, size_math(finer, margin.bound.greater, margin.greater))

    finer = redoable(notation, lambda n: [_difference(_RESULT, written(n))], {_RESULT: result})
    return equal(None if result.has_letters else written(finer), notation.result(result, dimension))


def margin_rows(notation: Notation, margin: Margin) -> Iterator[WorkRow]:
    """F_A = 10.00 N < μ_s N_A = 0.25(86.6 N) = 21.7 N."""
    bound, head = margin.bound, Words(f"{place_of(margin.bound)}:")
    mark: Literal["fails", "checks"] = "fails" if margin.standing == MarginKind.BEYOND else "checks"
    dimension, sign = dimension_of(bound), Operator(_SIGNS[margin.standing])
    if bound.kind == BoundKind.EDGE:
        yield _on_face(notation, margin, head)
    elif bound.kind == BoundKind.ONE_WAY:
        side = Operator({"<": ">", ">": "<"}.get(sign.text, "="))
        force = equal(amount_math(notation, bound.greater), notation.result(margin.greater, "force"))
        yield WorkRow(force if margin.standing == MarginKind.AT else row(force, side, ZERO), head, mark=mark)
    else:
        notation = _telling_apart(notation, margin)
        named, size = amount_math(notation, bound.lesser), notation.result(margin.lesser, dimension)
        needed = equal(named, size) if bound.lesser.multiples or margin.lesser.has_letters else named
        most = worked_product(notation, _factor(notation.finer(1), bound), margin, margin.limit, dimension)
        yield WorkRow(row(needed, sign, equal(limit_math(notation, bound), most)), head, mark=mark)


def _telling_apart(notation: Notation, margin: Margin) -> Notation:
    finer = map(notation.finer, range(_MOST_FIGURES_TO_TELL_APART * (margin.standing != MarginKind.AT)))
    return next(
        (n for n in finer if n.figures(margin.lesser.number) != n.figures(margin.limit.number)), notation
    )


def _on_face(notation: Notation, margin: Margin, head: Math) -> WorkRow:
    bound, contact = margin.bound, margin.bound.place
    assert isinstance(contact, Contact)
    is_beyond = margin.standing == MarginKind.BEYOND
    couple, normal = amount_math(notation, bound.lesser), amount_math(notation, bound.greater)
    if margin.offset is None:
        carried = equal(couple, notation.result(margin.lesser, "couple"))
        return WorkRow(
            row(equal(normal, ZERO), Operator(","), carried), head, mark="fails" if is_beyond else "checks"
        )
    finer = notation.finer(1)
    numbers = Fraction(finer.result(margin.lesser, "couple"), finer.result(margin.greater, "force"))
    offset = notation.result(margin.offset, "length")
    place = equal(Name("x"), Fraction(couple, normal), None if margin.offset.has_letters else numbers, offset)
    if is_beyond and margin.offset.number < 0:
        return WorkRow(row(place, Operator("<"), ZERO), head, mark="fails")
    sign = Operator(">" if is_beyond else "≤" if margin.standing == MarginKind.AT else "<")
    ends = row(None if is_beyond else row(ZERO, Operator("≤")), place, sign, _factor(notation, bound))
    return WorkRow(ends, head, mark="fails" if is_beyond else "checks")


def tight_and_slack(notation: Notation, bound: ForceBound) -> tuple[Math, Math]:
    assert isinstance(bound.place, BeltWrap)
    return amount_math(notation, bound.lesser), amount_math(notation, bound.greater)
