"""Routes, checks, formulas and results as a book has them. The wanted forms were derived by hand."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

import tutor
from tests.engine.audit import audit_formulas, audit_json
from tests.engine.pages import numbers, route, solved, words
from tests.engine.slip_trials import trials
from tutor.base.errors import Fault
from tutor.render.document import PageOptions
from tutor.render.page import page
from tutor.render.writers.terminal import as_text
from tutor.solving.record.outcome import EquationInLetters

SAMPLES = {
    path.stem: path.read_text(encoding="utf-8") for path in (Path(__file__).parent / "samples").glob("*.yaml")
}
CHORD = """
symbols: {P: 2, a: 1, theta: 50 deg}
points: {A: [0, 0], B: [a, 0], C: {from: A, length: a, direction: theta}}
members: [AC, BC]
supports: {A: pin, B: pin}
loads: [{at: C, force: P right}]
find: [BC]
"""
SPACE_TOWER = """
points: {A: [0, 0, 0], B: [4, 0, 0], C: [0, 0, 3], D: [0, 2, 0], E: [4, 2, 0], G: [0, 2, 3],
         H: [0, 4, 0], J: [4, 4, 0], K: [0, 4, 3]}
members: [AD, BE, CG, AE, BG, CD, DE, EG, DG, DH, EJ, GK, DJ, EK, GH, HJ, JK, HK]
supports: {A: pin, B: pin, C: pin}
loads: [{at: K, force: [5, 0, 0]}, {at: J, force: [0, -7, 2]}]
find: [CG]
"""


def text_of(name, load=None, **options):
    solution = solved(SAMPLES.get(name, name), load=load)
    return " ".join(as_text(page(solution, PageOptions(figures=False, **options))).split())


def ring_by_its_angle():
    """The page that it has where its force cannot be taken by components."""
    solution = replace(solved(SAMPLES["ring-with-unknown-pull"]), by_components=None)
    return " ".join(as_text(page(solution, PageOptions(figures=False))).split())


@pytest.mark.parametrize("name", sorted(SAMPLES))
def test_a_sample_holds(name):
    data = audit_json(solved(SAMPLES[name]))
    assert data["status"] == "solved" and all(data.get("expect", {}).values())


@pytest.mark.parametrize(
    "problem", ["k-bridge", "two-posts", SAMPLES["scissors"]], ids=lambda each: each[:15]
)
def test_no_centre_is_constructed_where_a_class_would_not(problem):
    assert not [each for _, sums in route(problem) for each in sums if "(" in each]


def test_many_members_go_by_the_reactions_and_joints():
    assert [body for body, _ in route(SAMPLES["scissors"])] == [
        "whole",
        *(f"joint {each}" for each in "ABCDE"),
    ]


def test_joints_that_are_asked_for_are_the_fewest():
    assert [body[-1] for body, _ in route("cantilever-two-pins", method="joints")] == list("GHFIEJDKC")


def test_like_reactions_are_found_by_symmetry():
    assert "−5(20 kN) + 2L0_y = 0" in words("pratt-bridge") or "−5(20 kN) + 2 L0_y = 0" in words(
        "pratt-bridge"
    )
    assert "ΣM" not in words("pratt-bridge").partition("Check")[0]


def test_a_section_is_found_in_space():
    ((cut, sums),) = route(SPACE_TOWER)
    assert cut.startswith("cut") and len(sums) <= 2
    assert numbers(SPACE_TOWER)["CG"] == pytest.approx(numbers(SPACE_TOWER, method="joints")["CG"])


def test_a_check_catches_a_slip_in_each_answer_of_a_k_truss():
    assert all(each.is_caught for each in trials(solved("k-bridge")))


def test_a_check_is_not_the_sum_that_its_helper_came_from():
    helper, check = [step for step in tutor.to_json(solved(SAMPLES["zeros-only"]))["steps"] if step["check"]]
    assert helper["body"] != check["body"]
    assert "This check does not test F_AK" in text_of("zeros-only")


def test_an_empty_check_is_left_out():
    idle = (
        "points: {A: [0, 0], B: [2, 0], C: [1, 1]}\nmembers: [AC, BC]\nsupports: {A: pin, B: pin}\nfind: [AC]"
    )
    assert "Check" not in words(idle)


SYMBOLIC = {"load": {"symbolic": True}}


@pytest.mark.parametrize(
    ("name", "options", "wanted"),
    [
        ("two-bars-in-letters", {}, "∠C = 180° − α − β AC = (L sin β)/sin(180° − α − β)"),
        ("two-bars-in-letters", {}, "AC (P cos β)/sin(α + β) C BC"),
        ("quick-return", SYMBOLIC, "840(1 + 4 sin α)(4 + sin α)/(17 + 8 sin α)^(3/2) N·m"),
        ("tapered-in-letters", {"exact": True}, "EF (L cos 30°)/sin 20° C"),
        ("tapered-in-letters", {"exact": True}, "θ_CF = tan⁻¹("),
        (
            "lift-table",
            SYMBOLIC,
            "− (F_CG sin θ)(L/2) = 0 −(W/2)(d) − ((a sin θ)/ℓ_DH)F_DH(L) − W(2a cos θ − d)/2 = 0",
        ),
        ("four-bar", SYMBOLIC, "M Q sin(θ − θ_BC)/(2 sin(θ_BC + θ_DC))"),
        ("four-bar", SYMBOLIC | {"part": "answers"}, "θ_BC = ∠CBD − θ_BD"),
        (CHORD, {}, "= 2a sin(θ/2)"),
        ("quick-return", {}, "y_D = (450/458.26)(700 mm)"),
        ("quick-return", {}, "M = 117.8 N·m ↺"),
        ("found-from-the-other-member", {}, "D_y = 1.000 kN ↑ on DEG and so D_y = 1.000 kN ↓ on ABD"),
        ("couple-comes-out-negative", {}, "M_C 380 lb·in ↺"),
        ("four-links", {}, "Unknowns: 6 reactions"),
        ("two-posts", {}, "The pin stays with ACE"),
        ("two-posts", {}, "R_Fx"),
        ("tripod", {}, "|−12j − 5k| = √(12² + 5²) = 13"),
    ],
    ids=lambda each: str(each)[:24],
)
def test_the_page_says(name, options, wanted):
    assert wanted in text_of(name, **options)


@pytest.mark.parametrize("name", ["quick-return", "two-bars-in-letters", CHORD], ids=lambda each: each[:12])
def test_short_forms_are_the_same_values(name):
    assert audit_formulas(solved(SAMPLES.get(name, name), load={"symbolic": True}), False)


def test_each_named_angle_is_defined_once():
    assert [
        len(re.findall(f"θ_{line} = [t∠]", text_of("four-bar", **SYMBOLIC))) for line in ("BD", "BC", "DC")
    ] == [1, 1, 1]


def test_geometry_goes_only_as_far_as_the_equations_need():
    assert "x_D = " in text_of("lift-table") and "x_C = " not in text_of("lift-table")


BEAM = """
units: {length: m, force: N}
given: {g: 9.80665}
points: {A: [0, 0], B: [1, 0], R: [3, 0]}
members: [ABR]
supports: {A: pin, R: {type: roller, normal: 60 deg}}
loads: [{at: B, mass: 40 kg}]
find: [A.x, A.y, R.y]
"""


def test_results_are_said_plainly(tmp_path):
    (path := tmp_path / "hw3_final.yaml").write_text(BEAM, encoding="utf-8")
    text = tutor.to_text(tutor.solve(tutor.load(path)), figures=False)
    assert text.startswith("Problem\n") and "= 392 N" in text
    assert not [each for each in ("392.266", "R_R", "Size") if each in text]


HINGED = """
given: {w: 2 kN/m, a: 3 m, M0: 8 kN*m}
points: {A: [0, 0], B: [a, 0], C: [2a, 0], D: [3a, 0], E: [2a, -a]}
members: [AB, BCD, CE]
supports: {A: fixed, E: pin}
loads: [{from: A, to: D, intensity: [0, w], direction: down}, {on: BCD, couple: M0 ccw}]
"""


def test_a_symbol_keeps_the_sense_that_it_was_drawn_in():
    text = words(HINGED, load={"symbolic": True}, assume="inspection")
    assert "F_CE = (14(2)(3)² − 9(8))/(9(3)) = 6.67 kN F_CE = 6.67 kN C" in text
    assert "At other values it may act the other way" in text and "so it pushes" not in text
    assert "at B: (a/(3a))(w) = w/3" in text


def test_a_symmetric_truss_by_sections_is_worked_on_one_half():
    worked = route("warren-in-letters", method="sections")
    assert sum(sums.count("symmetry") for _, sums in worked[1:]) == 3


def test_a_formula_in_a_load_says_what_lengths_its_numbers_are():
    assert "M per mm" in words("offset-slider", load={"symbolic": True})


HEAVY_BEAM = """
units: {length: ft, force: lb}
unknowns: {x: [0, 14]}
points: {A: [0, 0], B: [4, 0], C: [10, 0], D: [14, 0], E: [x, 0]}
members: [{name: beam, points: [A, B, C, D, E], weight: 20 lb/ft}]
supports: {B: pin, C: roller}
loads: [{at: E, force: 900 down}, {from: A, to: B, intensity: [0, 90], direction: down}]
require: ["B.y = 0"]
"""


def test_a_straight_member_weighs_the_same_in_whatever_order_its_points_are_listed():
    # About C: 280 lb at 3 ft and 180 lb at 22/3 ft balance 900 lb at 2.4 ft.
    assert numbers(HEAVY_BEAM)["x"] == pytest.approx(12.4)


BOOM = """
units: {length: m, force: kN}
given: {theta: 35 deg, W: 6 kN}
points: {A: [0, 0], B: {from: A, length: 1.5, direction: theta},
         D: {from: A, length: 4, direction: theta}, C: [0.6, -0.5]}
