"""The verdict on a value, such as `AD = 2500 C`."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT
from tutor.mechanics.structure import Role
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.comparing.other_units import couple_ratios
from tutor.practice.judge.phrases.ways import WAYS
from tutor.practice.judge.reading.rounding import is_rounded
from tutor.practice.judge.truth.force_names import ForceName, Variable
from tutor.practice.judge.truth.samples import SampleKind
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, wrong
from tutor.practice.judge.work.evident import is_given_by_working
from tutor.practice.judge.work.notebook import Notebook

_DEGREES = 0.6  # an angle may be given to the nearest degree
_DUST = 0.002  # of the smallest force in the structure: what rounding leaves of a zero
_KEYED_IN = 0.005  # how far a calculator's result may be from that of the line as it was written
_FURTHEST_DRIFT = (
    0.1  # beyond this, rounded lines that say the same thing have been solved against each other
)
_ROUGH = "That follows from your rounded numbers, but is over 1 % out. Carry more figures."


def same(subject: Subject, variable: Variable, mine: float, right: float | None, sample: int) -> bool:
    if right is None:
        return False
    if variable.question.part == "angle":
        return abs((mine - right + 180) % 360 - 180) <= _DEGREES
    if right == 0 and mine:
        forces = [
            abs(f) for i, f in subject.samples[sample].forces.items() if i != CONSTANT and abs(f) > 1e-20
        ]
        return abs(mine) <= _DUST * min(forces, default=0.0)
    return close(mine, right)


@frozen
class _GivenValue:
    """A student's value for a variable, at each sample, to be held against what it could have come from."""

    notebook: Notebook
    variable: Variable
    values: list[float]
    groups: list[list[int]]
    rounding: float

    def group_where(self, source: Callable[[int], float | None], times: float = 1) -> list[int] | None:
        """The first group of samples throughout which `times` the value is what `source` gives."""

        def agrees(i: int) -> bool:
            return same(self.notebook.subject, self.variable, times * self.values[i], source(i), i)

        return next((group for group in self.groups if all(map(agrees, group))), None)

    def group_calculated(self, is_sound: bool) -> list[int] | None:
        return next((g for g in self.groups if all(self._is_calculated(i, is_sound) for i in g)), None)

    def group_rounded(self) -> list[int] | None:
        """Where it is the true value rightly rounded, and no slip of the student's gives it better."""

        def is_so(i: int) -> bool:
            truth, own = self.truth(i), self.own(i)
            is_own = own is not None and close(self.values[i], own)
            return truth is not None and is_rounded(self.values[i], truth, self.rounding) and not is_own

        return next((group for group in self.groups if all(map(is_so, group))), None)

    def in_radians(self, sample: int) -> float | None:
        return self.notebook.in_radians(sample, self.variable).value(self.variable)

    def truth(self, sample: int) -> float | None:
        known = self.notebook.subject.truth(self.variable, sample)
        return self.notebook.shown(sample).value(self.variable) if known is None else known

    def own(self, sample: int) -> float | None:
        return self.notebook.following(sample, self.variable).value(self.variable)

    def own_earlier(self, sample: int) -> float | None:
        return self.notebook.following(sample, self.variable, latest_first=False).value(self.variable)

    def _is_calculated(self, sample: int, is_sound: bool) -> bool:
        """Whether it is what the student's lines give, exactly or in their own numbers, and then rounded."""
        notebook, variable, rounding, mine = self.notebook, self.variable, self.rounding, self.values[sample]
        exact, written = (
            notebook.by_calculator(sample, variable, is_sound, as_written).value(variable)
            for as_written in (False, True)
        )
        right = self.truth(sample) if is_sound else exact
        if exact is not None and (
            same(notebook.subject, variable, mine, exact, sample) or is_rounded(mine, exact, rounding)
        ):
            return True
        if written is None or right is None or not close(written, right, _FURTHEST_DRIFT):
            return False
        is_right = is_sound and is_rounded(mine, right, rounding)
        return is_right or close(mine, written, _KEYED_IN) or is_rounded(mine, written, rounding)


