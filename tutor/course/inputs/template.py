"""A problem file made ready to take other values, and written out again with them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property

import yaml

from tutor.base.frozen import frozen
from tutor.base.parsing.tokens import letter_name
from tutor.problem.read.fields import keyword
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text

_TEXT, _LIST, _MAPPING = (f"tag:yaml.org,2002:{kind}" for kind in ("str", "seq", "map"))
_WIDTH = 100


@frozen
class Template:
    """A file's tree. It has no comments, which may hold answers."""

    root: Pairs

    def section(self, key: str) -> Node | None:
        return next((node for name, node in self.root.pairs if keyword(name.text) == key), None)

    def written_values(self) -> dict[str, str]:
        """Each name under `given`, with its value as the file writes it."""
        return {
            letter_name(name.text): value.text
            for name, value in _pairs(self.section("given"))
            if isinstance(value, Text)
        }

    def with_section(self, key: str, node: Node | None) -> Template:
        """With None, without it."""
        pairs = ((name, node if keyword(name.text) == key else old) for name, old in self.root.pairs)
        return Template(Pairs(self.root.where, [(name, new) for name, new in pairs if new is not None]))

    def without_expectations(self) -> Template:
        cases = self.section("cases")
        if cases is not None:
            cases = Pairs(cases.where, [(name, without(case, "expect")) for name, case in _pairs(cases)])
        return self.with_section("cases", cases).with_section("expect", None)

    def text(self, values: Mapping[str, str]) -> str:
        pairs = [
            (name, Text(values[key], name.where) if (key := letter_name(name.text)) in values else old)
            for name, old in _pairs(self.section("given"))
        ]
        filled = self.with_section("given", Pairs(self.root.where, pairs))
        return "".join(
            _written(name, node) if keyword(name.text) == "given" else self._sections[name.text]
            for name, node in filled.root.pairs
        )

    @cached_property
    def _sections(self) -> dict[str, str]:
        """Each is written once, since only `given` differs between variants."""
        return {name.text: _written(name, node) for name, node in self.root.pairs}


def _written(name: Text, node: Node) -> str:
    tree = _mapping(Pairs(name.where, [(name, node)]), is_flat=False)
    return str(yaml.serialize(tree, Dumper=yaml.BaseDumper, allow_unicode=True, width=_WIDTH))


def without(node: Node, key: str) -> Node:
    if not isinstance(node, Pairs):
        return node
    return Pairs(node.where, [pair for pair in node.pairs if keyword(pair[0].text) != key])


def texts_in(node: Node | None) -> Iterator[str]:
    """The values in a tree, without its keys."""
    if isinstance(node, Text):
        yield node.text
    elif node is not None:
        for child in node.items if isinstance(node, Items) else (value for _, value in node.pairs):
            yield from texts_in(child)


def _pairs(node: Node | None) -> list[tuple[Text, Node]]:
    """Of a mapping, or of a list of mappings."""
    groups = node.items if isinstance(node, Items) else [node]
    return [pair for group in groups if isinstance(group, Pairs) for pair in group.pairs]


def _as_yaml(node: Node) -> yaml.Node:
    if isinstance(node, Text):
        # The reader gives these a meaning of their own unless they are in quotes.
        text = node.text
        is_special = (
            text.lower() in ("~", "null")
            or text.startswith(tuple("“‘"))
            or text.count("(") != text.count(")")
        )
        return yaml.ScalarNode(_TEXT, text, style='"' if is_special else None)
    if isinstance(node, Items):
        is_flat = all(isinstance(item, Text) for item in node.items)
        return yaml.SequenceNode(_LIST, [_as_yaml(item) for item in node.items], flow_style=is_flat)
    return _mapping(node, all(isinstance(value, Text) for _, value in node.pairs))


def _mapping(node: Pairs, is_flat: bool) -> yaml.Node:
    pairs = [(_as_yaml(key), _as_yaml(value)) for key, value in node.pairs]
    return yaml.MappingNode(_MAPPING, pairs, flow_style=is_flat)
