"""The line that should have been written. It is shown only if the judge accepts it in that place."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.base.numeric import precise
from tutor.practice.hinting.diagram_hints import all_the_forces
from tutor.practice.hinting.hints import hint_for
from tutor.practice.hinting.model_lines import result_math, typed
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.verdicts import Ruling, Verdict
from tutor.practice.judge.work.notebook import Notebook


@precise
def in_place_of(before: Notebook, after: Notebook, verdict: Verdict, is_a_list: bool) -> str:
    """For a wrong line, with the notebook on each side of it."""
    # The line may have chosen its free body, or drawn a force, before it went wrong.
    return next((line for line in _lines(before, after, verdict, is_a_list) if _is_right(after, line)), "")


@precise
def next_line(notebook: Notebook) -> str:
    """For a working that stops short. A free body comes with its first sum."""
    line = hint_for(notebook).line()
    onward, verdict = judge_line(notebook, line)
    if verdict is None or verdict.verdict != Ruling.OK:
        return ""
    if line.startswith("body ") and _is_right(onward, then := hint_for(onward).line()):
        return f"{line}; {then}"
    return line


def _lines(before: Notebook, after: Notebook, verdict: Verdict, is_a_list: bool) -> Iterator[str]:
    if is_a_list and after.chosen is not None:
        yield all_the_forces(after, after.chosen)
    if any(entry.line > before.line and entry.sum and not entry.is_right for entry in after.entries):
        yield hint_for(after, verdict).line()
    for variable, stated in after.stated.items():
        if stated.line > before.line and not stated.is_right and after.subject.truth(variable, 0) is not None:
            yield typed(result_math(after, variable))
    is_a_peak = any(each.chosen is None for each in after.cuts.lines[len(before.cuts.lines) :])
    if not is_a_peak:  # the next step may be about anything else
        yield next_line(before)


def _is_right(notebook: Notebook, line: str) -> bool:
    """A sum with no terms is no step."""
    verdict = None if line.endswith(": 0") else judge_line(notebook, line)[1]
    return verdict is not None and verdict.verdict == Ruling.OK
