"""From a route to steps: the exact equations, with their terms, and the values that they give."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from tutor.mechanics.build.ledger import opposite
from tutor.mechanics.equations import Equation, Sum, SumKind, Term, equation
from tutor.mechanics.freebody import FreeBody, action_of, free_body
from tutor.mechanics.friction.bounds import reached_bounds
from tutor.mechanics.rules import AtLimit, Required, Rule, Slack, Symmetry, ZeroForce
from tutor.mechanics.structure import Structure, Unknown
from tutor.planning.impending import proportions_of
from tutor.planning.route import Body, Move, Option
from tutor.problem.roughness import BoundKind
from tutor.solving.calculation import Calculation, Task
from tutor.solving.manner import Manner
from tutor.solving.reasoning.reasoner import Reasoner
from tutor.solving.record.steps import Line, Purpose, Step, Substitution
from tutor.solving.verify.printed_terms import TermChecker
from tutor.solving.verify.truth import Truth


@dataclass
class _Draft:
    body: Body
    role: Purpose
    first: Move
    is_relation: bool
    lines: list[tuple[Option, Move | None]] = field(default_factory=list)  # the move, on its last line


class StepWriter:
    """The steps for some moves. `structure` may draw its unknowns in other senses than the planner's did."""

    def __init__(self, structure: Structure, moves: Sequence[Move], truth: Truth) -> None:
        self.structure, self.truth = structure, truth
        self._bodies: dict[Body, FreeBody] = {}
        self._equations: dict[Option, Equation] = {}
        self._nicknames: dict[tuple[object, ...], str] = {}
        self._proportions = proportions_of(structure)
        self._reached = {bound.key: bound for bound in reached_bounds(structure)}
        self._checker = TermChecker(structure, truth)
        self._turns = {move: _in_turn(move) for move in moves}
        every = [part for parts in self._turns.values() for part in parts]
        sets = [move for move in every if len(move.options) + len(move.earlier) > 1]
        together = {option for move in sets for option in (*move.earlier, *move.options)}
        numbered = dict.fromkeys(option for move in every for option in move.options if option in together)
        self._labels = dict(zip(numbered, count(1)))
        solving = [move for move in every if move.solves]
        self._task_of = {move: index for index, move in enumerate(solving)}
        self.calculation = Calculation([self._task(move) for move in solving], structure, truth)
        self.values = self.calculation.values

    def steps(
        self, work: Sequence[Move], closing: Sequence[Move], manner: Manner, holds: bool
    ) -> tuple[Step, ...]:
        """The moves that it was given, as steps.

        `closing` is a check, or if nothing `holds`, a contradiction.
        """
        drafts = [
            *self._drafts(work, Purpose.WORK),
            *self._drafts(closing, Purpose.CHECK if holds else Purpose.WORK),
        ]
        if closing and not holds:
            drafts[-1].role = Purpose.CONTRADICTION
        reasoner = Reasoner(self.structure, self.values, self.truth.verifier, manner, holds)
        return tuple(reasoner.reasoned(self._step(draft), draft.first) for draft in drafts)

    def _drafts(self, moves: Sequence[Move], role: Purpose) -> Iterator[_Draft]:
        return _drafts([part for move in moves for part in self._turns[move]], role)

    def _body(self, parts: Body) -> FreeBody:
        if parts not in self._bodies:
            self._bodies[parts] = free_body(self.structure, parts)
        return self._bodies[parts]

    def _equation(self, option: Option) -> Equation:
        if option not in self._equations:
            made = option.make()
            if isinstance(made, Sum):
                made = equation(self.structure, self._body(option.body), self._nicknamed(made))
            else:
                made = Equation(made.sum, tuple(map(self._redrawn, made.terms)))
            self._checker.verify(self._body(option.body), made)
            if option.equal is not None:
                made = made.with_equal(*(self.structure.unknowns[index] for index in option.equal))
            self._equations[option] = self._put_in(made) if self._reached and not option.rule else made
        return self._equations[option]

    def _rule(self, option: Option) -> Rule | None:
        """A limit is stated in the forces as they are drawn."""
        rule = option.rule
        return replace(rule, bound=self._reached[rule.bound.key]) if isinstance(rule, AtLimit) else rule

    def _put_in(self, made: Equation) -> Equation:
        """With F as μN; and without the couple of a face whose normal force is at its edge."""
        gone = {u for each in self._reached.values() if each.kind == BoundKind.EDGE for u in each.unknowns}
        kept = (term for term in made.terms if term.unknown not in gone)
        terms = (replace(t, put_in=self._proportions.get(t.unknown)) if t.unknown else t for t in kept)
        return replace(made, terms=tuple(terms))

    def _nicknamed(self, sum_: Sum) -> Sum:
        if sum_.kind != SumKind.MOMENT or sum_.points:
            return sum_
        if sum_.centre not in self._nicknames:
            problem = self.structure.problem
            taken = {
                *problem.points,
                *problem.given,
                *self._nicknames.values(),
                *(u.name for u in self.structure.unknowns),
            }
            taken.update(letter.symbol.name for letter in problem.letters)
            names = (letter + "′" * primes for primes in count() for letter in "OSUVZ")
            self._nicknames[sum_.centre] = next(name for name in names if name not in taken)
        return replace(sum_, nickname=self._nicknames[sum_.centre])

    def _redrawn(self, term: Term) -> Term:
        force = term.action.force
        if (
            force.unknown is None
            or (unknown := self.structure.unknowns[force.unknown.index]) is force.unknown
        ):
            return term
        turn = unknown.sense * force.unknown.sense
        force = replace(
            force, unknown=unknown, direction=force.direction if turn > 0 else opposite(force.direction)
        )
        return Term(action_of(self.structure, force, term.action.side), term.sign * turn)

    def _task(self, move: Move) -> Task:
        equations = {
            self._labels.get(option, 0): self._equation(option) for option in (*move.earlier, *move.options)
        }
        return Task(equations, tuple(self.structure.unknowns[index] for index in move.solves))

    def _step(self, draft: _Draft) -> Step:
        lines = []
        for option, move in draft.lines:
            solves: tuple[Unknown, ...] = ()
            substitutions: tuple[Substitution, ...] = ()
            if move is not None and move.solves:
                solves = self.calculation.tasks[self._task_of[move]].solves
                substitutions = self.calculation.substitutions(self._task_of[move])
            is_repeat = draft.role != Purpose.WORK and move is not None and not move.solves
            label = None if is_repeat else self._labels.get(option)
            lines.append(Line(self._equation(option), solves, label, substitutions, self._rule(option)))
        return Step(
            self._body(draft.body), tuple(lines), draft.role, (), draft.first.remark, draft.first.detours
        )


