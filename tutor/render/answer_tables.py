"""The tables of answers, and how they compare with the back of the book."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial

from sympy import Add, Expr, S

from tutor.mechanics.structure import Role
from tutor.mechanics.value import Value
from tutor.notation.formulas import letter
from tutor.notation.nodes import (
    Brackets,
    Fraction,
    Mark,
    Math,
    Name,
    Operator,
    Words,
    equal,
    is_negative,
    is_sum,
    row,
)
from tutor.notation.quantities import Notation
from tutor.notation.readback import replaced
from tutor.problem.model import Letter, MemberKind
from tutor.render.document import Block, Paragraph, Phrase, Table, WorkRow
from tutor.render.words.phrases import agreeing, listing, paragraph, phrase
from tutor.render.working.component_rows import answer_symbol
from tutor.solving.record.solution import Answer, Comparison, Purpose, Solution

_ARROWS = {"x": "←→", "y": "↓↑", "M": "↻↺"}
_ROUNDING_OF_A_ROOT = 1e-20  # one that was found by trial has thirty figures
_LONGEST_RESULTANT = 10  # operations in a formula that is still worth printing


def answer_text(notation: Notation, answer: Answer) -> Phrase:
    """A size with its sense: `2500 lb C`, `7000 lb ↓`."""
    question, value = answer.question, answer.value
    if value is None:
        return ("indeterminate",)
    if answer.is_slack:
        return ("0 (slack)",)
    has_arrow = question.part in _ARROWS and notation.geometry.problem.dimensions == 2
    if not answer.sign or not (question.is_axial or has_arrow):
        return (notation.result(value, question.dimension),)
    size = notation.result(value.times_sign(answer.sign), question.dimension)
    sense = (
        Words("T" if answer.sign > 0 else "C")
        if question.is_axial
        else Mark(_ARROWS[question.part][answer.sign > 0])
    )
    text = row(Brackets(size) if is_sum(size) else size, sense)
    return (text,) if answer.condition is None else (text, " if ", _inequality(notation, answer.condition))


def _inequality(notation: Notation, positive: Expr) -> Math:
    terms = Add.make_args(positive)
    lesser = -Add(*(term for term in terms if term.could_extract_minus_sign()))
    return row(notation.formula(positive + lesser), Operator(">"), notation.formula(lesser))


def answer_name(answer: Answer) -> Phrase:
    return (answer.name,) if answer.question.is_axial else (answer_symbol(answer.question),)


def answer_tables(notation: Notation, answers: Mapping[str, Answer]) -> list[Block]:
    blocks: list[Block] = []
    for kinds, header in ((("load",), "Unknown"), (("member", "cable"), "Member")):
        chosen = [answer for answer in answers.values() if answer.question.kind in kinds]
        if chosen:
            header = "Cable" if all(answer.question.kind == Role.CABLE for answer in chosen) else header
            rows = tuple((answer_name(answer), answer_text(notation, answer)) for answer in chosen)
            blocks.append(Table(((header,), ("Value" if header == "Unknown" else "Force",)), rows, "lr"))
    for kind in ("reaction", "pin"):
        if chosen := [answer for answer in answers.values() if answer.question.kind == kind]:
            blocks.append(_at_points(notation, chosen))
    if any(
        answer.condition is not None and (answer.question.is_axial or answer.question.part in _ARROWS)
        for answer in answers.values()
    ):
        problem = notation.geometry.problem
        has_one_way = any(each.pushes_only for each in (*problem.supports, *problem.connections))
        has_one_way |= bool(problem.cables) or any(
            m.kind in (MemberKind.CABLE, MemberKind.COUNTER) for m in problem.members
        )
        remark = "Where a condition is not met, the formula is negative, and the force acts the other way."
        fails = " A cable, a counter or a contact cannot do that, and the solution then fails."
        blocks.append(Paragraph((remark + fails * has_one_way,), "aside"))
    return blocks


def _at_points(notation: Notation, answers: list[Answer]) -> Table:
    """A row for each support, or for each pin of each member: components, then size and angle."""
    places: dict[tuple[str, str], dict[str, Answer]] = {}
    for answer in answers:
        places.setdefault((answer.question.on, answer.question.owner), {})[answer.question.part] = answer
    cells = {
        key: {part: answer_text(notation, a) for part, a in parts.items()} | _resultant(notation, parts)
        for key, parts in places.items()
    }
    titles = {"mag": "Size", "angle": "From +x", "M": "Couple"}
    columns = [
        part
        for part in ("x", "y", "z", "mag", "angle", "M", "Mx", "My", "Mz")
        if any(part in each for each in cells.values())
    ]
    is_pin = bool(answers[0].question.on)
    order = {on: index for index, on in enumerate(dict.fromkeys(on for on, _ in places))}
    rows = tuple(
        (*(((on,),) if is_pin else ()), (point,), *(cells[on, point].get(part, ()) for part in columns))
        for on, point in sorted(places, key=lambda key: order[key[0]])
    )
    leading = (("On member",), ("At",)) if is_pin else (("Support",),)
    return Table(
        (*leading, *((titles.get(part, part),) for part in columns)),
        rows,
        "l" * len(leading) + "r" * len(columns),
    )


def _resultant(notation: Notation, parts: Mapping[str, Answer]) -> dict[str, Phrase]:
    geometry = notation.geometry
    given = [parts[axis].value if axis in parts else None for axis in "xyz"[: geometry.problem.dimensions]]
    values = [value for value in given if value is not None]
    if len(values) < len(given) or all(value.is_zero for value in values):
        return {}
    numbers, is_inclined = [value.number for value in values], sum(not value.is_zero for value in values) > 1
    size = Value(
        math.hypot(*numbers),
        partial(lambda: geometry.length(tuple(value.exact for value in values))),
        bool(geometry.problem.letters),
    )
    found: dict[str, Phrase] = {}
    if any(value.has_letters for value in values):
        is_short = sum(value.exact.count_ops() for value in values) <= _LONGEST_RESULTANT
        if is_short and is_inclined and size.exact.count_ops() <= _LONGEST_RESULTANT:
            found["mag"] = (notation.result(size, "force"),)
    elif is_inclined or next(iter(parts.values())).question.on:
        found["mag"] = (notation.result(size, "force"),)
        if len(numbers) == 2:
            found["angle"] = (notation.rounded(math.atan2(numbers[1], numbers[0]) % math.tau, "angle"),)
    return {part: text for part, text in found.items() if part not in parts}


def with_numbers(
    answers: Mapping[str, Answer], notation: Notation, letters: Sequence[Letter]
) -> list[WorkRow]:
    """Each formula with the values of these letters put in."""
    geometry, values = notation.geometry, {each.symbol: each.sketch for each in letters}
    shown = {
        letter(each.symbol.name): notation.datum(
            each.sketch, "angle" if each.dimension == "angle" else "number"
        )
        for each in letters
    }

    def put_in(name: Name, is_argument: bool) -> Math:
        value = shown.get(name, name)
        return value if value is name or (is_argument and not is_negative(value)) else Brackets(value)

    rows = []
    for answer in answers.values():
        value = answer.value
        if value is None or not value.has_letters or not value.exact.free_symbols & values.keys():
            continue
        exact = value.exact.xreplace(values)
        if not exact.free_symbols and abs(geometry.number(exact)) < _ROUNDING_OF_A_ROOT:
            exact = S.Zero
        sign = 0 if exact.free_symbols else geometry.evaluate.sign(exact)
        number = Value.of(
            geometry.tidy(exact) if exact.free_symbols or notation.exact or not sign else exact, geometry
        )
        symbol, formula = answer_symbol(answer.question), notation.formula(value.exact)
        result = next(
            part
            for part in answer_text(notation, Answer(answer.question, number, sign))
            if not isinstance(part, str)
        )
        worked = equal(
            symbol,
            formula if isinstance(formula, Name) else replaced(formula, put_in),
            notation.result(number, answer.question.dimension),
        )
        rows.append(WorkRow(worked, result=equal(symbol, result), mark="answer"))
    return rows


def dropped_out_text(solution: Solution) -> Iterator[Block]:
    """A letter that the working has and no answer does, which a teacher would point out."""
    values = [answer.value for answer in solution.answers.values() if answer.value is not None]
    if not solution.problem.letters or solution.finding or all(value.is_zero for value in values):
        return
    lines = (line for step in solution.steps if step.role == Purpose.WORK for line in step.lines)
    used = set().union(*(term.coefficient.free_symbols for line in lines for term in line.equation.terms))
    used = used.difference(*(value.exact.free_symbols for value in values))
    if gone := [letter(each.symbol.name) for each in solution.problem.letters if each.symbol in used]:
        subject = agreeing(len(values), "The answer does", "The answers do")
        yield paragraph(f"{subject} not depend on ", listing(gone, "or"), ".")


def advantage_text(solution: Solution, notation: Notation) -> Iterator[Block]:
    advantage = solution.advantage
    if advantage is None:
        return
    unknown: Math = notation.symbol(advantage.unknown)
    if solution.values[advantage.unknown].number < 0:
        unknown = row(Mark("|"), unknown, Mark("|"))
    known = notation.datum(advantage.known, "couple" if advantage.known_is_couple else "force")
    ratio = equal(Fraction(unknown, known), notation.result(advantage.ratio, "number"))
    tidy, times = notation.geometry.tidy, advantage.ratio
    inverse = Value(1 / times.number, partial(lambda: tidy(1 / times.exact)), times.may_have_letters)
    if advantage.known_is_couple != (advantage.unknown.dimension == "couple"):
        over = (known, unknown) if advantage.known_is_couple else (unknown, known)
        size = notation.result(inverse if advantage.known_is_couple else advantage.ratio, "length")
        yield paragraph(
            "The machine trades a couple for a force in the ratio ", equal(Fraction(*over), size), "."
        )
        return
    given = (
        phrase(known)
        if isinstance(known, Name)
        else phrase("the ", known, " couple" if advantage.known_is_couple else " load")
    )
    text = phrase("With ", given, " as the input, the mechanical advantage is ", ratio, ".")
    if advantage.ratio.number < 1 - 1e-9:
        text = phrase(
            text, " With ", unknown, " as the input, it is ", notation.result(inverse, "number"), "."
        )
    yield Paragraph(text)


def comparison_text(
    notation: Notation, comparisons: Iterable[Comparison], reports_met: bool
) -> Iterator[Block]:
    comparisons = list(comparisons)
    missed = [each for each in comparisons if not each.is_met]
    for each in missed:
        found = answer_text(notation, each.answer) if each.answer.value is not None else ("no value",)
        yield Paragraph(
            phrase(
                f"✗ {each.expectation.name.text}: expected {each.expectation.shown}, but statics gives ",
                found,
                ".",
            ),
            "warning",
        )
    if (met := len(comparisons) - len(missed)) and reports_met:
        which = (
            {1: "The expected answer is", 2: "Both expected answers are"}.get(
                met, f"All {met} expected answers are"
            )
            if not missed
            else agreeing(met, "The other one is", f"The other {met} are")
        )
        yield Paragraph((f"✓ {which} met, within 0.5 %.",), "good")


def confirmation_text(notation: Notation, confirmed: Iterable[Comparison]) -> Iterator[Block]:
    for each in confirmed:
        given = each.expectation.value
        assert given is not None
        shown = Answer(
            each.answer.question, Value.of(given, notation.geometry), notation.geometry.evaluate.sign(given)
        )
        yield Paragraph(
            phrase(
                f"{'✓' if each.is_met else '✗'} The force in {each.answer.name} is given as ",
                answer_text(notation, shown),
                ". Without it, statics gives ",
                answer_text(notation, each.answer),
                ", which agrees." if each.is_met else ", so the given force cannot be right.",
            ),
            "good" if each.is_met else "warning",
        )


def indeterminate_text(answers: Mapping[str, Answer]) -> Iterator[Block]:
    if lacking := [answer_name(answer) for answer in answers.values() if answer.value is None]:
        takes = ": that takes the stiffness of the parts, or another known force."
        if any(answer.value is None and answer.question.kind == Role.LOAD for answer in answers.values()):
            takes = (
                ": the unknown loads can be held at more than one size. State a condition under"
                " 'require', or list a load under 'symbols' to keep it as a letter."
            )
        yield Paragraph(phrase("Statics alone cannot give ", listing(lacking, "or"), takes), "warning")


def comparison_table(notation: Notation, columns: Mapping[str, Mapping[str, Answer]]) -> Table:
    """The same answers side by side: for several loadings, or for several roots."""
    every = {name: answer for answers in columns.values() for name, answer in answers.items()}
    rows = tuple(
        (
            answer_name(answer),
            *(answer_text(notation, each[name]) if name in each else ("—",) for each in columns.values()),
        )
        for name, answer in every.items()
    )
    return Table((("Answer",), *((title,) for title in columns)), rows, "l" + "r" * len(columns))
