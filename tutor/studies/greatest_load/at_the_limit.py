"""The working's formulas with a load put in, each held against the equilibrium of all parts at that load."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from sympy import Add, Expr, S, Symbol

from tutor.base.errors import Fault, ProblemError
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import confirm
from tutor.mechanics.equilibrium import Equilibrium, Wrenches
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.positions import MovableStructure
from tutor.mechanics.symmetry import find_mirror
from tutor.mechanics.value import Value
from tutor.solving.answers import answer_from, exact_answer, number_for
from tutor.solving.record.outcome import Answer
from tutor.solving.solution import Solution
from tutor.studies.balancing.stretches import LinearStretch
from tutor.studies.greatest_load.capacity import Bound
from tutor.studies.greatest_load.safe_loads import exact_load


def confirm_bounds(model: MovableStructure, piece: LinearStretch, bounds: Sequence[Bound]) -> None:
    """A bound is read off a straight line. Balanced at that very load, its force must be at its limit."""
    (load,) = model.varied
    members = {question.name: question for question in model.questions.everything() if question.is_axial}
    for bound in bounds:
        equilibrium = model.balance({load: bound.at}, piece.first.slack)
        if bound.gives_way is None:
            force = number_for(equilibrium, members[bound.name])
        else:
            force = equilibrium.value(bound.gives_way)
        if force is None:
            raise Fault(f"{bound.name} has no force at the load that is to bring it to its limit")
        confirm(f"the force in {bound.name} at its limiting load", model.fixed(bound.force), force)


class AtLoad:
    """The `working` with `load` for its letter `symbol`, which may be that letter itself.

    The values that `--symbolic` keeps as letters are put in too. Other letters stay, so each formula is
    tried both at the sketch and beside it.
    """

    def __init__(self, working: Solution, symbol: Symbol, load: Expr) -> None:
        self._working, self._geometry = working, working.structure.geometry
        self._symbol, self._load = symbol, load
        self._given = {each.symbol: each.sketch for each in working.problem.letters if each.is_given}
        self._equilibria = list(self._balanced())

    def _balanced(self) -> Iterator[Equilibrium]:
        """The one beside the sketch comes first."""
        working = self._working
        mirror = find_mirror(working.structure) if working.problem.symmetric else None
        for letters in (self._geometry.evaluate.letters | self._given, working.problem.sketch):
            with suppress(ProblemError):  # the sketch is a position in which something has no value
                evaluate = Evaluator({**letters, self._symbol: self._load.xreplace(letters)})
                wrenches = Wrenches(working.structure, evaluate)
                yield Equilibrium(wrenches, working.slack, mirror.rows() if mirror else ())

    def _put_in(self, formula: Expr) -> Expr:
        if self._given:
            formula = self._geometry.tidy(formula.xreplace(self._given))
        if self._load == self._symbol:
            return formula
        return self._geometry.tidy(formula.xreplace({self._symbol: self._load}))

    def _truths(self, question: Question) -> list[tuple[Evaluator, Decimal]]:
        numbers = ((each.wrenches.evaluate, number_for(each, question)) for each in self._equilibria)
        truths = [(evaluate, number) for evaluate, number in numbers if number is not None]
        if not truths:
            raise Fault(f"the working gives {question.name}, but the equilibrium of all parts does not")
        return truths

    def formula(self, question: Question, exact: Expr) -> Expr:
        """`exact`, which the working gives for `question`, at this load."""
        found = self._put_in(exact)
        for evaluate, truth in self._truths(question):
            with suppress(ProblemError):
                confirm(f"{question.name} at {self._symbol} = {self._load}", evaluate(found), truth)
        return found

    def answer(self, answer: Answer) -> Answer:
        question, geometry = answer.question, self._geometry
        if answer.value is None or answer.value.is_zero:
            return answer
        if question.components:
            value = self._resultant(question)
        else:
            value = Value.of(self.formula(question, answer.value.exact), geometry)
        return answer_from(geometry, question, value, answer.is_slack)

    def _resultant(self, question: Question) -> Value:
        """From its components, since the working's formula holds only in the quadrant of its sketch."""
        values, parts = self._working.values, []
        for each in question.components:
            terms = (multiple * values[unknown].exact for unknown, multiple in each.multiples.items())
            parts.append(replace(each, multiples={}, constant=self.formula(each, Add(*terms, each.constant))))
        found = exact_answer(self._geometry, replace(question, components=tuple(parts)), {})
        evaluate, truth = self._truths(question)[0]
        confirm(question.name, evaluate(found), truth)
        return Value.of(found, self._geometry)


def force_at(working: Solution, symbol: Symbol, bound: Bound) -> Expr | None:
    """The force that sets a bound, in the load's letter; None for a contact that the working leaves out."""
    if bound.gives_way is None:
        question, value = working.answers[bound.name].question, working.answers[bound.name].value
    else:
        unknown = next((u for u in working.values if u.name == bound.gives_way.name), None)
        if unknown is None:
            return None
        question = Question(unknown.name, unknown.role, unknown.owner, multiples={unknown: S.One})
        value = working.values[unknown]
    return None if value is None else AtLoad(working, symbol, symbol).formula(question, value.exact)


def exact_greatest(working: Solution, symbol: Symbol, bound: Bound, force: Expr | None) -> Expr:
    """The load at which the working's `force` reaches its limit, which must be the bound's."""
    geometry = working.structure.geometry
    if force is None:
        greatest = exact_load(bound.at)
    else:
        greatest = geometry.tidy((bound.force - force.xreplace({symbol: S.Zero})) / force.diff(symbol))
    confirm(f"the greatest {symbol}", geometry.at_sketch(greatest), bound.at)
    return greatest
