"""A distributed load as the stretches that it covers, one to a member."""

from __future__ import annotations

from math import dist

from sympy import Expr

from tutor.base.errors import Location, refuse
from tutor.base.exact import compact
from tutor.base.vectors import coincide, dot, look_parallel, minus
from tutor.problem.model import Member
from tutor.problem.read.keys.members import Assembly
from tutor.problem.read.keys.placement import Placement

_IN_LINE = 1e-3  # so that coordinates rounded to three figures count


def stretches_in_line(
    start: str, end: str, assembly: Assembly, where: Location
) -> list[tuple[Member, str, str]]:
    """The members that lead straight from one point to another, with their parts; none if there is a gap."""
    place = assembly.placement.place
    run = minus(place(end), place(start))

    def is_ahead(here: str, point: str) -> bool:
        step = minus(place(point), place(here))
        is_within = point == end or dot(minus(place(end), place(point)), run) > 0
        return is_within and dot(step, run) > 0 and look_parallel(step, run, _IN_LINE)

    found, here = [], start
    while here != end and not coincide(place(start), place(end)):
        onward = [
            (member, max(ahead, key=lambda point: dist(place(point), place(start))))
            for member in assembly.at(here)
            if (ahead := [point for point in member.points if is_ahead(here, point)])
        ]
        if not onward:
            return []
        if len(onward) > 1:
            message = f"beyond {here}, this load may be on {onward[0][0].name} or on {onward[1][0].name}"
            raise refuse(message, where, "give a load for each member, with 'on'")
        found.append((onward[0][0], here, onward[0][1]))
        here = onward[0][1]
    return found


def share_of_the_way(point: str, start: str, end: str, placement: Placement) -> Expr:
    run = minus(placement.points[end], placement.points[start])
    axis = max(range(len(run)), key=lambda index: abs(placement.scope.number(run[index])))
    return compact((placement.points[point][axis] - placement.points[start][axis]) / run[axis])
