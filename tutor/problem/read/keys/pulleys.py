"""The `pulleys` and `cables` of a problem file."""

from __future__ import annotations

import math
from collections.abc import Container, Iterable, Iterator, Mapping
from itertools import pairwise

from sympy import Expr, S

from tutor.base import limits
from tutor.base.errors import Location, nearest, refuse
from tutor.base.parsing.tokens import plain_signs
from tutor.base.units import FORCE, LENGTH
from tutor.base.vectors import CLOSE
from tutor.problem.model import (
    Cable,
    Direction,
    FloorLoad,
    Load,
    Member,
    MemberKind,
    PointLoad,
    Restraint,
    Wrap,
)
from tutor.problem.read.fields import (
    Fields,
    Report,
    already_reported,
    at_most,
    entries,
    is_empty,
    items,
    keyword,
    text_of,
    within_limit,
)
from tutor.problem.read.friction.gripping import GRIP_KEYS, read_grip, with_ends
from tutor.problem.read.keys.members import Assembly, own_name
from tutor.problem.read.keys.placement import Placement
from tutor.problem.read.senses import TURNING, size_and_sense
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text
from tutor.problem.restraint_types import RestraintType
from tutor.problem.roughness import Grip

KEYS = ("name", "path", "force", "mass", "weight", "ends")
_PULLEY_KEYS = ("radius", "diameter", *GRIP_KEYS)

Pulleys = Mapping[str, Expr | None]
"""The radius at each point; None where it could not be read."""


def read_pulleys(node: Node | None, assembly: Assembly, report: Report) -> tuple[Pulleys, dict[str, Grip]]:
    placement = assembly.placement
    pulleys: dict[str, Expr | None] = {}
    grips: dict[str, Grip] = {}
    before = len(report.mistakes)
    if node is not None and not any(isinstance(item, Pairs) for item in items(node)):
        node = Pairs(
            node.where,
            [
                (item if isinstance(item, Text) else Text("", item.where), Text("", item.where))
                for item in items(node)
            ],
        )
    for key, value in report.attempt(entries, node, "'pulleys'", report) or ():
        with report:
            point = placement.name(key)
            pulleys[point] = None
            if placement.dimensions == 3:
                raise refuse(
                    "pulleys are for plane problems", key.where, "list straight cables, as 'cables: [AD, BD]'"
                )
            pulleys[point] = _radius(key, value, placement, report)
            if isinstance(value, Pairs):
                grip = read_grip(point, Fields(value, _PULLEY_KEYS, f"pulley {key.text}", report), assembly)
                grips |= {point: grip} if grip else {}
    assembly.is_complete &= len(report.mistakes) == before
    return pulleys, grips


def _radius(key: Text, value: Node, placement: Placement, report: Report) -> Expr:
    if is_empty(value) or (isinstance(value, Pairs) and not value.pairs):
        fix = f"write 'pulleys: {{{key.text}: {{radius: 0}}}}', with its radius"
        report.warn(f"pulley {key.text} has no radius, so it is taken as a point", key.where, fix)
        return S.Zero
    share = S.One
    if isinstance(value, Pairs):
        fields = Fields(value, _PULLEY_KEYS, f"pulley {key.text}", report)
        share = S.Half if fields.one_of("radius", "diameter") == "diameter" else S.One
        value = fields.get("diameter") or fields.need("radius", "0.5")
    return share * placement.scope.positive(value, LENGTH, "a radius", or_zero=True)


def read_cables(
    node: Node | None, assembly: Assembly, pulleys: Pulleys, grips: Mapping[str, Grip], report: Report
) -> list[Cable]:
    cables: dict[str, Cable] = {}
    listed = report.attempt(at_most, node, limits.CABLES, "cables")
    if listed is None:
        assembly.is_complete = False
        return []
    for number, item in enumerate(listed, 1):
        default = "cable" if len(listed) == 1 else f"cable{number}"
        cable = report.attempt(_cable, item, default, assembly, pulleys, grips, report)
        if cable is None:
            assembly.is_complete = False
        elif cable.name in cables or cable.name in assembly.members:
            report.add(
                f"the name '{cable.name}' is taken by another cable or a member", item.where, "rename one"
            )
        else:
            cables[cable.name] = cable
    return list(cables.values())


def _cable(
    node: Node,
    default_name: str,
    assembly: Assembly,
    pulleys: Pulleys,
    grips: Mapping[str, Grip],
    report: Report,
) -> Cable:
    placement, scope = assembly.placement, assembly.placement.scope
    fields = Fields(node, KEYS, "a cable", report)
    name = own_name(fields["name"], "cable") if "name" in fields else default_name
    force, mass = None, None
    with report:
        key = fields.one_of("force", "mass", "weight")
        if key == "mass":
            force, mass = scope.weight(fields[key])
        elif key is not None:
            force = scope.value(fields[key], FORCE, is_load=True)
            if scope.is_negative(force):
                raise refuse("a cable's tension must not be negative", fields[key].where)
    path = items(fields.need("path", "[G, F cw, down]"))
    if len(path) < 2:
        raise refuse("a cable's path needs a start and an end", fields["path"].where, "write [G, F cw, down]")
    within_limit(len(path), limits.POINTS_OF_A_MEMBER, "stops on this path", node.where)
    wraps = tuple(_wrap(item, assembly, pulleys) for item in path[1:-1])
    start, end = _end(path[0], placement), _end(path[-1], placement)
    if isinstance(start, Direction) and not wraps:
        fix = "it can start with a direction only if it goes round a pulley"
        raise refuse("a cable starts at a point", path[0].where, fix)
    cable = Cable(name, start, wraps, end, force, mass, node.where)
    _check_runs(cable, placement, pulleys, fields["path"].where)
    if not wraps and not any(assembly.at(point) or point in pulleys for point in ends_of(cable)):
        raise assembly.fault(f"cable {name} pulls on nothing", node.where, "tie an end to a member")
    cable = with_ends(cable, fields, grips, assembly)
    _check_masses_hang(cable, path, placement, report)
    return cable


