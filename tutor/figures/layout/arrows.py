"""Arrows and couples, each on the side of its point where it does not hide in a member."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from tutor.base.vectors import page_crossing, page_dot, page_unit
from tutor.figures.layout.labels import Choice, Segment, beside, gaps, put, put_tag
from tutor.figures.layout.placed import Path
from tutor.figures.layout.sheet import Sheet
from tutor.figures.scene import Arrow, ArrowSide, Couple, Spot, Tag
from tutor.notation.nodes import Mark, Words, row


class Lengthening(NamedTuple):
    """How much longer than usual arrows are. `upright` takes a label out from between sloping arrows."""

    every: float = 1.0
    upright: float = 1.0


def _length(sheet: Sheet, arrow: Arrow, away: complex, stretch: Lengthening, has_slope: bool) -> float:
    is_upright = abs(away.real) < 0.1
    if sheet.medium.is_coarse:
        rows, most = (4.0, 6.0) if has_slope else (2.0 if is_upright else 2.4, 3.0)
        length = min(most, rows / max(0.01, abs(away.imag)))
    else:
        length = 4.4 if has_slope else 2.2 + 0.5 * (arrow.heads > 1)
    if is_upright and any(0.3 < page_dot(away, page_unit(ray)) < 0.99 for ray in sheet.rays[arrow.at]):
        length *= max(stretch.upright, 2.2 if _is_hemmed_in(sheet, arrow, away) else 1.0)
    # A cut diagonal leads to the same joint as a chord, and its arrow stops while the two are well apart.
    flatness = min(abs(away.real), abs(away.imag))
    room = arrow.room * sheet.scale - (1.3 / flatness if flatness > 0.45 else 1.2)
    return min(length * stretch.every, max(1.5 if sheet.medium.is_coarse else 1.9, room))


def _is_hemmed_in(sheet: Sheet, arrow: Arrow, away: complex) -> bool:
    """Whether a terminal's long label would stand among the slope triangles of the arrows on both sides."""
    if not sheet.medium.is_coarse or arrow.label is None or len(sheet.joints) > 1:
        return False
    sides = {
        (far - near).real > 0
        for near, far in sheet.shafts
        if 0.5 < page_dot(away, page_unit(far - near)) < 0.9
    }
    return len(sides) == 2 and sheet.medium.measure(arrow.label.text, False).real > 4


class _Berth(NamedTuple):
    """Where an arrow could lie: from `near`, in the direction `away` from its point."""

    cost: float
    away: complex
    near: complex


def draw_arrow(sheet: Sheet, arrow: Arrow, middle: complex, stretch: Lengthening, has_slope: bool) -> Segment:
    """Returns the arrow's end by its point, and its far end."""
    point, direction, is_coarse = sheet.place(arrow.at), arrow.direction, sheet.medium.is_coarse
    lengths = {
        sense * direction: _length(sheet, arrow, sense * direction, stretch, has_slope) for sense in (1, -1)
    }
    edge = min(0.5 / max(0.01, abs(direction.real)), 1 / max(0.01, abs(direction.imag)))
    gap = (edge if is_coarse else 0.3) + arrow.clearance * sheet.medium.symbol
    own = direction if arrow.side == ArrowSide.AHEAD else -direction
    if arrow.room < math.inf:  # it is on the stump of a cut member
        gap = edge / 2 if is_coarse else gap
        berths = [_Berth(-10.0, own, point + own * gap)]
    elif arrow.side != ArrowSide.EITHER and any(_is_close(shaft, point, own) for shaft in sheet.shafts):
        # It keeps to its member's line, and reaches past its neighbour.
        berths = [_Berth(-10.0, own, point + own * gap)]
        lengths[own] *= 1.6
    else:
        berths = list(_berths(sheet, arrow, middle, gap, lengths))
    others = [joint for joint in sheet.joints if 0.1 < abs(joint - point) < 12]
    cost, away, near = _best_berth(sheet, arrow, berths, lengths, others)
    if is_coarse and arrow.heads:
        near = _with_a_cell_for_its_head(
            sheet, near, away * edge, away * lengths[away] if away == direction else 0
        )
    far = near + away * lengths[away]
    sheet.trouble += max(0.0, cost - 2.5) + 2.0 * any(_meet(shaft, (near, far)) for shaft in sheet.shafts)
    sheet.trouble += 2.0 * _reaches(sheet, others, (near, far))
    sheet.draw(
        Path((near, far) if away == direction else (far, near), arrow.style, False, arrow.heads, arrow)
    )
    sheet.rays[arrow.at].append(far - point)
    if abs(near - point) > gap + 1.2:
        sheet.draw(Path((point, near), "guide"))
    if arrow.heads:
        sheet.shafts.append((near, far))
    return near, far


