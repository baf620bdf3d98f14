"""A value that has been found."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from functools import cached_property, partial

from sympy import Expr, S

from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import confirm, precise
from tutor.base.tidy import sign_and_condition
from tutor.mechanics.geometry import Geometry


@frozen(eq=False)
class Value:
    """A number, at the sketch's values for any letters, and the exact value behind it.

    With odd angles an exact value can be long, and a page of rounded results does not need it. So `source`
    may be the work that gives it: a `partial` and never a closure, so that a value can be pickled.
    """

    number: float
    source: Expr | partial[Expr]
    letters: Evaluator | None = None  # their generic values, in a problem that has any
    digits: Decimal | None = None  # all ninety, in a problem that has none

    @classmethod
    def of(cls, exact: Expr, geometry: Geometry) -> Value:
        """Of what is given, or has been verified."""
        return cls(geometry.number(exact), exact, geometry.evaluate if geometry.problem.letters else None)

    @classmethod
    def late(cls, what: str, truth: Decimal, evaluate: Evaluator, work_out: Callable[[], Expr]) -> Value:
        """Of a verified number. Its exact value is worked out when asked for, and must come to the same."""
        return cls(float(truth), partial(_verified, what, truth, evaluate, work_out), None, truth)

    @cached_property
    def exact(self) -> Expr:
        return self.source() if isinstance(self.source, partial) else self.source

    def at(self, evaluate: Evaluator) -> Decimal:
        return evaluate(self.exact) if self.digits is None else self.digits

    @property
    def has_letters(self) -> bool:
        return self.letters is not None and bool(self.exact.free_symbols)

    @property
    def is_zero(self) -> bool:
        return self.number == 0 and not self.has_letters

    @cached_property
    def sign(self) -> int | None:
        """None where it depends on the letters."""
        if self.letters is None or not self.has_letters:
            return (self.number > 0) - (self.number < 0)
        sign, condition = sign_and_condition(self.exact, self.letters)
        return sign if condition is None else None

    def __neg__(self) -> Value:
        digits = None if self.digits is None else self.digits.copy_negate()
        return Value(-self.number or 0.0, partial(_times, self, S.NegativeOne), self.letters, digits)

    def times_sign(self, sign: int) -> Value:
        return -self if sign < 0 else self

    def times(self, factor: Expr, geometry: Geometry) -> Value:
        if factor == 1:
            return self
        return Value(self.number * geometry.number(factor), partial(_times, self, factor), self.letters)


ZERO_VALUE = Value(0.0, S.Zero, None, Decimal(0))


@precise
def _verified(what: str, truth: Decimal, evaluate: Evaluator, work_out: Callable[[], Expr]) -> Expr:
    exact = work_out()
    confirm(f"the exact value of {what}", evaluate(exact), truth)
    return exact


def _times(value: Value, factor: Expr) -> Expr:
    return -value.exact if factor is S.NegativeOne else value.exact * factor
