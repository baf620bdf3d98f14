"""What a word such as C, up or cw says of the force that it follows."""

from __future__ import annotations

from tutor.base.errors import refuse, suggestion
from tutor.practice.judge.phrases.ways import PULLS, WAYS
from tutor.practice.judge.truth.force_names import ForceName, Meaning
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.work.notebook import Notebook
from tutor.problem.read.senses import TURNING

_UP_OR_DOWN = ("up", "down", "↑", "↓")


def sensed(notebook: Notebook, name: ForceName, word: str, on: str = "") -> Meaning:
    """What a positive number means when `word` follows it."""
    subject, question = notebook.subject, name.question
    if word == "slack" or (word in PULLS and question.is_axial):
        return name.usual.times(PULLS.get(word, 1))
    if question.components and word in WAYS:
        return name.usual
    turns = question.dimension == "couple" and subject.structure.dimensions == 2
    signs = [(c > 1e-12) - (c < -1e-12) for c in map(subject.samples[0].number, name.direction)]
    agreement = {w * sign for w, sign in zip(_way(subject, word, turns), signs, strict=False) if w}
    if agreement not in ({1}, {-1}):
        ways = "T or C" if question.is_axial else "cw or ccw" if turns else "a way along its line"
        raise refuse(f"'{word}' is not a sense of {name.shown}", fix=f"give a sign, or {ways}")
    return _along(notebook, name, on).times(agreement.pop())


def _way(subject: Subject, word: str, turns: bool) -> tuple[int, ...]:
    """The signs along x, y and z that a word stands for; none if it does not suit the force or couple."""
    if turns:
        return (0, 0, TURNING[word]) if word in TURNING else ()
    if subject.problem.up == "z" and word in _UP_OR_DOWN:
        return (0, 0, WAYS[word][1])
    return WAYS.get(word, ())


def _along(notebook: Notebook, name: ForceName, on: str) -> Meaning:
    """The force along the name's direction; between two members, on the one that is meant."""
    if not name.sides or ("@" in name.shown and not on):
        return name.usual
    members = dict(name.sides)
    if on and on not in members and on != name.question.owner:
        spelt = [member for member in members if on.lower() in (member.lower(), member[::-1].lower())]
        if not spelt:
            raise refuse(f"{name.shown} does not act on '{on[:40]}'", fix=suggestion(on[:40], members))
        on = spelt[0]
    side = on or (name.side_of(notebook.chosen.body) if notebook.chosen else None)
    side = notebook.first_side.get(name, name.sides[0][0]) if side is None else side
    options = name.along_on(side)
    variable = notebook.as_drawn(name).variable
    return next((each for each in options if each.variable is variable), options[0])
