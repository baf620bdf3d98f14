"""The verdict on a value, such as `AD = 2500 C`."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from tutor.base.errors import refuse, suggestion
from tutor.base.linear import CONSTANT
from tutor.mechanics.structure import Role
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.comparing.other_units import couple_ratios
from tutor.practice.judge.reading.line_statements import PULLS, WAYS
from tutor.practice.judge.reading.rounding import is_rounded
from tutor.practice.judge.truth.force_names import ForceName, Meaning, Variable
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Verdict, wrong
from tutor.practice.judge.work.evident import is_given_by_working
from tutor.practice.judge.work.notebook import Notebook
from tutor.problem.read.senses import TURNING

_DEGREES = 0.6  # an angle may be given to the nearest degree
_DUST = 0.002  # of the smallest force in the structure: what rounding leaves of a zero
_KEYED_IN = 0.005  # how far a calculator's result may be from that of the line as it was written
_FURTHEST_DRIFT = (
    0.1  # beyond this, rounded lines that say the same thing have been solved against each other
)
_ROUGH = "That follows from your rounded numbers, but is over 1 % out. Carry more figures."


def sensed(notebook: Notebook, name: ForceName, word: str, on: str = "") -> Meaning:
    """What a positive number means when `word` follows it, as C, up or cw."""
    subject, question = notebook.subject, name.question
    if word == "slack" or (word in PULLS and question.is_axial):
        return name.usual.times(PULLS.get(word, 1))
    if question.components and word in WAYS:
        return name.usual
    direction = [subject.samples[0].number(each) for each in name.direction]
    is_couple, is_plane = question.dimension == "couple", subject.structure.dimensions == 2
    way = (0, 0, TURNING[word]) if word in TURNING and is_couple and is_plane else None
    way = WAYS.get(word) if not (is_couple and is_plane) else way
    if (
        way is not None
        and subject.problem.up == "z"
        and word in ("up", "down", "upward", "downward", "↑", "↓")
    ):
        way = (0, 0, way[1])
    signs = [(c > 1e-12) - (c < -1e-12) for c in direction]
    agreement = {w * sign for w, sign in zip(way or (), signs, strict=False) if w}
    if agreement not in ({1}, {-1}):
        ways = (
            "T or C"
            if question.is_axial
            else "cw or ccw"
            if is_couple and is_plane
            else "a way along its line"
        )
        raise refuse(f"'{word}' is not a sense of {name.shown}", fix=f"give a sign, or {ways}")
    return _along(notebook, name, on).times(agreement.pop())


def _along(notebook: Notebook, name: ForceName, on: str) -> Meaning:
    """The force along the name's direction; between two members, on the one that is meant."""
    if not name.sides or ("@" in name.shown and not on):
        return name.usual
    members = dict(name.sides)
    if on and on not in members and on != name.question.owner:
        spelt = [member for member in members if on.lower() in (member.lower(), member[::-1].lower())]
        if not spelt:
            raise refuse(f"{name.shown} does not act on '{on[:40]}'", fix=suggestion(on[:40], members))
        on = spelt[0]
    side = on or (name.side_of(notebook.chosen.body) if notebook.chosen else None)
    side = notebook.first_side.get(name, name.sides[0][0]) if side is None else side
    options = name.along_on(side)
    variable = notebook.as_drawn(name).variable
    return next((each for each in options if each.variable is variable), options[0])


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
    groups = subject.sample_groups(uses_letters)

    def group_where(source: Callable[[int], float | None], times: float = 1) -> list[int] | None:
        fitting = (
            g for g in groups if all(same(subject, variable, times * values[i], source(i), i) for i in g)
        )
        return next(fitting, None)

    def truth(sample: int) -> float | None:
        known = subject.truth(variable, sample)
        return notebook.shown(sample).value(variable) if known is None else known

    def own(sample: int) -> float | None:
        return notebook.following(sample, variable).value(variable)

    def own_earlier(sample: int) -> float | None:
        return notebook.following(sample, variable, latest_first=False).value(variable)

    def is_calculated(sample: int, is_sound: bool) -> bool:
        """Whether it is what the student's lines give, exactly or in their own numbers, and then rounded."""
        mine = values[sample]
        exact, written = (
            notebook.by_calculator(sample, variable, is_sound, as_written).value(variable)
            for as_written in (False, True)
        )
        right = truth(sample) if is_sound else exact
        if exact is not None and (
            same(subject, variable, mine, exact, sample) or is_rounded(mine, exact, rounding)
        ):
            return True
        if written is None or right is None or not close(written, right, _FURTHEST_DRIFT):
            return False
        is_right = is_sound and is_rounded(mine, right, rounding)
        return is_right or close(mine, written, _KEYED_IN) or is_rounded(mine, written, rounding)

    def group_calculated(is_sound: bool) -> list[int] | None:
        return next((g for g in groups if all(is_calculated(i, is_sound) for i in g)), None)

    earlier, exactly = notebook.stated.get(variable), group_where(truth)
    if group := exactly or group_calculated(is_sound=True):
        verdict = _right(notebook, name, variable) if exactly else Verdict("ok", _ROUGH)
        values = [v if i in group or (t := truth(i)) is None else t for i, v in enumerate(values)]
    elif earlier and earlier.values and earlier.verdict.slips and group_where(earlier.values.__getitem__):
        verdict = earlier.verdict
    elif group_where(own) or group_where(own_earlier) or group_calculated(is_sound=False):
        verdict = _following(notebook, name, variable)
    elif variable.question.part != "angle" and (group_where(truth, -1) or group_where(own, -1)):
        verdict = _wrong_sense(notebook, name, variable, own(0))
    elif subject.problem.units.force and any(group_where(truth, times) for times in (1000, 0.001)):
        unit = subject.problem.units.label(variable.question.dimension)
        message = f"{name.shown} is out by a factor of 1000. A bare number is in {unit} here."
        verdict = wrong("wrong-units", variable.about, message, "Write the unit after the number.")
    elif variable.question.dimension == "couple" and any(
        group_where(truth, r) for r in couple_ratios(subject)
    ):
        unit = subject.problem.units.label("couple")
        message = f"That is {name.shown} in another unit. A bare number is in {unit} here."
        verdict = wrong("wrong-units", variable.about, message, "Write the unit after the number.")
    else:
        verdict = _wrong_size(notebook, name, variable, values, any(own(g[0]) is not None for g in groups))
    notebook.state(variable, values, verdict, is_formula=uses_letters and subject.has_numbers_at_roots)
    return verdict


