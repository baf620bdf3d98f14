"""An angle as a book words it, put as `30 deg above left`; and what to say where it may be two."""

from __future__ import annotations

import re

_ANGLE = r"(?P<angle>[^\s,]+(?: ?(?:degrees|deg|rad)\b)?)"
_QUARTER = r"(?P<rise>up|down)(?:wards?)?(?: and| &|,)? (?:to the )?(?P<side>left|right)"
_FROM = r"(?:from|to|with|above|below|off) (?:the )?(?P<line>horizontal|vertical)"
_IN_A_QUARTER = (
    re.compile(rf"(?:at )?{_ANGLE} {_FROM},? \(?{_QUARTER}\)?$", re.IGNORECASE),
    re.compile(rf"{_QUARTER},? at {_ANGLE} {_FROM}$", re.IGNORECASE),
)
_SHORTER = {
    r"\bpositive ([xy])\b": r"+\1",
    r"\bnegative ([xy])\b": r"-\1",
    r"\b(?:measured )?(?:counter|anti)-?clockwise from\b": "ccw from",
    r"\b(?:measured )?clockwise from\b": "cw from",
    r"(?<=[\d°g]) from (?:the )?\+?x(?:[ -]axis)?$": " ccw from +x",
}


def in_main_wording(text: str) -> str:
    """A size may stand before it."""
    for pattern in _IN_A_QUARTER:
        if found := pattern.search(text):
            rise, side = found["rise"].lower(), found["side"].lower()
            level = f"{'above' if rise == 'up' else 'below'} {side}"
            if re.search("above" if rise == "down" else "below", found[0]):
                return text
            leaning = level if found["line"].lower() == "horizontal" else f"{side} of {rise}"
            size = text[: found.start()].rstrip(" ,")
            return f"{size}{' at ' * bool(size)}{found['angle']} {leaning}"
    for long, short in _SHORTER.items():
        text = re.sub(long, short, text, flags=re.IGNORECASE)
    return text


def how_to_lean(text: str, dimensions: int) -> str:
    """The author's own angle, in each way that it may be meant."""
    if dimensions == 3:
        return "in space, give a vector such as [2, 3, 6], or A->B"
    said = re.fullmatch(
        r"(.{1,40}?) (above|below|left of|right of|from|to|with) (?:the )?(horizontal|vertical)", text
    )
    if not said:
        return "write it like '30 deg above left', '30 deg right of down', or as an angle from +x"
    angle, turn, line = said.groups()
    turns, ways = ("above", "below"), ("right", "left")
    if line == "vertical":
        turns, ways = ("right of", "left of"), ("up", "down")
    options = [f"'{angle} {each} {way}'" for each in ([turn] if turn in turns else turns) for way in ways]
    return f"write {', '.join(options[:-1])} or {options[-1]}"
