"""The units that are written in each term of a line, to be held against each other."""

from __future__ import annotations

from collections.abc import Collection
from fractions import Fraction
from typing import NamedTuple

from tutor.base.parsing.syntax import (
    TRIGONOMETRIC,
    Addition,
    Call,
    Identifier,
    Measure,
    Numeral,
    Product,
    Tree,
    is_plain_number,
)
from tutor.base.units import Powers
from tutor.practice.judge.reading.vocabulary import Vocabulary


class TermUnits(NamedTuple):
    """A mass counts as its weight. With `is_open`, a bare number in the term may be of any dimension."""

    force: Fraction | int = 0
    length: Fraction | int = 0
    is_open: bool = False
    has_unit: bool = False

    def times(self, other: TermUnits, way: int = 1) -> TermUnits:
        return TermUnits(
            self.force + way * other.force,
            self.length + way * other.length,
            self.is_open or other.is_open,
            self.has_unit or other.has_unit,
        )

    @property
    def described(self) -> str:
        return Powers(self.length, self.force).described


def units_in(tree: Tree, vocabulary: Vocabulary) -> set[TermUnits]:
    match tree:
        case Addition(parts):
            return {each for _, part in parts for each in units_in(part, vocabulary)}
        case Product(factors):
            found = {TermUnits()}
            for way, factor in factors:
                found = {a.times(b, way) for b in units_in(factor, vocabulary) for a in found}
            return found
        case Measure(amount, unit) if amount != Numeral(Fraction(0)):
            own = TermUnits(unit.powers.force + unit.powers.mass, unit.powers.length, has_unit=True)
            return {own} if is_plain_number(amount) else {own._replace(is_open=True)}
        case Identifier() if names := vocabulary.forces_in(tree):
            return {TermUnits(1, int(names[0].question.dimension == "couple"))}
        case Call(function) if function in TRIGONOMETRIC:
            return {TermUnits()}
    return {TermUnits(is_open=True)}


def clash_among(terms: Collection[TermUnits], is_sum_of_forces: bool) -> str:
    """What is amiss in a line with forces in it; empty if nothing. A bare unknown may have an arm of 1."""
    measured = sorted(term for term in terms if term.has_unit)
    for term in measured:
        if term.force > 1:
            return "One of your terms has a force multiplied by a force."
        if not term.is_open and term.force != 1:
            return f"By its units, one of your terms is {term.described}, with no force in it."
    sure = sorted(term for term in terms if not term.is_open and (term.has_unit or is_sum_of_forces))
    if measured and (other := next((term for term in sure if term[:2] != sure[0][:2]), None)):
        return f"By their units, one of your terms is {sure[0].described} and another is {other.described}."
    if is_sum_of_forces and sure and all(term.has_unit and term.length == 1 for term in sure):
        return "By its units, one of your terms is a couple, in a sum of forces."
    return ""
