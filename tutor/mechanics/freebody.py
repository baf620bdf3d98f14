"""A free body is any set of parts. What acts on it is whatever crosses its boundary."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace
from enum import StrEnum

from tutor.base import numeric, vectors
from tutor.base.frozen import frozen
from tutor.base.vectors import Vector
from tutor.mechanics.geometry import Slope
from tutor.mechanics.structure import Force, Part, PartKind, Role, Structure, Unknown
from tutor.problem.model import Direction


class BodyKind(StrEnum):
    """What a free body is called."""

    WHOLE = "whole"
    JOINT = "joint"
    MEMBER = "member"
    MEMBERS = "members"
    SECTION = "section"
    PIECE = "piece"  # of one member


@frozen(eq=False)
class Action:
    """A force as it acts on one free body: along `force.direction` times `side`, at `at`.

    This is the arrow in the figure, and every term of an equation comes from one.
    """

    force: Force
    side: int
    at: Vector
    point: str | None
    slope: Slope  # of `force.direction`
    on_rim: bool = False  # of the pulley at `point`
    moved_from: Vector | None = None  # the place on a pulley's rim that it was moved to the axle from

    def sign(self, axis: int) -> int:
        """The sign that goes with `slope.factors[axis]`."""
        return self.side * self.slope.signs[axis]


@frozen(eq=False)
class FreeBody:
    """Some parts of a structure, and the forces on them."""

    kind: BodyKind
    name: str  # a free-body name, as a user would write it
    parts: frozenset[Part]
    actions: tuple[Action, ...]
    points: tuple[str, ...]
    members: tuple[str, ...]  # those that are wholly in it, two-force members too
    cut: tuple[str, ...]  # the two-force members that cross its boundary
    is_entire: bool = False  # of several parts, and lacking at most the far pins of links to the ground
    side: tuple[int, int] | None = (
        None  # of a section: the axis along which it lies from the cut, and the sign
    )

    def open_unknowns(self, known: Collection[Unknown] = ()) -> list[Unknown]:
        on_body = dict.fromkeys(action.force.unknown for action in self.actions)
        return [unknown for unknown in on_body if unknown is not None and unknown not in known]


def crossing(structure: Structure, parts: Collection[Part]) -> Iterator[tuple[Force, int]]:
    """The forces that cross the boundary of `parts`, each with the side of it that they are on."""
    for part in parts:
        for force, side in structure.forces_on[part]:
            other = force.by if side > 0 else force.on
            if other is None or other.part not in parts:
                yield force, side


def free_body(structure: Structure, parts: frozenset[Part]) -> FreeBody:
    ordered = dict.fromkeys(parts if len(parts) == 1 else (p for p in structure.parts if p in parts))
    actions = [action_of(structure, force, side) for force, side in crossing(structure, ordered)]
    if structure.problem.pulleys:
        actions = _moved_to_axles(structure, parts, actions)
    if len(parts) > 1:
        actions.sort(key=lambda action: action.force.unknown is not None)
    points = tuple(dict.fromkeys(point for part in ordered for point in structure.points_of(part)))
    rigid = [part.name for part in ordered if part.kind == PartKind.MEMBER]
    cut = tuple(dict.fromkeys(action.force.owner for action in actions if action.force.role == Role.MEMBER))
    if len(parts) > 1:
        cut = _in_order_of_cutting(structure, cut)
    kind, name = _named(structure, list(ordered), rigid, cut)
    is_entire = len(parts) > 1 and len(parts | structure.anchors.keys()) == len(structure.parts)
    side = _side(structure, points, cut) if kind == BodyKind.SECTION else None
    members = tuple(dict.fromkeys(rigid + _links_within(structure, ordered)))
    return FreeBody(kind, name, parts, tuple(actions), points, members, cut, is_entire, side)


def _links_within(structure: Structure, parts: Collection[Part]) -> list[str]:
    return [
        force.owner
        for part in parts
        for force, side in structure.forces_on[part]
        if force.role == Role.MEMBER and side > 0 and force.by is not None and force.by.part in parts
    ]


def _side(structure: Structure, kept: Collection[str], cut: tuple[str, ...]) -> tuple[int, int] | None:
    """Which side of a plane section is kept, if one way is true of every cut member."""
    number, points = structure.geometry.number, structure.problem.points
    ends = [sorted(structure.two_force[member], key=lambda point: point not in kept) for member in cut]
    scores = []
    for axis in range(2) if structure.dimensions == 2 else ():
        steps = [number(points[inner][axis]) - number(points[outer][axis]) for inner, outer in ends]
        if any(steps) and (min(steps) >= 0 or max(steps) <= 0):
            scores.append((-sum(map(bool, steps)), axis, 1 if sum(steps) > 0 else -1))
    return min(scores)[1:] if scores else None


def _in_order_of_cutting(structure: Structure, cut: tuple[str, ...]) -> tuple[str, ...]:
    """From top to bottom, or from left to right where the section runs across."""
    places = structure.geometry.places
    ends = {member: [places[point] for point in structure.two_force[member]] for member in cut}
    middles = {member: (float(a[0] + b[0]), -float(a[1] + b[1])) for member, (a, b) in ends.items()}
    spans = [max(along) - min(along) for along in zip(*middles.values(), strict=True)]
    return tuple(sorted(cut, key=lambda member: middles[member][spans[1] >= spans[0]]))


def two_force_body(structure: Structure, member: str) -> FreeBody:
    """A two-force member alone, with the pull of the pin at each end."""
    actions = tuple(
        replace(action_of(structure, force, side), side=-side)
        for force in structure.forces
        if force.role == Role.MEMBER and force.owner == member
        for side in (1, -1)
    )
    points = structure.members[member].points
    return FreeBody(BodyKind.MEMBER, f"member {member}", frozenset(), actions, points, (member,), ())


def action_of(structure: Structure, force: Force, side: int) -> Action:
    end = force.on if side > 0 or force.by is None else force.by
    return Action(force, side, end.at, end.point, structure.geometry.slope(force.direction), end.on_pulley)


def _moved_to_axles(structure: Structure, parts: frozenset[Part], actions: list[Action]) -> list[Action]:
    """The two equal pulls on a pulley have no moment about its axle, so together they may act there."""
    on_body = Counter(action.point for action in actions if action.on_rim)
    wraps = Counter(
        wrap.pulley
        for cable in structure.problem.cables
        for wrap in cable.wraps
        if wrap.pulley not in structure.problem.grips
    )
    if all(part.kind == PartKind.PIN for part in parts) and len(parts) == 1:
        return actions
    return [
        replace(action, at=structure.problem.points[action.point], on_rim=False, moved_from=action.at)
        if action.on_rim and action.point and on_body[action.point] == 2 * wraps[action.point]
        else action
        for action in actions
    ]


def _named(
    structure: Structure, parts: list[Part], rigid: list[str], cut: tuple[str, ...]
) -> tuple[BodyKind, str]:
    pins = [part for part in parts if part.kind == PartKind.PIN]
    if len(parts) == 1 and pins:
        return BodyKind.JOINT, f"joint {pins[0].name}" + (f" of {pins[0].of}" if pins[0].of else "")
    if len(parts) == len(structure.parts):
        return BodyKind.WHOLE, BodyKind.WHOLE.value
    if not rigid and cut and structure.is_pin_jointed and not structure.problem.cables:
        return BodyKind.SECTION, f"cut {' '.join(cut)} keep {pins[0].name}"
    if not rigid:
        return BodyKind.MEMBERS, "joints " + " ".join(pin.name for pin in pins)
    kind: BodyKind = BodyKind.MEMBER if len(rigid) == 1 else BodyKind.MEMBERS
    extra = [pin.name for pin in pins if pin not in pins_between(structure, rigid)]
    return kind, f"{kind} {' '.join(rigid)}" + (f" with {' '.join(extra)}" if extra else "")


def pins_between(structure: Structure, members: Collection[str]) -> set[Part]:
    """The pins, of those that are parts, which join two or more of these members."""
    shared = Counter(point for member in members for point in set(structure.members[member].points))
    return {
        Part(PartKind.PIN, point) for point, count in shared.items() if count > 1
    } & structure.forces_on.keys()


def tension_sign(structure: Structure, force: Force) -> int:
    """1 if a two-force member's force is drawn pulling on its pins, -1 if pushing."""
    if force.unknown is not None and force.unknown.role == Role.MEMBER:
        return force.unknown.sense
    assert force.by is not None
    geometry = structure.geometry
    pulling = geometry.slope(Direction(vectors.minus(force.by.at, force.on.at)))
    drawn = geometry.slope(force.direction)
    index = next(i for i, sign in enumerate(pulling.signs) if sign)
    return numeric.sign(geometry.evaluate(pulling.component(index) * drawn.component(index)))
