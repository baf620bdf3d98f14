"""A statement with = in it: an equation, a value, or a chain that leads from one to the other."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from tutor.base.errors import ProblemError, refuse
from tutor.base.linear import CONSTANT
from tutor.base.parsing.tokens import letter_name
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.comparing.fits import Typed
from tutor.practice.judge.reading.addends import Addend, NotLinear
from tutor.practice.judge.reading.line_statements import WAYS, Equality
from tutor.practice.judge.reading.rounding import is_rounded, rounding_of
from tutor.practice.judge.reading.sense_words import sensed
from tutor.practice.judge.reading.sides import Side, read_side
from tutor.practice.judge.reading.sum_labels import sum_labelled
from tutor.practice.judge.reading.vocabulary import Vocabulary
from tutor.practice.judge.rulings.on_equations import judge_relation, judge_sum
from tutor.practice.judge.rulings.on_values import judge_root, judge_value, with_way_checked
from tutor.practice.judge.truth.force_names import ForceName, Meaning
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, worst, wrong
from tutor.practice.judge.work.notebook import Notebook

_MOST_SIDES = 8
_SUM_NAME = re.compile(r"F_?[xyz]|M[_ ]?[^\W\d]\w*")


def judge_equality(notebook: Notebook, equality: Equality) -> tuple[Notebook, Verdict]:
    """Where the words can be read in several ways, the student is taken to have meant the best."""
    if len(equality.sides) > _MOST_SIDES:
        raise refuse(f"this line has more than the limit of {_MOST_SIDES} sides")
    first, *rest = equality.sides
    is_unnamed = (
        not equality.label and len(rest) > 1 and first not in Vocabulary(notebook.subject, notebook.own)
    )
    if is_unnamed and _SUM_NAME.fullmatch(first):  # Fy = ... = 0
        equality = replace(equality, sides=tuple(rest), label=first)
    outcomes: list[tuple[Notebook, Verdict]] = []
    errors: list[ProblemError] = []
    for reading in _readings(equality):
        plain = Vocabulary(notebook.subject, notebook.own)
        in_letters = replace(plain, units_first=False)
        others = in_letters, replace(plain, binds_tightly=True), replace(in_letters, converts_masses=False)
        for words in (plain, *others):
            trial, sides = notebook.copy(), []
            try:
                sides = _sides(trial, reading, words)
                outcomes.append((trial, _judged(trial, reading, sides)))
            except ProblemError as error:
                errors.append(error)
            else:
                if outcomes[-1][1].verdict == Ruling.OK:
                    return outcomes[-1]
            if words is plain and sides and not any(side.is_ambiguous for side in sides):
                break
    if not outcomes:
        raise errors[0]
    return min(outcomes, key=lambda outcome: outcome[1].rank)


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

    sides = [read_side(equality.sides[0], words)]
    for text in equality.sides[1:]:
        try:
            sides.append(read_side(text, words))
        except NotLinear:
            if sides[0].lone_name is None:
                raise
            sides.append(read_side(text, replace(words, put_in=put_in)))
    return sides


def _judged(notebook: Notebook, equality: Equality, sides: list[Side]) -> Verdict:
    if len(sides) == 2 and sides[1].lone_name and not sides[0].names and not equality.sense:
        sides = sides[::-1]
    name, last = sides[0].lone_name, sides[-1]
    if name is not None and not last.names:
        return _value(notebook, equality, name, sides)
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
        steps = [judge_relation(notebook, _typed(side, last)) for side in sides[1:-1]]
        rounding = rounding_of(equality.sides[-1])
        return worst([judge_root(notebook, letter_name(sought), last.totals[0], rounding), *steps])
    if not any(last.totals) and not last.names and len(sides) > 2 and not _is_balance(sides):
        pairs = [(sides[0], last), *((side, last) for side in sides[1:-1])]
    else:
        pairs = list(pairwise(sides))
    first, *others = (_typed(*pair) for pair in pairs)
    return worst([_equation(notebook, equality, first), *(judge_relation(notebook, each) for each in others)])


def _is_balance(sides: Sequence[Side]) -> bool:
    """Such as 2 AB = 3 BC = 0, in which no side is a working-out of the one before."""
    return bool(sides[1].names) and set(sides[0].names).isdisjoint(sides[1].names)


def _typed(left: Side, right: Side, times: int = 1) -> Typed:
    terms = [
        [*mine, *(term._replace(value=-times * term.value) for term in others)]
        for mine, others in zip(left.terms, right.terms, strict=True)
    ]
    is_two_sided = all(any(term.value for term in side.terms[0]) for side in (left, right))
    return Typed(terms, left.uses_letters or right.uses_letters, is_two_sided)


def _equation(notebook: Notebook, equality: Equality, typed: Typed) -> Verdict:
    for name in typed.names:
        if parts := name.question.components:
            raise refuse(
                f"{name.shown} is the {'direction' if name.question.part == 'angle' else 'size'} of the whole"
                f" force at {name.question.owner}, which a sum takes by its components",
                fix="write " + " and ".join(part.name for part in parts),
            )
    sum_ = sum_labelled(notebook.subject, equality.label)
    if sum_ is None:
        verdict = judge_relation(notebook, typed)
    elif notebook.chosen is None:
        raise refuse("a sum needs a free body", fix="choose one first, as in 'body whole' or 'body joint A'")
    else:
        verdict = judge_sum(notebook, notebook.chosen, typed, sum_)
    if verdict.verdict == Ruling.OK and len(typed.names) == 1:
        _note_a_zero(notebook, typed)
    return verdict


def _note_a_zero(notebook: Notebook, typed: Typed) -> None:
    """2.7 Bx = 0 needs no solving."""
    (name,) = typed.names
    meaning = notebook.as_drawn(name)
    row = typed.rows(notebook, {name: meaning})[0]
    is_bare = not any(term.value for term in typed.terms[0] if term.name is None) and not row.get(CONSTANT)
    if is_bare and any(row.values()) and notebook.shown().value(meaning.variable) == 0:
        notebook.state(meaning.variable, [0.0] * len(typed.terms), Verdict(Ruling.OK), f"{name.shown} = 0")


def _value(notebook: Notebook, equality: Equality, name: ForceName, sides: list[Side]) -> Verdict:
    """A force, then any working, then its value."""
    last = sides[-1]
    dimension = "angle" if name.question.part == "angle" else name.question.dimension
    if last.unit is not None and _is_misfit(last, dimension):
        message = f"{name.shown} is not {last.unit.reduced().described}."
        return wrong(
            SlipKind.WRONG_UNITS, name.usual.variable.about, message, "Look at the unit that you gave it."
        )
    # What the last side says of the force as it is drawn.
    times = -1 if _meaning(notebook, equality, name, last) == notebook.as_drawn(name).times(-1) else 1
    verdicts, is_short = [], len(sides) == 2
    if _is_a_sum_too(equality, name):
        as_sum = _equation(notebook, equality, _typed(sides[0], sides[1], times if is_short else 1))
        if as_sum.verdict != Ruling.WRONG or not is_short:
            verdicts.append(as_sum)
        elif equality.sense:  # with its sense it is a result, and is better judged as one
            notebook.withdraw_last_equation()
        else:
            return as_sum
    verdicts += _on_working(notebook, equality, name, sides, times)
    for each in (name, *filter(None, (side.lone_name for side in sides[1:-1]))):
        verdicts.append(_on_result(notebook, equality, each, last, _rounding(equality, sides)))
    return worst(verdicts)


def _is_a_sum_too(equality: Equality, name: ForceName) -> bool:
    return bool(equality.label) and not name.question.components


def _rounding(equality: Equality, sides: list[Side]) -> float:
    return max(map(rounding_of, equality.sides if len(sides) == 2 else equality.sides[-1:]))


def _on_working(
    notebook: Notebook, equality: Equality, name: ForceName, sides: list[Side], times: int
) -> Iterator[Verdict]:
    """The sides that stand between a force and its value."""
    last = sides[-1]
    about = _meaning(notebook, equality, name, last).variable.about
    for position, side in enumerate(sides[1:-1]):
        if side.lone_name is not None or (side.names and not position and _is_a_sum_too(equality, name)):
            continue
        if side.names:
            yield _equation(notebook, replace(equality, label=""), _typed(sides[0], side))
        elif not _leads_to(side, last, times, bool(equality.sense), _rounding(equality, sides)):
            message = f"The working on this line does not come to the value that it gives for {name.shown}."
            yield wrong(SlipKind.ARITHMETIC, about, message, "Work out each side again.")


def _on_result(
    notebook: Notebook, equality: Equality, name: ForceName, last: Side, rounding: float
) -> Verdict:
    meaning, word = _meaning(notebook, equality, name, last), equality.sense
    values = [meaning.sign * total for total in last.totals]
    verdict = judge_value(notebook, name, meaning.variable, values, last.uses_letters, rounding)
    if any(values) and not word:
        notebook.settle({name: notebook.as_drawn(name)}, [name])
    if name.question.components and word in WAYS:
        return with_way_checked(notebook, name, word, verdict)
    return verdict


def _is_misfit(side: Side, dimension: str) -> bool:
    """Only a lone number's unit is its side's."""
    assert side.unit is not None
    first, *others = side.terms[0]
    found = side.unit.reduced().dimension
    return not others and len(first.typed) == 1 and found != dimension and first != Addend(None, 0.0, (0.0,))


def _meaning(notebook: Notebook, equality: Equality, name: ForceName, last: Side) -> Meaning:
    """In −2500 C, the word only repeats the minus sign."""
    if not equality.sense:
        return notebook.as_drawn(name)
    meaning = sensed(notebook, name, equality.sense, equality.on)
    return notebook.as_drawn(name) if last.totals[0] < 0 and not last.uses_letters else meaning


def _leads_to(side: Side, last: Side, times: int, may_be_a_size: bool, rounding: float) -> bool:
    """Whether a side in the middle of a chain comes to the last, as nearly as its own terms were rounded."""
    samples = (
        range(len(side.terms)) if side.uses_letters == last.uses_letters else range(len(side.terms))[-1:]
    )

    # In 1714*0.225 = 386 N·m, the working may be in the unit of its result.
    first, *others = last.terms[0]
    has_unit = last.unit is not None and side.unit is None and not others and len(first.typed) == 1
    scales = [1.0, abs(first.typed[0] / first.value)] if has_unit and first.value else [1.0]

    def comes_to(scale: float, sample: int) -> bool:
        total, result = side.totals[sample], scale * last.totals[sample]
        gross = sum(abs(term.value) for term in side.terms[sample])
        return (
            close(total, result)
            or is_rounded(result, total, rounding)
            or abs(total - result) <= 0.002 * gross
        )

    signs = times, 1 if may_be_a_size else times
    return any(all(comes_to(sign * scale, i) for i in samples) for sign in signs for scale in scales)
