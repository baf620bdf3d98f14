"""An equation with nothing left to find: what acts one way, less what acts the other."""

from __future__ import annotations

from tutor.base.units import Dimension
from tutor.mechanics.equations import Equation, SumKind
from tutor.mechanics.geometry import FactorKind
from tutor.notation.enough_figures import adding_up, to_the_place_of
from tutor.notation.nodes import ZERO, Brackets, Math, Operator, equal, is_sum, row, signed_sum
from tutor.notation.quantities import Notation
from tutor.render.document import WorkRow
from tutor.render.working.equation_math import Known, left_side, parted, shown_terms, term_math
from tutor.solving.record.steps import Balance


def balance_row(
    notation: Notation, equation: Equation, balance: Balance, known: Known, head: Math
) -> WorkRow:
    terms = shown_terms(equation, known)
    if not terms:
        zeros = signed_sum([(term.sign, term_math(notation, term, known)) for term in equation.terms])
        named = left_side(notation, equation, {}) if zeros == ZERO else None
        return WorkRow(equal(named, zeros, ZERO), head, mark="checks")
    dimension: Dimension = "couple" if equation.sum.kind == SumKind.MOMENT else "force"
    total = notation.result(balance.residual, dimension)
    if notation.geometry.problem.letters or notation.exact:
        middle = _term_by_term(notation, balance, dimension)
    else:
        scale = balance.total(1) if balance.holds else balance.residual.number
        middle = _each_way(notation, balance, scale, dimension)
        notation = adding_up(
            notation, lambda n: left_side(n, equation, known), balance.residual.number, scale
        )
    written = left_side(notation, equation, known, with_zeros=balance.holds)
    is_bare = all(term.arm is None and term.factor.kind == FactorKind.ONE for term in terms)
    says_more = len(terms) > (2 if is_bare else 1) and (balance.holds or is_sum(middle))
    sides = equal(written, middle if says_more else None, total)
    if balance.holds:
        return WorkRow(sides, head, mark="checks")
    return WorkRow(
        row(written if is_bare and len(terms) == 1 else sides, Operator("≠"), ZERO), head, mark="fails"
    )


def _term_by_term(notation: Notation, balance: Balance, dimension: Dimension) -> Math:
    shown = [(sign, notation.result(size, dimension)) for sign, size in map(parted, balance.terms)]
    return signed_sum([(sign, Brackets(size) if is_sum(size) else size) for sign, size in shown])


def _each_way(notation: Notation, balance: Balance, scale: float, dimension: Dimension) -> Math:
    totals = {sign: balance.total(sign) for sign in ((1, -1) if balance.terms[0].number > 0 else (-1, 1))}
    close = to_the_place_of(notation, max(totals.values()), scale)
    return signed_sum([(sign, close.rounded(size, dimension)) for sign, size in totals.items() if size])
