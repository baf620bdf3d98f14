"""A force, then any working, then its value: `Cy = 3000 - 10000 = 7000 down`."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.comparing.fits import Typed
from tutor.practice.judge.phrases.ways import PULLS, WAYS
from tutor.practice.judge.reading.addends import Addend, Terms, scaled
from tutor.practice.judge.reading.line_statements import Equality
from tutor.practice.judge.reading.rounding import is_rounded, rounding_of
from tutor.practice.judge.reading.sense_words import sensed
from tutor.practice.judge.reading.sides import Side
from tutor.practice.judge.rulings.on_equations import judge_working
from tutor.practice.judge.rulings.on_sides import judge_equation, moved_left
from tutor.practice.judge.rulings.on_values import in_radians, judge_value, with_way_checked
from tutor.practice.judge.truth.force_names import ForceName, Meaning
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, worst, wrong
from tutor.practice.judge.work.notebook import Notebook


def judge_value_chain(notebook: Notebook, equality: Equality, name: ForceName, sides: list[Side]) -> Verdict:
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
        as_sum = judge_equation(notebook, equality, moved_left(sides[0], sides[1], times if is_short else 1))
        if as_sum.verdict != Ruling.WRONG or not is_short:
            verdicts.append(as_sum)
        elif equality.sense:  # with its sense it is a result, and is better judged as one
            notebook.withdraw_last_equation()
        else:
            return as_sum
    if not equality.label:
        verdicts += filter(None, [_as_a_solved_sum(notebook, equality, name, sides, times)])
    slips = list(_on_working(notebook, equality, name, sides, times))
    verdicts += slips
    for each in (name, *filter(None, (side.lone_name for side in sides[1:-1]))):
        result = _on_result(notebook, equality, each, last, _rounding(equality, sides))
        # A value that is wrong because its working is has no slip of its own.
        if result.verdict != Ruling.WRONG or not any(slip.slips for slip in slips) or _is_of_sense(result):
            verdicts.append(result)
    return worst([each for each in verdicts if not (each in slips and any(map(_is_of_sense, verdicts)))])


def _is_of_sense(verdict: Verdict) -> bool:
    return any(slip.mistake == SlipKind.WRONG_SENSE for slip in verdict.slips)


def _as_a_solved_sum(
    notebook: Notebook, equality: Equality, name: ForceName, sides: list[Side], times: int
) -> Verdict | None:
    """Working that no earlier equation stands behind may itself be one of the free body's sums."""
    working, variable = sides[1], notebook.as_drawn(name).variable
    first, *others = working.terms[0]
    is_working = bool(others) or len(first.typed) + len(first.over) > 1
    if working.names or not is_working or name.question.components or notebook.chosen is None:
        return None
    if notebook.before(variable).shown().value(variable) is not None:
        return None
    if len(sides) == 2 and re.fullmatch(r"-?\d\d?/\d", equality.sides[1]) and not first.value.is_integer():
        return None  # a fraction for an answer
    working = _in_the_unit_of(sides[-1], working)
    is_size = bool(equality.sense) and working.totals[0] > 0
    signs = dict.fromkeys([times if is_size else 1, times, -times] if equality.sense else [1])
    readings = [moved_left(sides[0], working, sign) for sign in signs]
    return judge_working(notebook, list(map(_undivided, readings))) or (
        judge_working(notebook, [_unmultiplied(readings[0])]) if _has_a_part(working) else None
    )


def _in_the_unit_of(last: Side, working: Side) -> Side:
    """In 400*9.81 = 3924 N, the working is in newtons, whatever the file's unit."""
    first, *others = last.terms[0]
    if last.unit is None or working.unit is not None or others or len(first.typed) != 1 or not first.value:
        return working
    if not close(abs(working.totals[0]), abs(first.typed[0])):
        return working
    return replace(working, terms=[scaled(each, abs(first.value / first.typed[0])) for each in working.terms])


def _has_a_part(working: Side) -> bool:
    first, *others = working.terms[0]
    return not others and not first.over and len(first.typed) == 2 and 0 < abs(first.typed[1]) < 1


def _unmultiplied(typed: Typed) -> Typed:
    """`AD = -2000 sin 53` as `AD/sin 53 = -2000`: the part was taken of the wrong force."""
    terms = [
        [
            Addend(force.name, 1 / number.typed[1], (), number.typed[1:], number.angles),
            Addend(None, number.value / number.typed[1], number.typed[:1]),
        ]
        for force, number in typed.terms
    ]
    return replace(typed, terms=terms, in_radians=None)


def _undivided(typed: Typed) -> Typed:
    """`AD = -2000/0.8` as `0.8 AD = -2000`, in which a slip shows as it does in the sum."""

    def cleared(terms: Terms) -> Terms:
        force, *numbers = terms
        if len({term.over for term in numbers}) != 1 or not numbers[0].over:
            return terms
        over, angles = numbers[0].over, numbers[0].angles
        divisor = math.prod(over)
        is_its_angle = any(
            close(abs(divisor), abs(f(math.radians(a))), 1e-9)
            for a in angles
            for f in (math.sin, math.cos, math.tan)
        )
        force = Addend(force.name, divisor, over, angles=angles if is_its_angle else ())
        return [force, *(term._replace(value=term.value * divisor, over=()) for term in numbers)]

    return replace(typed, terms=list(map(cleared, typed.terms)), in_radians=None)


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
    leads_to = partial(
        _leads_to,
        last=last,
        times=times,
        may_be_a_size=bool(equality.sense),
        rounding=_rounding(equality, sides),
    )
    for position, side in enumerate(sides[1:-1]):
        if side.lone_name is not None or (side.names and not position and _is_a_sum_too(equality, name)):
            continue
        if side.names:
            yield judge_equation(notebook, replace(equality, label=""), moved_left(sides[0], side))
        elif leads_to(side):
            continue
        elif leads_to(replace(side, terms=side.in_radians)):
            yield in_radians(name)
        else:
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
    if word and last.totals[0] < 0 and verdict.verdict == Ruling.OK and name.question.is_axial:
        sense = "tension" if values[0] > 0 else "compression"
        is_said = PULLS.get(word, 0) * values[0] >= 0
        verdict = verdict if is_said else verdict.noting(f"With the minus sign, that is {sense}: say it so.")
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
