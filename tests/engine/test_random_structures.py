"""Seeded random structures, held against the independent solver."""

import os
import random

import pytest

import tutor
from tests.engine.audit import audit_json, audit_page, number
from tests.engine.oracle import random_frame, random_truss, solve_model, transformed

SEEDS = range(*map(int, os.environ.get("TUTOR_TEST_SEEDS", "16").split(":")))


def agree(model, truth, **options):
    solution = tutor.solve(tutor.loads(model.text()), **options)
    data = audit_json(solution)
    assert (data["status"] != "no_equilibrium") == truth.holds
    for name, answer in data["answers"].items() if truth.holds else ():
        # The oracle takes a bent link as a rigid body, so it has the link's pin forces and not its force.
        if name in truth.answers and truth.answers[name] is None:
            assert answer["exact"] is None, name
        elif name in truth.answers:
            assert answer["value"] == pytest.approx(truth.answers[name], rel=1e-6, abs=1e-6), name
            assert number(answer["exact"], {}) == pytest.approx(answer["value"], rel=1e-6, abs=1e-6), name
    audit_page(solution)
    return data


@pytest.mark.parametrize("kind", ["simple", "compound", "complex", "unstable", "overrigid", "space"])
@pytest.mark.parametrize("seed", SEEDS)
def test_trusses(kind, seed):
    model = random_truss(seed, kind)
    truth = solve_model(model)
    data = agree(model, truth, assume=("tension", "inspection")[seed % 3 == 0])
    found = data["classification"]
    assert (found["redundants"], found["mechanisms"]) == (truth.redundants, truth.mechanisms)
    assert data["answers"].keys() == truth.answers.keys()
    if kind in ("simple", "space") and not truth.mechanisms:
        assert found["simple_truss"]
    draw = random.Random(seed)
    asked = draw.sample(sorted(truth.answers), draw.randint(1, 3))
    assert (
        list(agree(model, truth, find=asked, method=draw.choice(["auto", "joints", "sections"]))["answers"])
        == asked
    )


@pytest.mark.parametrize("kind", ["simple", "compound", "unstable"])
@pytest.mark.parametrize("seed", SEEDS[::3])
def test_moving_turning_and_renaming_changes_no_member_force(kind, seed):
    model = random_truss(seed, kind)
    truth = solve_model(model)
    other, names = transformed(model, (25, 30, 21, 90)[seed % 4], (7, 3))
    solution = tutor.solve(tutor.loads(other.text()))
    found = solution.classification
    assert (found.redundants, found.mechanisms) == (truth.redundants, truth.mechanisms)
    assert (solution.status != "no_equilibrium") == truth.holds
    for old, new in names.items() if truth.holds else ():
        value = solution.answers[new].value
        assert (value is None) == (truth.answers[old] is None)
        assert value is None or value.number == pytest.approx(truth.answers[old], rel=1e-6, abs=1e-6)
    audit_page(solution)


@pytest.mark.parametrize(
    "seed", dict.fromkeys([*range(3 * SEEDS.start, 3 * SEEDS.stop), 662])
)  # 662 all but balances
def test_frames(seed):
    model = random_frame(seed)
    truth = solve_model(model)
    data = agree(model, truth, assume=("tension", "inspection")[seed % 3 == 0])
    assert data["classification"]["redundants"] == truth.redundants
    assert data["answers"].keys() & truth.answers.keys()
    draw = random.Random(seed)
    asked = draw.sample(sorted(truth.answers), min(3, len(truth.answers)))
    assert list(agree(model, truth, find=asked)["answers"]) == asked
