"""The conventional symbols of supports and connections."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence

from tutor.base.vectors import page_dot, page_unit
from tutor.figures.parts.view import Projection
from tutor.figures.scene import Circle, Item, Polyline, Spot, Stamp, StampKind, Style
from tutor.problem.model import Restraint
from tutor.problem.restraint_types import RestraintType, first_support_like

BLOCK = 0.65  # half the side of a member that has one point
_NEARLY_SQUARE = math.cos(math.radians(5))

_Symbol = tuple[complex, list[Polyline | Circle]]  # the way to its ground, and what is drawn


def shape(at: complex, way: complex, style: Style, *offsets: complex, is_closed: bool = False) -> Polyline:
    """A line of a symbol, drawn as if `way` were the x axis."""
    return Polyline(tuple(Spot(at, offset * way) for offset in offsets), style, is_closed)


def ground(at: complex, way: complex, depth: float, half: float = 0.95) -> Iterator[Polyline]:
    """A hatched surface across `way`, at `depth` from the point."""
    yield shape(at, way, "surface", complex(depth, -half), complex(depth, half))
    count = round(half * 3.4)
    for index in range(count + 1):
        start = complex(depth, half * (1 - 1.75 * index / count))
        yield shape(at, way, "ground", start, start + 0.32 - 0.26j)._replace(is_detail=True)


def freest(ways: Sequence[complex], rays: Sequence[complex], enough: float = 0.6) -> complex:
    """The first of `ways` that keeps clear of `rays`, or else the clearest."""
    return min(ways, key=lambda way: max([enough, *(page_dot(way, ray) for ray in rays)]))


def roller_side(normal: complex, rays: Sequence[complex]) -> complex:
    """Above its point a roller seems to hold it down, so it stays beneath if it can fit at all."""
    return freest((-normal, normal), rays, 0.9 if normal.imag > 0.7 else 0.75)


def _wall(view: Projection, restraint: Restraint) -> list[complex]:
    """The way to the wall, where one support is straight above another at the structure's side."""
    problem, at = view.geometry.problem, view.point(restraint.point)
    if problem.dimensions == 3 or len(problem.supports) > 8:
        return []
    offsets = [view.point(each.point) - at for each in problem.supports]
    if not any(abs(offset.real) < 1e-9 * abs(offset) for offset in offsets):
        return []
    lean = sum((view.point(name) - at).real for name in problem.points)
    return [-math.copysign(1, lean)] if abs(lean) > 1e-9 else []


def support(
    view: Projection, restraint: Restraint, rays: Sequence[complex], near: Sequence[complex]
) -> Iterator[Item]:
    """`rays` are the directions in which members leave the point, and `near` those of other things."""
    at, kind = view.point(restraint.point), _drawn_as(restraint, len(view.axes))
    normals = [view.direction(force.vector) for force in restraint.forces]
    away = -page_unit(sum(rays, 0j) or 1j)
    match kind:
        case RestraintType.FIXED:
            way, items = _fixed(at, away)
        case RestraintType.PIN:
            way, items = _pin(view, restraint, rays, near)
        case RestraintType.CONTACT:
            way, items = _contact(at, normals[0], rays)
        case RestraintType.ROLLER:
            way, items = _roller(at, normals[0], rays)
        case _:
            yield from _other_support(view, restraint, normals, rays, away)
            return
    square = max((1 + 0j, -1 + 0j, 1j, -1j), key=lambda each: page_dot(each, way))
    # A terminal shows the nearest square symbol, or none where that would cover a member.
    is_clear = kind != RestraintType.PIN or all(page_dot(square, ray) < 0.66 for ray in rays)
    # A square symbol would show a slope as a floor or a wall, so there it draws the surface itself.
    is_on_a_slope = (
        kind == RestraintType.CONTACT and len(view.axes) == 2 and page_dot(square, way) < _NEARLY_SQUARE
    )
    is_ball = kind == RestraintType.PIN and len(view.axes) == 3
    stamp = StampKind.BALL if is_ball else StampKind(kind)
    called = _called(restraint, kind)
    # The problem's own notes name a contact and a slot, and an end that is only drawn is no support of it.
    is_in_key = kind != RestraintType.CONTACT and restraint.type != RestraintType.SLOT
    is_in_key &= restraint.point not in view.geometry.drawn_only
    yield Stamp(
        at, stamp, square if is_clear and not is_on_a_slope else 0j, restraint.point, called, is_in_key
    )
    yield from items if is_on_a_slope else (item._replace(is_detail=True) for item in items)


def _called(restraint: Restraint, drawn_as: RestraintType) -> str:
    """The name of a bearing that borrows a ball's symbol."""
    if restraint.type != RestraintType.BEARING or drawn_as != RestraintType.PIN:
        return ""
    return "hinge" if restraint.is_hinge else "thrust bearing"


def _drawn_as(restraint: Restraint, dimensions: int) -> RestraintType:
    """A support with no symbol of its own borrows that of one which resists the same."""
    if restraint.type == RestraintType.CONTINUES:
        return restraint.type
    if len(restraint.forces) == dimensions and not restraint.couples:
        return RestraintType.PIN
    kind = first_support_like(restraint.type)
    return restraint.type if kind == RestraintType.SLIDER and dimensions == 3 else kind


