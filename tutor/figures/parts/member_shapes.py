"""Members, wheels, pulleys and cables, as they look."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

from tutor.base import vectors
from tutor.base.vectors import page_cross, page_dot, page_unit
from tutor.figures.friction.block_shapes import block_items
from tutor.figures.parts.fittings import BLOCK, shape
from tutor.figures.parts.view import Projection
from tutor.figures.scene import Circle, Item, Polyline, Spot, Style, line
from tutor.mechanics.structure import Structure
from tutor.problem.model import Member, MemberKind

STUB = 0.3  # of a member that is cut, or that leads out of the figure

_PLATES = ("plate", "door", "sign", "shelf", "slab", "panel", "hatch")


def member_items(
    structure: Structure, view: Projection, member: Member, style: Style | None = None
) -> Iterator[Item]:
    places = [view.point(name) for name in member.points]
    if any(name in view.hidden for name in member.points):
        yield from _partly_hidden(structure, view, member, style)
    elif (outlined := block_items(view, member)) is not None:
        yield from outlined
    elif len(places) == 1:
        yield shape(
            places[0], 1, "plate", *(BLOCK * (1 + 1j) * 1j**turn for turn in range(4)), is_closed=True
        )
    elif member.kind == MemberKind.SPRING:
        yield _spring(places[0], places[-1], "cable")
    elif member.kind == MemberKind.CYLINDER:
        yield from _cylinder(places[0], places[-1], style or "bar")
    elif member.kind in (MemberKind.CABLE, MemberKind.COUNTER):
        yield line(style or "cable", *places)
    elif member.name in structure.two_force:
        is_link = len(places) == 2 and member.shape == "straight"
        yield line(style or ("bar" if is_link or structure.is_truss else "body"), *outline(view, member))
    else:
        yield from _rigid_body(structure, view, member, places)


def _partly_hidden(
    structure: Structure, view: Projection, member: Member, style: Style | None
) -> Iterator[Item]:
    for names in pairwise(member.points):
        if len(shown := [name for name in names if name not in view.hidden]) == 2:
            yield line(style or "bar", *map(view.point, names))
        elif shown:
            yield stub(structure, view, shown[0], names[names[0] == shown[0]], "faded")


def _rigid_body(
    structure: Structure, view: Projection, member: Member, places: Sequence[complex]
) -> Iterator[Item]:
    """A multi-force member: a plate, a shaft, a wheel or a bar."""
    if _is_plate(structure, view, member):
        yield Polyline(tuple(map(Spot, _hull(places))), "plate", is_closed=True)
    elif len(view.axes) == 3:
        yield from _in_space(structure, view, member)
    elif (hub := wheel_centre(structure, view, member)) is not None:
        yield from _wheel(structure, view, member, hub)
    else:
        yield line("body", *outline(view, member))


def stub(structure: Structure, view: Projection, kept: str, lost: str, style: Style) -> Polyline:
    points = structure.problem.points
    span = view.projected(view.numbers(points[lost])) - view.projected(view.numbers(points[kept]))
    return line(style, view.point(kept), view.point(kept) + span * STUB)


def outline(view: Projection, member: Member) -> list[complex]:
    """The centre line of a member, curved if its `shape` says so."""
    places = [view.point(name) for name in member.points]
    if member.shape == "straight" or len(places) < 2 or places[0] == places[-1]:
        return places
    if len(places) == 2:
        places.insert(1, _crown(view, member, *places))
    curve = _arc if member.shape == "arc" else _parabola
    points = [places[0]]
    for index in range(len(places) - 1):
        first = max(0, index - 1)
        points += curve(places[first : first + 3], index - first)
    return points


def _crown(view: Projection, member: Member, start: complex, end: complex) -> complex:
    """A two-point member bows away from the rest of the structure, or else upward."""
    names = list(view.geometry.problem.points)[:200]
    middle, normal = (start + end) / 2, (end - start) * 1j
    lean = page_dot(
        normal, middle - sum(map(view.point, names)) / len(names) + 1e-6j * abs(normal) - 1e-9 * abs(normal)
    )
    if member.shape == "parabola" and abs(normal.imag) > 1e-9:
        rise = abs((end - start).imag) / 4
        return middle + 1j * math.copysign(rise or abs(normal) / 4, lean * normal.imag)
    return middle + normal * math.copysign(0.207, lean)


def _arc(three: Sequence[complex], piece: int) -> list[complex]:
    a, b, c = three
    twice = 2 * page_cross(b - a, c - a)
    if abs(twice) < 1e-9 * abs(c - a) ** 2:
        return [three[piece + 1]]
    centre = a + 1j * (abs(c - a) ** 2 * (b - a) - abs(b - a) ** 2 * (c - a)) / twice
    start, sense = three[piece] - centre, math.copysign(1, twice)
    sweep = sense * (sense * cmath.phase((three[piece + 1] - centre) / start) % math.tau)
    return [centre + start * cmath.rect(1, sweep * step / 12) for step in range(1, 12)] + [three[piece + 1]]


def _parabola(three: Sequence[complex], piece: int) -> list[complex]:
    """With an upright axis, where the points allow."""
    a, b, c = three
    middle = (b - a).real / (c - a).real if (c - a).real else 0.5
    knots = (0.0, middle if 0.02 < middle < 0.98 else 0.5, 1.0)

    def at(t: float) -> complex:
        weights = (
            math.prod((t - other) / (knot - other) for other in knots if other != knot) for knot in knots
        )
        return sum((weight * point for weight, point in zip(weights, three, strict=True)), 0j)

    low, high = knots[piece : piece + 2]
    return [at(low + (high - low) * step / 12) for step in range(1, 12)] + [three[piece + 1]]


def _spring(start: complex, end: complex, style: Style) -> Polyline:
    across = page_unit(end - start) * 0.42j
    coils = [
        Spot(start + (end - start) * (0.27 + 0.46 * (i + 0.5) / 10), across * (-1) ** i) for i in range(10)
    ]
    straight = [Spot(start + (end - start) * share) for share in (0.27, 0.73)]
    return Polyline((Spot(start), straight[0], *coils, straight[1], Spot(end)), style)


def _cylinder(start: complex, end: complex, style: Style) -> Iterator[Item]:
    if start.imag > end.imag:
        start, end = end, start
    near, far, across = (
        start + (end - start) * 0.12,
        start + (end - start) * 0.58,
        page_unit(end - start) * 0.42j,
    )
    yield line(style, start, near)
    yield line(style, far, end)
    yield Polyline(
        (Spot(near, across), Spot(far, across), Spot(far, -across), Spot(near, -across)), "fitting", True
    )


def _touching(structure: Structure, kinds: Sequence[str]) -> set[str]:
    problem = structure.problem
    return {each.point for each in (*problem.supports, *problem.connections) if each.type in kinds}


def wheel_centre(structure: Structure, view: Projection, member: Member) -> str | None:
    """The middle of a gear, or of a round body that only touches its neighbours."""
    if member.name in structure.two_force or len(view.axes) == 3 or len(member.points) < 2:
        return None
    teeth, rims = _touching(structure, ["teeth"]), _touching(structure, ["teeth", "contact", "roller"])
    inner = [name for name in member.points if name not in rims]
    if inner and (tooth := next((name for name in member.points if name in teeth), None)) is not None:
        return _axle(structure, view, member, inner, view.point(tooth))
    return inner[0] if len(inner) == 1 and _is_round(structure, view, member, inner[0]) else None


def _axle(
    structure: Structure, view: Projection, gear: Member, inner: Sequence[str], tooth: complex
) -> str | None:
    """Of a gear's `inner` points, the nearest pinned one that the force on its tooth turns it about."""
    problem = structure.problem
    pinned = {each.point for each in problem.supports}
    pinned |= {name for other in problem.members if other is not gear for name in other.points}
    normal = next(
        view.direction(each.forces[0].vector)
        for each in problem.connections
        if each.type == "teeth" and each.point in gear.points
    )
    axles = [
        name
        for name in inner
        if name in pinned and abs(page_dot(page_unit(view.point(name) - tooth), normal)) < 0.5
    ]
    return min(axles, key=lambda name: abs(view.point(name) - tooth), default=None)


