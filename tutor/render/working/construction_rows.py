"""Points that are found by construction, worked out as a person would."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sympy import Expr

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
    is_negative,
    listed,
    product,
    root_of_squares,
    row,
    signed_sum,
    squared,
)
from tutor.notation.quantities import Notation
from tutor.problem.model import ConstructionKind
from tutor.render.document import Block, Work, WorkRow
from tutor.render.words.phrases import paragraph, run_together
from tutor.solving.derived.constructions import Baseline, Corner, Placing, RightTriangle, TwoAngles


def construction_blocks(notation: Notation, placings: Sequence[Placing]) -> list[Block]:
    has_hard_ones = any(each.takes_a_triangle for each in placings)
    blocks: list[Block] = []
    for each in placings:
        # In letters, or in round numbers, a polar point's coordinates can be read off the figure.
        place = notation.geometry.problem.points[each.point]
        if has_hard_ones or not all(c.free_symbols or notation.is_round(c) for c in place):
            writer = _PlacingWriter(notation.finer(1), each)
            blocks += [paragraph(_how_placed(each)), Work((*writer.triangle(), *writer.coordinates()))]
    return blocks


def _how_placed(placing: Placing) -> str:
    point, first, second = placing.point, placing.made.points[0], placing.made.points[-1]
    match placing.made.kind:
        case ConstructionKind.DISTANCES:
            return (
                f"{point} is fixed by its distances from {first} and {second}. The law of cosines gives"
                f" the angle at {first}."
            )
        case ConstructionKind.LINE if placing.triangle is None:
            return f"{point} is in line with {first}, at a known distance from it."
        case ConstructionKind.LINE:
            return (
                f"{point} is on the line through {second}, at a known distance from {first}: the"
                " hypotenuse of a right triangle."
            )
        case ConstructionKind.INTERSECTION:
            return (
                f"{point} is where a line from {first} meets a line from {second}. The law of sines"
                f" gives its distance from {first}."
            )
        case ConstructionKind.TANGENT:
            return (
                f"The line from {first} touches the circle about {second} at {point}, so the triangle"
                " has a right angle there."
            )
    return f"{point} is at a known distance and direction from {first}."


def _line(*points: str) -> Name:
    return Name(run_together(points))


def _corner(*points: str) -> Math:
    return row(Mark("∠"), _line(*points))


class _PlacingWriter:
    def __init__(self, notation: Notation, placing: Placing) -> None:
        self.notation, self.placing, self.point, self.made = notation, placing, placing.point, placing.made
        self.start = placing.made.points[0]

    def _bare(self, value: Expr) -> Math:
        return self.notation.datum(value, "number")

    def _length(self, value: Expr) -> Math:
        return self.notation.datum(value, "length")

    def _other_side(self, hypotenuse: Expr, side: Expr) -> Math:
        return Root(signed_sum([(1, squared(self._bare(hypotenuse))), (-1, squared(self._bare(side)))]))

    def triangle(self) -> Iterator[WorkRow]:
        match triangle := self.placing.triangle:
            case RightTriangle(height, run):
                yield WorkRow(
                    row(Name(self.start), Words("is"), self._length(height), Words("from the line"))
                )
                along = equal(self._other_side(self.made.lengths[0], height), self._length(run))
                yield WorkRow(row(Words("along the line:"), along))
            case TwoAngles():
                yield self._baseline(triangle.base)
                yield from self._by_sines(triangle)
            case Corner():
                yield self._baseline(triangle.base)
                is_tangent = self.made.kind == ConstructionKind.TANGENT
                yield from self._by_tangent(triangle) if is_tangent else self._by_cosines(triangle)
                yield self._turned(triangle)

    def _baseline(self, base: Baseline) -> WorkRow:
        root = root_of_squares(map(self._bare, base.sides)) if len(base.sides) > 1 else None
        length = equal(_line(base.start, base.end), root, self._length(base.length))
        return WorkRow(
            row(length, Operator(","), Words("at"), self.notation.angle(base.bearing), Words("from +x"))
        )

    def _by_cosines(self, corner: Corner) -> Iterator[WorkRow]:
        near, far, base = map(self._bare, (*self.made.lengths, corner.base.length))
        top = signed_sum([(1, squared(near)), (1, squared(base)), (-1, squared(far))])
        cosine = Function(
            "cos", Brackets(Fraction(top, row(Number("2"), Brackets(near), Brackets(base)))), -1
        )
        yield WorkRow(
            equal(_corner(self.point, *self.made.points), cosine, self.notation.angle(corner.angle))
        )

    def _by_tangent(self, corner: Corner) -> Iterator[WorkRow]:
        (radius,), base = self.made.lengths, corner.base
        reach = self._length(self.placing.reach)
        yield WorkRow(equal(_line(self.start, self.point), self._other_side(base.length, radius), reach))
        sine = Function("sin", Brackets(Fraction(self._bare(radius), self._bare(base.length))), -1)
        yield WorkRow(
            equal(_corner(base.end, self.start, self.point), sine, self.notation.angle(corner.angle))
        )

    def _turned(self, corner: Corner) -> WorkRow:
        angle = self.notation.angle
        added = signed_sum([(1, angle(corner.base.bearing)), (corner.turn, angle(corner.angle))])
        return WorkRow(
            row(_line(self.start, self.point), Words("is at"), equal(added, angle(corner.bearing)))
        )

    def _by_sines(self, triangle: TwoAngles) -> Iterator[WorkRow]:
        start, end, point = self.start, triangle.base.end, self.point
        at_end, at_point = map(self.notation.angle, (triangle.at_end, triangle.at_point))
        yield WorkRow(
            listed(equal(_corner(start, end, point), at_end), equal(_corner(start, point, end), at_point))
        )
        top = product(self._length(triangle.base.length), Function("sin", at_end))
        yield WorkRow(
            equal(
                _line(start, point),
                Fraction(top, Function("sin", at_point)),
                self._length(self.placing.reach),
            )
        )

    def coordinates(self) -> Iterator[WorkRow]:
        """From the start's, the point's distance and its direction."""
        placing, places = self.placing, self.notation.geometry.problem.points
        angle = self.notation.angle(placing.bearing)
        angle = angle if isinstance(angle, Name | Number) and not is_negative(angle) else Brackets(angle)
        for index, (axis, function) in enumerate(zip("xy", ("cos", "sin"), strict=True)):
            origin = places[self.start][index]
            terms = [(1, self._length(origin))] if origin != 0 else []
            if not placing.steps:
                terms.append((1, product(self._length(placing.reach), Function(function, angle))))
            elif placing.steps[index][0]:
                terms.append((placing.steps[index][0], self._length(placing.steps[index][1])))
            yield WorkRow(
                equal(Name(axis, self.point), signed_sum(terms), self._length(places[self.point][index]))
            )
