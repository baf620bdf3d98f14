"""A small tree for printed mathematics. Each medium has one function that sets it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeAlias

from tutor.base.frozen import frozen

MINUS = "−"


@frozen
class Number:
    """Digits, as they are to appear, perhaps with a sign in front and a degree sign behind."""

    text: str


@frozen
class Name:
    """An italic letter or letters, with a subscript. Either can be a user's text."""

    letter: str
    subscript: str = ""
    is_vector: bool = False


@frozen
class Words:
    """Upright text, such as a unit or `T`, set off by a space from what comes before."""

    text: str


@frozen
class Operator:
    """One of + − = × · ± ≈ ≠ < > ≤ ≥ → and the comma, with space around it."""

    text: str


@frozen
class Mark:
    """A sign with no space around it: a leading + or −, Σ, a colon, or one of → ↗ ↑ ↖ ← ↙ ↓ ↘ ↺ ↻ ∠."""

    text: str


@frozen
class Row:
    items: tuple[Math, ...]


@frozen
class Brackets:
    inside: Math
    pair: str = "()"


@frozen
class Fraction:
    top: Math
    bottom: Math


@frozen
class Root:
    inside: Math


@frozen
class Power:
    base: Math
    exponent: Math


@frozen
class Function:
    """Such as `sin θ`, `cos² 30°` or `tan⁻¹(3/4)`. An argument that needs brackets has them."""

    name: str
    argument: Math
    power: int = 1


Math: TypeAlias = (
    Number | Name | Words | Operator | Mark | Row | Brackets | Fraction | Root | Power | Function
)

EQUALS = Operator("=")
ZERO = Number("0")


def row(*items: Math | None) -> Math:
    """The items side by side, without rows inside rows."""
    flat: list[Math] = []
    for item in items:
        if item is not None:
            flat += item.items if isinstance(item, Row) else [item]
    return flat[0] if len(flat) == 1 else Row(tuple(flat))


def items_of(node: Math) -> tuple[Math, ...]:
    return node.items if isinstance(node, Row) else (node,)


def with_parts(node: Math, change: Callable[[Math], Math]) -> Math:
    """`node` with each part directly inside it changed. An exponent stays."""
    match node:
        case Row(items):
            return Row(tuple(map(change, items)))
        case Brackets(inside, pair):
            return Brackets(change(inside), pair)
        case Fraction(top, bottom):
            return Fraction(change(top), change(bottom))
        case Root(inside):
            return Root(change(inside))
        case Power(base, exponent):
            return Power(change(base), exponent)
        case Function(name, argument, power):
            return Function(name, change(argument), power)
    return node


def equal(*sides: Math | None) -> Math:
    """The sides with = between them, leaving out one that repeats the side before."""
    given = [side for side in sides if side is not None]
    kept = [side for i, side in enumerate(given) if i == 0 or side != given[i - 1]]
    return _joined(kept, EQUALS)


def listed(*items: Math) -> Math:
    return _joined(list(items), Operator(","))


def _joined(items: list[Math], between: Math) -> Math:
    return row(*[part for item in items for part in (between, item)][1:])


def signed_sum(terms: list[tuple[int, Math]]) -> Math:
    """Terms, each with its sign, added up; 0 where there are none."""
    items: list[Math] = []
    for sign, term in terms:
        if items_of(term)[0] == Mark(MINUS) and not is_sum(term):
            sign, term = -sign, row(*items_of(term)[1:])
        if items:
            items.append(Operator(MINUS if sign < 0 else "+"))
        elif sign < 0:
            items.append(Mark(MINUS))
        items.append(term)
    return row(*items) if items else ZERO


def is_sum(node: Math) -> bool:
    return any(isinstance(item, Operator) for item in items_of(node))


def is_negative(node: Math) -> bool:
    first = items_of(node)[0]
    return isinstance(first, Mark | Number) and first.text.startswith(MINUS)


def product(*factors: Math | None) -> Math:
    """Factors side by side, each in brackets where it could be misread without."""
    present = [factor for factor in factors if factor is not None]
    if len(present) == 1:
        return present[0]
    items: list[Math] = []
    for index, factor in enumerate(present):
        parts = items_of(factor)
        has_unit = any(isinstance(part, Words) for part in parts)
        runs_on = index > 0 and (
            isinstance(parts[0], Number | Fraction)
            or isinstance(items_of(items[-1])[-1], Function)
            or (isinstance(parts[0], Name) and isinstance(items_of(items[-1])[-1], Name))
        )
        bracket = has_unit or runs_on or is_sum(factor) or is_negative(factor)
        items.append(Brackets(factor) if bracket else factor)
    return row(*items)


def squared(node: Math) -> Math:
    if isinstance(node, Root) and is_sum(node.inside):
        return Brackets(node.inside)
    return Power(node if isinstance(node, Name | Number) else Brackets(node), Number("2"))


def ratio(top: Math, bottom: Math) -> Math:
    return top if bottom == Number("1") else Fraction(top, bottom)


def root_of_squares(sides: Iterable[Math]) -> Math:
    return Root(signed_sum([(1, squared(side)) for side in sides]))


def plus_first(terms: Iterable[tuple[int, Math]]) -> Math:
    """As `signed_sum`, with the positive terms in front, and none whose sign is 0."""
    return signed_sum(sorted((term for term in terms if term[0]), key=lambda term: -term[0]))
