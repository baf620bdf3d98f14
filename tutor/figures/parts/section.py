"""The stumps of the members that a section cuts, and the line of the cut."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations, pairwise, permutations
from typing import NamedTuple

from tutor.base.vectors import page_crossing, page_dot, page_unit
from tutor.figures.parts.member_shapes import STUB
from tutor.figures.parts.sketch import Sketch
from tutor.figures.scene import Arrow, Polyline, Spot, line

_SHORT_STUB = 0.13
_MOST_STUMPS = 6


class CutMember(NamedTuple):
    """Its force's `arrow` is still at the joint that is kept, and `span` leads to its other end."""

    arrow: Arrow
    span: complex
    is_thin: bool


def add_cut(sketch: Sketch, members: Sequence[CutMember]) -> None:
    shares = [1.0] * len(members)
    for (i, first), (j, second) in combinations(
        enumerate(members if len(members) <= _MOST_STUMPS else ()), 2
    ):
        for index, one, other in ((i, first, second), (j, second, first)):
            shares[index] = min(shares[index], page_crossing(_ends(one), _ends(other)) or 1.0)
    # Short stumps leave more room for arrows: where members cross, as counters do, or are drawn small.
    do_cross = min(shares, default=1.0) < 0.75
    sketch.detail *= 0.7 if do_cross else 1.0
    stub = _SHORT_STUB if do_cross or len(sketch.points) > 11 else STUB
    stumps = []
    for (arrow, span, is_thin), share in zip(members, shares, strict=True):
        stumps.append(arrow.at + span * stub)
        sketch.items += [
            line("cable" if is_thin else "bar", arrow.at, stumps[-1]),
            arrow._replace(at=stumps[-1], room=abs(span) * (share - stub)),
        ]
    if 2 <= len(set(stumps)) <= _MOST_STUMPS and len(sketch.view.axes) == 2:
        sketch.items.append(_cut_line(sketch, list(dict.fromkeys(stumps))))


def _ends(member: CutMember) -> tuple[complex, complex]:
    return member.arrow.at, member.arrow.at + member.span


def _cut_line(sketch: Sketch, stumps: list[complex]) -> Polyline:
    """The shortest way through the stumps, among those that cross the fewest members that are whole."""
    place = sketch.view.point
    whole = [(place(a), place(b)) for member in sketch.members for a, b in pairwise(member.points)]
    costs = {
        pair: abs(pair[0] - pair[1])
        + 20 * sketch.step * sum(bool(page_crossing(pair, each)) for each in whole)
        for pair in permutations(stumps, 2)
    }
    route = min(permutations(stumps), key=lambda each: sum(costs[pair] for pair in pairwise(each)))
    joints = [place(name) for name in sketch.points]
    spots = [Spot(route[0], page_unit(route[0] - route[1]) * 1.1), Spot(route[0])]
    for start, end in pairwise(route):
        # Between two members in line, as in a K truss, it goes round their joint.
        for joint in (p for p in joints if abs(p - start) + abs(p - end) < 1.001 * abs(end - start)):
            across = page_unit(end - start) * 1j
            outward = page_dot(across, joint - sum(joints) / len(joints))
            spots.append(Spot(joint, across * math.copysign(1.5, outward)))
        spots.append(Spot(end))
    return Polyline((*spots, Spot(route[-1], page_unit(route[-1] - route[-2]) * 1.1)), "cut")
