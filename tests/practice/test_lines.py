"""Lines as students write them. The labels are model-labelled, from each problem's figure."""

from pathlib import Path

import pytest
import yaml

from tests.benchmarks.labelled_lines import Judged

LINES = Path(__file__).parent / "lines"
CASES = [
    case
    for name in ("marking", "variations")
    for case in yaml.load((LINES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.CSafeLoader)
]
UNSEEN = yaml.load((LINES / "unseen.yaml").read_text(encoding="utf-8"), yaml.CSafeLoader)
ROOF = "body whole|M A: 30Ly - "


def judged(problem, lines):
    return Judged({"problem": problem, "lines": lines.split("|"), "verdict": "ok"}, LINES)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["lines"][-1])
def test_a_line_gets_its_label(case):
    line = Judged(case, LINES)
    assert line.holds, str(line)


def test_the_unseen_lines_hold_but_for_the_known_misses():
    lines = [Judged(case, LINES.parent) for case in UNSEEN]
    assert not [str(each) for each in lines if each.is_slip and each.verdict.is_credited]
    assert [each.case["lines"][-1] for each in lines if not each.holds] == [
        "forces 5 up, AB T, AC T",  # a diagram needs Ax until it is shown to be zero
        "M A: 6Cy - 20(2) - 16(4) = 0",  # size and arm are both wrong, and it is filed under the arm
    ]


SEVEN = "body whole|M A: 48Hy - 336 = 0|Hy = 7|Fy: Ay + 7 - 12 = 0|Ay = 5|"
AT_A = "body joint A|Fy: 5 + 0.8AB = 0|AB = 6.25 C|"


def test_a_zero_reaction_may_be_left_out_but_is_still_to_be_shown():
    # No load is sideways, so Ax = 0; and AC = (3/5)(6.25).
    early = judged("bridge-seven-joints", SEVEN + AT_A + "Fx: AC - 0.6(6.25) = 0").verdict
    assert (early.verdict, early.is_unsupported) == ("ok", True)
    shown = judged("bridge-seven-joints", SEVEN + "Fx: Ax = 0|" + AT_A + "Fx: AC - 0.6(6.25) = 0").verdict
    assert (shown.verdict, shown.is_unsupported, "left out" in shown.message) == ("ok", False, False)


@pytest.mark.parametrize(
    ("problem", "lines", "slips"),
    [
        ("bridge-seven-joints", SEVEN + AT_A + "Fx: AC + 0.6(6.25) = 0", [("wrong-sign", "AB")]),
        ("bridge-seven-joints", "body joint A|Fy: 0.8AB = 0", [("missing-force", "A.y")]),
    ],
)
def test_leaving_out_a_zero_reaction_excuses_nothing_else(problem, lines, slips):
    assert [(each.mistake, each.about) for each in judged(problem, lines).verdict.slips] == slips


def test_working_may_be_in_the_unit_of_its_result():
    right = judged("pulley", "body whole|Ay = 400*9.81 = 3924 N").verdict
    assert (right.verdict, right.is_unsupported) == ("ok", False)
    assert judged("pulley", "body whole|Ay = 400*9.81 = 3924 kN").verdict.verdict == "wrong"


@pytest.mark.parametrize(
    ("before", "verdict"),
    [("", "wrong"), ("x from B|", "ok"), ("M = 17.33(x + 2) - 20x - 2x^2|", "ok"), ("x from C|", "wrong")],
)
def test_another_origin_for_x_must_show_or_be_said(before, verdict):
    lines = f"body left of a cut between B and C|{before}Fy: 17.33 - 20 - 4x - V = 0"
    assert judged("overhanging-beam", lines).verdict.verdict == verdict


def test_the_score_notices_a_line_that_misses_its_label():
    case = {"problem": "overhang", "lines": ["body joint A", "Fy: -2000 - 3/5 AD = 0"], "verdict": "wrong"}
    assert Judged(case, LINES).is_named
    assert not Judged(case | {"mistake": "wrong-sign"}, LINES).is_named
    assert not Judged(case | {"verdict": "ok"}, LINES).holds


@pytest.mark.parametrize(
    ("problem", "lines", "said"),
    [
        ("roof-section", ROOF + "5(5) - 5(10) - 5(15) = 0", "The 1 kN loads at B, D, F, H and J have a part"),
        (
            "roof-section",
            ROOF + "150 = 0",
            "load at G or the 1 kN loads at B, D, F, H and J. The line does not",
        ),
        ("overhang", "body whole|M C: 2000(12) + 1000(24) - 6E = 0", "have each other's arms"),
        (
            "overhang",
            "body joint A|Fy: 4/5 AD - 2000 = 0",
            "Did you mean that? Then say so first: 'assume AD C'",
        ),
        ("overhang", "body whole|take moments about C", "Now write its terms"),
        ("bridge-seven-joints", "body joint A|Fx: AC + 0.6 AB = 0", "You left out Ax. It is zero, but show"),
        ("overhang", "body whole|M E: 2000*18 + 1000*6 + 6 Cy = 0", "You left out Cx. It is zero"),
        ("overhang", "body joint A|Fy: -2000 - AD/0.8 = 0", "upside down"),
        ("overhang", "body joint A|Fy: -2000 - 0.8 T = 0", "'T' could be AB or AD"),
        (
            "warren",
            "body whole|M A: 8E = 72|E = 9|cut BD CD CE keep right|M C: 36 + 3.5BD = 0",
            "Two figures",
        ),
        ("boom", "body ABC|M A: 1.2 T - 400(1.5) - 1500(3) = 0", "You took g as 10"),
        ("boom", "body ABC|M A: 1.2 T - 400(1.5) - 1500(3) = 0", "T is taken as BD"),
    ],
)
def test_what_is_said(problem, lines, said):
    assert said in judged(problem, lines).verdict.message


@pytest.mark.parametrize(
    ("problem", "lines"),
    [
        ("overhang", "body whole|M C: 54000 - 6Ey = 0"),
        ("overhang", "body whole|M C: 2000(12) + 1000(24) - 6E = 0"),
        ("beam", "body whole|M A: 6By + 10 - 21(3) - 4(8) = 0"),
    ],
)
def test_a_load_that_is_there_is_never_called_missing(problem, lines):
    slips = judged(problem, lines).verdict.slips
    assert slips
    assert "missing-force" not in [slip.mistake for slip in slips]


def test_a_sense_that_was_chosen_is_not_asked_about():
    verdict = judged("overhang", "body joint A|assume AD C|Fy: -2000 - 4/5 AD = 0").verdict
    assert (verdict.verdict, verdict.if_meant) == ("wrong", "")


def test_a_diagram_may_take_several_lines():
    lines = judged(
        "three-members", "body whole|forces 2400 down|forces Ex left, Ey|forces F up|Fx: Ex = 0"
    ).lines
    assert [line.verdict.verdict for line in lines] == ["ok"] * 5
    assert judged("three-members", "body whole|forces 2400 down|forces Ex, Ey").got["about"] == "F.y"


def test_a_slip_under_a_load_that_is_a_formula_gets_a_verdict():
    assert judged("parabolic-load", "body whole|Fy: Ay = 12345").verdict.verdict == "wrong"
