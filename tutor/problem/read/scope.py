"""The values of a problem's declared names, and the reading of every value that may use them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import field, replace
from functools import lru_cache

from sympy import Expr, Rational, Symbol, pi

from tutor.base import limits
from tutor.base.errors import ProblemError, quoted, refuse
from tutor.base.exact import approximate
from tutor.base.frozen import frozen
from tutor.base.parsing.calculator import Calculator, Quantity, located
from tutor.base.parsing.file_dialect import parse
from tutor.base.parsing.syntax import Measure, Pi, Tree, branches, is_plain_number, names_in
from tutor.base.units import (
    ACCELERATION,
    ANGLE,
    BARE_MASS,
    LENGTH,
    MASS,
    MASS_PER_LENGTH,
    NUMBER,
    UNITS,
    Powers,
    System,
)
from tutor.problem.intensity import DISTANCE
from tutor.problem.model import Given, Letter, Mass, UnknownLoad
from tutor.problem.read.declarations import Declaration, Declared
from tutor.problem.read.fields import Report, already_reported, text_of
from tutor.problem.read.sketching import Sketcher
from tutor.problem.read.yaml_tree import Node, Text

_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,17})?")


@frozen
class Guesses:
    """What must be known to read a file, but only shows in reading it.

    `powers` holds the bare names whose numbers depend on what they are: angles, masses and accelerations.
    """

    system: System
    powers: Mapping[str, Powers] = field(default_factory=dict)
    lengths: frozenset[str] = frozenset()  # letters without a sketch value that are lengths
    sketcher: Sketcher = field(default_factory=Sketcher)


@lru_cache(maxsize=4096)
def _plain_number(text: str) -> Expr | None:
    return Rational(text) if _PLAIN_NUMBER.fullmatch(text) else None


_parse = lru_cache(maxsize=4096)(parse)


class Scope:
    """Reads values in the file's units, and notes how each name is used."""

    def __init__(
        self,
        declared: Mapping[str, Declaration],
        symbolic: bool | frozenset[str],
        guesses: Guesses,
        report: Report,
    ) -> None:
        self.declared = declared
        self.names = frozenset(declared)
        self.symbolic = symbolic
        self.guesses = guesses
        self.system = guesses.system
        self.report = report
        self.quantities: dict[str, Quantity] = {}
        self.sketch: dict[Symbol, float] = {}
        self.calculator = Calculator(self.system, self.quantities, self.sketch)
        self.written: dict[str, Powers] = {}
        self.definitions: list[tuple[str, Tree]] = []
        self.uses: list[tuple[Tree, Powers]] = []
        self.given: dict[str, Given] = {}
        self.letters: dict[str, Letter] = {}
        self.unknowns: dict[str, UnknownLoad] = {}
        self.used_unknowns: set[str] = set()
        self._values: dict[tuple[str, Powers, bool], Expr] = {}
        self._open: list[str] = []
        self._tried: set[str] = set()
        for name in declared:
            self._define(name)

    def value(self, node: Node, wanted: Powers, *, is_load: bool = False) -> Expr:
        """A value of one dimension. Only the size of a load may have unknowns in it."""
        text = text_of(node, wanted.described)
        if wanted != ANGLE and (number := _plain_number(text)) is not None:
            return number
        if (text, wanted, is_load) not in self._values:
            self._values[text, wanted, is_load] = self._worked_out(Text(text, node.where), wanted, is_load)
        return self._values[text, wanted, is_load]

    def _worked_out(self, node: Text, wanted: Powers, is_load: bool) -> Expr:
        text = node.text
        try:
            tree = self._tree(text)
            if names := names_in(tree):
                self.uses.append((tree, wanted))
            unknowns = [name for name in names if name in self.unknowns]
            self.used_unknowns.update(unknowns)
            value = self.calculator.as_a(self._quantity(tree, text, is_load), wanted, text)
            symbols = [self.unknowns[name].symbol for name in unknowns]
            if any(value.diff(symbol).has(*symbols) for symbol in symbols):
                raise refuse(f"{quoted(text)} is not linear in the unknowns", fix="write it like 2*Q or T/2")
        except ProblemError as error:
            raise located(error, node.where) from None
        return value

    @contextmanager
    def along(self, name: str, span: Expr) -> Iterator[None]:
        """For the while, `name` is the distance along a load. Its numbers carry whatever units they need."""
        names, hidden, values = self.names, self.quantities.get(name), self._values
        self.names, self._values = names | {name}, {}
        self.quantities[name] = Quantity(DISTANCE, is_open=True)
        self.sketch[DISTANCE] = 0.382 * self.number(span)
        self.written.setdefault(name, LENGTH)
        try:
            yield
        finally:
            self.names, self._values = names, values
            del self.quantities[name], self.sketch[DISTANCE]
            if hidden is not None:
                self.quantities[name] = hidden

    def positive(self, node: Node, wanted: Powers, what: str, *, or_zero: bool = False) -> Expr:
        value = self.value(node, wanted)
        number = self.number(value)
        if number < 0 or (number == 0 and not or_zero):
            raise refuse(f"{what} must {'not be negative' if or_zero else 'be above zero'}", node.where)
        return value

    def written_powers(self, node: Node) -> Powers:
        """The dimension that a value's units and names show; `NUMBER` where they leave it open."""
        text = text_of(node, "a value")
        try:
            quantity = self._quantity(self._tree(text), text, True)
        except ProblemError as error:
            raise located(error, node.where) from None
        return NUMBER if quantity.is_open else quantity.powers

    def number(self, value: Expr) -> float:
        return approximate(value, self.sketch)

    def is_negative(self, size: Expr) -> bool:
        """Whether the size of a load is known to be below zero at the sketch."""
        return not size.has(*(unknown.symbol for unknown in self.unknowns.values())) and self.number(size) < 0

    def weight(self, node: Node, *, per_length: bool = False) -> tuple[Expr, Mass]:
        """The weight of a mass, and the mass."""
        amount = self.value(node, MASS_PER_LENGTH if per_length else MASS, is_load=True)
        if self.is_negative(amount):
            raise refuse("a mass must not be negative", node.where)
        self.calculator.units_met.append(BARE_MASS)
        g = self.quantities.get("g")
        gravity = g.value if g and g.powers == ACCELERATION else self.system.standard_gravity
        unit = self.system.mass + (f"/{self.system.length or 'm'}" if per_length else "")
        to_force = self.system.size(Powers(mass=1, acceleration=1, force=-1))
        return amount * gravity * to_force, Mass(amount, unit, gravity, self.system.gravity_unit)

    def _tree(self, text: str) -> Tree:
        return _parse(text, self.names)

    def _quantity(self, tree: Tree, text: str, is_load: bool = False) -> Quantity:
        for name in names_in(tree):
            if name not in self.quantities:
                raise already_reported()
            if name in self.unknowns and not is_load:
                fix = f"for a dimension or an angle, give its range: '{self._with_a_range(name)}'"
                raise refuse(f"the unknown '{name}' can only be in the size of a load", fix=fix)
        return self.calculator.quantity(tree, text)

    def _with_a_range(self, name: str) -> str:
        is_angle = self.guesses.powers.get(name) == ANGLE
        ranges = {
            other: f"[{', '.join(end.text for end in each.values)}]" if each.values else ""
            for other, each in self.declared.items()
            if each.kind in (Declared.UNKNOWN, Declared.BOUNDED)
        } | {name: "[0, 90]" if is_angle else "[0, 6]"}
        return "unknowns: {" + ", ".join(f"{other}: {ends}" for other, ends in ranges.items()) + "}"

    def _define(self, name: str) -> None:
        if name in self._tried:
            return
        self._tried.add(name)
        self._open.append(name)
        declaration = self.declared[name]
        with self.report:
            if declaration.kind == Declared.GIVEN or declaration.replacements:
                self._define_given(name, declaration)
            elif declaration.kind == Declared.LETTER:
                self._define_letter(name, declaration)
            elif declaration.kind == Declared.BOUNDED:
                self._define_bounded(name, declaration)
            elif declaration.kind == Declared.UNKNOWN:
                powers = self.guesses.powers.get(name, NUMBER)
                self.unknowns[name] = UnknownLoad(Symbol(name, real=True), "number")
                self.quantities[name] = Quantity(self.unknowns[name].symbol, powers, powers == NUMBER)
                self.sketch[self.unknowns[name].symbol] = 1 + len(self.unknowns) ** 0.5 / 7
        self._open.pop()

    def _parsed(self, written: Text) -> Tree:
        """The tree of a declared value, once the names in it have theirs."""
        try:
            tree = self._tree(written.text)
        except ProblemError as error:
            raise located(error, written.where) from None
        for other in names_in(tree):
            if other in self._open:
                circle = " -> ".join([*self._open[self._open.index(other) :], other])
                raise refuse(f"'{other}' is defined by itself: {circle}", written.where)
            if len(self._open) > limits.NESTING and other not in self._tried:
                message = f"given values wait on later ones deeper than the limit of {limits.NESTING}"
                raise refuse(message, written.where, "define each before it is used")
            self._define(other)
        return tree

    def _declared_value(self, name: str, tree: Tree, written: Text) -> Quantity:
        """A declared value, as an angle, a mass or an acceleration if it is bare and used as one."""
        guess = self.guesses.powers.get(name)
        self.definitions.append((name, tree))
        try:
            quantity = self._quantity(tree, written.text)
            if quantity.powers != NUMBER and not quantity.is_open:
                self.written.setdefault(name, quantity.powers)
                return quantity
            if guess is None:
                return replace(quantity, is_open=True)
            value = self.calculator.as_a(quantity, guess, written.text)
        except ProblemError as error:
            raise located(error, written.where) from None
        if guess == ACCELERATION and is_plain_number(tree):
            if name == "g" and self.system.mass == "slug" and 30 < self.number(value) < 35:
                self.report.warn("a bare 'g' is in m/s^2", written.where, f"write '{written.text} ft/s^2'")
            value /= self.system.size(ACCELERATION)
        return Quantity(value, guess, size=quantity.size)

    def _define_given(self, name: str, declaration: Declaration) -> None:
        chain = [*declaration.values[:1], *declaration.replacements]
        if declaration.kind == Declared.BOUNDED:
            chain[0] = declaration.values[1]
        written, tree = chain[0], self._parsed(chain[0])
        shown = written.text
        quantity = self._declared_value(name, tree, written)
        for written in chain[1:]:
            tree, shown = _keeping_unit(self._parsed(written), written.text, tree)
            before, quantity = quantity, self._declared_value(name, tree, written)
            if not before.is_open:
                try:
                    value = self.calculator.as_a(quantity, before.powers, written.text)
                except ProblemError as error:
                    raise located(error, written.where) from None
                quantity = replace(quantity, value=value, powers=before.powers, is_open=False)
        self.given[name] = Given(quantity.value, "number", shown)
        kept = not names_in(tree) if self.symbolic is True else bool(self.symbolic and name in self.symbolic)
        if kept and not quantity.value.free_symbols:
            self._add_letter(name, quantity, is_given=True)
        else:
            self.quantities[name] = quantity

    def _define_letter(self, name: str, declaration: Declaration) -> None:
        if declaration.values:
            written = declaration.values[0]
            sketch = self._declared_value(name, self._parsed(written), written)
            if sketch.powers != ANGLE and self.number(sketch.value) <= 0:
                fix = "give it a value above zero, and put the minus sign where it is used"
                raise refuse(f"the letter '{name}' stands for a positive value", written.where, fix)
        else:
            powers = self.guesses.powers.get(name, NUMBER)
            unsketched = [n for n, d in self.declared.items() if d.kind == Declared.LETTER and not d.values]
            kind = LENGTH if name in self.guesses.lengths else powers
            value = self.guesses.sketcher.letter(name, unsketched.index(name), len(unsketched), kind)
            value = self.system.standard_gravity if powers == ACCELERATION else value
            sketch = Quantity(value, powers, powers == NUMBER)
        self._add_letter(name, sketch)

    def _define_bounded(self, name: str, declaration: Declaration) -> None:
        ends = [self._declared_value(name, self._parsed(end), end) for end in declaration.values]
        measured = next((end for end in ends if not end.is_open), ends[0])
        try:
            low, high = (
                self.calculator.as_a(end, measured.powers, written.text)
                for end, written in zip(ends, declaration.values, strict=True)
            )
        except ProblemError as error:
            raise located(error, declaration.where) from None
        if self.number(high - low) <= 0:
            raise refuse(f"the range of '{name}' is empty", declaration.where, "put the lower end first")
        index = sum(letter.bounds is not None for letter in self.letters.values())
        # A figure that is labelled with the letter must show which way it is positive.
        spans_zero = self.number(low) < 0 < self.number(high)
        top = pi / 2 if (low, high) == (0, 2 * pi) else high  # a book draws an unknown direction acute
        inside = self.guesses.sketcher.between(0 * low if spans_zero else low, top, index)
        self._add_letter(name, replace(measured, value=inside), bounds=(low, high))

    def _add_letter(
        self, name: str, sketch: Quantity, *, is_given: bool = False, bounds: tuple[Expr, Expr] | None = None
    ) -> None:
        value = sketch.value.xreplace({letter.symbol: letter.sketch for letter in self.letters.values()})
        # A positive symbol would let sympy simplify a value that is negative to a wrong one.
        positive = self.number(bounds[0]) >= 0 if bounds else self.number(value) > 0
        symbol = Symbol(name, positive=True) if positive else Symbol(name, real=True)
        self.letters[name] = Letter(symbol, value, "number", is_given, bounds)
        self.sketch[symbol] = self.number(value)
        self.quantities[name] = Quantity(symbol, sketch.powers, sketch.is_open)


def _keeping_unit(new: Tree, new_text: str, old: Tree) -> tuple[Tree, str]:
    """A bare number that replaces a value keeps that value's unit, except for radians written with pi."""
    if not (is_plain_number(new) and isinstance(old, Measure)):
        return new, new_text
    if old.unit.powers == ANGLE and any(isinstance(branch, Pi) for branch in branches(new)):
        return Measure(new, UNITS["rad"], "rad"), f"{new_text} rad"
    return replace(old, amount=new), f"{new_text} {old.spelled}"
