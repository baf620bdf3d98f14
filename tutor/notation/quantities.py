"""Quantities, forces and factors of one problem, as its page and its figures write them."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from decimal import Decimal
from functools import cached_property

from sympy import Add, Expr, Pow, Symbol, atan, cos, exp, expand_mul, expand_multinomial, log, sin, tan

from tutor.base import vectors
from tutor.base.frozen import frozen
from tutor.base.units import UNITS, Dimension, is_us
from tutor.mechanics.geometry import Factor, FactorKind, Geometry, Slope
from tutor.mechanics.short_forms.shorthand import Shorthand
from tutor.mechanics.structure import Force, Role, Unknown
from tutor.mechanics.value import Value
from tutor.notation.formula_units import lacks_its_unit, lengths_lacking
from tutor.notation.formulas import formula, in_degrees, letter, unmistakable
from tutor.notation.nodes import (
    Brackets,
    Fraction,
    Function,
    Math,
    Name,
    Number,
    Words,
    is_negative,
    is_sum,
    items_of,
    product,
    row,
    signed_sum,
)
from tutor.notation.numbers import rounded, short_decimal, usual_figures, written
from tutor.problem.model import FloorLoad, PointLoad

_LONGEST_ROOT = 6  # operations; √(a² + h²) is shorter


def unit_text(unit: str) -> str:
    return unit.replace("*", "·").replace("^2", "²").replace("^3", "³")


@frozen
class Notation:
    """How numbers are written. `extra` figures are added where a line could not be redone without them."""

    geometry: Geometry
    digits: int | None = None
    exact: bool = False
    extra: int = 0
    shorthand: Shorthand | None = None  # on a page that defines its names; without it, formulas are in full

    def finer(self, extra: int) -> Notation:
        return replace(self, extra=extra) if extra != self.extra else self

    @cached_property
    def _load_letters(self) -> set[Symbol]:
        problem = self.geometry.problem
        loads = {
            each.symbol for each in problem.letters if each.dimension not in ("length", "angle", "number")
        }
        return loads | {each.symbol for each in problem.unknowns}

    @cached_property
    def _given_forces(self) -> set[Expr]:
        """They are printed in full; a weight or a resultant is rounded like any result."""
        problem = self.geometry.problem
        sizes = [
            each.size for each in problem.loads if isinstance(each, PointLoad | FloorLoad) and not each.mass
        ]
        sizes += (each.force for each in problem.cables if not each.mass)
        sizes += (end.force for each in problem.cables for end in each.ends if end and not end.mass)
        sizes += (size for each in problem.members if not each.mass for size in (each.force, each.weight))
        sizes += (each.value for each in problem.given.values())
        return {abs(size) for size in sizes if size is not None and not size.free_symbols}

    @cached_property
    def _has_decimals(self) -> bool:
        """Whether letters come with decimals, as in 0.6 cos θ, so that fractions would be out of place."""
        places = (c for place in self.geometry.problem.points.values() for c in place if c.has(sin, cos, tan))
        is_measured = all(each.dimension != "length" for each in self.geometry.problem.letters)
        bottoms = (c.as_content_primitive()[0].q for c in places if c.free_symbols)
        return any(each % 5 == 0 or (is_measured and each in (2, 4)) for each in bottoms)

    def formula(self, value: Expr) -> Math:
        """An exact value; in letters, with any tangle of numbers worked out unless `exact` is set."""
        value = self._short(value)
        return formula(value, self._load_letters) if self.exact else self._with_decimals(value)

    def _short(self, value: Expr) -> Expr:
        return value if self.shorthand is None else self.shorthand.short(value, self.exact)

    def goes_by_name(self, value: Expr) -> bool:
        return self.shorthand is not None and self.shorthand.has_names(self._short(value))

    @cached_property
    def _dimensions(self) -> dict[Symbol, Dimension]:
        names = self.shorthand.names if self.shorthand else ()
        return {each.symbol: each.dimension for each in self.geometry.problem.letters} | {
            each.symbol: each.dimension for each in names
        }

    def _with_its_unit(self, value: Expr, dimension: Dimension) -> Math:
        shown = self.formula(value)
        if dimension == "angle" or not self.geometry.problem.units.label(dimension):
            return shown
        return (
            self.with_unit(_before_a_unit(shown), dimension)
            if lacks_its_unit(value, dimension, self._dimensions)
            else shown
        )

    def _with_decimals(self, value: Expr) -> Math:
        if (terms := self._as_decimal_sum(value)) is not None:
            return terms
        number, letters = value.as_independent(*value.free_symbols, as_Add=False)
        if not value.free_symbols or not _is_tangled(number):
            return formula(value, self._load_letters, self._has_decimals and bool(value.free_symbols))
        return _times(
            Number(self.figures(self.geometry.number(number))), formula(letters, self._load_letters)
        )

    def _as_decimal_sum(self, value: Expr) -> Math | None:
        """2.48 − 3.54d: a polynomial that came of decimals or roots, with each letter once."""
        letters = sorted(value.free_symbols, key=str)
        if not letters or not value.has(Add):
            return None
        # What is sought will be a number, so the sines of known angles may as well be worked out.
        has_known_sines = any(not each.free_symbols for each in value.atoms(sin, cos, tan))
        is_spread = self._has_decimals or (has_known_sines and self.geometry.problem.is_conditional)
        is_spread &= not any(p.base.is_Add for p in value.atoms(Pow) if p.free_symbols)
        if not (is_spread or value.is_polynomial(*letters)):
            return None
        collected: dict[Expr, Expr] = {}
        for term in Add.make_args(expand_mul(expand_multinomial(value))):
            number, rest = term.as_independent(*letters, as_Add=False)
            collected[rest] = collected.get(rest, 0) + number
        if not 1 < len(collected) < 7 or _read_better_as_fractions(collected.values()):
            return None
        terms = [
            (self.geometry.evaluate.sign(number), rest == 1, self._decimal_term(number, rest))
            for rest, number in collected.items()
        ]
        return signed_sum(
            [(sign, node) for sign, _, node in sorted(terms, key=lambda t: (-t[0], t[1])) if sign]
        )

    def _decimal_term(self, number: Expr, letters: Expr) -> Math:
        """3.54d, without its sign."""
        size = abs(self.geometry.number(number))
        is_named = self.shorthand is not None and self.shorthand.has_names(letters)
        tidied = letters if is_named else self.geometry.tidy(letters)
        shown = None if letters == 1 else formula(tidied, self._load_letters)
        if size == 1 and shown is not None:
            return row(shown)
        short = short_decimal(size, 4)
        return _times(Number(self.figures(size) if short is None else written(short)), shown)

    def figures(self, value: float) -> str:
        """A worked-out number, rounded as results are."""
        return written(rounded(value, (self.digits or usual_figures(value)) + self.extra))

    def with_unit(self, number: Math, dimension: Dimension) -> Math:
        unit = self.geometry.problem.units.label(dimension)
        if unit in ("kip", "ton") and number != Number("1"):
            unit += "s"
        return row(number, Words(unit_text(unit))) if unit and number != Number("0") else number

    def rounded(self, value: float, dimension: Dimension) -> Math:
        """A result from its number. An angle is in radians."""
        if dimension == "angle":
            return Number(written(rounded(math.degrees(value), 3 + (abs(value) >= math.radians(100)))) + "°")
        return self.with_unit(Number(self.figures(value)), dimension)

    def result(self, value: Value, dimension: Dimension) -> Math:
        """Something that has been found: rounded, or exact, or a formula."""
        if value.has_letters:
            return self._with_its_unit(value.exact, dimension)
        if self.exact and dimension != "angle":
            return self.with_unit(_enclosed(self.formula(value.exact)), dimension)
        return self._unpadded(value.number).rounded(value.number, dimension)

    def _unpadded(self, number: float) -> Notation:
        """Without extra figures that would only be zeros."""
        if not self.extra:
            return self
        usual = self.digits or usual_figures(number)
        full = rounded(number, usual + self.extra)
        return self.finer(next(n for n in range(self.extra + 1) if rounded(number, usual + n) == full))

    def stated(self, value: Value, dimension: Dimension) -> Math:
        """A result as it is finally given: 47.9 N·m, where the working has 47,900 N·mm."""
        units, shown = self.geometry.problem.units, self.result(value, dimension)
        if value.has_letters and units.length and not isinstance(items_of(shown)[-1], Words):
            lacking = {1: units.length, -1: f"per {units.length}", 2: f"{units.length}²"}
            unit = lacking.get(lengths_lacking(value.exact, dimension, self._dimensions))
            return row(_before_a_unit(shown), Words(unit)) if unit else shown
        if dimension != "couple" or units.length not in ("mm", "cm") or is_us(units.force or "lb"):
            return shown
        newton_metres = UNITS[units.length].size * UNITS[units.force].size
        size = abs(value.number) * newton_metres
        if size < 1 or not isinstance(items_of(shown)[-1], Words):
            return shown
        scale, unit = (newton_metres, "N·m") if size < 10_000 else (newton_metres / 1000, "kN·m")
        return row(_enclosed(self.result(value.times(scale, self.geometry), "number")), Words(unit))

    def as_sketched(self, value: Expr, dimension: Dimension) -> Math:
        """A named length or angle at the letters' values, as a bare number or in degrees."""
        number = self.geometry.number(value)
        return Number(
            f"{math.degrees(number):.{2 + self.extra}f}°" if dimension == "angle" else self.figures(number)
        )

    def datum(self, value: Expr, dimension: Dimension) -> Math:
        """Something given, or taken from the figure: in full where it is a short decimal."""
        if dimension == "angle":
            return self.angle(value)
        if value.free_symbols:
            finer, is_bare = (
                self.finer(self.extra + 1),
                all(self._dimensions.get(each) == "angle" for each in value.free_symbols),
            )
            return finer._with_its_unit(value, dimension) if is_bare else finer.formula(value)
        number = self.geometry.number(value)
        is_worked_out = dimension == "force" and abs(value) not in self._given_forces
        if (short := short_decimal(number, 4 + self.extra if is_worked_out else 6)) is not None:
            return self.with_unit(Number(written(short)), dimension)
        if self.exact:
            return self.result(Value.of(value, self.geometry), dimension)
        if is_worked_out:
            return self.rounded(number, dimension)
        figures = max(4, self.digits or 0) + self.extra
        return self.with_unit(Number(written(rounded(number, figures))), dimension)

    def is_round(self, value: Expr) -> bool:
        """Whether it is printed in full."""
        return short_decimal(self.geometry.number(value)) is not None

    def tidied(self, value: Expr, dimension: Dimension) -> Math:
        """As `datum`, with a formula in its shortest form."""
        # An unknown load has no number to tell a zero by.
        has_letters = bool(value.free_symbols) and value.free_symbols <= self.geometry.evaluate.letters.keys()
        return self.datum(self.geometry.tidy(value) if has_letters else value, dimension)

    def angle(self, value: Expr) -> Math:
        if value.free_symbols:
            return in_degrees(self.shorthand.name_of(value) if self.shorthand else value)
        degrees = math.degrees(self.geometry.number(value))
        short = short_decimal(degrees)
        # A very small angle, or one very near a right angle, needs more for its sine or cosine.
        off_axis = min(degrees % 90, -degrees % 90) or 1
        decimals = max(2, (self.digits or 0) - 2, 2 - math.floor(math.log10(off_axis))) + self.extra
        return Number(written(short if short is not None else Decimal(f"{degrees:.{decimals}f}")) + "°")

    def name_of_slope(self, slope: Slope) -> Math | None:
        """In letters, the angle that stands for a slope whose formulas would be long."""
        names = self.shorthand.names if self.shorthand else ()
        return next((letter(each.symbol.name) for each in names if each.sides == slope.sides), None)

    def name_of_angle(self, angle: Expr) -> Math | None:
        """Under --exact, an angle whose sine and cosine would be long goes by a name."""
        name = self.shorthand.name_of(angle) if self.shorthand and isinstance(angle, atan) else angle
        return letter(name.name) if name != angle else None

    def factor(self, factor: Factor) -> Math | None:
        """`4/5`, `2/√13` or `cos 30°`; None for the whole force."""
        if factor.kind == FactorKind.ONE:
            return None
        if factor.kind == FactorKind.RATIO and self.goes_by_name(factor.value):
            return _enclosed(self.formula(factor.value))
        if factor.kind == FactorKind.RATIO:
            if factor.bottom.is_Mul and factor.bottom.as_coeff_Mul()[0] == factor.top:  # 1/√2, not 5/(5√2)
                return Fraction(Number("1"), self.side(factor.bottom / factor.top))
            top = self.side(factor.top)
            return Brackets(top) if factor.bottom == 1 else Fraction(top, self.hypotenuse(factor.bottom))
        if (name := self.name_of_angle(factor.angle)) is not None:
            return Function(factor.kind, name)
        if self.exact and isinstance(factor.angle, atan):
            return _enclosed(self.formula(self.geometry.tidy(factor.value)))
        angle = self.angle(factor.angle)
        is_plain = isinstance(angle, Number | Name)
        return Function(factor.kind, angle if is_plain else Brackets(angle))

    def side(self, length: Expr) -> Math:
        """A side of a slope triangle."""
        square = length**2
        if length.free_symbols or (square.is_Integer and square < 10_000):
            return self.formula(length)
        return self.datum(length, "number")

    def hypotenuse(self, length: Expr) -> Math:
        """A long root in letters goes by the name of its member's length: ℓ_DH."""
        member = self._long_lengths.get(length) if length.free_symbols else None
        return self.side(length) if member is None else Name("ℓ", member)

    @cached_property
    def _long_lengths(self) -> dict[Expr, str]:
        problem, found = self.geometry.problem, dict[Expr, str]()
        for member in problem.members:
            offset = vectors.minus(problem.points[member.points[-1]], problem.points[member.points[0]])
            if (
                len(member.points) == 2
                and (length := self.geometry.length(offset)).count_ops() > _LONGEST_ROOT
            ):
                found.setdefault(length, member.name)
        return {length: name for length, name in found.items() if length.is_Pow}

    def symbol(self, unknown: Unknown) -> Name:
        if unknown.role == Role.LOAD:
            return letter(unknown.letter)
        is_at_a_point = unknown.role in (Role.REACTION, Role.PIN)
        return (
            Name(*unmistakable(unknown.letter, unknown.subscript))
            if is_at_a_point
            else Name(unknown.letter, unknown.subscript)
        )

    def size(self, force: Force) -> Math:
        """What a force's arrow is labelled with: `2000 lb`, `F_AB`, `2F_AB` or `T/2`."""
        if force.unknown is None:
            return self.datum(force.size, "couple" if force.is_couple else "force")
        return self.sized(force, self.symbol(force.unknown))

    def sized(self, force: Force, what: Math) -> Math:
        """A force's size, with `what` for its unknown. On a screw, it is a couple over a length."""
        if force.unknown is not None and force.unknown.dimension == "couple" and not force.is_couple:
            return Fraction(what, self.datum(1 / force.size, "length"))
        return self.multiple(force.size, what)

    def ratio(self, ratio: Expr, unknown: Unknown) -> Math | None:
        """What another force is multiplied by to give this one: a coefficient, or for a couple a length."""
        if unknown.dimension == "couple":
            return self.datum(ratio, "length")
        return None if ratio == 1 else self.datum(ratio, "number")

    def multiple(self, times: Expr, what: Math) -> Math:
        if times == 1:
            return what
        if times.is_Rational and times.p == 1 and isinstance(what, Name):
            return Fraction(what, Number(str(times.q)))
        return product(self.formula(times) if times.is_Rational else self.datum(times, "number"), what)


