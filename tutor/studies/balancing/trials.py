"""A problem set up to be balanced in many positions, and why a position may have no answer."""

from __future__ import annotations

from collections.abc import Collection
from decimal import Decimal
from enum import StrEnum

from sympy import Symbol

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.one_way import acting_wrongly
from tutor.mechanics.positions import MovableStructure, UnsignedGeometry
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.planning.setting import set_up
from tutor.problem.model import Problem


class GapReason(StrEnum):
    """Why there is no answer, as the JSON has it. What `giving_way` says is a reason too."""

    UNSTABLE = "unstable"
    DEAD_CENTRE = "dead centre"
    INDETERMINATE = "indeterminate"
    GIVES_WAY = "a cable or contact gives way"
    NO_EQUILIBRIUM = "no equilibrium"
    NOT_MET = "what is required cannot be met"
    CANNOT_BE_BUILT = "it cannot be put together"


def movable_structure(problem: Problem, varied: Collection[Symbol]) -> MovableStructure:
    geometry = UnsignedGeometry(problem)
    if not problem.symmetric:
        return MovableStructure(assemble(problem, geometry=geometry), varied)
    setting = set_up(problem, geometry=geometry)
    return MovableStructure(setting.structure, varied, setting.equilibrium.extra)


def why_not_held(equilibrium: Equilibrium) -> str:
    """Why the loads cannot be held, in a few words; nothing if they can."""
    if not equilibrium.holds:
        loads = (unknown for unknown in equilibrium.structure.unknowns if unknown.role == Role.LOAD)
        return GapReason.UNSTABLE if all(map(equilibrium.is_determinate, loads)) else GapReason.DEAD_CENTRE
    wrong = acting_wrongly(equilibrium)
    return giving_way(wrong[0]) if wrong else ""


def giving_way(unknown: Unknown) -> str:
    is_contact = unknown.role in (Role.REACTION, Role.PIN)
    return f"the contact at {unknown.owner} lifts off" if is_contact else f"{unknown.owner} goes slack"


def length_of(structure: Structure, evaluate: Evaluator, member: str) -> Decimal:
    start, end = (evaluate.vector(structure.problem.points[point]) for point in structure.two_force[member])
    return vectors.norm(vectors.minus(end, start))
