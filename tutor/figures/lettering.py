"""A label as runs of upright, italic, lowered and raised text, and how wide they are on paper."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from tutor.notation.nodes import Math, Name, with_parts
from tutor.notation.plain import plain
from tutor.notation.unbroken import unbroken

SCRIPT_SIZE = 0.72

_FIRST_STAND_IN = 0xF0000  # a private plane of Unicode, which `printable` keeps out of users' text
_PIECES = re.compile("([\U000f0000-\U000ffffd]|[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−")
_RAISED = {lowered: raised for raised, lowered in _LOWERED.items()}

# In ems, and on the wide side for the serif faces that a reader may have.
_WIDTHS = {
    character: width
    for characters, width in (
        (" .,:;'′|", 0.26),
        ("ijlt/", 0.3),
        ("()[]frI-·", 0.35),
        ("sJ°", 0.42),
        ("acez", 0.46),
        ("=+−×√<>FLPSTEZ", 0.61),
        ("mw", 0.78),
        ("MW", 0.93),
    )
    for character in characters
}


class TextRun(NamedTuple):
    text: str
    is_italic: bool = False
    level: int = 0  # -1 for a subscript, 1 for an exponent


def printable(text: str) -> str:
    """Without control characters, which would upset a terminal or an XML file."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


@lru_cache(maxsize=4096)
def runs_of(node: Math) -> tuple[TextRun, ...]:
    """The text of `plain`, with each name set in italics and its subscript lowered."""
    names: list[Name] = []
    runs = []
    for piece in filter(None, _PIECES.split(plain(_with_stand_ins(node, names)))):
        if 0 <= (index := ord(piece[0]) - _FIRST_STAND_IN) < len(names):
            name = names[index]
            runs.append(TextRun(printable(name.letter), not name.letter.isdigit()))
            if name.subscript:
                runs.append(TextRun(printable(name.subscript), not name.subscript.isdigit(), -1))
        elif ord(piece[0]) in _LOWERED:
            runs.append(TextRun(piece.translate(_LOWERED), level=1))
        else:
            runs.append(TextRun(printable(piece)))
    return tuple(runs)


def _with_stand_ins(node: Math, names: list[Name]) -> Math:
    if not isinstance(node, Name):
        return with_parts(node, lambda part: _with_stand_ins(part, names))
    names.append(node)
    return Name(chr(_FIRST_STAND_IN + len(names) - 1))


def ems(runs: Sequence[TextRun]) -> float:
    return sum(sum(map(_width, run.text)) * (SCRIPT_SIZE if run.level else 1) for run in runs)


def _width(character: str) -> float:
    if character in _WIDTHS:
        return _WIDTHS[character]
    if unicodedata.east_asian_width(character) in "WF":
        return 1.0
    return 0.73 if character.isupper() else 0.52


def wrapped(runs: Sequence[TextRun], most_ems: float) -> list[tuple[TextRun, ...]]:
    """The runs as lines, broken at spaces, but not inside short brackets."""
    words: list[list[TextRun]] = [[]]
    glued, at = (
        unbroken("".join(run.text.translate(_RAISED) if run.level > 0 else run.text for run in runs)),
        0,
    )
    for run in runs:
        for piece in re.findall(r"[^ ]+ *| +", run.text):
            words[-1].append(run._replace(text=piece))
            at += len(piece)
            is_bracketed = glued.rfind("(", max(at - 16, 0), at) > glued.rfind(")", 0, at)
            if glued[at - 1] == " " and not is_bracketed:
                words.append([])
    lines: list[tuple[TextRun, ...]] = [()]
    for word in words:
        if lines[-1] and ems([*lines[-1], *word]) > most_ems:
            lines.append(())
        lines[-1] += tuple(word)
    return lines
