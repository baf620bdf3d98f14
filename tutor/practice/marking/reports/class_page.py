"""For the instructor: how the class did, what needs a look, and which slips were made where."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from statistics import mean, median
from textwrap import shorten

from tutor.course.inputs.rubric import Rubric
from tutor.practice.judge.verdicts import MISTAKES, Ruling, SlipKind
from tutor.practice.marking.grading.marked_class import MarkedClass, points_figure
from tutor.practice.marking.grading.marked_student import MarkedStudent
from tutor.practice.marking.mark_reports import LONGEST_SHOWN
from tutor.render.document import Block, Document, Paragraph, Section, SectionKind, Table
from tutor.render.words.phrases import counted, names

_PLACES_NAMED = 3
_LINES_SHOWN = 3
_WIDTH_SHOWN = 70


def class_page(marked: MarkedClass) -> Document:
    slips = (
        _section(f"Slips in problem {number}", _slips_table(marked, number))
        for number in marked.dealt.numbers
        if any(line.place for marks in marked.marks for line in marks.problems[number - 1].lines)
    )
    said = [Paragraph((_remarks(student.label, marks),)) for student, marks in marked if marks.remarks]
    remarks = [_section("Remarks", *said)] if said else []
    sections = (*class_summary(marked).sections, *slips, *remarks, _section("The rubric", *_rubrics(marked)))
    return Document(f"{marked.dealt.title}: the class", sections)


def class_summary(marked: MarkedClass) -> Document:
    """All that the instructor must act on, which the terminal shows too."""
    sections = [_section("", Paragraph((_headline(marked),)), _problems_table(marked))]
    if looks := [_looks(student.label, marks) for student, marks in marked if marks.looks]:
        sections.append(_section("To look at", *looks))
    told = {look for marks in marked.marks for look in marks.looks}
    if others := [each for each in marked.unmarked if each.as_a_look not in told]:
        files = (Paragraph((f"{each.file}: {each.reason}.",)) for each in others)
        sections.append(_section("Not marked", *files))
    if missing := [student.label for student, marks in marked if not marks.is_handed_in and not marks.looks]:
        sections.append(_section("Missing", Paragraph(("; ".join(missing),))))
    return Document(marked.dealt.title, tuple(sections))


def _looks(label: str, marks: MarkedStudent) -> Paragraph:
    """With the lines themselves, since most need only a glance."""
    lines = (line for problem in marks.problems for line in problem.lines)
    unread = [each for each in lines if each.verdict.verdict == Ruling.UNREADABLE][:_LINES_SHOWN]
    shown = "".join(f" Line {each.number} is “{shorten(each.text, _WIDTH_SHOWN)}”." for each in unread)
    return Paragraph((f"{label}: {'; '.join(marks.looks)}.{shown}",))


def _remarks(label: str, marks: MarkedStudent) -> str:
    return f"{label}: " + " ".join(f"“{each[:LONGEST_SHOWN]}”" for each in dict.fromkeys(marks.remarks))


def _section(heading: str, *blocks: Block) -> Section:
    return Section(SectionKind.STUDY, (heading,) if heading else (), blocks)


def _table(headers: Sequence[str], rows: Iterable[Sequence[object]], align: str) -> Table:
    return Table(
        tuple((each,) for each in headers), tuple(tuple((str(c),) for c in row) for row in rows), align
    )


def _headline(marked: MarkedClass) -> str:
    looks = sum(bool(marks.looks) for marks in marked.marks)
    done = sum(marks.is_handed_in and not marks.looks for marks in marked.marks)
    text = f"{counted(len(marked.marks), 'student')}: {done} marked, {looks} to look at, "
    text += f"{len(marked.marks) - done - looks} missing."
    if totals := [float(marks.total or 0) for marks in marked.marks if marks.is_final]:
        most = points_figure(sum(worth.points for worth in marked.dealt.worths))
        text += f" Those marked have a mean of {points_figure(mean(totals))} and a median of"
        text += f" {points_figure(median(totals))}, out of {most}."
    return text


def _problems_table(marked: MarkedClass) -> Table:
    rows = []
    for number, worth in enumerate(marked.dealt.worths, 1):
        tried = [problem for marks in marked.marks if (problem := marks.problems[number - 1]).cases]
        points = [float(each.points or 0) for each in tried if not each.looks]
        full = sum(points_figure(each.points) == points_figure(worth.points) for each in tried)
        slipped = sum(any(line.place for line in each.lines) for each in tried)
        average = points_figure(mean(points) if points else None)
        rows.append((number, points_figure(worth.points), len(tried), average, full, slipped))
    return _table(("Problem", "Worth", "Tried", "Mean", "Full marks", "With a slip"), rows, "lrrrrr")


def _slips_table(marked: MarkedClass, number: int) -> Table:
    """A student counts once for a kind of slip, and once for each place where they made it."""
    students: dict[SlipKind, set[str]] = defaultdict(set)
    places: dict[SlipKind, Counter[str]] = defaultdict(Counter)
    for student, marks in marked:
        made = set()
        for line in marks.problems[number - 1].lines:
            for slip in line.verdict.slips if line.place else ():
                assert line.place is not None
                place = line.place.exact if marked.is_alike[number - 1] else line.place.general
                if (
                    marked.is_alike[number - 1]
                    and slip.about
                    and not place.startswith(("the value", "a greatest"))
                ):
                    place = f"{place}, concerning {slip.about}"
                made.add((slip.mistake, place))
        for kind, place in sorted(made):
            students[kind].add(student.id)
            places[kind][place] += 1
    kinds = sorted(students, key=lambda kind: (-len(students[kind]), kind))
    rows = ((MISTAKES[kind][0].capitalize(), len(students[kind]), _commonest(places[kind])) for kind in kinds)
    return _table(("Slip", "Students", "Where"), rows, "lrl")


def _commonest(places: Counter[str]) -> str:
    named = [f"{place} ({count})" for place, count in places.most_common(_PLACES_NAMED)]
    return "; ".join(named) + (f"; and {len(places) - len(named)} more" if len(places) > len(named) else "")


def _rubrics(marked: MarkedClass) -> Iterator[Paragraph]:
    numbers: dict[Rubric, list[str]] = defaultdict(list)
    for number, worth in enumerate(marked.dealt.worths, 1):
        numbers[worth.rubric].append(str(number))
    for rubric, problems in numbers.items():
        bodies, equations, answers = (
            f"{100 * weight / rubric.weight:.3g}\u00a0%"
            for weight in (rubric.bodies, rubric.equations, rubric.answers)
        )
        which = f"Problem{'s' if len(problems) > 1 else ''} {names(problems)}. " if len(numbers) > 1 else ""
        text = (
            f"{which}Free bodies count {bodies}, equations {equations} and answers {answers}. Of a right"
            f" answer's points, one that is carried from a slip earns {rubric.follow_through:g}\u00a0%, and"
            f" one with no working {rubric.no_working:g}\u00a0%."
        )
        yield Paragraph((text,))
