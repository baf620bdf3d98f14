"""A joint with three forces, solved by its force triangle."""

from __future__ import annotations

from tutor.notation.nodes import Fraction, Function, Math, Words, equal, plus_first, row
from tutor.notation.quantities import Notation
from tutor.render.document import Block, Work, WorkRow
from tutor.render.working.angle_rows import angle_sum_math, inclination_row
from tutor.render.working.result_rows import Results
from tutor.solving.derived.triangles import ForceTriangle
from tutor.solving.record.steps import Step


def triangle_blocks(
    results: Results, step: Step, triangle: ForceTriangle, slopes: list[WorkRow]
) -> list[Block]:
    """Each force over its side of a similar triangle, or over the sine of the angle opposite."""
    notation = results.notation
    total, rows = _known_side(notation.finer(1), triangle)
    sizes = [total, *(notation.size(action.force) for action in triangle.sought)]
    rows += slopes
    rows += (inclination_row(notation, each, Words(f"{a.force.owner}:")) for a, each in triangle.inclinations)
    for size, angle in zip(sizes, triangle.opposite, strict=False):
        rows.append(WorkRow(equal(row(Words("angle opposite"), size), angle_sum_math(notation, angle))))
    sides = [
        *map(notation.side, triangle.sides),
        *(Function("sin", notation.angle(a.total)) for a in triangle.opposite),
    ]
    proportion = WorkRow(equal(*(Fraction(size, side) for size, side in zip(sizes, sides, strict=True))))
    found = [each for unknown in step.solves for each in results.beside(step, unknown, None)]
    return [Work(tuple(each)) for each in (rows, [proportion, *found]) if each]


def _known_side(notation: Notation, triangle: ForceTriangle) -> tuple[Math, list[WorkRow]]:
    """The size of the known force; of several along one line, their sum and its working."""
    parts = [
        (
            each.sign,
            notation.size(each.force)
            if each.size is None
            else notation.multiple(each.force.size, notation.result(each.size, "force")),
        )
        for each in triangle.known
    ]
    if len(parts) == 1:
        return parts[0][1], []
    total = notation.result(triangle.total, "force")
    return total, [WorkRow(equal(plus_first(parts), total), Words("in one line:"))]