def _berths(
    sheet: Sheet, arrow: Arrow, middle: complex, gap: float, lengths: Mapping[complex, float]
) -> Iterator[_Berth]:
    """On each side of the point: next to it, further out along its line, or a little aside."""
    point, is_free = sheet.place(arrow.at), arrow.side == ArrowSide.EITHER
    aside = (1.0 if sheet.medium.is_coarse else 0.7) * arrow.direction * 1j
    neighbours = [far for near, far in sheet.shafts if abs(near - point) < 1.5]
    for sense, side in ((1, ArrowSide.AHEAD), (-1, ArrowSide.BEHIND)):
        away = arrow.direction * sense
        cost = 0.0 if arrow.side == side else 0.25 if is_free else 1.9
        cost -= 0.2 * page_dot(away, page_unit(point - middle)) * (abs(point - middle) > 0.5) + 0.02 * sense
        if is_free:
            cost += max([0.0, *(page_dot(away, page_unit(ray)) - 0.4 for ray in sheet.rays[arrow.at])]) * 0.6
        yield _Berth(cost, away, point + away * gap)
        # Further out along its line, it clears another arrow; but a member is better passed alongside.
        price = 1.2 if any(page_dot(away, page_unit(far - point)) > 0.9 for far in neighbours) else 2.6
        yield _Berth(cost + price, away, point + away * (gap + 1.7 * sheet.medium.symbol))
        for shift in (aside, -aside):
            yield _Berth(cost + 1.7 - 0.01 * shift.imag, away, point + away * gap + shift)
        yield _Berth(cost + 3.0, away, point + away * (gap + lengths[away] + 0.6))


def _best_berth(
    sheet: Sheet, arrow: Arrow, berths: list[_Berth], lengths: Mapping[complex, float], others: list[complex]
) -> _Berth:
    """The cheapest, counting what it would cover and which of the `others` joints it would seem to act at."""
    point, best = sheet.place(arrow.at), berths[0]._replace(cost=math.inf)
    for cost, away, near in sorted(berths, key=lambda each: each.cost):
        if cost >= best.cost:
            break
        far = near + away * lengths[away]
        cost += sheet.hidden(near + away * 0.45, far + away * 0.6, 0.42)
        if cost >= best.cost:
            continue
        if arrow.side == ArrowSide.EITHER:  # outside the structure is better than inside
            cost += min(0.55, sheet.hidden(far + away * 0.6, far + away * 12, 0.3))
        cost += 5.0 * any(_is_on((point, near + away * 0.8), joint, 0.8) for joint in others)
        cost += 0.9 * _reaches(sheet, others, (near, far))
        cost += 0.4 * any(_is_on((near, far), joint, 1.1) for joint in others)
        cost += 2.0 * any(_is_on(shaft, near + away * 0.5, 0.25) for shaft in sheet.shafts)
        tip = far if away == arrow.direction else near + away * (0 if sheet.medium.is_coarse else 0.4)
        cost += 0 if not arrow.heads or sheet.is_clear(sheet.stroke(tip, tip, 0)) else 2
        if cost < best.cost:
            best = _Berth(cost, away, near)
    return best


def _with_a_cell_for_its_head(sheet: Sheet, near: complex, step: complex, to_head: complex) -> complex:
    """A terminal's cell holds one head, so a second moves out along its line."""
    for _ in range(4):
        if sheet.is_clear(sheet.stroke(near + to_head, near + to_head, 0)):
            break
        near += step
    return near


def _is_on(shaft: Segment, point: complex, within: float) -> bool:
    offset = (point - shaft[0]) / page_unit(shaft[1] - shaft[0])
    return abs(offset.imag) < within and 0 < offset.real < abs(shaft[1] - shaft[0])


def _reaches(sheet: Sheet, others: list[complex], shaft: Segment) -> bool:
    """Whether an arrow could be taken to act at one of these other joints."""
    reach = 1.25 if sheet.medium.is_coarse else 0.85
    return any(abs(joint - shaft[1]) < reach or _is_on(shaft, joint, 0.4) for joint in others)


def _is_close(shaft: Segment, point: complex, away: complex) -> bool:
    """Whether an arrow leaves this point at a small angle to `away`."""
    return abs(shaft[0] - point) < 1.2 and 0.02 < abs(cmath.phase((shaft[1] - point) / away)) < 0.2


def _meet(first: Segment, second: Segment) -> bool:
    """Whether two arrows cross, or one ends on the other."""
    is_touching = _is_on(first, second[1], 0.5) or _is_on(second, first[1], 0.5)
    return is_touching or page_crossing(first, second) is not None


