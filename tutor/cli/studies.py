"""`tutor sweep`, `tutor influence` and `tutor size`."""

from __future__ import annotations

import io
import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tutor.base.errors import Location, refuse
from tutor.cli import common
from tutor.cli.output import TYPESET_SUFFIXES, PaperSize, one_of, write_documents
from tutor.problem.cases import one_case
from tutor.render.writers.formats import TYPESET, Format, format_with_suffix

if TYPE_CHECKING:
    from tutor.problem.model import Problem
    from tutor.studies.reporting.study_report import StudyReport


class StudyFormat(StrEnum):
    text = "text"
    csv = "csv"
    json = "json"


FormatOption = Annotated[StudyFormat, typer.Option("--format", case_sensitive=False, help="What to print.")]
Output = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        help=f"Write the page ({', '.join(TYPESET_SUFFIXES)}), the plots (.svg), or the data (.csv, .json).",
    ),
]
Find = Annotated[
    list[str] | None, typer.Option("--find", metavar="NAMES", help="These answers, such as BC,A.")
]
PaperOption = Annotated[PaperSize, typer.Option(case_sensitive=False, help="The size of the page.")]
_RANGE = "NAME=FROM:TO:STEP"
_OWN_SUFFIXES = (".svg", ".csv", ".json")
_MOST_PLOTS_IN_A_TERMINAL = 8


def sweep(
    file: common.File,
    vary: Annotated[
        str, typer.Option(metavar=_RANGE, help="The given value to vary, such as theta=20:80:5.")
    ],
    find: Find = None,
    greatest: Annotated[
        list[str] | None, typer.Option("--max", metavar="NAME", help="Find where this answer is greatest.")
    ] = None,
    least: Annotated[
        list[str] | None, typer.Option("--min", metavar="NAME", help="Find where this answer is least.")
    ] = None,
    until: Annotated[
        list[str] | None, typer.Option(metavar="NAME=VALUE", help="Find where an answer reaches a value.")
    ] = None,
    case: common.Case = None,
    values: common.Values = None,
    units: common.UnitsOption = None,
    digits: common.Digits = None,
    figures: common.Figures = True,
    ascii: common.Ascii = False,
    format: FormatOption = StudyFormat.text,
    output: Output = None,
    paper: PaperOption = PaperSize.letter,
) -> None:
    """Tabulate and plot answers as one value varies."""
    _check_output(output, file)
    with _progress("Sweeping") as progress:
        from tutor.solving.friction.limit_names import has_limits
        from tutor.studies.sweeps import sweep as study
        from tutor.studies.sweeps.sweep_report import sweep_report

        problem = one_case(common.read_problem(file, values, units=units), case)
        if has_limits(problem):
            report = _band(problem, vary, find, digits, bool(greatest or least or until))
        else:
            found = study.sweep(
                problem, vary, find=find, greatest=greatest, least=least, until=until or (), progress=progress
            )
            report = sweep_report(found, digits)
    _deliver(report, format, output, file, paper, figures, ascii)


def _band(
    problem: Problem, vary: str, find: list[str] | None, digits: int | None, searches: bool
) -> StudyReport:
    from tutor.studies.sweeps.band import HoldingBand, band_report

    if searches:
        fix = "list the value under 'unknowns' with its range, and ask 'tutor solve' for its .min or .max"
        raise refuse("--max, --min and --until do not search a problem with friction", fix=fix)
    return band_report(HoldingBand(problem, vary, find), digits)


def influence(
    file: common.File,
    deck: Annotated[
        str | None, typer.Option(metavar="JOINTS", help="The joints that carry the floor, such as A,C,E.")
    ] = None,
    find: Find = None,
    axles: Annotated[
        str | None, typer.Option(metavar="LOADS", help="A vehicle's axle loads, front first, such as 3,3.")
    ] = None,
    spacing: Annotated[
        str | None,
        typer.Option(metavar="DISTANCES", help="Between the axles: one for each space, or for all."),
    ] = None,
    step: Annotated[
        str | None, typer.Option(metavar="DISTANCE", help="Tabulate positions this far apart.")
    ] = None,
    with_loads: Annotated[
        bool, typer.Option("--with-loads", help="Keep the file's own loads on as the vehicle crosses.")
    ] = False,
    case: common.Case = None,
    values: common.Values = None,
    units: common.UnitsOption = None,
    digits: common.Digits = None,
    figures: common.Figures = True,
    ascii: common.Ascii = False,
    format: FormatOption = StudyFormat.text,
    output: Output = None,
    paper: PaperOption = PaperSize.letter,
) -> None:
    """Draw influence lines, or drive a vehicle across."""
    _check_output(output, file)
    with _progress("Moving the load") as progress:
        from tutor.studies.moving_loads import influence as study
        from tutor.studies.moving_loads.influence_report import influence_report

        problem = common.read_problem(file, values, units=units)
        found = study.influence(
            one_case(problem, case) if with_loads or case else problem,
            deck=deck,
            find=find,
            axles=axles,
            spacing=spacing,
            step=step,
            with_loads=with_loads,
            progress=progress,
        )
        report = influence_report(found, digits)
    _deliver(report, format, output, file, paper, figures, ascii)


