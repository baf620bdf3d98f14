"""An intensity that is a formula in the distance along its load, and its exact integrals."""

from __future__ import annotations

from sympy import Add, Expr, Mul, S, Symbol, cos, expand_mul, expand_multinomial, sin
from sympy.simplify.fu import TR8

DISTANCE = Symbol("(distance)", nonnegative=True)
"""From a load's start. No file can spell its name, so it is never one of the problem's letters."""


def antiderivative(formula: Expr) -> Expr | None:
    """In `DISTANCE`; None unless each term is a power of it, times at most one sine, cosine or root.

    Sympy's `integrate` can take minutes, and gives functions that no page could print.
    """
    terms = []
    for term in Add.make_args(_spread_out(formula)):
        number, rest = term.as_independent(DISTANCE, as_Add=False)
        power, others = 0, []
        for factor in Mul.make_args(rest) if rest != 1 else ():
            base, exponent = factor.as_base_exp()
            if base == DISTANCE and exponent.is_Integer and exponent > 0:
                power = int(exponent)
            else:
                others.append(factor)
        if len(others) > 1 or (found := _by_parts(power, Mul(*others))) is None:
            return None
        terms.append(number * found)
    return Add(*terms)


def _spread_out(formula: Expr) -> Expr:
    spread = expand_mul(expand_multinomial(formula)) if formula.is_polynomial(DISTANCE) else None
    if spread is not None:
        return spread
    spread = expand_mul(formula)
    for _ in range(3 if formula.has(sin, cos) else 0):  # each round halves the powers of sines and cosines
        spread = expand_mul(TR8(spread))
    return spread


def _by_parts(power: int, factor: Expr) -> Expr | None:
    """Of DISTANCE**power × factor."""
    if factor == 1:
        return DISTANCE ** (power + 1) / (power + 1)
    base, exponent = factor.as_base_exp()
    inner = factor.args[0] if isinstance(factor, sin | cos) else base
    rate = inner.diff(DISTANCE)
    if rate.has(DISTANCE) or rate == 0:
        return None
    if isinstance(factor, sin | cos):
        scale, once = (-1 / rate, cos(inner)) if isinstance(factor, sin) else (1 / rate, sin(inner))
    elif exponent.is_Rational and exponent > 0:
        scale, once = 1 / (rate * (exponent + 1)), base ** (exponent + 1)
    else:
        return None
    number, once = once.as_independent(DISTANCE, as_Add=False)
    rest = _by_parts(power - 1, once) if power else S.Zero
    return None if rest is None else scale * number * (DISTANCE**power * once - power * rest)
