"""The judge's one entrance: a line, and the notebook as it stands after it."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from tutor.base import limits
from tutor.base.errors import ProblemError
from tutor.base.numeric import precise
from tutor.practice.cuts_by_hand.cut_judge import in_plain_signs, judge_cut_line, may_name_a_piece
from tutor.practice.cuts_by_hand.cut_phrases import statements_about_cuts
from tutor.practice.judge.friction.friction_lines import (
    at_the_limit_named,
    in_plain_words,
    judge_friction_line,
    limits_in_range,
)
from tutor.practice.judge.friction.friction_slips import wrap_in_degrees
from tutor.practice.judge.phrases.body_phrases import body_name, with_body_named
from tutor.practice.judge.phrases.list_marks import without_list_mark
from tutor.practice.judge.reading.line_statements import Command, Verb, statements_in
from tutor.practice.judge.rulings import on_claims, on_names
from tutor.practice.judge.rulings.on_chains import judge_equality, name_the_sum
from tutor.practice.judge.rulings.on_force_lists import add_forces, judge_forces
from tutor.practice.judge.verdicts import Ruling, Verdict, worst
from tutor.practice.judge.work.diagram import NO_DIAGRAM
from tutor.practice.judge.work.notebook import Chosen, Notebook

_NEXT_LIMIT = re.compile(r"(?:,? and |[,;] ?)(?=[\w.]+m(?:ax|in) ?=)")
_MORE_FORCES = re.compile(r"\s*(?:forces|add)\b[^:]*$", re.IGNORECASE)


def _choose(notebook: Notebook, text: str) -> Verdict:
    subject = notebook.subject
    notebook.diagram, notebook.cuts = NO_DIAGRAM, replace(notebook.cuts, chosen=None)
    try:
        notebook.chosen = Chosen(*subject.body(body_name(subject.structure, text)))
    except ProblemError:
        # The lines that follow are not about the free body before.
        notebook.chosen = None
        raise
    return Verdict(Ruling.OK)


_COMMANDS: dict[Verb, Callable[[Notebook, str], Verdict]] = {
    Verb.BODY: _choose,
    Verb.ASSUME: on_claims.assume,
    Verb.FORCES: judge_forces,
    Verb.ZERO: on_claims.zero,
    Verb.TWO_FORCE: on_claims.two_force,
    Verb.INDETERMINATE: on_claims.indeterminate,
    Verb.NO_EQUILIBRIUM: on_claims.no_equilibrium,
    Verb.LET: on_names.let,
    Verb.SENSE: on_claims.has_sense,
    Verb.HEADING: name_the_sum,
    Verb.ADD: add_forces,
}


@precise
def judge_line(notebook: Notebook, line: str, following: str = "") -> tuple[Notebook, Verdict | None]:
    """There is no verdict on a blank line or a comment. The notebook that is passed is left as it was.

    `following` is the next line, where it is known: a free-body diagram may go on in it.
    """
    line = without_list_mark(line)
    if len(parts := _judged_apart(notebook, line)) < 2:
        return _judged(notebook, line, following)
    verdicts, after = list[Verdict](), notebook
    for part, then in pairwise([*parts, following]):
        after, verdict = _judged(after, part, then)
        verdicts += filter(None, [verdict])
        if verdict and verdict.verdict == Ruling.UNREADABLE:
            # It earns nothing, but the lines that follow are about the piece that it chose.
            cuts = replace(notebook.cuts, chosen=after.cuts.chosen)
            return replace(notebook.copy(), chosen=after.chosen, cuts=cuts), verdict
    return after, worst(verdicts) if verdicts else None


def _judged_apart(notebook: Notebook, line: str) -> list[str]:
    """Statements about cuts, or about both limits of friction, each stand as a line."""
    if len(line) > limits.VALUE_LENGTH:
        return []
    text = in_plain_signs(line)
    if notebook.subject.limit and (both := limits_in_range(notebook.subject, text)):
        return both
    if notebook.subject.limit and "min" in text and "max" in text:
        return _NEXT_LIMIT.split(text)
    parts = statements_about_cuts(text)
    return parts if len(parts) > 1 and (notebook.subject.outline.inside or notebook.cuts.chosen) else []


def _judged(notebook: Notebook, line: str, following: str) -> tuple[Notebook, Verdict | None]:
    verdicts, after = [], notebook
    try:
        if (about_a_cut := judge_cut_line(notebook, line)) is not None:
            return about_a_cut
        line = with_body_named(notebook.subject.structure, line)
        if notebook.subject.has_friction:
            if judged := judge_friction_line(notebook, line):
                return judged
            after = notebook = at_the_limit_named(notebook, line) or notebook
            line = in_plain_words(notebook.subject, line)
            if slip := wrap_in_degrees(notebook.subject, line):
                return notebook, slip
        statements = statements_in(line)
        for (text, statement), then in zip(
            statements, [*(each for each, _ in statements[1:]), following], strict=False
        ):
            after = after.copy()
            after.line, after.text = after.line + 1, text
            if isinstance(statement, Command):
                after.heading = after.heading if statement.verb == Verb.ASSUME else ""
                goes_on = (
                    statement.verb == Verb.FORCES
                    and statement.rest
                    and _MORE_FORCES.match(without_list_mark(then))
                )
                verdicts.append(_COMMANDS[Verb.ADD if goes_on else statement.verb](after, statement.rest))
            else:
                after, verdict = judge_equality(after, statement)
                verdicts.append(verdict)
    except ProblemError as error:
        return _left_by_unread(notebook, after, line), Verdict(Ruling.UNREADABLE, _sentence(error))
    if after.heading and len(verdicts) == 1 and not verdicts[0].note:
        return after, verdicts[0].noting("Now write its terms.")
    return after, worst(verdicts) if verdicts else None


def _left_by_unread(notebook: Notebook, after: Notebook, line: str) -> Notebook:
    """If it chose another free body or piece, the lines that follow are not about the one before."""
    if after.chosen is None and notebook.chosen is not None:
        notebook = replace(notebook.copy(), chosen=None)
    if notebook.cuts.chosen and "=" not in line.replace("<=", "") and may_name_a_piece(line):
        notebook = replace(notebook.copy(), cuts=replace(notebook.cuts, chosen=None))
    return notebook


def _sentence(error: ProblemError) -> str:
    mistake = error.mistakes[0]
    text = mistake.message + (f" ({mistake.fix})" if mistake.fix else "")
    return text[0].upper() + text[1:] + "."
