"""What a student says without an equation: senses, kinds of member, and what cannot be found."""

from __future__ import annotations

import re

from tutor.base.errors import refuse, suggestion
from tutor.mechanics.naming.member_names import member_named
from tutor.mechanics.structure import PartKind, Role
from tutor.practice.judge.phrases.ways import PULLS, WAYS
from tutor.practice.judge.reading.sense_words import sensed
from tutor.practice.judge.reading.vocabulary import vocabulary_of
from tutor.practice.judge.rulings.on_values import judge_value, not_zero
from tutor.practice.judge.truth.force_names import ForceName, spelled
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, worst, wrong
from tutor.practice.judge.work.evident import is_evident
from tutor.practice.judge.work.notebook import Notebook
from tutor.problem.read.senses import TURNING
from tutor.render.words.phrases import names

_FILLERS = (
    "and",
    "in",
    "is",
    "are",
    "to",
    "the",
    "acts",
    "as",
    "drawn",
    "assumed",
    "taken",
    "that",
    "be",
    "both",
    "member",
    "members",
)


def words_of(text: str) -> list[str]:
    """The words of a list. A comma inside B_x,AEB parts nothing."""
    return [word for word in re.split(r"[\s,]+", re.sub(r"(_[xyz]),(?=\w)", r"\1.", text)) if word]


def name_for(notebook: Notebook, word: str) -> ForceName:
    subject, name = notebook.subject, vocabulary_of(notebook).force(spelled(word))
    if name is not None:
        return name
    if (member := member_named(subject.structure, word)) is not None:
        raise refuse(f"{member} is not a two-force member, so it has no one force")
    shown = subject.offered
    raise refuse(f"no force is named '{word[:40]}'", fix=suggestion(word[:40], shown))


def _listed(text: str, example: str) -> list[str]:
    if words := [word for word in words_of(text) if word not in _FILLERS]:
        return words
    raise refuse("this does not say which", fix=f"write such as '{example}'")


def assume(notebook: Notebook, text: str) -> Verdict:
    """`AD C`, `AB AD in compression, Cy down`, `Bx left on BCD`."""
    words, waiting, said = _listed(text, "assume AD C"), list[ForceName](), []
    while words:
        word = words.pop(0)
        sense = word.lower().strip("()")
        if not (waiting and _is_sense_of(waiting[-1], sense)):
            waiting += _all_members(notebook) if sense == "all" else [name_for(notebook, word)]
            continue
        on = ""
        if words[:1] == ["on"] and len(words) > 1:
            on, words = words[1], words[2:]
        for name in waiting:
            draw(notebook, name, sense, on)
        way = f"in {'tension' if PULLS[sense] > 0 else 'compression'}" if sense in PULLS else word
        said.append(f"{names(name.shown for name in waiting)} {way}" + (f" on {on}" if on else ""))
        waiting = []
    if waiting:
        raise refuse(
            f"{waiting[-1].shown} is given no sense", fix="write such as 'assume AD C' or 'assume Cy down'"
        )
    return Verdict(Ruling.OK, f"From here on, plus means {names(said)}.")


def _all_members(notebook: Notebook) -> list[ForceName]:
    """The two-force members that the free body cuts; with no free body, every one."""
    subject, chosen = notebook.subject, notebook.chosen
    members = subject.structure.two_force if chosen is None else chosen.body.cut
    if found := list(filter(None, (subject.names.find_exactly(f"F_{member}") for member in members))):
        return found
    raise refuse("there is no two-force member here", fix="name each force, as in 'assume Cy down'")


def has_sense(notebook: Notebook, text: str) -> Verdict:
    """`AD compression` is a result if the student's lines give AD, and else the way that they draw it."""
    said, _, on = text.partition(" on ")
    *words, sense = _listed(said, "AD is in compression")
    verdicts = []
    for word in words:
        name = name_for(notebook, word)
        variable, sign = sensed(notebook, name, sense.lower(), on)
        own, truth = notebook.following(0).value(variable), notebook.subject.truth(variable, 0)
        if own is None or truth is None or name.question.components:
            verdicts.append(assume(notebook, f"{word} {sense}" + (f" on {on}" if on else "")))
        elif truth * sign > 0:
            verdicts.append(Verdict(Ruling.OK))
        elif own * sign > 0:
            verdicts.append(Verdict(Ruling.CARRIED, "That follows from your earlier lines, slip and all."))
        else:
            idea = "A plus sign means that a force acts as it was drawn, and a minus sign the other way."
            message = f"Your lines do not give {name.shown} that sense. Only to draw it so, write 'assume'."
            verdicts.append(wrong(SlipKind.WRONG_SENSE, variable.about, message, idea))
    return worst(verdicts)


