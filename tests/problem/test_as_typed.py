"""Shorter spellings mean what the long ones do, and the correction that a refusal shows is accepted."""

import math
import re

import pytest

import tutor
from tests.engine.pages import numbers, solved
from tests.problem.samples import FRAME, SPACE, TRUSS, contents, mistakes, read, text
from tutor.base.errors import ProblemError

BEAM = TRUSS | {"points": "{A: [0, 0], B: [8, 0], C: [2, 0]}", "members": "[ACB]"}
SLOPE = TRUSS | {"points": "{A: [0, 0], B: [4, 3], C: [2, 1.5]}", "members": "[ACB]"}
HUNG = TRUSS | {"points": "{A: [0, 3], B: [8, 3], C: [4, 0]}", "members": None, "supports": None}
IN_SPACE = SPACE | {"members": "[ABC]"}
IN_FEET = BEAM | {"units": "US"}


def load_pair(base, short, long):
    return base, "loads", f"[{{{short}}}]", f"[{{{long}}}]"


def point_pair(short, long):
    return BEAM, "points", *(f"{{A: [0, 0], B: [8, 0], C: {each}}}" for each in (short, long))


SAME = [
    (TRUSS, "loads", "[{at: [B, C], force: 6 down}]", "[{at: B, force: 6 down}, {at: C, force: 6 down}]"),
    (TRUSS, "loads", "{C: 6 down}", "[{at: C, weight: 6}]"),
    (TRUSS, "loads", "[{at: C, Fx: 3, Fy: -4}]", "[{at: C, force: [3, -4]}]"),
    (TRUSS, "loads", "[{at: C, force: (3i - 4j) N}]", "[{at: C, force: [0.003, -0.004]}]"),
    (TRUSS, "loads", "[{at: C, force: 6 at 30 deg below left}]", "[{at: C, force: 6, angle: 210}]"),
    (TRUSS, "loads", "[{at: C, force: 6 kN 20° right of up}]", "[{at: C, force: 6 at 70}]"),
    (TRUSS, "loads", "[{at: C, force: 6, direction: 40 cw from -y}]", "[{at: C, force: 6 at 230}]"),
    (TRUSS, "loads", "[{at: C, force: 6 along CA}]", "[{at: C, force: 6 from C to A}]"),
    (BEAM, "loads", "[{type: moment, at: C, magnitude: 5 cw}]", "[{at: C, couple: 5 cw}]"),
    (SLOPE, "loads", "[{at: C, force: 5 perpendicular}]", "[{at: C, force: 5, direction: [3, -4]}]"),
    (
        SLOPE,
        "loads",
        "[{from: B, to: A, intensity: 2 normal}]",
        "[{from: B, to: A, intensity: 2, direction: [3, -4]}]",
    ),
    (
        FRAME,
        "loads",
        "[{from: C, to: A, intensity: [7, 0], direction: down}]",
        "[{from: C, to: B, intensity: [7, 3], direction: down}, {from: B, to: A, intensity: [3 down, 0]}]",
    ),
    (BEAM, "points", "{A: 0, B: 8, C: 2}", "{A: {x: 0, y: 0}, B: [8, 0], C: [2, 0]}"),
    (TRUSS, "supports", "[{at: A, type: pin support}, {at: B, type: roller}]", "{A: pin, B: roller}"),
    (TRUSS, "supports", "{A: pin, B: {type: roller, normal: vertical}}", "{A: pin, B: roller}"),
    (
        TRUSS,
        "members",
        "{AB: cable, BC: , tie: [A, C]}",
        "[{name: AB, kind: cable}, BC, {name: tie, points: AC}]",
    ),
    (TRUSS, "units", "SI", "{length: m, force: N}"),
    (TRUSS, "given", "[P = 2 kN, a = 3]", "{P: 2 kN, a: 3}"),
    (TRUSS, "title", "Problem 6.1: a truss", "'Problem 6.1: a truss'"),
    (TRUSS, "expect", "{Ay: 3 up, T_AB: 4, R_B: 3, M_A: 0}", "{A.y: 3, AB: 4, B.mag: 3, A.M: 0}"),
    (TRUSS, "expect", "{A: 3 up, B: -3}", "{A.x: 0, A.y: 3, B.x: 0, B.y: -3}"),
    load_pair(BEAM, "on: ACB, intensity: 400 to 0 N/m down", "on: ACB, intensity: [0.4, 0], direction: down"),
    load_pair(BEAM, "on: ACB, intensity: from 2 N/m to 5 up", "on: ACB, intensity: [0.002, 0.005 up]"),
    load_pair(BEAM, "on: ACB, intensity: 2 from A to B", "on: ACB, intensity: 2, direction: A->B"),
    load_pair(IN_FEET, "on: ACB, intensity: [0.8 k/ft, 1 klf down]", "on: ACB, intensity: [800, 1000 down]"),
    load_pair(IN_FEET, "at: C, force: 6k down", "at: C, force: 6000 down"),
    load_pair(IN_FEET, "at: C, couple: 6 k-ft cw", "at: C, couple: 6000 cw"),
    load_pair(IN_FEET | {"given": "{k: 3}"}, "at: C, force: 6 k down", "at: C, force: 6*k down"),
    load_pair(IN_SPACE, "at: B, force: -260k N", "at: B, force: [0, 0, -260 N]"),
    load_pair(IN_SPACE, "at: B, couple: 25i N*m", "at: B, couple: [25 N*m, 0, 0]"),
    load_pair(TRUSS, "at: C, force: -6j", "at: C, force: [0, -6]"),
    load_pair(TRUSS, "at: C, force: 5 kN to the right", "at: C, force: 5 right"),
    load_pair(TRUSS, "at: C, force: 5, direction: vertically downward", "at: C, force: 5 down"),
    load_pair(TRUSS, "at: C, force: 5 at 20 deg to the right of up", "at: C, force: 5 at 70"),
    load_pair(TRUSS, "at: C, force: 5 kN perpendicular to CA", "at: C, force: 5, direction: [3, -4]"),
    load_pair(TRUSS, "at: C, force: 5, direction: normal to B-C", "at: C, force: 5, direction: [-3, -4]"),
    (TRUSS, "members", "{AB: hydraulic cylinder, BC: strut, AC: }", "{AB: cylinder, BC: , AC: }"),
    (TRUSS, "supports", "{B: {type: smooth wall, normal: left}}", "{B: {type: contact, normal: left}}"),
    (TRUSS, "find", "[all members, support reactions]", "[AB, BC, AC, reactions]"),
    (TRUSS, "find", "[reactions at A and B, the force in member BC]", "[A, B, BC]"),
    (TRUSS, "find", "Forces in bars AB, BC, and AC", "[AB, BC, AC]"),
    (BEAM, "supports", "{A: pin, B: smooth wall}", "{A: pin, B: {type: contact, normal: left}}"),
    (SLOPE, "supports", "{A: smooth wall, B: pin}", "{A: {type: contact, normal: right}, B: pin}"),
    load_pair(TRUSS, "at: C, force: 5 kN horizontal to the right", "at: C, force: 5 right"),
    load_pair(TRUSS, "at: C, force: 5 directed vertically upward", "at: C, force: 5 up"),
    load_pair(TRUSS, "at: C, force: 5 at 30 deg above the horizontal to the left", "at: C, force: 5 at 150"),
    load_pair(TRUSS | {"given": "{vertical: 3 kN}"}, "at: C, force: 2 vertical down", "at: C, force: 6 down"),
    point_pair("{midpoint: [A, B]}", "{between: [A, B]}"),
    point_pair("midpoint of A and B", "{between: [A, B]}"),
    point_pair("{from: A, distance: 2, angle: 0}", "{from: A, length: 2, direction: 0}"),
    point_pair("{from: A, offset: [2, 0]}", "{from: A, by: [2, 0]}"),
]


