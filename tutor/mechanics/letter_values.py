"""The values that letters take while a problem is worked in numbers."""

from __future__ import annotations

import math
from math import isqrt

from sympy import Rational, S, prime

from tutor.base.evaluator import Evaluator
from tutor.problem.model import Letter, Problem

_TRIAL_STEPS = (Rational(1, 10**10), Rational(1, 20), Rational(-1, 25))


def generic_values(problem: Problem) -> Evaluator:
    """Near those of the sketch, but with none of its coincidences."""
    letters = enumerate(problem.letters)
    evaluator = Evaluator({each.symbol: each.sketch + _nudge(i) * (each.sketch or 1) for i, each in letters})
    evaluator.unsigned = frozenset(each.symbol for each in problem.letters if _changes_sign(each, problem))
    return evaluator


def _nudge(index: int) -> Rational:
    return Rational(isqrt(prime(index + 1) * 10**40), 10**27)


def _changes_sign(letter: Letter, problem: Problem) -> bool:
    if letter.bounds is None or letter.bounds[1].is_infinite:
        return False
    low, high = map(problem.number, letter.bounds)
    if letter.dimension != "angle":
        return low < 0 < high
    return math.floor(low / (math.pi / 2) + 1e-9) + 1 < math.ceil(high / (math.pi / 2) - 1e-9)


def trial_values(problem: Problem, generic: Evaluator) -> list[Evaluator]:
    """Other values, to try formulas at: all but the generic ones, a little more, and a little less."""
    if not problem.letters:
        return []
    shares = {each.symbol: (_nudge(i + 30) * 10**7) % 1 + S.Half for i, each in enumerate(problem.letters)}
    return [
        Evaluator(
            {
                e.symbol: generic.letters[e.symbol] + step * shares[e.symbol] * (e.sketch or 1)
                for e in problem.letters
            }
        )
        for step in _TRIAL_STEPS
    ]
