"""A problem in other units of length and force, exactly.

A letter keeps its name and is measured in the new unit too: `2*a` stays, and the 2 of `a + 2` changes.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from sympy import Add, Expr, Mul, S, Symbol

from tutor.base.errors import Location, nearest, quoted, refuse
from tutor.base.units import (
    ACCELERATION,
    ANGLE,
    COUPLE,
    FORCE,
    INTENSITY,
    LENGTH,
    MASS,
    MASS_PER_LENGTH,
    NUMBER,
    Powers,
    System,
    is_us,
    unit_named,
    units_of,
)
from tutor.problem.intensity import DISTANCE
from tutor.problem.model import (
    Cable,
    Condition,
    Construction,
    ConstructionKind,
    CoupleLoad,
    Direction,
    DistributedLoad,
    EndPull,
    FloorLoad,
    Letter,
    Load,
    Mass,
    Member,
    Problem,
    Restraint,
)
from tutor.problem.read.keys.asked import answer_powers
from tutor.problem.roughness import Roughness, Thread

_OPTION = Location("--units")
_COUNTERPARTS = (
    dict.fromkeys(("mm", "cm"), "in")
    | dict.fromkeys(("m", "km"), "ft")
    | dict.fromkeys(("kN", "MN"), "kip")
    | dict.fromkeys(("ft", "yd"), "m")
    | dict.fromkeys(("oz", "lb"), "N")
    | dict.fromkeys(("kip", "ton"), "kN")
    | {"N": "lb", "in": "mm"}
)


def main_spelling(word: str, powers: Powers) -> str | None:
    """The unit of length or force that a word spells, where nothing but a unit can stand."""
    unit = unit_named({"M": "m", "n": "N", "mn": "MN"}.get(word, word.rstrip(".")))
    return unit.parts[0] if unit and unit.powers == powers else None


def target_system(option: str, system: System) -> System:
    """The units that `SI`, `US`, `m,kN` or `kN` asks for. SI and US keep those of the file that fit."""
    if option.strip().upper() in ("SI", "US"):
        us = option.strip().upper() == "US"
        length, force = (
            _COUNTERPARTS[u] if u and is_us(u) != us else u for u in (system.length, system.force)
        )
        chosen = {LENGTH: length, FORCE: force} if length or force else {FORCE: "N"}
    else:
        chosen = {}
        for word in re.findall(r"[^,\s]+", option) or [""]:
            powers = LENGTH if main_spelling(word, LENGTH) else FORCE
            if not (name := main_spelling(word, powers)):
                fix = nearest(word, ["SI", "US", *units_of(LENGTH), *units_of(FORCE)])
                raise refuse(f"{quoted(word)} is not SI, US, or a unit of length or force", _OPTION, fix)
            if chosen.setdefault(powers, name) != name:
                raise refuse(f"{quoted(option)} has two units for {powers.described}", _OPTION, "write m,kN")
    for powers, own in ((LENGTH, system.length), (FORCE, system.force)):
        if chosen.get(powers) and not own:
            fix = "add 'units: {length: m, force: kN}' to it"
            raise refuse(f"the file has no unit of {powers.dimension} to convert from", _OPTION, fix)
    return system.changed(chosen.get(LENGTH, ""), chosen.get(FORCE, ""))


def converted(problem: Problem, old: System, new: System, powers: Mapping[str, Powers]) -> Problem:
    """`powers` has the dimension of each declared name."""
    return problem if old == new else _Conversion(old, new, powers).problem(problem)


class _Conversion:
    def __init__(self, old: System, new: System, powers: Mapping[str, Powers]) -> None:
        self.old, self.new, self.powers = old, new, powers

    def thread(self, thread: Thread) -> Thread:
        radius, lead = self.value(thread.radius, LENGTH), self.value(thread.lead, LENGTH)
        return Thread(radius, lead, self.value(thread.couple, COUPLE))

    def problem(self, problem: Problem) -> Problem:
        return replace(
            problem,
            units=self.new.shown,
            points={
                name: tuple(self.value(x, LENGTH) for x in point) for name, point in problem.points.items()
            },
            members=tuple(map(self.member, problem.members)),
            supports=tuple(map(self.restraint, problem.supports)),
            connections=tuple(map(self.restraint, problem.connections)),
            pulleys={point: self.value(radius, LENGTH) for point, radius in problem.pulleys.items()},
            grips={p: replace(g, axle=self.roughness(g.axle)) for p, g in problem.grips.items()},
            thread=problem.thread and self.thread(problem.thread),
            cables=tuple(map(self.cable, problem.cables)),
            loads=tuple(map(self.load, problem.loads)),
            given={
                n: replace(g, value=self.value(g.value, self.powers[n])) for n, g in problem.given.items()
            },
            letters=tuple(map(self.letter, problem.letters)),
            constructions={name: self.construction(c) for name, c in problem.constructions.items()},
            expect=tuple(
                replace(e, value=self.value(e.value, self._answer(e.name.text, problem)))
                for e in problem.expect
            ),
            conditions=tuple(map(self.condition, problem.conditions)),
        )

    def value(self, value: Expr | None, powers: Powers) -> Expr:
        if value is None:
            return None
        scale, rest = self._in_new_letters(value)
        return self._factor(powers) * scale * rest

    def direction(self, direction: Direction) -> Direction:
        # All components are scaled alike, by whatever leaves the first one with letters as it was.
        parts = [self._in_new_letters(x) for x in direction.vector]
        lead = next((scale for scale, rest in parts if rest.free_symbols), S.One)
        return Direction(
            tuple(scale / lead * rest for scale, rest in parts), self.value(direction.angle, ANGLE)
        )

    def mass(self, mass: Mass | None) -> Mass | None:
        if mass is None:
            return None
        per_length = "/" in mass.unit
        unit = f"{self.new.mass}/{self.new.length or 'm'}" if per_length else mass.unit
        amount = self.value(mass.amount, MASS_PER_LENGTH if per_length else MASS)
        return Mass(amount, unit, self.value(mass.gravity, ACCELERATION), mass.gravity_unit)

    def member(self, member: Member) -> Member:
        return replace(
            member,
            weight=self.value(member.weight, INTENSITY if member.weight_per_length else FORCE),
            mass=self.mass(member.mass),
            force=self.value(member.force, FORCE),
            stiffness=self.value(member.stiffness, INTENSITY),
            free_length=self.value(member.free_length, LENGTH),
        )

    def restraint(self, restraint: Restraint) -> Restraint:
        forces, couples = (tuple(map(self.direction, ways)) for ways in (restraint.forces, restraint.couples))
        return replace(restraint, forces=forces, couples=couples, friction=self.roughness(restraint.friction))

    def roughness(self, roughness: Roughness | None) -> Roughness | None:
        return roughness and replace(roughness, axle=self.value(roughness.axle, LENGTH))

    def cable(self, cable: Cable) -> Cable:
        start, end = (e if isinstance(e, str) else self.direction(e) for e in (cable.start, cable.end))
        ends = tuple(e and EndPull(self.value(e.force, FORCE), self.mass(e.mass)) for e in cable.ends)
        return replace(
            cable,
            start=start,
            end=end,
            ends=ends,
            force=self.value(cable.force, FORCE),
            mass=self.mass(cable.mass),
        )

    def load(self, load: Load) -> Load:
        if isinstance(load, CoupleLoad):
            return replace(load, size=self.value(load.size, COUPLE), axis=self.direction(load.axis))
        direction = self.direction(load.direction)
        if isinstance(load, DistributedLoad):
            first, last = (self.value(size, INTENSITY) for size in load.intensities)
            formula = self.value(load.formula, INTENSITY)
            return replace(load, intensities=(first, last), direction=direction, formula=formula)
        if isinstance(load, FloorLoad):
            load = replace(load, distance=self.value(load.distance, LENGTH))
        return replace(
            load, size=self.value(load.size, FORCE), direction=direction, mass=self.mass(load.mass)
        )

    def letter(self, letter: Letter) -> Letter:
        powers = self.powers[letter.symbol.name]
        bounds = letter.bounds and (
            self.value(letter.bounds[0], powers),
            self.value(letter.bounds[1], powers),
        )
        return replace(letter, sketch=self.value(letter.sketch, powers), bounds=bounds)

    def construction(self, construction: Construction) -> Construction:
        powers = NUMBER if construction.kind == ConstructionKind.BETWEEN else LENGTH
        lengths = tuple(self.value(length, powers) for length in construction.lengths)
        return replace(
            construction, lengths=lengths, directions=tuple(map(self.direction, construction.directions))
        )

    def condition(self, condition: Condition) -> Condition:
        left, right = self.direction(Direction((condition.left, condition.right))).vector
        return replace(condition, left=left, right=right)

    def _answer(self, name: str, problem: Problem) -> Powers:
        asked = [u.symbol.name for u in problem.unknowns] + [
            x.symbol.name for x in problem.letters if x.bounds
        ]
        return answer_powers(name, {other: self.powers[other] for other in asked})

    def _factor(self, powers: Powers) -> Expr:
        return self.old.size(powers) / self.new.size(powers)

    def _in_new_letters(self, value: Expr) -> tuple[Expr, Expr]:
        """A number and an expression in the new letters, whose product is `value` in the old ones."""
        if not value.free_symbols:
            return S.One, value
        if isinstance(value, Symbol):
            powers = LENGTH if value == DISTANCE else answer_powers(value.name, self.powers)
            return 1 / self._factor(powers), value
        parts = [self._in_new_letters(part) for part in value.args]
        if value.is_Mul:
            return Mul(*(scale for scale, _ in parts)), Mul(*(rest for _, rest in parts))
        if value.is_Pow:
            return parts[0][0] ** value.exp, parts[0][1] ** value.exp
        if value.is_Add:
            lead = next(scale for scale, rest in parts if rest.free_symbols)
            return lead, Add(*(scale / lead * rest for scale, rest in parts))
        return S.One, value.func(*(scale * rest for scale, rest in parts))
