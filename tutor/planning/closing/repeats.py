"""Telling a real check from one that only writes an equation again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from tutor.base import numeric
from tutor.base.linear import CONSTANT, Row, subtract
from tutor.base.numeric import ONE
from tutor.mechanics.rules import Symmetry
from tutor.planning.catalogue import Catalogue
from tutor.planning.route import Move, Option, Route


class Repeats:
    def __init__(self, catalogue: Catalogue, route: Route) -> None:
        self.zeros = catalogue.zeros
        written = [option for move in route.moves for option in move.options]
        mirrored = catalogue.symmetry if any(isinstance(option.rule, Symmetry) for option in written) else []
        self.images = {max(option.row): option.row for option in mirrored}
        self.written: dict[frozenset[int], list[Option]] = defaultdict(list)
        self._halves: dict[Option, tuple[Row, frozenset[int]]] = {}
        for option in written:
            self.written[self._half(option)[1]].append(option)

    def __call__(self, option: Option, helpers: Sequence[Move]) -> bool:
        """Whether it repeats an equation of the route or of its helpers; or a helper does."""
        own = [each for move in helpers for each in move.options]
        for index, each in enumerate([*own, option]):
            row, loaded = self._half(each)
            earlier = (*self.written.get(loaded, ()), *own[:index])
            if not row or any(self._are_alike(each, other) for other in earlier):
                return True
        return False

    def _half(self, option: Option) -> tuple[Row, frozenset[int]]:
        """Its unknowns' terms, and those that are not zero.

        Each force stands in place of its mirror image, so that a mirrored equation shows as a repeat.
        """
        if option not in self._halves:
            row = {column: value for column, value in option.row.items() if column != CONSTANT}
            for unknown in [unknown for unknown in row if unknown in self.images]:
                subtract(row, row[unknown] / self.images[unknown][unknown], self.images[unknown])
            self._halves[option] = row, frozenset(row) - self.zeros
        return self._halves[option]

    def _are_alike(self, option: Option, other: Option) -> bool:
        (first, loaded), (second, others) = self._half(option), self._half(other)
        if loaded != others or not (loaded or first.keys() == second.keys()):
            return False
        columns = loaded or first.keys()
        ratios = [first[column] / second[column] for column in columns]
        is_seen_here = other.rule is not None and other.body == option.body
        # With one unknown, another moment centre is still another equation: its arms differ.
        is_copy = len(columns) > 1 or is_seen_here or not numeric.difference(abs(ratios[0]), ONE)
        return is_copy and all(not numeric.difference(ratio, ratios[0]) for ratio in ratios)
