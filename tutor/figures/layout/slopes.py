"""Slope triangles and angles: on the arrow where there is room, and else in the key."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from functools import partial
from itertools import combinations

from tutor.base.vectors import page_dot, page_unit
from tutor.figures.layout.labels import CLEAN, Choice, Segment, beside, best_place, off_line
from tutor.figures.layout.placed import Path, Writing
from tutor.figures.layout.sheet import Cells, Sheet
from tutor.figures.scene import Angle, Arrow, Bearing, Triangle
from tutor.notation.nodes import ZERO


def mark_slope(sheet: Sheet, arrow: Arrow, shaft: Segment) -> None:
    near, far = shaft
    if isinstance(arrow.slope, Triangle):
        if not _suits_a_triangle(sheet, arrow, arrow.slope):
            sheet.key.append(arrow.slope.entry)
        elif not _triangle(sheet, arrow, arrow.slope, shaft):
            _to_key(sheet, arrow.slope)
    elif arrow.slope is not None:
        sense = 1 if page_dot(far - near, arrow.direction) > 0 else -1
        point = sheet.place(arrow.at)
        is_on_line = abs(((near - point) / arrow.direction).imag) < 0.01 and abs(near - point) < 1.3
        vertices = [(point if is_on_line else near, sense), (far, -sense)]
        if not _angle(sheet, arrow, arrow.direction, arrow.slope, vertices, abs(far - near) - 0.9):
            _to_key(sheet, arrow.slope)


def mark_angle(sheet: Sheet, angle: Angle) -> None:
    start, end = sheet.place(angle.start), sheet.place(angle.end)
    if not _angle(
        sheet, angle, page_unit(end - start), angle.bearing, [(start, 1), (end, -1)], abs(end - start) * 0.8
    ):
        _to_key(sheet, angle.bearing)


def _to_key(sheet: Sheet, slope: Triangle | Bearing) -> None:
    sheet.key.append(slope.entry)
    sheet.trouble += 0.4 if sheet.medium.is_coarse else 1.8


def _next_to(
    sheet: Sheet, legs: Cells, point: complex, towards: complex, aside: complex, size: complex
) -> Iterator[Choice]:
    """`aside` leads away from the arrow, which a short side's label would touch."""
    if sheet.medium.is_coarse:
        for cost, gap in ((0.0, 0.1), (0.05, 0.35), (0.15, 0.6), (0.3 + 0.6 * abs(towards.imag), 0.85)):
            centre = sheet.snapped(off_line(point, towards, size, gap), size)
            ((row, bits),) = sheet.under(Writing(centre, size, ZERO, "dimension"))
            if not any(row == each and bits & taken for each, taken in legs):
                yield Choice(cost, centre)
        return
    for extra, slide in ((0.0, 0.0), (0.15, 0.25), (0.35, 0.5)):
        for cost, gap in ((0.0, 0.14), (0.05, 0.27), (0.1, 0.42)):
            yield Choice(cost + extra, off_line(point, towards, size, gap) + aside * slide)


def _suits_a_triangle(sheet: Sheet, arrow: Arrow, triangle: Triangle) -> bool:
    """However long the arrow, a thin triangle has no room for formulas, nor for a terminal's dots."""
    is_thin = min(abs(arrow.direction.real), abs(arrow.direction.imag)) < 0.35
    widest = max(sheet.medium.measure(text, True).real for text in triangle[:3])
    return widest <= (2.6 if is_thin else 5.5) and not (is_thin and sheet.medium.is_coarse)


def _hypotenuse(away: complex, shaft_length: float, is_coarse: bool) -> float:
    """How much of an arrow its triangle takes. A thin one needs more, to have an inside."""
    is_thin = min(abs(away.real), abs(away.imag)) <= 0.35
    return min(shaft_length - 1.6, 2.4 if is_coarse or is_thin else max(1.55, shaft_length / 3.1))


