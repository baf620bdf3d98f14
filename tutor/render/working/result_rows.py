"""A force that has been found: with its sign, and beside that the way that it acts."""

from __future__ import annotations

from typing import Literal

from tutor.mechanics.structure import PartKind, Role, Unknown
from tutor.notation.nodes import Brackets, Math, Operator, Words, equal, is_sum, row
from tutor.notation.quantities import Notation
from tutor.render.document import WorkRow
from tutor.render.working.equation_math import arrow, signed
from tutor.solving.derived.results import ActingOn
from tutor.solving.record.steps import Purpose, Step
from tutor.solving.solution import Solution


class Results:
    def __init__(self, solution: Solution, notation: Notation) -> None:
        self.solution, self.notation = solution, notation

    def beside(
        self, step: Step, unknown: Unknown, math: Math | None, head: Math | None = None
    ) -> list[WorkRow]:
        """On the body that is drawn; and then on its neighbour, if it was asked for there."""
        solution, result = self.solution, self.solution.results[unknown]
        shown = self._sensed(unknown, result.here)
        is_answer = result.is_asked and step.role == Purpose.WORK and not solution.failure
        mark: Literal["", "answer"] = "answer" if is_answer else ""
        if result.as_asked is not None and (there := self._sensed(unknown, result.as_asked)) != shown:
            return [
                WorkRow(math, head, None, shown),
                WorkRow(None, None, None, row(Words("and so"), there), mark),
            ]
        if shown == math and not is_answer:
            return [WorkRow(math, head)]
        return [WorkRow(None if shown == math and head is None else math, head, None, shown, mark)]

    def found(self, step: Step, unknown: Unknown, head: Math | None = None) -> list[WorkRow]:
        """The signed result, and beside it how it acts, unless that would only say the same again."""
        value = self.solution.values[unknown]
        symbol, dimension = self.notation.symbol(unknown), unknown.dimension
        bare = [
            equal(symbol, form(value, dimension)) for form in (self.notation.result, self.notation.stated)
        ]
        found = self.beside(step, unknown, signed(self.notation, unknown, value), head)
        return self.beside(step, unknown, found[0].result, head) if found[0].result in bare else found

    def _sensed(self, unknown: Unknown, acting: ActingOn | None) -> Math:
        """F_AD = 2500 lb C, or C_y = 7000 lb ↓: the size, and the way that it really acts."""
        notation, value = self.notation, self.solution.values[unknown]
        sign, symbol = value.sign, notation.symbol(unknown)
        if not sign or acting is None or not self._has_a_sense(unknown):
            slack = Words("(slack)") if unknown in self.solution.slack else None
            on = self._if_positive(unknown, acting) if sign is None and acting else None
            return equal(symbol, row(notation.stated(value, unknown.dimension), slack or on))
        size = notation.stated(value.times_sign(sign), unknown.dimension)
        size = Brackets(size) if is_sum(size) else size
        if unknown.role == Role.MEMBER:
            return equal(symbol, row(size, Words("T" if sign * unknown.sense > 0 else "C")))
        force = acting.action.force
        # A mass has no direction; and on an unrolled thread, a couple acts as the force M/r.
        if unknown.dimension == "mass" or (unknown.dimension == "couple" and not force.is_couple):
            return equal(symbol, notation.stated(value, unknown.dimension))
        way = arrow(notation.geometry, force.direction.vector, sign * acting.action.side, force.is_couple)
        return equal(symbol, row(size, way, _on(unknown, acting)))

    def _if_positive(self, unknown: Unknown, acting: ActingOn) -> Math | None:
        """Where its sense depends on the letters: the way that it was drawn, unless that is the usual one."""
        on, force = _on(unknown, acting), acting.action.force
        if not self._has_a_sense(unknown) or (on is None and unknown.sense > 0):
            return on
        if unknown.role == Role.MEMBER:
            return row(Operator(","), Words("positive for C"))
        way = arrow(self.notation.geometry, force.direction.vector, acting.action.side, force.is_couple)
        return row(Operator(","), Words("positive"), way, on)

    def _has_a_sense(self, unknown: Unknown) -> bool:
        structure = self.solution.structure
        if unknown.role == Role.LOAD:
            return structure.load_as_drawn(unknown) is not None
        return unknown.role == Role.MEMBER or (structure.dimensions == 2 and unknown.role != Role.CABLE)


def _on(unknown: Unknown, acting: ActingOn) -> Math | None:
    if (part := acting.part) is None or unknown.role != Role.PIN:
        return None
    return Words(f"on {'pin ' if part.kind == PartKind.PIN else ''}{part.name}")
