"""`tutor set`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tutor import __version__
from tutor.base.errors import Location, ProblemError, refuse
from tutor.cli.teaching.classwork import Encoding, IdColumn, RosterOption, chosen, print_notes, progress_bar
from tutor.render.writers.formats import TYPESET

if TYPE_CHECKING:
    from tutor.course.outputs.dealt_set import Dealing, DealtSet
    from tutor.course.rosters.student import Roster

_FORMATS = [each.name for each in TYPESET]
_FORMAT_HELP = f"Any of {_FORMATS[0]} (the default), {', '.join(_FORMATS[1:])}; or none."


def problem_set(
    file: Annotated[Path, typer.Argument(metavar="SET", help="A set file.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write to.")],
    roster: RosterOption = None,
    variants: Annotated[
        int | None, typer.Option(metavar="N", help="So many numbered sheets, with no roster.")
    ] = None,
    seed: Annotated[
        int | None,
        typer.Option(metavar="N", help="It decides the variants. If left out, the folder's, or 1."),
    ] = None,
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
    id_column: IdColumn = None,
    encoding: Encoding = None,
    distinct: Annotated[
        bool | None,
        typer.Option(
            "--distinct/--by-id",
            help="Deal in the roster's order, so that no two share a variant by chance.",
            show_default=False,
        ),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Write over earlier output.")] = False,
) -> None:
    """Write a different sheet for each student, with solutions and a key."""
    if (roster is None) == (variants is None):
        raise refuse("say whom the sheets are for", fix="give either --roster CLASS.csv or --variants 30")
    if not 0 < tolerance <= 50:
        raise refuse("the tolerance must be above 0 and at most 50 per cent", Location("--tolerance"))
    earlier = _earlier_deal(output, seed is not None) if force else None
    before = earlier.dealing if earlier else None
    students, dealing = _class_and_dealing(roster, variants, before, seed, distinct, id_column, encoding)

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
        chosen(wanted, _FORMATS, "--format"),
        chosen([paper], papers, "--paper")[0],
        duplex,
        chosen([style], styles, "--style")[0],
    )
    banks = chosen(lms or (), systems, "--lms")
    is_seed_assumed = seed is None and before is None
    order = Order(
        read_set(file), students, dealing, __version__, printing, banks, tolerance, earlier, is_seed_assumed
    )
    with progress_bar() as progress:
        notes = build(order, output, force=force, inputs=[file, roster or file], progress=progress)
    print_notes(notes)
    whom = counted(len(order.students), "variant" if roster is None else "student")
    by = f" (ids from the column '{students.id_column}')" if students.id_column else ""
    print(f"Wrote {counted(len(order.problem_set.problems), 'problem')} for {whom}{by} to {output}")


def _earlier_deal(folder: Path, has_seed: bool) -> DealtSet | None:
    """One that cannot be made out is dealt afresh only if a seed is given."""
    from tutor.course.outputs.set_folder import is_set_folder, open_set

    try:
        return open_set(folder) if is_set_folder(folder) else None
    except ProblemError:
        if has_seed:
            return None
        raise


def _class_and_dealing(
    roster: Path | None,
    variants: int | None,
    before: Dealing | None,
    seed: int | None,
    distinct: bool | None,
    id_column: str | None,
    encoding: str | None,
) -> tuple[Roster, Dealing]:
    """What is not given is as it was `before`."""
    from tutor.course.outputs.dealt_set import Dealing
    from tutor.course.rosters.roster import read_roster
    from tutor.course.rosters.student import numbered

    before = before or Dealing()
    seed = before.seed if seed is None else seed
    if roster is None:
        return numbered(variants or 0), Dealing(seed, distinct=True, is_numbered=True)
    encoding = encoding or before.encoding
    students = read_roster(roster, id_column or before.id_column, encoding)
    if distinct is None:
        distinct = before.distinct and not before.is_numbered
    return students, Dealing(seed, distinct, students.id_column, encoding)
