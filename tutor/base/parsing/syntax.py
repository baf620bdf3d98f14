"""The one grammar of a value in a problem file and of a side of a student's equation. Nothing reaches `eval`.

    sum     = term { ("+" | "-") term }
    term    = signed [units] { ["*" | "/"] signed [units] }
    signed  = { "+" | "-" } primary ["^" signed]
    primary = number | word | function ["^" power] argument | "(" sum ")"

So multiplication may be implied, as in `2a`, `4/5 AD`, `2000(24)` and `P cos 30`. A `Dialect` says what
the words mean, and settles what the grammar leaves open.
"""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto
from fractions import Fraction
from typing import Protocol, TypeAlias

from tutor.base import limits
from tutor.base.errors import ProblemError, quoted, refuse
from tutor.base.frozen import frozen
from tutor.base.parsing.tokens import Token, TokenKind
from tutor.base.units import Unit


@frozen
class Numeral:
    value: Fraction


@frozen
class Identifier:
    name: str


@frozen
class Pi:
    pass


@frozen
class Addition:
    """Terms, each with its sign, 1 or -1."""

    terms: tuple[tuple[int, Tree], ...]


@frozen
class Product:
    """Factors, each with 1 where it multiplies and -1 where it divides."""

    factors: tuple[tuple[int, Tree], ...]


@frozen
class Exponentiation:
    base: Tree
    exponent: Tree


@frozen
class Call:
    function: str
    argument: Tree


@frozen
class Measure:
    """An amount with the unit that follows it."""

    amount: Tree
    unit: Unit
    spelled: str


Tree: TypeAlias = Numeral | Identifier | Pi | Addition | Product | Exponentiation | Call | Measure
Parts: TypeAlias = list[tuple[int, Tree]]
"""The terms of a sum or the factors of a product, so far."""

TRIGONOMETRIC = ("sin", "cos", "tan")
FUNCTIONS = {name: name for name in ("sqrt", *TRIGONOMETRIC, "asin", "acos", "atan")} | {
    f"arc{name}": f"a{name}" for name in TRIGONOMETRIC
}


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


def out_of_range(text: str) -> ProblemError:
    size = limits.MAGNITUDE
    return refuse(f"{quoted(text)} is too large or too small: the limits are 1e-{size} and 1e{size}")


def product_of(factors: Parts) -> Tree:
    return factors[0][1] if len(factors) == 1 else Product(tuple(factors))


class Trouble(Enum):
    """Why tokens are not a value. The parser's `next` is the token at which that shows."""

    MISSING = auto()
    LEFT_OVER = auto()
    UNCLOSED = auto()
    TOO_DEEP = auto()


class Dialect(Protocol):
    """What differs between a file and a student's line. A method that has the parser may take tokens."""

    sign_is_of_factor: bool
    """Whether `-2*3` is (-2)(3), and not -(2*3)."""

    def number(self, text: str) -> Fraction: ...

    def word(self, parser: Parser) -> Tree:
        """What the next word stands for. For a function, that is `parser.call`."""

    def implied_way(self, parser: Parser, factors: Parts) -> int:
        """Of a factor with no sign before it: 1 if it multiplies, -1 if it divides."""

    def with_units(self, parser: Parser, factors: Parts, sign: str) -> Parts:
        """The factors, with any units that come next. `sign` stood before the last of them."""

    def added(self, terms: Parts) -> Tree: ...

    def power_of_function(self, parser: Parser, function: str) -> Tree | None:
        """What follows the ^ of `sin^2`; None where it means the inverse function."""

    def angle(self, parser: Parser, function: str, argument: Tree, first: Token) -> Tree:
        """The argument of sin, cos or tan, which began with `first`, and what follows as part of it."""

    def refusal(self, parser: Parser, trouble: Trouble) -> ProblemError: ...


class Parser:
    def __init__(self, tokens: list[Token], dialect: Dialect) -> None:
        self.tokens, self.dialect = tokens, dialect
        self.place = self._depth = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.place]

    def ahead(self, steps: int) -> Token:
        return self.tokens[max(0, min(self.place + steps, len(self.tokens) - 1))]

    def advance(self) -> str:
        self.place += 1
        return self.tokens[self.place - 1].text

    def take(self, *signs: str) -> str:
        return self.advance() if self.next.kind == TokenKind.SIGN and self.next.text in signs else ""

    def text_since(self, start: int) -> str:
        taken = self.tokens[start : self.place]
        return "".join(f" {token.text}" if token.spaced else token.text for token in taken).strip()

    def whole(self) -> Tree:
        tree = self._sum()
        if self.next.kind != TokenKind.END:
            raise self.dialect.refusal(self, Trouble.LEFT_OVER)
        return tree

    def _sum(self) -> Tree:
        terms: Parts = []
        while not terms or self.next.text in ("+", "-"):
            sign = "" if self.dialect.sign_is_of_factor else self.take("+", "-")
            terms.append((-1 if sign == "-" else 1, self._term()))
        return terms[0][1] if len(terms) == 1 and terms[0][0] == 1 else self.dialect.added(terms)

    def _term(self) -> Tree:
        factors: Parts = []
        sign, way = "", 1
        while True:
            factors = self.dialect.with_units(self, [*factors, (way, self.signed())], sign)
            if sign := self.take("*", "/"):
                way = 1 if sign == "*" else -1
            elif self.next.kind in (TokenKind.NUMBER, TokenKind.WORD) or self.next.text == "(":
                way = self.dialect.implied_way(self, factors)
            else:
                return product_of(factors)

    def signed(self) -> Tree:
        signs = list(iter(lambda: self.take("+", "-"), ""))
        minuses, levels = signs.count("-"), 1 + len(signs)
        if self.dialect.sign_is_of_factor:
            minuses, levels = minuses % 2, 1
        self._depth += levels
        if self._depth > limits.NESTING:
            raise self.dialect.refusal(self, Trouble.TOO_DEEP)
        tree = self.primary()
        if self.take("^"):
            tree = Exponentiation(tree, self.signed())
        self._depth -= levels
        for _ in range(minuses):
            tree = Addition(((-1, tree),))
        return tree

    def primary(self) -> Tree:
        if self.next.kind == TokenKind.NUMBER:
            return Numeral(self.dialect.number(self.advance()))
        if self.next.kind == TokenKind.WORD:
            return self.dialect.word(self)
        if not self.take("("):
            raise self.dialect.refusal(self, Trouble.MISSING)
        inner = self._sum()
        if not self.take(")"):
            raise self.dialect.refusal(self, Trouble.UNCLOSED)
        return inner

    def call(self, function: str) -> Tree:
        """What follows a function's name in `sin(x)`, `sin 30°`, `sin 2θ`, `sin^2 θ` or `tan^-1(x)`."""
        power = None
        if self.take("^") and (power := self.dialect.power_of_function(self, function)) is None:
            function = f"a{function}"
        first = self.next
        argument = self.primary() if first.text == "(" else self.signed()
        if function in TRIGONOMETRIC:
            argument = self.dialect.angle(self, function, argument, first)
        return Call(function, argument) if power is None else Exponentiation(Call(function, argument), power)
