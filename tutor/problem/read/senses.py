"""The word after a size that gives its sense: tension or compression, clockwise or not."""

from __future__ import annotations

import re
from collections.abc import Container, Mapping

from tutor.base.errors import quoted, refuse
from tutor.base.parsing.tokens import plain_signs
from tutor.problem.read.yaml_tree import Text

AXIAL = {"t": 1, "c": -1, "tension": 1, "compression": -1}
TURNING = (
    dict.fromkeys(("cw", "clockwise", "↻"), -1)
    | dict.fromkeys(("ccw", "acw", "↺"), 1)
    | {f"{against}{joint}clockwise": 1 for against in ("counter", "anti") for joint in ("", "-")}
)

_LAST_WORD = re.compile(r"(.*?)([ ,]*)(?:\((\w+)\)|((?:counter-|anti-)?[a-z]+|[↻↺↑↓←→]))", re.IGNORECASE)


def size_and_sense(written: Text, words: Mapping[str, int], names: Container[str] = ()) -> tuple[Text, int]:
    """`5 kN C` as its size, and 1 or -1; or 0 where it does not end in one of `words`.

    A word that is also a declared name is the sense only after a space: `2 T`, but `2T` and `2*T`.
    """
    text = " ".join(plain_signs(written.text).split())
    parts = _LAST_WORD.fullmatch(text[-40:])
    if parts is None:
        return written, 0
    size, word = text[:-40] + parts[1], parts[3] or parts[4]
    is_operand = not size or size[-1] in "+-*/^(" or (word in names and not parts[2])
    if word.lower() not in words or is_operand or (word in names and word.islower()):
        return written, 0
    if words is AXIAL and re.match(r"-[0-9.,]+( *[a-zA-Z]+)?$", size):
        fix = "give a sign or a sense, not both"
        raise refuse(
            f"{quoted(text)} is ambiguous: the minus sign may repeat the sense or undo it", written.where, fix
        )
    return Text(size, written.where), words[word.lower()]
