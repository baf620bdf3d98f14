"""The `loads` of a problem file, and the `deck` that carries some of them."""

from __future__ import annotations

from collections.abc import Container
from itertools import pairwise

from sympy import Expr, S

from tutor.base import limits
from tutor.base.errors import Location, refuse
from tutor.base.exact import compact
from tutor.base.units import COUPLE, FORCE, INTENSITY, LENGTH, Powers
from tutor.base.vectors import coincide, look_parallel, minus
from tutor.problem.model import (
    CoupleLoad,
    Direction,
    DistributedLoad,
    FloorLoad,
    Load,
    Mass,
    Member,
    Per,
    PointLoad,
)
from tutor.problem.read.fields import (
    Fields,
    Report,
    already_reported,
    at_most,
    choice,
    components,
    items,
    text_of,
)
from tutor.problem.read.keys.members import Assembly
from tutor.problem.read.oddities import how_to_attach
from tutor.problem.read.senses import TURNING, size_and_sense
from tutor.problem.read.yaml_tree import Node, Text

KEYS = ("at", "on", "force", "mass", "couple", "direction", "from", "to", "intensity", "per", "deck")
PER = {per.value: per for per in Per}

Sized = tuple[Expr, Direction, Mass | None]


def read_deck(node: Node | None, assembly: Assembly) -> tuple[str, ...]:
    if node is None:
        return ()
    placement = assembly.placement
    deck = tuple(map(placement.name, items(node)))
    if len(deck) < 2 or placement.dimensions == 3:
        raise refuse(
            "a deck runs over two or more joints of a plane structure", node.where, "write [A, C, E]"
        )
    for point in deck:
        if not assembly.at(point):
            raise assembly.fault(f"the deck joint {point} is on no member", node.where)
    steps = [
        placement.scope.number(placement.position(b)[0] - placement.position(a)[0]) for a, b in pairwise(deck)
    ]
    if not (min(steps) > 0 or max(steps) < 0):
        raise refuse(
            "the deck's joints are not in order from one end to the other", node.where, "sort them by x"
        )
    return deck


