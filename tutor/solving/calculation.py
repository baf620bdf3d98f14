"""Solving the equations of a route from their own terms: in numbers now, and exactly when asked."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, lru_cache, partial
from typing import Any

from sympy import Expr, Rational, S, expand_mul

from tutor.base.algebra import Algebra
from tutor.base.errors import Fault
from tutor.base.numeric import ZERO, difference, precise
from tutor.base.tidy import as_rational
from tutor.mechanics.equations import Equation
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.structure import Unknown
from tutor.mechanics.value import Value
from tutor.solving.record.solution import Linear, Substitution


@dataclass(frozen=True)
class Task:
    """Equations to solve together, by their labels, and what they give."""

    equations: Mapping[int, Equation]
    solves: tuple[Unknown, ...]


@dataclass(frozen=True, slots=True)
class _Entry:
    """A number, and the exact value where that is being carried. The number decides what is zero."""

    number: Decimal
    exact: Any = None

    def __add__(self, other: _Entry) -> _Entry:
        if not (self.number and other.number):
            return self if self.number else other
        return _Entry(difference(self.number, -other.number), self.exact and self.exact + other.exact)

    def __neg__(self) -> _Entry:
        return _Entry(-self.number, self.exact and -self.exact)

    def __mul__(self, other: _Entry) -> _Entry:
        if not (self.number and other.number):
            return _NOTHING
        return _Entry(self.number * other.number, self.exact and self.exact * other.exact)

    def __truediv__(self, other: _Entry) -> _Entry:
        return (
            _Entry(self.number / other.number, self.exact and self.exact / other.exact)
            if self.number
            else self
        )


_NOTHING = _Entry(ZERO)
_Form = dict[Unknown | None, _Entry]  # multiples of size / scale, and under None the constant


@lru_cache(maxsize=4096)
def _scaled(coefficient: Expr, scale: Expr) -> Expr:
    return coefficient * scale


def _coefficients(equation: Equation) -> list[tuple[Unknown | None, Expr]]:
    return [
        (t.unknown, t.coefficient if t.unknown is None else _scaled(t.coefficient, t.unknown.scale))
        for t in equation.terms
    ]


class _Pass:
    """One run through the tasks. Two runs make the same choices, so their results have the same keys."""

    def __init__(self, tasks: Sequence[Task], geometry: Geometry, exactly: bool) -> None:
        self.geometry, self.exactly = geometry, exactly
        values = (
            {c: None for task in tasks for each in task.equations.values() for _, c in _coefficients(each)}
            if exactly
            else {}
        )
        self.algebra = None if all(value.is_Rational for value in values) else Algebra(values)
        self.results: dict[Hashable, _Entry] = {}
        self.moves: dict[int, list[tuple[int, _Form, Unknown, _Form]]] = {}
        for index, task in enumerate(tasks):
            self._solve(index, task)

    def _entry(self, value: Expr) -> _Entry:
        number = self.geometry.evaluate(value)
        if not self.exactly:
            return _Entry(number)
        return _Entry(number, self.algebra.ratio(value) if self.algebra else Fraction(value.p, value.q))

    def _reduced(self, entry: _Entry) -> _Entry:
        if not entry.number:
            return _NOTHING
        if self.algebra is None:
            return entry
        if not self.geometry.problem.letters and (rational := as_rational(entry.number)) is not None:
            return _Entry(entry.number, self.algebra.ratio(rational))
        return _Entry(entry.number, self.algebra.reduced(entry.exact))

    def _form(self, equation: Equation) -> _Form:
        form: _Form = {}
        for unknown, coefficient in _coefficients(equation):
            entry = self._entry(coefficient)
            if unknown is not None and unknown in self.results:
                unknown, entry = None, entry * self.results[unknown]
            form[unknown] = form.get(unknown, _NOTHING) + entry
        return {key: entry for key, entry in form.items() if entry.number}

    def _with(self, form: _Form, unknown: Unknown, equals: _Form) -> _Form:
        if unknown not in form:
            return form
        changed = {key: entry for key, entry in form.items() if key is not unknown}
        for key, entry in equals.items():
            changed[key] = self._reduced(changed.get(key, _NOTHING) + form[unknown] * entry)
        return {key: entry for key, entry in changed.items() if entry.number}

    def _solve(self, index: int, task: Task) -> None:
        forms = {label: self._form(equation) for label, equation in task.equations.items()}
        moves: list[tuple[int, _Form, Unknown, _Form]] = []
        leads: set[Unknown] = set()  # those that others are being written in terms of
        while forms:
            label = min(
                forms,
                key=lambda each: (
                    len(forms[each].keys() - leads - {None}) or 99,
                    len(forms[each].keys() - {None}),
                ),
            )
            form = forms.pop(label)
            unknowns = [key for key in form if key is not None]
            if not unknowns:
                continue
            unknown = min(
                unknowns,
                key=lambda each: (
                    each in leads,
                    abs(form[each].number) != self.geometry.evaluate(each.scale),
                ),
            )
            equals = {
                key: self._reduced(-entry / form[unknown])
                for key, entry in form.items()
                if key is not unknown
            }
            leads = (leads | set(unknowns)) - {unknown}
            moves.append((label, form, unknown, equals))
            forms = {other: self._with(each, unknown, equals) for other, each in forms.items()}
        resolved: dict[Unknown, _Form] = {}
        for _, _, unknown, equals in reversed(moves):
            for other in [key for key in equals if key is not None and key in resolved]:
                equals = self._with(equals, other, resolved[other])
            resolved[unknown] = equals
        for unknown in task.solves:
            if unknown not in resolved or resolved[unknown].keys() - {None}:
                raise AssertionError(f"the equations on the page do not give {unknown.name}")
            self.results[unknown] = resolved[unknown].get(None, _NOTHING)
        if len(task.equations) > 1:
            self.moves[index] = moves
            for label, form, _, equals in moves:
                self.results.update(
                    {(index, label, "reduced", key): self._reduced(entry) for key, entry in form.items()}
                )
                self.results.update({(index, label, "equals", key): entry for key, entry in equals.items()})

    def expression(self, key: Hashable) -> Expr:
        entry = self.results[key]
        if not entry.number:
            return S.Zero
        if self.algebra is None:
            return Rational(entry.exact.numerator, entry.exact.denominator)
        return self.algebra.expression(entry.exact)


class Calculation:
    """The values that a list of tasks gives."""

    def __init__(self, tasks: Sequence[Task], geometry: Geometry) -> None:
        self.tasks, self.geometry = tasks, geometry
        self._numbers = _Pass(tasks, geometry, exactly=False)
        solved = [unknown for task in tasks for unknown in task.solves]
        self.numbers = {u: self._numbers.results[u].number * geometry.evaluate(u.scale) for u in solved}
        self.values = {unknown: self._value(unknown, unknown.scale) for unknown in solved}

    @cached_property
    def _exact(self) -> _Pass:
        return _Pass(self.tasks, self.geometry, exactly=True)

    def _value(self, key: Hashable, scale: Expr) -> Value:
        number = self._numbers.results[key].number * self.geometry.evaluate(scale)
        return value_of(
            self.geometry, number, lambda: _neat(self.geometry, self._exact.expression(key), scale)
        )

    def substitutions(self, index: int) -> tuple[Substitution, ...]:
        def linear(label: int, which: str, form: _Form, scale: Expr) -> Linear:
            values = {
                key: self._value((index, label, which, key), scale / (key.scale if key else 1))
                for key in form
            }
            constant = values.pop(None, None) or Value.of(S.Zero, self.geometry)
            return Linear({key: value for key, value in values.items() if key is not None}, constant)

        return tuple(
            Substitution(
                label,
                linear(label, "reduced", form, S.One),
                unknown,
                linear(label, "equals", equals, unknown.scale),
            )
            for label, form, unknown, equals in self._numbers.moves.get(index, ())
        )


def _neat(geometry: Geometry, value: Expr, scale: Expr) -> Expr:
    product = _scaled(value, scale)
    if product.free_symbols:
        return geometry.tidy(product)
    return expand_mul(product, deep=False) if value.is_Add and (scale**2).is_Rational else product


def value_of(geometry: Geometry, generic: Decimal, work_out: Callable[[], Expr]) -> Value:
    """A value from its number at the letters' generic values; with letters, the sketch's number is put in."""
    if not generic:
        return Value(0.0, partial(lambda: S.Zero))
    if not geometry.problem.letters:
        return Value(float(generic), partial(lambda: _verified(geometry, work_out, generic)))
    exact = _verified(geometry, work_out, generic)
    return Value(geometry.number(exact), partial(lambda: exact), True)


@precise
def _verified(geometry: Geometry, work_out: Callable[[], Expr], number: Decimal) -> Expr:
    exact = work_out()
    if abs(geometry.evaluate(exact) - number) > Decimal("1e-14") * (1 + abs(number)):
        raise Fault(f"{exact} is not {number:.6g}")
    return exact
