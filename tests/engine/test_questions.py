"""Letters, conditions, cases and the other ways in which a book asks. Expected values are by hand."""

import math

import pytest
import sympy

import tutor
from tests.engine.audit import audit_formulas, audit_page
from tests.engine.pages import numbers, solved, words
from tutor.figures.backends.svg import to_svg
from tutor.render.document import Figure, PageOptions
from tutor.render.page import page
from tutor.render.writers.terminal import as_text

BEAM = "points: {A: [0, 0], C: [x, 0], B: [6, 0]}\nmembers: [ACB]\nsupports: {A: pin, B: roller}\n"
PLACED = BEAM + "unknowns: {x: [0, 6]}\nloads: [{at: C, force: 9 down}]\nrequire: [%s]\n"
ROOF = "points: {A: [0, 0], B: [4, 3], C: [8, 0]}\nmembers: [AB, BC, AC]\nsupports: {A: pin, C: roller}\n"


def text_with(problem, **options):
    return " ".join(as_text(page(problem, PageOptions(figures=False, **options))).split())


def test_the_lift_table_is_a_short_formula_without_d():
    solution = solved("lift-table", load={"symbolic": True})
    formula = solution.answers["DH"].value.exact
    assert {each.name for each in formula.free_symbols} == {"W", "theta", "a", "L"}
    assert sympy.count_ops(formula) < 20
    assert "5.16 kN C" in text_with(solution)
    assert "The answer does not depend on d." in text_with(solution)


def test_a_sense_that_depends_on_the_letters_is_not_guessed():
    text = ROOF + "symbols: [P, Q]\nloads: [{at: B, force: P down}, {at: B, force: Q right}]"
    answers = solved(text).answers
    assert (answers["AB"].sense, answers["BC"].sense, answers["AC"].sense) == (None, "C", "T")
    assert "if 4P > 3Q" in words(text) or "if 3Q > 4P" in words(text)


def test_a_condition_places_the_load():
    assert numbers(PLACED % "A.y = 2*B.y", find="x,A.y") == {"x": 2, "A.y": 6}


def test_every_root_is_reported():
    roots = tutor.to_json(solved(PLACED % "A.y*B.y = 18"))["roots"]  # 3 and 6, either way round
    assert [root["x"]["value"] for root in roots] == [2, 4]


RING = (
    "unknowns: {P: , theta: [0, %d]}\npoints: {A: [0, 0]}\nmembers: [{name: ring, points: [A]}]\n"
    "loads: [{at: A, force: 300 right}, {at: A, force: 400 down}, {at: A, force: P, direction: theta}]"
)


def test_the_root_with_a_negative_size_is_named():
    # P is (−300, 400): 500 at 180° − 53.13°. A plan keeps the page to the working by the angle.
    text = words(RING % 360 + "\nplan: [whole]")
    assert "θ = 126.9° ◀ There is also a root at θ = 306.9°. It is left out: P would be negative" in text


def test_a_force_has_the_same_arrow_at_both_of_its_roots():
    text = words(RING % 350)
    assert "= −500 P = 500 ↖ ◀" in text
    assert "P 500 ↖ 500 ↖" in text


def test_a_root_at_which_a_cable_would_push_is_named():
    # About A, the stay pulls with 100 sin θ, and A_x = −100 cos θ is 50 at 120° and 240°.
    text = words(
        "unknowns: {theta: [0, 360]}\npoints: {A: [0, 0], B: [2, 0], C: [2, -1]}\n"
        "members: [AB, {name: BC, kind: cable}]\nsupports: {A: pin, C: pin}\n"
        "loads: [{at: B, force: 100, direction: theta}]\nrequire: A.x = 50"
    )
    assert (
        "θ = 120.0° ◀ There is also a root at θ = 240.0°. It is left out: cable BC would have to push" in text
    )


def test_no_root_is_explained():
    assert solved(PLACED % "A.y = 10").exit_status == 3
    assert "No value of x from 0 to 6 meets the condition" in words(PLACED % "A.y = 10")


def test_a_handout_gives_away_neither_the_root_nor_the_source():
    def handout(condition):
        return page(solved(PLACED % condition + "source: A book"), PageOptions(part="problem"))

    first, second = handout("A.y = 2*B.y"), handout("B.y = 5*A.y")
    drawn = [
        [to_svg(b.scene) for b in each.sections[0].blocks if isinstance(b, Figure)]
        for each in (first, second)
    ]
    assert drawn[0] == drawn[1] != []
    assert "A book" not in as_text(first)
    assert as_text(first).count("A_y = 2B_y") == 1


def test_answers_are_for_each_of_like_parts():
    text = ROOF.replace("C: roller", "C: {type: roller, count: 2}") + "loads: [{at: B, force: 12 down}]"
    assert numbers(text, find="A.y,C.y") == {"A.y": 6, "C.y": 3}


def test_cases_are_solved_in_turn_and_compared():
    text = ROOF + "find: [AB]\ncases: {snow: [{at: B, force: 12 down}], wind: [{at: B, force: 8 right}]}"
    assert {name: case.answers["AB"].value.number for name, case in solved(text).cases.items()} == {
        "snow": -10,
        "wind": 5,
    }
    assert "AB 10.00 C 5.00 T" in words(text)


