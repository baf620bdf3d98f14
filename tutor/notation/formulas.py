"""Exact values and formulas in letters, arranged as a teacher would write them."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection
from functools import lru_cache

from sympy import Add, Expr, Mul, Pow, Rational, S, Symbol, exp, log, pi

from tutor.base import vectors
from tutor.notation.nodes import (
    MINUS,
    Brackets,
    Fraction,
    Function,
    Mark,
    Math,
    Name,
    Number,
    Power,
    Root,
    Row,
    row,
    signed_sum,
)
from tutor.notation.numbers import short_decimal, written

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau"
    " phi chi psi omega"
)
_INVERSES = {"asin": "sin", "acos": "cos", "atan": "tan"}


def letter(name: str) -> Name:
    """`theta` as θ, and `P_1` or `P1` with its subscript."""
    head, _, subscript = name.partition("_")
    if not subscript or not head:
        head = name.rstrip("0123456789") or name
        subscript = name[len(head) :]
    if head.lower() in _GREEK.split():
        case = "CAPITAL" if head[0].isupper() else "SMALL"
        head = unicodedata.lookup(f"GREEK {case} LETTER {head.upper().replace('LAMBDA', 'LAMDA')}")
    return Name(head, subscript)


def formula(value: Expr, first: Collection[Symbol] = (), decimals: bool = False) -> Math:
    """`first` are the letters, such as loads, that go in front in a product."""
    return _writer(frozenset(first), decimals=decimals).write(value)


@lru_cache(maxsize=16)
def _writer(first: frozenset[Symbol], in_angle: bool = False, decimals: bool = False) -> _FormulaSetter:
    return _FormulaSetter(first, in_angle, decimals)


class _FormulaSetter:
    def __init__(self, first: Collection[Symbol], in_angle: bool = False, decimals: bool = False) -> None:
        self.first, self.in_angle, self.decimals = first, in_angle, decimals
        # A page has the same long factors again and again.
        self.write = lru_cache(maxsize=4096)(self._sum)

    def _sum(self, value: Expr) -> Math:
        if not value.is_Add:
            sign, size = self._product(value)
            return row(Mark(MINUS), size) if sign < 0 else size
        ordered = value.as_ordered_terms()
        if all(term.is_Rational or term.as_coeff_Mul()[1].as_base_exp()[0].is_Function for term in ordered):
            ordered.sort(key=lambda term: not term.is_Rational)  # 1 + 4 sin α
        terms = [self._product(term) for term in ordered]
        lead = next((term for term in terms if term[0] > 0), terms[0])
        terms.remove(lead)
        return signed_sum([lead, *terms])

    def _product(self, value: Expr) -> tuple[int, Math]:
        number, rest = value.as_coeff_Mul()
        sign, number = (-1 if number < 0 else 1), abs(Rational(number))
        if self.in_angle and rest == pi and (degrees := short_decimal(float(number * 180))) is not None:
            return sign, Number(written(degrees) + "°")
        factors = list(Mul.make_args(rest)) if rest != 1 else []
        mixed = [factor for factor in factors if _is_difference(factor)]
        if sign < 0 and mixed:  # 3(7 − x), not −3(x − 7)
            base, power = mixed[0].as_base_exp()
            sign, factors[factors.index(mixed[0])] = 1, (-base) ** power
        above, below = [], []
        for factor in sorted(factors, key=self._rank):
            base, power = factor.as_base_exp()
            if power.is_negative and not isinstance(factor, exp):
                below.append(Pow(base, -power, evaluate=False) if power != -1 else base)
            else:
                above.append(factor)
        # A long fraction came from decimals in the data, and reads better as they did.
        is_long = number.q > (1 if self.decimals else 24)
        if is_long and (decimal := short_decimal(float(number))) is not None and number.q not in (32, 64):
            top, bottom = written(decimal), "1"
        else:
            top, bottom = str(number.p), str(number.q)
        if not below and bottom == "1":
            return sign, self._factors(top, above, alone=sign > 0)
        return sign, Fraction(self._factors(top, above), self._factors(bottom, below))

    def _rank(self, factor: Expr) -> tuple[float, bool, str]:
        base, power = factor.as_base_exp()
        if base.is_Symbol and power.is_Integer:
            return (1 if base in self.first else 2), not base.name[0].isupper(), base.name
        if base.is_Function:
            return 3, base.func.__name__ != "sin", str(base)
        if not factor.free_symbols and not base.is_Add:
            return 0, False, str(base)
        return (2.4 if power.is_Integer else 2.5), False, str(base)

    def _factors(self, number: str, factors: list[Expr], alone: bool = True) -> Math:
        if number == "1" and len(factors) == 1 and factors[0].is_Add and alone:
            return self.write(factors[0])
        lead = [Number(number)] if number != "1" or not factors else []
        return row(*lead, *map(self._factor, factors))

    def _factor(self, factor: Expr) -> Math:
        if isinstance(factor, exp):
            return Power(Name("e"), _writer(frozenset(), decimals=True).write(factor.args[0]))
        if isinstance(factor, log):
            return Function("ln", Brackets(self.write(factor.args[0])))
        base, power = factor.as_base_exp()
        if base.is_Function and power.is_Integer and base.func.__name__ not in _INVERSES:
            return Function(base.func.__name__, self._argument(base.args[0]), int(power))
        if power == S.Half:
            return Root(self.write(base))
        if power != 1:
            shown = (
                self._factor(base)
                if (base.is_Atom and not base.is_Rational) or base.is_Integer
                else Brackets(self.write(base))
            )
            return Power(shown, self.write(power))
        if base.is_Function:
            return Function(_INVERSES[base.func.__name__], Brackets(self.write(base.args[0])), -1)
        if base.is_Symbol or base == pi:
            return letter(str(base))
        return Number(str(base)) if base.is_Integer else Brackets(self.write(base))

    def _argument(self, angle: Expr) -> Math:
        shown = in_degrees(angle)
        return (
            Brackets(shown)
            if angle.is_Add or isinstance(shown, Fraction | Function) or _is_signed(shown)
            else shown
        )


def _is_difference(factor: Expr) -> bool:
    base, power = factor.as_base_exp()
    return bool(
        base.is_Add and abs(power) == 1 and any(term.could_extract_minus_sign() for term in base.args)
    )


def _is_signed(node: Math) -> bool:
    return isinstance(node, Row) and isinstance(node.items[0], Mark)


def in_degrees(angle: Expr) -> Math:
    """An exact angle, with its multiples of π as degrees: `30°`, `θ + 90°`."""
    return _writer(frozenset(), in_angle=True).write(angle)


def two_sides(difference: Expr) -> tuple[Expr, Expr]:
    """a − b as a and b, for an equation or inequality with no minus signs."""
    second = -Add(*(term for term in Add.make_args(difference) if term.could_extract_minus_sign()))
    return difference + second, second


def unmistakable(letter: str, subscript: str) -> tuple[str, str]:
    """A symbol as the page has it. F_x at a pin F would read as a part of any force, and R_R as a slip."""
    if letter in ("F", "M") and subscript.partition(",")[0] in tuple(vectors.AXES):
        return "R", letter + subscript
    return ({"R": "N", "M": "C"}.get(letter, "R"), subscript) if letter == subscript else (letter, subscript)
