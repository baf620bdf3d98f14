"""Adding up terms whose forces are all known. A check earns its tick here."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from functools import partial

from sympy import Add, Expr, cos, sin, tan

from tutor.base import vectors
from tutor.base.errors import Fault
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import ONE, precise
from tutor.mechanics.equations import Equation, Term
from tutor.mechanics.geometry import FactorKind, Geometry
from tutor.mechanics.structure import Unknown
from tutor.mechanics.value import Value
from tutor.solving.record.steps import Balance, Step
from tutor.solving.verify.verifier import Verifier


def is_left_out(term: Term, known: Mapping[Unknown, Value]) -> bool:
    """A force that has been found to be zero is not written."""
    return term.unknown is not None and term.unknown in known and known[term.unknown].is_zero


def balance_of(
    verifier: Verifier, equation: Equation, known: Mapping[Unknown, Value], must_hold: bool
) -> Balance:
    terms = [term for term in equation.terms if not is_left_out(term, known)]
    values = tuple(total_of(verifier, [term], known) for term in terms)
    # In all their digits, so that two sides that are equal cannot round apart.
    numbers = [Decimal(value.number) if value.digits is None else value.digits for value in values]
    plus, minus = (abs(float(sum(each for each in numbers if each * sign > 0))) for sign in (1, -1))
    balance = Balance(values, total_of(verifier, terms, known), (plus, minus))
    if balance.holds != must_hold:
        what = "check" if must_hold else "equation that cannot hold,"
        raise Fault(f"the {what} {equation.sum.label} comes to {balance.residual.number:.6g}")
    return balance


def total_of(verifier: Verifier, terms: Sequence[Term], known: Mapping[Unknown, Value]) -> Value:
    factors = [(term.coefficient, None if term.unknown is None else known[term.unknown]) for term in terms]

    def total(at: Evaluator) -> Decimal:
        sizes = [ONE if size is None else size.at(at) for _, size in factors]
        return vectors.dot([at(coefficient) for coefficient, _ in factors], sizes)

    return verifier.value("a sum of known forces", partial(_exactly, verifier.geometry, factors), total)


def _exactly(geometry: Geometry, factors: Sequence[tuple[Expr, Value | None]]) -> Expr:
    terms = [
        geometry.tidy(coefficient * (1 if size is None else size.exact)) for coefficient, size in factors
    ]
    return terms[0] if len(terms) == 1 else geometry.tidy(Add(*terms))


def is_kept_by_name(term: Term, known: Mapping[Unknown, Value]) -> bool:
    """A bulky formula is not put into a product; the term is multiplied out on the next line."""
    if term.unknown is None or term.unknown not in known or not known[term.unknown].has_letters:
        return False
    exact = known[term.unknown].exact
    exact = exact.as_independent(*exact.free_symbols, as_Add=False)[1]
    is_bulky = exact.has(Add, sin, cos, tan) or exact.as_numer_denom()[1].free_symbols
    return bool(is_bulky) and (term.arm is not None or term.factor.kind != FactorKind.ONE)


@precise
def multiplied_out(
    geometry: Geometry, steps: Iterable[Step], values: Mapping[Unknown, Value]
) -> dict[Term, Value]:
    verifier, found = Verifier(geometry), {}
    for line in (line for step in steps for line in step.lines if line.label is None and not line.rule):
        for term in line.equation.terms if line.solves else ():
            if term.unknown not in line.solves and is_kept_by_name(term, values):
                found[term] = total_of(verifier, [term], values)
    return found
