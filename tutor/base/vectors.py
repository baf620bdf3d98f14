"""Vectors, with two components in the plane and three in space: exact, in ninety digits, or in floats.

In ninety digits, what is only rounding comes out as exactly zero.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from operator import sub
from typing import Any, TypeAlias, TypeVar

import mpmath
from sympy import Add, Expr, S

from tutor.base.numeric import DIGITS, ZERO, difference, is_zero

Vector: TypeAlias = tuple[Expr, ...]
Numbers: TypeAlias = tuple[Decimal, ...]
Place: TypeAlias = tuple[float, ...]
"""A point or vector at the sketch."""

AXES = "xyz"
CLOSE = 1e-11
"""Below this, relative to the lengths involved, a float is what rounding has left of zero."""

_KEYS_IN_ONE = Decimal("1e25")
_OFFSET = Decimal("0.377")  # keeps round numbers away from the edge between two keys

_Component = TypeVar("_Component", Expr, Decimal, float)


def _subtraction(vector: Sequence[object]) -> Callable[[Any, Any], Any]:
    return difference if type(vector[0]) is Decimal else sub


def plus(first: Sequence[_Component], second: Sequence[_Component]) -> tuple[_Component, ...]:
    return tuple(a + b for a, b in zip(first, second, strict=True))


def minus(first: Sequence[_Component], second: Sequence[_Component]) -> tuple[_Component, ...]:
    return tuple(map(_subtraction(first), first, second))


def times(factor: _Component | int, vector: Sequence[_Component]) -> tuple[_Component, ...]:
    return tuple(factor * component for component in vector)


def moved(
    start: Sequence[_Component], factor: _Component, step: Sequence[_Component]
) -> tuple[_Component, ...]:
    return plus(start, times(factor, step))


def between(start: Vector, end: Vector, fraction: Expr) -> Vector:
    return moved(start, fraction, minus(end, start))


def dot(first: Sequence[_Component], second: Sequence[_Component]) -> _Component:
    pairs: Any = zip(first, second, strict=True)
    total: Any = ZERO
    if first and type(first[0]) is not Decimal:
        products = [a * b for a, b in pairs]
        total = Add(*products) if isinstance(products[0], Expr) else sum(products)
    else:
        for a, b in pairs:
            if a and b:
                total = difference(total, -a * b) if total else a * b
    result: _Component = total
    return result


def cross(a: Sequence[_Component], b: Sequence[_Component]) -> tuple[_Component, ...]:
    """One component in the plane, three in space."""
    less = _subtraction(a)
    about_z = less(a[0] * b[1], a[1] * b[0])
    if len(a) == 2:
        return (about_z,)
    return (less(a[1] * b[2], a[2] * b[1]), less(a[2] * b[0], a[0] * b[2]), about_z)


def to_left(vector: Sequence[_Component]) -> tuple[_Component, ...]:
    """A plane vector, turned a quarter turn counter-clockwise."""
    return (-vector[1], vector[0])


def axis(index: int, dimensions: int) -> Vector:
    return tuple(S.One if i == index else S.Zero for i in range(dimensions))


def norm(vector: Numbers) -> Decimal:
    return dot(vector, vector).sqrt()


def unit(vector: Numbers) -> Numbers:
    length = norm(vector)
    return tuple(component / length for component in vector)


def bearing(vector: Numbers) -> Decimal:
    """A plane vector's angle from +x, counter-clockwise, from 0 up to a whole turn."""
    with mpmath.workdps(DIGITS + 5):
        across, up = (mpmath.mpf(0 if is_zero(each) else str(each)) for each in vector)
        return +Decimal(str(mpmath.atan2(up, across) % (2 * mpmath.pi)))


def vanishes(vector: Numbers) -> bool:
    return all(map(is_zero, vector))


def parallel(first: Numbers, second: Numbers) -> bool:
    return vanishes(cross(first, second))


def key_of(vector: Numbers) -> tuple[int, ...]:
    """A key under which equal vectors meet."""
    return tuple([round(component * _KEYS_IN_ONE + _OFFSET) for component in vector])


def look_parallel(first: Place, second: Place, tolerance: float = CLOSE) -> bool:
    return math.hypot(*cross(first, second)) <= tolerance * math.hypot(*first) * math.hypot(*second)


def coincide(first: Place, second: Place) -> bool:
    return math.dist(first, second) <= CLOSE * math.hypot(*first)


# A point of a figure's page is a complex number, x + iy, since layout turns and adds very many of them.


def page_unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1 + 0j


def page_dot(first: complex, second: complex) -> float:
    return first.real * second.real + first.imag * second.imag


def page_cross(first: complex, second: complex) -> float:
    return first.real * second.imag - first.imag * second.real


def page_crossing(first: tuple[complex, complex], second: tuple[complex, complex]) -> float | None:
    """The share of the way along `first` at which it crosses `second`, away from the ends of both."""
    way, other, apart = first[1] - first[0], second[1] - second[0], second[0] - first[0]
    if abs(area := page_cross(way, other)) <= 1e-9 * abs(way) * abs(other):
        return None
    shares = page_cross(apart, other) / area, page_cross(apart, way) / area
    return shares[0] if all(1e-6 < share < 1 - 1e-6 for share in shares) else None
