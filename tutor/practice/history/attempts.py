"""A student's work as it is kept: one file for each attempt, in the user's data folder."""

from __future__ import annotations

import json
import os
import re
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, TypeVar

from platformdirs import user_data_path

from tutor.base.errors import Location, ProblemError, refuse
from tutor.base.files.saving import write_atomically

FORMAT = 1
_LARGEST = 20_000_000  # bytes

_T = TypeVar("_T")


@dataclass(frozen=True)
class Exercise:
    """The problem with its whole text, so that work can go on though the file has changed or gone.

    `source` is a bundled name, a file's full path, or `random KIND`.
    """

    source: str
    text: str
    values: dict[str, str] = field(default_factory=dict)
    symbolic: bool = False
    units: str | None = None
    case: str | None = None
    find: list[str] = field(default_factory=list)
    list_forces: bool = False


@dataclass(frozen=True)
class Turn:
    """One line that was typed. A command such as `hint` or `undo` has no verdict."""

    text: str
    verdict: str | None = None
    mistakes: list[str] = field(default_factory=list)


@dataclass
class Record:
    task: Exercise
    title: str = ""
    turns: list[Turn] = field(default_factory=list)
    finished: bool = False
    saved: str = ""  # when, in ISO 8601
    path: Path | None = None
    _on_disk: bytes = b""

    def save(self) -> None:
        """If another terminal has gone on with this attempt meanwhile, both are kept."""
        now = datetime.now(UTC)
        if self.path is None or (self.path.exists() and self.path.read_bytes() != self._on_disk):
            stem = re.sub(r"[^\w-]+", "-", Path(self.task.source).stem, flags=re.ASCII)[:40]
            self.path = folder() / f"{now:%Y%m%d-%H%M%S}-{stem}-{os.urandom(3).hex()}.json"
        self.saved = now.isoformat(timespec="microseconds")
        content = {
            "format": FORMAT,
            "title": self.title,
            "saved": self.saved,
            "finished": self.finished,
            "problem": asdict(self.task),
            "lines": [asdict(turn) for turn in self.turns],
        }
        data = json.dumps(content, indent=1).encode() + b"\n"
        self.path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(self.path, data)
        self._on_disk = data


def folder() -> Path:
    chosen = os.environ.get("TUTOR_DATA")
    return (Path(chosen) if chosen else user_data_path("statics-tutor", appauthor=False)) / "practice"


def read_record(path: Path) -> Record:
    where = Location(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(_LARGEST)
        content = json.loads(data)
        if _typed(content["format"], int) > FORMAT:
            message = (
                f"this work is saved in format {content['format']}, and this version reads format {FORMAT}"
            )
            raise refuse(message, where, "upgrade statics-tutor")
        turns = [
            Turn(_typed(each["text"], str), _optional(each["verdict"]), _texts(each["mistakes"]))
            for each in content["lines"]
        ]
        title, saved = _typed(content["title"], str), _typed(content["saved"], str)
        return Record(
            _task(content["problem"]), title, turns, _typed(content["finished"], bool), saved, path, data
        )
    except ProblemError:
        raise
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        raise refuse("this is not saved work that can be read", where, "it is left as it is") from None


def all_records() -> tuple[list[Record], list[ProblemError]]:
    """The latest last; and why each other file could not be read."""
    records, errors = [], []
    for path in sorted(folder().glob("*.json")):
        try:
            records.append(read_record(path))
        except ProblemError as error:
            errors.append(error)
    return sorted(records, key=lambda record: record.saved), errors


def _task(content: Any) -> Exercise:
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
