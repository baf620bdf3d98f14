"""A structure as parts, and forces between two parts or between a part and the ground.

The parts are pins and multi-force members. A two-force member is only the force between its ends.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from sympy import Expr, S

from tutor.base.frozen import frozen
from tutor.base.units import Dimension
from tutor.base.vectors import Vector
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.preparations import Preparation
from tutor.problem.model import Cable, Direction, Load, Member, MemberKind, PointLoad, Problem, Restraint


class PartKind(StrEnum):
    """A pin gives force sums only; a member gives moments too."""

    PIN = "pin"
    MEMBER = "member"


class Role(StrEnum):
    """What exerts a force. An unknown is never a weight or a resultant."""

    LOAD = "load"
    WEIGHT = "weight"
    RESULTANT = "resultant"
    MEMBER = "member"
    REACTION = "reaction"
    PIN = "pin"
    CABLE = "cable"
    INSIDE = "inside"  # the rest of a member, across a cut


class Part(NamedTuple):
    """A pin, named by its point, or a multi-force member.

    A two-force member that ends in a slot or a contact has a pin of its own there, which is `of` it.
    """

    kind: PartKind
    name: str
    of: str = ""


@frozen(eq=False)
class Unknown:
    """The size of one force, or of several that go together, as along a cable."""

    index: int
    name: str  # an identifier, as the JSON has it: F_AD
    letter: str  # as the page has it: F ...
    subscript: str  # ... and AD
    role: Role
    owner: str  # the member, point, cable or declared letter that it belongs to
    dimension: Dimension = "force"
    sense: int = 1  # -1 where it is drawn against the usual sense: in compression, say
    one_way: bool = False  # in the usual sense it cannot be negative: a cable, or a contact
    scale: Expr = S.One  # its slope's hypotenuse: the algebra is done on size / scale, free of roots
    is_friction: bool = False

    def __repr__(self) -> str:
        return self.name


class End(NamedTuple):
    """Where a force meets a part. For a cable on a pulley, `point` is the axle and `at` is on the rim."""

    part: Part
    at: Vector
    point: str | None
    on_pulley: bool = False


@frozen(eq=False)
class Force:
    """A force, or a couple about `direction`. It acts so at `on`, and the opposite way at `by`.

    Its size is `size`, times `unknown` if it has one.
    """

    role: Role
    owner: str  # the point, member or cable that it is known by
    on: End
    by: End | None
    direction: Direction
    size: Expr
    unknown: Unknown | None = None
    source: Load | Member | Restraint | Cable | None = None
    is_couple: bool = False
    on_member: str | None = None  # the member that it acts on directly, not through the pin
    leg: int = 0  # of a cable that grips a pulley, counted from 1


@frozen
class Layout:
    """The choices made in turning a problem into parts and forces."""

    loose_pins: frozenset[str] = frozenset()  # parts of their own, not left with a member
    reversed: frozenset[int] = frozenset()  # the unknowns drawn against the usual sense, by index
    released: frozenset[str] = frozenset()  # members whose given force is found afresh


@frozen(eq=False)
class Structure:
    """Everything that equilibrium needs to know of a problem."""

    problem: Problem
    geometry: Geometry
    layout: Layout
    parts: tuple[Part, ...]
    forces: tuple[Force, ...]
    unknowns: tuple[Unknown, ...]
    two_force: Mapping[str, tuple[str, str]]  # each two-force member's ends
    hosts: Mapping[str, str]  # the member that each pin stays with, where it is no part of its own
    preparations: tuple[Preparation, ...] = field(default=())

    @cached_property
    def dimensions(self) -> int:
        return self.problem.dimensions

    @cached_property
    def members(self) -> dict[str, Member]:
        return {member.name: member for member in self.problem.members}

    @cached_property
    def is_pin_jointed(self) -> bool:
        """Whether it is only pins and two-force members, so that it is worked as a truss is."""
        return all(part.kind == PartKind.PIN and not part.of for part in self.parts)

    @cached_property
    def is_truss(self) -> bool:
        members = self.problem.members
        return self.is_pin_jointed and len(members) >= 3 and all(len(m.points) == 2 for m in members)

    @property
    def can_be_taken_apart(self) -> bool:
        return sum(part.kind == PartKind.MEMBER for part in self.parts) > 1

    @cached_property
    def noun(self) -> str:
        kinds = {member.kind for member in self.problem.members}
        if self.is_truss and kinds == {MemberKind.CABLE}:
            return "system"
        if self.is_truss and MemberKind.SPRING not in kinds:
            return "truss"
        if not all(member.turns for member in self.problem.members):
            return "system"
        if list(self.members) == ["particle"]:
            return "particle"
        if self.problem.unknowns:
            return "machine"
        if len(self.problem.members) < 2 or self.is_pin_jointed:
            return "structure"
        is_level = len({place[1:] for place in self.problem.points.values()}) == 1
        return "beam" if is_level and self.dimensions == 2 else "frame"

    @cached_property
    def forces_on(self) -> dict[Part, list[tuple[Force, int]]]:
        """The forces that meet each part: with 1 at their `on` end, and -1 at their `by` end."""
        meeting: dict[Part, list[tuple[Force, int]]] = {part: [] for part in self.parts}
        for force in self.forces:
            meeting[force.on.part].append((force, 1))
            if force.by is not None:
                meeting[force.by.part].append((force, -1))
        return meeting

    @cached_property
    def member_forces(self) -> dict[str, Force]:
        """The force that each two-force member is."""
        return {force.owner: force for force in self.forces if force.role == Role.MEMBER}

    @cached_property
    def force_of(self) -> dict[Unknown | None, Force]:
        """The first force that each unknown is the size of."""
        return {force.unknown: force for force in reversed(self.forces)}

    @cached_property
    def anchors(self) -> dict[Part, Force]:
        """The pinned supports that hold one two-force member and nothing else, with that member's force."""
        found = {}
        for part, meeting in self.forces_on.items():
            others = [force for force, _ in meeting if force.role != Role.REACTION]
            is_pinned = part.kind == PartKind.PIN and len(meeting) - len(others) == self.dimensions
            is_pinned &= not any(force.unknown and force.unknown.is_friction for force, _ in meeting)
            if is_pinned and len(others) == 1 and others[0].role == Role.MEMBER:
                found[part] = others[0]
        return found if len(found) < len(self.parts) else {}

    @cached_property
    def crowded_pins(self) -> frozenset[str]:
        """The pins that join multi-force members and carry anything more than the force between two."""
        shared = {force.owner for force in self.forces if force.role == Role.PIN and force.source is None}
        meeting = dict.fromkeys(shared, 0)
        for force in self.forces:
            for point in {
                end.point for end in (force.on, force.by) if end is not None and end.point
            } & shared:
                meeting[point] += force.on_member is None
        return frozenset(point for point, forces in meeting.items() if forces > self.dimensions)

    @cached_property
    def loaded_pins(self) -> frozenset[str]:
        """The pins that stay with one member, though a link meets there too and a load acts on the pin."""
        loaded = {f.owner for f in self.forces if isinstance(f.source, PointLoad) and f.on_member is None}
        return frozenset(
            loaded & self.hosts.keys() & {end for ends in self.two_force.values() for end in ends}
        )

    def load_as_drawn(self, unknown: Unknown) -> Force | None:
        """A force of an unknown load, if it is in the plane and one arrow stands for all of them."""
        forces = [force for force in self.forces if force.unknown is unknown]
        ways = {(force.is_couple, self.geometry.heading(force.direction.vector)) for force in forces}
        is_plain = all(force.role == Role.LOAD for force in forces)
        return forces[0] if self.dimensions == 2 and len(ways) == 1 and is_plain else None

    def turns(self, part: Part) -> bool:
        """Whether moments can be summed on it: not on a pin, nor on a block whose size is not given."""
        return part.kind == PartKind.MEMBER and self.members[part.name].turns

    def has_moments(self, parts: Iterable[Part]) -> bool:
        return all(part.kind == PartKind.PIN or self.turns(part) for part in parts)

    def points_of(self, part: Part) -> tuple[str, ...]:
        return (part.name,) if part.kind == PartKind.PIN else self.members[part.name].points


def as_a_force(name: str) -> tuple[str, str] | None:
    """The letter and subscript of a cable's name that is the symbol of a force already: `P`, `T1`."""
    symbol = re.fullmatch(r"([FPQT])_?([0-9]*)", name)
    return (symbol[1], symbol[2]) if symbol else None
