"""Finding a place for each label: the first choice that covers nothing and cannot be mistaken."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from tutor.base.vectors import page_dot, page_unit
from tutor.figures.layout.placed import Path, Writing
from tutor.figures.layout.sheet import Sheet
from tutor.figures.scene import Along, Item, Label, Style, Tag
from tutor.notation.nodes import EQUALS, Math, Number, row

Segment: TypeAlias = tuple[complex, complex]

CLEAN = 1.9  # a place that costs more than this covers a line, or is too near something else
LONGEST = 14.0  # a longer label goes to the key


class Choice(NamedTuple):
    cost: float
    centre: complex
    turn: complex = 1 + 0j
    on_line: Sequence[tuple[int, int]] = ()  # the cells of a line that it is meant to interrupt
    is_plain: bool = False  # nobody could take it for a neighbour's


Choices: TypeAlias = Callable[[complex], Iterable[Choice]]
"""The places for a label of a given size, the best first."""


def beside(point: complex, towards: complex, size: complex, gap: float) -> complex:
    """The centre of a box that stands `gap` from a point."""
    x, y = towards.real * 2.2, towards.imag * 2.2
    x, y = -1 if x < -1 else 1 if x > 1 else x, -1 if y < -1 else 1 if y > 1 else y
    return point + towards * gap + complex(x * size.real, y * size.imag) / 2


def off_line(point: complex, normal: complex, size: complex, gap: float) -> complex:
    """The centre of a box that stands `gap` from a straight line, opposite a point of it."""
    return point + normal * (gap + (abs(normal.real) * size.real + abs(normal.imag) * size.imag) / 2)


def distance(writing: Writing, segment: Segment) -> float:
    return next(_near(writing, [segment], math.inf))[0]


def _near(writing: Writing, segments: Iterable[Segment], reach: float) -> Iterator[tuple[float, Segment]]:
    """Those within `reach` of a text's box, each with the widest gap along x, along y, or across it."""
    centre, back = writing.centre, writing.turn.conjugate()
    width, height = writing.size.real / 2, writing.size.imag / 2
    for segment in segments:
        a, b = (segment[0] - centre) * back, (segment[1] - centre) * back
        ax, bx = a.real, b.real
        if (x := (abs(ax + bx) - abs(ax - bx)) / 2 - width) > reach:
            continue
        ay, by = a.imag, b.imag
        if (y := (abs(ay + by) - abs(ay - by)) / 2 - height) > reach:
            continue
        apart = math.hypot(x, y) if x > 0 and y > 0 else x if x > y else y
        if a != b:
            across = (abs(ax * by - ay * bx) - width * abs(by - ay) - height * abs(bx - ax)) / abs(b - a)
            apart = across if across > apart else apart
        if apart <= reach:
            yield apart if apart > 0 else 0.0, segment


def best_place(
    sheet: Sheet,
    text: Math,
    style: Style,
    choices: Choices,
    source: Item | None,
    own: Segment | None = None,
    rivals: Sequence[Segment] = (),
    is_small: bool = False,
) -> tuple[float, Writing | None]:
    """The cheapest choice. One that is nearer to a rival than to its `own` line costs more."""
    size = sheet.medium.measure(text, is_small)
    least, best = math.inf, None
    if own is not None:
        reach = size.real + 2.5
        around = Writing((own[0] + own[1]) / 2, _extent(own) + complex(reach, 3.5) * 2, text, style)
        rivals = [rival for _, rival in _near(around, rivals, 0.0) if rival != own]
    for choice in choices(size):
        if choice.cost >= least:
            break
        writing = Writing(
            sheet.snapped(choice.centre, size), size, text, style, choice.turn, is_small, source
        )
        cost = choice.cost + sheet.crowding(writing, choice.on_line)
        if cost < least and own is not None and rivals and not choice.is_plain:
            cost += _doubt(writing, own, rivals)
        if cost < least:
            least, best = cost, writing
    return least, best


def _extent(segment: Segment) -> complex:
    span = segment[1] - segment[0]
    return complex(abs(span.real), abs(span.imag))


