"""A student's text divided at its headings: `student ID`, `problem 2` and `case wind`."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from tutor.base.frozen import frozen

_STUDENT = re.compile(r"student(?:[ -]?(?:id|number|no|name)\b\.?)?(?:\s*[:=]\s*|\s+)(\S.*)", re.IGNORECASE)
_NAME = re.compile(r"(?:name|id)\s*:\s*(.*)", re.IGNORECASE)
_PROBLEM = re.compile(
    r"(?:problem|question|exercise|task|prob\.?)\s*(?:#|no\.?)?\s*([0-9]{1,3})(?![0-9]|\.[0-9])[\s.:)*_–—-]*(.*)"
    r"|[pq]([0-9]{1,3})[.:)]?[*_]*",
    re.IGNORECASE,
)
_AS_A_TITLE = re.compile(
    r"#+[\s*]*((?:problem|question)\s*#?[0-9]{1,3})(?:[.:*]*|\s*[.:(–—-][^=0-9][^=]*)", re.IGNORECASE
)
_BARE_NUMBER = re.compile(
    r"[*_]*(?:(?:#|no\.?|\() ?([0-9]{1,2})[.:)]?|([0-9]{1,2})[.:)])[*_]*", re.IGNORECASE
)
_LISTED = re.compile(r"(?:[#pq(]|no\.? ?)?([0-9]{1,2})(?:[):]|\.(?![0-9]))\s*(\S.*)", re.IGNORECASE)
NO_ANSWER = r"[?-]+|n/a|idk|(?:i )?(?:do not|don['’]?t) know|not sure|no idea|skip(?:ped)?"
_NO_WORKING = re.compile(
    r"(?:given|known|data|date|course|class)\s*:.*|(?:find|required|asked)\s*:[^=]*|[-=_*–—]{3,}"
    r"|(?:solution|working|work|(?:final )?answers?|results?)[\s:.*_]*"
    rf"|[\w.@']+ ?= ?(?:{NO_ANSWER})",
    re.IGNORECASE,
)
_CASE = re.compile(r"case[\s:]+([^=]+?):?", re.IGNORECASE)
_WORKING = re.compile(r"^[^#]*=|^(body|fbd|free body|zero)\s", re.IGNORECASE)
_PROBLEM_IN_A_NAME = re.compile(
    r"(?<![a-z])(?:problem|prob|question|p|q)[ _-]?([0-9]{1,2})(?![0-9])", re.IGNORECASE
)
_LONGEST_HEADING = 300


class WrittenLine(NamedTuple):
    number: int
    text: str
    case: str = ""
    heading: str = ""  # of its column, in a form


@frozen
class Passage:
    """The lines of one file for one problem. With no heading, the file's name may give a `hint`.

    A form that takes only numbers has no place for the curves of a diagram.
    """

    file: str
    problem: int | None
    lines: tuple[WrittenLine, ...]
    hint: int | None = None
    has_curves: bool = True
    unasked: frozenset[str] = frozenset()  # reactions of zero for which a form has no column


@dataclass
class DividedText:
    """`students` and `names` are what it says of its writer. Lines before any heading are under None."""

    students: list[str] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    lines: dict[int | None, list[WrittenLine]] = field(default_factory=dict)
    has_headings: bool = False

    def passages(self, file: str, own_name: str) -> list[Passage]:
        """Words above the first heading are a title, unless they look like working."""
        loose = self.lines.get(None, [])
        if self.has_headings and not any(_WORKING.search(line.text) for line in loose):
            loose = []
        named = _PROBLEM_IN_A_NAME.findall(own_name) or re.findall(r"(?:^|[ _-])([0-9]{1,2})$", own_name)
        hint = int(named[0]) if len(named) == 1 and not self.has_headings else None
        passages = [
            Passage(file, number, tuple(lines)) for number, lines in self.lines.items() if number is not None
        ]
        return [*passages, Passage(file, None, tuple(loose), hint)] if loose else passages


def as_a_list(passage: Passage, count: int) -> dict[int, Passage]:
    """With a line such as `2) BC = 5 T` starting a problem. Empty unless the numbers rise within `count`."""
    lines: dict[int, list[WrittenLine]] = {}
    for line in passage.lines:
        if item := _LISTED.fullmatch(line.text):
            if not max(lines, default=0) < int(item[1]) <= count:
                return {}
            lines[int(item[1])] = [line._replace(text=item[2])]
        elif lines:
            lines[max(lines)].append(line)
        elif _WORKING.search(line.text):
            return {}
    return {number: Passage(passage.file, number, tuple(each)) for number, each in lines.items()}


def _with_plain_headings(text: str) -> list[str]:
    """A number alone, as `2)`, is a problem's if all the numbers then rise. Otherwise it may count steps."""
    lines = [line.strip() for line in text.split("\n")]
    lines = [title[1] if (title := _AS_A_TITLE.fullmatch(line)) else line for line in lines]
    bare = {i: int(n[1] or n[2]) for i, line in enumerate(lines) if (n := _BARE_NUMBER.fullmatch(line))}
    starts = enumerate(line[:_LONGEST_HEADING].lstrip("*_") for line in lines)
    headed = {i: int(n[1] or n[3]) for i, start in starts if (n := _PROBLEM.fullmatch(start))}
    if any(a >= b for (_, a), (_, b) in pairwise(sorted((headed | bare).items()))):
        return lines
    return [f"problem {bare[i]}" if i in bare else line for i, line in enumerate(lines)]


def divided(text: str) -> DividedText:
    result, problem, case = DividedText(), None, ""
    for number, line in enumerate(_with_plain_headings(text), 1):
        if not line.partition("#")[0].strip():
            continue
        start = line[:_LONGEST_HEADING].lstrip("*_")
        if _NO_WORKING.fullmatch(start):
            continue
        if found := _STUDENT.fullmatch(start):
            result.students.append(found[1])
            continue
        if found := _NAME.fullmatch(start):
            result.names.append(found[1])
            continue
        if found := _CASE.fullmatch(start.partition("#")[0].strip()):
            case = found[1]
            continue
        if found := _PROBLEM.fullmatch(start):
            problem, case, line = int(found[1] or found[3]), "", found[2] or ""
            result.has_headings = True
            if not _WORKING.search(line) or line.lower().startswith(
                "zero"
            ):  # the rest is the problem's title
                continue
        result.lines.setdefault(problem, []).append(WrittenLine(number, line, case))
    return result
