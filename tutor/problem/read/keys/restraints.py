"""The `supports` and `connections` of a problem file, as the forces and couples that each can carry."""

from __future__ import annotations

import math
from collections.abc import Container, Iterator, Mapping, Sequence

from sympy import pi

from tutor.base import limits
from tutor.base.errors import Location, refuse
from tutor.base.exact import compact
from tutor.base.vectors import CLOSE, cross, dot, look_parallel, minus, to_left
from tutor.problem.model import Direction, Member, Restraint
from tutor.problem.read.fields import (
    TRUTH,
    Fields,
    Report,
    choice,
    entries,
    is_empty,
    items,
    keyword,
    whole_number,
    within_limit,
)
from tutor.problem.read.friction.coefficients import with_friction
from tutor.problem.read.keys.members import Assembly, own_name
from tutor.problem.read.keys.placement import Placement
from tutor.problem.read.oddities import attach, how_to_attach, member_through
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text
from tutor.problem.restraint_types import (
    AS_LISTED,
    CONNECTIONS,
    SUPPORTS,
    SURFACE_KEYS,
    Couples,
    Fitting,
    Forces,
    RestraintType,
    by_word,
)

_FRICTION_KEYS = (*SURFACE_KEYS, "to", "axle")
SUPPORT_KEYS = (
    "type",
    "on",
    "normal",
    "along",
    "resists",
    "couples",
    "count",
    "name",
    "axis",
    "thrust",
    "incline",
    *_FRICTION_KEYS,
)
CONNECTION_KEYS = ("type", "on", "normal", "along", "resists", "couples", "arm", *_FRICTION_KEYS)

_PLAINEST = ("pin", "roller", "fixed", "ball")  # most files need no other wording
_ROUNDED_DIRECTION = 1e-2  # how far from square an arm typed in rounded figures may be

Carried = tuple[tuple[Direction, ...], tuple[Direction, ...]]


def read_supports(
    node: Node | None, assembly: Assembly, held: Container[str], report: Report
) -> list[Restraint]:
    """`held` are the points that have something on them besides members: pulleys and cables' ends."""
    supports: dict[str, Restraint] = {}
    written = report.attempt(entries, node, "'supports'", report) or []
    for key, value in written:
        point = report.attempt(assembly.placement.name, key)
        listed = value.items if isinstance(value, Items) and value.items else [value]
        for number, item in enumerate(listed[: limits.SUPPORTS_AT_A_POINT + 1], 1):
            with report:
                within_limit(number, limits.SUPPORTS_AT_A_POINT, "or more supports at this point", item.where)
                is_hinge = False
                if not (isinstance(item, Text) and item.text in _PLAINEST):
                    from tutor.problem.read.wording.support_wording import Described, in_main_words

                    is_hinge = Described(item).type == "hinge"
                    item = in_main_words(item, point, assembly, _beside(key.text, written, assembly))
                fields, fitting = _fields(item, SUPPORT_KEYS, by_word(SUPPORTS), "support", report)
                forces, couples = _carried(fitting, fields, assembly.placement)
                count = whole_number(fields["count"], "a count", limits.COUNT) if "count" in fields else 1
                if point is None:
                    continue
                name = _support_name(fields, f"{point}{number}" if listed[1:] else point, point, assembly)
                if (name or point) in supports:
                    raise refuse(f"duplicate support {name or f'at {point}'}", item.where, "keep one")
                takes_couple = bool(couples) or "to" in fields or "axle" in fields
                on = _supported_member(point, fields, takes_couple, assembly, held, key.where)
                support = Restraint(
                    point, fitting.type, forces, couples, on, count, key.where, name=name, is_hinge=is_hinge
                )
                supports[support.label] = with_friction(support, fields, assembly)
    return list(supports.values())


def _beside(point: str, written: Sequence[tuple[Text, Node]], assembly: Assembly) -> Iterator[Node]:
    """The supports at the other points of the members at a point."""
    reached = {each for member in assembly.at(point) if member.kind != "cable" for each in member.points}
    yield from (value for key, value in written if key.text in reached and key.text != point)


