"""Each line here was worked out from its problem's figure. The verdicts are model-labelled."""

from pathlib import Path

import pytest
import yaml

from tests.practice.helpers import last_verdict, subject
from tutor.course.generate import generate
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import MISTAKES
from tutor.practice.marking.workings import mark_text
from tutor.problem.bundled import bundled
from tutor.problem.read.reader import load, loads
from tutor.render.topics.index import TOPICS

CASES = Path(__file__).parent.parent / "cases"
AT_A = "body joint A|"
SOLVED_AD = AT_A + "Fy: -2000 - 4/5 AD = 0|"
BCD = "body member BCD|M B: 2.4 Cy - 2400*3.6 = 0|Cy = 3600|Fy: By + 3600 - 2400 = 0|By = 1200 down|"
BEAM = "body whole|M A: 6By - 9x - 9 = 0|Fy: Ay + By - 12 = 0|"


@pytest.mark.parametrize(
    "case", yaml.safe_load((CASES / "marking.yaml").read_text()), ids=lambda c: c["lines"][-1]
)
def test_the_marking_cases(case):
    problem = load(CASES / f"{case['problem']}.yaml")
    verdict = mark_text(Subject(problem), "\n".join(case["lines"])).lines[-1].verdict
    assert verdict.verdict == case["verdict"]
    for key in case.keys() & {"mistake", "about"}:
        assert getattr(verdict.slips[0], key) == case[key]


