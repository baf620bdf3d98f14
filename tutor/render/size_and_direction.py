"""A force of unknown size and direction: what is said before its components are found, and after."""

from __future__ import annotations

from tutor.notation.formulas import letter
from tutor.notation.nodes import Number, equal, root_of_squares
from tutor.notation.quantities import Notation
from tutor.render.document import Block, Paragraph, Work, WorkRow
from tutor.render.words.phrases import listing, paragraph
from tutor.render.working.component_rows import angle_from_sides
from tutor.solving.record.component_route import ComponentRoute
from tutor.solving.solution import Solution


def why_components(route: ComponentRoute[Solution]) -> Paragraph:
    return paragraph(
        "The size and the direction of ",
        letter(route.size.name),
        " are both unknown, so first find its components, ",
        listing([letter(name) for name in route.parts]),
        ".",
    )


def size_and_direction(route: ComponentRoute[Solution], notation: Notation) -> list[Block]:
    size, angle, parts = route.size, route.angle, route.parts.values()
    assert size.value is not None and angle.value is not None
    across, up = (Number(notation.finer(1).figures(abs(part.number))) for part in parts)
    is_sloping = not any(part.is_zero for part in parts)
    turned = angle_from_sides(across, up, route.half_turns, route.turn) if is_sloping else None
    found = equal(letter(angle.name), notation.result(angle.value, "angle"))
    sides = map(letter, route.parts) if notation.exact else (across, up)
    length = root_of_squares(sides) if is_sloping else None
    rows = [WorkRow(equal(letter(size.name), length, notation.result(size.value, "force")), mark="answer")]
    if route.direction.is_Symbol:
        rows.append(
            WorkRow(equal(letter(angle.name), turned, notation.result(angle.value, "angle")), mark="answer")
        )
    else:
        worked = equal(notation.angle(route.direction), turned, notation.rounded(route.bearing, "angle"))
        rows.append(WorkRow(worked, result=found, mark="answer"))
    return [paragraph("The components give its size, and its angle from +x."), Work(tuple(rows))]
