"""A class's marks as CSV and as JSON."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from tutor.course.outputs.key import csv_file
from tutor.practice.marking.grading.marked_class import MarkedClass, points_figure
from tutor.practice.marking.grading.marked_student import MarkedProblem
from tutor.practice.marking.mark_reports import FORMAT, line_json
from tutor.practice.marking.workings import MarkedLine
from tutor.render.writers.arrangement import cleaned


def gradebook_csv(marked: MarkedClass) -> bytes:
    return csv_file(_rows(marked))


def _rows(marked: MarkedClass) -> Iterator[list[str]]:
    yield ["student", "name", *map(str, marked.dealt.numbers), "total", "status"]
    for student, marks in marked:
        points = (*(each.points for each in marks.problems), marks.total)
        yield [student.id, student.name, *map(points_figure, points), cleaned(marks.status)]


def gradebook_json(marked: MarkedClass) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "points": [worth.points for worth in marked.dealt.worths],
        "students": [
            {
                "student": student.id,
                "name": student.name,
                "total": _number(marks.total),
                "status": marks.status,
                "problems": [_problem_json(each) for each in marks.problems],
            }
            for student, marks in marked
        ],
        "unmarked": [each._asdict() for each in marked.unmarked],
    }


def _problem_json(problem: MarkedProblem) -> dict[str, Any]:
    return {
        "points": _number(problem.points),
        "answers": {
            f"{answer.name} ({case.case})" if case.case else answer.name: answer.standing
            for case in problem.cases
            for answer in case.answers
        },
        "lines": [line_json(problem.file, MarkedLine(*line[:3])) for line in problem.lines],
    }


def _number(points: Decimal | None) -> float | None:
    return None if points is None else float(points)
