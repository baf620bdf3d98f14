"""One student's lines for one loading of one problem: judged, credited, and kept as plain data."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from tutor.base.frozen import frozen
from tutor.course.inputs.rubric import Rubric
from tutor.mechanics.equations import SumKind
from tutor.mechanics.freebody import BodyKind
from tutor.practice.cuts_by_hand.inside_goals import inside_goals
from tutor.practice.judge.phrases.list_marks import without_dashes, without_list_mark
from tutor.practice.judge.reading.sum_labels import sum_text
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict
from tutor.practice.judge.work.goals import Goal, Standing, goals_of, without_working
from tutor.practice.judge.work.notebook import Notebook
from tutor.practice.marking.grading.credit import Credit, Observed, body_key, credit_for
from tutor.practice.marking.grading.left_unsaid import Judgement, judged_whole
from tutor.practice.marking.grading.remarks import is_prose, may_be_an_answer
from tutor.practice.marking.grading.right_step import in_place_of, next_line
from tutor.practice.marking.grading.taken_for_granted import with_zeros_granted
from tutor.practice.marking.submissions.dividing import WrittenLine

_LIST_OF_FORCES = re.compile(r"(^|;)\s*forces\b[^=]*$", re.IGNORECASE)
_SAME_SLIP_OF_WEIGHT = "The equation is right, but it carries your slip between mass and weight."
_KINDS_OF_BODY = {BodyKind.WHOLE: "the whole", BodyKind.JOINT: "a joint", BodyKind.SECTION: "a section"}


class StepPlace(NamedTuple):
    """Where in a working: `exact` by this variant's names, and `general` in words that fit any variant."""

    exact: str
    general: str


class JudgedLine(NamedTuple):
    number: int
    text: str
    verdict: Verdict
    place: StepPlace | None = None  # of a wrong line
    right_step: str = ""  # at the first wrong line


class AnswerStanding(NamedTuple):
    name: str
    standing: Standing
    is_bare: bool


@frozen
class MarkedCase:
    """`next_step` is for a working that has no slip, but stops short."""

    case: str
    lines: tuple[JudgedLine, ...]
    answers: tuple[AnswerStanding, ...]
    credit: Credit
    next_step: str = ""
    remarks: tuple[str, ...] = ()


def mark_case(
    subject: Subject,
    case: str,
    written: Sequence[WrittenLine],
    rubric: Rubric,
    has_curves: bool = True,
    unasked: Collection[str] = (),
) -> MarkedCase:
    """Without `has_curves`, there was no place to give V and M along each stretch, so they are not asked.

    Nor was there one for the answers that are `unasked`.
    """
    notebook, observed, lines, has_slipped = Notebook(subject), Observed({}, set(), set(), set()), [], False
    texts = list(without_dashes(each.text for each in written))
    judged = judged_whole(subject, texts)
    repeats = _repeated_slips_of_weight(judged)
    for index, (line, text, judgement) in enumerate(zip(written, texts, judged, strict=True)):
        before, notebook, verdict = judgement
        if verdict is None:
            continue
        text = without_list_mark(text)
        is_a_list = bool(_LIST_OF_FORCES.search(text)) and verdict.verdict != Ruling.UNREADABLE
        if is_a_list and notebook.chosen is not None:
            observed.listed[body_key(notebook.chosen)] = notebook.diagram.is_complete
        place, right_step, statements = None, "", range(before.line + 1, notebook.line + 1)
        if verdict.is_unsupported:
            observed.unsupported.update(statements)
        if index in repeats:
            verdict = Verdict(Ruling.CARRIED, _SAME_SLIP_OF_WEIGHT)
            observed.repeats.update(statements)
        if verdict.verdict == Ruling.WRONG:
            if all(slip.mistake != SlipKind.OTHER for slip in verdict.slips):
                observed.near_misses.update(statements)
            place = _place(before, notebook, is_a_list)
            right_step = "" if has_slipped else in_place_of(before, notebook, verdict, is_a_list)
            has_slipped = True
        lines.append(JudgedLine(line.number, text, verdict, place, right_step))
    notebook = with_zeros_granted(notebook)
    bare = without_working(notebook)
    goals = _asked(goals_of(notebook) if has_curves else _without_curves(notebook), unasked)
    answers = tuple(AnswerStanding(goal.name, goal.standing, goal.name in bare) for goal in goals)
    wanted = [each.name for each in answers if each.standing == Standing.MISSING]
    lines, remarks = _without_remarks(lines, wanted)
    stops_short = all((lines, wanted, not has_slipped, rubric.bodies + rubric.equations))
    credit = credit_for(notebook, goals, observed, rubric)
    return MarkedCase(
        case, tuple(lines), answers, credit, next_line(notebook) if stops_short else "", remarks
    )


