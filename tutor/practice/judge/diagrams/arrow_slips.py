"""The slips of a free-body diagram in words: a nudge with the place, the rule, and the answer."""

from __future__ import annotations

from collections.abc import Collection

from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.structure import Force, Role
from tutor.practice.judge.comparing.shares import about_load
from tutor.practice.judge.slips.slip_words import not_acting_text
from tutor.practice.judge.slips.term_words import capital, known_force_text, pointing
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Slip, SlipKind
from tutor.practice.judge.work.drawn_senses import force_text

BOUNDARY = (
    "Go round the free body's edge. Each member, pin or cable that you cut, and each support that you take"
    " away, leaves a force; then add the loads on it. What is wholly inside stays out."
)
_INTERNAL = (
    "Forces between parts of one free body come in pairs that cancel. Only what you cut through counts."
)
_TWO_FORCE = (
    "A member with forces at just two points, or a cable, has one force, along the line between them."
)
_SPREAD = (
    "The resultant of a distributed load is the area under it, and acts through the centroid of that area."
)
_ANY_SUPPORT = (
    "A support gives a force in each direction in which it stops movement, and a couple if it stops turning."
)
_SUPPORTS = {
    "pin": "A pin stops a point from moving in any direction, but lets the body turn about it.",
    "roller": "A roller stops movement only at right angles to its surface, and lets the body turn.",
    "contact": "A smooth surface pushes only at right angles to itself.",
    "fixed": "A fixed support stops movement in every direction, and turning too.",
    "slider": "A slider moves freely along its guide, but not across it, and it cannot turn.",
    "slot": "A smooth slot pushes only at right angles to itself.",
}


def _about(subject: Subject, action: Action) -> str:
    force = action.force
    return about_load(force) if force.unknown is None else subject.meaning(force).variable.about


def _where(action: Action) -> str:
    return f"at {action.point}" if action.point else f"on {action.force.owner}"


def _rule_at(subject: Subject, point: str | None) -> str:
    restraints = (*subject.problem.supports, *subject.problem.connections)
    kinds = (each.type for each in restraints if each.point == point)
    return _SUPPORTS.get(next(kinds, "pin"), _ANY_SUPPORT)


def _rule_for(subject: Subject, action: Action) -> str:
    role = action.force.role
    if role in (Role.REACTION, Role.PIN):
        return _rule_at(subject, action.point)
    return {Role.MEMBER: _TWO_FORCE, Role.CABLE: "A cable pulls along itself.", Role.RESULTANT: _SPREAD}.get(
        role, ""
    )


def missing(subject: Subject, action: Action, drawn: Collection[Action]) -> Slip:
    force, where = action.force, _where(action)
    nudge, idea = f"One thing that touches {action.point or force.owner} is missing.", BOUNDARY
    if force.role in (Role.REACTION, Role.PIN):
        idea = _rule_for(subject, action)
        if any(each.point == action.point and each.force.role == force.role for each in drawn):
            nudge = f"What you have {where} is not all that acts there."
    elif force.role == Role.WEIGHT:
        nudge = f"One force {where} is missing, and it needs no contact."
        idea = "A member that has a mass or a weight is pulled down at its centre of gravity."
    elif force.role == Role.RESULTANT:
        nudge, idea = f"Something that acts along {force.owner} is missing.", _SPREAD
    kind = SlipKind.MISSING_COUPLE if force.is_couple else SlipKind.MISSING_FORCE
    return Slip(
        kind, _about(subject, action), f"{capital(force_text(subject, action))} is missing.", idea, nudge
    )


def off_its_line(subject: Subject, action: Action, shown: str) -> Slip:
    force, who = action.force, force_text(subject, action)
    if force.unknown is None and force.role not in (Role.MEMBER, Role.CABLE):
        noun = (
            "couple turns"
            if force.is_couple
            else "weight points"
            if force.role == Role.WEIGHT
            else "load points"
        )
        noun = noun.replace(" ", f" {_where(action)} ")
        idea = "A load keeps its direction on every free body. Only an unknown's sense is yours to pick."
        message = f"{capital(who)} acts {pointing(action)}."
        return Slip(
            SlipKind.WRONG_DIRECTION,
            _about(subject, action),
            message,
            idea,
            f"Look again at the way the {noun}.",
        )
    if force.role == Role.MEMBER:
        message = (
            f"{force.owner} is a two-force member: its one force lies along it, in tension or compression."
        )
    elif force.is_couple:
        message = f"{capital(who)} is a couple, which turns one way or the other."
    else:
        axis = action.slope.axis
        line = ("horizontally", "vertically")[axis] if axis is not None and len(action.at) == 2 else ""
        message = f"{capital(who)} can act only {line or f'on the line that runs {pointing(action)}'}."
    nudge = f"Look again at the line along which {shown or 'your arrow'} acts {_where(action)}."
    return Slip(SlipKind.WRONG_DIRECTION, _about(subject, action), message, _rule_for(subject, action), nudge)


