"""Forces as arrows. Each comes from the `Action` that the terms of the equations come from."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import TypeAlias

from sympy import Expr, pi

from tutor.base.exact import approximate
from tutor.base.vectors import page_cross, page_unit
from tutor.figures.parts.guards import confirm_slope
from tutor.figures.parts.view import Projection
from tutor.figures.scene import (
    Arrow,
    ArrowSide,
    Bearing,
    Couple,
    Item,
    Label,
    Polyline,
    Spot,
    Tag,
    Triangle,
)
from tutor.mechanics.freebody import Action
from tutor.mechanics.structure import Force, Unknown
from tutor.mechanics.value import Value
from tutor.notation.formulas import letter
from tutor.notation.nodes import EQUALS, Math, Operator, Words, row
from tutor.notation.quantities import Notation, unit_text
from tutor.problem.intensity import DISTANCE
from tutor.problem.model import Direction, DistributedLoad, Mass

Known: TypeAlias = Mapping[Unknown, Value]

_CURVE_STEPS = 24

NOTHING: Known = MappingProxyType({})


def sentence(*pieces: Math | str) -> Math:
    return row(*(Words(piece) if isinstance(piece, str) else piece for piece in pieces))


def value_of(force: Force, value: Value, notation: Notation) -> Value:
    """The size of a force, from that of its unknown."""
    return value.times(force.size, notation.geometry)


def force_label(force: Force, known: Known, notation: Notation) -> Label:
    """`2000 lb` for a load, `F_AD` for an unknown, and `F_AD = −2500 lb` once it has been found."""
    name = notation.size(force)
    if force.unknown is None:
        return Label(name, "load")
    if (value := known.get(force.unknown)) is None:
        return Label(name, "unknown")
    size = notation.result(value_of(force, value, notation), "couple" if force.is_couple else "force")
    return Label(row(name, EQUALS, size), "known", short=name)


def mass_text(mass: Mass, notation: Notation) -> Math:
    amount = notation.datum(mass.amount, "number")
    return row(amount, Words(unit_text(mass.unit))) if mass.unit and not mass.amount.free_symbols else amount


def arrow(view: Projection, action: Action, label: Label, notation: Notation | None) -> Arrow | Couple:
    """With a `notation`, the arrow shows its slope as the equations use it."""
    force, at = action.force, view.at(action.at)
    if force.is_couple and len(view.axes) == 2:
        return Couple(at, action.side * view.numbers(force.direction.vector)[2] > 0, label, action)
    direction = action.side * view.direction(force.direction.vector)
    slope = None
    if notation is not None and len(view.axes) == 2:
        slope = slope_mark(force.direction, action.side, label.short or label.text, notation)
    return Arrow(
        at, direction, label.style, label, ArrowSide.EITHER, slope, 1 + force.is_couple, action=action
    )


def reversed_action(action: Action) -> Action:
    return replace(action, side=-action.side)


def slope_mark(direction: Direction, side: int, name: Math, notation: Notation) -> Triangle | Bearing | None:
    slope = notation.geometry.slope(direction)
    if slope.axis is not None:
        return None
    confirm_slope(notation.geometry, slope, direction.vector)
    if slope.angle is not None:
        text, line = (
            notation.angle(_the_short_way(slope.angle, notation)),
            ("horizontal", "vertical")[slope.angle_from],
        )
        reference = (1 + 0j, 1j)[slope.angle_from] * side * slope.signs[slope.angle_from]
        return Bearing(reference, text, sentence(name, "is at", text, f"to the {line}"))
    across, up, along = map(notation.side, (*slope.sides, slope.hypotenuse))
    way, comma = "up" if side * slope.signs[1] > 0 else "down", Operator(",")
    sideways = "right" if side * slope.signs[0] > 0 else "left"
    return Triangle(
        across, up, along, sentence(name, "goes", across, sideways, comma, up, way, comma, along, "along")
    )


def _the_short_way(angle: Expr, notation: Notation) -> Expr:
    """An arc never passes a half turn, so where θ is 320° it shows 360° − θ."""
    if not angle.free_symbols:
        return angle
    turns = notation.geometry.number(angle) / math.tau
    return (angle - 2 * pi * round(turns)) * (1 if turns > round(turns) else -1)


def spread(
    view: Projection, load: DistributedLoad, tallest: float, notation: Notation | None
) -> Iterator[Item]:
    """A distributed load, with its intensities if there is a `notation`; else just its outline."""
    start, end = view.point(load.start), view.point(load.end)
    direction = view.direction(load.direction.vector)
    sizes = [each / (tallest or 1) * 1.7 for each in heights_of(view, load)]
    lift = -direction * 0.3
    if abs(page_cross(page_unit(end - start), direction)) < 0.1:
        yield from _along_member(load, start, end, direction, notation)
        return
    if load.per != "length" and len(view.axes) == 2 and abs(direction.real * direction.imag) < 1e-9:
        # A load per horizontal length stands on a level line, as books draw it.
        furthest = min(start, end, key=lambda place: (place / direction).real)
        start, end = (p + direction * ((furthest - p) / direction).real for p in (start, end))
        lift *= 2 if (start, end) != (view.point(load.start), view.point(load.end)) else 1
    if load.formula is not None:
        yield from _under_a_curve(load, start, end, direction, sizes, notation)
        return
    first, last = sizes
    pieces = [(start, end, first, last)]
    if first * last < 0:
        zero = start + (end - start) * first / (first - last)
        pieces = [(start, zero, first, 0.0), (zero, end, 0.0, last)]
    for a, b, at_a, at_b in pieces:
        count = max(1, round(6 * abs(b - a) / (abs(end - start) or 1)))
        way = math.copysign(1, at_a + at_b)
        yield from _block(a, b, -direction * at_a, -direction * at_b, lift * way, count if notation else 0)
    if notation is None:
        return
    places = [(start + end) / 2] if load.intensities[0] == load.intensities[1] else [start, end]
    for place, intensity, size in zip(places, load.intensities, sizes, strict=False):
        if size:
            text, way = (
                notation.datum(intensity if size > 0 else -intensity, "intensity"),
                math.copysign(1, size),
            )
            yield Tag(Spot(place, lift * way - direction * size), Label(text, "load"), -direction * way)


def heights_of(view: Projection, load: DistributedLoad) -> list[float]:
    """Its intensities at even steps from its start, or at just both ends if it is linear."""
    problem = view.geometry.problem
    sketch = {each.symbol: 1.0 for each in problem.unknowns}
    sketch |= {symbol: problem.number(value) for symbol, value in problem.sketch.items()}
    if load.formula is None:
        return [approximate(each, sketch) for each in load.intensities]
    length = math.dist(*(view.numbers(problem.points[end]) for end in (load.start, load.end)))
    steps = (min(max(index / _CURVE_STEPS, 1e-12), 1 - 1e-12) for index in range(_CURVE_STEPS + 1))
    return [approximate(load.formula, {**sketch, DISTANCE: length * step}) for step in steps]


def _under_a_curve(
    load: DistributedLoad,
    start: complex,
    end: complex,
    direction: complex,
    heights: list[float],
    notation: Notation | None,
) -> Iterator[Item]:
    places = [start + (end - start) * index / _CURVE_STEPS for index in range(len(heights))]
    lift = -direction * 0.3
    tops = tuple(
        Spot(place, lift - direction * height) for place, height in zip(places, heights, strict=True)
    )
    outline = (Spot(start, lift), *tops, Spot(end, lift))
    if notation is None:
        yield Polyline(outline, "guide")
        return
    yield Polyline(outline, "spread", is_closed=True, is_detail=True)
    yield Polyline(tops, "spread")
    for top, height in zip(tops[::4], heights[::4], strict=True):
        if abs(height) > 0.55:
            yield Polyline((top, Spot(top.at, lift)), "spread", has_head=True)
    text = _formula_text(notation, load)
    yield Tag(tops[heights.index(max(heights))], Label(text, "load"), -direction)


def _block(
    start: complex, end: complex, first: complex, last: complex, lift: complex, count: int
) -> Iterator[Item]:
    """A trapezoid with the sides `first` and `last`, and `count` spaces between its arrows."""
    corners = (Spot(start, lift), Spot(start, lift + first), Spot(end, lift + last), Spot(end, lift))
    if not count:
        yield Polyline(corners, "guide")
        return
    yield Polyline(corners, "spread", is_closed=True, is_detail=True)
    yield Polyline(corners[1:3], "spread")
    for index in range(count + 1):
        place, height = start + (end - start) * index / count, first + (last - first) * index / count
        if abs(height) > 0.55:
            yield Polyline(
                (Spot(place, lift + height), Spot(place, lift)),
                "spread",
                has_head=True,
                is_detail=index % 2 == 1,
            )


def _along_member(
    load: DistributedLoad, start: complex, end: complex, direction: complex, notation: Notation | None
) -> Iterator[Item]:
    if notation is None:
        return
    aside = direction * (-0.7j if direction.real >= 0 else 0.7j)
    for index in range(4):
        place = start + (end - start) * (index + 0.5) / 4
        yield Polyline(
            (Spot(place, aside - direction / 2), Spot(place, aside + direction / 2)), "spread", has_head=True
        )
    first, last = (notation.datum(each, "intensity") for each in load.intensities)
    text = first if first == last else sentence(first, f"at {load.start} to", last, f"at {load.end}")
    if load.formula is not None:
        text = _formula_text(notation, load)
    yield Tag(Spot((start + end) / 2, aside * 1.3), Label(text, "load"), aside)


def _formula_text(notation: Notation, load: DistributedLoad) -> Math:
    from tutor.notation.along_members import intensity_math

    intensity = intensity_math(notation, load)
    return sentence(intensity, Operator(","), letter(load.distance), f"from {load.start}")
