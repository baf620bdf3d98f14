"""Plain prose among a student's lines. Where it can hide no points, it needs no look."""

from __future__ import annotations

import re
from collections.abc import Collection

_A_REFERENCE = re.compile(
    r"\b(?:problems?|questions?|q|parts?|pages?|hw|homework|week|chapter|section) ?#?\d+(?:(?:, | and )\d+)*",
    re.IGNORECASE,
)
# Words that may be an answer, with no number.
_A_CLAIM = re.compile(
    r"\b(?:zero|slack|\w*determinate|equilibrium|\w*stable|collaps\w*|h[eo]lds?|(?:slip|slid|tip|mov|lock)\w*"
    r"|at rest|no (?:force|load|limit)|nothing|unloaded|unlimited)\b",
    re.IGNORECASE,
)


def is_prose(line: str) -> bool:
    return not re.search(r"[\d=<>≤≥≈]", _A_REFERENCE.sub("", line.partition("#")[0]))


def may_be_an_answer(line: str, wanted: Collection[str]) -> bool:
    """Whether prose may give one of the answers that are still `wanted`."""
    named = {frozenset(word) for word in re.findall(r"\b[A-Z]\w*[A-Z\d]\b|\b[A-Z][xyz]\b", line)}
    is_named = any(frozenset(name.partition("@")[0].replace(".", "")) in named for name in wanted)
    return is_named or bool(wanted and _A_CLAIM.search(line))
