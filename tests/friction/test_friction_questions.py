"""The questions of the chapter, each against a formula worked by hand; and what a file may not say."""

import json
import pickle
import subprocess
import sys
from math import asin, atan, cos, degrees, exp, hypot, pi, radians, sin, tan

import pytest

import tutor
from tutor.base.errors import ProblemError
from tutor.cli.friction_starters import Starter, starter_text
from tutor.course.generate import generate
from tutor.problem.bundled import locate
from tutor.render.document import PageOptions
from tutor.render.page import page
from tutor.render.writers.json_writer import solution_json
from tutor.render.writers.terminal import as_text
from tutor.studies.sweeps.band import HoldingBand, band_report

BLOCK = "block: {weight: 100, slope: 30 deg, mu: 0.25, force: P}\nunknowns: [P]\n"
LADDER = """
points: {A: [0, 0], B: [3, 4]}
members: [{name: AB, weight: 200}]
supports: {A: {type: contact, normal: up, mu: MU}, B: {type: contact, normal: left, mu: MU}}
"""
CRATE = """
points: {A: [0, 0], B: [1, 0], C: [0, 1.5], G: [0.5, 1]}
members: [{name: crate, points: [C, A, B], weight: 500, cg: G}]
supports: {A: {type: face, to: B, normal: up, mu: 0.4}}
"""
PEG = """
unknowns: [P]
points: {D: [0, 0], E: [2, 0]}
pulleys: {D: {radius: 0.1, mu: 0.2}, E: {radius: 0.1, mu: 0.3}}
supports: {D: fixed, E: fixed}
cables: [{name: rope, path: [down, D cw, E cw, -30 deg], ends: [100, P]}]
"""
BELL_CRANK = """
unknowns: [P]
points: {O: [0, 0], A: [0.2, 0], B: [0, 0.3]}
members: [AOB]
supports: {O: {type: pin, axle: {radius: 0.02, mu: 0.25}}}
loads: [{at: A, force: 300 down}, {at: B, force: P left}]
"""


def solved(text, **options):
    return tutor.solve(tutor.loads(text), **options)


def words(solution, **options):
    return " ".join(as_text(page(solution, PageOptions(figures=False, **options))).split())


def numbers(solution):
    return {name: answer.value and answer.value.number for name, answer in solution.answers.items()}


def test_an_unknown_with_no_find_gives_both_limits_each_as_a_whole_result():
    data = json.loads(json.dumps(solution_json(pickle.loads(pickle.dumps(solved(BLOCK))))))
    assert [data["answers"][name]["value"] for name in data["limits"]] == pytest.approx(
        [50 - 25 * cos(pi / 6), 50 + 25 * cos(pi / 6)]
    )
    for state in data["limits"].values():
        assert [e["solves"] for s in state["steps"] for e in s["equations"] if e["sum"] == "slipping"] == [
            ["F_A"]
        ]


def test_the_law_is_not_used_before_its_reason():
    text = words(solved(BLOCK, find="P.max"))
    assert text.index("about to slip up the slope") < text.index("F_A = μ_s N_A") < text.index("ΣF")


def test_a_crate_that_tips_has_both_rivals_worked():
    solution = solved(CRATE + "unknowns: [P]\nloads: [{at: C, force: P right}]", find="P.max")
    text = words(solution)
    assert "P = +200" in text
    assert "reached first: the crate tips about B" in text
    assert "F_A = 166.7 < μ_s N_A = 0.4(500) = 200" in text
    assert "tipping" in [
        e["sum"] for s in solution_json(solution)["limits"]["P.max"]["steps"] for e in s["equations"]
    ]


@pytest.mark.parametrize(
    ("force", "said"), [("180 right", "tips about B"), ("180 left", "tips about A"), ("100 left", "It holds")]
)
def test_a_crate_under_a_given_push(force, said):
    assert said in words(solved(CRATE + f"loads: [{{at: C, force: {force}}}]"))


@pytest.mark.parametrize(("mu", "status"), [("0.35", "indeterminate"), ("0.3", "no_equilibrium")])
def test_a_ladder_with_two_rough_ends_is_settled_by_a_trial(mu, status):
    """It holds from μ = 1/3."""
    solution = solved(LADDER.replace("MU", mu))
    assert (solution.status, bool(solution.friction.trial.verge.exceeded)) == (
        status,
        status != "indeterminate",
    )


def test_a_least_coefficient_is_exact():
    assert (
        str(solved(LADDER.replace("MU", "mu") + "unknowns: {mu: [0, 1]}").answers["mu.min"].value.exact)
        == "1/3"
    )


def test_sliding_friction_is_kinetic():
    solution = tutor.solve(tutor.load(locate("block-slides")))
    normal = 392.4 * cos(radians(35)) + 80 * sin(radians(35))
    assert numbers(solution) == pytest.approx({"A.friction": 0.25 * normal})
    assert "slips down the slope" in words(solution)


def test_a_steep_level_push_jams():
    solution = solved("block: {weight: 100, slope: 70 deg, mu: 0.5, force: P right}\nunknowns: [P]")
    assert solution_json(solution)["answers"]["P.max"]["unlimited"]
    assert solution.answers["P.min"].value.number == pytest.approx(100 * tan(radians(70) - atan(0.5)))


@pytest.mark.parametrize(("lead", "locks"), [(6, True), (30, False)])
def test_a_screw_locks_while_its_lead_angle_is_under_the_angle_of_friction(lead, locks):
    solution = solved(f"screw: {{radius: 20, lead: {lead}, mu: 0.15, load: 8, couple: M}}\nunknowns: [M]")
    assert solution.friction.self_locking == {"M": locks}
    assert ("It is self-locking" in words(solution)) == locks