def _doubt(writing: Writing, own: Segment, rivals: Sequence[Segment]) -> float:
    from_own = distance(writing, own)
    nearest = min((gap for gap, _ in _near(writing, rivals, from_own + 0.5)), default=math.inf)
    if nearest < 0.02:
        return 30.0
    margin = nearest - from_own
    return 0.0 if margin > 0.45 else 0.8 if margin > 0.1 else 6.0 if margin > -0.3 else 15.0


def put(
    sheet: Sheet,
    label: Label,
    choices: Choices,
    source: Item,
    own: Segment,
    rivals: Sequence[Segment] = (),
    is_small: bool = False,
) -> None:
    """Write a label; or else a stand-in for it, and the rest in the key."""

    def attempt(text: Math) -> tuple[float, Writing | None]:
        return best_place(sheet, text, label.style, choices, source, own, rivals, is_small)

    width = sheet.medium.measure(label.text, is_small).real
    is_long = width > _widest(label)
    cost, writing = (math.inf, None) if is_long else attempt(label.text)
    if cost > CLEAN and label.short is None and label.entry is not None:
        sheet.key.append(label.entry)
        sheet.trouble += 0 if is_long else 2.5
        return
    number = Number(f"({sheet.next_number})")
    least, shown = cost, label.text
    for price, stand_in in _stand_ins(label, number, width):
        if least > max(CLEAN, price):
            other_cost, other = attempt(stand_in)
            if other_cost + price < least or (least == math.inf and shown is label.text):
                least, shown = other_cost + price, stand_in
                cost, writing = other_cost + (0 if is_long else 3 if stand_in is number else 2), other
    if shown is not label.text:
        sheet.key.append(row(number, EQUALS, label.text) if shown is number else label.entry or label.text)
        sheet.next_number += shown is number
        label = label._replace(text=shown)
    if writing is None:
        cost, writing = 12, _on_a_leader(sheet, label, source, own, is_small)
    sheet.trouble += cost if cost > CLEAN else 0
    sheet.write(writing)


def _widest(label: Label) -> float:
    """The better the key can say it, the sooner a label goes there."""
    return LONGEST * (0.6 if label.entry is not None else 0.75 if label.short is not None else 1)


def _stand_ins(label: Label, number: Math, width: float) -> Iterator[tuple[float, Math]]:
    """What may be written in a label's place, each with its price: its short form, or a number."""
    if label.short is not None:
        yield 1.5, label.short
    if width > 2.1:
        yield 6.5 if label.short else 4.0, number


def _on_a_leader(sheet: Sheet, label: Label, source: Item, own: Segment, is_small: bool) -> Writing:
    """The last resort: further and further off, with a thin line back."""
    size, anchor = sheet.medium.measure(label.text, is_small), (own[0] + own[1]) / 2
    gap = 1.0
    while True:
        around = [cmath.rect(1, math.tau * (i + 0.5) / 12) for i in range(12)] + [1j, -1j]
        centres = [sheet.snapped(beside(anchor, towards, size, gap), size) for towards in around]
        if gap > 12:
            centres = [sheet.snapped(complex(sheet.middle.real, sheet.top + gap - 11), size)]
        options = [Writing(c, size, label.text, label.style, 1 + 0j, is_small, source) for c in centres]
        best = min(options, key=sheet.crowding)
        if sheet.crowding(best) < math.inf or gap > 12:
            sheet.draw(Path((anchor, anchor + page_unit(best.centre - anchor) * gap), "dimension"))
            return best
        gap += 0.7


def gaps(rays: Sequence[complex], outward: complex) -> list[tuple[float, complex]]:
    """The directions round a point, with a cost for each: least in the middle of a wide gap."""
    if not rays:
        rays = [1 - 1j]
    angles = sorted(map(cmath.phase, rays))
    found = []
    for start, end in zip(angles, [*angles[1:], angles[0] + math.tau], strict=True):
        opening = end - start
        if opening < 0.3:
            continue
        for share in (
            (0.5, 0.3, 0.7, 0.15, 0.85) if opening > 2.4 else (0.5, 0.3, 0.7) if opening > 1 else (0.5,)
        ):
            towards = cmath.rect(1, start + opening * share)
            room = opening * (share if share < 0.5 else 1 - share)
            room = room if room < 1.4 else 1.4
            cost = 0.5 * (1.4 - room) + 0.1 * (1 - page_dot(towards, outward)) + 0.1 * abs(share - 0.5)
            found.append((cost, towards))
    return found or [(0.0, outward)]


