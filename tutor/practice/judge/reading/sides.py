"""One side of a student's equation, read as people write it. Nothing in it is ever run."""

from __future__ import annotations

import math
from dataclasses import dataclass

from tutor.base import limits
from tutor.base.errors import ProblemError, refuse, suggestion
from tutor.base.parsing.tokens import Token
from tutor.base.units import ANGLE, MASS, NUMBER, UNITS, Powers, Unit
from tutor.practice.judge.reading.addends import (
    FUNCTIONS,
    Addend,
    Formula,
    Terms,
    applied,
    checked,
    constant,
    multiplied,
    raised,
    too_large,
)
from tutor.practice.judge.reading.vocabulary import GRAVITY_UNITS, Vocabulary, tokens_of, unit_of
from tutor.practice.judge.truth.force_names import ForceName
from tutor.practice.judge.truth.samples import net


@dataclass
class Side:
    """A side that has been read. `unit` is what its last number carries, if it ends so."""

    terms: list[Terms]  # at each sample
    names: list[ForceName]
    unit: Powers | None
    uses_letters: bool
    is_ambiguous: bool  # a word in it could be a unit or a name, or it has such as P/2a

    @property
    def lone_name(self) -> ForceName | None:
        """The force, if the side is that and nothing else."""
        first, *others = self.terms[0]
        return None if others or first.value != 1 or first.typed else first.name

    @property
    def totals(self) -> list[float]:
        return [net([term.value for term in terms]) for terms in self.terms]


def read_side(text: str, vocabulary: Vocabulary) -> Side:
    parser = _Parser(tokens_of(text, vocabulary), vocabulary)
    try:
        formula = parser.whole()
        terms = [formula(sample) for sample in range(len(vocabulary.subject.samples))]
    except ProblemError:
        raise
    except ZeroDivisionError:
        raise refuse("this divides by zero") from None
    except OverflowError:
        raise too_large() from None
    except ValueError:
        raise refuse("a root or an inverse function here has no real value") from None
    return Side(
        terms, list(dict.fromkeys(parser.names)), parser.last_unit, parser.uses_letters, parser.is_ambiguous
    )


