"""Two sides of a line as one equation, under the name of its sum or without."""

from __future__ import annotations

from dataclasses import replace

from tutor.base.errors import refuse
from tutor.base.linear import CONSTANT
from tutor.mechanics.equations import Sum, SumKind
from tutor.practice.judge.comparing.fits import Typed
from tutor.practice.judge.reading.addends import Terms, scaled
from tutor.practice.judge.reading.line_statements import Equality
from tutor.practice.judge.reading.sides import Side
from tutor.practice.judge.reading.sum_labels import sum_labelled
from tutor.practice.judge.reading.term_units import clash_among
from tutor.practice.judge.rulings.on_equations import judge_relation, judge_sum
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, wrong
from tutor.practice.judge.work.notebook import Notebook


def moved_left(left: Side, right: Side, times: int = 1) -> Typed:
    def joined(mine: list[Terms], others: list[Terms]) -> list[Terms]:
        return [[*first, *scaled(second, -times)] for first, second in zip(mine, others, strict=True)]

    has_angles = any(side.in_radians is not side.terms for side in (left, right))
    return Typed(
        joined(left.terms, right.terms),
        left.uses_letters or right.uses_letters,
        all(any(term.value for term in side.terms[0]) for side in (left, right)),
        frozenset(left.units | right.units),
        joined(left.in_radians, right.in_radians) if has_angles else None,
    )


def judge_equation(notebook: Notebook, equality: Equality, typed: Typed) -> Verdict:
    for name in typed.names:
        if parts := name.question.components:
            raise refuse(
                f"{name.shown} is the {'direction' if name.question.part == 'angle' else 'size'} of the whole"
                f" force at {name.question.owner}, which a sum takes by its components",
                fix="write " + " and ".join(part.name for part in parts),
            )
    sum_ = sum_labelled(notebook, equality.label)
    clash = clash_among(typed.units, sum_ is not None and sum_.kind == SumKind.FORCE) if typed.names else ""
    if clash and _as_sum_or_relation(notebook.copy(), typed, sum_).is_credited:
        idea = "In a sum of forces each term is a force; in a sum of moments, a force times a length."
        return wrong(SlipKind.WRONG_UNITS, None, f"The numbers are right, but not the units. {clash}", idea)
    verdict = _as_sum_or_relation(notebook, typed, sum_)
    keep_in_radians(notebook, typed)
    if verdict.verdict == Ruling.OK and len(typed.names) == 1:
        _note_a_zero(notebook, typed)
    return verdict


def _as_sum_or_relation(notebook: Notebook, typed: Typed, sum_: Sum | None) -> Verdict:
    if sum_ is None:
        return judge_relation(notebook, typed)
    if notebook.chosen is None:
        raise refuse("a sum needs a free body", fix="choose one first, as in 'body whole' or 'body joint A'")
    return judge_sum(notebook, notebook.chosen, typed, sum_)


def keep_in_radians(notebook: Notebook, typed: Typed) -> None:
    """With the equation that has just been entered, so that a value from the wrong mode is known for one."""
    if typed.in_radians is not None and notebook.entries and notebook.entries[-1].line == notebook.line:
        rows = replace(typed, terms=typed.in_radians).rows(notebook, typed.senses(notebook)[0])
        notebook.entries[-1] = replace(notebook.entries[-1], in_radians=rows)


def _note_a_zero(notebook: Notebook, typed: Typed) -> None:
    """2.7 Bx = 0 needs no solving."""
    (name,) = typed.names
    meaning = notebook.as_drawn(name)
    row = typed.rows(notebook, {name: meaning})[0]
    is_bare = not any(term.value for term in typed.terms[0] if term.name is None) and not row.get(CONSTANT)
    if is_bare and any(row.values()) and notebook.shown().value(meaning.variable) == 0:
        notebook.state(meaning.variable, [0.0] * len(typed.terms), Verdict(Ruling.OK), f"{name.shown} = 0")
