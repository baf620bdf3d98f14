"""The tree of a side multiplied out into its terms, in the problem's own units."""

from __future__ import annotations

import math
from functools import cached_property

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
    branches,
    names_in,
)
from tutor.base.units import MASS, UNITS, Unit
from tutor.practice.judge.reading.addends import (
    FUNCTIONS,
    Addend,
    Terms,
    checked,
    multiplied,
    number_term,
    raised,
    scaled,
    total_of,
)
from tutor.practice.judge.reading.vocabulary import Vocabulary


class Expansion:
    """Angles are in degrees, and so `pi` in an angle is 180, unless the side says that it is `in_radians`."""

    def __init__(self, tree: Tree, vocabulary: Vocabulary, in_radians: bool = False) -> None:
        self.tree, self.vocabulary, self.subject = tree, vocabulary, vocabulary.subject
        self._half_turn = math.pi if in_radians else 180.0
        self._worths: dict[Unit, float] = {}

    def terms(self, sample: int) -> Terms:
        return self._terms(self.tree, sample, math.pi)

    def _terms(self, tree: Tree, sample: int, pi: float) -> Terms:
        match tree:
            case Numeral(value):
                return number_term(float(value))
            case Identifier(word):
                return self._named(word, sample)
            case Pi():
                return number_term(pi)
            case Addition(parts):
                return [term for sign, part in parts for term in scaled(self._terms(part, sample, pi), sign)]
            case Product(factors):
                return multiplied([(self._terms(factor, sample, pi), way) for way, factor in factors])
            case Exponentiation(base, exponent):
                numbers = (total_of(self._terms(each, sample, pi)) for each in (base, exponent))
                return number_term(checked(raised(*numbers)))
            case Call(function, argument):
                terms = self._terms(argument, sample, self._half_turn if function in TRIGONOMETRIC else pi)
                return [self._called(function, total_of(terms))]
            case Measure(amount, unit):
                return scaled(self._terms(amount, sample, pi), self._worth(unit))

    def _called(self, function: str, argument: float) -> Addend:
        is_of_angle = function in TRIGONOMETRIC
        keyed = math.degrees(argument) if is_of_angle and self.vocabulary.keys_in_radians else argument
        value = checked(FUNCTIONS[function](keyed))
        return Addend(None, value, (value,), angles=(argument,) if is_of_angle else ())

    def _named(self, word: str, sample: int) -> Terms:
        vocabulary, subject = self.vocabulary, self.subject
        if word in vocabulary.own:
            return number_term(vocabulary.own[word][sample])
        if (datum := vocabulary.datum(word)) is not None:
            number = subject.samples[sample].number(datum)
            scale = self._per_kilogram * float(UNITS[subject.system.mass].size) if self._weighs(word) else 1
            return scaled(number_term(number), scale)
        name = vocabulary.force(word)
        assert name is not None
        return [
            Addend(name, 1.0) if vocabulary.put_in is None else Addend(None, vocabulary.put_in(name, sample))
        ]

    def _weighs(self, word: str) -> bool:
        """Whether a name brings in the unit of mass. In `50 g`, the 50 is a mass."""
        if word in self.subject.masses and self.vocabulary.converts_masses:
            return True
        return word == "g" and word not in self.subject.letters and not self._has_mass

    @cached_property
    def _has_mass(self) -> bool:
        units = (
            part for each in branches(self.tree) if isinstance(each, Measure) for part in each.unit.parts
        )
        return any(UNITS[part].powers == MASS for part in units) or any(
            map(self.vocabulary.is_mass, names_in(self.tree))
        )

    @cached_property
    def _per_kilogram(self) -> float:
        """So that a mass times g, in its usual unit, is in the problem's unit of force."""
        system = self.subject.system
        return float(UNITS[system.gravity_unit.split("/")[0]].size / UNITS[system.force or "N"].size)

    def _worth(self, unit: Unit) -> float:
        if unit not in self._worths:
            powers = unit.powers
            size = float(unit.size / self.subject.system.size(powers._replace(mass=0)))
            self._worths[unit] = (
                size * self._per_kilogram ** int(powers.mass) * math.degrees(1) ** int(powers.angle)
            )
        return self._worths[unit]