def size(
    file: common.File,
    stress: Annotated[
        str, typer.Option(metavar="VALUE", help='The allowable stress: "20 ksi", or "20 ksi T, 12 ksi C".')
    ],
    density: Annotated[
        str | None, typer.Option(metavar="VALUE", help='Such as "0.284 lb/in^3" or "7850 kg/m^3".')
    ] = None,
    vary: Annotated[
        str | None, typer.Option(metavar=_RANGE, help="Vary a value, and find the lightest.")
    ] = None,
    case: common.Case = None,
    values: common.Values = None,
    units: common.UnitsOption = None,
    digits: common.Digits = None,
    figures: common.Figures = True,
    ascii: common.Ascii = False,
    format: FormatOption = StudyFormat.text,
    output: Output = None,
    paper: PaperOption = PaperSize.letter,
) -> None:
    """Find each member's area, and the lightest truss."""
    _check_output(output, file)
    with _progress("Sizing") as progress:
        from tutor.studies.member_sizes import sizing
        from tutor.studies.member_sizes.sizing_report import sizing_report

        problem = common.read_problem(file, values, units=units)
        found = sizing.size(one_case(problem, case) if case else problem, stress, density, vary, progress)
        report = sizing_report(found, digits)
    _deliver(report, format, output, file, paper, figures, ascii)


def _check_output(output: Path | None, file: str) -> None:
    if output is None:
        return
    if output.suffix.lower() not in _OWN_SUFFIXES and _typeset_format(output) is None:
        suffixes = one_of([*_OWN_SUFFIXES, *TYPESET_SUFFIXES])
        raise refuse(f"cannot tell what to write to '{output}'", fix=f"end the name in {suffixes}")
    if output.is_dir():
        raise refuse(f"'{output}' is a folder", Location("--output"), "name a file in it")
    if not output.parent.is_dir():
        raise refuse(f"there is no folder '{output.parent}'", Location("--output"))
    if output.exists() and Path(file).exists() and output.samefile(file):
        raise refuse(f"'{output}' is the problem file itself", Location("--output"), "choose another name")


def _typeset_format(output: Path) -> Format | None:
    format = format_with_suffix(output.suffix)
    return format if format in TYPESET else None


@contextmanager
def _progress(message: str) -> Iterator[Callable[[int, int], None] | None]:
    """On a terminal, shows a bar once the work has taken a second."""
    if not sys.stderr.isatty():
        yield None
        return
    import threading

    from rich.progress import BarColumn, MofNCompleteColumn, Progress, SpinnerColumn

    columns = (SpinnerColumn("line", finished_text="."), message, BarColumn(), MofNCompleteColumn())
    bar = Progress(*columns, console=common.console(stderr=True), transient=True)
    task = bar.add_task(message, total=None)
    timer = threading.Timer(1.0, bar.start)
    timer.start()
    try:
        yield lambda done, total: bar.update(task, completed=done, total=total)
    finally:
        timer.cancel()
        timer.join()
        if bar.live.is_started:
            bar.stop()


def _deliver(
    report: StudyReport,
    format: StudyFormat,
    output: Path | None,
    file: str,
    paper: PaperSize,
    figures: bool,
    ascii: bool,
) -> None:
    """The file is written first, since that may be refused, and is named last."""
    said = io.StringIO()
    if output is not None:
        with redirect_stdout(said):
            _write(report, output, file, paper, figures)
    has_plots_in_a_file = output is not None and output.suffix.lower() not in (".csv", ".json")
    _print(report, format, figures and not has_plots_in_a_file, ascii)
    print(said.getvalue(), end="", file=sys.stdout if format is StudyFormat.text else sys.stderr)
    raise typer.Exit(report.exit_status)


def _print(report: StudyReport, format: StudyFormat, figures: bool, ascii: bool) -> None:
    from tutor.notation.plain import to_ascii

    if format is StudyFormat.json:
        common.print_json(report.json())
    elif format is StudyFormat.csv:
        sys.stdout.write(report.csv())
        for remark in report.remarks:
            remark = "".join(each if each.isprintable() else " " for each in remark)
            print(to_ascii(remark) if ascii else remark, file=sys.stderr)
    else:
        from tutor.render.writers.terminal import show

        show(report.document(_MOST_PLOTS_IN_A_TERMINAL if figures else 0), common.console(), ascii)


def _write(report: StudyReport, output: Path, file: str, paper: PaperSize, figures: bool) -> None:
    from tutor.base.files.saving import write_atomically

    if (format := _typeset_format(output)) is not None:
        write_documents([report.document(None if figures else 0)], format, output, [file], paper=paper)
    else:
        write_atomically(output, _encoded(report, output.suffix.lower()).encode(errors="backslashreplace"))
        print(f"Wrote {output}")


def _encoded(report: StudyReport, suffix: str) -> str:
    if suffix != ".svg":
        return report.csv() if suffix == ".csv" else json.dumps(report.json(), indent=2) + "\n"
    from tutor.figures.backends.svg import to_svg

    if not report.plots:
        fix = "leave out -o to see why" if report.exit_status else "add --vary"
        raise refuse("there is nothing to plot", Location("--output"), fix)
    return to_svg(report.chart())
