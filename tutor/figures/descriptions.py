"""Figures in words, for a reader who cannot see them."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence

from tutor.mechanics.freebody import Action, BodyKind, FreeBody, action_of
from tutor.mechanics.structure import Role, Structure
from tutor.notation.nodes import Math
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation

_WAYS = (
    "to the right", "up and to the right", "up", "up and to the left",
    "to the left", "down and to the left", "down", "down and to the right",
)  # fmt: skip
_MOST = 24


def some(items: Sequence[str], between: str = ", ") -> str:
    return between.join(items[:_MOST]) + (
        f"{between}and {len(items) - _MOST} more" if len(items) > _MOST else ""
    )


def of_action(structure: Structure, action: Action, text: Math) -> str:
    signs = [action.side * sign for sign in action.slope.signs]
    if structure.dimensions == 3:
        axes = " ".join("+−"[sign < 0] + axis for sign, axis in zip(signs, "xyz", strict=True) if sign)
        way = f"{'about' if action.force.is_couple else 'towards'} {axes}"
    elif action.force.is_couple:
        way = "counter-clockwise" if signs[2] > 0 else "clockwise"
    else:
        way = _WAYS[round(cmath.phase(complex(*signs)) / math.tau * 8) % 8]
    return f"{plain(text)} {way}" + (f" at {action.point}" if action.point else f" on {action.force.owner}")


def of_problem(structure: Structure, notation: Notation) -> str:
    problem = structure.problem
    applied = [force for force in structure.forces if force.role in (Role.LOAD, Role.RESULTANT)]
    loads = [
        ("a distributed load, in all " if force.role == Role.RESULTANT else "")
        + of_action(structure, action_of(structure, force, 1), notation.size(force))
        for force in applied[:_MOST]
    ]
    lists = {
        "Members": list(structure.members),
        "Pulleys": list(problem.pulleys),
        "Supports": [
            f"{support.type} at {support.point}"
            for support in problem.supports
            if support.point not in structure.geometry.drawn_only
        ],
        "Loads": loads + [""] * (len(applied) - len(loads)),
    }
    return " ".join(
        [f"The {structure.noun}.", *(f"{name}: {some(each)}." for name, each in lists.items() if each)]
    )


def _called(structure: Structure, body: FreeBody) -> str:
    if body.kind == BodyKind.SECTION:
        return f"the part of the {structure.noun} on one side of a cut through {', '.join(body.cut)}"
    return f"the entire {structure.noun}" if body.kind == BodyKind.WHOLE else body.name


def of_body(structure: Structure, body: FreeBody, labelled: Iterable[tuple[Action, Math]]) -> str:
    forces = some([of_action(structure, action, text) for action, text in labelled], "; ")
    return f"Free body of {_called(structure, body)}. Forces: {forces or 'none'}."
