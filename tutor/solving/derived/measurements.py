"""Lengths, angles and moment centres that a step's equations use, and that the figure does not give."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import TypeAlias

from sympy import Add, Expr, cos, pi

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.base.vectors import Vector
from tutor.mechanics.equations import Equation, Sum, SumKind, Term
from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.geometry import Factor, FactorKind, Slope
from tutor.mechanics.structure import Force, Structure, Unknown
from tutor.mechanics.value import ZERO_VALUE, Value
from tutor.problem.model import Direction
from tutor.solving.derived.angles import AngleSum, angle_sum
from tutor.solving.derived.centres import Centre, CentreBeside, centre_of
from tutor.solving.derived.force_directions import (
    PlaneSlope,
    Signed,
    SpaceSlope,
    numbers_of,
    plane_slope,
    signed_vector,
    space_slope,
)
from tutor.solving.reasoning.balances import is_left_out
from tutor.solving.record.steps import Step
from tutor.solving.verify.verifier import Verifier


@frozen(eq=False)
class SlopingAxis:
    """An axis of moments in space, by its unit vector."""

    sum: Sum
    slope: Slope


@frozen(eq=False)
class ArmAboutAxis:
    """The triple product of a sloping axis, the `offset` from it, and a force's direction."""

    action: Action
    offset: Signed
    arm: Expr


@frozen(eq=False)
class PartAlongAxis:
    """A force's `factor` along a sloping axis, as a sum of signed products: one for x, and one for y."""

    action: Action
    products: tuple[tuple[int, Factor, Factor], ...]
    factor: Factor


@frozen(eq=False)
class AngleToAxis:
    """The angle `between` a force and the sloping axis of a `sum`, from their angles to the horizontal."""

    action: Action
    sum: Sum
    own: Expr
    of_axis: Expr
    between: AngleSum
    factor: Factor
    lean_alike: bool


@frozen(eq=False)
class SquareArm:
    """The arm of a sloping force that is at right angles to the line from the centre."""

    action: Action
    sides: Vector
    arm: Expr
    line: str  # from the centre to the force, where both ends have names


Measurement: TypeAlias = (
    PlaneSlope
    | SpaceSlope
    | Centre
    | CentreBeside
    | SlopingAxis
    | ArmAboutAxis
    | PartAlongAxis
    | AngleToAxis
    | SquareArm
)


