"""The method of joints, as a class learns it: inspection, then joint after joint, then the mirror half."""

from __future__ import annotations

import heapq
from collections import deque
from collections.abc import Collection, Iterable

from tutor.base.numeric import sign
from tutor.base.vectors import Numbers
from tutor.mechanics.rules import ZeroForce
from tutor.mechanics.structure import Part
from tutor.planning.candidate_sums import Sums
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.visits import exhaust, one_at_a_time
from tutor.planning.route import Move, Option, Route, cost_of

_FAR_HALF = 5  # tiers: of a symmetric truss, the mirror half comes last


class JointSweep:
    """Goes on from a route for as long as some joint gives something. Its time is linear in the joints."""

    def __init__(self, catalogue: Catalogue, route: Route, only: Collection[Part] | None = None) -> None:
        self.catalogue, self.route = catalogue, route
        self._pins = catalogue.whole if only is None else only
        self.structure = catalogue.structure
        places = self.structure.geometry.places
        axis = (
            catalogue.mirror.axis
            if catalogue.symmetry and catalogue.mirror
            else _long_axis(list(places.values()))
        )
        ordered = sorted(
            self.structure.parts, key=lambda part: (round(places[part.name][axis], 30), places[part.name])
        )
        self._order = {part: index for index, part in enumerate(ordered)}
        middle = catalogue.mirror.middle if catalogue.symmetry and catalogue.mirror else None
        self._far_half = {
            p for p in ordered if middle is not None and sign(places[p.name][axis] - middle) > 0
        }
        self._mirrored: dict[int, Option] = {u: option for option in catalogue.symmetry for u in option.row}
        self._by_symmetry: dict[int, Option] = {}  # as good as known, and written down when first used
        self.usable = set(route.known)
        self._queue: list[tuple[int, int, Part]] = []
        self._to_inspect: deque[Part] = deque()

    def run(self) -> None:
        """Call again after anything else has been added to the route."""
        self._learn(list(self.route.known))
        self._wake(self._order)
        while self._to_inspect or self._queue:
            if self._to_inspect:
                self._inspect(self._to_inspect.popleft())
                continue
            tier, _, pin = heapq.heappop(self._queue)
            actual, moves = self._moves_at(pin)
            if actual > tier and moves:
                heapq.heappush(self._queue, (actual, self._order[pin], pin))
            else:
                self._take(moves)

    def finish_by_symmetry(self) -> None:
        self._write_symmetry(list(self._by_symmetry))

    def _wake(self, pins: Iterable[Part]) -> None:
        for pin in pins:
            if pin in self._pins:
                self._to_inspect.append(pin)
                heapq.heappush(self._queue, (0, self._order[pin], pin))

    def _inspect(self, pin: Part) -> None:
        options = [option for option in self.catalogue.inspections(pin) if isinstance(option.rule, ZeroForce)]
        if options:
            # Zeros are seen on both halves at once, so they do not wait for the mirror.
            self._take(one_at_a_time(options, self.route.known))

    def _moves_at(self, pin: Part) -> tuple[int, list[Move]]:
        """What a joint gives now, and how welcome that is: 0 is best."""
        sums = self.catalogue.sums(frozenset([pin]))
        left = sums.unknowns - self.usable
        if not left:
            return 0, []
        if (
            self.catalogue.by_triangles
            and len(sums.forces) == 3
            and len(left) == self.structure.dimensions == 2
        ):
            return _FAR_HALF * (pin in self._far_half), exhaust(self.catalogue, sums.along_axes, self.usable)
        tier, moves = self._usual_moves(sums, left)
        return tier + self.catalogue.by_triangles + _FAR_HALF * (pin in self._far_half), moves

    def _usual_moves(self, sums: Sums, left: set[int]) -> tuple[int, list[Move]]:
        seen = one_at_a_time(self.catalogue.inspections(next(iter(sums.body))), self.usable)
        known = (sums.unknowns - left) | {unknown for move in seen for unknown in move.solves}
        summed = one_at_a_time(sums.along_axes, known)
        if len(seen) + len(summed) == len(left):
            return 0, seen + summed
        if len(left) - len(seen) > self.structure.dimensions:
            return (0, seen) if seen else (3, summed)
        by_axes, any_way = exhaust(self.catalogue, sums.along_axes, known), one_at_a_time(sums.options, known)
        if len(any_way) == len(left) - len(seen) and cost_of(any_way) <= cost_of(by_axes):
            return 1, seen + any_way
        return 2, seen + by_axes

    def _take(self, moves: list[Move]) -> None:
        solved = {unknown for move in moves for unknown in move.solves}
        self._write_symmetry(sorted({unknown for move in moves for unknown in move.needs} - solved))
        self.route.take(*moves)
        self._learn([unknown for move in moves for unknown in move.solves])

    def _learn(self, unknowns: list[int]) -> None:
        for unknown in unknowns:
            self._by_symmetry.pop(unknown, None)
            fresh = [unknown]
            option = self._mirrored.get(unknown)
            if option is not None and option.needs <= self.route.known:
                for image in option.row.keys() - self.route.known:
                    self._by_symmetry[image] = option
                    fresh.append(image)
            for each in fresh:
                self.usable.add(each)
                self._wake(self.catalogue.parts_of[each])

    def _write_symmetry(self, unknowns: list[int]) -> None:
        for unknown in unknowns:
            if (option := self._by_symmetry.pop(unknown, None)) is not None:
                self.route.take(Move((option,), (unknown,)))


def _long_axis(places: list[Numbers]) -> int:
    spans = [max(along) - min(along) for along in zip(*places, strict=True)]
    return 1 if spans[1] > 1.5 * float(spans[0]) else 0
