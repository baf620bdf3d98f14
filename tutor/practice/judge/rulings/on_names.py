"""A student's own name for a force or for a value."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from itertools import combinations

from tutor.base import limits
from tutor.base.errors import ProblemError, refuse
from tutor.base.parsing.tokens import letter_name
from tutor.mechanics.structure import Role
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.comparing.resolutions import mass_of
from tutor.practice.judge.phrases.value_phrases import force_in_words
from tutor.practice.judge.phrases.ways import SENSE
from tutor.practice.judge.reading.addends import FUNCTIONS
from tutor.practice.judge.reading.line_statements import Equality
from tutor.practice.judge.reading.own_names import could_be, sole_component
from tutor.practice.judge.reading.sides import read_side, without_conversions
from tutor.practice.judge.reading.vocabulary import vocabulary_of
from tutor.practice.judge.rulings.on_claims import assume
from tutor.practice.judge.truth.force_names import ForceName
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, worst, wrong
from tutor.practice.judge.work.notebook import Notebook

_MOST = 60  # forces or points that are looked through


def let(notebook: Notebook, text: str) -> Verdict:
    """`h = 8/3`, `F1 = GH, F2 = GI`, `T be the tension in BD`."""
    parts = re.split(r"(?:, and|,| and) (?=(?:let )?\S+ ?(?:=| be ))(?:let )?", text)
    return worst([_let_one(notebook, part.replace(" be ", " = ", 1)) for part in parts])


def _let_one(notebook: Notebook, text: str) -> Verdict:
    word, *sides = (part.strip() for part in text.split("="))
    if not sides:
        raise refuse("this does not name a value", fix="write such as 'let h = 8/3' or 'let F1 = AB'")
    sensed = re.fullmatch(rf"(.*?[^\d.])(?<! at),? \(?(?:in )?({SENSE})\)?", sides[0], re.IGNORECASE)
    side = read_side(force_in_words(sensed[1] if sensed else sides[0]), vocabulary_of(notebook))
    if (force := side.lone_name) is not None:
        name_force(notebook, word, force)
        said = Verdict(Ruling.OK, f"{word} stands for {force.shown}.")
        return worst([said, assume(notebook, f"{word} {sensed[2]}")]) if sensed else said
    name_value(notebook, word, side.totals)
    if side.names:
        raise refuse("a name of your own is for one force, or for a value with no unknown in it")
    return Verdict(Ruling.OK, "" if side.uses_letters else f"{word} stands for {side.totals[0]:.5g}.")


def name_force(notebook: Notebook, word: str, force: ForceName) -> None:
    name = letter_name(word)
    if notebook.subject.names.table.get(name) is not force:
        _check_is_free(notebook, word)
        notebook.own.pop(name, None)
        notebook.aliases[name] = force


def name_value(notebook: Notebook, word: str, values: list[float]) -> None:
    _check_is_free(notebook, word)
    notebook.aliases.pop(letter_name(word), None)
    notebook.own[letter_name(word)] = values


def _check_is_free(notebook: Notebook, word: str) -> None:
    """The size of a whole pin force is seldom wanted, and so its names may be taken."""
    subject, name = notebook.subject, letter_name(word)
    if not name.rstrip("'").isidentifier() or len(name) > limits.NAME_LENGTH:
        raise refuse("this does not name a value", fix="write such as 'let h = 8/3' or 'let F1 = AB'")
    taken = subject.names.table.get(name)
    if (
        (taken and not taken.question.components)
        or name in subject.data
        or name.lower() in (*FUNCTIONS, "pi")
    ):
        raise refuse(f"'{word}' has a meaning already", fix="choose another name")
    if name not in notebook.own and len(notebook.own) + len(notebook.aliases) >= limits.GIVENS:
        raise refuse(f"there are more names than the limit of {limits.GIVENS}")


def without_let(notebook: Notebook, equality: Equality) -> Verdict | None:
    """`F1 = GH`; or `W1 = 40(9.81) = 392`, where that is one of the problem's loads, angles or lengths."""
    word, words = equality.sides[0], vocabulary_of(notebook)
    if equality.label or not word.isidentifier() or word in words or word in notebook.guessed:
        return None
    try:
        sides = without_conversions([read_side(text, words) for text in equality.sides[1:]])
    except ProblemError:
        return None
    might_be_a_force = bool(could_be(notebook, word))
    if len(sides) == 1 and sides[0].lone_name is not None and not equality.sense:
        return None if len(could_be(notebook, word)) == 1 else _let_one(notebook, " = ".join(equality.sides))
    if equality.sense not in ("", "down") or any(side.names for side in sides):
        return None
    kind, sizes = _quantities(notebook, letter_name(word), might_be_a_force)
    is_bare = len(sides[0].terms[0][0].typed) < 2
    if (might_be_a_force and is_bare) or not any(close(sides[0].totals[0], size, 0.02) for size in sizes):
        return None
    if not all(close(side.totals[0], sides[0].totals[0], 0.02) for side in sides):
        return wrong(SlipKind.ARITHMETIC, None, "The two sides are not equal.", "Work out each side again.")
    name_value(notebook, word, sides[0].totals)
    return Verdict(Ruling.OK, f"That is one of the problem's {kind}, and {word} stands for it.")


