"""What is about to happen at each limit, in words."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tutor.mechanics.friction.bounds import ForceBound
from tutor.mechanics.friction.contacts import BeltWrap, CableLeg, Contact
from tutor.mechanics.rules import AtLimit, Slipping, Tipping
from tutor.mechanics.structure import End, PartKind, Structure
from tutor.problem.model import Problem
from tutor.problem.restraint_types import RestraintType
from tutor.problem.roughness import BoundKind
from tutor.render.document import Phrase
from tutor.render.words.phrases import as_a_noun, names, phrase, the


def pulley_noun(problem: Problem, point: str) -> str:
    if problem.grips[point].friction is None:
        return "pulley"
    is_fixed = any(each.point == point and each.type == RestraintType.FIXED for each in problem.supports)
    return "peg" if is_fixed else "drum"


def body_called(problem: Problem, member: str) -> str:
    if member in problem.grips:
        return f"{pulley_noun(problem, member)} {member}"
    is_word = member.isalpha() and member.islower() and len(member) > 2
    return as_a_noun(member) if is_word else f"member {member}"


def _body(problem: Problem, end: End) -> str:
    part = end.part
    return (
        body_called(problem, part.of or part.name)
        if part.kind == PartKind.MEMBER or part.of
        else f"pin {part.name}"
    )


def place_of(bound: ForceBound) -> str:
    place = bound.place
    if isinstance(place, Contact):
        return place.restraint.label
    if isinstance(place, BeltWrap):
        return place.pulley
    return place.name if isinstance(place, CableLeg) else place.owner


def _heading(structure: Structure, bound: ForceBound) -> tuple[int, ...]:
    """The way that a body moves, which is against the friction on it."""
    ((unknown, multiple),) = bound.lesser.multiples.items()
    against = -1 if multiple.is_positive else 1
    return tuple(
        against * each
        for each in structure.geometry.heading(
            structure.force_of[structure.unknowns[unknown.index]].direction.vector
        )
    )


def _way(structure: Structure, bound: ForceBound, contact: Contact) -> str:
    across, up = _heading(structure, bound)
    sideways, upright = f"to the {'right' if across > 0 else 'left'}", "up" if up > 0 else "down"
    if not (across and up):
        return upright if up else sideways
    if contact.force.by is None:
        return f"{upright} the {'slope' if contact.restraint.pushes_only else 'guide'}"
    return f"{upright} and {sideways}"


def motion(structure: Structure, bound: ForceBound) -> tuple[str, str, str]:
    """Who moves, the bare verb, and the rest: the crate, tip, about B."""
    problem, place, point = structure.problem, bound.place, place_of(bound)
    if isinstance(place, BeltWrap):
        turning = "counter-clockwise" if place.is_counter_clockwise == (bound.key.way > 0) else "clockwise"
        return (
            _cable(place.before.cable.name),
            "slip",
            f"{turning} round {pulley_noun(problem, point)} {point}",
        )
    if not isinstance(place, Contact):
        return _cable(point.partition(".")[0]), "go", "slack"
    body, by = _body(problem, place.force.on), place.force.by
    if bound.kind == BoundKind.EDGE:
        return body, "tip", f"about {place.restraint.to if bound.key.way > 0 else place.restraint.point}"
    if bound.kind == BoundKind.ONE_WAY:
        return body, "lose", f"contact at {point}"
    other = "" if by is None else f", relative to {_body(problem, by)}"
    if bound.kind == BoundKind.AXLE:
        turning = "counter-clockwise" if _heading(structure, bound)[2] > 0 else "clockwise"
        return body, "turn", f"{turning} on its axle at {point}{other}"
    return body, "slip", f"{_way(structure, bound, place)} at {point}{other}"


def _cable(name: str) -> str:
    return the(name, "cable") if the(name) != name else f"cable {name}"


def about_to(structure: Structure, bounds: Iterable[ForceBound]) -> str:
    return _clauses(structure, bounds, "is about to ", False)


def happens(structure: Structure, bounds: Iterable[ForceBound]) -> str:
    return _clauses(structure, bounds, "", True)


def _clauses(structure: Structure, bounds: Iterable[ForceBound], before: str, is_finite: bool) -> str:
    """Each body is named once, and so is a verb that it repeats."""
    doings: dict[str, dict[str, dict[str, None]]] = {}
    for who, verb, rest in (motion(structure, each) for each in bounds):
        verb = verb + ("es" if verb == "go" else "s") if is_finite else verb
        doings.setdefault(who, {}).setdefault(verb, {})[rest] = None
    clauses = [
        f"{who} {before}{names(f'{verb} {names(rests)}' for verb, rests in verbs.items())}"
        for who, verbs in doings.items()
    ]
    return ", and ".join(clauses) if len(clauses) < 3 else "; ".join(clauses)


def places(bounds: Sequence[ForceBound]) -> str:
    return names(dict.fromkeys(map(place_of, bounds)))


def why_at_limit(rule: AtLimit) -> Phrase:
    if isinstance(rule, Slipping):
        return phrase(
            "Motion is impending here, so friction has reached its limit. Only then is it an equation."
        )
    if isinstance(rule, Tipping):
        return phrase("A body that is about to tip bears on one edge alone, so the normal force acts there.")
    return phrase("What is about to let go carries nothing.")
