"""A structure that is put together once, and then balanced at any values of some of its letters.

structure = assemble(problem, geometry=UnsignedGeometry(problem))
equilibrium = MovableStructure(structure, [theta]).balance({theta: Decimal("0.5")})
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

import mpmath
from sympy import Abs, Add, Expr, Rational, S, Symbol, cos, prime, sin, sqrt, tan

from tutor.base import numeric, vectors
from tutor.base.errors import ProblemError, refuse
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT, Row
from tutor.base.numeric import ZERO, precise
from tutor.base.vectors import Numbers, Vector
from tutor.mechanics.equations import Sum
from tutor.mechanics.equilibrium import Equilibrium, Wrenches, basic_sums
from tutor.mechanics.geometry import Factor, FactorKind, Geometry, Slope
from tutor.mechanics.naming.questions import Questions
from tutor.mechanics.one_way import counter_pairs, with_counters_settled
from tutor.mechanics.structure import Force, Part, Structure, Unknown
from tutor.problem.model import Direction, Problem

LetterValues = Mapping[Symbol, Decimal]

_MATH = mpmath.mp.clone()
_MATH.dps = numeric.DIGITS + 5
_TRIGONOMETRY = {sin: _MATH.sin, cos: _MATH.cos, tan: _MATH.tan}
_ROUNDING = Decimal("1e-75")


class UnsignedGeometry(Geometry):
    """Takes no sign from the sketch, so that its lengths and slopes hold in every position."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        # What is zero here is taken to be zero everywhere, so no letter is left at 0, or out of reach.
        for way in (1, -1):
            shifts = (way * Rational(prime(9 + index), 10**11) for index in range(len(problem.letters)))
            nearby = Evaluator(
                {
                    each.symbol: each.sketch * (1 + shift) if each.sketch != 0 else shift
                    for each, shift in zip(problem.letters, shifts, strict=True)
                }
            )
            with suppress(ProblemError):
                for place in problem.points.values():
                    nearby.vector(place)
                self.evaluate = nearby
                break

    def tidy(self, value: Expr) -> Expr:
        return value

    def positive(self, value: Expr) -> Expr:
        return Abs(value, evaluate=False)

    def length(self, vector: Vector) -> Expr:
        return sqrt(Add(*(component**2 for component in vector)))

    def slope(self, direction: Direction) -> Slope:
        length = S.One if direction.angle is not None else self.length(direction.vector)
        signs = tuple(abs(self.evaluate.sign(component)) for component in direction.vector)
        factors = tuple(Factor(FactorKind.RATIO, component / length) for component in direction.vector)
        return Slope(signs, factors, direction.vector, length)


class _NumbersInPosition(Evaluator):
    """Numbers at one position. What does not move is worked out once, for all positions."""

    def __init__(self, movable: MovableStructure, values: LetterValues) -> None:
        super().__init__({})
        self._movable, self._known = movable, dict(values)

    def __call__(self, value: Expr) -> Decimal:
        number = self._known.get(value)
        if number is None:
            number = self._known[value] = self._number(value)
        return number

    def _number(self, value: Expr) -> Decimal:
        if not self._movable.moves(value):
            return self._movable.fixed(value)
        if isinstance(value, Abs):
            return abs(self(value.args[0]))
        if (function := _TRIGONOMETRY.get(type(value))) is None:
            return super().__call__(value)
        number = +Decimal(str(function(_MATH.mpf(str(self(value.args[0]))))))
        if abs(number) * _ROUNDING > 1:
            raise refuse("the geometry has no real solution at these values")
        return number if abs(number) > _ROUNDING else ZERO


class _WrenchesInPosition(Wrenches):
    def __init__(self, movable: MovableStructure, values: LetterValues) -> None:
        super().__init__(movable.structure, movable.evaluator(values))
        self._movable = movable

    def of(self, force: Force) -> Numbers:
        return super().of(force) if force in self._movable.moving else self._movable.still.of(force)

    def unit(self, vector: Vector) -> Numbers:
        moves = any(map(self._movable.moves, vector))
        return super().unit(vector) if moves else self._movable.still.unit(vector)


@frozen(eq=False)
class _PreparedSum:
    """One sum on one part: the terms that stay as they are, and the forces whose terms do not."""

    part: Part
    sum_: Sum
    picker: Numbers | None  # None where the centre of moments moves
    still: Row
    moving: Sequence[tuple[Force, int]]

    def row(self, wrenches: Wrenches) -> Row:
        row, picker = dict(self.still), self.picker or wrenches.picker(self.sum_)
        for force, side in self.moving:
            if value := vectors.dot(picker, wrenches.of(force)):
                column = CONSTANT if force.unknown is None else force.unknown.index
                if total := numeric.difference(row.pop(column, ZERO), -side * value):
                    row[column] = total
        return row


class MovableStructure:
    """The letters `varied` take any values; the others keep those of the sketch.

    If they move a point or a direction, the structure needs an `UnsignedGeometry`. `extra` rows hold too.
    """

    @precise
    def __init__(self, structure: Structure, varied: Collection[Symbol], extra: Sequence[Row] = ()) -> None:
        self.problem = problem = structure.problem
        self.varied, self._extra = frozenset(varied), tuple(extra)
        self.fixed = Evaluator(problem.sketch)
        self._moves: dict[Expr, bool] = {}
        self.questions = Questions(structure)
        # With no letters, counters and contacts are settled where they are, and not at the sketch.
        self.structure = structure = replace(structure, problem=replace(problem, letters=()))
        self.still = Wrenches(structure, self.fixed)
        self.moving = {
            force
            for force in structure.forces
            if any(map(self.moves, (force.size, *force.direction.vector, *force.on.at)))
        }
        self._counters = counter_pairs(structure)
        self._last_slack: frozenset[Unknown] = frozenset()
        self._sums = [
            self._prepared(part, each) for part in structure.parts for each in basic_sums(structure, part)
        ]

    def _prepared(self, part: Part, sum_: Sum) -> _PreparedSum:
        forces = self.structure.forces_on[part]
        if any(map(self.moves, sum_.centre or ())):
            return _PreparedSum(part, sum_, None, {}, forces)
        still = [(force, side) for force, side in forces if force not in self.moving]
        moving = [(force, side) for force, side in forces if force in self.moving]
        return _PreparedSum(part, sum_, self.still.picker(sum_), self.still.row(still, sum_), moving)

    def moves(self, value: Expr) -> bool:
        moves = self._moves.get(value)
        if moves is None:
            moves = self._moves[value] = value in self.varied or any(map(self.moves, value.args))
        return moves

    def evaluator(self, values: LetterValues) -> Evaluator:
        return _NumbersInPosition(self, values)

    @precise
    def balance(self, values: LetterValues, slack: frozenset[Unknown] | None = None) -> Equilibrium:
        """With the counters settled, unless `slack` says which are slack."""
        wrenches = _WrenchesInPosition(self, values)
        basics = [(each.part, each.sum_, each.row(wrenches)) for each in self._sums]
        if slack is not None or not self._counters:
            return Equilibrium(wrenches, slack or frozenset(), self._extra, basics)
        # The counters that acted at the last position most likely act here too.
        if self._last_slack:
            guess = Equilibrium(wrenches, self._last_slack, self._extra, basics)
            acting = (each for pair in self._counters for each in pair if each not in guess.slack)
            if guess.holds and all(
                guess.is_determinate(u) and numeric.sign(guess.value(u)) > 0 for u in acting
            ):
                return guess
        settled = with_counters_settled(Equilibrium(wrenches, frozenset(), self._extra, basics))
        self._last_slack = settled.slack
        return settled
