"""The length and the slope of each sloping leg that the cuts use, worked out from its ends."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import partial

from sympy import Expr, atan

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.vectors import Vector
from tutor.mechanics.inside.member_walk import Leg
from tutor.solving.derived.angles import Inclination
from tutor.solving.verify.verifier import Verifier


@frozen(eq=False)
class LegSlope:
    """`sides` are its run and rise, and `shares` are those over its `length`.

    Where the page resolves by an angle that the problem does not give, that is the `inclination`.
    """

    leg: Leg
    sides: Vector
    length: Expr
    shares: Vector
    inclination: Inclination | None
    to_vertical: Expr | None


def leg_slopes(verifier: Verifier, legs: Iterable[Leg]) -> Iterator[LegSlope]:
    """A leg at a given angle needs no working."""
    geometry = verifier.geometry
    for leg in legs:
        slope = geometry.slope(leg.direction)
        if slope.axis is not None or not (slope.is_derived or slope.is_by_sides):
            continue
        sides = tuple(map(geometry.positive, vectors.minus(leg.end.at, leg.start.at)))
        angle = slope.angle if slope.is_derived else None
        found = LegSlope(
            leg,
            sides,
            geometry.length(sides),
            tuple(factor.value for factor in slope.factors),
            None if angle is None else Inclination(sides, angle),
            None if angle is None else atan(sides[0] / sides[1], evaluate=False),
        )
        verifier.confirm(f"the slope from {leg.start.name} to {leg.end.name}", partial(_measures, found))
        yield found


def _measures(found: LegSlope, at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
    span = tuple(map(abs, vectors.minus(at.vector(found.leg.end.at), at.vector(found.leg.start.at))))
    yield from zip(at.vector(found.sides), span, strict=True)
    yield at(found.length), vectors.norm(span)
    yield from zip(at.vector(found.shares), vectors.unit(span), strict=True)
    if found.inclination is not None and found.to_vertical is not None:
        yield at(found.inclination.angle), vectors.bearing(span)
        yield at(found.to_vertical), vectors.bearing(span[::-1])