members: [{name: ABD, mass: 120 kg}, {name: BC, kind: cylinder}]
supports: {A: pin, C: pin}
loads: [{at: D, force: W down}]
"""


def test_a_cylinder_in_letters_goes_by_its_angle_and_a_letter_has_one_meaning():
    text = text_of(BOOM, **SYMBOLIC)
    assert "W_ABD = (120 kg)" in text and "θ_BC = tan⁻¹(" in text and "√" not in text.partition("Answers")[2]
    assert audit_formulas(solved(BOOM, **SYMBOLIC), False)


def test_a_particle_has_two_equations_and_no_position():
    text = ring_by_its_angle()
    assert "A particle gives two equations." in text and "only for some values of θ" in text
    assert "multi-force" not in text and "position" not in text


def test_a_centre_that_no_two_lines_fix_is_placed():
    assert "O: 1.026 m above G" in text_of("tackle-with-sloping-pull")


def test_a_sixth_is_not_rounded_in_a_formula():
    bent = """
symbols: [w, P, h]
points: {A: [0, 0], B: [0, h]}
members: [{points: [A, B]}]
supports: {A: fixed}
loads: [{from: A, to: B, intensity: [w, 0], direction: right}, {at: B, force: P, direction: [-3, -4]}]
"""
    assert "(5wh² − 18Ph)/30" in text_of(bent) or "h(5wh − 18P)/30" in text_of(bent)


def test_a_check_in_letters_does_not_claim_to_test_the_root():
    assert "holds for any θ, so it tests the formulas, and not θ." in ring_by_its_angle()


def test_a_tackle_is_pulled_by_its_rope_and_weights_on_a_cord_are_no_machine():
    assert "With P as the input, the mechanical advantage is (834 N)/P = 2.00." in text_of(
        "tackle-with-sloping-pull"
    )
    assert not re.search("advantage|truss", text_of("two-weights-on-a-cord"))


def test_a_condition_ends_in_the_tangent_of_its_angle():
    """F cos θ = 160 + 220 cos 25° = 359.39, and F sin θ = 90 − 300 + 220 sin 25° = −117.02."""
    assert "−359 tan θ − 117.0 = 0 tan θ = −0.3256" in ring_by_its_angle()


def test_a_wrong_tangent_is_a_fault(monkeypatch):
    right = EquationInLetters.isolated.fget
    monkeypatch.setattr(
        EquationInLetters, "isolated", property(lambda each: (right(each)[0], -right(each)[1]))
    )
    with pytest.raises(Fault, match="does not make tan"):
        tutor.solve(tutor.loads(SAMPLES["ring-with-unknown-pull"]))


def test_cords_at_given_angles_need_no_coordinates():
    lamp = """
points: {C: [0, 0], A: {from: C, length: 2, direction: 145 deg}, B: {from: C, length: 3, direction: 50 deg}}
cables: [AC, BC]
loads: [{at: C, force: 300 down}]
"""
    assert "Geometry" not in text_of(lamp)
