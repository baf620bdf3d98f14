"""The greatest load, against forces that are worked out here."""

from math import atan2, degrees

import pytest
from pytest import approx

from tests.studies.running import data, prose, run

CRANE = """
    statement: A crane of {W} lifts {P}, and {Q} more.
    units: {length: m, force: kN}
    given: {W: 30 kN, P: 2 kN, Q: P/2}
    points: {A: [0, 0], B: [3, 0], C: [1.5, 2], D: [7, 4]}
    members: [AB, AC, BC, CD, BD]
    supports: {A: {type: contact, normal: up}, B: pin}
    loads: [{at: C, force: W down}, {at: D, force: P + Q down}]
"""
BOOM = """
    units: {length: m, force: kN}
    given: {w: 2 kN/m, m: 100 kg, M: 5 kN*m}
    points: {A: [0, 0], B: [4, 0], C: [6, 0], D: [0, 3]}
    members: [ABC, {name: BD, kind: cable}]
    supports: {A: pin, D: pin}
    loads:
      - {from: A, to: C, intensity: [0, w], direction: down}
      - {at: C, mass: m}
      - {on: ABC, couple: M ccw}
"""


def largest(file, limit, name="P", status=0):
    return data("solve", file, "--limit", limit, "--largest", name, status=status)["largest"]


def page(file, limit, name="P", *options, status=0):
    return prose("solve", file, "--limit", limit, "--largest", name, *options, status=status)


@pytest.mark.parametrize(
    ("limit", "value", "governs"),
    [
        ("8 T, 6 C", 6 * 6 / 5 - 2, ["AB", "BC"]),
        ("8000 N T", 8, ["BD"]),
        ("3 T, 60 C", 3 * 3 / 2 - 2, ["AD", "DC"]),
        ("4 T, 5 C", 4, ["AB", "BC", "AD", "DC", "BD"]),
    ],
)
def test_a_kingpost(limit, value, governs):
    """The rafters carry 5(P + 2)/6, the ties 2(P + 2)/3 and the hanger P."""
    found = largest("greatest-load", limit)
    assert found == {"name": "P", "value": approx(value), "governs": governs, "least": None}


def test_the_answers_are_those_at_the_greatest_load():
    answers = data("solve", "greatest-load", "--limit", "8 T, 6 C", "--largest", "P")["answers"]
    exact = {name: answers[name]["exact"] for name in ("P", "AB", "AD", "A.y")}
    assert exact == {"P": "26/5", "AB": "-6", "AD": "24/5", "A.y": "18/5"}


def test_it_is_a_worked_step():
    text = page("greatest-load", "8 T, 6 C")
    assert "BD P 8 kN T 8.00 kN" in text
    assert "AB: −5(P + 2)/6 = −6 kN P = 5.20 kN" in text
    assert "AB and BC govern: at this value of P, each carries 6 kN C." in text


def test_a_member_that_is_not_asked_for_still_governs():
    assert "BD governs" in page("greatest-load", "8 T", "P", "--find", "AB")


@pytest.mark.parametrize("suffix", ["pdf", "html", "tex", "md"])
def test_it_can_be_written_as_a_document(tmp_path, suffix):
    path = tmp_path / f"page.{suffix}"
    assert run("solve", "greatest-load", "--limit", "8 T, 6 C", "--largest", "P", "-o", path).exit_code == 0
    assert path.read_bytes().startswith(b"%PDF") if suffix == "pdf" else "govern" in path.read_text("utf-8")


def test_a_tripod_in_space(write):
    tripod = write("""
        unknowns: [P]
        points: {A: [0, 4, 0], B: [3, 0, 0], C: [-1.5, 0, 1.5*sqrt(3)], D: [-1.5, 0, -1.5*sqrt(3)]}
        members: [AB, AC, AD]
        supports: {B: ball, C: ball, D: ball}
        loads: [{at: A, force: P down}]
    """)
    assert largest(tripod, "10")["value"] == approx(3 * 10 * 4 / 5)


@pytest.mark.parametrize(
    ("name", "value"),
    [("w", (240 + 5 - 6 * 0.981) / 12), ("m", (240 + 5 - 24) / 6 / 0.00981), ("M", 24 + 6 * 0.981)],
)
def test_any_kind_of_load(write, name, value):
    """Moments about A: 2.4 T + M = 12 w + 6 m g. The couple makes the cable slack."""
    assert largest(write(BOOM), "100", name)["value"] == approx(value)


def test_a_cable_is_given_no_limit_in_compression(write):
    text = page(write(BOOM), "100", "M")
    assert "slack 29.9 kN·m" in text
    assert "100 kN C" not in text


def test_the_crane_tips_first(write):
    assert largest(write(CRANE), "1000")["value"] == approx(30 * 1.5 / 4 / 1.5)
    assert "at this value of P, the contact at A lifts off" in page(write(CRANE), "1000")


def test_the_statement_gives_the_load_no_value(write):
    assert "A crane of 30 kN lifts P, and P/2 more." in page(write(CRANE), "1000")


def test_counters_that_have_changed_over():
    """With 12 kips at C, BE acts once Q passes 6. Then BD takes the moment at E, 8(Q + 6), over 6."""
    found = largest("counters", "30", "Q")
    assert (found["value"], found["governs"]) == (approx(30 * 6 / 8 - 6), ["BD", "DF"])


def test_a_least_load_too():
    """The stay pulls with 5(Q - 900)/4."""
    found = largest("canopy-in-a-gale", "1000", "Q")
    assert (found["least"], found["value"]) == approx((900, 1700))


@pytest.mark.parametrize(
    ("file", "limit", "reason"),
    [
        ("greatest-load", "8 T, 1 C", "AB and BC are past it under the other loads alone"),
        ("toggle-press", "500 T", "it brings no member to its limit"),
        ("overrigid", "100", "Statics alone cannot give the force in"),
    ],
)
def test_there_is_no_greatest_load(file, limit, reason):
    assert largest(file, limit, status=3)["value"] is None
    assert reason in page(file, limit, status=3)


@pytest.mark.parametrize(("pull", "angle"), [(8, degrees(atan2(30, 8 - 11.25))), (11.25, 90)])
def test_a_reaction_that_turns_past_the_vertical_as_the_load_grows(write, pull, angle):
    """The crane tips at 4 P = 1.5 × 30, when B has all the weight, and P less the pull."""
    crane = CRANE.replace("P + Q down}", f"P right}}, {{at: B, force: {pull} left}}")
    options = ("--limit", "1000", "--largest", "P", "--find", "B.angle")
    assert data("solve", write(crane), *options)["answers"]["B.angle"]["value"] == approx(angle)
