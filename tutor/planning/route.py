"""Equations that could be written, the moves that use them, and a route of such moves."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field

from tutor.base.linear import Row
from tutor.mechanics.equations import Equation, Sum
from tutor.mechanics.rules import Required, Rule, Symmetry
from tutor.mechanics.structure import Part
from tutor.planning import costs
from tutor.planning.detour import Detour

Body = frozenset[Part]


@dataclass(eq=False, slots=True)
class Option:
    """An equation that could be written for a free body, in numbers. Unknowns go by their index.

    `make` gives the exact sum, or the whole equation, and is called only for those that are used.
    """

    body: Body
    row: Row
    make: Callable[[], Sum | Equation]
    cost: float  # in hand work
    body_cost: float  # of drawing its free body, paid once
    is_familiar: bool = True  # along x or y, or about a named point
    rule: Rule | None = None  # for what is seen without a sum
    needs: frozenset[int] = frozenset()  # must be known first, and are not found by it
    cut: tuple[str, ...] = ()  # the members cut, for a side of a section
    equal: tuple[int, int] | None = None  # a reaction that the sum is written in, and its mirror image
    is_laboured: bool = False  # its centre takes more work to find than a pair of equations does to solve
    unknowns: frozenset[int] = field(init=False)

    def __post_init__(self) -> None:
        self.unknowns = frozenset(column for column in self.row if column >= 0) | self.needs


@dataclass(eq=False, slots=True)
class Move:
    """Equations that together give `solves`. Those in `earlier` are already on the page."""

    options: tuple[Option, ...]
    solves: tuple[int, ...]
    extra_cost: float = 0
    earlier: tuple[Option, ...] = ()
    is_chosen: bool = False  # by the user, so it stays whether it is needed or not
    starts_step: bool = False
    remark: str = ""
    detours: tuple[Detour, ...] = ()
    restarts_joints: bool = False

    @property
    def needs(self) -> set[int]:
        return {u for option in (*self.earlier, *self.options) for u in option.unknowns}.difference(
            self.solves
        )


def cost_of(moves: Iterable[Move], opened: Collection[Body] = ()) -> float:
    total, bodies = 0.0, dict[Body, Option]()
    for move in moves:
        total += move.extra_cost
        for option in move.options:
            total += option.cost
            bodies[option.body] = option
    cuts = [option.cut for option in bodies.values() if option.cut]
    total += costs.BOTH_SIDES * (len(cuts) - len(set(cuts)))
    return total + sum(option.body_cost for body, option in bodies.items() if body not in opened)


class Route:
    """Moves in the order that they are made, after what was known from the start."""

    def __init__(self, given: Iterable[int] = (), moves: Iterable[Move] = ()) -> None:
        self.given = frozenset(given)
        self.known = set(self.given)
        self.opened: set[Body] = set()
        self.moves: list[Move] = []
        self.passed_over: tuple[Detour, ...] = ()  # chosen free bodies that could give nothing
        self.take(*moves)

    def take(self, *moves: Move) -> None:
        for move in moves:
            self.moves.append(move)
            self.known.update(move.solves)
            self.opened.update(option.body for option in move.options)

    def copy(self) -> Route:
        return Route(self.given, self.moves)

    @property
    def cost(self) -> float:
        return cost_of(self.moves)

    def open_in(self, option: Option) -> frozenset[int]:
        return option.unknowns - self.known

    def pruned(self, targets: Iterable[int]) -> Route:
        """Without the moves that the targets do not need."""
        wanted, kept = set(targets), []
        for move in reversed(self.moves):
            if move.is_chosen or not wanted.isdisjoint(move.solves):
                kept.append(move)
                wanted |= move.needs
        return Route(self.given, reversed(kept))

    def regrouped(self, start: int = 0) -> Route:
        """The moves from `start` on, so ordered that each free body is drawn as seldom as may be."""
        route = Route(self.given, self.moves[:start])
        waiting = self.moves[start:]
        found_here = {unknown for move in waiting for unknown in move.solves}
        needs = {move: move.needs & found_here for move in waiting}

        def run_on(body: Body) -> list[Move]:
            known, run = set(route.known), list[Move]()
            for move in waiting:
                if move.options[0].body == body and needs[move] <= known:
                    run.append(move)
                    known.update(move.solves)
            return run

        while waiting:
            ready = dict.fromkeys(move.options[0].body for move in waiting if needs[move] <= route.known)
            last = route.moves[-1].options[-1].body if route.moves else None
            left = [move.options[0].body for move in waiting]
            seen = {
                m.options[0].body
                for m in waiting
                if isinstance(m.options[0].rule, Symmetry | Required) and not needs[m]
            }
            body = min(ready, key=lambda b: (b not in seen, b != last, len(run_on(b)) < left.count(b)))
            run = run_on(body)
            route.take(*run)
            waiting = [move for move in waiting if move not in run]
        return route
