"""Which members are two-force members, and which part is found at each point."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from tutor.base.errors import refuse
from tutor.mechanics.structure import End, Part, PartKind
from tutor.problem.model import (
    CoupleLoad,
    DistributedLoad,
    FloorLoad,
    Member,
    MemberKind,
    PointLoad,
    Problem,
    Restraint,
)


def weight_is_halved(problem: Problem) -> bool:
    """In a truss, half of a member's weight goes to each end, unless it has a `cg`."""
    return len(problem.members) >= 3 and all(len(member.points) == 2 for member in problem.members)


class Joints:
    """How the members of a problem meet."""

    def __init__(self, problem: Problem, loose_pins: frozenset[str]) -> None:
        self.problem = problem
        self.members_at: dict[str, list[Member]] = defaultdict(list)
        for member in problem.members:
            for point in dict.fromkeys(member.points):
                self.members_at[point].append(member)
        self.two_force = self._two_force_members()
        self.connections = {each.point: self._with_member(each) for each in problem.connections}
        self.hosts: dict[str, str] = {}
        for point in self.members_at:
            if (pinned := self.pinned_at(point)) and point not in loose_pins:
                self.hosts[point] = self._host(point, pinned).name

    def pinned_at(self, point: str) -> list[Member]:
        """The multi-force members on the pin at a point."""
        apart = self.connections[point].on if point in self.connections else None
        return [m for m in self.members_at.get(point, ()) if m.name not in self.two_force and m.name != apart]

    def end(self, point: str, member: str | None = None) -> End:
        """Where a force at `point` acts: on `member` if one is named, else on the pin."""
        at = self.problem.points[point]
        if member is not None and member not in self.two_force:
            return End(Part(PartKind.MEMBER, member), at, point)
        if member is not None and point in self.connections and self.connections[point].on == member:
            return End(Part(PartKind.PIN, point, member), at, point)
        host = self.hosts.get(point)
        return End(Part(PartKind.PIN, point) if host is None else Part(PartKind.MEMBER, host), at, point)

    def _host(self, point: str, pinned: list[Member]) -> Member:
        """The pin stays with a member whose force there was not asked for, which then has its own name."""
        asked = {
            mention.text.partition("@")[2].strip()
            for mention in self.problem.find
            if mention.text.partition("@")[0].partition(".")[0].strip() == point
        }
        return next((member for member in pinned if member.name not in asked), pinned[0])

    def _with_member(self, connection: Restraint) -> Restraint:
        here = self.members_at[connection.point]
        if connection.on is None:
            rigid = [member for member in here if member.name not in self.two_force]
            # A slot is cut in the member that passes through the point; the other carries the pin.
            through = [member for member in rigid if connection.point in member.points[1:-1]]
            connection = replace(connection, on=(through or rigid or here)[0].name)
        if connection.couples and len(here) != 2:
            raise refuse(
                f"the connection at {connection.point} carries a couple, so just two members may meet there",
                connection.where,
            )
        return connection

    def _loaded_points(self) -> set[str]:
        """Where a force may come onto a member."""
        problem = self.problem
        points = {point for point, members in self.members_at.items() if len(members) > 1}
        points.update(problem.pulleys, (each.point for each in (*problem.supports, *problem.connections)))
        for cable in problem.cables:
            points.update(end for end in (cable.start, cable.end) if isinstance(end, str))
        for load in problem.loads:
            if isinstance(load, PointLoad):
                points.add(load.at)
            elif isinstance(load, FloorLoad):
                points.update((load.left, load.right))
        return points

    def _members_in_bending(self) -> set[str]:
        """Those that a couple or a distributed load bends, whatever their shape."""
        problem = self.problem
        bent = {load.on for load in problem.loads if isinstance(load, CoupleLoad | DistributedLoad)}
        bent.update(member.name for member in problem.members if not member.turns)
        bent.update(grip.member for grip in problem.grips.values())
        for restraint in (*problem.supports, *problem.connections):
            if restraint.couples:
                here = [member.name for member in self.members_at.get(restraint.point, ())]
                bent.update([restraint.on] if restraint.on and restraint in problem.supports else here)
        return bent

    def _two_force_members(self) -> dict[str, tuple[str, str]]:
        problem = self.problem
        loaded, bent, halved = self._loaded_points(), self._members_in_bending(), weight_is_halved(problem)
        found = {}
        for member in problem.members:
            is_heavy = member.weight is not None and (member.cg is not None or not halved)
            ends = [p for p in dict.fromkeys(member.points) if p in loaded or len(member.points) == 2]
            if len(ends) == 2 and not is_heavy and member.name not in bent:
                found[member.name] = (ends[0], ends[1])
            elif member.kind != MemberKind.BAR or member.force is not None:
                what = "member with a given force" if member.kind == MemberKind.BAR else member.kind
                raise refuse(
                    f"{member.name} is a {what}, so it must be loaded at two points only",
                    member.where,
                    "take its weight, couple or other loads off it",
                )
        return found
