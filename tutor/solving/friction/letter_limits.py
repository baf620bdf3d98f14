"""The least and greatest coefficient, angle or dimension at which a structure can hold.

Its range is scanned and halved, which shows the limits that are reached. All but one of them give the forces
in that letter, and the last is the equation for it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import groupby, pairwise

from sympy import Expr, Mul, Rational, Symbol, exp, factor_list, fraction, log, together

from tutor.base import numeric
from tutor.base.errors import Fault, ProblemError, refuse
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.friction.bearing_sides import Decision, Sides
from tutor.mechanics.friction.bounds import bounds_of
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.positions import MovableStructure, UnsignedGeometry
from tutor.problem.model import Letter, Mention, Problem
from tutor.problem.roughness import BoundKey, BoundKind, ContactState
from tutor.problem.substitution import with_values
from tutor.solving.answers import answer_from
from tutor.solving.conditions.roots import roots_of
from tutor.solving.derived.put_in import value_with
from tutor.solving.examination import setting_for
from tutor.solving.friction.states import Gauge, confirm_within_limits, keys_reached, state_of, work_state
from tutor.solving.manner import Manner
from tutor.solving.record.friction_facts import LimitFound, Margin, MarginKind, Threshold
from tutor.solving.record.outcome import Answer
from tutor.solving.solution import Solution

SAMPLES = 60
_HALVINGS = 36
_NARROWINGS = 40
_NOWHERE = Decimal("-Infinity")
_LONGEST_EXACT_DENOMINATOR = 10**13  # past it, a root was found by trial


class LetterRange:
    """The values of one letter, within its range, at which a structure can hold."""

    def __init__(self, problem: Problem, letter: Letter) -> None:
        assert letter.bounds is not None
        self.letter, self.bounds = letter, letter.bounds
        structure = assemble(problem, geometry=UnsignedGeometry(problem))
        self.sides, self.movable = Sides(structure), MovableStructure(structure, [letter.symbol])
        self.low, self.high = map(self.movable.fixed, letter.bounds)
        self.places = [self.low + (self.high - self.low) * step / SAMPLES for step in range(SAMPLES + 1)]
        self.room = {place: self._room(place) for place in self.places}
        if not self.holds:
            self._look_closer()

    def decision(self, place: Decimal) -> Decision | None:
        """None where the parts do not fit together, or no forces at all are in equilibrium."""
        try:
            equilibrium = self.movable.balance({self.letter.symbol: place})
            return self.sides.roomiest(equilibrium) if equilibrium.holds else None
        except (ProblemError, ArithmeticError):
            return None

    def _room(self, place: Decimal) -> Decimal:
        return decision.value if (decision := self.decision(place)) else _NOWHERE

    def _look_closer(self) -> None:
        """A narrow stretch that holds may lie between two samples, where it comes nearest to holding."""
        best = self.places.index(max(self.places, key=self.room.__getitem__))
        left, right = self.places[max(best - 1, 0)], self.places[min(best + 1, SAMPLES)]
        for _ in range(_NARROWINGS):
            first, second = left + (right - left) / 3, right - (right - left) / 3
            self.room |= {place: self._room(place) for place in (first, second)}
            left, right = (left, second) if self.room[first] >= self.room[second] else (first, right)
            if self.holds:
                break
        self.places = sorted(self.room)

    def _holds_at(self, place: Decimal) -> bool:
        return numeric.sign(self.room[place] if place in self.room else self._room(place)) >= 0

    @property
    def holds(self) -> bool:
        return any(numeric.sign(room) >= 0 for room in self.room.values())

    def _edge(self, inside: Decimal, way: int) -> tuple[Decimal, Decimal] | None:
        """The last value that holds and the first that does not, onward from a sample."""
        if not 0 <= (index := self.places.index(inside) + way) < len(self.places):
            return None
        outside = self.places[index]
        for _ in range(_HALVINGS):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if self._holds_at(middle) else (inside, middle)
        return inside, outside

    @property
    def gaps(self) -> Iterator[tuple[float, float]]:
        runs = [list(run) for holds, run in groupby(self.places, self._holds_at) if holds]
        for before, after in pairwise(runs):
            start, end = self._edge(before[-1], 1), self._edge(after[0], -1)
            assert start is not None and end is not None
            yield float(start[0]), float(end[0])

    def limit(self, question: Question, way: int, problem: Problem, manner: Manner) -> LimitFound[Solution]:
        edge = self._edge(max(filter(self._holds_at, self.places), key=lambda place: way * place), way)
        if edge is None:
            return LimitFound(Answer(question, None, is_unlimited=True, range_end=self.bounds[way > 0]), way)
        inside, outside = map(self.decision, edge)
        if inside is None or outside is None:
            fix = "narrow its range to where the parts fit together and can be held"
            raise refuse(f"no contact is about to give at {question.name}", fix=fix)
        reached = keys_reached(outside.extreme.active)
        state = state_of(self.sides.structure, reached, inside.bearings, inside.extreme.forces)
        threshold, root = self._threshold(problem, manner, state, edge[0], way)
        geometry, symbol = threshold.working.structure.geometry, self.letter.symbol
        if threshold.is_by_trial:  # thirty figures do not meet the last equation exactly
            state = threshold.working.problem.state or state
        there = work_state(replace(with_values(problem, {symbol: root}), state=state), manner)
        if not there.steps:  # nothing but its reactions is left to work, as at a peg
            reactions = tuple(Mention(each.label) for each in problem.supports)
            there = replace(work_state(replace(there.problem, find=reactions), manner), answers={})
        confirm_within_limits(there)
        threshold = replace(threshold, put_back=_put_back(there, threshold.margin.bound.key))
        answer = answer_from(geometry, question, value_with(geometry, question.name, symbol, {symbol: root}))
        return LimitFound(answer, way, there, threshold=threshold)

    def _threshold(
        self, problem: Problem, manner: Manner, state: ContactState, place: Decimal, way: int
    ) -> tuple[Threshold[Solution], Expr]:
        step = (self.high - self.low) / 10**5
        low, high, sketch = (Rational(f"{place + step * by:.8e}") for by in (-2, 2, -way))
        near = replace(self.letter, sketch=sketch, bounds=(low, high))
        letters = tuple(near if each == self.letter else each for each in problem.letters)
        for last in sorted(state.reached, key=lambda key: list(BoundKind).index(key.kind)):
            others = replace(state, reached=tuple(key for key in state.reached if key != last))
            trial = replace(problem, letters=letters, state=others, find=())
            if _fixes(trial, last):
                break
        else:
            raise refuse(f"no one equation was found for {self.letter.symbol}", fix="narrow its range")
        working = work_state(trial, manner)
        gauge = Gauge(working)
        margin = gauge.margin(next(each for each in bounds_of(working.structure) if each.key == last))
        root, polynomial = _root(margin, near, working)
        if abs(self.movable.fixed(root) - place) > step / 1000:
            raise Fault(f"the formula for {self.letter.symbol} is not where the scan found its limit")
        is_by_trial = bool(root.is_Rational and root.q > _LONGEST_EXACT_DENOMINATOR)
        cleared = _cleared(margin, self.letter.symbol, polynomial)
        return Threshold(self.letter, working, margin, polynomial, is_by_trial, cleared=cleared), root


def _fixes(problem: Problem, key: BoundKey) -> bool:
    """Whether the other limits give both sides of this one."""
    setting = setting_for(problem, "auto")
    bound = next(each for each in bounds_of(setting.structure) if each.key == key)
    return setting.equilibrium.holds and all(map(setting.equilibrium.is_determinate, bound.unknowns))


def _root(margin: Margin, letter: Letter, working: Solution) -> tuple[Expr, Expr | None]:
    geometry, symbol, factor = working.structure.geometry, letter.symbol, margin.bound.factor
    lesser, greater = margin.lesser.exact, margin.greater.exact
    if isinstance(factor, exp) and not (lesser / greater).has(symbol):
        slope = factor.args[0].diff(symbol)
        if slope != 0 and not slope.has(symbol):
            return (log(geometry.tidy(lesser / greater)) - factor.args[0].xreplace({symbol: 0})) / slope, None
    places, polynomial, _ = roots_of(margin.limit.exact - lesser, letter, geometry)
    if not places:
        raise refuse(f"no formula was found for {symbol}", fix="narrow its range")
    return places[0], polynomial


def _cleared(margin: Margin, symbol: Symbol, used: Expr | None) -> tuple[Expr, Expr] | None:
    """The equation without its fractions, where it has other factors than the one that is used."""
    top = fraction(together(margin.limit.exact - margin.lesser.exact))[0]
    if used is None or not top.is_polynomial(symbol) or not used.is_polynomial(symbol):
        return None
    factors = [each**power for each, power in factor_list(top)[1] if each.has(symbol)]
    if len(factors) < 2 or not {used, -used} & set(factors):
        return None
    return Mul(*factors).expand(), Mul(*factors)


def _put_back(there: Solution, last: BoundKey) -> Margin:
    margin = Gauge(there).margin(next(each for each in bounds_of(there.structure) if each.key == last))
    if margin.standing != MarginKind.AT:
        raise Fault("the value that was found does not bring the last contact to its limit")
    return margin
