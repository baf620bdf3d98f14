"""A value's tree as an exact quantity, with its dimension checked and its size kept within the limits."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

import sympy
from sympy import Add, Expr, Rational, S, pi

from tutor.base import limits
from tutor.base.errors import Location, Mistake, ProblemError, quoted, refuse
from tutor.base.exact import Sketch, approximate, depth, size, trig, without_abs
from tutor.base.frozen import frozen
from tutor.base.parsing.file_dialect import parse
from tutor.base.parsing.syntax import (
    TRIGONOMETRIC,
    Addition,
    Call,
    Exponentiation,
    Identifier,
    Measure,
    Numeral,
    Pi,
    Product,
    Tree,
    out_of_range,
)
from tutor.base.units import ANGLE, FORCE, MASS, NUMBER, Powers, System, units_of

_SHORT_FORMULA = 24  # terms
_EXACT_BOUND = 10**limits.EXACT_DIGITS


@frozen
class Quantity:
    """A value in a system's units. A bare one has the powers `NUMBER`, and fits any dimension."""

    value: Expr
    powers: Powers = NUMBER
    is_open: bool = False  # a factor is a name with no unit, which may have any dimension
    has_coefficient: bool = False  # a name times a bare number, which may be a length: 3*P as a couple
    has_pi: bool = False  # as an angle, it is in radians
    size: int = 1