def judge_value(
    notebook: Notebook,
    name: ForceName,
    variable: Variable,
    values: list[float],
    uses_letters: bool,
    rounding: float = 0.0,
) -> Verdict:
    """`values` are the variable's, at each sample. They are entered in the notebook, right or wrong."""
    subject = notebook.subject
    given = _GivenValue(notebook, variable, values, subject.sample_groups(uses_letters), rounding)
    exactly = given.group_where(given.truth)
    calculated = None if exactly else given.group_calculated(is_sound=True)
    if group := exactly or calculated or given.group_rounded():
        verdict = Verdict(Ruling.OK, _ROUGH) if calculated else _right(notebook, name, variable)
        verdict = (
            verdict if exactly or calculated else verdict.noting("It is right to two figures: give three.")
        )
        values = [v if i in group or (t := given.truth(i)) is None else t for i, v in enumerate(values)]
    else:
        verdict = _not_right(given, name)
    notebook.state(variable, values, verdict, is_formula=uses_letters and subject.has_numbers_at_roots)
    return verdict


def _not_right(given: _GivenValue, name: ForceName) -> Verdict:
    """The same slip again; or an earlier one carried; or a slip of sense, of units, or of size."""
    notebook, variable, group_where = given.notebook, given.variable, given.group_where
    earlier = notebook.stated.get(variable)
    if earlier and earlier.values and earlier.verdict.slips and group_where(earlier.values.__getitem__):
        return earlier.verdict
    if group_where(given.own) or group_where(given.own_earlier) or given.group_calculated(is_sound=False):
        return _following(notebook, name, variable)
    if variable.question.part != "angle" and (group_where(given.truth, -1) or group_where(given.own, -1)):
        return _wrong_sense(notebook, name, variable, given.own(0))
    if message := _slip_of_units(given, name):
        return wrong(SlipKind.WRONG_UNITS, variable.about, message, "Write the number with its right unit.")
    if any(entry.in_radians for entry in notebook.entries) and any(
        group_where(given.in_radians, s) for s in (1, -1)
    ):
        return in_radians(name)
    if verdict := _of_another_support(given, name):
        return verdict
    has_equation = any(given.own(group[0]) is not None for group in given.groups)
    return _wrong_size(notebook, name, variable, given.values, has_equation)


def in_radians(name: ForceName) -> Verdict:
    message = f"That is what a calculator in radians gives for {name.shown}."
    idea = "Set it to degrees: sin 30 should then give 0.5."
    return wrong(SlipKind.RADIANS, name.usual.variable.about, message, idea)


def _of_another_support(given: _GivenValue, name: ForceName) -> Verdict | None:
    subject, question = given.notebook.subject, given.variable.question
    for other in subject.names.variables if question.kind == Role.REACTION and any(given.values) else ():
        is_alike = (other.question.kind, other.question.part) == (question.kind, question.part)
        if is_alike and given.group_where(partial(subject.truth, other)):
            message = f"That is not {name.shown}. It is the size of another support's reaction."
            idea = "Moments about one support leave that one out, and give the reaction at the other."
            return wrong(SlipKind.WRONG_REACTION, given.variable.about, message, idea)
    return None


def _slip_of_units(given: _GivenValue, name: ForceName) -> str:
    subject, dimension = given.notebook.subject, given.variable.question.dimension
    bare = f"A bare number is in {subject.problem.units.label(dimension)} here."
    if subject.problem.units.force and any(given.group_where(given.truth, times) for times in (1000, 0.001)):
        return f"{name.shown} is out by a factor of 1000. {bare}"
    if dimension == "couple" and any(given.group_where(given.truth, r) for r in couple_ratios(subject)):
        return f"That is {name.shown} in another unit. {bare}"
    return ""


def _right(notebook: Notebook, name: ForceName, variable: Variable) -> Verdict:
    subject, earlier = notebook.subject, notebook.stated.get(variable)
    if earlier is not None and earlier.is_right and not earlier.verdict.is_unsupported:
        return Verdict(Ruling.OK)
    if earlier is not None and not earlier.is_right:
        del notebook.stated[variable]  # so that the values given since then count
    if is_given_by_working(notebook, variable):
        return Verdict(Ruling.OK)
    if subject.sought_letter is not None and notebook.roots and notebook.entries:
        return Verdict(Ruling.OK)
    return Verdict(
        Ruling.OK, f"That is {name.shown}, though no right equation of yours gives it yet.", (), True
    )


def _following(notebook: Notebook, name: ForceName, variable: Variable) -> Verdict:
    slips = [v for v, stated in notebook.stated.items() if not stated.is_right and v is not variable]
    if slips or not all(entry.is_right for entry in notebook.entries):
        return Verdict(
            Ruling.CARRIED,
            f"That follows from your own lines, but an earlier slip is carried into {name.shown}.",
        )
    if notebook.subject.truth(variable, 0) is None:
        return Verdict(Ruling.OK)
    return Verdict(Ruling.OK, _ROUGH)


