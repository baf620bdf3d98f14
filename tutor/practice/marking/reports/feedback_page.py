"""What a student gets back: their lines marked, the right step at the first slip, and their points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tutor.course.inputs.rubric import Rubric, Worth
from tutor.practice.judge.verdicts import Ruling
from tutor.practice.judge.work.goals import Standing
from tutor.practice.marking.grading.marked_case import JudgedLine, MarkedCase
from tutor.practice.marking.grading.marked_class import points_figure
from tutor.practice.marking.grading.marked_student import MarkedProblem, MarkedStudent
from tutor.practice.marking.mark_reports import LONGEST_SHOWN, SIGNS
from tutor.render.document import Block, Document, Paragraph, Section, SectionKind, Table
from tutor.render.words.phrases import agreeing, names

_SIGNS = SIGNS | {Ruling.CARRIED: "(✓)"}  # in print, a tilde looks like a minus sign
_INSET = "\u2003\u2003"
_LEGEND = "✓ right, (✓) right but for an earlier slip, ✗ wrong, ? could not be read."
_UNSUPPORTED = "That is right, though no working of yours gives it."
_STANDINGS = (
    (Standing.OK, False, "right"),
    (Standing.OK, True, "right, with no working"),
    (Standing.CARRIED, False, "carried from a slip"),
    (Standing.WRONG, False, "wrong"),
    (Standing.MISSING, False, "not given"),
)


def total_text(marks: MarkedStudent, worths: Sequence[Worth]) -> str:
    if marks.total is None:
        return "not marked yet"
    text = f"{points_figure(marks.total)} of {points_figure(sum(each.points for each in worths))} points"
    is_open = any(each.points is None or each.looks for each in marks.problems)
    return f"{text} so far" if is_open else text


def feedback_pages(marks: MarkedStudent, worths: Sequence[Worth]) -> list[Document]:
    """One for each problem."""
    with_lines = next((each for each in marks.problems if each.cases), None)
    first, *others = (
        _problem_page(problem, worth, problem is with_lines)
        for problem, worth in zip(marks.problems, worths, strict=True)
    )
    unread = [_section(Paragraph((each,), "warning")) for each in dict.fromkeys(marks.unread)]
    return [replace(first, sections=(*unread, *first.sections)), *others]


def _problem_page(problem: MarkedProblem, worth: Worth, has_legend: bool) -> Document:
    score = f"{points_figure(problem.points)} of {points_figure(worth.points)}"
    if problem.points is None:
        return Document(
            "Not marked yet",
            (
                _section(
                    Paragraph(
                        ("No working for this problem could be marked. It is listed for your instructor.",)
                    )
                ),
            ),
        )
    if not problem.cases:
        return Document(score, (_section(Paragraph(("No working was found for this problem.",))),))
    sections = [_section(Paragraph((_LEGEND,), "aside"))] if has_legend else []
    for case in problem.cases:
        blocks = _case_blocks(case, worth.rubric, worth.points / len(problem.cases))
        sections.append(
            Section(SectionKind.STUDY, (f"Case {case.case}",) if case.case else (), tuple(blocks))
        )
    return Document(f"{problem.title}: {score}" if problem.title else score, tuple(sections))


def _section(*blocks: Block) -> Section:
    return Section(SectionKind.STUDY, (), blocks)


def _case_blocks(case: MarkedCase, rubric: Rubric, points: float) -> Iterator[Block]:
    if not case.lines:
        yield Paragraph(("No working was found for this case.",))
        return
    for line in case.lines:
        yield from _line_blocks(line, _wants_working(rubric))
    if case.next_step:
        yield Paragraph((f"The next step: {case.next_step}",), "good")
    yield _points_table(case, rubric, points)


def _wants_working(rubric: Rubric) -> bool:
    return bool(rubric.bodies or rubric.equations) or rubric.no_working < 100


def _line_blocks(line: JudgedLine, wants_working: bool) -> Iterator[Block]:
    ruling = line.verdict.verdict
    text = f"{_SIGNS[ruling]}\u2003{line.text[:LONGEST_SHOWN]}"
    if ruling == Ruling.OK and not (wants_working and line.verdict.is_unsupported):
        yield Paragraph((text,))
        return
    yield Paragraph((text,), "warning" if ruling == Ruling.WRONG else "plain")
    remark = f"{_INSET}Line {line.number}. {line.verdict.message or _UNSUPPORTED}"
    if line.right_step:
        remark += "".join(dict.fromkeys(f" {slip.idea}" for slip in line.verdict.slips if slip.idea))
    if ruling == Ruling.UNREADABLE:
        remark += " It is not counted as wrong, and is listed for your instructor."
    yield Paragraph((remark,), "aside")
    if line.right_step:
        yield Paragraph((f"{_INSET}The right step: {line.right_step}",), "good")


def _points_table(case: MarkedCase, rubric: Rubric, points: float) -> Table:
    bodies, equations, answers = case.credit
    standings = []
    for standing, is_bare, words in _STANDINGS:
        if named := [
            each.name
            for each in case.answers
            if (each.standing, each.is_bare and _wants_working(rubric)) == (standing, is_bare)
        ]:
            standings.append(f"{names(named)} {agreeing(len(named), 'is', 'are')} {words}")
    parts = (
        ("Free bodies", rubric.bodies, bodies, f"{bodies.earned:g} sound, of {bodies.out_of:g} needed"),
        (
            "Equations",
            rubric.equations,
            equations,
            f"{equations.earned:g} right, of {equations.out_of:g} needed",
        ),
        ("Answers", rubric.answers, answers, "; ".join(standings)),
    )
    rows = []
    for name, weight, share, remark in parts:
        if most := points * weight / rubric.weight:
            rows.append(
                ((name,), (f"{points_figure(most * share.fraction)} of {points_figure(most)}",), (remark,))
            )
    return Table((("For",), ("Points",), ("Because",)), tuple(rows), "lrl")
