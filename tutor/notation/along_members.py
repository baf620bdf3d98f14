"""Functions of the distance along a member, and the forces on a piece whose length is such a distance."""

from __future__ import annotations

from dataclasses import field, fields
from functools import cached_property

from sympy import Expr, Rational, S, Symbol

from tutor.base.frozen import frozen
from tutor.base.units import Dimension
from tutor.mechanics.inside.curves import Curve
from tutor.mechanics.inside.cut_pieces import CutPiece
from tutor.mechanics.preparations import LoadShape
from tutor.mechanics.structure import Force
from tutor.mechanics.value import Value
from tutor.notation.formulas import formula, letter
from tutor.notation.nodes import (
    Brackets,
    Fraction,
    Math,
    Name,
    Number,
    Power,
    Root,
    is_negative,
    is_sum,
    items_of,
    row,
    signed_sum,
)
from tutor.notation.numbers import short_decimal, written
from tutor.notation.quantities import Notation
from tutor.problem.intensity import DISTANCE
from tutor.problem.model import DistributedLoad

_HALF = Fraction(Number("1"), Number("2"))


def curve_math(notation: Notation, curve: Curve) -> Math:
    """32 + 5.33x − 2x², in rising powers and without its unit."""
    return signed_sum([_term(notation, each, basis) for basis, each in curve.terms.items()])


def _term(notation: Notation, coefficient: Expr, basis: Expr) -> tuple[int, Math]:
    if coefficient.free_symbols or notation.exact or notation.geometry.problem.letters:
        size, sign = notation.formula(coefficient), 1
        if is_negative(size) and not is_sum(size):
            size, sign = row(*items_of(size)[1:]), -1
    else:
        number = notation.geometry.number(coefficient)
        short = short_decimal(abs(number), 5)
        size = Number(notation.figures(abs(number)) if short is None else written(short))
        sign = 1 if number > 0 else -1
    return sign, size if basis == 1 else _times(size, formula(basis))


def _times(size: Math, rest: Math) -> Math:
    if isinstance(size, Fraction):
        return Fraction(_times(size.top, rest), size.bottom)
    return rest if size == Number("1") else row(Brackets(size) if is_sum(size) else size, rest)


def with_its_unit(notation: Notation, function: Math, dimension: Dimension) -> Math:
    """A formula in the problem's letters has none, as elsewhere on the page."""
    if notation.geometry.problem.letters or notation.with_unit(function, dimension) == function:
        return function
    return notation.with_unit(Brackets(function) if is_sum(function) else function, dimension)


def intensity_math(notation: Notation, load: DistributedLoad) -> Math:
    """A load's formula, in the file's letter for the distance."""
    assert load.formula is not None
    shown = formula(load.formula.xreplace({DISTANCE: Symbol(load.distance)}), decimals=True)
    has_letters = load.formula.free_symbols != {DISTANCE}
    return (
        shown if has_letters else notation.with_unit(Brackets(shown) if is_sum(shown) else shown, "intensity")
    )


@frozen
class AlongNotation(Notation):
    """As tables of beams have it: wL²/(9√3), and a place or an intensity in full where it is short."""

    @classmethod
    def of(cls, plain: Notation) -> AlongNotation:
        return cls(**{each.name: getattr(plain, each.name) for each in fields(Notation)})

    def formula(self, value: Expr) -> Math:
        shown = super().formula(value)
        *sign, last = items_of(shown)
        if not value.free_symbols or not isinstance(last, Fraction) or is_sum(shown):
            return shown
        match items_of(last.top), last.bottom:
            case (Root(Number(root)) as radical, *rest), Number(bottom) if rest and (root + bottom).isdigit():
                whole, left_over = divmod(int(bottom), int(root))
                if not left_over:
                    return row(
                        *sign, Fraction(row(*rest), row(Number(str(whole)) if whole > 1 else None, radical))
                    )
        return shown

    def result(self, value: Value, dimension: Dimension) -> Math:
        short = None if value.has_letters or self.exact else short_decimal(value.number, 4)
        if short is not None and dimension in ("length", "intensity"):
            return self.with_unit(Number(written(short)), dimension)
        return super().result(value, dimension)


