"""Blocks and wedges, whose outlines follow from their contacts; and the surfaces that they rest on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from sympy import pi

from tutor.base.vectors import page_cross, page_dot, page_unit
from tutor.figures.parts.fittings import collar, ground, shape
from tutor.figures.parts.guards import confirm_slope
from tutor.figures.parts.view import Projection
from tutor.figures.scene import Item, Label, Polyline, Spot, Tag, line
from tutor.notation.quantities import Notation
from tutor.problem.model import Member, Problem, Restraint

_HALF_BLOCK = 1.9 + 1.25j  # in lines of text, for a block that is one point
_HALF_SLOPE = 5.5
_HALF_ROD = 4.0
_HATCHES = 14


def _touches(view: Projection, member: Member) -> list[tuple[Restraint, complex]]:
    """Each surface of a member, with its normal into the member."""
    problem, found = view.geometry.problem, []
    for each in (*problem.supports, *problem.connections):
        is_support = each in problem.supports
        if (
            each.point in member.points
            and each.pushes_only
            and not (is_support and each.on not in (None, member.name))
        ):
            inward = 1 if is_support or each.on == member.name else -1
            found.append((each, inward * view.direction(each.forces[0].vector)))
    return found


def block_outline(view: Projection, member: Member) -> list[complex]:
    """The corners of a block, a wedge or a crate that has some size; none for any other member."""
    if len(member.points) < 2 or len(view.axes) == 3 or not view.geometry.problem.has_friction:
        return []
    touches = _touches(view, member)
    if member.turns:
        return next(filter(None, (_crate(view, member, *each) for each in touches if each[0].to)), [])
    every = [view.point(name) for name in member.points]
    places = [view.point(each.point) for each, _ in touches] if len(touches) > 1 else every
    pad = 0.4 * max(abs(a - b) for a in places for b in places)
    low, high = _box(places)
    is_flat = (high - low).real < pad and all(abs(normal.imag) > 0.5 for _, normal in touches)
    reach = complex(7 * pad, pad) if is_flat else complex(pad, pad)
    corners = _corners(*_box([low - reach, high + reach, *every]))
    for restraint, normal in touches:
        corners = _clipped(corners, view.point(restraint.point), normal)
    for at, normal in _floors(view, member):
        gap = min(page_dot(each - at, normal) for each in every)
        corners = _clipped(corners, at + normal * gap / 4, normal)
    return corners if len(corners) > 2 else []


def _floors(view: Projection, member: Member) -> Iterator[tuple[complex, complex]]:
    """The place and normal of each floor that is under a member, and that another rests on."""
    for each in view.geometry.problem.supports:
        if each.pushes_only and each.point not in member.points:
            at, normal = view.point(each.point), view.direction(each.forces[0].vector)
            if normal.imag > 0.999 and all(view.point(name).imag > at.imag for name in member.points):
                yield at, normal


def _box(places: Sequence[complex]) -> tuple[complex, complex]:
    across, up = [each.real for each in places], [each.imag for each in places]
    return complex(min(across), min(up)), complex(max(across), max(up))


def _corners(low: complex, high: complex) -> list[complex]:
    return [low, complex(high.real, low.imag), high, complex(low.real, high.imag)]


def _crate(view: Projection, member: Member, face: Restraint, normal: complex) -> list[complex]:
    """The box on a face, if every point of the member lies on its sides or is its centre of gravity."""
    turn = normal / 1j
    places = [
        view.point(name) / turn for name in (face.point, face.to or "", *member.points) if name != member.cg
    ]
    low, high = _box(places)
    if member.cg is not None and (centre := view.point(member.cg) / turn).imag >= high.imag:
        high = complex(high.real, 2 * centre.imag - low.imag)
    near = 1e-9 * abs(high - low)
    gaps = ((p.real - low.real, high.real - p.real, p.imag - low.imag, high.imag - p.imag) for p in places)
    if (high - low).imag <= near or any(min(each) > near for each in gaps):
        return []
    return [corner * turn for corner in _corners(low, high)]


def _clipped(corners: list[complex], at: complex, normal: complex) -> list[complex]:
    kept = []
    for start, end in pairwise([*corners, *corners[:1]]):
        first, second = page_dot(start - at, normal), page_dot(end - at, normal)
        if first >= 0:
            kept.append(start)
        if first * second < 0:
            kept.append(start + (end - start) * first / (first - second))
    return kept


def block_items(view: Projection, member: Member) -> list[Item] | None:
    """None for a member that is drawn in the usual way."""
    problem = view.geometry.problem
    if len(member.points) == 1 and any(grip.member == member.name for grip in problem.grips.values()):
        return []
    if corners := block_outline(view, member):
        return [Polyline(tuple(map(Spot, corners)), "plate", is_closed=True)]
    if len(member.points) > 1 or not problem.has_friction or not (touches := _touches(view, member)):
        return None
    at, turn = view.point(member.points[0]), touches[0][1] / 1j
    return [shape(at, turn, "plate", *_corners(-_HALF_BLOCK, _HALF_BLOCK), is_closed=True)]


def surface_items(view: Projection, support: Restraint) -> list[Item] | None:
    """The ground under a block or a face. None for a support that has its usual symbol."""
    problem = view.geometry.problem
    if support.point in problem.grips and support.type == "fixed":
        return _bolted(view, problem, support.point)
    members = [
        each for each in problem.members if support.point in each.points and support.on in (None, each.name)
    ]
    if not (problem.has_friction and members and (support.pushes_only or support.type == "slot")):
        return None
    at, normal = view.point(support.point), view.direction(support.forces[0].vector)
    if support.type == "slot":
        ends = (item for way in (1j, -1j) for item in ground(at, way * normal, _HALF_ROD, 0.7))
        return [shape(at, normal * 1j, "surface", -_HALF_ROD, _HALF_ROD), collar(at, normal * 1j), *ends]
    if len(members[0].points) == 1:
        return list(ground(at, -normal, _HALF_BLOCK.imag, _HALF_SLOPE))
    return _under_a_side(view, support, members[0])


def _under_a_side(view: Projection, support: Restraint, member: Member) -> list[Item]:
    problem = view.geometry.problem
    at, normal = view.point(support.point), view.direction(support.forces[0].vector)
    corners = block_outline(view, member) or ([at, view.point(support.to)] if support.to else [])
    touching = [
        page_dot(each - at, normal * 1j)
        for each in corners
        if abs(page_dot(each - at, normal)) < 1e-9 * (1 + abs(each))
    ]
    if len(touching) < 2:
        return list(ground(at, -normal, 0.24, 2.2))
    more = 0.2 * (max(touching) - min(touching))
    others = [block_outline(view, each) for each in problem.members if each is not member]

    def tip(corner: float, beyond: float) -> complex:
        """A wall stops short of a block that passes under it, and at a floor."""
        on_the_way = [at + normal * 1j * (corner + beyond * part) for part in (0.1, 0.5, 1)]
        is_blocked = any(_is_inside(place, each) for place in on_the_way for each in others)
        start, end = (at + normal * 1j * (corner + beyond * part) for part in (0, -0.4 if is_blocked else 1))
        for floor, _ in _floors(view, member):
            if end.imag < floor.imag <= start.imag:
                end = start + (end - start) * (start - floor).imag / (start - end).imag
        return end

    return list(_hatched(normal, tip(min(touching), -more), tip(max(touching), more)))


def _is_inside(place: complex, corners: Sequence[complex]) -> bool:
    """Of a convex outline that runs counter-clockwise; not on its edge."""
    sides = list(pairwise([*corners, *corners[:1]]))
    return bool(sides) and all(page_cross(b - a, place - a) > 1e-9 * abs(b - a) ** 2 for a, b in sides)


def incline_mark(view: Projection, support: Restraint, notation: Notation) -> list[Item]:
    """The angle of the slope under a block, as a book marks it: at its foot, from the level."""
    problem, slope = view.geometry.problem, view.geometry.slope(support.forces[0])
    normal, at = view.direction(support.forces[0].vector), view.point(support.point)
    is_block = (
        any(each.points == (support.point,) for each in problem.members) and support in problem.supports
    )
    if not (
        is_block
        and support.is_surface
        and support.pushes_only
        and slope.angle is not None
        and normal.imag > 0
    ):
        return []
    confirm_slope(view.geometry, slope, support.forces[0].vector)
    uphill = normal / 1j if normal.real < 0 else normal * 1j
    foot, level = -_HALF_BLOCK.imag * normal - _HALF_SLOPE * uphill, 1 if uphill.real > 0 else -1
    text = notation.angle(slope.angle if slope.angle_from else pi / 2 - slope.angle)
    return [
        Polyline((Spot(at, foot), Spot(at, foot + 3.6 * level)), "dimension"),
        Tag(Spot(at, foot + 3.4 * level + 0.35j * uphill.imag), Label(text, "dimension"), level),
    ]


def _hatched(normal: complex, start: complex, end: complex) -> Iterator[Item]:
    yield line("surface", start, end)
    stroke = -0.36 * normal + 0.28 * page_unit(end - start)
    for index in range(_HATCHES):
        place = start + (end - start) * index / _HATCHES
        yield Polyline((Spot(place), Spot(place, stroke)), "ground", is_detail=True)


def _bolted(view: Projection, problem: Problem, point: str) -> list[Item]:
    """A peg is hatched, as the ground is."""
    centre, radius = view.point(point), view.geometry.number(problem.pulleys[point])
    way, steps = page_unit(1 + 1j), (-0.75, -0.45, -0.15, 0.15, 0.45, 0.75)
    chords = ((complex(-((1 - t * t) ** 0.5), t), complex((1 - t * t) ** 0.5, t)) for t in steps)
    return [
        line("ground", *(centre + radius * way * end for end in chord))._replace(is_detail=True)
        for chord in chords
    ]