def against_its_value(subject: Subject, action: Action, size: str) -> Slip:
    who = force_text(subject, action)
    idea = "A force that goes in by its size points the way that it really acts, on this free body."
    kind = SlipKind.WRONG_DIRECTION if action.force.by is None else SlipKind.THIRD_LAW
    message = f"By your own result, {who} acts the other way here."
    return Slip(
        kind,
        _about(subject, action),
        message,
        idea,
        f"Look again at the way the {size} {_where(action)} points.",
    )


def same_way_on_both(subject: Subject, action: Action, shown: str) -> Slip:
    message = f"{shown} must point the opposite way here from the way that you drew it on the other body."
    if action.force.role == Role.MEMBER:
        message = f"{shown} is in tension at both of its ends, or in compression at both."
    idea = "Action and reaction: two bodies push or pull on each other equally, and in opposite directions."
    nudge = f"Compare {shown} with how you drew it on an earlier free body."
    return Slip(SlipKind.THIRD_LAW, _about(subject, action), message, idea, nudge)


def not_acting(subject: Subject, body: FreeBody, shown: str, variable: Variable) -> Slip:
    question, message = variable.question, not_acting_text(body, shown, variable)
    idea, nudge = BOUNDARY, f"Does {shown} cross the edge of this free body?"
    if question.kind == Role.PIN and not question.unknowns and question.owner in body.points:
        message = f"Nothing at {question.owner} can give {shown}."
    if question.kind in (Role.REACTION, Role.PIN) and not question.unknowns and question.owner in body.points:
        idea, nudge = _rule_at(subject, question.owner), f"Look again at what can act at {question.owner}."
    elif "internal" in message:
        idea = _INTERNAL
    return Slip(SlipKind.EXTRA_FORCE, variable.about.removesuffix(".mag"), message, idea, nudge)


def nothing_there(subject: Subject, body: FreeBody, point: str | None, is_couple: bool) -> Slip:
    """For an arrow with no name, at a place where no such force is left."""
    what, where = "couple" if is_couple else "force", f"at {point}" if point else "at that place"
    about, idea, message = point, BOUNDARY, f"No other {what} acts on this free body {where}."
    if any(
        action.point == point and action.force.role in (Role.REACTION, Role.PIN) for action in body.actions
    ):
        about = f"{point}.M" if is_couple else point
        idea, message = _rule_at(subject, point), f"The support or pin {where} gives no such {what}."
    elif sum(point in subject.structure.members[member].points for member in body.members) > 1:
        idea, message = _INTERNAL, f"What the members do to each other {where} is internal, and stays out."
    return Slip(SlipKind.EXTRA_FORCE, about, message, idea, f"Look again at what you have {where}.")


def no_such_load(subject: Subject, shown: str, place: str, elsewhere: Force | None) -> Slip:
    nudge = f"Look again at where the {shown} acts."
    if elsewhere is not None:
        message = f"{capital(known_force_text(subject.notation, elsewhere))} is not on this free body."
        return Slip(SlipKind.EXTRA_FORCE, about_load(elsewhere), message, BOUNDARY, nudge)
    message = f"No further load on this free body answers to '{shown}{f' at {place}' if place else ''}'."
    return Slip(SlipKind.EXTRA_FORCE, place or None, message, BOUNDARY)


def wrong_place(subject: Subject, action: Action, shown: str) -> Slip:
    force = action.force
    kind, idea = SlipKind.WRONG_PLACE, "A force keeps its point of application on every free body."
    message = f"It belongs at {action.point}."
    if force.role == Role.RESULTANT:
        kind, idea = SlipKind.WRONG_RESULTANT, _SPREAD
        message = (
            "A rectangle's centroid is at its middle, and a triangle's a third of the way from its tall end."
        )
    elif force.role == Role.WEIGHT:
        message = idea = "A weight acts at the centre of gravity, which for a uniform bar is its middle."
    nudge = f"Look again at where {shown or 'it'} acts."
    return Slip(kind, _about(subject, action), f"{nudge} {message}", idea, nudge)


def wrong_size(subject: Subject, action: Action, kind: SlipKind) -> Slip:
    who = force_text(subject, action)
    nudge = f"Look again at the size of the force {_where(action)}."
    message, idea = (
        f"That is not the size of {who}.",
        "Take it from the problem, or from what you have found.",
    )
    if kind == SlipKind.WRONG_RESULTANT:
        message = f"The resultant of {who} is its mean intensity times its length."
        idea = _SPREAD + " To leave the load spread out, give its intensity with its unit."
    elif kind == SlipKind.MASS_FOR_WEIGHT:
        message, idea = f"You have a mass for {who}, which is a force.", "A mass acts by its weight, mg."
    return Slip(kind, _about(subject, action), message, idea, nudge)