def _wrong_sense(notebook: Notebook, name: ForceName, variable: Variable, own: float | None) -> Verdict:
    drawn, question = notebook.as_drawn(name), variable.question
    message = f"The size of {name.shown} is right, but not its sense."
    idea = "A plus sign means that a force acts as it was drawn, and a minus sign that it acts the other way."
    if question.components:
        idea = "The size of a resultant is never negative."
    elif own is not None and drawn.variable is variable and not notebook.subject.problem.letters:
        how = f"in {'tension' if drawn.sign > 0 else 'compression'}" if question.is_axial else "one way"
        result = "positive" if own * drawn.sign > 0 else "negative"
        message = f"The size is right. You drew {name.shown} {how} and it came out {result}"
        message += ": what does that tell you?"
    if question.is_axial:
        idea += " Tension pulls on a joint, and compression pushes."
    return wrong(SlipKind.WRONG_SENSE, variable.about, message, idea)


def _wrong_size(
    notebook: Notebook, name: ForceName, variable: Variable, values: Sequence[float], is_given: bool
) -> Verdict:
    subject, question = notebook.subject, variable.question
    if question.part == "angle":
        idea = "It is measured counter-clockwise from +x, from 0° to 360°: mind the signs of both components."
        return wrong(
            SlipKind.ARITHMETIC if is_given else SlipKind.OTHER,
            variable.about,
            f"That is not {name.shown}.",
            idea,
        )
    if is_given:
        idea = f"Put in what you know, with its sign; move it across; divide by what multiplies {name.shown}."
        if question.components:
            idea = "The size is the root of the sum of the squares of the components."
        return wrong(
            SlipKind.ARITHMETIC,
            variable.about,
            f"Your lines do not give that for {name.shown}: solve again.",
            idea,
        )
    if subject.samples[0].holds and subject.truth(variable, 0) is None:
        idea = "There are more unknowns than independent equations. Write 'indeterminate' and its name."
        return wrong(SlipKind.DETERMINACY, variable.about, f"Statics does not fix {name.shown}.", idea)
    if question.kind == Role.MEMBER and not any(values) and subject.samples[0].holds:
        return not_zero(name)
    message = f"No equation of yours gives {name.shown} yet"
    return wrong(
        SlipKind.OTHER,
        variable.about,
        message + (", and that is not its value." if subject.samples[0].holds else "."),
    )


def not_zero(name: ForceName) -> Verdict:
    idea = (
        "A member carries nothing where, at one of its joints, every other force lies along one other line."
        " Loads and reactions at the joint count too."
    )
    return wrong(
        SlipKind.NOT_ZERO_FORCE, name.usual.variable.about, f"{name.shown} does carry a force.", idea
    )


def with_way_checked(notebook: Notebook, name: ForceName, word: str, verdict: Verdict) -> Verdict:
    """A resultant's size may be followed by the way that it points, which must then be so."""
    subject, variable = notebook.subject, name.usual.variable
    parts = [subject.samples[0].truth(subject.form_of(c, 0)) or 0.0 for c in variable.question.components]
    way = WAYS[word]
    is_so = all(p * w > 0 if w else abs(p) < math.hypot(*parts) / 2 for p, w in zip(parts, way, strict=False))
    if is_so or verdict.verdict != Ruling.OK or variable.question.kind == Role.PIN:
        return verdict
    verdict = wrong(
        SlipKind.WRONG_SENSE, variable.about, f"{name.shown} does not point that way.", "Add its components."
    )
    notebook.stated[variable] = replace(notebook.stated[variable], verdict=verdict)
    return verdict


def judge_root(notebook: Notebook, letter: str, value: float, rounding: float = 0.0) -> Verdict:
    """The value of the dimension that the problem's condition is to find."""
    subject = notebook.subject
    for index, sample in enumerate(subject.samples):
        root = sample.number(subject.data[letter])
        is_near = close(value, root) or (bool(notebook.entries) and is_rounded(value, root, rounding))
        if sample.kind == SampleKind.ROOT and is_near:
            notebook.roots[index] = notebook.text
            needs_no_sum = subject.limit is not None and not subject.solution.steps
            if needs_no_sum or any(entry.is_right for entry in notebook.entries):
                return Verdict(Ruling.OK)
            return Verdict(
                Ruling.OK, f"That is {letter}, though no right equation of yours gives it yet.", (), True
            )
    idea = f"Write the forces in the condition in terms of {letter}, and solve for it within its range."
    return wrong(SlipKind.ARITHMETIC, letter, f"The condition is not met at that {letter}.", idea)
