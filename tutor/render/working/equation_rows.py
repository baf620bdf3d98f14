"""The rows of working for each kind of line: one equation, a simultaneous set, a check."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache

from tutor.mechanics.equations import Equation, SumKind
from tutor.mechanics.rules import AtLimit
from tutor.mechanics.structure import Unknown
from tutor.mechanics.value import Value
from tutor.notation.enough_figures import redoable
from tutor.notation.nodes import (
    ZERO,
    Math,
    Words,
    equal,
    signed_sum,
)
from tutor.notation.quantities import Notation
from tutor.render.document import PageOptions, WorkRow
from tutor.render.working.balance_rows import balance_row
from tutor.render.working.equation_math import (
    Known,
    lead,
    left_side,
    shown_terms,
    term_math,
    with_terms_worked_out,
)
from tutor.render.working.result_rows import Results
from tutor.render.working.simultaneous_rows import SetWork
from tutor.solving.record.steps import Line, Step
from tutor.solving.solution import Solution


class StepWork:
    """Writes the lines of a solution in their order, keeping track of what is known by then."""

    def __init__(self, solution: Solution, notation: Notation, options: PageOptions) -> None:
        self.solution, self.notation, self.style = solution, notation, options.style
        self.known: dict[Unknown, Value] = {}
        self.results = Results(solution, notation)
        self._sets = SetWork(self.results, self.known)

    def rows(self, step: Step, line: Line) -> list[WorkRow]:
        equation = line.equation
        if line.label is not None:
            rows = [*self._sets.rows(step, line, _seen_by(line) if line.rule else self._lead(equation))]
        elif isinstance(line.rule, AtLimit) and line.balance is None:
            from tutor.render.friction.limit_rows import limit_row

            rows = limit_row(self.results, step, line, line.rule, self.known)
        elif isinstance(line.rule, AtLimit) and line.balance is not None:
            from tutor.render.friction.limit_rows import put_back_row

            again = put_back_row(self.notation, line.rule.bound, self.known)
            rows = [again or balance_row(self.notation, equation, line.balance, self.known, _seen_by(line))]
        elif line.rule:
            rows = [*self._seen(step, line)]
        elif line.solves:
            rows = [*self._single(step, line)]
        elif line.balance is not None:
            rows = [
                balance_row(self.notation, equation, line.balance, self.known, self._lead(equation, True))
            ]
        else:
            rows = [
                WorkRow(equal(left_side(self.notation, equation, self.known), ZERO), self._lead(equation))
            ]
        self.learn(line.solves)
        return rows

    def learn(self, unknowns: Iterable[Unknown]) -> None:
        self.known.update((unknown, self.solution.values[unknown]) for unknown in unknowns)

    def _lead(self, equation: Equation, is_check: bool = False) -> Math:
        return lead(self.notation.geometry, equation.sum, self.style, is_check)

    def _single(self, step: Step, line: Line) -> Iterator[WorkRow]:
        (unknown,) = line.solves
        value, symbol = self.solution.values[unknown], self.notation.symbol(unknown)
        side = cache(lambda extra: left_side(self.notation.finer(extra), line.equation, self.known))
        notation = redoable(self.notation, lambda finer: [side(finer.extra)], {symbol: value})
        written = equal(side(notation.extra), ZERO)
        if len(shown_terms(line.equation, self.known)) == 1:
            yield from self.results.beside(step, unknown, written, self._lead(line.equation))
        else:
            yield WorkRow(written, self._lead(line.equation))
            if again := with_terms_worked_out(
                notation, line.equation, self.known, self.solution.multiplied_out
            ):
                yield WorkRow(equal(again, ZERO))
            yield from self.results.found(step, unknown)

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
            yield from self.results.beside(step, unknown, None)
            return
        if left != self.notation.symbol(unknown):
            yield WorkRow(equal(left, right({}), right(self.known)), head)
            yield from self.results.found(step, unknown)
            return
        has_names = any(term.unknown is not None for term in others)
        found = self.notation.result(value, unknown.dimension) if has_names else None
        yield from self.results.beside(
            step,
            unknown,
            equal(left, right({}), found),
            None if step.is_seen else head,
        )


def _seen_by(line: Line) -> Math:
    words = {SumKind.SYMMETRY: "symmetry:", SumKind.CONDITION: "required:", SumKind.SLACK: "slack:"}
    if isinstance(line.rule, AtLimit):
        return Words(f"{line.equation.sum.label}:")
    return Words(words.get(line.equation.sum.kind, "by inspection:"))
