"""A statement with = in it: an equation, a value, or a chain that leads from one to the other."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from tutor.base.errors import ProblemError, refuse
from tutor.base.parsing.tokens import letter_name
from tutor.practice.judge.friction.friction_slips import friction_verdict
from tutor.practice.judge.phrases.sum_phrases import labelled
from tutor.practice.judge.reading.addends import NotLinear
from tutor.practice.judge.reading.line_statements import Equality
from tutor.practice.judge.reading.rounding import rounding_of
from tutor.practice.judge.reading.sides import Side, read_side, without_conversions
from tutor.practice.judge.reading.sum_labels import sum_labelled
from tutor.practice.judge.reading.vocabulary import Vocabulary, vocabulary_of
from tutor.practice.judge.rulings.on_equations import judge_relation
from tutor.practice.judge.rulings.on_names import mass_as_the_weight, take_sole_components, without_let
from tutor.practice.judge.rulings.on_sides import judge_equation, moved_left
from tutor.practice.judge.rulings.on_values import judge_root
from tutor.practice.judge.rulings.on_worked_values import judge_value_chain
from tutor.practice.judge.truth.force_names import ForceName
from tutor.practice.judge.verdicts import Ruling, Verdict, worst
from tutor.practice.judge.work.notebook import Notebook

_MOST_SIDES = 8
_SUM_NAME = re.compile(r"F_?[xyzhvHV]|[HV]|M[_ ]?[^\W\d]\w*")


def name_the_sum(notebook: Notebook, label: str) -> Verdict:
    """`ΣFx = 0` by itself is so on any free body, and names what follows."""
    sum_labelled(notebook, label)
    notebook.heading = label
    return Verdict(Ruling.OK)


def judge_equality(notebook: Notebook, equality: Equality) -> tuple[Notebook, Verdict]:
    """Where the words can be read in several ways, the student is taken to have meant the best."""
    if len(equality.sides) > _MOST_SIDES:
        raise refuse(f"this line has more than the limit of {_MOST_SIDES} sides")
    (first, *rest), heading, notebook.heading = equality.sides, notebook.heading, ""
    words = vocabulary_of(notebook)
    if not equality.label and first not in words and _SUM_NAME.fullmatch(first):
        if rest == ["0"] and not words.guessed(first):
            return notebook, name_the_sum(notebook, labelled(f"{first}: 0")[0])
        if len(rest) > 1 and ("0" in rest or not words.guess(first)):  # Fy = ... = 0
            equality = replace(equality, sides=tuple(rest), label=labelled(f"{first}: 0")[0])
    if verdict := mass_as_the_weight(notebook, equality) or without_let(notebook, equality):
        return notebook, verdict
    if heading and not equality.label and notebook.chosen is not None:
        equality = replace(equality, label=heading)
    notes = take_sole_components(notebook, equality)
    after, verdict = _at_its_best(notebook, equality)
    newly = (each for each in after.guessed.items() if each not in notebook.guessed.items())
    return after, verdict.noting(*notes, *(f"{word} is taken as {name.shown}." for word, name in newly))


def _at_its_best(notebook: Notebook, equality: Equality) -> tuple[Notebook, Verdict]:
    outcomes: list[tuple[Notebook, Verdict]] = []
    errors: list[ProblemError] = []
    plain = vocabulary_of(notebook)
    in_letters = replace(plain, units_first=False)
    others = in_letters, replace(plain, binds_tightly=True), replace(in_letters, converts_masses=False)
    for reading in _readings(equality):
        for words in (plain, *others):
            trial, sides = notebook.copy(), []
            try:
                sides = _sides(trial, reading, words)
                if (outcomes or errors) and sides[0].lone_name in sides[-1].names:
                    continue  # `T = 1 T` is a value, and not the truism that it could be read as
                outcomes.append(_with_friction_slips(notebook, trial, reading, sides))
            except ProblemError as error:
                errors.append(error)
            else:
                if outcomes[-1][1].verdict == Ruling.OK:
                    return outcomes[-1]
            if words is plain and sides and not any(side.is_ambiguous for side in sides):
                break
    if not outcomes:
        raise errors[0]
    return min(outcomes, key=lambda outcome: (outcome[1].rank, not outcome[1].is_about_friction))


def _with_friction_slips(
    before: Notebook, after: Notebook, equality: Equality, sides: list[Side]
) -> tuple[Notebook, Verdict]:
    verdict = _judged(after, equality, sides)
    if verdict.verdict != Ruling.WRONG or not before.subject.has_friction:
        return after, verdict
    named = (friction_verdict(before, moved_left(sides[0], side)) for side in sides[1:])
    found = next(filter(None, named), verdict)
    return before if found.is_credited else after, found


def _readings(equality: Equality) -> Iterator[Equality]:
    yield equality
    if equality.sense:
        *others, last = equality.sides
        yield Equality((*others, last + equality.sense_as_typed), equality.label)


def _sides(notebook: Notebook, equality: Equality, words: Vocabulary) -> list[Side]:
    def put_in(name: ForceName, sample: int) -> float:
        variable, sign = notebook.as_drawn(name)
        value = notebook.following(sample).value(variable)
        if value is None:
            raise refuse(f"{name.shown} has not been found, so it cannot stand under a root or in a product")
        return sign * value

    def unless_new(word: str) -> list[ForceName]:
        return guess(word) if word not in ("T", "N") or word in notebook.guessed else []

    sides, guess = [read_side(equality.sides[0], words)], words.guess
    if sides[0].lone_name is not None and len(equality.sides) == 2:  # after a value: tension, or newtons
        is_value = re.fullmatch(r"[-+\d., ]+\(?[TN]\)?", equality.sides[1])
        words = replace(words, guess=unless_new) if is_value else words
    for text in equality.sides[1:]:
        try:
            sides.append(read_side(text, words))
        except NotLinear:
            if sides[0].lone_name is None:
                raise
            sides.append(read_side(text, replace(words, put_in=put_in)))
    for side in sides:
        notebook.guessed |= side.guessed
    return sides


def _judged(notebook: Notebook, equality: Equality, sides: list[Side]) -> Verdict:
    if len(sides) == 2 and sides[1].lone_name and not sides[0].names and not equality.sense:
        sides = sides[::-1]
    name, last = sides[0].lone_name, sides[-1]
    if name is not None and not last.names:
        return judge_value_chain(notebook, equality, name, sides)
    if equality.sense:
        raise refuse(
            f"'{equality.sense_as_typed.strip()}' can follow only a value", fix="write such as AD = 150 T"
        )
    sought = notebook.subject.sought_letter
    if (
        sought
        and letter_name(equality.sides[0]) == letter_name(sought)
        and not (last.names or last.uses_letters)
    ):
        steps = [judge_relation(notebook, moved_left(side, last)) for side in sides[1:-1]]
        rounding = rounding_of(equality.sides[-1])
        return worst([judge_root(notebook, letter_name(sought), last.totals[0], rounding), *steps])
    if not any(last.totals) and not last.names and len(sides) > 2 and not _is_balance(sides):
        pairs = [(sides[0], last), *((side, last) for side in sides[1:-1])]
    else:
        pairs = list(pairwise([sides[0], *without_conversions(sides[1:])]))
    first, *others = (moved_left(*pair) for pair in pairs)
    return worst(
        [judge_equation(notebook, equality, first), *(judge_relation(notebook, each) for each in others)]
    )


def _is_balance(sides: Sequence[Side]) -> bool:
    """Such as 2 AB = 3 BC = 0, in which no side is a working-out of the one before."""
    return bool(sides[1].names) and set(sides[0].names).isdisjoint(sides[1].names)
