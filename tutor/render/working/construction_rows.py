"""Points that are found by construction, worked out as a person would."""

from __future__ import annotations

from collections.abc import Iterator

from sympy import Expr, acos, asin, atan, pi

from tutor.base import vectors
from tutor.base.vectors import Vector
from tutor.notation.nodes import (
    Brackets,
    Fraction,
    Function,
    Mark,
    Math,
    Name,
    Number,
    Operator,
    Root,
    Words,
    equal,
    listed,
    product,
    row,
    signed_sum,
)
from tutor.notation.numbers import short_decimal
from tutor.notation.quantities import Notation
from tutor.problem.model import Construction, ConstructionKind
from tutor.render.document import Block, Work, WorkRow
from tutor.render.words.phrases import paragraph, run_together
from tutor.render.working.measurement_rows import squared


def construction_blocks(notation: Notation) -> list[Block]:
    problem, number = notation.geometry.problem, notation.geometry.number
    has_hard_ones = any(made.kind in _Constructing.KINDS for made in problem.constructions.values())
    blocks: list[Block] = []
    for point, made in problem.constructions.items():
        # In letters, or in round numbers, a polar point's coordinates can be read off the figure.
        is_odd = any(not c.free_symbols and short_decimal(number(c)) is None for c in problem.points[point])
        if has_hard_ones or is_odd:
            blocks += _Constructing(notation.finer(1), point, made).blocks()
    return blocks


