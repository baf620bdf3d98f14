"""A student's line about a cut, as its sides with the words N, V, M and x given values."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.base.errors import refuse
from tutor.base.frozen import frozen
from tutor.base.units import FORCE, LENGTH, Dimension, Powers
from tutor.mechanics.inside.cut_pieces import variable_for
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.practice.cuts_by_hand.cut_notes import ChosenPiece
from tutor.practice.cuts_by_hand.piece_names import is_reserved, letter_for
from tutor.practice.judge.reading.rounding import is_rounded, rounding_of
from tutor.practice.judge.reading.sides import Side, read_side
from tutor.practice.judge.reading.vocabulary import vocabulary_of
from tutor.practice.judge.truth.force_names import ForceName
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import SlipKind, Verdict, wrong
from tutor.practice.judge.work.notebook import Notebook

TOLERANCE = 0.01
WORDS = {effect: f"{effect}here" for effect in Effect}
_POWERS = {"force": FORCE, "couple": FORCE.times(LENGTH), "length": LENGTH}
_ENDS_IN_A_FACTOR = re.compile(r"[*×·] ?[\d.]+[^\d)]*$")
_SENSE = re.compile(r"(?<=[\d\s)])\(?(?:in )?(T|C|tension|compression)\)?$")


@frozen
class CutEquality:
    """Its `sides` have `WORDS` in place of the student's names for N, V and M."""

    sides: tuple[str, ...]
    has_label: bool

    @property
    def effects(self) -> list[Effect]:
        return [effect for effect, word in WORDS.items() if any(word in side for side in self.sides)]

    @property
    def result_for(self) -> Effect | None:
        """If it starts with that alone, and has no other."""
        is_alone = len(self.effects) == 1 and self.sides[0] == WORDS[self.effects[0]]
        return self.effects[0] if is_alone and not (self.has_label and self.sides[1:] == ("0",)) else None


def equality_on(subject: Subject, chosen: ChosenPiece, text: str) -> CutEquality:
    label, _, rest = text.rpartition(":")
    for effect in Effect:
        rest = _names_of(subject, chosen, effect).sub(f" {WORDS[effect]} ", rest)
    return CutEquality(sides_of(rest), bool(label))


def sides_of(text: str) -> tuple[str, ...]:
    sides = [side.strip() for side in text.rstrip("., ").split("=")]
    if sides[0] == WORDS[Effect.AXIAL] and (sense := _SENSE.search(sides[-1])):
        sides[-1] = f"{'-' * (sense[1][0] in 'Cc')}({sides[-1][: sense.start()]})"
    if not all(sides):
        raise refuse("something is missing beside an '='")
    return (sides[0], "0") if len(sides) == 1 else tuple(sides)


def _names_of(subject: Subject, chosen: ChosenPiece, effect: Effect) -> re.Pattern[str]:
    """V, V(x), V_J, V2 or J.shear; but not a reaction's M_A, nor the N of 5 N."""
    point, x = chosen.piece.cut.point, variable_for(subject.problem).name
    stretch, letter = chosen.piece.cut.stretch, letter_for(subject, effect).replace("′", "'")
    tags = [point or stretch.start.name + stretch.end.name, x, "cut", *"123456789"]
    tagged = (f"{effect.letter}{joint}{tag}" for tag in tags for joint in ("_", ""))
    free = [re.escape(name) for name in tagged if not is_reserved(subject, name)]
    if point:
        # The page's V_B+, where no term follows that the sign could belong to.
        mark = "[-−]" if chosen.piece.cut.side == Hand.BEFORE else r"\+"
        free.insert(0, rf"{effect.letter}_?{re.escape(point)}{mark}(?= *(?:[=)]|$)| +[-−+] )")
        free.append(
            rf"{re.escape(point)}\.{effect}(?:\.before|\.after)?(?:@{re.escape(chosen.member.name)})?"
        )
    plain = rf"{letter}(?: ?\({x}\))?"
    if effect == Effect.AXIAL:
        plain = rf"(?<![\d)] )(?<![\d)]){plain}(?![·*/.] ?m)"
    return re.compile(rf"(?<![^\W\d])(?<![_.@])(?:{'|'.join([*free, plain])})(?![\w']|\.[a-z])")


def terms_of(
    notebook: Notebook,
    side: str,
    sample: int,
    words: Mapping[str, float],
    forces: list[Mapping[int, float]],
) -> list[float]:
    return [term.value for term in side_at(notebook, side, words, forces).terms[sample]]


def side_at(
    notebook: Notebook,
    side: str,
    words: Mapping[str, float],
    forces: list[Mapping[int, float]],
) -> Side:
    """A force by name takes its value from `forces`."""
    subject = notebook.subject

    def put_in(name: ForceName, index: int) -> float:
        meaning = notebook.as_drawn(name)
        form = subject.form(meaning.variable, index)
        return meaning.sign * sum(
            size * (1.0 if c < 0 else forces[index].get(c, 0.0)) for c, size in form.items()
        )

    own = {**notebook.own, **{word: [value] * len(subject.samples) for word, value in words.items()}}
    vocabulary = replace(vocabulary_of(notebook), own=own, put_in=put_in)
    return read_side(side, vocabulary)


def true_forces(notebook: Notebook) -> list[Mapping[int, float]]:
    return [sample.forces for sample in notebook.subject.samples]


def own_forces(notebook: Notebook) -> list[Mapping[int, float]]:
    """With the student's wrong values in place of the true ones."""
    wrong_ones = [(v.unknown, s.values) for v, s in notebook.stated.items() if s.values and not s.is_right]
    return [
        {**forces, **{unknown.index: values[sample] for unknown, values in wrong_ones if unknown}}
        for sample, forces in enumerate(true_forces(notebook))
    ]


def agree(terms: Sequence[list[float]], sides: Sequence[str]) -> bool:
    """Each side with the first: to a hundredth of the largest term, or as a lone number rightly rounded."""
    first = sum(terms[0])
    for each, text in zip(terms[1:], sides[1:], strict=True):
        largest = max(map(abs, [*terms[0], *each]), default=0.0)
        is_close = abs(sum(each) - first) <= TOLERANCE * largest + 1e-9
        if not (is_close or is_rounded(sum(each), first, rounding_of(text))):
            return False
    return True


def slip_of_units(about: str, dimension: Dimension, last: str, sides: Sequence[Side]) -> Verdict | None:
    """In a result, whose `last` side may end in one unit for all of it, as `30 - 5x kN m` does."""
    wanted = _POWERS[dimension]
    written = [
        Powers(t.length, t.force) for side in sides for t in side.units if t.has_unit and not t.is_open
    ]
    unit = sides[-1].unit
    if unit is not None and unit in (FORCE, _POWERS["couple"]) and not _ENDS_IN_A_FACTOR.search(last):
        written += [unit] * all(Powers(t.length, t.force) == unit for t in sides[-1].units if t.has_unit)
    if (other := min((each for each in written if each != wanted), default=None)) is None:
        return None
    message = f"By its unit, that is {other.described}, where {wanted.described} is needed."
    return wrong(SlipKind.WRONG_UNITS, about, message)
