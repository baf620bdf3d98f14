"""A student, and a class."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping
from dataclasses import field

from tutor.base.errors import Location, Mistake, refuse
from tutor.base.frozen import frozen
from tutor.course import set_limits

_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


@frozen
class Student:
    """`listed_id` is the id as the roster writes it, where that has a `#` before it.

    `cells` are the roster's own, by heading, in those columns that say who a student is.
    """

    id: str
    name: str = ""
    listed_id: str = ""
    cells: Mapping[str, str] = field(default_factory=dict, compare=False)

    @property
    def dealt_by(self) -> str:
        return self.listed_id or self.id

    @property
    def label(self) -> str:
        """What heads the sheet."""
        if self.name in ("", self.id, f"Variant {self.id}"):
            return self.name or self.id
        return f"{self.name} ({self.id})"

    @property
    def file_name(self) -> str:
        return safe_file_name(self.id)


@frozen
class Roster:
    """`id_column` is the heading that the ids were under, and `headings` are all that the file has."""

    students: tuple[Student, ...]
    id_column: str = ""
    headings: tuple[str, ...] = ()
    notes: tuple[Mistake, ...] = ()


def numbered(variants: int) -> Roster:
    if not 1 <= variants <= set_limits.STUDENTS:
        raise refuse(f"there can be from 1 to {set_limits.STUDENTS} variants", Location("--variants"))
    return Roster(tuple(Student(str(number), f"Variant {number}") for number in range(1, variants + 1)))


def student_listed_as(listed: str, name: str = "", cells: Mapping[str, str] | None = None) -> Student:
    """Brightspace puts a `#` before each id, so that spreadsheets keep it as text."""
    id = listed.removeprefix("#").strip() or listed
    return Student(id, "" if name == listed != id else name, listed if listed != id else "", cells or {})


def safe_file_name(id: str) -> str:
    """The id, where every system takes that as the name of one file."""
    safe = re.sub(r"^\W|[^\w.@+ ,'-]|[. ]$", "_", id[:60])
    if safe == id and not _RESERVED_ON_WINDOWS.fullmatch(safe):
        return safe
    return f"{safe[:40].replace('.', '_')}-{hashlib.sha256(id.encode()).hexdigest()[:8]}"
