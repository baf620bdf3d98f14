"""The names under `given`, `symbols` and `unknowns`, as they are written."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from enum import Enum, auto

from tutor.base import limits
from tutor.base.errors import Location, quoted, refuse
from tutor.base.frozen import frozen
from tutor.base.parsing.syntax import FUNCTIONS
from tutor.base.parsing.tokens import letter_name
from tutor.problem.read.fields import Report, components, entries, is_empty, items, text_of, within_limit
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text


class Declared(Enum):
    """What a name is declared as."""

    GIVEN = auto()
    LETTER = auto()
    BOUNDED = auto()  # a dimension to find, within its range
    UNKNOWN = auto()  # the size of a load
    BROKEN = auto()  # its declaration has a mistake, which has been reported


@frozen
class Declaration:
    """`values` are a given's value, a letter's sketch value or none, or an unknown's two bounds."""

    kind: Declared
    where: Location
    values: tuple[Text, ...] = ()
    replacements: tuple[Text, ...] = ()  # from a case, then from `--set`; the last one holds


def unsketched(declared: Mapping[str, Declaration]) -> list[str]:
    """The letters whose value in the sketch is ours to choose."""
    return [
        name
        for name, declaration in declared.items()
        if not declaration.replacements
        and (
            declaration.kind == Declared.BOUNDED
            or (declaration.kind == Declared.LETTER and not declaration.values)
        )
    ]


def read_declarations(file: Mapping[str, Node], report: Report) -> dict[str, Declaration] | None:
    """Every declared name; None if a whole list of them cannot be read."""
    declared: dict[str, Declaration] = {}
    for key, most in (("given", limits.GIVENS), ("symbols", limits.LETTERS), ("unknowns", limits.UNKNOWNS)):
        if key not in file:
            continue
        listed = report.attempt(_listed, file[key], key, most, report)
        if listed is None:
            return None
        for name, value in listed:
            with report:
                _declare(declared, name, value, key)
    letters = [d for d in declared.values() if d.kind in (Declared.LETTER, Declared.BOUNDED)]
    with report:
        if letters:
            within_limit(len(letters), limits.LETTERS, "letters", letters[-1].where)
    return declared


def with_case(
    declared: Mapping[str, Declaration], given: Node | None, report: Report
) -> dict[str, Declaration]:
    """With the values of one case, which may also declare names of its own."""
    result = dict(declared)
    with report:
        for key, value in _listed(given, "given", limits.GIVENS, report) if given else ():
            with report:
                if (name := letter_name(key.text)) in declared:
                    result[name] = replaced(name, declared[name], _text(value))
                else:
                    _declare(result, key, value, "given")
    return result


def replaced(name: str, declaration: Declaration, value: Text) -> Declaration:
    if declaration.kind == Declared.UNKNOWN:
        message = f"'{name}' is an unknown load, so it cannot be given a value"
        raise refuse(message, value.where, "move it from 'unknowns' to 'given'")
    return replace(declaration, replacements=(*declaration.replacements, value))


def _listed(node: Node, key: str, most: int, report: Report) -> list[tuple[Text, Node]]:
    """Names with their values, from a mapping or from a list in which a name may stand alone."""
    pairs = Pairs(node.where)
    for item in [node] if isinstance(node, Pairs) else items(node):
        if isinstance(item, Items):
            raise refuse(f"'{key}' needs names here, not a list", item.where)
        pairs.pairs += item.pairs if isinstance(item, Pairs) else [(item, Text("", item.where))]
    within_limit(len(pairs.pairs), most, f"names under '{key}'", node.where)
    return entries(pairs, f"'{key}'", report)


def _declare(declared: dict[str, Declaration], key: Text, value: Node, section: str) -> None:
    name = letter_name(key.text)
    if not re.fullmatch(r"[^\W\d_]\w*'*", name) or len(name) > limits.NAME_LENGTH:
        fix = "write 'name: value'" if "=" in name else "use a letter, then letters, digits or _"
        raise refuse(f"{quoted(key.text)} cannot be a name", key.where, fix)
    if name in FUNCTIONS or name == "pi":
        raise refuse(f"'{name}' has a meaning of its own, so it cannot be declared", key.where, "rename it")
    if name in declared:
        fix = f"it is also on line {declared[name].where.line}; keep one"
        raise refuse(f"'{name}' is declared twice", key.where, fix)
    declared[name] = Declaration(Declared.BROKEN, key.where)
    if section == "given":
        declared[name] = Declaration(Declared.GIVEN, key.where, (_text(value),))
    elif is_empty(value):
        declared[name] = Declaration(Declared.LETTER if section == "symbols" else Declared.UNKNOWN, key.where)
    elif section == "symbols":
        declared[name] = Declaration(Declared.LETTER, key.where, (_text(value),))
    elif len(bounds := _range(value)) == 2:
        declared[name] = Declaration(Declared.BOUNDED, key.where, tuple(map(_text, bounds)))
    else:
        fix = f"write '{name}: [0, 6]' for a dimension, or leave the value out for a load"
        raise refuse(f"the unknown '{name}' takes the two ends of its range", value.where, fix)


def _range(node: Node) -> list[Node]:
    """`[0, 6]`, `0 to 6`, `between 0 and 6`, `{min: 0, max: 6}` or `{range: [0, 6]}`."""
    if isinstance(node, Pairs):
        ends = {key.text.lower(): value for key, value in node.pairs}
        if list(ends) in (["range"], ["between"]):
            return _range(node.pairs[0][1])
        pair = next((each for each in (("min", "max"), ("from", "to")) if ends.keys() == set(each)), ())
        return [ends[key] for key in pair]
    if (listed := components(node)) and listed[1:]:
        return listed
    text = (listed or [node])[0]
    if not isinstance(text, Text):
        return []
    parts = re.split(r" to | and | ?\.\.\.? ?", re.sub("^(from|between) ", "", text.text))
    return [Text(part, text.where) for part in parts]


def _text(node: Node) -> Text:
    return Text(text_of(node, "a value"), node.where)
