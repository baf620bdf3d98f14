"""Why a state is worked as it is, and how it stands to its other limits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sympy import Expr, S

from tutor.mechanics.friction.bounds import ForceBound
from tutor.mechanics.friction.contacts import Contact, contacts_of
from tutor.mechanics.structure import Role, Structure
from tutor.notation.formulas import letter, two_sides
from tutor.notation.nodes import Math, Name, Operator, equal, row
from tutor.notation.quantities import Notation
from tutor.problem.roughness import BoundKind
from tutor.render.document import Block, Paragraph, Phrase, Table, Work
from tutor.render.friction.limit_rows import (
    amount_math,
    dimension_of,
    law,
    limit_math,
    margin_rows,
    tight_and_slack,
)
from tutor.render.friction.motion_phrases import happens, place_of
from tutor.render.words.phrases import agreeing, listing, paragraph, phrase, sentences
from tutor.solving.record.friction_facts import LimitFound, Margin, MarginKind
from tutor.solving.solution import Solution


def consequences(notation: Notation, bounds: Sequence[ForceBound]) -> Phrase:
    """What each limit that is reached says of the forces."""
    said: list[Phrase] = []
    if rubbing := [
        law(notation, each) for each in bounds if each.kind in (BoundKind.FRICTION, BoundKind.AXLE)
    ]:
        each_one = agreeing(len(rubbing), "", "each ")
        said.append(phrase(listing(rubbing), f", {each_one}drawn against that motion"))
    for bound in bounds:
        if bound.kind == BoundKind.BELT:
            tight, slack = tight_and_slack(notation, bound)
            said.append(
                phrase(tight, " is on the tight side and ", slack, f" on the slack side at {place_of(bound)}")
            )
        elif bound.kind in (BoundKind.EDGE, BoundKind.ONE_WAY):
            said.append(_consequence(notation, bound))
    return phrase(*[part for each in said for part in ("; ", each)][1:])


def motion_table(structure: Structure, notation: Notation, bounds: Sequence[ForceBound]) -> Table:
    rows = tuple(
        (phrase(happens(structure, [each])), _consequence(notation, each))
        for each in sorted(bounds, key=place_of)
    )
    return Table((("About to happen",), ("So",)), rows, "ll")


def _consequence(notation: Notation, bound: ForceBound) -> Phrase:
    if bound.kind == BoundKind.EDGE and isinstance(bound.place, Contact):
        face = bound.place.restraint
        return phrase(
            notation.symbol(bound.place.normals[0]),
            f" acts at {face.to if bound.key.way > 0 else face.point}",
        )
    return phrase(law(notation, bound))


def about_faces(state: Solution, notation: Notation) -> Iterator[Phrase]:
    """Where a normal force is still to be placed, and the working has its couple."""
    reached = (
        {each.key.force for each in state.verge.reached if each.kind != BoundKind.FRICTION}
        if state.verge
        else ()
    )
    for each in contacts_of(state.structure):
        if each.restraint.to and each.couple and each.name not in reached:
            normal, point = notation.symbol(each.normals[0]), each.restraint.point
            couple = equal(notation.symbol(each.couple), row(normal, Name("x")))
            yield phrase(
                normal,
                " acts at some ",
                Name("x"),
                f" from {point} towards {each.restraint.to}: it is drawn at {point}, with the couple ",
                couple,
                ".",
            )


def shown_margins(state: Solution) -> list[Margin]:
    """A rough contact's normal force is in its own row already, and so is the tension beside a belt's."""
    margins = state.verge.margins if state.verge else ()
    rubbing = (*(each.bound for each in margins), *(state.verge.reached if state.verge else ()))
    covered = {u for each in rubbing if each.kind != BoundKind.ONE_WAY for u in each.unknowns}
    return [
        each
        for each in margins
        if each.bound.kind != BoundKind.ONE_WAY
        or each.standing == MarginKind.BEYOND
        or any(u not in covered and u.role != Role.LOAD for u in each.bound.unknowns)
    ]


def margin_blocks(margins: Sequence[Margin], notation: Notation) -> Iterator[Block]:
    if found := [each for each in margins if not each.is_example]:
        yield Work(tuple(line for each in found for line in margin_rows(notation, each)))
    if examples := [each for each in margins if each.is_example and each.bound.kind != BoundKind.ONE_WAY]:
        yield paragraph(
            "Statics does not fix the forces below. This is one set of them that is in equilibrium."
        )
        yield Work(tuple(line for each in examples for line in margin_rows(notation, each)))


def provisos(state: Solution, notation: Notation, margins: Sequence[Margin] = ()) -> Iterator[Block]:
    """In letters, what the state depends on."""
    margins = margins or (state.verge.margins if state.verge else ())
    conditions = dict.fromkeys(each.condition for each in margins if each.condition is not None)
    if conditions:
        yield paragraph("This is so while ", listing([_greater(notation, each) for each in conditions]), ".")


def _greater(notation: Notation, positive: Expr) -> Math:
    greater, lesser = map(notation.formula, two_sides(positive))
    return row(greater, Operator(">"), lesser)


def no_limit(limit: LimitFound[Solution], notation: Notation) -> Iterator[Block]:
    question = limit.answer.question
    name = letter(question.owner)
    if limit.answer.range_end is not None:
        end = equal(name, notation.datum(limit.answer.range_end, question.dimension))
        yield paragraph("It still holds at ", end, ", where the range ends. Nothing beyond that is tried.")
        return
    how = (
        phrase("however great ", name, " is")
        if limit.way > 0
        else phrase("however great ", name, " is the other way")
    )
    unit = notation.with_unit(notation.datum(S.One, "number"), question.dimension)
    why = phrase(
        "Each further ", unit, " of it raises every limit by at least as much as the force that is needed:"
    )
    yield Paragraph(
        sentences([phrase("There is no limit: it holds ", how, "."), why if limit.growth else ()])
    )
    rows = tuple(
        (
            phrase(amount_math(notation, each.bound.lesser)),
            phrase(notation.rounded(each.lesser, dimension_of(each.bound))),
            phrase(limit_math(notation, each.bound)),
            phrase(notation.rounded(each.limit, dimension_of(each.bound))),
        )
        for each in limit.growth
    )
    if rows:
        yield Table((("Needed",), ("grows by",), ("Its limit",), ("grows by",)), rows, "lrlr")
