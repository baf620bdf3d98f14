"""A student's name for a piece of a member: `left of J`, `right of a cut between B and C`."""

from __future__ import annotations

import re

from tutor.base.errors import refuse, suggestion
from tutor.mechanics.inside.cut_pieces import piece_of, variable_for
from tutor.mechanics.inside.loaded_member import CutPlace, LoadedMember
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.mechanics.naming.member_names import member_named
from tutor.mechanics.structure import Role, Unknown
from tutor.practice.cuts_by_hand.cut_notes import ChosenPiece
from tutor.practice.judge.truth.subject import Subject, remembered

_HANDS = dict.fromkeys(("left", "below", "before"), Hand.BEFORE) | dict.fromkeys(
    ("right", "above", "after"), Hand.AFTER
)
_SIDE, _POINT = f"(?:{'|'.join(_HANDS)})", r"[^\W_]\w*'*"
_AT_A_POINT = re.compile(
    rf"(?P<letter>[VM]) \(?(?:at|(?:just )?(?:to the )?(?P<side>{_SIDE})(?: of)?) (?P<point>{_POINT})\)?"
)
_PIECE = re.compile(
    r"(?:(?:free )?body|fbd)?[ :]*(?:the )?(?:(?:part|piece) )?"
    rf"(?:(?P<side>{_SIDE})(?: of)? )?(?:(?:a|the) )?"
    rf"(?:(?:cut |section )?between (?P<first>{_POINT}) and (?P<second>{_POINT})"
    rf"|(?P<cut>cut (?:at )?)?(?:just (?P<just>{_SIDE})(?: of)? )?"
    rf"(?P<point>{_POINT})(?:\.(?P<hand>before|after))?)"
    rf"(?:,? ?(?:on |@ ?)(?:member )?(?P<on>[^\s,]+))?(?:,? keep (?:the )?(?P<keep>{_SIDE}))?",
    re.IGNORECASE,
)


def piece_named(subject: Subject, text: str) -> ChosenPiece | None:
    """None if the words are not of this kind. A load at the point itself stays off the piece."""
    found, points = _PIECE.fullmatch(text), subject.problem.points
    if found is None or not (found["first"] or found["side"] or "at" in (found["cut"] or "")):
        return None
    names = [found["point"]] if found["point"] else [found["first"], found["second"]]
    names = [name if name in points else name.upper() for name in names]
    if subject.structure.is_truss and not subject.outline.inside:
        return None
    for name in names:
        if name not in points:
            raise refuse(f"there is no point '{name}'", fix=suggestion(name, points))
    member = loaded(subject, _member_through(subject, names, found["on"]))
    hand = _HANDS[(found["side"] or found["keep"] or "left").lower()]
    if not found["point"]:
        return chosen_piece(subject, member.name, _between(member, names), None, hand)
    side = _HANDS[(found["just"] or found["hand"] or hand).lower()]
    return chosen_piece(subject, member.name, member.cut_at(names[0], side).stretch.index, names[0], hand)


def name_at_a_point(subject: Subject, name: str) -> str:
    """`V just left of B` as `B.shear.before`. `M at A` is left, where it may be the reaction."""
    found = _AT_A_POINT.fullmatch(name)
    if found is None or found["point"] not in subject.problem.points:
        return name
    if not found["side"] and is_reserved(subject, f"{found['letter']}_{found['point']}"):
        return name
    hand = {None: "", Hand.BEFORE: ".before", Hand.AFTER: ".after"}[_HANDS.get(found["side"])]
    return f"{found['point']}.{'shear' if found['letter'] == 'V' else 'moment'}{hand}"


def _member_through(subject: Subject, points: list[str], on: str | None) -> str:
    structure = subject.structure
    here = [m.name for m in subject.problem.members if all(point in m.points for point in points)]
    if on is not None:
        here = [name for name in here if name == member_named(structure, on)]
    if not here:
        raise refuse(f"no member{f' {on}' * bool(on)} passes through {' and '.join(points)}")
    rigid = [name for name in here if name not in structure.two_force] or here
    if len(rigid) > 1:
        raise refuse(f"{len(rigid)} members pass through {points[0]}", fix=f"add such as 'on {rigid[0]}'")
    return rigid[0]


def _between(member: LoadedMember, points: list[str]) -> int:
    first, last = sorted(points, key=member.walk.order.__getitem__)
    stretch = member.cut_at(first, Hand.AFTER).stretch
    if first == last:
        raise refuse("a cut lies between two different points")
    if member.cut_at(last, Hand.BEFORE).stretch is not stretch:
        raise refuse(
            f"what acts on the member changes at {stretch.end.name}, so one cut does not serve from"
            f" {first} to {last}",
            fix=f"cut between {first} and {stretch.end.name} first",
        )
    return stretch.index


@remembered
def loaded(subject: Subject, name: str) -> LoadedMember:
    return LoadedMember(subject.structure, name)


@remembered
def chosen_piece(subject: Subject, name: str, index: int, point: str | None, hand: Hand) -> ChosenPiece:
    member, x = loaded(subject, name), variable_for(subject.problem)
    cut = CutPlace(member.stretches[index], member.walk.station(point).distance if point else x, point)
    unknowns = {
        effect: Unknown(
            -2 - number, effect.letter, letter_for(subject, effect), "", Role.INSIDE, name, effect.dimension
        )
        for number, effect in enumerate(Effect)
    }
    return ChosenPiece(member, piece_of(member, cut, hand, unknowns, x))


def is_reserved(subject: Subject, name: str) -> bool:
    """Whether it is a value of the problem, or an unknown such as the reaction M_A."""
    taken = {each.name.replace("_", "") for each in subject.structure.unknowns}
    return name in subject.data or name.replace("_", "") in taken


def letter_for(subject: Subject, effect: Effect) -> str:
    """With a prime, where the problem has a value or a load of that name."""
    return effect.letter + "′" * is_reserved(subject, effect.letter)
