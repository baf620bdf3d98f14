"""Points that are found by construction, worked out as a person would."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from decimal import Decimal
from functools import partial

from sympy import Expr, acos, asin, atan, cos, pi, sin

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.base.vectors import Numbers, Vector
from tutor.mechanics.geometry import Geometry
from tutor.problem.model import Construction, ConstructionKind
from tutor.solving.derived.angles import AngleSum, Inclination, angle_sum, inclination_of
from tutor.solving.derived.coordinates_used import Coordinate, ends_of, with_what_they_rest_on
from tutor.solving.derived.force_directions import Signed, numbers_of, signed_vector
from tutor.solving.verify.verifier import Verifier

_STEPS = (ConstructionKind.OFFSET, ConstructionKind.BETWEEN, ConstructionKind.POLAR)
_LONGEST_COORDINATE = 18  # operations


@frozen(eq=False)
class Baseline:
    """The line between two points that are already placed. `sides` are its parts that are not zero."""

    start: str
    end: str
    sides: Vector
    length: Expr
    bearing: Expr
    inclination: Inclination
    turns: tuple[int, int]  # the bearing is so many half turns, and the inclination with this sign


@frozen(eq=False)
class AlongLine:
    """The point lies along a line with these `sides`, so that its own are in proportion."""

    sides: Signed
    length: Expr
    through: tuple[str, ...]  # the points that the line is given by, if any


@frozen(eq=False)
class NamedLine:
    """A line to the point, at `corner` to the baseline, whose `inclination` goes by a name."""

    start: str
    corner: Expr
    inclination: AngleSum


@frozen(eq=False)
class Corner:
    """The point lies at `angle` to the baseline, `turn` counter-clockwise, and so at `bearing`."""

    base: Baseline
    angle: Expr
    turn: int
    bearing: Expr
    named: tuple[NamedLine, ...] = ()  # where its coordinates would be long formulas


@frozen(eq=False)
class RightTriangle:
    """The start is `height` from the line, and the point is `run` along it."""

    height: Expr
    run: Expr


@frozen(eq=False)
class TwoAngles:
    """The angles at the baseline's ends, each from the `bearings` of two lines, and so that at the point."""

    base: Baseline
    bearings: tuple[tuple[Expr, Expr], ...]  # for each end: the greater, and the lesser
    at_start: Expr
    at_end: Expr
    at_point: Expr


@frozen(eq=False)
class Placing:
    """A point, at `reach` and `bearing` from the first that it is `made` from; or by `steps`, where those are
    plain.
    """

    point: str
    made: Construction
    triangle: Corner | RightTriangle | TwoAngles | AlongLine | None
    reach: Expr
    bearing: Expr
    steps: Signed
    axes: tuple[int, ...]  # of the coordinates that anything later needs

    @property
    def corner(self) -> Corner | None:
        return self.triangle if isinstance(self.triangle, Corner) else None

    @property
    def takes_a_triangle(self) -> bool:
        return self.made.kind not in _STEPS or (
            isinstance(self.triangle, AlongLine) and bool(self.triangle.through)
        )


@precise
def placings_of(geometry: Geometry, used: Collection[Coordinate]) -> tuple[Placing, ...]:
    """Only as far as the coordinates `used` need."""
    problem = geometry.problem
    made = problem.constructions if problem.dimensions == 2 else {}
    needed = with_what_they_rest_on(problem, used) if made else set()
    return tuple(
        _Placer(geometry, point, each).verified(axes)
        for point, each in made.items()
        if not each.is_for_figure and (axes := tuple(axis for axis in (0, 1) if (point, axis) in needed))
    )


