"""Influence lines against a beam's shear and moment, and vehicles against a search in small steps."""

from math import sqrt

import pytest
from pytest import approx

from tests.studies.running import data, prose, run

WARREN, TRUCK = "influence-on-a-warren", "truck-over-counters"
OVERHANG = """
    units: {length: m, force: kN}
    points: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [2, 3], F: [6, 3], G: [10, 3]}
    members: [AB, BC, CD, EF, FG, AE, BE, BF, CF, CG, DG]
    supports: {A: pin, C: roller}
    deck: [A, B, C, D]
    loads: [{at: B, force: 10 down}]
"""
TIPPING = OVERHANG.replace("A: pin, C: roller", "A: {type: contact, normal: up}, C: pin")


def moment(x, at, span):
    return min(x * (span - at), at * (span - x)) / span if 0 <= x <= span else 0


def panel_shear(x, left, right, span):
    if not 0 <= x <= span:
        return 0
    return 1 - x / span - min(1, max(0, (right - x) / (right - left)))


def truck_forces(axles):
    """Each chord takes the moment at the far end of the counter that acts."""
    first, second = (sum(p * panel_shear(x, left, left + 8, 32) for x, p in axles) for left in (8, 16))
    moments = [sum(p * moment(x, at, 32) for x, p in axles) for at in (8, 16)]
    return {
        "BE": 5 / 3 * max(first, 0),
        "CD": 5 / 3 * max(-first, 0),
        "BD": -max(moments) / 6,
        "CE": min(moments) / 6,
        "DE": -max(-first, 0) - max(second, 0),
    }


def test_the_lines_of_a_warren_truss():
    lines = data("influence", WARREN, "--step", "0.75")["lines"]
    assert len(lines) == 25
    for x, found in ((each["at"], each["answers"]) for each in lines):
        chord = (moment(x, 6, 18) + moment(x, 12, 18)) / 2 / 4
        expected = {"CE": chord, "CD": -5 / 4 * panel_shear(x, 6, 12, 18), "BD": -moment(x, 6, 18) / 4}
        assert found == approx(expected)


def test_where_a_diagonal_changes_its_sense():
    text = prose("influence", WARREN)
    assert "CD passes from tension to compression at x = 9 m." in text
    assert "CE passes" not in text


def test_a_line_that_passes_zero_at_a_joint(write):
    text = prose("influence", write(OVERHANG), "--find", "A.y,BF")
    assert "A.y passes from positive to negative at x = 8 m." in text
    assert "BF passes" not in text  # it only touches zero there


def test_a_deck_from_the_other_end():
    result = run("influence", WARREN, "--deck", "G,E,C,A", "--find", "A.y", "--step", "9", "--format", "csv")
    assert result.stdout == "x,A.y\n0,0\n9,0.5\n18,1\n"


@pytest.mark.parametrize(
    ("loads", "spacing", "behind"), [((3, 3), "2.25", (0, 2.25)), ((2, 8, 5), "3,90 in", (0, 3, 10.5))]
)
def test_a_truck_over_counters(loads, spacing, behind):
    def expected(at, towards):
        way = 1 if towards == "H" else -1
        return truck_forces([(at - way * gap, load) for gap, load in zip(behind, loads, strict=True)])

    vehicle = ("--axles", ",".join(map(str, loads)), "--spacing", spacing, "--step", "0.7")
    found = data("influence", TRUCK, "--find", "BE,CD,BD,CE,DE", *vehicle)
    assert {each["towards"] for each in found["positions"]} == ({"H"} if len(loads) == 2 else {"A", "H"})
    for each in found["positions"]:
        assert each["answers"] == approx(expected(each["at"], each["towards"]), abs=1e-9)
    search = [expected(step / 100, end) for step in range(-1100, 4300) for end in "AH"]
    assert set(found["extremes"]) == {"BE", "CD", "BD", "CE", "DE"}
    for name, extremes in found["extremes"].items():
        for key, pick in (("max", max), ("min", min)):
            worst = extremes[key]
            assert worst["value"] == approx(pick(each[name] for each in search), abs=5e-3)
            assert worst["value"] == approx(expected(worst["at"], worst["towards"])[name], abs=1e-9)


def test_the_page_says_where_the_truck_stands():
    text = prose("influence", TRUCK, "--find", "BE", "--axles", "3,3", "--spacing", "2.25")
    force = 5 / 3 * 3 * (16 + 13.75) / 32
    assert f"BE tension {force:.2f} kips T 18.25 axle 2 over E compression none" in text


def test_an_axle_drops_off_an_overhang(write):
    found = data("influence", write(OVERHANG), "--find", "A.y", "--axles", "2,8", "--spacing", "3")
    assert found["extremes"]["A.y"] == {
        "max": {"value": approx(8 + 2 * 5 / 8), "at": 3, "towards": "D"},
        "min": {"value": approx(-8 / 2 - 2 / 8), "at": 9, "towards": "A"},
    }


def test_the_files_loads_count_only_when_asked_for(write):
    options = ("influence", write(OVERHANG), "--find", "A.y", "--axles", "4")
    assert data(*options)["extremes"]["A.y"]["max"]["value"] == 4
    assert data(*options, "--with-loads")["extremes"]["A.y"]["max"]["value"] == 4 + 10 / 2


def test_a_load_that_tips_the_bridge(write):
    (gap,) = data("influence", write(TIPPING), "--axles", "30", "--with-loads")["gaps"]
    assert (gap["from"], gap["to"], gap["why"]) == (approx(8 + 40 / 30), 12, "the contact at A lifts off")


def test_a_deck_in_space(write):
    crane = write("""
        up: z
        points: {B: [0, 2, 0], C: [0, -2, 0], D: [0, 0, 3], A: [4, 0, 0]}
        members: [AB, AC, AD]
        supports: {B: ball, C: ball, D: ball}
    """)
    _, middle, end = data("influence", crane, "--deck", "B,A", "--step", "sqrt(5)")["lines"]
    assert (middle["at"], end["at"]) == approx((sqrt(5), sqrt(20)))
    assert middle["answers"] == approx({"AB": -sqrt(20) / 12, "AC": -sqrt(20) / 12, "AD": 5 / 6})


def test_a_hinged_beam_with_a_fixed_end(write):
    beam = write("""
        units: {length: m, force: kN}
        points: {A: [0, 0], B: [3, 0], C: [7, 0]}
        members: [AB, BC]
        supports: {A: fixed, C: roller}
    """)
    lines = data("influence", beam, "--deck", "A,B,C", "--find", "A.M", "--step", "1")["lines"]
    assert [each["answers"]["A.M"] for each in lines] == approx([0, 1, 2, 3, 2.25, 1.5, 0.75, 0])


def test_what_statics_cannot_give_is_left_out():
    answers = data("influence", "overrigid", "--deck", "A,B", "--find", "AC,BE")["lines"][-1]["answers"]
    assert answers["AC"] is None
    assert answers["BE"] is not None
