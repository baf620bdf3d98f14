"""Cables, links and springs that are written as supports, read as the members that they are."""

from __future__ import annotations

from dataclasses import replace

from sympy import Expr, Rational, S, sqrt

from tutor.base import limits
from tutor.base.errors import refuse
from tutor.base.units import LENGTH
from tutor.base.vectors import Vector, dot
from tutor.problem.model import Construction, Member, MemberKind
from tutor.problem.read.fields import (
    Fields,
    Report,
    components,
    entries,
    keyword,
    whole_number,
    within_limit,
)
from tutor.problem.read.keys.constructed_points import stepped
from tutor.problem.read.keys.members import KINDS, Assembly, own_name, spelled_name, with_stiffness
from tutor.problem.read.keys.placement import Placement
from tutor.problem.read.oddities import attach, member_through, spare_points
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text

_KINDS = {word: kind for word, kind in KINDS.items() if kind == MemberKind.CABLE} | dict.fromkeys(
    ("link", "short_link", "strut", "rod"), MemberKind.BAR
)
_KINDS["spring"] = MemberKind.SPRING
_OF_A_SPRING = ("stiffness", "free_length")
_ANCHORS = ("to", "anchor")
_WAYS = ("direction", "along", "normal")
_KEYS = ("type", *_ANCHORS, *_WAYS, "length", "name", "count", "on")


class Ties:
    """Adds them to the assembly. `supports` is what is left of that key, and `names` are the new members."""

    def __init__(
        self, node: Node | None, assembly: Assembly, constructions: dict[str, Construction], report: Report
    ) -> None:
        self.assembly, self.placement, self.constructions = assembly, assembly.placement, constructions
        self.supports = node
        self.names: set[str] = set()
        self._confirmed: set[str] = set()
        self._given_points = list(self.placement.points)
        written = Report().attempt(entries, node, "'supports'", Report()) or []
        if node is None or not any(_word(item) for _, value in written for item in _listed(value)):
            return
        self.supports = rest = Pairs(node.where)
        for key, value in entries(node, "'supports'", report):
            tied = [item for item in _listed(value) if _word(item)]
            if others := [item for item in _listed(value) if not _word(item)]:
                rest.pairs.append((key, Items(value.where, others) if tied else value))
            for number, item in enumerate(tied[: limits.SUPPORTS_AT_A_POINT + 1], 1):
                if self._is_listed(key.text, item):
                    continue
                before = len(self.names)
                with report:
                    within_limit(number, limits.SUPPORTS_AT_A_POINT, "or more ties at this point", item.where)
                    self._add(self.placement.name(key), item, report)
                assembly.is_complete &= len(self.names) > before
        self.names |= self._confirmed

    def _add(self, point: str, node: Node, report: Report) -> None:
        word = _word(node)
        long = node if isinstance(node, Pairs) else Pairs(node.where)
        kind = _KINDS[word]
        own = _OF_A_SPRING if kind == MemberKind.SPRING else ()
        fields = Fields(long, (*_KEYS, *own), f"this {word.replace('_', ' ')}", report)
        on = self._held(point, fields.pop("on")) if "on" in fields else None
        attach(point, self.assembly)
        key = fields.one_of(*_ANCHORS, *_WAYS)
        if kind == MemberKind.SPRING and key not in _ANCHORS:
            _check_spring(point, fields, key)
        key = key or self._hang(word, fields, report)
        if key in _ANCHORS:
            fields.only(("type", key, "name", "count", *own), f"{fields.what} with an anchor")
            end = self._anchor(point, fields[key])
        else:
            end = self._far_end(point, fields, key, kind)
        self.placement.from_to(point, end, fields[key].where)  # refuses one of no length
        ends = (point, end)
        name = own_name(fields["name"], "member") if "name" in fields else spelled_name(ends)
        if twin := self.assembly.members.get(name) or self.assembly.find("-".join(ends)):
            raise refuse(f"member {twin.name} is listed already", node.where, "keep it or this support")
        count = whole_number(fields["count"], "a count", limits.COUNT) if "count" in fields else 1
        member = Member(name, ends, kind=kind, count=count, where=node.where, on=on)
        self.assembly.add(with_stiffness(member, fields, self.placement))
        self.names.add(name)

    def _is_listed(self, point: str, node: Node) -> bool:
        """A bare `cable`, at an end of one that the file has already, adds nothing."""
        cables = (each for each in self.assembly.at(point) if each.kind == MemberKind.CABLE)
        is_bare = isinstance(node, Text) and _KINDS[_word(node)] == MemberKind.CABLE
        own = [each.name for each in cables if is_bare and each.name not in self.names]
        self._confirmed.update(own)
        return bool(own)

    def _held(self, point: str, on: Node) -> str | None:
        """None where no other member is there to be told from it."""
        member = member_through(on, self.assembly, point)
        others = (each for each in self.assembly.at(point) if each.name not in (member.name, *self.names))
        return member.name if any(others) else None

    def _hang(self, word: str, fields: Fields, report: Report) -> str:
        """A cable with no direction is vertical, unless the file has a point to spare for its far end."""
        spare = spare_points(self.assembly, self._given_points)
        if spare or fields.has_strays or _KINDS[word] != MemberKind.CABLE:
            line = f"to: {spare[0]}" if spare else "direction: up"
            raise fields.lacking(
                f"{fields.what} needs a direction or an anchor", f"write '{{type: {word}, {line}}}'"
            )
        fix = f"write '{{type: {word}, direction: up}}', or name its far end with 'to'"
        report.warn(f"{fields.what} has no direction, so it is taken to pull straight up", fields.where, fix)
        fields["direction"] = Text("up", fields.where)
        return "direction"

    def _anchor(self, point: str, node: Node) -> str:
        if components(node) is None:
            return self.placement.name(node)
        return self._new_point(point, self.placement.vector(node))

    def _far_end(self, point: str, fields: Fields, key: str, kind: MemberKind) -> str:
        placement = self.placement
        direction = placement.direction(fields[key], is_line=kind == MemberKind.BAR)
        if "length" in fields:
            length = placement.scope.positive(fields["length"], LENGTH, "a length")
        else:
            length = _drawn_length(placement, self._given_points)
            if length.is_Rational and all(each.is_Rational for each in direction.vector):
                size = sqrt(dot(direction.vector, direction.vector))  # so that the coordinates are round
                length = size * Rational(f"{float(length / size):.1g}")
        position, construction = stepped(point, length, direction, placement)
        end = self._new_point(point, position)
        self.constructions[end] = replace(construction, is_for_figure="length" not in fields)
        return end

    def _new_point(self, point: str, position: Vector) -> str:
        placement, name = self.placement, f"{point}'"
        while name in placement.names:
            name += "'"
        placement.places[name] = placement.numbers(position)
        placement.points[name] = position
        placement.names[name] = None
        return name


