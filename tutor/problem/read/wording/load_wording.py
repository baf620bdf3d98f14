"""A load's size as a book prints it: `3i - 4j`, `400 to 0 lb/ft`, `2 k/ft`."""

from __future__ import annotations

import re
from collections.abc import Set

from tutor.base.errors import refuse
from tutor.base.frozen import frozen
from tutor.base.units import unit_named
from tutor.problem.read.fields import items, keyword, our_word
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text

_LONGEST = 200
_UNIT_VECTOR_TERM = re.compile(r"([+-]?) ?([0-9.]*) ?([ijk]) ?")
_IN_UNIT_VECTORS = re.compile(r"[({]?((?:[+-]? ?[0-9.]* ?[ijk] ?){1,3})[)}]? ?([A-Za-z][A-Za-z*·-]*)?")
_END = r"(-?[0-9.]+|\w+)(?: ?([A-Za-z]+/[A-Za-z]+))?"
_END_TO_END = re.compile(rf"(?:from )?{_END} to {_END}( .+)?")
_PER_FOOT = {"plf": "lb/ft", "klf": "kip/ft"}
_INTENSITIES = ("w", "q", "udl", "uniform", "distributed", "distributed_load")
_AT_THE_ENDS = (("w1", "w2"), ("q1", "q2"), ("start_intensity", "end_intensity"), ("w_start", "w_end"))
_MAIN = ("at", "on", "force", "mass", "couple", "direction")
SIZES = ("magnitude", "value", "size", "load")


def in_main_keys(pairs: list[tuple[Text, Node]], size_key: str, points: Set[str]) -> list[tuple[Text, Node]]:
    """A load's keys: `w` or `udl` for an intensity, `member` for `on`, and no `at` among one point."""
    if _is_plain(pairs):
        return pairs
    words = {our_word(key.text): value for key, value in pairs}
    ours = _our_keys(words, size_key)
    named = [(Text(ours[w], k.where) if (w := keyword(k.text)) in ours else k, v) for k, v in pairs]
    for ends in _AT_THE_ENDS:
        if words.keys() >= set(ends):
            where = words[ends[0]].where
            named = [pair for pair in named if keyword(pair[0].text) not in ends]
            named.append((Text("intensity", where), Items(where, [words[end] for end in ends])))
    if len(between := items(words.get("between"))) == 2:
        named = [pair for pair in named if keyword(pair[0].text) != "between"]
        named += [(Text(key, end.where), end) for key, end in zip(("from", "to"), between, strict=True)]
    if len(points) == 1 and pairs and words.keys().isdisjoint(("at", "on", "deck", "from")):
        named.append((Text("at", pairs[0][0].where), Text(next(iter(points)), pairs[0][0].where)))
    return [(key, _aimed(value, words.get("at"), points)) for key, value in named]


def check_both_ends(load: Pairs, kind: str) -> None:
    """One intensity would be read as uniform."""
    keys = {our_word(key.text): value for key, value in load.pairs}
    if isinstance(size := keys.get("intensity"), Text) and "distance" not in keys and not items(size)[1:]:
        fix = f"write '[0, {size.text[:40]}]' if it grows from its start, or the other way round"
        raise refuse(f"a {kind} load needs its intensity at both ends", size.where, fix)


def _our_keys(words: dict[str, Node], size_key: str) -> dict[str, str]:
    ours = dict.fromkeys(SIZES, size_key) | {"member": "on", "over": "on", "f": "force"}
    ours |= dict.fromkeys(("slope", "sense"), "direction")
    if "at" in words:
        return ours
    ours |= dict.fromkeys(_INTENSITIES, "intensity")
    if not words.keys().isdisjoint(("from", "to", "over", "between")):
        ours |= dict.fromkeys(SIZES, "intensity")
        if isinstance(force := words.get("force"), Text) and re.search("[a-zN]/[a-z]", force.text):
            ours["force"] = "intensity"
    return ours


def _is_plain(pairs: list[tuple[Text, Node]]) -> bool:
    """As nearly all are, and a long truss has thousands."""
    is_aimed = any(isinstance(value, Text) and "toward" in value.text for _, value in pairs)
    return (
        not is_aimed and all(key.text in _MAIN for key, _ in pairs) and any(k.text == "at" for k, _ in pairs)
    )


def _aimed(value: Node, at: Node | None, points: Set[str]) -> Node:
    """`toward B`, for a load at A, is `A->B`."""
    if not (isinstance(value, Text) and isinstance(at, Text) and "toward" in value.text):
        return value
    size, _, target = value.text.replace("towards ", "toward ").rpartition("toward ")
    if target not in points or at.text not in points or points & set(size.split()[-1:]):
        return value
    return Text(f"{size}{at.text}->{target}", value.where)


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
