"""Where a curve crosses zero: found in numbers, and then given exactly wherever a formula does that."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Context, Decimal

from sympy import Abs, Expr, Rational, S, acos, asin, cos, factor_list, pi, sin, sqrt

from tutor.base import numeric
from tutor.base.errors import Fault
from tutor.base.tidy import as_rational
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.inside.curves import Curve
from tutor.mechanics.inside.loaded_member import Stretch
from tutor.solving.inside.inside_record import RootKind
from tutor.solving.verify.verifier import Verifier

_BY_TRIAL = Context(prec=40)
_MOST_OPERATIONS_FACTORED = 120


def as_fraction(number: Decimal) -> Expr:
    return Rational(str(_BY_TRIAL.plus(number)))


def zeros_of(verifier: Verifier, curve: Curve, stretch: Stretch) -> Iterator[tuple[Expr, RootKind]]:
    geometry = verifier.geometry
    evaluate, start, end = geometry.evaluate, stretch.start.distance, stretch.end.distance
    low, high = evaluate(start), evaluate(end)
    for number in curve.crossings(evaluate, low, high):
        share = (number - low) / (high - low)
        if (fraction := as_rational(share)) is not None:
            yield geometry.tidy(start + (end - start) * fraction), RootKind.EXACT
            continue
        formulas = (each for each in _formulas(geometry, curve) if numeric.agree(evaluate(each), number))
        if (exact := next(formulas, None)) is not None:
            yield exact, RootKind.EXACT
        elif _stays_zero(verifier, curve, place := start + (end - start) * as_fraction(share)):
            inverses = (
                each for each in _inverses(geometry, curve, number) if numeric.agree(evaluate(each), number)
            )
            yield next(((each, RootKind.EXACT) for each in inverses), (place, RootKind.BY_TRIAL))
        else:
            yield as_fraction(number), RootKind.AT_SKETCH


def _stays_zero(verifier: Verifier, curve: Curve, place: Expr) -> bool:
    """Whether the zero is at the same part of its stretch, whatever the letters are."""
    try:
        verifier.confirm("a zero", lambda at: [(curve.numbers(at)(at(place)), numeric.ZERO)])
    except Fault:
        return False
    return True


def _formulas(geometry: Geometry, curve: Curve) -> Iterator[Expr]:
    if curve.coefficients is None:
        return
    if len(curve.coefficients) <= 3:
        yield from _roots(geometry, curve.coefficients)
    elif curve.expr.count_ops() <= _MOST_OPERATIONS_FACTORED:
        for factor, _ in factor_list(curve.expr.as_numer_denom()[0], curve.x)[1]:
            yield from _roots(geometry, Curve.of(curve.x, [factor], geometry.tidy).coefficients or ())


def _inverses(geometry: Geometry, curve: Curve, near: Decimal) -> Iterator[Expr]:
    """Where the curve comes down to one sine, cosine or power of a linear expression, and a constant."""
    x, evaluate = curve.x, geometry.evaluate
    if (isolated := _isolated(geometry, curve)) is None:
        return
    function, value = isolated
    is_wave = function.func in (sin, cos)
    inner, power = (function.args[0], S.One) if is_wave else function.as_base_exp()
    if not is_wave:
        way = evaluate.sign(value)
        values = [each * (way * value) ** (1 / power) for each in (1, -1)]
    elif abs(evaluate(value)) <= 1:
        first = asin(value) if function.func is sin else acos(value)
        there = evaluate(inner.xreplace({x: as_fraction(near)}))
        angles = (first, pi - first if function.func is sin else -first)
        values = [each + 2 * pi * round((there - evaluate(each)) / evaluate(2 * pi)) for each in angles]
    else:
        return
    if not (rate := inner.diff(x)).has(x):
        yield from (geometry.tidy((each - inner.xreplace({x: S.Zero})) / rate) for each in values)


def _isolated(geometry: Geometry, curve: Curve) -> tuple[Expr, Expr] | None:
    """One function of the distance, and what it equals where the curve is zero."""
    if curve.coefficients is not None:
        *_, second, first = curve.coefficients
        degree = len(curve.coefficients) - 1
        function = (curve.x + geometry.tidy(second / first / degree)) ** degree
        rest = Curve.of(curve.x, [curve.expr, -first * function], geometry.tidy)
        return (function, geometry.tidy(-rest.expr / first)) if rest.degree == 0 else None
    if len(curve.terms) != 2:
        return None
    (lower, times_lower), (upper, times_upper) = curve.terms.items()
    return upper / lower, geometry.tidy(-times_lower / times_upper)


def _roots(geometry: Geometry, coefficients: Sequence[Expr]) -> Iterator[Expr]:
    """Of a line, a quadratic, one in x², or a lone power."""
    sign, degree = geometry.evaluate.sign, len(coefficients) - 1
    if degree == 1:
        yield geometry.tidy(-coefficients[0] / coefficients[1])
    elif degree == 2:
        middle = geometry.tidy(-coefficients[1] / coefficients[2] / 2)
        square = geometry.tidy(middle**2 - coefficients[0] / coefficients[2])
        if sign(square) >= 0:
            half = sqrt(square).replace(Abs, geometry.positive)
            yield from (middle + way * half for way in (1, -1))
    elif degree > 2 and not any(coefficients[1:-1]):
        if sign(power := geometry.tidy(-coefficients[0] / coefficients[-1])) > 0:
            yield power ** Rational(1, degree)
    elif degree == 4 and not any(coefficients[1::2]):
        yield from (sqrt(each) for each in _roots(geometry, coefficients[::2]) if sign(each) > 0)
