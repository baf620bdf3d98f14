"""The values that letters take while a problem is worked in numbers."""

from __future__ import annotations

import math
from math import isqrt

from sympy import Rational, prime

from tutor.base.evaluator import Evaluator
from tutor.problem.model import Letter, Problem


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
