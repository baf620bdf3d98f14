"""Lengths, angles and moment centres that the reader cannot take straight from the figure."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from sympy import Expr

from tutor.base.once import Once
from tutor.mechanics.freebody import Action
from tutor.mechanics.geometry import Slope
from tutor.mechanics.structure import Role
from tutor.notation.nodes import (
    EQUALS,
    Brackets,
    Fraction,
    Function,
    Mark,
    Math,
    Name,
    Operator,
    Words,
    equal,
    is_sum,
    listed,
    plus_first,
    product,
    ratio,
    root_of_squares,
    row,
    signed_sum,
)
from tutor.notation.quantities import Notation
from tutor.render.document import WorkRow
from tutor.render.words.phrases import run_together
from tutor.render.working.angle_rows import angle_sum_math, inclination_row, tangent_rows
from tutor.render.working.centre_rows import beside_row, centre_rows
from tutor.render.working.equation_math import axis_called
from tutor.solving.derived.centres import Centre, CentreBeside
from tutor.solving.derived.force_directions import MemberVector, PlaneSlope, SpaceSlope
from tutor.solving.derived.measurements import (
    AngleToAxis,
    ArmAboutAxis,
    Measurement,
    PartAlongAxis,
    SlopingAxis,
    SquareArm,
)

_UNIT = Name("λ", is_vector=True)


class Derivations:
    """Each thing is worked out once, in the step that first needs it."""

    def __init__(self, notation: Notation) -> None:
        self.notation = notation
        self._is_new = Once()

    def rows(self, measurements: Iterable[Measurement]) -> list[WorkRow]:
        return [line for each in measurements for line in self._rows(each)]

    def _rows(self, each: Measurement) -> Iterable[WorkRow]:
        match each:
            case PlaneSlope(action):
                return self._in_plane(each) if self._is_new((action.slope.sides, action.slope.angle)) else ()
            case SpaceSlope(action):
                return self._in_space(each) if self._is_new((action.force, action.side)) else ()
            case Centre():
                return centre_rows(self.notation, each) if self._is_new(each.sum.centre) else ()
            case CentreBeside():
                return [beside_row(self.notation, each)] if self._is_new(each.sum.centre) else ()
            case SlopingAxis(sum_, slope):
                return [
                    WorkRow(
                        equal(_UNIT, self._unit_vector(slope)), Words(f"axis {run_together(sum_.points)}:")
                    )
                ]
            case ArmAboutAxis():
                return [self._arm_about_axis(each)]
            case PartAlongAxis():
                return [self._part_along_axis(each)]
            case AngleToAxis():
                return self.angle_to_axis(each, axis_called(each.sum))
            case SquareArm():
                return self._square_arm(each)

    def _number(self, value: Expr) -> Math:
        return self.notation.datum(value, "number")

    def _hypotenuse(self, sides: Iterable[Expr]) -> Math:
        return root_of_squares(self._number(side) for side in sides if side != 0)

    def _worked_hypotenuse(self, slope: Slope) -> Math:
        name = self._name_of_length(slope.hypotenuse)
        return equal(name, self._hypotenuse(slope.sides), self.notation.side(slope.hypotenuse))

    def _name_of_length(self, length: Expr) -> Math | None:
        """Where the equations will call it by one."""
        named = self.notation.hypotenuse(length)
        return named if isinstance(named, Name) and not length.is_Symbol else None

    def _name(self, action: Action) -> Math:
        force = action.force
        if force.role in (Role.MEMBER, Role.CABLE):
            return Words(f"{force.owner}:")
        what = "couple" if force.is_couple else "force" if force.role in (Role.PIN, Role.REACTION) else "load"
        return Words(
            f"{what} {'at' if force.owner in self.notation.geometry.problem.points else 'on'} {force.owner}:"
        )

    def _in_plane(self, found: PlaneSlope) -> Iterator[WorkRow]:
        notation, slope, name = self.notation, found.action.slope, self._name(found.action)
        if found.length is not None and (angle := notation.name_of_slope(slope)) is not None:
            inclined = Function("tan", Brackets(Fraction(*map(self._number, found.sides[::-1]))), -1)
            yield WorkRow(row(equal(angle, inclined), Words("to the horizontal")), name)
            return
        if not slope.is_derived and all(notation.goes_by_name(factor.value) for factor in slope.factors):
            return
        if found.tangent is not None:
            yield from tangent_rows(notation, found.tangent, name)
        elif found.inclination is not None:
            yield inclination_row(notation, found.inclination, name)
        if slope.angle is not None:
            return
        if found.length is not None and (found.is_reduced or found.action.force.role != Role.MEMBER):
            angle = (
                Function("tan", Brackets(angle_sum_math(notation, found.tangent.slope)))
                if found.tangent
                else None
            )
            shape = equal(Words("slope"), angle, ratio(*map(self._number, found.sides[::-1])))
            worked = equal(
                Words("hypotenuse"),
                self._name_of_length(found.length),
                self._hypotenuse(found.sides),
                notation.formula(found.length),
            )
            yield WorkRow(listed(shape, worked), name)
            return
        if found.length is not None:
            left = self._name_of_length(found.length) or Words("length")
            yield WorkRow(equal(left, self._hypotenuse(found.sides), notation.formula(found.length)), name)
            return
        across, up = map(notation.side, slope.sides)
        if found.inclination is not None:
            steepness: Math = Function("tan", notation.angle(found.inclination.angle))
        else:
            steepness = ratio(*map(self._number, found.sides[::-1]))
        shape = equal(Words("slope"), steepness, ratio(up, across))
        yield WorkRow(listed(shape, equal(Words("hypotenuse"), self._worked_hypotenuse(slope))), name)

    def _unit_vector(self, slope: Slope, side: int = 1) -> Math:
        return _vector(
            (side * sign, self.notation.factor(f)) for sign, f in zip(slope.signs, slope.factors, strict=True)
        )

    def _offset(self, vector: Iterable[tuple[int, Expr]]) -> Math:
        return _vector((sign, None if size == 1 else self._number(size)) for sign, size in vector)

    def _in_space(self, found: SpaceSlope) -> Iterator[WorkRow]:
        action, slope = found.action, found.action.slope
        if self._is_new(_UNIT):
            yield WorkRow(row(_UNIT, Words("is the unit vector along a force or an axis")))
        name: Math | None = self._name(action)
        if found.member is not None and self._is_new(action.force):
            yield from self._member_vector(found.member, action)
            name = None
        elif slope.is_by_sides and self._is_new(action.force):
            along = self._offset((action.sign(axis), side) for axis, side in enumerate(slope.sides))
            worked = self._worked_hypotenuse(slope)
            yield WorkRow(row(Words("along"), along, Operator(","), Words("of length"), worked), name)
            name = None
        size = self.notation.size(action.force)
        size = size if isinstance(size, Name) else Brackets(size)
        yield WorkRow(
            equal(row(size, _UNIT), row(size, Brackets(self._unit_vector(slope, action.side)))), name
        )

    def _member_vector(self, member: MemberVector, action: Action) -> Iterator[WorkRow]:
        along = equal(Words(f"{member.start} to {member.end}"), self._offset(member.offset))
        if member.reduced:
            yield WorkRow(
                equal(along, product(self._number(member.scale), self._offset(member.reduced))),
                self._name(action),
            )
            size = row(Mark("|"), self._offset(member.reduced), Mark("|"))
            yield WorkRow(equal(size, self._worked_hypotenuse(action.slope)))
        else:
            yield WorkRow(along, self._name(action))
            sides = self._hypotenuse(size for _, size in member.offset)
            yield WorkRow(
                equal(
                    self._name_of_length(member.length) or Words("length"),
                    sides,
                    self.notation.datum(member.length, "length"),
                )
            )

    def _arm_about_axis(self, found: ArmAboutAxis) -> WorkRow:
        action = found.action
        along = Brackets(self._unit_vector(action.slope, action.side))
        lever = Brackets(row(Brackets(self._offset(found.offset)), Operator("×"), along), "[]")
        arm = self.notation.datum(found.arm, "length")
        return WorkRow(equal(row(_UNIT, Operator("·"), lever), arm), self._name(action))

    def _part_along_axis(self, found: PartAlongAxis) -> WorkRow:
        factor = self.notation.factor
        products = (
            (sign, row(*(Brackets(f) for f in (factor(own), factor(axis)) if f)))
            for sign, own, axis in found.products
        )
        share = equal(plus_first(products), factor(found.factor))
        return WorkRow(row(Words("part along the axis"), EQUALS, share), self._name(found.action))

    def angle_to_axis(self, found: AngleToAxis, axis: str) -> Iterator[WorkRow]:
        notation, force = self.notation, found.action.force
        if not self._is_new((AngleToAxis, force.owner, force.direction, found.sum.axis, axis)):
            return
        is_a_part = force.role == Role.INSIDE or (
            force.unknown and force.role not in (Role.MEMBER, Role.CABLE)
        )
        name = row(notation.size(force), Mark(":")) if is_a_part else self._name(found.action)
        given = row(
            notation.angle(found.own),
            Words(f"to the horizontal, and {axis} at"),
            notation.angle(found.of_axis),
            None if found.lean_alike else Words("the other way"),
        )
        yield WorkRow(
            listed(given, row(Words("so"), angle_sum_math(notation, found.between), Words("apart"))), name
        )
        cosine = Function("cos", notation.angle(found.between.total))
        if (factor := notation.factor(found.factor)) != cosine:
            yield WorkRow(equal(cosine, factor))

    def _square_arm(self, found: SquareArm) -> Iterator[WorkRow]:
        # A round arm with odd sides is a radius, or a length that the problem gives.
        is_given = self.notation.is_round(found.arm) and not all(map(self.notation.is_round, found.sides))
        if not (is_given or self.notation.goes_by_name(found.arm)) and self._is_new((SquareArm, found.sides)):
            arm = equal(self._hypotenuse(found.sides), self.notation.datum(found.arm, "length"))
            square = Words(f"square to {found.line}, so the arm" if found.line else "arm")
            yield WorkRow(row(square, EQUALS, arm), self._name(found.action))


def _vector(components: Iterable[tuple[int, Math | None]]) -> Math:
    terms = []
    for (sign, size), letter in zip(components, "ijk", strict=False):
        if sign:
            needs_brackets = size is not None and (isinstance(size, Function) or is_sum(size))
            terms.append(
                (sign, row(Brackets(size) if size and needs_brackets else size, Name(letter, is_vector=True)))
            )
    return signed_sum(terms)
