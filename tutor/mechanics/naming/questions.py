"""Answer names, and what each one is in terms of a structure's unknowns."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import field, replace
from functools import cached_property, lru_cache, partial
from typing import TYPE_CHECKING

from sympy import Expr, S

from tutor.base import vectors
from tutor.base.errors import Mistake, ProblemError, refuse, suggestion
from tutor.base.frozen import frozen
from tutor.base.units import Dimension
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.freebody import tension_sign
from tutor.mechanics.friction.contacts import CableLeg, Contact, contacts_of, legs_of
from tutor.mechanics.inside.member_walk import Effect
from tutor.mechanics.naming.member_names import member_named
from tutor.mechanics.structure import Force, Part, PartKind, Role, Structure, Unknown
from tutor.problem.model import Mention, Restraint
from tutor.problem.restraint_types import RestraintType

if TYPE_CHECKING:
    from tutor.mechanics.inside.inside_names import InsideNames, Sought

SURFACE_PARTS = ("normal", "friction")


@frozen(eq=False)
class Question:
    """One answer name. It is `constant` plus `multiples` of unknowns, or a resultant of `components`."""

    name: str
    kind: Role
    owner: str  # the member, cable, letter or point
    part: str = ""  # x, y, z, M, Mx, My, Mz, mag or angle
    on: str = ""  # the member that a pin force acts on
    dimension: Dimension = "force"
    multiples: Mapping[Unknown, Expr] = field(default_factory=dict)
    constant: Expr = S.Zero
    known: tuple[tuple[Force, Expr], ...] = ()  # the forces in `constant`, each with its share
    components: tuple[Question, ...] = ()
    drawn: Force | None = None  # of an unknown load: the arrow that it is positive along
    inside: Sought | None = None  # for what is inside a member

    @property
    def is_axial(self) -> bool:
        return self.kind in (Role.MEMBER, Role.CABLE)

    @property
    def is_given(self) -> bool:
        return self.kind == Role.CABLE and not self.multiples

    @property
    def is_implied(self) -> bool:
        """Whether it was not named, but comes with a member's diagrams."""
        return self.inside is not None and self.inside.with_diagrams

    @property
    def is_detail(self) -> bool:
        return self.inside is not None and self.inside.is_detail

    @property
    def unknowns(self) -> list[Unknown]:
        return [*self.multiples, *(unknown for each in self.components for unknown in each.multiples)]


