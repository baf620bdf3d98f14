"""Exact values in the form that a teacher would write them, and what is certain about their sign."""

from __future__ import annotations

import math
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from sympy import Add, Expr, Mul, Pow, Rational, S, cos, count_ops, pi, sin, sqrt, tan
from sympy.simplify.fu import TR10i

from tutor.base.algebra import Algebra, Polynomial, Ratio
from tutor.base.evaluator import Evaluator
from tutor.base.exact import trig
from tutor.base.numeric import TINY, precise
from tutor.base.vectors import Vector

_MOST_TERMS_FACTORED = 60


@precise
def as_rational(number: Decimal) -> Expr | None:
    """The fraction that a number is in disguise, such as sin² + cos², if it is one."""
    fraction = Fraction(number).limit_denominator(10**12)
    error = abs(number - Decimal(fraction.numerator) / fraction.denominator)
    return (
        Rational(fraction.numerator, fraction.denominator)
        if error <= TINY * max(Decimal(1), abs(number))
        else None
    )


def tidy(value: Expr, evaluate: Evaluator) -> Expr:
    if value.is_Atom:
        return value
    if not value.free_symbols:
        rational = as_rational(evaluate(value))
        if rational is not None:
            return rational
    elif not evaluate.sign(value):
        return S.Zero
    return _shortest(value)


@lru_cache(maxsize=4096)
def _shortest(value: Expr) -> Expr:
    algebra = Algebra([value])
    ratio = algebra.reduced(algebra.ratio(value))
    if not value.free_symbols or ratio.size > _MOST_TERMS_FACTORED:
        return algebra.expression(ratio)
    written = (_factored(algebra, form.top, form.bottom) for form in dict.fromkeys(_forms(algebra, ratio)))
    return _with_one_root(min(map(with_tangents, written), key=_length_on_the_page))


def _forms(algebra: Algebra, ratio: Ratio) -> Iterator[Ratio]:
    forms = [ratio]
    for index, _ in algebra.roots:
        if ratio.bottom.degree(index) and len(ratio.bottom) > 1:
            forms.append(algebra.rationalised(ratio, [index]))
    for pair in algebra.angles[:2]:
        forms = [other for form in forms for other in algebra.pythagorean_forms(form, pair)]
    return (form for form in forms if form.size <= 2 * ratio.size)


def _factored(algebra: Algebra, top: Polynomial, bottom: Polynomial) -> Expr:
    number, factors = S.One, []
    for polynomial, side in ((top, 1), (bottom, -1)):
        content, parts = _factor_list(polynomial)
        number *= Rational(int(content.numerator), int(content.denominator)) ** side
        for part, power in parts:
            written = _grouped(algebra.polynomial(part))
            if written.is_Add and written.could_extract_minus_sign():
                written, number = -written, number * (-1) ** power
            factors.append(Pow(written, power * side))
    product = Mul(*factors)
    # Multiplying would spread the number over a lone bracket.
    return Mul(number, product, evaluate=False) if product.is_Add and abs(number) != 1 else number * product


def _factor_list(polynomial: Polynomial) -> tuple[Polynomial, list[tuple[Polynomial, int]]]:
    """As `factor_list`, which is slow, and not needed once a lone term or a linear factor is left."""
    ring = polynomial.ring
    lowest = tuple(min(powers) for powers in zip(*polynomial.keys(), strict=True))
    parts = [(generator, power) for generator, power in zip(ring.gens, lowest, strict=True) if power]
    content, rest = polynomial.quo_term((lowest, ring.domain.one)).primitive()
    if len(rest) == 1:
        return content * rest.LC, parts
    if len(rest) < 4 and any(sum(m[i] for m in rest) == 1 for i in range(ring.ngens)):
        return content, [*parts, (rest, 1)]
    number, others = rest.factor_list()
    return content * number, parts + others


def _grouped(value: Expr) -> Expr:
    """With sin a cos b + cos a sin b and its like as one function."""
    if not value.is_Add or len({each.args[0] for each in value.atoms(sin, cos) if each.free_symbols}) < 2:
        return value
    return min((value, TR10i(value)), key=count_ops)


def _with_one_root(value: Expr) -> Expr:
    """1/√(Q² − W²), not √(1/(Q − W))/√(Q + W)."""
    roots = [f for f in Mul.make_args(value) if f.is_Pow and abs(f.exp) == S.Half and f.free_symbols]
    if len(roots) < 2:
        return value
    top, bottom = Mul(*(root.base ** (2 * root.exp) for root in roots)).as_numer_denom()
    if top != 1 and bottom != 1:
        return value
    joined = value / Mul(*roots) * sqrt(top.expand()) / sqrt(bottom.expand())
    return min((value, joined), key=count_ops)


