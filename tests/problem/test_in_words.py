"""Supports, loads, angles, ranges and questions in the words of a book."""

import math

import pytest

import tutor
from tests.engine.pages import numbers, solved, words
from tests.problem.samples import TRUSS, contents, mistakes, read, text

BEAM = TRUSS | {"points": "{A: [0, 0], B: [8, 0], C: [2, 0]}", "members": "[ACB]"}
OVERHANG = BEAM | {"supports": "{A: pin, C: roller}", "loads": "{B: 6 down}"}
LADDER = BEAM | {"points": "{A: [0, 0], B: [3, 4], C: [1.5, 2]}"}
ROUGH = LADDER | {"supports": "{A: {type: contact, mu: 0.5}, B: smooth wall}"}
PUSHED = ROUGH | {"unknowns": "[P]", "loads": "[{at: C, force: 6 down}, {at: A, force: P right}]"}
DOOR = TRUSS | {
    "points": "{A: [0, 0, 0], B: [4, 0, 0], C: [4, 0, 3], D: [0, 4, 0]}",
    "members": "[ABC]",
}
SHORT = {
    "beam": "8",
    "supports": "{0: fixed}",
    "loads": "[{at: 3, force: 6 down}, {from: 0, to: 4, intensity: 2 up}]",
}
SPREAD = "[{from: A, to: B, intensity: 3 down}]"


def at_b(short, long):
    return BEAM, "supports", f"{{A: pin, B: {short}}}", f"{{A: pin, B: {long}}}"


def angled(short, degrees):
    return TRUSS, "loads", f"[{{at: C, force: '6 kN {short}'}}]", f"[{{at: C, force: 6 at {degrees}}}]"


