"""Arithmetic on the terms of a line, in floating point and within the limits."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from tutor.base import limits
from tutor.base.errors import ProblemError, refuse
from tutor.practice.judge.truth.force_names import ForceName
from tutor.practice.judge.truth.samples import net


class Addend(NamedTuple):
    """A term of a line: a number, times a force if it has a `name`.

    `typed` are the numbers that are multiplied in it, `over` those that divide it, and `angles` those, in
    degrees, whose sine, cosine or tangent it has.
    """

    name: ForceName | None
    value: float
    typed: tuple[float, ...] = ()
    over: tuple[float, ...] = ()
    angles: tuple[float, ...] = ()


Terms: TypeAlias = list[Addend]

FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt,
    "abs": abs,
    "sin": lambda x: _without_dust(math.sin(math.radians(x))),
    "cos": lambda x: _without_dust(math.cos(math.radians(x))),
    "tan": lambda x: _without_dust(math.sin(math.radians(x))) / _without_dust(math.cos(math.radians(x))),
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(x)),
    "atan": lambda x: math.degrees(math.atan(x)),
}
FUNCTIONS |= {"exp": math.exp, "ln": math.log}
FUNCTIONS |= {f"arc{name}": FUNCTIONS[f"a{name}"] for name in ("sin", "cos", "tan")}
_MOST_TERMS = 400


class NotLinear(ProblemError):
    """Forces are multiplied together, or stand under a root."""


def number_term(value: float) -> Terms:
    return [Addend(None, value, (value,))]


def scaled(terms: Terms, scale: float) -> Terms:
    return terms if scale == 1 else [term._replace(value=term.value * scale) for term in terms]


def _without_dust(value: float) -> float:
    return value if abs(value) > 1e-14 else 0.0


def too_large() -> ProblemError:
    return refuse(f"a number here is beyond the limit of 1e{limits.MAGNITUDE}")


def checked(value: float) -> float:
    if not abs(value) <= 10.0**limits.MAGNITUDE:
        raise too_large()
    return value if abs(value) >= 10.0**-limits.MAGNITUDE else 0.0


def raised(base: float, exponent: float) -> float:
    if abs(exponent) > limits.POWER:
        raise refuse(f"a power here is beyond the limit of {limits.POWER}")
    return math.pow(base, exponent)


def _not_linear() -> NotLinear:
    return NotLinear(
        *refuse("each term of an equation holds one force at most, multiplied by numbers").mistakes
    )


def total_of(terms: Terms) -> float:
    if any(term.name for term in terms):
        raise _not_linear()
    return sum(term.value for term in terms)


def _added_up(terms: Terms) -> Terms:
    """In 2000(12 + 6), the bracket is one length, and not two terms."""
    if len(terms) < 2 or any(term.name for term in terms):
        return terms
    return number_term(net([term.value for term in terms]))


def multiplied(factors: list[tuple[Terms, int]]) -> Terms:
    if not factors:
        return [Addend(None, 1.0)]
    if sum(power > 0 for _, power in factors) > 1:
        factors = [(_added_up(terms), power) for terms, power in factors]
    product = factors[0][0]
    for terms, power in factors[1:]:
        if power < 0:
            divisor = total_of(terms)
            terms = [Addend(None, 1 / divisor, (), (divisor,), terms[0].angles)]
        if len(product) * len(terms) > _MOST_TERMS:
            raise refuse(f"multiplied out, this has more than the limit of {_MOST_TERMS} terms")
        if any(a.name for a in product) and any(b.name for b in terms):
            raise _not_linear()
        product = [
            Addend(
                a.name or b.name,
                checked(a.value * b.value),
                a.typed + b.typed,
                a.over + b.over,
                a.angles + b.angles,
            )
            for a in product
            for b in terms
        ]
    return product
