"""The `deck` of a problem file, and the loads on it."""

from __future__ import annotations

from itertools import pairwise

from sympy import Expr, S

from tutor.base.errors import refuse
from tutor.base.exact import compact
from tutor.base.units import LENGTH
from tutor.problem.model import (
    Direction,
    FloorLoad,
    Load,
    Mass,
    PointLoad,
)
from tutor.problem.read.fields import (
    Fields,
    already_reported,
    items,
)
from tutor.problem.read.keys.members import Assembly
from tutor.problem.read.keys.placement import Placement
from tutor.problem.read.yaml_tree import Node

Sized = tuple[Expr, Direction, Mass | None]


def read_deck(node: Node | None, assembly: Assembly) -> tuple[str, ...]:
    if node is None:
        return ()
    placement = assembly.placement
    deck = tuple(map(placement.name, items(node)))
    if len(deck) < 2 or placement.dimensions == 3:
        raise refuse(
            "a deck runs over two or more joints of a plane structure", node.where, "write [A, C, E]"
        )
    for point in deck:
        if not assembly.at(point):
            raise assembly.fault(f"the deck joint {point} is on no member", node.where)
    steps = [
        placement.scope.number(placement.position(b)[0] - placement.position(a)[0]) for a, b in pairwise(deck)
    ]
    if not (min(steps) > 0 or max(steps) < 0):
        raise refuse(
            "the deck's joints are not in order from one end to the other", node.where, "sort them by x"
        )
    return deck


def on_deck(
    fields: Fields, sized: list[Sized], deck: tuple[str, ...] | None, placement: Placement
) -> list[Load]:
    where, number = fields["deck"].where, placement.scope.number
    distance = placement.scope.value(fields["deck"], LENGTH)
    if deck is None:
        raise already_reported()
    if not deck:
        raise refuse(
            "this load is on the deck, but there is none", where, "add 'deck: [A, C, E]' to the file"
        )
    x = {joint: placement.points[joint][0] for joint in deck}
    way = S.One if number(x[deck[-1]] - x[deck[0]]) > 0 else S.NegativeOne
    spot = x[deck[0]] + way * distance
    for joint in deck:
        if number(spot - x[joint]) == 0 and ((spot - x[joint]).is_number or compact(spot - x[joint]) == 0):
            return [
                PointLoad(joint, size, direction, None, mass, fields.where) for size, direction, mass in sized
            ]
    for left, right in pairwise(deck[:: int(way)]):
        if number(spot - x[left]) >= 0 and number(x[right] - spot) >= 0:
            along = compact(spot - x[left])
            return [FloorLoad(left, right, along, *part, fields.where) for part in sized]
    span = abs(number(x[deck[-1]] - x[deck[0]]))
    raise refuse("this load is off the deck", where, f"measure from {deck[0]}, from 0 to {span:.6g}")
