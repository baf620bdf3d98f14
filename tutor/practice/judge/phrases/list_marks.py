"""Bullets, numbers and emphasis, which set a line out and are no part of it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from tutor.practice.judge.phrases.ways import SENSE

_MARK = re.compile(r"\s*(?:[•◦▪▫‣●○■□➢➤\uf0b7\uf0a7]\s*|(?:[*·]|o(?=\t)|[0-9]{1,2}[.)])\s+(?=[^\s=*/]))")
_EMPHASIS = re.compile(r"\s*(\*\*|`)([^`]+?)\1\.?\s*")
_DASH = re.compile(r"\s*[-–—−]\s+(?=\S)")
_VALUE = r"[^\W\d][\w.@']* ?= ?[-+−]? ?[\d.,]+"
_IS_A_VALUE = re.compile(rf"{_VALUE}[^\d=]*")
# No minus sign stands before a sum's name, another sign, or a value that is given with its sense.
_TAKES_NO_SIGN = re.compile(
    rf"[^\W\d][^=]*:|[-+–−•*`]|[Σ∑]|(?:sum|let) |[^\W\d][^=]*$"
    rf"|{_VALUE}[^\d=]*?(?<![^\W\d])\(?(?:{SENSE})\)?\.?\s*$",
    re.IGNORECASE,
)


def without_list_mark(line: str) -> str:
    """A dash goes only if it cannot be a minus sign."""
    if mark := _MARK.match(line) or _plain_bullet(line):
        line = line[mark.end() :]
    return found[2] if (found := _EMPHASIS.fullmatch(line)) and "**" not in found[2] else line


def without_dashes(lines: Iterable[str]) -> Iterator[str]:
    """In a whole working, the lines before a dash tell whether it is a bullet.

    It is one in a list that has begun, and before a lone value that is not solved from the line above.
    """
    is_in_a_list, sum_before = False, ""
    for line in lines:
        if dash := _DASH.match(line):
            rest = line[dash.end() :].partition("#")[0].strip()
            is_an_answer = bool(_IS_A_VALUE.fullmatch(rest)) and not _is_solved_from(rest, sum_before)
            is_in_a_list = is_in_a_list or is_an_answer or bool(_plain_bullet(line))
        else:
            is_in_a_list = False
        sum_before = line[dash.end() :] if dash and is_in_a_list else line
        yield sum_before


def _plain_bullet(line: str) -> re.Match[str] | None:
    dash = _DASH.match(line)
    return dash if dash and _TAKES_NO_SIGN.match(line.partition("#")[0], dash.end()) else None


def _is_solved_from(value: str, sum_: str) -> bool:
    name = re.escape(value.partition("=")[0].strip())
    return re.search(rf"(?<![^\W\d]){name}(?!\w)", sum_) is not None and "=" in sum_