@dataclass
class Calculator:
    """Works out values in which `names` are declared. Letters with a `sketch` value are checked at it."""

    system: System = field(default_factory=System)
    names: Mapping[str, Quantity] = field(default_factory=dict)
    sketch: Sketch = field(default_factory=dict)
    units_met: list[str] = field(default_factory=list)
    effort: int = 0

    def read(self, text: str, wanted: Powers, where: Location | None = None) -> Expr:
        """A value of one dimension, as `read("20 ksi", STRESS)`. An angle comes out in radians."""
        try:
            return self.as_a(self.quantity(parse(text, self.names), text), wanted, text)
        except ProblemError as error:
            raise located(error, where) from None

    @property
    def is_spent(self) -> bool:
        return self.effort > limits.EFFORT

    def quantity(self, tree: Tree, text: str) -> Quantity:
        """What a tree comes to. `text` is for messages."""
        if self.is_spent:
            raise ProblemError()  # it has been said once, and even short values add up
        result = self._worked_out(tree, text)
        if result.size > limits.VALUE_SIZE:
            raise _too_involved(text)
        self.check_size(result.value, text)
        return result

    def as_a(self, quantity: Quantity, wanted: Powers, text: str) -> Expr:
        """The value, if it can be of the dimension that is wanted."""
        found, value = quantity.powers, quantity.value
        if found == wanted:
            return value
        if wanted == ANGLE and (found == NUMBER or quantity.is_open):
            return value if quantity.has_pi else Add(*(term * pi / 180 for term in Add.make_args(value)))
        is_free = quantity.is_open or quantity.has_coefficient
        if is_free and found.acceleration == 1 and wanted.force == 1 and not found.force:
            return self._times(quantity, Quantity(S.One, MASS), 1).value
        lacks_a_length = quantity.has_coefficient and bool(found.force) and found[1:] == wanted[1:]
        if found == NUMBER or quantity.is_open or lacks_a_length:
            return value
        message = f"{quoted(text)} is {found.described}, where {wanted.described} is needed"
        raise refuse(message, fix=_dimension_fix(found, wanted))

    def _worked_out(self, tree: Tree, text: str) -> Quantity:
        match tree:
            case Numeral(value):
                return Quantity(Rational(value.numerator, value.denominator))
            case Identifier(name):
                return self.names[name]
            case Pi():
                return Quantity(pi, has_pi=True)
            case Addition(terms):
                return self._sum([(sign, self.quantity(term, text)) for sign, term in terms], text)
            case Product(factors):
                return self._product(factors, text)
            case Exponentiation(base, exponent):
                power = self.as_a(self.quantity(exponent, text), NUMBER, text)
                return self._power(self.quantity(base, text), power, text)
            case Call(function, argument):
                return self._call(function, self.quantity(argument, text), text)
            case Measure():
                return self._measure(tree, text)

    def check_size(self, value: Expr, text: str) -> None:
        """Refuses a value that is past a limit."""
        if size(value, limits.VALUE_SIZE + 1) > limits.VALUE_SIZE:
            raise _too_involved(text)
        levels, functions = depth(value)
        if functions > limits.FUNCTION_NESTING or levels > limits.FORMULA_LEVELS:
            message = (
                f"written out in full, {quoted(text)} is nested deeper than the limit of "
                f"{limits.FUNCTION_NESTING} roots and functions, or {limits.FORMULA_LEVELS} operations"
            )
            raise refuse(message)
        if any(max(abs(number.p), number.q) > _EXACT_BOUND for number in value.atoms(Rational)):
            raise refuse(f"{quoted(text)} comes to more digits than the limit of {limits.EXACT_DIGITS}")
        number = abs(approximate(value, self.sketch))
        if number > 10.0**limits.MAGNITUDE or 0 < number < 10.0**-limits.MAGNITUDE:
            raise out_of_range(text)

    def spend(self, inner: Expr, text: str) -> None:
        """Counts a root or a function of `inner`. Of a short number or a short formula, that is free."""
        digits = len(str(inner.p * inner.q)) if inner.is_Rational else 0
        functions, terms = depth(inner)[1], size(inner, limits.VALUE_SIZE)
        cost = (digits // 40) ** 2 // 4
        if functions > 1 or (functions and terms > _SHORT_FORMULA):
            cost += 2**functions + terms // 8
        self.effort += cost
        if self.is_spent:
            raise refuse(
                f"with {quoted(text)}, the file has too many roots and functions of long values",
                fix="write some of them as decimals",
            )

    def _sum(self, terms: list[tuple[int, Quantity]], text: str) -> Quantity:
        parts = [term for _, term in terms]
        measured = [term for term in parts if term.powers != NUMBER]
        lead = min(measured, key=lambda term: (term.is_open, term.has_coefficient), default=None)
        powers = lead.powers if lead else NUMBER
        if lead and lead.is_open and powers == ANGLE:
            _refuse_bare_numbers(parts, text)
        try:
            values = [sign * self.as_a(term, powers, text) for sign, term in terms]
        except ProblemError:
            other = next(term.powers for term in measured if term.powers != powers and not term.is_open)
            raise refuse(f"{quoted(text)} adds {other.described} to {powers.described}") from None
        return Quantity(
            Add(*values),
            powers,
            lead.is_open if lead else any(term.is_open for term in parts),
            bool(lead and lead.has_coefficient),
            any(term.has_pi for term in parts),
            sum(term.size for term in parts),
        )

    def _product(self, factors: tuple[tuple[int, Tree], ...], text: str) -> Quantity:
        result = Quantity(S.One, size=0)
        for way, tree in factors:
            factor = self.quantity(tree, text)
            if way == -1 and approximate(factor.value, self.sketch) == 0:
                raise refuse(f"{quoted(text)} divides by zero")
            result = self._times(result, factor, way)
            if result.size > limits.VALUE_SIZE:
                raise _too_involved(text)
        kinds = {type(tree) for _, tree in factors}
        return replace(result, has_coefficient=True) if Numeral in kinds and Measure not in kinds else result

    def _times(self, first: Quantity, second: Quantity, way: int) -> Quantity:
        raw = first.powers.times(second.powers, way)
        powers = raw.reduced()
        value = first.value * second.value if way == 1 else first.value / second.value
        return Quantity(
            value if raw == powers else value * self.system.size(raw) / self.system.size(powers),
            powers,
            first.is_open or second.is_open,
            first.has_coefficient or second.has_coefficient,
            first.has_pi or second.has_pi,
            first.size + second.size,
        )

    def _power(self, base: Quantity, exponent: Expr, text: str) -> Quantity:
        if not exponent.is_Rational:
            raise refuse(f"the power in {quoted(text)} must be a whole number or a fraction")
        if max(abs(exponent.p), exponent.q) > limits.POWER:
            raise refuse(f"the power in {quoted(text)} is over the limit of {limits.POWER}")
        terms = base.size * max(1, math.ceil(abs(exponent))) + 1
        if terms > limits.VALUE_SIZE:
            raise _too_involved(text)
        number = approximate(base.value, self.sketch)
        if number < 0 and exponent.q > 1:
            at_sketch = " at the letters' sketch values" if base.value.free_symbols else ""
            raise refuse(f"{quoted(text)} takes a root of a negative number{at_sketch}")
        if number == 0 and exponent <= 0:
            raise refuse(f"{quoted(text)} divides by zero")
        if exponent.q > 1:
            self.spend(base.value, text)
        value = S.Zero if number == 0 and base.value.is_number else base.value**exponent
        powers = NUMBER.times(base.powers, Fraction(exponent.p, exponent.q))
        return replace(base, value=without_abs(value, self.sketch), powers=powers, size=terms)

    def _call(self, function: str, argument: Quantity, text: str) -> Quantity:
        if function == "sqrt":
            return self._power(argument, S.Half, text)
        if function in TRIGONOMETRIC:
            value, powers = self.as_a(argument, ANGLE, text), NUMBER
            if function == "tan" and abs(math.cos(approximate(value, self.sketch))) < 1e-13:
                raise refuse(f"{quoted(text)} takes the tangent of a right angle")
        else:
            value, powers = self.as_a(argument, NUMBER, text), ANGLE
            if function != "atan" and abs(approximate(value, self.sketch)) > 1:
                raise refuse(f"{quoted(text)} takes {function} of a number that is not between -1 and 1")
        self.spend(value, text)
        call = getattr(sympy, function)
        result = without_abs(trig(call, value) if function in TRIGONOMETRIC else call(value), self.sketch)
        return Quantity(result, powers, size=argument.size + 1)

    def _measure(self, measure: Measure, text: str) -> Quantity:
        tree, unit = measure.amount, measure.unit
        amount = self.quantity(tree, text)
        self.units_met += unit.parts
        scale = unit.size / self.system.size(unit.powers)
        if amount.powers == NUMBER:
            return Quantity(amount.value * scale, unit.powers, size=amount.size)
        if amount.powers == unit.powers and (scale == 1 or unit.powers == ANGLE):
            return amount  # the unit only repeats that of the names before it
        # The names have their units already, so this one belongs to the number next to it: `W/2 m`.
        if isinstance(tree, Product | Addition):
            *others, (way, last) = tree.factors if isinstance(tree, Product) else tree.terms
            if isinstance(tree, Addition) or (isinstance(last, Numeral) and amount.powers != unit.powers):
                return self.quantity(type(tree)((*others, (way, replace(measure, amount=last)))), text)
        message = f"{quoted(text)} puts a unit on what is {amount.powers.described} already"
        raise refuse(message, fix="leave the unit out")


def located(error: ProblemError, where: Location | None) -> ProblemError:
    """The same error, with a place for each mistake that has none."""
    return ProblemError(*(Mistake(m.message, m.where or where, m.fix) for m in error.mistakes))


def _refuse_bare_numbers(terms: list[Quantity], text: str) -> None:
    """In `r*theta + 2` with r bare, the 2 may be in degrees or may be a length."""
    if any(term.powers == NUMBER and not (term.is_open or term.has_pi) for term in terms):
        message = f"{quoted(text)} is ambiguous: its bare number may or may not be an angle"
        raise refuse(message, fix="give the number its unit")


def _too_involved(text: str) -> ProblemError:
    return refuse(f"written out in full, {quoted(text)} is over the limit of {limits.VALUE_SIZE} terms")


def _dimension_fix(found: Powers, wanted: Powers) -> str:
    if (found, wanted) == (MASS, FORCE):
        return "for its weight, use the key 'mass'"
    if (found, wanted) == (FORCE, MASS):
        return "give a weight with the key 'force' or 'weight'; lb is a force"
    if units := units_of(wanted):
        return "use " + ", ".join(units)
    examples = {"couple": "use a unit such as kN*m or lb*ft", "intensity": "use a unit such as kN/m or lb/ft"}
    return examples.get(wanted.dimension, "check the unit")
