"""A force that has been found: with its sign, and beside that the way that it acts."""

from __future__ import annotations

from tutor.mechanics.structure import Part, PartKind, Unknown
from tutor.notation.nodes import Math, Words, equal, row
from tutor.notation.quantities import Notation
from tutor.render.document import WorkRow
from tutor.render.working.equation_math import signed, with_sense
from tutor.solving.record.steps import Purpose, Step
from tutor.solving.solution import Solution


class Results:
    def __init__(self, solution: Solution, notation: Notation) -> None:
        self.solution, self.notation = solution, notation

    def beside(self, step: Step, unknown: Unknown, math: Math | None, head: Math | None = None) -> WorkRow:
        solution, result = self.solution, self.solution.results[unknown]
        shown = with_sense(
            self.notation, unknown, solution.values[unknown], result.action, _called(result.on)
        )
        if unknown in solution.slack:
            shown = row(shown, Words("(slack)"))
        is_answer = result.is_asked and step.role == Purpose.WORK and not solution.failure
        if shown == math and not is_answer:
            return WorkRow(math, head)
        return WorkRow(
            None if shown == math and head is None else math, head, None, shown, "answer" if is_answer else ""
        )

    def found(self, step: Step, unknown: Unknown, head: Math | None = None) -> WorkRow:
        """The signed result, and beside it how it acts, unless that would only say the same again."""
        value = self.solution.values[unknown]
        bare = equal(self.notation.symbol(unknown), self.notation.result(value, unknown.dimension))
        found = self.beside(step, unknown, signed(self.notation, unknown, value), head)
        return self.beside(step, unknown, bare, head) if found.result == bare else found


def _called(part: Part | None) -> str:
    if part is None:
        return ""
    return part.name if part.kind == PartKind.MEMBER else f"pin {part.name}"
