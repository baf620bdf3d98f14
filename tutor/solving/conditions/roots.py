"""The roots of an equation in one letter: in closed form where there is one, and otherwise by trial."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import pairwise

from sympy import (
    Expr,
    Mul,
    Poly,
    Pow,
    Rational,
    S,
    Symbol,
    acos,
    asin,
    atan,
    cos,
    factor_list,
    fraction,
    pi,
    roots,
    sin,
    tan,
    together,
)
from sympy.polys.polyerrors import BasePolynomialError

from tutor.base import numeric, vectors
from tutor.base.errors import ProblemError, refuse
from tutor.base.evaluator import Evaluator
from tutor.base.tidy import as_rational
from tutor.mechanics.geometry import Geometry
from tutor.problem.model import Letter

_RESIDUE = Decimal("1e-25")
_SAMPLES = 240
_HALVINGS = 230  # enough to tell a fraction from what is not one


def roots_of(
    value: Expr, letter: Letter, geometry: Geometry, trials: Sequence[Expr] = ()
) -> tuple[list[Expr], Expr | None, tuple[float, float]]:
    """The roots within the letter's bounds, a polynomial that has them, and the extremes of `value` there.

    `trials` may be roots too: those where `value` only touches zero show no change of sign.
    """
    factors = _closed_forms(value, letter)
    places, extent = _roots(
        value, letter, geometry, [root for each in factors.values() for root in each], trials
    )
    by_trial = [root for root in places if not any(root in each for each in factors.values())]
    for root in by_trial:
        # At other values of the other letters, it must still be a root.
        if abs(geometry.evaluate(value.xreplace({letter.symbol: root}))) > _RESIDUE:
            others = ", ".join(sorted(map(str, value.free_symbols - {letter.symbol})))
            raise refuse(f"no formula was found for {letter.symbol}", fix=f"give numbers for {others}")
    used = [factor for factor, each in factors.items() if any(root in each for root in places)]
    return places, Mul(*used) if used and not by_trial else None, extent


def _roots(
    value: Expr, letter: Letter, geometry: Geometry, candidates: list[Expr], trials: Sequence[Expr]
) -> tuple[list[Expr], tuple[float, float]]:
    """The roots within the letter's bounds, and the least and greatest value that was met there."""
    curve = _Curve(value, letter, geometry)
    found = [root for root in candidates if root.is_real is not False and curve.is_root(root)]
    found += [root for root in trials if curve.is_root(root) and not curve.has_between(found, root, root)]
    places = curve.samples()
    numbers = list(map(curve.at, places))
    signs = [None if number is None else numeric.sign(number) for number in numbers]
    if not any(signs):
        raise refuse(f"the condition holds for every {letter.symbol}, so it does not find it")
    for (left, before), (right, after) in pairwise(zip(places, signs, strict=True)):
        if before is None or after is None or before * after > 0 or curve.has_between(found, left, right):
            continue
        if curve.is_root(root := _recognised(curve.halved(left, right, before), letter)):
            found.append(root)
    distinct = {vectors.key_of((geometry.at_sketch(root),)): root for root in found}
    return [distinct[key] for key in sorted(distinct)], _extent(numbers, curve.high.is_infinite)


def _extent(numbers: list[Decimal | None], is_endless: bool) -> tuple[float, float]:
    met = [float(number) for number in numbers if number is not None]
    if None in numbers or is_endless:  # towards there, it may grow without bound
        met.append(math.copysign(math.inf, met[0]))
    return min(met), max(met)