def _support_name(fields: Fields, default: str, point: str, assembly: Assembly) -> str:
    """Empty where it is named by its point."""
    name = own_name(fields["name"], "support") if "name" in fields else default
    if name == point and default == point:
        return ""
    if name in assembly.placement.names or name in assembly.members or name in assembly.placement.scope.names:
        message = f"a support at {point} cannot be called {name}, which names something else"
        raise refuse(message, fields.where, f"give it a name of its own, as 'name: {name}_s'")
    return name


def read_connections(
    node: Node | None,
    assembly: Assembly,
    pulleys: Container[str],
    supports: Sequence[Restraint],
    report: Report,
) -> list[Restraint]:
    connections: list[Restraint] = []
    for key, value in report.attempt(entries, node, "'connections'", report) or ():
        with report:
            point = assembly.placement.name(key)
            parts = len(assembly.at(point)) + (point in pulleys)
            if parts < 2:
                fix = "a connection joins two members; for one held by the ground, use 'supports'"
                raise assembly.fault(f"two members do not meet at {point}", key.where, fix)
            listed = value.items if isinstance(value, Items) else [value]
            here = [_connection(point, item, assembly, supports, key.where, report) for item in listed]
            joined = [connection.on for connection in here]
            if len(joined) > 1 and (None in joined or len(set(joined)) < len(joined) or len(joined) >= parts):
                fix = "put each 'on' a different member, and leave one member on the pin"
                raise refuse(f"the connections at {point} overlap", key.where, fix)
            connections += [each for each in here if each.type != RestraintType.PIN or each.friction]
    return connections


def _fields(
    node: Node, keys: Sequence[str], types: Mapping[str, Fitting], what: str, report: Report
) -> tuple[Fields, Fitting]:
    if isinstance(node, Items) or is_empty(node):
        raise refuse(f"this {what} needs a type", node.where, "choose from " + ", ".join(list(types)[:5]))
    long_form = Pairs(node.where, [(Text("type", node.where), node)]) if isinstance(node, Text) else node
    _check_not_a_member(long_form)
    fields = Fields(long_form, keys, f"this {what}", report)
    if "type" not in fields and ("resists" in fields or "couples" in fields):
        fitting = AS_LISTED
    else:
        fitting = choice(fields.need("type", next(iter(types))), types, f"type of {what}")
    common = [key for key in ("type", "on", "count", "name") if key in keys]
    common += ["incline"] * (fitting.forces == Forces.PUSH and "incline" in keys)
    fields.only([*common, *fitting.keys], f"a {fitting.type} {what}")
    return fields, fitting


def _check_not_a_member(node: Node) -> None:
    for key, value in node.pairs if isinstance(node, Pairs) else ():
        word = keyword(value.text) if isinstance(value, Text) and key.text.lower() in ("type", "kind") else ""
        if word in ("cable", "rope", "wire", "link", "spring"):
            how = {
                "link": "under 'members', with a pin at that end",
                "spring": "under 'members', as '{name: BC, kind: spring}', with a pin at that end",
            }.get(word, "under 'cables', as in [BC]")
            raise refuse(
                f"a {word} is a member", value.where, f"add the point at its far end, and list it {how}"
            )


def _supported_member(
    point: str, fields: Fields, takes_couple: bool, assembly: Assembly, held: Container[str], where: Location
) -> str | None:
    if "on" in fields:
        return member_through(fields["on"], assembly, point).name
    if point not in held:
        attach(point, assembly)
    members = assembly.at(point)
    if not members and (takes_couple or point not in held):
        raise assembly.fault(f"the support at {point} holds nothing", where, how_to_attach(point, assembly))
    if takes_couple and len(members) > 1:
        message = f"the support at {point} resists a couple, but {len(members)} members meet there"
        raise fields.lacking(message, f"say which it holds, as 'on: {members[0].name}'")
    return None


