"""A problem's statement, written from its file. It says only what the file gives, and so no answer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TypeVar

from tutor.base.numeric import precise
from tutor.base.units import Dimension
from tutor.mechanics.structure import Structure
from tutor.notation.along_members import intensity_math
from tutor.notation.formulas import letter
from tutor.notation.nodes import Math, Name, Words, equal, row
from tutor.notation.quantities import Notation, unit_text
from tutor.problem.model import (
    Cable,
    CoupleLoad,
    Direction,
    DistributedLoad,
    FloorLoad,
    Mass,
    Member,
    MemberKind,
    MemberShape,
    Per,
    PointLoad,
    Problem,
    Restraint,
)
from tutor.problem.restraint_types import RestraintType
from tutor.render.document import Paragraph, Phrase
from tutor.render.friction.friction_statement import about_friction, cable_text
from tutor.render.friction.motion_phrases import body_called
from tutor.render.words.directions import Ways
from tutor.render.words.phrases import Piece, agreeing, as_a_noun, in_words, listing, phrase, sentences

_Key = TypeVar("_Key")
_MOST_LISTED = 8

_SUPPORTS = {
    RestraintType.PIN: ("a pin", "pins"),
    RestraintType.ROLLER: ("a roller", "rollers"),
    RestraintType.CONTACT: ("a smooth surface", "smooth surfaces"),
    RestraintType.FIXED: ("a fixed support", "fixed supports"),
    RestraintType.SLIDER: ("a smooth sliding collar", "smooth sliding collars"),
}
_BALL = ("a ball-and-socket joint", "ball-and-socket joints")
_ANY_SUPPORT = ("a support", "supports")  # followed by what it resists
_CONNECTIONS = {
    RestraintType.SLOT: "are joined by a pin in a smooth slot",
    RestraintType.TEETH: "mesh",
    RestraintType.CONTACT: "are in smooth contact",
    RestraintType.SLIDER: "are joined by a smooth collar, which slides but cannot turn,",
    RestraintType.UNIVERSAL: "are joined by a universal joint",
}
_KINDS = {
    MemberKind.CABLE: ("is a cable", "are cables"),
    MemberKind.COUNTER: (
        "is a counter, which can carry only tension",
        "are counters, which can carry only tension",
    ),
    MemberKind.CYLINDER: ("is a hydraulic cylinder", "are hydraulic cylinders"),
}


@precise
def describe(structure: Structure, notation: Notation) -> list[Paragraph]:
    """What the structure is and how it is held; then how it is loaded. The figure has the dimensions."""
    writer = _Describer(structure, notation)
    held = [writer.opening(), *writer.members(), *writer.connections(), *writer.cables()]
    held += about_friction(structure.problem, notation)
    # One case's loads are not the problem's.
    is_case = structure.problem.origin.case is not None
    loaded = [phrase("The loads of each case are shown in its figure")] if is_case else [*writer.loads()]
    text = [sentences(phrase(_capitalised(each), ".") for each in part) for part in (held, loaded) if part]
    return [Paragraph(each) for each in text] if len(held) + len(loaded) > 4 else [Paragraph(sentences(text))]


def _capitalised(text: Phrase) -> Phrase:
    first = text[0]
    return (first[0].upper() + first[1:], *text[1:]) if isinstance(first, str) else text


def _grouped(pairs: Iterable[tuple[_Key, str]]) -> Iterable[tuple[_Key, list[str]]]:
    groups: dict[_Key, list[str]] = {}
    for key, name in pairs:
        groups.setdefault(key, []).append(name)
    return groups.items()


def _series(items: list[Phrase]) -> Phrase:
    """A list whose items may be lists."""
    if len(items) > 1 and any(
        isinstance(p, str) and (" and " in p or "," in p) for each in items for p in each
    ):
        return phrase(*(part for each in items[:-1] for part in (each, ", ")), "and ", items[-1])
    return listing(items)


def _one(noun: str) -> str:
    return f"an {noun}" if noun.startswith("up") else f"a {noun}"


def _all_of(names: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def _each_of(names: list[str]) -> str:
    return f"each of {_all_of(names)}" if len(names) > 1 else names[0]


class _Describer:
    def __init__(self, structure: Structure, notation: Notation) -> None:
        self.structure, self.notation = structure, notation
        self.problem: Problem = structure.problem
        self.ways = Ways(notation)

    def called(self, name: str, noun: str = "member ") -> str:
        """`member ABC`, but `the lever`."""
        return (
            as_a_noun(name, noun.strip() or "member")
            if name.replace("_", "").isalpha() and name.islower() and len(name) > 2
            else noun + name
        )

    def opening(self) -> Phrase:
        problem, noun = self.problem, self.structure.noun
        if noun == "truss":
            subject = "the space truss shown" if problem.dimensions == 3 else "the pin-jointed truss shown"
        elif len(problem.members) == 1:
            subject = body_called(problem, problem.members[0].name)
        elif not problem.members:
            subject = "the system of pulleys shown" if problem.pulleys else "the system shown"
        else:
            subject = f"the {noun} shown"
        verbs = []
        if noun != "truss" and 1 < len(problem.members) <= _MOST_LISTED:
            names = [self.called(member.name, "") for member in problem.members]
            is_lettered = not any(name.startswith("the ") for name in names)
            verbs.append(phrase(("is made of members " if is_lettered else "is made of ") + _all_of(names)))
        if supports := list(self._supports()):
            is_echo = any("support" in part for each in supports for part in each if isinstance(part, str))
            verbs.append(phrase(f"is {'held' if is_echo else 'supported'} by ", _series(supports)))
        if beyond := [each.point for each in problem.supports if each.type == RestraintType.CONTINUES]:
            verbs.append(phrase(f"continues beyond {_all_of(beyond)}"))
        return phrase(subject, " ", _series(verbs) or "is in equilibrium under its loads alone")

    def _supports(self) -> Iterator[Phrase]:
        supports = (each for each in self.problem.supports if each.type != RestraintType.CONTINUES)
        for (nouns, detail, count), points in _grouped(
            (self._support(each), f"{each.point} ({each.name})" if each.name else each.point)
            for each in supports
        ):
            noun = agreeing(len(points), *nouns) if count == 1 else f"{in_words(count)} {nouns[1]}"
            places = _each_of(points) if count > 1 else _all_of(points)
            if nouns == _ANY_SUPPORT:
                detail = phrase(f" that {agreeing(len(points) * count, 'resists', 'resist')} only ", detail)
            yield phrase(f"{noun} at {places}", detail)

    def _support(self, support: Restraint) -> tuple[tuple[str, str], Phrase, int]:
        """What one and several are called, what more there is to say of it, and how many stand there."""
        nouns = _SUPPORTS.get(support.type, _ANY_SUPPORT)
        detail: Phrase = ()
        if support.is_surface:
            noun = ("rough " if support.friction else "smooth ") + (
                "surface" if support.pushes_only else "guide"
            )
            nouns, detail = (f"a {noun}", f"{noun}s"), phrase(f" and {support.to}" if support.to else "")
        elif nouns == _ANY_SUPPORT:
            detail = self._carried(support)
        elif support.type == RestraintType.PIN and self.problem.dimensions == 3:
            nouns = _BALL
        elif support.type == RestraintType.ROLLER:
            detail = self.ways.surface(support.forces[0]) or ()
        return nouns, detail, support.count

    def _carried(self, restraint: Restraint) -> Phrase:
        kinds = (("force", " along ", restraint.forces), ("couple", " about ", restraint.couples))
        parts = []
        for noun, preposition, directions in kinds:
            if noun == "couple" and directions and self.problem.dimensions == 2:
                parts.append(phrase("a couple"))
            elif directions:
                axes = listing([self.ways.axis(each) for each in directions])
                parts.append(phrase(agreeing(len(directions), f"a {noun}", f"{noun}s"), preposition, axes))
        return _series(parts)

    def members(self) -> Iterator[Phrase]:
        members = self.problem.members
        for kind, names in _grouped(
            (each.kind, self.called(each.name, "")) for each in members if each.kind in _KINDS
        ):
            if names != [f"the {kind}"]:
                yield phrase(f"{_all_of(names)} {agreeing(len(names), *_KINDS[kind])}")
        for shape, names in _grouped(
            (each.shape, self.called(each.name, "")) for each in members if each.shape != MemberShape.STRAIGHT
        ):
            curve = "circular" if shape == MemberShape.ARC else "parabolic"
            yield phrase(f"{_all_of(names)} {agreeing(len(names), f'is a {curve} arc', f'are {curve} arcs')}")
        for member in members:
            yield from self._particulars(member)
        weights = (
            (self._weight(each), self.called(each.name, "")) for each in members if each.weight is not None
        )
        for weight, names in _grouped(weights):
            is_all = len(names) == len(members) > 1
            subject = "each member" if is_all else _each_of(names)
            yield phrase(subject, weight)

    def _particulars(self, member: Member) -> Iterator[Phrase]:
        datum, name = self.notation.datum, self.called(member.name)
        if member.stiffness is not None and member.free_length is not None:
            yield phrase(
                self.called(member.name, "spring "),
                " has a stiffness of ",
                datum(member.stiffness, "stiffness"),
                " and an unstretched length of ",
                datum(member.free_length, "length"),
            )
        elif member.force is not None:
            (sign,) = self.notation.geometry.heading((member.force,))
            sense = {1: " in tension", -1: " in compression", 0: ""}[sign]
            yield phrase(f"the force in {name} is known to be ", datum(member.force * sign, "force"), sense)
        if member.count > 1:
            yield phrase(
                f"{name} is one of {in_words(member.count)} side by side, which share the load equally"
            )

    def _weight(self, member: Member) -> Phrase:
        place = f", with its centre of gravity at {member.cg}" if member.cg else ""
        if member.mass is not None:
            return phrase(" has a mass of ", self._mass(member.mass), place)
        dimension: Dimension = "intensity" if member.weight_per_length else "force"
        return phrase(" weighs ", self.notation.datum(member.weight, dimension), place)

    def _mass(self, mass: Mass) -> Math:
        amount = self.notation.datum(mass.amount, "number")
        return amount if mass.amount.free_symbols else row(amount, Words(unit_text(mass.unit)))

    def connections(self) -> Iterator[Phrase]:
        others = []
        for each in self.problem.connections:
            there = [m.name for m in self.problem.members if each.point in m.points]
            if each.type not in _CONNECTIONS and not (each.friction or each.to):
                others.append((self._carried(each), each.point))
                continue
            first = each.on or there[0]
            rest = [self.called(name, "") for name in there if name != first]
            second = rest[0] if len(rest) == 1 else f"the pin of {_all_of(rest)}" if rest else "the pulley"
            how = _CONNECTIONS.get(each.type, "are in smooth contact" if each.to else "are pinned together")
            how = how.replace("smooth", "rough") if each.friction else how
            yield phrase(f"{self.called(first, '')} and {second} {how} at {each.point}")
        for carried, points in _grouped(others):
            subject = agreeing(
                len(points), "the connection at {} carries", "the connections at {} each carry"
            )
            yield phrase(subject.format(_all_of(points)), " only ", carried)

    def cables(self) -> Iterator[Phrase]:
        for radius, points in _grouped(
            (radius, point)
            for point, radius in self.problem.pulleys.items()
            if point not in self.problem.grips
        ):
            subject = agreeing(len(points), "the pulley at {} is", "the pulleys at {} are").format(
                _all_of(points)
            )
            yield phrase(f"{subject} frictionless, with a radius of ", self.notation.datum(radius, "length"))
        yield from map(self._cable, self.problem.cables)

    def _cable(self, cable: Cable) -> Phrase:
        if cable.ends or isinstance(cable.start, Direction):
            return cable_text(self.problem, cable, self.notation)
        pulleys = [wrap.pulley for wrap in cable.wraps]
        text = phrase(f"{self.called(cable.name, 'cable ')} runs from {cable.start}")
        if pulleys:
            text = phrase(
                text, f" round the {agreeing(len(pulleys), 'pulley', 'pulleys')} at {_all_of(pulleys)}"
            )
        if not isinstance(cable.end, Direction):
            text = phrase(text, f" to {cable.end}")
        if cable.mass is not None:
            return phrase(text, ", and holds a mass of ", self._mass(cable.mass))
        if cable.force is not None:
            return phrase(text, ", and is pulled with a force of ", self.notation.datum(cable.force, "force"))
        return phrase(text, ", and is held at its free end") if isinstance(cable.end, Direction) else text

    def loads(self) -> Iterator[Phrase]:
        loads = self.problem.loads
        subject = "it" if len(self.problem.members) < 2 else f"the {self.structure.noun}"
        if subject == "it" and [*self.members(), *self.cables()]:
            subject = self.called(self.problem.members[0].name) if self.problem.members else "the system"
        forces = list(self._point_loads([each for each in loads if isinstance(each, PointLoad)]))
        if len(forces) > _MOST_LISTED:
            yield phrase(f"{subject} carries the loads shown")
        elif forces:
            yield phrase(f"{subject} carries ", _series(forces))
        for load in loads:
            if isinstance(load, CoupleLoad):
                yield self._couple(load)
            elif isinstance(load, DistributedLoad):
                yield self._distributed(load)
            elif isinstance(load, FloorLoad):
                yield phrase(
                    self._force(load, 1),
                    " acts on the floor, ",
                    self.notation.datum(load.distance, "length"),
                    f" from {load.left} towards {load.right}",
                )
        holders = (*loads, *self.problem.members, *self.problem.cables)
        if mass := next(filter(None, (getattr(each, "mass", None) for each in holders)), None):
            gravity = self.notation.datum(mass.gravity, "number")
            if not mass.gravity.free_symbols:
                yield phrase("take ", equal(Name("g"), row(gravity, Words(unit_text(mass.gravity_unit)))))

    def _point_loads(self, loads: list[PointLoad]) -> Iterator[Phrase]:
        alike = {self._force(load, 1): load for load in loads}
        places = ((self._force(load, 1), load.at + self._on(load)) for load in loads)
        for force, points in _grouped(places):
            yield phrase(self._force(alike[force], len(points)), f" at {_all_of(points)}")

    def _on(self, load: PointLoad) -> str:
        is_shared = sum(load.at in member.points for member in self.problem.members) > 1
        return f" on {self.called(load.on)}" if load.on and is_shared else ""

    def _force(self, load: PointLoad | FloorLoad, count: int) -> Phrase:
        if load.mass is not None:
            return phrase(agreeing(count, "a mass of ", "masses of "), self._mass(load.mass))
        size, direction = self.ways.made_positive(load.size, load.direction)
        adjective, after = self.ways.of_force(direction)
        noun = f"{adjective} {'load' if adjective == 'downward' else 'force'}".strip()
        return phrase(self._sized(noun, count, self.notation.datum(size, "force"), size.is_Symbol), after)

    def _sized(self, noun: str, count: int, size: Piece, is_letter: bool) -> Phrase:
        """`a force of 5 kN`, but `a force P`."""
        return phrase(agreeing(count, _one(noun), f"{noun}s"), " " if is_letter else " of ", size)

    def _couple(self, load: CoupleLoad) -> Phrase:
        size, axis = self.ways.made_positive(load.size, load.axis)
        noun, about = "couple", phrase(" about ", self.ways.axis(axis, signed=True))
        if self.problem.dimensions == 2:
            is_clockwise = self.notation.geometry.heading(axis.vector)[2] < 0
            noun, about = f"{'clockwise' if is_clockwise else 'counter-clockwise'} couple", ()
        couple = self._sized(noun, 1, self.notation.datum(size, "couple"), size.is_Symbol)
        return phrase(couple, about, f" acts on {self.called(load.on)}")

    def _distributed(self, load: DistributedLoad) -> Phrase:
        first, last = (self.notation.datum(each, "intensity") for each in load.intensities)
        adjective, after = self.ways.of_force(load.direction)
        noun = f"{adjective} load".strip()
        measure = "" if load.per == Per.LENGTH else f", measured per unit of {load.per} distance"
        if load.formula is not None:
            formula = equal(Name("w"), intensity_math(self.notation, load))
            along = f" acts from {load.start} to {load.end}{measure}, where "
            return phrase(
                _one(noun),
                " ",
                formula,
                after,
                along,
                letter(load.distance),
                f" is the distance from {load.start}",
            )
        if first == last:
            uniform = self._sized(f"uniform {noun}", 1, first, load.intensities[0].is_Symbol)
            return phrase(uniform, after, f" acts from {load.start} to {load.end}{measure}")
        return phrase(
            _one(noun),
            after,
            " varies linearly from ",
            first,
            f" at {load.start} to ",
            last,
            f" at {load.end}{measure}",
        )