class Questions:
    """Everything that can be asked about a structure."""

    def __init__(self, structure: Structure, equilibrium: Equilibrium | None = None) -> None:
        self.structure, self._equilibrium = structure, equilibrium
        self._owned: dict[tuple[Role, str], list[Force]] = defaultdict(list)
        for force in structure.forces:
            self._owned[force.role, force.owner].append(force)
        self._supports = {support.label: support for support in structure.problem.supports}
        self._loads = {unknown.owner: unknown for unknown in structure.unknowns if unknown.role == Role.LOAD}
        self._legs = {leg.name: leg for each in structure.problem.cables for leg in legs_of(structure, each)}
        self._components: dict[tuple[str, str, str], Question] = {}

    @cached_property
    def _inside(self) -> InsideNames:
        from tutor.mechanics.inside.inside_names import InsideNames

        return InsideNames(self.structure, partial(member_named, self.structure), self._equilibrium)

    def asked(self, mentions: Iterable[Mention]) -> list[Question]:
        """The questions that these names stand for, each once. All faulty names are reported together."""
        found: dict[str, Question] = {}
        mistakes: list[Mistake] = []
        for mention in mentions:
            try:
                found.update(
                    (q.name, q) for q in self.named(mention) if not (q.is_implied and q.name in found)
                )
            except ProblemError as error:
                mistakes += error.mistakes
        if mistakes:
            raise ProblemError(*mistakes)
        return list(found.values())

    def everything(self) -> list[Question]:
        structure, problem = self.structure, self.structure.problem
        found = [self.load(name) for name in self._loads]
        found += self._reactions()
        found += map(self._leg, self._legs.values())
        found += map(self._member, structure.two_force)
        for member in problem.members:
            if member.name not in structure.two_force or len(member.points) > 2:
                found += (
                    q for point in self.shared_points(member.name) for q in self._at(point, member.name)
                )
        return found

    def _reactions(self) -> list[Question]:
        """At an end that is only drawn, it is the force in the tie that a book calls the reaction."""
        found: list[Question] = []
        for name, support in self._supports.items():
            if support.point in self.structure.geometry.drawn_only:
                ties = self.structure.two_force.items()
                found += (self._member(tie) for tie, ends in ties if support.point in ends)
            elif support.type != RestraintType.CONTINUES:
                found += self._at(name, "")
        return found

    def _on_member(self, member: str) -> list[Question]:
        """Every force on a multi-force member, at its pins and its supports."""
        shared, found = self.shared_points(member), []
        tied = {end for cable in self.structure.problem.cables for end in (cable.start, cable.end)}
        for point in dict.fromkeys(self.structure.members[member].points):
            for name, support in self._supports.items():
                if support.point == point and (support.on == member or point not in shared):
                    found += self._at(name, "")
            if point in shared or (point in tied and point not in self._supports):
                found += self._at(point, member)
        return found or [
            q for point in self.structure.members[member].points for q in self._at(point, member)
        ]

    def shared_points(self, member: str) -> list[str]:
        problem = self.structure.problem
        others = {point for other in problem.members if other.name != member for point in other.points}
        points = dict.fromkeys(self.structure.members[member].points)
        return [point for point in points if point in others or point in problem.pulleys]

    def named(self, mention: Mention) -> list[Question]:
        text = mention.text.strip()
        if text.lower() == "all" and text not in self.structure.members:
            return self.everything()
        if text in self._loads:
            return [self.load(text)]
        if legs := [leg for leg in self._legs.values() if text in (leg.name, leg.cable.name)]:
            return list(map(self._leg, legs))
        member = member_named(self.structure, text)
        if member is not None and member in self.structure.two_force:
            return [self._member(member)]
        if (sought := self._inside.named(mention)) is not None:
            return list(map(_of_inside, sought))
        head, _, on = (piece.strip() for piece in text.partition("@"))
        places = self.structure.problem.points.keys() | (() if on else self._supports)
        point, part = (head, "") if head in places else head.rpartition(".")[::2]
        if point not in places:
            return self._named_otherwise(mention, member)
        if part.lower() in SURFACE_PARTS:
            return [self._of_surface(mention, point, part.lower(), on)]
        return self._at_point(mention, point, part, on)

    def _named_otherwise(self, mention: Mention, member: str | None) -> list[Question]:
        text = mention.text.strip()
        if member is not None:
            return self._on_member(member)
        if text.lower() == "reactions" and self._supports:
            return self._reactions()
        if (spelled := self._as_printed(text)) is not None:
            return self.named(replace(mention, text=spelled))
        problem = self.structure.problem
        added = {each.symbol.name for each in problem.unknowns if each.is_added}
        names = [letter.symbol.name for letter in problem.letters if letter.bounds]
        names += (question.name for question in self.everything() if question.name not in added)
        fix = suggestion(text, names)
        if problem.dimensions == 2 and re.search("(?i)axial|shear|moment|bending|diagram|internal|^V_", text):
            point = text[2:] if text[2:] in problem.points else next(iter(problem.points))
            fix = (
                f"inside a member, ask for 'diagrams', or at a point for '{point}.shear' or '{point}.moment'"
            )
        raise refuse(f"there is no answer named '{text}'", mention.where, fix)

    def _of_surface(self, mention: Mention, point: str, part: str, on: str) -> Question:
        """Where a support and a connection are at one point, `on` a member picks the connection."""
        here = [c for c in contacts_of(self.structure) if c.restraint.label == point and not c.is_axle]
        if not here:
            raise refuse(
                f"there is no contact or rough surface at {point}", mention.where, f"ask for {point}"
            )
        return self.surface_part(here[-1] if on else here[0], part, on)

    def surface_part(self, contact: Contact, part: str, on: str = "") -> Question:
        """A size: the state says which way the force acts."""
        state, point = self.structure.problem.state, contact.restraint.label
        force = contact.normals[0] if part == "normal" else contact.friction
        way = -1 if force and state and force.name in state.reversed else 1
        multiples = {force: S(way * force.sense)} if force else {}
        name = f"{point}.{part}" + (f"@{on}" if on else "")
        return Question(name, contact.force.role, point, part, on, multiples=multiples)

    def _as_printed(self, text: str) -> str | None:
        """The answer name for a symbol of the page, such as F_AB, C_y or Cy."""
        member = member_named(self.structure, text[2:]) if text.startswith(("F_", "T_")) else None
        point, axis = text[:-1].removesuffix("_"), text[-1:]
        return member or (
            f"{point}.{axis}"
            if point in self.structure.problem.points and axis in tuple(self._axes)
            else None
        )

    def _at_point(self, mention: Mention, point: str, part: str, on: str) -> list[Question]:
        structure = self.structure
        here = [member.name for member in structure.problem.members if point in member.points]
        spelled = self._spelled(mention, part) if part else None
        if on:
            member = member_named(structure, on)
            if member not in here:
                raise refuse(f"no member '{on}' passes through {point}", mention.where, suggestion(on, here))
            members = [member]
        elif point in self._supports:
            members = [""]
        elif several := self._supports_at(point):
            return [question for name in several for question in self._at_point(mention, name, part, "")]
        else:
            members = [name for name in here if name not in structure.two_force] or here
            if not members or (spelled and not self._is_hinge_force(spelled, members)):
                return [self._without_support(mention, point, spelled, here, members)]
        if spelled is None:
            return [question for member in members for question in self._at(point, member)]
        return [self.component(point, spelled, member) for member in members]

    def _without_support(
        self, mention: Mention, point: str, part: str | None, here: list[str], members: list[str]
    ) -> Question:
        if part == "mag" and len(here) == 2:
            # The force between two members has the same size on both.
            return replace(self.component(point, "mag", members[0]), name=f"{point}.mag")
        fix = f"say which member it acts on, such as {mention.text}@{members[0]}" if members else ""
        if part == "M" and members:
            which = f"@{members[0]}" if len(here) > 1 else ""
            fix = f"for the bending moment there, ask for {point}.moment{which}"
        raise refuse(f"there is no support at {point}", mention.where, fix)

    def _is_hinge_force(self, part: str, members: list[str]) -> bool:
        return len(members) > 1 and members[0] not in self.structure.two_force and part in tuple(self._axes)

    def _supports_at(self, point: str) -> list[str]:
        return [name for name, support in self._supports.items() if support.point == point]

    def _spelled(self, mention: Mention, part: str) -> str:
        parts = self._parts_of_a_force
        for each in parts:
            if each.lower() == part.lower():
                return each
        raise refuse(
            f"'{mention.text}' names no part of a force", mention.where, suggestion(part, [*parts, *Effect])
        )

    @property
    def _axes(self) -> str:
        return vectors.AXES[: self.structure.dimensions]

    @property
    def _couples(self) -> tuple[str, ...]:
        return ("M",) if self.structure.dimensions == 2 else ("Mx", "My", "Mz")

    @property
    def _parts_of_a_force(self) -> list[str]:
        parts = [*self._axes, *self._couples, "mag"]
        return [*parts, "angle"] if self.structure.dimensions == 2 else parts

    def _at(self, point: str, on: str) -> list[Question]:
        has_couple = any(force.is_couple for force, _ in self.acting(point, on))
        parts = (*self._axes, *self._couples) if has_couple else self._axes
        return [self.component(point, part, on) for part in parts]

    def component(self, point: str, part: str, on: str = "") -> Question:
        """A part of the reaction at `point`, or of what the pin there exerts on the member `on`."""
        if (point, part, on) not in self._components:
            self._components[point, part, on] = self._component(point, part, on)
        return self._components[point, part, on]

    def _component(self, point: str, part: str, on: str) -> Question:
        name = f"{point}.{part}" + (f"@{on}" if on else "")
        kind: Role = Role.PIN if on else Role.REACTION
        if part in ("mag", "angle"):
            components = tuple(self.component(point, axis, on) for axis in self._axes)
            return Question(
                name, kind, point, part, on, "force" if part == "mag" else "angle", components=components
            )
        is_couple = part.startswith("M")
        index = vectors.AXES.index(part[-1]) if part != "M" else 2
        count = self.structure.members[on].count if on else self._supports[point].count
        shares = [
            (force, _share(self.structure.geometry.slope(force.direction).component(index), side, count))
            for force, side in self.acting(point, on)
            if force.is_couple == is_couple
        ]
        return Question(name, kind, point, part, on, "couple" if is_couple else "force", *_added(shares))

    def acting(self, point: str, on: str) -> Iterator[tuple[Force, int]]:
        structure = self.structure
        if not on:
            yield from ((force, 1) for force in self._owned[Role.REACTION, point])
        elif on not in structure.two_force:
            for force, side in structure.forces_on[Part(PartKind.MEMBER, on)]:
                end = force.on if side > 0 else force.by
                is_gripped = end is not None and end.on_pulley and end.point in structure.problem.grips
                here = force.source.point if isinstance(force.source, Restraint) else end and end.point
                if here == point and force.on_member != on and not is_gripped:
                    yield force, side
        elif point in structure.two_force[on]:
            side = -1 if point == structure.two_force[on][0] else 1
            yield from ((force, side) for force in self._owned[Role.MEMBER, on])
            yield from ((f, -1) for f in structure.forces if f.on_member == on and f.on.point == point)

    def _member(self, name: str) -> Question:
        forces = self._owned[Role.MEMBER, name]
        count = self.structure.members[name].count
        shares = [(force, _share(S.One, tension_sign(self.structure, force), count)) for force in forces]
        return Question(name, Role.MEMBER, name, "", "", "force", *_added(shares))

    def _leg(self, leg: CableLeg) -> Question:
        tension = leg.tension
        return Question(
            leg.name, Role.CABLE, leg.name, multiples=tension.multiples, constant=tension.constant
        )

    def load(self, name: str) -> Question:
        unknown = self._loads[name]
        drawn, multiples = self.structure.load_as_drawn(unknown), {unknown: S(unknown.sense)}
        return Question(name, Role.LOAD, name, dimension=unknown.dimension, multiples=multiples, drawn=drawn)


