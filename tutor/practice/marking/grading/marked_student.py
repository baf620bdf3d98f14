"""One student's submission, marked against their own variants."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from tutor.base.errors import ProblemError, quoted
from tutor.base.frozen import frozen
from tutor.course.inputs.rubric import Worth
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling
from tutor.practice.marking.grading.marked_case import JudgedLine, MarkedCase, mark_case
from tutor.practice.marking.submissions.dividing import Passage, WrittenLine, as_a_list
from tutor.practice.marking.submissions.sorting import Submission
from tutor.practice.marking.workings import MOST_LINES
from tutor.problem.read.reader import loads
from tutor.render.words.phrases import agreeing, names

_REMEMBERED = 10  # each takes megabytes
_LINES_THAT_TELL = 2  # one, such as Ax = 0, may be right in two problems
_OF_A_FILE = re.compile(r"(problem \d+: .*?lines? \d[\d, and]*) of (.+) could not be read")
_HUNDREDTH = Decimal("0.01")


@frozen
class MarkedProblem:
    """With no `cases`, nothing was marked; `points` are then None if some work may not have been read."""

    points: Decimal | None
    title: str = ""
    file: str = ""
    cases: tuple[MarkedCase, ...] = ()
    looks: tuple[str, ...] = ()

    @property
    def lines(self) -> list[JudgedLine]:
        return [line for case in self.cases for line in case.lines]


@frozen
class MarkedStudent:
    problems: tuple[MarkedProblem, ...]
    looks: tuple[str, ...]
    is_handed_in: bool
    unread: tuple[str, ...] = ()  # why some of their work was not read, in words for them
    remarks: tuple[str, ...] = ()  # their prose, which the instructor may care to read

    @property
    def is_final(self) -> bool:
        return self.is_handed_in and not self.looks and self.total is not None

    def is_uploaded(self, with_looks: bool) -> bool:
        return self.is_final or (with_looks and self.is_handed_in and self.total is not None)

    @property
    def total(self) -> Decimal | None:
        points = [each.points for each in self.problems if each.points is not None]
        return sum(points, Decimal(0)) if points else None

    @property
    def status(self) -> str:
        if self.looks:
            return "look: " + "; ".join(self.looks)
        return "marked" if self.is_handed_in else "missing"


class Subjects:
    """Students may share a variant. Each goes by its text, and has a subject for each of its cases."""

    def __init__(self) -> None:
        self.of = lru_cache(maxsize=_REMEMBERED)(self._of)

    @staticmethod
    def _of(text: str) -> dict[str, Subject]:
        problem = loads(text)
        return {name: Subject(each) for name, each in (problem.cases or {"": problem}).items()}


@dataclass
class StudentMarker:
    """`variants` are the texts of the student's problem files."""

    variants: Sequence[str]
    worths: Sequence[Worth]
    subjects: Subjects
    looks: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def mark(self, submission: Submission) -> MarkedStudent:
        self.looks += submission.looks
        tries: list[list[MarkedProblem]] = [[] for _ in self.variants]
        has_unread_work = submission.has_unread_work
        for passage in _distinct(submission.passages):
            if (placed := self._placed(passage)) is None:
                self.looks.append(f"{passage.file} has lines under no heading such as 'problem 1'")
                has_unread_work = True
            for number, marked in (placed or {}).items():
                self.remarks += (remark for case in marked.cases for remark in case.remarks)
                if marked.lines or marked.looks:
                    tries[number - 1].append(marked)
        tried = [each for marked in tries for each in marked]
        problems = tuple(
            self._best(number, each) if each else self._untried(number, tried, has_unread_work)
            for number, each in enumerate(tries, 1)
        )
        if submission.is_handed_in and not tried and not self.looks:
            self.looks.append("what was handed in has no working")
        return MarkedStudent(
            problems,
            tuple(_with_files_named_once(self.looks)),
            submission.is_handed_in,
            tuple(submission.unread),
            tuple(self.remarks),
        )

    def _untried(self, number: int, tried: Sequence[MarkedProblem], has_unread_work: bool) -> MarkedProblem:
        """It is no 0 if its working stands under another problem, for want of a heading that is known."""
        for other in tried:
            stray = [each for each in other.lines if "=" in each.text and not each.verdict.is_credited]
            if len(stray) < _LINES_THAT_TELL:
                continue
            lines = (each for each in other.lines if each in stray or "=" not in each.text)
            passage = Passage(other.file, number, tuple(WrittenLine(*each[:2]) for each in lines))
            fitting = _fitting(self._marked(number, passage))
            if len(fitting) >= _LINES_THAT_TELL:
                self.looks.append(
                    f"problem {number} seems to be in {other.file}, as at line {fitting[0].number},"
                    f" but has no heading 'problem {number}'"
                )
                return MarkedProblem(None)
        return MarkedProblem(None if has_unread_work else Decimal(0))

    def _best(self, number: int, tries: list[MarkedProblem]) -> MarkedProblem:
        best = max(tries, key=lambda each: each.points or 0)
        self.looks += (f"problem {number}: {look}" for look in best.looks)
        if len(tries) > 1:
            files = names(dict.fromkeys(each.file for each in tries))
            self.looks.append(f"problem {number} is there more than once, in {files}; the best was taken")
        return best

    def _placed(self, passage: Passage) -> dict[int, MarkedProblem] | None:
        """Lines with no heading are for the problem that they fit best. The file's name settles a tie."""
        if passage.problem is not None or len(self.variants) == 1:
            return {passage.problem or 1: self._marked(passage.problem or 1, passage)}
        marked = {number: self._marked(number, passage) for number in range(1, len(self.variants) + 1)}
        best, second, *_ = sorted(marked, key=lambda number: _fit(marked[number]), reverse=True)
        if not any(each.lines or each.looks for each in marked.values()):  # a covering note
            return {best: marked[best]}
        listed = {n: self._marked(n, part) for n, part in as_a_list(passage, len(self.variants)).items()}
        fits = [_fit(each) for each in listed.values()]
        if sum(map(bool, fits)) > 1 and sum(fits) > _fit(marked[best]):
            return listed
        if passage.hint in marked and _fit(marked[passage.hint]) == _fit(marked[best]):
            return {passage.hint: marked[passage.hint]}
        if _fit(marked[best]) == _fit(marked[second]):
            return None
        if not all(line.verdict.is_credited for line in marked[best].lines):
            self.looks.append(
                f"{passage.file} has lines under no heading, which were taken for problem {best}"
            )
        return {best: marked[best]}

    def _marked(self, number: int, passage: Passage) -> MarkedProblem:
        if len(passage.lines) > MOST_LINES:
            return MarkedProblem(
                None, file=passage.file, looks=(f"it is over the limit of {MOST_LINES} lines",)
            )
        try:
            return _marked(self.subjects.of(self.variants[number - 1]), passage, self.worths[number - 1])
        except ProblemError as error:
            look = f"their problem file cannot be used: {error.mistakes[0].message}"
        except Exception as error:  # one working must not cost the whole class its marks
            look = f"the tutor met a fault of its own ({type(error).__name__}: {error})"
        return MarkedProblem(None, file=passage.file, looks=(look,))


