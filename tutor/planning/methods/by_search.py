"""The cheapest route to some answers, over joints, sections, members and sub-assemblies."""

from __future__ import annotations

from itertools import groupby

from tutor.planning import costs
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.simultaneous import last_resort
from tutor.planning.methods.visits import one_at_a_time
from tutor.planning.route import Route
from tutor.planning.search import advance, shortest

FEW_TARGETS = 6


def by_search(catalogue: Catalogue, route: Route, wanted: set[int]) -> Route | None:
    """The cheapest route by search; None where a long truss needs joints that are far from the targets."""
    options = catalogue.options(wanted)
    keep = [*wanted, *route.known]
    if len(wanted) > FEW_TARGETS:
        found = route.copy()
        while advance(catalogue, options, found, wanted - found.known):
            pass
        found = found.regrouped(len(route.moves))
    else:
        found = shortest(catalogue, options, route, wanted)
    if not catalogue.is_small and (not wanted <= found.known or found.cost >= costs.AGAINST_JOINTS):
        return None
    while left := wanted - found.known:
        if not advance(catalogue, options, found, left):
            last_resort(catalogue, found, left)
    return _made_familiar(catalogue, found.pruned(keep), len(route.moves))


def _made_familiar(catalogue: Catalogue, route: Route, start: int) -> Route:
    """Each answer's own cheapest way may be a sloping axis, where together plain sums give them as well."""
    made = Route(route.given, route.moves[:start])
    for body, group in groupby(route.moves[start:], lambda move: move.options[0].body):
        moves = list(group)
        written = [option for move in moves for option in move.options]
        if all(o.body == body and not (o.rule or o.equal) for o in written) and not all(
            o.is_familiar for o in written
        ):
            found = made.known.union(*(move.solves for move in moves))
            options = [o for o in catalogue.sums(body).options if o.is_familiar and o.unknowns <= found]
            if len(plain := one_at_a_time(options, made.known)) == len(found - made.known):
                moves = plain
        made.take(*moves)
    return made
