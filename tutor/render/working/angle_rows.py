"""Angles that the page has to work out from others."""

from __future__ import annotations

import math
from collections.abc import Iterator

from sympy import Expr, asin, atan, pi

from tutor.base import vectors
from tutor.base.vectors import Vector
from tutor.mechanics.build.cable_runs import runs_of
from tutor.mechanics.structure import Force
from tutor.notation.nodes import (
    Brackets,
    Fraction,
    Function,
    Math,
    Words,
    equal,
    row,
    signed_sum,
)
from tutor.notation.quantities import Notation
from tutor.problem.model import Cable
from tutor.render.document import WorkRow


def acute_angle(sides: Vector) -> Expr:
    """Of a line with these positive sides, to the horizontal."""
    return pi / 2 if sides[0] == 0 else atan(sides[1] / sides[0])


def inclination(notation: Notation, sides: Vector, angle: Expr) -> Math:
    """tan⁻¹(3/4) = 36.87°"""
    if 0 in sides:
        return notation.angle(angle)
    slope = Fraction(*(notation.datum(side, "number") for side in sides[::-1]))
    return equal(Function("tan", Brackets(slope), -1), notation.angle(angle))


def combined(notation: Notation, first: Expr, second: Expr, result: float) -> Math:
    """The sum or difference of two acute angles, or its supplement, that comes to `result`."""
    number = notation.geometry.number
    first, second = sorted((first, second), key=number, reverse=True)
    ways = [[(1, first), (turn, second)] for turn in (1, -1)]
    ways += [[(1, pi), (-1, first), (turn, second)] for turn in (-1, 1)]
    way = next(w for w in ways if math.isclose(sum(s * number(a) for s, a in w), result, abs_tol=1e-6))
    terms = signed_sum([(sign, notation.angle(angle)) for sign, angle in way if angle != 0])
    return equal(terms, notation.angle(sum(sign * angle for sign, angle in way)))


def tangent_rows(notation: Notation, force: Force) -> Iterator[WorkRow]:
    """A cable's run leans away from the line of centres by as much as the pulleys' radii make it."""
    geometry = notation.geometry
    if not isinstance(force.source, Cable) or any(c.free_symbols for c in force.direction.vector):
        return
    for run in runs_of(force.source, geometry):
        is_this = geometry.line_key(run.direction.vector) == geometry.line_key(force.direction.vector)
        if not is_this or run.end is None or run.end.radius == run.start.radius:
            continue
        start, end = run.start.point, run.end.point
        sides = tuple(
            map(
                geometry.positive, vectors.minus(geometry.problem.points[end], geometry.problem.points[start])
            )
        )
        apart, offset = geometry.length(sides), geometry.positive(run.end.radius - run.start.radius)
        base, lean = acute_angle(sides), asin(offset / apart)
        sine = Function(
            "sin", Brackets(Fraction(*(notation.finer(1).datum(x, "number") for x in (offset, apart)))), -1
        )
        slope = geometry.number(acute_angle(tuple(map(geometry.positive, force.direction.vector))))
        centres = row(Words(f"{start} to {end} is"), notation.finer(1).datum(apart, "length"), Words("at"))
        yield WorkRow(row(centres, inclination(notation, sides, base)), Words(f"{force.owner}:"))
        yield WorkRow(row(Words("the rim turns the cable by"), equal(sine, notation.angle(lean))))
        yield WorkRow(row(combined(notation, base, lean, slope), Words("to the horizontal")))
        return
