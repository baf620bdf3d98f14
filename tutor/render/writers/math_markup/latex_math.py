"""Mathematics in LaTeX's notation, which MathJax and pandoc read too."""

from __future__ import annotations

import re
from collections.abc import Callable

from tutor.base.frozen import frozen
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
from tutor.render.writers.breaking import is_tall, spaced
from tutor.render.writers.latex_text import MATH_SIGNS

_FUNCTIONS = ("sin", "cos", "tan")


@frozen
class LatexMath:
    """`text` makes words safe inside \\text. Markdown would eat the backslash of the usual `thin` space."""

    text: Callable[[str], str]
    thin: str = r"\,"

    def set(self, node: Math, fraction: str = r"\frac") -> str:
        """What goes between dollar signs. `fraction` sets the outermost fractions."""
        match node:
            case Number(digits):
                return _number(digits)
            case Name():
                return self._name(node)
            case Words(words):
                return rf"\text{{{self.text(words)}}}"
            case Operator(sign):
                return f"{_sign(sign)} " if sign == "," else f" {_sign(sign)} "
            case Mark(sign):
                return f"{{{_sign(sign)}}}"
            case Row():
                gaps = {"": "", "thin": self.thin, "word": "\\ "}
                return _joined([gaps[gap] + self.set(item, fraction) for gap, item in spaced(node)])
            case Brackets(inside, pair):
                if is_tall(inside):
                    return rf"{{\left{pair[0]}{self.set(inside, fraction)}\right{pair[1]}}}"
                return pair[0] + self.set(inside) + pair[1]
            case Fraction(top, bottom):
                return f"{fraction}{{{self.set(top)}}}{{{self.set(bottom)}}}"
            case Root(inside):
                return rf"\sqrt{{{self.set(inside, fraction)}}}"
            case Power(base, exponent):
                below = self.set(base, fraction)
                below = f"{{{below}}}" if isinstance(base, Power | Number | Row) or "'" in below else below
                return f"{below}^{{{self.set(exponent)}}}"
            case Function(name, argument, power):
                head = f"\\{name}" if name in _FUNCTIONS else rf"\operatorname{{{name}}}"
                return _joined([head if power == 1 else f"{head}^{{{power}}}", self.set(argument, fraction)])

    def _name(self, name: Name) -> str:
        head = self._letters(name.letter)
        if name.is_vector:
            head = rf"\mathbf{{{name.letter}}}" if name.letter.isascii() else rf"\boldsymbol{{{head}}}"
        # After a brace, Markdown would take a bare underscore for the start of emphasis.
        lowered = "_" if head[-1].isalnum() else " _ "
        return f"{head}{lowered}{{{self._letters(name.subscript)}}}" if name.subscript else head

    def _letters(self, letters: str) -> str:
        if re.fullmatch(r"[A-Z0-9,]+[xyz]?′*|[A-Za-z]′*", letters):
            return letters.replace("′", "'")
        if letters in MATH_SIGNS:
            return MATH_SIGNS[letters]
        if letters.isascii() and letters.isalnum():
            return rf"\mathit{{{letters}}}"
        return rf"\textit{{{self.text(letters)}}}"


def with_spaces_kept(source: str) -> str:
    """An operator at either end of a formula needs an empty group beyond it, to keep its spaces."""
    before = "{}" if source.startswith(" ") else ""
    return before + source + ("{}" if source.endswith(" ") else "")


def _number(digits: str) -> str:
    return "".join(f"{{{_sign(c)}}}" if c in ",+−" else _sign(c) for c in digits).replace("{}^", "^")


def _sign(sign: str) -> str:
    return MATH_SIGNS.get(sign, sign)


def _joined(parts: list[str]) -> str:
    text = ""
    for part in parts:
        if part[:1].isalpha() and re.search(r"\\[A-Za-z]+$", text):
            text += " "
        text += part
    return text