def _check_spring(point: str, fields: Fields, way: str | None) -> None:
    """Its side tells a stretch from a shortening, and a free length says nothing without a length."""
    if way != "direction" and not fields.has_strays:
        fix = f"write 'direction: down' for one beneath {point}, or name its far end with 'to'"
        raise fields.lacking(f"this spring needs the direction from {point} to its far end", fix)
    if "free_length" in fields and "length" not in fields:
        fix = "add its 'length' as it stands; or leave out 'free_length', and the page gives the stretch"
        raise fields.lacking("this spring has a free length, but no length", fix)


def _listed(node: Node) -> list[Node]:
    return node.items if isinstance(node, Items) and node.items else [node]


def _word(node: Node) -> str:
    """The type of a support that is a cable, a link or a spring; empty for any other."""
    types = (
        [v for k, v in node.pairs if k.text.lower() in ("type", "kind")]
        if isinstance(node, Pairs)
        else [node]
    )
    words = (keyword(each.text) for each in types if isinstance(each, Text))
    return next((word for word in words if word in _KINDS), "")


def _drawn_length(placement: Placement, points: list[str]) -> Expr:
    """No force depends on it. Half the structure's size suits the figure."""
    number, spans = placement.scope.number, []
    for axis in range(placement.dimensions if points else 0):
        ordered = sorted(points, key=lambda name: placement.places[name][axis])
        spans.append(placement.points[ordered[-1]][axis] - placement.points[ordered[0]][axis])
    span = max(spans, key=number, default=S.Zero)
    if not number(span):
        return S.One
    letters = placement.scope.letters.values()
    is_sought = any(letter.bounds and span.has(letter.symbol) for letter in letters)  # so it may come to zero
    if span.is_Rational or (span.free_symbols and not is_sought):
        return span / 2
    return Rational(f"{number(span) / 2:.1g}")
