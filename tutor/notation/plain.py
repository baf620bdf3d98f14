"""Mathematics as one line of text."""

from __future__ import annotations

import re
import unicodedata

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
    is_sum,
    items_of,
)

_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
ARROWS = "→↗↑↖←↙↓↘↺↻"


def on_the_line(subscript: str) -> str:
    """Where it cannot be lowered, a hyphen in it would read as a minus: F_AB, F_L0U1, F_1_2, F_top_chord."""
    if "-" not in subscript:
        return subscript
    names = (name.split("-") for name in subscript.split(","))
    return ",".join(
        ("" if all(re.fullmatch(r"[^\W\d_]\d*'*", part) for part in parts) else "_").join(parts)
        for parts in names
    )


def plain(node: Math) -> str:
    match node:
        case Number(text) | Words(text) | Mark(text) | Operator(text):
            return text
        case Name(letter, subscript):
            return f"{letter}_{on_the_line(subscript)}" if subscript else letter
        case Brackets(inside, pair):
            return pair[0] + plain(inside) + pair[1]
        case Fraction(top, bottom):
            above = f"({plain(top)})" if is_sum(top) or _holds(top, Fraction | Words) else plain(top)
            if isinstance(items_of(top)[-1], Function) and not above.endswith(")"):
                above = f"({above})"
            alone = not isinstance(bottom, Row | Fraction)
            return f"{above}/{plain(bottom)}" if alone else f"{above}/({plain(bottom)})"
        case Root(inside):
            return f"√{plain(inside)}" if isinstance(inside, Number | Name) else f"√({plain(inside)})"
        case Power(base, exponent):
            power = plain(exponent)
            return plain(base) + (power.translate(_RAISED) if power.lstrip("−").isdigit() else f"^({power})")
        case Function(name, argument, power):
            raised = "" if power == 1 else str(power).translate(_RAISED)
            return f"{name}{raised}{'' if isinstance(argument, Brackets) else ' '}{plain(argument)}"
        case Row(items):
            return _row(items)


def _holds(node: Math, kinds: object) -> bool:
    return any(isinstance(item, kinds) for item in items_of(node))  # type: ignore[arg-type]


def _row(items: tuple[Math, ...]) -> str:
    text = ""
    for index, item in enumerate(items):
        before = items[index - 1] if index else None
        after = items[index + 1] if index + 1 < len(items) else None
        piece = plain(item)
        if isinstance(item, Operator):
            piece = f"{piece} " if piece == "," else f" {piece} "
        elif isinstance(item, Fraction) and not _ends_term(after):
            piece = f"({piece})"
        if _needs_space(before, item):
            piece = " " + piece
        text += piece
    return text


def _ends_term(after: Math | None) -> bool:
    return after is None or isinstance(after, Operator | Words | Mark)


def _needs_space(before: Math | None, item: Math) -> bool:
    if before is None or isinstance(before, Operator) or isinstance(item, Operator):
        return False
    if isinstance(before, Mark) and before.text in ARROWS:
        return True
    if isinstance(item, Mark):
        return isinstance(before, Words) or (item.text in ARROWS + "∠" and not isinstance(before, Mark))
    if isinstance(before, Mark):
        return before.text == ":"
    if isinstance(item, Words | Function) or isinstance(before, Words | Function):
        return True
    is_long = any(isinstance(n, Name) and (len(n.letter) > 1 or n.subscript) for n in (before, item))
    after_root = isinstance(before, Root) and not isinstance(item, Brackets)
    return after_root or (is_long and isinstance(before, Name) and not isinstance(item, Brackets))


def pieces(node: Math) -> list[str]:
    """The text of `node`, split between its terms: the places where a line may break."""
    groups: list[list[Math]] = [[]]
    for item in items_of(node):
        if isinstance(item, Operator) and item.text not in ",×·" and groups[-1]:
            groups.append([])
        groups[-1].append(item)
        if item == Operator(","):
            groups.append([])
    return [_row(tuple(group)).strip() for group in groups if group]


_SPELLED = {
    "−": "-", "–": "-", "—": "--", "×": "x", "·": "*", "±": "+/-", "≈": "~", "≠": "!=", "≤": "<=", "≥": ">=",
    "Σ": "Sum ", "√": "sqrt", "°": " deg", "∠": "at ", "′": "'", "’": "'", "“": '"', "”": '"', "…": "...",
    "→": "->", "←": "<-", "↑": "up", "↓": "down", "↗": "up-right", "↖": "up-left", "↙": "down-left",
    "↘": "down-right", "↺": "ccw", "↻": "cw", "◀": "<<", "✓": "ok", "✗": "x", "•": "*", "½": "1/2", "ℓ": "l",
    "─": "-", "━": "=", "│": "|", "\u00a0": " ",
}  # fmt: skip
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def to_ascii(text: str) -> str:
    """The same text for an output that has only ASCII."""
    if text.isascii():
        return text
    spelled, was_raised = [], False
    for character in text:
        is_raised = ord(character) in _LOWERED
        if is_raised:
            spelled.append(("" if was_raised else "^") + character.translate(_LOWERED))
        else:
            spelled.append(
                character if character.isascii() else _SPELLED.get(character) or _nearest(character)
            )
        was_raised = is_raised
    return "".join(spelled)


def _nearest(character: str) -> str:
    words = unicodedata.name(character, "").split()
    if words[:1] == ["GREEK"]:
        name = words[-1].lower().replace("lamda", "lambda")
        return name.capitalize() if "CAPITAL" in words else name
    return unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"
