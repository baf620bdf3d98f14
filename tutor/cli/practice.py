"""`tutor practice` and `tutor progress`."""

from __future__ import annotations

import sys
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from tutor.base.errors import Location, ProblemError, refuse
from tutor.cli import common
from tutor.cli.teaching.mark import Case

if TYPE_CHECKING:
    from tutor.practice.history.attempts import Record
    from tutor.practice.history.data_folder import DataFolder


Plain = Annotated[
    bool,
    typer.Option(
        "--plain", envvar="TUTOR_PLAIN", help="Scroll, with no fixed pane: as a screen reader needs."
    ),
]


class Draw(StrEnum):
    auto = "auto"
    always = "always"
    never = "never"


def practice(
    file: Annotated[
        str | None, typer.Argument(metavar="[FILE]", help="A problem file, or the name of a bundled problem.")
    ] = None,
    resume: Annotated[bool, typer.Option("--resume", help="Go on from your saved work.")] = False,
    draw: Annotated[
        Draw | None,
        typer.Option(
            help="When you draw each free body yourself. In a terminal, auto: until you have learnt to."
        ),
    ] = None,
    list_forces: Annotated[
        bool, typer.Option("--list-forces", help="Take no equation until its free body has been drawn.")
    ] = False,
    random: Annotated[
        str | None, typer.Option(metavar="KIND", help="A fresh problem, of a kind that 'tutor generate' has.")
    ] = None,
    seed: Annotated[
        int | None, typer.Option(metavar="N", help="The same seed gives the same problem.")
    ] = None,
    find: common.Find = None,
    values: common.Values = None,
    symbolic: common.Symbolic = False,
    units: common.UnitsOption = None,
    case: Case = None,
    figures: common.Figures = True,
    ascii: common.Ascii = False,
    plain: Plain = False,
) -> None:
    """Work a problem yourself, with each line checked."""
    from tutor.practice.history.attempts import Exercise, Record
    from tutor.practice.history.data_folder import DataFolder

    folder = DataFolder()
    if file is not None and random is not None:
        raise refuse("give a file or --random, not both")
    if seed is not None and random is None:
        raise refuse("a seed is for a fresh problem", Location("--seed"), "add --random KIND")
    if list_forces and draw not in (None, Draw.always):
        raise refuse(
            "--list-forces always asks for the free body", Location("--draw"), "leave one of them out"
        )
    if resume:
        if find or values or symbolic or units or case or list_forces or seed is not None:
            raise refuse(
                "saved work keeps the options that it began with",
                Location("--resume"),
                "leave the others out",
            )
        record = _saved(folder, file, random)
    else:
        source, text = _fresh(random, seed) if random is not None else _read(file)
        exercise = Exercise(
            source, text, common.parsed_values(values), symbolic, units, case, find or [], list_forces
        )
        record = Record(exercise)
    _work(record, folder, draw, figures, ascii, plain)


def _work(
    record: Record, folder: DataFolder, draw: Draw | None, figures: bool, ascii: bool, plain: bool
) -> None:
    from tutor.cli.interactive.prompt import practise
    from tutor.cli.interactive.window import wants_a_pane
    from tutor.practice.dialogue.session import Session
    from tutor.practice.drawing.asking import DrawingRule

    is_typed = sys.stdin.isatty() and sys.stdout.isatty()
    drawing = DrawingRule(draw or (Draw.auto if is_typed else Draw.never))
    earlier = folder.read_all()[0] if drawing == DrawingRule.AUTO else []
    has_pane = wants_a_pane(plain, figures) and not record.finished
    with common.working():
        others = [each for each in earlier if each.saved != record.saved]
        session = Session(record, folder, figures and not has_pane, drawing, others)
    practise(session, common.console(), ascii, has_pane)


def _fresh(kind: str, seed: int | None) -> tuple[str, str]:
    import secrets

    from tutor.course.generate import generate

    return f"random {kind.lower()}", generate(
        kind, seed=secrets.randbelow(1_000_000) if seed is None else seed
    )


def _read(file: str | None) -> tuple[str, str]:
    """What the problem's saved work goes by, and its text."""
    from tutor.base.files.decoding import read_text
    from tutor.problem.bundled import FOLDER, locate

    if file is None:
        raise refuse(
            "there is no problem to practise", fix="try 'tutor practice overhang', --random pratt or --resume"
        )
    path = locate(file).resolve()
    return path.stem if path.is_relative_to(FOLDER) else str(path), read_text(path)


def _saved(folder: DataFolder, file: str | None, kind: str | None) -> Record:
    """The latest unfinished attempt, or failing that the latest."""
    from pathlib import Path

    records, errors = folder.read_all()
    for error in errors:
        print(f"Passed over: {error}", file=sys.stderr)
    source, text = None if kind is None else f"random {kind.lower()}", None
    if file is not None:
        try:
            source, text = _read(file)
        except ProblemError:  # the file has gone, and the work is still there
            source = str(Path(file).resolve())
    fitting = [record for record in records if source in (None, record.exercise.source)]
    if not fitting:
        of = f" on {file or kind}" if source else ""
        raise refuse(f"there is no saved work{of}", Location("--resume"), "leave it out to begin")
    record = next((each for each in reversed(fitting) if not each.finished), fitting[-1])
    if text is not None and text != record.exercise.text:
        print(f"{file} has changed since. This goes on with the problem as it was.", file=sys.stderr)
    return record


def progress(ascii: common.Ascii = False) -> None:
    """Show your slips by kind, and what to try next."""
    from tutor.practice.history.data_folder import DataFolder
    from tutor.practice.history.progress import progress_page
    from tutor.render.writers.terminal import show

    records, errors = DataFolder().read_all()
    show(progress_page(records, [str(error) for error in errors]), common.console(), ascii)
