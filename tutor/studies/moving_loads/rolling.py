"""A load that rolls on a beam itself, with no floor to hand it to the joints.

For reactions and moments at the beam's points that is no different. But the shear at a point jumps as the
load passes it, since the load is then on the other side of the cut.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from sympy import Rational

from tutor.base import numeric
from tutor.base.errors import Location, refuse
from tutor.base.numeric import ZERO
from tutor.mechanics.build.applied_loads import downward
from tutor.mechanics.inside.load_shares import COUNTER_CLOCKWISE
from tutor.mechanics.inside.member_walk import Effect
from tutor.mechanics.naming.questions import Question
from tutor.problem.model import CoupleLoad, Load, PointLoad, Problem

Axles = Sequence[tuple[Decimal, Decimal, Decimal]]
"""Each axle's load, its place, and a place near that which settles the panel that it is in."""


def beam_points(problem: Problem) -> tuple[str, ...]:
    """From left to right, where all the members lie end to end on one level; else none."""
    points = list(dict.fromkeys(point for member in problem.members for point in member.points))
    if problem.dimensions != 2 or len({problem.points[point][1] for point in points}) != 1:
        return ()
    points.sort(key=lambda point: problem.number(problem.points[point][0]))
    spans = (sum({a, b} <= set(member.points) for member in problem.members) for a, b in pairwise(points))
    return tuple(points) if all(count == 1 for count in spans) else ()


def worth_a_line(questions: Sequence[Question], where: Location | None) -> list[Question]:
    """Of what comes with diagrams, the shear and moment at points. A bound that is named is refused."""
    for each in questions if where else ():
        if each.inside and each.inside.bound and not each.is_implied:
            fix = f"ask for it at a point, as {each.inside.totals.member.breaks[1].name}.{each.part}"
            raise refuse(f"{each.name} does not grow in step with a load", where, fix)

    def is_kept(each: Question) -> bool:
        sought = each.inside
        if sought is None or sought.cut is None:
            return sought is None
        is_inner = not sought.totals.member.is_end(sought.cut.point)
        is_once = sought.effect == Effect.SHEAR or sought.hand is None
        return not each.is_implied or (is_inner and is_once and sought.effect != Effect.AXIAL)

    return list(filter(is_kept, questions))


def without_twins(questions: Sequence[Question], problem: Problem) -> list[Question]:
    """The shear or the moment has two sides only where something of the problem's own acts."""
    held = {
        *(s.point for s in problem.supports),
        *(load.at for load in problem.loads if isinstance(load, PointLoad | CoupleLoad)),
        *(member.cg for member in problem.members),
        *(end for cable in problem.cables for end in (cable.start, cable.end)),
        *problem.pulleys,
    }
    found = {}
    for each in questions:
        if each.inside and each.inside.hand and each.owner not in held:
            each = replace(each, name=each.name.replace(f".{each.inside.hand}", ""))
        found[each.name] = each
    return list(found.values())


def _panels(
    joints: Sequence[str], places: Sequence[Decimal], near: Decimal
) -> Iterator[tuple[tuple[str, Decimal], ...]]:
    """The one that a place is in; at a joint, the one after it."""
    panels = pairwise(zip(joints, places, strict=True))
    inside = [
        pair for pair in panels if numeric.sign(near - pair[0][1]) >= 0 <= numeric.sign(pair[1][1] - near)
    ]
    yield from inside[-1:]


def _is_shear(question: Question) -> bool:
    return question.inside is not None and question.part == Effect.SHEAR


def across_the_cut(
    question: Question, joints: Sequence[str], places: Sequence[Decimal], axles: Axles
) -> Decimal:
    """What to add to a shear that was found with each axle's load shared out to the joints."""
    cut = question.inside.cut if question.inside else None
    if cut is None or not _is_shear(question):
        return ZERO
    total, is_before = ZERO, cut.point == cut.stretch.end.name
    for load, place, near in axles:
        for (left, start), (right, end) in _panels(joints, places, near):
            if cut.point == (right if is_before else left):
                total -= load * ((place - start) if is_before else (place - end)) / (end - start)
    return total


def on_their_own_side(
    problem: Problem, name: str, joints: Sequence[str], places: Sequence[Decimal], axles: Axles
) -> Iterator[Load]:
    """The second method: each axle as a force and a couple, at the end of its panel away from the cut."""
    point = name.partition(".")[0]
    for load, place, near in axles:
        for panel in _panels(joints, places, near):
            member = next(m.name for m in problem.members if all(joint in m.points for joint, _ in panel))
            joint, there = panel[panel[0][0] == point]
            yield PointLoad(joint, Rational(str(load)), downward(problem), member)
            if numeric.sign(there - place):
                yield CoupleLoad(member, Rational(str(load * (there - place))), COUNTER_CLOCKWISE, joint)
