"""Dimension lines, outside everything else."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import groupby, pairwise
from math import floor
from operator import itemgetter
from typing import TypeAlias

from tutor.base.vectors import page_dot, page_unit
from tutor.figures.layout.labels import CLEAN, Choice, Segment, beside, best_place, put
from tutor.figures.layout.placed import Path, Sign, Writing
from tutor.figures.layout.sheet import Sheet
from tutor.figures.scene import Chain, Label
from tutor.notation.nodes import Brackets, Math, Number, Operator, Words, is_sum, items_of, row

_Span: TypeAlias = tuple[Segment, Label]


def draw_chains(sheet: Sheet, chains: list[Chain]) -> None:
    left, right, bottom, top = sheet.left, sheet.right, sheet.bottom, sheet.top
    for chain in sorted(chains, key=lambda each: -each.axis):
        stations = [[sheet.place(place) for place in station] for station in chain.stations]
        sides = ((1 + 0j, right), (-1 + 0j, -left)) if chain.axis else ((-1j, -bottom), (1j, top))
        reach = [sum(edge - max(page_dot(p, out) for p in each) for each in stations) for out, edge in sides]
        outward, edge = sides[reach[1] < 0.6 * reach[0] - 1 and (chain.axis == 1 or len(stations) < 4)]
        _draw_chain(sheet, chain, stations, outward, edge)


def _draw_chain(
    sheet: Sheet, chain: Chain, stations: list[list[complex]], outward: complex, edge: float
) -> None:
    if sheet.medium.is_coarse:
        level = floor(edge * 2) / 2 + 1.25 if chain.axis else floor(edge) + 1.45
    else:
        level = edge + (0.9 if chain.axis else 1.5 if outward.imag < 0 else 0.7)
    feet = [max(station, key=lambda point: page_dot(point, outward)) for station in stations]
    ticks = [foot + outward * (level - page_dot(foot, outward)) for foot in feet]
    if sheet.medium.is_coarse:
        _draw_in_characters(sheet, chain, ticks)
    else:
        for foot, tick in zip(feet, ticks, strict=True):
            _extension(sheet, foot, tick, outward)
        for ends in pairwise(ticks):
            sheet.draw(Path(ends, "dimension", source=chain))
    spans = _with_unit_said_once(sheet, chain, list(zip(pairwise(ticks), chain.labels, strict=True)))
    for (start, end), label in _with_equals_joined(sheet, chain, spans):
        _label(sheet, chain, label, start, end, outward)


def _draw_in_characters(sheet: Sheet, chain: Chain, ticks: list[complex]) -> None:
    sheet.draw(Path((ticks[0], ticks[-1]), "dimension", source=chain))
    first, last = ("┴", "┬") if chain.axis else ("├", "┤")
    for tick in ticks:
        sheet.marker(
            Sign(tick, first if tick == ticks[0] else last if tick == ticks[-1] else "┼", "dimension")
        )


def _with_unit_said_once(sheet: Sheet, chain: Chain, spans: list[_Span]) -> list[_Span]:
    """Where a level chain is crowded, its unit goes to the key."""
    if chain.unit and not chain.axis and sum(not _fits(sheet, *ends, label) for ends, label in spans) > 1:
        bare = [(ends, label._replace(text=_without_unit(label.text, chain.unit))) for ends, label in spans]
        if len({label.text for label in chain.labels}) > 1 and bare != spans:
            sheet.key.append(Words(f"lengths in {'inches' if chain.unit == 'in' else chain.unit}"))
            sheet.trouble += 0.8
            return bare
    return spans


def _with_equals_joined(sheet: Sheet, chain: Chain, spans: list[_Span]) -> Iterator[_Span]:
    """Three or more equal spans that are too short for their labels share one: 6 × 4 m."""
    for _, alike in groupby(spans, key=lambda span: span[1].text):
        run = list(alike)
        (start, end), label = run[0]
        size = sheet.medium.measure(label.text, True)
        needs = size.imag + 0.9 * sheet.medium.is_coarse if chain.axis else size.real + 0.45
        if len(run) > 2 and abs(end - start) < needs:
            each = Brackets(label.text) if is_sum(label.text) else label.text
            yield (start, run[-1][0][1]), Label(row(Number(str(len(run))), Operator("×"), each), label.style)
        else:
            yield from run


def _fits(sheet: Sheet, start: complex, end: complex, label: Label) -> bool:
    return sheet.medium.measure(label.text, True).real + 0.45 < abs(end - start)


def _without_unit(text: Math, unit: str) -> Math:
    return row(*(item for item in items_of(text) if item != Words(unit)))


def _extension(sheet: Sheet, foot: complex, tick: complex, outward: complex) -> None:
    """A thin line from the dimension back to what it measures, broken where something is in the way."""
    step = outward * 0.25
    points = [tick - step * count for count in range(-1, max(2, int((abs(tick - foot) - 0.4) / 0.25)) + 1)]
    are_free = [True] * 3 + sheet.blanks_between(points[3:], 0.05)
    runs = groupby(zip(are_free, points[:-1], strict=True), itemgetter(0))
    pieces = [[point for _, point in run] for is_free, run in runs if is_free]
    for piece in pieces:
        if piece is pieces[0] or len(piece) > 4:
            sheet.draw(Path((piece[0], piece[-1]), "extension"))


def _label(sheet: Sheet, chain: Chain, label: Label, start: complex, end: complex, outward: complex) -> None:
    middle, is_coarse = (start + end) / 2, sheet.medium.is_coarse
    own = sheet.stroke(start, end, 0)
    if is_coarse and chain.axis:
        # A label on a tick's own row could belong to either side of it.
        rows = range(floor(start.imag) + 1, floor(end.imag))
        if not rows and label.entry is not None:
            sheet.key.append(label.entry)
            sheet.trouble += 1.2
            return
        middle = complex(middle.real, rows[(len(rows) - 1) // 2] + 0.5) if rows else middle

    def choices(size: complex) -> Iterator[Choice]:
        if is_coarse and not chain.axis and size.real + 0.45 < abs(end - start):
            yield Choice(0, middle, on_line=own)
        if not is_coarse and not chain.axis and size.real + 0.2 < abs(end - start):
            yield Choice(0, beside(middle, 1j, size, 0.15))
        gap = 0.7 if is_coarse and chain.axis else 0.5 if is_coarse else 0.35 if chain.axis else 0.5
        yield Choice(0.1, beside(middle, outward, size, gap))
        yield Choice(0.3, beside(middle, -outward, size, gap))
        if not chain.axis:
            yield Choice(0.6, beside(middle, outward, size, gap + 1))

    if label.entry is not None:
        cost, writing = best_place(sheet, label.text, label.style, choices, chain, is_small=True)
        if writing is None or cost > CLEAN or writing.size.real > max(7.0, abs((end - start).real)):
            sheet.key.append(label.entry)
            sheet.trouble += 2.0 if cost == math.inf else 0.0 if is_coarse else 1.5
        else:
            sheet.trouble += 0.5 * (abs(end - start) < 1.1 if chain.axis else cost > 0)
            sheet.write(writing)
    else:
        put(sheet, label, choices, chain, (start, end), is_small=True)
    last = sheet.marks[-1]
    if (
        not (is_coarse or chain.axis)
        and isinstance(last, Writing)
        and abs(last.centre.imag - middle.imag) > 1.5
    ):
        _lead_to(sheet, middle, last)


def _lead_to(sheet: Sheet, middle: complex, writing: Writing) -> None:
    """A label that is too long for its span stands a row further off, and a line says whose it is."""
    if abs(writing.centre.real - middle.real) < 0.01:
        way = page_unit(writing.centre - middle)
        sheet.draw(Path((middle, writing.centre - way * 0.6), "extension"))
