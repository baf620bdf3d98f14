"""A student's attempt at a problem, as data from which a session can go on."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Protocol

from tutor.base.frozen import frozen


@frozen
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


class Request(StrEnum):
    """The commands that an attempt keeps among its lines."""

    HINT = "hint"
    UNDO = "undo"
    SHOW = "show"


class Skill(StrEnum):
    """What a line takes, as saved work names it."""

    CHOOSING = "choosing"
    DRAWING_WHOLE = "drawing-whole"
    DRAWING_JOINT = "drawing-joint"
    DRAWING_SECTION = "drawing-section"
    DRAWING_MEMBER = "drawing-member"
    FORCES = "forces"
    MOMENTS = "moments"
    SOLVING = "solving"
    SEEING = "seeing"


@frozen
class Turn:
    """One line that was typed. A command such as `hint` or `undo` has no verdict.

    `gave_line` says whether the tutor gave a line away; it is None in work that was saved without skills.
    """

    text: str
    verdict: str | None = None
    mistakes: list[str] = field(default_factory=list)
    skill: Skill | None = None
    gave_line: bool | None = None


@dataclass(eq=False)
class Record:
    """One attempt at an exercise."""

    exercise: Exercise
    title: str = ""
    turns: list[Turn] = field(default_factory=list)
    finished: bool = False
    saved: str = ""  # when, in ISO 8601


class Storage(Protocol):
    """Where a front end keeps attempts."""

    def save(self, record: Record) -> None:
        """Keep the attempt as it now stands, or raise `OSError`."""