def _distinct(passages: Sequence[Passage]) -> list[Passage]:
    """A file that was handed in twice counts once."""
    by_content = {
        (each.problem, tuple((line.text, line.case) for line in each.lines)): each for each in passages
    }
    return list(by_content.values())


def _fit(marked: MarkedProblem) -> int:
    return len(_fitting(marked))


def _fitting(marked: MarkedProblem) -> list[JudgedLine]:
    """Any problem may have a `body whole`, so only the right equations and values count."""
    return [line for line in marked.lines if line.verdict.verdict == Ruling.OK and "=" in line.text]


def _marked(subjects: dict[str, Subject], passage: Passage, worth: Worth) -> MarkedProblem:
    """The cases share the points equally. Lines under no case are for the first."""
    first = next(iter(subjects))
    spelled = {name.casefold(): name for name in subjects} | {"": first}
    by_case = [spelled.get(line.case.casefold()) if first else first for line in passage.lines]
    cases = tuple(
        mark_case(
            subject,
            name,
            [each for each, case in zip(passage.lines, by_case, strict=True) if case == name],
            worth.rubric,
            passage.has_curves,
            passage.unasked,
        )
        for name, subject in subjects.items()
    )
    fraction = sum(each.credit.fraction(worth.rubric) for each in cases if each.lines) / len(cases)
    points = to_the_hundredth(worth.points * fraction)
    marked = MarkedProblem(points, subjects[first].problem.title, passage.file, cases)
    strange = dict.fromkeys(
        line.case for line, case in zip(passage.lines, by_case, strict=True) if case is None
    )
    looks = [f"it has no case {quoted(name)}" for name in strange]
    if unread := [each for each in marked.lines if each.verdict.verdict == Ruling.UNREADABLE]:
        looks.append(f"{_places(unread, passage)} of {passage.file} could not be read")
    return replace(marked, looks=tuple(looks))


def _places(unread: Sequence[JudgedLine], passage: Passage) -> str:
    numbers = dict.fromkeys(str(each.number) for each in unread)
    lines = f"{agreeing(len(numbers), 'line', 'lines')} {names(numbers)}"
    cells = (x for x in passage.lines if x.heading and any(x.text.endswith(each.text) for each in unread))
    headings = dict.fromkeys(quoted(each.heading) for each in cells)
    return f"{names(headings)} in {lines}" if headings else lines


def _with_files_named_once(looks: Sequence[str]) -> Iterator[str]:
    """A course system's names are long."""
    last = None
    for look in looks:
        found = _OF_A_FILE.fullmatch(look)
        yield f"{found[1]} could not be read" if found and found[2] == last else look
        last = found[2] if found else None


def to_the_hundredth(points: Decimal | float) -> Decimal:
    """A half rounds up, whatever a float has made of it."""
    return Decimal(f"{points:.9f}").quantize(_HUNDREDTH, ROUND_HALF_UP)
