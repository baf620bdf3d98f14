"""The resultant of a load that is given by a formula."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.mechanics.preparations import LoadShape, Resultant
from tutor.notation.along_members import intensity_math
from tutor.notation.formulas import letter
from tutor.notation.nodes import EQUALS, Fraction, Name, Words, equal, row
from tutor.notation.quantities import Notation
from tutor.problem.model import Per
from tutor.render.document import WorkRow


def formula_rows(notation: Notation, each: Resultant, start: str, end: str) -> Iterator[WorkRow]:
    """`start` and `end` are what the page calls the two ends of the load."""
    load = each.load
    if each.shape == LoadShape.MOMENT:
        moment = notation.datum(each.size, "couple")
        yield WorkRow(row(Words(f"its force is put at {start}, with its moment about there"), EQUALS, moment))
        return
    measured = "" if load.per == Per.LENGTH else f", per {load.per} length"
    formula = equal(Name("w"), intensity_math(notation, load))
    yield WorkRow(
        row(formula, Words("at"), letter(load.distance), Words(f"from {start}{measured}")),
        Words(f"{start} to {end}:"),
    )
    size = notation.datum(each.size, "force")
    yield WorkRow(row(Words("area under"), Name("w"), EQUALS, size))
    if each.fraction != 0:
        worked = equal(
            Fraction(notation.datum(each.moment, "couple"), size), notation.datum(each.distance, "length")
        )
        yield WorkRow(row(Words("at its moment over its area,"), worked, Words(f"from {start}")))
