"""The greatest value of a linear form within linear inequalities: the simplex method, in ninety digits.

Bland's rule picks every pivot, so it cannot cycle. Each result comes with its proof, which is checked.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import field
from decimal import Decimal
from enum import Enum, auto

from tutor.base import numeric, vectors
from tutor.base.errors import Fault
from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT, Row, subtract
from tutor.base.numeric import ONE, ZERO, precise


class Reach(Enum):
    """How far a form can grow."""

    NOWHERE = auto()  # the inequalities cannot all hold
    FINITE = auto()
    ENDLESS = auto()


@frozen
class Optimum:
    """`weights` are positive multiples of some of the inequalities, by their index.

    They add up to a negative number where those conflict, and else to the greatest value less the form.
    """

    reach: Reach
    point: Row = field(default_factory=dict)
    weights: Row = field(default_factory=dict)
    ray: Row = field(default_factory=dict)  # the way to go on for ever from `point`


def value_at(row: Row, point: Mapping[int, Decimal], constant: Decimal = ONE) -> Decimal:
    return vectors.dot(list(row.values()), [constant if c == CONSTANT else point.get(c, ZERO) for c in row])


@precise
def maximise(form: Row, rows: Sequence[Row]) -> Optimum:
    """With each row at least zero. The columns may have either sign."""
    found = _Tableau(form, rows).optimum()
    verify_optimum(form, rows, found)
    return found


def verify_optimum(form: Row, rows: Sequence[Row], found: Optimum) -> None:
    total = dict(form) if found.reach == Reach.FINITE else {}
    for index, weight in found.weights.items():
        subtract(total, -weight, rows[index])
    rest = total.pop(CONSTANT, ZERO)
    proofs = [weight > 0 for weight in found.weights.values()]
    proofs += (numeric.agree(each, ZERO) for each in total.values())
    if found.reach == Reach.NOWHERE:
        proofs.append(rest < 0)
    else:
        proofs += (numeric.sign(value_at(row, found.point)) >= 0 for row in rows)
    if found.reach == Reach.FINITE:
        proofs.append(numeric.agree(value_at(form, found.point), rest))
    if found.reach == Reach.ENDLESS:
        proofs += (numeric.sign(value_at(row, found.ray, ZERO)) >= 0 for row in rows)
        proofs.append(value_at(form, found.ray, ZERO) > 0)
    if not all(proofs):
        raise Fault("what was decided about the limits does not follow from them")


class _Tableau:
    """Each basic variable in terms of the others. The inequalities' slacks follow the columns."""

    def __init__(self, form: Row, rows: Sequence[Row]) -> None:
        self.first_slack = 1 + max((column for row in (form, *rows) for column in row), default=0)
        self.form = _cleaned(form)
        self.slacks = {self.first_slack + index: _cleaned(row) for index, row in enumerate(rows)}
        self.columns: dict[int, Row] = {}  # these have no sign to keep, so they never leave the basis

    def optimum(self) -> Optimum:
        for column in sorted({c for row in self.slacks.values() for c in row if c != CONSTANT}):
            if holders := [slack for slack, row in self.slacks.items() if column in row]:
                self._pivot(max(holders, key=lambda slack: abs(self.slacks[slack][column])), column)
        return self._conflict() or self._climb()

    def _conflict(self) -> Optimum | None:
        """Moves to a point that meets every inequality, unless some conflict."""
        while short := [s for s, row in self.slacks.items() if row.get(CONSTANT, ZERO) < 0]:
            slack = min(short)
            row = self.slacks[slack]
            if not (helping := [c for c, value in row.items() if c != CONSTANT and value > 0]):
                return Optimum(Reach.NOWHERE, weights={slack - self.first_slack: ONE} | self._weights(row))
            self._pivot(slack, min(helping))
        return None

    def _climb(self) -> Optimum:
        while rising := [
            c for c, value in self.form.items() if c != CONSTANT and (value > 0 or c < self.first_slack)
        ]:
            entering = min(rising)
            room = {
                slack: row.get(CONSTANT, ZERO) / -row[entering]
                for slack, row in self.slacks.items()
                if row.get(entering, ZERO) < 0
            }
            if not room:
                return Optimum(Reach.ENDLESS, self._column(CONSTANT), ray=self._ray(entering))
            least = min(room.values())
            self._pivot(min(s for s, each in room.items() if not numeric.difference(each, least)), entering)
        return Optimum(Reach.FINITE, self._column(CONSTANT), self._weights(self.form))

    def _pivot(self, leaving: int, entering: int) -> None:
        row = self.slacks.pop(leaving) | {leaving: -ONE}
        size = row.pop(entering)
        row = {column: -value / size for column, value in row.items()}
        for other in (self.form, *self.slacks.values(), *self.columns.values()):
            if entering in other:
                subtract(other, -other.pop(entering), row)
        (self.columns if entering < self.first_slack else self.slacks)[entering] = row

    def _column(self, variable: int) -> Row:
        return {column: row[variable] for column, row in self.columns.items() if variable in row}

    def _ray(self, entering: int) -> Row:
        ray = self._column(entering) | ({entering: ONE} if entering < self.first_slack else {})
        return {column: value * numeric.sign(self.form[entering]) for column, value in ray.items()}

    def _weights(self, row: Row) -> Row:
        return {c - self.first_slack: -value for c, value in row.items() if c >= self.first_slack}


def _cleaned(row: Row) -> Row:
    return {column: value for column, value in row.items() if not numeric.is_zero(value)}
