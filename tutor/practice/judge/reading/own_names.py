"""A name that the student has not declared, such as `T`, `M` or `HA`, where only one force can be meant."""

from __future__ import annotations

import re
from collections.abc import Callable

from tutor.mechanics.structure import Role
from tutor.practice.judge.truth.force_names import ForceName
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.work.notebook import Notebook
from tutor.problem.model import MemberKind

_COMPONENT = (
    re.compile(r"[RF]?(?P<axis>[HVXY]|(?<=[RF])[hvxy])(?P<point>\w+)"),
    re.compile(r"[RF]?(?P<point>\w+)(?P<axis>[HVXYhv])"),
    re.compile(r"(?P<point>\w+)(?P<axis>[HVXYhv])"),
)
_AXES = {"h": "x", "x": "x", "v": "y", "y": "y"}


def _is_cable(subject: Subject, name: ForceName) -> bool:
    member = subject.structure.members.get(name.question.owner)
    is_thin = name.question.is_axial and member is not None and member.kind == MemberKind.CABLE
    return is_thin or name.question.kind == Role.CABLE


def _is_axial(subject: Subject, name: ForceName) -> bool:
    return name.question.is_axial


def _is_couple(subject: Subject, name: ForceName) -> bool:
    return name.question.dimension == "couple"


def _is_lone(subject: Subject, name: ForceName) -> bool:
    """The one force of a roller, a slot or a contact."""
    return subject.names.find_exactly(f"N_{name.question.owner}") is name


def _along(axis: str) -> tuple[Callable[[Subject, ForceName], bool], ...]:
    """That component of a pinned or fixed support; failing that, of anything."""

    def of_anything(subject: Subject, name: ForceName) -> bool:
        return name.question.part == axis

    def of_a_support(subject: Subject, name: ForceName) -> bool:
        return (
            of_anything(subject, name) and name.question.kind == Role.REACTION and not _is_lone(subject, name)
        )

    return of_a_support, of_anything


# The kinds of force that a letter is used for, the likelier first.
_USUAL_LETTERS = {
    "T": (_is_cable, _is_axial),
    "F": (_is_axial,),
    "M": (_is_couple,),
    "R": (_is_lone,),
    "N": (_is_lone,),
    **dict.fromkeys(("H", "X", "Rx", "RH", "Rh"), _along("x")),
    **dict.fromkeys(("V", "Y", "Ry", "RV", "Rv"), _along("y")),
}


def could_be(notebook: Notebook, word: str) -> list[ForceName]:
    """Those on the free body come first. A name that has been used keeps its force where it can."""
    subject, spelling = notebook.subject, word.replace("_", "")
    if (component := _component(subject, spelling)) is not None:
        return [component]
    if spelling[:1] == "T" and spelling[1:] in subject.problem.points:
        return [name for name in _on_the_body(notebook, spelling[1:]) if name.question.is_axial]
    if spelling not in _USUAL_LETTERS:
        return []
    here, earlier = _on_the_body(notebook), notebook.guessed.get(word)
    if earlier in here:
        return [earlier]
    anywhere = [name for unknown, name in subject.names.of_unknown.items() if not subject.is_holding(unknown)]
    for names in (here, [earlier] if earlier else [], anywhere):
        for fits in _USUAL_LETTERS[spelling]:
            if found := [name for name in dict.fromkeys(names) if fits(subject, name)]:
                return found
    return []


def _on_the_body(notebook: Notebook, at: str = "") -> list[ForceName]:
    actions = notebook.chosen.body.actions if notebook.chosen else ()
    unknowns = (action.force.unknown for action in actions if at in ("", action.point))
    return list(filter(None, map(notebook.subject.name_of, dict.fromkeys(filter(None, unknowns)))))


def _component(subject: Subject, spelling: str) -> ForceName | None:
    """`HA`, `A_v` or `RAH`. Two points side by side are more likely a member that is not there."""
    points = subject.problem.points
    for found in filter(None, (pattern.fullmatch(spelling) for pattern in _COMPONENT)):
        point = found["point"] if found["point"] in points else found["point"].upper()
        name = subject.names.find_exactly(f"{point}.{_AXES[found['axis'].lower()]}")
        if name is not None and (found["axis"] not in points or name.question.kind == Role.REACTION):
            return name
    return None


def sole_component(subject: Subject, word: str) -> ForceName | None:
    """For `RA`, the component of the reaction at A beside which the others are zero."""
    whole = subject.names.find(word)
    if whole is None or whole.question.part != "mag" or word == whole.question.owner or "." in word:
        return None
    parts = filter(None, (subject.names.find_exactly(each.name) for each in whole.question.components))
    samples = range(len(subject.samples))
    acting = [part for part in parts if any(subject.truth(part.usual.variable, i) != 0 for i in samples)]
    return acting[0] if len(acting) == 1 else None
