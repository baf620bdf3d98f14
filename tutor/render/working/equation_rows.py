"""The rows of working for each kind of line: one equation, a simultaneous set, a check."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Literal

from tutor.base.errors import Fault
from tutor.base.units import Dimension
from tutor.mechanics.equations import Equation, SumKind, Term
from tutor.mechanics.freebody import action_of
from tutor.mechanics.geometry import FactorKind
from tutor.mechanics.structure import PartKind, Role, Unknown
from tutor.mechanics.value import Value
from tutor.notation.nodes import (
    ZERO,
    Brackets,
    Math,
    Operator,
    Words,
    equal,
    is_sum,
    row,
    signed_sum,
)
from tutor.notation.quantities import Notation
from tutor.notation.readback import calculated, last_place
from tutor.render.document import PageOptions, WorkRow
from tutor.render.working.equation_math import (
    Known,
    lead,
    left_side,
    parted,
    redoable,
    shown_terms,
    signed,
    term_math,
    with_sense,
)
from tutor.render.working.simultaneous_rows import SetWork
from tutor.solving.record.solution import Line, Purpose, Solution, Step


class StepWork:
    """Writes the lines of a solution in their order, keeping track of what is known by then."""

    def __init__(self, solution: Solution, notation: Notation, options: PageOptions) -> None:
        self.solution, self.notation, self.style = solution, notation, options.style
        self.geometry = solution.structure.geometry
        self.known: dict[Unknown, Value] = {}
        self._sets = SetWork(self)
        self._asked: dict[Unknown, set[str]] = {}  # with the members that it is asked for on
        for answer in solution.answers.values() if solution.finding is None else ():
            for unknown in answer.question.multiples:
                if answer.question.owner == unknown.owner:
                    self._asked.setdefault(unknown, set()).add(answer.question.on)

    def rows(self, step: Step, line: Line) -> list[WorkRow]:
        if line.label is not None:
            rows = [*self._sets.rows(step, line, _seen_by(line) if line.rule else self._lead(line.equation))]
        elif line.rule:
            rows = [*self._seen(step, line)]
        elif line.solves:
            rows = [*self._single(step, line)]
        else:
            rows = [self._balance(step, line.equation)]
        self.known.update((unknown, self.solution.values[unknown]) for unknown in line.solves)
        return rows

    def _lead(self, equation: Equation, is_check: bool = False) -> Math:
        return lead(self.geometry, equation.sum, self.style, is_check)

    def result(self, step: Step, unknown: Unknown, math: Math | None, head: Math | None = None) -> WorkRow:
        action = next((a for a in step.body.actions if a.force.unknown is unknown), None)
        if (
            action is None
            and unknown.role in (Role.MEMBER, Role.PIN)
            and unknown in self.solution.structure.force_of
        ):
            # A pin force is given on the member where its arrow points along the axis.
            side = unknown.sense if unknown.role == Role.PIN and not self.solution.drawn_as_they_act else 1
            action = action_of(self.solution.structure, self.solution.structure.force_of[unknown], side)
        on = ""
        if action is not None and action.force.by is not None:
            part, other = (end.part for end in (action.force.on, action.force.by)[:: action.side])
            if unknown.role == Role.PIN and self._asked.get(unknown) == {other.name} != {part.name}:
                action, part = action_of(self.solution.structure, action.force, -action.side), other
            on = part.name if part.kind == PartKind.MEMBER else f"pin {part.name}"
        shown = with_sense(self.notation, unknown, self.solution.values[unknown], action, on)
        if unknown in self.solution.slack:
            shown = row(shown, Words("(slack)"))
        mark = self._mark(step, unknown)
        if shown == math and not mark:
            return WorkRow(math, head)
        return WorkRow(None if shown == math and head is None else math, head, None, shown, mark)

    def _mark(self, step: Step, unknown: Unknown) -> Literal["", "answer"]:
        return (
            "answer"
            if unknown in self._asked and step.role == Purpose.WORK and not self.solution.failure
            else ""
        )

    def _single(self, step: Step, line: Line) -> Iterator[WorkRow]:
        (unknown,) = line.solves
        value, symbol = self.solution.values[unknown], self.notation.symbol(unknown)
        notation = redoable(
            self.notation, lambda n: [left_side(n, line.equation, self.known)], {symbol: value}
        )
        written = equal(left_side(notation, line.equation, self.known), ZERO)
        if len(shown_terms(line.equation, self.known)) == 1:
            yield self.result(step, unknown, written, self._lead(line.equation))
        else:
            yield WorkRow(written, self._lead(line.equation))
            yield self.found(step, unknown)

    def found(self, step: Step, unknown: Unknown, head: Math | None = None) -> WorkRow:
        """The signed result, and beside it how it acts, unless that would only say the same again."""
        value = self.solution.values[unknown]
        bare = equal(self.notation.symbol(unknown), self.notation.result(value, unknown.dimension))
        found = self.result(step, unknown, signed(self.notation, unknown, value), head)
        return self.result(step, unknown, bare, head) if found.result == bare else found

    def _seen(self, step: Step, line: Line) -> Iterator[WorkRow]:
        equation = line.equation
        head = _seen_by(line)
        (unknown,) = line.solves
        own = next(term for term in equation.terms if term.unknown is unknown)
        others = [term for term in equation.terms if term is not own]

        def right(known: Known) -> Math:
            terms = [(-own.sign * term.sign, term_math(self.notation, term, known)) for term in others]
            return signed_sum(terms)

        left, value = term_math(self.notation, own, {}), self.solution.values[unknown]
        if not others:
            yield self.result(step, unknown, None)
            return
        if left != self.notation.symbol(unknown):
            yield WorkRow(equal(left, right({}), right(self.known)), head)
            yield self.found(step, unknown)
            return
        has_names = any(term.unknown is not None for term in others)
        found = self.notation.result(value, unknown.dimension) if has_names else None
        yield self.result(
            step,
            unknown,
            equal(left, right({}), found),
            None if all(each.rule for each in step.lines) else head,
        )

    def term_value(self, term: Term) -> float:
        size = 1.0 if term.unknown is None else self.known[term.unknown].number
        return self.geometry.number(term.coefficient) * size

    def _balance(self, step: Step, equation: Equation) -> WorkRow:
        """An equation with nothing to find: what acts one way, less what acts the other."""
        notation = self.notation
        if any(unknown not in self.known for unknown in equation.unknowns):
            return WorkRow(equal(left_side(notation, equation, self.known), ZERO), self._lead(equation))
        terms = shown_terms(equation, self.known)
        dimension: Dimension = "couple" if equation.sum.kind == SumKind.MOMENT else "force"
        fails = step.role == Purpose.CONTRADICTION and equation is step.lines[-1].equation
        if not terms:
            zeros = [(term.sign, term_math(notation, term, self.known)) for term in equation.terms]
            named = left_side(notation, equation, {}) if signed_sum(zeros) == ZERO else None
            return WorkRow(equal(named, signed_sum(zeros), ZERO), self._lead(equation, True), mark="checks")
        if self.geometry.problem.letters or notation.exact:
            exact = [
                self.geometry.tidy(t.coefficient * (self.known[t.unknown].exact if t.unknown else 1))
                for t in terms
            ]
            parts = [parted(notation, Value.of(value, self.geometry)) for value in exact]
            shown = [(sign, notation.result(size, dimension)) for sign, size in parts]
            middle = signed_sum([(sign, Brackets(size) if is_sum(size) else size) for sign, size in shown])
            total = notation.result(Value.of(self.geometry.tidy(sum(exact)), self.geometry), dimension)
        else:
            amounts = [self.term_value(term) for term in terms]
            plus, minus = sum(a for a in amounts if a > 0), -sum(a for a in amounts if a < 0)
            if not fails:
                if not math.isclose(plus, minus, rel_tol=1e-9):
                    raise Fault(f"the check {equation.sum.label} comes to {plus - minus:.6g}")
                minus = plus
            both = [(1, plus), (-1, minus)] if amounts[0] > 0 else [(-1, minus), (1, plus)]
            # What is left over is smaller than either side, so they need more figures to give it.
            slack = last_place(notation.figures(plus - minus if fails else plus))
            finer = (
                n for n in map(notation.finer, range(6)) if last_place(n.figures(max(plus, minus))) <= slack
            )
            close = next(finer, notation)
            middle = signed_sum([(sign, close.rounded(size, dimension)) for sign, size in both if size])
            total = notation.rounded(plus - minus, dimension)
            notation = next(
                (
                    n
                    for n in map(notation.finer, range(6))
                    if abs(calculated(left_side(n, equation, self.known), {}) - (plus - minus)) <= slack
                ),
                notation,
            )
        written = left_side(notation, equation, self.known, with_zeros=not fails)
        is_bare = (
            all(term.arm is None and term.factor.kind == FactorKind.ONE for term in terms) and len(terms) <= 2
        )
        sides = (
            written
            if fails and is_bare and len(terms) == 1
            else equal(
                written,
                None if is_bare or len(terms) == 1 or (fails and not is_sum(middle)) else middle,
                total,
            )
        )
        if fails:
            return WorkRow(row(sides, Operator("≠"), ZERO), self._lead(equation, True), mark="fails")
        return WorkRow(sides, self._lead(equation, True), mark="checks")


def _seen_by(line: Line) -> Math:
    return Words(
        {"symmetry": "symmetry:", "condition": "required:", "slack": "slack:"}.get(
            line.rule, "by inspection:"
        )
    )
