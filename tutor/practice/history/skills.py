"""What each line of saved work shows of a skill: done alone, done with help, or copied from a hint."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum

from tutor.practice.history.attempts import Record, Request, Skill, Turn
from tutor.practice.judge.verdicts import Ruling

ENOUGH = 3  # tries in a row, right the first time and with no hint, for a skill to count as learnt


class Outcome(StrEnum):
    ALONE = "alone"
    HELPED = "helped"  # after a hint or a slip
    COPIED = "copied"


def outcomes_of(turns: Sequence[Turn]) -> Iterator[tuple[Skill, Outcome]]:
    """A line that the tutor gave is copied whatever comes between, short of another right line."""
    is_helped, given, hints, last_rung = False, None, 0, 3
    for turn in turns:
        if turn.text == Request.SHOW and turn.verdict is None:
            yield from [(turn.skill, Outcome.COPIED)] if turn.skill else ()
            is_helped, given = False, None
        elif turn.text == Request.HINT and turn.verdict is None:
            is_helped, hints = True, hints + 1
            # In work saved without skills, the line was the third hint, or after a slip the second.
            if turn.gave_line or (turn.gave_line is None and hints >= last_rung):
                given = turn
        elif turn.verdict == Ruling.WRONG:
            is_helped, hints, last_rung = is_helped or bool(turn.mistakes), 0, 2
        elif turn.verdict in (Ruling.OK, Ruling.CARRIED) and (skill := _skill_of(turn)):
            if skill == Skill.CHOOSING and given is not None and given.gave_line and given.skill != skill:
                continue
            yield skill, Outcome.COPIED if given else Outcome.HELPED if is_helped else Outcome.ALONE
            is_helped, given, hints, last_rung = False, None, 0, 3


def _skill_of(turn: Turn) -> Skill | None:
    return skill_by_its_form(turn.text) if turn.gave_line is None else turn.skill


def skill_by_its_form(text: str) -> Skill | None:
    """For a line that a hint gives, and for work that was saved without its skills."""
    forms = (
        (r"(?:body|joint|member|cut|whole)\b", Skill.CHOOSING),
        (r"(?:zero|two-force|indeterminate|no equilibrium)\b", Skill.SEEING),
        (r"(?:let|assume|forces|add)\b", None),
        (r"[^:=]*\b[Σ∑]?M[^:]*:", Skill.MOMENTS),
        (r"[^:]*:", Skill.FORCES),
        (r".*=", Skill.SOLVING),
    )
    return next((skill for form, skill in forms if re.match(form, text, re.IGNORECASE)), None)


def by_skill(attempts: Iterable[Record]) -> dict[Skill, list[Outcome]]:
    """The earliest first."""
    found: dict[Skill, list[Outcome]] = defaultdict(list)
    for skill, outcome in (each for record in attempts for each in outcomes_of(record.turns)):
        found[skill].append(outcome)
    return {skill: found[skill] for skill in Skill if skill in found}


def is_learnt(outcomes: Sequence[Outcome]) -> bool:
    return list(outcomes[-ENOUGH:]) == [Outcome.ALONE] * ENOUGH


def is_owed(outcomes: Sequence[Outcome]) -> bool:
    """Whether some of it has been copied, and it has not been learnt since."""
    return Outcome.COPIED in outcomes and not any(
        is_learnt(outcomes[:end])
        for end in range(len(outcomes) - outcomes[::-1].index(Outcome.COPIED), len(outcomes) + 1)
    )


def copied_lines(turns: Sequence[Turn]) -> tuple[int, int]:
    """How many of the right lines were the tutor's, and how many there are."""
    outcomes = [outcome for _, outcome in outcomes_of(turns)]
    return outcomes.count(Outcome.COPIED), len(outcomes)
