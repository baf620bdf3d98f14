"""Sparse Gaussian elimination: in ninety digits, or on entries that carry more and behave like them."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import TypeAlias

from tutor.base.numeric import ONE, TINY, ZERO, difference

Row: TypeAlias = dict[int, Decimal]
"""Coefficients by column, adding up to zero. Negative columns are carried along, and never pivots."""

CONSTANT = -1


def subtract(row: Row, multiple: Decimal, other: Mapping[int, Decimal], noise: Decimal = TINY) -> None:
    for column, coefficient in other.items():
        if value := difference(row.get(column, ZERO), multiple * coefficient, noise):
            row[column] = value
        else:
            row.pop(column, None)


class Elimination:
    """Rows in echelon form."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self.pivots: list[tuple[int, Row]] = []  # each row scaled so that its pivot is 1
        self.leftovers: list[Row] = []  # rows in which no unknown is left
        self.open_rows = {index: dict(row) for index, row in enumerate(rows)}
        self._holders: dict[int, set[int]] = defaultdict(set)
        for index, row in self.open_rows.items():
            for column in row:
                if column >= 0:
                    self._holders[column].add(index)
        for index, pivot in self.choose():
            self._eliminate(index, pivot)
        del self._holders

    def choose(self) -> Iterator[tuple[int, int | None]]:
        """Each of the `open_rows` in turn, with its pivot if it has one. Override this for another order.

        Taking the shortest row first keeps a long truss linear in time.
        """
        open_rows, holders = self.open_rows, self._holders
        queue = [(_width(row), index) for index, row in open_rows.items()]
        heapq.heapify(queue)
        while queue:
            width, index = heapq.heappop(queue)
            if index not in open_rows or width != _width(open_rows[index]):
                continue
            columns = [column for column in open_rows[index] if column >= 0]
            pivot = min(columns, key=lambda column: len(holders[column]), default=None)
            changed = () if pivot is None else holders[pivot] - {index}
            yield index, pivot
            for other in changed:
                heapq.heappush(queue, (_width(open_rows[other]), other))

    def _eliminate(self, index: int, pivot: int | None) -> None:
        row, holders = self.open_rows.pop(index), self._holders
        if pivot is None:
            self.leftovers.append(row)
            return
        columns = [column for column in row if column >= 0]
        for column in columns:
            holders[column].discard(index)
        row = {column: value / row[pivot] for column, value in row.items()}
        self.pivots.append((pivot, row))
        for other_index in sorted(holders[pivot]):
            other = self.open_rows[other_index]
            subtract(other, other[pivot], row)
            for column in columns:
                (holders[column].add if column in other else holders[column].discard)(other_index)

    def reduced(self, row: Row, noise: Decimal = TINY) -> Row:
        """The row with every pivot taken out of it. `noise` is the rounding of the numbers that came in."""
        row = dict(row)
        for pivot, other in self.pivots:
            if pivot in row:
                subtract(row, row[pivot], other, noise)
        return row

    def followed_by(self, rows: Iterable[Row], noise: Decimal = TINY) -> Elimination:
        """With more rows, in their order: of two that disagree, the later is the leftover."""
        more = Elimination(())
        more.pivots, more.leftovers = [*self.pivots], [*self.leftovers]
        for row in (more.reduced(each, noise) for each in rows):
            if sizes := {column: abs(value) for column, value in row.items() if column >= 0}:
                pivot = max(sizes, key=sizes.__getitem__)
                more.pivots.append((pivot, {column: value / row[pivot] for column, value in row.items()}))
            else:
                more.leftovers.append(row)
        return more

    @property
    def rank(self) -> int:
        return len(self.pivots)

    @property
    def is_consistent(self) -> bool:
        return not any(CONSTANT in row for row in self.leftovers)

    def free_columns(self, columns: Sequence[int]) -> list[int]:
        taken = {pivot for pivot, _ in self.pivots}
        return [column for column in columns if column not in taken]

    def solution(self, free: Mapping[int, Decimal], loaded: bool = True) -> Row:
        """The non-zero values that go with these of the free columns; the other free columns are zero."""
        values: Row = {**free, CONSTANT: ONE} if loaded else dict(free)
        for pivot, row in reversed(self.pivots):
            total = ZERO
            for column, coefficient in row.items():
                if column in values:
                    total = difference(total, coefficient * values[column])
            if total:
                values[pivot] = total
        values.pop(CONSTANT, None)
        return values

    def generic_null_vector(self, columns: Sequence[int]) -> Row:
        """A solution with no load in which everything that can vary is non-zero."""
        free = self.free_columns(columns)
        weights = {
            column: (Decimal(index + 2).sqrt() + index % 7).sqrt() + 1 for index, column in enumerate(free)
        }
        return self.solution({c: 1 / (w + Decimal("0.3183")) for c, w in weights.items()}, loaded=False)


def _width(row: Row) -> int:
    return len(row) - (CONSTANT in row)
