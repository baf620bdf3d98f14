"""A value's text as a tree. It is parsed here by hand, and never reaches `eval`.

Multiplication may be implied, as in `2a`, `4/5 AD`, `2000(24)`, `wL` and `P cos 30`. A word that is both a
declared name and a unit is the unit only after a number and a space: `2 m`, but `2*m`.
"""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TypeAlias

from tutor.base import limits
from tutor.base.errors import ProblemError, nearest, quoted, refuse
from tutor.base.parsing.tokens import Token, tokenize
from tutor.base.units import ANGLE, ONE, SECOND_SQUARED, UNITS, Unit, unit_named


@dataclass(frozen=True)
class Numeral:
    value: Fraction


@dataclass(frozen=True)
class Identifier:
    name: str


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Addition:
    """Terms, each with its sign, 1 or -1."""

    terms: tuple[tuple[int, Tree], ...]


@dataclass(frozen=True)
class Product:
    """Factors, each with 1 where it multiplies and -1 where it divides."""

    factors: tuple[tuple[int, Tree], ...]


@dataclass(frozen=True)
class Exponentiation:
    base: Tree
    exponent: Tree


@dataclass(frozen=True)
class Call:
    function: str
    argument: Tree


@dataclass(frozen=True)
class Measure:
    """An amount with the unit that follows it."""

    amount: Tree
    unit: Unit
    spelled: str


Tree: TypeAlias = Numeral | Identifier | Pi | Addition | Product | Exponentiation | Call | Measure

TRIGONOMETRIC = ("sin", "cos", "tan")
FUNCTIONS = {name: name for name in ("sqrt", *TRIGONOMETRIC, "asin", "acos", "atan")} | {
    f"arc{name}": f"a{name}" for name in TRIGONOMETRIC
}


def parse(text: str, names: Container[str] = ()) -> Tree:
    """The tree of a value in which `names` are declared. They are spelled as `letter_name` gives them."""
    return _Parser(text, names).whole()


def branches(tree: Tree) -> Iterator[Tree]:
    """The tree and everything in it."""
    yield tree
    match tree:
        case Addition(parts) | Product(parts):
            for _, part in parts:
                yield from branches(part)
        case Exponentiation(base, exponent):
            yield from branches(base)
            yield from branches(exponent)
        case Call(_, inner) | Measure(inner):
            yield from branches(inner)


def names_in(tree: Tree) -> list[str]:
    return [branch.name for branch in branches(tree) if isinstance(branch, Identifier)]


def is_plain_number(tree: Tree) -> bool:
    """Whether there is neither a name nor a unit in it."""
    return not any(isinstance(branch, Identifier | Measure) for branch in branches(tree))


def _product(factors: list[tuple[int, Tree]]) -> Tree:
    return factors[0][1] if len(factors) == 1 else Product(tuple(factors))


