"""How forces lie to one another. Many free bodies have the same forces, so each fact is found once."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple, TypeAlias

from tutor.base import numeric, vectors
from tutor.base.vectors import Numbers
from tutor.mechanics.equilibrium import Wrenches
from tutor.mechanics.structure import Force
from tutor.planning import costs

Key: TypeAlias = tuple[int, ...]


class LineWay(NamedTuple):
    """Which way a force points. Parallel forces have the same `key`."""

    along: Numbers
    key: Key
    is_on_an_axis: bool


class Meeting(NamedTuple):
    """The point about which neither of two plane forces has a moment."""

    centre: Numbers
    key: Key


class LinesOfAction:
    def __init__(self, wrenches: Wrenches) -> None:
        self.wrenches, self.geometry = wrenches, wrenches.structure.geometry
        self._ways: dict[Force, LineWay] = {}
        self._meetings: dict[tuple[Force, Force], Meeting | None] = {}
        self._angle_costs: dict[tuple[Force, Force], float] = {}

    @cached_property
    def point_keys(self) -> dict[str, Key]:
        return {point: vectors.key_of(place) for point, place in self.geometry.places.items()}

    def way(self, force: Force) -> LineWay:
        if force not in self._ways:
            geometry, direction = self.geometry, force.direction
            self._ways[force] = LineWay(
                geometry.unit(direction.vector),
                geometry.line_key(direction.vector),
                geometry.slope(direction).axis is not None,
            )
        return self._ways[force]

    def meeting(self, first: Force, second: Force) -> Meeting | None:
        if (first, second) not in self._meetings:
            self._meetings[first, second] = _meeting(self.wrenches.of(first), self.wrenches.of(second))
        return self._meetings[first, second]

    def angle_cost(self, line: Force, force: Force) -> float:
        """Of resolving `force` at right angles to `line`."""
        if (line, force) not in self._angle_costs:
            self._angle_costs[line, force] = self._angle_cost(line, force)
        return self._angle_costs[line, force]

    def _angle_cost(self, line: Force, force: Force) -> float:
        first, second = self.way(line), self.way(force)
        if force.is_couple or first.key == second.key:
            return 0
        if numeric.is_zero(vectors.dot(first.along, second.along)):
            return 0
        if second.is_on_an_axis:
            return costs.EASY_ANGLE
        slopes = self.geometry.slope(line.direction), self.geometry.slope(force.direction)
        if all(slope.angle is not None and not slope.is_derived for slope in slopes):
            return costs.EASY_ANGLE
        is_in_letters = any(slope.hypotenuse.free_symbols for slope in slopes)
        return costs.ANGLE_IN_LETTERS if is_in_letters else costs.AWKWARD_ANGLE


def _meeting(first: Numbers, second: Numbers) -> Meeting | None:
    turn = first[0] * second[1] - first[1] * second[0]
    if numeric.is_zero(turn):
        return None
    centre = tuple((first[axis] * second[2] - first[2] * second[axis]) / turn for axis in (0, 1))
    return Meeting(centre, vectors.key_of(centre))
