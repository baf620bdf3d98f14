"""A machine's mechanical advantage."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from sympy import Expr, S

from tutor.mechanics.geometry import Geometry
from tutor.mechanics.structure import Force, Role, Structure, Unknown
from tutor.mechanics.value import Value
from tutor.problem.model import MemberKind
from tutor.solving.record.outcome import Advantage
from tutor.solving.verify.verifier import Verifier


def advantage_of(
    structure: Structure, values: Mapping[Unknown, Value], verifier: Verifier
) -> Advantage | None:
    """For a machine with one known load and one unknown."""
    sought, load = _output(structure), _input(structure)
    if structure.problem.conditions or structure.problem.state or sought is None or load is None:
        return None
    if _are_hung_weights(structure) or sought not in values or values[sought].is_zero:
        return None
    geometry, output = structure.geometry, values[sought]
    output = -output if output.number < 0 else output
    ratio = verifier.value(
        "the mechanical advantage",
        partial(_ratio, geometry, output, load.size, 1),
        lambda at: output.at(at) / at(load.size),
    )
    inverse = verifier.value(
        "the inverse of the mechanical advantage",
        partial(_ratio, geometry, ratio, S.One, -1),
        lambda at: at(load.size) / output.at(at),
    )
    return Advantage(sought, load.size, load.is_couple, ratio, inverse, ratio.number < 1)


def _are_hung_weights(structure: Structure) -> bool:
    """Loads on cords, with no pulley, make no machine."""
    problem = structure.problem
    return not problem.pulleys and all(member.kind == MemberKind.CABLE for member in problem.members)


def _ratio(geometry: Geometry, top: Value, bottom: Expr, power: int) -> Expr:
    return geometry.tidy((top.exact / bottom) ** power)


def _output(structure: Structure) -> Unknown | None:
    """The one unknown load; or in a tackle, the pull on the free end."""
    problem = structure.problem
    sought = [unknown for unknown in structure.unknowns if unknown.role == Role.LOAD]
    if not sought and len(problem.pulleys) > 1 and not problem.members:
        free = {cable.name for cable in problem.cables if not isinstance(cable.end, str)}
        sought = [u for u in structure.unknowns if u.role == Role.CABLE and u.owner in free]
    if len(sought) != 1 or sought[0].dimension not in ("force", "couple"):
        return None
    is_plain = all(force.size == 1 for force in structure.forces if force.unknown is sought[0])
    return sought[0] if is_plain else None


def _input(structure: Structure) -> Force | None:
    """The one known load; or one of two alike, as on the handles of pliers."""
    known = [force for force in structure.forces if force.unknown is None and force.size != 0]
    are_alike = len({(force.size, force.is_couple) for force in known}) == 1
    are_apart = len({force.owner for force in known}) == len(known) <= 2
    return known[0] if are_alike and are_apart and all(force.role == Role.LOAD for force in known) else None
