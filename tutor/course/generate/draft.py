"""A problem in the making, and its text as a file."""

from __future__ import annotations

import json
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from tutor.base.frozen import frozen
from tutor.render.words.phrases import names

Place: TypeAlias = tuple[float, float]


@frozen
class Ask:
    """One thing to find: its answer names, and the words for it in a statement."""

    answers: tuple[str, ...]
    words: str


def member_force(member: str, noun: str = "member") -> Ask:
    return Ask((member,), f"the force in {noun} {member}")


def reaction(point: str, *parts: str) -> Ask:
    return Ask(tuple(f"{point}.{part}" for part in parts or "xy"), f"the reaction at {point}")


def pin_force(point: str, member: str) -> Ask:
    answers = (f"{point}.x@{member}", f"{point}.y@{member}")
    return Ask(answers, f"the components of the force that pin {point} exerts on {member}")


def pin_load(point: str, member: str) -> Ask:
    return Ask((f"{point}.mag@{member}",), f"the size of the force that pin {point} exerts on {member}")


@dataclass
class Draft:
    """`asks` come best first. `usual` is how many of them make a good question; None for everything."""

    title: str
    units: tuple[str, str]
    points: dict[str, Place]
    members: list[str]
    supports: dict[str, str]
    loads: list[str]
    asks: list[Ask]
    usual: int | None
    description: str = ""
    extras: list[str] = field(default_factory=list)  # further lines of the file
    also: tuple[str, ...] = ()  # what `find` has besides the asks

    def text(self, asked: Sequence[Ask] = ()) -> str:
        lines = [f"title: {self.title}"]
        if self.description and asked:
            statement = f"{self.description} Find {names(ask.words for ask in asked)}."
            lines += ["statement: >-", *_wrapped(statement)]
        lines.append(f"units: {{length: {self.units[0]}, force: {self.units[1]}}}")
        lines.append("points:")
        lines += (f"  {name}: {vector(*place)}" for name, place in self.points.items())
        lines += _listed("members", self.members)
        if self.supports:
            lines.append(f"supports: {{{', '.join(f'{at}: {kind}' for at, kind in self.supports.items())}}}")
        lines += self.extras
        if self.loads:
            lines += ["loads:", *(f"  - {load}" for load in self.loads)]
        if asked:
            lines += _listed("find", [*(name for ask in asked for name in ask.answers), *self.also])
        return "\n".join(lines) + "\n"


def number(value: float) -> str:
    return json.dumps(round(value + 0.0, 6) + 0.0).removesuffix(".0")


def vector(x: float, y: float) -> str:
    return f"[{number(x)}, {number(y)}]"


def force(at: str, size: float, direction: str = "down") -> str:
    if direction.isalpha():
        return f"{{at: {at}, force: {number(size)} {direction}}}"
    return f"{{at: {at}, force: {number(size)}, direction: {direction}}}"


def spread(start: str, end: str, intensity: float, direction: str = "down", per: str = "") -> str:
    projected = f", per: {per}" if per else ""
    return f"{{from: {start}, to: {end}, intensity: {number(intensity)} {direction}{projected}}}"


def couple(on: str, size: float, sense: str) -> str:
    return f"{{on: {on}, couple: {number(size)} {sense}}}"


def _listed(key: str, words: Iterable[str]) -> list[str]:
    # To other YAML readers, such as an editor's, the member NO is false.
    text = f"[{', '.join(json.dumps(word) if word == 'NO' else word for word in words)}]"
    return [f"{key}: {text}"] if len(text) < 90 else [f"{key}:", *_wrapped(text)]


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, 100, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False)