def _connection(
    point: str, node: Node, assembly: Assembly, supports: Sequence[Restraint], where: Location, report: Report
) -> Restraint:
    fields, fitting = _fields(node, CONNECTION_KEYS, by_word(CONNECTIONS), "connection", report)
    members, placement = assembly.at(point), assembly.placement
    pushes_only = fitting.forces == Forces.PUSH
    if pushes_only:
        fields.need("normal", "up")
    on = assembly.member(fields["on"], point) if "on" in fields else None
    if on is None and fitting.type != RestraintType.PIN and (pushes_only or len(members) != 2):
        reason = "can only push" if pushes_only else "is where more than two parts meet"
        fix = f"add 'on: {members[0].name}' for the member that its force acts on"
        raise fields.lacking(f"the connection at {point} {reason}, so it needs 'on'", fix)
    forces, couples = _carried(fitting, fields, placement)
    if fitting.couples == Couples.ACROSS_ARMS:
        couples = (_universal_couple(point, fields, on, assembly, supports),)
    if couples and len(members) != 2:
        message = f"the connection at {point} carries a couple, so just two members can meet there"
        raise assembly.fault(message, where, "put the others on a point of their own")
    connection = Restraint(point, fitting.type, forces, couples, on.name if on else None, where=where)
    return with_friction(connection, fields, assembly)


def _carried(fitting: Fitting, fields: Fields, placement: Placement) -> Carried:
    if fitting.forces == Forces.LISTED:
        return _resisted(fields, placement)
    if fitting.is_plane_only and placement.dimensions == 3:
        raise refuse(
            f"a {fitting.type} is for plane problems", fields.where, "in space, list what it 'resists'"
        )
    forces: tuple[Direction, ...] = ()
    if fitting.forces == Forces.EVERY:
        forces = tuple(map(placement.axis, "xyz"[: placement.dimensions]))
    elif fitting.forces == Forces.ACROSS_AXIS:
        forces = _bearing(fields, placement)
    elif fitting.forces != Forces.NONE:
        forces = (_normal(fitting, fields, placement),)
    if fitting.couples != Couples.EVERY:
        return forces, ()
    return forces, tuple(
        placement.axis(axis, count=3) for axis in ("z" if placement.dimensions == 2 else "xyz")
    )


def _bearing(fields: Fields, placement: Placement) -> tuple[Direction, ...]:
    axes = tuple(map(placement.axis, "xyz"[: placement.dimensions]))
    has_thrust = "thrust" in fields and choice(fields["thrust"], TRUTH, "truth value")
    if has_thrust and "axis" not in fields:
        return axes
    shaft = placement.direction(fields.need("axis", "x"), is_line=True).vector
    if has_thrust:
        return axes
    square = [each for each in axes if not placement.scope.number(dot(each.vector, shaft))]
    if len(square) == placement.dimensions - 1:
        return tuple(square)
    if placement.dimensions == 2:
        return (Direction(to_left(shaft)),)
    first = square[0].vector if square else cross(placement.axis(placement.up).vector, shaft)
    return tuple(Direction(tuple(map(compact, way))) for way in (first, cross(first, shaft)))


def _normal(fitting: Fitting, fields: Fields, placement: Placement) -> Direction:
    key = fields.one_of("normal", "along", "incline")
    if key is None:
        if fitting.stands_level:
            return placement.axis(placement.up)
        wanted = "along" if fitting.has_guide and placement.dimensions == 2 else "normal"
        fix = f"write {{type: {fitting.type}, {wanted}: right}}"
        raise fields.lacking(f"{fields.what} needs a direction", fix)
    direction = placement.direction(fields[key], is_line=fitting.forces != Forces.PUSH or key == "incline")
    if key == "normal":
        return direction
    pushes_only = fitting.forces == Forces.PUSH and key == "along"
    if pushes_only or placement.dimensions == 3:
        reason = (
            f"which way a {fitting.type} pushes" if pushes_only else "the direction of the force in space"
        )
        raise refuse(f"'{key}' does not tell {reason}", fields[key].where, "give 'normal'")
    # Either sense will do, or it rests on an incline, so take the one that points up or to the right.
    across, upward = to_left(placement.numbers(direction.vector))
    sense = 1 if (upward, across) > (0, 0) else -1
    angle = None if direction.angle is None else direction.angle + sense * pi / 2
    return Direction(tuple(sense * x for x in to_left(direction.vector)), angle)