def test_two_pegs_have_their_wraps_from_the_geometry():
    ratio = exp(0.2 * pi / 2 + 0.3 * pi / 6)
    assert numbers(solved(PEG)) == pytest.approx({"P.min": 100 / ratio, "P.max": 100 * ratio})


def test_an_axle_whose_force_turns_with_the_load():
    for way, name in ((-1, "P.min"), (1, "P.max")):
        push = solved(BELL_CRANK, find=name).answers[name].value.number
        assert 0.3 * push - 60 == pytest.approx(way * 0.02 * sin(atan(0.25)) * hypot(300, push), rel=1e-12)


def test_a_range_that_holds_only_in_a_narrow_stretch():
    """W sin(θ ∓ φ) = P cos φ: a stretch of 0.23°, where the samples are 1.3° apart."""
    text = "unknowns: {theta: [1 deg, 80 deg]}\nblock: {weight: 100, slope: theta, mu: 0.002, force: 50}"
    reach = asin(0.5 * cos(atan(0.002)))
    assert numbers(solved(text)) == pytest.approx(
        {"theta.min": reach - atan(0.002), "theta.max": reach + atan(0.002)}
    )


def test_a_smooth_contact_that_opens_is_a_limit_too():
    text = """
unknowns: [P]
points: {A: [0, 0], B: [2, 0], C: [5, 0]}
members: [{name: ABC, weight: 60, cg: G}]
supports: {A: contact, B: pin}
loads: [{at: C, force: P down}]
find: [P.max]
""".replace("C: [5, 0]", "C: [5, 0], G: [1, 0.5]")
    solution = solved(text)
    assert numbers(solution) == pytest.approx({"P.max": 20})
    assert "lose contact at A" in words(solution)


def test_in_letters_the_page_says_what_the_state_depends_on():
    text = words(tutor.solve(tutor.load(locate("cabinet"), symbolic=True)))
    assert "settled at the given values" in text
    assert "This is so while" in text


def test_a_wedge_by_its_triangles():
    text = words(tutor.solve(tutor.load(locate("lifting-wedge"))), triangles=True)
    assert f"{degrees(atan(0.3)):.1f}°" in text
    assert "R_B = 6.59 kN" in text  # 5 cos φ / cos(10° + 2φ)
    assert "ΣF" not in text


def test_a_sweep_gives_the_band_and_its_gaps():
    rows = band_report(HoldingBand(tutor.load(locate("push-up-a-slope")), "theta=20:85:65", None)).data[
        "rows"
    ]
    assert rows[0]["answers"] == pytest.approx(
        {f"P.{end}": 500 * tan(radians(20) + way * atan(0.2)) for end, way in (("min", -1), ("max", 1))}
    )
    assert rows[1]["unlimited"] == ["P.max"]
    ((low, high),) = HoldingBand(tutor.load(locate("block-holds")), "P=0:100:5", None).gaps
    assert (low, high) == pytest.approx((0, 200 * (sin(radians(25)) - 0.3 * cos(radians(25)))), abs=1e-3)


@pytest.mark.parametrize(
    "text", [*map(starter_text, Starter), *(generate("friction", seed=n) for n in range(4))]
)
def test_starters_and_new_problems_are_sound(text):
    solution = solved(text)
    assert (solution.status, solution.warnings) == ("solved", ())


def test_friction_is_read_as_mu():
    assert numbers(solved(BLOCK.replace("mu:", "friction:"))) == numbers(solved(BLOCK))


MANY = "points: {%s}\nmembers: [%s]\nsupports: {%s}"


def many(count, support):
    names = [f"A{i}" for i in range(count)]
    points = ", ".join(f"{name}: [{i}, 0]" for i, name in enumerate(names))
    return MANY % (points, "-".join(names), ", ".join(f"{name}: {support}" for name in names))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BLOCK.replace("0.25", "-0.25"), "must not be negative"),
        (BLOCK.replace("0.25", "0.25, mu_k: 0.3"), "'mu_k' is above 'mu'"),
        (BLOCK + "points: {A: [0, 0]}", "stands for the whole structure"),
        (CRATE.replace("normal: up", "normal: 80 deg"), "not square to its normal"),
        (CRATE.replace("to: B, ", ""), "needs 'to'"),
        (CRATE.replace("face, to: B", "roller"), "'mu' has no meaning"),
        (LADDER.replace("MU", "0.3").replace("0]", "0, 0]").replace("4]", "4, 0]"), "for plane problems"),
        (PEG.replace(", mu: 0.2", "").replace(", mu: 0.3", ""), "grips no pulley"),
        (PEG.replace("mu: 0.2", "mu: 0.2, wraps: 1.5"), "whole number"),
        (many(21, "{type: contact, mu: 0.3}"), "over the limit of 20"),
        (many(7, "{type: collar, along: right, mu: 0.3}"), "over the limit of 6"),
    ],
    ids=lambda each: each[:24] if "\n" not in each else "",
)
def test_a_mistake_is_located(text, message):
    with pytest.raises(ProblemError) as caught:
        tutor.loads(text)
    assert any(message in each.message and each.where.line for each in caught.value.mistakes)


def test_a_question_bank_asks_for_the_forces_at_a_contact(tmp_path):
    (tmp_path / "set.yaml").write_text("title: Friction\nproblems: [{file: block-holds}]\n")
    banks = tmp_path / "banks"
    command = ["set", str(tmp_path / "set.yaml"), "--variants", "1", "--lms", "moodle", "--format", "none"]
    subprocess.run([sys.executable, "-m", "tutor", *command, "-o", str(banks)], check=True)
    assert "The size of the friction at A" in next(banks.rglob("*.xml")).read_text()