def _of_inside(sought: Sought) -> Question:
    owner = sought.cut.point or "" if sought.cut else sought.member
    multiples, constant = sought.linear()
    kind, dimension = Role.INSIDE, sought.dimension
    return Question(
        sought.name, kind, owner, sought.effect, sought.member, dimension, multiples, constant, inside=sought
    )


@lru_cache(maxsize=1024)
def _share(part: Expr, side: int, count: int) -> Expr:
    return side * part / count


def _added(
    shares: list[tuple[Force, Expr]],
) -> tuple[dict[Unknown, Expr], Expr, tuple[tuple[Force, Expr], ...]]:
    multiples: dict[Unknown, Expr] = {}
    constant = S.Zero
    for force, share in shares:
        amount = share if force.size is S.One else share * force.size
        if force.unknown is None:
            constant += amount
        else:
            multiples[force.unknown] = (
                multiples[force.unknown] + amount if force.unknown in multiples else amount
            )
    known = tuple(
        (force, share) for force, share in shares if force.unknown is None and share * force.size != 0
    )
    return {unknown: multiple for unknown, multiple in multiples.items() if multiple != 0}, constant, known


def through_links(structure: Structure, question: Question) -> Question:
    """The reaction at the end of a lone link is that link's force, so it needs no equation of its own."""
    pin = Part(PartKind.PIN, question.owner)
    if question.kind != Role.REACTION or pin not in structure.anchors or question.part in SURFACE_PARTS:
        return question
    if question.components:
        return replace(
            question, components=tuple(through_links(structure, each) for each in question.components)
        )
    if not question.multiples:
        return question
    link, count = structure.anchors[pin], structure.force_of[question.unknowns[0]].size
    along = structure.geometry.slope(link.direction).component(vectors.AXES.index(question.part))
    multiples, constant, known = _added([(link, (-along if link.on.part == pin else along) / count)])
    return replace(question, multiples=multiples, constant=constant, known=known)


def in_senses_of(structure: Structure, question: Question) -> Question:
    """The same question of the same structure, with some unknowns drawn the other way."""
    if all(structure.unknowns[unknown.index] is unknown for unknown in question.unknowns):
        return question
    pairs = ((structure.unknowns[old.index], old.sense * each) for old, each in question.multiples.items())
    components = tuple(in_senses_of(structure, each) for each in question.components)
    return replace(question, multiples={new: new.sense * each for new, each in pairs}, components=components)
