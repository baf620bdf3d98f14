"""The whole structure as a free body, which is where a class begins."""

from __future__ import annotations

from tutor.mechanics.structure import Role
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.visits import one_at_a_time
from tutor.planning.route import Route
from tutor.planning.search import advance


def take_whole(catalogue: Catalogue, route: Route, only_familiar: bool = False) -> bool:
    """Whether it gave anything."""
    options = [
        option
        for option in catalogue.sums(catalogue.whole).options
        if option.is_familiar or not only_familiar
    ]
    is_joint = catalogue.sums(catalogue.whole).is_joint
    options = [] if is_joint else [*options, *catalogue.equal_reactions]
    moves = one_at_a_time([*catalogue.conditions, *options], route.known)
    route.take(*moves)
    return bool(moves)


def open_truss(catalogue: Catalogue, route: Route, wanted: set[int]) -> Route:
    """What comes first: any conditions, the reactions if the whole gives them all, and the counters."""
    route = route.copy()
    route.take(*one_at_a_time(catalogue.conditions, route.known))
    if _starts_with_reactions(catalogue, route, wanted) or catalogue.slack_of:
        take_whole(catalogue, route)
    for slack in catalogue.slack_of.values():
        if slack not in route.known:
            sections = catalogue.sections_through(catalogue.structure.unknowns[slack].owner, 4)
            options = [
                option for body in (catalogue.whole, *sections) for option in catalogue.sums(body).options
            ]
            advance(catalogue, options, route, [slack])
    return route


def _starts_with_reactions(catalogue: Catalogue, route: Route, wanted: set[int]) -> bool:
    roles = {catalogue.structure.unknowns[index].role for index in wanted}
    if Role.REACTION not in roles or roles & {Role.CABLE, Role.LOAD} or catalogue.by_triangles:
        return False
    whole = catalogue.sums(catalogue.whole)
    return len(one_at_a_time(whole.options, route.known)) == len(whole.unknowns - route.known)
