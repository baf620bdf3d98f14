"""Exact arithmetic as ratios of polynomials, which is far quicker than on sympy expressions.

Letters, sines, cosines and square roots are the generators. Their squares are reduced by
cos² = 1 − sin² and (√x)² = x.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, TypeAlias

from sympy import QQ, Dummy, Expr, Pow, Rational, S, cos, expand_trig, pi, ring, sin, tan
from sympy.polys.polyerrors import HeuristicGCDFailed

from tutor.base.exact import trig

Polynomial: TypeAlias = Any

_LARGEST_CANCELLED = 4000  # terms above times terms below; a greater gcd costs more than it saves
_MOST_ROOTS_CLEARED = 3  # each root cleared from a denominator doubles the terms


@dataclass(frozen=True, slots=True)
class Ratio:
    """One polynomial over another. Operations do not cancel: `Algebra.reduced` does."""

    top: Polynomial
    bottom: Polynomial

    def __add__(self, other: Ratio) -> Ratio:
        if self.bottom == other.bottom:
            return Ratio(self.top + other.top, self.bottom)
        _, mine, theirs = _cofactors(self.bottom, other.bottom)
        return Ratio(self.top * theirs + other.top * mine, self.bottom * theirs)

    def __neg__(self) -> Ratio:
        return Ratio(-self.top, self.bottom)

    def __mul__(self, other: Ratio) -> Ratio:
        return Ratio(self.top * other.top, self.bottom * other.bottom)

    def __truediv__(self, other: Ratio) -> Ratio:
        return Ratio(self.top * other.bottom, self.bottom * other.top)

    @property
    def size(self) -> int:
        return len(self.top) + len(self.bottom)

    def cancelled(self) -> Ratio:
        top, bottom = self.top, self.bottom
        if not top:
            return Ratio(top, bottom.ring.one)
        if not bottom.is_ground:
            _, top, bottom = _cofactors(top, bottom)
        lead = bottom.LC
        return Ratio(top, bottom) if lead == 1 else Ratio(top.quo_ground(lead), bottom.quo_ground(lead))


def _cofactors(first: Polynomial, second: Polynomial) -> tuple[Polynomial, Polynomial, Polynomial]:
    if not (first.is_ground or second.is_ground) and len(first) * len(second) <= _LARGEST_CANCELLED:
        try:
            common, mine, theirs = first.cofactors(second)
        except HeuristicGCDFailed:
            pass
        else:
            return common, mine, theirs
    return first.ring.one, first, second


def _is_root(value: Expr) -> bool:
    return bool(value.is_Pow and value.exp.is_Rational and value.exp.q == 2)


def _rewritten(value: Expr) -> Expr | None:
    """A trigonometric value in terms of those that serve as generators; None if it is one."""
    angle = value.args[0]
    if isinstance(value, tan):
        return trig(sin, angle) / trig(cos, angle)
    turns = angle / pi
    if turns.is_Rational and Rational(1, 4) < turns < S.Half:
        return trig(cos if isinstance(value, sin) else sin, pi / 2 - angle)
    if angle.free_symbols and not angle.is_Symbol:
        expanded = expand_trig(value)
        return expanded if expanded != value else None
    return None


class Algebra:
    """The field that holds a given set of exact values."""

    def __init__(self, values: Iterable[Expr]) -> None:
        self._found: dict[Expr, None] = {}
        self._visited: set[Expr] = set()
        for value in values:
            self._collect(value)
        self.generators = list(self._found)
        self.ring, *variables = ring([Dummy() for _ in self.generators] or [Dummy()], QQ)
        one = self.ring.one
        self._ratios = {g: Ratio(v, one) for g, v in zip(self.generators, variables, strict=False)}
        self.zero, self.one = Ratio(self.ring.zero, one), Ratio(one, one)
        self._index = {generator: i for i, generator in enumerate(self.generators)}
        # Outer roots come first, since their squares bring in the inner ones.
        self.roots = [(self._index[g], self.ratio(g.base)) for g in reversed(self.generators) if _is_root(g)]
        self.angles = [
            (self._index[sin(g.args[0], evaluate=False)], self._index[g])
            for g in self.generators
            if isinstance(g, cos) and sin(g.args[0], evaluate=False) in self._index
        ]

    def _collect(self, value: Expr) -> None:
        if value.is_Rational or value in self._visited:
            return
        self._visited.add(value)
        if value.is_Add or value.is_Mul:
            for part in value.args:
                self._collect(part)
        elif value.is_Pow and value.exp.is_Integer:
            self._collect(value.base)
        elif _is_root(value):
            self._collect(value.base)
            self._found[Pow(value.base, S.Half, evaluate=False)] = None
        elif isinstance(value, sin | cos | tan) and (plainer := _rewritten(value)) is not None:
            self._collect(plainer)
        else:
            self._found[value] = None

    def ratio(self, value: Expr) -> Ratio:
        """`value`, which is made of what the field was given, as an element."""
        known = self._ratios.get(value)
        if known is None:
            known = self._ratios[value] = self._convert(value)
        return known

    def _convert(self, value: Expr) -> Ratio:
        if value.is_Rational:
            return Ratio(self.ring.ground_new(QQ(value.p, value.q)), self.ring.one)
        if value.is_Add or value.is_Mul:
            first, *others = map(self.ratio, value.args)
            for other in others:
                first = first + other if value.is_Add else first * other
            return first.cancelled()
        if value.is_Pow:
            base = self.ratio(value.base if value.exp.q == 1 else Pow(value.base, S.Half, evaluate=False))
            power = Ratio(base.top ** abs(value.exp.p), base.bottom ** abs(value.exp.p))
            return power if value.exp.p > 0 else (self.one / power).cancelled()
        return self.ratio(_rewritten(value))

    def reduced(self, ratio: Ratio) -> Ratio:
        """The same value, in about its fewest terms."""
        ratio = ratio.cancelled()
        if not (self.roots or self.angles):
            return ratio
        ratio = self.without_squares(ratio, self.roots)
        numeric = [
            (i, square) for i, square in self.roots if square.top.is_ground and square.bottom.is_ground
        ]
        below = [i for i, degree in enumerate(ratio.bottom.degrees()) if degree]
        if 0 < len(below) <= _MOST_ROOTS_CLEARED and set(below) <= {i for i, _ in numeric}:
            ratio = self.rationalised(ratio, below)
        for pair in self.angles:
            ratio = min(self.pythagorean_forms(ratio, pair), key=lambda form: form.size)
        return ratio

    def rationalised(self, ratio: Ratio, roots: Iterable[int]) -> Ratio:
        """With these roots cleared from the denominator by their conjugates."""
        for index in roots:
            flipped = self.ring({m: -c if m[index] % 2 else c for m, c in ratio.bottom.items()})
            cleared = self.without_squares(ratio * Ratio(flipped, flipped), self.roots)
            # √2·√3 and √6 are different generators, so a conjugate can be zero in disguise.
            if cleared.bottom and self.polynomial(cleared.bottom) != 0:
                ratio = cleared
        return ratio

    def pythagorean_forms(self, ratio: Ratio, pair: tuple[int, int]) -> list[Ratio]:
        """`ratio` as it is, without sin², and without cos²."""
        forms = [ratio]
        for gone, kept in (pair, pair[::-1]):
            square = Ratio(1 - self.ring.gens[kept] ** 2, self.ring.one)
            form = self.without_squares(ratio, [(gone, square)])
            if form is not ratio:
                forms.append(form)
        return forms

    def without_squares(self, ratio: Ratio, squares: Iterable[tuple[int, Ratio]]) -> Ratio:
        start = ratio
        for index, square in squares:
            if ratio.top.degree(index) > 1 or ratio.bottom.degree(index) > 1:
                ratio = self._lowered(ratio.top, index, square) / self._lowered(ratio.bottom, index, square)
        return start if ratio is start or not ratio.bottom else ratio.cancelled()

    def _lowered(self, polynomial: Polynomial, index: int, square: Ratio) -> Ratio:
        by_power: dict[int, dict[tuple[int, ...], Any]] = {}
        for monomial, coefficient in polynomial.items():
            half, odd = divmod(monomial[index], 2)
            by_power.setdefault(half, {})[(*monomial[:index], odd, *monomial[index + 1 :])] = coefficient
        highest = max(by_power, default=0)
        top = self.ring.zero
        for half, terms in by_power.items():
            top += self.ring(terms) * square.bottom ** (highest - half) * (square.top**half if half else 1)
        return Ratio(top, square.bottom**highest)

    def polynomial(self, polynomial: Polynomial) -> Expr:
        if polynomial.is_ground:
            number = polynomial.LC
            return Rational(int(number.numerator), int(number.denominator))
        return polynomial.as_expr(*self.generators)

    def expression(self, ratio: Ratio) -> Expr:
        top = self.polynomial(ratio.top)
        return top if ratio.bottom == 1 else top / self.polynomial(ratio.bottom)
