"""Where the equilibrium of all parts and every condition hold together: by Newton's method, in numbers.

It uses no route and no formula, so it is the second method that "there is no such value" is held against.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import partial
from itertools import product
from typing import TypeAlias

from sympy import Expr, Rational, S, Symbol, pi

from tutor.base import vectors
from tutor.base.errors import ProblemError
from tutor.base.evaluator import Evaluator
from tutor.base.linear import CONSTANT, Elimination, Row
from tutor.base.numeric import ONE, ZERO
from tutor.mechanics.equilibrium import Wrenches, basic_rows, without
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Role
from tutor.planning.requirements import question_for
from tutor.planning.setting import Setting
from tutor.problem.model import Condition, Letter

Place: TypeAlias = Mapping[Symbol, Expr]
"""A value for each letter that is sought."""

_Shares: TypeAlias = tuple[Decimal, ...]  # how far through its range each letter is

_STEPS_OF_THE_GRID = {1: 24, 2: 7, 3: 4}
_STEPS_FOR_FORMULAS = 3
_MOST_STARTS, _BEST_STARTS = 12, {1: 2, 2: 5, 3: 8}
_MOST_ROUNDS, _ROUNDS_WITHOUT_GAIN = 120, 4  # a double root gains only one binary digit in each
_LONGEST_MOVE = Decimal("0.2")
_NUDGE = Decimal("1e-24")
_BALANCED, _EXHAUSTED = Decimal("1e-38"), Decimal("1e-48")
_SAME = Decimal("1e-12")
_NEARLY_ALL = 1 - Decimal("1e-9")  # of a range with no upper end
_NO_SUCH_SHAPE = (ProblemError, ArithmeticError)  # a linkage does not reach, or a member has no length


class BalanceSearch:
    """`setting` is of the structure in its letters, without the `conditions`."""

    def __init__(self, setting: Setting, letters: Sequence[Letter], conditions: Sequence[Condition]) -> None:
        self.structure, self.slack = setting.structure, setting.equilibrium.slack
        self.letters = letters
        self.conditions = [(each, question_for(setting.questions, each)) for each in conditions]
        self.columns = setting.equilibrium.columns
        self.load = (
            max((abs(row.get(CONSTANT, ZERO)) for row in setting.equilibrium.rows), default=ZERO) or ONE
        )
        self._linear: dict[_Shares, tuple[Evaluator, list[Row]]] = {}

    def places(self, fineness: int = 1) -> list[Place]:
        """Each that is found from a grid over the ranges, in rising order."""
        return self._distinct(map(self._settled, self._starts(fineness)))

    def place_near_the_middle(self) -> Place | None:
        shares = self._settled((ONE / 2,) * len(self.letters))
        return None if shares is None else self._exact(shares)

    def load_at(self, place: Place, name: str) -> Decimal:
        """The size of an unknown load, where there is equilibrium."""
        forces = self._best_forces(tuple(self._share_of(each, place[each.symbol]) for each in self.letters))
        return next(
            forces[u.index] for u in self.structure.unknowns if (u.role, u.owner) == (Role.LOAD, name)
        )

    def holds_at(self, place: Place) -> bool:
        shares = tuple(self._share_of(each, place[each.symbol]) for each in self.letters)
        settled = self._settled(shares)
        return settled is not None and _apart(shares, settled) < _SAME

    def roots_of(self, values: Sequence[Expr]) -> list[Place]:
        """The same method on formulas in the letters. Cleared of fractions, they lead in from further off."""
        starts = product(range(_STEPS_FOR_FORMULAS), repeat=len(self.letters))
        return self._distinct(
            self._root_from(values, _middle_of(cell, _STEPS_FOR_FORMULAS)) for cell in starts
        )

    def _root_from(self, values: Sequence[Expr], shares: _Shares) -> _Shares | None:
        def residues(at: _Shares) -> Sequence[Decimal]:
            return Evaluator({**self.structure.problem.sketch, **self._place(at)}).vector(tuple(values))

        with suppress(*_NO_SUCH_SHAPE):
            for _ in range(_MOST_ROUNDS // 4):
                rows = [{CONSTANT: residue} for residue in residues(shares)]
                moved, _, _ = _newton_step(rows, shares, residues, 0)
                if _apart(moved, shares) < _BALANCED:
                    return moved
                shares = moved
        return None

    def _distinct(self, ends: Iterable[_Shares | None]) -> list[Place]:
        found: list[_Shares] = []
        for shares in ends:
            if shares is not None and not any(_apart(shares, other) < _SAME for other in found):
                found.append(shares)
        return [place for shares in sorted(found) if (place := self._exact(shares)) is not None]

    def _starts(self, fineness: int) -> list[_Shares]:
        count = len(self.letters)
        steps, misfits = _STEPS_OF_THE_GRID[count] * fineness, {}
        shares = partial(_middle_of, steps=steps)
        for cell in product(range(steps), repeat=count):
            with suppress(*_NO_SUCH_SHAPE):
                misfits[cell] = _size(self._residues(shares(cell), self._best_forces(shares(cell))))
        ranked = sorted(misfits, key=misfits.__getitem__)
        dips = [c for c in ranked if all(misfits.get(o, misfits[c]) >= misfits[c] for o in _neighbours(c))]
        return [
            shares(cell)
            for cell in dict.fromkeys([*dips[:_MOST_STARTS], *ranked[: _BEST_STARTS[count] * fineness]])
        ]

    def _settled(self, shares: _Shares) -> _Shares | None:
        """Where Newton's method leads, if everything balances there and no contact pulls."""
        try:
            forces = self._best_forces(shares)
            best, idle = (_size(self._residues(shares, forces)), shares, forces), 0
            for _ in range(_MOST_ROUNDS):
                if best[0] < _EXHAUSTED * self.load or idle > _ROUNDS_WITHOUT_GAIN:
                    break
                shares, forces = self._improved(shares, forces)
                misfit = _size(self._residues(shares, forces))
                idle = 0 if misfit < best[0] * Decimal("0.7") else idle + 1
                best = min(best, (misfit, shares, forces), key=lambda each: each[0])
        except _NO_SUCH_SHAPE:
            return None
        misfit, shares, forces = best
        one_way = (u.sense * forces.get(u.index, ZERO) for u in self.structure.unknowns if u.one_way)
        is_held = all(force > -_SAME * self.load for force in one_way)
        is_finite = all(abs(force) * _SAME < self.load for force in forces.values())
        return shares if misfit < _BALANCED * self.load and is_held and is_finite else None

    def _best_forces(self, shares: _Shares) -> Row:
        forces = {column: self.load / (2 + column % 7) for column in self.columns}
        for _ in range(2 if self.conditions else 1):
            forces = _moved(forces, _least_squares(self._tangents(shares, forces)))
        return forces

    def _improved(self, shares: _Shares, forces: Row) -> tuple[_Shares, Row]:
        rows, first = self._tangents(shares, forces), len(self.structure.unknowns)
        moved, change, is_whole = _newton_step(rows, shares, lambda at: self._residues(at, forces), first)
        return moved, _moved(forces, change) if is_whole else self._best_forces(moved)

    def _tangents(self, shares: _Shares, forces: Row) -> list[Row]:
        """Each equation as what it is out by, and how that changes with each force."""
        at, linear = self._at(shares)
        rows = [{**row, CONSTANT: _total(row, forces)} for row in linear]
        nudge = _NUDGE * self.load
        for condition, asked in self.conditions:
            gap = _gap(condition, asked, at, forces)
            used = {u.index for question in asked.values() for u in question.unknowns} & forces.keys()
            nudged = {c: _gap(condition, asked, at, {**forces, c: forces[c] + nudge}) for c in used}
            rows.append({CONSTANT: gap} | {c: (value - gap) / nudge for c, value in nudged.items()})
        return rows

    def _residues(self, shares: _Shares, forces: Row) -> list[Decimal]:
        at, linear = self._at(shares)
        gaps = (_gap(condition, asked, at, forces) for condition, asked in self.conditions)
        return [*(_total(row, forces) for row in linear), *gaps]

    def _at(self, shares: _Shares) -> tuple[Evaluator, list[Row]]:
        if shares not in self._linear:
            self._linear = {shares: self._equations(self._place(shares))}
        return self._linear[shares]

    def _place(self, shares: _Shares) -> Place:
        return {e.symbol: _rational(self._value(e, s)) for e, s in zip(self.letters, shares, strict=True)}

    def _equations(self, place: Place) -> tuple[Evaluator, list[Row]]:
        at = Evaluator({**self.structure.problem.sketch, **place})
        return at, without([row for _, _, row in basic_rows(Wrenches(self.structure, at))], self.slack)

    def _ends(self, letter: Letter) -> tuple[Decimal, Decimal | None]:
        assert letter.bounds is not None
        (low, high), at = letter.bounds, self.structure.geometry.at_sketch
        return at(low), None if high.is_infinite else at(high)

    def _value(self, letter: Letter, share: Decimal) -> Decimal:
        low, high = self._ends(letter)
        if high is None:
            share = min(share, _NEARLY_ALL)
            return low + self.load * share / (1 - share)
        return low + (high - low) * share

    def _share_of(self, letter: Letter, value: Expr) -> Decimal:
        low, high = self._ends(letter)
        above = self.structure.geometry.at_sketch(value) - low
        return above / (above + self.load if high is None else high - low)

    def _exact(self, shares: _Shares) -> Place | None:
        """None where two points fall together."""
        place = {
            e.symbol: _recognised(self._value(e, s), e) for e, s in zip(self.letters, shares, strict=True)
        }
        try:
            self._equations(place)
        except _NO_SUCH_SHAPE:
            return None
        return place


