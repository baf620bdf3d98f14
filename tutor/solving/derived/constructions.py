"""Points that are found by construction, worked out as a person would."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from sympy import Expr, acos, asin, atan, cos, pi, sin

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import precise
from tutor.base.vectors import Numbers, Vector
from tutor.mechanics.geometry import Geometry
from tutor.problem.model import Construction, ConstructionKind
from tutor.solving.derived.force_directions import Signed, numbers_of, signed_vector
from tutor.solving.verify.verifier import Verifier


@dataclass(frozen=True, eq=False)
class Baseline:
    """The line between two points that are already placed. `sides` are its parts that are not zero."""

    start: str
    end: str
    sides: Vector
    length: Expr
    bearing: Expr


@dataclass(frozen=True, eq=False)
class Corner:
    """The point lies at `angle` to the baseline, `turn` counter-clockwise, and so at `bearing`."""

    base: Baseline
    angle: Expr
    turn: int
    bearing: Expr


@dataclass(frozen=True, eq=False)
class RightTriangle:
    """The start is `height` from the line, and the point is `run` along it."""

    height: Expr
    run: Expr


@dataclass(frozen=True, eq=False)
class TwoAngles:
    """The angles at the baseline's end and at the point."""

    base: Baseline
    at_end: Expr
    at_point: Expr


@dataclass(frozen=True, eq=False)
class Placing:
    """A point, at `reach` and `bearing` from the first that it is `made` from; or by `steps`, where those are
    plain.
    """

    point: str
    made: Construction
    triangle: Corner | RightTriangle | TwoAngles | None
    reach: Expr
    bearing: Expr
    steps: Signed

    @property
    def takes_a_triangle(self) -> bool:
        return self.made.kind != ConstructionKind.POLAR


@precise
def placings_of(geometry: Geometry) -> tuple[Placing, ...]:
    problem, plain = geometry.problem, (ConstructionKind.OFFSET, ConstructionKind.BETWEEN)
    made = problem.constructions if problem.dimensions == 2 else {}
    return tuple(
        _Placer(geometry, point, each).verified() for point, each in made.items() if each.kind not in plain
    )


class _Placer:
    def __init__(self, geometry: Geometry, point: str, made: Construction) -> None:
        self.geometry, self.point, self.made = geometry, point, made
        self.places, self.start = geometry.problem.points, made.points[0]

    def verified(self) -> Placing:
        geometry, offset = self.geometry, self._offset(self.start, self.point)
        is_plain = (
            self.made.kind == ConstructionKind.LINE
            or not all(geometry.heading(offset))
            or any(c.free_symbols for c in offset)
        )
        steps = signed_vector(geometry, offset) if is_plain else ()
        placing = Placing(
            self.point, self.made, self._triangle(), geometry.length(offset), self._bearing(offset), steps
        )
        Verifier(geometry).confirm(f"the construction of {self.point}", partial(self._as_written, placing))
        return placing

    def _offset(self, start: str, end: str) -> Vector:
        return vectors.minus(self.places[end], self.places[start])

    def _bearing(self, vector: Vector) -> Expr:
        across, up = self.geometry.heading(vector)
        if not across:
            return up * pi / 2
        return atan(vector[1] / vector[0]) + (pi if across < 0 else 0)

    def _baseline(self) -> Baseline:
        geometry, (start, end) = self.geometry, self.made.points
        offset = self._offset(start, end)
        sides = tuple(size for sign, size in signed_vector(geometry, offset) if sign)
        return Baseline(start, end, sides, geometry.length(offset), self._bearing(offset))

    def _triangle(self) -> Corner | RightTriangle | TwoAngles | None:
        match self.made.kind:
            case ConstructionKind.DISTANCES:
                base, (near, far) = self._baseline(), self.made.lengths
                return self._corner(
                    base, acos((near**2 + base.length**2 - far**2) / (2 * near * base.length))
                )
            case ConstructionKind.TANGENT:
                base = self._baseline()
                return self._corner(base, asin(self.made.lengths[0] / base.length))
            case ConstructionKind.LINE:
                return self._right_triangle()
            case ConstructionKind.INTERSECTION:
                return self._two_angles()
        return None

    def _corner(self, base: Baseline, angle: Expr) -> Corner:
        turning = vectors.cross(self._offset(base.start, base.end), self._offset(base.start, self.point))[0]
        turn = self.geometry.evaluate.sign(turning) or 1
        return Corner(base, angle, turn, base.bearing + turn * angle)

    def _right_triangle(self) -> RightTriangle | None:
        geometry, slope = self.geometry, self.geometry.slope(self.made.directions[0])
        along = (slope.component(0), slope.component(1))
        height = geometry.positive(vectors.cross(along, self._offset(self.made.points[1], self.start))[0])
        run = geometry.positive(vectors.dot(along, self._offset(self.start, self.point)))
        return None if height == 0 else RightTriangle(height, run)

    def _two_angles(self) -> TwoAngles | None:
        geometry, (first, second) = self.geometry, self.made.points
        sides = [self._offset(*ends) for ends in ((second, first), (second, self.point), (first, self.point))]
        if not all(any(geometry.heading(side)) for side in sides):
            return None
        at_end, at_point = (
            acos(vectors.dot(side, sides[1]) / (geometry.length(side) * geometry.length(sides[1])))
            for side in (sides[0], sides[2])
        )
        return TwoAngles(self._baseline(), at_end, at_point)

    def _as_written(self, placing: Placing, at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
        """Each line of the working, followed through, must come to the coordinates that the reader found."""
        offset, reach, triangle = (
            at.vector(self._offset(self.start, self.point)),
            at(placing.reach),
            placing.triangle,
        )
        yield from _polar(reach, placing.bearing, offset, at)
        yield from zip(numbers_of(placing.steps, at), offset, strict=False)
        if isinstance(triangle, Corner | TwoAngles):
            base = triangle.base
            yield from _polar(
                at(base.length), base.bearing, at.vector(self._offset(base.start, base.end)), at
            )
            yield at(base.length), vectors.norm(at.vector(base.sides))
        if isinstance(triangle, Corner):
            yield from _polar(reach, triangle.bearing, offset, at)
        elif isinstance(triangle, RightTriangle):
            yield vectors.norm(at.vector((triangle.height, triangle.run))), at(self.made.lengths[0])
        elif isinstance(triangle, TwoAngles):
            at_end, at_point = (
                at(sin(each, evaluate=False)) for each in (triangle.at_end, triangle.at_point)
            )
            yield at(triangle.base.length) * at_end, reach * at_point


def _polar(
    length: Decimal, bearing: Expr, offset: Numbers, at: Evaluator
) -> Iterator[tuple[Decimal, Decimal]]:
    return zip(
        (length * at(function(bearing, evaluate=False)) for function in (cos, sin)), offset, strict=True
    )
