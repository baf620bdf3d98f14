"""`tutor mark`."""

from __future__ import annotations

import re
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tutor.base.errors import Location, Mistake, refuse
from tutor.cli import common
from tutor.cli.teaching.classwork import Encoding, IdColumn, RosterOption, print_notes
from tutor.cli.teaching.mark_set import SetOptions, mark_set

if TYPE_CHECKING:
    from tutor.practice.marking.grading.marked_class import MarkedClass

Case = Annotated[
    str | None, typer.Option(metavar="NAME", help="Which of the file's cases; the first if left out.")
]


class MarksFormat(StrEnum):
    text = "text"
    json = "json"
    csv = "csv"


def mark(
    file: Annotated[
        str, typer.Argument(metavar="FILE", help="A problem file, or the folder that 'tutor set' wrote.")
    ],
    workings: Annotated[
        list[Path],
        typer.Argument(
            metavar="WORKING...", help="Files of a student's lines, or folders; for a set, a zip too."
        ),
    ],
    find: common.Find = None,
    values: common.Values = None,
    symbolic: common.Symbolic = False,
    units: common.UnitsOption = None,
    case: Case = None,
    ascii: common.Ascii = False,
    format: Annotated[MarksFormat, typer.Option(case_sensitive=False)] = MarksFormat.text,
    gradebook: Annotated[
        Path | None,
        typer.Option(metavar="CSV", help="For a set: where its marks go, with the pages beside it."),
    ] = None,
    pages: Annotated[
        list[str] | None,
        typer.Option(metavar="FORMATS", help="Of feedback: html (the default), pdf, tex, md or none."),
    ] = None,
    upload: Annotated[
        bool, typer.Option("--upload", help="Also write the totals as the roster's own system imports them.")
    ] = False,
    with_looks: Annotated[
        bool, typer.Option("--with-looks", help="Upload the totals that are listed for a look too.")
    ] = False,
    grade_item: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="What that system calls the set; its title if left out."),
    ] = None,
    answers_only: Annotated[
        bool, typer.Option("--answers-only", help="Give all the points for the answers, as for a form.")
    ] = False,
    roster: RosterOption = None,
    id_column: IdColumn = None,
    encoding: Encoding = None,
    force: Annotated[bool, typer.Option("--force", help="Write over earlier marks.")] = False,
) -> None:
    """Mark students' working line by line, or a whole class's set."""
    options = SetOptions(
        gradebook, pages, upload, grade_item, answers_only, roster, id_column, encoding, force, with_looks
    )
    if _is_a_set(file, options):
        if find or values or symbolic or units or case:
            fix = "leave out --find, --set, --symbolic, --units and --case"
            raise refuse("a set is marked as it was dealt", Location(file), fix)
        _show_class(*mark_set(Path(file), workings, options), format, ascii)
        return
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
    if any(line.text.lower().startswith(("student ", "problem ")) for each in marked for line in each.lines):
        fix = "to mark each student against their own variant, give the folder that 'tutor set' wrote"
        print_notes([Mistake("this working seems to be for a set", fix=fix)])
    if format is MarksFormat.json:
        common.print_json(mark_reports.marks_json(marked))
    elif format is MarksFormat.csv:
        sys.stdout.buffer.write(mark_reports.marks_csv(marked).encode(errors="backslashreplace"))
    else:
        console = common.console()
        page = TerminalPage(console.width, ascii or needs_ascii(console))
        print_lines(console, with_margin(mark_reports.marks_page(marked), page))


def _is_a_set(file: str, options: SetOptions) -> bool:
    """A folder that is no set's may merely share its name with a bundled problem."""
    from tutor.base.files.decoding import read_start

    path = Path(file)
    is_set_file = path.is_file() and re.search(rb"(?m)^problems *:", read_start(path, 100_000))
    if is_set_file or (options != SetOptions() and not path.is_dir()):
        message = "a class is marked against the variants that it was dealt"
        raise refuse(message, Location(file), "give the folder that 'tutor set' wrote")
    return options != SetOptions() or (path / "problems").is_dir() or (path / "key.csv").is_file()


def _show_class(marked: MarkedClass, written: str, format: MarksFormat, ascii: bool) -> None:
    from tutor.practice.marking.reports.class_page import class_summary
    from tutor.practice.marking.reports.gradebook import gradebook_csv, gradebook_json
    from tutor.render.writers.terminal import show

    if format is MarksFormat.json:
        common.print_json(gradebook_json(marked))
    elif format is MarksFormat.csv:
        sys.stdout.buffer.write(gradebook_csv(marked))
        print_notes(Mistake(f"not marked: {each.reason}", Location(each.file)) for each in marked.unmarked)
    else:
        show(class_summary(marked), common.console(), ascii)
        print()
    print(written, file=sys.stdout if format is MarksFormat.text else sys.stderr)


def _files_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    files = sorted(each for each in path.iterdir() if each.is_file() and not each.name.startswith("."))
    if not files:
        raise refuse("this folder has no files to mark", Location(str(path)))
    return files
