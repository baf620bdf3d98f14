"""An angle in a sum along a turned axis is worked out first. Expected values were found by hand."""

import pytest
from sympy import pi

from tests.engine.pages import words
from tutor.base.errors import Fault
from tutor.solving.derived import measurements

PULLED = (
    "unknowns: [P]\npoints: {A: [0, 0]}\nmembers: [{name: block, points: [A], weight: 200}]\n"
    "supports: {A: {type: contact, normal: 120 deg, mu: 0.2}}\n"
    "loads: [{at: A, force: P, direction: 35 deg}]\nfind: [P.max]"
)


def test_the_angle_of_a_force_to_the_axis_comes_before_its_cosine():
    before, _ = words(PULLED).split("P cos 5°", 1)
    assert "P: 35° to the horizontal, and x′ at 30°, so 35° − 30° = 5° apart" in before
    assert "F_A: 30° to the horizontal, and u at 55° the other way, so 55° + 30° = 85° apart" in before


def test_so_it_does_at_a_cut_through_a_sloping_member():
    before, _ = words(
        "points: {A: [0, 0], J: {from: A, length: 2, direction: 30},"
        " C: {from: A, length: 4, direction: 30}}\n"
        "members: [AJC]\nsupports: {A: fixed}\nloads: [{at: C, force: 200, direction: 35}]\nfind: [J.shear]"
    ).split("cos 85°", 1)
    assert "and y′ at 60° the other way, so 180° − 60° − 35° = 85° apart" in before


def test_a_wrong_angle_to_the_horizontal_is_caught(monkeypatch):
    right = measurements._to_the_horizontal
    monkeypatch.setattr(measurements, "_to_the_horizontal", lambda slope: pi / 2 - right(slope))
    with pytest.raises(Fault, match="angle to the axis"):
        words(PULLED)