def _triangle(sheet: Sheet, arrow: Arrow, triangle: Triangle, shaft: Segment) -> bool:
    near, far = shaft
    away, length, is_coarse = page_unit(far - near), abs(far - near), sheet.medium.is_coarse
    texts = (triangle.across, triangle.up, triangle.along)
    side = _hypotenuse(away, length, is_coarse)
    if side < 1.1:
        return False
    spare = (1.0 if page_dot(away, arrow.direction) > 0 else 0.4) * (1.15 if is_coarse else 1)
    least, best = CLEAN, None
    for back in (spare, spare + 0.5, spare + 1.0):
        outer = far - away * back
        inner = outer - away * side
        for corner in (complex(outer.real, inner.imag), complex(inner.real, outer.imag)):
            level, upright = (inner, outer) if corner.imag == inner.imag else (outer, inner)
            legs = sheet.stroke(level, corner, 0) + sheet.stroke(corner, upright, 0)
            if not sheet.is_clear(legs) or sheet.hidden(corner, (corner * 4 + inner + outer) / 6, 0.1):
                continue
            normal = away * 1j * (1 if page_dot(away * 1j, inner - corner) > 0 else -1)
            places = (
                ((level + corner) / 2, page_unit(corner - upright), page_unit(corner - level)),
                ((upright + corner) / 2, page_unit(corner - level), page_unit(corner - upright)),
                ((inner + outer) / 2, normal, away),
            )
            cost = (back - spare) / 3 + 2 * sheet.hidden(corner, corner - normal * 0.5, 0.5)
            writings = []
            for text, place in zip(texts, places, strict=True):
                choices = partial(_next_to, sheet, legs, *place)
                more, writing = best_place(
                    sheet, text, "dimension", choices, arrow, shaft, sheet.shafts, True
                )
                cost += more
                if writing is None or cost >= least:
                    break
                writings.append(writing)
            if len(writings) == 3 and not any(_touch(sheet, a, b) for a, b in combinations(writings, 2)):
                least, best = cost, (Path((level, corner, upright), "dimension"), writings)
        if least < 0.7:
            break
    if best is None:
        return False
    sheet.trouble += 0.7 * (least > 0.9)
    sheet.draw(best[0])
    for writing in best[1]:
        sheet.write(writing)
    return True


def _touch(sheet: Sheet, first: Writing, second: Writing) -> bool:
    cells = dict(sheet.under(first, 0.3))
    return any(cells.get(row, 0) & bits for row, bits in sheet.under(second))


def _angle(
    sheet: Sheet,
    source: Arrow | Angle,
    direction: complex,
    bearing: Bearing,
    vertices: list[tuple[complex, int]],
    most: float,
) -> bool:
    opening = cmath.phase(direction / bearing.reference)
    if sheet.medium.is_coarse and abs(opening) < 0.3:
        return False
    usual = (2.6 if sheet.medium.is_coarse else 1.7) + 0.8 * (abs(opening) < 0.45)
    least, best = CLEAN, None
    for rank, (vertex, sense) in enumerate(vertices):
        reference = bearing.reference * sense
        for extra, radius in ((0.0, usual), (0.2, usual + 0.9), (0.4, usual - 0.6), (0.5, usual + 2.2)):
            radius = min(radius, most)
            arc = [vertex + reference * cmath.rect(radius, opening * step / 8) for step in range(9)]

            def choices(
                size: complex, arc: list[complex] = arc, vertex: complex = vertex
            ) -> Iterator[Choice]:
                outward = page_unit(arc[4] - vertex)
                for cost, gap in ((0.0, 0.15), (0.15, 0.5), (0.4, 1.0)):
                    yield Choice(cost, off_line(arc[4], outward, size, gap))
                for gap in (0.2, 0.55):
                    yield Choice(
                        1.1,
                        beside(
                            arc[0], page_unit(arc[0] - vertex) * -1j * math.copysign(1, opening), size, gap
                        ),
                    )

            cost, writing = best_place(sheet, bearing.text, "dimension", choices, source, is_small=True)
            cost += extra + 0.5 * rank + sheet.hidden(arc[2], arc[6], 0.1) * 6
            cost += 0 if sheet.is_clear(sheet.stroke(arc[1], arc[6], 0)) else CLEAN
            if writing is not None and cost < least:
                least, best = cost, (arc, vertex, vertex + reference * (radius + 0.7), writing)
        if least < 0.5:
            break
    if best is None:
        return False
    arc, vertex, end, writing = best
    if sheet.hidden((vertex + end) / 2, end, 0.15) < 0.6:
        sheet.draw(Path((vertex, end), "dimension"))
    sheet.draw(Path(tuple(arc), "dimension"))
    sheet.write(writing)
    return True
