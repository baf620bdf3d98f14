"""Points that are found by construction, worked out as a person would."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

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
from tutor.solving.derived.constructions import AlongLine, Baseline, Corner, Placing, RightTriangle, TwoAngles


def construction_blocks(notation: Notation, placings: Sequence[Placing]) -> list[Block]:
    has_hard_ones = any(each.takes_a_triangle for each in placings)
    blocks: list[Block] = []
    for each in placings:
        # In letters, or in round numbers, a polar point's coordinates can be read off the figure.
        place = notation.geometry.problem.points[each.point]
        is_a_step = not each.made.directions and each.triangle is None
        if (has_hard_ones and not is_a_step) or not all(
            place[axis].free_symbols or notation.is_round(place[axis]) for axis in each.axes
        ):
            writer = _PlacingWriter(notation.finer(1), each)
            blocks += [paragraph(_how_placed(each)), Work((*writer.triangle(), *writer.coordinates()))]
    return blocks


def _how_placed(placing: Placing) -> str:
    point, first, second = placing.point, placing.made.points[0], placing.made.points[-1]
    match placing.made.kind:
        case ConstructionKind.BETWEEN:
            return f"{point} is part of the way from {first} to {second}."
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
    if isinstance(placing.triangle, AlongLine) and placing.triangle.through:
        return (
            f"{point} is at a known distance from {first}, in the direction of"
            f" {run_together(placing.triangle.through)}."
        )
    return f"{point} is at a known distance and direction from {first}."


def _line(*points: str) -> Name:
    return Name(run_together(points))


def _corner(*points: str) -> Math:
    return row(Mark("∠"), _line(*points))


def _by_the_law_of_cosines(first: Math, second: Math, opposite: Math) -> Math:
    top = signed_sum([(1, squared(first)), (1, squared(second)), (-1, squared(opposite))])
    return Function("cos", Brackets(Fraction(top, row(Number("2"), Brackets(first), Brackets(second)))), -1)


def _argument(angle: Math) -> Math:
    return angle if isinstance(angle, Name | Number) and not is_negative(angle) else Brackets(angle)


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
            case AlongLine(sides, length, through):
                root = root_of_squares(self._bare(size) for _, size in sides)
                yield WorkRow(
                    equal(_line(*through), root, self._length(length))
                    if through
                    else equal(Words("hypotenuse"), root, self._bare(length))
                )
            case Corner(named=(_, *_)):
                yield from self._by_names(triangle)
            case Corner():
                yield self._baseline(triangle.base)
                is_tangent = self.made.kind == ConstructionKind.TANGENT
                yield from self._by_tangent(triangle) if is_tangent else self._by_cosines(triangle)
                yield self._turned(triangle)

    def _baseline(self, base: Baseline) -> WorkRow:
        root = root_of_squares(map(self._bare, base.sides)) if len(base.sides) > 1 else None
        length, worked = equal(_line(base.start, base.end), root, self._length(base.length)), None
        if root is not None:
            slope = Function("tan", Brackets(Fraction(*map(self._bare, base.sides[::-1]))), -1)
            worked = signed_sum([(1, Number("180°"))] * base.turns[0] + [(base.turns[1], slope)])
        bearing = equal(
            worked, None if worked and base.bearing.free_symbols else self.notation.angle(base.bearing)
        )
        return WorkRow(row(length, Operator(","), Words("at"), bearing, Words("from +x")))

    def _by_names(self, corner: Corner) -> Iterator[WorkRow]:
        """Each length and angle is defined once, and the equations then go by these."""
        base, notation, in_full = corner.base, self.notation, replace(self.notation, shorthand=None)
        length = self._bare(notation.shorthand.name_of(base.length) if notation.shorthand else base.length)
        sides = [self._bare(side) for side in base.sides]
        if len(sides) > 1:
            name = length if isinstance(length, Name) else _line(base.start, base.end)
            yield WorkRow(equal(name, root_of_squares(sides), in_full.datum(base.length, "length")))
            slope = Function("tan", Brackets(Fraction(*sides[::-1])), -1)
            named = notation.angle(base.inclination.angle)
            yield WorkRow(
                row(
                    equal(*(named, slope)[:: 1 if isinstance(named, Name) else -1]),
                    Words("to the horizontal"),
                )
            )
        for line, turn in zip(corner.named, (1, -1), strict=False):
            angle = _corner(self.point, *self.made.points[::turn])
            if self.made.kind == ConstructionKind.TANGENT:
                yield WorkRow(
                    equal(
                        angle,
                        Function("sin", Brackets(Fraction(self._bare(self.made.lengths[0]), length)), -1),
                    )
                )
            else:
                near, far = map(self._bare, self.made.lengths[::turn])
                yield WorkRow(equal(angle, _by_the_law_of_cosines(near, length, far)))
            terms = [
                (sign, angle if each == line.corner else notation.angle(each))
                for sign, each in line.inclination.terms
            ]
            yield WorkRow(
                row(
                    equal(notation.angle(line.inclination.total), signed_sum(terms)),
                    Words("to the horizontal"),
                )
            )

    def _by_cosines(self, corner: Corner) -> Iterator[WorkRow]:
        near, far, base = map(self._bare, (*self.made.lengths, corner.base.length))
        cosine = _by_the_law_of_cosines(near, base, far)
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
        start, end, point, angle = self.start, triangle.base.end, self.point, self.notation.angle
        at_start, at_end, at_point = map(angle, (triangle.at_start, triangle.at_end, triangle.at_point))
        for corner, (greater, lesser), found in zip(
            (start, end), triangle.bearings, (at_start, at_end), strict=True
        ):
            worked = (
                signed_sum([(1, angle(greater)), (-1, _argument(angle(lesser)))]) if lesser != 0 else None
            )
            yield WorkRow(equal(_corner(corner), worked, found))
        rest = signed_sum([(1, Number("180°")), (-1, _argument(at_start)), (-1, _argument(at_end))])
        yield WorkRow(equal(_corner(point), rest, None if triangle.at_point.free_symbols else at_point))
        top = product(self._length(triangle.base.length), Function("sin", _argument(at_end)))
        sines = Fraction(
            top, Function("sin", _argument(rest if triangle.at_point.free_symbols else at_point))
        )
        yield WorkRow(equal(_line(start, point), sines, self._length(self.placing.reach)))

    def coordinates(self) -> Iterator[WorkRow]:
        """From the start's, the point's distance and its direction."""
        placing, places = self.placing, self.notation.geometry.problem.points
        for axis in () if isinstance(placing.triangle, Corner) and placing.triangle.named else placing.axes:
            origin = places[self.start][axis]
            terms = [(1, self._length(origin))] if origin != 0 else []
            terms += filter(lambda term: term[0], [self._step(axis)])
            found = self.notation.tidied(places[self.point][axis], "length")
            yield WorkRow(equal(Name("xy"[axis], self.point), signed_sum(terms), found))

    def _step(self, axis: int) -> tuple[int, Math]:
        placing, triangle = self.placing, self.placing.triangle
        if self.made.kind == ConstructionKind.BETWEEN and placing.steps[axis][0]:
            start, end = (
                self._length(self.notation.geometry.problem.points[p][axis]) for p in self.made.points
            )
            way = signed_sum([(1, end), (-1, Brackets(start) if is_negative(start) else start)])
            return 1, row(Brackets(self.notation.formula(self.made.lengths[0])), Brackets(way))
        if placing.steps:
            return placing.steps[axis][0], self._length(placing.steps[axis][1])
        if isinstance(triangle, AlongLine):
            sign, side = triangle.sides[axis]
            share = Fraction(self._bare(side), self._bare(triangle.length))
            return sign, row(Brackets(share), Brackets(self._length(self.made.lengths[0])))
        reach = _line(self.start, self.point) if placing.reach.free_symbols else self._length(placing.reach)
        return 1, product(
            reach, Function(("cos", "sin")[axis], _argument(self.notation.angle(placing.bearing)))
        )
