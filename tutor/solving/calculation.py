"""Solving the equations of a route from their own terms: in numbers now, and exactly when asked."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, lru_cache, partial
from typing import Any

from sympy import Expr, Rational, S, expand_mul

from tutor.base import vectors
from tutor.base.algebra import Algebra
from tutor.base.errors import Fault
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT, Elimination, Row
from tutor.base.numeric import ONE, ZERO, confirm, difference
from tutor.base.tidy import as_rational
from tutor.mechanics.equations import Equation
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.structure import Structure, Unknown
from tutor.mechanics.value import ZERO_VALUE, Value
from tutor.solving.record.steps import Linear, Substitution
from tutor.solving.verify.truth import Truth

_NO_UNKNOWNS = 99  # a row that has only leads left waits for the others


@frozen(eq=False)
class Task:
    """Equations to solve together, by their labels, and what they give."""

    equations: Mapping[int, Equation]
    solves: tuple[Unknown, ...]


class _Exact:
    """An exact value beside its number, which decides what is zero. It stands in a `Row` as a number does."""

    __slots__ = ("exact", "field", "number")

    def __init__(self, number: Decimal, exact: Any, field: _Field) -> None:
        self.number, self.exact, self.field = number, exact, field

    def __bool__(self) -> bool:
        return bool(self.number)

    def __abs__(self) -> Decimal:
        return abs(self.number)

    def __neg__(self) -> _Exact:
        return _Exact(-self.number, -self.exact, self.field)

    def __add__(self, other: _Exact) -> _Exact:
        return _Exact(difference(self.number, -other.number), self.exact + other.exact, self.field)

    def __sub__(self, other: _Exact) -> _Exact:
        return self.field.reduced(self + -other)

    def __rsub__(self, zero: Decimal) -> _Exact:
        return self.field.reduced(-self)

    def __mul__(self, other: _Exact | Decimal) -> _Exact:
        if isinstance(other, Decimal):  # the 1 that a constant stands before
            return self
        return _Exact(self.number * other.number, self.exact * other.exact, self.field)

    def __truediv__(self, other: _Exact) -> _Exact:
        return self.field.reduced(_Exact(self.number / other.number, self.exact / other.exact, self.field))


class _Field:
    """Fractions where all the coefficients are, and else ratios of polynomials."""

    def __init__(self, values: Collection[Expr], geometry: Geometry) -> None:
        self.geometry = geometry
        self.algebra = None if all(value.is_Rational for value in values) else Algebra(values)

    def entry(self, value: Expr) -> _Exact:
        exact = self.algebra.ratio(value) if self.algebra else Fraction(value.p, value.q)
        return _Exact(self.geometry.evaluate(value), exact, self)

    def reduced(self, entry: _Exact) -> _Exact:
        if self.algebra is None or not entry:
            return entry
        if not self.geometry.problem.letters and (rational := as_rational(entry.number)) is not None:
            return _Exact(entry.number, self.algebra.ratio(rational), self)
        return _Exact(entry.number, self.algebra.reduced(entry.exact), self)

    def expression(self, entry: _Exact) -> Expr:
        if not entry:
            return S.Zero
        if self.algebra is None:
            return Rational(entry.exact.numerator, entry.exact.denominator)
        return self.algebra.expression(entry.exact)


class _ByHand(Elimination):
    """In the order that a person would take: all in terms of a few `leads`, and no division that can be
    spared.
    """

    def __init__(self, rows: Sequence[Row], scales: Mapping[int, Decimal]) -> None:
        self._scales = scales
        self.taken: list[tuple[int, Row]] = []  # for each pivot: which row, as it then stood
        super().__init__(rows)

    def choose(self) -> Iterator[tuple[int, int | None]]:
        leads: set[int] = set()
        while self.open_rows:
            left = {index: [c for c in row if c != CONSTANT] for index, row in self.open_rows.items()}
            index = min(left, key=lambda i: (len(set(left[i]) - leads) or _NO_UNKNOWNS, len(left[i])))
            row = self.open_rows[index]
            pivot = min(left[index], key=lambda c: (c in leads, abs(row[c]) != self._scales[c]), default=None)
            if pivot is not None:
                leads = leads.union(left[index]) - {pivot}
                self.taken.append((index, row))
            yield index, pivot


class _Pass:
    """One run through the tasks, in size / scale.

    Two runs make the same choices, and so have the same keys.
    """

    def __init__(self, tasks: Sequence[Task], geometry: Geometry, entry: Callable[[Expr], Any]) -> None:
        self.geometry, self._entry = geometry, entry
        self.results: dict[Hashable, Any] = {}
        self.sets: dict[int, _ByHand] = {}
        for index, task in enumerate(tasks):
            rows = [self._row(equation) for equation in task.equations.values()]
            if len(rows) == 1 and [unknown.index for unknown in task.solves] == [
                c for c in rows[0] if c != CONSTANT
            ]:
                (row,), (unknown,) = rows, task.solves
                self.results[unknown] = -row[CONSTANT] / row[unknown.index] if CONSTANT in row else ZERO
            else:
                self._solve_set(index, task, rows)

    def _row(self, equation: Equation) -> Row:
        row: dict[int, Any] = {}
        for unknown, coefficient in _coefficients(equation):
            entry, column = self._entry(coefficient), CONSTANT if unknown is None else unknown.index
            if unknown in self.results:
                column, entry = CONSTANT, self.results[unknown] and entry * self.results[unknown]
            if entry and row.get(column):
                row[column] = (
                    difference(row[column], -entry) if isinstance(entry, Decimal) else row[column] + entry
                )
            elif entry or column not in row:
                row[column] = entry
        return {column: entry for column, entry in row.items() if entry}

    def _solve_set(self, index: int, task: Task, rows: list[Row]) -> None:
        unknowns = (unknown for equation in task.equations.values() for unknown in equation.unknowns)
        solved = self.sets[index] = _ByHand(
            rows, {u.index: self.geometry.evaluate(u.scale) for u in unknowns}
        )
        values = solved.solution({})
        self.results.update({unknown: values.get(unknown.index, ZERO) for unknown in task.solves})
        for (place, row), (_, scaled) in zip(solved.taken, solved.pivots, strict=True):
            self.results.update({(index, place, "reduced", column): entry for column, entry in row.items()})
            self.results.update(
                {(index, place, "equals", column): -entry for column, entry in scaled.items()}
            )


@lru_cache(maxsize=4096)
def _scaled(coefficient: Expr, scale: Expr) -> Expr:
    return coefficient * scale


def _coefficients(equation: Equation) -> list[tuple[Unknown | None, Expr]]:
    return [
        (t.unknown, t.coefficient if t.unknown is None else _scaled(t.coefficient, t.unknown.scale))
        for t in equation.terms
    ]


class ExactWork:
    """The exact run through some tasks, which is made when a value first needs it."""

    def __init__(self, tasks: Sequence[Task], geometry: Geometry) -> None:
        self.tasks, self.geometry = tasks, geometry

    def __reduce__(self) -> tuple[Any, ...]:
        # Sympy's polynomial rings cannot be pickled, and the run can be made again.
        return ExactWork, (self.tasks, self.geometry)

    @cached_property
    def _run(self) -> tuple[_Field, _Pass]:
        equations = (equation for task in self.tasks for equation in task.equations.values())
        field = _Field({c: None for equation in equations for _, c in _coefficients(equation)}, self.geometry)
        return field, _Pass(self.tasks, self.geometry, field.entry)

    def value(self, key: Hashable, scale: Expr) -> Expr:
        field, run = self._run
        entry = run.results[key]
        value = field.expression(entry if isinstance(key, Unknown) else field.reduced(entry))
        product = _scaled(value, scale)
        if product.free_symbols:
            return self.geometry.tidy(product)
        return expand_mul(product, deep=False) if value.is_Add and (scale**2).is_Rational else product


class Calculation:
    """The values that a list of tasks gives, each held against the truth."""

    def __init__(self, tasks: Sequence[Task], structure: Structure, truth: Truth) -> None:
        self.tasks, self.structure, self.truth = tasks, structure, truth
        self.geometry = structure.geometry
        self._numbers = _Pass(tasks, self.geometry, self.geometry.evaluate)
        self._exact = ExactWork(tasks, self.geometry)
        for index, solved in self._numbers.sets.items():
            columns = [u.index for each in tasks[index].equations.values() for u in each.unknowns]
            unfixed = solved.generic_null_vector(list(dict.fromkeys(columns)))
            if lacking := [unknown.name for unknown in tasks[index].solves if unknown.index in unfixed]:
                raise Fault(f"the equations on the page do not give {lacking[0]}")
        self.values = {unknown: self._found(unknown) for task in tasks for unknown in task.solves}

    def _found(self, unknown: Unknown) -> Value:
        truth = partial(self.truth.of, unknown)
        confirm(unknown.name, self._number(unknown, unknown.scale), truth(self.geometry.evaluate))
        return self.truth.verifier.value(
            unknown.name, partial(self._exact.value, unknown, unknown.scale), truth
        )

    def _number(self, key: Hashable, scale: Expr) -> Decimal:
        return Decimal(self._numbers.results[key] * self.geometry.evaluate(scale))

    def substitutions(self, index: int) -> tuple[Substitution, ...]:
        labels = list(self.tasks[index].equations)
        if len(labels) < 2:
            return ()
        solved, moves = self._numbers.sets[index], []
        for (place, row), (pivot, _) in zip(solved.taken, solved.pivots, strict=True):
            unknown = self.structure.unknowns[pivot]
            reduced = self._linear((index, place, "reduced"), row, S.One)
            equals = self._linear((index, place, "equals"), [c for c in row if c != pivot], unknown.scale)
            moves.append(Substitution(labels[place], reduced, unknown, equals))
            self.truth.verifier.confirm(f"equation ({labels[place]})", partial(self._sides, moves[-1]))
        return tuple(moves)

    def _linear(self, move: tuple[int, int, str], columns: Iterable[int], scale: Expr) -> Linear:
        multiples, constant = {}, ZERO_VALUE
        for column in columns:
            if column == CONSTANT:
                constant = self._coefficient((*move, column), scale)
            else:
                unknown = self.structure.unknowns[column]
                multiples[unknown] = self._coefficient((*move, column), scale / unknown.scale)
        return Linear(multiples, constant)

    def _coefficient(self, key: Hashable, scale: Expr) -> Value:
        work_out, generic = partial(self._exact.value, key, scale), self.geometry.evaluate
        value = Value.late("a coefficient", self._number(key, scale), generic, work_out)
        return Value.of(value.exact, self.geometry) if self.geometry.problem.letters else value

    def _sides(self, move: Substitution, at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
        """The true forces must meet each equation that is printed on the way to them."""
        for form, other_side in ((move.reduced, ZERO), (move.equals, self.truth.of(move.unknown, at))):
            multiples = [value.at(at) for value in (*form.multiples.values(), form.constant)]
            yield vectors.dot(multiples, [*(self.truth.of(u, at) for u in form.multiples), ONE]), other_side