@pytest.mark.parametrize(("force", "status"), [("8 T", "solved"), ("9 T", "no_equilibrium")])
def test_a_given_force_that_statics_can_find_is_checked(force, status):
    text = ROOF.replace("AC]", f"{{name: AC, force: {force}}}]") + "loads: [{at: B, force: 12 down}]"
    assert solved(text).status == status


def test_where_a_truss_goes_on_no_reaction_is_reported():
    assert not any("." in name for name in solved("end-of-a-truss", find="all").answers)


def test_zero_finds_just_the_zero_force_members():
    text = (
        "points: {A: [0, 0], B: [4, 3], C: [8, 0], D: [4, 0], E: [2, 1.5]}\nsupports: {A: pin, C: roller}\n"
        "members: [AE, EB, BC, AD, DC, BD, DE]\nloads: [{at: B, force: 12 down}]"
    )
    assert numbers(text, find="zero") == {"DE": 0, "BD": 0}


def test_only_symmetric_true_lets_like_parts_share_a_load():
    text = (
        "points: {A: [-3, 2], B: [3, 2], C: [0, 0]}\nmembers: [ACB]\nsupports: {A: pin, B: pin}\n"
        "loads: [{at: C, force: 8 right}]\n"
    )
    assert solved(text).status == "indeterminate"
    with pytest.raises(tutor.ProblemError, match="mirror image"):
        solved(text + "symmetric: true")
    assert "we assume that they share it equally" in words("guided-collar")
    assert "we assume" not in words(tutor.load("tongs").origin.text + "\nsymmetric: true")


def test_a_joint_of_three_forces_is_solved_by_its_triangle():
    text = text_with(solved("overhang", method="triangles"), triangles=True)
    assert "(2000 lb)/4 = F_AB/3 = F_AD/5" in text


def test_drawn_as_they_act_a_cable_still_pulls_and_a_strut_pushes():
    text = (
        "points: {A: [0, 0], B: [0, 3], C: [4, 0]}\nmembers: [AC, {name: BC, kind: cable}]\n"
        "supports: {A: pin, B: pin}\nloads: [{at: C, force: 6 down}]\nfind: [AC, BC]"
    )
    assert "Only BC can balance that, so it pulls: tension" in words(text, assume="inspection")
    assert "Only AC can balance that, so it pushes: compression" in words(text, assume="inspection")


def test_a_polar_point_is_worked_out_before_its_arms_are_used():
    text = (
        "points: {A: [0, 0], B: {from: A, length: 2, direction: 25 deg}}\nmembers: [AB]\n"
        "supports: {A: fixed}\nloads: [{at: B, force: 10 down}]"
    )
    assert "x_B = 2 cos 25° = 1.8126" in words(text)


LEVER = """
unknowns: {theta: [10 deg, 80 deg]}
points: {A: [0, 0], B: [2*cos(theta), 2*sin(theta)], C: [4*cos(theta), 4*sin(theta)]}
members: [ABC]
supports: {A: pin}
loads: [{at: B, force: 6 down}, {at: C, force: 4 left}]
"""


def test_a_position_of_equilibrium_is_found_with_no_condition():
    assert numbers(LEVER) == pytest.approx({"theta": math.atan(12 / 16), "A.x": 4, "A.y": 6})
    assert "Let M be the couple on ABC that would hold it at any θ" in words(LEVER)
    assert "tan θ = 3/4" in words(LEVER)


def test_a_root_found_by_trial_leaves_no_residue():
    text = (
        "unknowns: {theta: [35 deg, 59 deg]}\nsupports: {A: pin, C: roller}\nloads:"
        " [{at: B, force: 200 down}]\n"
        "points: {A: [0, 0], B: [0.6*cos(theta), 0.6*sin(theta)], C: [1.2*cos(theta), 0]}\n"
        "members: [AB, BC, {name: AC, kind: spring, stiffness: 800, free_length: 0.6}]"
    )
    theta = numbers(text)["theta"]
    assert 800 * (1.2 * math.cos(theta) - 0.6) == pytest.approx(100 / math.tan(theta))
    assert "by trial" in words(text) and "0.0000" not in words(text)


def test_a_position_cannot_be_both_free_and_required():
    with pytest.raises(tutor.ProblemError, match="equilibrium alone fixes its position"):
        solved(LEVER + "require: [A.x = 1]")


def test_zero_names_the_members_that_inspection_misses():
    text = (
        "points: {A: [0, 0], B: [3, 0], C: [6, 0], D: [9, 0], E: [3, 4], F: [6, 4]}\n"
        "members: [AB, BC, CD, AE, EF, FD, BE, CF, CE]\nsupports: {A: pin, D: roller}\n"
        "loads: [{at: E, force: 5 down}, {at: F, force: 5 down}]"
    )
    assert numbers(text, find="zero") == {"BE": 0}
    assert "CF and CE have no force either" in words(text, find="zero")


