"""What a problem asks of the inside of its members, and which of that a student's lines have given."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from tutor.base.errors import refuse
from tutor.mechanics.inside.inside_names import Sought
from tutor.mechanics.inside.loaded_member import LoadedMember, Stretch
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.mechanics.value import Value
from tutor.practice.cuts_by_hand.cut_notes import ChosenPiece, CutLine, CutNotes
from tutor.practice.cuts_by_hand.piece_names import is_reserved
from tutor.practice.judge.truth.subject import Subject, remembered
from tutor.practice.judge.verdicts import Ruling
from tutor.problem.model import Mention
from tutor.solving.inside.inside_record import Profile
from tutor.solving.solver import solve

_AS_PRINTED = re.compile(r"([NVM])_?(max|min|[^\W_]\w*'*)([-+]?)(?:,(\S+))?")
_BY_NAME = re.compile(r"\S+\.(?:axial|shear|moment)(?:\.\w+)*(?:@\S+)?", re.IGNORECASE)
_IN_WORDS = re.compile(
    r"\b(?:the )?(max|maximum|greatest|min|minimum)\.? (bending moment|moment|shear force|shear|M|V)\b"
    r"|\b(M|V) (max|min)\b",
    re.IGNORECASE,
)
_EFFECTS = {effect.letter: effect for effect in Effect}


class InsideGoal(NamedTuple):
    """`lines` are the student's that settle it. It is a value that is `sought`, or else a function."""

    name: str
    member: str
    effect: Effect
    stretch: Stretch | None
    sought: Sought | None
    lines: tuple[CutLine, ...]

    @property
    def ruling(self) -> Ruling | None:
        return max((each.ruling for each in self.lines), key=list(Ruling).index, default=None)


def function_name(member: LoadedMember, stretch: Stretch, effect: Effect) -> str:
    on = f" on {member.name}" * (len(member.structure.members) > 1)
    return f"{effect.letter} from {stretch.start.name} to {stretch.end.name}{on}"


def extreme_in_short(text: str) -> str:
    """With Mmax for `maximum bending moment` or `M max`, and the like."""

    def short(found: re.Match[str]) -> str:
        end, effect = (found[1] or found[4]).lower(), (found[2] or found[3]).upper()
        return ("M" if effect[0] in "MB" else "V") + ("min" if end.startswith("min") else "max")

    return _IN_WORDS.sub(short, text)


def sought_named(subject: Subject, text: str) -> Sought | None:
    """By its answer name, or as the page prints it: V_J, V_B+, M_max."""
    text = extreme_in_short(text)
    if (printed := _AS_PRINTED.fullmatch(text)) and not is_reserved(subject, text) and subject.outline.inside:
        letter, where, side, on = printed.groups()
        worked = [each.member.name for each in subject.outline.inside.profiles]
        if where in ("max", "min") and (on or len(worked) == 1):
            text = f"{on or worked[0]}.{_EFFECTS[letter]}.{where}"
        elif where in subject.problem.points:
            hand = {"": "", "-": ".before", "+": ".after"}[side]
            text = f"{where}.{_EFFECTS[letter]}{hand}" + (f"@{on}" if on else "")
    if not _BY_NAME.fullmatch(text):
        return None
    first, *others = subject.setting.questions.named(Mention(text))
    if others:
        raise refuse(f"{text} jumps there", fix=f"give {first.name} or {others[0].name}")
    return first.inside


@remembered
def true_value(subject: Subject, name: str) -> Value | None:
    if name in subject.solution.answers:
        return subject.solution.answers[name].value
    return solve(replace(subject.problem, expect=(), plan=()), find=[name]).answers[name].value


def answers_at(subject: Subject, chosen: ChosenPiece, effect: Effect) -> list[str]:
    """The names of a value at a cut: on its own side of the point, and on both unless it jumps there."""
    member, cut = chosen.member, chosen.piece.cut
    is_even = len(subject.setting.questions.named(Mention(f"{cut.point}.{effect}@{member.name}"))) == 1
    own = f".{Hand.AFTER if cut.point == cut.stretch.start.name else Hand.BEFORE}"
    sides = ("", ".before", ".after") if is_even else (own,)
    return [f"{cut.point}.{effect}{side}{on}" for side in sides for on in ("", f"@{member.name}")]


def inside_goals(subject: Subject, notes: CutNotes) -> Iterator[InsideGoal]:
    if subject.outline.inside is None:
        return
    last = {name: line for line in notes.lines for name in line.names}
    answers = subject.solution.answers.values()
    asked = [(each.question.inside, each.value) for each in answers if each.question.inside and each.value]
    drawn = {sought.member for sought, _ in asked if sought.with_diagrams}
    for profile in subject.outline.inside.profiles:
        if profile.member.name in drawn:
            yield from _curves(profile, last)
    for sought, value in asked:
        is_peak = sought.bound and sought.effect == Effect.MOMENT and value.number * sought.bound.sign > 0
        if not sought.with_diagrams or (is_peak and not sought.is_place):
            stretch = sought.cut.stretch if sought.cut else None
            yield InsideGoal(
                sought.name, sought.member, sought.effect, stretch, sought, _all_of(last, [sought.name])
            )


def _curves(profile: Profile, last: Mapping[str, CutLine]) -> Iterator[InsideGoal]:
    """Each is given by its function; or, as by areas, by its values at both ends of the stretch."""
    member, effects = profile.member, [each for each in profile.curves if each not in profile.idle]
    for stretch, effect in product(member.stretches, effects):
        if (along := profile.curves[effect][stretch.index]) is None:
            continue
        name = function_name(member, stretch, effect)
        ends = ((along.start, stretch.start, Hand.AFTER), (along.end, stretch.end, Hand.BEFORE))
        values = [
            f"{end.name}.{effect}.{hand}@{member.name}" for at, end, hand in ends if not at.value.is_zero
        ]
        if along.curve.degree == 0:
            values = [each for each in values if each in last]
        yield InsideGoal(
            name, member.name, effect, stretch, None, _all_of(last, [name]) or _all_of(last, values)
        )


def _all_of(last: Mapping[str, CutLine], names: list[str]) -> tuple[CutLine, ...]:
    return tuple(last[name] for name in names) if all(name in last for name in names) else ()