def _resisted(fields: Fields, placement: Placement) -> Carried:
    words = {"fx": "Fx", "fy": "Fy"}
    words |= (
        {"m": "Mz", "mz": "Mz"}
        if placement.dimensions == 2
        else {w.lower(): w for w in ("Fz", "Mx", "My", "Mz")}
    )
    what = "component in the plane" if placement.dimensions == 2 else "component"
    listed = sorted({choice(item, words, what) for item in items(fields.get("resists"))})
    forces = tuple(placement.axis(word[1]) for word in listed if word[0] == "F")
    couples = [placement.axis(word[1], count=3) for word in listed if word[0] == "M"]
    if node := fields.get("couples"):
        if placement.dimensions == 2:
            raise refuse("'couples' is for problems in space", node.where, "in the plane, add M to 'resists'")
        couples += map(placement.direction, items(node)[:4])
        if not _are_independent([placement.numbers(couple.vector) for couple in couples]):
            raise refuse("one of these couples is a combination of the others", node.where, "leave it out")
    if not forces and not couples:
        raise refuse(f"{fields.what} resists nothing", fields.where, "list components, as [Fx, Fy]")
    return forces, tuple(couples)


def _are_independent(axes: list[tuple[float, ...]]) -> bool:
    if len(axes) == 3:
        return bool(
            abs(dot(cross(*axes[:2]), axes[2])) > CLOSE * math.prod(math.hypot(*axis) for axis in axes)
        )
    return len(axes) < 2 or (len(axes) == 2 and not look_parallel(axes[0], axes[1]))


def _universal_couple(
    point: str, fields: Fields, on: Member | None, assembly: Assembly, supports: Sequence[Restraint]
) -> Direction:
    """The axis normal to both arms of the cross; the second is normal to the first and to its shaft."""
    placement, members = assembly.placement, assembly.at(point)
    if placement.dimensions == 2 or len(members) != 2:
        raise refuse("a universal joint joins two shafts in space", fields.where)
    yoke, other = members if on in (None, members[0]) else members[::-1]
    arm = placement.direction(fields.need("arm", "z")).vector
    own_shaft, shaft = (_shaft(point, member, placement, supports, fields.where) for member in (yoke, other))
    a, b = placement.numbers(arm), placement.numbers(own_shaft.vector)
    if abs(dot(a, b)) > _ROUNDED_DIRECTION * math.hypot(*a) * math.hypot(*b):
        fix = "'arm' is the arm of the cross that the yoke of the member 'on' holds"
        raise refuse(f"this arm is not at right angles to its shaft {yoke.name}", fields["arm"].where, fix)
    if look_parallel(a, placement.numbers(shaft.vector)):
        raise refuse(
            f"this arm lies along the shaft {other.name}, so the joint is locked", fields["arm"].where
        )
    return Direction(tuple(map(compact, cross(arm, cross(shaft.vector, arm)))))


def _shaft(
    point: str, member: Member, placement: Placement, supports: Sequence[Restraint], where: Location
) -> Direction:
    """A shaft's axis: from the joint through all its points, or else through its bearings."""
    others = [name for name in member.points if name != point]
    bearings = [support.point for support in supports if support.point in others]
    for names in (others, bearings):
        ways = [minus(placement.place(name), placement.place(point)) for name in names]
        if ways and all(look_parallel(way, ways[0], _ROUNDED_DIRECTION) for way in ways):
            return placement.from_to(point, names[0], where)
    fix = "put its bearings in line with the joint, or give 'resists' and 'couples'"
    raise refuse(f"the axis of the shaft {member.name} cannot be told from its points", where, fix)
