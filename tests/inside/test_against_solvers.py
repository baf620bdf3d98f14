"""Seeded beams and frames against a numpy solver, and beams against sympy's `Beam`."""

import os
import random

import numpy as np
import pytest
import sympy

import tutor
from tests.inside.numeric_frames import random_frame

SEEDS = range(*map(int, os.environ.get("TUTOR_TEST_SEEDS", "0:6").split(":")))
X = sympy.Symbol("x")


def function(text):
    formula = sympy.sympify(text)
    return lambda x: float(formula.xreplace({X: sympy.Float(x, 30)}))


@pytest.mark.parametrize("seed", SEEDS)
def test_functions_and_extremes_agree_with_a_numeric_solver(seed):
    frame = random_frame(seed)
    solution = tutor.solve(tutor.loads(frame.text()), method="areas" if seed % 4 == 3 else "auto")
    data, inside = tutor.to_json(solution), frame.solver()
    assert data["status"] == "solved"
    assert list(data["diagrams"]) == frame.members
    for member, pieces in data["diagrams"].items():
        ends = [[float(sympy.sympify(piece[key])) for key in ("from", "to")] for piece in pieces]
        assert (ends[0][0], ends[-1][1]) == pytest.approx((0, frame.distances(member)[member[-1]]))
        samples = []
        for piece, (low, high) in zip(pieces, ends, strict=True):
            places = np.linspace(low + 1e-7, high - 1e-7, 7)
            samples += (inside(member, x) for x in places)
            for effect, truth in samples[-3].items():
                assert function(piece[effect])(places[-3]) == pytest.approx(truth, rel=1e-8, abs=1e-6)
        for effect in samples[0]:
            for bound, sign in (("max", 1), ("min", -1)):
                value, at = (
                    data["answers"][f"{member}.{effect}.{bound}{end}"]["value"] for end in ("", ".at")
                )
                assert all(sign * (value - each[effect]) > -1e-4 for each in samples)
                near = [inside(member, x)[effect] for x in (at - 1e-8, at + 1e-8) if 0 < x < ends[-1][1]]
                assert min(abs(each - value) for each in near) < 1e-4 + 1e-8 * abs(value)
    text = tutor.to_text(solution, figures=seed % 3 == 0 or len(SEEDS) > 20)
    assert max(map(len, text.splitlines())) <= 80


@pytest.mark.parametrize("seed", SEEDS[::2])
def test_a_cut_at_a_point_agrees_too(seed):
    frame = random_frame(seed)
    member, inside = frame.members[0], frame.solver()
    point = member[len(member) // 2 - (len(member) == 2)]
    names = {effect: f"{point}.{effect}.after@{member}" for effect in ("axial", "shear", "moment")}
    solution = tutor.solve(tutor.loads(frame.text()), find=list(names.values()))
    truth = inside(member, frame.distances(member)[point] + 1e-9)
    found = {effect: solution.answers[name].value.number for effect, name in names.items()}
    assert found == pytest.approx(truth, rel=1e-8, abs=1e-5)
    assert "✓ checks" in tutor.to_text(solution, figures=len(SEEDS) > 20)


@pytest.mark.parametrize("seed", range(3))
def test_a_beam_agrees_with_sympy(seed):
    from sympy.physics.continuum_mechanics.beam import Beam

    dice, beam = random.Random(seed), Beam(12, *sympy.symbols("E I"))
    (force, couple, uniform, ramp), (a, b, c, d) = dice.sample(range(1, 9), 4), dice.sample(range(1, 9), 4)
    reactions = sympy.symbols("R1 R2")
    # In `Beam`, with loads positive downward, shear and moment have the signs that they have here.
    for load in (*zip(reactions, (0, 10), (-1, -1), strict=True), (force, a, -1), (-couple, b, -2)):
        beam.apply_load(*load)
    beam.apply_load(uniform, c, 0, end=11)
    beam.apply_load(ramp, d, 1, end=12)
    beam.solve_for_reaction_loads(*reactions)
    text = f"""
        beam: 12
        supports: {{0: pin, 10: roller}}
        loads:
          - {{at: {a}, force: {force} down}}
          - {{at: {b}, couple: {couple} cw}}
          - {{from: {c}, to: 11, intensity: {uniform} down}}
          - {{from: {d}, intensity: [0, {ramp * (12 - d)}], direction: down}}
    """
    (pieces,) = tutor.to_json(tutor.solve(tutor.loads(text)))["diagrams"].values()
    for piece in pieces:
        x = int(piece["from"]) + sympy.Rational(3, 7)
        assert sympy.sympify(piece["shear"]).subs(X, x) == beam.shear_force().subs(beam.variable, x)
        assert sympy.sympify(piece["moment"]).subs(X, x) == beam.bending_moment().subs(beam.variable, x)
