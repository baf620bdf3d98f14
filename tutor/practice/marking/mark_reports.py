"""Marks as a page, as JSON and as CSV."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator, Sequence
from typing import Any

from tutor.base.files.spreadsheet import as_text_cell
from tutor.practice.judge.verdicts import MISTAKES, Ruling, Verdict
from tutor.practice.judge.work.goals import Standing
from tutor.practice.marking.workings import Marked, MarkedLine, commonest
from tutor.render.document import Document, Paragraph, Section, SectionKind, Table
from tutor.render.words.phrases import counted, names

FORMAT = 1
COLUMNS = ("file", "line", "text", "verdict", "mistake", "about", "message", "unsupported")
SIGNS = {Ruling.OK: "✓", Ruling.CARRIED: "~", Ruling.WRONG: "✗", Ruling.UNREADABLE: "?"}
LONGEST_SHOWN = 300  # characters of a line


def verdict_paragraph(verdict: Verdict, text: str) -> Paragraph:
    words = (f"{SIGNS[verdict.verdict]} {text}",)
    if verdict.verdict == Ruling.OK:
        return Paragraph(words, "good")
    return Paragraph(words, "warning" if verdict.verdict == Ruling.WRONG else "plain")


def line_json(file: str, line: MarkedLine) -> dict[str, Any]:
    verdict = line.verdict
    slips = [{"mistake": slip.mistake, "about": slip.about} for slip in verdict.slips]
    return {
        "file": file,
        "line": line.number,
        "text": line.text,
        "verdict": verdict.verdict,
        **(slips[0] if slips else {"mistake": None, "about": None}),
        "message": verdict.message,
        "unsupported": verdict.is_unsupported,
        "also": slips[1:],
    }


def marks_json(workings: Sequence[Marked]) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "lines": [line_json(each.file, line) for each in workings for line in each.lines],
        "workings": [
            {
                "file": each.file,
                "error": each.error or None,
                **{word: each.count(word) for word in Ruling},
                "answers": {goal.name: goal.standing for goal in each.goals},
                "unsupported": list(each.unsupported),
            }
            for each in workings
        ],
        "mistakes": [tally._asdict() for tally in commonest(workings)],
    }


def marks_csv(workings: Sequence[Marked]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(COLUMNS)
    for each in workings:
        unread = {"file": each.file, "verdict": Ruling.UNREADABLE, "message": each.error}
        for row in [unread] if each.error else [line_json(each.file, line) for line in each.lines]:
            writer.writerow(_cell(row.get(column)) for column in COLUMNS)
    return text.getvalue()


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return "yes" if value else ""
    if isinstance(value, str):
        return as_text_cell("".join(c if c.isprintable() else " " for c in value))
    return value


def marks_page(workings: Sequence[Marked]) -> Document:
    """Each working is an opening with its file's name, a numbered step for each line, and its totals."""
    sections = [section for working in workings for section in _working_sections(working)]
    sections += (Section(SectionKind.ANSWERS, (heading,), (table,)) for heading, table in _tables(workings))
    return Document("", tuple(sections))


def _working_sections(working: Marked) -> Iterator[Section]:
    yield Section(SectionKind.OPENING, (working.file,), ())
    yield from map(_line_section, working.lines)
    closing = (
        Paragraph((f"Not marked: {working.error}.",), "warning")
        if working.error
        else Paragraph((_totals(working),))
    )
    yield Section(SectionKind.ANSWERS, (), (closing,))


def _line_section(line: MarkedLine) -> Section:
    blocks = [verdict_paragraph(line.verdict, line.text[:LONGEST_SHOWN])]
    if message := line.verdict.message:
        kinds = ", ".join(dict.fromkeys(slip.mistake for slip in line.verdict.slips))
        blocks.append(Paragraph((f"{kinds}: {message}" if kinds else message,)))
    return Section(SectionKind.STEP, (), tuple(blocks), str(line.number))


def _totals(working: Marked) -> str:
    lines = ", ".join(f"{working.count(word)} {word}" for word in Ruling if working.count(word))
    text = counted(len(working.lines), "line") + (f": {lines}." if lines else ".")
    text += f" Answers: {_right(working)} right"
    if working.unsupported:
        text += f" ({names(working.unsupported)} without working)"
    for standing in (Standing.CARRIED, Standing.WRONG, Standing.MISSING):
        if named := [goal.name for goal in working.goals if goal.standing == standing]:
            text += f"; {names(named)} {standing}"
    return text + "."


def _right(working: Marked) -> str:
    return f"{sum(goal.standing == Standing.OK for goal in working.goals)} of {len(working.goals)}"


def _tables(workings: Sequence[Marked]) -> Iterator[tuple[str, Table]]:
    def table(headers: Sequence[str], rows: Sequence[Sequence[object]], align: str) -> Table:
        return Table(
            tuple((h,) for h in headers), tuple(tuple((str(c),) for c in row) for row in rows), align
        )

    if len(workings) > 1:
        rows = [
            (
                w.file,
                *map(w.count, Ruling),
                *(("not marked", "") if w.error else (_right(w), len(w.unsupported))),
            )
            for w in workings
        ]
        yield "The class", table(("Working", *Ruling, "Answers right", "No working"), rows, "lrrrrrr")
    if tallies := commonest(workings):
        counts = [
            (t.mistake, MISTAKES[t.mistake][0], t.students, t.times, ", ".join(t.about[:3])) for t in tallies
        ]
        yield "The commonest mistakes", table(("Mistake", "", "Students", "Times", "About"), counts, "llrrl")
