"""What a page says and draws of a beam. Expected values were worked by hand."""

import re

import pytest
import sympy

import tutor
from tests.inside.test_members import SPAN, solved, words
from tutor.base.errors import Fault
from tutor.figures.scene import Chain, Polyline, Tag
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.render.document import Figure
from tutor.render.page import page
from tutor.solving.inside import leg_slopes
from tutor.studies.moving_loads.influence import influence

COUPLE = SPAN + "loads: [{at: 2, couple: 12 cw}]"
HINGED = (
    "beam: {length: 10, hinges: [4]}\nsupports: {0: fixed, 8: roller}\n"
    "loads: [{to: 4, intensity: 3 down}, {at: 6, force: 12 down}, {at: 10, couple: 8 cw}]"
)
PEAKED = (
    "beam: 9\nsupports: {0: pin, 6: roller}\nloads: [{to: 6, intensity: [0, 12], direction: down},"
    " {from: 6, intensity: [12, 0], direction: down}]"
)
FORMULA = "beam: %d\nsupports: {0: pin, %d: roller}\nloads: [{%s, distance: s, direction: down}]"
OVERHANG = "beam: L + a\nsupports: {0: pin, L: roller}\nloads: [{intensity: w down}]"
PORTAL = (
    "points: {A: [0, 0], B: [0, 12], C: [16, 12], D: [16, 4]}\nmembers: [ABCD]\n"
    "supports: {A: pin, D: roller}\nfind: diagrams\n"
    "loads: [{from: A, to: B, intensity: 0.5 right}, {from: B, to: C, intensity: 2 down}]"
)


def scenes(solution):
    return [b.scene for s in page(solution).sections for b in s.blocks if isinstance(b, Figure)]


def diagrams(solution):
    return next(each for each in scenes(solution) if each.description.startswith("Diagrams."))


def load_labels(scene):
    return [plain(i.label.text) for i in scene.items if isinstance(i, Tag) and i.label.style == "load"]


def test_a_bent_member_that_is_laid_out_straight_is_in_balance():
    # 6 + 13.75 + 18.25 upward, against (0.5)(12) + (2)(16).
    scene = diagrams(solved(PORTAL))
    assert sorted(map(float, load_labels(scene))) == [0.5, 2, 6, 13.75, 18.25]
    arrows = [i for i in scene.items if isinstance(i, Polyline) and i.style == "spread" and i.has_head]
    assert any(0 < each.spots[0].at.real < 12 for each in arrows)


def test_two_loads_that_meet_have_one_label():
    solution = solved(PEAKED)
    assert [load_labels(each).count("12") for each in (scenes(solution)[0], diagrams(solution))] == [1, 1]


def test_the_moment_at_a_wall_is_not_given_the_name_of_its_couple():
    text = words(solved("beam: 4\nsupports: {0: fixed}\nloads: [{at: 4, force: 10 down}]"))
    assert "M_A = +40.0" in text
    assert "M at A + areas = −40.0 + 40.0 = 0 = M at B" in text


def test_a_greatest_moment_at_a_couple_names_its_side():
    text = words(solved(COUPLE))
    assert "greatest just right of the couple at B. M_max = 8.00" in text
    assert "least just left of the couple at B. M_min = −4.00" in text


def test_both_sides_of_a_point_are_asked_for_at_once():
    assert "the bending moment on either side of B." in words(solved(COUPLE, find=["B.moment"]))


def test_an_area_under_a_curve_is_integrated_on_the_page():
    text = words(solved(PEAKED, method="areas"))
    assert "dV/dx = −2x integrated, from V = 9.00 at A: V = 9 − x²" in text
    assert re.search(r"to the peak: M = 9\(3\) − 0\.33+\(3\)³ = 18\.00", text)


def test_a_hinged_beam_by_areas_says_each_value_once():
    text = words(solved(HINGED, method="areas"))
    assert "past A: M = −40.0 to B:" in text
    assert "entire beam" in text
    assert "frame" not in text


def test_the_check_cuts_where_something_bends():
    check = solved(PORTAL).inside.check
    assert check.piece.cut.stretch.end.name != "D"


@pytest.mark.parametrize("letters", ["w, L, a", "a, w, L"])
def test_an_overhang_is_sketched_shorter_than_its_span(letters):
    text = words(solved(f"symbols: [{letters}]\n" + OVERHANG))
    assert "as long as L > a" in text
    assert text.index("Where a condition is not met") < text.index("M_max is as above")


def test_a_rolling_load_has_two_sides_only_with_the_loads_that_make_them():
    problem = tutor.loads(SPAN + "loads: [{at: 2, force: 9 down}, {at: 2, couple: 12 cw}]")
    asked = ["B.shear", "B.moment"]
    assert [each.name for each in influence(problem, find=asked).questions] == asked
    study = influence(problem, find=asked, axles="3", with_loads=True)
    found = {q.name: float(most.value) for q, (most, _) in zip(study.questions, study.extremes, strict=True)}
    # A.y is 4 from the file's loads, and 2 more with the axle at B.
    assert found == pytest.approx(
        {"B.shear.before": 6, "B.shear.after": -3, "B.moment.before": 12, "B.moment.after": 24}
    )


