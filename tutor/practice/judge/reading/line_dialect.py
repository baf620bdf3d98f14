"""A side of an equation as a student writes it: what could be read in two ways is noted, and not refused."""

from __future__ import annotations

import math
from fractions import Fraction

from tutor.base import limits
from tutor.base.errors import ProblemError, refuse, suggestion
from tutor.base.parsing.syntax import (
    Addition,
    Identifier,
    Measure,
    Numeral,
    Parser,
    Parts,
    Pi,
    Product,
    Tree,
    Trouble,
    branches,
)
from tutor.base.parsing.tokens import Token, TokenKind, letter_name
from tutor.base.units import ACCELERATION, ANGLE, ONE, UNITS, Powers, Unit
from tutor.practice.judge.reading.addends import FUNCTIONS, checked
from tutor.practice.judge.reading.expansion import Expansion
from tutor.practice.judge.reading.vocabulary import GRAVITY_UNITS, Vocabulary, unit_of

_NO_AMOUNT = Product(())


class LineDialect:
    """Serves one side. `last_unit` is what the last number carries, if the side ends so."""

    sign_is_of_factor = True

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary, self.subject = vocabulary, vocabulary.subject
        self.last_unit: Powers | None = None
        self.is_ambiguous = False

    def refusal(self, parser: Parser, trouble: Trouble) -> ProblemError:
        token = parser.next
        match trouble:
            case Trouble.TOO_DEEP:
                return refuse(f"this is nested more deeply than the limit of {limits.NESTING}")
            case Trouble.UNCLOSED:
                return refuse("a bracket is not closed")
            case Trouble.LEFT_OVER if token.text == ")":
                return refuse("a bracket is closed that was not opened")
            case Trouble.LEFT_OVER:
                return refuse(f"'{token.text}' is out of place")
        place = "at the end" if token.kind == TokenKind.END else f"before '{token.text}'"
        return refuse(f"something is missing {place}")

    def number(self, text: str) -> Fraction:
        self.last_unit = None
        return Fraction(checked(float(text)))

    def word(self, parser: Parser) -> Tree:
        self.last_unit = None
        if parser.place and self._unit_at(parser):
            return self._measured(parser, _NO_AMOUNT)
        word, names = parser.advance(), self.subject.names
        if word in self.vocabulary.own or self.vocabulary.datum(word) is not None:
            self.is_ambiguous |= self.vocabulary.is_mass(word)
            return Identifier(word)
        if word.lower() in FUNCTIONS and word not in names.table:
            return parser.call(word.lower())
        if word == "pi":
            return Pi()
        if word in names.crowded and not self.vocabulary.is_name(word):
            message = f"several members meet there, so '{word}' could be any of their forces"
            raise refuse(message, fix=f"write one of {', '.join(names.crowded[word])}")
        if self.vocabulary.force(word) is None:
            raise self._unknown(
                word[:40], may_be_own=len(parser.tokens) == 2 and (word.islower() or word[0] == "W")
            )
        return Identifier(word)

    def _unknown(self, word: str, may_be_own: bool) -> ProblemError:
        if forces := self.vocabulary.guess(word):
            listed = " or ".join(force.shown for force in forces[:6])
            return refuse(
                f"'{word}' could be {listed}", fix=f"say which, as in 'let {word} = {forces[0].shown}'"
            )
        if may_be_own:
            fix = f"to name a value of your own, write 'let {word} = ...'"
        else:
            fix = suggestion(word, [*self.subject.offered, *self.subject.data])
            fix += f"; to name one yourself, write 'let {word} = ...'" if word[-1].isdigit() else ""
        return refuse(f"no force or value is named '{word}'", fix=fix)

    def implied_way(self, parser: Parser, factors: Parts) -> int:
        """From left to right, so that `4/5 AD` is four fifths of AD. `P/2a` has two readings."""
        token = parser.next
        if token.text == "x" and not self.vocabulary.is_name("x"):
            parser.advance()
            return 1
        if token.kind == parser.ahead(-1).kind == TokenKind.NUMBER:
            raise refuse("two numbers stand side by side", fix="put * between them, or close the gap")
        is_run_on = factors[-1][0] < 0 and token.kind == TokenKind.WORD and not token.spaced
        if not is_run_on or token.text in self.subject.names.table:
            return 1
        self.is_ambiguous = True
        return -1 if self.vocabulary.binds_tightly else 1

    def added(self, terms: Parts) -> Tree:
        return Addition(tuple(terms))

    def power_of_function(self, parser: Parser, function: str) -> Tree | None:
        power = parser.signed()
        value = sum(term.value for term in Expansion(power, self.vocabulary).terms(0))
        return None if value == -1 and f"a{function}" in FUNCTIONS else power

    def angle(self, parser: Parser, function: str, argument: Tree, first: Token) -> Tree:
        if (unit := self._unit_at(parser)) and unit.powers == ANGLE:
            parser.advance()
            return Product(((1, argument), (1, Numeral(Fraction(math.degrees(unit.size))))))
        if (
            first.kind == TokenKind.NUMBER
            and not parser.next.spaced
            and self.vocabulary.is_angle(parser.next.text)
        ):
            return Product(((1, argument), (1, parser.primary())))
        return argument

    def with_units(self, parser: Parser, factors: Parts, sign: str) -> Parts:
        """A unit goes with the factor before it; but that of `3/4 m` stands as a factor of its own."""
        *others, (way, last) = factors
        if not self._unit_at(parser) or (sign == "/" and all(self._is_bare(each) for _, each in others)):
            return factors
        return [*others, (way, self._measured(parser, last))]

    def _is_bare(self, tree: Tree) -> bool:
        """Whether it has neither a unit nor an unknown force."""
        has_unit = any(isinstance(branch, Measure) for branch in branches(tree))
        return not has_unit and not self.vocabulary.forces_in(tree)

    def _unit_at(self, parser: Parser, steps: int = 0) -> Unit | None:
        token, subject = parser.ahead(steps), self.subject
        if token.kind != TokenKind.WORD:
            return None
        if token.text in GRAVITY_UNITS:
            return Unit(UNITS[GRAVITY_UNITS[token.text]].size, ACCELERATION, ())
        unit = unit_of(token.text)
        is_own_unit = token.text in (subject.problem.units.force, subject.problem.units.length)
        if unit is None or (token.text.isupper() and token.text in subject.names.table and not is_own_unit):
            return None  # CM and MN are members, where there are such
        if self.vocabulary.guessed(token.text):  # N, for the force of the one roller
            return self._unit_or_guess(unit, parser.ahead(steps - 1), token)
        is_member = not is_own_unit and token.text.upper() in subject.structure.two_force
        if not (is_member or self.vocabulary.is_name(token.text)):
            return unit
        self.is_ambiguous = True
        return (
            unit if self.vocabulary.units_first and self._suits_a_unit(parser, steps, is_own_unit) else None
        )

    def _suits_a_unit(self, parser: Parser, steps: int, is_own_unit: bool) -> bool:
        """Whether a word that is also a name stands where a unit would."""
        token, subject, place = parser.ahead(steps), self.subject, parser.place + steps
        is_after_number = parser.ahead(steps - 1).kind == TokenKind.NUMBER and token.spaced
        is_after_unit = place > 1 and any(unit_of(each.text) for each in parser.tokens[place - 2 : place])
        before = parser.ahead(steps - 1)
        ends_a_formula = token.spaced and (before.text == ")" or letter_name(before.text) in subject.letters)
        return is_after_number or is_after_unit or (is_own_unit and ends_a_formula)

    def _unit_or_guess(self, unit: Unit, before: Token, token: Token) -> Unit | None:
        if before.text in ("+", "(") or (before.text == "-" and (token.spaced or not self.last_unit)):
            return None
        self.is_ambiguous = True
        return unit if self.vocabulary.units_first else None

    def _measured(self, parser: Parser, amount: Tree) -> Measure:
        """With the run of units that comes next, such as `kN·m` or `lb/ft`."""
        start, whole, power = parser.place, ONE, 1
        while unit := self._unit_at(parser):
            parser.advance()
            whole = whole.times(unit, power)
            joiner, power = parser.next, 1
            joins = joiner.text in ("*", "/", ".") or (joiner.text == "-" and not joiner.spaced)
            if joins and self._unit_at(parser, 1):
                power = -1 if parser.advance() == "/" else 1
        self.last_unit = whole.powers
        return Measure(amount, whole, parser.text_since(start))