class _Placer:
    def __init__(self, geometry: Geometry, point: str, made: Construction) -> None:
        self.geometry, self.point, self.made = geometry, point, made
        self.places, self.start = geometry.problem.points, made.points[0]

    def verified(self, axes: tuple[int, ...]) -> Placing:
        geometry, offset, triangle = self.geometry, self._offset(self.start, self.point), self._triangle()
        is_plain = not self.made.directions or self.made.kind == ConstructionKind.LINE
        is_plain = (is_plain and not isinstance(triangle, Corner)) or not all(geometry.heading(offset))
        is_long = any(c.free_symbols for c in offset) and not isinstance(triangle, TwoAngles | AlongLine)
        steps = signed_vector(geometry, offset) if is_plain or is_long else ()
        reach, bearing = geometry.length(offset), self._bearing(offset)
        if isinstance(triangle, TwoAngles):
            bearing = self._given_bearing(0, offset)
            if reach.free_symbols:
                sines = [sin(angle) for angle in (triangle.at_end, triangle.at_start + triangle.at_end)]
                reach = geometry.tidy(triangle.base.length * sines[0] / sines[1])
        placing = Placing(self.point, self.made, triangle, reach, bearing, steps, axes)
        Verifier(geometry).confirm(f"the construction of {self.point}", partial(self._as_written, placing))
        return placing

    def _given_bearing(self, line: int, vector: Vector) -> Expr:
        """Of a vector along one of the construction's lines: by that line's own angle, if it has one."""
        angle, geometry = self.made.directions[line].angle, self.geometry
        if angle is None:
            return self._bearing(vector)
        along = vectors.dot(geometry.unit(vector), geometry.unit(self.made.directions[line].vector))
        return angle if along > 0 else angle + pi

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
        (across, up), inclination = geometry.heading(offset), inclination_of(geometry, offset)
        turns = int(across < 0), up * (across or 1)
        bearing = turns[0] * pi + turns[1] * inclination.angle
        return Baseline(start, end, sides, geometry.length(offset), bearing, inclination, turns)

    def _triangle(self) -> Corner | RightTriangle | TwoAngles | AlongLine | None:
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
        return self._along() if self.made.directions else None

    def _along(self) -> AlongLine | None:
        (direction,), geometry = self.made.directions, self.geometry
        if direction.angle is not None or not all(geometry.heading(direction.vector)):
            return None
        through = ends_of(geometry.problem, direction.vector)
        return AlongLine(
            signed_vector(geometry, direction.vector), geometry.length(direction.vector), through
        )

    def _corner(self, base: Baseline, angle: Expr) -> Corner:
        turning = vectors.cross(self._offset(base.start, base.end), self._offset(base.start, self.point))[0]
        turn = self.geometry.evaluate.sign(turning) or 1
        place, problem = self.places[self.point], self.geometry.problem
        is_long = any(c.free_symbols and c.count_ops() > _LONGEST_COORDINATE for c in place)
        named = tuple(self._named_lines(base, angle)) if is_long and not problem.is_conditional else ()
        return Corner(base, angle, turn, base.bearing + turn * angle, named)

    def _named_lines(self, base: Baseline, angle: Expr) -> Iterator[NamedLine]:
        corners = {base.start: angle}
        if self.made.kind == ConstructionKind.DISTANCES:
            near, far = self.made.lengths
            corners[base.end] = acos((far**2 + base.length**2 - near**2) / (2 * far * base.length))
        for start, corner in corners.items():
            truth = vectors.bearing(tuple(map(abs, self.geometry.unit(self._offset(start, self.point)))))
            yield NamedLine(start, corner, angle_sum(self.geometry, corner, base.inclination.angle, truth))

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
        base = self._baseline()
        pairs = (
            self._in_order(base.bearing, self._given_bearing(0, sides[2])),
            self._in_order(base.bearing + pi, self._given_bearing(1, sides[1])),
        )
        at_start, at_end = (greater - lesser for greater, lesser in pairs)
        return TwoAngles(base, pairs, at_start, at_end, pi - at_start - at_end)

    def _in_order(self, base: Expr, line: Expr) -> tuple[Expr, Expr]:
        """Two bearings, with whole turns added to the first so that they are less than half a turn apart."""
        base += 2 * pi * round(self.geometry.evaluate(line - base) / self.geometry.evaluate(2 * pi))
        return (line, base) if self.geometry.evaluate.sign(line - base) > 0 else (base, line)

    def _as_written(self, placing: Placing, at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
        """Each line of the working, followed through, must come to the coordinates that the reader found."""
        offset, reach, triangle = (
            at.vector(self._offset(self.start, self.point)),
            at(placing.reach),
            placing.triangle,
        )
        yield from _polar(reach, placing.bearing, offset, at)
        yield from zip(numbers_of(placing.steps, at), offset, strict=False)
        if self.made.kind == ConstructionKind.BETWEEN:
            way = at.vector(self._offset(*self.made.points))
            yield from zip(vectors.times(at(self.made.lengths[0]), way), offset, strict=True)
        if isinstance(triangle, Corner | TwoAngles):
            base = triangle.base
            yield from _polar(
                at(base.length), base.bearing, at.vector(self._offset(base.start, base.end)), at
            )
            yield at(base.length), vectors.norm(at.vector(base.sides))
        if isinstance(triangle, Corner):
            yield from _polar(reach, triangle.bearing, offset, at)
        elif isinstance(triangle, AlongLine):
            yield at(triangle.length), vectors.norm(numbers_of(triangle.sides, at))
            share = at(self.made.lengths[0]) / at(triangle.length)
            yield from zip(vectors.times(share, numbers_of(triangle.sides, at)), offset, strict=True)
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
