"""The answer key: one row for each answer of each student."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tutor.base.files.spreadsheet import as_text_cell
from tutor.base.numeric import precise
from tutor.render.writers.json_writer import answer_json
from tutor.solving.record.outcome import Answer
from tutor.solving.solution import Solution

COLUMNS = ("student", "problem", "answer", "value", "unit", "sense")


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
            yield from ((label, answer) for answer in answers.values())


@precise
def key_entries(solution: Solution) -> tuple[KeyEntry, ...]:
    entries = []
    for label, answer in labelled_answers(solution):
        data = answer_json(answer, solution.problem.units)
        value = data["exact"] if data["value"] is None else data["value"]
        name = f"{answer.name} ({label})" if label else answer.name
        entries.append(KeyEntry(name, value, data["unit"] or "", data["sense"] or ""))
    return tuple(entries)


def key_csv(rows: Iterable[tuple[str, int, KeyEntry]]) -> bytes:
    """The rows are a student's id, a problem's number and an entry."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(COLUMNS)
    for student, number, entry in rows:
        cells = (student, number, *entry)
        writer.writerow(as_text_cell(cell) if isinstance(cell, str) else cell for cell in cells)
    return text.getvalue().encode()
