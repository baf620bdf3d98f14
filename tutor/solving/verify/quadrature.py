"""The area under a formula and its moment, by numerical quadrature: no antiderivative is used."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from typing import Any

import mpmath
from sympy import Expr, Pow

from tutor.base.evaluator import Evaluator
from tutor.problem.intensity import DISTANCE

_FIGURES = 42


def area_and_moment(formula: Expr, at: Evaluator, near: Decimal, far: Decimal) -> tuple[Decimal, Decimal]:
    """Between two distances. The moment is about distance zero."""
    with mpmath.workdps(_FIGURES):
        function = _in_numbers(formula, at)
        has_root = any(not p.exp.is_Integer and p.has(DISTANCE) for p in formula.atoms(Pow))
        start, width = mpmath.mpf(str(near)), mpmath.mpf(str(far - near))
        # The error is judged absolutely, so the integrand is brought to about 1, over a length of 1.
        scale = max(abs(function(start + width * part / 7)) for part in range(8)) or 1
        # Both at once, as the two parts of a complex number. Only tanh-sinh bears a root's steep end.
        both = mpmath.quad(
            lambda part: function(start + width * part) / scale * mpmath.mpc(1, part),
            [0, 1],
            method="tanh-sinh" if has_root else "gauss-legendre",
        )
        area, moment = both.real * scale * width, (both.real * start + both.imag * width) * scale * width
        return Decimal(str(area)), Decimal(str(moment))


def _in_numbers(value: Expr, at: Evaluator) -> Callable[[Any], Any]:
    if value == DISTANCE:
        return lambda s: s
    if not value.has(DISTANCE):
        number = mpmath.mpf(str(at(value)))
        return lambda s: number
    parts = [_in_numbers(part, at) for part in value.args]
    if value.is_Add or value.is_Mul:
        joined = mpmath.fsum if value.is_Add else mpmath.fprod
        return lambda s: joined([part(s) for part in parts])
    if value.is_Pow:
        # Rounding can leave a root's base just under zero at the end of the load.
        size = (lambda base: base) if value.exp.is_Integer else abs
        return lambda s: size(parts[0](s)) ** parts[1](s)
    function = {"sin": mpmath.sin, "cos": mpmath.cos}[value.func.__name__]
    return lambda s: function(parts[0](s))
