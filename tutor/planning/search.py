"""The cheapest way to each unknown, by Knuth's generalisation of Dijkstra's method.

An equation can be used once all but one of its unknowns are known, and two can once they have the same
two left. The work is bounded by the number of options, never by the clock.
"""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from tutor.base.linear import Elimination
from tutor.base.numeric import ZERO, difference
from tutor.mechanics.rules import Required
from tutor.mechanics.structure import Role
from tutor.planning import costs
from tutor.planning.catalogue import Catalogue
from tutor.planning.route import Move, Option, Route, cost_of

_PARTNERS_TRIED = 4
_MOST_STARTS = 10


@dataclass(frozen=True, slots=True)
class Way:
    """The moves that give an unknown, in order."""

    moves: tuple[Move, ...]
    cost: float


class Search:
    """One search from what a route knows. `ways` grows as `settle` is iterated, cheapest first."""

    def __init__(self, catalogue: Catalogue, options: Sequence[Option], route: Route) -> None:
        self.catalogue, self.route = catalogue, route
        self.ways: dict[int, Way] = {}
        self._rank: dict[Move, int] = {}
        # Most moves are never reached, so each waits under a lower bound, and is costed when that comes up.
        self._queue: list[tuple[float, int, Move, bool]] = []
        self._floor = 0.0  # the cost of the last way settled, which any move offered now builds on
        self._tick = count()
        self._open: dict[Option, set[int]] = {}
        self._users: dict[int, list[Option]] = defaultdict(list)
        self._sharing: dict[frozenset[int], list[Option]] = defaultdict(list)
        for option in options:
            if unknowns := route.open_in(option):
                self._open[option] = set(unknowns)
                for unknown in unknowns:
                    self._users[unknown].append(option)
        for option in sorted(self._open, key=lambda each: each.cost):
            self._consider(option)

    def settle(self) -> Iterator[Move]:
        while self._queue:
            cost, tick, move, is_costed = heapq.heappop(self._queue)
            if not self.ways.keys().isdisjoint(move.solves):
                continue
            if not is_costed:
                if len(move.options) == 1 or are_independent(move.options, move.solves):
                    cost = cost_of((*self.moves_for(move.needs), move), self.route.opened)
                    # Rounded, so that the order of adding cannot break a tie.
                    heapq.heappush(self._queue, (round(cost, 6), tick, move, True))
                continue
            self._floor = cost
            self._rank[move] = len(self._rank)
            self.ways.update(dict.fromkeys(move.solves, Way((*self.moves_for(move.needs), move), cost)))
            users = dict.fromkeys(option for unknown in move.solves for option in self._users[unknown])
            for option in users:
                self._open[option].difference_update(move.solves)
            for option in users:
                self._consider(option)
            yield move

    def run(self) -> Search:
        for _ in self.settle():
            pass
        return self

    def reaches(self, unknowns: Iterable[int]) -> bool:
        return all(unknown in self.ways or unknown in self.route.known for unknown in unknowns)

    def moves_for(self, unknowns: Iterable[int]) -> list[Move]:
        moves = {move for unknown in unknowns if unknown in self.ways for move in self.ways[unknown].moves}
        return sorted(moves, key=self._rank.__getitem__)

    def _consider(self, option: Option) -> None:
        left = self._open[option]
        if not left or len(left) > 3 or not left.isdisjoint(option.needs):
            return
        if len(left) == 1:
            self._offer(Move((option,), tuple(left)))
            return
        if len(left) == 3:
            self._consider_joint_in_space(option)
            return
        if option.rule and not (
            isinstance(option.rule, Required) or self.catalogue.structure.problem.symmetric
        ):
            return
        pair, key = tuple(sorted(left)), frozenset(left)
        if key in self.catalogue.slack_of:
            if (move := self.catalogue.between_counters(option, key)) is not None:
                self._offer(move)
            return
        partners = sorted(self._sharing[key], key=lambda other: (other.body != option.body, other.cost))
        for other in partners[:_PARTNERS_TRIED]:
            is_whole_first = option.body == self.catalogue.whole != other.body
            both = (option, other) if is_whole_first else (other, option)
            self._offer(Move(both, pair, pair_cost(self.catalogue, other, option)))
        self._sharing[key].append(option)
        if self.catalogue.structure.dimensions == 3:
            self._consider_joint_in_space(option)

    def _consider_joint_in_space(self, option: Option) -> None:
        if (
            self.catalogue.structure.dimensions == 3
            and not option.rule
            and self.catalogue.sums(option.body).is_joint
        ):
            three = tuple(self.catalogue.sums(option.body).along_axes)
            left = tuple(sorted({unknown for each in three for unknown in self._open.get(each, ())}))
            if len(left) == 3:
                self._offer(Move(three, left, 2 * costs.PAIR_AT_JOINT))

    def _offer(self, move: Move) -> None:
        least = self._floor + move.extra_cost + move.options[0].cost
        heapq.heappush(self._queue, (least - 1e-5, next(self._tick), move, False))


def are_independent(options: Sequence[Option], unknowns: Collection[int]) -> bool:
    if len(options) == len(unknowns) == 2:
        (a, b), (c, d) = ([option.row.get(unknown, ZERO) for unknown in unknowns] for option in options)
        return bool(difference(a * d, b * c))
    rows = [
        {unknown: option.row[unknown] for unknown in unknowns if unknown in option.row} for option in options
    ]
    return Elimination(rows).rank == len(options)


def pair_cost(catalogue: Catalogue, first: Option, second: Option) -> float:
    at_one_joint = first.body == second.body and len(first.body) == 1 and catalogue.sums(first.body).is_joint
    return costs.PAIR_AT_JOINT if at_one_joint and catalogue.structure.is_pin_jointed else catalogue.pair_cost


def advance(catalogue: Catalogue, options: Sequence[Option], route: Route, targets: Collection[int]) -> bool:
    """Take the cheapest way to any one of the targets; False if there is none."""
    search = Search(catalogue, options, route)
    for move in search.settle():
        if any(unknown in targets for unknown in move.solves):
            route.take(*search.ways[move.solves[0]].moves)
            return True
    return False


def shortest(
    catalogue: Catalogue, options: Sequence[Option], route: Route, targets: Collection[int]
) -> Route:
    """The cheapest route found to as many of the targets as these options reach.

    The cheapest way to each target alone may miss what they could share, so several starts are tried.
    """
    wanted = set(targets) - route.known
    first = Search(catalogue, options, route).run()
    unknowns = catalogue.structure.unknowns
    shared = [index for index in first.ways if unknowns[index].role == Role.REACTION and index not in wanted]
    starts = [index for index in first.ways if index in wanted] + shared
    best = route.copy()
    best.take(*first.moves_for(wanted))
    for start in starts[:_MOST_STARTS]:
        trial = route.copy()
        trial.take(*first.ways[start].moves)
        while (left := wanted.intersection(first.ways) - trial.known) and advance(
            catalogue, options, trial, left
        ):
            pass
        trial = trial.pruned([*targets, *route.known])
        if not left and trial.cost < best.cost - 1e-6:
            best = trial
    return best.regrouped(len(route.moves))
