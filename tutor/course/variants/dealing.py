"""Which variant of a problem each student gets.

A problem's variants are like a shuffled deck, with the unsound ones taken out. Dealt in turn, they are
distinct until the deck runs out. Dealt by id, each depends on no other student: the id's number picks the
place in the deck, so ids that run in sequence are distinct too, and others meet only by chance.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import count

from tutor.base.errors import Mistake, ProblemError, refuse
from tutor.base.frozen import frozen
from tutor.base.parsing.calculator import located
from tutor.course.dice import Dice, shuffled_place
from tutor.course.generate import generate
from tutor.course.inputs.set_file import Generated, SetProblem, Varied
from tutor.course.variants.soundness import fault_of
from tutor.problem.read.reader import loads
from tutor.solving.solver import solve

# Changing any of these changes the variants that a seed gives.
_SMALL_DECK = 300  # it is tried in full; a larger one is given up after so many bad draws in a row
_SEEDS = 2**62  # the deck of a generated problem
_GOLDEN_SECTION = (618_034, 1_000_000)


@frozen
class Deal:
    """Each student's problem file, in the order of their ids."""

    texts: tuple[str, ...]
    notes: tuple[Mistake, ...]


def deal(
    problem: SetProblem, seed: int, ids: Sequence[str], in_turn: bool, turns: Sequence[int] = ()
) -> Deal:
    """`turns` are each student's, from 0, where they are not in the order of the `ids`."""
    if isinstance(problem, Varied) and not problem.choices:
        return Deal((problem.template.text({}),) * len(ids), tuple(_notes_on_unvaried(problem)))
    deck = _Deck(problem, seed)
    texts = tuple(deck.in_turn(turns or range(len(ids))) if in_turn else deck.by_id(ids))
    notes = []
    if deck.faults:
        message = f"{len(deck.faults)} of the {len(deck.tried)} variants tried were drawn again"
        notes.append(Mistake(message, problem.where, deck.faults[0]))
    if sharing := sum(times for times in Counter(texts).values() if times > 1):
        is_short = in_turn or (deck.size <= _SMALL_DECK and deck.size - len(deck.faults) < len(ids))
        fix = "--distinct deals in the roster's order, so that none do"
        if is_short:
            fix = "widen the ranges" if isinstance(problem, Varied) else "this kind has no more"
        message = f"{sharing} of {len(ids)} students share their variant of this problem with another"
        notes.append(Mistake(message, problem.where, fix))
    return Deal(texts, tuple(notes))


def _notes_on_unvaried(problem: Varied) -> Iterator[Mistake]:
    solution = solve(loads(problem.original, file=problem.file))
    if solution.status != "solved":
        yield Mistake("statics cannot give all that this problem asks, so the key has blanks", problem.where)
    elif solution.exit_status:
        yield Mistake("this problem's answers are not those of its 'expect'", problem.where)


class _Deck:
    def __init__(self, problem: SetProblem, seed: int) -> None:
        self.problem, self.key = problem, ("variant", seed, problem.name)
        self.size = _SEEDS if isinstance(problem, Generated) else problem.combinations
        self.tried: dict[int, str | None] = {}
        self.faults: list[str] = []
        if isinstance(problem, Varied):
            self.original = solve(loads(problem.original, file=problem.file))

    def first(self, wanted: int) -> list[str]:
        """So many distinct variants from the top; fewer if there are no more."""
        found: dict[str, None] = {}
        misses = 0
        for place in count():
            if len(found) == wanted or place == self.size or misses == _SMALL_DECK:
                break
            text = self._at(place)
            if text is None or text in found:
                misses += 1
            else:
                found[text], misses = None, 0
        if not found:
            tried = "" if len(self.tried) == self.size else f" in {len(self.tried)} draws"
            message = f"these ranges give no variant that is fit to hand out{tried}"
            raise refuse(message, self.problem.where, self.faults[0])
        return list(found)

    def in_turn(self, turns: Sequence[int]) -> list[str]:
        top = self.first(max(turns) + 1)
        return [top[turn % len(top)] for turn in turns]

    def by_id(self, ids: Sequence[str]) -> list[str]:
        places = [self._place_of(student) for student in ids]
        if self.size <= _SMALL_DECK:
            sound = self.first(self.size)
            return [sound[place % len(sound)] for place in places]
        return [self._from(place) for place in places]

    def _place_of(self, student: str) -> int:
        """The last number in the id, counted from a place that the rest of it picks."""
        numbered = re.fullmatch(r"(.*?)([0-9]+)([^0-9]*)", student.casefold())
        before, number, after = numbered.groups() if numbered else (student.casefold(), "0", "")
        return Dice(*self.key, before, after).below(_SEEDS * self.size) + int(number)

    def _from(self, place: int) -> str:
        # Drawing again a golden section further on keeps clear of the places of neighbouring ids.
        stride = self.size * _GOLDEN_SECTION[0] // _GOLDEN_SECTION[1]
        for draw in range(_SMALL_DECK):
            if text := self._at((place + draw * stride) % self.size):
                return text
        return self.first(1)[0]

    def _at(self, place: int) -> str | None:
        if place not in self.tried:
            self.tried[place] = self._drawn(shuffled_place(place, self.size, *self.key))
        return self.tried[place]

    def _drawn(self, combination: int) -> str | None:
        problem = self.problem
        if isinstance(problem, Generated):
            try:
                return generate(
                    problem.kind,
                    seed=combination,
                    panels=problem.panels,
                    find=problem.find,
                    units=problem.units,
                )
            except ProblemError as error:
                raise located(error, problem.where) from None
        values = problem.values(combination)
        text = problem.template.text(values)
        try:
            fault = fault_of(loads(text), self.original)
        except ProblemError as error:
            fault = error.mistakes[0].message
        if fault:
            self.faults.append(f"with {', '.join(f'{n} = {v}' for n, v in values.items())}, {fault}")
        return None if fault else text
