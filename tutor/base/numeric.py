"""Ninety-digit arithmetic, on which rank, collinearity and the route are decided."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Context, Decimal, getcontext, localcontext
from functools import wraps
from typing import ParamSpec, TypeVar

from tutor.base.errors import Fault

DIGITS = 90
TINY = Decimal("1e-50")
ZERO, ONE = Decimal(0), Decimal(1)


_AGREEMENT = Decimal("1e-25")  # a root that is found by trial has thirty figures
_CONTEXT = Context(prec=DIGITS)
_P = ParamSpec("_P")
_R = TypeVar("_R")


def precise(function: Callable[_P, _R]) -> Callable[_P, _R]:
    """Run with enough digits, and leave the caller's decimal context as it was."""

    @wraps(function)
    def with_digits(*args: _P.args, **kwargs: _P.kwargs) -> _R:
        if getcontext().prec == DIGITS:
            return function(*args, **kwargs)
        with localcontext(_CONTEXT):
            return function(*args, **kwargs)

    return with_digits


def is_zero(number: Decimal) -> bool:
    return -TINY < number < TINY


def sign(number: Decimal) -> int:
    return 0 if is_zero(number) else 1 if number > 0 else -1


def difference(first: Decimal, second: Decimal, noise: Decimal = TINY) -> Decimal:
    """`first - second`, and exactly zero where only rounding is left."""
    result = first - second
    return result if abs(result) > noise * abs(first) else ZERO


def agree(found: Decimal, truth: Decimal) -> bool:
    return abs(found - truth) <= _AGREEMENT * (1 + abs(truth))


def confirm(what: object, found: Decimal, truth: Decimal) -> None:
    """Stop unless what was found is what a second method gives."""
    if not agree(found, truth):
        raise Fault(f"{what} came out as {found:.9g}, but a second method gives {truth:.9g}")
