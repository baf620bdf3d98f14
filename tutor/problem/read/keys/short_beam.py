"""The short form of a beam, with places along one axis, spelled out as points and members."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import copy
from dataclasses import dataclass, replace
from itertools import count, pairwise
from string import ascii_uppercase

from sympy import Expr

from tutor.base import limits
from tutor.base.errors import ProblemError, quoted, refuse
from tutor.base.exact import compact
from tutor.base.units import LENGTH
from tutor.problem.read.fields import Fields, Report, entries, items, our_word, text_of, within_limit
from tutor.problem.read.scope import Scope
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text

BEAM_KEYS = ("length", "points", "hinges", "weight", "mass")

_PLACE_KEYS = ("at", "from", "to")
_LONGEST_SPELLED = 12  # points of a member that is named by them


@dataclass
class _Spot:
    """`rank` is its place at the file's own values, so that `--set` moves a point and keeps its letter."""

    written: Text
    number: float
    rank: float
    name: str = ""


def with_beam_spelled_out(
    file: Fields, case: Mapping[str, Node] | None, scope: Scope, report: Report
) -> tuple[Fields, Mapping[str, Node] | None]:
    if "beam" not in file:
        return file, case
    for key in ("points", "members"):
        if key in file:
            raise refuse(f"a 'beam' makes its own {key}", file[key].where, f"leave out '{key}' or 'beam'")
    beam = _ShortBeam(file["beam"], scope, report)
    beam.letter(file)
    whole = copy(file)
    whole.update(points=beam.points(), members=beam.members())
    whole.setdefault(
        "find", Items(file.where, [Text(each, file["beam"].where) for each in ("reactions", "diagrams")])
    )
    if isinstance(supports := file.get("supports"), Pairs):
        whole["supports"] = Pairs(supports.where, [(beam.named(key), each) for key, each in supports.pairs])
    if "loads" in file:
        whole["loads"] = beam.with_names(file["loads"])
    if case is not None and "loads" in case:
        case = {**case, "loads": beam.with_names(case["loads"])}
    return whole, case


