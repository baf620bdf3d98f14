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
        self.written: dict[int, list[tuple[Option, Row]]] = defaultdict(list)
        for option in written:
            row = self._on_one_half(option.row)
            for unknown in row:
                self.written[unknown].append((option, row))

    def __call__(self, option: Option, helpers: Sequence[Move]) -> bool:
        """Whether it repeats an equation of the route or of its helpers; or a helper does."""
        own = [each for move in helpers for each in move.options]
        for index, each in enumerate([*own, option]):
            row = self._on_one_half(each.row)
            earlier = [pair for unknown in row for pair in self.written.get(unknown, ())]
            earlier += ((other, self._on_one_half(other.row)) for other in own[:index])
            if not row or any(self._are_alike(each, row, *other) for other in earlier):
                return True
        return False

    def _on_one_half(self, row: Row) -> Row:
        """With each force in place of its mirror image, so that a mirrored equation shows as a repeat."""
        row = {column: value for column, value in row.items() if column != CONSTANT}
        for unknown in [unknown for unknown in row if unknown in self.images]:
            subtract(row, row[unknown] / self.images[unknown][unknown], self.images[unknown])
        return row

    def _are_alike(self, option: Option, first: Row, other: Option, second: Row) -> bool:
        if not self.zeros.issuperset(first.keys() ^ second.keys()):
            return False
        columns = ({*first, *second} - self.zeros) or {*first, *second}
        if not all(column in first and column in second for column in columns):
            return False
        ratios = [first[column] / second[column] for column in columns]
        is_seen_here = other.rule is not None and other.body == option.body
        # With one unknown, another moment centre is still another equation: its arms differ.
        is_copy = len(columns) > 1 or is_seen_here or not numeric.difference(abs(ratios[0]), ONE)
        return is_copy and all(not numeric.difference(ratio, ratios[0]) for ratio in ratios)