class Surveyor:
    """Gives all that a step needs, though an earlier step may have needed it too."""

    def __init__(self, structure: Structure) -> None:
        self.structure, self.geometry = structure, structure.geometry
        self.verifier = Verifier(self.geometry)
        self._slopes: dict[tuple[Force, int], PlaneSlope | SpaceSlope | None] = {}

    def for_step(
        self, step: Step, known: Mapping[Unknown, Value], slack: frozenset[Unknown]
    ) -> tuple[Measurement, ...]:
        known = {**known, **dict.fromkeys(slack.intersection(step.solves), ZERO_VALUE)}
        written = [
            Equation(line.equation.sum, tuple(t for t in line.equation.terms if not is_left_out(t, known)))
            for line in step.lines
            if not line.rule
        ]
        return self.for_equations(step.body, written)

    @precise
    def for_equations(self, body: FreeBody, equations: Sequence[Equation]) -> tuple[Measurement, ...]:
        found: list[Measurement | None] = [
            self._slope(term.action) for each in equations for term in each.terms
        ]
        for each in equations:
            sum_ = each.sum
            if (
                sum_.nickname
                and sum_.kind == SumKind.MOMENT
                and (centre := centre_of(self.verifier, body, sum_))
            ):
                lines = (centre.first, centre.second) if isinstance(centre, Centre) else ()
                found += [*map(self._slope, lines), centre]
            if self.geometry.slope(Direction(sum_.axis)).axis is None:
                across = (a for a in body.actions if a.force.unknown and a.force.unknown.name in sum_.lines)
                found += [*map(self._slope, across), *self.along_sloping_axis(each)]
            found += (self._square_arm(term, sum_) for term in each.terms)
        return tuple(dict.fromkeys(filter(None, found)))

    def _slope(self, action: Action) -> PlaneSlope | SpaceSlope | None:
        key = action.force, action.side
        if action.slope.axis is None and key not in self._slopes:
            in_space = len(action.slope.signs) == 3
            self._slopes[key] = (
                space_slope(self.verifier, self.structure, action)
                if in_space
                else plane_slope(self.verifier, action)
            )
        return self._slopes.get(key)

    def along_sloping_axis(self, equation: Equation) -> Iterator[Measurement]:
        sum_ = equation.sum
        axis = self.geometry.slope(Direction(sum_.axis))
        if sum_.kind == SumKind.MOMENT:
            yield SlopingAxis(sum_, axis)
        for term in equation.terms:
            own = term.action.slope
            is_by_angles = all(slope.angle is not None and not slope.is_derived for slope in (own, axis))
            if sum_.kind == SumKind.MOMENT and term.arm is not None:
                yield self._arm_about_axis(term.action, term.sign * term.arm, sum_, axis)
            elif term.factor.kind != FactorKind.ONE and own.axis is None:
                if not is_by_angles:
                    yield self._part_along_axis(term, axis)
                elif not any(_to_the_horizontal(slope).free_symbols for slope in (own, axis)):
                    # In letters, cos(θ − 30°) shows by itself where it comes from.
                    yield self._angle_to_axis(term, sum_, axis)

    @precise
    def _angle_to_axis(self, term: Term, sum_: Sum, axis: Slope) -> AngleToAxis:
        action, geometry = term.action, self.geometry
        own, of_axis = _to_the_horizontal(action.slope), _to_the_horizontal(axis)
        along, other = geometry.unit(action.force.direction.vector), geometry.unit(sum_.axis)
        acute = vectors.bearing((abs(vectors.dot(along, other)), abs(vectors.cross(along, other)[0])))
        between = angle_sum(geometry, own, of_axis, acute)

        def measures(at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
            for angle, vector in ((own, action.force.direction.vector), (of_axis, sum_.axis)):
                yield at(angle), vectors.bearing(tuple(map(abs, at.vector(vector))))
            yield at(cos(between.total, evaluate=False)), abs(at(term.factor.value))

        self.verifier.confirm("an angle to the axis", measures)
        lean_alike = along[0] * along[1] * other[0] * other[1] > 0
        return AngleToAxis(action, sum_, own, of_axis, between, term.factor, lean_alike)

    def _arm_about_axis(self, action: Action, arm: Expr, sum_: Sum, axis: Slope) -> ArmAboutAxis:
        found = ArmAboutAxis(action, signed_vector(self.geometry, vectors.minus(action.at, sum_.centre)), arm)

        def triple_product(at: Evaluator) -> list[tuple[Decimal, Decimal]]:
            along, about = (tuple(at(slope.component(i)) for i in range(3)) for slope in (action.slope, axis))
            return [
                (
                    at(arm),
                    action.side * vectors.dot(about, vectors.cross(numbers_of(found.offset, at), along)),
                )
            ]

        self.verifier.confirm(f"the arm of the force at {action.point}", triple_product)
        return found

    def _part_along_axis(self, term: Term, axis: Slope) -> PartAlongAxis:
        action = term.action
        products = tuple(
            (sign, action.slope.factors[index], factor)
            for index, factor in enumerate(axis.factors)
            if (sign := term.sign * action.sign(index) * axis.signs[index])
        )
        total = Add(*(sign * first.value * second.value for sign, first, second in products))
        self.verifier.confirm("a part along the axis", lambda at: [(at(total), at(term.factor.value))])
        return PartAlongAxis(action, products, term.factor)

    def _square_arm(self, term: Term, sum_: Sum) -> SquareArm | None:
        action, arm = term.action, term.arm
        if arm is None or term.component is not None or len(sum_.centre) != 2 or action.on_rim:
            return None
        sides = tuple(map(self.geometry.positive, vectors.minus(action.at, sum_.centre)))
        self.verifier.confirm(
            f"the arm of the force at {action.point}", lambda at: [(at(arm), vectors.norm(at.vector(sides)))]
        )
        return SquareArm(
            action, sides, arm, sum_.points[0] + action.point if sum_.points and action.point else ""
        )


def _to_the_horizontal(slope: Slope) -> Expr:
    assert slope.angle is not None
    return pi / 2 - slope.angle if slope.angle_from else slope.angle
