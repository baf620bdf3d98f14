"""Taking nodes apart as keys, lists and words, and gathering what is wrong on the way."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping
from difflib import get_close_matches
from itertools import islice
from types import TracebackType
from typing import ParamSpec, TypeVar

from tutor.base import limits
from tutor.base.errors import Location, Mistake, ProblemError, nearest, quoted, refuse
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text

_T = TypeVar("_T")
_P = ParamSpec("_P")

TRUTH = dict.fromkeys(("true", "yes"), True) | dict.fromkeys(("false", "no"), False)

# What other books and programs call our keys. Each counts only where it is no key itself, and ours is.
_OTHER_WORDS = {
    **dict.fromkeys(("nodes", "joints"), "points"),
    **dict.fromkeys(("bars", "elements", "member", "bodies"), "members"),
    **dict.fromkeys(("forces", "load"), "loads"),
    **dict.fromkeys(("moment", "torque"), "couple"),
    **dict.fromkeys(("magnitude", "tension"), "force"),
    **dict.fromkeys(("description", "problem", "question"), "statement"),
    **dict.fromkeys(("expected", "answers"), "expect"),
    **dict.fromkeys(("unstretched_length", "natural_length"), "free_length"),
    **dict.fromkeys(("point", "node", "joint"), "at"),
    **dict.fromkeys(("mu_s", "mus", "μ", "μs", "μ_s", "µ", "µs", "µ_s", "static_friction"), "mu"),
    **dict.fromkeys(("coefficient", "coefficient_of_friction", "friction_coefficient"), "mu"),
    **dict.fromkeys(("muk", "μk", "μ_k", "µk", "µ_k", "kinetic_friction"), "mu_k"),
    **dict.fromkeys(("ropes", "wires", "cords", "cable"), "cables"),
    **dict.fromkeys(("centre_of_gravity", "center_of_gravity", "center_of_mass", "centre_of_mass"), "cg"),
    **dict.fromkeys(("unstretched", "rest_length", "undeformed_length", "l0"), "free_length"),
    "spring_constant": "stiffness",
    "pulley": "pulleys",
    "start": "from",
    "end": "to",
    "support": "supports",
    "unknown": "unknowns",
    "angle": "direction",
    "k": "stiffness",
    "kind": "type",
    "type": "kind",
}


def already_reported() -> ProblemError:
    """Gives up on something that depends on an earlier mistake, without a second message."""
    return ProblemError()


class TooManyMistakes(Exception):
    """Ends the reading, so that a file of nothing but mistakes is refused quickly."""


class Report:
    """The mistakes and warnings so far. `with report:` notes a `ProblemError` and goes on after the block."""

    def __init__(self) -> None:
        self.mistakes: dict[Mistake, None] = {}
        self.warnings: dict[Mistake, None] = {}

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> bool:
        if not isinstance(error, ProblemError):
            return False
        for mistake in error.mistakes:
            self.add(mistake.message, mistake.where, mistake.fix)
        return True

    def add(self, message: str, where: Location | None, fix: str = "") -> None:
        self.mistakes[Mistake(message, where, fix)] = None
        if len(self.mistakes) > limits.MISTAKES_SHOWN:
            raise TooManyMistakes

    def warn(self, message: str, where: Location | None, fix: str = "") -> None:
        if len(self.warnings) < limits.MISTAKES_SHOWN:
            self.warnings[Mistake(message, where, fix)] = None

    def attempt(self, read: Callable[_P, _T], *args: _P.args, **kwargs: _P.kwargs) -> _T | None:
        """What `read` gives, or None with its mistake noted."""
        with self:
            return read(*args, **kwargs)
        return None

    def error(self) -> ProblemError:
        """All the mistakes, in the order of the file."""
        found = sorted(self.mistakes, key=lambda m: (m.where.line, m.where.column) if m.where else (0, 0))
        if len(found) > limits.MISTAKES_SHOWN:
            found[-1] = Mistake(f"there are more than {limits.MISTAKES_SHOWN} mistakes; mend these first")
        return ProblemError(*found)


class Fields(dict[str, Node]):
    """A mapping with fixed keys, in any letter case. A misspelt key is reported and then read as meant."""

    def __init__(self, node: Node, keys: Collection[str], what: str, report: Report) -> None:
        self.where = node.where
        self.what = what
        self.has_strays = False
        self._guessed: set[str] = set()
        if not isinstance(node, Pairs):
            fix = "write 'key: value', with keys from " + ", ".join(islice(keys, 12))
            raise refuse(f"{what} needs keys and values, not {described(node)}", node.where, fix)
        seen: dict[str, Text] = {}
        for key, value in node.pairs:
            word = key.text if key.text in keys else keyword(key.text)
            if word not in keys and _OTHER_WORDS.get(word) in keys:
                word = _OTHER_WORDS[word]
            if word in seen:
                report.add(*_repeated(key, seen[word]))
                continue
            if word in keys:
                seen[word] = key
            else:
                self.has_strays = True
                report.add(f"unknown key {quoted(key.text)} in {what}", key.where, _key_fix(key, keys))
                word = next(iter(get_close_matches(word[: limits.NAME_LENGTH], keys, 1, 0.75)), "")
                if not word or word in self:
                    continue
                self._guessed.add(word)
            if not is_empty(value):
                self[word] = value

    def need(self, key: str, example: str) -> Node:
        if key in self:
            return self[key]
        raise self.lacking(f"{self.what} needs '{key}'", f"add '{key}: {example}'")

    def lacking(self, message: str, fix: str) -> ProblemError:
        """That something is missing, unless an unknown key was probably meant to give it."""
        return already_reported() if self.has_strays else refuse(message, self.where, fix)

    def only(self, keys: Collection[str], what: str) -> None:
        """Refuses a key that would be ignored."""
        for key, value in self.items():
            if key not in keys:
                if key in self._guessed:  # the author never wrote it
                    raise already_reported()
                raise refuse(f"'{key}' has no meaning for {what}", value.where, "it takes " + ", ".join(keys))

    def one_of(self, *keys: str) -> str | None:
        """Which of these rival keys is there, if any."""
        found = [key for key in keys if key in self]
        if len(found) > 1:
            message = f"{self.what} has both '{found[0]}' and '{found[1]}'"
            raise refuse(message, self[found[1]].where, "give one of them")
        return found[0] if found else None


def entries(node: Node | None, what: str, report: Report) -> list[tuple[Text, Node]]:
    """The pairs of a mapping whose keys are the author's names. A list of one-key mappings does too."""
    if node is None:
        return []
    groups = node.items if isinstance(node, Items) else [node]
    found: dict[str, tuple[Text, Node]] = {}
    for group in groups:
        if not isinstance(group, Pairs):
            message = f"{what} needs names with values, not {described(group)}"
            raise refuse(message, group.where, "write each as 'name: value', with the space")
        for key, value in group.pairs:
            if key.text in found:
                report.add(*_repeated(key, found[key.text][0]))
            elif ":" in key.text and is_empty(value):
                raise refuse(f"{quoted(key.text)} has no value", key.where, "put a space after the colon")
            else:
                found[key.text] = (key, value)
    return list(found.values())