def _check_masses_hang(cable: Cable, path: list[Node], placement: Placement, report: Report) -> None:
    """A first direction is easily taken for that of travel, which would turn the mass upside down."""
    ends: list[tuple[str | Direction, Node]] = [(cable.start, path[0]), (cable.end, path[-1])]
    free = [each for each in ends if isinstance(each[0], Direction)]
    if cable.ends:
        free = [each for each, pull in zip(ends, cable.ends, strict=True) if pull and pull.mass]
    elif cable.mass is None:
        return
    rising = [n for end, n in free if isinstance(end, Direction) and placement.numbers(end.vector)[1] > 0]
    if not rising or (not cable.ends and len(rising) < len(free)):
        return
    message = "a mass hangs from this end of the cable, which runs off upward"
    fix = "write 'down': at either end, a direction leads away from the pulley"
    if rising[0] is path[0]:
        raise refuse(message, path[0].where, fix)
    report.warn(message, rising[0].where, fix)


def ends_of(cable: Cable) -> list[str]:
    return [end for end in (cable.start, cable.end) if isinstance(end, str)]


def _end(node: Node, placement: Placement) -> str | Direction:
    if isinstance(node, Text):
        text = plain_signs(node.text)
        if text in placement.names or (
            text.isalnum() and text[0].isupper() and len(text) < 2 and text not in "XY"
        ):
            return placement.name(node)
        if size_and_sense(node, TURNING)[1]:
            fix = "go on to the point where it is tied, or the direction in which it runs off"
            raise refuse("a cable cannot end on a pulley's rim", node.where, fix)
    return placement.direction(node)


def _wrap(node: Node, assembly: Assembly, pulleys: Pulleys) -> Wrap:
    pulley, sense = size_and_sense(Text(text_of(node, "a pulley"), node.where), TURNING)
    if not sense:
        first = pulley.text.split()[0][: limits.NAME_LENGTH]
        fix = f"write '{first} cw' or '{first} ccw', as you travel along the cable"
        raise refuse("this does not say which way the cable goes round the pulley", node.where, fix)
    point = assembly.placement.name(pulley)
    if point not in pulleys:
        fix = nearest(point, pulleys) or f"add 'pulleys: {{{point}: {{radius: 0.5}}}}'"
        raise assembly.fault(f"there is no pulley at {point}", node.where, fix)
    return Wrap(point, sense > 0)


def _check_runs(cable: Cable, placement: Placement, pulleys: Pulleys, where: Location) -> None:
    """Each straight run is a common tangent of two circles, with the radii signed by the way round."""
    stops = [(cable.start, 0.0)] if isinstance(cable.start, str) else []
    for wrap in cable.wraps:
        if (radius := pulleys[wrap.pulley]) is None:
            raise already_reported()
        stops.append((wrap.pulley, placement.scope.number(radius) * (1 if wrap.counter_clockwise else -1)))
    stops += [(cable.end, 0.0)] if isinstance(cable.end, str) else []
    for (first, one), (second, other) in pairwise(stops):
        apart = math.dist(placement.place(first), placement.place(second))
        if apart == 0 or apart < abs(one - other) * (1 - CLOSE):
            message = (
                f"cable {cable.name} cannot run from {first} to {second}: they are too close for the pulley"
            )
            raise refuse(message, where, "check the radius and the points")


def parted_cables(node: Node | None) -> tuple[list[Node], Node | None]:
    """The straight ones, written as members; and the rest, which have a path."""
    if node is None:
        return [], None
    straight: list[Node] = []
    routed: list[Node] = []
    for item in items(node):
        kind = (Text("kind", item.where), Text("cable", item.where))
        keys = {keyword(key.text): value for key, value in item.pairs} if isinstance(item, Pairs) else {}
        if not isinstance(item, Pairs):
            straight.append(Pairs(item.where, [(Text("points", item.where), item), kind]))
        elif {"from", "to"} <= keys.keys():
            others = [pair for pair in item.pairs if keyword(pair[0].text) not in ("from", "to")]
            ends = (Text("points", item.where), Items(item.where, [keys["from"], keys["to"]], set()))
            straight.append(Pairs(item.where, [ends, *others, kind]))
        elif "path" not in keys and keys.keys() <= {"name", "points", "force", "tension", "count"}:
            straight.append(Pairs(item.where, [*item.pairs, kind]))
        else:
            routed.append(item)
    return straight, Items(node.where, routed, set()) if straight else node


def ground_ties(
    assembly: Assembly,
    straight: Iterable[Node],
    ties: Container[str],
    held: Iterable[str],
    loads: Iterable[Load],
) -> Iterator[Restraint]:
    """A pin at each end of a straight cable or a tie that has no other member, no support and no load."""
    listed, placement = {each.where for each in straight}, assembly.placement
    in_use = {*held, *(load.at for load in loads if isinstance(load, PointLoad))}
    in_use.update(joint for load in loads if isinstance(load, FloorLoad) for joint in (load.left, load.right))

    def is_listed(member: Member) -> bool:
        return member.name in ties or (member.kind == MemberKind.CABLE and member.where in listed)

    for point, members in assembly.meeting.items() if listed or ties else ():
        if len(members) == 1 and is_listed(members[0]) and point not in in_use:
            forces = tuple(map(placement.axis, "xyz"[: placement.dimensions]))
            yield Restraint(point, RestraintType.PIN, forces, where=members[0].where)