SAME = [
    (TRUSS, "supports", "[pin at A, roller at B]", "{A: pin, B: roller}"),
    (TRUSS, "supports", "pins at A and B", "{A: pin, B: pin}"),
    (TRUSS, "supports", "{pin: A, rollers: [B, C]}", "{A: pin, B: roller, C: roller}"),
    (TRUSS, "supports", "\n  A, B: hinged", "{A: pin, B: pin}"),
    (TRUSS, "supports", "[{at: [A, B], type: pin}]", "{A: pin, B: pin}"),
    (DOOR, "supports", "[ball at A, cable to D at C]", "{A: ball, C: {type: cable, to: D}}"),
    (DOOR, "supports", "{A: ball, C: wire to D}", "{A: ball, C: {type: cable, to: D}}"),
    at_b("{type: roller, incline: 30 deg above right}", "{type: roller, normal: 120}"),
    at_b("roller on a -30 deg incline", "{type: roller, normal: 60}"),
    at_b("{type: smooth incline, angle: -30}", "{type: contact, normal: 60}"),
    at_b("{type: contact, slope: [4, 3]}", "{type: contact, normal: [-3, 4]}"),
    at_b("{type: contact, incline: [-4, 3]}", "{type: contact, normal: [3, 4]}"),
    at_b("{type: smooth surface, normal: 30 deg left of vertical}", "{type: contact, normal: 120}"),
    at_b("frictionless floor", "contact"),
    at_b("{type: rough floor, mu_s: 0.3, μk: 0.2}", "{type: contact, mu: 0.3, mu_k: 0.2}"),
    at_b("{type: rough wall, μ: 0.3}", "{type: contact, normal: left, mu: 0.3}"),
    at_b("{type: piston, along: x}", "{type: slot, normal: up}"),
    (BEAM, "loads", "[{from: A, to: B, w: 3 down}]", SPREAD),
    (BEAM, "loads", "[{start: A, end: B, load: 3 down}]", SPREAD),
    (BEAM, "loads", "[{between: [A, B], force: 3 kN/m down}]", SPREAD),
    (BEAM, "loads", "[{member: ACB, udl: 3 down}]", SPREAD),
    (BEAM, "loads", "[3 kN/m down from A to B]", SPREAD),
    (BEAM, "loads", "[{over: ACB, w1: 0, w2: 3 down}]", "[{on: ACB, intensity: [0, 3 down]}]"),
    (BEAM, "loads", "[6 at 30 deg at C, 2 cw at B]", "[{at: C, force: 6 at 30}, {at: B, couple: 2 cw}]"),
    (BEAM, "loads", "5 kg at C", "[{at: C, mass: 5}]"),
    (BEAM, "loads", "{C: 6 down}\ncouples: [{at: B, magnitude: 2 cw}]", "{C: 6 down, B: 2 cw}"),
    (TRUSS, "loads", "[{at: C, force: 6 toward A}]", "[{at: C, force: 6, direction: C->A}]"),
    (TRUSS, "loads", "[{at: C, F: 5, slope: [3, -4]}]", "[{at: C, force: 5, direction: [3, -4]}]"),
    (BEAM, "loads", "[{at: C, moment: 5, sense: cw}]", "{C: 5 cw}"),
    (TRUSS, "members", "[BC, AC]\nsprings: {AB: {k: 4}}", "[BC, AC, {name: AB, stiffness: 4}]"),
    (SHORT, "supports", "[pin at 0, roller at 6]", "{0: pin, 6: roller}"),
    (SHORT, "loads", "[6 down at 3, {start: 0, end: 4, w: 2 up}]", SHORT["loads"]),
    at_b("{mu: 0.3}", "{type: contact, mu: 0.3}"),
    (BEAM, "find", "[V(x), reaction B]", "[diagrams, B]"),
    angled("at 30 deg from horizontal, up and to the left", 150),
    angled("down and right at 20° to the vertical", 290),
    angled("at 30 deg clockwise from the negative y axis", 240),
    angled("at 30 deg from the positive x-axis", 30),
    (BEAM, "find", "[N_C, V_C, M_C]", "[C.axial, C.shear, C.moment]"),
    (BEAM, "find", "internal forces at C", "[C.axial, C.shear, C.moment]"),
    (BEAM, "find", "the shear force and bending moment at point C", "[C.shear, C.moment]"),
    (BEAM, "find", "[shear and moment diagrams, SFD and BMD]", "[diagrams, diagrams]"),
    (BEAM, "find", "[maximum bending moment]", "[ACB.moment.max, ACB.moment.min]"),
    (OVERHANG, "find", "[M_C, M_A, N_C]", "[C.moment, A.M, C]"),
    (BEAM, "expect", "{M_C: 9}", "{C.moment: 9}"),
    (TRUSS, "find", "[pin C, force in member AB, zero-force members]", "[C, AB, zero]"),
    (TRUSS | {"members": "{AB: cable, BC: , AC: }"}, "find", "tension in each cable", "[AB]"),
    (ROUGH, "find", "[friction at A, normal force at A]", "[A.friction, A.normal]"),
    (PUSHED, "find", "[smallest force P, P_max]", "[P.min, P.max]"),
    *(
        (BEAM | {"points": "{A: 0, B: 8, C: x}"}, "unknowns", f"{{x: {each}}}", "{x: [0, 6]}")
        for each in ("0 to 6", "0..6 m", "between 0 and 6", "{min: 0, max: 6}", "{range: [0, 6]}")
    ),
]


@pytest.mark.parametrize(("base", "key", "short", "long"), SAME, ids=[each[2] for each in SAME])
def test_it_is_the_same_problem(base, key, short, long):
    assert contents(read(base, **{key: short})) == contents(read(base, **{key: long}))


def test_a_bare_incline_rises_to_the_right_and_says_so():
    source = text(BEAM, supports="{A: pin, B: {type: roller, incline: 45 deg}}")
    assert numbers(source)["B.x"] == pytest.approx(-1.5)
    assert "rise to the right" in str(tutor.loads(source).warnings[0])


def test_a_section_may_be_at_a_point_that_the_member_does_not_list():
    source = text(BEAM, points="{A: 0, B: 8, C: 2, D: 6}", find="[M_D]")
    assert numbers(source) == pytest.approx({"D.moment": 1.5 * 2})


@pytest.mark.parametrize(("force", "size"), [("[3, 4]", 5), ("[2, 3, 6]", 7), ("2i + 3j + 6k", 7)])
def test_forces_alone_meet_at_one_point(force, size):
    way = "[-3, -4]" if size == 5 else "[-2, -3, -6]"
    source = f"unknowns: [F]\nloads: [{{force: {force}}}, {{force: F, direction: {way}}}]"
    assert numbers(source)["F"] == pytest.approx(size)


