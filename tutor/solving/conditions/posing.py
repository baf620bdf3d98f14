"""A problem with dimensions to find, as one in letters and the equations that those must meet."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from sympy import Expr, S, Symbol, pi

from tutor.base.errors import ProblemError, refuse
from tutor.base.frozen import frozen
from tutor.mechanics.structure import Role
from tutor.planning.requirements import is_linear, question_for
from tutor.planning.setting import Setting, set_up
from tutor.problem.model import Condition, Letter, Mention, PointLoad, Problem
from tutor.solving.conditions.balance_search import BalanceSearch, Place
from tutor.solving.conditions.holding import Holding, held_settings

MOST_SOUGHT = 3
_MOST_WAYS_TO_HOLD = 5


@frozen(eq=False)
class Posed:
    """`problem` keeps the conditions that fix its unknown loads. The other `conditions` fix `letters`."""

    problem: Problem
    letters: tuple[Letter, ...]
    conditions: tuple[Condition, ...]
    holding: tuple[str, ...] = ()  # the loads that were added only to hold it still

    @property
    def names(self) -> list[str]:
        return [letter.symbol.name for letter in self.letters]

    def sketched_at(self, place: Place) -> Posed:
        def moved(letters: Sequence[Letter]) -> tuple[Letter, ...]:
            return tuple(
                replace(each, sketch=place[each.symbol].xreplace(self.problem.sketch))
                if each.symbol in place
                else each
                for each in letters
            )

        problem = replace(self.problem, letters=moved(self.problem.letters))
        return replace(self, problem=problem, letters=moved(self.letters))

    def without_repeats(self, places: Sequence[Place]) -> list[Place]:
        negative = self.negative_loads(places := self.within_a_turn(places))
        return [place for place, names in zip(places, negative, strict=True) if not names]

    def within_a_turn(self, places: Sequence[Place]) -> list[Place]:
        """Over a whole turn, its end is its start."""
        return [place for place in places if all(place[symbol] != end for symbol, end in self._turns.items())]

    def negative_loads(self, places: Sequence[Place]) -> list[tuple[str, ...]]:
        """Over a whole turn, a force is its own negative half a turn on: at each place, those that are so."""
        found: list[tuple[str, ...]] = [()] * len(places)
        if turning := self._loads_along(self._turns):
            search = self.search()
            for index, place in enumerate(places):
                with suppress(ProblemError, ArithmeticError):
                    there = {symbol: value.xreplace(self.problem.sketch) for symbol, value in place.items()}
                    found[index] = tuple(name for name in turning if search.load_at(there, name) < 0)
        return [()] * len(places) if all(found) else found

    @property
    def _turns(self) -> dict[Symbol, Expr]:
        return {
            e.symbol: e.bounds[1] for e in self.letters if e.bounds and e.bounds[1] - e.bounds[0] == 2 * pi
        }

    def _loads_along(self, turns: Collection[Symbol]) -> list[str]:
        sizes = {each.symbol for each in self.problem.unknowns}
        loads = self.problem.loads
        return [
            load.size.name
            for load in loads
            if isinstance(load, PointLoad)
            and load.size in sizes
            and (angle := load.direction.angle) is not None
            if any(angle.diff(each) in (1, -1) for each in turns)
            if sum(isinstance(other, Holding) and other.size.has(load.size) for other in loads) == 1
        ]

    def search(self) -> BalanceSearch:
        setting = set_up(replace(self.problem, conditions=()))
        return BalanceSearch(setting, self.letters, (*self.problem.conditions, *self.conditions))


def ways_to_pose(problem: Problem) -> Iterator[Posed]:
    """The most natural first. The others are for where its formulas have no value just at the answer."""
    free = set_up(replace(problem, conditions=()))
    if free.equilibrium.holds or not problem.seeks_a_dimension:
        for first in range(len(problem.conditions) if problem.unknowns else 1) or (0,):
            yield _posed(free, (*problem.conditions[first:], *problem.conditions[:first]), ())
        return
    ways = islice(held_settings(free), _MOST_WAYS_TO_HOLD)
    if (held := next(ways, None)) is None:
        raise refuse("the structure can move in too many ways for its position to be found")
    while held is not None:
        added = [each.symbol for each in held.structure.problem.unknowns[len(problem.unknowns) :]]
        is_fixed = len(added) >= sum(bool(each.bounds) for each in problem.letters) and not _open_loads(held)
        if problem.conditions and is_fixed:
            raise refuse(
                "the structure can move, so equilibrium alone fixes its position", fix="leave out 'require'"
            )
        names = tuple(symbol.name for symbol in added)
        yield _posed(held, (*problem.conditions, *map(_is_zero, names)), names)
        held = next(ways, None)


def _posed(setting: Setting, conditions: Sequence[Condition], holding: tuple[str, ...]) -> Posed:
    problem = setting.structure.problem
    letters = [letter for letter in problem.letters if letter.bounds]
    if len(conditions) < len(letters) + len(_open_loads(setting)):
        conditions = [part for each in conditions for part in _in_components(setting, each)]
    left = list(conditions)
    for condition in conditions:
        if len(left) > max(len(letters), 1) and is_linear(setting.structure, condition):
            trial = set_up(replace(problem, conditions=(*problem.conditions, condition)))
            if trial.equilibrium.holds and (
                trial.equilibrium.elimination.rank > setting.equilibrium.elimination.rank
            ):
                setting, problem = trial, trial.structure.problem
                left.remove(condition)
    # A load that no linear condition fixes is sought as a dimension is.
    while len(left) > len(letters) and (names := _open_loads(setting)):
        load = next(each for each in problem.unknowns if each.symbol.name == names[0])
        letters.append(Letter(load.symbol, S.One, load.dimension, bounds=(S.Zero, S.Infinity)))
        others = tuple(each for each in problem.unknowns if each is not load)
        problem = replace(problem, unknowns=others, letters=(*problem.letters, letters[-1]))
        setting = set_up(problem)
    _check_counts(letters, len(left))
    return Posed(problem, tuple(letters), tuple(left), holding)


def _check_counts(letters: Sequence[Letter], equations: int) -> None:
    names = " and ".join(letter.symbol.name for letter in letters)
    if not letters:
        raise refuse(
            "a condition that is not linear can find only a dimension or a load",
            fix="list it under 'unknowns', or give a member's known force as its 'force'",
        )
    if len(letters) > MOST_SOUGHT:
        raise refuse(
            f"at most {MOST_SOUGHT} dimensions can be found together, not {len(letters)}",
            fix="give the others their values",
        )
    if not equations:
        pronoun = "them" if letters[1:] else "it"
        raise refuse(
            f"the structure is in equilibrium for any {names}, so nothing fixes {pronoun}",
            fix="state what it must meet under 'require'",
        )
    if equations < len(letters):
        raise refuse(
            f"to find {names} takes {len(letters)} conditions, and the problem gives {equations}",
            fix="add one under 'require', or give one of them its value",
        )


def _open_loads(setting: Setting) -> list[str]:
    loads = (unknown for unknown in setting.structure.unknowns if unknown.role == Role.LOAD)
    return [unknown.owner for unknown in loads if not setting.equilibrium.is_determinate(unknown)]


def _is_zero(name: str) -> Condition:
    symbol = Symbol(name, real=True)
    return Condition(symbol, S.Zero, {symbol: Mention(name)}, f"{name} = 0")


def _in_components(setting: Setting, condition: Condition) -> list[Condition]:
    """That a resultant is zero says as much of each component."""
    question = question_for(setting.questions, condition).get(condition.left)
    if question is None or question.part != "mag" or condition.right != 0:
        return [condition]
    return [_is_zero(each.name) for each in question.components if each.multiples]
