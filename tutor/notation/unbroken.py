"""What a line never parts in running text: a number and its unit, a function and its power or argument."""

from __future__ import annotations

import re

from tutor.base.units import unit_named

GLUE = "\u00a0"

_AFTER_A_NUMBER = re.compile(r"(?<=[\d½¼¾)]) (?=([^\W\d_]+|%))")
_FUNCTION = re.compile(r"\b((?:arc)?(?:sin|cos|tan|cot|sec|csc)(?:[⁻⁰¹²³⁴-⁹]*|\^\S+)) (?=\S)")


def unbroken(text: str) -> str:
    """With a no-break space in each such place."""
    if " " not in text:
        return text

    def before_word(found: re.Match[str]) -> str:
        word = found[1].rstrip("²³")
        return GLUE if word == "%" or unit_named(word) is not None else " "

    return _FUNCTION.sub(rf"\1{GLUE}", _AFTER_A_NUMBER.sub(before_word, text))
