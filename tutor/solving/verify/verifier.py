"""Holding what was found against a second method: in ninety digits, and at several values of any letters."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from decimal import Decimal
from functools import partial
from typing import TypeAlias

from sympy import Expr, S

from tutor.base import numeric
from tutor.base.errors import Fault, ProblemError
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import confirm
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.letter_values import trial_values
from tutor.mechanics.value import ZERO_VALUE, Value

Measure: TypeAlias = Callable[[Evaluator], Decimal]
"""A quantity, at any values of the letters."""

Pairs: TypeAlias = Callable[[Evaluator], Iterable[tuple[Decimal, Decimal]]]
"""Quantities as they were found, each with the same by a second method."""


class Verifier:
    def __init__(self, geometry: Geometry) -> None:
        self.geometry, self.generic = geometry, geometry.evaluate
        self._trials = trial_values(geometry.problem, self.generic)

    def run(self, check: Callable[[Evaluator], None]) -> None:
        """Run a check, which raises `Fault`, at each set of values of the letters."""
        check(self.generic)
        for trial in self._trials:
            # A formula holds only while the parts lie as in the figure, which a trial may go beyond.
            with suppress(ProblemError, ArithmeticError):
                try:
                    check(trial)
                except Fault:
                    if trial.has_signs_of(self.generic):
                        raise

    def confirm(self, what: str, pairs: Pairs) -> None:
        def check(at: Evaluator) -> None:
            for found, truth in pairs(at):
                confirm(what, found, truth)

        self.run(check)

    def value(self, what: str, work_out: Callable[[], Expr], truth: Measure) -> Value:
        """The value that `work_out` gives exactly. It is kept for later, so it must be no closure."""
        number = truth(self.generic)
        is_zero = numeric.is_zero(number)
        if not self._trials:
            return ZERO_VALUE if is_zero else Value.late(what, number, self.generic, work_out)
        value = Value.of(S.Zero if is_zero else work_out(), self.geometry)
        self.confirm(f"the formula for {what}", lambda at: [(at(value.exact), truth(at))])
        if value.sign:
            sign = value.sign
            self.confirm(f"the sign of {what}", lambda at: [(sign * truth(at), abs(truth(at)))])
        return value

    def tidied(self, what: str, exact: Expr, truth: Measure) -> Value:
        return self.value(what, partial(self.geometry.tidy, exact), truth)
