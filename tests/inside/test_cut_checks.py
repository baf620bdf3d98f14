"""The check of a page that cuts, held against slips that are put into its JSON and carried on."""

import pytest

import tutor
from tests.engine.slip_trials import trials
from tests.inside.test_members import SPAN, solved, words

STAY = (
    "units: {length: m, force: kN}\n"
    "points: {A: [0, 0], J: [1.5, 0], B: [3, 0], K: [3.6, 0], C: [4.2, 0], D: [0, 1.25]}\n"
    "members: [AJBKC, {name: BD, kind: cable}]\nsupports: {A: pin, D: pin}\n"
    "loads: [{from: A, to: B, intensity: 2.4 down}, {at: C, force: 3.5 down}]\n"
)
HOOK = (
    "points: {A: [0, 0], B: [0, 3], J: [2, 3], C: [5, 3]}\nmembers: [ABJC]\nsupports: {A: fixed}\n"
    "loads: [{at: C, force: [3, -4]}, {at: B, force: 2 right}]\n"
)
ARCH = (
    "points: {A: [0, 0], J: [2, 1.5], B: [4, 3], K: [7, 1.5], C: [10, 0]}\nmembers: [AJB, BKC]\n"
    "supports: {A: pin, C: pin}\n"
    "loads: [{from: A, to: B, intensity: 2 down}, {on: BKC, at: K, couple: 5 cw}]\n"
)
AT_J = ["J.axial", "J.shear", "J.moment"]


@pytest.mark.parametrize(
    ("text", "find"),
    [
        (STAY, ["BD", "A", *AT_J]),
        (STAY, ["BD", "A", "D", "J.moment"]),
        (STAY, ["A", "J.axial", "K.shear", "K.moment"]),
        (STAY, ["J.shear"]),
        (HOOK, AT_J),
        (HOOK, ["A", *AT_J]),
        (ARCH, AT_J),
        (ARCH, ["A", "C", *AT_J, "K.shear"]),
        (SPAN + "loads: [{at: 2, force: [3, -9]}]", ["B.axial.after", "B.shear.after", "B.moment"]),
    ],
)
def test_a_check_is_short_and_names_just_what_a_slip_would_pass(text, find):
    solution = solved(text, find=find)
    steps = tutor.to_json(solution)["steps"]
    assert 1 <= sum(len(step["equations"]) for step in steps if step["check"]) <= 3
    asked = {u.name for answer in solution.answers.values() for u in answer.question.unknowns}
    asked |= {u.name for each in solution.inside.cuttings for u in each.step.solves}
    tried = list(trials(solution))
    every = [each for each in tried if len(each.finds) < 2]
    for together in {tuple(each.finds) for each in tried if len(each.finds) > 1}:
        every += (each for each in trials(solution, list(together)) if each.finds[0] in together)
    passing = {name for each in every if not each.is_caught for name in each.finds}
    assert passing & asked <= {u.name for u in solution.inside.untested.values} <= passing


def test_an_axial_force_is_tested_and_reads_alike_in_the_working_and_the_table():
    # BD = (7.2 × 1.5 + 3.5 × 4.2)/(3 × 5/13) = 22.1, and 12/13 of it presses along the beam.
    text = words(solved(STAY, find=["BD", "A", *AT_J]))
    assert "ΣF_x = −(12/13)(22.1 kN) − (−20.4 kN) = 0" in text
    assert "not test" not in text
    assert "N_J = 20.4 kN C" in text
    assert "at J 20.4 kN C −1.400 kN 0.600 kN·m" in text


def test_an_axial_force_in_letters_has_its_sense_in_the_table():
    text = "symbols: [P]\nbeam: {length: 4, points: {J: 1}}\nsupports: {0: fixed}\n"
    text += "loads: [{at: 4, force: P left}]"
    assert "at J P C" in words(solved(text, find=["J.axial"]))


def test_what_is_left_untested_is_said_last():
    assert "do not test N_J. Answers" in words(tutor.solve(tutor.load("cut-a-cantilever")))
    assert "do not test N along AB. Answers" in words(tutor.solve(tutor.load("snow-on-a-rafter")))


def test_a_check_in_a_letter_says_that_it_does_not_test_the_root():
    # M = 6a(8 − a)/8 + 0.5a(8 − a)/2 = a(8 − a), which is 12 at a = 2 and a = 6.
    text = "unknowns: {a: [0, 8]}\npoints: {A: [0, 0], C: [a, 0], B: [8, 0]}\nmembers: [ACB]\n"
    text += "supports: {A: pin, B: roller}\nrequire: [C.moment = 12]\n"
    page = words(solved(text + "loads: [{at: C, force: 6 down}, {from: A, to: B, intensity: 0.5 down}]"))
    assert "(a − 2)(a − 6) = 0" in page
    assert "not test a or A_x. Answers" in page


def test_a_result_put_back_does_not_deny_the_other_equations():
    # B_y = (9 × 4.5 + 12)/6 = 8.75; the sums for C_y are there, and not used.
    text = "beam: {length: 10, hinges: [4], points: {J: 2, K: 7}}\nsupports: {0: fixed, 10: roller}\n"
    text += "loads: [{from: 0, to: 7, intensity: 3 down}, {at: 7, couple: 12 ccw}, {at: 2, force: [-4, -7]}]"
    page = words(solved(text, find=[*AT_J, "K.moment"]))
    assert "tests only the arithmetic. +↺ ΣM_C = (9)(4.5) + 12 − (8.75)(6)" in page
    assert "no other equation" not in page


@pytest.mark.parametrize(
    ("loads", "has_fewer"),
    [
        # Left of J are A_y and the load that ends there; right of it is the roller's force alone.
        ("{from: 0, to: 2, intensity: 3 down}", True),
        # A_y and the load, against the roller's force and a couple.
        ("{from: 0, to: 2, intensity: 3 down}, {at: 2, couple: 12 ccw}", False),
        # A_y alone, against the roller's force and a couple, which is no force.
        ("{at: 4, couple: 12 ccw}", False),
    ],
)
def test_a_side_is_said_to_have_fewer_forces_only_if_it_has(loads, has_fewer):
    text = f"beam: {{length: 6, points: {{J: 2}}}}\nsupports: {{0: pin, 6: roller}}\nloads: [{loads}]"
    page = words(solved(text, find=["reactions", "J.moment.before"]))
    assert ("fewer forces" in page) == has_fewer
