"""What a student may call each force: an answer name, or anything that the page prints for it."""

from __future__ import annotations

from collections import Counter
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from sympy import S

from tutor.base import vectors
from tutor.base.frozen import frozen
from tutor.base.parsing.tokens import letter_name
from tutor.base.vectors import Vector
from tutor.mechanics.freebody import BodyKind, FreeBody
from tutor.mechanics.friction.contacts import contacts_of, legs_of
from tutor.mechanics.naming.questions import SURFACE_PARTS, Question, Questions
from tutor.mechanics.structure import Force, Part, PartKind, Role, Structure, Unknown
from tutor.notation.formulas import unmistakable
from tutor.notation.plain import on_the_line
from tutor.problem.model import Mention, Restraint


@frozen(eq=False)
class Variable:
    """A number that a student can find: one of the structure's unknowns, or an answer made of them."""

    question: Question
    unknown: Unknown | None = None

    @property
    def about(self) -> str:
        return self.question.name.partition("@")[0]


class SenseRule(StrEnum):
    """How the positive sense of a named force comes to be settled."""

    FIXED = "fixed"
    FIRST_USE = "first use"  # along its direction, on the member where it is first used
    EITHER = "either"  # whichever way it is used


class Meaning(NamedTuple):
    """What a name stands for: `sign` times the variable."""

    variable: Variable
    sign: int

    def times(self, sign: int) -> Meaning:
        return Meaning(self.variable, self.sign * sign)


@frozen(eq=False)
class ForceName:
    """A force as a student names it. `sides` has, for a force at a pin, its meaning on each member there."""

    shown: str
    usual: Meaning
    direction: Vector = ()
    sides: tuple[tuple[str, Meaning], ...] = ()
    sense: SenseRule = SenseRule.FIXED

    @property
    def question(self) -> Question:
        return self.usual.variable.question

    def side_of(self, body: FreeBody) -> str | None:
        """The member of `body` that it acts on; empty if it acts on the pin; None if it does not act."""
        inside = [member for member, _ in self.sides if member in body.members]
        if len(inside) == 1:
            return None if body.kind == BodyKind.WHOLE and len(body.members) > 1 else inside[0]
        point = self.question.owner
        is_on_pin = Part(PartKind.PIN, point) in body.parts or (not body.parts and point in body.points)
        return "" if is_on_pin and not inside else None

    def along_on(self, member: str) -> list[Meaning]:
        """What it can mean, drawn along `direction` on `member`: the pin may stay with either member."""
        if len(self.sides) == 2 and member not in dict(self.sides):  # on the pin between the two
            return [self.usual.times(-1), self.sides[1][1].times(-1)]
        meanings = (meaning.times(1 if side == member else -1) for side, meaning in self.sides)
        return list(dict.fromkeys(meanings)) or [self.usual]


@lru_cache(maxsize=4096)
def spelled(text: str) -> str:
    """A name as one word of a line."""
    return letter_name(text).replace(",", ".").replace(" ", "_")


