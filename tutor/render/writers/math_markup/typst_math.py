"""Mathematics in Typst's notation. Users' text goes in strings, where nothing is markup."""

from __future__ import annotations

import re
from functools import lru_cache

from tutor.notation.nodes import (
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
)
from tutor.render.writers.arrangement import cleaned
from tutor.render.writers.breaking import COMMA, spaced

_GAPS = {"": "", "thin": "thin", "word": "thick"}
_LETTERS = re.compile("[A-Za-z0-9Α-Ωα-ω]|[A-Z0-9]+|[xyz]′")


def string(text: str) -> str:
    return '"' + cleaned(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


@lru_cache(maxsize=4096)
def typst_math(node: Math) -> str:
    """What goes between dollar signs. A line cannot break inside it."""
    match node:
        case Number(text):
            return _joined(
                [_digits(part) for part in re.findall(r"[\d.,]+|.", text)],
            )
        case Name(letter, subscript, is_vector):
            head = f"bold(upright({_letters(letter)}))" if is_vector else _letters(letter)
            return f"attach({head},br:{_letters(subscript)})" if subscript else head
        case Words(text):
            return string(text)
        case Operator(text):
            return "\\," if node == COMMA else f"thick {_sign(text)} thick"
        case Mark(text):
            return _sign(text)
        case Row():
            return _joined([part for gap, item in spaced(node) for part in (_GAPS[gap], typst_math(item))])
        case Brackets(inside, pair):
            return f"lr(\\{pair[0]}{typst_math(inside)}\\{pair[1]})"
        case Fraction(top, bottom):
            return f"frac({typst_math(top)},{typst_math(bottom)})"
        case Root(inside):
            return f"sqrt({typst_math(inside)})"
        case Power(base, exponent):
            return f"attach({typst_math(base)},tr:{typst_math(exponent)})"
        case Function(name, argument, power):
            raised = Number(str(power).replace("-", "−"))
            head = typst_math(Words(name) if power == 1 else Power(Words(name), raised))
            return _joined(
                [head, "" if isinstance(argument, Brackets | Mark) else "thin", typst_math(argument)]
            )


def _digits(text: str) -> str:
    if not text[0].isdigit():
        return _sign(text)
    return string(text) if "," in text else text


def _sign(text: str) -> str:
    """Of the class that takes no space, and offers no break."""
    if text in "Σ°":
        return text
    return f'class("normal",\\{text})' if len(text) == 1 else string(text)


def _letters(text: str) -> str:
    return " ".join(text) if _LETTERS.fullmatch(text) else f"italic({string(text)})"


def _joined(parts: list[str]) -> str:
    """Typst would show a space that stands beside a string."""
    text = ""
    for part in filter(None, parts):
        text += part if not text or text[-1] == '"' or part[0] == '"' else " " + part
    return text
