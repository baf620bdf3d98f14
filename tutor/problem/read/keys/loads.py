"""The `loads` of a problem file."""

from __future__ import annotations

import re
from collections.abc import Container
from contextlib import nullcontext, suppress

from sympy import Expr, S

from tutor.base import limits
from tutor.base.errors import Location, ProblemError, refuse
from tutor.base.exact import compact
from tutor.base.units import COUPLE, FORCE, INTENSITY, Powers
from tutor.base.vectors import coincide, look_parallel, minus
from tutor.problem.model import (
    CoupleLoad,
    Direction,
    DistributedLoad,
    Load,
    Member,
    Per,
    PointLoad,
)
from tutor.problem.read.declarations import Declared
from tutor.problem.read.fields import (
    Fields,
    Report,
    already_reported,
    at_most,
    choice,
    components,
    items,
    text_of,
    within_limit,
)
from tutor.problem.read.keys.floor import Sized, on_deck
from tutor.problem.read.keys.formula_loads import (
    distance_name,
    part_by_formula,
    pointing_to_distance,
    read_formula,
    span_between,
    take_as_distance,
    undeclared_distance,
    warn_of_uniform,
)
from tutor.problem.read.keys.members import Assembly
from tutor.problem.read.keys.members_in_line import share_of_the_way, stretches_in_line
from tutor.problem.read.keys.placement import SQUARE_ON
from tutor.problem.read.oddities import attach, how_to_attach, member_through
from tutor.problem.read.senses import TURNING, size_and_sense
from tutor.problem.read.yaml_tree import Node, Text

KEYS = (
    *("at", "on", "force", "mass", "couple", "direction", "from", "to", "intensity", "per", "distance"),
    *("deck", "weight", "name"),
)
PER = {per.value: per for per in Per}


def _is_square(fields: Fields) -> bool:
    nodes = (fields.get(key) for key in ("direction", "intensity", "force"))
    return any(isinstance(node, Text) and node.text.lower().endswith(SQUARE_ON) for node in nodes)


