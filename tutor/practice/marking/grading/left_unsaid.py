"""A working read whole. What practice would ask a student to say first, a later line may have settled."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.friction.friction_lines import at_the_limit_named
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.phrases.list_marks import without_list_mark
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling, Verdict
from tutor.practice.judge.work.notebook import Notebook
from tutor.practice.marking.grading.taken_for_granted import is_better, with_more_granted

_BARE_VALUE = re.compile(r"(?:^|[,;>→] ?|so )(\w+) ?=(?:[^=,;]*=)? ?(-?\d+\.?\d*) ?[A-Za-z]*\s*$")
_MOST_GUESSES = 6  # each judges the working again


class Judgement(NamedTuple):
    before: Notebook
    after: Notebook
    verdict: Verdict | None


def judged_whole(subject: Subject, lines: Sequence[str]) -> list[Judgement]:
    """One for each line."""
    unsaid = _limits_worked(subject, lines)
    judged, guesses = _judged(subject, lines, unsaid), 0
    for index in range(len(lines)):
        verdict = judged[index].verdict
        if verdict and verdict.if_meant and guesses < _MOST_GUESSES and _ends_right(judged[index + 1 :]):
            guess = {**unsaid, index: (*unsaid.get(index, ()), verdict.if_meant)}
            other, guesses = _judged(subject, lines, guess), guesses + 1
            if _is_borne_out(judged[index:], other[index:]):
                unsaid, judged = guess, other
    return judged


def _judged(subject: Subject, lines: Sequence[str], unsaid: Mapping[int, Sequence[str]]) -> list[Judgement]:
    notebook, judged = Notebook(subject), list[Judgement]()
    has_one_body = len(subject.structure.members) == 1 and not subject.problem.pulleys
    for index, (line, following) in enumerate(zip(lines, [*lines[1:], ""], strict=False)):
        for each in unsaid.get(index, ()):
            notebook = judge_line(notebook, each)[0]
        if has_one_body and "=" in line and notebook.chosen is None and notebook.cuts.chosen is None:
            notebook = judge_line(notebook, "body whole")[0]
        earlier = zip(lines, (each.verdict for each in judged), strict=False)
        judged.append(_judgement(notebook, line, following, earlier))
        _, notebook, verdict = judged[-1]
        if verdict and verdict.verdict == Ruling.UNREADABLE and "=" not in line and subject.outline.inside:
            has_one_body = False  # it may name a piece
    return judged


def _judgement(
    notebook: Notebook, line: str, following: str, earlier: Iterable[tuple[str, Verdict | None]]
) -> Judgement:
    best = Judgement(notebook, *judge_line(notebook, line, following))
    for granted in with_more_granted(notebook, best.after, best.verdict, earlier) if best.verdict else ():
        other = Judgement(granted, *judge_line(granted, line, following))
        if other.verdict and best.verdict and is_better(other.verdict, best.verdict):
            best = other
            if other.verdict.is_credited and not other.verdict.is_unsupported:
                break
    return best


def _limits_worked(subject: Subject, lines: Sequence[str]) -> dict[int, tuple[str, ...]]:
    """With no `find`, the lines up to `P.max = ...` are for that limit."""
    lines = [without_list_mark(line) for line in lines] if subject.limit else []
    if not lines or len(subject.whole.limits) < 2 or any(x.lower().startswith("find ") for x in lines):
        return {}
    unsaid: dict[int, tuple[str, ...]] = {}
    start, blank = 0, Notebook(subject)
    by_value = _limits_by_value(subject, lines)
    for index, line in enumerate(lines):
        turned = at_the_limit_named(blank, line)
        name = turned.subject.limit.answer.name if turned and turned.subject.limit else by_value.get(index)
        if name:
            unsaid[start], start = (f"find {name}",), index + 1
    return unsaid


def _limits_by_value(subject: Subject, lines: Sequence[str]) -> dict[int, str]:
    """Lines such as `P = 71.7`, if they give every limit. One alone may have its friction the wrong way."""
    values = {name: subject.whole.answers[name].value for name in subject.whole.limits}
    found = {
        index: name
        for index, line in enumerate(lines)
        if (said := _BARE_VALUE.search(line))
        for name, value in values.items()
        if value and value.number is not None and said[1] == name[:-4] and close(float(said[2]), value.number)
    }
    return found if set(found.values()) == set(values) else {}


def _ends_right(later: Sequence[Judgement]) -> bool:
    """Whether the next value is right. One that is carried from the sum shows that the slip was real."""
    for _, _, verdict in later:
        if verdict and (verdict.is_unsupported or verdict.verdict == Ruling.CARRIED):
            return verdict.is_unsupported
    return False


def _is_borne_out(before: Sequence[Judgement], after: Sequence[Judgement]) -> bool:
    """No line is the worse for it, and a right value has gained its working."""
    pairs = [(a.verdict, b.verdict) for a, b in zip(before, after, strict=True) if a.verdict and b.verdict]
    return all(new.rank <= old.rank for old, new in pairs) and any(
        old.is_unsupported and not new.is_unsupported for old, new in pairs
    )
