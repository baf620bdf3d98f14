"""What is allowed in a drawing but seldom meant."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from math import dist

from tutor.base import limits
from tutor.base.units import NUMBER, UNITS, Powers
from tutor.base.vectors import Place, coincide, dot, look_parallel, minus
from tutor.problem.model import Member, MemberKind, MemberShape
from tutor.problem.read.fields import Report
from tutor.problem.read.keys.members import Assembly
from tutor.problem.read.scope import Scope
from tutor.problem.read.yaml_tree import Node, Text

_ON_THE_LINE = 1e-4  # of the member's length, so that a coordinate rounded to four figures counts
_MOST_COMPARISONS = 300_000  # keeps a large tangle quick; a truss takes about ten for each member


def warn_of_points_on_members(assembly: Assembly, others: Collection[str], report: Report) -> None:
    """`others` are the points in use that may be on no member."""
    for point, member in _points_on_members(assembly, [*assembly.meeting, *others]):
        # Two parts that are pinned together elsewhere only lie side by side here, as a gear and its arm do.
        if any(
            len(own.points) > 2 and not set(own.points).isdisjoint(member.points)
            for own in assembly.at(point)
        ):
            continue
        fix = "if they are joined there, add it to the member's points, or make two members"
        report.warn(f"point {point} lies on member {member.name} without being part of it", member.where, fix)


def attach(point: str, assembly: Assembly, member: Member | None = None) -> None:
    """A point in use that is on no member joins the one that it lies on, if there is just one."""
    if assembly.at(point):
        return
    under = [each for _, each in _points_on_members(assembly, [point]) if member in (None, each)]
    if len(under) != 1 or under[0].kind != MemberKind.BAR or under[0].force is not None:
        return
    places, points = assembly.placement.places, under[0].points
    detours = [
        dist(places[a], places[point]) + dist(places[point], places[b]) - dist(places[a], places[b])
        for a, b in pairwise(points)
    ]
    after = detours.index(min(detours)) + 1
    is_in_a_truss = len(assembly.members) > 2 and all(len(m.points) == 2 for m in assembly.members.values())
    # In a truss it would make a beam of a bar, and move every member's weight.
    if len(points) < limits.POINTS_OF_A_MEMBER and (member is not None or not is_in_a_truss):
        assembly.put_in_place_of(
            under[0], replace(under[0], points=(*points[:after], point, *points[after:]))
        )


def member_through(node: Node, assembly: Assembly, *points: str) -> Member:
    for point in points:
        attach(point, assembly, assembly.member(node))
    return assembly.member(node, *points)


def how_to_attach(point: str, assembly: Assembly) -> str:
    """The likely fix for a load or a support at a point that is on no member."""
    assembly.placement.position(point)  # nothing more is said of one that could not be placed
    for _, member in _points_on_members(assembly, [point]):
        return f"{point} lies on {member.name}; add it to that member's points, or write 'on: {member.name}'"
    return f"add {point} to a member's points"


def spare_points(assembly: Assembly, points: Collection[str]) -> list[str]:
    """Those that no member has, and that lie on none."""
    in_use = {*assembly.meeting, *(member.cg for member in assembly.members.values())}
    in_use.update(point for point, _ in _points_on_members(assembly, points))
    return [point for point in points if point not in in_use] if assembly.members else []


def warn_of_cut_title(title: Node | None, text: str, report: Report) -> None:
    if isinstance(title, Text) and title.text and re.search(rf"{re.escape(title.text)} +#\S", text):
        report.warn("the title stops at '#', which starts a comment", title.where, "put it in quotes")


def warn_of_letters_read_as_units(scope: Scope, powers: Mapping[str, Powers], report: Report) -> None:
    """`2 N` is two newtons, which is doubtful only if the letter N is a force too, or is not used."""
    for name in sorted(scope.names & UNITS.keys() & set(scope.calculator.units_met)):
        if powers[name] in (UNITS[name].powers, NUMBER):
            message = f"'{name}' after a number and a space is read as the unit, not as this letter"
            report.warn(message, scope.declared[name].where, f"write '2*{name}' for the letter")


def awkwardness(assembly: Assembly) -> int:
    """How often the sketch puts two points at one place, or doubles a member back on itself."""
    places = assembly.placement.places
    count = sum(coincide(a, b) for a, b in pairwise(sorted(places.values())))
    for member in assembly.members.values():
        steps = [
            minus(places[b], places[a]) for a, b in pairwise(member.points) if a in places and b in places
        ]
        count += sum(look_parallel(one, other) and dot(one, other) < 0 for one, other in pairwise(steps))
    return count


class _SortedPoints:
    """Points in order along each axis, so that those near a line are found without trying them all."""

    def __init__(self, places: Mapping[str, Place], dimensions: int) -> None:
        rows = [sorted((place[axis], name) for name, place in places.items()) for axis in range(dimensions)]
        self.names = [[name for _, name in row] for row in rows]
        self.coordinates = [[coordinate for coordinate, _ in row] for row in rows]

    def near(self, start: Place, end: Place, margin: float) -> list[str]:
        """Those between the ends along one axis: the axis that leaves the fewest."""
        fewest: list[str] | None = None
        for a, b, names, along in zip(start, end, self.names, self.coordinates, strict=True):
            left, right = bisect_left(along, min(a, b) - margin), bisect_right(along, max(a, b) + margin)
            if fewest is None or right - left < len(fewest):
                fewest = names[left:right]
            if right - left <= 4:
                break
        return fewest or []


def _points_on_members(assembly: Assembly, names: Collection[str]) -> Iterator[tuple[str, Member]]:
    places = assembly.placement.places
    points = _SortedPoints(
        {name: places[name] for name in names if name in places}, assembly.placement.dimensions
    )
    comparisons = 0
    for member in assembly.members.values():
        if member.shape != MemberShape.STRAIGHT or not all(point in places for point in member.points):
            continue
        for first, second in pairwise(member.points):
            start, end = places[first], places[second]
            margin = _ON_THE_LINE * dist(start, end)
            nearby = points.near(start, end, margin)
            for name in nearby:
                if name not in member.points and _is_between(places[name], start, end, margin):
                    yield name, member
            comparisons += len(nearby)
            if comparisons > _MOST_COMPARISONS:
                return


def _is_between(place: Place, start: Place, end: Place, margin: float) -> bool:
    to_start, to_end, length = dist(place, start), dist(place, end), dist(start, end)
    if to_start + to_end > length + 2 * margin or min(to_start, to_end) <= 10 * margin:
        return False
    return look_parallel(minus(place, start), minus(end, start), margin / to_start)
