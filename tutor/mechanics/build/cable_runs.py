"""The straight runs of a cable that passes round pulleys."""

from __future__ import annotations

from itertools import pairwise

from sympy import Expr, S, sqrt

from tutor.base import vectors
from tutor.base.errors import refuse
from tutor.base.frozen import frozen
from tutor.base.vectors import Vector
from tutor.mechanics.geometry import Geometry
from tutor.problem.model import Cable, Direction


@frozen
class Stop:
    """A point that a cable is tied to, or a pulley. `radius` is negative for a clockwise wrap."""

    point: str
    radius: Expr = S.Zero
    is_pulley: bool = False


@frozen
class Run:
    """A straight piece of cable. The first or last may go off in its direction, with no `end`."""

    start: Stop
    start_at: Vector
    direction: Direction
    end: Stop | None = None
    end_at: Vector = ()


def runs_of(cable: Cable, geometry: Geometry) -> list[Run]:
    problem = geometry.problem
    stops = [Stop(cable.start)] if isinstance(cable.start, str) else []
    for wrap in cable.wraps:
        radius = problem.pulleys[wrap.pulley]
        stops.append(Stop(wrap.pulley, radius if wrap.counter_clockwise else -radius, True))
    if isinstance(cable.end, str):
        stops.append(Stop(cable.end))
    runs = []
    if isinstance(cable.start, Direction):
        arriving = Direction(vectors.times(-1, cable.start.vector))
        runs.append(Run(stops[0], _rim(stops[0], arriving, geometry), cable.start))
    for start, end in pairwise(stops):
        direction = _common_tangent(cable, start, end, geometry)
        runs.append(
            Run(start, _rim(start, direction, geometry), direction, end, _rim(end, direction, geometry))
        )
    if isinstance(cable.end, Direction):
        runs.append(Run(stops[-1], _rim(stops[-1], cable.end, geometry), cable.end))
    return runs


def _common_tangent(cable: Cable, start: Stop, end: Stop, geometry: Geometry) -> Direction:
    apart = vectors.minus(geometry.problem.points[end.point], geometry.problem.points[start.point])
    offset = end.radius - start.radius
    square = geometry.tidy(vectors.dot(apart, apart) - offset**2)
    if geometry.evaluate.sign(square) <= 0:
        raise refuse(
            f"cable {cable.name} has no straight run from {start.point} to {end.point}",
            cable.where,
            "they are too close together for the radius",
        )
    if offset == 0:
        return Direction(apart)
    along = vectors.minus(vectors.times(sqrt(square), apart), vectors.times(offset, vectors.to_left(apart)))
    return Direction(tuple(geometry.tidy(component / vectors.dot(apart, apart)) for component in along))


def _rim(stop: Stop, direction: Direction, geometry: Geometry) -> Vector:
    centre = geometry.problem.points[stop.point]
    if stop.radius == 0:
        return centre
    slope = geometry.slope(direction)
    left = vectors.to_left((slope.component(0), slope.component(1)))
    return tuple(map(geometry.tidy, vectors.minus(centre, vectors.times(stop.radius, left))))