def _right(notebook: Notebook, name: ForceName, variable: Variable) -> Verdict:
    subject, earlier = notebook.subject, notebook.stated.get(variable)
    if earlier is not None and earlier.is_right and not earlier.verdict.is_unsupported:
        return Verdict("ok")
    if earlier is not None and not earlier.is_right:
        del notebook.stated[variable]  # so that the values given since then count
    if is_given_by_working(notebook, variable):
        return Verdict("ok")
    if subject.sought_letter is not None and notebook.roots and notebook.entries:
        return Verdict("ok")
    return Verdict("ok", f"That is {name.shown}, though no right equation of yours gives it yet.", (), True)


def _following(notebook: Notebook, name: ForceName, variable: Variable) -> Verdict:
    slips = [v for v, stated in notebook.stated.items() if not stated.is_right and v is not variable]
    if slips or not all(entry.is_right for entry in notebook.entries):
        return Verdict(
            "carried", f"That follows from your own lines, but an earlier slip is carried into {name.shown}."
        )
    if notebook.subject.truth(variable, 0) is None:
        return Verdict("ok")
    return Verdict("ok", _ROUGH)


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
    return wrong("wrong-sense", variable.about, message, idea)


def _wrong_size(
    notebook: Notebook, name: ForceName, variable: Variable, values: Sequence[float], is_given: bool
) -> Verdict:
    subject, question = notebook.subject, variable.question
    if question.part == "angle":
        idea = "It is measured counter-clockwise from +x, from 0° to 360°: mind the signs of both components."
        return wrong(
            "arithmetic" if is_given else "other", variable.about, f"That is not {name.shown}.", idea
        )
    if is_given:
        idea = f"Put in what you know, with its sign; move it across; divide by what multiplies {name.shown}."
        if question.components:
            idea = "The size is the root of the sum of the squares of the components."
        return wrong(
            "arithmetic", variable.about, f"Your lines do not give that for {name.shown}: solve again.", idea
        )
    if subject.samples[0].holds and subject.truth(variable, 0) is None:
        idea = "There are more unknowns than independent equations. Write 'indeterminate' and its name."
        return wrong("determinacy", variable.about, f"Statics does not fix {name.shown}.", idea)
    if question.kind == Role.MEMBER and not any(values) and subject.samples[0].holds:
        return not_zero(name)
    message = f"No equation of yours gives {name.shown} yet"
    return wrong(
        "other",
        variable.about,
        message + (", and that is not its value." if subject.samples[0].holds else "."),
    )


def not_zero(name: ForceName) -> Verdict:
    idea = (
        "A member carries nothing where, at one of its joints, every other force lies along one other line."
        " Loads and reactions at the joint count too."
    )
    return wrong("not-zero-force", name.usual.variable.about, f"{name.shown} does carry a force.", idea)


def with_way_checked(notebook: Notebook, name: ForceName, word: str, verdict: Verdict) -> Verdict:
    """A resultant's size may be followed by the way that it points, which must then be so."""
    subject, variable = notebook.subject, name.usual.variable
    parts = [subject.samples[0].truth(subject.form_of(c, 0)) or 0.0 for c in variable.question.components]
    way = WAYS[word]
    is_so = all(p * w > 0 if w else abs(p) < math.hypot(*parts) / 2 for p, w in zip(parts, way, strict=False))
    if is_so or verdict.verdict != "ok" or variable.question.kind == Role.PIN:
        return verdict
    verdict = wrong(
        "wrong-sense", variable.about, f"{name.shown} does not point that way.", "Add its components."
    )
    notebook.stated[variable] = replace(notebook.stated[variable], verdict=verdict)
    return verdict


def judge_root(notebook: Notebook, letter: str, value: float, rounding: float = 0.0) -> Verdict:
    """The value of the dimension that the problem's condition is to find."""
    subject = notebook.subject
    for index, sample in enumerate(subject.samples):
        root = sample.number(subject.data[letter])
        is_near = close(value, root) or (bool(notebook.entries) and is_rounded(value, root, rounding))
        if sample.kind == "root" and is_near:
            notebook.roots[index] = notebook.text
            if any(entry.is_right for entry in notebook.entries):
                return Verdict("ok")
            return Verdict(
                "ok", f"That is {letter}, though no right equation of yours gives it yet.", (), True
            )
    idea = f"Write the forces in the condition in terms of {letter}, and solve for it within its range."
    return wrong("arithmetic", letter, f"The condition is not met at that {letter}.", idea)
