"""From a `Problem` to a `Structure`."""

from __future__ import annotations

from sympy import Expr, Integer, S

from tutor.base import vectors
from tutor.base.numeric import precise
from tutor.base.vectors import Vector
from tutor.mechanics.build.applied_loads import add_loads
from tutor.mechanics.build.cable_runs import Stop, runs_of
from tutor.mechanics.build.joints import Joints
from tutor.mechanics.build.ledger import Ledger
from tutor.mechanics.friction.rough_forces import add_surface, leg_tensions
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.preparations import SpringForce, Weighing
from tutor.mechanics.structure import End, Force, Layout, Part, PartKind, Role, Structure, Unknown, as_a_force
from tutor.problem.model import Cable, Direction, Member, MemberKind, Problem, Restraint
from tutor.problem.restraint_types import RestraintType


@precise
def assemble(problem: Problem, layout: Layout | None = None, geometry: Geometry | None = None) -> Structure:
    layout, geometry = layout or Layout(), geometry or Geometry(problem)
    joints, ledger = Joints(problem, layout.loose_pins), Ledger(geometry, layout)
    add_loads(ledger, joints)
    for support in problem.supports:
        _add_restraint(ledger, support, joints.end(support.point, support.on), None, support.count)
    for cable in problem.cables:
        _add_cable(ledger, joints, cable)
    for member in problem.members:
        if member.name in joints.two_force:
            _add_two_force_member(ledger, joints, member)
    for point in joints.members_at:
        _add_pin_forces(ledger, joints, point)
        if point in joints.connections:
            _add_connection(ledger, joints, joints.connections[point])
    return Structure(
        problem,
        geometry,
        layout,
        _parts(joints, ledger.forces),
        tuple(ledger.forces),
        tuple(ledger.unknowns),
        joints.two_force,
        joints.hosts,
        tuple(ledger.preparations),
    )


def _parts(joints: Joints, forces: list[Force]) -> tuple[Part, ...]:
    """The multi-force members, and then the pins that some force acts on."""
    problem = joints.problem
    bodies = [Part(PartKind.MEMBER, m.name) for m in problem.members if m.name not in joints.two_force]
    ends = (end for force in forces for end in (force.on, force.by) if end is not None)
    pins = {end.part for end in ends if end.part.kind == PartKind.PIN}
    order = {point: index for index, point in enumerate(problem.points)}
    return (*bodies, *sorted(pins, key=lambda pin: (order[pin.name], pin.of)))


def _add_connection(ledger: Ledger, joints: Joints, connection: Restraint) -> None:
    point, members = connection.point, joints.members_at[connection.point]
    count = next(member.count for member in members if member.name == connection.on)
    others = [member.name for member in members if member.name != connection.on]
    hub = joints.end(point, others[0] if connection.couples else None)
    _add_restraint(ledger, connection, joints.end(point, connection.on), hub, count)


def _add_restraint(ledger: Ledger, restraint: Restraint, on: End, by: End | None, count: int) -> None:
    if restraint.is_surface:
        add_surface(ledger, restraint, on, by, count)
        return
    point, role = restraint.label, Role.REACTION if by is None else Role.PIN
    directions = [(d, False) for d in restraint.forces] + [(d, True) for d in restraint.couples]
    for direction, is_couple in directions:
        slope = ledger.geometry.slope(direction)
        axis = vectors.AXES[slope.axis] if slope.axis is not None and max(slope.signs) > 0 else None
        if is_couple:
            in_space = ledger.geometry.problem.dimensions == 3
            spellings = [("M", point + (axis or "" if in_space else ""))]
        elif axis and (by is None or len(restraint.forces) > 1) and not restraint.pushes_only:
            spellings = [(point, axis), ("R", point + axis)]
        elif restraint.type == RestraintType.TEETH:
            spellings = [("F", point)]
        else:
            spellings = [("R" if by is None and not restraint.pushes_only else "N", point)]
        unknown = ledger.unknown(
            spellings,
            role,
            point,
            dimension="couple" if is_couple else "force",
            one_way=restraint.pushes_only,
            scale=slope.hypotenuse,
        )
        direct = restraint.on if by is None else None
        size = Integer(count)
        ledger.add(Force(unknown.role, point, on, by, direction, size, unknown, restraint, is_couple, direct))


