"""Following the free bodies that a user has chosen."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from tutor.base.errors import refuse
from tutor.mechanics.freebody import free_body
from tutor.mechanics.naming.body_names import body_named
from tutor.mechanics.naming.sum_names import sum_named
from tutor.mechanics.structure import Role
from tutor.planning.catalogue import Catalogue
from tutor.planning.detour import Detour
from tutor.planning.methods.simultaneous import solved_by
from tutor.planning.methods.visits import exhaust
from tutor.planning.route import Body, Move, Option, Route, cost_of
from tutor.planning.search import Search
from tutor.problem.model import PlannedBody


def follow(catalogue: Catalogue, plan: Sequence[PlannedBody], targets: Collection[int]) -> Route:
    """The route through the chosen bodies. One that gives nothing yet is first given what it lacks."""
    route, waiting = Route(), list[Option]()
    for planned in plan:
        body = body_named(catalogue.structure, planned.body)
        if not body.parts:
            raise refuse(
                f"{body.members[0]} is a two-force member: alone, it shows only that its two forces"
                " are equal",
                planned.body.where,
                "choose the joint or the member at one of its ends",
            )
        detours: tuple[Detour, ...] = ()
        if planned.sums:
            moves = _these_sums(catalogue, route, body.parts, planned, waiting)
        else:
            moves = exhaust(catalogue, catalogue.sums(body.parts).options, route.known)
            if not moves:
                detours = (_detour(catalogue, route, body.name, body.parts),)
            moves = _with_what_it_lacks(catalogue, route, body.parts, targets, moves)
        if not moves:
            route.passed_over += detours
            continue
        own = next(index for index, move in enumerate(moves) if move.options[-1].body == body.parts)
        moves[own] = replace(moves[own], starts_step=True, remark=planned.remark)
        moves[0] = replace(moves[0], detours=detours, starts_step=True)
        route.take(*(replace(move, is_chosen=True) for move in moves))
    return route


def better_choice(catalogue: Catalogue, route: Route, body: Body) -> Body | None:
    """The free body to take first, on the cheapest way to one of this body's unknowns."""
    wanted = catalogue.sums(body).unknowns - route.known
    search = Search(catalogue, catalogue.options(wanted), route)
    first = next((move for move in search.settle() if not wanted.isdisjoint(move.solves)), None)
    return None if first is None else search.ways[first.solves[0]].moves[0].options[-1].body


def _detour(catalogue: Catalogue, route: Route, name: str, body: Body) -> Detour:
    structure = catalogue.structure
    left = tuple(structure.unknowns[index] for index in sorted(catalogue.sums(body).unknowns - route.known))
    better = better_choice(catalogue, route, body)
    return Detour(name, left, None if better is None else free_body(structure, better).name)


def _with_what_it_lacks(
    catalogue: Catalogue, route: Route, body: Body, targets: Collection[int], moves: list[Move]
) -> list[Move]:
    """If the body gives nothing, or not yet the members that it cuts, the other work that lets it."""
    sums, unknowns = catalogue.sums(body), catalogue.structure.unknowns
    left = sums.unknowns - route.known - {unknown for move in moves for unknown in move.solves}
    reactions = {index for index in left if unknowns[index].role == Role.REACTION}
    if not left or (moves and not (reactions and (left - reactions) and catalogue.structure.is_pin_jointed)):
        return moves
    if not body >= catalogue.whole:
        whole = Route(route.known, exhaust(catalogue, catalogue.sums(catalogue.whole).options, route.known))
        after = exhaust(catalogue, sums.options, whole.known)
        if len(after) > len(moves) - len(reactions) and any(
            not left.isdisjoint(move.solves) for move in after
        ):
            return [*whole.pruned(unknown for move in after for unknown in move.needs).moves, *after]
    return moves or _after_a_search(catalogue, route, body, targets)


def _after_a_search(catalogue: Catalogue, route: Route, body: Body, targets: Collection[int]) -> list[Move]:
    """The least work on other free bodies that lets this one give something, and then what it gives."""
    sums = catalogue.sums(body)
    others = [option for option in catalogue.options(sums.unknowns - route.known) if option.body != body]
    search = Search(catalogue, others, route).run()
    trials: list[tuple[bool, float, int, list[Move]]] = []
    for option in sums.options:
        for unknown in sorted(route.open_in(option)):
            needed = option.unknowns - {unknown}
            before = search.moves_for(needed)
            if search.reaches(needed) and not any(unknown in move.solves for move in before):
                cost = round(cost_of(before) + option.cost, 6)
                trials.append((unknown not in targets, cost, len(trials), before))
    if not trials:
        return []
    before = min(trials)[-1]
    return [*before, *exhaust(catalogue, sums.options, Route(route.known, before).known)]


def _these_sums(
    catalogue: Catalogue, route: Route, body: Body, planned: PlannedBody, waiting: list[Option]
) -> list[Move]:
    """The author's equations in the author's order. One that gives nothing yet waits for a later one."""
    known, moves = set(route.known), []
    for mention in planned.sums:
        option = catalogue.sums(body).of_sum(sum_named(catalogue.structure, mention))
        if not option.row:
            raise refuse(
                f"{mention.text} has no terms on {planned.body.text}", mention.where, "choose another sum"
            )
        left = option.unknowns - known
        if len(left) <= 1:
            move = Move((option,), tuple(left))
        else:
            found = {u: used for u, used in solved_by([*waiting, option], known).items() if option in used}
            earlier = tuple(each for each in waiting if any(each in used for used in found.values()))
            move = Move((option,), tuple(sorted(found)), earlier=earlier)
            waiting[:] = [each for each in (*waiting, option) if not found or each not in (*earlier, option)]
        known.update(move.solves)
        moves.append(move)
    return moves
