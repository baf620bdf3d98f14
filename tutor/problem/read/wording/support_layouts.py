"""Other layouts of `supports`, put as a mapping from each point."""

from __future__ import annotations

import re
from collections.abc import Iterator, Set

from tutor.problem.read.fields import items, our_word
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text


def by_point(node: Node, points: Set[str]) -> Node:
    """`[{at: A, type: pin}]`, `[pin at A]`, `{pin: [A, B]}` or `A, B: pin`. All else is left as it is."""
    at_points: dict[str, tuple[Text, Items]] = {}
    if not any(isinstance(item, Pairs | Text) for item in items(node)):
        return node
    if all(isinstance(item, Pairs) and _place(item, points) is None for item in items(node)):
        listed = [pair for item in items(node) if isinstance(item, Pairs) for pair in item.pairs]
        pairs = [(point, _tied(each)) for key, value in listed for point, each in _entry(key, value, points)]
        return Pairs(node.where, pairs)
    for item in items(node):
        if not (found := list(_placed(item, points))):
            return node
        for point, support in found:
            at_points.setdefault(point.text, (point, Items(item.where)))[1].items.append(_tied(support))
    return Pairs(node.where, list(at_points.values()))


def _place(item: Pairs, points: Set[str]) -> tuple[Text, Node] | None:
    places = [(k, v) for k, v in item.pairs if our_word(k.text) == "at" and k.text not in points]
    return places[0] if len(places) == 1 else None


def _several(node: Node, points: Set[str]) -> list[Text]:
    """The points in `A, B and C`; none unless they all are points."""
    texts = [each for each in items(node) if isinstance(each, Text)]
    names = [Text(name, e.where) for e in texts for name in e.text.removeprefix("and ").split(" and ")]
    return names if len(texts) == len(items(node)) and all(name.text in points for name in names) else []


def _entry(key: Text, value: Node, points: Set[str]) -> list[tuple[Text, Node]]:
    if key.text in points:
        return [(key, value)]
    if several := _several(key, points):
        return [(point, value) for point in several]
    kind = Text(key.text.removesuffix("s"), key.where)
    return [(point, kind) for point in _several(value, points)] or [(key, value)]


def _placed(item: Node, points: Set[str]) -> Iterator[tuple[Text, Node]]:
    if isinstance(item, Pairs) and (place := _place(item, points)):
        rest = Pairs(item.where, [pair for pair in item.pairs if pair[0] is not place[0]])
        one = [place[1]] if isinstance(place[1], Text) else []
        yield from ((point, rest) for point in _several(place[1], points) or one)
    elif isinstance(item, Text) and " at " in item.text:
        kind, _, at = item.text.rpartition(" at ")
        on_a_beam = [] if points else [Text(at, item.where)]
        for point in _several(Text(at, item.where), points) or on_a_beam:
            yield point, Text(kind.removesuffix("s") if " and " in at else kind, item.where)


def _tied(node: Node) -> Node:
    """`cable to D`"""
    if not (isinstance(node, Text) and (tie := re.fullmatch(r"([a-z ]+) to (\S+)", node.text[:200]))):
        return node
    pairs = (("type", tie[1]), ("to", tie[2]))
    return Pairs(node.where, [(Text(key, node.where), Text(value, node.where)) for key, value in pairs])
