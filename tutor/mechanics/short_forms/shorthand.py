"""A short form of a long value: L cos 30°/sin 20°, 2 sin(θ/2), or a product of named lengths and sines.

A form is found by numbers, and taken only if it is the same to twenty-five figures at two sets of values.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import combinations

from sympy import Add, Expr, Mul, Pow, S, Symbol, cos, count_ops, factor_terms, pi, sin, sqrt, tan

from tutor.base import numeric
from tutor.base.errors import ProblemError
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import ONE, agree, precise
from tutor.base.tidy import as_rational, with_tangents
from tutor.base.units import Dimension
from tutor.base.vectors import Vector
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.letter_values import trial_values
from tutor.mechanics.short_forms.products import Products

_LONGEST_WITHOUT_NAMES = 16  # operations
_LONGEST_BESIDE_NAMES = 9
_MOST_ANGLES = 5
_SMALL_FRACTIONS = [math.log(p / q) for p in range(1, 9) for q in range(1, 9) if math.gcd(p, q) == 1]


@frozen
class NamedValue:
    """A length or an angle that the page defines once, and then calls by `symbol`."""

    symbol: Symbol
    value: Expr
    dimension: Dimension
    is_auxiliary: bool = False  # only other definitions use it
    sides: Vector = ()  # of the slope that it is the angle of, where no construction defines it


class Shorthand:
    def __init__(self, geometry: Geometry, names: Sequence[NamedValue] = ()) -> None:
        self.geometry, self.names = geometry, tuple(names)
        defined = {each.symbol: each.value for each in names}
        trials = trial_values(geometry.problem, geometry.evaluate)[:1] or [geometry.evaluate]
        self._here, self._nearby = (
            Evaluator(each.letters | defined) for each in (geometry.evaluate, *trials)
        )
        self._forms: dict[tuple[Expr, bool], Expr] = {}
        self._products: dict[frozenset[Expr], Products] = {}
        self._learnt: list[Expr] = []
        self._results: list[Expr] = []

    def names_in(self, letters: Collection[Symbol]) -> list[NamedValue]:
        """Those that these letters alone fix."""
        return [each for each in self.names if each.value.free_symbols <= set(letters)]

    def has_names(self, form: Expr) -> bool:
        return bool(self.names and form.has(*(each.symbol for each in self.names)))

    def learn(self, form: Expr, is_result: bool = False) -> None:
        """A sum of short forms, which no search for a product would find."""
        if self.has_names(form):
            (self._results if is_result else self._learnt).append(form)
            self._forms.clear()

    @precise
    def name_of(self, value: Expr) -> Expr:
        return next((each.symbol for each in self.names if self._is_same(each.symbol, value)), value)

    @precise
    def short(self, value: Expr, exact: bool = False) -> Expr:
        """With `exact`, numbers are shortened too, since they will not be printed as decimals."""
        if value.is_Atom or (not value.has(sin, cos, tan) and not self.names):
            return value
        if (value, exact) not in self._forms:
            try:
                self._forms[value, exact] = self._shortest(value, exact)
            except (ProblemError, ArithmeticError):  # a part of it has no value here
                self._forms[value, exact] = value
        return self._forms[value, exact]

    def _shortest(self, value: Expr, exact: bool) -> Expr:
        if not value.has(Add) or not self._here(value):
            return value
        length = count_ops(value)
        if length > _LONGEST_BESIDE_NAMES and (form := self._as_learnt(value)) is not None:
            return form
        forms = [
            form
            for form in self._candidates(value, exact, length > _LONGEST_WITHOUT_NAMES or _has_root(value))
            if self._is_same(form, value)
        ]
        if forms and count_ops(best := min(forms, key=lambda form: (count_ops(form), str(form)))) < length:
            return best
        if value.is_Function or (length <= _LONGEST_WITHOUT_NAMES and not _has_root(value)):
            return value
        by_parts = value.func(*(self.short(part, exact) for part in value.args))
        return by_parts if count_ops(by_parts) < length and self._is_same(by_parts, value) else value

    def _as_learnt(self, value: Expr) -> Expr | None:
        """A result keeps to the names that its equation has."""
        forms = (self._scaled(form, value) for form in self._results)
        return next((form for form in forms if form is not None and self._is_same(form, value)), None)

    def _candidates(self, value: Expr, exact: bool, with_names: bool) -> Iterator[Expr]:
        powers, rest = _split(value)
        if not rest.free_symbols:
            yield from (powers * form for form in (self._among_numbers(rest) if exact else ()))
            return
        if with_names:
            yield from filter(None, (self._scaled(form, value) for form in self._learnt))
        elif not _has_root(rest) and len(_angles_in(rest)) < 2 and not exact and count_ops(rest) < 6:
            return
        yield from (powers * form for form in self._among_letters(rest, with_names))

    def _among_numbers(self, value: Expr) -> list[Expr]:
        given = sorted(
            {each.args[0] for each in value.atoms(sin, cos, tan)} | {pi / 6, pi / 4}, key=self._here
        )
        angles = {min(a % pi, pi - a % pi) for a in _with_sums(given[:_MOST_ANGLES]) if (a / pi).is_Rational}
        factors = [sin(angle, evaluate=False) for angle in sorted(angles - {S.Zero, pi / 2, pi / 6})]
        # The sine of 60° is among them as the cosine of 30°.
        factors = [cos(angle, evaluate=False) for angle in given] + [
            f for f in factors if pi / 2 - f.args[0] not in given
        ]
        for name in (each.symbol for each in self.names if _has_root(value) and not each.value.free_symbols):
            factors += (
                f(name + turn * a, evaluate=False)
                for a in (0, *given)
                for turn in (1, -1)
                for f in (sin, cos)
            )
        usable = (each for each in dict.fromkeys(factors) if self._here(each))
        table = self._table(usable, lambda each: math.log(abs(self._here(each))))
        content = factor_terms(value).as_coeff_Mul()[0]
        size = math.log(abs(self._here(value / content)))
        return self._first_that_fit(table.weighing([size - each for each in _SMALL_FRACTIONS], 3), value)

    def _among_letters(self, value: Expr, with_names: bool) -> list[Expr]:
        names = [each for each in self.names if with_names and not each.is_auxiliary]
        angles = [*_angles_in(value), *(each.symbol for each in names if each.dimension == "angle")]
        halves = [angle / 2 for angle in _angles_in(value)] if _has_root(value) else []
        every = (*_with_sums(angles[-_MOST_ANGLES - 2 :]), *halves)
        positive = (-angle if angle.is_Add and self._here(angle) < 0 else angle for angle in every)
        factors = [f(angle, evaluate=False) for angle in positive for f in (sin, cos)]
        factors += (each.symbol for each in names if each.dimension != "angle")
        factors += sorted(value.free_symbols.difference(*(angle.free_symbols for angle in angles)), key=str)
        table = self._table(
            (each for each in factors if self._here(each) and each.free_symbols), self._growth
        )
        return self._first_that_fit(table.weighing([self._growth(value)], 4), value)

    def _table(self, factors: Iterable[Expr], weight: Callable[[Expr], float]) -> Products:
        factors = list(factors)
        if (key := frozenset(factors)) not in self._products:
            self._products[key] = Products({each: weight(each) for each in factors})
        return self._products[key]

    def _growth(self, value: Expr) -> float:
        """How fast its logarithm changes with the letters, which no number in front of it alters."""
        return float((self._nearby(value) / self._here(value) - 1).scaleb(10))

    def _first_that_fit(self, rounds: Iterable[list[Expr]], value: Expr) -> list[Expr]:
        fitting = (
            [form for each in products if (form := self._scaled(with_tangents(each), value))]
            for products in rounds
        )
        return next(filter(None, fitting), [])

    def _scaled(self, form: Expr, value: Expr) -> Expr | None:
        """The form times a fraction, or the root of one, if that makes it the value."""
        ratio = self._here(value) / self._here(form)
        if (square := as_rational(ratio * ratio)) is None:
            return None
        return numeric.sign(ratio) * sqrt(square) * form

    def _is_same(self, form: Expr, value: Expr) -> bool:
        return all(
            agree(at(form) / at(value), ONE) if at(value) else not at(form)
            for at in (self._here, self._nearby)
        )


def _split(value: Expr) -> tuple[Expr, Expr]:
    """The powers of single letters that multiply a value, and the rest."""
    powers = [each for each in Mul.make_args(value) if each.as_base_exp()[0].is_Symbol]
    return Mul(*powers), Mul(*(each for each in Mul.make_args(value) if each not in powers))


def _has_root(value: Expr) -> bool:
    return any(not power.exp.is_Integer and power.base.has(sin, cos, tan) for power in value.atoms(Pow))


def _angles_in(value: Expr) -> list[Expr]:
    return sorted({each.args[0] for each in value.atoms(sin, cos, tan) if each.free_symbols}, key=str)


def _with_sums(angles: Sequence[Expr]) -> list[Expr]:
    return [
        *angles,
        *(second + turn * first for first, second in combinations(angles, 2) for turn in (1, -1)),
    ]
