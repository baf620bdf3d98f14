"""A joint with three forces, solved by its force triangle."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

from sympy import Expr, Rational, pi

from tutor.base import vectors
from tutor.mechanics.freebody import Action, BodyKind
from tutor.notation.nodes import Fraction, Function, Math, Words, equal, row, signed_sum
from tutor.notation.quantities import Notation
from tutor.render.document import Work, WorkRow
from tutor.render.working.angle_rows import acute_angle, combined, inclination
from tutor.render.working.equation_math import sign_of
from tutor.render.working.equation_rows import StepWork
from tutor.solving.record.solution import Purpose, Step


def triangle_rows(work: StepWork, step: Step, slopes: Callable[[], list[WorkRow]]) -> list[Work] | None:
    """Each force over its side of a similar triangle, or over the sine of the angle opposite; else None."""
    values, notation, geometry = work.solution.values, work.notation, work.geometry
    acting = [
        a
        for a in step.body.actions
        if a.force.unknown not in work.known or not work.known[a.force.unknown].is_zero
    ]
    sought = [a for a in acting if a.force.unknown is not None and a.force.unknown not in work.known]
    known = [action for action in acting if action not in sought]
    is_plain = (
        step.body.kind == BodyKind.JOINT
        and step.role == Purpose.WORK
        and not any(line.rule for line in step.lines)
    )
    if (
        not is_plain
        or len(sought) != 2
        or {a.force.unknown for a in sought} != set(step.solves)
        or len(step.solves) != 2
    ):
        return None
    lines = [*known[:1], *sought]
    if (
        len({geometry.line_key(action.force.direction.vector) for action in known}) != 1
        or len({geometry.line_key(action.force.direction.vector) for action in lines}) != 3
        or any(len(a.at) != 2 or any(c.free_symbols for c in a.force.direction.vector) for a in lines)
        or not all(sign_of(notation, values[unknown]) for unknown in step.solves)
        or (len(known) > 1 and geometry.problem.letters)
    ):
        return None
    total, rows = _known_side(work, known)
    sizes = [total, *(notation.size(action.force) for action in sought)]
    sides = _whole_sides(notation, lines)
    if sides is not None:
        rows += slopes()
    else:
        angles = _angles(notation, lines)
        rows += _angle_rows(notation, lines, sizes, angles)
        sides = [
            Function("sin", notation.angle(pi * Rational(round(math.degrees(a) * 100), 18000)))
            for a in angles
        ]
    proportion = WorkRow(equal(*(Fraction(size, side) for size, side in zip(sizes, sides, strict=True))))
    results = [work.result(step, unknown, None) for unknown in step.solves]
    work.known.update((unknown, values[unknown]) for unknown in step.solves)
    return [Work(tuple(each)) for each in (rows, [proportion, *results]) if each]


def _known_side(work: StepWork, known: list[Action]) -> tuple[Math, list[WorkRow]]:
    """The size of the known force; of several along one line, their sum and its working."""
    notation, geometry, parts = work.notation.finer(1), work.geometry, []
    for action in known:
        force, axis = action.force, int(known[0].slope.axis == 1)
        amount, shown = geometry.number(force.size), notation.size(force)
        if force.unknown is not None:
            value = work.known[force.unknown]
            amount *= value.number
            shown = notation.multiple(
                force.size, notation.result(value.times_sign(1 if amount > 0 else -1), "force")
            )
        parts.append((action.sign(axis) * amount, shown))
    if len(parts) == 1:
        return parts[0][1], []
    net = sum(amount for amount, _ in parts)
    terms = sorted(((1 if amount * net > 0 else -1, shown) for amount, shown in parts), key=lambda t: -t[0])
    total = notation.rounded(abs(net), "force")
    return total, [WorkRow(equal(signed_sum(terms), total), Words("in one line:"))]


def _sines(notation: Notation, lines: list[Action]) -> list[Expr]:
    along = [(action.slope.component(0), action.slope.component(1)) for action in lines]
    return [notation.geometry.positive(vectors.cross(along[i - 1], along[i - 2])[0]) for i in range(3)]


def _whole_sides(notation: Notation, lines: list[Action]) -> list[Math] | None:
    """Where the triangle is a member's slope triangle, or two of them back to back."""
    slopes = [action.slope for action in lines]
    sloping = [slope for slope in slopes if slope.axis is None]
    if (
        len(sloping) == 3
        or any(slope.angle is not None for slope in sloping)
        or len({s.sides for s in sloping}) > 1
    ):
        return None
    sides, hypotenuse = sloping[0].sides, sloping[0].hypotenuse
    return [notation.side(hypotenuse if s.axis is None else len(sloping) * sides[s.axis]) for s in slopes]


def _angles(notation: Notation, lines: list[Action]) -> list[float]:
    """The triangle has at most one obtuse angle, opposite its longest side."""
    angles = [math.asin(min(1.0, notation.geometry.number(sine))) for sine in _sines(notation, lines)]
    widest = angles.index(max(angles))
    angles[widest] = math.pi - (sum(angles) - angles[widest])
    return angles


def _angle_rows(
    notation: Notation, lines: list[Action], sizes: list[Math], angles: list[float]
) -> Iterator[WorkRow]:
    sides = [tuple(map(notation.geometry.positive, action.force.direction.vector)) for action in lines]
    acute = [acute_angle(each) for each in sides]
    for action, each, angle in zip(lines, sides, acute, strict=True):
        if action.slope.axis is None and (action.slope.angle is None or action.slope.is_derived):
            yield WorkRow(
                row(inclination(notation, each, angle), Words("to the horizontal")),
                Words(f"{action.force.owner}:"),
            )
    for index, size in enumerate(sizes):
        between = combined(notation, acute[index - 1], acute[index - 2], angles[index])
        yield WorkRow(equal(row(Words("angle opposite"), size), between))
