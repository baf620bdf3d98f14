"""Attempts on disk: one file for each, in the user's data folder."""

from __future__ import annotations

import json
import os
import re
from dataclasses import asdict
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple, TypeVar
from weakref import WeakKeyDictionary

from platformdirs import user_data_path

from tutor.base.errors import Location, ProblemError, refuse
from tutor.base.files.saving import write_atomically
from tutor.practice.history.attempts import Exercise, Record, Skill, Turn

FORMAT = 1
_LARGEST = 20_000_000  # bytes

_T = TypeVar("_T")


class _OnDisk(NamedTuple):
    path: Path
    data: bytes


class DataFolder:
    """A `Storage`. An attempt that it has read or saved goes back to the same file."""

    def __init__(self) -> None:
        chosen = os.environ.get("TUTOR_DATA")
        self.path = (
            Path(chosen) if chosen else user_data_path("statics-tutor", appauthor=False)
        ) / "practice"
        self._files: WeakKeyDictionary[Record, _OnDisk] = WeakKeyDictionary()

    def save(self, record: Record) -> None:
        now = datetime.now(UTC)
        path = self._path_for(record, now)
        record.saved = now.isoformat(timespec="microseconds")
        content = {
            "format": FORMAT,
            "title": record.title,
            "saved": record.saved,
            "finished": record.finished,
            "problem": asdict(record.exercise),
            "lines": [asdict(turn) for turn in record.turns],
        }
        data = json.dumps(content, indent=1).encode() + b"\n"
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, data)
        self._files[record] = _OnDisk(path, data)

    def _path_for(self, record: Record, now: datetime) -> Path:
        """If another terminal has gone on with this attempt meanwhile, both are kept."""
        last = self._files.get(record)
        if last is not None and (not last.path.exists() or last.path.read_bytes() == last.data):
            return last.path
        stem = re.sub(r"[^\w-]+", "-", Path(record.exercise.source).stem, flags=re.ASCII)[:40]
        return self.path / f"{now:%Y%m%d-%H%M%S}-{stem}-{os.urandom(3).hex()}.json"

    def read(self, path: Path) -> Record:
        where = Location(str(path))
        try:
            with path.open("rb") as file:
                data = file.read(_LARGEST)
            record = _record(json.loads(data), where)
        except ProblemError:
            raise
        except (OSError, ValueError, LookupError, TypeError, RecursionError):
            raise refuse("this is not saved work that can be read", where, "it is left as it is") from None
        self._files[record] = _OnDisk(path, data)
        return record

    def read_all(self) -> tuple[list[Record], list[ProblemError]]:
        """The latest last; and why each other file could not be read."""
        records, errors = [], []
        for path in sorted(self.path.glob("*.json")):
            try:
                records.append(self.read(path))
            except ProblemError as error:
                errors.append(error)
        return sorted(records, key=lambda record: record.saved), errors


def _record(content: Any, where: Location) -> Record:
    if _typed(content["format"], int) > FORMAT:
        message = f"this work is saved in format {content['format']}, and this version reads format {FORMAT}"
        raise refuse(message, where, "upgrade statics-tutor")
    turns = list(map(_turn, content["lines"]))
    title, saved = _typed(content["title"], str), _typed(content["saved"], str)
    return Record(_exercise(content["problem"]), title, turns, _typed(content["finished"], bool), saved)


def _turn(content: Any) -> Turn:
    text, verdict, mistakes = (
        _typed(content["text"], str),
        _optional(content["verdict"]),
        _texts(content["mistakes"]),
    )
    skill, gave_line = _optional(content.get("skill")), content.get("gave_line")
    known = next((each for each in Skill if each == skill), None)  # a later version may have more
    return Turn(text, verdict, mistakes, known, None if gave_line is None else _typed(gave_line, bool))


def _exercise(content: Any) -> Exercise:
    return Exercise(
        _typed(content["source"], str),
        _typed(content["text"], str),
        {name: _typed(value, str) for name, value in _typed(content["values"], dict).items()},
        _typed(content["symbolic"], bool),
        _optional(content["units"]),
        _optional(content["case"]),
        _texts(content["find"]),
        _typed(content["list_forces"], bool),
    )


def _typed(value: object, kind: type[_T]) -> _T:
    if not isinstance(value, kind):
        raise TypeError(kind)
    return value


def _optional(value: object) -> str | None:
    return None if value is None else _typed(value, str)


def _texts(value: object) -> list[str]:
    return [_typed(each, str) for each in _typed(value, list)]
