"""A force of unknown size and direction is worked by its components."""

import math
import pickle
import re
from dataclasses import replace

import pytest

import tutor
from tutor.base.errors import Fault
from tutor.solving.conditions import by_components

RING = """
units: {{force: N}}
unknowns: {{F: , theta: [{low}, {high}]}}
points: {{O: [0, 0]}}
loads: [{{at: O, force: [{x}, {y}]}}, {{at: O, force: F, direction: {direction}}}]
"""
BEAM = """
units: {length: m, force: N}
unknowns: {P: , theta: [0, 180]}
points: {A: [0, 0], B: [1, 0], C: [2, 0]}
members: [ABC]
supports: {A: roller}
loads: [{at: B, force: [-30, -80]}, {at: C, force: P, direction: theta}]
"""


def ring(x, y, low=0, high=360, direction="theta"):
    return RING.format(x=x, y=y, low=low, high=high, direction=direction)


def words(text):
    return re.sub(r"\s+", " ", tutor.to_text(tutor.solve(tutor.loads(text)), figures=False))


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (ring(-30, -40), "θ = tan⁻¹(40.00/30.00) = 53.1°"),
        (ring(30, -40), "θ = 180° − tan⁻¹(40.00/30.00) = 126.9°"),
        (ring(30, 40), "θ = 180° + tan⁻¹(40.00/30.00) = 233.1°"),
        (ring(-30, 40), "θ = 360° − tan⁻¹(40.00/30.00) = 306.9°"),
        (ring(-30, 40, -90, 90), "θ = −tan⁻¹(40.00/30.00) = −53.1°"),
        (ring(30, -40, 0, 90, "180 - theta"), "= 180° − tan⁻¹(40.00/30.00) = 126.9° θ = 53.1°"),
    ],
)
def test_the_angle_is_taken_in_its_quadrant(text, line):
    page = words(text)
    assert "F = √(30.00² + 40.00²) = 50.0 N" in page
    assert line in page
    assert "Q" not in page


def test_the_other_answers_are_found_on_the_way():
    page = words(BEAM)  # moments about A give P_y = 40, and then A_y = 40
    assert "P = √(30.00² + 40.00²) = 50.0 N" in page
    assert "A_y = 40.0 N ↑ ◀" in page


def test_the_json_keeps_the_working_by_the_angle():
    solution = pickle.loads(pickle.dumps(tutor.solve(tutor.loads(ring(-30, -40)))))
    result = tutor.to_json(solution)
    assert result["answers"]["theta"]["value"] == pytest.approx(math.degrees(math.atan2(4, 3)))
    assert "F" in result["variables"] and "F_x" not in result["variables"]


def test_an_angle_that_is_used_elsewhere_stays_in_the_equations():
    shared = ring(-30, -40).replace("loads: [", "loads: [{at: O, force: 10, direction: theta}, ")
    page = words(shared)
    assert "F_x and F_y" not in page
    assert "F = 40.0 N" in page


@pytest.mark.parametrize(("name", "fault"), [("P_y", "does not resolve"), ("A.y", "is not the same")])
def test_routes_that_disagree_are_a_fault(monkeypatch, name, fault):
    honest = by_components.solve_loading

    def with_a_slip(problem, manner):
        found = honest(problem, manner)
        wrong = replace(found.answers[name], value=found.answers["P_x"].value)
        return replace(found, answers={**found.answers, name: wrong})

    monkeypatch.setattr(by_components, "solve_loading", with_a_slip)
    with pytest.raises(Fault, match=fault):
        tutor.solve(tutor.loads(BEAM))


def test_an_angle_that_may_be_negative_is_sketched_positive():
    (theta,) = tutor.loads(ring(-30, 40, -90, 90)).letters
    assert theta.sketch > 0


@pytest.mark.parametrize(
    ("direction", "degrees"),
    [("theta cw from +y", 323.13), ("theta below right", 233.13), ("theta left of up", 36.87)],
)
def test_an_angle_from_any_axis_goes_all_round_and_has_one_root(direction, degrees):
    text = ring(30, -40, direction=direction).replace("{F: , theta: [0, 360]}", "[F, theta]")
    (root,) = tutor.to_json(tutor.solve(tutor.loads(text)))["roots"]  # F is (−30, 40)
    assert (root["F"]["value"], root["theta"]["value"]) == pytest.approx((50, degrees), abs=0.01)


def test_no_bound_is_claimed_for_what_has_none():
    page = words(ring(-30, 40, 0, 90))  # the holding force is −40 − 30 tan θ
    assert "always differ, by at least about 40.0." in page


def test_the_arc_of_a_reflex_angle_is_labelled_with_what_it_spans():
    text = BEAM.replace("[0, 180]", "[0, 360]").replace("[-30, -80]", "[-30, 80]") + "plan: [whole]"
    solution = tutor.solve(tutor.loads(text))  # P is (30, −40), at 306.9°
    assert re.search("360° − θ|−θ \\+ 360°", tutor.to_text(solution))


def test_an_angle_that_may_be_any_is_sketched_acute():
    (theta,) = tutor.loads(ring(30, 40)).letters
    assert 0 < theta.sketch < math.pi / 2