class _Parser:
    def __init__(self, text: str, names: Container[str]) -> None:
        self.text = text
        self.names = names
        self.tokens: list[Token] = []
        for token in tokenize(text, names):
            self.tokens += self._parted(token)
        self.place = 0
        self.depth = 0

    def whole(self) -> Tree:
        if self._next.kind == "end":
            raise refuse("a value is needed here")
        tree = self._sum()
        if self._next.text:
            raise self._unexpected()
        return tree

    @property
    def _next(self) -> Token:
        return self.tokens[self.place]

    def _ahead(self, steps: int) -> Token:
        return self.tokens[max(0, min(self.place + steps, len(self.tokens) - 1))]

    def _take(self, *signs: str) -> str:
        if self._next.kind == "sign" and self._next.text in signs:
            self.place += 1
            return self._ahead(-1).text
        return ""

    def _unexpected(self) -> ProblemError:
        if self._next.kind == "end":
            return refuse(f"the value {quoted(self.text)} ends too soon", fix="complete it")
        return refuse(f"{quoted(self._next.text)} is out of place in {quoted(self.text)}")

    def _parted(self, token: Token) -> list[Token]:
        """A word such as `wL` or `cos30` as the words that were run together."""
        word = token.text
        if token.kind != "word" or word in self.names or unit_named(word):
            return [token]
        parts = self._run_together(word) or [word]
        return [
            Token("number" if part[0].isdigit() else "word", part, token.spaced and not index)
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

    def _sum(self) -> Tree:
        terms = [(-1 if self._take("+", "-") == "-" else 1, self._term())]
        while sign := self._take("+", "-"):
            terms.append((-1 if sign == "-" else 1, self._term()))
        if len(terms) == 1 and terms[0][0] == 1:
            return terms[0][1]
        *others, (last_sign, last) = terms
        # A unit at the end covers `1 + sqrt(3) ft` whole, but only the last term of `a + 300 mm`.
        if isinstance(last, Measure) and not (others and last.unit.parts == ("deg",)):
            kinds = {type(branch) for _, term in others for branch in branches(term)}
            if Measure not in kinds and (Identifier not in kinds or names_in(last)):
                return replace(last, amount=Addition((*others, (last_sign, last.amount))))
        return Addition(tuple(terms))

    def _term(self) -> Tree:
        factors = [(1, self._signed())]
        while True:
            if self._unit_follows():
                factors = self._measured(factors)
            elif sign := self._take("*", "/"):
                factors.append((1 if sign == "*" else -1, self._signed()))
            elif self._next.kind in ("number", "word") or self._next.text == "(":
                self._check_implied(factors)
                factors.append((1, self._power()))
            else:
                return _product(factors)

    def _measured(self, factors: list[tuple[int, Tree]]) -> list[tuple[int, Tree]]:
        """The unit covers `3/4 m` whole, but only the last number of `10 kN / 2 m`."""
        *others, (way, last) = factors
        start, unit = self.place, self._unit()
        spelled = "".join(
            " " * token.spaced + token.text for token in self.tokens[start : self.place]
        ).strip()
        if not any(isinstance(factor, Measure) for _, factor in others):
            return [(1, Measure(_product(factors), unit, spelled))]
        if isinstance(last, Measure):
            raise refuse(f"{quoted(self.text)} has one unit after another", fix="keep one")
        return [*others, (way, Measure(last, unit, spelled))]

    def _check_implied(self, factors: list[tuple[int, Tree]]) -> None:
        way, last = factors[-1]
        if self._next.kind == "number" and (self._ahead(-1).kind == "number" or isinstance(last, Measure)):
            fix = "put +, * or / between them, or close up the digits of one number"
            raise refuse(f"{quoted(self.text)} has two numbers side by side", fix=fix)
        if way == -1 and self._next.kind == "word" and not self._next.spaced:
            numerator = _product(factors[:-1])
            if names_in(numerator) and self._next.text not in FUNCTIONS and self._ahead(-1).text != ")":
                message = f"{quoted(self.text)} is ambiguous: '{self._next.text}' may multiply or divide"
                raise refuse(message, fix="use brackets, as in P/(2*a)")

    def _signed(self) -> Tree:
        self.depth += 1
        if self.depth > limits.NESTING:
            raise refuse(f"this value is nested deeper than the limit of {limits.NESTING}")
        sign = self._take("+", "-")
        tree = self._signed() if sign else self._power()
        self.depth -= 1
        return Addition(((-1, tree),)) if sign == "-" else tree

    def _power(self) -> Tree:
        base = self._primary()
        return Exponentiation(base, self._signed()) if self._take("^") else base

    def _primary(self) -> Tree:
        token = self._next
        if self._take("("):
            inner = self._sum()
            if self._take(")"):
                return inner
            if self._next.kind == "end":
                raise refuse(f"a bracket is not closed in {quoted(self.text)}", fix="add the ')'")
        if self._next.kind not in ("number", "word"):
            raise self._unexpected()
        self.place += 1
        if token.kind == "number":
            return Numeral(_number(token.text))
        if token.text in self.names:
            return Identifier(token.text)
        if token.text.lower() == "pi":
            return Pi()
        if token.text.lower() in FUNCTIONS:
            return self._call(FUNCTIONS[token.text.lower()])
        parts = self._run_together(token.text)  # `Pa` as P times a
        if parts and all(part in self.names for part in parts):
            return _product([(1, Identifier(part)) for part in parts])
        raise self._undeclared(token.text)

    def _undeclared(self, word: str) -> ProblemError:
        if self._next.text == "(" and len(word) > 2:
            return refuse(f"unknown function {quoted(word)}", fix=nearest(word, FUNCTIONS))
        declared = list(self.names) if isinstance(self.names, Iterable) else []
        after_number = self.place > 1 and self._ahead(-2).kind == "number"
        fix = nearest(word, [*(UNITS if after_number else ()), *sorted(declared)])
        if not fix.startswith("did you") or (len(word) == 1 and f"'{word.lower()}'" not in fix.lower()):
            fix = "declare it under 'given' or 'symbols'" + (", or check the unit" if after_number else "")
        kind = "is neither a unit nor a declared name" if after_number else "is not a declared name"
        return refuse(f"{quoted(word)} {kind}", fix=fix)

    def _call(self, function: str) -> Tree:
        """`sin(x)`, `sin 30°`, `sin 2θ`, `sin^2 θ` or `tan^-1(x)`."""
        exponent: Tree | None = None
        if self._take("^"):
            inverse = self._take("-")
            if self._next.kind != "number" or (
                inverse and (self._next.text != "1" or function not in TRIGONOMETRIC)
            ):
                raise self._unexpected()
            exponent = self._primary()
            if inverse:
                function, exponent = f"a{function}", None
        argument = self._primary() if self._next.text == "(" else self._bare_argument(function)
        return (
            Call(function, argument)
            if exponent is None
            else Exponentiation(Call(function, argument), exponent)
        )

    def _bare_argument(self, function: str) -> Tree:
        argument = self._signed()
        if function not in TRIGONOMETRIC:
            return argument
        if isinstance(argument, Numeral) and not self._next.spaced and self._next.text in self.names:
            argument = Product(((1, argument), (1, self._primary())))
        unit = unit_named(self._next.text)
        if unit and unit.powers == ANGLE and self._next.text not in self.names:
            self.place += 1
            return Measure(argument, unit, self._ahead(-1).text)
        if self._next.text == "/" and any(
            isinstance(branch, Pi | Identifier) for branch in branches(argument)
        ):
            message = f"{quoted(self.text)} is ambiguous: the division may be inside {function} or outside"
            raise refuse(message, fix=f"use brackets, as in {function}(theta/2)")
        return argument

    def _unit_follows(self) -> bool:
        word = self._next
        if word.kind != "word" or not unit_named(word.text):
            return False
        if word.text not in self.names:
            return word.text != "Pa" or not self._run_together(word.text)
        before = self._ahead(-1)
        if before.kind == "number" and not word.spaced:
            both = before.text + word.text
            raise refuse(
                f"{quoted(both)} is ambiguous: '{word.text}' is a unit and also a declared letter",
                fix=f"write '{before.text} {word.text}' for the unit, "
                f"or '{before.text}*{word.text}' for the letter",
            )
        return before.kind == "number"

    def _unit(self) -> Unit:
        """Units joined as in `kN/m`, `kN*m`, `kN m`, `ft-lb`, `lb/in^3` or `m/s^2`."""
        unit, way = ONE, 1
        for _ in range(limits.POWER):
            word = self._next.text
            self.place += 1
            if self._next.text == "." and not self._next.spaced and not unit_named(self._ahead(1).text):
                self.place += 1  # `in.`
            exponent = self._unit_exponent()
            if named := unit_named(word):
                unit = unit.times(named, way * exponent)
            elif abs(exponent) == 2:
                unit = unit.times(SECOND_SQUARED, way * exponent // 2)
            else:
                raise refuse(
                    f"seconds only appear in an acceleration, not in {quoted(self.text)}", fix="m/s^2"
                )
            if not (way := self._unit_joint()):
                return Unit(unit.size, unit.powers.reduced(), unit.parts)
        raise refuse(f"{quoted(self.text)} has too many units")

    def _unit_exponent(self) -> int:
        if not self._take("^"):
            return 1
        sign = -1 if self._take("-") else 1
        if not re.fullmatch("[1-4]", self._next.text):
            raise refuse(f"a unit's power is from 1 to 4, unlike that in {quoted(self.text)}")
        self.place += 1
        return sign * int(self._ahead(-1).text)

    def _unit_joint(self) -> int:
        """Takes the sign before a further unit: 1 to multiply by it, -1 to divide, 0 where none follows."""
        sign = self._next
        if sign.kind == "word":
            return 1 if unit_named(sign.text) and (sign.text == "m" or sign.text not in self.names) else 0
        word = self._ahead(1)
        if sign.text not in ("*", "/", "-", ".") or word.kind != "word":
            return 0
        tight = not (sign.spaced or word.spaced)
        seconds = word.text in ("s", "sec") and (word.text not in self.names or self._ahead(2).text == "^")
        if not (seconds or unit_named(word.text)) or (sign.text == "-" and not tight):
            return 0
        if word.text in self.names and (word.text == "g" or not tight):
            return 0
        self.place += 1
        return -1 if sign.text == "/" else 1


def _number(text: str) -> Fraction:
    digits, _, exponent = text.lower().partition("e")
    if len(digits.replace(".", "")) > limits.DIGITS:
        raise refuse(f"{quoted(text)} has more digits than the limit of {limits.DIGITS}")
    if exponent and abs(int(exponent)) > limits.MAGNITUDE + limits.DIGITS:
        raise out_of_range(text)
    return Fraction(text)


def out_of_range(text: str) -> ProblemError:
    size = limits.MAGNITUDE
    return refuse(f"{quoted(text)} is too large or too small: the limits are 1e-{size} and 1e{size}")