RIGHT = {
    "overhang": [
        AT_A + "-2000 - 4/5 AD = 0",
        AT_A + "ΣFy = 0: -2,000 lb - (4/5)F_AD = 0",
        AT_A + "+↑ ΣF_y = 0:  −2000 lb − (4/5)F_AD = 0",
        AT_A + "fy: -2 kip - 0.8ad = 0",
        AT_A + "Fy: -2 - 0.8 AD = 0",
        AT_A + "Fy: -P - AD sin(53.13°) = 0",
        AT_A + "Fy: -2000 - AD*8/sqrt(6^2 + 8^2)",
        AT_A + "Fy: -2000 - AD sin(atan(8/6)) = 0",
        AT_A + "Fy: -2000 - 0.807 AD = 0",
        AT_A + "let c = 8/10|Fy: 2000 + c AD = 0",
        AT_A + "F across AB: -2000 - .8 AD = 0",
        AT_A + "F along AD: AD + 0.6 AB + 1600 = 0",
        AT_A + "M D: 2000*6 - 8 AB = 0",
        AT_A + "Fy: AD = 2500 C",
        AT_A + "Fy: -2000 - 4/5 AD = 0 => AD = -2500 = 2500 C",
        AT_A + "Fx: AB + 3/5 AD = 0|Fy: -2000 - 4/5(-5/3 AB) = 0",
        AT_A + "forces AB, AD, 2000 lb",
        AT_A + "forces AB AD and the load",
        AT_A + "Fy = -2000 - 0.8 AD = 0",
        SOLVED_AD + "AD = 2500lb, compression",
        SOLVED_AD + "AD = -2500 C",
        SOLVED_AD + "AD = 2.5 kips in compression",
        SOLVED_AD + "AD = -2000*5/4 = -2500",
        SOLVED_AD + "AB = -3/5 AD = 1500 T",
        SOLVED_AD + "AD = 1600 C|Fx: AB + 3/5 AD = 0",
        SOLVED_AD + "AD = 1600 C|Fx: AB + 3/5 AD = 0|AD = 2500 C|AB = 1500 T",
        "body whole|MC: 6E-60000=0",
        "body whole|M: 6 Ey = 2000(12 + 12) + 1000(12)",
        "body whole|Fx: Cx = 0|M E: 2000*18 + 1000*6 + 6 Cy = 0",
        "body whole|assume Cy down|Fy: Ey - Cy - 3000 = 0|M C: 6 Ey = 60000|Cy = 7000",
        "body cut AB BD DE keep A|M D: 2000*6 - 8 AB = 0",
        "two-force AB",
        "body whole|F across Ey: Cx = 0",
    ],
    "three-members": [
        BCD + "body member ABE|Fy: Ay - By + Ey = 0",
        BCD + "body member ABE|Fy: Ay + 1200 + Ey = 0",
        BCD + "body member ABE|Fy: A.y@ABE + B.y@ABE + E.y = 0",
        BCD + "Cy = 3600 down on ACF",
        BCD + "C.y@ACF = -3600",
        "body member ACF|Fy: Ay + Cy + Fy = 0|body member BCD|M B: -2.4 Cy - 2400*3.6 = 0|Cy = -3600",
        "body member BCD|assume By down|M C: 2.4 By - 1.2*2400 = 0|By = 1200",
        "body joint B|Fy: B.y@ABE + B.y@BCD = 0",
        "body member BCD|forces B, C, 2400 N",
    ],
    "pulley": [
        "body whole|M A: 5 Dx - 400 kg*9.81 m/s^2*5.5 m = 0",
        "body whole|M A: 5 Dx - 400*9.81*5.5 = 0|Dx = 4316 N",
        "body whole|M A: 5 D - 400 g * 5.5 = 0",
        "body whole|M A: 5 D - 5.5 T = 0",
        "body member BEF|M B: 3 Ey - 3.924*5 = 0",
        "body member BEF|M B: -3.924*5.5 + 3.924*0.5 - CE*3/sqrt5 = 0",
        "two-force EC",
    ],
    "hinged-beam": [
        "body member BCD|M B: 4Cy - 4*4*2 - 4*2*5 + 8 = 0",
        "body member BCD|forces B Cy 24 kN, couple",
    ],
    "warren-in-letters": [
        "body whole|M A: 4a Ey - 2aP = 0",
        "body whole|Fy: 2Ay - P = 0",
        "body whole|Fx: Ax = 0|M E: 4a Ay = 2a P|Ay = P/2|body joint A|Fy: P/2 + AB h/sqrt(a^2+h^2) = 0"
        "|Fx: AC + AB a/√(a²+h²) = 0|AC = Pa/2h T",
    ],
    "where-to-load": [BEAM + "By = 1.5x + 1.5", BEAM + "By = 2Ay|3x - 13 = 0|x = 13/3 = 4.33 m"],
    "trapdoor": [
        "body whole|M AB: -300*0.4 + 2/3*0.8 HE = 0",
        "body member door|Mx A: 0.533 HE = 120|HE = 225 T|M BA: 120 - 0.5333*225 = 0",
    ],
    "tripod": ["body joint A|Fz: 3/7 AB + 2/7 AC - 5/13 AD = 0"],
    "k-bridge": ["body cut HI IM CM BC keep A|M A: -30*4 - 6 HI - 4.8 CM = 0"],
    "overrigid": ["indeterminate"],
    "improper-count-is-right": ["body joint F|Fx: EF = 0|body cut EF BC keep A|M A: -10*4 = -40 ≠ 0"],
    "lifts-off": ["no equilibrium"],
}


@pytest.mark.parametrize(("name", "lines"), [(name, each) for name, lines in RIGHT.items() for each in lines])
def test_a_right_line_is_accepted(name, lines):
    verdict = last_verdict(name, lines)
    assert (verdict.verdict, verdict.is_unsupported) == ("ok", False), verdict


