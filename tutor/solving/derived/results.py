"""On which body each force that is found is stated, and so which way its arrow goes."""

from __future__ import annotations

from collections.abc import Mapping

from tutor.base.frozen import frozen
from tutor.mechanics.freebody import Action, action_of
from tutor.mechanics.structure import Part, Role, Structure, Unknown
from tutor.solving.record.outcome import Answer
from tutor.solving.record.steps import Step


@frozen(eq=False)
class ActingOn:
    action: Action
    part: Part | None = None  # named for a force between two parts


@frozen(eq=False)
class Result:
    here: ActingOn | None  # on the free body that is drawn
    is_asked: bool
    as_asked: ActingOn | None = None  # where it was asked for on the other part only


def asked_on(answers: Mapping[str, Answer]) -> dict[Unknown, set[str]]:
    """The unknowns that are answers themselves, with the members that each is asked for on."""
    asked: dict[Unknown, set[str]] = {}
    for question in (answer.question for answer in answers.values()):
        for unknown in question.multiples:
            if question.owner == unknown.owner:
                asked.setdefault(unknown, set()).add(question.on)
    return asked


def result_of(
    structure: Structure,
    step: Step,
    unknown: Unknown,
    asked: Mapping[Unknown, set[str]],
    drawn_as_they_act: bool,
) -> Result:
    action = next((each for each in step.body.actions if each.force.unknown is unknown), None)
    is_drawn = action is not None
    if action is None and unknown in structure.force_of and unknown.role != Role.CABLE:
        # A pin force is given on the member where its arrow points along the axis.
        side = unknown.sense if unknown.role == Role.PIN and not drawn_as_they_act else 1
        action = action_of(structure, structure.force_of[unknown], side)
    if action is None or action.force.by is None:
        return Result(ActingOn(action) if action else None, unknown in asked)
    part, other = (end.part for end in (action.force.on, action.force.by)[:: action.side])
    if unknown.role != Role.PIN or not asked.get(unknown) == {other.name} != {part.name}:
        return Result(ActingOn(action, part), unknown in asked)
    there = ActingOn(action_of(structure, action.force, -action.side), other)
    return Result(ActingOn(action, part), True, there) if is_drawn else Result(there, True)