def items(node: Node | None) -> list[Node]:
    """The items of a list. `AB, BC` and `(3, 4)` are lists too, and anything else is a list of one."""
    if node is None or is_empty(node):
        return []
    if isinstance(node, Items):
        return [item for item in node.items if not is_empty(item)]
    return list(spelled_list(node).items) if isinstance(node, Text) else [node]


def at_most(node: Node | None, most: int, what: str) -> list[Node]:
    """The items of a list that has a limit."""
    listed = items(node)
    if node is not None:
        within_limit(len(listed), most, what, node.where)
    return listed


def spelled_list(node: Text) -> Items:
    """Text parted at its commas, without the brackets round it."""
    text = node.text
    depth, parts, start = 0, [], 0
    wrapped = text[:1] in "([" and text[-1:] in ")]"
    for mark in re.finditer(r"[][()]", text):
        depth += 1 if mark[0] in "([" else -1
        wrapped = wrapped and (depth > 0 or mark.end() == len(text))
    text = text[1:-1] if wrapped else text
    depth = 0
    for mark in re.finditer(r"[][(),]", text):
        depth += (mark[0] in "([") - (mark[0] in ")]")
        if mark[0] == "," and depth == 0:
            parts.append(text[start : mark.start()])
            start = mark.end()
    parts.append(text[start:])
    tight = {index for index, part in enumerate(parts) if index and not part[:1].isspace()}
    return Items(node.where, [Text(part.strip(), node.where) for part in parts], tight)


