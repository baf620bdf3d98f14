"""What practice shows: the problem, a free body, what is known, and the help."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from tutor.figures.body_figure import body_figure
from tutor.figures.problem_figure import problem_figure
from tutor.figures.scene import Scene
from tutor.mechanics.freebody import BodyKind
from tutor.mechanics.structure import PartKind
from tutor.notation.plain import plain
from tutor.practice.drawing.own_figure import known_values, own_figure
from tutor.practice.hinting.model_lines import result_math
from tutor.practice.judge.reading.sum_labels import body_rows
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.subject import Subject, remembered
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict
from tutor.practice.judge.work.drawn_senses import as_drawn
from tutor.practice.judge.work.goals import NO_EQUILIBRIUM, Standing, goals_of
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.practice.marking.mark_reports import SIGNS
from tutor.render.document import Block, Figure, Paragraph, Table
from tutor.render.words.body_titles import body_title
from tutor.render.words.phrases import agreeing, in_words, names, paragraph
from tutor.render.words.statement import statement_blocks

_LINES = (
    ("body joint A", "Choose a free body: also whole, member BCD, members ACE BCD, cut FH GH GI keep L"),
    ("body left of J", "Cut a member: also right of a cut between B and C, for lines in x with N, V and M"),
    ("assume AD C", "Draw a force the other way: also Cy down, M_A cw. Else tension, +x, +y and ccw"),
    ("Fy: 3/5 AD - 90 = 0", "A sum: Fx, Fy, M C, M (4, 3), F 30 deg, F across AB"),
    ("AD = 150 T", "A value: with a sign, or with T, C, up, left, cw"),
    ("forces 90 down, AB T", "What acts on the free body, and which way; 'add' gives a few at a time"),
    ("zero BC", "Name zero-force members; likewise two-force CE"),
    ("indeterminate AB", "Say that statics cannot find it; likewise no equilibrium"),
    ("let h = 8/3", "Name a value of your own; or a force, as in let F1 = AB"),
    ("hint", "A nudge; again, the idea; again, the line itself"),
    ("why", "The reason for the last verdict, or for the next step"),
    ("give up", "The next line. It counts as not yet learnt"),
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


@remembered
def problem_picture(subject: Subject) -> Scene:
    if subject.limit is not None:
        return problem_figure(subject.whole.structure, subject.notation)
    return problem_figure(subject.solution.without_holding_load or subject.structure, subject.notation)


def problem_blocks(subject: Subject, figures: bool) -> Iterator[Block]:
    yield from statement_blocks(subject.whole, subject.notation, True)
    if subject.limit is not None and len(limits := list(subject.whole.limits)) > 1:
        yield paragraph(f"Begin with {limits[0]}. To turn to another limit, write 'find {limits[1]}'.")
    if subject.problem.origin.case:
        yield paragraph(f"This is the case '{subject.problem.origin.case}'.")
    if figures:
        yield Figure(problem_picture(subject))
    asked = still_to_find(Notebook(subject))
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


def still_to_find(notebook: Notebook) -> str:
    """That the loads cannot be held is for the student to find, so the question is put as it was asked."""
    subject = notebook.subject
    left = [goal.name.partition(" (root")[0] for goal in goals_of(notebook) if goal.standing != Standing.OK]
    if left == [NO_EQUILIBRIUM]:
        asked = (name for name, meaning in subject.asked.items() if meaning.variable.unknown is not None)
        left = [*filter(None, [subject.sought_letter]), *asked] or list(subject.asked)
    return names(dict.fromkeys(left)) or "nothing"


def forces_question(notebook: Notebook, chosen: Chosen, figures: bool, insists: bool) -> Iterator[Block]:
    """The free body with no force on it. With `insists`, an equation will not do instead."""
    body, title = chosen.body, body_title(chosen.structure, chosen.body)
    joints = f"{agreeing(len(body.points), 'joint', 'joints')} {names(body.points)}"
    yield paragraph(f"Free body: {title}", f", with {joints}." if body.kind == BodyKind.SECTION else ".")
    if figures:
        yield Figure(own_figure(notebook, chosen))
    left = _unknown_on(notebook, chosen)
    if not insists and left and _gives_nothing(notebook, left):
        is_a_joint = body.kind == BodyKind.JOINT and len(left) > chosen.structure.dimensions
        yield paragraph(
            _too_many(chosen, title, list(left.values()))
            if is_a_joint
            else "Its sums alone give no force yet."
        )
    elif not notebook.entries:
        yield paragraph("What acts on it, and which way? Write such as '90 down at P, Px left, PQ T'.")
        return
    yield paragraph("What acts on it?")


def diagram_reply(verdict: Verdict, is_complete: bool) -> str:
    """One slip at a time, and where it is before what it is."""
    if not verdict.slips:
        return verdict.message if is_complete else "Right so far. What else?"
    first, *others = verdict.slips
    omissions = (SlipKind.MISSING_FORCE, SlipKind.MISSING_COUPLE)
    more = " And something is missing." if any(slip.mistake in omissions for slip in others) else ""
    if first.mistake in omissions or not more:
        more = " There is more after that." if others else ""
    return (first.nudge or first.message) + more


def body_picture(notebook: Notebook, chosen: Chosen) -> Scene:
    """The student's own, once they have drawn it."""
    if notebook.diagram.is_complete:
        return own_figure(notebook, chosen)
    drawn = as_drawn(notebook, chosen)
    return body_figure(
        drawn.structure, drawn.body, notebook.subject.notation, known_values(notebook, chosen, drawn)
    )


