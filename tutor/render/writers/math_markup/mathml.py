"""Mathematics as MathML Core, which every current browser sets by itself."""

from __future__ import annotations

from html import escape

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
from tutor.render.writers.breaking import COMMA, is_tall, spaced

_GAPS = {"": "", "thin": '<mspace width="0.17em"></mspace>', "word": '<mspace width="0.28em"></mspace>'}
_BOLD = {
    ord(first) + index: ord(bold) + index
    for first, bold, count in (("a", "𝐚", 26), ("A", "𝐀", 26), ("α", "𝛂", 25))
    for index in range(count)
}


def text(words: str) -> str:
    return escape(cleaned(words))


def mathml(node: Math, is_display: bool = False, continues: bool = False) -> str:
    """One `math` element. Browsers do not break it. With `continues`, a space stands before it already."""
    inside = _set(node)
    if continues:
        inside = inside.replace('<mo form="infix"', '<mo form="infix" lspace="0" rspace="0.27em"', 1)
    style = ' displaystyle="true" style="padding:.15em 0"' if is_display and is_tall(node) else ""
    return f"<math{style}>{inside}</math>"


def _set(node: Math) -> str:
    match node:
        case Number(digits):
            if digits[0] in "+−":
                return f"<mrow>{_set(Mark(digits[0]))}{_set(Number(digits[1:]))}</mrow>"
            return f"<mn>{text(digits)}</mn>"
        case Name(letter, subscript, is_vector):
            head = f"<mi>{text(letter.translate(_BOLD))}</mi>" if is_vector else _letters(letter)
            return f"<msub>{head}{_letters(subscript)}</msub>" if subscript else head
        case Words(words):
            return f"<mtext>{text(words)}</mtext>"
        case Operator(sign):
            return "<mo>,</mo>" if node == COMMA else f'<mo form="infix">{text(sign)}</mo>'
        case Mark("Σ"):
            return '<mi mathvariant="normal">Σ</mi>'
        case Mark(sign):
            return f'<mo lspace="0" rspace="0" stretchy="false">{text(sign)}</mo>'
        case Row():
            return f"<mrow>{''.join(_GAPS[gap] + _set(item) for gap, item in spaced(node))}</mrow>"
        case Brackets(inside, pair):
            sign = "<mo>" if is_tall(inside) else '<mo stretchy="false">'
            return f"<mrow>{sign}{pair[0]}</mo>{_set(inside)}{sign}{pair[1]}</mo></mrow>"
        case Fraction(top, bottom):
            return f"<mfrac>{_set(top)}{_set(bottom)}</mfrac>"
        case Root(inside):
            return f"<msqrt>{_set(inside)}</msqrt>"
        case Power(base, exponent):
            return f"<msup>{_set(base)}{_set(exponent)}</msup>"
        case Function(name, argument, power):
            return _function(name, argument, power)


def _function(name: str, argument: Math, power: int) -> str:
    head = f"<mi>{text(name)}</mi>"
    if power != 1:
        head = f"<msup>{head}{_set(Number(str(power).replace('-', '−')))}</msup>"
    gap = _GAPS["" if isinstance(argument, Brackets | Mark) else "thin"]
    return f"<mrow>{head}{gap}{_set(argument)}</mrow>"


def _letters(letters: str) -> str:
    """A browser makes only a lone letter italic, so the points of a member's name go one by one."""
    if letters.isdigit():
        return f"<mn>{text(letters)}</mn>"
    if len(letters) > 1 and (letters.upper() == letters or len(letters) == 2):
        return f"<mrow>{''.join(map(_letters, letters))}</mrow>"
    return f"<mi>{text(letters)}</mi>"