def components(node: Node) -> list[Node] | None:
    """The values of `[3, 4]` or `(3, 4)`; None for anything else. A doubtful comma is refused."""
    if isinstance(node, Text):
        if "," not in node.text or (node.text[0] not in "([" and ", " not in node.text):
            return None
        node = spelled_list(node)
        if len(node.items) == 1:
            return None
    if not isinstance(node, Items):
        return None
    some_are_spaced = len(node.tight) < len(node.items) - 1
    for index in sorted(node.tight):
        left, right = node.items[index - 1], node.items[index]
        if not (isinstance(left, Text) and isinstance(right, Text)):
            continue
        in_digits = left.text[-1:].isdigit() and right.text[:1].isdigit()
        if in_digits and (some_are_spaced or re.match(r"0\d", right.text)):
            raise refuse(
                f"{quoted(f'{left.text},{right.text}')} is ambiguous: "
                "its comma may part two values, or belong to one number",
                left.where,
                "in brackets write 1200 or 1.5 without a comma, and a space after each comma between values",
            )
    return node.items


def text_of(node: Node, what: str) -> str:
    if isinstance(node, Text) and node.text:
        return node.text
    raise refuse(f"{what} is needed here, not {described(node)}", node.where)


def choice(node: Node, words: Mapping[str, _T], what: str) -> _T:
    """The meaning of one of `words`, in any letter case."""
    text = text_of(node, f"a {what}")
    word = keyword(text)
    if word not in words and (word := re.sub("_(support|joint|connection|end)$", "", word)) not in words:
        raise refuse(f"unknown {what} {quoted(text)}", node.where, nearest(text, words))
    return words[word]


def whole_number(node: Node, what: str, most: int) -> int:
    text = text_of(node, "a whole number")
    if not re.fullmatch(r"[0-9]{1,9}(\.0*)?", text) or not 1 <= float(text) <= most:
        raise refuse(f"{what} must be a whole number from 1 to {most}, not {quoted(text)}", node.where)
    return int(float(text))


def within_limit(count: int, most: int, what: str, where: Location) -> None:
    if count > most:
        raise refuse(f"there are {count} {what}, over the limit of {most}", where)


def keyword(text: str) -> str:
    """A word of the format in its main spelling: `Free length` is `free_length`."""
    return re.sub(r"(?<=\w)[ -](?=\w)", "_", text.lower())


def our_word(text: str) -> str:
    word = keyword(text)
    return _OTHER_WORDS.get(word, word)


def is_empty(node: Node) -> bool:
    return isinstance(node, Text) and not node.text


def described(node: Node) -> str:
    if isinstance(node, Text):
        return quoted(node.text) if node.text else "an empty value"
    return "a list" if isinstance(node, Items) else "a mapping"


def _key_fix(key: Text, keys: Collection[str]) -> str:
    if ":" in key.text:
        return "put a space after the colon"
    if key.text[:1].isdigit():
        return "a comma ends a value here: write 1.5 or 1200, and put a vector in brackets"
    if key.text.lower() in ("angle", "direction", "slope", "incline") and "normal" in keys:
        return "write 'normal' for the direction of its force, or 'along' for that of the surface"
    if key.text.lower() in ("hinge", "hinges", "pins") and "title" in keys:
        return "members are pinned wherever they share a point: end one there, and start the next"
    if len(key.text) == 1 and "points" in keys and "title" in keys:
        return "indent it under 'points' or 'supports'"
    return nearest(key.text, keys) if len(key.text) > 1 else "choose from " + ", ".join(keys)


def _repeated(key: Text, first: Text) -> tuple[str, Location, str]:
    return f"duplicate key {quoted(key.text)}", key.where, f"it is also on line {first.where.line}; keep one"
