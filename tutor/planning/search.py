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
from math import inf
from operator import attrgetter

from tutor.base.linear import Elimination
from tutor.base.numeric import ZERO, difference
from tutor.mechanics.rules import AtLimit, Required
from tutor.mechanics.structure import Role
from tutor.planning import costs
from tutor.planning.catalogue import Catalogue
from tutor.planning.route import Move, Option, Route, cost_of

_PARTNERS_TRIED = 4
_MOST_STARTS = 10

_Single = tuple[Option, int]  # an option, and the one unknown that it has left


@dataclass(frozen=True, slots=True)
class Way:
    """The moves that give an unknown, in order."""

    moves: tuple[Move, ...]
    cost: float


@dataclass(slots=True)
class _Pairs:
    """An option with two unknowns left, how many had those two before it, and the floor at that time."""

    option: Option
    unknowns: frozenset[int]
    partners: int
    floor: float


class Search:
    """One search from what a route knows. `ways` grows as `settle` is iterated, cheapest first."""

    def __init__(self, catalogue: Catalogue, options: Sequence[Option], route: Route) -> None:
        self.catalogue, self.route = catalogue, route
        self.ways: dict[int, Way] = {}
        self._rank: dict[Move, int] = {}
        # Most moves are never reached, so each waits under a lower bound, and is costed when that comes up.
        self._queue: list[tuple[float, int, Move | _Pairs | _Single, bool]] = []
        self._floor = 0.0  # the cost of the last way settled, which any move offered now builds on
        self._tick = count(step=_PARTNERS_TRIED)
        self._is_in_space = catalogue.structure.dimensions == 3
        self._most_open = 3 if self._is_in_space else 2
        self._open: dict[Option, set[int]] = {}
        self._users: dict[int, list[Option]] = defaultdict(list)
        self._sharing: dict[frozenset[int], list[Option]] = defaultdict(list)
        self._cheapest: dict[frozenset[int], float] = {}  # of those sharing
        for option in options:
            if unknowns := option.unknowns - route.known:
                self._open[option] = set(unknowns)
                for unknown in unknowns:
                    self._users[unknown].append(option)
        ready = [option for option, left in self._open.items() if len(left) <= self._most_open]
        for option in sorted(ready, key=attrgetter("cost")):
            self._consider(option)

    def settle(self) -> Iterator[Move]:
        while self._queue:
            cost, tick, move, is_costed = heapq.heappop(self._queue)
            if isinstance(move, _Pairs):
                self._offer_pairs(move, tick)
                continue
            if isinstance(move, tuple):
                if move[1] in self.ways:
                    continue
                move = Move(move[:1], move[1:])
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
            yield move
            self._go_on_from(move.solves)

    def _go_on_from(self, found: Sequence[int]) -> None:
        open_, most = self._open, self._most_open
        users: dict[Option, set[int]] = {}
        for unknown in found:
            for option in self._users[unknown]:
                left = open_[option]
                left.discard(unknown)
                users[option] = left
        for option, left in users.items():
            if 0 < len(left) <= most:
                self._consider(option)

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
        if option.needs and not left.isdisjoint(option.needs):
            return
        if len(left) == 1:
            (unknown,) = left
            least = self._floor + option.cost - 1e-5
            heapq.heappush(self._queue, (least, next(self._tick), (option, unknown), False))
            return
        if len(left) == 3:
            self._consider_joint_in_space(option)
            return
        if option.rule and not (
            isinstance(option.rule, Required | AtLimit) or self.catalogue.structure.problem.symmetric
        ):
            return
        key = frozenset(left)
        if key in self.catalogue.slack_of:
            if (move := self.catalogue.between_counters(option, key)) is not None:
                self._offer(move)
            return
        cheapest = self._cheapest[key] = min(option.cost, self._cheapest.get(key, option.cost))
        if sharing := self._sharing[key]:
            # Two equations of one part cost least; any other two cost as a pair does.
            extra = costs.PAIR_AT_JOINT if len(option.body) == 1 else self.catalogue.pair_cost
            least = self._floor + extra + cheapest
            waiting = _Pairs(option, key, len(sharing), self._floor)
            heapq.heappush(self._queue, (least - 2e-5, next(self._tick), waiting, False))
        sharing.append(option)
        if self._is_in_space:
            self._consider_joint_in_space(option)

    def _offer_pairs(self, pairs: _Pairs, tick: int) -> None:
        """Most are overtaken while they wait, and so are never made."""
        option, unknowns = pairs.option, pairs.unknowns
        if not self.ways.keys().isdisjoint(unknowns):
            return
        partners = sorted(
            self._sharing[unknowns][: pairs.partners],
            key=lambda other: (other.body != option.body, other.cost),
        )
        for place, other in enumerate(partners[:_PARTNERS_TRIED]):
            is_whole_first = option.body == self.catalogue.whole != other.body
            both = (option, other) if is_whole_first else (other, option)
            move = Move(both, tuple(sorted(unknowns)), pair_cost(self.catalogue, other, option))
            heapq.heappush(self._queue, (_least(move, pairs.floor), tick + place, move, False))

    def _consider_joint_in_space(self, option: Option) -> None:
        if not option.rule and self.catalogue.sums(option.body).is_joint:
            three = tuple(self.catalogue.sums(option.body).along_axes)
            left = tuple(sorted({unknown for each in three for unknown in self._open.get(each, ())}))
            if len(left) == 3:
                self._offer(Move(three, left, 2 * costs.PAIR_AT_JOINT))

    def _offer(self, move: Move) -> None:
        heapq.heappush(self._queue, (_least(move, self._floor), next(self._tick), move, False))