def _add_pin_forces(ledger: Ledger, joints: Joints, point: str) -> None:
    members = [member for member in joints.pinned_at(point) if member.name != joints.hosts.get(point)]
    dimensions = joints.problem.dimensions
    for member in members:
        for index, axis in enumerate(vectors.AXES[:dimensions]):
            in_full = (point, f"{axis},{member.name}")
            spellings = [(point, axis), in_full] if len(members) == 1 else [in_full]
            unknown = ledger.unknown(spellings, Role.PIN, point)
            ends = joints.end(point, member.name), joints.end(point)
            direction = Direction(vectors.axis(index, dimensions))
            ledger.add(Force(Role.PIN, point, *ends, direction, Integer(member.count), unknown))


def _add_two_force_member(ledger: Ledger, joints: Joints, member: Member) -> None:
    near, far = joints.two_force[member.name]
    first, second = joints.end(near, member.on or member.name), joints.end(far, member.name)
    direction = Direction(vectors.minus(second.at, first.at))
    size = None if member.name in ledger.layout.released else _known_force(ledger, member, direction.vector)
    unknown = None
    if size is None:
        size, scale = S.One, ledger.geometry.slope(direction).hypotenuse
        one_way = member.kind in (MemberKind.CABLE, MemberKind.COUNTER)
        unknown = ledger.unknown([("F", member.name)], Role.MEMBER, member.name, one_way=one_way, scale=scale)
    size = size * member.count if member.count > 1 else size
    ledger.add(
        Force(Role.MEMBER, member.name, first, second, direction, size, unknown, member, on_member=member.on)
    )


def _known_force(ledger: Ledger, member: Member, along: Vector) -> Expr | None:
    if member.force is not None or member.stiffness is None or member.free_length is None:
        return member.force
    length = ledger.geometry.length(along)
    force = member.stiffness * (length - member.free_length)
    ledger.preparations.append(SpringForce(member, length, force))
    return force


def _tension(ledger: Ledger, cable: Cable) -> tuple[Expr, Unknown | None]:
    if cable.force is None:
        is_alone = len(ledger.geometry.problem.cables) == 1
        spellings = [("T", ""), ("T", cable.name)] if is_alone else [("T", cable.name)]
        tension = ledger.unknown(spellings, Role.CABLE, cable.name, one_way=True)
        if (own := as_a_force(cable.name)) and cable.name not in ledger.geometry.problem.points:
            tension = ledger.printed_as(tension, *own)
        return S.One, tension
    if cable.mass is not None:
        ledger.preparations.append(Weighing(cable.name, cable.mass, cable.force))
    return cable.force, None


def _add_cable(ledger: Ledger, joints: Joints, cable: Cable) -> None:
    problem, runs = joints.problem, runs_of(cable, ledger.geometry)
    tensions = leg_tensions(ledger, cable) if cable.ends else [(0, *_tension(ledger, cable))] * len(runs)
    held = {*problem.pulleys, *(support.point for support in problem.supports)}

    def end(stop: Stop | None, at: Vector) -> End | None:
        if stop is None or not (joints.members_at.get(stop.point) or stop.point in held):
            return None
        grip = problem.grips.get(stop.point) if stop.is_pulley else None
        return End(joints.end(stop.point, grip.member if grip else None).part, at, stop.point, stop.is_pulley)

    for run, (leg, size, unknown) in zip(runs, tensions, strict=True):
        first, second, way = end(run.start, run.start_at), end(run.end, run.end_at), run.direction
        if first is None:
            first, second, way = second, None, Direction(vectors.times(-1, way.vector))
        if first is not None:
            ledger.add(Force(Role.CABLE, cable.name, first, second, way, size, unknown, cable, leg=leg))
