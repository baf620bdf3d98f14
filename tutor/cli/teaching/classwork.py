"""What the commands for a whole class share. Importing this loads no mathematics."""

from __future__ import annotations

import signal
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Annotated, TypeVar

import typer

from tutor.base.errors import Location, Mistake, refuse, suggestion
from tutor.cli import common

_Word = TypeVar("_Word", bound=str)

RosterOption = Annotated[
    Path | None, typer.Option("--roster", metavar="FILE", help="The class list: CSV or a workbook.")
]
IdColumn = Annotated[
    str | None, typer.Option("--id-column", metavar="HEADING", help="The roster's column of ids.")
]
Encoding = Annotated[
    str | None, typer.Option("--encoding", metavar="NAME", help="The roster's, such as windows-1250.")
]


def chosen(given: Sequence[str], known: Sequence[_Word], option: str) -> tuple[_Word, ...]:
    words = [word.strip().lower() for each in given for word in each.split(",")]
    for word in words:
        if word not in known:
            raise refuse(f"'{word}' is not a choice", Location(option), suggestion(word, known))
    return tuple(each for each in known if each in words)


def print_notes(notes: Iterable[Mistake]) -> None:
    for each in notes:
        note = replace(each, where=None) if each.where == Location(".") else each  # the folder one is in
        print("".join(c if c.isprintable() else " " for c in f"Note: {note}"), file=sys.stderr)


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int, int], None]]:
    from rich import progress

    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the work tidies up as for Ctrl-C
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
