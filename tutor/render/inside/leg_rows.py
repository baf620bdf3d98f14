"""Where the length and the angle of a sloping leg come from."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.notation.nodes import Function, Words, equal, listed, root_of_squares, row
from tutor.notation.quantities import Notation
from tutor.render.document import WorkRow
from tutor.render.working.angle_rows import inclination_math
from tutor.solving.inside.leg_slopes import LegSlope


def leg_rows(notation: Notation, found: LegSlope) -> Iterator[WorkRow]:
    sides = root_of_squares(notation.finer(1).datum(side, "number") for side in found.sides)
    name = Words(f"{found.leg.start.name} to {found.leg.end.name}:")
    yield WorkRow(equal(Words("length"), sides, notation.datum(found.length, "length")), name)
    if found.inclination is None or found.to_vertical is None or notation.exact:
        return
    yield WorkRow(row(inclination_math(notation, found.inclination), Words("to the horizontal")))
    yield WorkRow(row(Words("and so"), notation.angle(found.to_vertical), Words("to the vertical")))
    angle = notation.angle(found.inclination.angle)
    shares = (
        equal(Function(kind, angle), notation.datum(share, "number"))
        for kind, share in zip(("cos", "sin"), found.shares, strict=True)
    )
    yield WorkRow(listed(*shares))
