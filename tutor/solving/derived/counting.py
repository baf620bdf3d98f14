"""Unknowns against equations, counted as a student would."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from tutor.base.frozen import frozen
from tutor.base.numeric import confirm
from tutor.mechanics.stability.classification import Classification
from tutor.mechanics.structure import Part, PartKind, Role, Structure


@frozen(eq=False)
class Count:
    unknowns: Mapping[Role, int]
    members: int  # multi-force ones
    pins: int
    equations: int
    is_by_joints: bool  # members and reactions against joints
    idle: tuple[str, ...]  # two-force members that are known or slack
    must_be_taken_apart: bool  # a frame with more reactions than the whole has equations
    blocks: int = 0  # those of the members that do not turn
    is_a_particle: bool = False  # all the forces meet at one point, so there is no sum of moments

    @property
    def total(self) -> int:
        return sum(self.unknowns.values())


def count_of(structure: Structure, found: Classification) -> Count:
    size, anchors = structure.dimensions, len(structure.anchors)
    unknowns = {role: found.count(role) for role in (Role.REACTION, Role.PIN, Role.MEMBER, Role.CABLE)}
    outer = unknowns[Role.REACTION] - (size - 1) * anchors
    # The far end of a tie that has only a direction is no joint of the problem.
    drawn_only = sum(Part(PartKind.PIN, end) in structure.anchors for end in structure.geometry.drawn_only)
    unknowns[Role.REACTION] -= size * drawn_only
    is_by_joints = structure.is_pin_jointed and not unknowns[Role.CABLE]
    members = sum(part.kind == PartKind.MEMBER for part in structure.parts)
    pins, per_body = len(structure.parts) - members - drawn_only, 3 * (size - 1)
    blocks = sum(not member.turns for member in structure.problem.members)
    sought = {each.owner for each in found.unknowns if each.role == Role.MEMBER}
    count = Count(
        unknowns,
        members,
        pins,
        per_body * members - (per_body - size) * blocks + size * pins,
        is_by_joints,
        tuple(name for name in structure.two_force if name not in sought),
        not structure.is_pin_jointed and not found.redundants and outer > per_body,
        blocks,
    )
    confirm(
        "the count of unknowns",
        Decimal(count.total - count.equations),
        Decimal(found.redundants - found.mechanisms),
    )
    return replace(count, equations=size, is_a_particle=True) if _is_a_particle(structure) else count


def _is_a_particle(structure: Structure) -> bool:
    if len(structure.parts) != 1 or structure.problem.supports or any(f.is_couple for f in structure.forces):
        return False
    return [len(member.points) for member in structure.problem.members] == [1] and (
        len({force.on.at for force in structure.forces}) == 1
    )
