"""The tables of answers."""

from __future__ import annotations

from collections.abc import Mapping

from tutor.mechanics.structure import Role
from tutor.notation.nodes import Words, row
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.render.document import Block, Paragraph, Phrase, Table
from tutor.render.words.phrases import phrase
from tutor.render.working.answer_math import ARROWS_OF_PARTS, answer_name, answer_text
from tutor.solving.derived.resultants import ResultantForce
from tutor.solving.record.outcome import Answer
from tutor.solving.solution import Solution

_LONGEST_EXACT_SIZE = 16  # characters; a longer root says nothing


def answer_tables(notation: Notation, solution: Solution) -> list[Block]:
    # Under `all`, a force that the problem itself gives is no answer.
    wanted = [
        each for each in solution.answers.values() if solution.problem.find or not each.question.is_given
    ]

    def of_kind(*kinds: Role) -> list[Answer]:
        return [answer for answer in wanted if answer.question.kind in kinds]

    blocks: list[Block] = []
    if loads := of_kind(Role.LOAD):
        blocks.append(_by_name(notation, loads, "Unknown", "Value"))
    if axial := of_kind(Role.MEMBER, Role.CABLE):
        blocks.append(_by_name(notation, axial, "Member" if of_kind(Role.MEMBER) else "Cable", "Force"))
    for kind in (Role.REACTION, Role.PIN):
        if answers := of_kind(kind):
            blocks.append(_at_points(notation, answers, solution.resultants))
    conditional = (each.question for each in solution.answers.values() if each.condition is not None)
    if any(each.is_axial or each.part in ARROWS_OF_PARTS for each in conditional):
        remark = "Where a condition is not met, the formula is negative, and the force acts the other way."
        if solution.problem.cables or any(unknown.one_way for unknown in solution.structure.unknowns):
            remark += " A cable, a counter or a contact cannot do that, and the solution then fails."
        blocks.append(Paragraph((remark,), "aside"))
    if of_kind(Role.INSIDE):
        from tutor.render.inside.inside_tables import inside_tables

        blocks += inside_tables(notation, solution)
    return blocks


def _by_name(notation: Notation, answers: list[Answer], *headers: str) -> Table:
    rows = tuple((answer_name(answer), answer_text(notation, answer)) for answer in answers)
    return Table(tuple((each,) for each in headers), rows, "lr")


def _resultant(notation: Notation, resultant: ResultantForce | None) -> dict[str, Phrase]:
    if resultant is None:
        return {}
    angle = {} if resultant.angle is None else {"angle": phrase(notation.rounded(resultant.angle, "angle"))}
    size = notation.result(resultant.size, "force")
    if notation.exact and not resultant.size.has_letters and len(plain(size)) > _LONGEST_EXACT_SIZE:
        size = row(Words("about"), notation.rounded(resultant.size.number, "force"))
    return {"mag": phrase(size), **angle}


def _at_points(
    notation: Notation, answers: list[Answer], resultants: Mapping[tuple[str, str], ResultantForce]
) -> Table:
    """A row for each support, or for each pin of each member: components, then size and angle."""
    places: dict[tuple[str, str], dict[str, Answer]] = {}
    for answer in answers:
        places.setdefault((answer.question.on, answer.question.owner), {})[answer.question.part] = answer
    cells = {
        key: _resultant(notation, resultants.get(key))
        | {part: answer_text(notation, a) for part, a in parts.items()}
        for key, parts in places.items()
    }
    titles = {"mag": "Size", "angle": "From +x", "M": "Couple", "normal": "Normal", "friction": "Friction"}
    columns = [
        part
        for part in ("normal", "friction", "x", "y", "z", "mag", "angle", "M", "Mx", "My", "Mz")
        if any(part in each for each in cells.values())
    ]
    is_pin = any(answer.question.on for answer in answers)
    order = {on: index for index, on in enumerate(dict.fromkeys(on for on, _ in places))}
    rows = tuple(
        (*(((on,),) if is_pin else ()), (point,), *(cells[on, point].get(part, ()) for part in columns))
        for on, point in sorted(places, key=lambda key: order[key[0]])
    )
    leading = (("On member",), ("At",)) if is_pin else (("Contact" if "normal" in columns else "Support",),)
    return Table(
        (*leading, *((titles.get(part, part),) for part in columns)),
        rows,
        "l" * len(leading) + "r" * len(columns),
    )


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