WRONG = {
    "overhang": [
        (AT_A + "-2000 - 3/5 AD = 0", "swapped-sin-cos AD"),
        (AT_A + "Fy: -2000 - AD cos 53.13 = 0", "swapped-sin-cos AD"),
        (AT_A + "Fy: -2000 - 0.82 AD = 0", "other AD"),
        (AT_A + "Fx: -2000 - 4/5 AD = 0", "wrong-sum None"),
        (AT_A + "Fy: 7 AB - 13 = 0", "other None"),
        (AT_A + "Fy: 100000 - 100001 - 0.8 AD = 0", "missing-force A"),
        (AT_A + "forces AB AD BD", "extra-force BD, missing-force A"),
        (SOLVED_AD + "AD = 2500", "wrong-sense AD"),
        (SOLVED_AD + "AD = 2550 C", "arithmetic AD"),
        (SOLVED_AD + "AD = 2.5 C", "wrong-units AD"),
        (SOLVED_AD + "AD = 2500 ft C", "wrong-units AD"),
        (SOLVED_AD + "AD = -2000*4/5 = -2500", "arithmetic AD"),
        (SOLVED_AD + "AD = 1600 C|Fx: AB + 3/5 AD = 0|AB = 960 T|AD = 1600 C", "arithmetic AD"),
        (SOLVED_AD + "AD = 2500 C|Fx: AB + 3/5*2500 = 0", "wrong-sign AD"),
        (SOLVED_AD + "AD = 2500 C|Fx: AB = 0", "missing-force AD"),
        ("body whole|M C: 2000*18 + 1000*6 + 6 Cy - 8 Cx = 0", "wrong-sum None"),
        ("body whole|M C: 2000*24 + 1000*8 + Ey*6 = 0", "wrong-arm B, wrong-sign E.y"),
        ("body whole|M C: 2000*24000 + 1000*12000 - Ey*6 = 0", "wrong-units None"),
        ("body whole|Fx: Cx + Ex = 0", "extra-force E.x"),
        ("body whole|M C: 6 Ey = 60000|Ey = 10000 down", "wrong-sense E.y"),
        ("body whole|M C: 60000 - 6 Ey != 0", "determinacy None"),
        ("body whole|M (24.1, 8): 60300 - 6.1 Ey = 0", "missing-force C.y"),
        ("zero BD", "not-zero-force BD"),
        ("no equilibrium", "determinacy None"),
        ("indeterminate AB", "determinacy AB"),
        ("2000*24 = 46000", "arithmetic None"),
    ],
    "three-members": [
        (BCD + "body member ABE|Fy: Ay + By + Ey = 0", "third-law B.y"),
        (BCD + "body member ABE|Fy: Ay - 1200 + Ey = 0", "third-law B.y"),
        (BCD + "Cy = 3600 up on ACF", "wrong-sense C.y"),
        ("body whole|Fy: Ey + Fy + By - 2400 = 0", "extra-force B.y"),
        ("two-force BCD", "not-two-force BCD"),
    ],
    "pulley": [("body whole|M A: 5 D - 5.5*400 = 0", "mass-for-weight rope")],
    "hinged-beam": [
        ("body member BCD|M B: 4Cy - 4*3 + 8 = 0", "wrong-resultant BCD"),
        ("body member BCD|M B: 4Cy - 24*3 + 8*2 = 0", "couple-with-arm BCD"),
        ("body member BCD|Fy: By + Cy - 24 + 8 = 0", "extra-force BCD"),
        ("body member BCD|forces B Cy 24", "missing-couple BCD"),
    ],
    "warren-in-letters": [
        ("body whole|M A: 4a Ey - hP = 0", "wrong-arm C"),
        ("body joint A|Fy: Ay + AB a/sqrt(a^2+h^2) = 0", "swapped-sin-cos AB"),
        ("AC = Ph/(2a)", "other AC"),
    ],
    "where-to-load": [(BEAM + "x = 4", "arithmetic x"), (BEAM + "By = 3Ay", "arithmetic None")],
    "trapdoor": [("body whole|M AB: -300*0.4 + 2/3*0.9 HE = 0", "wrong-arm HE")],
    "tripod": [("body joint A|Fz: 2/7 AB + 2/7 AC - 5/13 AD = 0", "swapped-sin-cos AB")],
    # 4.8 CM must not pass as 4.8 centimetres, which would leave the right line.
    "k-bridge": [("body cut HI IM CM BC keep A|M A: -30*4 - 6 HI - 4.8 F_CM - 4.8 CM = 0", "wrong-arm CM")],
    # Ax is zero, but only because AB and AC cancel, and AC has not been found.
    "bridge-seven-joints": [("body joint A|Fx: Ax = 0", "missing-force AB, missing-force AC")],
    "two-hinged-portal": [("Ax = 3", "determinacy A.x")],
}


