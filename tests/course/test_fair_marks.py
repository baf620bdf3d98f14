"""Right working earns all, and one slip is charged once. The answers are worked by hand."""

import pytest

from tests.course.test_real_workings import BEAM, CUTS, NORMAL, RAMP, REACTIONS, mark, subjects
from tutor.practice.judge.reading.sum_labels import sum_labelled, sum_text
from tutor.practice.judge.work.notebook import Notebook

__all__ = ["mark", "subjects"]

BOOM = """
units: {length: m, force: N}
points: {A: [0, 0, 0], B: [6, 0, 0], C: [0, 3, 2], D: [0, 2, -3]}
members: [AB]
cables: [BC, BD]
supports: {A: ball}
loads: [{at: B, mass: 65 kg}]
find: [BC, BD, A.x]
"""
ON_THE_BOOM = (
    "Mz A: 18/7 BC + 12/7 BD - 6*{} = 0|My A: -12/7 BC + 18/7 BD = 0|BC = {}|BD = {}"
    "|Fx: Ax - 6/7 BC - 6/7 BD = 0|Ax = {}"
)
HOIST = """
units: {length: m, force: N}
points: {A: [0, 0], B: [2, 0], C: [3, 0], D: [0, -1.5], G: [0, 0.2]}
members: [ABC, BD]
supports: {A: pin, D: pin}
pulleys: {C: {radius: 0.2}}
cables: [{name: rope, path: [G, C cw, down], mass: 100 kg}]
find: [BD, A.x, A.y]
"""
CRATE = RAMP.replace("weight: 100", "mass: 100 kg")


def on_the_hoist(weight):
    return (
        f"M A: -1.2 BD - {weight}*3 = 0|BD = {2.5 * weight} C|Fx: Ax - 0.8 BD - {weight} = 0|Ax = {-weight}"
        f"|Fy: Ay - 0.6 BD - {weight} = 0|Ay = {-weight / 2}"
    )


def slips(marked):
    return [slip.mistake for line in marked.problems[0].lines for slip in line.verdict.slips]


def points(marked):
    assert marked.status == "marked"
    return float(marked.total)


@pytest.mark.parametrize("body", ["body member AB", "FBD of the boom"])
def test_a_boom_has_the_forces_at_its_ends(mark, body):
    assert points(mark(BOOM, f"{body}|" + ON_THE_BOOM.format(637.65, 1030, 686.7, 1471.5))) == 10
    assert slips(mark(BOOM, f"{body}|Fx: Ax - 6/7 BC = 0")) == ["missing-force"]


@pytest.mark.parametrize(
    "body",
    [
        "body member ABC with the pulley",
        "body members ABC C",
        "FBD: beam ABC and pulley C",
        "FBD pulley|Fx: Cx - 981 = 0|body ABC",
    ],
)
def test_a_pulley_in_a_free_bodys_name(mark, body):
    assert points(mark(HOIST, f"{body}|{on_the_hoist(981)}")) == 10


@pytest.mark.parametrize(
    ("problem", "lines", "earned"),
    [
        (HOIST, f"body ABC|{on_the_hoist(100)}", 7.67),  # 2 + 4(2/3) + 4(0.75)
        (BOOM, "W = 65 N|body AB|" + ON_THE_BOOM.format("W", 105, 70, 150), 7.67),
        (
            CRATE,
            f"{NORMAL}|along the slope: P + 0.25 N - 100 sin 30 = 0|P.min = 28.35"
            "|along the slope: P - 0.25 N - 100 sin 30 = 0|P.max = 71.65",
            7.67,
        ),
    ],
    ids=["hoist", "boom", "crate"],
)
def test_a_mass_for_a_weight_is_charged_once(mark, problem, lines, earned):
    marked = mark(problem, lines)
    assert (points(marked), set(slips(marked))) == (earned, {"mass-for-weight"})


def test_a_wrong_sum_that_serves_both_limits_earns_nothing_at_either(mark):
    lines = "normal to the slope: N - 731 cos 30 = 0|N = 633" + "".join(
        f"|find P.{end}|along the slope: P {sign} 0.25 N - 731 sin 30 = 0|P.{end} = {value}"
        for end, sign, value in (("min", "+", 207.2), ("max", "-", 523.8))
    )
    assert mark(RAMP, lines).problems[0].cases[0].credit.equations.earned == 0


def test_another_slip_beside_the_mass_is_still_wrong(mark):
    marked = mark(HOIST, "body ABC|M A: -1.2 BD - 100*3 = 0|Fy: Ay - 0.8 BD - 100 = 0")
    assert marked.problems[0].lines[-1].verdict.verdict == "wrong"


def test_a_line_with_mu_n_has_not_left_out_the_friction(mark):
    assert slips(mark(RAMP, f"{NORMAL}|along the slope: P + 0.25 N - 100 cos 30 = 0")) == ["swapped-sin-cos"]


def test_a_wrong_value_in_place_of_a_sum_leaves_that_sum_needed(mark):
    lines = "N = 100|along the slope: P + 0.25 N - 100 sin 30 = 0|P.min = 25"
    assert points(mark(RAMP + "find: [P.min]", lines)) == 7  # 2 + 4(1/2) + 4(0.75)


def test_limits_are_told_by_their_values_only_if_both_are_there(mark):
    greatest = f"{NORMAL}|along the slope: P - uN - 100 sin 30 = 0|solving, P = 71.7"
    assert points(mark(RAMP, f"{greatest}|along the slope: P + 0.25N - 100 sin 30 = 0|P = 28.3")) == 10
    assert slips(mark(RAMP, greatest)) == ["friction-direction"]


@pytest.mark.parametrize(("line", "earned"), [("28.3 N <= P <= 71.7 N", 3), ("28.3 < P < 90", 1.5)])
def test_a_range_gives_both_limits(mark, line, earned):
    assert points(mark(RAMP, line)) == earned


def test_a_sum_on_the_one_rough_surface_is_named_by_it(subjects):
    assert (
        sum_text(sum_labelled(Notebook(subjects.of(RAMP)[""]), "F across F_A")) == "ΣF normal to the surface"
    )


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        ("V_AC = 14 - 2x", "ok"),
        ("V_AC = 2 - 2x", "wrong"),
        ("M_AC = 14x - x^2", "ok"),
        ("M_C = 24 at x = 2", "ok"),
        ("M_C = 28 at x = 2", "wrong"),
        ("M_C = 24 at x = 3", "unreadable"),
        ("V just left of C = 10", "ok"),
        ("V just right of C = 10", "wrong"),
        ("V at B = -10", "ok"),
    ],
)
def test_a_name_may_say_where_the_cut_is(mark, line, verdict):
    for before in (REACTIONS, f"{REACTIONS}|{CUTS}"):
        assert mark(BEAM, f"{before}|{line}").problems[0].lines[-1].verdict.verdict == verdict
