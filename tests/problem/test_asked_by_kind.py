"""Answers that are asked for by the kind of place, or in a phrase with commas."""

import pytest

import tutor
from tests.engine.pages import numbers
from tests.problem.samples import FRAME, TRUSS, read, text
from tests.problem.test_as_a_book_asks import page

A_FRAME = TRUSS | {
    "points": "{A: [0, 0], B: [1, 2], C: [2, 4], D: [3, 2], E: [4, 0]}",
    "members": "[ABC, CDE, BD]",
    "supports": "{A: pin, E: roller}",
}
DOOR = TRUSS | {
    "points": "{A: [0, 0, 0], B: [4, 0, 0], C: [4, 0, 3], E: [0, 5, 0]}",
    "members": "[ABC]",
    "cables": "[CE]",
    "supports": "{A: {type: hinge, axis: x}, B: {type: hinge, axis: x, thrust: false}}",
}
BLOCK = {"units": "SI", "block": "{weight: 100, slope: 30 deg, mu: 0.7}"}
STACK = {
    "units": "SI",
    "points": "{A: [0, 1], B: [0, 0]}",
    "members": "[{name: top, points: [A], weight: 20}, {name: base, points: [A, B], turns: false}]",
    "connections": "{A: {type: contact, on: top, normal: up, mu: 0.5}}",
    "supports": "{B: {type: contact, mu: 0.5}}",
    "loads": "[{at: A, on: top, force: 3 right}]",
}
INSIDE = ["B.axial", "B.shear", "B.moment"]


@pytest.mark.parametrize(
    ("base", "asked", "meant"),
    [
        (A_FRAME, "forces at the pins", ["A", "B", "C", "D"]),
        (A_FRAME, "all pin forces", ["A", "B", "C", "D"]),
        (A_FRAME, "the reaction at the pin", ["A"]),
        (A_FRAME, "reaction at the roller", ["E"]),
        (A_FRAME, "reactions at the supports", ["A", "E"]),
        (A_FRAME | {"connections": "{C: {type: slot, along: x}}"}, "pin forces", ["A", "B", "D"]),
        (A_FRAME | {"supports": "{A: pin, C: roller}"}, "pin forces", ["A", "B", "C@ABC", "C@CDE", "D"]),
        (FRAME, "force at the hinge", ["B"]),
        (FRAME | {"members": "[AB, {name: roller, points: BCD}]"}, "forces on the roller", ["roller"]),
        (DOOR, "reactions at both hinges", ["A", "B"]),
        (BLOCK, "friction force", ["A.friction"]),
        (BLOCK, "normal and friction forces at A", ["A.normal", "A.friction"]),
        (BLOCK, "[normal force, friction force]", ["A.normal", "A.friction"]),
        (A_FRAME, "normal force, shear force and bending moment at B", INSIDE),
        (A_FRAME, "the internal normal force, shear force, and moment at point B", INSIDE),
        (A_FRAME, "[A, N, V, M at B]", ["A", *INSIDE]),
        (A_FRAME, "axial force, shear and moment diagrams", ["diagrams"]),
        (A_FRAME | {"unknowns": "[M]", "loads": "{A: M cw}"}, "M, shear at B", ["M", "B.shear"]),
    ],
)
def test_what_is_meant(base, asked, meant):
    assert sorted(each.text for each in read(base, find=asked).find) == sorted(meant)


def test_the_friction_forces_are_those_between_members_too():
    assert numbers(text(STACK, find="friction forces")) == pytest.approx({"A.friction": 3, "B.friction": 3})


def test_a_hinge_is_not_called_a_thrust_bearing():
    said = page(text(DOOR))
    assert "hinge at A" in said
    assert "thrust bearing" not in said


def test_the_least_coefficient_comes_from_the_forces_as_they_were_found():
    block = "{weight: 100, slope: 20 deg, mu: mu}"
    assert "34.2 N = μ(93.97 N)" in page(text(BLOCK, unknowns="{mu: [0, 1]}", block=block, find="mu.min"))


@pytest.mark.parametrize("places", ["C, D and E", "C, D, E", "C, D, and E"])
def test_commas_between_the_places_of_a_cut(places):
    beam = "beam: {length: 8, points: {C: 1, D: 3, E: 5}}\nsupports: {0: pin, 8: roller}\n"
    text = f"{beam}loads: [{{at: 4, force: 10 down}}]\nfind: shear at {places}, A"
    found = {name: each.value.number for name, each in tutor.solve(tutor.loads(text)).answers.items()}
    assert found == {"C.shear": 5, "D.shear": 5, "E.shear": -5, "A.x": 0, "A.y": 5}