def _length_on_the_page(value: Expr) -> int:
    """Of two forms that are about as long, a book takes the one with fewer kinds of function."""
    return int(count_ops(value)) + 2 * len(value.atoms(sin, cos, tan))


def with_tangents(value: Expr) -> Expr:
    if not value.is_Mul:
        return value
    powers = dict(factor.as_base_exp() for factor in value.args)
    for base, power in powers.items():
        cosine = trig(cos, base.args[0]) if isinstance(base, sin) else None
        if cosine is not None and powers.get(cosine) == -power:
            value = value * Pow(base, -power) * Pow(cosine, power) * Pow(trig(tan, base.args[0]), power)
    return value


def positive(value: Expr, evaluate: Evaluator) -> Expr:
    """The size of a length, taking its sign from the sketch."""
    return tidy(-value if evaluate.sign(value) < 0 else value, evaluate)


def length(vector: Vector, evaluate: Evaluator) -> Expr:
    parts = [component for component in vector if evaluate.sign(component)]
    if len(parts) == 1:
        return positive(parts[0], evaluate)
    # Not `Add`, whose first use imports the tensor package, which whole numbers may never need.
    square = sum((component**2 for component in parts), S.Zero)
    if square.is_Rational:
        return sqrt(square)
    square = tidy(square, evaluate)
    outside, inside = S.One, S.One
    for factor in Mul.make_args(square):
        base, power = factor.as_base_exp()
        if power.is_Integer and power % 2 == 0:
            outside *= (-base if evaluate.sign(base) < 0 else base) ** (power // 2)
        elif factor.is_Rational and factor > 0:
            outside *= sqrt(factor)
        else:
            content, rest = factor.as_content_primitive()
            whole = sqrt(content).as_coeff_Mul()[0]
            outside, inside = outside * whole, inside * (rest * (content / whole**2))
    return outside * sqrt(inside)


def sign_and_condition(value: Expr, evaluate: Evaluator) -> tuple[int, Expr | None]:
    """The sign of `value`; and if that depends on the letters, what must be positive for it to hold."""
    total, doubtful = 1, S.One
    for factor in Mul.make_args(value):
        base, power = factor.as_base_exp()
        if power.is_Rational and (power.q == 2 or power.p % 2 == 0):
            continue
        certain = _certain_sign(base, evaluate)
        if certain is None:
            doubtful *= base
        else:
            total *= certain
    if doubtful == 1:
        return total, None
    now = evaluate.sign(doubtful) or 1
    return total * now, doubtful * now


def _certain_sign(value: Expr, evaluate: Evaluator) -> int | None:
    """The sign that it has at every value of its letters; None if that is in doubt."""
    if not value.free_symbols:
        return evaluate.sign(value)
    if value.is_Symbol:
        return None if value in evaluate.unsigned and not value.is_positive else evaluate.sign(value)
    if isinstance(value, sin | cos | tan):
        return evaluate.sign(value) if _keeps_its_sign(value, evaluate) else None
    if value.is_Mul or (value.is_Pow and value.exp.is_Rational):
        certain, condition = sign_and_condition(value, evaluate)
        return certain if condition is None else None
    return _certain_sign_of_sum(value, evaluate) if value.is_Add else None


def _keeps_its_sign(function: Expr, evaluate: Evaluator) -> bool:
    """Whether it does while each angle stays in its quadrant, as the sine of two acute ones added does."""
    angle = function.args[0]
    start, rest = angle.as_independent(*angle.free_symbols, as_Add=True)
    low = high = 2 * start / pi  # in right angles
    for term in Add.make_args(rest):
        multiple, symbol = term.as_coeff_Mul()
        if not symbol.is_Symbol or symbol in evaluate.unsigned or not low.is_Rational:
            return False
        quadrant = math.floor(2 * evaluate(symbol) / evaluate(pi))
        ends = sorted((multiple * quadrant, multiple * (quadrant + 1)))
        low, high = low + ends[0], high + ends[1]
    step, first = {sin: (2, 0), cos: (2, 1), tan: (1, 0)}[type(function)]
    return bool(high - first <= step * (math.floor((low - first) / step) + 1))


def _certain_sign_of_sum(value: Expr, evaluate: Evaluator) -> int | None:
    """That of terms which all agree, or of a number that outweighs a sine or cosine."""
    signs = {_certain_sign(term, evaluate) for term in value.args}
    if len(signs) == 1:
        return signs.pop()
    constant, rest = value.as_coeff_Add()
    number, factor = rest.as_coeff_Mul()
    return evaluate.sign(constant) if isinstance(factor, sin | cos) and abs(constant) >= abs(number) else None