def _middle_of(cell: tuple[int, ...], steps: int) -> _Shares:
    """Off the round values, and off the diagonal, where a structure tends to be a special case."""
    return tuple((step + Decimal("0.47") + Decimal(i) / 31) / steps for i, step in enumerate(cell))


def _newton_step(
    rows: list[Row], shares: _Shares, residues: Callable[[_Shares], Sequence[Decimal]], first: int
) -> tuple[_Shares, Row, bool]:
    """New shares, each column's change, and whether it is taken whole. Letters' columns are from `first`."""
    for index, share in enumerate(shares):
        nudge = _NUDGE if share < ONE / 2 else -_NUDGE
        nudged = residues((*shares[:index], share + nudge, *shares[index + 1 :]))
        for row, residue in zip(rows, nudged, strict=True):
            if slope := (residue - row.get(CONSTANT, ZERO)) / nudge:
                row[first + index] = slope
    change = _least_squares(rows)
    moves = [change.get(first + index, ZERO) for index in range(len(shares))]
    part = _LONGEST_MOVE / max(_LONGEST_MOVE, *map(abs, moves))
    moved = tuple(min(ONE, max(ZERO, s + part * move)) for s, move in zip(shares, moves, strict=True))
    return moved, change, part == 1


def _gap(condition: Condition, asked: Mapping[Expr, Question], at: Evaluator, forces: Row) -> Decimal:
    answers = {symbol: _rational(_answer(question, at, forces)) for symbol, question in asked.items()}
    left, right = Evaluator({**at.letters, **answers}).vector((condition.left, condition.right))
    return left - right