class _ShortBeam:
    def __init__(self, node: Node, scope: Scope, report: Report) -> None:
        self.where, self.scope, self.report = node.where, scope, report
        long = node if isinstance(node, Pairs) else Pairs(node.where, [(Text("length", node.where), node)])
        self.fields = Fields(long, BEAM_KEYS, "a beam", report)
        declared = {name: replace(each, replacements=()) for name, each in scope.declared.items()}
        is_changed = declared != scope.declared
        self.as_written = Scope(declared, False, scope.guesses, Report()) if is_changed else scope
        length = self.fields.need("length", "8")
        self.length = scope.number(scope.positive(length, LENGTH, "a beam's length"))
        self.spots: dict[Expr, _Spot] = {}
        self.by_name: dict[str, _Spot] = {}
        self.ends = self._spot(Text("0", node.where)), self._spot(length)
        for key, place in entries(self.fields.get("points"), "a beam's points", report):
            spot = self._spot(place)
            if spot.name:
                raise refuse(f"{key.text} is at the same place as {spot.name}", key.where, "keep one")
            spot.name, self.by_name[key.text] = key.text, spot
        self.hinges = [self._spot(each) for each in items(self.fields.get("hinges"))]
        for hinge in self.hinges:
            if any(hinge is end for end in self.ends):
                raise refuse("a hinge must be within the beam", self.fields["hinges"].where)

    def _spot(self, node: Node) -> _Spot:
        text = Text(text_of(node, "a place along the beam"), node.where)
        if text.text in self.by_name:
            return self.by_name[text.text]
        if len(text.text) == 1 and text.text.isupper() and text.text not in self.scope.names:
            fix = (
                "give its distance from the left end, or"
                f" name it: 'beam: {{points: {{{text.text}: 2}}, ...}}'"
            )
            raise refuse(f"the beam has no point named {text.text}", text.where, fix)
        value = compact(self.scope.value(text, LENGTH))
        number = self.scope.number(value)
        if not 0 <= number <= self.length * (1 + 1e-12):
            raise refuse(
                f"{quoted(text.text)} is off the beam", text.where, f"it runs from 0 to {self.length:.6g}"
            )
        rank = number
        with suppress(ProblemError):
            rank = self.as_written.number(self.as_written.value(text, LENGTH))
        return self.spots.setdefault(value, _Spot(text, number, rank))

    def letter(self, file: Fields) -> None:
        """From left to right, with the places of every case, so that a letter means one thing."""
        supports = file.get("supports")
        keys = [key for key, _ in supports.pairs] if isinstance(supports, Pairs) else []
        for node in (*keys, *_places_in(file.get("loads")), *_places_in(file.get("cases"))):
            with suppress(ProblemError):  # it is reported when its load or support is read
                self._spot(node)
        within_limit(len(self.spots), limits.POINTS_OF_A_MEMBER, "places on a beam", self.where)
        names = (f"{letter}{round_ or ''}" for round_ in count() for letter in ascii_uppercase)
        free = (name for name in names if name not in self.by_name and name not in self.scope.names)
        for spot in sorted(self.spots.values(), key=lambda each: each.rank):
            spot.name = spot.name or next(free)

    def named(self, node: Node) -> Text:
        return Text(self._spot(node).name, node.where)

    def _in_order(self) -> list[_Spot]:
        return sorted(self.spots.values(), key=lambda each: each.number)

    def points(self) -> Node:
        def place(at: Text) -> Node:
            return Items(at.where, [at, Text("0", at.where)])

        return Pairs(
            self.where, [(Text(s.name, s.written.where), place(s.written)) for s in self._in_order()]
        )

    def members(self) -> Node:
        spots, where = self._in_order(), self.where
        joints = [
            i for i, spot in enumerate(spots) if any(spot is each for each in (*self.ends, *self.hinges))
        ]
        own = [(Text(key, where), self.fields[key]) for key in ("weight", "mass") if key in self.fields]
        for _, size in own if self.hinges else ():
            if "/" not in text_of(size, "a weight"):
                raise refuse("a beam with hinges needs its weight per length", size.where, "write 50 N/m")
        members: list[Node] = []
        for number, (first, last) in enumerate(pairwise(joints), 1):
            run = spots[first : last + 1]
            name = "".join(spot.name for spot in sorted(run, key=lambda each: each.rank))
            if len(name) > min(len(run), _LONGEST_SPELLED):
                name = f"beam{number if self.hinges else ''}"
            points = Items(where, [Text(spot.name, where) for spot in run])
            members.append(
                Pairs(
                    where, [(Text("name", where), Text(name, where)), (Text("points", where), points), *own]
                )
            )
        return Items(where, members)

    def with_names(self, loads: Node) -> Node:
        found = (self.report.attempt(self._load, each) for each in items(loads))
        return Items(loads.where, [each for each in found if each is not None])

    def _load(self, node: Node) -> Node:
        """A distributed load runs to the ends of the beam, unless it says otherwise."""
        if not isinstance(node, Pairs):
            return node
        keys = {our_word(key.text) for key, _ in node.pairs}
        pairs = [
            (key, self._at(each) if our_word(key.text) in _PLACE_KEYS else each) for key, each in node.pairs
        ]
        for key, end in zip(("from", "to"), self.ends, strict=True):
            if "intensity" in keys and keys.isdisjoint((key, "on")):
                pairs.append((Text(key, node.where), Text(end.name, node.where)))
        return Pairs(node.where, pairs)

    def _at(self, node: Node) -> Node:
        return (
            Items(node.where, list(map(self.named, node.items)))
            if isinstance(node, Items)
            else self.named(node)
        )


def _places_in(node: Node | None) -> Iterator[Node]:
    if isinstance(node, Items):
        for each in node.items:
            yield from _places_in(each)
    for key, each in node.pairs if isinstance(node, Pairs) else ():
        if our_word(key.text) in _PLACE_KEYS:
            yield from each.items if isinstance(each, Items) else [each]
        else:
            yield from _places_in(each)
