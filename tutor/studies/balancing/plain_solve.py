"""The second method for what a study reports: one position, put together and solved as any problem is."""

from __future__ import annotations

import math
from dataclasses import replace
from decimal import Decimal

from tutor.base.errors import Fault
from tutor.base.linear import CONSTANT
from tutor.base.numeric import ONE, ZERO, confirm, is_zero
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.geometry import Geometry
from tutor.planning.setting import set_up
from tutor.problem.model import Mention, Problem
from tutor.solving.answers import number_for
from tutor.studies.balancing.trials import length_of

# Of the greatest force. A place is handed over in thirty figures, and a direction is only a float.
_NEGLIGIBLE = Decimal("1e-13")


class PlainSolve:
    """`where` names the position in a fault. A `geometry` may be shared by loadings of one structure."""

    def __init__(self, problem: Problem, where: str, geometry: Geometry | None = None) -> None:
        setting = set_up(problem, geometry=geometry)
        self.where, self.questions = where, setting.questions
        self.equilibrium = setting.equilibrium.at_sketch
        forces = map(self.equilibrium.value, setting.structure.unknowns)
        self._negligible = _NEGLIGIBLE * max(map(abs, forces), default=ZERO)

    def confirm_answer(self, name: str, found: Decimal) -> None:
        (question,) = self.questions.named(Mention(name))
        truth = number_for(self.equilibrium, question)
        if truth is None:
            raise Fault(f"{name} came out as {found:.9g} {self.where}, but a second method gives it no value")
        error = found - truth
        if question.part == "angle":
            # What a wrong direction does to the force, which is nothing where there is no force.
            size = number_for(self.equilibrium, replace(question, part="mag")) or ZERO
            error = size * Decimal(math.remainder(error, math.tau))
        if abs(error) > self._negligible + _NEGLIGIBLE * abs(truth):
            confirm(f"{name} {self.where}", found, truth)

    def confirm_length(self, member: str, found: Decimal) -> None:
        truth = length_of(self.equilibrium.structure, self.equilibrium.wrenches.evaluate, member)
        if abs(found - truth) > _NEGLIGIBLE * truth:
            confirm(f"the length of {member} {self.where}", found, truth)


def confirm_balanced(equilibrium: Equilibrium) -> None:
    """The forces, put back into every equation of every part. It is cheap enough for each row of a table."""
    values = {each.index: equilibrium.value(each) for each in equilibrium.structure.unknowns}
    values[CONSTANT] = ONE
    for part, sum_, row in equilibrium.basics:
        terms = [multiple * values[column] for column, multiple in row.items()]
        left = sum(terms, ZERO)
        if not is_zero(left) and abs(left) > _NEGLIGIBLE * (1 + max(map(abs, terms))):
            raise Fault(f"the forces that were found leave {left:.9g} in {sum_.label} on {part.name}")
