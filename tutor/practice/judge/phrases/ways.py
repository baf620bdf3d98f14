"""The words for the way in which a force acts."""

from __future__ import annotations

import re

from tutor.problem.read.senses import AXIAL, TURNING

WAYS: dict[str, tuple[int, int, int]] = {
    **dict.fromkeys(("right", "→", "->", "+x"), (1, 0, 0)),
    **dict.fromkeys(("left", "←", "<-", "-x"), (-1, 0, 0)),
    **dict.fromkeys(("up", "↑", "+y"), (0, 1, 0)),
    **dict.fromkeys(("down", "↓", "-y"), (0, -1, 0)),
    **dict.fromkeys(("↗", "up-right"), (1, 1, 0)),
    **dict.fromkeys(("↖", "up-left"), (-1, 1, 0)),
    **dict.fromkeys(("↙", "down-left"), (-1, -1, 0)),
    **dict.fromkeys(("↘", "down-right"), (1, -1, 0)),
    "+z": (0, 0, 1),
    "-z": (0, 0, -1),
}
PULLS = AXIAL | {"tie": 1, "strut": -1}

_SIGNED_AXES = {sign + axis for sign in "+-" for axis in "xyz"}  # after a number, these are terms
SENSE = "|".join(map(re.escape, sorted({*WAYS, *PULLS, *TURNING} - _SIGNED_AXES, key=lambda w: (-len(w), w))))
"""A pattern for any word that can follow a value."""

_RESPELLINGS = tuple(
    (re.compile(pattern, re.IGNORECASE), spelling)
    for pattern, spelling in (
        (
            r"(?<![^\W\d])(?:compr?(?:\.|\b)|compress(?:ive|ed|ing)?\b|push(?:ing|es)\b(?: on the \w+)?)",
            "compression",
        ),
        (r"(?<![^\W\d])(?:tens?(?:\.|\b)|tensile\b|pull(?:ing|s)\b(?: on the \w+)?)", "tension"),
        (r"\b(up|down|left|right)wards?\b", r"\1"),
        *(
            (rf"\bin (?:the )?{sign} ?{axis}(?:[ -]direction)?$", way)
            for axis, ways in (("x", ("left", "right")), ("y", ("down", "up")))
            for sign, way in zip(("(?:-|negative)", r"(?:\+|positive)"), ways, strict=True)
        ),
        (r"(?<=\d )((?:\w+ )?)of (?=tension|compression)", r"\1"),
        (r"\b(?:to|towards?) (?:the )?(left|right)\b(?! (?:of|side|part))", r"\1"),
        (r"\b(?:vertically |straight )(up|down)\b|\bhorizontally (?=left|right)", r"\1"),
        (r"\b(up|down)(?: and | )(left|right)\b(?! of)", r"\1-\2"),
        (r"\b(left|right)(?: and |[ -])(up|down)\b", r"\2-\1"),
        (r"\b(?:counter|anti)[ -]?(?:clockwise|cw)\b|\b[ac]\.c\.w\b\.?|[⟲↶⤿]", "ccw"),
        (r"\bc\.w\b\.?|[⟳↷⤾]", "cw"),
        (r"\b(?:acts?|acting|points?|pointing|directed) (?=(?:up|down|left|right|c?cw|clockwise)\b)", ""),
        (rf"\[({SENSE})\]|\( ({SENSE}) \)", r"(\1\2)"),
        (r", positive (?=[↑↓←→↗↖↙↘↺↻](?: on \S+)?(?: ◀)?$)", " "),
        (r"-->|[⟶➔➜]", "→"),
    )
)


def plain_senses(text: str) -> str:
    """With `comp.` as `compression`, `acting to the left` as `left`, and so on."""
    for pattern, spelling in _RESPELLINGS:
        text = pattern.sub(spelling, text)
    return text