class LoadReader:
    """`held` are the points that can take a load without a member, and `tied` are the ends of cables.

    `deck` is None if it could not be read.
    """

    def __init__(
        self,
        assembly: Assembly,
        held: Container[str],
        tied: Container[str],
        deck: tuple[str, ...] | None,
        report: Report,
    ) -> None:
        self.assembly = assembly
        self.placement = assembly.placement
        self.scope = assembly.placement.scope
        self.held, self.tied = held, tied
        self.deck = deck
        self.report = report
        self.count = 0

    def read(self, node: Node | None) -> list[Load]:
        loads: list[Load] = []
        with self.report:
            for item in at_most(node, limits.LOADS, "loads"):
                loads += self.report.attempt(self._load, item) or ()
        return loads

    def _load(self, node: Node) -> list[Load]:
        fields = Fields(node, KEYS, "a load", self.report)
        fields.pop("name", None)  # a note for the author
        if fields.one_of("force", "weight") == "weight":
            fields["force"] = fields.pop("weight")
            if self.placement.size_and_direction(fields["force"])[1] is None:
                fields.setdefault("direction", Text("down", fields.where))
        several = next((key for key in ("at", "on") if len(items(fields.get(key))) > 1), None)
        if several is None:
            fields.update({key: each for key in ("at", "on") for each in items(fields.get(key))})
            return self._one_load(fields)
        loads: list[Load] = []
        for place in at_most(fields[several], limits.LOADS - self.count, "more loads"):
            fields[several] = place
            loads += self.report.attempt(self._one_load, fields) or ()
        return loads

    def _one_load(self, fields: Fields) -> list[Load]:
        self.count += 1
        kind = fields.one_of("force", "mass", "couple", "intensity")
        if kind is None:
            raise fields.lacking("this load has no size", "add 'force', 'mass', 'couple' or 'intensity'")
        if kind == "couple":
            fields.only(("on", "at", "couple", "direction"), "a couple")
            return self._couple(fields)
        if kind == "intensity":
            fields.only(
                ("from", "to", "on", "intensity", "direction", "per", "distance"), "a distributed load"
            )
            return self._distributed(fields)
        place = ("deck",) if fields.one_of("at", "deck") == "deck" else ("at", "on")
        fields.only((*place, kind, "direction") if kind == "force" else (*place, kind), f"a {kind}")
        with self.placement.square_to(*self._line_under(fields)):
            sized = self.report.attempt(self._force, fields) or []
        if "deck" in fields:
            return on_deck(fields, sized, self.deck, self.placement)
        at, on = self._point_of(fields)
        return [PointLoad(at, size, direction, on, mass, fields.where) for size, direction, mass in sized]

    def _line_under(self, fields: Fields) -> tuple[str, ...]:
        """The ends of the one straight member that a force is said to be square to."""
        if not _is_square(fields) or "at" not in fields:
            return ()
        at, on = self._point_of(fields)
        members = [self.assembly.members[on]] if on else self.assembly.at(at)
        if len(members) != 1:
            return ()
        start, *others = map(self.placement.place, members[0].points)
        is_straight = others and all(
            look_parallel(minus(each, start), minus(others[-1], start)) for each in others
        )
        return (members[0].points[0], members[0].points[-1]) if is_straight else ()

    def _point_of(self, fields: Fields) -> tuple[str, str | None]:
        node = fields.need("at", "A")
        at = self.placement.name(node)
        if "on" in fields:
            return at, member_through(fields["on"], self.assembly, at).name
        if at not in self.held:
            self._attach(at)
        if not self.assembly.at(at) and at not in self.held:
            fix = how_to_attach(at, self.assembly)
            raise self.assembly.fault(
                f"this load is on nothing: no member passes through {at}", node.where, fix
            )
        return at, None

    def _attach(self, point: str) -> None:
        """In a problem with no member at all, the point that is loaded is a particle. So is a cable's end."""
        if self.assembly.members or self.held:
            attach(point, self.assembly)
            if point in self.tied and not self.assembly.at(point) and point not in self.assembly.members:
                self.assembly.add(Member(point, (point,)))
        elif self.assembly.is_complete:
            self.assembly.add(Member("particle", (point,)))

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
        presses = powers != COUPLE
        if "direction" not in fields:
            if after is None:
                raise (
                    already_reported()
                    if fields.has_strays
                    else self.placement.missing_direction(size, what, powers)
                )
            return size, self.placement.direction(after, is_load=presses)
        direction = self.placement.direction(fields["direction"], is_load=presses)
        if after is not None and after.text in self.scope.names:
            return Text(text_of(node, "a size"), node.where), direction
        if after is not None and self.placement.direction(after, is_load=presses) != direction:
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
        declared = self.scope.declared.get(size.text)
        if not sense and declared and declared.kind == Declared.UNKNOWN:
            sense, fix = 1, f"write '{size.text} ccw' or '{size.text} cw' to choose"
            self.report.warn("this couple has no sense, so counter-clockwise is positive", node.where, fix)
        if not sense:
            bare = size.text[1:] if re.fullmatch(r"-[0-9.]+( \S+)?", size.text) else size.text
            raise fields.lacking("this couple has no sense", f"write '{bare} cw' or '{bare} ccw'")
        return [(value, self.placement.axis("z", sense, 3))]

    def _member_through(self, fields: Fields, points: list[str], what: str) -> Member:
        if "on" in fields:
            return member_through(fields["on"], self.assembly, *points)
        for point in points:
            attach(point, self.assembly)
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

    def _distributed(self, fields: Fields) -> list[Load]:
        if "distance" not in fields and (name := undeclared_distance(fields["intensity"], self.scope.names)):
            take_as_distance(name, fields, self.placement, self._stretches(fields), self.report)
        needs_line = _is_square(fields) or self._is_bare(fields)
        sized = None if needs_line or "distance" in fields else self.report.attempt(self._linear, fields)
        per = choice(fields["per"], PER, "measure") if "per" in fields else Per.LENGTH
        stretches = self._stretches(fields)
        start, end = stretches[0][1], stretches[-1][2]
        for stretch in stretches:
            self._check_extent(*stretch, per, fields.where)
        if "distance" in fields:
            return self._by_formula(fields, stretches, per)
        if needs_line:
            up, points = "xyz".index(self.placement.up), self.placement.points
            if self._is_bare(fields) and points[start][up] == points[end][up]:
                fields["direction"] = Text("down", fields.where)
                message = "this load has no direction, so it is taken to act down"
                self.report.warn(message, fields["intensity"].where, "add 'direction: down' to say so")
            with self.placement.square_to(start, end):
                sized = self._linear(fields)
        if sized is None:
            raise already_reported()
        (first, last), direction = sized

        def at(point: str) -> Expr:
            if point in (start, end) or first == last:
                return first if point == start else last
            return compact(first + (last - first) * share_of_the_way(point, start, end, self.placement))

        self.count += len(stretches) - 1
        within_limit(self.count, limits.LOADS, "loads", fields.where)
        return [
            DistributedLoad(member.name, a, b, (at(a), at(b)), direction, per, fields.where)
            for member, a, b in stretches
        ]

    def _is_bare(self, fields: Fields) -> bool:
        """An intensity without a direction, and without a minus sign that might stand for one."""
        if "direction" in fields or "distance" in fields or fields.has_strays:
            return False
        with suppress(ProblemError):
            ends = self._vector(fields["intensity"]) or [fields["intensity"]]
            return all(
                after is None and self.scope.number(self.scope.value(size, INTENSITY, is_load=True)) >= 0
                for size, after in map(self.placement.size_and_direction, ends)
            )
        return False

    def _by_formula(self, fields: Fields, stretches: list[tuple[Member, str, str]], per: Per) -> list[Load]:
        start, end = stretches[0][1], stretches[-1][2]
        name, span = distance_name(fields["distance"]), span_between(self.placement, start, end)
        if not isinstance(fields["intensity"], Text):
            raise refuse("with a 'distance', the intensity is one formula", fields["intensity"].where)
        square = self.placement.square_to(start, end) if _is_square(fields) else nullcontext()
        with self.scope.along(name, span), square:
            size, direction = self._directed(fields["intensity"], fields, "load", INTENSITY)
            formula = read_formula(self.placement, size, span)
        self.count += len(stretches) - 1
        within_limit(self.count, limits.LOADS, "loads", fields.where)
        whole = DistributedLoad("", start, end, (S.Zero, S.Zero), direction, per, fields.where, formula, name)
        return [part_by_formula(self.placement, whole, member.name, a, b) for member, a, b in stretches]

    def _linear(self, fields: Fields) -> tuple[tuple[Expr, Expr], Direction]:
        try:
            sizes, direction = self._intensities(fields)
        except ProblemError as error:
            raise pointing_to_distance(error, fields["intensity"], self.scope.names) from None
        if sizes[0] == sizes[1]:
            warn_of_uniform(self.placement, sizes[0], fields["intensity"].where, self.report)
        return sizes, direction

    def _stretches(self, fields: Fields) -> list[tuple[Member, str, str]]:
        if "on" in fields and "from" not in fields and "to" not in fields:
            member = self.assembly.member(fields["on"])
            return [(member, member.points[0], member.points[-1])]
        start, end = (self.placement.name(fields.need(key, "B")) for key in ("from", "to"))
        if "on" not in fields:
            attach(start, self.assembly)
            attach(end, self.assembly)
            is_on_one = any(end in member.points for member in self.assembly.at(start))
            if not is_on_one and (found := stretches_in_line(start, end, self.assembly, fields.where)):
                return found
        return [(self._member_through(fields, [start, end], "load"), start, end)]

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
