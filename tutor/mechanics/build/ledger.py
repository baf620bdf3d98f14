"""The list of forces and unknowns while a structure is being put together."""

from __future__ import annotations

import keyword
import re
from dataclasses import replace
from typing import Any

from sympy import Expr, S

from tutor.base import vectors
from tutor.base.errors import refuse
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.preparations import Preparation
from tutor.mechanics.structure import Force, Layout, Role, Unknown
from tutor.problem.model import Direction


def identifier(text: str) -> str:
    name = re.sub(r"[^0-9A-Za-z_]", _spelled_out, text)
    return f"n{name}" if name[0].isdigit() else f"{name}_" if keyword.iskeyword(name) else name


def _spelled_out(match: re.Match[str]) -> str:
    character = match[0]
    if character in "'′’":
        return "_prime"
    return character if character.isidentifier() else "_"


def opposite(direction: Direction) -> Direction:
    return Direction(vectors.times(-1, direction.vector), direction.angle)


class Ledger:
    """Gives each unknown a name of its own, and draws each force in the sense that the layout asks."""

    def __init__(self, geometry: Geometry, layout: Layout) -> None:
        self.geometry, self.layout = geometry, layout
        self.forces: list[Force] = []
        self.unknowns: list[Unknown] = []
        self.preparations: list[Preparation] = []
        problem = geometry.problem
        self._taken = {letter.symbol.name for letter in problem.letters} | {"pi"}
        self._sizes = {
            each.symbol: self.unknown(
                [(each.symbol.name, "")], Role.LOAD, each.symbol.name, dimension=each.dimension
            )
            for each in problem.unknowns
        }
        self._taken.update(problem.given)

    def unknown(self, spellings: list[tuple[str, str]], role: Role, owner: str, **details: Any) -> Unknown:
        """A new unknown, with the first letter and subscript of `spellings` that are free."""
        while True:
            for letter, subscript in spellings:
                name = identifier(f"{letter}_{subscript}" if subscript else letter)
                if name not in self._taken:
                    self._taken.add(name)
                    index = len(self.unknowns)
                    sense = -1 if index in self.layout.reversed else 1
                    self.unknowns.append(
                        Unknown(index, name, letter, subscript, role, owner, sense=sense, **details)
                    )
                    return self.unknowns[-1]
            spellings = [(letter + "′", subscript) for letter, subscript in spellings]

    def printed_as(self, unknown: Unknown, letter: str, subscript: str) -> Unknown:
        """With this symbol on the page, if it is free. Its name in the JSON stays."""
        if (name := identifier(f"{letter}_{subscript}" if subscript else letter)) not in self._taken:
            self._taken.add(name)
            self.unknowns[unknown.index] = replace(unknown, letter=letter, subscript=subscript)
        return self.unknowns[unknown.index]

    def add(self, force: Force) -> None:
        """Enter a force. One whose size holds unknown loads is split into one force for each."""
        if force.unknown is not None or not self._sizes or not force.size.has(*self._sizes):
            self._enter(force)
            return
        for symbol, unknown in self._sizes.items():
            multiple = force.size.diff(symbol)
            if multiple.has(*self._sizes):
                raise refuse(f"the force at {force.owner} is not linear in {symbol}")
            if multiple != 0:
                self._enter(replace(force, size=multiple, unknown=unknown))
        rest: Expr = force.size.xreplace(dict.fromkeys(self._sizes, S.Zero))
        if rest != 0:
            self._enter(replace(force, size=rest))

    def _enter(self, force: Force) -> None:
        if force.size == 0 and force.role != Role.MEMBER:
            return
        if force.size is not S.One and self.geometry.evaluate.sign(force.size) < 0:
            force = replace(force, size=-force.size, direction=opposite(force.direction))
        if force.unknown is not None and force.unknown.sense < 0:
            force = replace(force, direction=opposite(force.direction))
        self.forces.append(force)
