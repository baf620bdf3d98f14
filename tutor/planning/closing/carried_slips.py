"""Which slips an equation would show up, if each were made in turn and carried on."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import TypeAlias

from tutor.base.linear import CONSTANT, Elimination, Row, subtract
from tutor.mechanics.rules import Required, Slack, Symmetry
from tutor.planning.route import Move, Option

Slip: TypeAlias = Option | int
"""In an equation; or in the value of an unknown, by its index."""


class CarriedSlips:
    """A check is the sum of some multiple of each equation that was used. It catches a slip in just those."""

    def __init__(self, moves: Sequence[Move]) -> None:
        self.moves = moves
        self._known = {unknown for move in moves for unknown in move.solves}
        self._open: dict[Move, list[int]] = {}
        known: set[int] = set()
        for move in moves:
            if len(move.earlier) + len(move.options) > 1:
                self._open[move] = _open_columns(move, known)
            known.update(move.solves)

    def caught_by(self, check: Row, helpers: Sequence[Move] = ()) -> set[Slip]:
        """`helpers` find what the check still needs, and are taken to be right."""
        left, caught = dict(check), set[Slip]()
        for index in reversed(range(len(helpers))):
            known = self._known.union(*(move.solves for move in helpers[:index]))
            _take_out(left, helpers[index], _open_columns(helpers[index], known))
        for move in reversed(self.moves):
            if not left.keys().isdisjoint(move.solves):
                caught.update(unknown for unknown in move.solves if unknown in left)
                used = _take_out(left, move, self._open.get(move, move.solves))
                caught.update(option for option in used if is_worked(option))
        return caught

    def caught_in(self, closing: Sequence[Move], others: Iterable[Row] = ()) -> set[Slip]:
        """By the checks among these moves, and by `others`."""
        helpers = [move for move in closing if move.solves]
        rows = (*(move.options[0].row for move in closing if not move.solves), *others)
        return set().union(*(self.caught_by(row, helpers) for row in rows))

    def untested(self, caught: Collection[Slip], targets: Collection[int]) -> list[int]:
        """The targets, and the results of sums, that could be wrong with the checks still right.

        What is copied from its mirror image, or taken from the problem, has no equation of its own.
        """
        return [
            unknown
            for move in self.moves
            for unknown in move.solves
            if is_worked(move.options[0])
            and unknown not in caught
            and (unknown in targets or is_a_sum(move.options[0]))
        ]


def is_a_sum(option: Option) -> bool:
    """Of two terms or more, so that there is arithmetic to slip in."""
    return option.rule is None and len(option.row) > 1


def is_worked(option: Option) -> bool:
    return not isinstance(option.rule, Symmetry | Slack | Required)


def _open_columns(move: Move, known: Collection[int]) -> list[int]:
    columns = {column for option in (*move.earlier, *move.options) for column in option.row}
    return [column for column in sorted(columns) if column != CONSTANT and column not in known]


def _take_out(left: Row, move: Move, columns: Sequence[int]) -> list[Option]:
    """Take what the move found out of `left`, and give the equations that it takes to do so."""
    options = (*move.earlier, *move.options)
    if len(options) == 1:
        multiples = {0: left[columns[0]] / options[0].row[columns[0]]} if columns[0] in left else {}
    else:
        rows = [
            {index: option.row[column] for index, option in enumerate(options) if column in option.row}
            | ({CONSTANT: -left[column]} if column in left else {})
            for column in columns
        ]
        multiples = Elimination(rows).solution({})
    for index, multiple in multiples.items():
        subtract(left, multiple, options[index].row)
    return [options[index] for index in multiples]
