"""What a reader with a calculator makes of printed mathematics."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

from tutor.notation.nodes import (
    MINUS,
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
    with_parts,
)
from tutor.notation.numbers import read_back


def calculated(node: Math, names: Mapping[Name, float]) -> float:
    """The value of a sum of products. Units are passed over, and a name that is not given is zero."""
    match node:
        case Number(text):
            return math.radians(read_back(text)) if text.endswith("°") else read_back(text)
        case Name():
            return math.pi if node == Name("π") else names.get(node, 0.0)
        case Brackets(inside):
            return calculated(inside, names)
        case Fraction(top, bottom):
            return calculated(top, names) / calculated(bottom, names)
        case Root(inside):
            return math.sqrt(calculated(inside, names))
        case Power(base, exponent):
            return float(calculated(base, names) ** calculated(exponent, names))
        case Function(name, argument, power):
            function = getattr(math, f"a{name}" if power < 0 else name.replace("ln", "log"))
            return float(function(calculated(argument, names)) ** abs(power))
        case Row(items):
            total, term = 0.0, 1.0
            for item in items:
                if isinstance(item, Operator) and item.text in "+" + MINUS:
                    total, term = total + term, -1.0 if item.text == MINUS else 1.0
                else:
                    term *= calculated(item, names)
            return total + term
        case Mark(text):
            return -1.0 if text == MINUS else 1.0
        case Words() | Operator():
            return 1.0


def last_place(number: str) -> float:
    """What one in the last printed figure is worth. A whole number's end zeros count up to three figures."""
    digits = number.replace(",", "").lstrip(MINUS)
    if "." in digits:
        return 10.0 ** -len(digits.partition(".")[2])
    figures = max(len(digits.rstrip("0")), 4 if digits[0] == "1" else 3)
    return 10.0 ** max(0, len(digits) - figures)


def _stands_alone(items: tuple[Math, ...], index: int) -> bool:
    return all(isinstance(item, Operator) for item in (*items[:index][-1:], *items[index + 1 : index + 2]))


def replaced(node: Math, change: Callable[[Name, bool], Math], in_function: bool = False) -> Math:
    """`node` with each name changed. `change` is told whether it stands alone, as a term or an argument."""
    match node:
        case Name():
            return change(node, in_function)
        case Row(items):
            return Row(tuple(replaced(item, change, _stands_alone(items, i)) for i, item in enumerate(items)))
    return with_parts(node, lambda part: replaced(part, change, isinstance(node, Function)))
