"""A free body with each unknown drawn in the sense that the student has given it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from tutor.base.numeric import precise
from tutor.mechanics.freebody import Action, free_body, two_force_body
from tutor.notation.plain import plain
from tutor.practice.judge.slips.term_words import known_force_text
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.render.words.phrases import agreeing, names


def is_turned(notebook: Notebook, action: Action) -> bool:
    """Whether the student draws this force against its usual sense."""
    subject, force = notebook.subject, action.force
    name = None if force.unknown is None else subject.name_of(force.unknown)
    return name is not None and notebook.as_drawn(name) == subject.meaning(force).times(-1)


@precise
def as_drawn(notebook: Notebook, chosen: Chosen) -> Chosen:
    turned = {
        a.force.unknown.index for a in chosen.body.actions if a.force.unknown and is_turned(notebook, a)
    }
    if not turned:
        return chosen
    structure = notebook.subject.laid_out(chosen.structure.layout.loose_pins, turned)
    body = chosen.body
    redrawn = free_body(structure, body.parts) if body.parts else two_force_body(structure, body.members[0])
    if not any(notebook.subject.is_holding(action.force.unknown) for action in body.actions):
        redrawn = notebook.subject.as_set(redrawn)
    return Chosen(structure, replace(redrawn, members=body.members))


def force_text(subject: Subject, action: Action) -> str:
    """What a reply calls a force on a free body."""
    unknown = action.force.unknown
    if unknown is None:
        return known_force_text(subject.notation, action.force, action.point)
    name = subject.name_of(unknown)
    return plain(subject.notation.symbol(unknown)) if name is None else name.shown


def forces_text(subject: Subject, actions: Sequence[Action]) -> str:
    """Equal loads are named together: `the 1 kN loads at B, D and F`."""
    places: dict[str, list[str]] = {}
    for text in dict.fromkeys(force_text(subject, action) for action in actions):
        load, _, place = text.partition(" load at ")
        places.setdefault(load, []).extend(filter(None, [place]))
    return names(
        f"{load} {agreeing(len(at), 'load', 'loads')} at {names(at)}" if at else load
        for load, at in places.items()
    )