@pytest.mark.parametrize(("base", "key", "short", "long"), SAME, ids=[each[2] for each in SAME])
def test_it_is_the_same_problem(base, key, short, long):
    assert contents(read(base, **{key: short})) == contents(read(base, **{key: long}))


def test_straight_cables_are_tied_to_the_ground():
    found = numbers(text(HUNG, cables="[AC, {from: B, to: C}]"))
    assert (found["AC"], found["BC"], found["B.x"]) == pytest.approx((5, 5, 4))


def test_a_loaded_point_joins_the_beam_that_it_lies_on():
    assert numbers(text(BEAM, members="[AB]"))["B.y"] == pytest.approx(6 * 2 / 8)


def test_a_loaded_point_does_not_make_a_beam_of_a_bar_of_a_truss():
    source = text(points="{A: [0, 0], B: [8, 0], C: [4, 3], D: [2, 0]}", loads="[{at: D, force: 6 down}]")
    assert "write 'on: AB'" in mistakes(source)[0]
    assert numbers(source.replace("at: D", "at: D, on: AB"))["B.y"] == pytest.approx(1.5)


@pytest.mark.parametrize("angle", [0, 90, 200])
def test_a_force_of_unknown_size_and_direction_has_one_answer(angle):
    loads = f"[{{at: O, force: F at t}}, {{at: O, force: 30 at {angle + 180}}}]"
    (root,) = solved(f"unknowns: [F, t]\npoints: {{O: [0, 0]}}\nloads: {loads}").finding.roots
    assert (root["F"].value.number, root["t"].value.number) == pytest.approx((30, math.radians(angle)))


