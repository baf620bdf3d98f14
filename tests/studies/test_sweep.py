"""Sweeps against closed forms, which are worked out here by virtual work or at a joint."""

import csv
from math import asin, atan, cos, degrees, hypot, radians, sin, sqrt, tan

import mpmath
import pytest
from pytest import approx

from tests.studies.running import data, prose, run

CRANK = "couple-round-a-crank"


def lever(theta, r=0.05, rod=0.15):
    """How far a piston goes back for each radian of its crank."""
    s, c = mpmath.sin(mpmath.radians(theta)), mpmath.cos(mpmath.radians(theta))
    return r * s * (1 + r * c / mpmath.sqrt(rod**2 - (r * s) ** 2))


def top_of(function, near):
    return float(mpmath.findroot(lambda x: mpmath.diff(function, x), near))


def column(found, name):
    assert found["rows"]  # or a loop over them would check nothing
    return {row["at"]: row["answers"][name] for row in found["rows"]}


def gaps(found):
    return [(gap["from"], gap["to"], gap["why"]) for gap in found["gaps"]]


@pytest.mark.parametrize(("span", "count"), [("-90:450:7.5", 73), ("30:4350:80", 55), ("0:360:0.36", 1001)])
def test_the_couple_on_a_crank(span, count):
    couples = column(data("sweep", CRANK, "--vary", f"theta={span}"), "M")
    assert len(couples) == count
    assert couples == approx({theta: float(4000 * lever(theta)) for theta in couples}, abs=1e-9)


def test_the_csv_has_the_varied_name_and_then_each_answer():
    result = run("sweep", CRANK, "--vary", "theta=20:80:5", "--find", "M,A", "--max", "M", "--format", "csv")
    header, *rows = csv.reader(result.stdout.splitlines())
    assert header == ["theta", "M", "A.x", "A.y"]
    assert [row[0] for row in rows] == [str(theta) for theta in range(20, 81, 5)]
    for theta, *found in (map(float, row) for row in rows):
        rod_slope = tan(asin(sin(radians(theta)) / 3))
        assert found == approx([float(4000 * lever(theta)), 4000, -4000 * rod_slope])
    assert "The greatest M" in result.stderr


def test_extremes_are_found_between_long_steps():
    found = data("sweep", CRANK, "--vary", "theta=0:360:120", "--max", "M", "--min", "M")
    top = top_of(lever, 70)
    assert found["max"]["M"] == approx({"at": top, "value": float(4000 * lever(top)), "unbounded": False})
    assert found["min"]["M"]["at"] == approx(360 - top, rel=1e-9)


def test_a_resultant_can_be_searched_without_being_tabulated():
    text = prose("sweep", CRANK, "--vary", "theta=20:160:35", "--max", "A.mag")
    assert f"The greatest A.mag is {4000 * 3 / sqrt(8):.2f} N, at θ = 90°." in text
    assert "A.mag (N)" not in text


@pytest.mark.parametrize("target", ["BC=-4100", "BC=4100 C", "CB=4.1 kN C"])
def test_a_limit_is_found_each_time_that_it_is_reached(target):
    (limit,) = data("sweep", CRANK, "--vary", "theta=0:180:90", "--until", target)["until"]
    first = degrees(asin(3 * sqrt(1 - (4000 / 4100) ** 2)))
    assert limit["at"] == approx([first, 180 - first], rel=1e-9)


def test_a_limit_just_under_a_peak_is_not_stepped_over():
    target = float(4000 * lever(top_of(lever, 70))) - 1e-4
    (limit,) = data("sweep", CRANK, "--vary", "theta=0:180:90", "--until", f"M={target:.10f}")["until"]
    assert [float(4000 * lever(at)) for at in limit["at"]] == approx([target] * 2, abs=1e-8)


def test_a_limit_that_is_never_reached():
    assert "M is nowhere 300 N·m" in prose("sweep", CRANK, "--vary", "theta=0:180:90", "--until", "M=300")


