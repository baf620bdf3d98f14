"""The verdict on a list of the forces that act on a free body."""

from __future__ import annotations

import re
from contextlib import suppress

from tutor.base.errors import ProblemError, refuse
from tutor.base.linear import CONSTANT
from tutor.base.units import unit_named
from tutor.mechanics.freebody import Action
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Force, Role
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.comparing.shares import about_load, bodies_meant
from tutor.practice.judge.reading.line_statements import WAYS
from tutor.practice.judge.reading.sides import read_side
from tutor.practice.judge.reading.vocabulary import Vocabulary
from tutor.practice.judge.rulings.on_claims import name_for, words_of
from tutor.practice.judge.slips.slip_words import not_acting_text
from tutor.practice.judge.slips.term_words import capital
from tutor.practice.judge.truth.force_names import ForceName, spelled
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling, Slip, SlipKind, Verdict
from tutor.practice.judge.work.drawn_senses import force_text
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.problem.read.senses import TURNING

_KINDS = ("load", "weight", "couple", "distributed")
_IDEA = (
    "Go round the free body's edge. Each member, pin or cable that you cut, and each support that you take"
    " away, leaves a force; then add the loads on it. What is wholly inside stays out."
)


def judge_forces(notebook: Notebook, text: str) -> Verdict:
    subject, chosen = notebook.subject, notebook.chosen
    if chosen is None:
        raise refuse("a list of forces needs a free body", fix="choose one first, as in 'body joint A'")
    items = _items(subject, text)
    named = (name for item, _ in items if (name := _name(subject, item)))
    used = [meaning.variable for name in named for meaning in notebook.meanings(name)]
    # As in a sum, a pin or its pulley may be on either side of the boundary.
    slips = min((_slips(notebook, each, items) for each in bodies_meant(subject, chosen, used)), key=len)
    return Verdict(Ruling.WRONG, slips=slips) if slips else Verdict(Ruling.OK, "That is all of them.")


def _name(subject: Subject, item: str) -> ForceName | None:
    return subject.names.find(spelled(item)) if item not in subject.data else None


def _slips(notebook: Notebook, chosen: Chosen, items: list[tuple[str, str]]) -> tuple[Slip, ...]:
    subject, listed, slips = notebook.subject, set[Action](), []
    for item, place in items:
        name = _name(subject, item)
        meant = _named(subject, chosen, name) if name else _loads(notebook, chosen, item, place, listed)
        listed.update(meant)
        if name is not None and not meant:
            variable = name.usual.variable
            slips.append(
                Slip(
                    SlipKind.EXTRA_FORCE,
                    variable.about.removesuffix(".mag"),
                    not_acting_text(chosen.body, item, variable),
                    _IDEA,
                )
            )
        elif not meant:
            load = f"{item} at {place}" if place else item
            message = f"No load on this free body answers to '{load}'."
            slips.append(Slip(SlipKind.EXTRA_FORCE, place or None, message, _IDEA))
    for action in chosen.body.actions:
        force = action.force
        if action not in listed and force.size != 0:
            about = about_load(force) if force.unknown is None else subject.meaning(force).variable.about
            message = f"{capital(force_text(subject, action))} is missing."
            slips.append(
                Slip(
                    SlipKind.MISSING_COUPLE if force.is_couple else SlipKind.MISSING_FORCE,
                    about,
                    message,
                    _IDEA,
                )
            )
    return tuple(dict.fromkeys(slips))


def _items(subject: Subject, text: str) -> list[tuple[str, str]]:
    """Each force as it was named, with the place that was given for it."""
    items: list[tuple[str, str]] = []
    words = words_of(re.sub(r"(?<![\d.])([1-9]\d?),(\d{3})(?![\d,])", r"\1\2", text))
    while words:
        word = words.pop(0)
        is_after_size = bool(items) and items[-1][0][0] in "0123456789."
        if word in ("at", "on", "of") and items and words:
            items[-1] = items[-1][0], words.pop(0)
        elif is_after_size and " " not in items[-1][0] and unit_named(re.split("[*./·-]", word)[0]):
            items[-1] = f"{items[-1][0]} {word}", ""
        elif (
            word.lower() in _KINDS
            and items
            and (is_after_size or items[-1][0] == "distributed")
            and words[:1] != ["of"]
        ):
            items += [] if word.lower() == "load" else [(word, "")]
        elif word.lower() not in ("and", "the", "none", "mass", *WAYS, *TURNING):
            items.append((word, ""))
    return items