@pytest.mark.parametrize(
    ("name", "lines", "slips"), [(n, *each) for n, cases in WRONG.items() for each in cases]
)
def test_a_wrong_line_is_named(name, lines, slips):
    verdict = last_verdict(name, lines)
    assert verdict.verdict == "wrong"
    assert ", ".join(f"{slip.mistake} {slip.about}" for slip in verdict.slips) == slips


@pytest.mark.parametrize(
    "lines",
    [
        AT_A + "Fy: -2000 - 3/5 AD = 0|AD = 3333 C",
        SOLVED_AD + "AD = 1600 C|Fx: AB + 3/5(-1600) = 0",
        SOLVED_AD + "AD = 2500 T|Fx: AB + 3/5 AD = 0|AB = 1500 C",
        SOLVED_AD + "AD = 1600 C|body joint D|Fy: 4/5 AD + 4/5 BD = 0|BD = 1600 T"
        "|Fx: DE + 3/5*1600 + 3/5*1600 = 0|DE = 1920 C",
    ],
)
def test_a_slip_is_paid_for_once(lines):
    assert last_verdict("overhang", lines).verdict == "carried"


@pytest.mark.parametrize("lines", ["AD = 2500 C", AT_A + "Fx: AB + 3/5(-2500) = 0"])
def test_a_true_value_from_nowhere_is_right_but_flagged(lines):
    verdict = last_verdict("overhang", lines)
    assert (verdict.verdict, verdict.is_unsupported) == ("ok", True)


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        ("Fy: AD = 3", "needs a free body"),
        (AT_A + "body joint Z|Fy: -2000 - 4/5 AD = 0", "needs a free body"),
        (AT_A + "Fy: AD*AB = 3", "one force at most"),
        (AT_A + "Fy: (AD = 3", "not closed"),
        (AT_A + "Fy: AD/0 = 3", "divides by zero"),
        (AT_A + "Fy: 0,8 AD = 3", "decimal"),
        (AT_A + "AD = 2500 up", "T or C"),
        ("body whole|Fy: C + E = 3000", "components"),
        ("body cut AB BD", "DE too"),
        ("let AB = 3", "has a meaning"),
    ],
)
def test_an_unreadable_line_says_why(lines, said):
    verdict = last_verdict("overhang", lines)
    assert verdict.verdict == "unreadable"
    assert said in verdict.message


def test_a_sign_between_two_forces_is_laid_to_neither():
    message = last_verdict("overhang", AT_A + "Fx: AB - 3/5 AD = 0").message
    assert "AB" in message
    assert "AD" in message


def test_given_values_may_be_put_in_where_letters_are_kept():
    assert last_verdict("overhang", AT_A + "Fy: -2000 - 4/5 AD = 0|AD = 5P/4 C", True).verdict == "ok"
    assert last_verdict("overhang", AT_A + "Fy: -2Q - 4/5 AD = 0", True).verdict == "wrong"


@pytest.mark.parametrize("name", [entry.name for entry in bundled() if entry.topic == "sections"])
def test_a_member_may_be_named_from_either_end(name):
    problem = subject(name)
    for member, (start, end) in problem.structure.two_force.items():
        assert problem.names.find(end + start).question.name == member


def test_every_mistake_points_to_a_topic():
    assert {topic for _, topic in MISTAKES.values()} <= {topic.name for topic in TOPICS}


def test_large_forces_that_cancel_leave_no_room_for_a_false_line():
    problem = Subject(loads(generate("pratt", seed=1, panels=60)))
    for line in ("Fy: 1 = 0", "Fy: 0.001 = 0", "M L0: 5 = 0"):
        assert mark_text(problem, f"body whole\n{line}").lines[-1].verdict.verdict == "wrong"


def test_the_manual_lists_every_mistake():
    manual = (CASES.parent.parent / "docs" / "marking.md").read_text(encoding="utf-8")
    assert [mistake for mistake in MISTAKES if f"| `{mistake}` |" not in manual] == []
