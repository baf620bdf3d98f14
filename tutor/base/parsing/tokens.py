"""A value's text as numbers, words and signs, whichever keyboard or textbook it came from."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Container
from enum import Enum, auto
from typing import NamedTuple

from tutor.base import limits
from tutor.base.errors import quoted, refuse


class TokenKind(Enum):
    NUMBER = auto()
    WORD = auto()
    SIGN = auto()
    END = auto()


class Token(NamedTuple):
    kind: TokenKind
    text: str
    spaced: bool  # whether a space comes before it


_GREEK = dict(
    zip(
        "αβγδεζηθικλμνξπρστυφχψω",
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "  # noqa: SIM905
        "upsilon phi chi psi omega".split(),
        strict=True,
    )
)
_SPELL_GREEK = str.maketrans(_GREEK)
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("×·⋅∙•∗", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("º˚", "°")
)
_RAISED = re.compile("⁻?[⁰¹²³⁴-⁹]+")
_VULGAR_FRACTION = re.compile(r"(?:(?<![0-9.])([0-9]+) ?)?([¼-¾⅐-⅞])")
_NUMBER = re.compile(
    r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9])|[0-9]+)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?"
    r"|\.[0-9]+(?:[eE][-+]?[0-9]+)?"
)
_WORD = re.compile(r"[^\W\d]\w*'*")
_ANSWER_NAME = re.compile(r"\w[\w']*(?:[-.@][\w']+)+|\w[\w']*")
_SIGN = re.compile(r"\*\*|[-+*/^()\[\].]")
_SIGN_SPELLINGS = {"**": "^", "[": "(", "]": ")"}


def plain_signs(text: str) -> str:
    """Typographic minuses, dots, primes and the like as those of the keyboard."""
    return text if text.isascii() else unicodedata.normalize("NFC", text).translate(_TYPOGRAPHY)


def letter_name(text: str) -> str:
    """A name in its main spelling: `θ` is `theta`."""
    return (
        text if text.isascii() else unicodedata.normalize("NFKC", plain_signs(text)).translate(_SPELL_GREEK)
    )


def tokenize(text: str, names: Container[str] = ()) -> list[Token]:
    """The tokens, and an `end`. One of `names` is a word even with marks in it, as `B.x@AEB` or `L0-U1`."""
    if len(text) > limits.VALUE_LENGTH:
        raise refuse(f"this value is longer than the limit of {limits.VALUE_LENGTH} characters")
    text = _typed(text)
    tokens: list[Token] = []
    place, spaced = 0, False
    while place < len(text):
        if text[place].isspace():
            place, spaced = place + 1, True
            continue
        if name := _name_at(text, place, names):
            tokens.append(Token(TokenKind.WORD, letter_name(name), spaced))
            place += len(name)
        elif found := _NUMBER.match(text, place):
            _refuse_decimal_comma(text, found)
            tokens.append(Token(TokenKind.NUMBER, found[0].replace(",", ""), spaced))
            place = found.end()
        elif found := _WORD.match(text, place):
            tokens.append(Token(TokenKind.WORD, letter_name(found[0]), spaced))
            place = found.end()
        elif found := _SIGN.match(text, place):
            tokens.append(Token(TokenKind.SIGN, _SIGN_SPELLINGS.get(found[0], found[0]), spaced))
            place = found.end()
        elif text[place] in "°√'\"":
            tokens.append(Token(TokenKind.WORD, "sqrt" if text[place] == "√" else text[place], spaced))
            place += 1
        else:
            fix = "a value has numbers, declared names, + - * / ^, brackets and a unit"
            raise refuse(f"{quoted(text[place])} cannot stand in the value {quoted(text)}", fix=fix)
        spaced = False
    return [*tokens, Token(TokenKind.END, "", True)]


def _typed(text: str) -> str:
    if text.isascii():
        return text
    text = _RAISED.sub(lambda raised: f"^{raised[0]}", plain_signs(text))
    text = _VULGAR_FRACTION.sub(lambda mixed: f"({mixed[1] or 0}+{mixed[2]})", text)
    return plain_signs(unicodedata.normalize("NFKC", text))


def _name_at(text: str, place: int, names: Container[str]) -> str:
    """The longest of `names` that starts here and ends where a word does. Digits alone are a number."""
    found = _ANSWER_NAME.match(text, place)
    name = found[0][: 4 * limits.NAME_LENGTH] if found else ""
    while any(character.isalpha() for character in name):
        if letter_name(name) in names:
            return name
        name = name[: max(0, *map(name.rfind, "-.@"))]
    return ""


def _refuse_decimal_comma(text: str, number: re.Match[str]) -> None:
    if rest := re.match(r",[0-9]+", text[number.end() :]):
        written = number[0] + rest[0]
        raise refuse(
            f"{quoted(written)} is ambiguous: its comma may be a decimal comma, or part two values",
            fix=f"write {quoted(number[0].replace('.', '') + '.' + rest[0][1:])}, with a decimal point",
        )
