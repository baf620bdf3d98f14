"""What `import tutor` offers."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from tutor.base.display import as_html
from tutor.base.errors import ProblemError
from tutor.problem.bundled import locate
from tutor.problem.model import Problem
from tutor.problem.read import reader
from tutor.solving.solution import Solution
from tutor.solving.solver import solve

__all__ = ["Problem", "ProblemError", "Solution", "load", "loads", "solve", "to_json", "to_text"]


def load(
    path: str | Path,
    *,
    values: Mapping[str, str] | None = None,
    symbolic: bool = False,
    units: str | None = None,
) -> Problem:
    """Read a problem file, or a bundled problem by its name, as with `--set`, `--symbolic` and `--units`."""
    return reader.load(locate(path), values=values, symbolic=symbolic, units=units)


def loads(
    text: str, *, values: Mapping[str, str] | None = None, symbolic: bool = False, units: str | None = None
) -> Problem:
    """Read a problem from its text."""
    return reader.loads(text, values=values, symbolic=symbolic, units=units)


def to_json(solution: Solution) -> dict[str, Any]:
    """What `tutor solve --format json` prints."""
    from tutor.render.writers.json_writer import solution_json

    return solution_json(solution)


def to_text(solution: Solution, *, width: int = 80, figures: bool = True) -> str:
    """What `tutor solve` prints."""
    from tutor.render.document import PageOptions
    from tutor.render.page import page
    from tutor.render.writers.terminal import as_text

    return as_text(page(solution, PageOptions(figures=figures)), width)


@as_html.register
def _problem_html(problem: Problem) -> str:
    from tutor.render.jupyter import problem_html

    return problem_html(problem)


@as_html.register
def _solution_html(solution: Solution) -> str:
    from tutor.render.jupyter import solution_html

    return solution_html(solution)
