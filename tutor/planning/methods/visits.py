"""Working through free bodies one at a time, taking from each what it gives."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from itertools import combinations

from tutor.planning.catalogue import Catalogue
from tutor.planning.route import Body, Move, Option, Route, cost_of
from tutor.planning.search import are_independent, pair_cost


def one_at_a_time(options: Sequence[Option], known: Collection[int]) -> list[Move]:
    """Equations with one unknown each, the easiest first, for as long as there are any."""
    left = {option: {unknown for unknown in option.unknowns if unknown not in known} for option in options}
    moves = []
    while ready := [o for o, unknowns in left.items() if len(unknowns) == 1 and unknowns.isdisjoint(o.needs)]:
        option = min(ready, key=lambda each: round(each.cost, 6))
        moves.append(Move((option,), tuple(left[option])))
        for unknowns in left.values():
            unknowns.difference_update(moves[-1].solves)
    return moves


def together(catalogue: Catalogue, options: Sequence[Option], known: Collection[int]) -> Move | None:
    """The cheapest two, or else three, of these equations that can be solved together."""
    left = {option: {unknown for unknown in option.unknowns if unknown not in known} for option in options}
    usable = sorted(
        (option for option in options if 0 < len(left[option]) <= 3), key=lambda o: round(o.cost, 6)
    )
    for size in (2, 3):
        for group in combinations(usable[:12], size):
            unknowns = tuple(sorted(set().union(*(left[option] for option in group))))
            if len(unknowns) == size and are_independent(group, unknowns):
                ordered = tuple(sorted(group, key=options.index))
                return Move(ordered, unknowns, (size - 1) * pair_cost(catalogue, *group[:2]))
    return None


def exhaust(catalogue: Catalogue, options: Sequence[Option], known: Collection[int]) -> list[Move]:
    """All that these equations give: one at a time where they can, else two or three together."""
    found = {unknown for option in options for unknown in option.unknowns if unknown in known}
    moves: list[Move] = []
    while True:
        fresh = one_at_a_time(options, found)
        if not fresh and catalogue.slack_of:
            settling = filter(None, (catalogue.between_counters(o, o.unknowns - found) for o in options))
            fresh = sorted(settling, key=lambda move: round(cost_of([move]), 6))[:1]
        if not fresh and (group := together(catalogue, options, found)):
            fresh = [group]
        if not fresh:
            return moves
        moves += fresh
        found.update(unknown for move in fresh for unknown in move.solves)


class Visits:
    """Picks the next free body: by familiar equations if any will do, with the least work per result."""

    def __init__(self, catalogue: Catalogue, tiers: Sequence[Sequence[Body]]) -> None:
        self.catalogue, self.tiers = catalogue, tiers
        self._remembered: dict[tuple[Body, bool], tuple[int, list[Move]]] = {}

    def _visit(self, body: Body, route: Route, only_familiar: bool) -> list[Move]:
        sums = self.catalogue.sums(body)
        left = len(sums.unknowns - route.known)
        if self._remembered.get((body, only_familiar), (-1,))[0] != left:
            options = (
                [o for o in sums.options if o.is_familiar or not (only_familiar or o.is_laboured)]
                if left
                else []
            )
            self._remembered[body, only_familiar] = left, one_at_a_time(options, route.known)
        return self._remembered[body, only_familiar][1]

    def next(self, route: Route) -> list[Move]:
        for only_familiar in (True, False):
            for bodies in self.tiers:
                visits = [moves for body in bodies if (moves := self._visit(body, route, only_familiar))]
                if visits:
                    best = min(visits, key=lambda moves: self._effort(moves, route))
                    return best if only_familiar else best[:1]
        return []

    @staticmethod
    def _effort(moves: Iterable[Move], route: Route) -> float:
        moves = list(moves)
        option = moves[0].options[0]
        is_current = bool(route.moves) and route.moves[-1].options[-1].body == option.body
        return round(
            (cost_of(moves, route.opened) + (0 if is_current else 3 * option.body_cost)) / len(moves), 6
        )
