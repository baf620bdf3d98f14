"""The limits that are reached, as relations. F = μN is put straight into the sums where it can be."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import S

from tutor.mechanics.equations import Proportion
from tutor.mechanics.friction.bounds import ForceBound, reached_bounds
from tutor.mechanics.friction.contacts import Contact
from tutor.mechanics.rules import AtLimit, Lifting, Slipping, Tipping
from tutor.mechanics.structure import PartKind, Role, Structure, Unknown
from tutor.planning.relations import relation
from tutor.planning.route import Move, Option, Route
from tutor.problem.roughness import BoundKind


def proportions_of(structure: Structure) -> dict[Unknown, Proportion]:
    return dict(_proportions(structure, reached_bounds(structure)).values())


def _proportions(
    structure: Structure, bounds: Sequence[ForceBound]
) -> dict[ForceBound, tuple[Unknown, Proportion]]:
    """No force both leads and follows, so that one putting-in is enough."""
    found: dict[ForceBound, tuple[Unknown, Proportion]] = {}
    for bound in bounds:
        follower, leader = bound.lesser.lone, bound.greater.lone
        if follower is None or leader is None or follower.role == Role.LOAD or bound.factor == 0:
            continue
        if bound.kind == BoundKind.BELT and _ends_at_a_pivot(structure, leader):
            continue
        if not any(follower in (u, each.leader) or leader is u for u, each in found.values()):
            ratio = bound.factor * bound.greater.multiples[leader] * bound.lesser.multiples[follower]
            found[bound] = follower, Proportion(leader, ratio)
    return found


def _ends_at_a_pivot(structure: Structure, tension: Unknown) -> bool:
    """It has no moment about a lever's pin, so the other side is found first, under its own name."""
    if any(each.is_couple and each.unknown is None for each in structure.forces):
        return False  # the drum comes first, and needs both sides in one name
    pins = {each.point for each in structure.problem.supports if each.type == "pin"}
    ends = (end for f in structure.forces if f.unknown is tension for end in (f.on, f.by) if end)
    return any(not end.on_pulley and end.part.kind == PartKind.MEMBER and end.point in pins for end in ends)


def limit_options(structure: Structure) -> Iterator[Option]:
    bounds, whole = reached_bounds(structure), frozenset(structure.parts)
    put_in = _proportions(structure, bounds)
    for bound in bounds:
        if bound.kind == BoundKind.ONE_WAY and isinstance(bound.place, Contact):
            place = bound.place
            carried = (u for u in place.unknowns if u is not place.couple or place.restraint.type != "slider")
            yield from (relation(structure, whole, Lifting(bound=bound), {u: S.One}) for u in carried)
        elif (room := bound.room).multiples:
            kind = {BoundKind.ONE_WAY: Lifting, BoundKind.EDGE: Tipping}.get(bound.kind, Slipping)
            way = -1 if kind is Slipping else 1
            multiples = {unknown: way * each for unknown, each in reversed([*room.multiples.items()])}
            rule = kind(bound=bound, is_put_in=bound in put_in)
            yield relation(structure, whole, rule, multiples, way * room.constant)


def at_the_limits(conditions: Sequence[Option], start: Route) -> Route:
    """With what vanishes at a limit known from the start."""
    route = start.copy()
    for option in conditions:
        if isinstance(option.rule, Tipping | Lifting) and len(left := route.open_in(option)) == 1:
            route.take(Move((option,), tuple(left), is_chosen=True))
    return route


def with_followers_in_place(route: Route) -> Route:
    """Each F = μN is worked out on the free body that gave N, and not in a step of its own."""
    waiting = [move for move in route.moves if _is_put_in(move)]
    others = [move for move in route.moves if move not in waiting]
    if not waiting:
        return route
    placed = Route(route.given)
    for move, after in zip(others, [*others[1:], None], strict=True):
        placed.take(move)
        body = move.options[-1].body
        goes_on = after is not None and after.options[0].body == body and not after.options[0].rule
        for each in [each for each in waiting if each.needs <= placed.known]:
            if not goes_on or (after is not None and not after.needs.isdisjoint(each.solves)):
                waiting.remove(each)
                placed.take(replace(each, options=(replace(each.options[0], body=body),)))
    return placed


def put_back(route: Route) -> list[Move]:
    """Where a belt's law is all the work, as at a peg, the only check is to put the result back into it."""
    used = (option for move in reversed(route.moves) for option in move.options)
    return [Move((option,), ()) for option in used if isinstance(option.rule, Slipping)][:1]


def _is_put_in(move: Move) -> bool:
    rule = move.options[0].rule
    return len(move.options) == 1 and not move.earlier and isinstance(rule, AtLimit) and rule.is_put_in
