"""`tutor solve`."""

from __future__ import annotations

import json
import sys
from collections.abc import Mapping, Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from tutor.base.errors import Location, refuse
from tutor.cli import common

if TYPE_CHECKING:
    from tutor.render.document import Document


class Method(StrEnum):
    auto = "auto"
    joints = "joints"
    sections = "sections"


class Assume(StrEnum):
    tension = "tension"
    inspection = "inspection"


class Style(StrEnum):
    beer = "beer"
    meriam = "meriam"


class Format(StrEnum):
    text = "text"
    json = "json"
    pdf = "pdf"
    html = "html"
    tex = "tex"
    md = "md"


class Extent(StrEnum):
    problem = "problem"
    diagrams = "diagrams"
    answers = "answers"
    solution = "solution"


class Paper(StrEnum):
    letter = "letter"
    a4 = "a4"


_SUFFIXES = {f".{each}": each for each in Format} | {
    ".txt": Format.text,
    ".htm": Format.html,
    ".markdown": Format.md,
}


MethodOption = Annotated[Method, typer.Option(help="Hold a truss to one method, as far as it goes.")]
BodyOption = Annotated[
    list[str] | None, typer.Option(metavar="NAME", help="Take this free body next; repeat for a route.")
]
AssumeOption = Annotated[Assume, typer.Option(help="Draw unknowns in tension, or the way that they act.")]


def solve(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE...", help="Problem files, or names of bundled problems.")
    ],
    find: common.Find = None,
    method: MethodOption = Method.auto,
    body: BodyOption = None,
    assume: AssumeOption = Assume.tension,
    values: common.Values = None,
    symbolic: common.Symbolic = False,
    units: common.UnitsOption = None,
    answers: Annotated[bool, typer.Option("--answers", help="The table of answers alone.")] = False,
    exact: common.Exact = False,
    digits: common.Digits = None,
    style: Annotated[Style, typer.Option(help="How equations and answers are marked.")] = Style.beer,
    figures: common.Figures = True,
    polygons: Annotated[bool, typer.Option("--polygons", help="Draw each joint's force polygon.")] = False,
    triangles: Annotated[
        bool, typer.Option("--triangles", help="Solve a three-force joint by its triangle.")
    ] = False,
    ascii: common.Ascii = False,
    limit: Annotated[
        str | None, typer.Option(metavar="FORCES", help="What a member can carry, such as '8 T, 6 C'.")
    ] = None,
    largest: Annotated[
        str | None, typer.Option(metavar="NAME", help="Find the greatest such load within --limit.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="OUT", help="Write .pdf, .html, .tex, .md, .json or .txt."),
    ] = None,
    format: Annotated[
        Format | None, typer.Option(case_sensitive=False, help="If left out: as OUT ends, or else text.")
    ] = None,
    part: Annotated[
        Extent | None, typer.Option(case_sensitive=False, help="How much to give; the solution if left out.")
    ] = None,
    paper: Annotated[Paper, typer.Option(case_sensitive=False, help="The size of the page.")] = Paper.letter,
    fragment: Annotated[
        bool, typer.Option("--fragment", help="LaTeX or HTML to paste into another document.")
    ] = False,
) -> None:
    """Print a worked solution, or write it as a document."""
    output = None if output == Path("-") else output
    format = format or _format_of(output)
    _check_options(format, part, answers, fragment, limit, largest)
    _check_output(output, format, files)
    if format is Format.md and output is None and figures:
        if part is Extent.diagrams:
            raise refuse("Markdown's figures are files of their own", fix="add -o NAME.md")
        print("Markdown's figures are files of their own, so they are left out without -o.", file=sys.stderr)
        figures = False

    from tutor.solving import solver

    wishes: dict[str, Any] = {
        "find": find,
        "method": "triangles" if triangles and method is Method.auto else method.value,
        "bodies": body or (),
        "assume": assume.value,
    }
    with common.working():
        problems = [common.read_problem(file, values, symbolic, units) for file in files]
        if limit is not None and largest is not None:
            from tutor.studies.greatest_load.capacity import largest_load

            capacities = [largest_load(problem, limit, largest, **wishes) for problem in problems]
            solutions = [capacity.solution for capacity in capacities]
        else:
            capacities, solutions = [], [solver.solve(problem, **wishes) for problem in problems]
    if format is Format.json:
        from tutor.render.writers.json_writer import solution_json

        with common.working():
            data = [each.json() for each in capacities] or [solution_json(each) for each in solutions]
        if output is None:
            common.print_json(data[0] if len(data) == 1 else data)
        else:
            text = json.dumps(data[0] if len(data) == 1 else data, indent=2) + "\n"
            _save({output: text.encode()}, files)
    else:
        from tutor.render.document import PageOptions
        from tutor.render.page import page

        chosen = part or (Extent.answers if answers else Extent.solution)
        options = PageOptions(
            style.value, digits, exact, figures, polygons, triangles, chosen.value, format is Format.text
        )
        with common.working():
            documents = [each.document(options) for each in capacities] or [
                page(solution, options) for solution in solutions
            ]
        if format is Format.text:
            _give_text(documents, ascii, output, files)
        else:
            _give_typeset(documents, format, paper, fragment, output, files)
    raise typer.Exit(max(solution.exit_status for solution in solutions))