def _is_round(structure: Structure, view: Projection, member: Member, hub: str) -> bool:
    """Whether all that touches it is equally far from `hub`, and pushes along a radius."""
    problem = structure.problem
    restraints = [r for r in (*problem.supports, *problem.connections) if r.point in member.points]
    spokes = [(view.point(r.point) - view.point(hub), r) for r in restraints if r.point != hub and r.forces]
    return bool(spokes) and all(
        math.isclose(abs(spoke), abs(spokes[0][0]), rel_tol=0.01)
        and abs(page_cross(page_unit(spoke), view.direction(restraint.forces[0].vector))) < 0.02
        for spoke, restraint in spokes
    )


def wheel_radii(structure: Structure, view: Projection, member: Member, hub: str) -> list[float]:
    """Of each gear on a hub, or of the one round body; the largest first."""
    teeth = _touching(structure, ["teeth"]).intersection(member.points)
    spokes = {round(abs(view.point(n) - view.point(hub)), 9) for n in teeth or member.points if n != hub}
    return sorted(spokes, reverse=True)[: None if teeth else 1]


def _wheel(structure: Structure, view: Projection, member: Member, hub: str) -> Iterator[Item]:
    centre, radii = view.point(hub), wheel_radii(structure, view, member, hub)
    if _touching(structure, ["teeth"]).isdisjoint(member.points):
        yield Circle(Spot(centre), "plate", radii[0])
        return
    gears = ((each, wheel_centre(structure, view, each)) for each in structure.problem.members)
    largest = max(wheel_radii(structure, view, each, axle)[0] for each, axle in gears if axle)
    for radius in radii:
        count = max(15, round(40 * radius / largest))
        turns = [(cmath.rect(1, math.tau * (i + t) / count), h) for i in range(count) for t, h in _TOOTH]
        spots = tuple(Spot(centre + radius * turn, height * turn) for turn, height in turns)
        yield Polyline(spots, "plate", is_closed=True, is_detail=True)
        yield Circle(Spot(centre), "guide", radius)
    for name in member.points:
        if abs(view.point(name) - centre) > 1.02 * radii[0]:
            yield line("body", centre, view.point(name))


