"""Pegs and drums, and the pull at each end of a cable that grips one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sympy import Expr, S

from tutor.base import limits
from tutor.base.errors import Location, refuse
from tutor.base.units import FORCE, MASS, NUMBER
from tutor.problem.model import Cable, Direction, EndPull, Member, Restraint
from tutor.problem.read.fields import Fields, items, text_of
from tutor.problem.read.friction.coefficients import read_axle, read_roughness
from tutor.problem.read.keys.members import Assembly
from tutor.problem.read.scope import Scope
from tutor.problem.read.yaml_tree import Node
from tutor.problem.restraint_types import SURFACE_KEYS, RestraintType
from tutor.problem.roughness import Grip

GRIP_KEYS = (*SURFACE_KEYS, "wraps", "axle", "on")


def read_grip(point: str, fields: Fields, assembly: Assembly) -> Grip | None:
    """Unless it is `on` a member, the pulley becomes a member, named by its point."""
    placement = assembly.placement
    friction, axle = read_roughness(fields, placement), read_axle(fields.get("axle"), placement)
    if friction is None and axle is None:
        if key := next((key for key in ("wraps", "on") if key in fields), None):
            raise refuse(
                f"'{key}' has no meaning for a pulley without friction", fields[key].where, "add 'mu'"
            )
        return None
    turns = _turns(fields["wraps"], placement.scope) if "wraps" in fields else S.Zero
    if "on" in fields:
        return Grip(assembly.member(fields["on"], point).name, friction, axle, turns)
    if point not in assembly.members:
        assembly.add(Member(point, (point,), where=fields.where))
    return Grip(point, friction, axle, turns)


def _turns(node: Node, scope: Scope) -> Expr:
    turns = scope.positive(node, NUMBER, "'wraps'", or_zero=True)
    if not turns.free_symbols and not (turns.is_Integer and turns <= limits.TURNS):
        fix = "the part of a turn comes from the directions of the two legs"
        if turns < limits.TURNS:
            fix = f"write 'wraps: {int(turns)}'; {fix}"
        raise refuse(f"'wraps' must be a whole number from 0 to {limits.TURNS}", node.where, fix)
    return turns


def with_ends(cable: Cable, fields: Fields, grips: Mapping[str, Grip], assembly: Assembly) -> Cable:
    """On a cable that grips, a `force` or a `mass` is the pull at its one free end."""
    key, scope = fields.one_of("ends", "force", "mass", "weight"), assembly.placement.scope
    if not any(wrap.pulley in grips for wrap in cable.wraps):
        if key == "ends":
            message = f"cable {cable.name} grips no pulley, so it has one tension"
            raise assembly.fault(
                message, fields[key].where, "give 'force' or 'mass', or put 'mu' on a pulley"
            )
        return cable
    if key == "ends":
        if len(listed := items(fields[key])) != 2:
            raise refuse("'ends' takes two pulls", fields[key].where, "write [P, 50 kg], or [P, unknown]")
        return replace(cable, ends=tuple(_pull(each, scope) for each in listed))
    are_free = [isinstance(end, Direction) for end in (cable.start, cable.end)]
    if key is not None and sum(are_free) != 1:
        message = f"cable {cable.name} grips a pulley, so its tension is not the same all along"
        raise refuse(message, fields[key].where, "give the pull at each end, as 'ends: [P, 50 kg]'")
    pull = None if cable.force is None else EndPull(cable.force, cable.mass)
    return replace(cable, force=None, mass=None, ends=tuple(pull if free else None for free in are_free))


def _pull(node: Node, scope: Scope) -> EndPull | None:
    if text_of(node, "a pull").lower() == "unknown":
        return None
    if scope.written_powers(node) == MASS:
        return EndPull(*scope.weight(node))
    force = scope.value(node, FORCE, is_load=True)
    if scope.is_negative(force):
        raise refuse("a cable's tension must not be negative", node.where)
    return EndPull(force)


def with_axles(
    grips: Mapping[str, Grip], supports: Sequence[Restraint], assembly: Assembly, where: Location
) -> tuple[list[Restraint], list[Restraint]]:
    """The supports, and more connections: a pulley's axle is the pin that it turns on."""
    held, joined = {each.label: each for each in supports}, []
    placement = assembly.placement
    turning = (placement.axis("z", count=3),)
    for point, grip in grips.items():
        if grip.axle is None:
            continue
        if point in held and held[point].type == RestraintType.PIN:
            held[point] = replace(held[point], couples=turning, on=grip.member, friction=grip.axle)
        elif point not in held and len(assembly.at(point)) == 2:
            forces = tuple(map(placement.axis, "xy"))
            joined.append(
                Restraint(
                    point, RestraintType.PIN, forces, turning, grip.member, 1, where, friction=grip.axle
                )
            )
        else:
            fix = "put it on a pin support, or on one member"
            raise assembly.fault(f"the axle of pulley {point} has no bearing to rub in", where, fix)
    return list(held.values()), joined
