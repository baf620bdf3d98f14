"""How students set out a diagram: a stretch as a heading, several statements to a line, a value's place."""

from __future__ import annotations

import re
from typing import NamedTuple

_POINT, _BOUND = r"[A-Z]\d*'*", r"[^<≤=:,;]+?"
_RANGE = rf"(?P<low>{_BOUND}) ?(?:<=?|≤) ?[xs] ?(?:<=?|≤) ?(?P<high>{_BOUND})"
_STRETCH = re.compile(
    r"(?i:(?:for|in|on|along) )?(?i:the )?(?:"
    r"(?i:(?:segment|stretch|region|interval|span|portion|section|part|cut)(?: \d| i+)?[:,]? )?(?i:from )?"
    rf"(?:(?P<first>{_POINT})(?:-| to )?(?P<second>{_POINT})(?:[,:]? \(?[^:=]*[<≤]=?[^:]*)?|\(?{_RANGE}\)?))"
)
_HEADED = re.compile(r"([^;]+?)[:,] (?=[^<≤]*=)(.*)")
_RANGE_LAST = re.compile(r"([^<≤]+=[^<≤]+?),? (?:for |when |\((?:for )?)([^ =()]+(?: \w+)? ?[<≤].+?)\)?\.?")
_INSIDE = re.compile(r"(?<![^\W\d])(?:[NVM](?![^\W\d_])|[NVM]m(?:ax|in))|shear|moment|axial|[<≤]|cut\b")
_THEN = re.compile(
    r" ?; ?|(?:,? (?:and|so|therefore|hence) |, | ?(?:[-=]>|[→⇒∴]) ?)"
    r"(?=(?![xs] ?=|(?:at|when|where) )[^\W\d][\w.@'() ]*?[-+]? ?=)"
)
_PLACE = (
    r"(?:(?:[xs] ?[=~] ?)?(?P<distance>[^=,]+?) from (?P<origin>\w+'*)"
    rf"|(?:(?:the )?(?:point|support) )?(?P<point>{_POINT})|(?:[xs] ?[=~] ?|(?=\d))(?P<along>[^=,:]+?))"
)
_AT = r"(?:(?:and |which )?(?:occurs |occurring )?(?:at|when|where) |@ ?)"
_PLACED = (
    re.compile(rf"(?P<claim>[^:]+?=.+?),? {_AT}{_PLACE}"),
    re.compile(rf"(?P<claim>[^:]+?=.+?),? \((?:{_AT}|(?=[xs] ?=)){_PLACE}\)"),
    re.compile(rf"(?P<claim>[^:]+?=.+?), (?=[xs] ?=){_PLACE}"),
    re.compile(rf"(?i:{_AT}){_PLACE}[,:] (?P<claim>.+=.+)"),
)
_CALLED_AT = re.compile(r"([NVM]) ?\((?:[xs] ?= ?)?([\d.]+(?: ?[a-z]+)?)\) ?(=.+)")
_IN_WORDS = re.compile(r",? \(?(?:at|under|over) the [a-z -]+\)?$")
_AT_MIDSPAN = re.compile(r",? \(?(?:at|in) (?:the )?(?:mid-? ?(?:span|point)|middle|cent(?:re|er))\)?$")
# `AB: V = 5`; but `MA:` names a sum of moments.
_ON_A_STRETCH = re.compile(r"(?!M)[A-Z]{2}: (?=[VM](?:\(x\))? ?=)")
MIDSPAN = "midspan"


class NamedStretch(NamedTuple):
    """By its two ends, or else by the two values of x between which it lies."""

    points: tuple[str, ...]
    bounds: tuple[str, ...]


class StatedPlace(NamedTuple):
    """A `distance`, from a `point` if there is one; or the point itself."""

    distance: str
    point: str


def stretch_named(text: str) -> NamedStretch | None:
    """As in `0 < x < 2` or `Segment AB`. Two letters alone are a member's name."""
    found = _STRETCH.fullmatch(text)
    if found is None or (found["first"] and text == found["first"] + found["second"]):
        return None
    if found["first"]:
        return NamedStretch((found["first"], found["second"]), ())
    return NamedStretch((), (found["low"], found["high"]))


def statements_about_cuts(text: str) -> list[str]:
    """Each can stand as a line. One that has nothing to do with cuts is left whole."""
    if not _INSIDE.search(text):
        return [text]
    if _ON_A_STRETCH.match(text):
        text = f"segment {text}"
    headed = _HEADED.fullmatch(text)
    if headed and (stretch_named(headed[1]) or "between" in headed[1]):
        return [headed[1], *filter(None, _THEN.split(headed[2]))]
    if (ranged := _RANGE_LAST.fullmatch(text)) and stretch_named(ranged[2]):
        return [ranged[2], *filter(None, _THEN.split(ranged[1]))]
    if _PLACED[-1].fullmatch(text) and len(_THEN.split(text)) < 3:
        return [text]
    return [each for each in _THEN.split(text) if each]


def with_its_place(text: str) -> tuple[str, StatedPlace | None]:
    """`Mmax = 24 at x = 2` as the claim and its place. A place in other words is dropped."""
    text = text.rstrip(".")
    if called := _CALLED_AT.fullmatch(text):
        return f"{called[1]} {called[3]}", StatedPlace(called[2], "")
    for found in filter(None, (pattern.fullmatch(text) for pattern in _PLACED)):
        distance, point = found["distance"] or found["along"], found["origin"] or found["point"]
        return found["claim"], StatedPlace(distance or "", point or "")
    if middle := _AT_MIDSPAN.search(text):
        return text[: middle.start()], StatedPlace(MIDSPAN, "")
    return _IN_WORDS.sub("", text), None