def _answer(question: Question, at: Evaluator, forces: Row) -> Decimal:
    if not question.components:
        shares = (at(multiple) * forces.get(u.index, ZERO) for u, multiple in question.multiples.items())
        return sum(shares, at(question.constant))
    parts = tuple(_answer(each, at, forces) for each in question.components)
    return _size(parts) if question.part == "mag" else vectors.bearing(parts) or ZERO


def _least_squares(rows: Sequence[Row]) -> Row:
    normal: dict[int, Row] = defaultdict(lambda: defaultdict(Decimal))
    for row in rows:
        for column, weight in row.items():
            for other, value in row.items() if column != CONSTANT else ():
                normal[column][other] += weight * value
    return Elimination([{c: v for c, v in row.items() if v} for row in normal.values()]).solution({})


def _moved(forces: Row, change: Row) -> Row:
    return {column: force + change.get(column, ZERO) for column, force in forces.items()}


def _total(row: Row, forces: Row) -> Decimal:
    return sum((value * forces.get(column, ONE) for column, value in row.items()), ZERO)


def _size(numbers: Sequence[Decimal]) -> Decimal:
    return sum((each * each for each in numbers), ZERO).sqrt()


def _apart(first: _Shares, second: _Shares) -> Decimal:
    return max(abs(a - b) for a, b in zip(first, second, strict=True))


def _neighbours(cell: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
    for index, step in product(range(len(cell)), (-1, 1)):
        yield (*cell[:index], cell[index] + step, *cell[index + 1 :])


def _rational(number: Decimal) -> Expr:
    return Rational(*number.as_integer_ratio())


def _recognised(number: Decimal, letter: Letter) -> Expr:
    """As a fraction, or a fraction of a half turn, if it is one; else to thirty figures."""
    unit = pi if letter.dimension == "angle" else S.One
    multiple = Fraction(number / Evaluator({})(unit))
    for largest_denominator, error in ((10**5, 1e-17), (10**12, 1e-34)):  # a double root is less sharp
        if abs(multiple - (near := multiple.limit_denominator(largest_denominator))) < error:
            return Rational(near.numerator, near.denominator) * unit
    return Rational(f"{number:.29e}")
