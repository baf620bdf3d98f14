"""A sloping member between two pins: statics gives the reactions across it, though not along x and y."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from tutor.base import vectors
from tutor.mechanics.naming.questions import Question
from tutor.planning.setting import Setting
from tutor.problem.model import Direction, Problem
from tutor.problem.restraint_types import RestraintType


def with_pins_turned(setting: Setting, asked: Sequence[Question]) -> Problem | None:
    """With such pins' reactions taken along the member and across it; None where there are none."""
    if not asked:
        return None
    structure, turned = setting.structure, {}
    open_at = {u.owner for u in structure.unknowns if not setting.equilibrium.is_determinate(u)}
    for walk in {each.inside.totals.member.walk for each in asked if each.inside and open_at}:
        along = walk.legs[0].direction
        if len(walk.legs) == 1 and structure.geometry.slope(along).axis is None:
            across = Direction(vectors.to_left(along.vector))
            turned.update(dict.fromkeys(open_at & walk.order.keys(), (across, along)))
    supports = tuple(
        replace(each, forces=turned[each.point])
        if each.type == RestraintType.PIN and each.point in turned and not _is_turned(setting, each.forces[0])
        else each
        for each in structure.problem.supports
    )
    return None if supports == structure.problem.supports else replace(structure.problem, supports=supports)


def _is_turned(setting: Setting, direction: Direction) -> bool:
    return setting.structure.geometry.slope(direction).axis is None