class LoadReader:
    """`held` are the points that can take a load without a member. `deck` is None if it could not be read."""

    def __init__(
        self, assembly: Assembly, held: Container[str], deck: tuple[str, ...] | None, report: Report
    ) -> None:
        self.assembly = assembly
        self.placement = assembly.placement
        self.scope = assembly.placement.scope
        self.held = held
        self.deck = deck
        self.report = report

    def read(self, node: Node | None) -> list[Load]:
        loads: list[Load] = []
        with self.report:
            for item in at_most(node, limits.LOADS, "loads"):
                loads += self.report.attempt(self._load, item) or ()
        return loads

    def _load(self, node: Node) -> list[Load]:
        fields = Fields(node, KEYS, "a load", self.report)
        kind = fields.one_of("force", "mass", "couple", "intensity")
        if kind is None:
            raise fields.lacking("this load has no size", "add 'force', 'mass', 'couple' or 'intensity'")
        if kind == "couple":
            fields.only(("on", "at", "couple", "direction"), "a couple")
            return self._couple(fields)
        if kind == "intensity":
            fields.only(("from", "to", "on", "intensity", "direction", "per"), "a distributed load")
            return [self._distributed(fields)]
        place = ("deck",) if fields.one_of("at", "deck") == "deck" else ("at", "on")
        fields.only((*place, kind, "direction") if kind == "force" else (*place, kind), f"a {kind}")
        sized = self.report.attempt(self._force, fields) or []
        if "deck" in fields:
            return self._on_deck(fields, sized)
        at, on = self._point_of(fields)
        return [PointLoad(at, size, direction, on, mass, fields.where) for size, direction, mass in sized]

    def _point_of(self, fields: Fields) -> tuple[str, str | None]:
        node = fields.need("at", "A")
        at = self.placement.name(node)
        if "on" in fields:
            return at, self.assembly.member(fields["on"], at).name
        if not self.assembly.at(at) and at not in self.held:
            fix = how_to_attach(at, self.assembly)
            raise self.assembly.fault(
                f"this load is on nothing: no member passes through {at}", node.where, fix
            )
        return at, None

    def _force(self, fields: Fields) -> list[Sized]:
        if "mass" in fields:
            down = self.placement.axis(self.placement.up, -1)
            size, after = self.placement.size_and_direction(fields["mass"])
            if after is not None and self.placement.direction(after) != down:
                raise refuse("a mass can only pull down", size.where, "for another direction, give a 'force'")
            weight, mass = self.scope.weight(size)
            return [(weight, down, mass)]
        if self._vector(fields["force"]) is not None:
            return [(size, axis, None) for size, axis in self._along_axes(fields, "force", FORCE)]
        size, direction = self._directed(fields["force"], fields, "force", FORCE)
        return [(self.scope.value(size, FORCE, is_load=True), direction, None)]

    def _vector(self, node: Node) -> list[Node] | None:
        """The components of `[3, -4]` or `(3, -4)`, but not of `5 kN, down`."""
        if isinstance(node, Text) and ("," not in node.text or self.placement.size_and_direction(node)[1]):
            return None
        return components(node)

    def _along_axes(self, fields: Fields, key: str, powers: Powers) -> list[tuple[Expr, Direction]]:
        if "direction" in fields:
            raise refuse(f"a {key} in components has its direction already", fields["direction"].where)
        parts = []
        for axis, size in zip("xyz", self.placement.vector(fields[key], powers, is_load=True), strict=False):
            if size != 0:
                sense = -1 if self.scope.number(size) < 0 else 1
                parts.append((sense * size, self.placement.axis(axis, sense)))
        return parts

    def _directed(self, node: Node, fields: Fields, what: str, powers: Powers) -> tuple[Text, Direction]:
        """A size, and the direction that follows it or has a key of its own."""
        size, after = self.placement.size_and_direction(node)
        if "direction" not in fields:
            if after is None:
                raise (
                    already_reported()
                    if fields.has_strays
                    else self.placement.missing_direction(size, what, powers)
                )
            return size, self.placement.direction(after)
        direction = self.placement.direction(fields["direction"])
        if after is not None and after.text in self.scope.names:
            return Text(text_of(node, "a size"), node.where), direction
        if after is not None and self.placement.direction(after) != direction:
            raise refuse(f"this {what} has two directions", fields["direction"].where, "keep one")
        return size, direction

    def _couple(self, fields: Fields) -> list[Load]:
        sized = self.report.attempt(self._turning, fields) or []
        at = self.placement.name(fields["at"]) if "at" in fields else None
        if at is None:
            fields.need("on", "BCD")
        on = self._member_through(fields, [at] if at else [], "couple")
        return [CoupleLoad(on.name, size, axis, at, fields.where) for size, axis in sized]

    def _turning(self, fields: Fields) -> list[tuple[Expr, Direction]]:
        node = fields["couple"]
        if self.placement.dimensions == 3:
            if self._vector(node) is not None:
                return self._along_axes(fields, "couple", COUPLE)
            if isinstance(node, Text) and size_and_sense(node, TURNING)[1]:
                raise refuse("in space, cw and ccw do not tell the axis", node.where, "give 'direction: x'")
            size, axis = self._directed(node, fields, "couple", COUPLE)
            return [(self.scope.value(size, COUPLE, is_load=True), axis)]
        size, sense = size_and_sense(Text(text_of(node, "a couple"), node.where), TURNING, self.scope.names)
        if "direction" in fields:
            stated = choice(fields["direction"], TURNING | {"z": 1, "-z": -1}, "sense of a couple")
            if sense == -stated:
                raise refuse("this couple has two senses", fields["direction"].where, "keep one")
            sense = stated
        value = self.scope.value(size, COUPLE, is_load=True)
        if not sense:
            raise fields.lacking("this couple has no sense", f"write '{size.text} cw' or '{size.text} ccw'")
        return [(value, self.placement.axis("z", sense, 3))]

    def _member_through(self, fields: Fields, points: list[str], what: str) -> Member:
        if "on" in fields:
            return self.assembly.member(fields["on"], *points)
        members = [member for member in self.assembly.at(points[0]) if points[-1] in member.points]
        listed = " and ".join(points)
        if not members:
            raise self.assembly.fault(
                f"this {what} is on nothing: no member passes through {listed}", fields.where
            )
        if len(members) > 1:
            message = f"this {what} may be on any of {len(members)} members through {listed}"
            raise fields.lacking(message, f"say which, as 'on: {members[0].name}'")
        return members[0]

    def _distributed(self, fields: Fields) -> DistributedLoad:
        sized = self.report.attempt(self._intensities, fields)
        per = choice(fields["per"], PER, "measure") if "per" in fields else Per.LENGTH
        if "on" in fields and "from" not in fields and "to" not in fields:
            member = self.assembly.member(fields["on"])
            start, end = member.points[0], member.points[-1]
        else:
            start, end = (self.placement.name(fields.need(key, "B")) for key in ("from", "to"))
            member = self._member_through(fields, [start, end], "load")
        self._check_extent(member, start, end, per, fields.where)
        if sized is None:
            raise already_reported()
        return DistributedLoad(member.name, start, end, *sized, per, fields.where)

    def _intensities(self, fields: Fields) -> tuple[tuple[Expr, Expr], Direction]:
        node = fields["intensity"]
        ends = self._vector(node)
        if ends is not None and len(ends) != 2:
            raise refuse("an intensity is one value, or those at both ends", node.where, "write [0, 6]")
        parted = [self.placement.size_and_direction(end) for end in ends or [node]]
        directed = [end for end, (_, after) in zip(ends or [node], parted, strict=True) if after]
        found = [self._directed(end, fields, "load", INTENSITY) for end in directed or (ends or [node])[-1:]]
        if found[0][1] != found[-1][1]:
            raise refuse(
                "this load has two directions", node.where, "give one, and a minus sign to reverse it"
            )
        sizes = [size for size, _ in (parted if ends else found)]
        first, last = (self.scope.value(size, INTENSITY, is_load=True) for size in (sizes[0], sizes[-1]))
        return (first, last), found[0][1]

    def _check_extent(self, member: Member, start: str, end: str, per: Per, where: Location) -> None:
        place = self.placement.place
        if start == end:
            raise refuse(f"a distributed load needs a length, but this is from {start} to {end}", where)
        if coincide(place(start), place(end)):
            raise already_reported()
        run = self.placement.numbers(minus(self.placement.points[end], self.placement.points[start]))
        rise = run["xyz".index(self.placement.up)]
        if (per == Per.VERTICAL and not rise) or (
            per == Per.HORIZONTAL and rise and sum(map(bool, run)) == 1
        ):
            raise refuse(
                f"{start} to {end} has no {per} extent, so this load comes to nothing", where, "check 'per'"
            )
        first, last = sorted(map(member.points.index, (start, end)))
        bends = [
            p
            for p in member.points[first + 1 : last]
            if not look_parallel(minus(place(p), place(start)), run, 1e-2)
        ]
        if bends and per == Per.LENGTH:
            message = f"this load acts along the straight line from {start} to {end}, not round by {bends[0]}"
            self.report.warn(message, where, "give one load for each straight part")

    def _on_deck(self, fields: Fields, sized: list[Sized]) -> list[Load]:
        where, number = fields["deck"].where, self.scope.number
        distance = self.scope.value(fields["deck"], LENGTH)
        if self.deck is None:
            raise already_reported()
        if not self.deck:
            raise refuse(
                "this load is on the deck, but there is none", where, "add 'deck: [A, C, E]' to the file"
            )
        x = {joint: self.placement.points[joint][0] for joint in self.deck}
        way = S.One if number(x[self.deck[-1]] - x[self.deck[0]]) > 0 else S.NegativeOne
        spot = x[self.deck[0]] + way * distance
        for joint in self.deck:
            if number(spot - x[joint]) == 0 and (
                (spot - x[joint]).is_number or compact(spot - x[joint]) == 0
            ):
                return [
                    PointLoad(joint, size, direction, None, mass, fields.where)
                    for size, direction, mass in sized
                ]
        for left, right in pairwise(self.deck[:: int(way)]):
            if number(spot - x[left]) >= 0 and number(x[right] - spot) >= 0:
                along = compact(spot - x[left])
                return [FloorLoad(left, right, along, *part, fields.where) for part in sized]
        span = abs(number(x[self.deck[-1]] - x[self.deck[0]]))
        raise refuse("this load is off the deck", where, f"measure from {self.deck[0]}, from 0 to {span:.6g}")
