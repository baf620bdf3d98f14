"""On which body each force that is found is stated, and so which way its arrow goes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.mechanics.freebody import Action, action_of
from tutor.mechanics.structure import Part, Role, Structure, Unknown
from tutor.solving.record.outcome import Answer
from tutor.solving.record.steps import Step


@dataclass(frozen=True, eq=False)
class Result:
    action: Action | None  # the force, as it acts on the body that it is stated for
    on: Part | None  # that body, for a force between two parts
    is_asked: bool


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
    if action is None and unknown.role in (Role.MEMBER, Role.PIN) and unknown in structure.force_of:
        # A pin force is given on the member where its arrow points along the axis.
        side = unknown.sense if unknown.role == Role.PIN and not drawn_as_they_act else 1
        action = action_of(structure, structure.force_of[unknown], side)
    if action is None or action.force.by is None:
        return Result(action, None, unknown in asked)
    part, other = (end.part for end in (action.force.on, action.force.by)[:: action.side])
    if unknown.role == Role.PIN and asked.get(unknown) == {other.name} != {part.name}:
        action, part = action_of(structure, action.force, -action.side), other
    return Result(action, part, unknown in asked)
