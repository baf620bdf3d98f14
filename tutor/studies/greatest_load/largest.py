"""The greatest load that the members allow."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from tutor.base import numeric
from tutor.base.errors import Location, refuse
from tutor.base.numeric import ZERO, precise
from tutor.base.parsing.tokens import letter_name
from tutor.base.units import FORCE
from tutor.mechanics.naming.questions import Question, Questions
from tutor.mechanics.positions import MovableStructure
from tutor.mechanics.structure import Role
from tutor.mechanics.value import Value
from tutor.problem.model import Letter, Mention, Problem
from tutor.solving.answers import answer_from
from tutor.solving.friction.limit_names import refuse_friction
from tutor.solving.record.outcome import Answer
from tutor.solving.solution import Solution
from tutor.solving.solver import solve
from tutor.studies.balancing.stretches import stretches
from tutor.studies.balancing.trials import movable_structure
from tutor.studies.greatest_load.at_the_limit import AtLoad, confirm_bounds, exact_greatest, force_at
from tutor.studies.greatest_load.capacity import Bound, Capacity, LimitedMember
from tutor.studies.greatest_load.free_load import check_is_load, check_is_numeric, with_letter
from tutor.studies.greatest_load.safe_loads import ENDLESS, SafeLoads, joined_to_last
from tutor.studies.option_values import Allowance, mentions, read_allowance


@precise
def largest_load(
    problem: Problem, limit: str, name: str, *, find: Sequence[str] | str | None = None, **options: Any
) -> Capacity:
    """The greatest value of the load `name` at which every member is within `limit`, such as `8 T, 6 C`.

    The other options are those of `solve`.
    """
    refuse_friction(problem, "--largest")
    name = letter_name(name.strip())
    is_unknown = any(each.symbol.name == name for each in problem.unknowns)
    problem, letter = with_letter(problem, name)
    allowance = read_allowance(problem, limit, FORCE, "--limit")
    model = movable_structure(problem, [letter.symbol])
    check_is_load(model, letter)
    search = _LoadSearch(model, letter, allowance)
    if is_unknown and not any(each.piece.first.holds and each.piece.last.holds for each in search.ranges):
        raise refuse(
            f"equilibrium leaves no choice of {name}", Location("--largest"), "name the load that it balances"
        )
    asked = mentions(find, "--find") or problem.find
    wanted = [mention for mention in asked if mention.text not in (name, f"{name}.max")]
    return search.capacity(solve(search.problem_asking(wanted), **options), wanted)


class _LoadSearch:
    """Which loads are safe. `chosen` is the range with the greatest, and the working is made within it."""

    def __init__(self, model: MovableStructure, letter: Letter, allowance: Allowance) -> None:
        self.model, self.allowance, self.symbol = model, allowance, letter.symbol
        members = [question for question in model.questions.everything() if question.is_axial]
        if not members:
            raise refuse(
                "there is no two-force member or cable for the limit to apply to", Location("--limit")
            )
        self.names = [question.name for question in members]
        pieces = stretches(lambda at, slack: model.balance({self.symbol: at}, slack), ZERO, ENDLESS)
        self.ranges = [SafeLoads.of(piece, members, allowance, model) for piece in pieces]
        self.safe = [each for each in self.ranges if each.is_safe]
        held = (each for each in self.ranges if not each.piece.gap)
        self.chosen = self.safe[-1] if self.safe else next(held, self.ranges[0])
        self.letter = replace(letter, sketch=self.chosen.sketch)
        self.question = Question(self.symbol.name, Role.LOAD, self.symbol.name, dimension=letter.dimension)

    def problem_asking(self, wanted: Sequence[Mention]) -> Problem:
        """With the load as a letter, and every member's force among its questions."""
        problem = self.model.problem
        return replace(
            problem,
            letters=tuple(self.letter if each.symbol == self.symbol else each for each in problem.letters),
            find=(*wanted, *map(Mention, self.names)) if wanted else (),
        )

    def capacity(self, working: Solution, wanted: Sequence[Mention]) -> Capacity:
        check_is_numeric(working, self.names, self.symbol)
        chosen = self.chosen
        confirm_bounds(self.model, chosen.piece, chosen.upper_bounds)
        capacity = self._without_greatest(working)
        if self.safe and working.failure is None:
            if chosen.high == ENDLESS:
                return replace(capacity, is_endless=True)
            # With none, statics cannot say which counters act past here.
            if governing := tuple(b for b in chosen.upper_bounds if not numeric.sign(b.at - chosen.high)):
                return self._governed(capacity, governing, wanted)
        if capacity.changes_over or chosen.needs_most is None or chosen.allows_least is None:
            return capacity
        confirm_bounds(self.model, chosen.piece, [chosen.needs_most])
        return replace(capacity, conflict=(chosen.needs_most, chosen.allows_least))

    def _without_greatest(self, working: Solution) -> Capacity:
        structure, status = working.structure, working.status
        if status == "solved":
            status = "indeterminate" if self.safe else "no_equilibrium"
        return Capacity(
            working,
            replace(working, status=status, answers={self.question.name: Answer(self.question, None)}),
            self.letter,
            self.allowance,
            tuple(self._members(working)),
            unchecked=tuple(name for name in structure.members if name not in structure.two_force),
            giving_way=tuple(b for b in self.chosen.upper_bounds if b.name not in self.names),
            changes_over=len({each.piece.first.slack for each in self.ranges if not each.piece.gap}) > 1,
        )

    def _members(self, working: Solution) -> Iterator[LimitedMember]:
        at_any_load = AtLoad(working, self.symbol, self.symbol)
        for name in self.names:
            answer = working.answers[name]
            force = None if answer.value is None else at_any_load.formula(answer.question, answer.value.exact)
            bounds = [bound for bound in self.chosen.upper_bounds if bound.name == name]
            constant, is_overloaded = None, any(bound.at <= 0 for bound in bounds)
            if force is not None and not force.free_symbols:
                number = self.model.fixed(force)
                constant, most = float(number), self.allowance.towards(numeric.sign(number))
                is_overloaded |= most is not None and numeric.sign(abs(number) - self.model.fixed(most)) > 0
            yield LimitedMember(name, force, constant, bounds[0] if bounds else None, is_overloaded)

    def _governed(
        self, capacity: Capacity, governing: tuple[Bound, ...], wanted: Sequence[Mention]
    ) -> Capacity:
        working, geometry = capacity.working, capacity.working.structure.geometry
        force = force_at(working, self.symbol, governing[0])
        greatest = exact_greatest(working, self.symbol, governing[0], force)
        reported = [mention for mention in wanted if mention.text.lower() != "zero"]
        shown = [q.name for q in Questions(working.structure).asked(reported)] or list(working.answers)
        at_greatest = AtLoad(working, self.symbol, greatest)
        answers = {self.question.name: answer_from(geometry, self.question, Value.of(greatest, geometry))}
        answers |= {name: at_greatest.answer(working.answers[name]) for name in shown}
        return replace(
            capacity,
            solution=replace(working, answers=answers),
            governing=governing,
            governing_force=force,
            needs=self._least(),
        )

    def _least(self) -> Bound | None:
        """What keeps the load from being as small as nothing."""
        lowest = joined_to_last(self.safe)
        if not numeric.sign(lowest.low) or lowest.needs_most is None:
            return None
        confirm_bounds(self.model, lowest.piece, [lowest.needs_most])
        return lowest.needs_most
