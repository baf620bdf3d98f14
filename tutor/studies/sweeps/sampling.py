"""A problem at any value of one name: what `tutor solve --set` would give, but far sooner.

The file is read with the name as a letter. That reading takes a few things from the letter's value, such
as which of two points `near` picks. So it is made at several checkpoints, and one model serves between two
of them only if both readings are the same.
"""

from __future__ import annotations

from bisect import bisect_left, insort
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cached_property

from sympy import Symbol

from tutor.base import numeric, vectors
from tutor.base.errors import ProblemError
from tutor.base.frozen import frozen
from tutor.base.numeric import ZERO, precise
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.positions import MovableStructure
from tutor.mechanics.structure import Role
from tutor.problem.model import Mention, Problem
from tutor.problem.read.reader import reread
from tutor.solving.answers import number_for
from tutor.solving.record.outcome import FailureKind
from tutor.solving.solver import solve
from tutor.studies.balancing.plain_solve import PlainSolve, confirm_balanced
from tutor.studies.balancing.trials import GapReason, length_of, movable_structure, why_not_held
from tutor.studies.sweeps.ranges import Range

_TWO_SOLUTIONS = ("distances", "line", "tangent")
_CHECKPOINTS, _MOST_CHECKPOINTS = 12, 100
_BETWEEN_ANGLES = Decimal("0.7")  # radians: a reading may hold for just one quadrant
_FINEST = 2000  # checkpoints are added down to this part of the range; within it, each position is read
_FAILURES = {
    FailureKind.MOVES: GapReason.UNSTABLE,
    FailureKind.DEAD_CENTRE: GapReason.DEAD_CENTRE,
    FailureKind.WRONG_WAY: GapReason.GIVES_WAY,
}


@frozen(eq=False)
class Snapshot:
    """What is found at one value. An answer is None where statics does not give it, and `gap` says why.

    `forces` are all the unknowns: if any of them grows without bound, a dead centre is near.
    `cause` is what the reader says against a structure that cannot be built.
    """

    at: Decimal
    values: tuple[Decimal | None, ...]
    gap: str = ""
    forces: tuple[Decimal, ...] = ()
    cause: str = ""

    @cached_property
    def floats(self) -> tuple[float | None, ...]:
        return tuple(None if value is None else float(value) for value in self.values)


@frozen(eq=False)
class _Build:
    model: MovableStructure
    symbol: Symbol
    questions: list[Question]