@pytest.mark.parametrize("axis", ["x", "[1, 1, 0]", "[2, 3, 6]"])
def test_a_bearing_resists_all_but_the_force_along_its_axis(axis):
    source = {
        "supports": f"{{A: {{type: bearing, axis: {axis}}}}}",
        "loads": f"[{{at: B, force: 1, direction: {axis}}}]",
    }
    problem = read(IN_SPACE, **source)
    ways = [each.vector for each in (*problem.supports[0].forces, problem.loads[0].direction)]
    products = [[sum(a * b for a, b in zip(u, v, strict=True)) != 0 for v in ways] for u in ways]
    assert products == [[row == column for column in range(3)] for row in range(3)]
    assert (
        len(read(IN_SPACE, supports=f"{{A: {{type: thrust bearing, axis: {axis}}}}}").supports[0].forces) == 3
    )


def test_supports_at_one_point_are_numbered():
    source = text(BEAM, supports="{A: [roller, {type: roller, normal: x}], B: roller}", find="[A]")
    assert numbers(source) == pytest.approx({"A1.x": 0, "A1.y": 4.5, "A2.x": 0, "A2.y": 0})


def test_the_file_can_name_its_method():
    def bodies(**changes):
        points = "{A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}"
        source = text(
            points=points,
            members="[AB, BC, CD, AE, EF, FD, BE, CF, BF]",
            supports="{A: pin, D: roller}",
            find="[BF]",
            **changes,
        )
        return {
            step["body"].split()[0] for step in tutor.to_json(solved(source))["steps"] if not step["check"]
        }

    assert "cut" in bodies(method="sections")
    assert "cut" not in bodies(method="joints")


