"""What is wrong with a user's input, and where."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches
from itertools import islice

from tutor.base import limits
from tutor.base.frozen import frozen


@frozen
class Location:
    """A place in a file, counted from 1; or a command-line option, which has no line."""

    file: str
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}" if self.line else self.file


@frozen
class Mistake:
    """One fault: what is wrong, and the likely fix."""

    message: str
    where: Location | None = None
    fix: str = ""

    def __str__(self) -> str:
        place = f"{self.where}: " if self.where else ""
        return f"{place}{self.message}" + (f" ({self.fix})" if self.fix else "")


class ProblemError(ValueError):
    """Input that cannot be used. It holds every mistake that was found."""

    def __init__(self, *mistakes: Mistake) -> None:
        super().__init__(*mistakes)
        self.mistakes = mistakes

    def __str__(self) -> str:
        return "\n".join(map(str, self.mistakes))


def refuse(message: str, where: Location | None = None, fix: str = "") -> ProblemError:
    return ProblemError(Mistake(message, where, fix))


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The likely fix for a name that is none of `choices`."""
    known = list(choices)
    by_case = {choice.lower(): choice for choice in known}
    if close := get_close_matches(word.lower(), by_case, n=1):
        return f"did you mean '{by_case[close[0]]}'?"
    if not known:
        return ""
    return "choose from " + ", ".join(known[:12]) + (", ..." if len(known) > 12 else "")


class Fault(AssertionError):
    """Something that the tutor found does not agree with a second method. Nothing may be printed."""


def quoted(text: str) -> str:
    """The author's words for a message: on one line, and not too long."""
    text = "".join(c if c.isprintable() else " " for c in text[:200])
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def nearest(word: str, choices: Iterable[str]) -> str:
    """The likely fix for a wrong name, found quickly however long it is and however many are right."""
    return suggestion(word[: limits.NAME_LENGTH], islice(choices, 500))
