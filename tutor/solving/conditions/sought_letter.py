"""A dimension as the unknown: solve in its letter, then find where the condition holds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain

from sympy import Rational

from tutor.base.errors import Mistake, ProblemError, refuse
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.value import Value
from tutor.planning.requirements import is_linear
from tutor.problem.model import Problem
from tutor.problem.substitution import with_values
from tutor.solving.answers import answer_from
from tutor.solving.conditions.balance_search import Place
from tutor.solving.conditions.by_components import by_components
from tutor.solving.conditions.in_letters import compared_at_roots, letter_question, work_in_letters
from tutor.solving.conditions.posing import Posed, ways_to_pose
from tutor.solving.load_case import solve_loading
from tutor.solving.manner import Manner
from tutor.solving.solution import Solution

_NEAR_THE_ENDS = (Rational(1, 23), Rational(28, 29))


def needs_roots(problem: Problem) -> bool:
    if problem.seeks_a_dimension:
        return True
    return bool(problem.conditions) and not all(
        is_linear(assemble(problem), each) for each in problem.conditions
    )


def solve_for_letter(problem: Problem, manner: Manner) -> Solution:
    solution = _by_its_letters(problem, manner)
    return replace(solution, by_components=by_components(problem, solution, manner))


def _by_its_letters(problem: Problem, manner: Manner) -> Solution:
    """What the formulas give, held against a search of the equilibrium of all parts."""
    ways = ways_to_pose(problem)
    posed = next(ways)
    places = posed.search().places() if posed.holding or posed.letters[1:] else None
    best = work_in_letters(problem, posed, places or (), manner)
    if best.status == "indeterminate" or (places is None and best.failure is None):
        return best
    if not places and best.failure is not None:
        places = _searched_widely(posed)
    if not places and best.failure and len(posed.holding) > len(posed.letters):
        raise refuse(
            f"the structure can move in more than one way, and no {' and '.join(posed.names)} stops them all",
            fix="for each way, list one of its dimensions under 'unknowns', with a range",
        )
    places = posed.without_repeats(places or [])
    others = chain([] if posed.holding else [posed], ways, map(posed.sketched_at, _missed(best, places)))
    while _missed(best, places) and (other := next(others, None)) is not None:
        with suppress(ProblemError):
            if other.names == posed.names:
                trial = work_in_letters(problem, other, places, manner)
                best = min(best, trial, key=lambda each: len(_missed(each, places)))
    if not (missed := _missed(best, places)):
        return best
    if best.failure is not None:
        return _at_special_position(problem, posed, missed, manner)
    return replace(best, warnings=(*best.warnings, *(_also_at(posed, place) for place in missed)))


def _searched_widely(posed: Posed) -> list[Place]:
    """On a finer grid; and as sketched near each end of a range, where counters and lengths may differ."""
    ranges = {each.symbol: each.bounds for each in posed.letters if each.bounds and each.bounds[1].is_finite}
    sketches: list[Place] = [{}]
    if len(ranges) == 1:
        sketches += (
            {s: low + (high - low) * end for s, (low, high) in ranges.items()} for end in _NEAR_THE_ENDS
        )
    for sketch in sketches:
        with suppress(ProblemError):
            found = posed.sketched_at(sketch).search().places(fineness=1 if sketch else 2)
            if places := [each for each in found if _is_so_as_sketched(posed, each)]:
                return places
    return []


def _is_so_as_sketched(posed: Posed, place: Place) -> bool:
    """With the counters and the lengths as they are at that very place."""
    try:
        return posed.sketched_at(place).search().holds_at(place)
    except ProblemError:
        return False


def _missed(solution: Solution, places: Sequence[Place]) -> list[Place]:
    found = solution.finding.places if solution.finding else []

    def is_found(place: Place) -> bool:
        return any(
            all(
                math.isclose(value.number, float(each), rel_tol=1e-9, abs_tol=1e-12)
                for value, each in zip(root, place.values(), strict=True)
            )
            for root in found
        )

    return [place for place in places if not is_found(place)]


def _at_special_position(problem: Problem, posed: Posed, places: Sequence[Place], manner: Manner) -> Solution:
    """Where no formula in the letters has a value, as when three forces fall into line: in numbers there."""
    place, names = places[0], posed.names
    find = tuple(each for each in problem.find if each.text not in names)
    expect = tuple(each for each in problem.expect if each.name.text not in names)
    unknowns = tuple(each for each in problem.unknowns if each.symbol not in place)
    there = with_values(replace(problem, find=find, expect=expect, unknowns=unknowns), place)
    solution = solve_loading(there, manner)
    if solution.failure is not None or needs_roots(there):
        raise refuse(
            f"there is equilibrium at {_spelled(posed, place)}, but no working was found that leads there",
            fix="give that value with --set, and leave out 'require'",
        )
    geometry = solution.structure.geometry
    found = {
        name: answer_from(geometry, letter_question(letter), Value.of(place[letter.symbol], geometry))
        for name, letter in zip(names, posed.letters, strict=True)
    }
    compared = [
        compared_at_roots(problem, each, [found[each.name.text]])
        for each in problem.expect
        if each not in expect
    ]
    special = Mistake(
        f"{_spelled(posed, place)} is a special position, found by trial; the working is for it"
    )
    return replace(
        solution,
        answers={**found, **solution.answers},
        comparisons=(*compared, *solution.comparisons),
        warnings=(*solution.warnings, special, *(_also_at(posed, other) for other in places[1:])),
    )


def _also_at(posed: Posed, place: Place) -> Mistake:
    return Mistake(
        f"there is also equilibrium at {_spelled(posed, place)}, which this working does not reach"
    )


def _spelled(posed: Posed, place: Place) -> str:
    return " and ".join(
        f"{each.symbol} = {math.degrees(place[each.symbol]):.6g}°"
        if each.dimension == "angle"
        else f"{each.symbol} = {float(place[each.symbol]):.6g}"
        for each in posed.letters
    )
