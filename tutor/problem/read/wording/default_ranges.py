"""A range for an unknown that has none, where the file uses it as a dimension, an angle or a coefficient."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from tutor.base.parsing.tokens import letter_name, plain_signs
from tutor.base.units import LENGTH, unit_named
from tutor.problem.read.declarations import Declaration, Declared
from tutor.problem.read.fields import Report, keyword, our_word
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text

_SECTIONS = (
    *("points", "beam", "members", "supports", "connections", "pulleys", "cables"),
    *("block", "wedge", "screw", "loads", "cases"),
)
_COEFFICIENTS = ("mu", "friction", "mu_wall", "mu_floor")
_ANGLES = ("direction", "normal", "along", "slope", "incline")
_SIZES = ("force", "couple", "weight", "mass", "intensity", "ends", "loads")
_LENGTH = re.compile(r"(-?)([0-9]{1,9}(?:\.[0-9]{1,9})?) ?([a-z]*)")


def with_ranges(
    declared: Mapping[str, Declaration], file: Mapping[str, Node], report: Report
) -> dict[str, Declaration]:
    """Each range is owned up to, since an answer outside it is not looked for."""
    result = dict(declared)
    points = file.get("points")
    places = {name.text for name, _ in points.pairs} if isinstance(points, Pairs) else set()
    values = [
        (section, key, text)
        for section in _SECTIONS
        if section in file
        for _, key, text in _values(file[section], section, "")
        if key in _SIZES or not (text in places or (key in _ANGLES and text.lstrip("+-") in ("x", "y", "z")))
    ]
    lengths = [
        plain_signs(text)
        for section, key, text in values
        if (section in ("points", "beam") and key not in (*_ANGLES, *_SIZES))
        or (section == "loads" and "beam" in file and key in ("at", "from", "to"))
    ]
    for name, declaration in declared.items():
        if declaration.kind != Declared.UNKNOWN or not (ends := _range_of(name, values, lengths)):
            continue
        where = declaration.where
        result[name] = replace(declaration, kind=Declared.BOUNDED, values=tuple(Text(e, where) for e in ends))
        message = f"'{name}' has no range, so it is looked for from {ends[0]} to {ends[1]}"
        report.warn(message, where, f"write 'unknowns: {{{name}: [{ends[0]}, {ends[1]}]}}', or another range")
    return result


def _values(node: Node, section: str, key: str) -> Iterator[tuple[str, str, str]]:
    """Each value, with the key of the file and the nearest key that it is under."""
    if isinstance(node, Text):
        yield from ((section, key, part.strip()) for part in node.text.strip("()").split(", "))
    for each in node.items if isinstance(node, Items) else ():
        yield from _values(each, section, "" if key in _ANGLES else key)
    for inner, each in node.pairs if isinstance(node, Pairs) else ():
        word = our_word(inner.text) if len(inner.text) > 1 else keyword(inner.text)
        yield from _values(each, section, word)


def _range_of(name: str, values: list[tuple[str, str, str]], lengths: list[str]) -> tuple[str, str] | None:
    def uses(text: str) -> bool:
        return name in map(letter_name, re.findall(r"[^\W\d]\w*", text))

    def in_an_angle(key: str, text: str) -> bool:
        angles = re.findall(r"(?:sin|cos|tan) ?\(?(\w+)", text) + text.split(" at ")[1:] * (key in _SIZES)
        return any(map(uses, angles)) or (key in _ANGLES and uses(text) and not re.search("->| to ", text))

    if any(key in _COEFFICIENTS and uses(text) for _, key, text in values):
        return "0", "2"
    if any(key in _SIZES and uses(text) and not in_an_angle(key, text) for _, key, text in values):
        return None
    if any(in_an_angle(key, text) for _, key, text in values):
        return "0 deg", "90 deg"
    return _span(name, lengths) if any(map(uses, lengths)) else None


def _span(name: str, lengths: list[str]) -> tuple[str, str] | None:
    """As far as the greatest length in the file; and back, for a coordinate among negative ones."""
    measured = []
    for found in filter(None, map(_LENGTH.fullmatch, lengths)):
        if not found[3]:
            measured.append((float(found[2]), found))
        elif (unit := unit_named(found[3])) and unit.powers == LENGTH:
            measured.append((float(found[2]) * float(unit.size), found))
    size, parts = max(measured, key=lambda each: each[0], default=(0, None))
    if not size or parts is None:
        return None
    far = f"{parts[2]} {parts[3]}".strip()
    is_signed = name in map(letter_name, lengths) and any(each[1] for _, each in measured)
    return f"-{far}" if is_signed else "0", far
