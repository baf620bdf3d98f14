"""What the problem asks for, and how much of it a student's lines have given."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from enum import StrEnum
from typing import NamedTuple

from tutor.mechanics.structure import Role
from tutor.practice.cuts_by_hand.inside_goals import inside_goals
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.samples import SampleKind
from tutor.practice.judge.verdicts import Ruling
from tutor.practice.judge.work.evident import unworked
from tutor.practice.judge.work.notebook import Notebook
from tutor.problem.model import MemberKind

NO_EQUILIBRIUM = "no equilibrium"


class Standing(StrEnum):
    """How far a student has got with a goal."""

    OK = "ok"
    CARRIED = "carried"
    WRONG = "wrong"
    MISSING = "missing"


class Goal(NamedTuple):
    """One thing to find. It has no `variable` if it is a dimension, or that the loads cannot be held."""

    name: str
    standing: Standing
    variable: Variable | None = None


def goals_of(notebook: Notebook) -> list[Goal]:
    """With friction, each other limit is one more goal."""
    limit, goals = notebook.subject.limit, _goals_here(notebook)
    if limit is None:
        return goals
    goals = [
        g._replace(name=limit.answer.name) if g.name == limit.answer.question.owner else g for g in goals
    ]
    for name in (each for each in notebook.subject.whole.limits if each != limit.answer.name):
        there = _goals_here(notebook.other_limits[name]) if name in notebook.other_limits else []
        goals.append(
            Goal(name, max((g.standing for g in there), key=list(Standing).index, default=Standing.MISSING))
        )
    return goals


def _goals_here(notebook: Notebook) -> list[Goal]:
    subject = notebook.subject
    if subject.outline.failure is not None:
        return [Goal(NO_EQUILIBRIUM, Standing.OK if notebook.sees_no_equilibrium else Standing.MISSING)]
    roots = [index for index, sample in enumerate(subject.samples) if sample.kind == SampleKind.ROOT]
    goals = [
        Goal(
            f"{subject.sought_letter} (root {n})" if len(roots) > 1 else f"{subject.sought_letter}",
            Standing.OK if index in notebook.roots else Standing.MISSING,
        )
        for n, index in enumerate(roots, 1)
    ]
    variables = {meaning.variable: name for name, meaning in reversed(subject.asked.items())}
    for variable in dict.fromkeys(meaning.variable for meaning in subject.asked.values()):
        is_open = variable.question.unknowns or _is_spring(notebook, variable)
        if is_open and (goal := _goal(notebook, variables[variable], _as_stated(notebook, variable))):
            goals.append(goal)
    goals += _sloping_reactions(notebook, variables)
    within = inside_goals(subject, notebook.cuts)
    return goals + [Goal(each.name, Standing(each.ruling or Standing.MISSING)) for each in within]


def _sloping_reactions(notebook: Notebook, asked: Collection[Variable]) -> Iterator[Goal]:
    """Where everything is asked, their components are only restatements, so their sizes are the goals."""
    subject = notebook.subject
    if _is_named(notebook):
        return
    anchors = {pin.name for pin in subject.structure.anchors}
    counts = Counter(u.owner for u in subject.structure.unknowns if u.role == Role.REACTION)
    for own in subject.names.variables:
        question = own.question
        if question.kind != Role.REACTION or question.part or counts[question.owner] > 1:
            continue
        is_asked = any(
            (each.question.kind, each.question.owner) == (Role.REACTION, question.owner) for each in asked
        )
        size = subject.names.find_exactly(f"{question.owner}.mag")
        if size and is_asked and question.owner not in anchors and subject.truth(own, 0) is not None:
            is_by_size = size.usual.variable in notebook.stated
            yield _as_it_stands(notebook, f"{question.owner}.mag", size.usual.variable if is_by_size else own)


def _is_named(notebook: Notebook) -> bool:
    return any(mention.text.lower() != "all" for mention in notebook.subject.outline.problem.find)


def _as_stated(notebook: Notebook, variable: Variable) -> Variable:
    """The one force of a roller or a contact is all of it: `L = 73.2` answers `L.mag`, `L.x` and `L.y`."""
    question = variable.question
    parts = ("mag", "x", "y", "z") if _is_named(notebook) else ("mag",)
    if question.part not in parts or variable in notebook.stated or len(set(question.unknowns)) != 1:
        return variable
    unknown = next(iter(question.unknowns))
    own = notebook.subject.names.variables[unknown.index]
    is_whole = (unknown.role, unknown.owner) == (question.kind, question.owner) and not any(
        each.constant for each in question.components
    )
    size = notebook.subject.names.find_exactly(f"{question.owner}.mag")
    is_its_size = size is not None and set(size.usual.variable.question.unknowns) == {unknown}
    others = (own, size.usual.variable) if size and is_its_size else (own,)
    return next((each for each in others if is_whole and each in notebook.stated), variable)


def _goal(notebook: Notebook, name: str, variable: Variable) -> Goal | None:
    """Where everything is asked, what only restates other answers need not be written out."""
    subject, is_named = notebook.subject, _is_named(notebook)
    columns = [unknown.index for unknown in variable.question.unknowns]
    is_restatement = (variable.unknown is None and not _is_spring(notebook, variable)) or (
        variable.question.kind == Role.REACTION
        and variable.question.owner in {pin.name for pin in subject.structure.anchors}
    )
    if (
        is_restatement
        and not is_named
        and all(subject.samples[0].truth({c: 1.0}) is not None for c in columns)
    ):
        return None
    return _as_it_stands(notebook, name, variable)


def _as_it_stands(notebook: Notebook, name: str, variable: Variable) -> Goal:
    stated, is_named = notebook.stated.get(variable), _is_named(notebook)
    if stated is not None and stated.is_right and stated.is_formula:
        return Goal(name, Standing.MISSING, variable)
    if stated is not None:
        word = stated.verdict.verdict
        return Goal(name, Standing.WRONG if word == Ruling.UNREADABLE else Standing(word), variable)
    return Goal(
        name, Standing.OK if _is_given_otherwise(notebook, variable, is_named) else Standing.MISSING, variable
    )


def _is_spring(notebook: Notebook, variable: Variable) -> bool:
    member = notebook.subject.structure.members.get(variable.question.owner)
    return variable.question.kind == Role.MEMBER and member is not None and member.kind == MemberKind.SPRING


def _is_given_otherwise(notebook: Notebook, variable: Variable, is_named: bool) -> bool:
    """A pin's force may be given as it acts on the other member. A member's needs its own T or C."""
    subject, question = notebook.subject, variable.question
    form = subject.form(variable, 0)
    if question.is_axial or question.components:
        return False
    if not is_named:
        return notebook.shown(with_equations=False).value(variable) is not None
    return any(
        stated.is_right
        and not stated.is_formula
        and (other.question.owner, other.question.part) == (question.owner, question.part)
        and subject.form(other, 0) in (form, {column: -multiple for column, multiple in form.items()})
        for other, stated in notebook.stated.items()
    )


def without_working(notebook: Notebook) -> list[str]:
    """The right answers that the student's equations do not give."""
    bare, has_equations = unworked(notebook), any(entry.is_right for entry in notebook.entries)
    places = {(variable.question.owner, variable.question.part) for variable in bare}

    def is_bare(variable: Variable | None) -> bool:
        if variable is None:
            return not has_equations
        if variable in notebook.stated:
            return variable in bare
        return (variable.question.owner, variable.question.part) in places

    within = {
        g.name: not all(ln.is_worked for ln in g.lines) for g in inside_goals(notebook.subject, notebook.cuts)
    }
    for name, there in notebook.other_limits.items():
        within[name] = name in without_working(there)
    right = (goal for goal in goals_of(notebook) if goal.standing == Standing.OK)
    return [goal.name for goal in right if within.get(goal.name, is_bare(goal.variable))]


def is_finished(notebook: Notebook) -> bool:
    return all(goal.standing == Standing.OK for goal in goals_of(notebook))
