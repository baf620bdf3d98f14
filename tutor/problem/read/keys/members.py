"""The `members` of a problem file, and which of them meet at each point."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from tutor.base import limits
from tutor.base.errors import Location, nearest, quoted, refuse
from tutor.base.parsing.tokens import plain_signs
from tutor.base.units import FORCE, INTENSITY, LENGTH, MASS_PER_LENGTH
from tutor.base.vectors import coincide, dot, look_parallel, minus
from tutor.problem.model import Member, MemberKind, MemberShape
from tutor.problem.read.declarations import unsketched
from tutor.problem.read.fields import (
    TRUTH,
    Fields,
    Report,
    already_reported,
    at_most,
    choice,
    is_empty,
    items,
    keyword,
    text_of,
    whole_number,
    within_limit,
)
from tutor.problem.read.keys.placement import Placement
from tutor.problem.read.senses import AXIAL, size_and_sense
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text

KEYS = (
    "name",
    "points",
    "kind",
    "weight",
    "mass",
    "cg",
    "force",
    "stiffness",
    "free_length",
    "count",
    "shape",
    "turns",
)
KINDS = (
    {kind.value: kind for kind in MemberKind}
    | dict.fromkeys(("rope", "wire", "cord", "chain", "string"), MemberKind.CABLE)
    | dict.fromkeys(("link", "rod", "strut"), MemberKind.BAR)
    | dict.fromkeys(("hydraulic_cylinder", "hydraulic", "actuator"), MemberKind.CYLINDER)
)
SHAPES = {shape.value: shape for shape in MemberShape}


class Assembly:
    """The members that were read. Where one could not be, nothing is said of what may have been on it."""

    def __init__(self, placement: Placement) -> None:
        self.placement = placement
        self.members: dict[str, Member] = {}
        self.meeting: dict[str, list[Member]] = {}
        self.is_complete = True

    def add(self, member: Member) -> None:
        self.members[member.name] = member
        for point in member.points:
            self.meeting.setdefault(point, []).append(member)

    def put_in_place_of(self, old: Member, new: Member) -> None:
        for point in old.points:
            self.meeting[point] = [new if each is old else each for each in self.meeting[point]]
        self.meeting.update((point, [new]) for point in new.points if point not in old.points)
        self.members[old.name] = new

    def at(self, point: str) -> list[Member]:
        return self.meeting.get(point, [])

    def member(self, node: Node, *through: str) -> Member:
        """The member that is named, or spelled by its points, and passes through some points."""
        name = plain_signs(text_of(node, "a member's name"))
        member = self.find(name)
        if member is None:
            raise self.fault(f"there is no member {quoted(name)}", node.where, nearest(name, self.members))
        for point in through:
            if point not in member.points:
                fix = f"its points are {', '.join(member.points)}"
                raise refuse(f"member {member.name} does not pass through {point}", node.where, fix)
        return member

    def fault(self, message: str, where: Location, fix: str = "") -> Exception:
        """A mistake about what is where, unless a member that could not be read may explain it."""
        return refuse(message, where, fix) if self.is_complete else already_reported()

    def find(self, name: str) -> Member | None:
        if name in self.members:
            return self.members[name]
        if " " in name and (joined := "-".join(name.split())) in self.members:
            return self.members[joined]
        for points in _spellings(name, self.placement):
            found = [member for member in self.at(points[0]) if set(member.points) == set(points)]
            if len(found) == 1:
                return found[0]
        return None


def read_members(node: Node | None, cables: Sequence[Node], placement: Placement, report: Report) -> Assembly:
    assembly = Assembly(placement)
    spelled: dict[frozenset[str], Member] = {}
    listed = report.attempt(listed_members, node)
    assembly.is_complete = listed is not None
    for item in (*(listed or ()), *cables[: limits.MEMBERS]):
        read = report.attempt(_member, item, placement, report)
        if read is None:
            assembly.is_complete = False
            continue
        member, is_spelled = read
        member = report.attempt(_in_order, member, placement) or member
        twin = assembly.members.get(member.name)
        if twin is None and is_spelled:
            twin = spelled.setdefault(frozenset(member.points), member)
        if twin is None or twin is member:
            assembly.add(member)
            with report:
                _check_lengths(member, placement)
        else:
            assembly.is_complete &= set(twin.points) == set(member.points)
            fix = f"{twin.name} is listed already; for two alike side by side, use 'count: 2'"
            report.add(f"duplicate member {member.name}", item.where, fix)
    return assembly


def _in_order(member: Member, placement: Placement) -> Member:
    """A straight member runs from end to end, in whatever order its name has the points."""
    if len(member.points) < 3:
        return member
    letters = {
        each.name for point in member.points for c in placement.position(point) for each in c.free_symbols
    }
    if letters.intersection(unsketched(placement.scope.declared)):
        return member  # then it is the order of the name that the sketch follows
    start, *others = map(placement.place, member.points)
    offsets = [minus(place, start) for place in others]
    if any(coincide(place, start) for place in others) or not all(
        look_parallel(offsets[0], each) for each in offsets
    ):
        return member
    along = sorted(member.points, key=lambda point: dot(placement.place(point), offsets[0]))
    return replace(member, points=tuple(along))


def own_name(node: Node, what: str) -> str:
    """A name of the author's choosing, which must fit into answer names and free-body names."""
    name = "-".join(plain_signs(text_of(node, f"a {what}'s name")).split())
    if not re.fullmatch(r"\w[\w']*(-[\w']+)*", name) or len(name) > limits.NAME_LENGTH:
        fix = f"use up to {limits.NAME_LENGTH} letters, digits, - and _"
        raise refuse(f"{quoted(name)} cannot be a {what}'s name", node.where, fix)
    return name


