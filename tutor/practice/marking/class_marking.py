"""From a set's folder and what the class handed in, to a gradebook, feedback and the class's page."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from glob import escape
from pathlib import Path
from typing import NamedTuple

from tutor.base.errors import Location, Mistake, ProblemError, refuse
from tutor.base.files.decoding import read_start, read_text
from tutor.base.frozen import frozen
from tutor.course.inputs.rubric import Worth
from tutor.course.outputs.dealt_set import RECORD, DealtSet
from tutor.course.outputs.folder import Output
from tutor.course.outputs.fonts import notes_on_fonts
from tutor.course.outputs.key import KEY, KeyEntry, read_key
from tutor.course.rosters.student import Student
from tutor.course.workers import PerProcess, Progress, Workers, cores
from tutor.practice.marking.grading.marked_class import MarkedClass, points_figure
from tutor.practice.marking.grading.marked_student import MarkedStudent, StudentMarker, Subjects
from tutor.practice.marking.grading.other_variants import variants_answered
from tutor.practice.marking.reports.class_page import class_page
from tutor.practice.marking.reports.feedback_page import feedback_pages, total_text
from tutor.practice.marking.reports.gradebook import gradebook_csv
from tutor.practice.marking.reports.uploads import points_in_the_system, system_name, upload_csv
from tutor.practice.marking.submissions.collecting import Collector
from tutor.practice.marking.submissions.sorting import Sorter, Submission
from tutor.render.words.phrases import agreeing, counted, names
from tutor.render.writers.formats import files_for
from tutor.render.writers.printout import Paper

_WORKINGS_WORTH_A_PROCESS = 20

_Key = Mapping[tuple[str, int], Sequence[KeyEntry]]


@frozen
class MarkingOrder:
    """All that is written stands beside the `gradebook`, under names that start with its own."""

    dealt: DealtSet
    submissions: Sequence[Path]
    gradebook: Path
    formats: tuple[str, ...] = ("html",)
    has_upload: bool = False
    grade_item: str | None = None
    force: bool = False
    roster_file: Path | None = None
    with_looks: bool = False  # their totals are uploaded as they stand

    @property
    def feedback_folder(self) -> str:
        return f"{self.gradebook.stem}-feedback"

    @property
    def class_stem(self) -> str:
        return f"{self.gradebook.stem}-class"

    @property
    def upload(self) -> str:
        return f"{self.gradebook.stem}-{system_name(self.dealt.roster.headings)}.csv"

    @property
    def written(self) -> list[str]:
        """The files, and last the folder of feedback."""
        names = [self.gradebook.name, *([self.upload] if self.has_upload else [])]
        names += (f"{self.class_stem}.{format}" for format in self.formats)
        return [*names, f"{self.feedback_folder}/"] if self.formats else names


class _Feedback(NamedTuple):
    """What every student's page needs, without the whole roster."""

    title: str
    worths: Sequence[Worth]
    formats: Sequence[str]
    paper: Paper


def mark_class(
    order: MarkingOrder, progress: Progress = lambda *_: None
) -> tuple[MarkedClass, list[Mistake]]:
    """Writes everything or nothing. Also gives the notes that the instructor should read."""
    dealt, key = order.dealt, _key_of(order.dealt)
    collector, sorter = Collector(_passed_over(order)), Sorter(dealt, key)
    for source in order.submissions:
        collector.collect(source)
    if not collector.files:
        raise refuse("there are no files to mark here", Location(str(order.submissions[0])))
    sorter.sort(collector.files)
    inputs = [*collector.paths, *_set_files(order)]
    with Output(order.gradebook.parent, order.force, inputs, "--gradebook") as output:
        output.check(_expected_names(order, sorter.submissions))
        marks = _with_other_variants(dealt, key, list(_marks(order, sorter.submissions, output, progress)))
        is_alike = tuple(_is_alike(dealt, key, number) for number in dealt.numbers)
        marked = MarkedClass(dealt, tuple(marks), tuple(sorter.unmarked), is_alike)
        output.add(order.gradebook.name, gradebook_csv(marked))
        if order.has_upload:
            output.add(order.upload, upload_csv(marked, order.grade_item, order.with_looks))
        for format in order.formats:
            for name, data in files_for(
                [class_page(marked)], format, order.class_stem, paper=dealt.paper
            ).items():
                output.add(name, data)
        output.finish()
    earlier = [f"{escape(order.feedback_folder)}/*.*", f"{escape(order.class_stem)}.*", escape(order.upload)]
    return marked, [*_notes(order, marked, sorter.has_forms), *output.notes_on_leftovers(earlier)]


def _key_of(dealt: DealtSet) -> _Key:
    """By the ids of today, which an older key may have with a `#`."""
    key = read_key(dealt.folder / KEY)
    return {
        (student.id, number): key.get((student.id, number)) or key.get((student.dealt_by, number), [])
        for student in dealt.roster.students
        for number in dealt.numbers
    }


def _set_files(order: MarkingOrder) -> list[Path]:
    folder = order.dealt.folder
    own = [folder / KEY, folder / RECORD, *folder.glob("problems/*/*.yaml")]
    return [*own, order.roster_file] if order.roster_file else own


def _passed_over(order: MarkingOrder) -> list[Path]:
    """The submissions' folder may hold the set's too, and what an earlier marking wrote."""
    ours = [order.dealt.folder, *_set_files(order)]
    if order.gradebook.is_file() and not read_start(order.gradebook, 20).lstrip(b"\xef\xbb\xbf").startswith(
        b"student,name,1,"
    ):
        return ours
    beside = order.gradebook.parent
    pages = beside.glob(f"{escape(order.class_stem)}.*")
    return [*ours, order.gradebook, beside / order.upload, beside / order.feedback_folder, *pages]


