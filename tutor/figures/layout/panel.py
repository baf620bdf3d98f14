"""One panel at one scale: lines first, then arrows, then labels, then dimensions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from math import floor, inf
from typing import TypeVar

from tutor.base.vectors import page_unit
from tutor.figures.layout import arrows, labels, slopes
from tutor.figures.layout.chains import draw_chains
from tutor.figures.layout.placed import Marker, Path, Ring, Writing
from tutor.figures.layout.rulers import draw_ruler
from tutor.figures.layout.sheet import Sheet
from tutor.figures.layout.stamps import draw_stamps
from tutor.figures.scene import (
    Along,
    Angle,
    Arrow,
    ArrowSide,
    Axes,
    Chain,
    Circle,
    Couple,
    Dot,
    Item,
    Label,
    Panel,
    Polyline,
    Ruler,
    Spot,
    Stamp,
    Tag,
)
from tutor.notation.nodes import Math, Name

_Kind = TypeVar("_Kind")

_MEMBERS = ("bar", "body", "tension", "compression", "zero", "cable")


def places_of(panel: Panel) -> Iterator[complex]:
    for item in panel.items:
        if isinstance(item, Polyline):
            yield from (spot.at for spot in item.spots)
        elif isinstance(item, Circle):
            yield from (item.centre.at + item.radius * corner for corner in (1 + 1j, -1 - 1j))
        elif isinstance(item, Dot | Arrow | Couple):
            yield item.at
        elif isinstance(item, Tag):
            yield item.spot.at


def draw_panel(sheet: Sheet, panel: Panel, stretch: arrows.Lengthening) -> None:
    medium, items = sheet.medium, panel.items
    _draw_structure(sheet, items)
    middle = sheet.middle
    # A section's arrows run too close together for triangles of dots.
    is_section = any(arrow.room < inf for arrow in _each(Arrow, items))
    with_slopes = medium.has_dots and not (medium.is_coarse and is_section)
    shafts = _draw_arrows(sheet, _each(Arrow, items), middle, stretch, with_slopes)
    couples = _each(Couple, items)
    arcs = [
        (
            couple,
            arrows.draw_couple(sheet, couple, middle, sum(each.at == couple.at for each in couples[:index])),
        )
        for index, couple in enumerate(() if medium.is_coarse else couples)
    ]
    _put_tags(sheet, _each(Tag, items), middle)
    for arrow, shaft in shafts:
        arrows.label_arrow(sheet, arrow, shaft)
    for couple, arc in arcs:
        arrows.label_couple(sheet, couple, arc)
    for couple in couples if medium.is_coarse else ():
        arrows.write_couple(sheet, couple, middle)
    for angle in _each(Angle, items):
        slopes.mark_angle(sheet, angle)
    for arrow, shaft in shafts if with_slopes else ():
        slopes.mark_slope(sheet, arrow, shaft)
    _label_lines(sheet, items, middle)
    draw_chains(sheet, _each(Chain, items))
    for ruler in _each(Ruler, items):
        if not (ruler.is_detail and medium.is_coarse):
            draw_ruler(sheet, ruler)
    for axes in _each(Axes, items):
        _draw_axes(sheet, axes)
    if panel.caption is not None:
        _caption(sheet, panel.caption, middle.real)


def _each(kind: type[_Kind], items: Sequence[Item]) -> list[_Kind]:
    return [item for item in items if isinstance(item, kind)]


def _draw_structure(sheet: Sheet, items: Sequence[Item]) -> None:
    medium = sheet.medium
    for item in items:
        if isinstance(item, Polyline) and not (item.is_detail and medium.is_coarse):
            _draw_line(sheet, item)
        elif isinstance(item, Circle) and not (item.is_detail and medium.is_coarse):
            radius = item.radius * sheet.scale + item.size * medium.symbol
            sheet.ring(Ring(sheet.spot(item.centre), radius, item.style))
            sheet.rays[item.centre.at] += [item.centre.by] if item.centre.by else []
        elif isinstance(item, Dot):
            sheet.marker(Marker(sheet.place(item.at), item.kind))
    if medium.is_coarse:
        draw_stamps(sheet, _each(Stamp, items))
    sheet.joints = [sheet.place(dot.at) for dot in _each(Dot, items)]
    sheet.trouble += 1.5 * any(0 < abs(a - b) < 1.3 for a, b in combinations(sheet.joints, 2))
    if not sheet.marks:
        sheet.include([sheet.place(sheet.corner)])


def _draw_arrows(
    sheet: Sheet, forces: list[Arrow], middle: complex, stretch: arrows.Lengthening, with_slopes: bool
) -> list[tuple[Arrow, labels.Segment]]:
    """Those that have a side of their own go first."""
    shafts = []
    for arrow in sorted(
        forces, key=lambda each: (each.side == ArrowSide.EITHER, each.heads != 1, each.slope is None)
    ):
        is_drawn = bool(arrow.heads) or not sheet.medium.is_coarse
        if arrow.slope is not None and not (is_drawn and with_slopes):
            sheet.key.append(arrow.slope.entry)
        if is_drawn:
            shafts.append(
                (arrow, arrows.draw_arrow(sheet, arrow, middle, stretch, with_slopes and bool(arrow.slope)))
            )
    return shafts


def _put_tags(sheet: Sheet, tags: list[Tag], middle: complex) -> None:
    points = [(point, point) for point in {sheet.spot(tag.spot) for tag in tags if not tag.towards}]
    for tag in tags:
        # In a long row of joints every letter keeps to the same side, or two would share a gap.
        is_inner = len(points) > 14 and sheet.left + 3 < sheet.spot(tag.spot).real < sheet.right - 3
        inside = complex(sheet.spot(tag.spot).real - 1, middle.imag) if is_inner else middle
        labels.put_tag(sheet, tag, inside, () if tag.towards else points)


def _label_lines(sheet: Sheet, items: Sequence[Item], middle: complex) -> None:
    """The shortest first, as they have the least choice."""
    alongs = sorted(_each(Along, items), key=lambda along: abs(along.end - along.start))
    lines = [line for line in _each(Polyline, items) if line.style in _MEMBERS] if alongs else []
    members = [pair for line in lines for pair in pairwise(map(sheet.spot, line.spots))]
    for along in alongs:
        labels.put_along(sheet, along, middle, _others(sheet, along, members) + sheet.shafts)


def _draw_line(sheet: Sheet, line: Polyline) -> None:
    points = tuple(map(sheet.spot, line.spots))
    if sheet.medium.is_coarse and line.has_head and line.style == "spread":
        points = (
            points[0],
            points[1] + page_unit(points[0] - points[1]) * 0.4,
        )  # the head fills a whole cell
    sheet.draw(Path(points, line.style, line.is_closed, int(line.has_head)))
    for (first, start), (second, end) in pairwise(zip(line.spots, points, strict=True)):
        for spot, point, other in ((first, start, end), (second, end, start)):
            if way := spot.by or other - point:
                sheet.rays[spot.at].append(way)


def _others(sheet: Sheet, along: Along, members: list[labels.Segment]) -> list[labels.Segment]:
    """The lines that a member's label could be taken to belong to."""
    start, end = sheet.place(along.start), sheet.place(along.end)

    def is_in_line(point: complex) -> bool:
        return abs(((point - start) / (end - start)).imag) * abs(end - start) < 0.01

    if abs(end - start) < 1e-9:
        return []
    return [each for each in members if not (is_in_line(each[0]) and is_in_line(each[1]))]


