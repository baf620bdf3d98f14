"""A value as a problem file writes it: exact, and refused wherever it could be read in two ways.

A word that is both a declared name and a unit is the unit only after a number and a space: `2 m`, but `2*m`.
"""

from __future__ import annotations

import re
from collections.abc import Container, Iterable
from dataclasses import replace
from fractions import Fraction

from tutor.base import limits
from tutor.base.errors import ProblemError, nearest, quoted, refuse
from tutor.base.parsing.syntax import (
    FUNCTIONS,
    TRIGONOMETRIC,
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
    names_in,
    out_of_range,
    product_of,
)
from tutor.base.parsing.tokens import Token, TokenKind, tokenize
from tutor.base.units import ANGLE, ONE, SECOND_SQUARED, UNITS, Unit, unit_named


def parse(text: str, names: Container[str] = ()) -> Tree:
    """The tree of a value in which `names` are declared. They are spelled as `letter_name` gives them."""
    dialect = _FileDialect(text, names)
    return Parser(
        [part for token in tokenize(text, names) for part in dialect.parted(token)], dialect
    ).whole()


class _FileDialect:
    sign_is_of_factor = False

    def __init__(self, text: str, names: Container[str]) -> None:
        self.text, self.names = text, names

    def parted(self, token: Token) -> list[Token]:
        """A word such as `wL` or `cos30` as the words that were run together."""
        word = token.text
        if token.kind != TokenKind.WORD or word in self.names or unit_named(word):
            return [token]
        parts = self._run_together(word) or [word]
        return [
            Token(TokenKind.NUMBER if part[0].isdigit() else TokenKind.WORD, part, token.spaced and not index)
            for index, part in enumerate(parts)
        ]

    def _run_together(self, word: str) -> list[str]:
        parts: list[str] = []
        while word and len(word) <= limits.NAME_LENGTH:
            if parts and parts[-1] in FUNCTIONS and re.fullmatch("[0-9]+", word):
                return [*parts, word]
            starts = (word[:end] for end in range(len(word), 0, -1))
            part = next((s for s in starts if s in self.names or s in FUNCTIONS or s == "pi"), "")
            if not part or part in parts or part[0].isdigit():
                return []
            parts.append(part)
            word = word[len(part) :]
        return parts

    def refusal(self, parser: Parser, trouble: Trouble) -> ProblemError:
        if trouble is Trouble.TOO_DEEP:
            return refuse(f"this value is nested deeper than the limit of {limits.NESTING}")
        if parser.next.kind != TokenKind.END:
            return refuse(f"{quoted(parser.next.text)} is out of place in {quoted(self.text)}")
        if trouble is Trouble.UNCLOSED:
            return refuse(f"a bracket is not closed in {quoted(self.text)}", fix="add the ')'")
        if parser.place == 0:
            return refuse("a value is needed here")
        return refuse(f"the value {quoted(self.text)} ends too soon", fix="complete it")

    def number(self, text: str) -> Fraction:
        digits, _, exponent = text.lower().partition("e")
        if len(digits.replace(".", "")) > limits.DIGITS:
            raise refuse(f"{quoted(text)} has more digits than the limit of {limits.DIGITS}")
        if exponent and abs(int(exponent)) > limits.MAGNITUDE + limits.DIGITS:
            raise out_of_range(text)
        return Fraction(text)

    def word(self, parser: Parser) -> Tree:
        word = parser.advance()
        if word in self.names:
            return Identifier(word)
        if word.lower() == "pi":
            return Pi()
        if word.lower() in FUNCTIONS:
            return parser.call(FUNCTIONS[word.lower()])
        parts = self._run_together(word)  # `Pa` as P times a
        if parts and all(part in self.names for part in parts):
            return product_of([(1, Identifier(part)) for part in parts])
        raise self._undeclared(parser, word)

    def _undeclared(self, parser: Parser, word: str) -> ProblemError:
        if parser.next.text == "(" and len(word) > 2:
            return refuse(f"unknown function {quoted(word)}", fix=nearest(word, FUNCTIONS))
        declared = list(self.names) if isinstance(self.names, Iterable) else []
        after_number = parser.place > 1 and parser.ahead(-2).kind == TokenKind.NUMBER
        fix = nearest(word, [*(UNITS if after_number else ()), *sorted(declared)])
        if not fix.startswith("did you") or (len(word) == 1 and f"'{word.lower()}'" not in fix.lower()):
            fix = "declare it under 'given' or 'symbols'" + (", or check the unit" if after_number else "")
        if word == "to":
            fix = "for a load that varies, list both ends, as [0, 6]; for a direction, write A->B"
            return refuse(f"'to' is out of place in {quoted(self.text)}", fix=fix)
        kind = "is neither a unit nor a declared name" if after_number else "is not a declared name"
        return refuse(f"{quoted(word)} {kind}", fix=fix)

    def implied_way(self, parser: Parser, factors: Parts) -> int:
        (way, last), token, before = factors[-1], parser.next, parser.ahead(-1)
        if token.kind == TokenKind.NUMBER and (before.kind == TokenKind.NUMBER or isinstance(last, Measure)):
            fix = "put +, * or / between them, or close up the digits of one number"
            raise refuse(f"{quoted(self.text)} has two numbers side by side", fix=fix)
        is_run_on = way == -1 and token.kind == TokenKind.WORD and not token.spaced and before.text != ")"
        if is_run_on and token.text not in FUNCTIONS and names_in(product_of(factors[:-1])):
            message = f"{quoted(self.text)} is ambiguous: '{token.text}' may multiply or divide"
            raise refuse(message, fix="use brackets, as in P/(2*a)")
        return 1

    def added(self, terms: Parts) -> Tree:
        """A unit at the end covers `1 + sqrt(3) ft` whole, but only the last term of `a + 300 mm`."""
        *others, (last_sign, last) = terms
        if isinstance(last, Measure) and not (others and last.unit.parts == ("deg",)):
            kinds = {type(branch) for _, term in others for branch in branches(term)}
            if Measure not in kinds and (Identifier not in kinds or names_in(last)):
                return replace(last, amount=Addition((*others, (last_sign, last.amount))))
        return Addition(tuple(terms))

    def power_of_function(self, parser: Parser, function: str) -> Tree | None:
        is_inverse = parser.take("-")
        if parser.next.kind != TokenKind.NUMBER or (
            is_inverse and (parser.next.text != "1" or function not in TRIGONOMETRIC)
        ):
            raise self.refusal(parser, Trouble.MISSING)
        power = parser.primary()
        return None if is_inverse else power

    def angle(self, parser: Parser, function: str, argument: Tree, first: Token) -> Tree:
        if first.text == "(":
            return argument
        if isinstance(argument, Numeral) and not parser.next.spaced and parser.next.text in self.names:
            argument = Product(((1, argument), (1, parser.primary())))
        unit = unit_named(parser.next.text)
        if unit and unit.powers == ANGLE and parser.next.text not in self.names:
            return Measure(argument, unit, parser.advance())
        if parser.next.text == "/" and any(isinstance(each, Pi | Identifier) for each in branches(argument)):
            message = f"{quoted(self.text)} is ambiguous: the division may be inside {function} or outside"
            raise refuse(message, fix=f"use brackets, as in {function}(theta/2)")
        return argument

    def with_units(self, parser: Parser, factors: Parts, sign: str) -> Parts:
        while self._unit_follows(parser):
            factors = self._measured(parser, factors)
        return factors

    def _measured(self, parser: Parser, factors: Parts) -> Parts:
        """The unit covers `3/4 m` whole, but only the last number of `10 kN / 2 m`."""
        *others, (way, last) = factors
        start, unit = parser.place, self._unit(parser)
        spelled = parser.text_since(start)
        if not any(isinstance(factor, Measure) for _, factor in others):
            return [(1, Measure(product_of(factors), unit, spelled))]
        if isinstance(last, Measure):
            raise refuse(f"{quoted(self.text)} has one unit after another", fix="keep one")
        return [*others, (way, Measure(last, unit, spelled))]

    def _unit_follows(self, parser: Parser) -> bool:
        word = parser.next
        if word.kind != TokenKind.WORD or not unit_named(word.text):
            return False
        if word.text not in self.names:
            return word.text != "Pa" or not self._run_together(word.text)
        before = parser.ahead(-1)
        if before.kind == TokenKind.NUMBER and not word.spaced:
            both = before.text + word.text
            raise refuse(
                f"{quoted(both)} is ambiguous: '{word.text}' is a unit and also a declared letter",
                fix=f"write '{before.text} {word.text}' for the unit, "
                f"or '{before.text}*{word.text}' for the letter",
            )
        return before.kind == TokenKind.NUMBER

    def _unit(self, parser: Parser) -> Unit:
        """Units joined as in `kN/m`, `kN*m`, `kN m`, `ft-lb`, `lb/in^3` or `m/s^2`."""
        unit, way = ONE, 1
        for _ in range(limits.POWER):
            word = parser.next.text
            parser.place += 1
            if parser.next.text == "." and not parser.next.spaced and not unit_named(parser.ahead(1).text):
                parser.place += 1  # `in.`
            exponent = self._unit_exponent(parser)
            if named := unit_named(word):
                unit = unit.times(named, way * exponent)
            elif abs(exponent) == 2:
                unit = unit.times(SECOND_SQUARED, way * exponent // 2)
            else:
                raise refuse(
                    f"seconds only appear in an acceleration, not in {quoted(self.text)}", fix="m/s^2"
                )
            if not (way := self._unit_joint(parser)):
                return Unit(unit.size, unit.powers.reduced(), unit.parts)
        raise refuse(f"{quoted(self.text)} has too many units")

    def _unit_exponent(self, parser: Parser) -> int:
        if not parser.take("^"):
            return 1
        sign = -1 if parser.take("-") else 1
        if not re.fullmatch("[1-4]", parser.next.text):
            raise refuse(f"a unit's power is from 1 to 4, unlike that in {quoted(self.text)}")
        parser.place += 1
        return sign * int(parser.ahead(-1).text)

    def _unit_joint(self, parser: Parser) -> int:
        """Takes the sign before a further unit: 1 to multiply by it, -1 to divide, 0 where none follows."""
        sign = parser.next
        if sign.kind == TokenKind.WORD:
            return 1 if unit_named(sign.text) and (sign.text == "m" or sign.text not in self.names) else 0
        word = parser.ahead(1)
        if sign.text not in ("*", "/", "-", ".") or word.kind != TokenKind.WORD:
            return 0
        tight = not (sign.spaced or word.spaced)
        seconds = word.text in ("s", "sec") and (word.text not in self.names or parser.ahead(2).text == "^")
        if not (seconds or unit_named(word.text)) or (sign.text == "-" and not tight):
            return 0
        if word.text in self.names and (word.text == "g" or not tight):
            return 0
        parser.place += 1
        return -1 if sign.text == "/" else 1