def listed_members(node: Node | None) -> list[Node]:
    if isinstance(node, Pairs) and not any(key.text.lower() in KEYS for key, _ in node.pairs):
        within_limit(len(node.pairs), limits.MEMBERS, "members", node.where)
        return [_named(name, value) for name, value in node.pairs]
    return at_most(node, limits.MEMBERS, "members")


def _named(name: Text, value: Node) -> Node:
    """`AB: {weight: 5}`, `AB: cable` or `lever: [A, B, C]`, in the long form."""
    if is_empty(value):
        return name
    key = "kind" if isinstance(value, Text) and keyword(value.text) in KINDS else "points"
    options = value.pairs if isinstance(value, Pairs) else [(Text(key, value.where), value)]
    return Pairs(name.where, [(Text("name", name.where), name), *options])


def _member(node: Node, placement: Placement, report: Report) -> tuple[Member, bool]:
    """A member, and whether its name only spells its points."""
    if (
        isinstance(node, Pairs)
        and len(node.pairs) == 1
        and not nearest(node.pairs[0][0].text, KEYS).startswith("did")
    ):
        node = _named(*node.pairs[0])
    if not isinstance(node, Pairs):
        points = _points(node, placement)
        return Member(_name(node, points), points, where=node.where), True
    fields = Fields(node, KEYS, "a member", report)
    source = fields.get("points") or fields.need("name", "AB")
    if "points" not in fields and fields.has_strays and not _spellings(text_of(source, "a name"), placement):
        raise already_reported()
    points = _points(source, placement)
    name = (
        own_name(fields["name"], "member") if {"name", "points"} <= fields.keys() else _name(source, points)
    )
    member = Member(name, points, where=node.where)
    for add in (_with_kind, _with_weight, _with_force, _with_count_and_shape):
        member = report.attempt(add, member, fields, placement) or member
    return member, name == _name(source, points)


def _name(node: Node, points: tuple[str, ...]) -> str:
    if isinstance(node, Text) and not re.search(r"[\s,(]", node.text):
        return plain_signs(node.text)
    return spelled_name(points)


def spelled_name(points: tuple[str, ...]) -> str:
    return ("" if all(re.fullmatch(r"[^\W\d]'*", point) for point in points) else "-").join(points)


def _points(node: Node, placement: Placement) -> tuple[str, ...]:
    if isinstance(node, Items) or (isinstance(node, Text) and "," in node.text):
        points = tuple(map(placement.name, items(node)))
    else:
        points = _spelled_points(text_of(node, "a member"), node.where, placement)
    if not points:
        raise refuse("a member needs at least one point", node.where)
    within_limit(len(points), limits.POINTS_OF_A_MEMBER, "points on this member", node.where)
    if len(set(points)) < len(points):
        twice = next(point for point in points if points.count(point) > 1)
        what = "has no length" if len(points) == 2 else "is rigid already"
        raise refuse(f"this member names {twice} twice", node.where, f"it {what}; name each point once")
    return points


def _spelled_points(text: str, where: Location, placement: Placement) -> tuple[str, ...]:
    text = plain_signs(text)
    ways = _spellings(text, placement)
    if len(ways) > 1:
        one, other = ("-".join(way) for way in ways[:2])
        raise refuse(f"{quoted(text)} is ambiguous: it may be {one} or {other}", where, "put in the hyphens")
    if ways:
        return ways[0]
    parts = (
        re.split(r"\s*-\s*|\s+", text) if re.search(r"[-\s]", text) else re.findall(r"[^\W\d][\d_]*'*", text)
    )
    strangers = [part for part in parts if part not in placement.names]
    if " " in text and all(_spellings(part, placement) for part in parts):
        raise refuse(f"{quoted(text)} is several members", where, "put commas between them")
    if text.swapcase() != text and (
        _spellings(text.upper(), placement) or _spellings(text.lower(), placement)
    ):
        raise refuse(f"{quoted(text)} does not spell points", where, "points' names keep their letter case")
    if len(strangers) == 1 and len(parts) > 1:
        message = f"member {quoted(text)} passes through {quoted(strangers[0])}, but there is no such point"
        raise refuse(message, where, nearest(strangers[0], placement.names))
    fix = "name a member by its points, or write {name: lever, points: [A, B, C]}"
    raise refuse(f"{quoted(text)} does not spell points", where, fix)


