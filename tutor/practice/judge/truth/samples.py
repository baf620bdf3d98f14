"""The values of a problem's letters at which a student's line is tried, and the true forces there."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from enum import StrEnum
from typing import TypeAlias

from sympy import Expr, Rational, Symbol

from tutor.base.errors import ProblemError
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT, Row, subtract
from tutor.base.numeric import ONE, precise
from tutor.mechanics.equations import Equation
from tutor.mechanics.equilibrium import Equilibrium, Wrenches
from tutor.planning.setting import Setting
from tutor.solving.record.friction_facts import LimitFound
from tutor.solving.record.outcome import Finding
from tutor.solving.solution import Solution

Linear: TypeAlias = dict[int, float]
"""Multiples of unknowns by their index, and under `CONSTANT` a number."""


class SampleKind(StrEnum):
    """A line is right if it holds at every general sample, at the given values, or at a root."""

    GENERAL = "general"
    GIVEN = "given"
    ROOT = "root"


_GENERAL_SAMPLES = 3
_REACHES = (0.3, 0.15, 0.06, 0.02)  # how far from the sketch the geometry is moved; the furthest that holds


@frozen(eq=False)
class LetterSample:
    """A number for each letter. `play` is a way in which the forces could differ and still balance."""

    kind: SampleKind
    evaluate: Evaluator
    holds: bool
    forces: Linear
    play: Linear

    def number(self, value: Expr) -> float:
        return float(self.evaluate(value))

    def truth(self, form: Linear) -> float | None:
        """The value of a sum of forces; None where statics does not fix it."""
        if not self.holds or net([multiple * self.play.get(i, 0.0) for i, multiple in form.items()]):
            return None
        return net([multiple * self.forces.get(i, 0.0) for i, multiple in form.items()])


def net(amounts: Sequence[float]) -> float:
    """A sum, and exactly zero where only the arithmetic's own error is left."""
    total = sum(amounts)
    return total if abs(total) > 1e-10 * sum(map(abs, amounts)) else 0.0


@precise
def samples_of(
    setting: Setting, finding: Finding | None, limit: LimitFound[Solution] | None = None
) -> list[LetterSample]:
    problem = setting.structure.problem
    if not problem.letters:
        return [_sample(SampleKind.GENERAL, setting.equilibrium)]
    found = [_general(setting, number) for number in range(_GENERAL_SAMPLES)]
    special = list(_special(setting, finding))
    if limit is not None and limit.threshold is not None and limit.answer.value is not None:
        root = {limit.threshold.letter.symbol: Rational(limit.answer.value.number)}
        special = [(SampleKind.ROOT, problem.sketch | root)]
    for kind, values in special:
        try:
            found.append(_sample(kind, _equilibrium_at(setting, values)))
        except ProblemError:  # two points fall together there
            continue
    return found


def _special(setting: Setting, finding: Finding | None) -> Iterator[tuple[SampleKind, Mapping[Symbol, Expr]]]:
    problem = setting.structure.problem
    if finding is not None:
        for root in finding.roots:
            value = root[finding.letter.symbol.name].value
            if value is not None:
                yield SampleKind.ROOT, problem.sketch | {finding.letter.symbol: Rational(value.number)}
    elif all(letter.is_given for letter in problem.letters):
        yield SampleKind.GIVEN, problem.sketch


def _general(setting: Setting, number: int) -> LetterSample:
    """Well apart from the sketch and from each other, so that no wrong formula is right by chance."""
    for reach in _REACHES:
        values = {}
        for index, letter in enumerate(setting.structure.problem.letters):
            step = math.sin(2.4 * index * (number + 1) + 2.1 * number + 0.9)
            if letter.dimension == "angle":
                quarter = setting.structure.problem.number(letter.sketch) % (math.pi / 2)
                shift = step * min(reach, 0.8 * (quarter if step < 0 else math.pi / 2 - quarter))
                values[letter.symbol] = letter.sketch + Rational(f"{shift:.6f}")
            else:
                spread = reach if letter.dimension in ("length", "number") else 0.5
                values[letter.symbol] = letter.sketch * Rational(f"{math.exp(step * spread):.6f}")
        try:
            equilibrium = _equilibrium_at(setting, values)
            if _keeps_its_shape(equilibrium):
                return _sample(SampleKind.GENERAL, equilibrium)
        except (ProblemError, ArithmeticError):  # the geometry does not reach so far
            continue
    return _sample(SampleKind.GENERAL, setting.equilibrium)


def _keeps_its_shape(equilibrium: Equilibrium) -> bool:
    """Whether the slopes' formulas, which were simplified near the sketch, still hold."""
    structure, evaluate = equilibrium.structure, equilibrium.wrenches.evaluate
    for force in structure.forces:
        vector = [float(each) for each in evaluate.vector(force.direction.vector)]
        slope, length = structure.geometry.slope(force.direction), math.hypot(*vector)
        if any(abs(float(evaluate(slope.component(i))) - c / length) > 1e-9 for i, c in enumerate(vector)):
            return False
    return True


def _equilibrium_at(setting: Setting, values: Mapping[Symbol, Expr]) -> Equilibrium:
    evaluate, conditions = Evaluator(values), setting.catalogue.conditions
    rows: list[Row] = []
    for option in conditions:
        required = option.make()
        assert isinstance(required, Equation)
        rows.append({})
        for term in required.terms:
            column = CONSTANT if term.unknown is None else term.unknown.index
            subtract(rows[-1], -ONE, {column: evaluate(term.coefficient)})
    rows += setting.equilibrium.extra[len(conditions) :]
    return Equilibrium(Wrenches(setting.structure, evaluate), setting.equilibrium.slack, rows)


def _sample(kind: SampleKind, equilibrium: Equilibrium) -> LetterSample:
    forces = {u.index: float(equilibrium.value(u)) for u in equilibrium.structure.unknowns}
    play = equilibrium.elimination.generic_null_vector(equilibrium.columns)
    return LetterSample(
        kind,
        equilibrium.wrenches.evaluate,
        equilibrium.holds,
        forces | {CONSTANT: 1.0},
        {index: float(value) for index, value in play.items()},
    )
