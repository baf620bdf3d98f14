"""A load's size as a book prints it: `3i - 4j`, `400 to 0 lb/ft`, `2 k/ft`."""

from __future__ import annotations

import re
from collections.abc import Set

from tutor.base.frozen import frozen
from tutor.base.units import unit_named
from tutor.problem.read.yaml_tree import Items, Node, Text

_LONGEST = 200
_UNIT_VECTOR_TERM = re.compile(r"([+-]?) ?([0-9.]*) ?([ijk]) ?")
_IN_UNIT_VECTORS = re.compile(r"[({]?((?:[+-]? ?[0-9.]* ?[ijk] ?){1,3})[)}]? ?([A-Za-z][A-Za-z*·-]*)?")
_END = r"(-?[0-9.]+|\w+)(?: ?([A-Za-z]+/[A-Za-z]+))?"
_END_TO_END = re.compile(rf"(?:from )?{_END} to {_END}( .+)?")
_PER_FOOT = {"plf": "lb/ft", "klf": "kip/ft"}


@frozen
class LoadWording:
    """`names` are the declared ones, which keep their meaning."""

    dimensions: int
    names: Set[str]
    is_in_us_units: bool

    def spelled_out(self, key: str, node: Node) -> Node:
        """The value of one of a load's keys."""
        if key in ("force", "couple"):
            node = self._vector(node)
        if key in ("force", "couple", "weight", "intensity"):
            node = self._units(node)
        return self._ends(node) if key == "intensity" else node

    def _vector(self, node: Node) -> Node:
        written = isinstance(node, Text) and _IN_UNIT_VECTORS.fullmatch(
            node.text.replace("−", "-")[:_LONGEST]
        )
        terms = _UNIT_VECTOR_TERM.findall(written[1]) if written else []
        sizes = {letter: f"{sign.strip('+')}{size or 1}" for sign, size, letter in terms}
        letters = "ijk"[: self.dimensions]
        if not written or len(sizes) < len(terms) or sizes.keys() - set(letters) or sizes.keys() & self.names:
            return node
        is_plain = all(sign for sign, _, _ in terms[1:]) and (
            terms[1:] or written[0][0] in "({" or self._is_one_component(written[1], written[2])
        )
        if not is_plain:
            return node
        return Items(
            node.where, [Text(f"{sizes.get(e, 0)} {written[2] or ''}".strip(), node.where) for e in letters]
        )

    def _is_one_component(self, term: str, unit: str | None) -> bool:
        """`5 kN`, `2 kip`, `5 k down` and `5 k ft` have such letters too, but are no vectors."""
        if not any(map(str.isdigit, term)):
            return False
        may_be_kips = self.is_in_us_units and "k" in term
        if unit is None:
            return not may_be_kips
        is_unit = unit_named(re.split("[*·-]", unit)[0]) is not None
        return term.endswith(" ") and is_unit and not (may_be_kips and unit in ("ft", "in"))

    def _units(self, node: Node) -> Node:
        """`k` is no unit elsewhere, since it is so often a stiffness."""
        if isinstance(node, Items):
            return Items(node.where, [self._units(each) for each in node.items], node.tight)
        if not isinstance(node, Text) or node.text.isdigit():
            return node

        def unit(found: re.Match[str]) -> str:
            word, is_with_feet = found[1], found[2] is not None
            if word in self.names or (word == "k" and not (self.is_in_us_units or is_with_feet)):
                return found[0]
            return f" {_PER_FOOT.get(word, 'kip')}{found[2] or ''}"

        if re.search(r"\d ?[ij]\b", node.text):
            return node
        return Text(re.sub(r"(?<=\d) ?(k|plf|klf)\b([-/*· ](?:ft|in)\b)?", unit, node.text), node.where)

    def _ends(self, node: Node) -> Node:
        """A unit after the second end covers a bare number at the first."""
        written = isinstance(node, Text) and _END_TO_END.fullmatch(node.text[:_LONGEST])
        if not written:
            return node
        first, first_unit, last, last_unit, rest = written.groups("")
        if not all(end in self.names or re.fullmatch("-?[0-9.]+", end) for end in (first, last)):
            return node
        if "/" in rest:  # a unit that was not told apart, so it may cover both ends
            return node
        first_unit = first_unit or ("" if first in self.names else last_unit)
        last_unit = last_unit or ("" if last in self.names else first_unit)
        ends = f"{first} {first_unit}", f"{last} {last_unit}".strip() + rest
        return Items(node.where, [Text(end.strip(), node.where) for end in ends])
