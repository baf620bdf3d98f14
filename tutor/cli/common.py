"""Options and small helpers that several commands share. Importing this loads no mathematics."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated, Any

import typer

from tutor.base.errors import Location, refuse

if TYPE_CHECKING:
    from rich.console import Console

    from tutor.problem.model import Problem

File = Annotated[
    str, typer.Argument(metavar="FILE", help="A problem file, or the name of a bundled problem.")
]
Find = Annotated[
    list[str] | None,
    typer.Option("--find", metavar="NAMES", help="Just these answers, such as EF,GI; or zero, or all."),
]
Values = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Change a given value.")
]
Symbolic = Annotated[bool, typer.Option("--symbolic", help="Keep the given values as letters.")]
UnitsOption = Annotated[str | None, typer.Option("--units", metavar="UNITS", help="SI, US, or such as m,kN.")]
Digits = Annotated[
    int | None, typer.Option("--digits", min=1, max=12, help="Significant figures of results.")
]
Case = Annotated[str | None, typer.Option("--case", metavar="NAME", help="Which of the file's cases.")]
Exact = Annotated[bool, typer.Option("--exact", help="Exact results, such as 2*sqrt(13).")]
TensionSide = Annotated[
    bool, typer.Option("--tension-side", help="Draw a bending moment on the side that it stretches.")
]
Ascii = Annotated[bool, typer.Option("--ascii", help="Use only ASCII characters.")]
Figures = Annotated[bool, typer.Option("--figures/--no-figures", help="Draw the figures.")]


def parsed_values(assignments: Sequence[str] | None) -> dict[str, str]:
    values = {}
    for assignment in assignments or ():
        name, sign, value = assignment.partition("=")
        if not (sign and name.strip() and value.strip()):
            raise refuse(f"'{assignment}' is not NAME=VALUE", Location("--set"), "write such as theta=45deg")
        values[name.strip()] = value.strip()
    return values


def read_problem(
    file: str, values: Sequence[str] | None = None, symbolic: bool = False, units: str | None = None
) -> Problem:
    from tutor.problem.bundled import locate

    path = locate(file)
    from tutor.problem.read.reader import load

    return load(path, values=parsed_values(values), symbolic=symbolic, units=units)


def console(stderr: bool = False) -> Console:
    """Plain when piped, and without colour under NO_COLOR. Text is never read as markup."""
    import os

    from rich.console import Console

    is_piped = not (sys.stderr if stderr else sys.stdout).isatty()
    width = 80 if is_piped and not os.environ.get("COLUMNS", "").isdigit() else None
    return Console(stderr=stderr, width=width, markup=False, highlight=False, emoji=False)


def print_json(data: Any) -> None:
    """Indented for a person at a terminal, and compact for a program."""
    print(json.dumps(data, indent=2 if sys.stdout.isatty() else None))


@contextmanager
def working(message: str = "Working") -> Iterator[None]:
    """On a terminal, shows a spinner once the work has taken a second."""
    if not sys.stderr.isatty():
        yield
        return
    import threading

    status = console(stderr=True).status(f"{message}...", spinner="line")
    timer = threading.Timer(1.0, status.start)
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()
        status.stop()
