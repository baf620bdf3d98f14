"""The forces that are in equilibrium and within some limits, and how far one of them can go."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT, Row
from tutor.base.numeric import ONE, ZERO, confirm, precise
from tutor.base.simplex import Reach, maximise, value_at
from tutor.mechanics.equilibrium import Equilibrium, without
from tutor.mechanics.friction.bounds import ForceBound
from tutor.problem.roughness import BoundKind

_INFINITY = Decimal("Infinity")


@frozen(eq=False)
class Furthest:
    """The greatest value of something: infinite where it has no limit, and minus that where nothing holds.

    `active` are the limits that stop it, or that conflict. `forces` reach it, or go on along `ray`.
    """

    value: Decimal
    active: tuple[ForceBound, ...]
    forces: Row
    ray: Row


class Region:
    """The limits, as inequalities in the redundants of an equilibrium that holds."""

    @precise
    def __init__(self, equilibrium: Equilibrium, bounds: Sequence[ForceBound]) -> None:
        self.equilibrium, self.bounds = equilibrium, bounds
        self.rows = [self._reduced(bound.row(equilibrium.wrenches.evaluate)) for bound in bounds]

    def _reduced(self, row: Row) -> Row:
        return self.equilibrium.elimination.reduced(without([row], self.equilibrium.slack)[0])

    @precise
    def greatest(self, form: Row) -> Furthest:
        return self._extreme(self._reduced(form), self.rows)

    @precise
    def roomiest(self) -> Furthest:
        """The most room, up to 1, that every limit but the one-way ones can have. If negative, it slips."""
        room = len(self.equilibrium.structure.unknowns)
        rows = [
            row if bound.kind == BoundKind.ONE_WAY else row | {room: -ONE}
            for bound, row in zip(self.bounds, self.rows, strict=True)
        ]
        return self._extreme({room: ONE}, [*rows, {room: -ONE, CONSTANT: ONE}])

    def _extreme(self, form: Row, rows: Sequence[Row]) -> Furthest:
        found, equilibrium = maximise(form, rows), self.equilibrium
        active = tuple(bound for index, bound in enumerate(self.bounds) if index in found.weights)
        if found.reach == Reach.NOWHERE:
            return Furthest(-_INFINITY, active, {}, {})
        forces = equilibrium.elimination.solution(found.point)
        ray = equilibrium.elimination.solution(found.ray, loaded=False) if found.ray else {}
        for row in equilibrium.rows:
            confirm("the balance of forces within their limits", value_at(row, forces), ZERO)
            confirm("the balance of forces that grow without limit", value_at(row, ray, ZERO), ZERO)
        return Furthest(_INFINITY if ray else value_at(form, found.point), active, forces, ray)
