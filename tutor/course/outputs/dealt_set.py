"""What a set's folder remembers of how it was dealt, so that it can be dealt again and marked."""

from __future__ import annotations

import json
import math
from dataclasses import asdict
from pathlib import Path
from typing import Any, TypeVar

from tutor.base.errors import Location, refuse
from tutor.base.files.decoding import read_start
from tutor.base.frozen import frozen
from tutor.course import set_limits
from tutor.course.inputs.rubric import Rubric, Worth
from tutor.course.rosters.student import Roster, Student, safe_file_name
from tutor.render.writers.printout import Paper

RECORD = "set.json"
FORMAT = 1

_T = TypeVar("_T")


@frozen
class Dealing:
    """All that decides who gets which variant, besides the set file and the roster."""

    seed: int = 1
    distinct: bool = False  # variants follow the order of the students, not their ids
    id_column: str = ""
    encoding: str = ""
    is_numbered: bool = False  # there was no roster


@frozen
class DealtSet:
    """A folder that has no record has no `dealing` or `version`.

    `requests` say what was asked of the generator for each problem; they are empty for the others.
    """

    folder: Path
    title: str
    roster: Roster
    worths: tuple[Worth, ...]
    dealing: Dealing | None = None
    version: str = ""
    requests: tuple[str, ...] = ()
    paper: Paper = "letter"
    turns: tuple[str, ...] = ()  # with `distinct`, all who were ever dealt to, in that order

    @property
    def numbers(self) -> range:
        return range(1, len(self.worths) + 1)

    def problem_file(self, student: Student, number: int) -> Path:
        name = student.file_name if self.dealing else safe_file_name(student.dealt_by)
        return self.folder / "problems" / name / f"{number}.yaml"

    def record(self) -> bytes:
        assert self.dealing is not None
        problems = zip(self.worths, self.requests, strict=True)
        data = {
            "format": FORMAT,
            "version": self.version,
            "title": self.title,
            **asdict(self.dealing),
            "paper": self.paper,
            "problems": [asdict(worth) | {"generate": request} for worth, request in problems],
            "turns": self.turns,
            "headings": self.roster.headings,
            "students": [asdict(student) for student in self.roster.students],
        }
        return f"{json.dumps(data, indent=1, ensure_ascii=False)}\n".encode()


def read_record(folder: Path) -> DealtSet:
    where = Location(str(folder / RECORD))
    text = read_start(folder / RECORD, set_limits.PACKED_BYTES)
    try:
        data = json.loads(text)
        if _typed(data["format"], int) <= FORMAT:
            return _dealt_set(folder, data)
    except (ValueError, LookupError, TypeError, RecursionError, OverflowError):
        fix = "run 'tutor set' again with --force, and the --seed that it had"
        raise refuse("this record of how the set was dealt is damaged", where, fix) from None
    raise refuse("this set was written by a later statics-tutor", where, "upgrade statics-tutor")


def _dealt_set(folder: Path, data: dict[str, Any]) -> DealtSet:
    dealing = Dealing(
        _typed(data["seed"], int),
        _typed(data["distinct"], bool),
        _typed(data["id_column"], str),
        _typed(data["encoding"], str),
        _typed(data["is_numbered"], bool),
    )
    students = tuple(map(_student, data["students"]))
    if not students or not data["problems"] or len({each.file_name for each in students}) < len(students):
        raise ValueError
    return DealtSet(
        folder,
        _typed(data["title"], str),
        Roster(students, dealing.id_column, tuple(_typed(each, str) for each in data["headings"])),
        tuple(map(_worth, data["problems"])),
        dealing,
        _typed(data["version"], str),
        tuple(_typed(each["generate"], str) for each in data["problems"]),
        "a4" if data["paper"] == "a4" else "letter",
        tuple(_typed(each, str) for each in data.get("turns") or [each.id for each in students]),
    )


def _student(data: dict[str, Any]) -> Student:
    id, name, listed_id = (_typed(data[key], str) for key in ("id", "name", "listed_id"))
    if not id:
        raise ValueError
    return Student(id, name, listed_id, {key: _typed(cell, str) for key, cell in dict(data["cells"]).items()})


def _worth(data: dict[str, Any]) -> Worth:
    worth = Worth(data["points"], Rubric(**data["rubric"]))
    numbers = (worth.points, *asdict(worth.rubric).values())
    if not all(math.isfinite(each) and each >= 0 for each in numbers) or not worth.rubric.weight:
        raise ValueError
    return worth


def _typed(value: object, kind: type[_T]) -> _T:
    if not isinstance(value, kind):
        raise TypeError
    if isinstance(value, str):
        value.encode()  # JSON can spell half of a character
    return value