def _named(subject: Subject, chosen: Chosen, name: ForceName) -> list[Action]:
    """The forces that a name stands for: both components for C, and the link's force for those at its end."""
    question = name.question
    if question.kind == Role.PIN and name.side_of(chosen.body) is None and name.sides:
        return []
    return [
        action
        for action in chosen.body.actions
        if _is_of_link(subject, question, action.force) or _is_part_of(subject, name, action)
    ]


def _is_of_link(subject: Subject, question: Question, force: Force) -> bool:
    """A lone link and the reaction at its end are one force."""
    if not question.is_axial:
        return False
    if force.role == Role.REACTION:
        anchored = {link.owner: pin.name for pin, link in subject.structure.anchors.items()}
        return anchored.get(question.owner) == force.owner
    return force.role in (Role.MEMBER, Role.CABLE) and force.owner == question.owner


def _is_part_of(subject: Subject, name: ForceName, action: Action) -> bool:
    if action.force.unknown is None:
        return False
    question, variable = name.question, subject.meaning(action.force).variable
    sides = [meaning.variable for _, meaning in name.sides]
    wholes = [side.question for side in sides] or [question]
    columns = {unknown.index for whole in wholes for unknown in whole.unknowns}
    own = subject.form(variable, 0).keys() - {CONSTANT}
    is_here = question.kind != Role.PIN or action.point == question.owner
    return variable in sides or (bool(own) and own <= columns and is_here)


def _loads(notebook: Notebook, chosen: Chosen, item: str, place: str, listed: set[Action]) -> list[Action]:
    """The known forces that an item stands for, by their kind or their size."""
    loads = [
        action
        for action in chosen.body.actions
        if action.force.unknown is None and (not place or place in (action.point, action.force.owner))
    ]
    kind = item.lower().removesuffix("s")
    if kind not in _KINDS:
        return _of_size(notebook, loads, item)
    loads = [action for action in loads if kind in _kinds_of(action)]
    fresh = [action for action in loads if action not in listed] or loads
    is_all = bool(place) or item.lower() != kind
    return [a for a in loads if is_all or a.force.owner == fresh[0].force.owner]


def _of_size(notebook: Notebook, loads: list[Action], item: str) -> list[Action]:
    subject = notebook.subject
    with suppress(ProblemError):
        side = read_side(item, Vocabulary(subject, notebook.own))
        if not side.names:
            number, size = subject.samples[0].number, abs(side.totals[0])
            is_mass = side.unit is not None and bool(side.unit.mass)
            sizes = ((a, size * _gravity(subject, a) if is_mass else size) for a in loads)
            return [a for a, n in sizes if close(n, number(a.force.size)) or _is_its_intensity(subject, a, n)]
    name_for(subject, item)  # refuses a word that names nothing
    return []


def _gravity(subject: Subject, action: Action) -> float:
    mass = getattr(action.force.source, "mass", None)
    return float(subject.system.standard_gravity) if mass is None else subject.samples[0].number(mass.gravity)


def _kinds_of(action: Action) -> tuple[str, ...]:
    force = action.force
    if force.is_couple:
        return ("couple",)
    if force.role == Role.WEIGHT or getattr(force.source, "mass", None) is not None:
        return ("weight", "load")
    return ("distributed", "load") if force.role == Role.RESULTANT else ("load",)


def _is_its_intensity(subject: Subject, action: Action, size: float) -> bool:
    intensities = getattr(action.force.source, "intensities", ())
    return any(close(size, abs(subject.samples[0].number(each))) for each in intensities)
