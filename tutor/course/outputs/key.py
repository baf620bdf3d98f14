"""The answer key: one row for each answer of each student."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from tutor.base.errors import Location, refuse
from tutor.base.files.decoding import read_start
from tutor.base.files.spreadsheet import as_text_cell
from tutor.base.numeric import precise
from tutor.course import set_limits
from tutor.course.rosters.student import Student
from tutor.render.writers.json_writer import answer_json
from tutor.solving.record.outcome import Answer
from tutor.solving.solution import Solution

KEY = "key.csv"
COLUMNS = ("student", "problem", "answer", "value", "unit", "sense", "name")


class KeyEntry(NamedTuple):
    """`value` is a formula while letters remain, and None where statics cannot give it."""

    answer: str
    value: float | str | None
    unit: str
    sense: str


def labelled_answers(solution: Solution) -> Iterator[tuple[str, Answer]]:
    """Each answer, with the case and the root that it belongs to where there are several."""
    for case, worked in (solution.cases or {"": solution}).items():
        roots = worked.finding.roots if worked.finding and len(worked.finding.roots) > 1 else ()
        for number, answers in enumerate(roots or (worked.answers,), 1):
            label = ", ".join(filter(None, (case, f"root {number}" if roots else "")))
            yield from ((label, answer) for answer in answers.values() if not answer.question.is_detail)


@precise
def key_entries(solution: Solution) -> tuple[KeyEntry, ...]:
    entries = []
    for label, answer in labelled_answers(solution):
        data = answer_json(answer, solution.problem.units)
        value = data["exact"] if data["value"] is None else data["value"]
        name = f"{answer.name} ({label})" if label else answer.name
        entries.append(KeyEntry(name, value, data["unit"] or "", data["sense"] or ""))
    return tuple(entries)


def key_csv(rows: Iterable[tuple[Student, int, KeyEntry]]) -> bytes:
    """Each row has a problem's number in the middle."""
    return csv_file(
        [COLUMNS, *((student.id, number, *entry, student.name) for student, number, entry in rows)]
    )


def csv_file(rows: Iterable[Iterable[object]], quoting: Literal[0, 1] = csv.QUOTE_MINIMAL) -> bytes:
    """In which no text is taken for a formula."""
    text = io.StringIO()
    csv.writer(text, quoting=quoting).writerows(
        [as_text_cell(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    return text.getvalue().encode()


def read_key(path: Path) -> dict[tuple[str, int], list[KeyEntry]]:
    """By a student's id and a problem's number."""
    key: dict[tuple[str, int], list[KeyEntry]] = {}
    text = read_start(path, set_limits.UNPACKED_BYTES // 10).decode("utf-8-sig", errors="replace")
    try:
        for row in csv.DictReader(io.StringIO(text, newline=""), restval=""):
            student, number, answer, value, unit, sense = (_unguarded(row[column]) for column in COLUMNS[:6])
            if not student or not 1 <= int(number) <= set_limits.PROBLEMS:
                raise ValueError
            is_number = re.fullmatch(r"-?[0-9]+(\.[0-9]*)?([eE][-+]?[0-9]+)?", value)
            entry = KeyEntry(answer, float(value) if is_number else value or None, unit, sense)
            key.setdefault((student, int(number)), []).append(entry)
    except (csv.Error, KeyError, ValueError):
        raise refuse("this is not the key as 'tutor set' wrote it", Location(str(path))) from None
    return key


def _unguarded(cell: str) -> str:
    return cell[1:] if cell and as_text_cell(cell[1:]) == cell else cell
