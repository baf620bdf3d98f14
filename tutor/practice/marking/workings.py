"""Saved lines of working, judged one by one; and a class's mistakes, counted."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from tutor.base.errors import ProblemError
from tutor.base.files.decoding import read_text
from tutor.base.frozen import frozen
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.phrases.list_marks import without_dashes
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict
from tutor.practice.judge.work.goals import Goal, goals_of, without_working
from tutor.practice.judge.work.notebook import Notebook

MOST_LINES = 2_000


class MarkedLine(NamedTuple):
    number: int
    text: str
    verdict: Verdict


@frozen
class Marked:
    """One student's working. `error` says why the file could not be marked."""

    file: str
    lines: tuple[MarkedLine, ...] = ()
    goals: tuple[Goal, ...] = ()
    error: str = ""
    unsupported: tuple[str, ...] = ()  # the right answers that have no working

    def count(self, verdict: Ruling) -> int:
        return sum(line.verdict.verdict == verdict for line in self.lines)


class Tally(NamedTuple):
    mistake: SlipKind
    times: int
    students: int
    about: list[str]  # the commonest first


def mark_text(subject: Subject, text: str, file: str = "<working>") -> Marked:
    numbered = [(n, line) for n, line in enumerate(text.split("\n"), 1) if line.partition("#")[0].strip()]
    if len(numbered) > MOST_LINES:
        return Marked(file, error=f"it has more than the limit of {MOST_LINES} lines")
    notebook, lines = Notebook(subject), []
    as_read = pairwise([*without_dashes(line for _, line in numbered), ""])
    for (number, line), (read, following) in zip(numbered, as_read, strict=True):
        notebook, verdict = judge_line(notebook, read, following)
        if verdict is not None:
            lines.append(MarkedLine(number, line.strip(), verdict))
    return Marked(file, tuple(lines), tuple(goals_of(notebook)), unsupported=tuple(without_working(notebook)))


def mark_file(subject: Subject, file: str) -> Marked:
    try:
        text = read_text(file)
    except ProblemError as error:
        return Marked(file, error=error.mistakes[0].message)
    return mark_text(subject, text, file)


def commonest(workings: Sequence[Marked]) -> list[Tally]:
    """By how many students made each, then by how often."""
    abouts: dict[SlipKind, Counter[str | None]] = defaultdict(Counter)
    students: dict[SlipKind, set[int]] = defaultdict(set)
    for index, working in enumerate(workings):
        for slip in (slip for line in working.lines for slip in line.verdict.slips):
            abouts[slip.mistake][slip.about] += 1
            students[slip.mistake].add(index)
    tallies = (
        Tally(mistake, about.total(), len(students[mistake]), [a for a, _ in about.most_common() if a])
        for mistake, about in abouts.items()
    )
    return sorted(tallies, key=lambda each: (-each.students, -each.times, each.mistake))
