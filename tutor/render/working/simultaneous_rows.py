"""A simultaneous set: its numbered equations, and how they are solved."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.base.units import Dimension
from tutor.mechanics.equations import SumKind
from tutor.mechanics.structure import Unknown
from tutor.mechanics.value import Value
from tutor.notation.enough_figures import redoable
from tutor.notation.nodes import (
    ZERO,
    Brackets,
    Math,
    Number,
    Words,
    equal,
    is_sum,
    product,
    signed_sum,
)
from tutor.notation.quantities import Notation
from tutor.render.document import WorkRow
from tutor.render.working.equation_math import Known, left_side, parted
from tutor.render.working.result_rows import Results
from tutor.solving.record.steps import Line, Linear, Step


class SetWork:
    def __init__(self, results: Results, known: Known) -> None:
        self.results, self.solution, self.notation, self.known = (
            results,
            results.solution,
            results.notation,
            known,
        )
        self._labelled = {
            ln.label: ln.equation for step in self.solution.steps for ln in step.lines if ln.label is not None
        }
        self._numbers: dict[int, int] = {}
        self._set_notation: dict[int, Notation] = {}

    def _number(self, label: int) -> int:
        """Equations are numbered as they are printed: a force triangle takes the place of some."""
        return self._numbers.setdefault(label, len(self._numbers) + 1)

    def rows(self, step: Step, line: Line, lead: Math) -> Iterator[WorkRow]:
        assert line.label is not None
        if line.label not in self._set_notation:
            self._settle_figures(line.label)
        notation = self._set_notation[line.label]
        yield WorkRow(
            equal(left_side(notation, line.equation, self.known), ZERO),
            lead,
            self._number(line.label),
        )
        yield from self._substitutions(step, line)

    def _settle_figures(self, label: int) -> None:
        lines = (line for step in self.solution.steps for line in step.lines)
        last = next((ln for ln in lines if any(move.label == label for move in ln.substitutions)), None)
        labels = [move.label for move in last.substitutions] if last else []
        notation = self.notation
        if last is not None and len(labels) == len(last.solves):
            results: dict[Math, Value] = {notation.symbol(u): self.solution.values[u] for u in last.solves}
            notation = redoable(
                notation,
                lambda n: [left_side(n, self._labelled[k], self.known) for k in labels],
                results,
            )
        self._set_notation.update(dict.fromkeys([label, *labels], notation))

    def _linear(self, notation: Notation, form: Linear, dimension: Dimension, known: Known) -> Math:
        terms: list[tuple[int, Math]] = []
        for unknown, multiple in form.multiples.items():
            sign, size = parted(multiple)
            what = (
                notation.result(known[unknown], unknown.dimension)
                if unknown in known
                else notation.symbol(unknown)
            )
            times = _coefficient(notation, size)
            if (dimension, unknown.dimension) == ("couple", "force") and not size.has_letters:
                times = notation.with_unit(times or Number("1"), "length")
                times = None if times == Number("1") else times
            terms.append(
                (sign, Brackets(what) if times is None and unknown in known else product(times, what))
            )
        if not form.constant.is_zero:
            sign, size = parted(form.constant)
            shown = _coefficient(notation, size) or Number("1")
            terms.append(
                (
                    sign,
                    Brackets(shown)
                    if is_sum(shown)
                    else shown
                    if size.has_letters
                    else notation.with_unit(shown, dimension),
                )
            )
        return signed_sum(terms)

    def _substitutions(self, step: Step, line: Line) -> Iterator[WorkRow]:
        """Each equation gives one unknown in terms of those still open; then the values go back in."""
        values, symbol = self.solution.values, self.notation.symbol
        moves = line.substitutions

        def sides(notation: Notation) -> list[Math]:
            return [
                signed_sum(
                    [(-1, symbol(m.unknown)), (1, Brackets(self._linear(notation, m.equals, "number", {})))]
                )
                for m in moves
            ]

        is_square = len(moves) == len(line.solves)
        results: dict[Math, Value] = {symbol(unknown): values[unknown] for unknown in line.solves}
        notation = (
            redoable(self.notation.finer(1), sides, results)
            if is_square and moves
            else self.notation.finer(1)
        )
        done: dict[Unknown, Value] = {}
        for index, move in enumerate(moves):
            equation = self._labelled[move.label]
            earlier = [str(self._number(m.label)) for m in moves[:index] if m.unknown in equation.unknowns]
            number = self._number(move.label)
            head = Words(f"({', '.join(earlier)}) in ({number}):" if earlier else f"from ({number}):")
            if earlier:
                kinds: dict[SumKind, Dimension] = {SumKind.FORCE: "force", SumKind.MOMENT: "couple"}
                dimension = kinds.get(equation.sum.kind, "number")
                yield WorkRow(equal(self._linear(notation, move.reduced, dimension, {}), ZERO), head)
            if move.equals.multiples:
                solved = equal(
                    symbol(move.unknown), self._linear(notation, move.equals, move.unknown.dimension, {})
                )
                yield WorkRow(solved, None if earlier else head)
            else:
                done[move.unknown] = values[move.unknown]
                yield from self.results.found(step, move.unknown, None if earlier else head)
        yield from self._put_back(step, line, notation, done)

    def _put_back(
        self, step: Step, line: Line, notation: Notation, done: dict[Unknown, Value]
    ) -> Iterator[WorkRow]:
        values, symbol = self.solution.values, self.notation.symbol
        for move in reversed(line.substitutions):
            if move.unknown in done or move.unknown not in line.solves:
                continue
            value, dimension = values[move.unknown], move.unknown.dimension
            put_in = None
            is_copy = move.equals.constant.is_zero and [
                abs(m.number) for m in move.equals.multiples.values()
            ] == [1]
            if not is_copy and all(unknown in done for unknown in move.equals.multiples):

                def side(
                    n: Notation, form: Linear = move.equals, unknown: Unknown = move.unknown
                ) -> list[Math]:
                    return [
                        signed_sum(
                            [(-1, symbol(unknown)), (1, Brackets(self._linear(n, form, "number", done)))]
                        )
                    ]

                finer = redoable(notation, side, {symbol(move.unknown): value})
                put_in = self._linear(finer, move.equals, dimension, done)
            worked = equal(symbol(move.unknown), put_in, self.notation.result(value, dimension))
            done[move.unknown] = value
            yield from self.results.beside(
                step, move.unknown, worked, Words(f"back in ({self._number(move.label)}):")
            )


def _coefficient(notation: Notation, size: Value) -> Math | None:
    if size.has_letters or notation.exact or (size.letters is not None and size.exact.count_ops() < 6):
        return None if size.exact == 1 else notation.formula(size.exact)
    if size.number == 1:
        return None
    text = notation.figures(size.number)
    return Number(text.rstrip("0").rstrip(".") if "." in text else text)
