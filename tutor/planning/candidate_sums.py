"""The sums worth writing for one free body: along axes, across parallels, and about meeting points."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator, Mapping
from decimal import Decimal
from functools import cached_property, partial
from itertools import combinations

from tutor.base import numeric, vectors
from tutor.base.linear import CONSTANT, Row
from tutor.base.numeric import ONE, TINY, ZERO
from tutor.base.vectors import Numbers
from tutor.mechanics.equations import Proportion, Sum, force_sum, moment_about, moment_about_line
from tutor.mechanics.freebody import crossing
from tutor.mechanics.naming.sum_names import about_meeting_point, across, is_of_a_rough_surface
from tutor.mechanics.structure import Force, PartKind, Role, Unknown
from tutor.planning import costs
from tutor.planning.lines_of_action import Key, LinesOfAction
from tutor.planning.route import Body, Option

_MOST_LINES_FOR_UNNAMED_CENTRES = 7
_MOST_POINTS_FOR_AXES = 8


class Sums:
    """The options of one free body."""

    def __init__(
        self,
        lines: LinesOfAction,
        body: Body,
        body_cost: float,
        surcharge: float = 0,
        cut: tuple[str, ...] = (),
        proportions: Mapping[Unknown, Proportion] | None = None,
    ) -> None:
        self.lines, wrenches = lines, lines.wrenches
        self.wrenches, self.structure = wrenches, wrenches.structure
        self.body, self.body_cost, self.surcharge, self.cut = body, body_cost, surcharge, cut
        self.forces = sorted(crossing(self.structure, body), key=lambda pair: wrenches.order[pair[0]])
        self.unknown_forces = [(force, side) for force, side in self.forces if force.unknown is not None]
        self.loads = [(force, side) for force, side in self.forces if force.unknown is None]
        self.proportions = proportions or {}
        on_body = (force.unknown for force, _ in self.forces if force.unknown is not None)
        self.unknowns = {(self.proportions[u].leader if u in self.proportions else u).index for u in on_body}
        self.gauged: Collection[str] = ()  # members whose given force is to be checked, not relied on
        self.is_joint = len(body) == 1 and next(iter(body)).kind == PartKind.PIN

    @cached_property
    def _entries(self) -> list[tuple[int, Numbers, float]]:
        """The column, the wrench and the cost of each term. Many loads are added up once."""
        geometry, entries = self.structure.geometry, []
        is_long = len(self.loads) > costs.MOST_LOADS_COUNTED
        for force, side in self.unknown_forces if is_long else self.forces:
            wrench = self.wrenches.of(force)
            cost = costs.TERM + costs.INCLINED * (geometry.slope(force.direction).axis is None)
            cost += costs.CUT_MEMBER * bool(self.cut and force.role == Role.MEMBER)
            cost += costs.GAUGED * (force.role == Role.MEMBER and force.owner in self.gauged)
            column = CONSTANT if force.unknown is None else force.unknown.index
            if force.unknown is not None and force.unknown in self.proportions:
                put_in = self.proportions[force.unknown]
                column = put_in.leader.index
                wrench = vectors.times(self.wrenches.evaluate(put_in.ratio), wrench)
            entries.append((column, wrench if side > 0 else tuple(-c for c in wrench), cost))
        if is_long:
            sides = [Decimal(side) for _, side in self.loads]
            columns = zip(*(self.wrenches.of(force) for force, _ in self.loads), strict=True)
            cost = costs.TERM * (costs.MOST_LOADS_COUNTED + math.log(len(sides) / costs.MOST_LOADS_COUNTED))
            entries.append((CONSTANT, tuple(vectors.dot(sides, column) for column in columns), cost))
        return entries

    def option(
        self, picker: Numbers, make: Callable[[], Sum], extra: float = 0, familiar: bool = True
    ) -> Option:
        row: Row = {}
        picks = [(index, weight) for index, weight in enumerate(picker) if weight]
        arm = costs.ARM if any(picker[self.structure.dimensions :]) else 0
        cost = costs.EQUATION + extra + self.surcharge + costs.MOMENT * bool(arm and not self.cut)
        for column, wrench, term_cost in self._entries:
            value = ZERO
            for index, weight in picks:
                if part := wrench[index]:
                    value += weight * part
            if value and abs(value) > TINY:
                cost += term_cost + arm
                if column in row and abs(value := value + row.pop(column)) <= TINY:
                    continue
                row[column] = value
        return Option(self.body, row, make, cost, self.body_cost, familiar, cut=self.cut)

    def of_sum(self, sum_: Sum, extra: float = 0, familiar: bool = True) -> Option:
        return self.option(self.wrenches.picker(sum_), lambda: sum_, extra, familiar)

    @cached_property
    def _is_on_a_slope(self) -> bool:
        """Whether all its rough surfaces lie along one slope, so that a class sums along and across that."""
        geometry = self.structure.geometry
        ways = [
            force.direction for force, _ in self.unknown_forces if force.unknown and force.unknown.is_friction
        ]
        is_one_line = len({geometry.line_key(each.vector) for each in ways}) == 1
        return is_one_line and geometry.slope(ways[0]).axis is None

    @cached_property
    def along_axes(self) -> list[Option]:
        dimensions = self.structure.dimensions
        extra = costs.SLOPING_AXIS * self._is_on_a_slope
        return [self.of_sum(force_sum(index, dimensions), extra) for index in range(dimensions)]

    @cached_property
    def options(self) -> list[Option]:
        found = list(self.along_axes)
        if not self.is_joint and self.structure.has_moments(self.body):
            found += self._about_points() if self.structure.dimensions == 2 else self._about_axes()
        if self.structure.dimensions == 2:
            found += self.across_lines
        elif self.cut:
            # Of the many axes of a section in space, only those that nearly single out a member are any use.
            members = {u for u in self.unknowns if self.structure.unknowns[u].role == Role.MEMBER}
            found = [option for option in found if len(option.unknowns & members) <= 2]
        return [option for option in found if option.row]

    @cached_property
    def about_far_ends(self) -> list[Option]:
        """Moments of a joint's forces. They give nothing new, but can be the only check there is."""
        points = [point for point, is_on_body in self._points.items() if not is_on_body]
        axes = (2,) if self.structure.dimensions == 2 else range(3)
        sums = (moment_about(self.structure, point, axis) for point in points for axis in axes)
        return [self.of_sum(sum_, costs.UNNAMED_CENTRE, familiar=False) for sum_ in sums]

    @cached_property
    def _lines(self) -> list[tuple[Force, int]]:
        return [(force, side) for force, side in self.unknown_forces if not force.is_couple]

    @cached_property
    def across_lines(self) -> list[Option]:
        """Force sums at right angles to each inclined unknown."""
        ways, found = {force: self.lines.way(force) for force, _ in self._lines}, dict[Key, Option]()
        for force, (along, key, _) in ways.items():
            # A cable that acts in several places is not left out by being square to one of them.
            if not all(along) or key in found or sum(other.unknown is force.unknown for other in ways) > 1:
                continue
            parallel = [other for other, way in ways.items() if way.key == key]
            extra = costs.SLOPING_AXIS + sum(
                self.lines.angle_cost(force, other) for other, _ in self.forces[:20]
            )
            is_of_slope = self._is_on_a_slope and any(map(is_of_a_rough_surface, parallel))
            extra *= not is_of_slope
            sense = numeric.sign(along[0])
            picker = (-sense * along[1], sense * along[0], ZERO)
            found[key] = self.option(picker, partial(across, self.structure, parallel), extra, is_of_slope)
        return list(found.values())

    @cached_property
    def _points(self) -> dict[str, bool]:
        """Where the unknowns act, then where a few loads do; and whether each is on the free body."""
        points: dict[str, bool] = {}
        for force, side in (*self.unknown_forces, *self.loads[:3]):
            here, there = (force.on, force.by) if side > 0 else (force.by, force.on)
            if here is not None and here.point is not None:
                points[here.point] = True
            far = None if there is None or force.unknown is None else there.point
            if far is not None and far not in self.structure.geometry.drawn_only:
                points.setdefault(far, False)
        if len(self.body) == 1:
            points.update(dict.fromkeys(self.structure.points_of(next(iter(self.body))), True))
        return points

    def _about_points(self) -> Iterator[Option]:
        structure, places = self.structure, self.structure.geometry.places
        points, seen = dict(self._points), set[tuple[int, ...]]()
        unnamed: dict[tuple[int, ...], tuple[Numbers, Force, Force]] = {}
        for (first, _), (second, _) in combinations(self._lines, 2):
            if (meeting := self.lines.meeting(first, second)) is not None:
                centre, key = meeting
                if (name := structure.geometry.point_at.get(key)) is not None:
                    points.setdefault(name, False)
                elif len(self._lines) <= _MOST_LINES_FOR_UNNAMED_CENTRES and not structure.problem.grips:
                    unnamed.setdefault(key, (centre, first, second))
        held = [force.on.point for force, _ in self._lines if force.role in (Role.REACTION, Role.PIN)]
        for point, is_on_body in points.items():
            if (key := self.lines.point_keys[point]) not in seen:
                seen.add(key)
                x, y = places[point]
                extra = costs.CENTRE_OFF_BODY if not is_on_body else costs.AT_A_PIN * (held.count(point) > 1)
                yield self.option((y, -x, ONE), partial(moment_about, structure, point), extra)
        for (x, y), first, second in unnamed.values():
            extra = self._cost_of_centre(first, second)
            option = self.option(
                (y, -x, ONE), partial(about_meeting_point, structure, first, second), extra, False
            )
            option.is_laboured = extra >= costs.LABOURED_CENTRE
            yield option

    def _cost_of_centre(self, *lines: Force) -> float:
        slopes = [self.structure.geometry.slope(each.direction) for each in lines]
        in_letters = sum(bool(slope.angle is not None and slope.angle.free_symbols) for slope in slopes)
        if self.structure.is_pin_jointed:
            is_laboured = bool(self.cut) and any(each.role == Role.REACTION for each in lines)
            usual = costs.UNNAMED_CENTRE
        else:
            is_taken_apart = self.structure.can_be_taken_apart
            is_laboured = is_taken_apart and any(slope.axis is None for slope in slopes)
            usual = costs.UNNAMED_CENTRE_IN_FRAME
        return (costs.LABOURED_CENTRE if is_laboured else usual) + 2 * costs.ANGLE_IN_LETTERS * in_letters

    def _about_axes(self) -> Iterator[Option]:
        # An axis may pass through the far end of a cut member, as a centre may in the plane.
        points = [p for p, is_on_body in self._points.items() if is_on_body or self.cut][
            :_MOST_POINTS_FOR_AXES
        ]
        for point in points:
            for index in range(3):
                yield self.of_sum(moment_about(self.structure, point, index))
        places = self.structure.geometry.places
        for start, end in combinations(points, 2):
            if sum(map(bool, vectors.minus(places[end], places[start]))) > 1:
                yield self.of_sum(
                    moment_about_line(self.structure, start, end), costs.SLOPING_MOMENT_AXIS, False
                )
