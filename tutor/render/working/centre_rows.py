"""Where a moment centre lies that is no named point."""

from __future__ import annotations

from collections.abc import Iterator

from sympy import Expr

from tutor.base import vectors
from tutor.mechanics.equations import Sum
from tutor.mechanics.freebody import Action, FreeBody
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
    product,
    row,
    signed_sum,
)
from tutor.notation.quantities import Notation
from tutor.render.document import WorkRow
from tutor.render.working.angle_rows import acute_angle


def lines_through(body: FreeBody, sum_: Sum) -> list[Action]:
    """The two forces that meet at the centre, one along an axis first; none if there is no more to say."""
    lines = [
        next(a for a in body.actions if a.force.unknown and a.force.unknown.name == name)
        for name in sum_.lines
    ]
    lines.sort(key=lambda action: (action.slope.axis != 1, action.slope.axis is None))
    is_plain = len(lines) == 2 and not any(action.point is None or action.on_rim for action in lines)
    return lines if is_plain and lines[1].slope.axis is None else []


def centre_rows(notation: Notation, sum_: Sum, first: Action, second: Action) -> Iterator[WorkRow]:
    geometry, sign = notation.geometry, notation.geometry.evaluate.sign
    across, up = (geometry.tidy(c) for c in vectors.minus(sum_.centre, second.at))
    sideways = Words(f"{'right' if sign(across) > 0 else 'left'} of {second.point}")
    upward = Words(f"{'above' if sign(up) > 0 else 'below'} {second.point}")
    name, steepness = Words(f"{sum_.nickname}:"), _steepness(notation, second)
    run, rise, hence = _length(notation, across), _length(notation, up), Words("and so")
    on_line = row(Operator(","), Words("on a line of slope"), steepness)
    if first.slope.axis == 0:
        yield WorkRow(row(rise, upward, on_line), name)
        yield WorkRow(row(hence, equal(Fraction(_whole(rise), _whole(steepness)), run), sideways))
        return
    if first.slope.axis == 1:
        yield WorkRow(row(run, sideways, on_line), name)
    else:
        yield from _closing(notation, first, second, name, row(run, sideways))
    yield WorkRow(row(hence, equal(_times(steepness, run), rise), upward))


def _closing(notation: Notation, first: Action, second: Action, name: Math, meet: Math) -> Iterator[WorkRow]:
    """The vertical gap between two sloping lines at the second's point, and how far off it closes."""
    sign, (run, rise) = notation.geometry.evaluate.sign, vectors.minus(second.at, first.at)
    own, other = _gradient(second), _gradient(first)
    gap = notation.geometry.tidy(rise - other * run)
    parts = [
        (sign(gap) * sign(rise), _length(notation, rise)),
        (-sign(gap) * sign(other * run), _times(_steepness(notation, first), _length(notation, run))),
    ]
    slopes = [
        (sign(own - other) * sign(own), _steepness(notation, second)),
        (-sign(own - other) * sign(other), _steepness(notation, first)),
    ]
    named = [
        Words(a.force.owner) if a.force.role == Role.MEMBER else notation.size(a.force)
        for a in (first, second)
    ]
    subject = row(named[0], Words("and"), named[1], Words("are"))
    apart = equal(_plus_first(parts), _length(notation, gap))
    yield WorkRow(row(subject, apart, Words(f"apart vertically at {second.point}")), name)
    closes = Fraction(_whole(_length(notation, gap)), _plus_first(slopes))
    yield WorkRow(row(Words("and meet"), equal(closes, meet)))


def _length(notation: Notation, value: Expr) -> Math:
    return notation.datum(notation.geometry.positive(value), "length")


def _steepness(notation: Notation, action: Action) -> Math:
    if action.slope.angle is not None and not action.slope.angle.free_symbols:
        # The slope's own angle may be from the vertical.
        sides = tuple(map(notation.geometry.positive, action.force.direction.vector))
        return Function("tan", notation.angle(acute_angle(sides)))
    run, rise = map(notation.side, action.slope.sides)
    return ratio(rise, run)


def _gradient(action: Action) -> Expr:
    run, rise = action.force.direction.vector
    return rise / run


def ratio(top: Math, bottom: Math) -> Math:
    return top if bottom == Number("1") else Fraction(top, bottom)


def _whole(node: Math) -> Math:
    return node if isinstance(node, Name | Number | Function) else Brackets(node)


def _times(steepness: Math, length: Math) -> Math:
    if steepness == Number("1"):
        return length
    return product(length, steepness) if isinstance(steepness, Function) else product(steepness, length)


def _plus_first(terms: list[tuple[int, Math]]) -> Math:
    return signed_sum(sorted((term for term in terms if term[0]), key=lambda term: -term[0]))
