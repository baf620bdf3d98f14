"""`cables: [AD, BD]`: straight cables are members, and a loose end of one is tied to the ground."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from tutor.problem.model import FloorLoad, Load, Member, MemberKind, PointLoad, Restraint
from tutor.problem.read.fields import items, keyword
from tutor.problem.read.keys.members import Assembly
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text
from tutor.problem.restraint_types import RestraintType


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
    assembly: Assembly, straight: Iterable[Node], held: Iterable[str], loads: Iterable[Load]
) -> Iterator[Restraint]:
    """A pin at each end that has nothing else: no other member, no support, no load."""
    listed, placement = {each.where for each in straight}, assembly.placement
    in_use = {*held, *(load.at for load in loads if isinstance(load, PointLoad))}
    in_use.update(joint for load in loads if isinstance(load, FloorLoad) for joint in (load.left, load.right))

    def is_listed(member: Member) -> bool:
        return member.kind == MemberKind.CABLE and member.where in listed

    for point, members in assembly.meeting.items() if listed else ():
        if len(members) == 1 and is_listed(members[0]) and point not in in_use:
            forces = tuple(map(placement.axis, "xyz"[: placement.dimensions]))
            yield Restraint(point, RestraintType.PIN, forces, where=members[0].where)
