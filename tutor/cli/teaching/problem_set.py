"""`tutor set`."""

from __future__ import annotations

import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, TypeVar

import typer

from tutor.base.errors import Location, refuse, suggestion
from tutor.cli import common
from tutor.render.writers.formats import TYPESET

_Word = TypeVar("_Word", bound=str)
_FORMATS = [each.name for each in TYPESET]
_FORMAT_HELP = f"Any of {_FORMATS[0]} (the default), {', '.join(_FORMATS[1:])}; or none."


def problem_set(
    file: Annotated[Path, typer.Argument(metavar="SET", help="A set file.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write to.")],
    roster: Annotated[Path | None, typer.Option(metavar="CSV", help="The class list.")] = None,
    variants: Annotated[
        int | None, typer.Option(metavar="N", help="So many numbered sheets, with no roster.")
    ] = None,
    seed: Annotated[int, typer.Option(metavar="N", help="The same seed gives the same variants.")] = 1,
    format: Annotated[
        list[str] | None,
        typer.Option(metavar="FORMATS", help=_FORMAT_HELP),
    ] = None,
    paper: Annotated[str, typer.Option(metavar="SIZE", help="letter or a4.")] = "letter",
    style: Annotated[str, typer.Option(metavar="BOOK", help="beer or meriam.")] = "beer",
    duplex: Annotated[
        bool, typer.Option("--duplex", help="In the merged PDFs, start each student on a new leaf.")
    ] = False,
    lms: Annotated[
        list[str] | None, typer.Option(metavar="SYSTEMS", help="A question bank for moodle or canvas.")
    ] = None,
    tolerance: Annotated[
        float, typer.Option(metavar="PERCENT", help="How far off an answer in a bank may be.")
    ] = 1.0,
    id_column: Annotated[
        str | None, typer.Option(metavar="HEADING", help="The roster's column of ids.")
    ] = None,
    distinct: Annotated[
        bool,
        typer.Option(
            "--distinct", help="Deal in the roster's order, so that no two share a variant by chance."
        ),
    ] = False,
    force: Annotated[bool, typer.Option("--force", help="Write over earlier output.")] = False,
) -> None:
    """Write a different sheet for each student, with solutions and a key."""
    from tutor.course.inputs.roster import numbered, read_roster

    if (roster is None) == (variants is None):
        raise refuse("say whom the sheets are for", fix="give either --roster CLASS.csv or --variants 30")
    if not 0 < tolerance <= 50:
        raise refuse("the tolerance must be above 0 and at most 50 per cent", Location("--tolerance"))
    students = numbered(variants or 0) if roster is None else read_roster(roster, id_column)

    from tutor.course.build import Lms, Order, build
    from tutor.course.inputs.set_file import read_set
    from tutor.course.outputs.handouts import Printing
    from tutor.render.document import Style
    from tutor.render.words.phrases import counted
    from tutor.render.writers.printout import Paper

    papers: tuple[Paper, ...] = ("letter", "a4")
    systems: tuple[Lms, ...] = ("moodle", "canvas")
    wanted = [each for each in format or _FORMATS[:1] if each.lower() != "none"]
    styles: tuple[Style, ...] = ("beer", "meriam")
    printing = Printing(
        _chosen(wanted, _FORMATS, "--format"),
        _chosen([paper], papers, "--paper")[0],
        duplex,
        _chosen([style], styles, "--style")[0],
    )
    banks = _chosen(lms or (), systems, "--lms")
    order = Order(
        read_set(file), students.students, seed, distinct or roster is None, printing, banks, tolerance
    )
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it tidies up as for Ctrl-C
    with _progress_bar() as progress:
        notes = build(order, output, force=force, inputs=[file, roster or file], progress=progress)
    for note in notes:
        print("".join(c if c.isprintable() else " " for c in f"Note: {note}"), file=sys.stderr)
    whom = counted(len(order.students), "variant" if roster is None else "student")
    by = f" (ids from the column '{students.id_column}')" if students.id_column else ""
    print(f"Wrote {counted(len(order.problem_set.problems), 'problem')} for {whom}{by} to {output}")


def _chosen(given: Sequence[str], known: Sequence[_Word], option: str) -> tuple[_Word, ...]:
    words = [word.strip().lower() for each in given for word in each.split(",")]
    for word in words:
        if word not in known:
            raise refuse(f"'{word}' is not a choice", Location(option), suggestion(word, known))
    return tuple(each for each in known if each in words)


@contextmanager
def _progress_bar() -> Iterator[Callable[[str, int, int], None]]:
    from rich import progress

    columns = (
        progress.TextColumn("{task.description:20}"),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
    )
    console = common.console(stderr=True)
    with progress.Progress(*columns, console=console, transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task("Starting", total=None)

        def show(stage: str, done: int, total: int) -> None:
            (bar.update if done else bar.reset)(task, description=stage, completed=done, total=total)

        yield show