def test_a_sling_swept_downwards_to_where_it_is_flat():
    options = ("sling-pulled-flat", "--vary", "theta=60:0:20", "--until", "AB=500")
    found = data("sweep", *options)
    expected = {theta: approx(150 / sin(radians(theta))) for theta in (60, 40, 20)} | {0: None}
    assert list(column(found, "AB").items()) == list(expected.items())
    assert gaps(found) == [(0, 0, "unstable")]
    assert f"at θ = {degrees(asin(0.3)):.4f}°" in prose("sweep", *options)


@pytest.mark.parametrize("span", ["-30:210:30", "-31:200:17.3"], ids=["on a step", "between steps"])
def test_a_dead_centre_is_a_gap_and_no_extreme(span):
    found = data("sweep", "dead-centre", "--vary", f"theta={span}", "--max", "P", "--until", "P=0")
    assert gaps(found) == [(0, 0, "dead centre"), (180, 180, "dead centre")]
    for theta, force in column(found, "P").items():
        assert force == (approx(float(30_000 / lever(theta, 60, 180))) if theta % 180 else None)
    assert (found["max"]["P"]["value"], found["max"]["P"]["unbounded"]) == (None, True)
    assert found["until"][0]["at"] == []  # P changes sign through infinity, and not through zero


def test_the_least_force_between_two_dead_centres():
    least = data("sweep", "dead-centre", "--vary", "theta=0:180:45", "--min", "P")["min"]["P"]
    top = top_of(lever, 70)
    assert (least["at"], least["value"]) == approx((top, float(30_000 / lever(top, 60, 180))))


def test_a_gap_is_an_empty_cell_in_the_csv_and_named_in_the_table():
    options = ("sweep", "toggle-press", "--vary", "theta=0:45:45", "--find", "Q")
    assert run(*options, "--format", "csv").stdout == "theta,Q\n0,\n45,100\n"
    assert "0 — dead centre 45 100.0" in prose(*options)


def test_a_rod_too_short_to_reach_the_slide():
    found = data("sweep", CRANK, "--vary", "l=10:100:30")
    assert gaps(found) == [(10, approx(25), "it cannot be put together")]
    assert column(found, "M")[40] == approx(float(4000 * lever(30, rod=0.04)))


def test_a_cable_goes_slack():
    found = data("sweep", "canopy-in-a-gale", "--vary", "w=0:300:100")
    assert gaps(found) == [(approx(400 / 3), 300, "BD goes slack")]


def test_nothing_is_found_anywhere():
    found = data("sweep", "lifts-off", "--vary", "P=10:20:5", status=3)
    assert gaps(found) == [(10, 20, "the contact at A lifts off")]


def test_one_gap_is_not_split_by_a_special_position_inside_it():
    (gap,) = gaps(data("sweep", "lift-table", "--vary", "theta=-20:20:10", status=3))
    assert gap[:2] == (-20, 20)


def test_counters_change_over():
    """The panel's shear is Q/2 - P/4, with P at C and Q = 3 at E."""
    found = data("sweep", "counters", "--vary", "P=0:12:3", "--find", "BE,CD", "--until", "BE=0")
    assert [row["at"] for row in found["rows"]] == [0, 3, 6, 9, 12]
    for row in found["rows"]:
        shear = 3 / 2 - row["at"] / 4
        assert row["answers"] == approx({"BE": 5 / 3 * max(shear, 0), "CD": 5 / 3 * max(-shear, 0)})
    assert found["until"][0]["at"] == approx([6, 12])


def test_loads_slide_along_a_deck_and_off_it():
    def chord(x):  # the moment about D, at x = 9, over the depth; straight from C to E
        return (x * 15 / 24 if x <= 6 else 3.75 + (x - 6) / 8 if x <= 12 else (24 - x) * 9 / 24) / 4

    options = ("sweep", "floor-beams", "--vary", "d=-3:21:1.5", "--max", "CE")
    for d, force in column(data(*options), "CE").items():
        assert force == (approx(60 * chord(d) + 90 * chord(d + 6)) if 0 <= d <= 18 else None)
    text = prose(*options)
    assert "The greatest CE is 157.500 kN (tension), at d = 6 m." in text
    assert "from d = 18 m to 21 m, the structure cannot be put together (this load is off the deck)" in text


