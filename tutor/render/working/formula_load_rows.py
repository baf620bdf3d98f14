"""The resultant of a load that is given by a formula."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.mechanics.preparations import LoadShape, Resultant
from tutor.notation.along_members import intensity_math
from tutor.notation.formulas import letter
from tutor.notation.nodes import EQUALS, Fraction, Operator, Words, equal, row
from tutor.notation.quantities import Notation
from tutor.problem.model import Per
from tutor.render.document import WorkRow


def formula_rows(
    notation: Notation, each: Resultant, start: str, end: str, is_part: bool = False
) -> Iterator[WorkRow]:
    """`start` and `end` are what the page calls its two ends.

    Of a part, the formula has been given before.
    """
    load = each.load
    if each.shape == LoadShape.MOMENT:
        moment = notation.datum(each.size, "couple")
        yield WorkRow(
            row(Words(f"put at {start}, with a couple: the area's moment about there"), EQUALS, moment)
        )
        return
    size, head = notation.datum(each.size, "force"), Words(f"{start} to {end}:")
    if is_part:
        yield WorkRow(row(Words("the area under the load"), EQUALS, size), head)
    else:
        measured = "with" if load.per == Per.LENGTH else f"per {load.per} length, with"
        origin = row(Words(measured), letter(load.distance), Words(f"from {start}"))
        yield WorkRow(row(intensity_math(notation, load), Operator(","), origin), head)
        yield WorkRow(row(Words("the area under it, by integration"), EQUALS, size))
    if each.fraction != 0:
        place = notation.datum(each.distance, "length")
        worked = equal(Fraction(notation.datum(each.moment, "couple"), size), place)
        yield WorkRow(row(Words("at its moment over its area,"), worked, Words(f"from {start}")))
