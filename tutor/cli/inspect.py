"""`tutor check` and `tutor body`."""

from __future__ import annotations

from enum import StrEnum
from typing import Annotated

import typer

from tutor.cli import common
from tutor.problem.cases import one_case


class TextOrJson(StrEnum):
    text = "text"
    json = "json"


FormatOption = Annotated[TextOrJson, typer.Option("--format", case_sensitive=False)]


def check(
    file: common.File,
    values: common.Values = None,
    figures: common.Figures = True,
    ascii: common.Ascii = False,
    format: FormatOption = TextOrJson.text,
) -> None:
    """Check a file, and classify its structure."""
    from tutor.solving.examination import examine

    problem = common.read_problem(file, values)
    with common.working():
        examination = examine(next(iter(problem.cases.values()), problem))
    if format is TextOrJson.json:
        from tutor.render.writers.json_writer import FORMAT, classification_json

        common.print_json(
            {"format": FORMAT, "classification": classification_json(examination.classification)}
        )
        return
    from tutor.render.check_page import check_page
    from tutor.render.document import PageOptions
    from tutor.render.writers.terminal import show

    show(check_page(examination, PageOptions(figures=figures)), common.console(), ascii)


def body(
    file: common.File,
    name: Annotated[
        list[str],
        typer.Argument(
            metavar="NAME", help='Such as whole, "joint A", "member BCD" or "cut FH GH GI keep L".'
        ),
    ],
    about: Annotated[
        str | None,
        typer.Option(metavar="POINT", help="The moment centre: C or (4, 3); in space also an axis, AB."),
    ] = None,
    case: common.Case = None,
    values: common.Values = None,
    symbolic: common.Symbolic = False,
    units: common.UnitsOption = None,
    exact: common.Exact = False,
    digits: common.Digits = None,
    figures: common.Figures = True,
    ascii: common.Ascii = False,
    format: FormatOption = TextOrJson.text,
) -> None:
    """Show one free body, its equations, and what they give."""
    from tutor.solving.one_body import report_on

    report = report_on(
        one_case(common.read_problem(file, values, symbolic, units), case), " ".join(name), about
    )
    if format is TextOrJson.json:
        from tutor.render.writers.json_writer import body_json

        common.print_json(body_json(report))
    else:
        from tutor.render.body_page import body_page
        from tutor.render.document import PageOptions
        from tutor.render.writers.terminal import show

        show(
            body_page(report, PageOptions(digits=digits, exact=exact, figures=figures)),
            common.console(),
            ascii,
        )
    raise typer.Exit(3 if report.cannot_hold else 0)
