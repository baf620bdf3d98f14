"""A value in words, such as `the force in AD is 2500 in compression`, as `AD = 2500 compression`."""

from __future__ import annotations

import re

from tutor.practice.judge.phrases.ways import SENSE

_NAME = r"[^\W\d][\w.@'-]*"
_DESCRIBED = re.compile(
    r"(?:the )?(?:(horizontal|vertical) )?"
    r"(?:(force|tension|compression|reaction(?: force)?|(?:reaction )?moment|couple)"
    rf" (?:in|at) )?(?:the )?(?:(?:member|cable|bar|link|support|pin|roller) )?({_NAME})(?= ?[=:]| |$)",
    re.IGNORECASE,
)
_IS = re.compile(
    r" (?:is|equals|carries|comes to)(?: equal to| about| approx\.?)? (?=[-+]?[\d.(])", re.IGNORECASE
)
_SENSE_FIRST = re.compile(rf" is (?:in )?({SENSE}),? (?:of |with |at )?(?=[\d.])", re.IGNORECASE)
_NO_SIGN = re.compile(rf":? (?=[\d.][\d., ]*(?:[A-Za-z]+ )?(?:in )?\(?(?:{SENSE})\)?$)", re.IGNORECASE)


def force_in_words(text: str) -> str:
    """`the vertical reaction at A` as `A.y`. Any other text is left as it is."""
    found = _DESCRIBED.fullmatch(text)
    return text if found is None else _name(found)


def _name(found: re.Match[str]) -> str:
    if found[1]:
        return f"{found[3]}.{'x' if found[1].lower() == 'horizontal' else 'y'}"
    is_couple = (found[2] or "").lower().endswith(("moment", "couple"))
    return f"{found[3]}.M" if is_couple else found[3]


def value_in_short(text: str) -> str:
    text = re.sub(r"^([FTRN]) ?\((\w+)\)(?= ?=| is )", r"\1_\2", text)
    text = re.sub(
        r"^(?:the )?(?:cable )?tension(?: in the (?:cable|wire))?(?= ?=| is \d)", "T", text, flags=re.I
    )
    found = _DESCRIBED.match(text)
    if found is None:
        return text
    name, rest, sense = _name(found), text[found.end() :], ""
    if (found[2] or "").lower() in ("compression", "tension"):
        sense = found[2]
    if first := _SENSE_FIRST.match(rest):
        sense, rest = first[1], rest[first.end() :]
    elif joint := _IS.match(rest) or _NO_SIGN.match(rest) or re.match(" ?= ?", rest):
        rest = rest[joint.end() :]
    else:
        return text
    if found[0] == name and "=" in text and not first and not _IS.match(text[found.end() :]):
        return text
    has_sense = re.search(rf"(?<![^\W\d])(?:{SENSE})\)?$", rest, re.IGNORECASE)
    return f"{name} = {rest}" + (f" {sense}" if sense and not has_sense else "")
