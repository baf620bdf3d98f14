"""How far a value may be off because it was rounded."""

from __future__ import annotations

import re

_FEWEST_FIGURES = 2
_NUMBER = re.compile(r"(?<![\w.])(\d*\.?\d+)(?:[eE][-+]?\d+)?")


def rounding_of(text: str) -> float:
    """Half of the last place of the one number in a value, as a part of it. Zero for any other text."""
    numbers = _NUMBER.findall(re.sub(r"(?<=\d),(?=\d{3})", "", text))
    if len(numbers) != 1 or re.search(r"sqrt|√|sin|cos|tan|\^|/ ?\(?\d", text):
        return 0.0
    (number,) = numbers
    digits = (number.replace(".", "") if "." in number else number.rstrip("0")).lstrip("0")
    return 0.5001 / float(digits.ljust(_FEWEST_FIGURES, "0")) if digits else 0.0


def is_rounded(mine: float, exact: float, rounding: float) -> bool:
    return abs(mine - exact) <= rounding * abs(mine)
