"""Where a moment centre lies that is no named point."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import partial

from sympy import Expr

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import ZERO
from tutor.base.vectors import Vector
from tutor.mechanics.equations import Sum
from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.geometry import Geometry
from tutor.solving.derived.angles import inclination_of
from tutor.solving.verify.verifier import Verifier


@frozen(eq=False)
class Closing:
    """The vertical `gap` between two sloping lines at the second's point, which their slopes close.

    The gap is `rise` and the first's slope times `run`; `gap_signs` and `slope_signs` say how each pair adds.
    """

    run: Expr
    rise: Expr
    gap: Expr
    gap_signs: tuple[int, int]
    slope_signs: tuple[int, int]  # of the second's slope, and of the first's


@frozen(eq=False)
class Centre:
    """Where the lines of `first` and `second` meet, as signed `distances` from the second's point."""

    sum: Sum
    first: Action
    second: Action
    distances: Vector
    signs: tuple[int, ...]
    angles: Mapping[Action, Expr]  # to the horizontal, of each line whose slope is not given by its sides
    closing: Closing | None


@frozen(eq=False)
class CentreBeside:
    """A centre that no two lines fix, as on a pulley's rim: its `distances` from the nearest `point`."""

    sum: Sum
    point: str
    distances: Vector
    signs: tuple[int, ...]


def centre_of(verifier: Verifier, body: FreeBody, sum_: Sum) -> Centre | CentreBeside | None:
    """None if there is no more to say than which lines meet there."""
    geometry = verifier.geometry
    lines = [
        next(a for a in body.actions if a.force.unknown and a.force.unknown.name == name)
        for name in sum_.lines
    ]
    lines.sort(key=lambda action: (action.slope.axis != 1, action.slope.axis is None))
    if len(lines) != 2 or any(a.point is None or a.on_rim for a in lines):
        return _beside_a_point(verifier, sum_) if len(sum_.centre) == 2 else None
    if lines[1].slope.axis is not None:
        return None
    first, second = lines
    offset = tuple(map(geometry.tidy, vectors.minus(sum_.centre, second.at)))
    centre = Centre(
        sum_,
        first,
        second,
        tuple(map(geometry.positive, offset)),
        geometry.heading(offset),
        {
            action: inclination_of(geometry, action.force.direction.vector).angle
            for action in lines
            if action.slope.angle is not None and not action.slope.angle.free_symbols
        },
        _closing(geometry, first, second) if first.slope.axis is None else None,
    )
    verifier.confirm(f"the place of {sum_.nickname}", partial(_as_written, centre))
    return centre


def _beside_a_point(verifier: Verifier, sum_: Sum) -> CentreBeside:
    geometry = verifier.geometry
    place, points = geometry.evaluate.vector(sum_.centre), geometry.problem.points
    point = min(points, key=lambda name: vectors.norm(vectors.minus(place, geometry.places[name])))
    offset = tuple(map(geometry.tidy, vectors.minus(sum_.centre, points[point])))
    centre = CentreBeside(sum_, point, tuple(map(geometry.positive, offset)), geometry.heading(offset))

    def as_written(at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
        for start, sign, distance, end in zip(
            points[point], centre.signs, centre.distances, sum_.centre, strict=True
        ):
            yield at(start) + sign * at(distance), at(end)

    verifier.confirm(f"the place of {sum_.nickname}", as_written)
    return centre


def _gradient(action: Action) -> Expr:
    run, rise = action.force.direction.vector
    return rise / run


def _closing(geometry: Geometry, first: Action, second: Action) -> Closing:
    sign, (run, rise) = geometry.evaluate.sign, vectors.minus(second.at, first.at)
    own, other = _gradient(second), _gradient(first)
    gap = geometry.tidy(rise - other * run)
    return Closing(
        geometry.positive(run),
        geometry.positive(rise),
        geometry.positive(gap),
        (sign(gap) * sign(rise), -sign(gap) * sign(other * run)),
        (sign(own - other) * sign(own), -sign(own - other) * sign(other)),
    )


def _as_written(centre: Centre, at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
    across, up = at.vector(centre.distances)
    place = vectors.plus(at.vector(centre.second.at), (centre.signs[0] * across, centre.signs[1] * up))
    for action in (centre.first, centre.second):
        arm = vectors.minus(place, at.vector(action.at))
        yield vectors.cross(arm, vectors.unit(at.vector(action.force.direction.vector)))[0], ZERO
    if closing := centre.closing:
        first, second = (abs(at(_gradient(action))) for action in (centre.first, centre.second))
        yield (
            closing.gap_signs[0] * at(closing.rise) + closing.gap_signs[1] * first * at(closing.run),
            at(closing.gap),
        )
        yield at(closing.gap), across * (closing.slope_signs[0] * second + closing.slope_signs[1] * first)
