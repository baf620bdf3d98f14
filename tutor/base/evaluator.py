"""Exact values as ninety-digit numbers."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal

from sympy import Expr, Float, Symbol

from tutor.base.errors import refuse
from tutor.base.numeric import DIGITS, ONE, TINY, ZERO, precise, sign
from tutor.base.vectors import Numbers, Vector, dot


class Evaluator:
    """Turns exact values into ninety-digit numbers, at one value for each letter."""

    unsigned: frozenset[Symbol] = frozenset()  # letters whose range leaves the sketch's quadrant or sign

    def __init__(self, letters: Mapping[Symbol, Expr]) -> None:
        self.letters = dict(letters)
        self._seen: dict[Expr, Decimal] = {}

    def __call__(self, value: Expr) -> Decimal:
        number = self._seen.get(value)
        if number is None:
            number = self._seen[value] = self._evaluate(value)
        return number

    def vector(self, vector: Vector) -> Numbers:
        return tuple(map(self, vector))

    def sign(self, value: Expr) -> int:
        return sign(self(value))

    def has_signs_of(self, other: Evaluator) -> bool:
        """Whether everything that `other` has worked out has the same sign here."""
        return all(self.sign(value) == sign(number) for value, number in list(other._seen.items()))

    @precise
    def _evaluate(self, value: Expr) -> Decimal:
        if value.is_Rational:
            return Decimal(value.p) / Decimal(value.q)
        if value.is_Symbol:
            return self(self.letters[value])
        if value.is_Add:
            return dot(self.vector(value.args), [ONE] * len(value.args))
        if value.is_Mul:
            product = ONE
            for factor in value.args:
                product *= self(factor)
            return product
        if value.is_Pow and value.exp.is_Rational and value.exp.q <= 2:
            base = self(value.base)
            if (base < 0 and value.exp.q == 2) or (not base and value.exp.p < 0):
                raise refuse("the geometry has no real solution at these values", fix="change the values")
            return Decimal((base.sqrt() if value.exp.q == 2 else base) ** int(value.exp.p))
        if value.args:
            value = value.func(*(Float(str(self(part)), DIGITS + 5) for part in value.args))
        number = value.evalf(DIGITS + 5)
        if not (number.is_Float or number.is_zero):
            raise refuse("the geometry has no real solution at these values", fix="change the values")
        result = +Decimal(str(number))
        return ZERO if abs(result) < TINY * TINY.sqrt() else result
