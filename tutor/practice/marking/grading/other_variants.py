"""Answers that are wrong for a student's own variant, and right for someone else's."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress

from tutor.base.errors import ProblemError
from tutor.course.outputs.key import KeyEntry
from tutor.course.rosters.student import Student
from tutor.practice.judge.reading.line_statements import Equality, statements_in
from tutor.practice.judge.verdicts import Ruling
from tutor.practice.marking.grading.marked_student import MarkedProblem
from tutor.practice.marking.submissions.forms import answer_key

_VALUE = re.compile(r"[-+]? ?((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+) ?[^\d]*")
_ROUNDING = 0.005  # of three figures
_RIGHT = 0.01
_LEAST_SHARE = 2 / 3  # of the other variant's answers


def variants_answered(
    marked: MarkedProblem, student: Student, keys: Mapping[str, Sequence[KeyEntry]]
) -> list[str]:
    """The ids, among those of `keys`, whose answers the student gave in place of their own."""
    given = list(_sizes_given(line.text for line in marked.lines if line.verdict.verdict != Ruling.OK))
    if not given:
        return []
    every = list(_sizes_given(line.text for line in marked.lines))
    own = _sizes(keys.get(student.id, ()))
    scores = {}
    for id, entries in keys.items():
        sizes = _sizes(entries)
        foreign = [
            each for each in sizes if _is_among(each, given, _ROUNDING) and not _is_among(each, own, _RIGHT)
        ]
        if not foreign or id == student.id:
            continue
        matched = sum(_is_among(each, every, _ROUNDING) for each in sizes)
        # One number may agree by chance, unless it is all that there is, to three figures.
        is_telling = len(foreign) > 1 or (len(sizes) == 1 and _is_among(foreign[0], given, None))
        if matched >= _LEAST_SHARE * len(sizes) and (is_telling or matched == len(sizes) > 1):
            scores[id] = matched / len(sizes)
    return [id for id, score in scores.items() if score == max(scores.values())]


def _name(text: str) -> str:
    return answer_key(text.partition("@")[0])


def _sizes(entries: Iterable[KeyEntry]) -> list[tuple[str, float]]:
    """The key has the extremes of a diagram's shear too, which nobody need write out."""
    sizes = [
        (_name(each.answer), abs(each.value))
        for each in entries
        if isinstance(each.value, float) and each.value
    ]
    return [each for each in sizes if each[0] not in ("Vmax", "Vmin")] or sizes


def _sizes_given(lines: Iterable[str]) -> Iterator[tuple[str, float]]:
    """Read from the text, since another variant's forces may have no meaning in this one."""
    for line in lines:
        with suppress(ProblemError):
            for _, statement in statements_in(line):
                if isinstance(statement, Equality) and (value := _VALUE.fullmatch(statement.sides[-1])):
                    yield _name(statement.sides[0]), float(value[1].replace(",", ""))


def _is_among(answer: tuple[str, float], others: Iterable[tuple[str, float]], within: float | None) -> bool:
    """A roller's E is its E.y too, and P its limit."""
    name, size = answer
    return any(
        (f"{other:.3g}" == f"{size:.3g}" if within is None else abs(other - size) <= within * size)
        for called, other in others
        if called in (name, name.rstrip("xy"), re.sub("(?<![VM])(min|max)$", "", name))
    )
