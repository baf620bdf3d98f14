"""Answers and conditions in the page's symbols, not the file's."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from sympy import Expr

from tutor.mechanics.naming.questions import SURFACE_PARTS, Question
from tutor.mechanics.structure import Role, as_a_force
from tutor.notation.formulas import letter, two_sides, unmistakable
from tutor.notation.nodes import Brackets, Mark, Math, Name, Operator, Words, equal, is_negative, is_sum, row
from tutor.notation.quantities import Notation
from tutor.notation.readback import replaced
from tutor.render.document import Phrase, WorkRow
from tutor.render.working.equation_math import arrow
from tutor.solving.derived.put_in import PutIn
from tutor.solving.record.outcome import Answer, Requirement

_LONGEST_CONDITION = 12  # operations
ARROWS_OF_PARTS = {"x": "←→", "y": "↓↑", "M": "↻↺"}


def answer_symbol(question: Question) -> Math:
    """F_AB, C_x, M_A, |C|, θ_C; with the member that a pin force acts on."""
    if question.inside is not None:
        from tutor.render.inside.inside_words import inside_symbol

        return inside_symbol(question.inside)
    if question.kind == Role.LOAD:
        name = letter(question.owner if question.part else question.name)
        return Name(name.letter, ",".join(filter(None, (name.subscript, question.part))))
    if question.part in SURFACE_PARTS:
        own = Name(question.part[0].upper(), question.owner)
        return next((Name(each.letter, each.subscript) for each in question.multiples), own)
    if question.kind == Role.CABLE and as_a_force(question.owner):
        own = Name("T", question.owner)
        return next((Name(e.letter, e.subscript) for e in question.multiples if e.role == Role.CABLE), own)
    if question.is_axial:
        return Name("F" if question.kind == Role.MEMBER else "T", question.owner)
    on = f",{question.on}" * bool(question.on)
    if question.part == "mag":
        is_mistakable = (
            question.owner in ("F", "M") and question.on
        )  # F_stick would be the force in the stick
        return row(
            Mark("|"),
            Name("R", question.owner + on) if is_mistakable else Name(question.owner, question.on),
            Mark("|"),
        )
    if question.part == "angle":
        return Name("θ", question.owner + on)
    if question.part.startswith("M"):
        return Name("M", question.owner + question.part[1:] + on)
    return Name(*unmistakable(question.owner, question.part + on))


def condition_math(notation: Notation, requirement: Requirement) -> Math:
    condition, asked = requirement.condition, requirement.questions
    symbols: dict[Math, Math] = {letter(str(symbol)): answer_symbol(each) for symbol, each in asked.items()}
    dimension = next(iter(asked.values())).dimension if asked else "number"

    def side(value: Expr, other: Expr) -> Math:
        if not value.free_symbols:
            return notation.datum(value, dimension if other in asked else "number")
        return replaced(notation.formula(value), lambda name, _: symbols.get(name, name))

    return equal(side(condition.left, condition.right), side(condition.right, condition.left))


def answer_text(notation: Notation, answer: Answer) -> Phrase:
    """A size with its sense: `2500 lb C`, `7000 lb ↓`."""
    question, value = answer.question, answer.value
    if answer.range_end is not None:
        way = "up" if question.name.endswith(".max") else "down"
        return (f"none {way} to ", notation.datum(answer.range_end, question.dimension))
    if value is None:
        return ("no limit" if answer.is_unlimited else "indeterminate",)
    if answer.is_slack:
        return ("0 (slack)",)
    if not answer.sign or (sense := _sense(notation, answer)) is None:
        return (notation.stated(value, question.dimension),)
    if answer.condition is not None and answer.condition.count_ops() > _LONGEST_CONDITION:
        signed = notation.stated(value, question.dimension)
        return (
            row(Brackets(signed) if is_sum(signed) else signed, _sense(notation, replace(answer, sign=1))),
            " if positive",
        )
    size = notation.stated(value.times_sign(answer.sign), question.dimension)
    text = row(Brackets(size) if is_sum(size) else size, sense)
    return (text,) if answer.condition is None else (text, " if ", _inequality(notation, answer.condition))


def _sense(notation: Notation, answer: Answer) -> Math | None:
    question, geometry = answer.question, notation.geometry
    if question.is_axial or (question.inside is not None and question.inside.has_sense):
        return Words("T" if answer.sign > 0 else "C")
    is_a_mass = question.dimension == "mass" and answer.sign > 0  # it has no direction
    if question.drawn is not None and answer.condition is None and not is_a_mass:
        return arrow(geometry, question.drawn.direction.vector, answer.sign, question.drawn.is_couple)
    if question.part in ARROWS_OF_PARTS and geometry.problem.dimensions == 2:
        return Mark(ARROWS_OF_PARTS[question.part][answer.sign > 0])
    return None


def _inequality(notation: Notation, positive: Expr) -> Math:
    greater, lesser = map(notation.formula, two_sides(positive))
    return row(greater, Operator(">"), lesser)


def answer_name(answer: Answer) -> Phrase:
    return (answer.name,) if answer.question.is_axial else (answer_symbol(answer.question),)


def put_in_rows(notation: Notation, formulas: Iterable[PutIn]) -> tuple[WorkRow, ...]:
    return tuple(_put_in_row(notation, each) for each in formulas)


def _put_in_row(notation: Notation, put_in: PutIn) -> WorkRow:
    shown = {
        letter(each.symbol.name): notation.datum(
            each.sketch, "angle" if each.dimension == "angle" else "number"
        )
        for each in put_in.letters
    }
    if notation.shorthand is not None and put_in.letters == [
        e for e in notation.geometry.problem.letters if e.is_given
    ]:
        for name in notation.shorthand.names_in({each.symbol for each in put_in.letters}):
            shown[letter(name.symbol.name)] = notation.finer(1).as_sketched(name.value, name.dimension)

    def number(name: Name, is_argument: bool) -> Math:
        value = shown.get(name, name)
        return value if value is name or (is_argument and not is_negative(value)) else Brackets(value)

    answer, formula = put_in.answer, notation.formula(put_in.as_drawn)
    assert answer.value is not None
    symbol, result = (
        answer_symbol(answer.question),
        notation.result(answer.value.times_sign(put_in.turn), answer.question.dimension),
    )
    sensed = next(part for part in answer_text(notation, answer) if not isinstance(part, str))
    worked = equal(symbol, formula if isinstance(formula, Name) else replaced(formula, number), result)
    return WorkRow(worked, result=equal(symbol, sensed), mark="answer")
