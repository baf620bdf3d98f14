"""A student's lines about the inside of a member. Every number here was worked by hand."""

import pytest

from tests.practice.helpers import last_verdict, say, session, subject
from tutor.practice.marking.workings import mark_text

BC = "body left of a cut between B and C|"
J = "body right of J|"


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("cut-a-cantilever", J + "Fy: V - 4 = 0"),
        ("cut-a-cantilever", J + "fy: v-4=0|v=4"),
        ("cut-a-cantilever", J + "Fx: 3 kN - N = 0|N = 3 kN T"),
        ("cut-a-cantilever", J + "M J: -M - 10 - 4*4 = 0|M_J = -26"),
        ("cut-a-cantilever", "body left of J|M J: M + M_A - Ay(1) = 0"),
        ("cut-a-cantilever", "body left of J|M A: M + 30 - V*1 = 0"),
        ("cut-a-cantilever", "J.moment = -10 - 16 = -26 kN·m"),
        ("overhanging-beam", BC + "Fy: 17.33 - 20 - 4(x - 2) - V = 0|V = 5.33 - 4x"),
        (
            "overhanging-beam",
            BC + "+↺ ΣM_cut = 0: −(17.33 kN)x + (20 kN)(x − 2 m) + (4 kN/m)(x − 2 m)²/2 + M = 0",
        ),
        ("overhanging-beam", "cut between B and C|M(x) = (32 + 5.33x - 2x^2) kN·m"),
        ("overhanging-beam", "body right of a cut between C and D|M = -2x^2"),
        ("overhanging-beam", "B.shear.after = 17.33 - 20"),
        ("overhanging-beam", "body left of B.after|Fy: 17.33 − 20 − V_B+ = 0|V_B+ = -2.67"),
        ("overhanging-beam", "body left of B.before|Fy: V_B− − 17.33 = 0|V_B-17.33 = 0"),
        ("overhanging-beam", "M_max = 34.7"),
        ("triangular-load", "cut between A and B|V = wL/6 - w x^2/(2L)"),
        ("triangular-load", "AB.moment.max = w L^2/(9 sqrt(3))"),
        ("inside-a-boom", "body right of J|Fx: -N - 4/5 BD = 0"),
        ("snow-on-a-rafter", "cut between A and B|N = -6 + 2.4x"),
        ("overhanging-beam", BC + "V = 5.33 - 4x kN"),
        ("overhanging-beam", "M_B = 2*17.33 kN"),
        ("overhanging-beam", "M_B = (17.33 kN)(2 m) = 34700 N m"),
        ("overhanging-beam", "Mmax = 34.7 kNm at x = 2 m"),
        ("overhanging-beam", "Mmax = 34.7 (at B)"),
        ("overhanging-beam", "Mmin = -8 at 2 m from D"),
        ("overhanging-beam", "Vmax = 17.33 at x = 1"),
        ("overhanging-beam", "The maximum moment is 34.7 kN·m, under the load."),
        ("overhanging-beam", "max shear = 18.67"),
        ("overhanging-beam", "M = 0 at x = 5.55"),
        ("overhanging-beam", "At x = 4, M = 21.3"),
        ("overhanging-beam", "M(4) = 21.3"),
        ("overhanging-beam", "M = 30 at midspan"),
        ("overhanging-beam", "Mmax occurs at x = 2"),
        ("overhanging-beam", BC + "AB: V = 17.33"),
        ("overhanging-beam", "M_B = 17.33 (2)"),
        ("overhanging-beam", "Mmax = 34.7, x = 2"),
        ("overhanging-beam", "V = 5.33 - 4x for 2 < x < 6"),
        ("overhanging-beam", "M = -2 (8 - x)^2 (6 < x < 8)"),
        ("overhanging-beam", "M = -8 at C"),
        ("overhanging-beam", "2 < x < 6:|V = 5.33 - 4x"),
        ("overhanging-beam", "Segment BC|V = 5.33 - 4x"),
        ("overhanging-beam", "BC (2 m ≤ x ≤ 6 m)|V = 5.33 - 4x"),
        ("overhanging-beam", "For 0<=x<=2: V = 17.33, M = 17.33x"),
        ("overhanging-beam", "body left of a cut between A and B; Fy: 17.33 - V = 0 -> V = 17.33"),
        ("overhanging-beam", "Ay = 17.33, Vmax = 17.33 and Mmax = 34.7 at x = 2"),
        ("triangular-load", "0 < x < L: V = wL/6 - w x^2/(2L)"),
        ("triangular-load", "V = 0 at x = L/sqrt(3)"),
    ],
)
def test_a_right_line(name, lines):
    assert last_verdict(name, lines).verdict == "ok"