class _Curve:
    """A value as one letter runs through its bounds, with the others as in the sketch."""

    def __init__(self, value: Expr, letter: Letter, geometry: Geometry) -> None:
        assert letter.bounds is not None
        self.value, self.symbol, self.geometry = value, letter.symbol, geometry
        self.low, self.high = letter.bounds

    def at(self, place: Expr, what: Expr | None = None) -> Decimal | None:
        try:
            return Evaluator(self.geometry.problem.sketch | {self.symbol: place})(
                self.value if what is None else what
            )
        except ProblemError:
            return None

    def is_root(self, place: Expr) -> bool:
        residue = self.at(place)
        margins = [self.symbol - self.low, *([] if self.high.is_infinite else [self.high - self.symbol])]
        is_inside = all(
            (room := self.at(place, each)) is not None and numeric.sign(room) >= 0 for each in margins
        )
        return residue is not None and abs(residue) < _RESIDUE and is_inside

    def samples(self) -> list[Expr]:
        if self.high.is_infinite:
            return [Rational(2) ** power for power in range(-30, 50)]
        start, end = (Rational(str(self.geometry.at_sketch(bound))) for bound in (self.low, self.high))
        return [start + (end - start) * Rational(step, _SAMPLES) for step in range(_SAMPLES + 1)]

    def has_between(self, roots: list[Expr], left: Expr, right: Expr) -> bool:
        number = self.geometry.at_sketch
        return any(number(left) - _RESIDUE <= number(root) <= number(right) + _RESIDUE for root in roots)

    def halved(self, left: Expr, right: Expr, sign_at_left: int) -> Expr:
        for _ in range(_HALVINGS):
            middle = (left + right) / 2
            is_left = sign_at_left and numeric.sign(self.at(middle) or numeric.ZERO) == sign_at_left
            left, right = (middle, right) if is_left else (left, middle)
        return right


def _closed_forms(value: Expr, letter: Letter) -> dict[Expr, list[Expr]]:
    """Where the equation is a polynomial in the letter or a function of it: each factor, with its roots."""
    symbol = letter.symbol
    top = fraction(together(value))[0]
    if len(radicals := [p for p in top.atoms(Pow) if p.has(symbol) and p.exp == S.Half]) == 1:
        top = (top * top.xreplace({radicals[0]: -radicals[0]})).expand()
    unknown = Symbol("unknown", real=True)
    sine, cosine = sin(symbol), cos(symbol)
    in_waves = fraction(together(top.xreplace({tan(symbol): sine / cosine})))[0].expand()
    in_slope = in_waves.xreplace({sine: unknown * cosine})
    forms: list[tuple[Expr, Expr, Callable[[Expr], list[Expr]]]] = [
        (symbol, top.xreplace({symbol: unknown}), lambda root: [root]),
        (tan(symbol), in_slope, lambda root: [atan(root) + turn * pi for turn in range(3)]),
        (
            sine,
            in_waves.subs(cosine**2, 1 - sine**2).xreplace({sine: unknown}),
            lambda root: [asin(root), pi - asin(root), 2 * pi + asin(root)],
        ),
        (
            cosine,
            in_waves.subs(sine**2, 1 - cosine**2).xreplace({cosine: unknown}),
            lambda root: [acos(root), -acos(root), 2 * pi - acos(root)],
        ),
    ]
    for stands_for, expression, places in forms:
        if polynomials := _polynomial_factors(expression, unknown, symbol):
            return {
                each.xreplace({unknown: stands_for}): [
                    p for root in _solutions(each, unknown) for p in places(root)
                ]
                for each in polynomials
            }
    return {}


def _polynomial_factors(expression: Expr, unknown: Symbol, symbol: Symbol) -> list[Expr]:
    """Its factors, if they are all polynomials in `unknown` and free of the letter itself."""
    try:
        factors = [factor for factor, _ in factor_list(expression)[1] if factor.has(unknown, symbol)]
    except BasePolynomialError:
        return []
    # A lone sine or cosine vanishes only on an axis, and trial finds that.
    factors = [factor for factor in factors if factor not in (sin(symbol), cos(symbol))]
    if any(each.has(symbol) or not each.is_polynomial(unknown) for each in factors):
        return []
    return [-each if Poly(each, unknown).LC().is_negative else each for each in factors]


def _solutions(polynomial: Expr, unknown: Symbol) -> list[Expr]:
    found = roots(Poly(polynomial, unknown), cubics=False, quartics=False)
    return [root for root in found if root.is_real is not False]


def _recognised(root: Expr, letter: Letter) -> Expr:
    """A root that was found by halving: as a fraction if it is one, else to thirty figures."""
    unit = pi if letter.dimension == "angle" else S.One
    exact = as_rational(Evaluator({})(root / unit))
    return exact * unit if exact is not None else Rational(str(root.evalf(30)))
