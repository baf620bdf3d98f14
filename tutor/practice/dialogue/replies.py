"""What practice shows: the problem, a free body, what is known, and the help."""

from __future__ import annotations

from collections.abc import Iterator

from sympy import Rational

from tutor.figures.body_figure import body_figure
from tutor.figures.problem_figure import problem_figure
from tutor.mechanics.freebody import BodyKind
from tutor.mechanics.structure import PartKind
from tutor.mechanics.value import Value
from tutor.practice.judge.reading.sum_labels import body_rows
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling
from tutor.practice.judge.work.drawn_senses import as_drawn
from tutor.practice.judge.work.goals import NO_EQUILIBRIUM, Standing, goals_of
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.render.document import Block, Figure, Paragraph, Table
from tutor.render.words.body_titles import body_title
from tutor.render.words.phrases import agreeing, in_words, names, paragraph
from tutor.render.words.statement import statement_blocks

KEYS = "help · hint · known · show · undo · quit"

_LINES = (
    ("body joint A", "Choose a free body: also whole, member BCD, members ACE BCD, cut FH GH GI keep L"),
    ("assume AD C", "Draw a force the other way: also Cy down, M_A cw. Else tension, +x, +y and ccw"),
    ("Fy: 3/5 AD - 90 = 0", "A sum: Fx, Fy, M C, M (4, 3), F 30 deg, F across AB"),
    ("AD = 150 T", "A value: with a sign, or with T, C, up, left, cw"),
    ("forces AB AD 90", "List what acts on the free body"),
    ("zero BC", "Name zero-force members; likewise two-force CE"),
    ("indeterminate AB", "Say that statics cannot find it; likewise no equilibrium"),
    ("let h = 8/3", "Name a value of your own"),
    ("hint", "A nudge; again, the idea; again, the line itself"),
    ("known", "What you have found, and what is left"),
    ("show", "The free body again; show problem; show work"),
    ("explain joints", "A screen on one idea"),
    ("undo", "Take back the last line"),
    ("quit", "Stop. Your work is saved after every line"),
)
_SUMS_IN_SPACE = "A sum: Fx, Fy, Fz, Mx A (about the x axis through A), M AB (about the line AB)"


def help_blocks(subject: Subject) -> list[Block]:
    is_space = subject.structure.dimensions == 3
    rows = tuple(((line,), (_SUMS_IN_SPACE if is_space and ":" in line else what,)) for line, what in _LINES)
    return [Table((("Type such as",), ("To",)), rows, "ll")]


def problem_blocks(subject: Subject, figures: bool) -> Iterator[Block]:
    yield from statement_blocks(subject.solution, subject.notation, True)
    if subject.problem.origin.case:
        yield paragraph(f"This is the case '{subject.problem.origin.case}'.")
    if figures:
        structure = subject.solution.without_holding_load or subject.structure
        yield Figure(problem_figure(structure, subject.notation))
    asked = _still_to_find(Notebook(subject))
    yield paragraph(
        f"To find: {asked}.",
        " (After @ comes the member that a pin's force acts on.)" if "@" in asked else "",
    )


def first_steps(subject: Subject) -> Paragraph:
    structure, point = subject.structure, next(iter(subject.problem.points))
    rigid = next((part.name for part in structure.parts if part.kind == PartKind.MEMBER), None)
    body = f"member {rigid}" if rigid else f"joint {structure.parts[0].name}"
    moments = f"'M {point}: ...'" if structure.dimensions == 2 else f"'Mx {point}: ...'"
    force = next(iter(subject.offered), "F")
    return paragraph(
        f"Choose a free body ('body whole', 'body {body}'), write its sums ('Fy: ... = 0', {moments}),",
        f" and give each value ('{force} = ...').",
        " 'help' lists all that you can type, 'hint' helps you on, and Tab completes a name.",
    )