@pytest.mark.parametrize(
    ("name", "lines", "mistake"),
    [
        ("overhanging-beam", BC + "Fy: 17.33 - 20 - 24 - V = 0", "whole-resultant"),
        ("overhanging-beam", BC + "M cut: M - 17.33x + 20(x - 2) + 24(x - 5) = 0", "whole-resultant"),
        ("overhanging-beam", BC + "Fy: 17.33 - 20 - 4(x - 2) + V = 0", "sign-convention"),
        ("overhanging-beam", BC + "V = 25.33 - 4x", "missed-jump"),
        ("overhanging-beam", BC + "Fy: 17.33 - 4(x - 2) - V = 0", "missing-force"),
        ("overhanging-beam", BC + "M cut: M - 17.33x + 20x + 2(x - 2)^2 = 0", "wrong-arm"),
        ("overhanging-beam", BC + "M cut: M - 17.33x + 20(x - 2) + 4(x - 2)^2 = 0", "wrong-arm"),
        ("overhanging-beam", BC + "Fy: 17.33 + 20 - 4(x - 2) - V = 0", "wrong-sign"),
        ("overhanging-beam", BC + "Fy: 17.33 - 20 - 4(x - 2) - V = 0|V = -10.67 - 4x", "arithmetic"),
        ("overhanging-beam", BC + "Fy: 17.33 - 20 = 0", "missing-force"),
        ("overhanging-beam", "B.shear.after = 17.33", "missed-jump"),
        ("overhanging-beam", "ABCD.moment.min = 8", "sign-convention"),
        ("overhanging-beam", "M_max = 36", "other"),
        ("couple-on-a-span", "B.moment.after = -4", "missed-jump"),
        ("cut-a-cantilever", J + "M J: -M - 16 = 0", "missing-couple"),
        ("cut-a-cantilever", J + "M J: M - 10 - 16 = 0", "sign-convention"),
        ("triangular-load", "cut between A and B|Fy: wL/6 - w x^2/L - V = 0", "wrong-resultant"),
        ("propped-overhang", "A.moment = 5", "determinacy"),
        ("overhanging-beam", "Mmax = 34.7 kN", "wrong-units"),
        ("overhanging-beam", "Vmax = 17.33 kN*m", "wrong-units"),
        ("overhanging-beam", "ABCD.moment.max.at = 2 kN", "wrong-units"),
        ("overhanging-beam", "M_B = 34.7 kN/m", "wrong-units"),
        ("overhanging-beam", "M = 21.3 kN at x = 4", "wrong-units"),
        ("overhanging-beam", "cut between A and B|V = 17.33 m", "wrong-units"),
        ("overhanging-beam", "cut between A and B|M = 17.33x kN", "wrong-units"),
        ("overhanging-beam", BC + "V = (5.33 - 4x) kN m", "wrong-units"),
        ("overhanging-beam", BC + "Fy: 17.33 kN - 20 kN m - 4(x - 2) - V = 0", "wrong-units"),
        ("cut-a-cantilever", J + "N = 3 kN m T", "wrong-units"),
        ("overhanging-beam", "Mmax = 34.7 at x = 2.1", "other"),
        ("overhanging-beam", "Mmax = 34.7 at C", "other"),
        ("overhanging-beam", "Mmax = 34.7 at midspan", "other"),
        ("overhanging-beam", "Mmax occurs at x = 3", "other"),
        ("overhanging-beam", "Mmax = 8", "other"),
        ("overhanging-beam", "ABCD.shear.max = 18.67", "other"),
        ("overhanging-beam", "M = 0 at x = 5", "other"),
        ("overhanging-beam", "V = 5 at x = 2", "other"),
        ("overhanging-beam", "0 < x < 2: V = 17.33, M = 15x", "other"),
    ],
)
def test_a_slip_is_named(name, lines, mistake):
    verdict = last_verdict(name, lines)
    assert (verdict.verdict, [slip.mistake for slip in verdict.slips]) == ("wrong", [mistake])


@pytest.mark.parametrize("before", ["body whole", "0 < x < 2|2 < x < 8", "Segment AB|Segment BD"])
def test_a_shear_with_no_cut_is_not_held_against_another_force(before):
    assert last_verdict("overhanging-beam", f"{before}|V = 5.33 - 4x").verdict == "unreadable"
    assert last_verdict("overhanging-beam", f"{before}|V = -2.67").verdict == "unreadable"


@pytest.mark.parametrize(("peak", "ruling"), [(36, "carried"), (38, "wrong")])
def test_a_peak_is_carried_from_the_students_own_function(peak, ruling):
    assert last_verdict("overhanging-beam", f"{BC}M = 4 + 16x - 2x^2|Mmax = {peak}").verdict == ruling


@pytest.mark.parametrize(
    "lines",
    ["Ay = 20 up|" + BC + "V = 8 - 4x", BC + "Fy: 17.33 - 20 - 24 - V = 0|V = -26.67"],
)
def test_a_slip_is_carried(lines):
    assert last_verdict("overhanging-beam", lines).verdict == "carried"


@pytest.mark.parametrize(
    ("lines", "said"),
    [("cut between A and C", "changes at B"), ("body left of Z", "no point"), ("B.shear = 3", "jumps")],
)
def test_what_cannot_be_a_cut_is_said(lines, said):
    verdict = last_verdict("overhanging-beam", lines)
    assert (verdict.verdict, said in verdict.message) == ("unreadable", True)


def test_a_bare_answer_has_no_working():
    marked = mark_text(subject("cut-a-cantilever"), "J.moment = -26\nbody right of J\nFy: V - 4 = 0\nV = 4")
    assert {goal.name: goal.standing for goal in marked.goals} == {
        "J.axial": "missing",
        "J.shear": "ok",
        "J.moment": "ok",
    }
    assert marked.unsupported == ("J.moment",)


@pytest.mark.parametrize("name", ["inside-a-boom", "overhanging-beam", "triangular-load", "snow-on-a-rafter"])
def test_the_hints_lead_to_the_end(name):
    attempt = session(name, figures=name == "overhanging-beam")
    for _ in range(40):
        line = say(attempt, "give up").partition("Type: ")[2].partition(" 'why'")[0]
        reply = say(attempt, line)
        assert attempt.states[-1].verdict.verdict == "ok", (line, reply)
        if attempt.is_over:
            break
    assert "Here is your solution" in reply


def test_a_size_between_bars():
    assert mark_text(subject("overhanging-beam"), "|V|max = 18.67").lines[0].verdict.verdict == "ok"
