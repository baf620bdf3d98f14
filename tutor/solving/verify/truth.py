"""Each force from the equilibrium of all the parts at once, apart from any route and any printed term."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from decimal import Decimal

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.linear import CONSTANT, Elimination, subtract
from tutor.base.numeric import ONE, ZERO
from tutor.mechanics.equations import Sum
from tutor.mechanics.equilibrium import Equilibrium, Wrenches
from tutor.mechanics.freebody import crossing
from tutor.mechanics.naming.questions import SURFACE_PARTS, Question
from tutor.mechanics.structure import Role, Unknown
from tutor.planning.route import Option
from tutor.planning.setting import Setting
from tutor.solving.verify.verifier import Verifier


class Truth:
    """Where the loads cannot be held there is no such equilibrium, and the equations `used` stand in."""

    def __init__(self, setting: Setting, used: Sequence[Option] = ()) -> None:
        self.setting, self.structure, self._used = setting, setting.structure, used
        self.verifier = Verifier(self.structure.geometry)
        self._solved: dict[Evaluator, tuple[Wrenches, Callable[[Unknown], Decimal]]] = {}

    def of(self, unknown: Unknown, at: Evaluator) -> Decimal:
        """In the sense that `unknown` is drawn, which need not be the planner's."""
        return unknown.sense * self._at(at)[1](unknown)

    def wrenches(self, at: Evaluator) -> Wrenches:
        return self._at(at)[0]

    def answer(self, question: Question, at: Evaluator) -> Decimal:
        if question.components:
            parts = tuple(self.answer(each, at) for each in question.components)
            return vectors.norm(parts) if question.part == "mag" else vectors.bearing(parts)
        if question.kind in (Role.REACTION, Role.PIN) and question.part not in SURFACE_PARTS:
            return self._at_point(question, at)
        values = [self.of(unknown, at) for unknown in question.multiples]
        return vectors.dot([*map(at, question.multiples.values()), at(question.constant)], [*values, ONE])

    def _at_point(self, question: Question, at: Evaluator) -> Decimal:
        """From the forces that act there, and not from the multiples that the page resolves them by."""
        structure, is_couple = self.structure, question.part.startswith("M")
        axis = vectors.AXES.index(question.part[-1]) if question.part != "M" else 0
        acting = [
            (force, side)
            for force, side in self.setting.questions.acting(question.owner, question.on)
            if force.is_couple == is_couple
        ]
        parts = [
            side * self.wrenches(at).of(f)[axis + structure.dimensions * is_couple] for f, side in acting
        ]
        sizes = [ONE if force.unknown is None else self.of(force.unknown, at) for force, _ in acting]
        supports = (each.count for each in structure.problem.supports if each.label == question.owner)
        return vectors.dot(parts, sizes) / (
            structure.members[question.on].count if question.on else next(supports)
        )

    def _at(self, at: Evaluator) -> tuple[Wrenches, Callable[[Unknown], Decimal]]:
        if at not in self._solved:
            whole = self.setting.equilibrium
            wrenches = whole.wrenches if at is whole.wrenches.evaluate else Wrenches(self.structure, at)
            if whole.holds:
                self._solved[at] = wrenches, self._equilibrium(wrenches).value
            else:
                values = Elimination([_row(wrenches, option) for option in self._used]).solution({})
                self._solved[at] = wrenches, lambda unknown: values.get(unknown.index, ZERO)
        return self._solved[at]

    def _equilibrium(self, wrenches: Wrenches) -> Equilibrium:
        whole, conditions = self.setting.equilibrium, self.setting.catalogue.conditions
        if wrenches is whole.wrenches:
            return whole
        # The conditions' rows come first. Those of symmetry, which follow, have no letters.
        extra = [*(_row(wrenches, option) for option in conditions), *whole.extra[len(conditions) :]]
        return Equilibrium(wrenches, whole.slack, extra)


def _row(wrenches: Wrenches, option: Option) -> dict[int, Decimal]:
    made = option.make()
    if isinstance(made, Sum):
        return wrenches.row(list(crossing(wrenches.structure, option.body)), made)
    row: dict[int, Decimal] = {}
    for term in made.terms:
        column = CONSTANT if term.unknown is None else term.unknown.index
        subtract(row, -ONE, {column: wrenches.evaluate(term.coefficient)})
    return row