def _still_to_find(notebook: Notebook) -> str:
    """That the loads cannot be held is for the student to find, so the question is put as it was asked."""
    subject = notebook.subject
    left = [goal.name.partition(" (root")[0] for goal in goals_of(notebook) if goal.standing != Standing.OK]
    if left == [NO_EQUILIBRIUM]:
        asked = (name for name, meaning in subject.asked.items() if meaning.variable.unknown is not None)
        left = [*filter(None, [subject.sought_letter]), *asked] or list(subject.asked)
    return names(dict.fromkeys(left)) or "nothing"


def forces_question(chosen: Chosen) -> Paragraph:
    body = chosen.body
    joints = f"{agreeing(len(body.points), 'joint', 'joints')} {names(body.points)}"
    return paragraph(
        f"Free body: {body_title(chosen.structure, body)}",
        f", with {joints}" if body.kind == BodyKind.SECTION else "",
        ". Which forces act on it? List them: unknowns by name, loads by their size.",
    )


def body_blocks(notebook: Notebook, chosen: Chosen, figures: bool) -> Iterator[Block]:
    subject, drawn, shown = notebook.subject, as_drawn(notebook, chosen), notebook.shown(with_equations=False)
    title, known, left = body_title(drawn.structure, drawn.body), {}, {}
    for action, usual in zip(drawn.body.actions, chosen.body.actions, strict=True):
        if (unknown := action.force.unknown) is not None:
            variable, sign = subject.meaning(usual.force)
            if (value := shown.value(variable)) is None:
                left[variable] = name.shown if (name := subject.name_of(unknown)) else variable.question.name
            elif not subject.problem.letters:
                known[unknown] = Value.of(Rational(value * sign * unknown.sense), subject.structure.geometry)
    yield paragraph(f"Free body: {title}.", f" Unknown here: {names(left.values())}." if left else "")
    if figures:
        yield Figure(body_figure(drawn.structure, drawn.body, subject.notation, known))
    anchors = drawn.structure.anchors.items()
    if links := [
        link.owner for pin, link in anchors if pin in drawn.body.parts and link.owner in drawn.body.members
    ]:
        forces = agreeing(
            len(links),
            "its force for the reaction at its end",
            "their forces for the reactions at their ends",
        )
        yield paragraph(f"You may cut {names(links)}, and write {forces}.")
    with_its_sums = shown.with_rows(body_rows(notebook, 0))
    with_all = notebook.shown().with_rows(body_rows(notebook, 0))
    if not drawn.body.parts:
        yield paragraph("A two-force member alone shows only that its two forces are equal and in line.")
    elif not left:
        yield paragraph("Every force here is known, so its sums can serve as a check.")
    elif all(each.value(variable) is None for variable in left for each in (with_its_sums, with_all)):
        yield paragraph(_too_many(drawn, title, list(left.values())))


def _too_many(chosen: Chosen, title: str, left: list[str]) -> str:
    dimensions, count = chosen.structure.dimensions, len(left)
    if chosen.body.kind == BodyKind.JOINT and count > dimensions and title.startswith("joint"):
        most = in_words(dimensions)
        return (
            f"J{title[1:]} has {in_words(count)} unknowns, and a joint gives {most} equations."
            f" Is there one with {most}, or another free body to take first?"
        )
    return (
        f"Its sums alone do not give {names(left, 'or')}."
        " You may write them, to solve with those of another free body, or take another first."
    )


def known_blocks(notebook: Notebook) -> Iterator[Block]:
    remarks = {Ruling.CARRIED: "rests on a slip", Ruling.WRONG: "wrong"}
    rows = dict.fromkeys(
        ((stated.text,), (remarks.get(stated.verdict.verdict, "right"),))
        for stated in notebook.stated.values()
    )
    rows |= dict.fromkeys(((text,), ("right",)) for text in notebook.roots.values())
    yield (
        Table((("You have",), ("",)), tuple(rows), "ll") if rows else paragraph("You have found nothing yet.")
    )
    yield paragraph(f"Still to find: {_still_to_find(notebook)}.")