def test_a_narrow_part_of_a_wide_range():
    assert column(data("sweep", "floor-beams", "--vary", "d=-994:1106:20"), "CE")[6] == approx(157.5)


def test_a_four_bar_linkage_by_virtual_work():
    def rocker(theta):
        x, y = 2 * cos(theta) - 6, 2 * sin(theta)
        reach = hypot(x, y)
        return atan(y / x) - float(mpmath.acos((reach**2 + 16 - 25) / (8 * reach)))

    for theta, couple in column(data("sweep", "four-bar", "--vary", "theta=0:360:20"), "M").items():
        ratio = (rocker(radians(theta) + 1e-6) - rocker(radians(theta) - 1e-6)) / 2e-6
        assert couple == approx(100 * ratio, abs=1e-6)


def test_a_tripod_in_space(write):
    tripod = write("""
        given: {h: 3}
        points: {A: [0, h, 0], B: [2, 0, 0], C: [-1, 0, sqrt(3)], D: [-1, 0, -sqrt(3)]}
        members: [AB, AC, AD]
        supports: {B: ball, C: ball, D: ball}
        loads: [{at: A, force: 9 down}]
    """)
    found = data("sweep", tripod, "--vary", "h=-2:5:0.7", "--until", "AC=5 C")
    assert column(found, "AC") == approx({h: -3 * hypot(h, 2) / h for h in column(found, "AC")})
    assert gaps(found) == [(0, 0, "unstable")]
    assert found["until"][0]["at"] == approx([1.5])


def test_other_letters_take_their_sketch_values_and_the_page_says_so():
    options = ("sweep", "slider-crank", "--vary", "theta=10:170:40", "--set", "P=7")
    couples = column(data(*options), "M")
    assert couples == approx({theta: float(7 * lever(theta, 1, 3)) for theta in couples})
    assert "it takes r = 1 and l = 3 from the sketch" in prose(*options)


def test_a_dimension_that_a_condition_finds():
    places = column(data("sweep", "where-to-load", "--vary", "P=3:9:3", "--find", "x"), "x")
    assert places == approx({load: 4 + 3 / load for load in (3, 6, 9)})


@pytest.mark.parametrize(
    ("vary", "unit", "steps", "metres"),
    [
        ("r=20:70:30", "mm", [20, 50, 70], 0.001),
        ("r=0.02 m:60 mm:20 mm", "m", [0.02, 0.04, 0.06], 1),
        ("r=1:2 in", "in", [1 + i / 10 for i in range(11)], 0.0254),
    ],
)
def test_the_units_of_a_range(vary, unit, steps, metres):
    found = data("sweep", CRANK, "--vary", vary)
    assert found["vary"] == {"name": "r", "unit": unit}
    assert list(column(found, "M")) == approx(steps)
    assert list(column(found, "M").values()) == approx([float(4000 * lever(30, r * metres)) for r in steps])


def test_answers_in_other_units():
    couples = column(data("sweep", CRANK, "--vary", "theta=0:pi/2:pi/2", "--units", "mm,kN"), "M")
    assert couples == approx({0: 0, 90: 200})


@pytest.mark.parametrize("span", ["0:16:4", "0:0.01", "0:1000"])
def test_a_force_has_no_bound_where_two_joints_meet(span):
    found = data("sweep", "lightest-kingpost", "--vary", f"h={span}", "--max", "AD", "--max", "BD")["max"]
    assert (found["AD"]["value"], found["AD"]["unbounded"]) == (None, True)
    assert found["AD"]["at"] == approx(0, abs=1e-9)
    assert found["BD"]["value"] == approx(20_000)


def test_a_rod_that_only_just_reaches_has_no_greatest_force():
    found = data("sweep", CRANK, "--vary", "l=10:100:30", "--min", "BC")["min"]["BC"]
    assert found == {"at": approx(25), "value": None, "unbounded": True}
