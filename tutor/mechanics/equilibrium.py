"""The equilibrium of every part at once, in numbers: the truth that any route is held against."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal
from functools import cached_property

from sympy import Expr

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.linear import CONSTANT, Elimination, Row, subtract
from tutor.base.numeric import ONE, ZERO, precise
from tutor.base.vectors import Numbers, Vector
from tutor.mechanics.equations import Sum, SumKind, force_sum, moment_about
from tutor.mechanics.structure import Force, Part, Structure, Unknown


class Wrenches:
    """Each force as its components and its moment about the origin; each sum as what picks from those."""

    def __init__(self, structure: Structure, evaluate: Evaluator | None = None) -> None:
        self.structure = structure
        self.evaluate = evaluate or structure.geometry.evaluate
        self._of: dict[Force, Numbers] = {}
        self._units: dict[Vector, Numbers] = {}

    @cached_property
    def order(self) -> dict[Force, int]:
        return {force: index for index, force in enumerate(self.structure.forces)}

    def unit(self, vector: Vector) -> Numbers:
        if vector not in self._units:
            self._units[vector] = vectors.unit(self.evaluate.vector(vector))
        return self._units[vector]

    def of(self, force: Force) -> Numbers:
        """At its `on` end; for each unit of its unknown, if it has one."""
        wrench = self._of.get(force)
        if wrench is None:
            size, dimensions = self.evaluate(force.size), self.structure.dimensions
            vector = vectors.times(size, self.unit(force.direction.vector))
            if force.is_couple:
                wrench = (ZERO,) * dimensions + (vector if dimensions == 3 else vector[2:])
            else:
                wrench = vector + vectors.cross(self.evaluate.vector(force.on.at), vector)
            self._of[force] = wrench
        return wrench

    def picker(self, sum_: Sum) -> Numbers:
        axis, is_plane = self.unit(sum_.axis), self.structure.dimensions == 2
        if sum_.kind == SumKind.FORCE:
            return axis + (ZERO,) * (1 if is_plane else 3)
        centre = self.evaluate.vector(sum_.centre)
        if is_plane:
            return (centre[1] * axis[2], -centre[0] * axis[2], axis[2])
        return vectors.cross(centre, axis) + axis

    def row(self, forces: Collection[tuple[Force, int]], sum_: Sum) -> Row:
        picker = self.picker(sum_)
        row: Row = {}
        for force, side in forces:
            if value := vectors.dot(picker, self.of(force)):
                subtract(
                    row, Decimal(-side), {CONSTANT if force.unknown is None else force.unknown.index: value}
                )
        return row


def basic_sums(structure: Structure, part: Part) -> list[Sum]:
    """A full set of independent sums for one part."""
    sums = [force_sum(index, structure.dimensions) for index in range(structure.dimensions)]
    if not structure.turns(part):
        return sums
    first = structure.points_of(part)[0]
    return sums + [
        moment_about(structure, first, i) for i in ((2,) if structure.dimensions == 2 else range(3))
    ]


@precise
def basic_rows(wrenches: Wrenches) -> list[tuple[Part, Sum, Row]]:
    structure = wrenches.structure
    return [
        (part, sum_, wrenches.row(structure.forces_on[part], sum_))
        for part in structure.parts
        for sum_ in basic_sums(structure, part)
    ]


class Equilibrium:
    """What all the equations give together. `slack` unknowns are zero, and `extra` rows hold too."""

    @precise
    def __init__(
        self,
        wrenches: Wrenches,
        slack: frozenset[Unknown] = frozenset(),
        extra: Sequence[Row] = (),
        basics: list[tuple[Part, Sum, Row]] | None = None,
    ) -> None:
        self.wrenches, self.structure = wrenches, wrenches.structure
        self.slack, self.extra = slack, tuple(extra)
        self.basics = basics or basic_rows(wrenches)
        self.columns = [unknown.index for unknown in self.structure.unknowns if unknown not in slack]
        self.rows = without([row for _, _, row in self.basics], slack)
        self.elimination = Elimination([*self.rows, *without(self.extra, slack)])
        self._particular = self.elimination.solution({})
        # Forces that balance with no load: whatever has a part in them is indeterminate.
        self._self_stress = self.elimination.generic_null_vector(self.columns)

    def with_slack(self, slack: frozenset[Unknown]) -> Equilibrium:
        return Equilibrium(self.wrenches, slack, self.extra, self.basics)

    def with_rows(self, extra: Sequence[Row]) -> Equilibrium:
        return Equilibrium(self.wrenches, self.slack, (*self.extra, *extra), self.basics)

    @property
    def holds(self) -> bool:
        return self.elimination.is_consistent

    def is_determinate(self, unknown: Unknown) -> bool:
        return unknown.index not in self._self_stress

    def value(self, unknown: Unknown) -> Decimal:
        return self._particular.get(unknown.index, ZERO)

    @precise
    def combination(self, multiples: Mapping[Unknown, Expr], constant: Expr) -> Decimal | None:
        """The value of a sum of unknowns; None if statics does not fix it."""
        evaluate = self.wrenches.evaluate
        weights = [evaluate(multiple) for multiple in multiples.values()]
        if self._self_stress and vectors.dot(
            weights, [self._self_stress.get(u.index, ZERO) for u in multiples]
        ):
            return None
        return vectors.dot([*weights, ONE], [*map(self.value, multiples), evaluate(constant)])

    @cached_property
    def at_sketch(self) -> Equilibrium:
        """The same at the sketch's own values for the letters, where contacts and cables are settled."""
        if not self.structure.problem.letters:
            return self
        return Equilibrium(
            Wrenches(self.structure, self.structure.geometry.at_sketch), self.slack, self.extra
        )


def without(rows: Sequence[Row], unknowns: Collection[Unknown]) -> list[Row]:
    if not unknowns:
        return list(rows)
    dropped = {unknown.index for unknown in unknowns}
    return [{column: value for column, value in row.items() if column not in dropped} for row in rows]