# A file, the part of it that is wrong, and what stands round the correction in its place.
CORRECTED = [
    (text(loads="[{at: C, force: 6 kN}]"), "6 kN", "{}"),
    (text(SLOPE, loads="[{on: ACB, intensity: 2}]"), "2}", "{}}}"),
    (text(loads="[{at: C, force: 6 kN horizontal}]"), "6 kN horizontal", "{}"),
    (text(loads="[{at: C, force: 6, direction: vertically}]"), "vertically", "{}"),
    (text(BEAM, loads="[{at: C, couple: -5}]"), "-5", "{}"),
    (text(loads="[{at: C, couple: 5 cw}]"), "at: C", "at: C, {}"),
    (text(loads="[{force: 6 down}]"), "force: 6", "{}, force: 6"),
    (text(loads="[{at: C, force: 6, direction: 30 deg below horizontal}]"), "30 deg below horizontal", "{}"),
    (text(loads="[{at: C, froce: 6 down}]"), "froce", "{}"),
    (
        text(
            SLOPE,
            points="{A: [0, 0], B: [0, 4], C: [0, 2]}",
            loads="[{on: ACB, intensity: 2, direction: perpendicular}]",
        ),
        "direction: perpendicular",
        "{}",
    ),
    (text(supports="{A: pin, C: smooth wall}", loads="{C: 6 right}"), "smooth wall", "{}"),
    (text(loads="[{at: C, force: 6 perpendicular to roof}]"), "perpendicular to roof", "{}"),
    (text(supports="{A: pinn, B: roller}"), "pinn", "{}"),
    (text(supports="{A: fixed}"), "fixed", "{{type: fixed, {}}}"),
    (text(supports="{A: pin, B: {type: roller, angle: 60}}"), "angle", "{}"),
    (text(BEAM, supports="{A: pin, B: {type: bearing}}"), "bearing", "bearing, {}"),
    (text(BEAM, supports="{A: [{type: pin, name: B}, roller]}"), "name: B", "{}"),
    (text(FRAME, connections="{B: {type: contact, normal: up}}"), "normal", "{}, normal"),
    (
        text(loads="[{at: C, force: 6, direction: 20 deg from the vertical}]"),
        "20 deg from the vertical",
        "{}",
    ),
    (text(BEAM, supports="{A: pin, B: rough floor}"), "rough floor", "{}"),
    (text(BEAM, supports="{A: pin, B: smooth incline}"), "smooth incline", "{}"),
    (text(BEAM, supports="{A: wall}"), "wall", "{}"),
    (text(BEAM, supports="{A: pin, B: link}"), "link", "{}"),
    (text(BEAM, loads="[{type: triangular, on: ACB, intensity: 3 down}]"), "3 down", "{}"),
    (text(BEAM, find="[V_A]"), "V_A", "{}"),
    (
        text(
            FRAME,
            members="[ABC, CD]",
            supports="{A: fixed, D: roller}",
            loads="[{on: CD, intensity: 1 down}]",
            expect="{C.y: 1}",
        ),
        "C.y",
        "{}",
    ),
    (text(FRAME, find="[C.Y2]"), "Y2", "{}"),
    (text(HUNG, pulleys="{C: 0}", cables="[{path: [A, C, B]}]"), ", C,", ", {},"),
    (text(HUNG, members="[AC]", cables="[{path: [A, C ccw, B]}]"), "cables", "{}\ncables"),
]


@pytest.mark.parametrize(("source", "wrong", "frame"), CORRECTED, ids=[each[1] for each in CORRECTED])
def test_the_correction_that_is_shown_is_accepted(source, wrong, frame):
    with pytest.raises(ProblemError) as refusal:
        solved(source)
    correction = re.search(r"'([^']+)'", refusal.value.mistakes[0].fix)[1]
    assert source.count(wrong) == 1
    assert solved(source.replace(wrong, frame.format(correction))).answers


@pytest.mark.parametrize(
    ("condition", "x"), [("Ay = 2 By", 8 / 3), ("R_B = 1.5", 2), ("A_y = 3*R_B", 2), ("T_BD = 4.5 kN", 6)]
)
def test_a_condition_takes_the_symbols_of_a_book(condition, x):
    changes = {"points": "{A: [0, 0], B: [8, 0], C: [x, 0], D: [8, 2]}", "unknowns": "{x: [1, 7]}"}
    if "T_" in condition:
        changes |= {"supports": "{A: pin}", "cables": "[BD]"}
    assert numbers(text(BEAM, require=condition, **changes))["x"] == pytest.approx(x)


def test_a_point_between_two_may_be_at_a_distance():
    points = "{A: [0, 0], B: [4, 3], C: {between: [A, B], at: 2000 mm}}"
    assert [float(x) for x in read(SLOPE, points=points).points["C"]] == pytest.approx([1.6, 1.2])
    (mistake,) = mistakes(text(SLOPE, members="[AB]", points=points.replace("2000", "5100")))
    assert "not between A and B, which are 5 apart" in mistake


