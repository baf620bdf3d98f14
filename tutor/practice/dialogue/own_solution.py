"""A student's own solution set out cleanly, its length, and the slips on the way."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from tutor.mechanics.equations import SumKind, equation
from tutor.notation.nodes import ZERO, Words, equal
from tutor.practice.cuts_by_hand.cut_help import cut_sections
from tutor.practice.hinting.model_lines import result_math
from tutor.practice.history.attempts import Record, Request
from tutor.practice.history.progress import fresh_problem, slip_counts, slip_table
from tutor.practice.history.skills import copied_lines
from tutor.practice.judge.reading.sum_labels import sum_text
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.work.drawn_senses import as_drawn
from tutor.practice.judge.work.evident import unworked
from tutor.practice.judge.work.goals import goals_of
from tutor.practice.judge.work.notebook import Chosen, Notebook, Stated, WrittenEquation
from tutor.render.document import Block, Section, SectionKind, Work, WorkRow
from tutor.render.words.body_titles import body_title
from tutor.render.words.phrases import counted, names, paragraph
from tutor.render.working.equation_math import lead, left_side
from tutor.solving.record.steps import Purpose


def work_sections(notebook: Notebook) -> Iterator[Section]:
    """The right lines that stand, under their free bodies."""
    asked = {goal.variable for goal in goals_of(notebook)}
    rows: list[tuple[int, Chosen | None, WorkRow]] = [
        (entry.line, entry.chosen, _equation_row(notebook, entry))
        for entry in notebook.entries
        if entry.is_right
    ]
    rows += (
        (stated.line, stated.chosen, _value_row(notebook, variable, stated, variable in asked))
        for variable, stated in notebook.stated.items()
        if stated.is_right
    )
    rows.sort(key=lambda each: each[0])
    number = 0
    for number, (chosen, group) in enumerate(groupby(rows, key=lambda each: each[1]), 1):
        heading = "At sight" if chosen is None else f"Free body: {body_title(chosen.structure, chosen.body)}"
        yield Section(SectionKind.STEP, (heading,), (Work(tuple(each for _, _, each in group)),), str(number))
    cuts = list(cut_sections(notebook, number + 1))
    yield from cuts
    number += len(cuts)
    ending = list(notebook.roots.values())
    if notebook.sees_no_equilibrium:
        ending.append("No equilibrium")
    if ending:
        results = tuple(WorkRow(None, result=Words(text), mark="answer") for text in ending)
        yield Section(SectionKind.STEP, ("Therefore",), (Work(results),), str(number + 1))


def _equation_row(notebook: Notebook, entry: WrittenEquation) -> WorkRow:
    if entry.sum is None or entry.chosen is None:
        return WorkRow(Words(entry.text))
    drawn, sum_ = as_drawn(notebook, entry.meant or entry.chosen), entry.sum
    written = left_side(notebook.subject.notation, equation(drawn.structure, drawn.body, sum_), {})
    is_sloping = sum_.kind == SumKind.FORCE and len(sum_.label) > 2
    head = Words(f"{sum_text(sum_)} = 0:") if is_sloping else lead(drawn.structure.geometry, sum_)
    return WorkRow(equal(written, ZERO), head)


def _value_row(notebook: Notebook, variable: Variable, stated: Stated, is_asked: bool) -> WorkRow:
    subject = notebook.subject
    is_worked = stated.values and subject.sought_letter is None
    result = result_math(notebook, variable) if is_worked else Words(stated.text)
    return WorkRow(None, result=result, mark="answer" if is_asked else "")


def closing_sections(notebook: Notebook, record: Record) -> Iterator[Section]:
    solution = notebook.subject.solution
    sums = [entry for entry in notebook.entries if entry.is_right and entry.sum and entry.chosen]
    bodies = {entry.chosen.body.parts for entry in sums if entry.chosen}
    steps = [
        step
        for step in solution.steps
        if step.role != Purpose.CHECK and not all(ln.rule for ln in step.lines)
    ]
    pieces, cut_sums = notebook.cuts.counted()[0], notebook.cuts.counted(as_pieces=False)[0]
    steps += (each.step for each in (solution.inside.cuttings if solution.inside else ()))
    shortest = sum(not line.rule for step in steps for line in step.lines)
    own = _route(len(sums) + cut_sums, len(bodies) + pieces)
    length = f"You wrote {own}. The shortest route that the tutor knows has "
    length += _route(shortest, len({step.body.name for step in steps})) + "."
    blocks: list[Block] = [
        paragraph(length, " 'tutor walk' shows it." if shortest < len(sums) + cut_sums else "")
    ]
    if unsupported := unworked(notebook):
        listed = names(map(notebook.subject.shown, unsupported))
        blocks.append(paragraph(f"You gave {listed} without working to show for it."))
    counts = slip_counts(record.turns)
    blocks += _how_much_was_their_own(record, counts.total())
    if counts:
        blocks.append(slip_table(counts))
    yield Section(SectionKind.ANSWERS, ("How it went",), tuple(blocks))


def _how_much_was_their_own(record: Record, slips: int) -> Iterator[Block]:
    """A line that was copied can have no slip in it, and earns no praise for that."""
    hints = sum(turn.text == Request.HINT for turn in record.turns)
    copied, lines = copied_lines(record.turns)
    if not copied:
        took = f", and took {counted(hints, 'hint')}." if hints else "."
        yield paragraph(f"You made {counted(slips, 'slip') if slips else 'no slip'}", took)
        return
    yield paragraph(
        f"The tutor gave you {copied} of these {lines} steps",
        f", over {counted(hints, 'hint')}." if hints else ".",
        f" You made {counted(slips, 'slip')}." if slips else "",
    )
    yield from map(paragraph, fresh_problem([record]) or ())


def _route(equations: int, bodies: int) -> str:
    if not equations:
        return "no sum"
    return f"{counted(equations, 'sum')} on {bodies} free {'body' if bodies == 1 else 'bodies'}"
