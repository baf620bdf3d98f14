"""A frame or a machine, taken apart."""

from __future__ import annotations

from tutor.mechanics.structure import PartKind
from tutor.planning import costs
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.body_by_body import visit_all
from tutor.planning.methods.visits import Visits, one_at_a_time
from tutor.planning.methods.whole_first import take_whole
from tutor.planning.route import Body, Move, Option, Route

_MOST_HELD_OUT = 6


def by_members(catalogue: Catalogue, route: Route, wanted: set[int]) -> Route:
    """Every member in turn but, where that costs little, one that is kept back for the check."""
    bodies = catalogue.bodies(wanted)
    members = [part for part in catalogue.structure.parts if part.kind == PartKind.MEMBER]
    best, least = route, float("inf")
    for spare in [*members[::-1][:_MOST_HELD_OUT], None]:
        usable: list[Body] = [body for body in bodies if spare not in body and body <= catalogue.whole]
        visits = Visits(catalogue, [[*(b for b in usable if len(b) == 1), catalogue.whole], usable])
        trial = route.copy()
        seen = [*catalogue.conditions, *catalogue.symmetry]
        seen += (option for part in catalogue.structure.parts for option in catalogue.inspections(part))

        def next_moves(
            trial: Route = trial, visits: Visits = visits, seen: list[Option] = seen
        ) -> list[Move]:
            return one_at_a_time(seen, trial.known) or visits.next(trial)

        if not route.moves:  # a machine that is already apart stays so
            take_whole(catalogue, trial, only_familiar=True)
        visit_all(catalogue, trial, wanted, next_moves)
        has_spare = any(frozenset([member]) not in trial.opened for member in members)
        if (cost := trial.cost - costs.MEMBER * has_spare) < least - 1e-6:
            best, least = trial, cost
    return best