def _repeated_slips_of_weight(judged: Sequence[Judgement]) -> set[int]:
    """The sums after the first that have a mass for a weight, and no other slip."""
    kinds = [
        (index, {slip.mistake for slip in verdict.slips})
        for index, (before, after, verdict) in enumerate(judged)
        if verdict and verdict.slips and any(each.sum and each.line > before.line for each in after.entries)
    ]
    with_mass = [each for each in kinds if SlipKind.MASS_FOR_WEIGHT in each[1]]
    return {index for index, slips in with_mass[1:] if len(slips) == 1}


def _without_remarks(
    lines: Sequence[JudgedLine], wanted: Sequence[str]
) -> tuple[list[JudgedLine], tuple[str, ...]]:
    """Prose before a line that fails is no mere remark: it may have chosen a free body, or a sense."""
    found: list[JudgedLine] = []
    next_fails = False
    for line in reversed(lines):
        if line.verdict.verdict != Ruling.UNREADABLE or not is_prose(line.text):
            next_fails = not line.verdict.is_credited
        elif not next_fails and not may_be_an_answer(line.text, wanted):
            found.insert(0, line)
    return [each for each in lines if each not in found], tuple(each.text for each in found)


def _asked(goals: list[Goal], unasked: Collection[str]) -> list[Goal]:
    """One that was given all the same is marked."""
    return [each for each in goals if each.name not in unasked or each.standing != Standing.MISSING] or goals


def _without_curves(notebook: Notebook) -> list[Goal]:
    curves = {each.name for each in inside_goals(notebook.subject, notebook.cuts) if each.sought is None}
    goals = goals_of(notebook)
    return [goal for goal in goals if goal.name not in curves] or goals


def _place(before: Notebook, after: Notebook, is_a_list: bool) -> StepPlace:
    for line in after.cuts.lines[len(before.cuts.lines) :]:
        what = f"the result for {line.effect.letter}" if line.is_result and line.effect else "a sum"
        if line.chosen is None:
            return StepPlace("a greatest or least value", "a greatest or least value")
        stretch = line.chosen.piece.cut.stretch
        return StepPlace(f"{what} between {stretch.start.name} and {stretch.end.name}", f"{what} at a cut")
    sum_ = next((entry.sum for entry in after.entries if entry.line > before.line), None)
    if after.chosen is not None and (sum_ or is_a_list):
        body = after.chosen.body
        general = _KINDS_OF_BODY.get(body.kind, "a part")
        exact = general if body.kind == BodyKind.WHOLE else body.name
        if sum_ is None:
            return StepPlace(f"the forces on {exact}", f"the forces on {general}")
        kind = "a sum of forces" if sum_.kind == SumKind.FORCE else "a sum of moments"
        return StepPlace(f"{sum_text(sum_)} on {exact}", f"{kind} on {general}")
    values = [variable for variable, stated in after.stated.items() if stated.line > before.line]
    if values:
        return StepPlace(f"the value of {after.subject.shown(values[0])}", "a value")
    return StepPlace("another step", "another step")