def test_a_notebook_shows_the_diagrams_only_with_the_solution():
    problem = tutor.loads(SPAN + "loads: [{intensity: 3 down}]")
    figures = re.findall(r"<svg.*?</svg>", tutor.solve(problem)._repr_html_(), re.DOTALL)
    (drawn,) = (each for each in figures if "Diagrams." in each)
    assert {"9.00", "−9.00", "13.50"} <= set(re.findall(r">([^<>]+)<", drawn))
    assert "<svg" in problem._repr_html_()
    assert "13.5" not in re.sub(r"<[^>]*>", " ", problem._repr_html_())


def test_an_arm_on_a_sloping_leg_keeps_whole_numbers():
    # The cut is 4 + (3/5)(x − 4) above A.
    text = (
        "points: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0]}\nmembers: [ABC, CDE]\n"
        "supports: {A: pin, E: pin}\nfind: [ABC.diagrams]\n"
        "loads: [{at: B, force: 6 right}, {from: B, to: C, intensity: 3 down, per: horizontal}]"
    )
    assert "((3x + 8)/5)" in words(solved(text))


def test_the_two_sides_of_a_point_have_a_symbol_each():
    text = words(solved(SPAN + "loads: [{at: 2, force: 9 down}]", find=["B.shear"]))
    assert "V_B− = 6.00" in text
    assert "V_B+ = −3.00" in text
    assert "V_B " not in text


STAIR = (
    "points: {A: [0, 0], B: [3.7, 1.6], C: [6, 1.6]}\nmembers: [ABC]\nsupports: {A: pin, C: roller}\n"
    "loads: [{at: B, force: 5 down}]\nfind: diagrams"
)


def test_a_sloping_leg_is_measured_before_it_is_cut():
    before, _ = words(solved(STAIR)).split("a cut between A and B", 1)
    assert "A to B: length = √(3.7² + 1.6²) = 4.031 tan⁻¹(1.6/3.7) = 23.39° to the horizontal" in before
    assert "66.61° to the vertical cos 23.39° = 0.9179, sin 23.39° = 0.3969" in before
    assert "B to C: length" not in before


def test_a_wrong_angle_of_a_leg_is_caught(monkeypatch):
    atan = leg_slopes.atan
    monkeypatch.setattr(leg_slopes, "atan", lambda ratio, evaluate: atan(1 / ratio))
    with pytest.raises(Fault, match="slope from A to B"):
        solved(STAIR)


def test_no_length_on_a_piece_turns_negative_within_its_stretch():
    # For 2 < x < 5 the load's resultant, at x/2, passes the force at 2.
    text = (
        "beam: 12\nsupports: {0: pin, 12: roller}\n"
        "loads: [{intensity: 2 down}, {at: [2, 5, 8, 10], force: 3 down}]"
    )
    second = next(s for s in page(solved(text)).sections if "between B and C" in str(s.heading))
    (scene,) = (block.scene for block in second.blocks if isinstance(block, Figure))
    chains = [[plain(label.text) for label in i.labels] for i in scene.items if isinstance(i, Chain)]
    assert chains == [["2", "x − 2"]]
    assert "(2)x acts x/2 left of the cut." in map(plain, scene.notes)


def test_a_root_that_starts_along_the_beam_is_one_term():
    # Twice integrated, 2√(x − 1) is (8/15)(x − 1)^(5/2).
    load = "{from: 1, intensity: 2*sqrt(s), distance: s, direction: down}"
    text = words(solved(f"beam: 4\nsupports: {{4: fixed}}\nloads: [{load}, {{at: 0, force: 2 up}}]"))
    assert "M = 2x − 0.5333(x − 1)^(5/2)" in text


@pytest.mark.parametrize(
    ("span", "load", "place"),
    [
        # V = (2wL/π) cos(πx/2L) − 4wL/π² has no area from 0 to L. The next is its mirror image.
        (6, "intensity: 3*sin(pi*s/12)", "12*acos(2/pi)/pi"),
        (6, "intensity: 3*cos(pi*s/12)", "12*asin(2/pi)/pi"),
        # 16 acts at 2.4, so V = 6.4 − 2x^(3/2).
        (4, "intensity: 3*sqrt(s)", "(16/5)**(2/3)"),
        # 64 acts at 4, so V = 12.8 − (x − 1)³.
        (5, "from: 1, intensity: 3*s^2", "1 + (64/5)**(1/3)"),
    ],
)
def test_a_peak_with_a_closed_form_is_not_found_by_trial(span, load, place):
    solution = solved(FORMULA % (span, span, load))
    (at,) = (each for name, each in solution.answers.items() if name.endswith("moment.max.at"))
    assert sympy.simplify(at.value.exact - sympy.sympify(place)) == 0
    assert "by trial" not in words(solution)


def test_a_peak_with_no_closed_form_says_so_by_areas_too():
    assert "V = 0 by trial at" in words(
        solved(FORMULA % (5, 5, "intensity: 2 + sin(pi*s/10)"), method="areas")
    )


def test_a_lone_term_is_not_written_twice():
    text = "units: {length: m, force: kN}\nbeam: 4\nsupports: {4: fixed}\n"
    text = words(solved(text + "loads: [{at: 0, couple: 6 ccw}, {at: 0, force: 3 down}]", method="areas"))
    assert "past A: V = −3.00 kN" in text
    assert "past A: M = −6.00 kN·m" in text


def test_a_value_is_not_padded_with_zeros():
    solution = solved(SPAN + "loads: [{at: 2, couple: 2.25 cw}]")
    (reaction,) = (a.value for name, a in solution.answers.items() if name == "A.y")
    assert plain(Notation(solution.structure.geometry).finer(3).result(reaction, "force")) == "−0.375"
