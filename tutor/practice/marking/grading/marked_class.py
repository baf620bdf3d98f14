"""A whole class, marked."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from tutor.base.frozen import frozen
from tutor.course.outputs.dealt_set import DealtSet
from tutor.course.rosters.student import Student
from tutor.practice.judge.work.goals import Standing
from tutor.practice.marking.grading.marked_student import MarkedStudent, to_the_hundredth
from tutor.practice.marking.submissions.sorting import Unmarked

_FEWEST_THAT_TELL = 3


@frozen
class MarkedClass:
    """`marks` are in the roster's order. In a problem that `is_alike`, every variant has the same names."""

    dealt: DealtSet
    marks: tuple[MarkedStudent, ...]
    unmarked: tuple[Unmarked, ...]
    is_alike: tuple[bool, ...]

    def __iter__(self) -> Iterator[tuple[Student, MarkedStudent]]:
        return zip(self.dealt.roster.students, self.marks, strict=True)

    def given_by_nobody(self, number: int) -> list[str]:
        """Answers that all who tried the problem left out: the sheet or the form may not have asked."""
        tried = [cases for marks in self.marks if (cases := marks.problems[number - 1].cases)]
        answers = [answer for cases in tried for case in cases for answer in case.answers]
        given = {each.name for each in answers if each.standing != Standing.MISSING}
        if len(tried) < _FEWEST_THAT_TELL or not self.is_alike[number - 1]:
            return []
        return [name for name in dict.fromkeys(each.name for each in answers) if name not in given]


def points_figure(points: Decimal | float | None) -> str:
    """Such as 7.5 or 10; nothing for None."""
    return "" if points is None else f"{to_the_hundredth(points):f}".rstrip("0").rstrip(".")
