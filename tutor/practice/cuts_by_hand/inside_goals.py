"""What a problem asks of the inside of its members, and which of that a student's lines have given."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from tutor.base.errors import refuse
from tutor.mechanics.inside.inside_names import Sought
from tutor.mechanics.inside.loaded_member import LoadedMember, Stretch
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.mechanics.value import Value
from tutor.practice.cuts_by_hand.cut_notes import ChosenPiece, CutLine, CutNotes
from tutor.practice.judge.truth.subject import Subject, remembered
from tutor.practice.judge.verdicts import Ruling
from tutor.problem.model import Mention
from tutor.solving.solver import solve

_AS_PRINTED = re.compile(r"([NVM])_?(max|min|[^\W_]\w*'*)([-+]?)(?:,(\S+))?")
_BY_NAME = re.compile(r"\S+\.(?:axial|shear|moment)(?:\.\w+)*(?:@\S+)?", re.IGNORECASE)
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


def sought_named(subject: Subject, text: str) -> Sought | None:
    """By its answer name, or as the page prints it: V_J, V_B+, M_max."""
    if (printed := _AS_PRINTED.fullmatch(text)) and not subject.names.find(text) and subject.solution.inside:
        letter, where, side, on = printed.groups()
        worked = [each.member.name for each in subject.solution.inside.profiles]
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
    """A curve is given by its function; or, as by areas, by its values at both ends of the stretch."""
    last = {name: line for line in notes.lines for name in line.names}

    def lines(*names: str) -> tuple[CutLine, ...]:
        return tuple(last[name] for name in names) if all(name in last for name in names) else ()

    asked = [
        (a.question.inside, a.value)
        for a in subject.solution.answers.values()
        if a.question.inside and a.value
    ]
    drawn = {sought.member for sought, _ in asked if sought.with_diagrams}
    for profile in subject.solution.inside.profiles if subject.solution.inside else ():
        member, effects = profile.member, [e for e in profile.curves if e not in profile.idle]
        for stretch, effect in product(member.stretches, effects if member.name in drawn else ()):
            if (curve := profile.curves[effect][stretch.index]) is not None:
                name = function_name(member, stretch, effect)
                ends = zip(
                    (curve.start, curve.end),
                    (stretch.start, stretch.end),
                    (Hand.AFTER, Hand.BEFORE),
                    strict=True,
                )
                values = [
                    f"{s.name}.{effect}.{hand}@{member.name}" for at, s, hand in ends if not at.value.is_zero
                ]
                by_ends = lines(*values) or (
                    lines(*filter(last.__contains__, values)) if curve.curve.degree == 0 else ()
                )
                yield InsideGoal(name, member.name, effect, stretch, None, lines(name) or by_ends)
    for sought, value in asked:
        is_peak = sought.bound and sought.effect == Effect.MOMENT and value.number * sought.bound.sign > 0
        if not sought.with_diagrams or (is_peak and not sought.is_place):
            within = sought.cut.stretch if sought.cut else None
            yield InsideGoal(sought.name, sought.member, sought.effect, within, sought, lines(sought.name))
