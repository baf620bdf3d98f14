"""A function of the distance along a member, kept as a sum of terms so that it needs no expanding."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from functools import cached_property
from itertools import pairwise

from sympy import Add, Expr, Float, S, Symbol, expand_mul, expand_multinomial

from tutor.base import numeric, vectors
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import DIGITS, ONE, ZERO
from tutor.problem.intensity import DISTANCE, antiderivative

_SAMPLES = 96  # between which the signs of a curve that is no polynomial are compared
_MOST_STEPS = 400
_NARROWEST = Decimal("1e-62")
_NEAR_AN_END = Decimal("1e-28")


@frozen(eq=False)
class Curve:
    """`terms` has the coefficient of each power, sine or root of `x`; that of 1 is the constant."""

    x: Symbol
    terms: Mapping[Expr, Expr]

    @classmethod
    def of(cls, x: Symbol, parts: Iterable[Expr], tidy: Callable[[Expr], Expr]) -> Curve:
        """The sum of `parts`. `tidy` gives a coefficient its shortest form, and knows a zero."""
        collected: dict[Expr, list[Expr]] = {}
        for part in parts:
            for basis, coefficient in _terms_of(part, x):
                collected.setdefault(basis, []).append(coefficient)
        terms = _with_roots_gathered({basis: tidy(Add(*each)) for basis, each in collected.items()}, x, tidy)
        ordered = sorted(
            terms, key=lambda b: (0, n, "") if (n := _power(b, x)) is not None else (1, 0, str(b))
        )
        return cls(x, {basis: terms[basis] for basis in ordered if terms[basis] != 0})

    @cached_property
    def expr(self) -> Expr:
        return Add(*(coefficient * basis for basis, coefficient in self.terms.items()))

    @cached_property
    def coefficients(self) -> tuple[Expr, ...] | None:
        """Of 1, x, x² and so on; None unless it is a polynomial."""
        powers = {_power(basis, self.x): coefficient for basis, coefficient in self.terms.items()}
        if None in powers:
            return None
        return tuple(powers.get(n, S.Zero) for n in range(max((n or 0 for n in powers), default=0) + 1))

    @property
    def degree(self) -> int | None:
        return None if self.coefficients is None else len(self.coefficients) - 1

    def at(self, distance: Expr) -> Expr:
        if self.coefficients is None:
            return self.expr.xreplace({self.x: distance})
        return Add(*(coefficient * distance**n for n, coefficient in enumerate(self.coefficients)))

    def slope(self, tidy: Callable[[Expr], Expr]) -> Curve:
        if self.coefficients is None:
            return Curve.of(self.x, [self.expr.diff(self.x)], tidy)
        pairs = enumerate(self.coefficients[1:])
        return Curve(self.x, {self.x**n: (n + 1) * each for n, each in pairs if each != 0})

    def area(self, start: Expr, end: Expr) -> Expr:
        if self.coefficients is not None:
            pairs = enumerate(self.coefficients, 1)
            return Add(*(each * (end**n - start**n) / n for n, each in pairs))
        primitive = antiderivative(self.expr.xreplace({self.x: DISTANCE}))
        assert primitive is not None  # it came of integrating such terms
        return primitive.xreplace({DISTANCE: end}) - primitive.xreplace({DISTANCE: start})

    def numbers(self, evaluate: Evaluator) -> Callable[[Decimal], Decimal]:
        """The function in ninety digits, at these values of the letters."""
        if self.coefficients is not None:
            return _polynomial(evaluate.vector(self.coefficients))
        sizes = [evaluate(each) for each in self.terms.values()]

        def function(distance: Decimal) -> Decimal:
            there = Evaluator({**evaluate.letters, self.x: Float(str(distance), DIGITS)})
            return vectors.dot(sizes, [there(basis) for basis in self.terms])

        return function

    def crossings(self, evaluate: Evaluator, low: Decimal, high: Decimal) -> list[Decimal]:
        """Where it changes sign, strictly between two distances."""
        if self.coefficients is not None:
            return _polynomial_crossings(evaluate.vector(self.coefficients), low, high)
        margin = (high - low) * _NEAR_AN_END.sqrt()
        # Off the round fractions, at which such a curve likes to be zero.
        inner = [low + (high - low) * (i + Decimal("0.4142")) / _SAMPLES for i in range(_SAMPLES)]
        return _crossings(self.numbers(evaluate), [low + margin, *inner, high - margin])


def _power(basis: Expr, x: Symbol) -> int | None:
    if basis is S.One:
        return 0
    base, exponent = basis.as_base_exp()
    return int(exponent) if base == x and exponent.is_Integer and exponent > 0 else None


def _terms_of(value: Expr, x: Symbol) -> Iterable[tuple[Expr, Expr]]:
    if (coefficients := _as_polynomial(value, x)) is not None:
        return ((x**n, each) for n, each in enumerate(coefficients) if each is not S.Zero)
    terms = Add.make_args(expand_mul(value))
    terms = tuple(each for term in terms for each in _with_powers_spread(term, x))
    return (term.as_independent(x, as_Add=False)[::-1] for term in terms)


def _with_roots_gathered(
    terms: dict[Expr, Expr], x: Symbol, tidy: Callable[[Expr], Expr]
) -> dict[Expr, Expr]:
    """x(x − 1)^(3/2) − (x − 1)^(3/2) is the one term (x − 1)^(5/2)."""
    for root in [each for each in terms if each.is_Pow and each.base.is_Add and x * each in terms]:
        line = _as_polynomial(root.base, x)
        if line is None or len(line) != 2 or root not in terms or root * root.base in terms:
            continue
        size = tidy(terms[x * root] / line[1])
        if tidy(terms[root] - size * line[0]) == 0:
            del terms[root], terms[x * root]
            terms[root * root.base] = size
    return terms


def _with_powers_spread(term: Expr, x: Symbol) -> tuple[Expr, ...]:
    """A whole power of a sum is multiplied out; one such as (x − 2)^(3/2) is left."""
    whole = [f for f in term.as_ordered_factors() if f.is_Pow and f.base.is_Add and f.exp.is_Integer]
    spread = {each: expand_multinomial(each) for each in whole if each.has(x) and each.exp > 0}
    return tuple(Add.make_args(expand_mul(term.xreplace(spread)))) if spread else (term,)


def _as_polynomial(value: Expr, x: Symbol) -> list[Expr] | None:
    if value == x:
        return [S.Zero, S.One]
    if value.is_Atom or x not in value.free_symbols:
        return [value]
    is_power = value.is_Pow and value.exp.is_Integer and value.exp > 0
    if not (is_power or value.is_Add or value.is_Mul):
        return None
    parts = []
    for each in [value.base] * int(value.exp) if is_power else value.args:
        if (part := _as_polynomial(each, x)) is None:
            return None
        parts.append(part)
    if value.is_Add:
        return [Add(*(part[n] for part in parts if n < len(part))) for n in range(max(map(len, parts)))]
    product = parts[0]
    for part in parts[1:]:
        product = [
            Add(*(a * part[n - i] for i, a in enumerate(product) if 0 <= n - i < len(part)))
            for n in range(len(product) + len(part) - 1)
        ]
    return product


def _polynomial(coefficients: tuple[Decimal, ...]) -> Callable[[Decimal], Decimal]:
    def function(distance: Decimal) -> Decimal:
        powers = [ONE]
        for _ in coefficients[1:]:
            powers.append(powers[-1] * distance)
        return vectors.dot(coefficients, powers)

    return function


def _polynomial_crossings(coefficients: tuple[Decimal, ...], low: Decimal, high: Decimal) -> list[Decimal]:
    """Between two turning points there is at most one."""
    if len(coefficients) < 2:
        return []
    turns = _polynomial_crossings(tuple(n * c for n, c in enumerate(coefficients))[1:], low, high)
    return _crossings(_polynomial(coefficients), [low, *turns, high])


def _crossings(function: Callable[[Decimal], Decimal], places: list[Decimal]) -> list[Decimal]:
    signed = [(at, value) for at in places if numeric.sign(value := function(at))]
    return [_root(function, *a, *b) for a, b in pairwise(signed) if a[1] * b[1] < 0]


def _root(
    function: Callable[[Decimal], Decimal], old: Decimal, at_old: Decimal, new: Decimal, at_new: Decimal
) -> Decimal:
    """By false position, in the Illinois way."""
    narrowest = abs(new - old) * _NARROWEST
    for _ in range(_MOST_STEPS):
        trial = new - at_new * (new - old) / (at_new - at_old)
        there = function(trial)
        if there == ZERO or abs(trial - new) < narrowest:
            return trial
        old, at_old = (new, at_new) if there * at_new < 0 else (old, at_old / 2)
        new, at_new = trial, there
    return new