def _fixed(at: complex, away: complex) -> _Symbol:
    nearest = max((1, -1, 1j, -1j), key=lambda way: page_dot(way, away))
    way = nearest if page_dot(nearest, away) > 0.75 else away
    return way, [*ground(at, way, 0.0, 1.4)]


def _pin(view: Projection, restraint: Restraint, rays: Sequence[complex], near: Sequence[complex]) -> _Symbol:
    at, is_plane = view.point(restraint.point), len(view.axes) == 2
    ways = (*_wall(view, restraint), *((-1j, -1, 1, 1j) if rays else (-1j, 1j, -1, 1)))
    way = freest(ways, [*rays, *near], 0.65 if is_plane else 0.85)
    bracket = [
        shape(at, way, "fitting", 0, 1.05 + 0.62j, 1.05 - 0.62j, is_closed=True),
        *ground(at, way, 1.05),
    ]
    return way, [*bracket] if is_plane else [*bracket, Circle(Spot(at), "fitting", size=0.36)]


def _contact(at: complex, normal: complex, rays: Sequence[complex]) -> _Symbol:
    return -normal, [*ground(at, -normal, 0.24 if rays else BLOCK, 1.4)]


def _roller(at: complex, normal: complex, rays: Sequence[complex]) -> _Symbol:
    way = roller_side(normal, rays)
    half = 0.55 if any(page_dot(way, ray) > 0.75 for ray in rays) else 0.95
    return way, [Circle(Spot(at, way * 0.66), "fitting", size=0.42), *ground(at, way, 1.1, half)]


def _other_support(
    view: Projection, restraint: Restraint, normals: Sequence[complex], rays: Sequence[complex], away: complex
) -> Iterator[Item]:
    at, kind = view.point(restraint.point), _drawn_as(restraint, len(view.axes))
    if kind == RestraintType.CONTINUES:
        yield from _going_on(at, rays, away)
    elif kind == RestraintType.SLIDER:
        way = freest((-normals[0], normals[0]), rays)
        yield collar(at, way * 1j)
        yield from ground(at, way, 0.55, 1.6)
    elif (shaft := _shaft(view, normals, rays)) is not None:
        yield collar(at, shaft, 0.55)
        way = freest((shaft * -1j, shaft * 1j) if shaft.real > 0 else (shaft * 1j, shaft * -1j), rays)
        yield from ground(at, way, 0.5, 0.8)
    else:
        taken = list(rays)
        for normal in normals:
            way = freest((-normal, normal), taken, 0.8)
            taken.append(way)
            yield shape(at, way, "bar", 0, 1.7)
            yield Circle(Spot(at, way * 1.7), "cable", size=0.16, is_detail=True)
            yield from ground(at, way, 1.88, 0.5)
        if restraint.couples:
            yield collar(at, away, 0.5)


def _shaft(view: Projection, normals: Sequence[complex], rays: Sequence[complex]) -> complex | None:
    """The direction of the shaft, where a support in space is a bearing round one."""
    is_straight = 0 < len(rays) <= 2 and all(abs(page_dot(ray, rays[0])) > 0.999 for ray in rays)
    if len(view.axes) < 3 or len(normals) < 2 or not is_straight:
        return None
    return rays[0]


def _going_on(at: complex, rays: Sequence[complex], away: complex) -> Iterator[Item]:
    level = max((1, -1, 1j, -1j), key=lambda way: page_dot(way, away) + 0.3 * abs(way.real))
    chords = [-ray for ray in rays if page_dot(-ray, level) > 0.9]
    for way in chords[:1] or [level]:
        yield shape(at, way, "faded", 0, 2.2)
        yield shape(
            at, way, "dimension", 2.2 + 0.8j, 2.2 + 0.3j, 2.5 + 0.1j, 1.9 - 0.1j, 2.2 - 0.3j, 2.2 - 0.8j
        )


def collar(at: complex, along: complex, half: float = 0.85) -> Polyline:
    corners = (complex(x * half, y * 0.5) for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1)))
    return shape(at, along, "fitting", *corners, is_closed=True)._replace(is_detail=True)


def connection(view: Projection, restraint: Restraint) -> Iterator[Item]:
    at, kind = view.point(restraint.point), restraint.type
    along = view.direction(restraint.forces[0].vector) * 1j if restraint.forces else 1 + 0j
    if kind == RestraintType.SLIDER:
        yield collar(at, along)
    elif kind == RestraintType.SLOT:
        ends = [end * (0.9 + cmath.rect(0.48, math.pi * (i / 6 - 0.5))) for end in (1, -1) for i in range(7)]
        yield shape(at, along, "fitting", *ends, is_closed=True)._replace(is_detail=True)
    elif kind == RestraintType.UNIVERSAL or restraint.couples:
        yield Circle(Spot(at), "fitting", size=0.6, is_detail=True)
