"""Loads that change linearly give forces that do, until a counter changes over or a contact lifts off."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from decimal import Decimal

from tutor.base import numeric
from tutor.base.frozen import frozen
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Unknown
from tutor.solving.answers import number_for
from tutor.studies.balancing.trials import why_not_held

Balance = Callable[[Decimal, frozenset[Unknown] | None], Equilibrium]
"""The equilibrium at one value of the parameter, with these counters slack or else with them settled."""

_NO_WIDTH = Decimal("1e-40")
_OFF_CENTRE = Decimal("0.4142135623730950488016887")  # the very middle is often a special position


@frozen(eq=False)
class LinearStretch:
    """From `low` to `high` every force is linear; or, for the reason `gap`, there is no equilibrium."""

    low: Decimal
    high: Decimal
    first: Equilibrium
    last: Equilibrium
    gap: str = ""

    def ends(self, question: Question) -> tuple[Decimal, Decimal] | None:
        """An answer at both ends; None if statics does not give it."""
        if self.gap:
            return None
        first, last = number_for(self.first, question), number_for(self.last, question)
        return None if first is None or last is None else (first, last)

    def reaches(self, first: Decimal, last: Decimal, target: Decimal = numeric.ZERO) -> Decimal:
        """Where something that runs from `first` to `last` is `target`, were the stretch to go on."""
        return self.low + (self.high - self.low) * (target - first) / (last - first)


def stretches(balance: Balance, low: Decimal, high: Decimal, one_way: bool = True) -> Iterator[LinearStretch]:
    """In order. Without `one_way` forces, the whole is known to be one stretch."""
    if high - low < _NO_WIDTH:
        return
    if not one_way:
        first, last = balance(low, None), balance(high, None)
        yield LinearStretch(low, high, first, last, why_not_held(first) or why_not_held(last))
        return
    inside = low + (high - low) * _OFF_CENTRE
    settled = balance(inside, None)
    whole = LinearStretch(low, high, balance(low, settled.slack), balance(high, settled.slack))
    changes = [
        whole.reaches(first, last)
        for unknown in settled.structure.unknowns
        if unknown.one_way and settled.holds and settled.is_determinate(unknown)
        for first, last in [(whole.first.value(unknown), whole.last.value(unknown))]
        if numeric.sign(first) * numeric.sign(last) < 0
    ]
    start = max((change for change in changes if change <= inside), default=low)
    end = min((change for change in changes if change > inside), default=high)
    yield from stretches(balance, low, start)
    first = whole.first if start == low else balance(start, settled.slack)
    last = whole.last if end == high else balance(end, settled.slack)
    yield LinearStretch(start, end, first, last, why_not_held(settled))
    yield from stretches(balance, end, high)