def _least(move: Move, floor: float) -> float:
    return floor + move.extra_cost + move.options[0].cost - 1e-5


def are_independent(options: Sequence[Option], unknowns: Collection[int]) -> bool:
    if len(options) == len(unknowns) == 2:
        (a, b), (c, d) = ([option.row.get(unknown, ZERO) for unknown in unknowns] for option in options)
        return bool(difference(a * d, b * c))
    rows = [
        {unknown: option.row[unknown] for unknown in unknowns if unknown in option.row} for option in options
    ]
    return Elimination(rows).rank == len(options)


def pair_cost(catalogue: Catalogue, first: Option, second: Option) -> float:
    if first.body != second.body or len(first.body) > 1:
        return catalogue.pair_cost
    return costs.PAIR_AT_JOINT if catalogue.structure.is_pin_jointed else costs.PAIR_ON_A_MEMBER


def advance(catalogue: Catalogue, options: Sequence[Option], route: Route, targets: Collection[int]) -> bool:
    """Take the cheapest way to any one of the targets; False if there is none."""
    search = Search(catalogue, _within_reach(catalogue, options, route, targets), route)
    for move in search.settle():
        if any(unknown in targets for unknown in move.solves):
            route.take(*search.ways[move.solves[0]].moves)
            return True
    return False


def _within_reach(
    catalogue: Catalogue, options: Sequence[Option], route: Route, targets: Collection[int]
) -> list[Option]:
    """Without those that cost more than an equation that gives a target at once, which is most of them."""
    known, opened, ceiling, least = route.known, route.opened, inf, inf
    priced = []
    for option in options:
        if left := option.unknowns - known:
            price = option.cost if option.body in opened else option.cost + option.body_cost
            priced.append((price, len(left) > 1, option))
            least = option.cost if option.cost < least else least
            if price < ceiling and len(left) == 1 and not left.isdisjoint(targets) and option.needs <= known:
                ceiling = price
    # With two unknowns left, an option needs another equation too; but a slack counter needs none.
    another = 0 if catalogue.slack_of else least
    return [
        option for price, needs_another, option in priced if price + another * needs_another < ceiling + 1e-5
    ]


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
    onward: dict[object, list[Move]] = {}  # different starts often come to the same point
    for start in starts[:_MOST_STARTS]:
        trial = route.copy()
        trial.take(*first.ways[start].moves)
        while left := wanted.intersection(first.ways) - trial.known:
            point = frozenset(trial.known), frozenset(trial.opened)
            if point not in onward:
                ahead = trial.copy()
                advance(catalogue, options, ahead, left)
                onward[point] = ahead.moves[len(trial.moves) :]
            if not onward[point]:
                break
            trial.take(*onward[point])
        trial = trial.pruned([*targets, *route.known])
        if not left and trial.cost < best.cost - 1e-6:
            best = trial
    return best.regrouped(len(route.moves))