class ForceNames:
    """Every name of a structure's forces. An earlier spelling keeps its meaning against a later one."""

    def __init__(self, structure: Structure, questions: Questions, taken: set[str]) -> None:
        self.structure, self.questions, self._taken = structure, questions, taken
        self.table: dict[str, ForceName] = {}
        self.crowded: dict[str, list[str]] = {}  # a bare name that could be several forces, and those
        self._made: dict[str, Variable] = {}
        self.variables = [self._variable(unknown) for unknown in structure.unknowns]
        self._rigid: dict[str, list[str]] = {point: [] for point in structure.problem.points}
        for member in structure.problem.members:
            for point in dict.fromkeys(member.points) if member.name not in structure.two_force else ():
                self._rigid[point].append(member.name)
        self.of_unknown = {unknown: self._name_of(unknown) for unknown in structure.unknowns}
        self._add_members()
        for unknown, name in self.of_unknown.items():
            printed = f"{unknown.letter}_{unknown.subscript}" if unknown.subscript else unknown.letter
            self._add(name, printed, unknown.name, name.shown)
            self._add(name, "_".join(unmistakable(unknown.letter, unknown.subscript)))
        # FC is the member CF before it is the force at C, and MA the member AM before it is a couple.
        for link, (start, end) in structure.two_force.items():
            if axial := self.find_exactly(f"F_{link}"):
                self._add(axial, start + end, end + start)
        for unknown, name in self.of_unknown.items():
            self._add(name, unknown.letter + unknown.subscript)
        self._add_surfaces()
        self._add_points()
        self._add_lone_forces()
        self._add_other_spellings()
        self._any_case: dict[str, ForceName | None] = {}  # None where the case decides
        for spelling, name in self.table.items():
            if self._any_case.setdefault(spelling.lower(), name) is not name:
                self._any_case[spelling.lower()] = None

    def find(self, word: str) -> ForceName | None:
        return self.table.get(word) or self._any_case.get(word.lower())

    def meaning_of(self, question: Question) -> Meaning:
        """An answer that is just one unknown is that unknown."""
        if len(question.multiples) == 1:
            ((unknown, multiple),) = question.multiples.items()
            is_own = unknown.owner == question.owner and unknown.role == question.kind
            if is_own and question.constant == 0 and abs(multiple) == 1:
                return Meaning(self.variables[unknown.index], int(multiple))
        return Meaning(self._made.setdefault(question.name, Variable(question)), 1)

    def _add(self, name: ForceName, *spellings: str) -> None:
        printed = (
            f"{letter}_{on_the_line(rest)}"
            for letter, _, rest in (s.partition("_") for s in spellings)
            if "-" in rest
        )
        for spelling in map(spelled, (*spellings, *printed)):
            if spelling not in self._taken and any(map(str.isalpha, spelling)):
                self.table.setdefault(spelling, name)

    def _part(self, force: Force) -> str:
        axis = self.structure.geometry.slope(force.direction).axis
        along = "" if axis is None else vectors.AXES[axis]
        return along if not force.is_couple else f"M{along}" if self.structure.dimensions == 3 else "M"

    def _variable(self, unknown: Unknown) -> Variable:
        is_at_point = unknown.role in (Role.REACTION, Role.PIN)
        part = self._part(self.structure.force_of[unknown]) if is_at_point else ""
        name = f"{unknown.owner}.{part}" if part else unknown.owner
        question = Question(name, unknown.role, unknown.owner, part, "", unknown.dimension, {unknown: S.One})
        return Variable(question, unknown)

    def _name_of(self, unknown: Unknown) -> ForceName:
        usual, force = Meaning(self.variables[unknown.index], 1), self.structure.force_of.get(unknown)
        direction = () if force is None else force.direction.vector
        if force is not None and force.leg and unknown.role == Role.CABLE:
            return ForceName(f"T_{unknown.subscript}", usual)
        if unknown.role in (Role.MEMBER, Role.CABLE):
            return ForceName(_member_shown(unknown.owner), usual)
        if unknown.role == Role.LOAD or force is None:
            return ForceName(unknown.owner, usual, direction)
        shown = f"{unknown.letter}_{unknown.subscript}"
        shown = shown.replace("_", "") if unknown.subscript in vectors.AXES else shown
        if isinstance(force.source, Restraint) and force.source.friction and not unknown.one_way:
            return self._rough(unknown, force, shown)
        if force.by is None:
            return ForceName(shown, usual, direction)
        if unknown.subscript in vectors.AXES and len(self._rigid[unknown.owner]) <= 2:
            return self._bare_pin(unknown.owner, unknown.subscript, shown) or ForceName(
                shown, usual, direction
            )
        ends = ((force.on.part, 1), (force.by.part, -1))
        sides = tuple((part.name, usual.times(sign)) for part, sign in ends if part.kind == PartKind.MEMBER)
        if force.source is None:
            return ForceName(shown, usual, direction, sides, SenseRule.FIRST_USE)
        return ForceName(
            shown, usual, direction, sides, SenseRule.FIXED if unknown.one_way else SenseRule.EITHER
        )

    def _rough(self, unknown: Unknown, force: Force, shown: str) -> ForceName:
        """Friction is drawn whichever way the student uses it."""
        usual = Meaning(self.variables[unknown.index], 1)
        ends = ((force.on.part, 1), (force.by.part, -1)) if force.by else ()
        sides = tuple((part.name, usual.times(sign)) for part, sign in ends if part.kind == PartKind.MEMBER)
        return ForceName(shown, usual, force.direction.vector, sides, SenseRule.EITHER)

    def _add_surfaces(self) -> None:
        """`A.normal` and `A.friction`; and `N` and `F` alone, where there is just one rough surface."""
        rough = [each for each in contacts_of(self.structure) if each.friction is not None]
        for contact in rough:
            for unknown, part in zip(contact.unknowns, SURFACE_PARTS, strict=False):
                alone = (unknown.letter,) if len(rough) == 1 else ()
                self._add(self.of_unknown[unknown], f"{unknown.owner}.{part}", *alone)

    def _direction(self, part: str) -> Vector:
        if part in ("mag", "angle"):
            return ()
        index = vectors.AXES.index(part[-1]) if part != "M" else 2
        return vectors.axis(index, 3 if part[0] == "M" else self.structure.dimensions)

    def _bare_pin(self, point: str, part: str, shown: str) -> ForceName | None:
        members = self._rigid[point]
        if not 1 <= len(members) <= 2:
            return None
        sides = [(m, self.meaning_of(self.questions.component(point, part, m))) for m in members]
        sides.sort(key=lambda side: side[0] == self.structure.hosts.get(point))
        sense = SenseRule.FIRST_USE if self._direction(part) else SenseRule.FIXED
        return ForceName(shown, sides[0][1], self._direction(part), tuple(sides), sense)

    def _add_members(self) -> None:
        structure = self.structure
        for owner in (
            *(leg.name for each in structure.problem.cables for leg in legs_of(structure, each)),
            *structure.two_force,
        ):
            meaning = self.meaning_of(self.questions.named(Mention(owner))[0])
            unknown = meaning.variable.unknown
            name = self.of_unknown[unknown] if unknown else ForceName(_member_shown(owner), meaning)
            self._add(name, owner, f"F_{owner}", name.shown)

    def _add_points(self) -> None:
        structure, problem = self.structure, self.structure.problem
        axes = list(vectors.AXES[: structure.dimensions])
        parts = axes + (["M", "angle"] if structure.dimensions == 2 else ["Mx", "My", "Mz"]) + ["mag"]
        supported = {support.label for support in problem.supports}
        for point in dict.fromkeys([*problem.points, *(support.label for support in problem.supports)]):
            for part in parts if point in supported or self._rigid[point] else ():
                self._add_component(point, part, point in supported)
        for member in problem.members if not structure.is_truss or len(problem.members) < 100 else ():
            for point, part in ((point, part) for point in member.points for part in parts):
                if member.name in structure.two_force and point not in structure.two_force[member.name]:
                    continue
                meaning = self.meaning_of(self.questions.component(point, part, member.name))
                on, direction = ((member.name, meaning),), self._direction(part)
                answer = f"{point}.{part}@{member.name}"
                spellings = [f"{each}@{member.name}" for each in _spellings(point, part)]
                self._add(ForceName(answer, meaning, direction, on), *spellings)
                if part in axes and member.name not in structure.two_force:
                    printed = f"{point}_{part},{member.name}"
                    self._add(ForceName(printed, meaning, direction, on), printed)

    def _add_component(self, point: str, part: str, is_supported: bool) -> None:
        shown = point + part if len(part) == 1 and part != "M" else f"{point}.{part}"
        name: ForceName | None
        if is_supported:
            meaning = self.meaning_of(self.questions.component(point, part))
            unknown = meaning.variable.unknown
            is_same = unknown is not None and meaning.sign > 0
            name = (
                self.of_unknown[unknown]
                if unknown and is_same
                else ForceName(shown, meaning, self._direction(part))
            )
        else:
            printed = self.table.get(spelled(f"M_{point}{part[1:]}" if part[0] == "M" else f"{point}_{part}"))
            is_same = printed is not None and printed.question.name == f"{point}.{part}"
            name = printed if is_same else self._bare_pin(point, part, shown)
        if name is not None:
            self._add(name, *_spellings(point, part))
        else:
            names = [f"{point}.{part}@{member}" for member in self._rigid[point]]
            self.crowded.update(dict.fromkeys(map(spelled, _spellings(point, part)), names))

    def _add_lone_forces(self) -> None:
        """The only force at a point may go by the point's name."""
        structure = self.structure
        lone = Counter(
            u.owner
            for u in structure.unknowns
            if u.role in (Role.REACTION, Role.PIN) and u.dimension == "force"
        )
        for unknown, name in self.of_unknown.items():
            if (
                unknown.role in (Role.REACTION, Role.PIN)
                and unknown.dimension == "force"
                and lone[unknown.owner] == 1
            ):
                self._add(name, unknown.owner, *_prefixed("RNF", unknown.owner))

    def _add_other_spellings(self) -> None:
        structure, problem = self.structure, self.structure.problem
        for member, (start, end) in structure.two_force.items():
            axial = self.find_exactly(f"F_{member}")
            runs = (structure.members[member].points, (start, end))
            # Between two lone forces, a hyphen is a minus.
            joiners = ("", "_") if start in self.table and end in self.table else ("", "-", "_")
            for spelling in (j.join(run[::step]) for run in runs for step in (1, -1) for j in joiners):
                if axial is not None:
                    self._add(axial, spelling, *_prefixed("FTN", spelling), *_prefixed("FTN", member))
        for cable in problem.cables:
            if tension := self.find_exactly(f"F_{cable.name}"):
                self._add(tension, *_prefixed("T", cable.name))
                if len(problem.cables) == 1:
                    self._add(tension, "T")
        for point in problem.points:
            if size := self.find_exactly(f"{point}.mag"):
                alone = () if point in ("N", "m") else (point,)  # those two are units
                self._add(size, *alone, *_prefixed("RF", point))

    def find_exactly(self, text: str) -> ForceName | None:
        return self.table.get(spelled(text))


def _member_shown(member: str) -> str:
    return member if member[0].isalpha() else f"F_{on_the_line(member)}"


def _prefixed(letters: str, text: str) -> list[str]:
    return [letter + joiner + text for letter in letters for joiner in ("_", "")]


@lru_cache(maxsize=1024)
def _spellings(point: str, part: str) -> tuple[str, ...]:
    if part in ("mag", "angle"):
        return (f"{point}.{part}",)
    if part[0] == "M":
        return f"{point}.{part}", *_prefixed("M", point + part[1:])
    return f"{point}.{part}", point + part, f"{point}_{part}", *_prefixed("RF", point + part)