def _is_sense_of(name: ForceName, word: str) -> bool:
    """After a force that is not axial, T and C are the names of forces."""
    return word in WAYS or word in TURNING or (word in PULLS and (len(word) > 1 or name.question.is_axial))


def draw(notebook: Notebook, name: ForceName, sense: str, on: str) -> None:
    if name.question.components:
        raise refuse(f"{name.shown} is a size, and has no sense", fix="assume each of its components")
    notebook.senses[name] = sensed(notebook, name, sense, on)
    side = on or (name.side_of(notebook.chosen.body) if notebook.chosen else None)
    if side is not None and name.sides:
        notebook.first_side[name] = side


def zero(notebook: Notebook, text: str) -> Verdict:
    subject, verdicts = notebook.subject, []
    zeros = [0.0] * len(subject.samples)
    for word in _listed(text, "zero BC"):
        member = member_named(subject.structure, word)
        if member is not None and member not in subject.structure.two_force:
            verdicts.append(_not_two_force(subject, member))
            continue
        name = name_for(notebook, word)
        variable = name.usual.variable
        verdict = judge_value(notebook, name, variable, zeros, False)
        if verdict.verdict == Ruling.WRONG and variable.question.is_axial and subject.truth(variable, 0):
            verdict = not_zero(name)
        elif verdict.is_unsupported and not is_evident(notebook, subject.form(variable, 0)):
            verdict = Verdict(
                Ruling.OK, f"{name.shown} is zero, though it takes an equation to show it.", (), True
            )
        notebook.state(variable, zeros, verdict, f"{name.shown} = 0")
        verdicts.append(verdict)
    return worst(verdicts)


def two_force(notebook: Notebook, text: str) -> Verdict:
    structure, verdicts = notebook.subject.structure, []
    for word in _listed(text, "two-force CE"):
        member = member_named(structure, word)
        if member is None:
            raise refuse(f"there is no member '{word[:40]}'", fix=suggestion(word[:40], structure.members))
        if member in structure.two_force:
            start, end = structure.two_force[member]
            verdicts.append(
                Verdict(Ruling.OK, f"The force in {member} lies along the line from {start} to {end}.")
            )
        else:
            verdicts.append(_not_two_force(notebook.subject, member))
    return worst(verdicts)


def _not_two_force(subject: Subject, member: str) -> Verdict:
    meeting = [
        (force, force.on if side > 0 else force.by)
        for part, forces in subject.structure.forces_on.items()
        if (part.kind, part.name) == (PartKind.MEMBER, member)
        for force, side in forces
    ]
    points = dict.fromkeys(end.point for force, end in meeting if end and end.point and not force.is_couple)
    more = dict.fromkeys(
        "a couple" if force.is_couple else "its weight" if force.role == Role.WEIGHT else "a distributed load"
        for force, _ in meeting
        if force.is_couple or force.role in (Role.WEIGHT, Role.RESULTANT)
    )
    has = names([f"forces at {names(points)}", *more] if points else more) or "no force"
    idea = f"A two-force member has forces at just two points, and no couple. {member} has {has}."
    return wrong(SlipKind.NOT_TWO_FORCE, member, f"{member} is not a two-force member.", idea)


def indeterminate(notebook: Notebook, text: str) -> Verdict:
    """Of the forces named; or with none, of the problem."""
    subject = notebook.subject
    idea = "Count the unknowns against the independent equations, and see which forces are left over."
    if not subject.samples[0].holds:
        return wrong(
            SlipKind.DETERMINACY, None, "The trouble here is not that there are too many unknowns.", idea
        )
    variables = [name_for(notebook, word).usual.variable for word in words_of(text) if word not in _FILLERS]
    variables = variables or [
        m.variable for m in subject.asked.values() if subject.truth(m.variable, 0) is None
    ]
    if not variables:
        return wrong(SlipKind.DETERMINACY, None, "Statics can find all that is asked.", idea)
    verdicts = []
    for variable in variables:
        shown = subject.shown(variable)
        if subject.truth(variable, 0) is None:
            notebook.state(variable, [], Verdict(Ruling.OK), f"{shown} is indeterminate")
            verdicts.append(Verdict(Ruling.OK))
        else:
            verdicts.append(wrong(SlipKind.DETERMINACY, variable.about, f"Statics can find {shown}.", idea))
    return worst(verdicts)


def no_equilibrium(notebook: Notebook, text: str) -> Verdict:
    if notebook.subject.outline.failure is None:
        idea = (
            "Loads cannot be held only where a sum cannot balance, or a cable or contact acts the wrong way."
        )
        return wrong(SlipKind.DETERMINACY, None, "These loads can be held.", idea)
    notebook.sees_no_equilibrium = True
    return Verdict(Ruling.OK)