def _format_of(output: Path | None) -> Format:
    if output is None:
        return Format.text
    if output.suffix.lower() not in _SUFFIXES:
        raise refuse(
            f"cannot tell what to write to '{output}'",
            fix="end the name in .pdf, .html, .tex, .md, .json or .txt, or add --format",
        )
    return _SUFFIXES[output.suffix.lower()]


def _check_options(
    format: Format, part: Extent | None, answers: bool, fragment: bool, limit: str | None, largest: str | None
) -> None:
    if limit is not None and largest is None:
        raise refuse("which load is it for?", Location("--limit"), "add such as --largest P")
    if largest is not None and limit is None:
        raise refuse("what can a member carry?", Location("--largest"), "add such as --limit '8 T, 6 C'")
    if answers and part not in (None, Extent.answers):
        raise refuse(f"--answers and --part {part} ask for different things", fix="give one of them")
    if format is Format.json and part in (Extent.problem, Extent.diagrams):
        raise refuse("the JSON is always the whole solution", Location("--part"), "choose another format")
    if fragment and format not in (Format.tex, Format.html, Format.md):
        raise refuse(f"there is no fragment of {format}", Location("--fragment"), "choose tex or html")


def _check_output(output: Path | None, format: Format, inputs: Sequence[str]) -> None:
    """Before the work is done, so that nobody waits to hear of it."""
    if output is None:
        if format is Format.pdf and sys.stdout.isatty():
            raise refuse("a PDF cannot be shown in the terminal", fix="add -o NAME.pdf")
        return
    if output.is_dir():
        raise refuse(f"'{output}' is a folder", Location("-o"), "name a file in it")
    if not output.parent.is_dir():
        raise refuse(f"there is no folder '{output.parent}'", Location("-o"))
    _check_is_no_problem(output, inputs)


def _check_is_no_problem(path: Path, inputs: Sequence[str]) -> None:
    from tutor.problem.bundled import locate

    if path.is_file() and (
        path.suffix.lower() in (".yaml", ".yml") or any(path.samefile(locate(each)) for each in inputs)
    ):
        raise refuse(
            f"'{path}' is a problem file, and is not written over", Location("-o"), "choose another name"
        )


def _give_text(
    documents: Sequence[Document], ascii: bool, output: Path | None, inputs: Sequence[str]
) -> None:
    from tutor.render.writers.terminal import as_text, show

    if output is not None:
        text = "\n".join(as_text(document, ascii=ascii) for document in documents)
        _save({output: text.encode(errors="backslashreplace")}, inputs)
        return
    for index, document in enumerate(documents):
        print("\n" * bool(index), end="")
        show(document, common.console(), ascii)


def _give_typeset(
    documents: Sequence[Document],
    format: Format,
    paper: Paper,
    fragment: bool,
    output: Path | None,
    inputs: Sequence[str],
) -> None:
    from tutor.render.writers.formats import files_for

    kind: Any = format.value
    with common.working("Typesetting"):
        stem = output.stem if output else "solution"
        (_, main), *figures = files_for(documents, kind, stem, paper=paper.value, fragment=fragment).items()
    if format is Format.tex and rb"\tutorcharacter{" in main:
        print(
            "pdflatex has no font for some characters, and prints their codes; try -o NAME.pdf.",
            file=sys.stderr,
        )
    if output is None:
        sys.stdout.buffer.write(main)
    else:
        _save({**{output.parent / name: svg for name, svg in figures}, output: main}, inputs)


def _save(contents: Mapping[Path, bytes], inputs: Sequence[str]) -> None:
    """The document itself is the last, so that it never stands without its figures."""
    from tutor.base.saving import write_atomically

    for path in contents:
        _check_is_no_problem(path, inputs)
    for path, content in contents.items():
        path.parent.mkdir(exist_ok=True)
        write_atomically(path, content)
    *figures, document = contents
    if document.is_file():
        print(f"Wrote {document}" + (f", with its figures in {figures[0].parent}" if figures else ""))