_TOOTH = ((0.0, -0.2), (0.14, 0.2), (0.46, 0.2), (0.6, -0.2))


def shaft_of(structure: Structure, member: Member) -> Sequence[str]:
    """A member's points, without those on the rims of its gears."""
    teeth = _touching(structure, ["teeth"]) if structure.problem.connections else ()
    shaft = [name for name in member.points if name not in teeth]
    return shaft if len(shaft) > 1 else member.points


def _in_space(structure: Structure, view: Projection, member: Member) -> Iterator[Item]:
    """A shaft with its gears, or a bent bar."""
    true = {name: view.numbers(structure.problem.points[name]) for name in member.points}
    teeth = _touching(structure, ["teeth"])
    shaft = shaft_of(structure, member)
    if len(shaft) == len(member.points):
        yield line("body", *outline(view, member))
        return
    start = true[shaft[0]]
    span = vectors.minus(true[shaft[1]], start)
    axis = [component / (math.hypot(*span) or 1) for component in span]
    yield line("body", *map(view.point, shaft))
    for name in (name for name in member.points if name in teeth):
        centre = vectors.moved(start, vectors.dot(vectors.minus(true[name], start), axis), axis)
        spoke = vectors.minus(true[name], centre)
        other = vectors.cross(axis, spoke)
        middle, u, v = (view.projected(vector) for vector in (centre, spoke, other))
        turns = (math.tau * step / 40 for step in range(40))
        yield Polyline(tuple(Spot(middle + u * math.cos(t) + v * math.sin(t)) for t in turns), "plate", True)


def _is_plate(structure: Structure, view: Projection, member: Member) -> bool:
    """Flat, and either named as a plate is, or with its centre of gravity inside its corners."""
    is_named = any(word in member.name.lower() for word in _PLATES)
    if not (is_named or member.cg) or member.shape != "straight" or wheel_centre(structure, view, member):
        return False
    corners = _hull([view.point(name) for name in member.points])
    if len(corners) < 3 or not _is_flat(
        [view.numbers(structure.problem.points[name]) for name in member.points]
    ):
        return False
    centre = view.point(member.cg or member.points[0])
    return is_named or all(
        page_cross(page_unit(b - a), page_unit(centre - a)) > 1e-6
        for a, b in pairwise([*corners, corners[0]])
    )


def _is_flat(places: Sequence[tuple[float, ...]]) -> bool:
    spans = [vectors.minus(place, places[0]) for place in places[1:8]]
    size = max(math.hypot(*span) for span in spans)
    return len(places[0]) == 2 or all(
        abs(vectors.dot(u, vectors.cross(v, w))) < 1e-6 * size**3 for u, v, w in combinations(spans, 3)
    )


def _hull(points: Sequence[complex]) -> list[complex]:
    ordered = sorted(set(points), key=lambda point: (point.real, point.imag))
    hull: list[complex] = []
    for sweep in (ordered, ordered[::-1]):
        side: list[complex] = []
        for point in sweep:
            while (
                len(side) > 1
                and page_cross(page_unit(side[-1] - side[-2]), page_unit(point - side[-1])) <= 1e-9
            ):
                side.pop()
            side.append(point)
        hull += side[:-1]
    return hull or ordered


def pulley(structure: Structure, view: Projection, point: str) -> Circle:
    radius = structure.geometry.number(structure.problem.pulleys[point])
    return Circle(Spot(view.point(point)), "plate", radius, 0.0 if radius else 0.6)


def block(at: complex, direction: complex, length: float) -> Iterator[Item]:
    """A mass that hangs on a cable's free end."""
    yield shape(
        at, direction, "fitting", *(length + c for c in (0.7j, 1.1 + 0.7j, 1.1 - 0.7j, -0.7j)), is_closed=True
    )
