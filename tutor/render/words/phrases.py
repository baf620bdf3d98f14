"""Small pieces of English."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tutor.mechanics.structure import Role, Unknown
from tutor.notation.nodes import Math
from tutor.notation.quantities import Notation
from tutor.render.document import Paragraph, Phrase

Piece = str | Math | Phrase

_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_LONGEST_LIST = 12


def phrase(*pieces: Piece) -> Phrase:
    flat: list[str | Math] = []
    for piece in pieces:
        for item in piece if isinstance(piece, tuple) else (piece,):
            if isinstance(item, str) and flat and isinstance(flat[-1], str):
                flat[-1] += item
            elif item != "":
                flat.append(item)
    return tuple(flat)


def sentences(each: Iterable[Piece]) -> Phrase:
    return phrase(*[part for sentence in each if sentence for part in (" ", sentence)][1:])


def paragraph(*pieces: Piece) -> Paragraph:
    return Paragraph(phrase(*pieces))


def listing(items: Sequence[Piece], last: str = "and") -> Phrase:
    """A, B and C. A very long list is cut short."""
    if len(items) > _LONGEST_LIST:
        items = [*items[: _LONGEST_LIST - 2], f"{len(items) - _LONGEST_LIST + 2} more"]
    if len(items) < 2:
        return phrase(*items)
    return phrase(*[part for item in items[:-1] for part in (", ", item)][1:], f" {last} ", items[-1])


def names(items: Iterable[str], last: str = "and") -> str:
    return "".join(part for part in listing(list(items), last) if isinstance(part, str))


def in_words(count: int) -> str:
    return _NUMBERS[count] if count < len(_NUMBERS) else str(count)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def agreeing(count: int, one: str, several: str) -> str:
    return one if count == 1 else several


def run_together(points: Sequence[str]) -> str:
    return ("" if all(len(point) == 1 for point in points) else "-").join(points)


_ADJECTIVES = frozenset([
    "upper", "lower", "top", "bottom", "left", "right", "inner", "outer", "front", "rear", "middle", "near",
    "far", "first", "second", "third", "long", "short", "large", "small", "big", "heavy",
])  # fmt: skip


def as_a_noun(name: str, noun: str = "member") -> str:
    """`the lever`; but a name that only tells one from another needs a noun: `the lower member`."""
    return f"the {name} {noun}" if name in _ADJECTIVES else f"the {name}"


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def the(name: str, noun: str = "member") -> str:
    """A member in a sentence: `BCD`, or `the lever`."""
    is_word = name in _ADJECTIVES or (name.isalpha() and name.islower() and len(name) > 3)
    return as_a_noun(name, noun) if is_word else name


def mentions(notation: Notation, unknowns: Iterable[Unknown]) -> Phrase:
    """Members by their names; but among other forces, by their symbols too."""
    unknowns = list(unknowns)
    if all(unknown.role == Role.MEMBER for unknown in unknowns):
        return listing([unknown.owner for unknown in unknowns])
    return listing([notation.symbol(unknown) for unknown in unknowns])


def subject_of(notation: Notation, unknowns: Sequence[Unknown], one: str, several: str) -> Phrase:
    """Some forces, and a verb that agrees with them."""
    return phrase(mentions(notation, unknowns), " ", agreeing(len(unknowns), one, several))