def _spellings(text: str, placement: Placement) -> list[tuple[str, ...]]:
    """Up to two ways in which a name spells points. It is one point only if it is not several."""
    names = placement.names
    if "-" in text or " " in text:
        parts = tuple(text.replace("-", " ").split())
        return [parts] if parts and all(part in names for part in parts) else []
    if len(text) > limits.VALUE_LENGTH:
        return []
    ways: list[list[tuple[str, ...]]] = [[()]]
    for end in range(1, len(text) + 1):
        starts = range(max(0, end - limits.NAME_LENGTH), end)
        ways.append([(*way, text[i:end]) for i in starts if text[i:end] in names for way in ways[i]][:3])
    several = [way for way in ways[-1] if len(way) > 1]
    return (several or [way for way in ways[-1] if way])[:2]


def _check_lengths(member: Member, placement: Placement) -> None:
    # In order along a skew line, points at one place are neighbours.
    skew = (1, math.pi, math.e)[: placement.dimensions]
    order = sorted(member.points, key=lambda point: dot(placement.place(point), skew))
    for first, second in pairwise(order):
        if coincide(placement.place(first), placement.place(second)):
            what = "has no length" if len(member.points) == 2 else "joins two points at one place"
            place = ", ".join(f"{x:.6g}" for x in placement.places[first])
            in_letters = any(x.free_symbols for x in placement.points[first] + placement.points[second])
            fix = "check their coordinates" + (" and the letters' values" if in_letters else "")
            message = f"member {member.name} {what}: {first} and {second} are both at ({place})"
            raise refuse(message, member.where, fix)


def _with_kind(member: Member, fields: Fields, placement: Placement) -> Member:
    springy = "stiffness" in fields or "free_length" in fields
    kind = (
        choice(fields["kind"], KINDS, "kind of member")
        if "kind" in fields
        else KINDS["spring" if springy else "bar"]
    )
    if kind != "bar" and len(member.points) != 2:
        raise refuse(f"a {kind} has two points, but {member.name} has {len(member.points)}", fields.where)
    if springy and kind != MemberKind.SPRING:
        raise refuse(
            "only a spring has a stiffness and a free length", fields["kind"].where, "use 'kind: spring'"
        )
    return with_stiffness(replace(member, kind=kind), fields, placement)


def with_stiffness(member: Member, fields: Fields, placement: Placement) -> Member:
    if "stiffness" not in fields and "free_length" not in fields:
        return member
    fields.one_of("stiffness", "force")
    stiffness = placement.scope.positive(fields.need("stiffness", "2 kN/m"), INTENSITY, "a stiffness")
    if "free_length" not in fields:
        return replace(member, stiffness=stiffness)
    free = placement.scope.positive(fields["free_length"], LENGTH, "a free length", or_zero=True)
    return replace(member, stiffness=stiffness, free_length=free)


def _with_weight(member: Member, fields: Fields, placement: Placement) -> Member:
    scope, key = placement.scope, fields.one_of("weight", "mass")
    cg = placement.name(fields["cg"]) if "cg" in fields else None
    if key is None:
        if cg:
            raise fields.lacking(f"member {member.name} has a 'cg' but no weight", "add 'weight' or 'mass'")
        return member
    per_length = scope.written_powers(fields[key]) in (INTENSITY, MASS_PER_LENGTH)
    if per_length and len(member.points) == 1:
        raise refuse(f"member {member.name} has no length, so it needs its total {key}", fields[key].where)
    if key == "mass":
        weight, mass = scope.weight(fields[key], per_length=per_length)
    else:
        weight, mass = scope.value(fields[key], INTENSITY if per_length else FORCE, is_load=True), None
        if scope.is_negative(weight):
            raise refuse("a weight must not be negative", fields[key].where, "it acts downward as it is")
    return replace(member, weight=weight, weight_per_length=per_length, mass=mass, cg=cg)


def _with_force(member: Member, fields: Fields, placement: Placement) -> Member:
    if "force" not in fields:
        return member
    where = fields["force"].where
    if len(member.points) != 2:
        raise refuse(f"only a member with two points can be given its force, unlike {member.name}", where)
    size, sense = size_and_sense(
        Text(text_of(fields["force"], "a force"), where), AXIAL, placement.scope.names
    )
    force = (sense or 1) * placement.scope.value(size, FORCE, is_load=True)
    if member.kind in (MemberKind.CABLE, MemberKind.COUNTER) and placement.scope.is_negative(force):
        raise refuse(f"a {member.kind} cannot be in compression", where)
    return replace(member, force=force)


def _with_count_and_shape(member: Member, fields: Fields, placement: Placement) -> Member:
    count = whole_number(fields["count"], "a count", limits.COUNT) if "count" in fields else 1
    shape = choice(fields["shape"], SHAPES, "shape") if "shape" in fields else member.shape
    if shape != "straight" and len(member.points) == 1:
        raise refuse(f"member {member.name} has one point, so it has no shape", fields["shape"].where)
    turns = "turns" not in fields or choice(fields["turns"], TRUTH, "truth value")
    return replace(member, count=count, shape=shape, turns=turns)
