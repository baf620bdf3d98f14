"""Hints, figures and the fair copy, for a student's cuts through a member."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import groupby

from tutor.figures.diagrams.piece_figure import piece_figure
from tutor.figures.scene import Scene
from tutor.mechanics.equations import Term
from tutor.mechanics.inside.cut_pieces import variable_for
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.notation.along_members import PieceNotation, curve_math
from tutor.notation.nodes import ZERO, Math, Words, equal
from tutor.notation.plain import plain
from tutor.practice.cuts_by_hand.cut_notes import ChosenPiece
from tutor.practice.cuts_by_hand.inside_goals import InsideGoal, inside_goals, true_value
from tutor.practice.cuts_by_hand.piece_names import chosen_piece, letter_for
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling
from tutor.practice.judge.work.notebook import Notebook
from tutor.render.document import Block, Figure, Section, SectionKind, Work, WorkRow
from tutor.render.inside.cut_rows import terms_math
from tutor.render.words.phrases import paragraph
from tutor.solving.record.steps import Purpose

_Steps = tuple[tuple[str, ...], Callable[[], str]]
"""What a hint says, one at a time, and then the line to type."""


def _on_piece(subject: Subject, chosen: ChosenPiece) -> PieceNotation:
    return PieceNotation.of(subject.notation.finer(1), chosen.piece, variable_for(subject.problem))


def piece_blocks(notebook: Notebook, figures: bool) -> Iterator[Block]:
    subject, chosen = notebook.subject, notebook.cuts.chosen
    if chosen is None:
        return
    letters = ", ".join(letter_for(subject, effect) for effect in Effect)
    text = (
        f"Free body: {chosen.piece.body.name}. Call the forces at the cut"
        f" {letters}, in their positive senses."
    )
    x = variable_for(subject.problem).name
    yield paragraph(
        text, "" if chosen.piece.cut.point else f" The cut is at {x} from {chosen.member.breaks[0].name}."
    )
    if figures:
        yield Figure(piece_picture(subject, chosen))


def piece_picture(subject: Subject, chosen: ChosenPiece) -> Scene:
    return piece_figure(chosen.piece, _on_piece(subject, chosen), {}, (), with_shares=False)


def needed_first(notebook: Notebook) -> list[Variable]:
    """The forces that the tutor finds before it cuts, and the student has yet to."""
    if notebook.subject.outline.inside is None:
        return []
    solution, found = notebook.subject.solution, notebook.shown(with_equations=False)
    steps = (step for step in solution.steps if step.role == Purpose.WORK)
    needed = (u.index for step in steps for u in step.solves if not solution.values[u].is_zero)
    return [notebook.subject.names.variables[i] for i in needed if found.of_form({i: 1.0}) is None]


def next_cut_step(notebook: Notebook) -> _Steps | None:
    """None while the tutor's own route has a force that the student has yet to find, or when all is done."""
    subject, chosen = notebook.subject, notebook.cuts.chosen
    left = [goal for goal in inside_goals(subject, notebook.cuts) if goal.ruling != Ruling.OK]
    if not left or needed_first(notebook):
        return None
    goal = next((each for each in left if chosen and _key(each) == chosen.key), left[0])
    if goal.stretch is None:
        return _to_a_bound(subject, goal)
    if chosen is None or chosen.key != _key(goal):
        piece = _tutors_piece(subject, goal).piece
        rungs = (
            f"{goal.name} is still to find. Where would you cut?",
            "Cut there, and keep the side with fewer forces.",
        )
        return rungs, lambda: f"body {piece.body.name}"
    if not any(
        each.chosen
        and each.chosen.key == chosen.key
        and each.effect == goal.effect
        and each.ruling == Ruling.OK
        for each in notebook.cuts.sums
    ):
        return _to_a_sum(notebook, chosen, goal.effect)
    letter = letter_for(subject, goal.effect)
    rungs = (
        f"Solve your sum for {letter}.",
        "Put in the values that you know, and take the other terms across.",
    )
    return rungs, lambda: f"{letter} = {_result(subject, goal)}"


def _key(goal: InsideGoal) -> tuple[str, int, str | None]:
    point = goal.sought.cut.point if goal.sought and goal.sought.cut else None
    return goal.member, goal.stretch.index if goal.stretch else -1, point


def _tutors_piece(subject: Subject, goal: InsideGoal) -> ChosenPiece:
    name, index, point = _key(goal)
    cuttings = subject.outline.inside.cuttings if subject.outline.inside else ()
    same = (
        each.piece for each in cuttings if (each.member.name, each.piece.cut.stretch.index) == (name, index)
    )
    return chosen_piece(subject, name, index, point, next((each.hand for each in same), Hand.BEFORE))


def _as_assumed(notebook: Notebook, term: Term) -> Term:
    """With the sign that goes with the sense in which the student has drawn its force."""
    name = notebook.subject.names.of_unknown.get(term.unknown) if term.unknown else None
    return replace(term, sign=term.sign * notebook.as_drawn(name).sign * name.usual.sign) if name else term


def _to_a_sum(notebook: Notebook, chosen: ChosenPiece, effect: Effect) -> _Steps:
    subject = notebook.subject
    equation, letter = chosen.piece.equation_for(effect), letter_for(subject, effect)
    how = {
        Effect.AXIAL: "Sum the forces along the member.",
        Effect.SHEAR: "Sum the forces across the member. Of a distributed load, take the part on this piece.",
        Effect.MOMENT: "Take moments about the cut, where N and V have no arm.",
    }
    label = "M cut" if effect == Effect.MOMENT and not chosen.piece.cut.point else equation.sum.label
    written = equal(
        terms_math(_on_piece(subject, chosen), [_as_assumed(notebook, each) for each in equation.terms], {}),
        ZERO,
    )
    return (
        f"Which sum has {letter} as its only unknown?",
        how[effect],
    ), lambda: f"{label}: {_typed(written)}"


def _to_a_bound(subject: Subject, goal: InsideGoal) -> _Steps:
    idea = "Compare its values on both sides of each break, and where its slope is zero: for M, where V = 0."
    return (f"Where can {goal.name} be reached?", idea), lambda: f"{goal.name} = {_result(subject, goal)}"


def _result(subject: Subject, goal: InsideGoal) -> str:
    if goal.sought is not None:
        value = true_value(subject, goal.sought.name)
        assert value is not None
        return _typed(subject.notation.result(value, "number"))
    assert subject.outline.inside is not None and goal.stretch is not None
    profile = next(each for each in subject.outline.inside.profiles if each.member.name == goal.member)
    curve = profile.curves[goal.effect][goal.stretch.index]
    assert curve is not None
    return _typed(curve_math(subject.notation.finer(1), curve.curve))


def _typed(node: Math) -> str:
    return plain(node).replace("−", "-")


def cut_sections(notebook: Notebook, first_number: int) -> Iterator[Section]:
    """The right lines, as they were written, under their pieces."""
    right = [line for line in notebook.cuts.lines if line.ruling == Ruling.OK]
    for number, (chosen, lines) in enumerate(groupby(right, lambda line: line.chosen), first_number):
        rows = tuple(
            WorkRow(None, result=Words(each.text), mark="answer")
            if each.is_result
            else WorkRow(Words(each.text))
            for each in lines
        )
        heading = f"Free body: {chosen.piece.body.name}" if chosen else "From the diagrams"
        yield Section(SectionKind.STEP, (heading,), (Work(rows),), str(number))