def mass_as_the_weight(notebook: Notebook, equality: Equality) -> Verdict | None:
    """`W = 75`, for 75 kg. The lines that follow have the student's W."""
    subject = notebook.subject
    if equality.label or equality.sides[0] != "W" or "W" in subject.data or "W" in subject.names.table:
        return None
    weight, number = subject.spare_data.get("W"), re.fullmatch(r"(\d+\.?\d*) ?(?:N|lb)?", equality.sides[-1])
    masses = (mass_of(subject.structure, force) for force in subject.structure.forces[:_MOST])
    mass = next(filter(None, masses), None) if weight is not None and number else None
    if weight is None or number is None or mass is None:
        return None
    if not close(float(number[1]) * float(mass.gravity), subject.samples[0].number(weight)):
        return None
    name_value(notebook, "W", [float(number[1])] * len(subject.samples))
    return wrong(SlipKind.MASS_FOR_WEIGHT, None, "That is the mass, and W is a force.", "The weight is mg.")


def _quantities(notebook: Notebook, name: str, might_be_a_force: bool) -> tuple[str, list[float]]:
    """Those of the kind that such a name is used for."""
    subject, number = notebook.subject, notebook.subject.samples[0].number
    if re.match("alpha|beta|gamma|theta|phi", name):
        slopes = (
            subject.structure.geometry.slope(force.direction) for force in subject.structure.forces[:_MOST]
        )
        parts = (number(factor.value) for slope in slopes if slope.axis is None for factor in slope.factors)
        return "angles", [math.degrees(math.acos(min(part, 1.0))) for part in parts]
    if re.fullmatch(r"[dhl]\d?|[dlL]_?[A-Z]{2}", name):
        places = [[*map(number, place)] for place in list(subject.problem.points.values())[:_MOST]]
        offsets = [[abs(a - b) for a, b in zip(*pair, strict=True)] for pair in combinations(places, 2)]
        return "lengths", [length for each in offsets for length in (*each, math.hypot(*each)) if length]
    return "loads", _loads(notebook, only_spread=might_be_a_force)


def _loads(notebook: Notebook, only_spread: bool) -> list[float]:
    subject = notebook.subject
    sizes, totals = [], defaultdict[object, float](float)
    for force in subject.structure.forces:
        if force.unknown is None and (force.role == Role.RESULTANT or not only_spread):
            sizes.append(subject.samples[0].number(force.size))
            totals[force.source] += sizes[-1] if force.role == Role.RESULTANT else 0
    return [size for size in (*sizes, *totals.values()) if size]


def take_sole_components(notebook: Notebook, equality: Equality) -> list[str]:
    """`RA + RB = 10`, on a beam whose pin at A has no horizontal force. What was so taken, as notes."""
    subject, notes = notebook.subject, []
    for word in dict.fromkeys(re.findall(r"(?<![^\W\d])R\w+", " ".join(equality.sides))):
        part = None if word in notebook.aliases or word in notebook.own else sole_component(subject, word)
        if part is None:
            continue
        drawn = notebook.as_drawn(part)
        is_its_size = (subject.truth(drawn.variable, 0) or 0) * drawn.sign > 0
        is_asked = f"{part.question.owner}.mag" in subject.asked
        if equality.label or word != equality.sides[0] or (is_its_size and not is_asked):
            notebook.aliases[word] = part
            notes.append(f"{word} is taken as {part.shown}.")
    return notes