def _in_turn(move: Move) -> list[Move]:
    """A slack counter and the equation that shows it are two lines, not a simultaneous pair."""
    if len(move.options) == 2 and isinstance(move.options[0].rule, Slack):
        return [
            replace(move, options=move.options[:1], solves=move.solves[:1]),
            Move(move.options[1:], move.solves[1:]),
        ]
    return [move]


def _drafts(moves: Sequence[Move], role: Purpose) -> Iterator[_Draft]:
    draft = None
    for move in moves:
        for option in move.options:
            halved = draft.lines[-1][0].equal if draft else None
            is_other_half = halved is not None and option.row.keys() == set(halved)
            is_relation = isinstance(option.rule, Symmetry | Required | ZeroForce) and not is_other_half
            is_relation |= isinstance(option.rule, AtLimit) and not option.rule.is_put_in
            is_first = option is move.options[0]
            starts = is_first and (move.starts_step or move.restarts_joints)
            if draft is None or starts or (draft.body, draft.is_relation) != (option.body, is_relation):
                if draft is not None:
                    yield draft
                draft = _Draft(
                    option.body,
                    role,
                    move if is_first else Move((), (), is_chosen=move.is_chosen),
                    is_relation,
                )
            draft.lines.append((option, move if option is move.options[-1] else None))
    if draft is not None:
        yield draft
