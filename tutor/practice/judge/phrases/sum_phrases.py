"""The name of a sum, however it is put: `ΣV`, `vertical`, `moments about C (cw +)`, `perpendicular to AC`."""

from __future__ import annotations

import re

from tutor.base.errors import refuse

_ARROW = r"[→↑←↓↗↖↙↘↺↻]|->"
_WAY = rf"(?:{_ARROW}|(?<![^\W\d])(?:up|down|left|right|c?cw|acw|clockwise)\b)"
_PLUS = r"(?:\+(?:ve)?|(?:is |as )?positive)"
_POSITIVE_WAY = re.compile(
    rf",? ?[(\[]?(?:(?:taking |with )?{_WAY}(?: ?{_PLUS})?|{_PLUS} ?{_WAY})[)\]]?,?", re.IGNORECASE
)
_WAY_IN_FRONT = re.compile(rf"\(?(?:\+ ?{_WAY}|{_WAY} ?\+|{_WAY}(?=\)? ?(?:[Σ∑]|sum)))\)?(?! ?:) ?")
_SUM_SIGN = re.compile(r"(?:Σ|∑|sigma ?|sum ?(?:of )?(?=[FMVH(]))\s*", re.IGNORECASE)
_SUM_OF = r"(?:(?:the )?sum(?:ming)? (?:of )?|[Σ∑] ?|tak(?:e|ing) |resolv(?:e|ing) )?(?:the |all )?"
_MOMENTS = re.compile(
    _SUM_OF + r"(?:(?:moments?|mom|torques?|M(?= (?:about|around|at) )) (?:(?:about|around|at) )?|about )"
    r"(?:(?:the )?([xyz])[ -]axis (?:through|at) )?(?:point |joint |pin |support )?(.+)",
    re.IGNORECASE,
)
_FORCES = r"(?:forces? |F[ _]?)?"
_ALONG_AN_AXIS = re.compile(
    _SUM_OF
    + _FORCES
    + r"(?:(?:in|along) )?(?:the )?\(?([xyzhv]|hor(?:iz(?:ontal(?:ly)?)?)?|vert(?:ical(?:ly)?)?)\)?"
    r"\.?(?:[ -](?:forces|components|dir(?:ection)?|axis|equilibrium|balance))?",
    re.IGNORECASE,
)
_BY_A_FORCE = re.compile(
    _SUM_OF + _FORCES + r"(?:(along|parallel|∥)|across|perp(?:endicular|\.)?|normal|square|at right angles|⊥)"
    r" ?(?:to )?(?:the )?(?:member )?(\S+)",
    re.IGNORECASE,
)
_REASONS = re.compile(r"(?:by )?(?:inspection|symmetry)|required|slack|check|eqn?\.? ?\d+", re.IGNORECASE)


def labelled(text: str) -> tuple[str, str]:
    """The sum's name in its short form, and the rest."""
    if in_front := _WAY_IN_FRONT.match(text):
        text = text[in_front.end() :]
    named, comma, rest = text.partition(", ")
    if (
        comma
        and ":" not in text
        and "=" in rest
        and "(" not in named
        and "=" not in named
        and _names_a_sum(named)
    ):
        text = f"{named}: {rest}"
    if ":" in text:
        label, _, text = text.partition(":")
        text = re.sub(rf"^ ?{_WAY}(?: moments)? = {_WAY}(?: moments)? ?:", "", text)  # M C: cw = ccw: ...
        if "=" in text and (_SUM_SIGN.match(text.strip()) or ":" in text):  # horizontal: ΣFx = ...
            return labelled(text.strip())
    elif "=" in text and _names_a_sum(text.partition("=")[0].strip()):
        label, _, text = text.partition("=")
    elif re.fullmatch(r"(?:tak(?:e|ing) |sum )?moments about \S+", text, re.IGNORECASE):
        label, text = text.rstrip("."), ""
    else:
        return "", text
    if _REASONS.fullmatch(label.strip()):
        return "", text
    if not (label := _in_short(label)):
        raise refuse("the sum has no name", fix="write Fx, Fy or M C before the colon")
    return label, text


def _names_a_sum(text: str) -> bool:
    is_in_words = " " in text and any(
        each.fullmatch(text) for each in (_MOMENTS, _ALONG_AN_AXIS, _BY_A_FORCE)
    )
    return is_in_words or bool(_SUM_SIGN.match(text))


def _in_short(label: str) -> str:
    """Which way is positive is dropped, since any multiple of a sum is the sum."""
    bare = re.sub(r" ?= ?0$", "", _POSITIVE_WAY.sub("", label).strip())
    if bare.lower() in ("", "=", "r", "f", "σf", "∑f", "resolve", "resolving"):
        if re.search("[↑↓]|up|down", label):
            return "Fy"
        if re.search("[→←]|->|left|right", label):
            return "Fx"
    if moments := _MOMENTS.fullmatch(bare):
        return f"M{(moments[1] or '').lower()} {moments[2]}"
    if forces := _ALONG_AN_AXIS.fullmatch(bare):
        axis = forces[1][0].lower()
        return "F" + {"h": "x", "v": "y"}.get(axis, axis)
    if sloping := _BY_A_FORCE.fullmatch(bare):
        return f"F {'along' if sloping[1] else 'across'} {sloping[2]}"
    if bare.lower() in ("moment", "moments"):
        return "M"
    bare = re.sub(r"[{}]", "", _SUM_SIGN.sub("", bare, count=1)).strip()
    return re.sub(r"^M_?(\w+),([xyz])$", r"M\2 \1", bare.replace("@", " "))
