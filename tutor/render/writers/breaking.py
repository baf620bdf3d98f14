"""How wide mathematics is, where it has spaces, and where it may break. Widths are estimates, in ems."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal

from tutor.notation.nodes import (
    EQUALS,
    ZERO,
    Brackets,
    Fraction,
    Function,
    Mark,
    Math,
    Name,
    Number,
    Operator,
    Power,
    Root,
    Row,
    Words,
    items_of,
    row,
)
from tutor.notation.plain import ARROWS
from tutor.notation.unbroken import unbroken

Gap = Literal["", "thin", "word"]

COMMA, _TIMES = Operator(","), Operator("×")
_SCRIPT, _SHORT_SIDE = 0.75, 20.0
_WIDTHS = {
    **dict.fromkeys(" .,:;'′|·/ijlt", 0.33),
    **dict.fromkeys("()[]fr°", 0.42),
    **dict.fromkeys("+−=×±≈≠<>≤≥m", 0.8),
    **dict.fromkeys(ARROWS + "MW", 1.0),
}


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum(
        _WIDTHS.get(c) or (1.0 if unicodedata.east_asian_width(c) in "WF" else 0.78 if c.isupper() else 0.53)
        for c in text
    )


@lru_cache(maxsize=4096)
def width(node: Math) -> float:
    match node:
        case Number(text) | Mark(text):
            return text_width(text)
        case Words(text):
            return text_width(text) + 0.3
        case Operator(text):
            return text_width(text) + 0.55
        case Name(letter, subscript):
            return text_width(letter) + _SCRIPT * text_width(subscript)
        case Row(items):
            return sum(map(width, items))
        case Brackets(inside):
            return width(inside) + (1.5 if is_tall(inside) else 0.8)
        case Fraction(top, bottom):
            return max(width(top), width(bottom)) + 0.3
        case Root(inside):
            return width(inside) + 1.0
        case Power(base, exponent):
            return width(base) + _SCRIPT * width(exponent)
        case Function(name, argument, power):
            return text_width(name) + width(argument) + (0.4 if power == 1 else 1.4)


def is_tall(node: Math) -> bool:
    """Whether brackets around it have to grow."""
    match node:
        case Row(items):
            return any(map(is_tall, items))
        case Brackets(inside) | Root(inside) | Power(inside) | Function(_, inside):
            return is_tall(inside)
    return isinstance(node, Fraction)


def spaced(node: Math) -> Iterator[tuple[Gap, Math]]:
    """Each item with the space before it, apart from the space that an operator brings."""
    items = items_of(node)
    for index, item in enumerate(items):
        yield _gap(items[index - 1], item) if index else "", item


def _gap(before: Math, item: Math) -> Gap:
    if before == COMMA and isinstance(item, Words):
        return "thin"
    if isinstance(before, Operator) or isinstance(item, Operator):
        return ""
    if isinstance(item, Mark) and item.text != "Σ":
        return "word" if item.text in ARROWS + "∠" and not isinstance(before, Mark) else ""
    if isinstance(before, Mark):
        return (
            "word" if before.text in ARROWS + ":" or (before.text in ")]" and isinstance(item, Words)) else ""
        )
    return _gap_in_a_product(before, item)


def _gap_in_a_product(before: Math, item: Math) -> Gap:
    if isinstance(before, Words) or isinstance(item, Words):
        return "word"
    if isinstance(item, Brackets):
        return ""
    has_word = any(isinstance(each, Name) and len(each.letter) > 1 for each in (before, item))
    is_apart = isinstance(before, Function | Root) or isinstance(item, Function | Number)
    return "thin" if has_word or is_apart else ""


def terms(node: Math, widest: float) -> list[Math]:
    """`node` split before each + − or =, as `plain.pieces` splits it. A wider term is opened up and split."""
    found: list[Math] = []
    for term in _split(items_of(node)):
        if width(term) <= widest:
            found.append(term)
            continue
        found += _factors(items_of(term), widest)
    return _without_stragglers(_with_whole_sides(found, min(widest - 2, _SHORT_SIDE)), widest)


def _with_whole_sides(pieces: list[Math], widest: float) -> list[Math]:
    """A short right side is one piece, so that the line breaks at its = rather than within it."""
    sides: list[list[Math]] = [[]]
    for piece in pieces:
        if items_of(piece)[0] == EQUALS:
            sides.append([])
        sides[-1].append(piece)
    return sides[0] + [
        piece for side in sides[1:] for piece in ([row(*side)] if sum(map(width, side)) <= widest else side)
    ]


def _factors(items: tuple[Math, ...], widest: float) -> list[Math]:
    """One term in pieces. Where a product goes on, a sign says so: it would pass for a new term."""
    pieces: list[Math] = []
    for index, item in enumerate(items):
        first, *rest = _opened(item, widest - 2.2)
        is_product = index > 0 and not any(
            isinstance(each, Operator | Mark) for each in (items[index - 1], item)
        )
        if index and isinstance(item, Words) and not isinstance(items[index - 1], Operator | Words):
            pieces[-1] = row(pieces[-1], first)  # a unit stays with its number
        elif is_product and not isinstance(item, Words) and width(pieces[-1]) + width(first) > widest:
            pieces.append(first if isinstance(items[index - 1], Words) else row(_TIMES, first))
        else:
            pieces[-1:] = _packed([*pieces[-1:], first], widest)
        pieces[-1:] = _packed([pieces[-1], *rest], widest)
    return pieces


def _without_stragglers(pieces: list[Math], widest: float) -> list[Math]:
    """No line ends in a lone name whose value is on the next, and none is a lone `= 0`."""
    kept: list[Math] = []
    for piece in pieces:
        is_side = bool(kept) and items_of(piece)[0] == EQUALS
        is_straggler = is_side and (isinstance(kept[-1], Name | Words) or piece == row(EQUALS, ZERO))
        if is_straggler and width(kept[-1]) + width(piece) <= widest:
            kept[-1] = row(kept[-1], piece)
        else:
            kept.append(piece)
    return kept


def chunks(node: Math, widest: float) -> list[Math]:
    """As few pieces as can be, none wider than `widest`."""
    return [node] if width(node) <= widest else _packed(terms(node, widest), widest)


def joint(before: Math, after: Math) -> Gap:
    """The space between two neighbouring pieces, where the line does not break."""
    last, first = items_of(before)[-1], items_of(after)[0]
    return "word" if isinstance(last, Operator) or isinstance(first, Operator) else _gap(last, first)


def _split(items: tuple[Math, ...]) -> list[Math]:
    groups: list[list[Math]] = [[]]
    for item in items:
        if isinstance(item, Operator) and item.text not in ",×·":
            groups.append([])
        groups[-1].append(item)
        if item == COMMA:
            groups.append([])
    return [row(*group) for group in groups if group]


def _packed(pieces: list[Math], widest: float) -> list[Math]:
    packed: list[Math] = []
    for piece in pieces:
        if packed and (width(packed[-1]) + width(piece) <= widest or _leads_on(packed[-1])):
            packed[-1] = row(packed[-1], piece)
        else:
            packed.append(piece)
    return packed


def _leads_on(piece: Math) -> bool:
    """A sign is never left alone at the end of a line."""
    return all(isinstance(item, Operator | Mark) for item in items_of(piece))


def _opened(item: Math, widest: float) -> list[Math]:
    """One factor in pieces: a bar becomes a slash, and a root a power, since neither can break."""
    if width(item) <= max(widest, 4.0):
        return [item]
    match item:
        case Brackets(inside, pair):
            return _between(Mark(pair[0]), terms(inside, widest - 1), Mark(pair[1]))
        case Fraction(top, bottom):
            above, below = (_opened(_enclosed(each), widest - 1.5) for each in (top, bottom))
            return _between(Mark("["), [*above, *_between(Mark("/"), below, None)], Mark("]"))
        case Root(inside):
            return _opened(Power(Brackets(inside), row(Number("1"), Mark("/"), Number("2"))), widest)
        case Power(Brackets(inside, pair), exponent):
            return _between(Mark(pair[0]), terms(inside, widest - 2), Power(Mark(pair[1]), exponent))
        case Function(name, Brackets(inside, pair), power):
            return _between(Function(name, Mark(pair[0]), power), terms(inside, widest - 3), Mark(pair[1]))
        case Words(text):
            return [Words(word) for word in unbroken(text).split(" ") if word]
    return [item]


def _enclosed(node: Math) -> Math:
    return node if isinstance(node, Number | Name | Brackets | Root | Power) else Brackets(node)


def _between(opening: Math, pieces: list[Math], closing: Math | None) -> list[Math]:
    pieces = [row(opening, pieces[0]), *pieces[1:]]
    return [*pieces[:-1], row(pieces[-1], closing)]
