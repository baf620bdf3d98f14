"""How a problem is to be worked, and so which way each unknown is drawn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from tutor.base import numeric, vectors
from tutor.base.frozen import frozen
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.freebody import crossing
from tutor.mechanics.rules import Symmetry
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.planning.catalogue import Method
from tutor.planning.route import Move
from tutor.planning.setting import Setting


@frozen
class Manner:
    method: Method = "auto"
    drawn_as_they_act: bool = False
    by_areas: bool = False  # the diagrams of members, from the areas of their loads


def redrawn(setting: Setting, moves: Sequence[Move], manner: Manner) -> Structure:
    """With each pin force along +x or +y where it is first met; or with every force the way that it acts."""
    structure, equilibrium = setting.structure, setting.equilibrium
    as_they_act = manner.drawn_as_they_act and equilibrium.holds
    turned = _negative(equilibrium) if as_they_act else _first_met_reversed(structure, moves)
    if (state := structure.problem.state) is not None:
        turned += (unknown for unknown in structure.unknowns if unknown.name in state.reversed)
    layout = replace(structure.layout, reversed=frozenset(u.index for u in turned if not u.one_way))
    return assemble(structure.problem, layout, structure.geometry) if layout.reversed else structure


def _negative(equilibrium: Equilibrium) -> list[Unknown]:
    sketch = equilibrium.at_sketch if equilibrium.at_sketch.holds else equilibrium
    found = (u for u in equilibrium.structure.unknowns if u.role != Role.LOAD and sketch.is_determinate(u))
    return [unknown for unknown in found if numeric.sign(sketch.value(unknown)) < 0]


def _first_met_reversed(structure: Structure, moves: Sequence[Move]) -> list[Unknown]:
    components = {u for u in structure.unknowns if u.role == Role.PIN and u.subscript[0] in vectors.AXES}
    options = (option for move in moves if components for option in move.options)
    sides: dict[Unknown, int] = {}
    for body in (option.body for option in options if not isinstance(option.rule, Symmetry)):
        for force, side in crossing(structure, body):
            if force.unknown is not None and force.unknown in components:
                sides.setdefault(force.unknown, side)
    return [unknown for unknown, side in sides.items() if side < 0]
