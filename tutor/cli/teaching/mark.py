"""`tutor mark`."""

from __future__ import annotations

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from tutor.base.errors import Location, refuse
from tutor.cli import common

Case = Annotated[
    str | None, typer.Option(metavar="NAME", help="Which of the file's cases; the first if left out.")
]


class MarksFormat(StrEnum):
    text = "text"
    json = "json"
    csv = "csv"


def mark(
    file: common.File,
    workings: Annotated[
        list[Path],
        typer.Argument(metavar="WORKING...", help="Files of a student's lines, or folders of them."),
    ],
    find: common.Find = None,
    values: common.Values = None,
    symbolic: common.Symbolic = False,
    units: common.UnitsOption = None,
    case: Case = None,
    ascii: common.Ascii = False,
    format: Annotated[MarksFormat, typer.Option(case_sensitive=False)] = MarksFormat.text,
) -> None:
    """Mark students' working, line by line."""
    files = [str(each) for path in workings for each in _files_in(path)]
    problem = common.read_problem(file, values, symbolic, units)
    from tutor.cli.teaching.mark_margin import with_margin
    from tutor.practice.judge.truth.subject import Subject, case_of
    from tutor.practice.marking import mark_reports
    from tutor.practice.marking.workings import mark_file
    from tutor.render.writers.terminal import TerminalPage, needs_ascii, print_lines

    with common.working("Marking"):
        subject = Subject(case_of(problem, case), find)
        marked = [mark_file(subject, each) for each in files]
    if all(each.error for each in marked):
        raise refuse(marked[0].error, Location(marked[0].file))
    if format is MarksFormat.json:
        common.print_json(mark_reports.marks_json(marked))
    elif format is MarksFormat.csv:
        sys.stdout.buffer.write(mark_reports.marks_csv(marked).encode(errors="backslashreplace"))
    else:
        console = common.console()
        page = TerminalPage(console.width, ascii or needs_ascii(console))
        print_lines(console, with_margin(mark_reports.marks_page(marked), page))


def _files_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    files = sorted(each for each in path.iterdir() if each.is_file() and not each.name.startswith("."))
    if not files:
        raise refuse("this folder has no files to mark", Location(str(path)))
    return files
