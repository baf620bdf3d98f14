"""The points that are placed so far, and the reading of whatever names a point or a direction."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Literal

from sympy import Expr, S, cos, pi, sin

from tutor.base.errors import Location, ProblemError, nearest, quoted, refuse
from tutor.base.exact import compact, trig
from tutor.base.parsing.tokens import plain_signs
from tutor.base.units import ANGLE, LENGTH, NUMBER, Powers
from tutor.base.vectors import Place, Vector, coincide, minus, times, to_left
from tutor.problem.model import Direction
from tutor.problem.read.fields import already_reported, components, text_of
from tutor.problem.read.scope import Scope
from tutor.problem.read.yaml_tree import Node, Text

# Each word's axis and sense; `v` is the vertical axis.
_WORDS = {"up": ("v", 1), "down": ("v", -1), "right": ("x", 1), "left": ("x", -1)}
_AXES = {f"{sign}{axis}": (axis, -1 if sign == "-" else 1) for axis in "xyz" for sign in ("", "-", "+")}
_OTHER_WORDS = {f"{word}ward{s}": way for word, way in _WORDS.items() for s in ("", "s")}
_ARROWS = dict(zip("↑↓→←", _WORDS.values(), strict=True))
_ALL_WORDS = _WORDS | _AXES | _OTHER_WORDS | _ARROWS
_LINES = {"vertical": ("v", 1), "horizontal": ("x", 1)}  # for what may act either way
SQUARE_ON = ("perpendicular", "normal")
_FROM_TO = re.compile(r"(?:from )?([\w']+)(?: ?(?:->|→) ?| to | towards? )([\w']+)")
_SQUARE_TO = re.compile(rf"(?:{'|'.join(SQUARE_ON)}) to (.+)", re.IGNORECASE)
_ACTING = "acting|applied|directed|pointing|pulling|pushing|straight|to the|towards? the|to"
_SENSES = {"horizontal": ("right", "left"), "vertical": ("down", "up")}
_FILLER = re.compile(
    rf"\b(?:(?:{_ACTING}|vertical(?:ly)?,?) ){{1,4}}(?=(?:up|down)(?:wards?)?\b)"
    rf"|\b(?:(?:{_ACTING}|horizontal(?:ly)?,?) ){{1,4}}(?=(?:left|right)(?:wards?)?\b)",
    re.IGNORECASE,
)
_WORDY = (" and ", " from ", " positive ", " negative ", "horizontal,", "vertical,")
_DEGREES = {
    "right": 0,
    "x": 0,
    "+x": 0,
    "up": 90,
    "y": 90,
    "+y": 90,
    "left": 180,
    "-x": 180,
    "down": 270,
    "-y": 270,
}
_TURNS = {"above": 90, "below": 270, "left of": 180, "right of": 0}  # the side that it leans to
_LEANING = re.compile(
    rf"(.*\S) ({'|'.join(_TURNS)}|c?cw from) (?:the )?({'|'.join(map(re.escape, _DEGREES))})(?:[ -]axis)?",
    re.IGNORECASE,
)
_SIZE_AND_DIRECTION = (
    re.compile(rf"(.*[^ ,]),? ((?:{'|'.join(SQUARE_ON)}) to .+)", re.IGNORECASE),
    re.compile(r"(.*\S) (from [\w']+ (?:to|towards?) [\w']+)"),
    re.compile(r"(.*?\S) (?:along )?([\w']+ ?(?:->|→) ?[\w']+)"),
    re.compile(r"(.*\S) (?:at|@|∠|along) (.+)", re.IGNORECASE),
    re.compile(r"(.*[^-+*/^ ]) ([\[(].*, .*[\])])"),
    re.compile(r"(.*[^-+*/^( ])(?<!sin)(?<!cos)(?<!tan) (-?[0-9.]+ ?(?:deg|degrees|°))", re.IGNORECASE),
)


class NotPlacedYet(Exception):
    """A point is needed that the file defines further down."""

    def __init__(self, name: str) -> None:
        self.name = name


class Placement:
    def __init__(self, scope: Scope, names: Iterable[str], dimensions: int, up: Literal["y", "z"]) -> None:
        self.scope = scope
        self.names = dict.fromkeys(names)
        self.dimensions = dimensions
        self.up = up
        self.points: dict[str, Vector] = {}
        self.places: dict[str, Place] = {}
        self.waiting = set(self.names)
        self._loaded_line: tuple[str, ...] = ()

    @contextmanager
    def square_to(self, *ends: str) -> Iterator[None]:
        """Within it, `perpendicular` is square to the line between these points."""
        self._loaded_line = ends
        try:
            yield
        finally:
            self._loaded_line = ()

    def name(self, node: Node) -> str:
        """The name of a point that the file has."""
        name = plain_signs(text_of(node, "a point's name"))
        if name not in self.names:
            raise refuse(f"there is no point {quoted(name)}", node.where, nearest(name, self.names))
        return name

    def position(self, name: str) -> Vector:
        if name in self.waiting:
            raise NotPlacedYet(name)
        if name not in self.points:
            raise already_reported()
        return self.points[name]

    def place(self, name: str) -> Place:
        self.position(name)
        return self.places[name]

    def numbers(self, vector: Vector) -> Place:
        return tuple(map(self.scope.number, vector))

    def vector(self, node: Node, powers: Powers = LENGTH, *, is_load: bool = False) -> Vector:
        """Components, as many as the points have."""
        parts = self._components(node)
        return tuple(self.scope.value(part, powers, is_load=is_load) for part in parts)

    def axis(self, letter: str, sense: int = 1, count: int = 0) -> Direction:
        """Along x, y or z, with `count` components where that is not as many as the points have."""
        return Direction(tuple(S(sense * (x == letter)) for x in "xyz"[: count or self.dimensions]))

    def direction(self, node: Node, *, is_line: bool = False, is_load: bool = False) -> Direction:
        """With `is_line` its sense does not matter, so that `vertical` will do. A load presses down."""
        if components(node) is not None:
            return self._slope(node)
        text = self._without_filler(plain_signs(text_of(node, "a direction")))
        if square := _SQUARE_TO.fullmatch(text):
            return self._square_to_named(square[1], node.where, is_line=is_line, is_load=is_load)
        is_free = text not in self.scope.names
        if is_free and text.lower() in SQUARE_ON:
            return _pressing_on(self._loaded_line, self, node.where)
        if way := _ALL_WORDS.get(text.lower()) or (is_line and is_free and _LINES.get(text.lower())):
            letter = self.up if way[0] == "v" else way[0]
            if letter == "z" and self.dimensions == 2:
                raise refuse(
                    "a plane problem has no z direction", node.where, "give the points three coordinates"
                )
            return self.axis(letter, way[1])
        if ends := self._ends(text):
            start, end = (self.name(Text(name, node.where)) for name in ends)
            return self.from_to(start, end, node.where)
        if text.isalpha() and text.isascii() and text not in self.scope.names and text != "pi":
            self._check_sense(text, node.where)
            fix = nearest(text, [*_WORDS, *self.scope.declared])
            if not fix.startswith("did you"):
                fix = "use up, down, left, right, x, -y, an angle, a slope such as [3, -4], or A->B"
            raise refuse(f"unknown direction {quoted(text)}", node.where, fix)
        angle = self._angle(Text(text_of(node, "a direction"), node.where))
        return Direction((trig(cos, angle), trig(sin, angle), S.Zero)[: self.dimensions], angle)

    def _without_filler(self, text: str) -> str:
        """`to the right` is `right`, unless a point or a value has such a name."""
        if any(word in self.names for word in _WORDS):
            return text
        if self.dimensions == 2 and len(text) < 200 and any(word in text for word in _WORDY):
            from tutor.problem.read.wording.angle_wording import in_main_wording

            text = in_main_wording(text)
        return _FILLER.sub(
            lambda found: found[0] if any(word in self.scope.names for word in found[0].split()) else "", text
        )

    def _check_sense(self, text: str, where: Location) -> None:
        """Refuses a last word that tells a line, but not which way along it."""
        before, _, last = text.rpartition(" ")
        if last not in self.scope.names and (senses := _SENSES.get(last.lower().removesuffix("ly"))):
            one, other = (quoted(f"{before} {sense}".strip()) for sense in senses)
            raise refuse(f"{quoted(last)} may be either way", where, f"write {one} or {other}")

    def _square_to_named(self, line: str, where: Location, *, is_line: bool, is_load: bool) -> Direction:
        if not (is_load or (is_line and self.dimensions == 2)):
            fix = "give an angle, a slope such as [3, -4], or A->B"
            raise refuse(f"perpendicular to {quoted(line)} may be either way", where, fix)
        ends = self._ends(line.removeprefix("member ").replace("-", "->", ">" not in line))
        if not ends:
            example = "-".join(list(self.names)[:2])
            fix = f"name two of its points, as in 'perpendicular to {example}'"
            raise refuse(f"{quoted(line)} does not tell a line", where, fix)
        start, end = (self.name(Text(name, where)) for name in ends)
        along = self.from_to(start, end, where)
        return _pressing_on((start, end), self, where) if is_load else Direction(to_left(along.vector))

    def _ends(self, text: str) -> tuple[str, ...]:
        if ends := _FROM_TO.fullmatch(text):
            return ends.groups()
        is_pair = len(text) == 2 and text.isalpha() and text not in (*self.scope.names, "pi")
        return tuple(text) if is_pair and all(each in self.names for each in text) else ()

    def _angle(self, node: Text) -> Expr:
        """From +x; or as `30 deg below left`, `20 deg right of down`, `40 deg cw from +y`."""
        text = self._without_filler(" ".join(plain_signs(node.text).split()))
        parts = _LEANING.fullmatch(text) if self.dimensions == 2 else None
        if parts is None:
            if re.search(r" (above|below|from|of|with|to|and) ", text):
                from tutor.problem.read.wording.angle_wording import how_to_lean

                fix = how_to_lean(text, self.dimensions)
                raise refuse(f"{quoted(text)} does not tell one direction", node.where, fix)
            return self.scope.value(node, ANGLE)
        turn, start = parts[2].lower(), _DEGREES[parts[3].lower()]
        quarter = (_TURNS[turn] - start) % 360 if turn in _TURNS else 90 if turn == "ccw from" else 270
        if quarter not in (90, 270):
            fix = "write 'above' or 'below' with left and right, and 'left of' or 'right of' with up and down"
            raise refuse(f"{quoted(text)} does not tell one direction", node.where, fix)
        return start * pi / 180 + (1 if quarter == 90 else -1) * self.scope.value(
            Text(parts[1], node.where), ANGLE
        )

    def from_to(self, start: str, end: str, where: Location) -> Direction:
        if coincide(self.place(start), self.place(end)):
            raise refuse(f"{start}->{end} is no direction, since both are at one place", where)
        return Direction(tuple(map(compact, minus(self.points[end], self.points[start]))))

    def size_and_direction(self, node: Node) -> tuple[Text, Text | None]:
        """`2000 lb down` as its size and its direction, if it ends in one."""
        text = self._without_filler(" ".join(plain_signs(text_of(node, "a size")).split()))
        spaced = f"{text[:-1].rstrip()} {text[-1]}" if text[-1] in _ARROWS else text
        size, _, last = spaced.rpartition(" ")
        leaning = len(text) < 200 and re.fullmatch(
            r"(.*?\S)(?: at | @ |, | (?=[0-9.]+ ?(?:deg|°)))(.+)", text
        )
        if leaning and _LEANING.fullmatch(leaning[2]):
            return Text(leaning[1], node.where), Text(leaning[2], node.where)
        is_word = last.lower() in _ALL_WORDS or (last.lower() in SQUARE_ON and last not in self.scope.names)
        if is_word and size and size[-1] not in "+-*/^>→":
            return Text(size.rstrip(" ,"), node.where), Text(last, node.where)
        for pattern in _SIZE_AND_DIRECTION if len(text) < 200 else ():
            if parts := pattern.fullmatch(text):
                return Text(parts[1], node.where), Text(parts[2], node.where)
        return Text(text, node.where), None

    def missing_direction(self, size: Text, what: str, powers: Powers) -> ProblemError:
        """Why a size stands without a direction: its last word is misspelt, or there is none."""
        self._check_sense(size.text, size.where)
        last = size.text.rpartition(" ")[2]
        fix = nearest(last, _WORDS)
        if last != size.text and len(last) > 2 and last not in self.scope.names and fix.startswith("did you"):
            return refuse(f"unknown direction {quoted(last)}", size.where, fix)
        self.scope.value(size, powers, is_load=True)
        fix = f"write {quoted(size.text + ' down')}, or add 'direction: 30 deg'"
        return refuse(f"this {what} has no direction", size.where, fix)

    def _components(self, node: Node) -> list[Node]:
        parts = components(node)
        example = str([3, -4, 0][: self.dimensions])
        if parts is None:
            raise refuse(
                f"{self.dimensions} components are needed here", node.where, f"write them as {example}"
            )
        if len(parts) != self.dimensions:
            message = f"{self.dimensions} components are needed here, as the points have, not {len(parts)}"
            fix = f"write it like {example}; in brackets, 1,200 and 1,5 are two values each"
            raise refuse(
                message, node.where, fix if len(parts) > self.dimensions else f"write it like {example}"
            )
        return parts

    def _slope(self, node: Node) -> Direction:
        written = (self.scope.written_powers(part) for part in self._components(node))
        powers = next((found for found in written if found != NUMBER), LENGTH)
        vector = self.vector(node, LENGTH if powers == ANGLE else powers)
        if not any(self.numbers(vector)):
            raise refuse("a direction cannot have every component zero", node.where)
        return Direction(vector)


def _pressing_on(line: tuple[str, ...], placement: Placement, where: Location) -> Direction:
    """Square to the line, in the vertical plane through it, and downward."""
    if not line:
        fix = "it is for a load on one straight member: name that with 'on', or give an angle or a slope"
        raise refuse("there is no one line for this to be perpendicular to", where, fix)
    start, end = line
    run, up = minus(placement.position(end), placement.position(start)), "xyz".index(placement.up)
    level = tuple(0 * part if index == up else part for index, part in enumerate(run))
    if not any(placement.numbers(level)):
        message = f"{start} to {end} is vertical, so 'perpendicular' may be either way"
        raise refuse(message, where, "write 'direction: right' or 'direction: left'")
    if not placement.scope.number(run[up]):
        return placement.axis(placement.up, -1)
    if placement.dimensions == 2:
        sense = 1 if placement.scope.number(run[0]) > 0 else -1
        return Direction(tuple(map(compact, times(sense, (run[1], -run[0])))))
    flat = sum(part**2 for part in level)
    return Direction(tuple(compact(-flat if i == up else part * run[up]) for i, part in enumerate(run)))