@pytest.mark.parametrize(
    ("spring", "others", "force", "stretch", "free"),
    [("AB", "BC, AC", 4, 0.05, 7.95), ("BC", "AB, AC", -5, 0.0625, 5.0625)],
)
def test_a_spring_without_a_free_length_has_a_stretch_to_find(spring, others, force, stretch, free):
    source = text(members=f"[{{name: {spring}, stiffness: 80}}, {others}]", find=f"stretch of {spring}")
    assert numbers(source) == pytest.approx({spring: force})
    (found,) = solved(source).stretches
    assert (found.size.number, found.free_length.number) == pytest.approx((stretch, free))
    assert found.is_shortened == (force < 0)


@pytest.mark.parametrize(
    "source",
    [
        text(loads="{C: 6 k down}"),
        text(IN_SPACE, units="US", loads="[{at: B, force: 6 k}]"),
        text(supports="{A: pin, B: {type: contact, normal: perpendicular to BC}}"),
        text(BEAM, loads="[{on: ACB, intensity: [0, -2]}]"),
        text(loads="{C: 6 horizontally down}"),
        text(BEAM, unknowns="[M]", loads="[{at: C, couple: -M}]"),
    ],
    ids=[
        "k among metric units",
        "kips or a unit vector",
        "which way a contact pushes",
        "a minus sign for down",
        "two ways at once",
        "a minus sign for cw",
    ],
)
def test_what_may_be_read_in_two_ways_is_refused(source):
    assert mistakes(source)


@pytest.mark.parametrize(("intensity", "reaction"), [("3 kN/m", 12), ("[0, 3]", 8), ("3 to 0", 4)])
def test_a_bare_intensity_on_a_level_beam_acts_down_and_says_so(intensity, reaction):
    source = text(BEAM, loads=f"[{{from: A, to: B, intensity: {intensity}}}]")
    assert numbers(source)["B.y"] == pytest.approx(reaction)
    assert "taken to act down" in str(tutor.loads(source).warnings[0])


def test_an_unknown_couple_without_a_sense_is_counter_clockwise_and_says_so():
    loads = "[{at: C, force: 6 down}, {on: ACB, couple: M}]"
    source = text(BEAM, supports="{A: pin}", unknowns="[M]", loads=loads)
    assert numbers(source)["M"] == pytest.approx(6 * 2)
    assert "counter-clockwise is positive" in str(tutor.loads(source).warnings[0])


def test_a_misspelt_key_is_not_blamed_again_under_the_name_guessed_for_it():
    (mistake,) = mistakes(text(points="{A: [0, 0], B: [8, 0], C: {from: A, by: [4, 3], nearr: B}}"))
    assert "unknown key 'nearr'" in mistake


def test_a_roller_may_be_square_to_a_line():
    found = numbers(text(supports="{A: pin, B: {type: roller, normal: perpendicular to AC}}"))
    assert (found["B.x"], found["B.y"]) == pytest.approx((-2.25, 3))


def test_a_pulley_without_a_radius_is_a_point_and_says_so():
    source = text(HUNG, pulleys="[C]", cables="[{path: [A, C ccw, B]}]")
    assert numbers(source)["cable"] == pytest.approx(5)
    assert "radius" in str(tutor.loads(source).warnings[0])


def test_many_functions_of_long_values_are_refused_once():
    given = ", ".join(f"g{n}: sin(cos(tan(sin(cos({n} + a)))))" for n in range(1, 100))
    (mistake,) = mistakes(text(symbols="[a]", given=f"{{{given}}}"))
    assert "too many roots and functions" in mistake


def test_a_function_of_a_long_value_keeps_its_value():
    x = read(points="{A: [0, 0], B: [8, 0], C: [sin(sqrt(2 + sqrt(3 + sqrt(5))) rad), 3]}").points["C"][0]
    assert float(x) == pytest.approx(math.sin(math.sqrt(2 + math.sqrt(3 + math.sqrt(5)))))
