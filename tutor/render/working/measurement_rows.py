"""Lengths, angles and moment centres that the reader cannot take straight from the figure."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from sympy import Expr, atan

from tutor.base import vectors
from tutor.base.vectors import Vector
from tutor.mechanics.equations import Equation, Sum, SumKind, Term
from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.geometry import FactorKind, Slope
from tutor.mechanics.structure import Role, Structure
from tutor.notation.nodes import (
    Brackets,
    Function,
    Math,
    Name,
    Number,
    Operator,
    Power,
    Root,
    Words,
    equal,
    is_sum,
    listed,
    product,
    row,
    signed_sum,
)
from tutor.notation.numbers import short_decimal
from tutor.notation.quantities import Notation
from tutor.problem.model import Direction
from tutor.render.document import WorkRow
from tutor.render.words.phrases import run_together
from tutor.render.working.angle_rows import inclination, tangent_rows
from tutor.render.working.centre_rows import centre_rows, lines_through, ratio


def squared(node: Math) -> Math:
    if isinstance(node, Root) and is_sum(node.inside):
        return Brackets(node.inside)
    return Power(node if isinstance(node, Name | Number) else Brackets(node), Number("2"))


class Derivations:
    """Each thing is worked out once, in the step that first needs it."""

    def __init__(self, structure: Structure, notation: Notation) -> None:
        self.structure, self.notation, self.geometry = structure, notation, structure.geometry
        self._shown: set[Hashable] = set()

    def _is_new(self, key: Hashable) -> bool:
        is_new = key not in self._shown
        self._shown.add(key)
        return is_new

    def rows(self, body: FreeBody, equations: list[Equation]) -> list[WorkRow]:
        rows: list[WorkRow] = []
        for equation in equations:
            for term in equation.terms:
                rows += self._direction(term.action)
        for equation in equations:
            sum_ = equation.sum
            if sum_.nickname and self._is_new(sum_.centre) and (lines := lines_through(body, sum_)):
                rows += (each for action in lines for each in self._direction(action))
                rows += centre_rows(self.notation, sum_, *lines)
            if (
                sum_.kind in (SumKind.FORCE, SumKind.MOMENT)
                and self.geometry.slope(Direction(sum_.axis)).axis is None
            ):
                across = (a for a in body.actions if a.force.unknown and a.force.unknown.name in sum_.lines)
                rows += (each for action in across for each in self._direction(action))
                rows += self._sloping_axis(equation)
            rows += (r for term in equation.terms for r in self._square_arm(term, sum_))
        return rows

    def _number(self, value: Expr) -> Math:
        return self.notation.datum(value, "number")

    def _hypotenuse(self, sides: Vector) -> Math:
        return Root(signed_sum([(1, squared(self._number(side))) for side in sides if side != 0]))

    def _name(self, action: Action) -> str:
        force = action.force
        if force.role in (Role.MEMBER, Role.CABLE):
            return force.owner
        what = "couple" if force.is_couple else "force" if force.role in (Role.PIN, Role.REACTION) else "load"
        return f"{what} {'at' if force.owner in self.structure.problem.points else 'on'} {force.owner}"

    def _direction(self, action: Action) -> Iterator[WorkRow]:
        force, slope, notation = action.force, action.slope, self.notation
        if slope.axis is not None:
            return
        if len(slope.signs) == 3:
            yield from self._in_space(action)
            return
        is_given = force.direction.angle is not None or (slope.angle is not None and slope.angle.free_symbols)
        if is_given or slope.angle in self.geometry.given_angles:
            return
        sides = tuple(map(self.geometry.positive, force.direction.vector))
        if not self._is_new((slope.sides, slope.angle)):
            return
        name: Math | None = Words(f"{self._name(action)}:")
        if tangent := list(tangent_rows(self.notation, force)):
            yield from tangent
        elif slope.angle is not None:
            yield WorkRow(row(inclination(notation, sides, slope.angle), Words("to the horizontal")), name)
        if slope.angle is not None:
            return
        if any(side.free_symbols for side in sides):
            length = self.geometry.length(sides)
            named = notation.hypotenuse(length)
            left = named if isinstance(named, Name) and not length.is_Symbol else Words("length")
            worked = [left, self._hypotenuse(sides), notation.formula(length)]
            yield WorkRow(equal(*worked), name)
            return
        across, up = (notation.side(side) for side in slope.sides)
        as_given = [self._number(side) for side in sides[::-1]]
        steepness = (
            Function("tan", notation.angle(atan(sides[1] / sides[0]))) if tangent else ratio(*as_given)
        )
        shape = equal(Words("slope"), steepness, ratio(up, across))
        hypotenuse = equal(
            Words("hypotenuse"), self._hypotenuse(slope.sides), notation.side(slope.hypotenuse)
        )
        yield WorkRow(listed(shape, hypotenuse), name)

    def vector(self, components: list[tuple[int, Math | None]]) -> Math:
        units = (Name(letter, is_vector=True) for letter in "ijk")
        return signed_sum(
            [
                (
                    sign,
                    row(
                        Brackets(size) if size and (isinstance(size, Function) or is_sum(size)) else size,
                        unit,
                    ),
                )
                for (sign, size), unit in zip(components, units, strict=False)
                if sign
            ]
        )

    def _unit_vector(self, slope: Slope, side: int = 1) -> Math:
        return self.vector(
            [
                (side * sign, self.notation.factor(f))
                for sign, f in zip(slope.signs, slope.factors, strict=True)
            ]
        )

    def _offset(self, vector: Vector) -> Math:
        sign, size = self.geometry.evaluate.sign, self.geometry.positive
        return self.vector([(sign(c), None if abs(c) == 1 else self._number(size(c))) for c in vector])

    def _in_space(self, action: Action) -> Iterator[WorkRow]:
        force, notation = action.force, self.notation
        if not self._is_new((force, action.side)):
            return
        name: Math | None = Words(f"{self._name(action)}:")
        if force.role == Role.MEMBER and force.by is not None and self._is_new(force):
            ends, points = self.structure.two_force[force.owner], self.structure.problem.points
            start, end = ends if ends[0] == action.point else ends[::-1]
            offset = vectors.minus(points[end], points[start])
            along, length = self._offset(offset), self.geometry.length(offset)
            scale = self.geometry.tidy(length / action.slope.hypotenuse)
            is_reduced = scale != 1 and any(
                factor.kind == FactorKind.RATIO for factor in action.slope.factors
            )
            if is_reduced:
                small = self._offset(vectors.times(1 / scale, offset))
                along = equal(along, product(self._number(scale), small))
            yield WorkRow(equal(Words(f"{start} to {end}"), along), name)
            if is_reduced:
                worked = equal(self._hypotenuse(action.slope.sides), notation.side(action.slope.hypotenuse))
                yield WorkRow(equal(Words("length of the bracket"), worked))
            else:
                sides = self._hypotenuse(tuple(map(self.geometry.positive, offset)))
                yield WorkRow(equal(Words("length"), sides, notation.datum(length, "length")))
            name = None
        elif any(factor.kind == FactorKind.RATIO for factor in action.slope.factors) and self._is_new(force):
            signed = tuple(action.sign(axis) * side for axis, side in enumerate(action.slope.sides))
            worked = equal(self._hypotenuse(action.slope.sides), notation.side(action.slope.hypotenuse))
            along = self._offset(signed)
            yield WorkRow(row(Words("along"), along, Operator(","), Words("of length"), worked), name)
            name = None
        size = notation.size(force)
        size = size if isinstance(size, Name) else Brackets(size)
        along = Brackets(self._unit_vector(action.slope, action.side))
        yield WorkRow(equal(row(size, Name("λ", is_vector=True)), row(size, along)), name)

    def _sloping_axis(self, equation: Equation) -> Iterator[WorkRow]:
        sum_, notation = equation.sum, self.notation
        axis = self.geometry.slope(Direction(sum_.axis))
        if sum_.kind == SumKind.MOMENT:
            along = Name("λ", is_vector=True)
            yield WorkRow(equal(along, self._unit_vector(axis)), Words(f"axis {run_together(sum_.points)}:"))
        for term in equation.terms:
            action, name = term.action, Words(f"{self._name(term.action)}:")
            if sum_.kind == SumKind.MOMENT and term.arm is not None:
                offset = Brackets(self._offset(vectors.minus(action.at, sum_.centre)))
                lever = row(offset, Operator("×"), Brackets(self._unit_vector(action.slope, action.side)))
                arm = notation.datum(term.sign * term.arm, "length")
                yield WorkRow(equal(row(along, Operator("·"), Brackets(lever, "[]")), arm), name)
            elif (
                term.factor.kind != FactorKind.ONE
                and action.slope.axis is None
                and any(slope.angle is None or slope.is_derived for slope in (action.slope, axis))
            ):
                pairs = [
                    (
                        term.sign * action.sign(i) * axis.signs[i],
                        row(
                            *(
                                Brackets(f)
                                for s in (action.slope, axis)
                                if (f := notation.factor(s.factors[i]))
                            )
                        ),
                    )
                    for i in range(len(axis.signs))
                    if action.sign(i) and axis.signs[i]
                ]
                share = equal(
                    signed_sum(sorted(pairs, key=lambda pair: -pair[0])), notation.factor(term.factor)
                )
                yield WorkRow(row(Words("part along the axis"), Operator("="), share), name)

    def _square_arm(self, term: Term, sum_: Sum) -> Iterator[WorkRow]:
        """The arm of a sloping force that is at right angles to the line from the centre."""
        action = term.action
        if term.arm is None or term.component is not None or len(sum_.centre) != 2:
            return
        sides = tuple(map(self.geometry.positive, vectors.minus(action.at, sum_.centre)))
        # A round arm with odd sides is a radius, or a length that the problem gives.
        is_round = [short_decimal(self.geometry.number(each)) is not None for each in (term.arm, *sides)]
        if not (action.on_rim or (is_round[0] and not all(is_round))) and self._is_new(("arm", sides)):
            arm = equal(self._hypotenuse(sides), self.notation.datum(term.arm, "length"))
            yield WorkRow(row(Words("arm"), Operator("="), arm), Words(f"{self._name(action)}:"))