SLANTED = """
points: {A: [0, 0], B: [0, 1], C: [0, 3], D: [0, 2], E: [2, 3], F: [3, 3]}
members: [ABDC, CEF, BE]
supports: {A: fixed}
pulleys: {F: {radius: 0.3}}
cables: [{name: T, path: [D, F cw, down], force: 100}]
"""


def test_the_angle_of_a_cable_on_a_pulley_is_worked_out():
    assert "18.43° + 5.44° = 23.88° to the horizontal" in words(SLANTED)


def test_an_exact_factor_that_is_a_sum_keeps_its_brackets():
    assert audit_formulas(solved(SLANTED), exact=True)


def test_a_triangle_adds_forces_in_one_line_and_shows_its_angles():
    text = ROOF.replace("[8, 0]", "[7, 0]") + "loads: [{at: B, force: 12 down}, {at: B, force: 2 down}]"
    worked = text_with(solved(text, find="AB,BC", method="triangles"), triangles=True)
    assert "12 + 2 = 14" in worked
    assert "angle opposite 14.00 = 45° + 36.87° = 81.87°" in worked


def test_a_root_just_inside_its_range_is_found():
    assert numbers("where-to-load", load={"values": {"P": "1.5003"}})["x"] == pytest.approx(4 + 3 / 1.5003)


def test_the_floors_shares_at_a_joint_are_added():
    text = words("floor-beams")
    assert "60 kN stands 2 m from C and 4 m from E" in text
    assert "in all at E: 20 kN + 60 kN = 80 kN" in text and "(80 kN)(12 m)" in text


def test_a_straight_member_may_name_its_points_in_any_order():
    text = (
        "points: {A: [0, 0], B: [6, 0], C: [2, 0]}\nmembers: [{name: ABC, weight: 1 kN/m}]\n"
        "units: {length: m, force: kN}\nsupports: {A: pin, B: roller}\nloads: [{on: ABC, intensity: 2 down}]"
    )
    assert numbers(text, find="A.y,B.y") == {"A.y": 9, "B.y": 9}


def test_a_bent_members_centroid_is_worked_out():
    text = (
        "points: {A: [0, 0], B: [0, 3], C: [2, 3]}\nmembers: [{name: ABC, weight: 10}]\nsupports: {A: fixed}"
    )
    assert "centroid at x = (2)(1)/5 = 0.4" in words(text)
    assert numbers(text)["A.M"] == pytest.approx(4)


def test_a_vector_keeps_the_angle_that_it_was_given_by():
    text = (
        "points: {A: [0, 0, 0], B: [1, 0, 0]}\nmembers: [AB]\nsupports: {A: fixed}\n"
        "loads: [{at: B, force: 5, direction: [0, sin(20), cos(20)]}]"
    )
    assert "sin 20°" in words(text) and "70°" not in words(text)


def test_a_tiny_angle_keeps_its_figures():
    text = ROOF.replace("[4, 3]", "[4, 0.0003]") + "loads: [{at: B, force: 1 down}]"
    assert audit_page(solved(text)) and "0.00°" not in words(text)


HUNG_BAR = """
%s
unknowns: {theta: [20 deg, 170 deg]}
points: {A: [0, 0], C: [0, 1], B: [sin(theta), cos(theta)]}
members: [{name: AB, weight: W}]
supports: {A: pin}
loads: [{at: B, force: Q, direction: B->C}]
"""


def test_the_equation_that_is_shown_has_the_root():
    text = HUNG_BAR % "given: {W: 300, Q: 200}"
    assert numbers(text)["theta"] == pytest.approx(2 * math.asin(2 / 3))
    assert "squared: cos θ = 1/9" in words(text)


def test_a_root_in_letters_is_a_formula():
    root = solved(HUNG_BAR % "symbols: {W: 3, Q: 2}").answers["theta"].value.exact
    values = {each: {"W": 10, "Q": 3}[each.name] for each in root.free_symbols}
    assert float(root.subs(values)) == pytest.approx(2 * math.asin(0.3))


def test_a_root_with_no_formula_is_not_given_at_the_sketchs_values():
    text = LEVER.replace("4 left}", "P*theta left}") + "symbols: {P: 4}"
    with pytest.raises(tutor.ProblemError, match="no formula was found for theta"):
        solved(text)


def test_no_sense_is_claimed_over_a_range_in_which_it_changes():
    text = (
        ROOF
        + "unknowns: {alpha: [0, 180]}\nloads: [{at: B, force: 10, direction: -alpha}]\nrequire: [AB = -8]"
    )
    assert "pushes" not in words(text)


def test_a_load_that_comes_out_negative_gives_the_advantage_by_its_size():
    text = "unknowns: [Q]\n" + LEVER.partition("]}\n")[2].replace("theta", "30").replace("4 left", "Q right")
    assert "With |Q| as the input, the mechanical advantage is 6/" in words(text)


def test_an_answer_may_be_named_as_the_page_prints_it():
    assert numbers("overhang", find="F_AD,Cy,E_y") == {"AD": -2500, "C.y": -7000, "E.y": 10000}


def test_a_statement_in_other_units_says_which_to_work_in():
    assert "Work in m and N." in words("overhang", load={"units": "SI"})