def _unknown_on(notebook: Notebook, chosen: Chosen) -> dict[Variable, str]:
    """Each by the student's own name for it, if they have one."""
    subject, shown, left = notebook.subject, notebook.shown(with_equations=False), {}
    own = {name: word for word, name in notebook.aliases.items()}
    for force in (action.force for action in chosen.body.actions):
        if force.unknown is not None and shown.value(variable := subject.meaning(force).variable) is None:
            name = subject.name_of(force.unknown)
            left[variable] = own.get(name, name.shown) if name else variable.question.name
    return left


def _gives_nothing(notebook: Notebook, left: Iterable[Variable]) -> bool:
    rows = body_rows(notebook, 0)
    given = notebook.shown(with_equations=False).with_rows(rows), notebook.shown().with_rows(rows)
    return all(each.value(variable) is None for variable in left for each in given)


def body_blocks(notebook: Notebook, chosen: Chosen, figures: bool) -> Iterator[Block]:
    diagram = notebook.diagram
    if diagram.is_complete and diagram.structure and diagram.body:
        left = _unknown_on(notebook, Chosen(diagram.structure, diagram.body))
    else:
        left = _unknown_on(notebook, chosen)
    title, body = body_title(chosen.structure, chosen.body), chosen.body
    yield paragraph(f"Free body: {title}.", f" Unknown here: {names(left.values())}." if left else "")
    if figures:
        yield Figure(body_picture(notebook, chosen))
    anchors = () if diagram.is_complete else chosen.structure.anchors.items()
    if links := [link.owner for pin, link in anchors if pin in body.parts and link.owner in body.members]:
        forces = agreeing(
            len(links),
            "its force for the reaction at its end",
            "their forces for the reactions at their ends",
        )
        yield paragraph(f"You may cut {names(links)}, and write {forces}.")
    if not body.parts:
        yield paragraph("A two-force member alone shows only that its two forces are equal and in line.")
    elif not left:
        yield paragraph("Every force here is known, so its sums can serve as a check.")
    elif _gives_nothing(notebook, left):
        yield paragraph(_too_many(chosen, title, list(left.values())))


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
    yield paragraph(f"Still to find: {still_to_find(notebook)}.")


def known_lines(notebook: Notebook) -> tuple[str, ...]:
    """Short, for a pane: the right values as the tutor would write them, and the others marked."""
    subject, lines = notebook.subject, []
    for variable, stated in notebook.stated.items():
        is_plain = stated.is_right and stated.values and not subject.problem.letters
        text = plain(result_math(notebook, variable)) if is_plain else stated.text
        lines.append(text if stated.is_right else f"{SIGNS[stated.verdict.verdict]} {text}")
    return tuple(dict.fromkeys([*lines, *notebook.roots.values()]))