class _Constructing:
    KINDS = ("distances", "line", "intersection", "tangent")

    def __init__(self, notation: Notation, point: str, made: Construction) -> None:
        self.notation, self.geometry, self.point, self.made = notation, notation.geometry, point, made
        self.places = self.geometry.problem.points

    def blocks(self) -> list[Block]:
        if self.made.kind not in (*self.KINDS, ConstructionKind.POLAR) or len(self.places[self.point]) == 3:
            return []
        text, *rows = getattr(self, f"_{self.made.kind}")()
        return [paragraph(text), Work((*rows, *self._from(self.made.points[0])))]

    def _bare(self, value: Expr) -> Math:
        return self.notation.datum(value, "number")

    def _length(self, value: Expr) -> Math:
        return self.notation.datum(value, "length")

    def _line_name(self, first: str, second: str) -> Name:
        return Name(run_together([first, second]))

    def _apart(self, first: str, second: str) -> Expr:
        return self.geometry.length(vectors.minus(self.places[second], self.places[first]))

    def _corner(self, *points: str) -> Math:
        return row(Mark("∠"), Name(run_together(points)))

    def _bearing(self, vector: Vector) -> Expr:
        across, up = map(self.geometry.evaluate.sign, vector)
        if not across:
            return up * pi / 2
        return atan(vector[1] / vector[0]) + (pi if across < 0 else 0)

    def _base(self, first: str, second: str) -> Iterator[WorkRow]:
        """The length and direction of the line between two points that are already placed."""
        offset = vectors.minus(self.places[second], self.places[first])
        sides = [self._bare(self.geometry.positive(c)) for c in offset if self.geometry.evaluate.sign(c)]
        root = Root(signed_sum([(1, squared(side)) for side in sides])) if len(sides) > 1 else None
        length = equal(self._line_name(first, second), root, self._length(self._apart(first, second)))
        yield WorkRow(
            row(
                length,
                Operator(","),
                Words("at"),
                self.notation.angle(self._bearing(offset)),
                Words("from +x"),
            )
        )

    def _turned(self, start: str, base: str, corner: Expr) -> WorkRow:
        offset, reach = (vectors.minus(self.places[p], self.places[start]) for p in (base, self.point))
        turn = self.geometry.evaluate.sign(vectors.cross(offset, reach)[0]) or 1
        bearing = self._bearing(offset)
        added = signed_sum([(1, self.notation.angle(bearing)), (turn, self.notation.angle(corner))])
        return WorkRow(
            row(
                self._line_name(start, self.point),
                Words("is at"),
                equal(added, self.notation.angle(bearing + turn * corner)),
            )
        )

    def _from(self, start: str) -> Iterator[WorkRow]:
        """The point's coordinates, from the start's, its distance and its direction."""
        offset = vectors.minus(self.places[self.point], self.places[start])
        reach, angle = (
            self._length(self._apart(start, self.point)),
            self.notation.angle(self._bearing(offset)),
        )
        angle = (
            angle
            if isinstance(angle, Name | Number) and not str(getattr(angle, "text", "")).startswith("−")
            else Brackets(angle)
        )
        is_plain = (
            self.made.kind == ConstructionKind.LINE
            or not all(map(self.geometry.evaluate.sign, offset))
            or any(c.free_symbols for c in offset)
        )
        for index, (axis, function) in enumerate(zip("xy", ("cos", "sin"), strict=True)):
            origin = self.places[start][index]
            step = [(1, product(reach, Function(function, angle)))]
            if is_plain:
                step = [
                    (sign, self._length(self.geometry.positive(offset[index])))
                    for sign in [self.geometry.evaluate.sign(offset[index])]
                    if sign
                ]
            worked = signed_sum([(1, self._length(origin))] * (origin != 0) + step)
            yield WorkRow(equal(Name(axis, self.point), worked, self._length(self.places[self.point][index])))

    def _polar(self) -> Iterator[str | WorkRow]:
        yield f"{self.point} is at a known distance and direction from {self.made.points[0]}."

    def _distances(self) -> Iterator[str | WorkRow]:
        (first, second), (near, far) = self.made.points, self.made.lengths
        base = self._apart(first, second)
        corner = acos((near**2 + base**2 - far**2) / (2 * near * base))
        top = signed_sum(
            [(1, squared(self._bare(near))), (1, squared(self._bare(base))), (-1, squared(self._bare(far)))]
        )
        cosine = Fraction(top, row(Number("2"), Brackets(self._bare(near)), Brackets(self._bare(base))))
        yield (
            f"{self.point} is fixed by its distances from {first} and {second}. The law of cosines gives"
            f" the angle at {first}."
        )
        yield from self._base(first, second)
        yield WorkRow(
            equal(
                self._corner(self.point, first, second),
                Function("cos", Brackets(cosine), -1),
                self.notation.angle(corner),
            )
        )
        yield self._turned(first, second, corner)

    def _line(self) -> Iterator[str | WorkRow]:
        (start, through), (reach,), (direction,) = self.made.points, self.made.lengths, self.made.directions
        slope = self.geometry.slope(direction)
        along = (slope.component(0), slope.component(1))
        height = self.geometry.positive(
            vectors.cross(along, vectors.minus(self.places[start], self.places[through]))[0]
        )
        run = self.geometry.positive(
            vectors.dot(along, vectors.minus(self.places[self.point], self.places[start]))
        )
        if height == 0:
            yield f"{self.point} is in line with {start}, at a known distance from it."
            return
        yield (
            f"{self.point} is on the line through {through}, at a known distance from {start}: the"
            " hypotenuse of a right triangle."
        )
        yield WorkRow(row(Name(start), Words("is"), self._length(height), Words("from the line")))
        root = Root(signed_sum([(1, squared(self._bare(reach))), (-1, squared(self._bare(height)))]))
        yield WorkRow(row(Words("along the line:"), equal(root, self._length(run))))

    def _intersection(self) -> Iterator[str | WorkRow]:
        first, second = self.made.points
        to_other, to_point = (vectors.minus(self.places[p], self.places[first]) for p in (second, self.point))
        from_other = vectors.minus(self.places[self.point], self.places[second])
        yield (
            f"{self.point} is where a line from {first} meets a line from {second}. The law of sines"
            f" gives its distance from {first}."
        )
        if not all(any(map(self.geometry.evaluate.sign, side)) for side in (to_other, to_point, from_other)):
            return

        def between(a: Vector, b: Vector) -> Math:
            return self.notation.angle(
                acos(vectors.dot(a, b) / (self.geometry.length(a) * self.geometry.length(b)))
            )

        at_second, at_point = between(vectors.times(-1, to_other), from_other), between(to_point, from_other)
        yield from self._base(first, second)
        yield WorkRow(
            listed(
                equal(self._corner(first, second, self.point), at_second),
                equal(self._corner(first, self.point, second), at_point),
            )
        )
        sines = Fraction(
            product(self._length(self._apart(first, second)), Function("sin", at_second)),
            Function("sin", at_point),
        )
        yield WorkRow(
            equal(self._line_name(first, self.point), sines, self._length(self._apart(first, self.point)))
        )

    def _tangent(self) -> Iterator[str | WorkRow]:
        (start, centre), (radius,) = self.made.points, self.made.lengths
        base = self._apart(start, centre)
        corner = asin(radius / base)
        yield (
            f"The line from {start} touches the circle about {centre} at {self.point}, so the triangle"
            " has a right angle there."
        )
        yield from self._base(start, centre)
        root = Root(signed_sum([(1, squared(self._bare(base))), (-1, squared(self._bare(radius)))]))
        yield WorkRow(
            equal(self._line_name(start, self.point), root, self._length(self._apart(start, self.point)))
        )
        sine = Function("sin", Brackets(Fraction(self._bare(radius), self._bare(base))), -1)
        yield WorkRow(equal(self._corner(centre, start, self.point), sine, self.notation.angle(corner)))
        yield self._turned(start, centre, corner)
