"""A joint with three forces, solved by its force triangle."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import partial, reduce

from sympy import Add, Expr, sin

from tutor.base import numeric, vectors
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import ONE, precise
from tutor.base.vectors import Numbers, Vector
from tutor.mechanics.freebody import Action, BodyKind
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.structure import Force, Unknown
from tutor.mechanics.value import Value
from tutor.solving.derived.angles import AngleSum, Inclination, angle_between, angle_sum, inclination_of
from tutor.solving.record.steps import Purpose, Step
from tutor.solving.verify.verifier import Verifier


@frozen(eq=False)
class KnownForce:
    """One of those along the triangle's known side: with it, or against it."""

    force: Force
    size: Value | None  # of its unknown, made positive
    sign: int


@frozen(eq=False)
class ForceTriangle:
    """Its forces, the known one first, are as the `sides`, or as the sines of the angles `opposite`."""

    known: tuple[KnownForce, ...]
    total: Value
    sought: tuple[Action, ...]
    sides: Vector = ()
    inclinations: tuple[tuple[Action, Inclination], ...] = ()  # those that the figure does not give
    opposite: tuple[AngleSum, ...] = ()


@precise
def triangle_of(
    geometry: Geometry, step: Step, before: Mapping[Unknown, Value], values: Mapping[Unknown, Value]
) -> ForceTriangle | None:
    if step.body.kind != BodyKind.JOINT or step.role != Purpose.WORK or any(line.rule for line in step.lines):
        return None
    zeros = {unknown for unknown, value in before.items() if value.is_zero}
    acting = [action for action in step.body.actions if action.force.unknown not in zeros]
    sought = [a for a in acting if a.force.unknown is not None and a.force.unknown not in before]
    known = [action for action in acting if action not in sought]
    is_solved_here = len(sought) == len(step.solves) == 2 and {a.force.unknown for a in sought} == set(
        step.solves
    )
    if not (is_solved_here and _close_a_triangle(geometry, known, sought)):
        return None
    if not all(values[unknown].sign for unknown in step.solves):
        return None
    return _Triangle(geometry, known, sought, values).verified()


def _close_a_triangle(geometry: Geometry, known: list[Action], sought: list[Action]) -> bool:
    directions = [action.force.direction.vector for action in (*known[:1], *sought)]
    return (
        len({geometry.line_key(action.force.direction.vector) for action in known}) == 1
        and len(set(map(geometry.line_key, directions))) == 3
        and all(len(vector) == 2 and not any(c.free_symbols for c in vector) for vector in directions)
        and not (len(known) > 1 and geometry.problem.letters)
    )


class _Triangle:
    def __init__(
        self, geometry: Geometry, known: list[Action], sought: list[Action], values: Mapping[Unknown, Value]
    ) -> None:
        self.geometry, self.known, self.sought, self.values = geometry, known, sought, values
        self.lines, self.verifier = [known[0], *sought], Verifier(geometry)

    def verified(self) -> ForceTriangle:
        known = tuple(map(self._known_force, self.known))
        total = self.verifier.value(
            "the known side of a force triangle",
            partial(_added, self.geometry, known),
            lambda at: vectors.norm(self._forces(at)[0]),
        )
        triangle = ForceTriangle(known, total, tuple(self.sought), whole_sides(self.lines))
        if not triangle.sides:
            triangle = self._with_angles(triangle)
        self.verifier.confirm("a side of a force triangle", partial(self._proportions, triangle))
        return triangle

    def _force(self, action: Action, at: Evaluator) -> Numbers:
        unknown = action.force.unknown
        size = at(action.force.size) * (ONE if unknown is None else self.values[unknown].at(at))
        return vectors.times(action.side * size, self.geometry.unit(action.force.direction.vector))

    def _forces(self, at: Evaluator) -> list[Numbers]:
        """The three, each the way that it acts."""
        known = reduce(vectors.plus, (self._force(action, at) for action in self.known))
        return [known, *(self._force(action, at) for action in self.sought)]

    def _known_force(self, action: Action) -> KnownForce:
        generic, unknown = self.geometry.evaluate, action.force.unknown
        sign = numeric.sign(vectors.dot(self._force(action, generic), self._forces(generic)[0]))
        value = None if unknown is None else self.values[unknown]
        return KnownForce(action.force, value and value.times_sign(numeric.sign(value.at(generic))), sign)

    def _with_angles(self, triangle: ForceTriangle) -> ForceTriangle:
        geometry, forces = self.geometry, self._forces(self.geometry.evaluate)
        slopes = [inclination_of(geometry, action.force.direction.vector) for action in self.lines]
        opposite = tuple(
            angle_sum(
                geometry,
                slopes[i - 1].angle,
                slopes[i - 2].angle,
                angle_between(forces[i - 1], vectors.times(-1, forces[i - 2])),
            )
            for i in range(3)
        )
        unshown = tuple(
            (action, slope)
            for action, slope in zip(self.lines, slopes, strict=True)
            if action.slope.axis is None and (action.slope.angle is None or action.slope.is_derived)
        )
        return replace(triangle, inclinations=unshown, opposite=opposite)

    def _proportions(self, triangle: ForceTriangle, at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
        sides = at.vector(
            triangle.sides or tuple(sin(each.total, evaluate=False) for each in triangle.opposite)
        )
        added = sum(k.sign * at(k.force.size) * (k.size.at(at) if k.size else ONE) for k in triangle.known)
        for force, side in zip(self._forces(at), sides, strict=True):
            yield vectors.norm(force) / side, added / sides[0]


def _added(geometry: Geometry, known: tuple[KnownForce, ...]) -> Expr:
    return geometry.tidy(Add(*(k.sign * k.force.size * (k.size.exact if k.size else 1) for k in known)))


def whole_sides(lines: list[Action]) -> Vector:
    """Where the triangle is a member's slope triangle, or two of them back to back; else nothing."""
    slopes = [action.slope for action in lines]
    sloping = [slope for slope in slopes if slope.axis is None]
    if len(sloping) == 3 or any(s.angle is not None for s in sloping) or len({s.sides for s in sloping}) > 1:
        return ()
    sides, hypotenuse = sloping[0].sides, sloping[0].hypotenuse
    return tuple(hypotenuse if s.axis is None else len(sloping) * sides[s.axis] for s in slopes)
