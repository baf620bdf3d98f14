"""Each term of a printed sum, held against the force's vector and its cross product."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator
from decimal import Decimal
from functools import partial

from sympy import cos, sin

from tutor.base.evaluator import Evaluator
from tutor.mechanics.equations import Equation, SumKind
from tutor.mechanics.equilibrium import Wrenches
from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.geometry import Factor, FactorKind
from tutor.mechanics.structure import Structure
from tutor.solving.verify.truth import Truth


class TermChecker:
    """A wrong arm or factor on a force that is zero would upset no result, so each term is checked."""

    def __init__(self, structure: Structure, truth: Truth) -> None:
        self.structure, self.truth = structure, truth
        self._wrenches: dict[Evaluator, Wrenches] = {}
        self._factors: set[int] = set()

    def verify(self, body: FreeBody, equation: Equation) -> None:
        if equation.sum.kind not in (SumKind.FORCE, SumKind.MOMENT):
            return
        verifier = self.truth.verifier
        verifier.confirm(
            f"a term of {equation.sum.label} on {body.name}", partial(self._shares, body, equation)
        )
        for term in equation.terms:
            if id(term.factor) not in self._factors:
                self._factors.add(id(term.factor))
                verifier.confirm(
                    f"a part of the force at {term.action.point}", partial(_as_written, term.factor)
                )

    def _shares(self, body: FreeBody, equation: Equation, at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
        if at not in self._wrenches:
            is_same = self.structure is self.truth.structure
            self._wrenches[at] = self.truth.wrenches(at) if is_same else Wrenches(self.structure, at)
        wrenches = self._wrenches[at]
        picks = [(index, weight) for index, weight in enumerate(wrenches.picker(equation.sum)) if weight]
        written: dict[Hashable, Decimal] = defaultdict(Decimal)
        true: dict[Hashable, Decimal] = defaultdict(Decimal)
        for term in equation.terms:
            written[_key(term.action)] += at(term.coefficient)
        for action in body.actions:
            wrench, key = wrenches.of(action.force), _key(action)
            for index, weight in picks:
                true[key] += action.side * weight * wrench[index]
        return ((written[key], true[key]) for key in [*{**written, **true}])


def _key(action: Action) -> Hashable:
    """Only together do the pulls that were moved to a pulley's axle have their true moment."""
    return action if action.moved_from is None else (action.point, action.force.unknown)


def _as_written(factor: Factor, at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
    if factor.kind in (FactorKind.COS, FactorKind.SIN):
        function = cos if factor.kind == FactorKind.COS else sin
        yield at(function(factor.angle, evaluate=False)), at(factor.value)
    else:
        yield at(factor.top) / at(factor.bottom), at(factor.value)
