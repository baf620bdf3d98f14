"""`tutor walk`."""

from __future__ import annotations

import sys
from typing import Annotated

import typer

from tutor.cli import common
from tutor.cli.practice import Plain
from tutor.cli.solve import Assume, AssumeOption, BodyOption, Method, MethodOption, Style


def walk(
    file: common.File,
    find: common.Find = None,
    method: MethodOption = Method.auto,
    body: BodyOption = None,
    assume: AssumeOption = Assume.tension,
    values: common.Values = None,
    symbolic: common.Symbolic = False,
    units: common.UnitsOption = None,
    exact: common.Exact = False,
    digits: common.Digits = None,
    style: Annotated[Style, typer.Option(help="How equations and answers are marked.")] = Style.beer,
    figures: common.Figures = True,
    ascii: common.Ascii = False,
    plain: Plain = False,
) -> None:
    """Step through a solution, a piece at a time."""
    problem = common.read_problem(file, values, symbolic, units)
    from tutor.render.document import PageOptions
    from tutor.render.page import page
    from tutor.render.writers.terminal import needs_ascii, show
    from tutor.solving.solver import solve

    options = PageOptions(style=style.value, digits=digits, exact=exact, figures=figures)
    with common.working():
        solution = solve(
            problem, find=find or None, method=method.value, bodies=body or (), assume=assume.value
        )
        document = page(solution, options)
    if sys.stdin.isatty() and sys.stdout.isatty():
        from tutor.cli.interactive.walk_window import WalkWindow
        from tutor.cli.interactive.walker import ScrollingWalk, WalkProgress
        from tutor.cli.interactive.window import wants_a_pane

        console, shown = common.console(), WalkWindow if wants_a_pane(plain, figures) else ScrollingWalk
        shown(WalkProgress(solution, document, options), console, ascii or needs_ascii(console)).run()
    else:
        show(document, common.console(), ascii)
    raise typer.Exit(solution.exit_status)
