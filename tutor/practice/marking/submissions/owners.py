"""Whose a file is. Each id or name in it stands for some students, and all must agree on one."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from tutor.course.office.tables import heading_key
from tutor.course.rosters.column_names import IDS
from tutor.course.rosters.student import Student
from tutor.practice.marking.submissions.system_names import NameParts

Clue: TypeAlias = frozenset[int]
"""The places in the roster of the students whom one id or name fits."""

_LONGEST_NAME = 8  # words
_MOST_WORDS = 60
_SHORT_NUMBER = re.compile("[0-9]{1,3}")
_NUMBERED_THING = re.compile(
    r"(?<![a-z])(problem|prob|question|p|q|hw|homework|set|assignment|week|part|page|v)[ _-]?\d+|\(\d+\)",
    re.IGNORECASE,
)


def _words(text: str) -> list[str]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", plain)[:_MOST_WORDS]


def _spellings(name: str) -> set[str]:
    """Run together: in either order, and without middle names."""
    last, comma, first = name.partition(",")
    words = _words(f"{first} {last}" if comma else name)
    orders = [words[turn:] + words[:turn] for turn in range(len(words))]
    if len(words) > 2:
        orders += ([words[0], words[-1]], [words[-1], words[0]])
    return {text for order in orders if len(text := "".join(order)) > 2 or not text.isascii()}


def _other_ids(student: Student) -> Iterator[str]:
    for heading, cell in student.cells.items():
        if heading_key(heading) in IDS:
            yield from (cell, cell.partition("@")[0])


class Owners:
    def __init__(self, students: Sequence[Student]) -> None:
        self._exact: dict[str, set[int]] = defaultdict(set)
        self._ids: dict[str, set[int]] = defaultdict(set)
        self._names: dict[str, set[int]] = defaultdict(set)
        for place, student in enumerate(students):
            for id in (student.id, student.dealt_by, student.file_name):
                self._exact[id.casefold()].add(place)
            for id in (student.id, student.file_name, *_other_ids(student)):
                self._ids[" ".join(_words(id))].add(place)
            for spelling in _spellings(student.name):
                self._names[spelling].add(place)
        self._ids.pop("", None)
        for id in [each for each in self._ids if re.fullmatch("0+[1-9][0-9]{3,}", each)]:
            self._ids.setdefault(id.lstrip("0"), self._ids[id])  # as a spreadsheet leaves it

    def in_claim(self, text: str) -> list[Clue]:
        """Of text that is there to say who someone is: a `student` line, or a form's cell."""
        if exact := self._exact.get(text.strip().casefold()):
            return [frozenset(exact)]
        return self._in_text(re.split(r"\s#\s", text)[0], with_short_numbers=True)

    def in_path(self, names: Sequence[NameParts]) -> list[Clue]:
        return [clue for name in names for clue in self._in_name(name)]

    def by_short_number(self, names: Sequence[NameParts], is_claimed: bool) -> list[Clue]:
        """An id such as 3 could be any number, so it counts only where a path has nothing better."""
        for name in names:
            found = self._ids.get(name.own) or self._ids.get(name.own.lstrip("0"))
            if found and _SHORT_NUMBER.fullmatch(name.own):
                return [frozenset(found)]
        return [] if is_claimed else self._in_text(_NUMBERED_THING.sub(" ", names[-1].own), True)

    def _in_name(self, name: NameParts) -> list[Clue]:
        if not _SHORT_NUMBER.fullmatch(name.own) and (exact := self._exact.get(name.own.casefold())):
            own = [frozenset(exact)]
        else:
            own = self._in_text(name.own)
        person = self._in_text(name.person)
        # Without its owner's name in front, this may not be Canvas's form, and both numbers may be ids.
        is_in_doubt = name.id in self._ids and not person and not _SHORT_NUMBER.fullmatch(name.file_number)
        ids = (name.id, name.file_number) if is_in_doubt else (name.id,)
        return [*person, *(frozenset(self._ids[id]) for id in ids if id in self._ids), *own]

    def _in_text(self, text: str, with_short_numbers: bool = False) -> list[Clue]:
        words, found = _words(text), dict[tuple[int, int], set[int]]()
        for start in range(len(words)):
            for end in range(start + 1, min(start + _LONGEST_NAME, len(words)) + 1):
                id = " ".join(words[start:end])
                if with_short_numbers or not _SHORT_NUMBER.fullmatch(id):
                    found[start, end] = self._ids.get(id, set()) | self._names.get(id.replace(" ", ""), set())
            if not found.get((start, start + 1)):  # such as hw1001
                numbers = re.findall("[0-9]{4,}", words[start])
                found[start, start + 1] = {place for each in numbers for place in self._ids.get(each, ())}
        spans = [span for span, places in found.items() if places]
        # Ann Lee is not meant by Mary Ann Lee.
        return [
            frozenset(found[span])
            for span in spans
            if not any(other != span and other[0] <= span[0] and span[1] <= other[1] for other in spans)
        ]


def candidates(clues: Iterable[Clue]) -> list[int]:
    """Those whom all the clues fit; or where the clues disagree, everyone whom any does."""
    clues = list(clues)
    return sorted(frozenset.intersection(*clues) or frozenset.union(*clues)) if clues else []