def _enclosed(node: Math) -> Math:
    return Brackets(node) if is_sum(node) else node


def _times(size: Math | None, rest: Math | None) -> Math:
    if size is None or rest is None:
        return row(size, rest)
    if isinstance(rest, Fraction):
        return Fraction(size if rest.top == Number("1") else _times(size, rest.top), rest.bottom)
    return row(size, Brackets(rest) if is_sum(rest) or is_negative(rest) else rest)


def _is_tangled(number: Expr) -> bool:
    if number.has(Add) or len(number.atoms(sin, cos, tan, exp, log)) > 0:
        return True
    fraction, rest = number.as_coeff_Mul()
    return bool(
        max(abs(fraction.p), fraction.q) > 99 and (rest != 1 or short_decimal(float(fraction)) is None)
    )


def _before_a_unit(node: Math) -> Math:
    """(2 cos θ) m, so that the unit is not read into the angle."""
    last = items_of(node)[-1]
    last = (
        items_of(last.bottom)[-1]
        if isinstance(last, Fraction) and isinstance(last.bottom, Function)
        else last
    )
    return (
        Brackets(node)
        if isinstance(last, Function) and not isinstance(last.argument, Brackets)
        else _enclosed(node)
    )


def _read_better_as_fractions(numbers: Collection[Expr]) -> bool:
    """Small fractions, unless they have fifths and all come out as decimals."""
    if not all(n.is_Rational and n.q < 100 for n in numbers):
        return False
    return all(n.q % 5 for n in numbers) or any(10**6 % n.q for n in numbers)