class Sampler:
    """`asked` are answer names. With `with_lengths`, they are members, and their lengths follow them."""

    @precise
    def __init__(
        self, problem: Problem, over: Range, asked: Sequence[Mention], with_lengths: bool = False
    ) -> None:
        self.problem, self.range, self.asked, self.with_lengths = problem, over, tuple(asked), with_lengths
        self.held = [each for each in problem.letters if each.symbol.name != over.name and not each.bounds]
        self._has_given_force = any(member.force is not None for member in problem.members)
        self._readings: dict[object, _Build] = {}
        self._checked: dict[Decimal, _Build | ProblemError] = {}
        width, count = over.high - over.low, _CHECKPOINTS
        if over.unit in ("deg", "rad"):
            count = min(max(count, int(width * over.scale / _BETWEEN_ANGLES) + 1), _MOST_CHECKPOINTS)
        for at in (*(over.low + width * index / count for index in range(count)), over.high):
            self._checked[at] = self._read(at)
        # The structure may exist in a part of the range that is narrower than that.
        for at in over.steps[:: len(over.steps) // _MOST_CHECKPOINTS + 1]:
            if not self._readings:
                self._checked[at] = self._read(at)
        first = self._checked[over.low]
        if isinstance(first, ProblemError) and not self._readings:
            raise first
        self._places = sorted(self._checked)
        reading = next(iter(self._readings.values()))
        self.questions, self.structure = reading.questions, reading.model.structure
        self.is_slow = reading.model.problem.is_conditional

    def _reread(self, at: Decimal, as_letter: bool) -> Problem:
        name = self.range.name
        kept = [name] if as_letter else []
        try:
            return reread(self.problem, values={name: self.range.spelled(at)}, symbolic=kept)
        except ProblemError as error:
            expected = {each.name.where.line for each in self.problem.expect if each.name.where}
            if not all(mistake.where and mistake.where.line in expected for mistake in error.mistakes):
                raise
        # Only a formula under `expect` fails here, which is no reason for a gap.
        beside = self.range.spelled(at + (self.range.high - self.range.low).scaleb(-11))
        return reread(self.problem, values={name: beside}, symbolic=kept)

    def _read(self, at: Decimal) -> _Build | ProblemError:
        try:
            problem = self._reread(at, as_letter=True)
            letter = next(each for each in problem.letters if each.symbol.name == self.range.name)
            parts = (problem.members, problem.supports, problem.connections, problem.cables, problem.loads)
            key = (letter.symbol, *problem.points.values(), *problem.pulleys.values(), *parts)
            model = (
                None
                if key in self._readings
                else movable_structure(self._with_held(problem), [letter.symbol])
            )
        except ProblemError as error:
            return error
        if model is not None:
            self._readings[key] = _Build(model, letter.symbol, _named(model, self.asked))
        return self._readings[key]

    def named(self, names: Sequence[Mention]) -> list[Question]:
        return _named(next(iter(self._readings.values())).model, names)

    def _with_held(self, problem: Problem) -> Problem:
        """A sketch that the reader makes up may differ from one reading to the next."""
        held = {each.symbol: each for each in self.held}
        return replace(problem, letters=tuple(held.get(each.symbol, each) for each in problem.letters))

    @precise
    def __call__(self, at: Decimal) -> Snapshot:
        while at not in self._checked:
            index = min(max(bisect_left(self._places, at), 1), len(self._places) - 1)
            low, high = self._places[index - 1 : index + 1]
            before, after = self._checked[low], self._checked[high]
            if before is after:
                return self._sample(before, at)
            errors = [each for each in (before, after) if isinstance(each, ProblemError)]
            if len(errors) == 2 or (high - low) * _FINEST < self.range.high - self.range.low:
                if errors and not self._may_be_built(at):
                    return self._sample(errors[0], at)
                # Two readings that are only written differently need no third to choose between them.
                if not errors and not self.is_slow:
                    one, other = self._sample(before, at), self._sample(after, at)
                    if _agree(one, other):
                        return one
                return self._sample(self._read(at), at)
            middle = (low + high) / 2
            self._checked[middle] = self._read(middle)
            insort(self._places, middle)
        return self._sample(self._checked[at], at)

    def _may_be_built(self, at: Decimal) -> bool:
        return any(self._places_in(reading, at) for reading in self._readings.values())

    def _places_in(self, reading: _Build, at: Decimal) -> dict[str, vectors.Numbers]:
        evaluate = reading.model.evaluator({reading.symbol: at * self.range.scale})
        try:
            return {name: evaluate.vector(place) for name, place in reading.model.problem.points.items()}
        except (ProblemError, ArithmeticError):
            return {}

    @precise
    def points_that_jump(self) -> list[tuple[str, Decimal]]:
        """Each point that `near` moves to its other solution, and about where."""
        found = []
        for low, high in zip(self._places, self._places[1:], strict=False):
            before, after = self._checked[low], self._checked[high]
            if isinstance(before, _Build) and isinstance(after, _Build) and before is not after:
                one, other = self._places_in(before, high), self._places_in(after, high)
                moved = (
                    n for n in one if n in other and not vectors.vanishes(vectors.minus(one[n], other[n]))
                )
                built = self.problem.constructions
                point = next((n for n in moved if n in built and built[n].kind in _TWO_SOLUTIONS), None)
                if point is not None:
                    found.append((point, high))
        return found

    def _sample(self, reading: _Build | ProblemError, at: Decimal) -> Snapshot:
        nothing = (None,) * len(self.questions) * (2 if self.with_lengths else 1)
        if isinstance(reading, ProblemError):
            return Snapshot(at, nothing, GapReason.CANNOT_BE_BUILT, cause=reading.mistakes[0].message)
        try:
            equilibrium = reading.model.balance({reading.symbol: at * self.range.scale})
            measured = reading.questions if self.with_lengths else ()
            lengths = [
                length_of(equilibrium.structure, equilibrium.wrenches.evaluate, q.name) for q in measured
            ]
            # A condition, or a given force that may have been rounded, takes the whole solver.
            if self.is_slow or (self._has_given_force and not equilibrium.holds):
                gap, values = self._solved(at)
                forces = tuple(value or ZERO for value in values)
            else:
                if not (gap := why_not_held(equilibrium)):
                    confirm_balanced(equilibrium)
                values = () if gap else tuple(number_for(equilibrium, each) for each in reading.questions)
                forces = tuple(map(equilibrium.value, equilibrium.structure.unknowns))
        except (ProblemError, ArithmeticError):
            return Snapshot(at, nothing, GapReason.CANNOT_BE_BUILT)
        if gap:
            return Snapshot(at, nothing, gap)
        return Snapshot(at, (*values, *lengths), GapReason.INDETERMINATE if None in values else "", forces)

    @precise
    def confirm(self, snapshot: Snapshot) -> None:
        """Stop unless the file, read afresh with this one value, gives the same."""
        if self.is_slow:  # the whole solver gave it, and has verified it
            return
        problem = self._with_held(self._reread(snapshot.at, as_letter=False))
        plain = PlainSolve(problem, f"at {self.range.name} = {snapshot.at:.9g}")
        if self._has_given_force and not plain.equilibrium.holds:  # likewise
            return
        count = len(self.questions)
        for question, value in zip(self.questions, snapshot.values[:count], strict=True):
            if value is not None:
                plain.confirm_answer(question.name, value)
        for question, length in zip(self.questions, snapshot.values[count:], strict=False):
            plain.confirm_length(question.name, length or ZERO)

    def _solved(self, at: Decimal) -> tuple[str, tuple[Decimal | None, ...]]:
        problem = replace(self._with_held(self._reread(at, as_letter=False)), expect=(), plan=())
        solution = solve(problem, find=[question.name for question in self.questions])
        if solution.failure is not None:
            return _FAILURES.get(solution.failure.kind, GapReason.NOT_MET), ()
        values = (solution.answers[question.name].value for question in self.questions)
        return "", tuple(None if value is None else Decimal(value.number) for value in values)


def _agree(one: Snapshot, other: Snapshot) -> bool:
    if one.gap or other.gap or len(one.forces) != len(other.forces):
        return False
    pairs = zip((*one.values, *one.forces), (*other.values, *other.forces), strict=True)
    return all(a is not None and b is not None and not numeric.difference(a, b) for a, b in pairs)


def _named(model: MovableStructure, names: Sequence[Mention]) -> list[Question]:
    """A dimension that a condition finds is an answer too."""
    sought = {
        each.symbol.name: Question(each.symbol.name, Role.LOAD, each.symbol.name, dimension=each.dimension)
        for each in model.problem.letters
        if each.bounds
    }
    found: list[Question] = []
    for name in names:
        found += sought.values() if name.text == "all" else ()
        found += [sought[name.text]] if name.text in sought else model.questions.named(name)
    return list({question.name: question for question in found if not question.is_detail}.values())
