"""Marks as a page, as JSON and as CSV."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator, Sequence
from typing import Any

from rich.text import Text

from tutor.practice.judge.verdicts import MISTAKES, Verdict
from tutor.practice.marking.workings import Marked, MarkedLine, commonest
from tutor.render.document import Paragraph, Section, SectionKind, Table
from tutor.render.words.phrases import counted, names
from tutor.render.writers.terminal import TerminalPage

FORMAT = 1
COLUMNS = ("file", "line", "text", "verdict", "mistake", "about", "message", "unsupported")
SIGNS = {"ok": "✓", "carried": "~", "wrong": "✗", "unreadable": "?"}
_VERDICTS = ("ok", "carried", "wrong", "unreadable")
_LONGEST_SHOWN = 300  # characters of a line


def verdict_paragraph(verdict: Verdict, text: str) -> Paragraph:
    words = (f"{SIGNS[verdict.verdict]} {text}",)
    if verdict.verdict == "ok":
        return Paragraph(words, "good")
    return Paragraph(words, "warning" if verdict.verdict == "wrong" else "plain")


def _line_json(file: str, line: MarkedLine) -> dict[str, Any]:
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
        "lines": [_line_json(each.file, line) for each in workings for line in each.lines],
        "workings": [
            {
                "file": each.file,
                "error": each.error or None,
                **{word: each.count(word) for word in _VERDICTS},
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
        unread = [{"file": each.file, "verdict": "unreadable", "message": each.error}] * bool(each.error)
        for row in (*unread, *(_line_json(each.file, line) for line in each.lines)):
            writer.writerow(_cell(row.get(column)) for column in COLUMNS)
    return text.getvalue()


def _cell(value: object) -> object:
    """A spreadsheet runs text that starts like a formula, unless an apostrophe comes first."""
    if isinstance(value, bool):
        return "yes" if value else ""
    if not isinstance(value, str):
        return value
    text = "".join(c if c.isprintable() else " " for c in value)
    return f"'{text}" if text.lstrip().startswith(tuple("=+-@")) else text


def marks_text(workings: Sequence[Marked], page: TerminalPage) -> Iterator[Text]:
    for index, each in enumerate(workings):
        yield from [Text()] * bool(index)
        yield from page.section(Section(SectionKind.OPENING, (each.file,), ()))
        if each.error:
            yield from page.block(Paragraph((f"Not marked: {each.error}.",), "warning"), 2)
            continue
        for line in each.lines:
            first, *rest = page.block(verdict_paragraph(line.verdict, line.text[:_LONGEST_SHOWN]), 6)
            yield from (Text(f"{line.number:4}  ", "dim") + first[6:], *rest)
            kinds = ", ".join(dict.fromkeys(slip.mistake for slip in line.verdict.slips))
            if line.verdict.message:
                yield from page.block(Paragraph((f"{kinds}: " * bool(kinds) + line.verdict.message,)), 8)
        yield from page.block(Paragraph((_totals(each),)), 2)
    for heading, table in _tables(workings):
        yield Text()
        yield from page.section(Section(SectionKind.ANSWERS, (heading,), (table,)))


def _totals(working: Marked) -> str:
    lines = ", ".join(f"{working.count(word)} {word}" for word in _VERDICTS if working.count(word))
    text = f"{counted(len(working.lines), 'line')}{': ' * bool(lines)}{lines}."
    text += f" Answers: {_right(working)} right"
    if working.unsupported:
        text += f" ({names(working.unsupported)} without working)"
    for standing in ("carried", "wrong", "missing"):
        if named := [goal.name for goal in working.goals if goal.standing == standing]:
            text += f"; {names(named)} {standing}"
    return text + "."


def _right(working: Marked) -> str:
    return f"{sum(goal.standing == 'ok' for goal in working.goals)} of {len(working.goals)}"


def _tables(workings: Sequence[Marked]) -> Iterator[tuple[str, Table]]:
    def table(headers: Sequence[str], rows: Sequence[Sequence[object]], align: str) -> Table:
        return Table(
            tuple((h,) for h in headers), tuple(tuple((str(c),) for c in row) for row in rows), align
        )

    if len(workings) > 1:
        rows = [
            (
                w.file,
                *map(w.count, _VERDICTS),
                *(("not marked", "") if w.error else (_right(w), len(w.unsupported))),
            )
            for w in workings
        ]
        yield "The class", table(("Working", *_VERDICTS, "Answers right", "No working"), rows, "lrrrrrr")
    if tallies := commonest(workings):
        counts = [
            (t.mistake, MISTAKES[t.mistake][0], t.students, t.times, ", ".join(t.about[:3])) for t in tallies
        ]
        yield "The commonest mistakes", table(("Mistake", "", "Students", "Times", "About"), counts, "llrrl")
