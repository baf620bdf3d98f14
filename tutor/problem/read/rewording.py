"""Other layouts whose meaning is plain, put into the main one before the file is read.

Each rule leaves alone whatever it does not recognise, so that the reader has the last word on it.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from tutor.problem.read.fields import items, keyword, our_word
from tutor.problem.read.keys.loads import KEYS as LOAD_KEYS
from tutor.problem.read.keys.members import listed_members
from tutor.problem.read.senses import TURNING, size_and_sense
from tutor.problem.read.wording.load_wording import SIZES, LoadWording, check_both_ends, in_main_keys
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text

_SYSTEMS = {"si": "m, N", "metric": "m, N", "us": "ft, lb", "imperial": "ft, lb"}
_SIZE_KEYS = {
    **dict.fromkeys(("point", "force", "concentrated", "point_load"), "force"),
    **dict.fromkeys(("couple", "moment", "torque"), "couple"),
    **dict.fromkeys(("distributed", "uniform", "udl", "triangular", "trapezoidal", "linear"), "intensity"),
}
_LISTS_OF_LOADS = {
    **dict.fromkeys(("loads", "forces", "point_loads"), "force"),
    **dict.fromkeys(("couples", "moments"), "couple"),
    **dict.fromkeys(("distributed", "distributed_loads"), "distributed"),
}
_KEYS_OF_FORCES_ALONE = {
    *("title", "statement", "source", "topic", "difficulty", "format", "units", "up"),
    *("given", "symbols", "unknowns", "loads", "find", "expect"),
}
_FROM_A_POINT = {"distance": "length", "dist": "length", "offset": "by"}
_MIDDLE = dict.fromkeys(("midpoint", "midpoint_of", "mid", "middle", "midway", "halfway"), "between")
_HALF_WAY = re.compile(r"(?:midpoint of|middle of|(?:midway|half ?way) between) ([\w']+) and ([\w']+)")


def in_main_layout(root: Node) -> Node:
    if not isinstance(root, Pairs):
        return root
    root = _with_a_particle(_with_springs_as_members(_with_lists_merged(root)))
    file = {our_word(key.text): value for key, value in root.pairs}
    rewording = _Rewording(file)
    rules: dict[str, Callable[[Node], Node]] = {
        "units": _units,
        "given": _assignments,
        "points": _points,
        "supports": rewording.supports,
        "loads": rewording.loads,
        "cases": rewording.cases,
        "unknowns": rewording.unknowns,
    }
    return Pairs(root.where, [(k, rules.get(our_word(k.text), _same)(value)) for k, value in root.pairs])


def _with_lists_merged(root: Pairs) -> Pairs:
    """`couples` and `distributed loads` are more `loads`."""
    lists = [(k, v) for k, v in root.pairs if keyword(k.text) in _LISTS_OF_LOADS]
    words = [keyword(key.text) for key, _ in lists]
    if set(words) <= {"loads"} or words == ["forces"] or len(set(words)) < len(words):
        return root
    merged = Items(lists[0][1].where)
    for key, value in lists:
        kind = _LISTS_OF_LOADS[keyword(key.text)]
        for item in items(value):
            typed = (Text("type", key.where), Text(kind, key.where))
            has_size = isinstance(item, Pairs) and any(k.text.lower() in SIZES for k, _ in item.pairs)
            merged.items.append(
                Pairs(item.where, [typed, *item.pairs]) if isinstance(item, Pairs) and has_size else item
            )
    others = [pair for pair in root.pairs if keyword(pair[0].text) not in _LISTS_OF_LOADS]
    return Pairs(root.where, [*others, (Text("loads", lists[0][0].where), merged)])


def _with_springs_as_members(root: Pairs) -> Pairs:
    found = [pair for pair in root.pairs if keyword(pair[0].text) == "springs"]
    members = [pair for pair in root.pairs if our_word(pair[0].text) == "members"]
    if len(found) != 1 or members[1:]:
        return root
    key, node = found[0]
    listed = [each for _, value in members for each in listed_members(value)]
    for spring in listed_members(node):
        short: list[tuple[Text, Node]] = [(Text("points", spring.where), spring)]
        keys = spring.pairs if isinstance(spring, Pairs) else short
        kind = (Text("kind", spring.where), Text("spring", spring.where))
        has_kind = any(each.text in ("kind", "type") for each, _ in keys)
        listed.append(Pairs(spring.where, keys if has_kind else [*keys, kind]))
    others = [pair for pair in root.pairs if not any(pair is each for each in (*found, *members))]
    return Pairs(root.where, [*others, (Text("members", key.where), Items(node.where, listed))])


def _with_a_particle(root: Pairs) -> Pairs:
    """Forces and nothing else meet at one point."""
    file = {our_word(key.text): value for key, value in root.pairs}
    if "loads" not in file or not file.keys() <= _KEYS_OF_FORCES_ALONE:
        return root
    values = [each for load in items(file["loads"]) if isinstance(load, Pairs) for each in load.pairs]
    named = {value.text for key, value in values if our_word(key.text) == "at" and isinstance(value, Text)}
    if len(named) > 1:
        return root
    is_in_space = any(
        len(items(value)) == 3
        or key.text.lower() == "fz"
        or (isinstance(value, Text) and re.search(r"[ij]\b.*k\b|^[-+]?z$| [-+]?z$", value.text[:200]))
        for key, value in values
    )
    where = file["loads"].where
    origin = Items(where, [Text("0", where)] * (3 if is_in_space else 2))
    points = Pairs(where, [(Text(named.pop() if named else "O", where), origin)])
    return Pairs(root.where, [*root.pairs, (Text("points", where), points)])


def _same(node: Node) -> Node:
    return node


def _units(node: Node) -> Node:
    return Text(_SYSTEMS.get(node.text.lower(), node.text), node.where) if isinstance(node, Text) else node


def _is_in_us_units(node: Node | None) -> bool:
    stated = [value for _, value in node.pairs] if isinstance(node, Pairs) else items(node and _units(node))
    return any(
        isinstance(each, Text) and each.text.lower().startswith(("kip", "lb", "pound")) for each in stated
    )


def _assignments(node: Node) -> Node:
    """`P = 10 kN`, in braces or in a list."""

    def pair(key: Text, value: Node) -> tuple[Text, Node]:
        name, equals, rest = key.text.partition("=")
        if equals and isinstance(value, Text) and not value.text:
            return Text(name.strip(), key.where), Text(rest.strip(), key.where)
        return key, value

    if isinstance(node, Pairs):
        return Pairs(node.where, [pair(*each) for each in node.pairs])
    written = [each for each in items(node) if isinstance(each, Text) and "=" in each.text]
    if written and len(written) == len(items(node)):
        return Pairs(node.where, [pair(each, Text("", each.where)) for each in written])
    return node


def _points(node: Node) -> Node:
    """`{x: 3, y: 4}`; and one number for each point of a beam."""
    if not isinstance(node, Pairs):
        return node
    is_beam = (
        all(isinstance(v, Text) and v.text and "," not in v.text for _, v in node.pairs) and node.pairs[1:]
    )

    def place(value: Node) -> Node:
        if is_beam and isinstance(value, Text) and not re.search(r"\d\s+-?\d", value.text):
            return Items(value.where, [value, Text("0", value.where)])
        if isinstance(value, Pairs) and "".join(key.text.lower() for key, _ in value.pairs) in ("xy", "xyz"):
            return Items(value.where, [each for _, each in value.pairs])
        return _construction(value)

    return Pairs(node.where, [(name, place(value)) for name, value in node.pairs])


def _construction(node: Node) -> Node:
    """`midpoint of A and B`, `{midpoint: [A, B]}`, and `distance` or `offset` from a point."""
    if isinstance(node, Text) and (ends := _HALF_WAY.fullmatch(node.text)):
        pair = Items(node.where, [Text(end, node.where) for end in ends.groups()])
        return Pairs(node.where, [(Text("between", node.where), pair)])
    if not isinstance(node, Pairs):
        return node
    words = {keyword(key.text) for key, _ in node.pairs}
    ours = _FROM_A_POINT if "from" in words else _MIDDLE if len(words) == 1 else {}
    return Pairs(node.where, [(Text(ours.get(keyword(k.text), k.text), k.where), v) for k, v in node.pairs])


class _Rewording:
    """The rules that depend on the rest of the file."""

    def __init__(self, file: dict[str, Node]) -> None:
        self.file = file
        points = file.get("points")
        pairs = points.pairs if isinstance(points, Pairs) else []
        self.points = {name.text for name, _ in pairs}
        self.dimensions = 3 if any(len(items(place)) == 3 for _, place in pairs[:5]) else 2
        self.names = {
            name.text for key in ("given", "symbols", "unknowns") for name in _names_in(file.get(key))
        }
        self.wording = LoadWording(self.dimensions, self.names, _is_in_us_units(file.get("units")))

    def supports(self, node: Node) -> Node:
        if isinstance(node, Pairs) and all(
            key.text in self.points and not (isinstance(value, Text) and " to " in value.text)
            for key, value in node.pairs
        ):
            return node
        from tutor.problem.read.wording.support_layouts import by_point

        return by_point(node, self.points)

    def cases(self, node: Node) -> Node:
        def case(value: Node) -> Node:
            if isinstance(value, Pairs) and any(our_word(k.text) == "loads" for k, _ in value.pairs):
                pairs = [(k, self.loads(v) if our_word(k.text) == "loads" else v) for k, v in value.pairs]
                return Pairs(value.where, pairs)
            return self.loads(value)

        return Pairs(node.where, [(k, case(v)) for k, v in node.pairs]) if isinstance(node, Pairs) else node

    def loads(self, node: Node) -> Node:
        if isinstance(node, Text) and not any(isinstance(self._in_words(e), Pairs) for e in items(node)):
            return node
        loads = [self._load(load) for item in items(node) for load in self._by_point(self._in_words(item))]
        return loads[0] if isinstance(node, Pairs) and len(loads) == 1 else Items(node.where, loads)

    def _is_place(self, text: str) -> bool:
        return text in self.points or "beam" in self.file

    def _in_words(self, node: Node) -> Node:
        """`6 kN down at C`, `20 cw at B`, `3 kN/m down from A to B`"""
        if not isinstance(node, Text):
            return node
        said: dict[str, str] = {}
        if (at := re.fullmatch(r"(.+) at (\S+)", node.text)) and self._is_place(at[2]):
            is_couple = re.search(r"\b(a?c?cw|\S*clockwise)$", at[1])
            said = {
                "at": at[2],
                "couple" if is_couple else "mass" if at[1].endswith("kg") else "force": at[1],
            }
        elif (over := re.fullmatch(r"(.+/.+) from (\S+) to (\S+)", node.text[:200])) and self._is_place(
            over[2]
        ):
            said = {"intensity": over[1], "from": over[2], "to": over[3]}
        where = node.where
        return Pairs(where, [(Text(k, where), Text(v, where)) for k, v in said.items()]) if said else node

    def _by_point(self, node: Node) -> Iterator[Node]:
        """`{B: 5 down, D: [2, -3], C: 20 cw}`"""
        pairs = node.pairs if isinstance(node, Pairs) else []
        if not pairs or not all(key.text in self.points and key.text not in LOAD_KEYS for key, _ in pairs):
            yield node
            return
        for point, value in pairs:
            is_couple = isinstance(value, Text) and size_and_sense(value, TURNING)[1]
            size = [(Text("couple" if is_couple else "force", value.where), value)]
            yield Pairs(
                point.where,
                [(Text("at", point.where), point), *(value.pairs if isinstance(value, Pairs) else size)],
            )

    def _load(self, node: Node) -> Node:
        """`type: moment, magnitude: 5 cw`, `Fx: 3, Fy: -4` and `force: 3i - 4j`."""
        if not isinstance(node, Pairs):
            return node
        pairs, size_key, parts, kind = [], "force", dict[str, Node](), ""
        for key, value in node.pairs:
            word = key.text.lower()
            if word in ("type", "kind") and isinstance(value, Text) and keyword(value.text) in _SIZE_KEYS:
                size_key = _SIZE_KEYS[kind := keyword(value.text)]
            elif word in ("fx", "fy", "fz")[: self.dimensions] and word[1] not in parts:
                parts[word[1]] = value
            else:
                pairs.append((key, value))
        if parts:
            vector = [parts.get(axis, Text("0", node.where)) for axis in "xyz"[: self.dimensions]]
            pairs.append((Text("force", node.where), Items(node.where, vector)))
        named = in_main_keys(pairs, size_key, self.points)
        load = Pairs(node.where, [(k, self.wording.spelled_out(our_word(k.text), v)) for k, v in named])
        if kind in ("triangular", "trapezoidal", "linear"):
            check_both_ends(load, kind)
        return load

    def unknowns(self, node: Node) -> Node:
        """One that is a load's whole direction is an angle, and may be any."""
        loads = (load for load in items(self.loads(self.file.get("loads", node))) if isinstance(load, Pairs))
        sought = {each.text for each in _names_in(node)}
        angles = {angle for load in loads for angle in _free_angles(load, sought)} - {"x", "y", "z"}

        def ranged(name: Text, value: Node) -> tuple[Text, Node]:
            if name.text in angles and isinstance(value, Text) and not value.text:
                return name, Items(name.where, [Text("0 deg", name.where), Text("360 deg", name.where)])
            return name, value

        if isinstance(node, Pairs):
            return Pairs(node.where, [ranged(*pair) for pair in node.pairs])
        listed = items(node)
        return Items(
            node.where,
            [Pairs(e.where, [ranged(e, Text("", e.where))]) if isinstance(e, Text) else e for e in listed],
        )


def _free_angles(load: Pairs, sought: set[str]) -> Iterator[str]:
    """Its direction. One from another axis is meant to be acute, unless the size is sought too."""
    texts = [(our_word(key.text), value.text) for key, value in load.pairs if isinstance(value, Text)]
    is_unsized = any(key == "force" and text.partition(" at ")[0] in sought for key, text in texts)
    for key, text in texts:
        way = text if key == "direction" else text.partition(" at ")[2]
        yield re.sub(r" (above|below|(left|right) of|c?cw from) .*", "", way) if is_unsized else way


def _names_in(node: Node | None) -> Iterator[Text]:
    for item in items(node):
        if isinstance(item, Pairs):
            yield from (key for key, _ in item.pairs)
        elif isinstance(item, Text):
            yield item