def _expected_names(order: MarkingOrder, submissions: Sequence[Submission]) -> Iterator[str]:
    yield from (name for name in order.written if not name.endswith("/"))
    for student, submission in zip(order.dealt.roster.students, submissions, strict=True):
        if submission.is_handed_in:
            yield from (f"{order.feedback_folder}/{student.file_name}.{format}" for format in order.formats)


def _marks(
    order: MarkingOrder, submissions: Sequence[Submission], output: Output, progress: Progress
) -> Iterator[MarkedStudent]:
    dealt, subjects = order.dealt, PerProcess(Subjects)
    feedback = _Feedback(dealt.title, dealt.worths, order.formats, dealt.paper)
    tasks = [
        partial(
            _for_student,
            student,
            _variants(dealt, student) if each.passages else [""] * len(dealt.worths),
            each,
            feedback,
            subjects,
        )
        for student, each in zip(dealt.roster.students, submissions, strict=True)
    ]
    workings = sum(len(each.passages) for each in submissions)
    with Workers(min(cores(), workings // _WORKINGS_WORTH_A_PROCESS)) as workers:
        for marks, files in workers.stage("Marking", tasks, progress):
            for name, data in files.items():
                output.add(f"{order.feedback_folder}/{name}", data)
            yield marks


def _variants(dealt: DealtSet, student: Student) -> list[str]:
    try:
        return [read_text(dealt.problem_file(student, number)) for number in dealt.numbers]
    except ProblemError as error:
        fix = "run 'tutor set' again with --force, which writes it as it was"
        raise ProblemError(replace(error.mistakes[0], fix=fix)) from None


def _for_student(
    student: Student,
    variants: Sequence[str],
    submission: Submission,
    feedback: _Feedback,
    subjects: PerProcess[Subjects],
) -> tuple[MarkedStudent, dict[str, bytes]]:
    marks = StudentMarker(variants, feedback.worths, subjects.own).mark(submission)
    files: dict[str, bytes] = {}
    for format in feedback.formats if marks.is_handed_in else ():
        files |= files_for(
            feedback_pages(marks, feedback.worths),
            format,
            student.file_name,
            title=f"{feedback.title}: feedback",
            subtitle=f"{student.label}: {total_text(marks, feedback.worths)}",
            paper=feedback.paper,
        )
    return marks, files


def _with_other_variants(
    dealt: DealtSet, key: _Key, marks: Sequence[MarkedStudent]
) -> Iterator[MarkedStudent]:
    """It is said to the instructor alone, and changes no points."""
    students = {student.id: student for student in dealt.roster.students}
    keys = [{id: key[id, number] for id in students} for number in dealt.numbers]
    for student, marked in zip(students.values(), marks, strict=True):
        copied: dict[str, list[str]] = {}
        for number, problem in enumerate(marked.problems, 1):
            if others := variants_answered(problem, student, keys[number - 1]):
                whose = names((students[id].label for id in others), "or")
                copied.setdefault(whose, []).append(str(number))
        looks = (
            f"{agreeing(len(numbers), 'problem', 'problems')} {names(numbers)}:"
            f" the answers are those of the variant dealt to {whose}"
            for whose, numbers in copied.items()
        )
        yield replace(marked, looks=(*looks, *marked.looks))


def _is_alike(dealt: DealtSet, key: _Key, number: int) -> bool:
    if dealt.requests:
        return not dealt.requests[number - 1]
    return (
        len({tuple(each.answer for each in key[student.id, number]) for student in dealt.roster.students})
        == 1
    )


def _notes_on_upload(order: MarkingOrder, marked: MarkedClass) -> Iterator[Mistake]:
    dealt, where = order.dealt, Location(order.upload)
    if not dealt.roster.headings:
        yield Mistake("the set does not say which system its roster is from", fix="give --roster")
    held = [each for each in marked.marks if each.looks and not each.is_uploaded(order.with_looks)]
    if held:
        fix = "mark again after it"
        if any(each.is_uploaded(True) for each in held):
            fix += "; --with-looks takes the totals that there are, as they stand"
        yield Mistake(f"it leaves out {counted(len(held), 'student')} until you have had a look", where, fix)
    ours, theirs = sum(each.points for each in dealt.worths), points_in_the_system(dealt, order.grade_item)
    if theirs is not None and points_figure(theirs) != points_figure(ours):
        message = f"its totals are out of {points_figure(ours)}, but the roster's item is out of {theirs:g}"
        yield Mistake(message, where, "change the item's points before you upload")


def _notes(order: MarkingOrder, marked: MarkedClass, has_forms: bool) -> Iterator[Mistake]:
    dealt = order.dealt
    if has_forms and any(worth.rubric != worth.rubric.on_answers_alone() for worth in dealt.worths):
        yield Mistake(
            "a form's answers have no working, and so earn less", fix="--answers-only gives them full points"
        )
    for number in dealt.numbers:
        if ungiven := marked.given_by_nobody(number):
            yield Mistake(
                f"nobody gave {names(ungiven)} in problem {number}, and all lost points for that",
                fix="if it was not asked, set the problem's 'find' and run 'tutor set' again with --force",
            )
    if order.has_upload:
        yield from _notes_on_upload(order, marked)
    if "pdf" in order.formats:
        yield from notes_on_fonts(dealt.title, dealt.roster.students)