def put_tag(
    sheet: Sheet, tag: Tag, middle: complex, rivals: Sequence[Segment], source: Item | None = None
) -> None:
    point = sheet.spot(tag.spot)
    if tag.towards:
        turns = ((0.0, 0.0), (0.3, 0.7), (0.3, -0.7), (0.6, 1.5), (0.6, -1.5), (1.2, math.pi))
        around = [(cost, page_unit(tag.towards) * cmath.rect(1, turn)) for cost, turn in turns]
    else:
        around = gaps(sheet.rays[tag.spot.at], page_unit(point - middle + 0.01j))
    near = 0.2 if tag.towards else 0.36
    steps = ((0.0, near), (0.12, near + 0.17), (0.3, near + 0.38), (0.8, near + 0.75), (1.5, near + 1.2))
    space = 0.0 if sheet.medium.has_dots else 0.4  # or `A` and a pin's `o` would read as one word
    ways = [(a + b, gap, towards) for a, towards in around for b, gap in steps]
    ways.sort(key=itemgetter(0))

    def choices(size: complex) -> Iterator[Choice]:
        if tag.is_on_spot:
            yield from (Choice(abs(by), point + by) for by in (0, 0.25, -0.25, 0.5, -0.5, 0.5j, -0.5j))
        else:
            for cost, gap, towards in ways:
                yield Choice(cost, beside(point, towards, size, gap + space * abs(towards.real)))

    put(sheet, tag.label, choices, source or tag, (point, point), rivals, tag.label.style == "dimension")


def put_along(sheet: Sheet, along: Along, middle: complex, rivals: Sequence[Segment]) -> None:
    start, end = sheet.place(along.start), sheet.place(along.end)
    direction, is_coarse = page_unit(end - start), sheet.medium.is_coarse
    outward = direction * 1j * (1 if page_dot(direction * 1j, (start + end) / 2 - middle + 0.3j) >= 0 else -1)
    reading = (
        direction if direction.real > 1e-6 or (direction.real > -1e-6 and direction.imag > 0) else -direction
    )
    shares = ((0.0, 0.5), (0.2, 0.4), (0.2, 0.6), (0.4, 0.3), (0.4, 0.7), (0.7, 0.22), (0.7, 0.78))
    own_cells = sheet.stroke(start, end, 0) if is_coarse else []

    def choices(size: complex) -> list[Choice]:
        found = []
        for cost, share in shares:
            point = start + (end - start) * share
            room = abs(end - start) * min(share, 1 - share) * 2
            if (
                is_coarse
                and along.may_turn
                and room > abs(direction.real) * min(size.real, 1.2 / (abs(direction.imag) + 1e-9)) + 1.4
            ):
                found.append(
                    Choice(
                        cost + (abs(direction.imag) < 0.1) * 0.5 + (along.label.style == "dimension"),
                        point,
                        on_line=own_cells,
                    )
                )
            for extra, side in ((0.0, outward), (0.15, -outward)):
                if not is_coarse and along.may_turn and 1.0 < size.real < room - 0.6:
                    found.append(Choice(cost + extra, point + side * (size.imag / 2 + 0.42), reading))
                if size.real <= 1.0:
                    found.append(Choice(cost + extra, off_line(point, side, size, 0.45)))
                level = 0.0 if abs(direction.imag) < 0.1 else 0.6
                found.append(
                    Choice(cost + extra + level, beside(point, side, size, 0.3 if is_coarse else 0.45))
                )
                if is_coarse:
                    found.append(
                        Choice(
                            cost + extra + level + 0.1 - 0.2 * abs(side.real), beside(point, side, size, 0.7)
                        )
                    )
        return sorted(found, key=lambda choice: choice.cost)

    put(sheet, along.label, choices, along, (start, end), rivals, is_small=True)
