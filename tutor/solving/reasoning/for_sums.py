"""Why a line takes its sum."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping

from tutor.mechanics.equations import Equation, Sum, SumKind
from tutor.mechanics.freebody import BodyKind, FreeBody
from tutor.mechanics.naming.sum_names import ALONG_THE_SLOPE
from tutor.mechanics.rules import Rule
from tutor.mechanics.structure import Role, Unknown
from tutor.mechanics.value import Value
from tutor.solving.record import reasons
from tutor.solving.record.reasons import Reason
from tutor.solving.record.steps import Line


def why_this_sum(body: FreeBody, line: Line, known: Collection[Unknown], is_only_line: bool) -> Reason | None:
    """Which unknowns an equation leaves out, and how; nothing where that is plain."""
    sum_, present = line.equation.sum, line.equation.unknowns
    absent = _absent(body, line.equation, known)
    if not absent or line.rule or not (line.solves or line.label):
        return None
    is_routine = sum_.kind == SumKind.FORCE and sum_.axis_name and len(present) > 1 and not is_only_line
    if is_routine or any(_is_couple(body, unknown) for unknown in absent):
        return None
    kind = _how_left_out(body, sum_, absent, is_only_line)
    is_alone = all(unknown in known or unknown in line.solves for unknown in present)
    return kind(sum_, absent, line.solves if line.label is None else (), is_alone) if kind else None


def _absent(body: FreeBody, equation: Equation, known: Collection[Unknown]) -> tuple[Unknown, ...]:
    """A sloping axis is chosen to leave out a force, so a couple beside it does not count."""
    written = {term.action.force.unknown for term in equation.terms}.union(equation.unknowns)
    is_sloping = equation.sum.kind == SumKind.FORCE and not equation.sum.axis_name
    absent = (unknown for unknown in body.open_unknowns(known) if unknown not in written)
    return tuple(unknown for unknown in absent if not (is_sloping and _is_couple(body, unknown)))


def _is_couple(body: FreeBody, unknown: Unknown) -> bool:
    return any(action.force.unknown is unknown and action.force.is_couple for action in body.actions)


def _how_left_out(
    body: FreeBody, sum_: Sum, absent: tuple[Unknown, ...], is_only_line: bool
) -> type[reasons.LeavesOut] | None:
    is_across = sum_.kind == SumKind.FORCE and all(unknown.name in sum_.lines for unknown in absent)
    if not is_across and any(unknown.role in (Role.CABLE, Role.LOAD) for unknown in absent):
        return reasons.DropOut
    if sum_.kind == SumKind.MOMENT:
        return _how_without_moment(body, sum_, absent)
    if not sum_.axis_name:
        return reasons.AcrossSlopingAxis
    is_worth_saying = body.kind == BodyKind.SECTION or (
        len(absent) > 1 and (body.kind == BodyKind.JOINT or is_only_line)
    )
    return reasons.AlongOtherAxis if len(sum_.axis) == 2 and is_worth_saying else None


def _how_without_moment(body: FreeBody, sum_: Sum, absent: tuple[Unknown, ...]) -> type[reasons.LeavesOut]:
    if len(sum_.centre) == 3:
        return reasons.NoMomentAboutAxis
    there = {a.force.unknown for a in body.actions if a.point in sum_.points and a.force.role != Role.MEMBER}
    if there.issuperset(absent):
        return reasons.ActAtCentre
    slopes = [action.slope for action in body.actions if action.force.unknown in absent]
    lines = {(each.sides, math.prod(each.signs)) for each in slopes}
    return reasons.InOneLineThroughCentre if len(lines) == 1 < len(absent) else reasons.PassThroughCentre


def why_this_axis(body: FreeBody, equation: Equation) -> Reason | None:
    sum_ = equation.sum
    across = tuple(unknown for unknown in body.open_unknowns(equation.unknowns) if unknown.name in sum_.lines)
    is_new = sum_.kind == SumKind.FORCE and across and sum_.nickname != ALONG_THE_SLOPE
    return reasons.AxisAcross(across, sum_.nickname) if is_new else None


def zeros_left_out(body: FreeBody, rule: Rule, known: Mapping[Unknown, Value]) -> Reason | None:
    """The forces at a joint that a rule does not count, since they were found to be zero."""
    counted = {force.unknown.index for force in rule.others if force.unknown is not None}
    gone = tuple(
        u for u in body.open_unknowns() if u in known and known[u].is_zero and u.index not in counted
    )
    return reasons.ZerosDropOut(gone) if gone else None