def _with_label_room(shaft: Segment) -> Segment:
    """What stands just past an arrow's end is read as its label, above all along a line of text."""
    away = page_unit(shaft[1] - shaft[0])
    return shaft[0], shaft[1] + away * (2.2 if abs(away.imag) < 0.1 else 0.7)


def label_arrow(sheet: Sheet, arrow: Arrow, shaft: Segment) -> None:
    near, far = shaft
    away = page_unit(far - near)
    gap = 0.4 + 0.35 * abs(away.real) if sheet.medium.is_coarse else 0.25
    runs_on = abs(away.imag) < 0.01 and not any(
        _is_on((far, far + away * 8), b, 0.6) for _, b in sheet.shafts
    )

    def choices(size: complex) -> Iterator[Choice]:
        yield Choice(0, beside(far, away, size, gap), is_plain=runs_on)
        yield Choice(0.1, beside(far, away, size, gap + 0.3), is_plain=runs_on)
        if abs(away.imag) > 0.3:
            level = complex(0, math.copysign(1, away.imag))
            yield Choice(0.2, beside(far, level, size, gap))
            for way in (1, -1):
                yield Choice(0.3, beside(far, level, size, gap) + way * (size.real / 2 - 0.5))
            if abs(away.real) > 0.1:
                yield Choice(0.35, beside(far, math.copysign(1, away.real), size, gap + 0.2))
        for cost, share in ((0.4, 0.95), (0.6, 0.7), (0.9, 0.45)):
            for extra in (0.1, 0.4):
                for side in sorted((away * 1j, away * -1j), key=lambda s: -s.imag - 0.1 * s.real):
                    centre = beside(near + (far - near) * share, side, size, gap + extra)
                    yield Choice(cost + extra / 4, centre)
                    if abs(side.real) < 0.3:
                        yield Choice(cost + extra / 4, centre + away.real * (size.real / 2 - 0.8))
        yield Choice(1.5, beside(far, away, size, gap + 1))
        if arrow.room < math.inf and abs(away.real * away.imag) > 0.1 and not sheet.medium.is_coarse:
            # A cut diagonal between close chords: its label goes in the lane between theirs.
            lane = complex(far.real, (near.imag + far.imag) / 2)
            yield Choice(1.8, beside(lane, math.copysign(1, away.real), size, gap + 0.1), is_plain=True)

    if arrow.label is not None:
        rivals = [_with_label_room(each) for each in sheet.shafts if each != shaft]
        put(sheet, arrow.label, choices, arrow, (near, far + away * 0.35), rivals)


def draw_couple(sheet: Sheet, couple: Couple, middle: complex, count: int) -> list[complex]:
    """Most of a circle, open towards the member. `count` is how many are round this point already."""
    point = sheet.place(couple.at)
    radius = (1.25 + 0.7 * count) * (1.45 if sheet.medium.is_coarse else 1)
    ways = sorted(gaps(sheet.rays[couple.at], page_unit(point - middle + 0.5j)), key=lambda way: way[0])
    sense = 1 if couple.is_counter_clockwise else -1

    def arc(towards: complex) -> list[complex]:
        return [point + towards * cmath.rect(radius, sense * 1.9 * step / 10) for step in range(-10, 11)]

    def cost(points: list[complex]) -> float:
        blocked = not sheet.is_clear(sheet.stroke(points[-1], points[-3], 0.1))
        return sheet.hidden(points[-5], points[-1], 0.4) + 3 * blocked

    turns = (1, cmath.rect(1, 0.5), cmath.rect(1, -0.5))
    points = min((arc(towards * turn) for _, towards in ways[:3] for turn in turns), key=cost)
    sheet.draw(Path(tuple(points), couple.label.style, False, 1, couple))
    return points


def write_couple(sheet: Sheet, couple: Couple, middle: complex) -> None:
    """Dots make a poor small circle, so a terminal has the sign that the equations use."""
    sign, label = Mark("↺" if couple.is_counter_clockwise else "↻"), couple.label
    label = label._replace(
        text=row(sign, label.text, Words(f"on {couple.on}") if couple.on else None),
        short=label.short and row(sign, label.short),
    )
    put_tag(sheet, Tag(Spot(couple.at), label), middle, (), couple)


def label_couple(sheet: Sheet, couple: Couple, points: list[complex]) -> None:
    centre = sheet.place(couple.at)

    def choices(size: complex) -> Iterator[Choice]:
        for extra, gap in ((0.0, 0.3), (0.8, 0.8)):
            for rank, index in enumerate((10, 13, 7, 16, 4, 19, 1)):
                yield Choice(
                    extra + rank / 10, beside(points[index], page_unit(points[index] - centre), size, gap)
                )

    put(sheet, couple.label, choices, couple, (points[10], points[10]))
