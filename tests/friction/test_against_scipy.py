"""Seeded random structures, held against a separate linear programme. FRICTION_SEEDS tries more."""

import math
import os

import pytest

import tutor
from tests.friction.friction_oracle import stretches, text_of

SEEDS = range(int(os.environ.get("FRICTION_SEEDS", "30")))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_limits_of_a_load(seed):
    expected, solution = stretches(seed), tutor.solve(tutor.loads(text_of(seed)))
    assert solution.status == ("solved" if expected else "no_equilibrium")
    for name, sign in (("P.min", -1), ("P.max", 1)) if expected else ():
        limit, answer = sign * max(sign * each[sign > 0] for each in expected), solution.answers[name]
        assert answer.is_unlimited == math.isinf(limit)
        assert answer.is_unlimited or answer.value.number == pytest.approx(limit, rel=1e-6, abs=1e-6)
    assert max(map(len, tutor.to_text(solution, figures=False).splitlines())) <= 80


@pytest.mark.parametrize("seed", SEEDS)
def test_whether_it_holds(seed):
    force = (-7.3, 4.1, 23.7)[seed % 3]
    solution = tutor.solve(tutor.loads(text_of(seed, force)))
    holds = any(low <= force <= high for low, high in stretches(seed))
    assert (solution.status != "no_equilibrium") == solution.friction.holds == holds
    assert ("No equilibrium" in tutor.to_text(solution, figures=False)) != holds


def test_the_seeds_have_every_outcome():
    ends = [end for seed in range(30) for each in stretches(seed) for end in each]
    assert sum(map(math.isinf, ends)) >= 5 <= sum(map(math.isfinite, ends))
    assert any(not stretches(seed) for seed in range(30))