def _draw_axes(sheet: Sheet, axes: Axes) -> None:
    length = 2.6 if sheet.medium.is_coarse else 1.5
    tips = [page_unit(direction) * length for direction in axes.directions]
    left, right = min(0, *(tip.real for tip in tips)) - 1.2, max(0, *(tip.real for tip in tips)) + 1.2
    low, high = min(0, *(tip.imag for tip in tips)) - 1, max(0, *(tip.imag for tip in tips)) + 1
    corners = [
        complex(x, y)
        for y in (sheet.bottom - low, sheet.top - high)
        for x in (sheet.left - left, sheet.right - right)
    ]
    box = complex(right - left, high - low) + (1.5 + 1j if sheet.medium.is_coarse else 1.2 + 0.6j)
    middle = complex(left + right, low + high) / 2
    # On paper they may stick out of a corner, which takes less room than standing wholly beside it.
    sticking_out = (
        corner + way * step
        for step in ((0,) if sheet.medium.is_coarse else (0, 1, 2, 3, 4))
        for corner, way in zip(corners, (-1 - 0.3j, 1 - 0.3j, -1, 1), strict=True)
    )
    free = (
        each for each in sticking_out if not sheet.crowding(Writing(each + middle, box, Name(""), "text"))
    )
    if (found := next(free, None)) is not None:
        origin = found
    elif sheet.right - sheet.left + right - left + 1.5 < sheet.medium.width:
        origin = complex(sheet.left - right - 1, sheet.bottom - low)
    else:
        origin = complex(sheet.left - left, sheet.bottom - high)
    origin = complex(floor(origin.real * 2) / 2 + 0.27, floor(origin.imag) + 0.55)
    for tip in tips:
        sheet.draw(Path((origin, origin + tip), "dimension", heads=1))
    for name, tip in zip("xyz", tips, strict=False):
        spot = Spot(sheet.corner, (origin + tip * 1.1 - sheet.place(sheet.corner)) / sheet.medium.symbol)
        labels.put_tag(sheet, Tag(spot, Label(Name(name), "dimension"), tip), origin, ())


def _caption(sheet: Sheet, text: Math, x: float) -> None:
    size = sheet.medium.measure(text, False)
    if size.real > sheet.medium.width - 1:
        sheet.key.append(text)
        return
    below = floor(sheet.bottom) - 0.5 if sheet.medium.is_coarse else sheet.bottom - 1.0
    slack = max(0.0, sheet.right - sheet.left - size.real) / 2
    x = min(max(x, sheet.middle.real - slack), sheet.middle.real + slack)
    sheet.write(Writing(sheet.snapped(complex(x, below), size), size, text, "dimension"))