class _Parser:
    def __init__(self, tokens: list[Token], vocabulary: Vocabulary) -> None:
        self.vocabulary, self.subject = vocabulary, vocabulary.subject
        self.tokens = tokens
        self.place = self.depth = self.angles = self.units_met = 0
        self.names: list[ForceName] = []
        self.last_unit: Powers | None = None
        self.uses_letters = self.is_ambiguous = self.has_mass = False
        size = UNITS[self.subject.system.gravity_unit.split("/")[0]].size
        self.per_mass = float(size / UNITS[self.subject.system.force or "N"].size)

    @property
    def next(self) -> Token:
        return self.tokens[self.place]

    def _take(self, *signs: str) -> str:
        if self.next.kind != "sign" or self.next.text not in signs:
            return ""
        self.place += 1
        return self.tokens[self.place - 1].text

    def whole(self) -> Formula:
        formula = self._sum()
        if self.next.kind != "end":
            raise refuse(
                "a bracket is closed that was not opened"
                if self.next.text == ")"
                else f"'{self.next.text}' is out of place"
            )
        return formula

    def _sum(self) -> Formula:
        parts = [self._product()]
        while self.next.kind == "sign" and self.next.text in "+-":
            parts.append(self._product())
        return lambda sample: [term for part in parts for term in part(sample)]

    def _product(self) -> Formula:
        """From left to right, so that `4/5 AD` is four fifths of AD."""
        before = self.units_met + len(self.names)
        factors = [(self._signed(), 1)]
        while True:
            sign = self._take("*", "/")
            if self.next.text == "x" and not self.vocabulary.is_name("x") and not sign:
                self.place, sign = self.place + 1, "*"
            if not sign and self.next.kind not in ("word", "number") and self.next.text != "(":
                return lambda sample: multiplied([(each(sample), power) for each, power in factors])
            if not sign and self.next.kind == self.tokens[self.place - 1].kind == "number":
                raise refuse("two numbers stand side by side", fix="put * between them, or close the gap")
            is_fraction = sign == "/" and before == self.units_met + len(self.names)
            is_run_on = not sign and factors[-1][1] < 0 and self.next.kind == "word" and not self.next.spaced
            is_run_on = is_run_on and self.next.text not in self.subject.names.table
            self.is_ambiguous |= is_run_on
            divides = sign == "/" or (is_run_on and self.vocabulary.binds_tightly)
            factors.append((self._signed(with_unit=not is_fraction), -1 if divides else 1))

    def _signed(self, with_unit: bool = True) -> Formula:
        sign = 1
        while taken := self._take("+", "-"):
            sign *= -1 if taken == "-" else 1
        self.depth += 1
        if self.depth > limits.NESTING:
            raise refuse(f"this is nested more deeply than the limit of {limits.NESTING}")
        formula = self._atom()
        if self._take("^"):
            formula = applied(raised, formula, self._signed(with_unit=False))
        self.depth -= 1
        scale = sign * (self._units() if with_unit else 1.0)
        return lambda sample: [term._replace(value=term.value * scale) for term in formula(sample)]

    def _atom(self) -> Formula:
        token, self.last_unit = self.next, None
        if token.kind == "word" and self.place and self._unit_at(self.place):
            return constant(self._units(), typed=False)
        self.place += token.kind != "end"
        if token.kind == "number":
            return constant(checked(float(token.text)))
        if token.kind == "word":
            return self._word(token.text)
        if token.text != "(":
            raise refuse(
                "something is missing at the end"
                if token.kind == "end"
                else f"something is missing before '{token.text}'"
            )
        inside = self._sum()
        if not self._take(")"):
            raise refuse("a bracket is not closed")
        return inside

    def _word(self, word: str) -> Formula:
        vocabulary, subject = self.vocabulary, self.subject
        if word in vocabulary.own:
            values = vocabulary.own[word]
            return lambda sample: [Addend(None, values[sample], (values[sample],))]
        if word in subject.data or (word in subject.spare_data and word not in subject.names.table):
            return self._datum(word)
        if word.lower() in FUNCTIONS and word not in subject.names.table:
            return self._function(word.lower())
        if word == "pi":
            return constant(
                180.0 if self.angles and not any(t.text == "rad" for t in self.tokens) else math.pi
            )
        if word in subject.names.crowded and word not in subject.names.table:
            choices = ", ".join(subject.names.crowded[word])
            raise refuse(
                f"several members meet there, so '{word}' could be any of their forces",
                fix=f"write one of {choices}",
            )
        name, put_in = subject.names.find(word), vocabulary.put_in
        if name is None:
            raise refuse(
                f"no force or value is named '{word[:40]}'",
                fix=f"to name a value of your own, write 'let {word[:40]} = ...'"
                if word.islower() and self.place == 1 and self.next.kind == "end"
                else suggestion(word[:40], [*subject.offered, *subject.data]),
            )
        if put_in is not None:
            return lambda sample: [Addend(None, put_in(name, sample))]
        self.names.append(name)
        return lambda _: [Addend(name, 1.0)]

    def _datum(self, word: str) -> Formula:
        subject = self.subject
        value = subject.data[word] if word in subject.data else subject.spare_data[word]
        self.uses_letters |= bool(value.free_symbols)
        self.has_mass |= word in subject.masses
        self.is_ambiguous |= word in subject.masses
        per_mass = self.per_mass * float(UNITS[subject.system.mass].size)

        def terms(sample: int) -> Terms:
            number = subject.samples[sample].number(value)
            # In 50 g, the 50 is a mass.
            weighs = (word in subject.masses and self.vocabulary.converts_masses) or (
                word == "g" and word not in subject.letters and not self.has_mass
            )
            return [Addend(None, number * (per_mass if weighs else 1), (number,))]

        return terms

    def _function(self, name: str) -> Formula:
        power = 1.0
        if self._take("^"):
            power = sum(term.value for term in self._signed(with_unit=False)(0))
            if power == -1 and f"a{name}" in FUNCTIONS:
                name, power = f"a{name}", 1.0
        takes_angle = name in ("sin", "cos", "tan")
        self.angles += takes_angle
        self.depth += 1
        if self.depth > limits.NESTING:
            raise refuse(f"this is nested more deeply than the limit of {limits.NESTING}")
        is_number = self.next.kind == "number"
        parts = [self._atom() if self.next.text == "(" else self._signed(with_unit=False)]
        if takes_angle and (unit := self._unit_at(self.place)) and unit.powers == ANGLE:
            self.place += 1
            parts.append(constant(math.degrees(unit.size)))
        elif takes_angle and is_number and not self.next.spaced and self._is_angle(self.next.text):
            parts.append(self._atom())
        self.angles -= takes_angle
        self.depth -= 1
        return applied(
            lambda x: raised(FUNCTIONS[name](x), power),
            lambda sample: multiplied([(part(sample), 1) for part in parts]),
        )

    def _is_angle(self, word: str) -> bool:
        problem = self.subject.problem
        angles = [name for name, given in problem.given.items() if given.dimension == "angle"]
        return word in (*angles, *(each.symbol.name for each in problem.letters if each.dimension == "angle"))

    def _unit_at(self, place: int) -> Unit | None:
        token = self.tokens[min(place, len(self.tokens) - 1)]
        if token.kind != "word":
            return None
        if token.text in GRAVITY_UNITS:
            return Unit(UNITS[GRAVITY_UNITS[token.text]].size, Powers(acceleration=1), ())
        unit = unit_of(token.text)
        own_units = self.subject.problem.units.force, self.subject.problem.units.length
        if token.text.isupper() and token.text in self.subject.names.table and token.text not in own_units:
            return None  # CM and MN are members, where there are such
        is_member = token.text not in own_units and token.text.upper() in self.subject.structure.two_force
        if unit is not None and (is_member or self.vocabulary.is_name(token.text)):
            self.is_ambiguous = True
            is_after_number = self.tokens[place - 1].kind == "number" and token.spaced
            is_after_unit = place > 1 and any(unit_of(each.text) for each in self.tokens[place - 2 : place])
            return unit if self.vocabulary.units_first and (is_after_number or is_after_unit) else None
        return unit

    def _units(self) -> float:
        """What a run of units, such as `kN·m` or `lb/ft`, is worth in the problem's own."""
        scale, power, powers = 1.0, 1, NUMBER
        while unit := self._unit_at(self.place):
            self.place, self.units_met = self.place + 1, self.units_met + 1
            self.has_mass |= unit.powers == MASS
            if unit.powers == MASS:
                scale *= (float(unit.size) * self.per_mass) ** power
            elif unit.powers == ANGLE:
                scale *= math.degrees(unit.size) ** power
            else:
                scale *= float(unit.size / self.subject.system.size(unit.powers)) ** power
            self.last_unit = powers = powers.times(unit.powers, power)
            joiner, power = self.next, 1
            joins = joiner.text in ("*", "/", ".") or (joiner.text == "-" and not joiner.spaced)
            if joiner.kind == "sign" and joins and self._unit_at(self.place + 1):
                self.place, power = self.place + 1, -1 if joiner.text == "/" else 1
        return scale