@frozen
class PieceNotation(Notation):
    """`geometry` is that of the `piece`, in which x is a letter; the `whole` writes what has no x."""

    piece: CutPiece | None = None
    whole: Notation | None = None
    x: Symbol = S.Zero
    _curves: dict[Expr, Curve] = field(default_factory=dict, compare=False)  # shared by its finer copies

    @classmethod
    def of(cls, whole: Notation, piece: CutPiece, x: Symbol) -> PieceNotation:
        return cls(
            piece.structure.geometry, whole.digits, whole.exact, whole.extra, piece=piece, whole=whole, x=x
        )

    @cached_property
    def _plain(self) -> Notation:
        assert self.whole is not None
        return self.whole.finer(self.extra)

    def formula(self, value: Expr) -> Math:
        if self.x in value.free_symbols:
            return formula(value)
        return self._plain.formula(value)

    def hypotenuse(self, length: Expr) -> Math:
        return self._plain.hypotenuse(length)

    def datum(self, value: Expr, dimension: Dimension) -> Math:
        if self.x not in value.free_symbols:
            return self._plain.datum(value, dimension)
        if value not in self._curves:
            self._curves[value] = Curve.of(self.x, [value], self.geometry.tidy)
        curve = self._curves[value]
        if dimension == "length" and curve.coefficients is not None and curve.degree == 1:
            return self._length(*curve.coefficients)
        if (
            dimension == "intensity"
            and curve.degree == 1
            and len(curve.terms) == 2
            and not value.free_symbols - {self.x}
        ):
            return self._rising(*curve.terms.values()) or self._function(curve, dimension)
        return self._function(curve, dimension)

    def _rising(self, constant: Expr, rate: Expr) -> Math | None:
        """0.5(x − 2) kN/m, for the height of a triangle that starts at a round distance."""
        (way,), start = self.geometry.heading((rate,)), -constant / rate
        if not self._plain.is_round(start) or self.geometry.number(start) < 0:
            return None
        ends = [letter(self.x.name), self._plain.datum(start, "number")][::way]
        span = Brackets(signed_sum([(1, ends[0]), (-1, ends[1])]))
        return self.with_unit(
            row(None if rate * way == 1 else self._plain.datum(rate * way, "number"), span), "intensity"
        )

    def _function(self, curve: Curve, dimension: Dimension) -> Math:
        return with_its_unit(self._plain, curve_math(self._plain.finer(self.extra + 1), curve), dimension)

    def _length(self, constant: Expr, rate: Expr) -> Math:
        """x − 2 m, or (6 m − x)/3: a multiple of a distance that the figure shows; else (3x + 8 m)/5."""
        plain, geometry, x = self._plain, self.geometry, letter(self.x.name)
        (way,) = geometry.heading((rate,))
        rate, offset = rate * way, geometry.tidy(constant / rate * way)
        is_long = offset.is_Add and len(offset.args) > 1
        (sign,) = geometry.heading((offset,))
        size = plain.datum(offset * sign, "length")
        terms = [(way, x), (sign, Brackets(size) if is_long and is_sum(size) and sign < 0 else size)]
        span = signed_sum(sorted((term for term in terms if term[0]), key=lambda term: -term[0]))
        if isinstance(rate, Rational) and rate.q < 30:
            if offset.is_Rational and not plain.is_round(offset) and plain.is_round(offset * rate.p):
                size = plain.datum(offset * sign * rate.p, "length")
                terms = [(way, row(Number(str(rate.p)), x)), (sign, size)]
                top = signed_sum(sorted(terms, key=lambda term: -term[0]))
                return top if rate.q == 1 else Fraction(top, Number(str(rate.q)))
            top = span if rate.p == 1 else row(Number(str(rate.p)), Brackets(span) if sign else span)
            return top if rate.q == 1 else Fraction(top, Number(str(rate.q)))
        factor = plain.datum(rate, "number")
        is_plain = isinstance(factor, Number | Name)
        return row(factor if is_plain else Brackets(factor), Brackets(span) if sign else span)

    def size(self, force: Force) -> Math:
        """A share of a load is its area, worked: (4 kN/m)(x − 2 m)."""
        factors = self.area_factors(force)
        return super().size(force) if factors is None else row(*factors)

    def area_factors(self, force: Force) -> list[Math] | None:
        share = self.piece.shares.get(force) if self.piece else None
        if share is None or force.unknown is not None or share.load.formula is not None:
            return None
        if share.size not in (force.size, -force.size):  # the rest of it is an unknown load
            return None
        height = self.datum(share.intensity if share.size == force.size else -share.intensity, "intensity")
        span = self.datum(share.span, "length")
        is_bare = isinstance(span, Name)
        factors = [
            height if isinstance(height, Name) else Brackets(height),
            span if is_bare else Brackets(span),
        ]
        return [_HALF, *factors] if share.shape == LoadShape.TRIANGLE else factors

    def about_its_end(self, force: Force, arm: Math) -> Math | None:
        """(4 kN/m)(x − 2 m)²/2, for a uniform load that reaches the centre of moments."""
        factors = self.area_factors(force)
        if factors is None or len(factors) > 2:
            return None
        height, span = factors
        if arm != Fraction(span.inside if isinstance(span, Brackets) else span, Number("2")):
            return None
        return Fraction(row(height, Power(span, Number("2"))), Number("2"))
