"""What every page of a problem starts from: its title, and its way of writing numbers."""

from __future__ import annotations

from tutor.notation.quantities import Notation
from tutor.problem.model import Problem
from tutor.render.document import PageOptions
from tutor.solving.solution import Solution


def title_of(problem: Problem) -> str:
    return problem.title or "Problem"


def notation_for(solution: Solution, options: PageOptions) -> Notation:
    shorthand = solution.shorthand if options.part in ("solution", "answers") and not solution.cases else None
    if options.part == "solution" and shorthand is not None:
        shorthand = solution.exact_shorthand if options.exact else solution.working_shorthand
    return Notation(solution.structure.geometry, options.digits, options.exact, shorthand=shorthand)
