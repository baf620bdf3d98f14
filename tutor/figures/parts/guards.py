"""What a figure works out for itself is held against the coordinates, or against equilibrium."""

from __future__ import annotations

from collections.abc import Sequence

from sympy import Expr, cos, sin

from tutor.base import vectors
from tutor.base.errors import Fault, ProblemError
from tutor.base.numeric import ZERO, confirm, precise
from tutor.base.vectors import Vector
from tutor.mechanics.geometry import Geometry, Slope
from tutor.solving.solution import Solution

_WIDEST_GAP = 1e-7  # of the way round a polygon, whose sides are floats


@precise
def confirm_distance(
    geometry: Geometry, length: Expr, start: Vector, end: Vector, axis: int | None = None
) -> None:
    """That `length` is how far apart two places are: along an `axis`, or else in a straight line."""
    span = vectors.minus(geometry.evaluate.vector(end), geometry.evaluate.vector(start))
    apart = vectors.norm(span) if axis is None else abs(span[axis])
    confirm("a length in a figure", abs(geometry.evaluate(length)), apart)


@precise
def confirm_slope(geometry: Geometry, slope: Slope, direction: Vector) -> None:
    """That the angle or the slope triangle which is printed is that of `direction`, in the plane."""
    evaluate = geometry.evaluate
    if slope.angle is None:
        shares = [evaluate(side) / evaluate(slope.hypotenuse) for side in slope.sides]
    else:
        shares = [evaluate(each(slope.angle, evaluate=False)) for each in (cos, sin)]
        if slope.angle_from:
            shares.reverse()
    for sign, share, truth in zip(slope.signs, shares, geometry.unit(direction), strict=True):
        confirm("a slope in a figure", sign * share, truth)


@precise
def confirm_in_line(geometry: Geometry, direction: Vector, start: Vector, end: Vector) -> None:
    """That the line between two places, on which an angle is marked, has that direction."""
    span = vectors.minus(geometry.evaluate.vector(end), geometry.evaluate.vector(start))
    confirm("the offset of a line from its angle", vectors.cross(geometry.unit(direction), span)[0], ZERO)


def closes(sides: Sequence[complex], scale: float) -> bool:
    """Whether these, tip to tail, end where they began. `scale` is the size of the whole drawing."""
    return abs(sum(sides)) <= _WIDEST_GAP * scale


def confirm_may_stay_open(solution: Solution, what: str) -> None:
    """Forces fail to close only where the structure is not in equilibrium as it is sketched."""
    if solution.failure is None and _holds_at_sketch(solution):
        raise Fault(f"{what} does not close")


def _holds_at_sketch(solution: Solution) -> bool:
    """A formula can have no value just where its letters were sketched."""
    try:
        solution.structure.geometry.at_sketch.vector(tuple(each.exact for each in solution.values.values()))
    except ProblemError:
        return False
    return True
