"""What every page of a problem starts from: its title, and its way of writing numbers."""

from __future__ import annotations

from pathlib import PurePath

from tutor.notation.quantities import Notation
from tutor.problem.model import Problem
from tutor.render.document import PageOptions
from tutor.solving.solution import Solution


def title_of(problem: Problem) -> str:
    return problem.title or (
        "Problem" if problem.origin.file.startswith("<") else PurePath(problem.origin.file).stem
    )


def notation_for(solution: Solution, options: PageOptions) -> Notation:
    return Notation(solution.structure.geometry, options.digits, options.exact)
