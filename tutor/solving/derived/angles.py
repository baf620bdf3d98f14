"""Angles that are worked out from sides, or from other angles."""

from __future__ import annotations

from decimal import Decimal

from sympy import Add, Expr, atan, pi

from tutor.base import vectors
from tutor.base.errors import Fault
from tutor.base.frozen import frozen
from tutor.base.numeric import agree, confirm
from tutor.base.vectors import Numbers, Vector
from tutor.mechanics.geometry import Geometry


@frozen(eq=False)
class Inclination:
    """The acute angle to the horizontal of a line that runs and rises by these `sides`."""

    sides: Vector
    angle: Expr


@frozen(eq=False)
class AngleSum:
    terms: tuple[tuple[int, Expr], ...]  # each with its sign
    total: Expr


def inclination_of(geometry: Geometry, vector: Vector) -> Inclination:
    sides = tuple(map(geometry.positive, vector))
    found = Inclination(sides, pi / 2 if sides[0] == 0 else atan(sides[1] / sides[0]))
    upright = tuple(map(abs, geometry.evaluate.vector(vector)))
    confirm("an angle to the horizontal", geometry.evaluate(found.angle), vectors.bearing(upright))
    return found


def angle_sum(geometry: Geometry, first: Expr, second: Expr, truth: Decimal) -> AngleSum:
    """The sum or difference of two angles, or its supplement, that comes to `truth`."""
    first, second = sorted((first, second), key=geometry.evaluate, reverse=True)
    ways = [[(1, first), (turn, second)] for turn in (1, -1)]
    ways += [[(1, pi), (-1, first), (turn, second)] for turn in (-1, 1)]
    ways.append([(1, first), (1, second), (-1, pi)])
    for way in ways:
        total = Add(*(sign * angle for sign, angle in way))
        if agree(geometry.evaluate(total), truth):
            return AngleSum(tuple((sign, angle) for sign, angle in way if angle != 0), total)
    raise Fault(f"no sum of {first} and {second} is the angle {truth:.6g}")


def angle_between(first: Numbers, second: Numbers) -> Decimal:
    return vectors.bearing((vectors.dot(first, second), abs(vectors.cross(first, second)[0])))
