"""`tutor solve`."""

from __future__ import annotations

import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

import typer

from tutor.base.errors import Location, refuse
from tutor.cli import common
from tutor.cli.output import TYPESET_SUFFIXES, PaperSize, check_output, one_of, write_documents, write_json
from tutor.render.writers.formats import FORMATS, TEXT, TYPESET, Format, Fragments, format_with_suffix

if TYPE_CHECKING:
    from tutor.problem.model import Problem
    from tutor.render.document import Document, PageOptions
    from tutor.solving.solution import Solution
    from tutor.studies.greatest_load.capacity import Capacity


class Method(StrEnum):
    auto = "auto"
    joints = "joints"
    sections = "sections"
    areas = "areas"


class Assume(StrEnum):
    tension = "tension"
    inspection = "inspection"


class Style(StrEnum):
    beer = "beer"
    meriam = "meriam"


class Extent(StrEnum):
    problem = "problem"
    diagrams = "diagrams"
    answers = "answers"
    solution = "solution"


_JSON = "json"  # the solution as data, which is no document
FormatName = StrEnum("FormatName", [TEXT.name, _JSON, *(each.name for each in TYPESET)])  # type: ignore[misc]
_SUFFIXES = one_of([*TYPESET_SUFFIXES, f".{_JSON}", TEXT.suffixes[0]])
_WITH_FRAGMENTS = [each for each in reversed(TYPESET) if each.fragments is Fragments.ON_REQUEST]
_FRAGMENT_HELP = f"{one_of([each.title for each in _WITH_FRAGMENTS])} to paste into another document."

MethodOption = Annotated[Method, typer.Option(help="Hold a truss to one method; or work diagrams by areas.")]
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
    tension_side: common.TensionSide = False,
    ascii: common.Ascii = False,
    limit: Annotated[
        str | None, typer.Option(metavar="FORCES", help="What a member can carry, such as '8 T, 6 C'.")
    ] = None,
    largest: Annotated[
        str | None, typer.Option(metavar="NAME", help="Find the greatest such load within --limit.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="OUT", help=f"Write {_SUFFIXES}."),
    ] = None,
    format: Annotated[
        FormatName | None, typer.Option(case_sensitive=False, help="If left out: as OUT ends, or else text.")
    ] = None,
    part: Annotated[
        Extent | None, typer.Option(case_sensitive=False, help="How much to give; the solution if left out.")
    ] = None,
    paper: Annotated[
        PaperSize, typer.Option(case_sensitive=False, help="The size of the page.")
    ] = PaperSize.letter,
    fragment: Annotated[bool, typer.Option("--fragment", help=_FRAGMENT_HELP)] = False,
) -> None:
    """Print a worked solution, or write it as a document."""
    output = None if output == Path("-") else output
    name = format or _format_name(output)
    _check_limit(limit, largest)
    extent = _extent(part, answers, name)
    if fragment:
        _check_has_fragment(name)
    check_output(output, files)
    if output is None and name != _JSON:
        figures = _figures_without_a_file(FORMATS[name], extent, figures)

    preferences: dict[str, Any] = {
        "find": find,
        "method": "triangles" if triangles and method is Method.auto else method.value,
        "bodies": body or (),
        "assume": assume.value,
    }
    with common.working():
        problems = [common.read_problem(file, values, symbolic, units) for file in files]
        results = [_solved(problem, limit, largest, preferences) for problem in problems]
    if name == _JSON:
        with common.working():
            data = [each.json() for each in results]
        write_json(data[0] if len(data) == 1 else data, output, files)
    else:
        from tutor.render.document import PageOptions

        options = PageOptions(
            style.value,
            digits,
            exact,
            figures,
            polygons,
            triangles,
            extent.value,
            name == TEXT.name,
            (),
            tension_side,
        )
        with common.working():
            documents = [each.document(options) for each in results]
        write_documents(documents, FORMATS[name], output, files, paper=paper, fragment=fragment, ascii=ascii)
    raise typer.Exit(max(each.solution.exit_status for each in results))


class _Solved(NamedTuple):
    """A plain solution, with the ways out that a greatest load has."""

    solution: Solution

    def json(self) -> dict[str, Any]:
        from tutor.render.writers.json_writer import solution_json

        return solution_json(self.solution)

    def document(self, options: PageOptions) -> Document:
        from tutor.render.page import page

        return page(self.solution, options)


class _GreatestLoad(NamedTuple):
    capacity: Capacity

    @property
    def solution(self) -> Solution:
        return self.capacity.solution

    def json(self) -> dict[str, Any]:
        from tutor.studies.greatest_load.capacity_page import capacity_json

        return capacity_json(self.capacity)

    def document(self, options: PageOptions) -> Document:
        from tutor.studies.greatest_load.capacity_page import capacity_page

        return capacity_page(self.capacity, options)


def _solved(
    problem: Problem, limit: str | None, largest: str | None, preferences: dict[str, Any]
) -> _Solved | _GreatestLoad:
    if limit is not None and largest is not None:
        from tutor.studies.greatest_load.largest import largest_load

        return _GreatestLoad(largest_load(problem, limit, largest, **preferences))
    from tutor.solving import solver

    return _Solved(solver.solve(problem, **preferences))


def _format_name(output: Path | None) -> str:
    if output is None:
        return TEXT.name
    if output.suffix.lower() == f".{_JSON}":
        return _JSON
    if (format := format_with_suffix(output.suffix)) is None:
        raise refuse(
            f"cannot tell what to write to '{output}'", fix=f"end the name in {_SUFFIXES}, or add --format"
        )
    return format.name


def _check_limit(limit: str | None, largest: str | None) -> None:
    if limit is not None and largest is None:
        raise refuse("which load is it for?", Location("--limit"), "add such as --largest P")
    if largest is not None and limit is None:
        raise refuse("what can a member carry?", Location("--largest"), "add such as --limit '8 T, 6 C'")


def _extent(part: Extent | None, answers: bool, format_name: str) -> Extent:
    if answers and part not in (None, Extent.answers):
        raise refuse(f"--answers and --part {part} ask for different things", fix="give one of them")
    if format_name == _JSON and part in (Extent.problem, Extent.diagrams):
        raise refuse("the JSON is always the whole solution", Location("--part"), "choose another format")
    return part or (Extent.answers if answers else Extent.solution)


def _check_has_fragment(format_name: str) -> None:
    if format_name == _JSON or FORMATS[format_name].fragments is Fragments.NEVER:
        choices = one_of([each.name for each in _WITH_FRAGMENTS])
        raise refuse(f"there is no fragment of {format_name}", Location("--fragment"), f"choose {choices}")


def _figures_without_a_file(format: Format, extent: Extent, figures: bool) -> bool:
    """Whether figures are drawn on standard output. What cannot go there at all is refused."""
    fix = f"add -o NAME{format.suffixes[0]}"
    if format.is_binary and sys.stdout.isatty():
        raise refuse(f"a {format.title} cannot be shown in the terminal", fix=fix)
    if not (figures and format.has_figure_files):
        return figures
    reason = f"{format.title}'s figures are files of their own"
    if extent is Extent.diagrams:
        raise refuse(reason, fix=fix)
    print(f"{reason}, so they are left out without -o.", file=sys.stderr)
    return False