@pytest.mark.parametrize(
    ("supports", "carried"),
    [
        ("A: {type: hinge, axis: x, thrust: true}, B: {type: hinge, axis: x}", [(3, 0), (2, 0)]),
        ("A: {type: hinge, axis: x}, B: {type: hinge, axis: x, thrust: no}", [(3, 0), (2, 0)]),
        ("A: {type: hinge, axis: x}, B: {type: hinge, axis: x}", [(3, 0), (3, 0)]),
        ("A: {type: hinge, axis: x}, D: ball", [(3, 2), (3, 0)]),
    ],
)
def test_a_hinge_in_space_takes_couples_only_when_alone(supports, carried):
    problem = read(DOOR, supports=f"{{{supports}}}", cables="[CD]")
    assert [(len(each.forces), len(each.couples)) for each in problem.supports[:2]] == carried


def test_a_lone_hinge_is_free_about_its_axis():
    # About x: 6 * 3 = T * (4 / sqrt(41)) * 3.
    found = numbers(text(DOOR, supports="{A: {type: hinge, axis: x}}", cables="[CD]"))
    assert found["CD"] == pytest.approx(1.5 * math.sqrt(41))


CABLE = {
    "unknowns": "[y]",
    "points": "{A: [0, 0], B: [2, -1.5], C: [5, y], D: [8, 0]}",
    "cables": "[AB, BC, CD]",
    "loads": "{B: 4 down, C: 6 down}",
}
LEANING = "[{at: C, force: 6 at t above right}, {at: C, force: 3 down}]"


@pytest.mark.parametrize(
    ("source", "name", "value"),
    [
        (text(BEAM, points="{A: 0, B: 8, C: x}", unknowns="[x]", require="A.y = 4.5"), "x", 2),
        (text(CABLE), "y", -57 / 28),  # H = 7, and D lifts 4.75 over a run of 3
        (text(BEAM, loads=LEANING, unknowns="[t]", require="B.y = 0"), "t", 30),
        (text(ROUGH, unknowns="[mu]").replace("0.5", "mu"), "mu.min", 3 / 8),
    ],
    ids=["a place", "a sag", "an angle", "a coefficient"],
)
def test_an_unknown_with_no_range_is_given_one_and_says_so(source, name, value):
    assert "has no range" in str(tutor.loads(source).warnings[0])
    answers = tutor.to_json(tutor.solve(tutor.loads(source)))["answers"]
    assert answers[name]["value"] == pytest.approx(value)


def test_a_point_or_an_axis_is_not_taken_for_an_unknown_of_its_name():
    points = "{A: [0, 0], Q: [8, 0], C: {between: [A, Q]}}"
    heavy = {"members": "[{name: ACQ, weight: Q}]", "supports": "{A: pin, Q: roller}"}
    assert numbers(text(points=points, unknowns="[Q]", require="A.y = 10", **heavy))["Q"] == pytest.approx(14)
    loads = "[{at: C, force: 6 down}, {at: C, force: 1, direction: x}]"
    source = text(BEAM, points="{A: 0, B: 8, C: x}", unknowns="[x]", require="A.y = 3", loads=loads)
    assert numbers(source)["x"] == pytest.approx(4)


def test_a_dimension_among_letters_still_needs_its_range():
    source = text(BEAM, points="{A: 0, B: L, C: x}", symbols="[L]", unknowns="[x]", require="A.y = 3")
    assert "give its range" in mistakes(source)[0]


def test_the_page_gives_a_springs_stretch():
    page = words(text(members="[{name: AB, k: 8}, BC, AC]"))
    assert "Spring AB is stretched by F_AB/(8 kN/m) = 0.500 m, from a free length of 7.50 m." in page


def test_a_thrust_bearing_is_not_called_a_ball():
    supports = "{A: thrust bearing, B: {type: bearing, axis: x}, C: roller}"
    page = tutor.to_text(solved(text(DOOR, supports=supports)))
    assert "thrust bearing at A" in page
    assert "ball" not in page
