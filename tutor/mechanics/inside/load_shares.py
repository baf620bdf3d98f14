"""A distributed load, or the part of it between two distances, as resultants."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from sympy import Expr, Rational, S, factor_terms

from tutor.base import vectors
from tutor.base.errors import refuse
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.preparations import LoadShape, Resultant
from tutor.mechanics.structure import End, Force, Part, PartKind, Role
from tutor.problem.intensity import DISTANCE, antiderivative
from tutor.problem.model import Direction, DistributedLoad, Per

COUNTER_CLOCKWISE = Direction(vectors.axis(2, 3))


def length_of(geometry: Geometry, load: DistributedLoad) -> Expr:
    points = geometry.problem.points
    return geometry.length(vectors.minus(points[load.end], points[load.start]))


def span_of(geometry: Geometry, load: DistributedLoad) -> Expr:
    """The length that its intensity is counted over."""
    problem = geometry.problem
    up = vectors.AXES.index(problem.up)
    offset = vectors.minus(problem.points[load.end], problem.points[load.start])
    counted = (
        part if load.per == Per.LENGTH or (index == up) == (load.per == Per.VERTICAL) else S.Zero
        for index, part in enumerate(offset)
    )
    return geometry.length(tuple(counted))


def part_of(
    geometry: Geometry, load: DistributedLoad, length: Expr, near: Expr, far: Expr, ends: tuple[str, str]
) -> DistributedLoad:
    """What lies between two distances from its start, as a load between the points `ends`."""
    first, last = load.intensities
    if load.formula is not None:
        sizes = [load.formula.xreplace({DISTANCE: at}) for at in (near, far)]
        load = replace(load, formula=load.formula.xreplace({DISTANCE: DISTANCE + near}))
    elif first == last:
        return replace(load, start=ends[0], end=ends[1])
    else:
        sizes = [first + (last - first) * at / length for at in (near, far)]
    first, last = (_tidied(geometry, size) for size in sizes)
    return replace(load, start=ends[0], end=ends[1], intensities=(first, last))


def _tidied(geometry: Geometry, value: Expr) -> Expr:
    """An unknown load has no number to tell a zero by."""
    return geometry.tidy(value) if value.free_symbols <= geometry.evaluate.letters.keys() else value


def resultants(
    geometry: Geometry, load: DistributedLoad, is_positive: Callable[[Expr], bool | None] | None = None
) -> list[Resultant]:
    """`is_positive` settles which end of a trapezoid is the lower; else only what is certain does."""
    span = span_of(geometry, load)
    if load.formula is not None:
        return _by_integration(geometry, load, span)
    pieces = _pieces(*load.intensities, is_positive or (lambda value: value.is_nonnegative))
    return [
        Resultant(load, shape, size, span, size * span / (1 if shape == LoadShape.RECTANGLE else 2), fraction)
        for shape, size, fraction in pieces
    ]


def _pieces(
    first: Expr, last: Expr, is_positive: Callable[[Expr], bool | None]
) -> list[tuple[LoadShape, Expr, Expr]]:
    """A trapezoid as a rectangle and a triangle; as two triangles where neither end is surely the lower."""
    near, far = Rational(1, 3), Rational(2, 3)
    if first == last or (is_positive(first) and is_positive(last - first)):
        pieces = [(LoadShape.RECTANGLE, first, S.Half), (LoadShape.TRIANGLE, last - first, far)]
    elif is_positive(last) and is_positive(first - last):
        pieces = [(LoadShape.RECTANGLE, last, S.Half), (LoadShape.TRIANGLE, first - last, near)]
    else:
        pieces = [(LoadShape.TRIANGLE, first, near), (LoadShape.TRIANGLE, last, far)]
    return [piece for piece in pieces if piece[1] != 0]


def _by_integration(geometry: Geometry, load: DistributedLoad, span: Expr) -> list[Resultant]:
    """One force at the centroid. Where that is no fixed part of the way along: a force and a couple."""
    length, formula = length_of(geometry, load), load.formula

    def integral(integrand: Expr) -> Expr:
        primitive = antiderivative(integrand)
        if primitive is None:
            raise refuse("this load cannot be integrated exactly here", load.where)
        ends = primitive.xreplace({DISTANCE: length}) - primitive.xreplace({DISTANCE: S.Zero})
        return ends if span == length else ends * geometry.tidy(span / length)

    size, moment = (_tidied(geometry, integral(each)) for each in (formula, formula * DISTANCE))
    fraction = None if size == 0 else _tidied(geometry, factor_terms(moment) / factor_terms(size) / length)
    if fraction is not None and fraction.free_symbols <= geometry.constants:
        return [Resultant(load, LoadShape.CURVE, formula, span, size, fraction)]
    if geometry.problem.dimensions == 3:
        raise refuse("in space, a load must have one resultant at a known place", load.where, "split it")
    both = (
        Resultant(load, LoadShape.CURVE, formula, span, size, S.Zero),
        Resultant(load, LoadShape.MOMENT, formula, span, moment, S.Zero),
    )
    return [each for each in both if each.size != 0]


def force_of(geometry: Geometry, resultant: Resultant, role: Role = Role.RESULTANT) -> Force:
    load, points = resultant.load, geometry.problem.points
    start, end = points[load.start], points[load.end]
    place = End(Part(PartKind.MEMBER, load.on), vectors.between(start, end, resultant.fraction), None)
    if resultant.shape != LoadShape.MOMENT:
        return Force(role, load.on, place, None, load.direction, resultant.size, None, load, False, load.on)
    along, way = geometry.slope(Direction(vectors.minus(end, start))), geometry.slope(load.direction)
    sine = along.component(0) * way.component(1) - along.component(1) * way.component(0)
    size = resultant.size * geometry.tidy(sine)
    return Force(role, load.on, place, None, COUNTER_CLOCKWISE, size, None, load, True, load.on)
