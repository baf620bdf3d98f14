"""Steps that a marker does not ask to see. They earn nothing, and a line may rest on them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from tutor.base.numeric import precise
from tutor.mechanics.structure import Role
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.reading.sum_labels import body_rows
from tutor.practice.judge.truth.subject import Subject, remembered
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict
from tutor.practice.judge.work.notebook import Notebook

_FRICTION_AT_ITS_LIMIT = "F = mu*N"


def with_more_granted(
    before: Notebook, after: Notebook, verdict: Verdict, earlier: Iterable[tuple[str, Verdict | None]]
) -> Iterator[Notebook]:
    """For a line that falls short: the notebook `before` it, with what it may have taken for granted."""
    is_a_sum = any(entry.line > before.line and entry.sum for entry in after.entries)
    lacks_a_force = any(slip.mistake == SlipKind.MISSING_FORCE for slip in verdict.slips)
    if (
        lacks_a_force or (is_a_sum and (verdict.is_unsupported or verdict.verdict == Ruling.CARRIED))
    ) and _idle_reactions(before.subject):
        yield _with_idle_reactions(before)
    is_unexplained = verdict.is_unsupported or any(s.mistake == SlipKind.OTHER for s in verdict.slips)
    if before.subject.limit is None or after.subject is not before.subject or not is_unexplained:
        return
    if before.other_limits:
        yield (before := _with_shared_lines(before, earlier))
    if any(entry.line > before.line or entry.text == after.text for entry in after.entries):
        onward, granted = judge_line(before, _FRICTION_AT_ITS_LIMIT)
        if granted and granted.is_credited:
            yield onward


def with_zeros_granted(notebook: Notebook) -> Notebook:
    """In a working that has sums, a bare `Ax = 0` for an idle reaction needs none of its own."""
    has_bare_zero = any(s.verdict.is_unsupported and not any(s.values) for s in notebook.stated.values())
    has_sums = any(entry.sum for entry in notebook.entries)
    return _with_idle_reactions(notebook) if has_bare_zero and has_sums else notebook


def is_better(new: Verdict, old: Verdict) -> bool:
    """A line that is carried stays so, but what is solved from it may need what was granted."""

    def shortfall(verdict: Verdict) -> tuple[int, bool, bool, int]:
        is_unnamed = any(slip.mistake == SlipKind.OTHER for slip in verdict.slips)
        return verdict.rank, verdict.is_unsupported, is_unnamed, len(verdict.slips)

    return shortfall(new) < shortfall(old) or new.verdict == old.verdict == Ruling.CARRIED


@remembered
@precise
def _idle_reactions(subject: Subject) -> list[int]:
    """Those that stand alone in a sum of forces on the whole, as Ax does under vertical loads."""
    whole, dimensions = judge_line(Notebook(subject), "body whole")[0], subject.structure.dimensions
    at_samples = [body_rows(whole, index)[:dimensions] for index in range(len(subject.samples))]
    sums = [{c for row in rows for c, size in row.items() if size} for rows in zip(*at_samples, strict=True)]
    reactions = {each.index for each in subject.structure.unknowns if each.role == Role.REACTION}
    return [min(columns) for columns in sums if len(columns) == 1 and columns <= reactions]


def _with_idle_reactions(notebook: Notebook) -> Notebook:
    """Their equations belong to no statement."""
    granted = replace(notebook.copy(), line=0, text="", chosen=None)
    granted.entries = [entry for entry in granted.entries if entry.line]
    for column in _idle_reactions(notebook.subject):
        granted.record([{column: 1.0} for _ in notebook.subject.samples], True)
    return replace(granted, line=notebook.line, text=notebook.text, chosen=notebook.chosen)


def _with_shared_lines(notebook: Notebook, earlier: Iterable[tuple[str, Verdict | None]]) -> Notebook:
    """What was found for one limit of friction and stands alike at this one, such as the normal force."""
    assert notebook.subject.limit is not None
    unknown = re.escape(notebook.subject.limit.answer.question.owner)
    of_a_limit, onward = re.compile(rf"(?<![^\W\d]){unknown}(?![A-Z])|(?i:min|max)"), notebook
    for line, there in earlier:
        if there and ("=" not in line or not of_a_limit.search(line.rpartition(":")[2])):
            after, verdict = judge_line(onward, line)
            if (
                verdict
                and verdict.verdict == there.verdict != Ruling.UNREADABLE
                and after.subject is notebook.subject
            ):
                onward = after
    return replace(onward.copy(), chosen=notebook.chosen or onward.chosen)
