"""Where a moment centre lies that is no named point."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.mechanics.freebody import Action
from tutor.mechanics.structure import Role
from tutor.notation.nodes import (
    Brackets,
    Fraction,
    Function,
    Math,
    Name,
    Number,
    Operator,
    Words,
    equal,
    plus_first,
    product,
    ratio,
    row,
)
from tutor.notation.quantities import Notation
from tutor.render.document import WorkRow
from tutor.solving.derived.centres import Centre, CentreBeside, Closing


def centre_rows(notation: Notation, centre: Centre) -> Iterator[WorkRow]:
    first, second = centre.first, centre.second
    sideways = Words(f"{'right' if centre.signs[0] > 0 else 'left'} of {second.point}")
    upward = Words(f"{'above' if centre.signs[1] > 0 else 'below'} {second.point}")
    name, steepness = Words(f"{centre.sum.nickname}:"), _steepness(notation, centre, second)
    run, rise = (notation.datum(each, "length") for each in centre.distances)
    on_line, hence = row(Operator(","), Words("on a line of slope"), steepness), Words("and so")
    if first.slope.axis == 0:
        yield WorkRow(row(rise, upward, on_line), name)
        yield WorkRow(row(hence, equal(Fraction(_whole(rise), _whole(steepness)), run), sideways))
        return
    if centre.closing is None:
        yield WorkRow(row(run, sideways, on_line), name)
    else:
        yield from _closing(notation, centre, centre.closing, name, row(run, sideways))
    yield WorkRow(row(hence, equal(_times(steepness, run), rise), upward))


def beside_row(notation: Notation, centre: CentreBeside) -> WorkRow:
    ways = ("left of", "right of"), ("below", "above")
    first, *rest = (
        row(notation.datum(distance, "length"), Words(way[sign > 0]))
        for distance, sign, way in zip(centre.distances, centre.signs, ways, strict=True)
        if sign
    )
    place = row(first, *(row(Words("and"), each) for each in rest), Words(centre.point))
    return WorkRow(place, Words(f"{centre.sum.nickname}:"))


def _closing(
    notation: Notation, centre: Centre, closing: Closing, name: Math, meet: Math
) -> Iterator[WorkRow]:
    lines = centre.first, centre.second
    other, own = (_steepness(notation, centre, each) for each in lines)
    run, rise, gap = (notation.datum(each, "length") for each in (closing.run, closing.rise, closing.gap))
    named = [Words(a.force.owner) if a.force.role == Role.MEMBER else notation.size(a.force) for a in lines]
    subject = row(named[0], Words("and"), named[1], Words("are"))
    apart = equal(plus_first(zip(closing.gap_signs, (rise, _times(other, run)), strict=True)), gap)
    yield WorkRow(row(subject, apart, Words(f"apart vertically at {centre.second.point}")), name)
    closes = Fraction(_whole(gap), plus_first(zip(closing.slope_signs, (own, other), strict=True)))
    yield WorkRow(row(Words("and meet"), equal(closes, meet)))


def _steepness(notation: Notation, centre: Centre, action: Action) -> Math:
    if action in centre.angles:
        return Function("tan", notation.angle(centre.angles[action]))
    run, rise = map(notation.side, action.slope.sides)
    return ratio(rise, run)


def _whole(node: Math) -> Math:
    return node if isinstance(node, Name | Number | Function) else Brackets(node)


def _times(steepness: Math, length: Math) -> Math:
    if steepness == Number("1"):
        return length
    return product(length, steepness) if isinstance(steepness, Function) else product(steepness, length)
