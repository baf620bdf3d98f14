"""Lines on problems such as users type in. Each was worked by hand; the verdicts are model-labelled."""

import re
from functools import cache

import pytest

from tests.practice.helpers import InMemory, last_verdict, say, session, text_of
from tutor.practice.dialogue.session import Session
from tutor.practice.history.attempts import Exercise, Record
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import MISTAKES
from tutor.practice.marking.mark_reports import marks_json, marks_page
from tutor.practice.marking.workings import mark_text
from tutor.problem.read.reader import loads
from tutor.render.topics.index import topic_named

ROOF = """
units: {length: m, force: kN}
points: {A: [0,0], B: [3,0], C: [6,0], D: [9,0], E: [3,2], F: [6,2]}
members: [AB, BC, CD, AE, EF, FD, BE, CF, EC]
supports: {A: pin, D: roller}
loads: [{at: B, force: 12 down}, {at: F, force: 5 right}, {at: E, force: 8 at 240 deg}]
"""
LETTERS = """
symbols: [P, a]
points: {A: [0,0], B: [a,0], C: [2a,0], D: [a,a], E: [0,a]}
members: [AB, BC, CD, DE, BD, AD]
supports: {A: pin, E: pin}
loads: [{at: C, force: P down}, {at: B, force: 2P down}]
"""
CRANK = """
units: {length: mm, force: N}
unknowns: [M]
points: {A: [0,0], B: [50,75], C: [225,0]}
members: [AB, BC]
supports: {A: pin, C: roller}
loads: [{at: C, force: 4 kN left}, {on: AB, couple: M cw}]
"""
POST = """
units: {length: in, force: lb}
points: {A: [0,0], B: [12,0], C: [30,0]}
members: [ABC]
supports: {A: fixed}
loads: [{at: B, force: 70 down}, {at: C, force: 40 down}]
"""
PULLEY = """
units: {length: m, force: N}
points: {A: [0,0], B: [0,1], C: [0,2.5], D: [2,2.5], E: [3,2.5], H: [0,2.8], K: [0,3]}
members: [ABCHK, CDE, BD]
supports: {A: fixed}
pulleys: {E: {radius: 0.3}}
cables: [{path: [H, E cw, down], mass: 75 kg}]
loads: [{from: C, to: D, intensity: 200 down}]
"""
SPRING = """
units: {length: m, force: N}
unknowns: {theta: [5 deg, 80 deg]}
points: {A: [0,0], B: {from: A, length: 1, direction: theta}, C: [0, 1.2]}
members: [{name: AB, weight: 200}, {name: BC, kind: spring, stiffness: 800 N/m, free_length: 0.8}]
supports: {A: pin, C: pin}
find: [theta, BC]
"""
LADDER = """
units: {length: m, force: N}
unknowns: {theta: [10 deg, 80 deg]}
points: {A: [0,0], B: {from: A, length: 2, direction: theta}}
members: [{name: AB, weight: 100}]
supports: {A: roller, B: {type: roller, normal: x}}
loads: [{at: A, force: 40 right}]
"""
SLIDER = """
units: {length: m, force: N}
unknowns: {theta: [10 deg, 80 deg]}
points: {A: [0,0], B: {from: A, length: 1, direction: theta}, C: [2 cos(theta), 0]}
members: [AB, BC]
supports: {A: pin, C: roller}
loads: [{at: B, force: 100 down}, {at: C, force: 60 left}]
"""
PLANK = """
units: {length: m, force: kN}
unknowns: {x: [0, 6]}
points: {A: [0,0], C: [x,0], B: [6,0], D: [8,0]}
members: [ACBD]
supports: {A: pin, B: roller}
loads: [{at: C, force: 9 down}, {from: B, to: D, intensity: 2 down}]
require: ["B.y = 2*A.y"]
find: [x, A.y]
"""
BRIDGE = """
units: {length: m, force: kN}
points: {A: [0,0], C: [3,0], E: [6,0], G: [9,0], B: [3,3], D: [6,4]}
members: [AC, CE, EG, AB, BD, DG, BC, DE, CD]
supports: {A: pin, G: roller}
loads: [{at: C, force: 16 down}, {at: E, force: 25 down}]
"""
LENGTH = "sqrt(2.44-2.4*sin(theta))"
PULL = f"800*({LENGTH}-0.8)*1.2*cos(theta)/{LENGTH}"
AT_A = "body whole|M D: 12*6 + 6.93*6 + 4*2 - 5*2 - 9Ay = 0|Ay = 12.4|body joint A|"
ROUGH_AE = AT_A + "Fy: 12.4 + 0.56AE = 0|"
CY = "body joint C|Fx: -BC cos 23.2 - 4000 = 0|BC = -4352|Fy: Cy + BC sin 23.2 = 0|Cy = 1714|body whole|"
ABOUT_E = "body whole|M E: -3Ay + 2Ax + 6Dy - 10 + 10 = 0|"


@cache
def subject(problem):
    return Subject(loads(problem))


def marked(problem, lines):
    return mark_text(subject(problem), lines.replace("|", "\n"))


def verdict_on(problem, lines):
    return marked(problem, lines).lines[-1].verdict


def attempt(problem, **options):
    return Session(Record(Exercise("own.yaml", problem, **options)), InMemory(), False)


@pytest.mark.parametrize(
    ("problem", "lines", "note"),
    [
        (SPRING, f"body member AB|M A: -100 cos(theta) + {PULL} = 0", ""),
        (SPRING, f"body member AB|M A: M - 100 cos(theta) + {PULL} = 0|M = 0", ""),
        (SPRING, f"body member AB|M A: 1.2 BC cos(theta)/{LENGTH} = 100 cos(theta)", ""),
        (SPRING, "body member AB|forces Ax, Ay, BC, weight", "all of them"),
        (ROOF, ROUGH_AE + "AE = -22.1", "more figures"),
        (ROOF, ROUGH_AE + "AE = -12.4/0.56 = -22.1", "more figures"),
        (ROOF, ROUGH_AE + "AE = 22 kN C", "more figures"),
        (ROOF, "Dy = 3|" + ROUGH_AE + "AE = -22.1", "more figures"),
        (ROOF, "Dy = 3|" + ROUGH_AE + "AE = -22|Ax = -1|Fx: -1 + AB - 0.832*22 = 0", ""),
        (LETTERS, "body joint C|Fy: 0.71CD - P = 0|CD = 1.4P", "more figures"),
        (CRANK, CY + "M A: 0.225 Cy - M = 0", "N·m after"),
        (CRANK, CY + "M A: 1714*0.225 - M = 0", "N·m after"),
        (CRANK, CY + "M A: 1.714*0.225 - M = 0", "kN·m after"),
        (CRANK, CY + "1714*0.225 - M = 0", "N·m after"),
        (CRANK, CY + "M A: 0.225 Cy - M = 0|M = 386 N*m", ""),
        (CRANK, CY + "M A: M = 1714*0.225 = 386 N*m", "N·m after"),
        (POST, "body whole|M A: M_A - 70*1 - 40*2.5 = 0", "lb·ft after"),
        (PULLEY, "body member CDE|forces Cx, Cy, BD, Ex, Ey, 400", "all of them"),
        (PULLEY, "body member CDE|forces Cx, Cy, BD, 200 N/m, 75 kg", "all of them"),
        (ROOF, "body whole|sum of moments about A: 9Dy - 58.8 = 0", ""),
        (ROOF, "body whole|Moments about point A = 9Dy - 58.8 = 0", ""),
        (ROOF, "body whole|sum of forces in the x direction: Ax + 5 - 4 = 0", ""),
        (ROOF, "body whole|vertical forces: Ay + Dy - 18.93 = 0", ""),
        (ROOF, "body whole|forces in y: Ay + Dy - 18.93 = 0", ""),
        (ROOF, "body whole|Ax = -1|Fx: Ax + 5 - 4 = 0|Ax = -1", ""),
        (PLANK, "body whole|Fy: Ay + By - 9 - 4 = 0|By = 2 Ay|Ay = 4.33", ""),
    ],
    ids=lambda each: each.rpartition("|")[2] if "\n" not in each else "",
)
def test_right_lines(problem, lines, note):
    verdict = verdict_on(problem, lines)
    assert (verdict.verdict, verdict.is_unsupported) == ("ok", False), verdict
    assert note in verdict.note if note else not verdict.note


@pytest.mark.parametrize(
    ("problem", "lines", "slips"),
    [
        (SPRING, f"body member AB|M A: {PULL} = 0", [("missing-force", "AB")]),
        (SPRING, f"body member AB|M A: -200 cos(theta) + {PULL} = 0", [("wrong-arm", "AB")]),
        (ROOF, ABOUT_E + "M E: -3Ay - 2Ax + 6Dy = 0|M E: -3Ay + 6Dy = 0", [("missing-force", "A.x")]),
        (ROOF, ABOUT_E + "M E: -3Ay - 2Ax + 6Dy = 0|Ax = 0", [("other", "A.x")]),
        (ROOF, ROUGH_AE + "AE = -21.9", [("arithmetic", "AE")]),
        (ROOF, ROUGH_AE + "AE = -23", [("arithmetic", "AE")]),
        (ROOF, ROUGH_AE + "AE = -20", [("arithmetic", "AE")]),
        (LETTERS, "body joint C|Fy: 0.71CD - P = 0|CD = 1.5P", [("arithmetic", "CD")]),
        (CRANK, CY + "M A: 0.175 Cy - M = 0", [("wrong-arm", "C.y")]),
        (CRANK, CY + "M A: 0.225 Cy - M = 0|M = 1714*0.175 = 386 N*m", [("arithmetic", "M")]),
        (POST, "body whole|M A: M_A - 70*1 - 40*2.5 = 0|M_A = 170", [("wrong-units", "A.M")]),
        (POST, "body whole|M A: M_A - 70*1 + 40*2.5 = 0", [("wrong-sign", "C")]),
        (POST, "body whole|M A: M_A - 70*12 - 40*2.5 = 0", [("wrong-arm", "C")]),
        (PULLEY, "body member CDE|forces Cx, Cy, BD, Ex, 400", [("missing-force", "E.y")]),
        (PULLEY, "body member CDE|forces Cx, Cy, BD, 400, 736, 60 kg", [("extra-force", None)]),
        (LETTERS, "body whole|M A: DE(a) - 2P(2a) - P(2a) = 0", [("wrong-arm", "B")]),
        (LETTERS, "body whole|M A: DE(a) - 2P(a) - P(3a) = 0", [("wrong-arm", "C")]),
        (LETTERS, "body whole|M A: DE(a) - 2P(2a) - P(a) = 0", [("wrong-arm", "B"), ("wrong-arm", "C")]),
        (BRIDGE, "body whole|M A: 9 Gy - 12*3 - 18*6 - 5*4 = 0", [("other", None)]),
        (ROOF, AT_A + "Fy: 12.4 + 2/3 AE = 0", [("wrong-ratio", "AE")]),
    ],
    ids=lambda each: each.rpartition("|")[2] if isinstance(each, str) and "\n" not in each else "",
)
def test_wrong_lines(problem, lines, slips):
    verdict = verdict_on(problem, lines)
    assert [(slip.mistake, slip.about) for slip in verdict.slips] == slips, verdict


def test_a_couple_that_is_zero_does_not_excuse_wrong_arms():
    lines = "body whole|Ax = 4|Ay = 6|M B: 2*1.5 sin(theta)*4 + 2*4*2 sin(theta) = -2M - 2*2 cos(theta)*6"
    assert last_verdict("where-it-rests", lines).verdict == "wrong"


def test_a_zero_is_carried_only_from_a_line_that_says_it():
    assert verdict_on(ROOF, "body whole|Fx: Ax = 0|M E: -3Ay + 6Dy = 0").verdict == "carried"


def test_a_rounding_of_a_carried_value_is_carried():
    lines = "body whole|Ay = 11|body joint A|Fy: 11 + 0.56AE = 0|AE = -20"
    assert verdict_on(ROOF, lines).verdict == "carried"


def test_a_spring_s_force_is_an_answer():
    lines = f"body member AB|M A: -100 cos(theta) + {PULL} = 0|theta = 43.2 deg"
    assert [goal[:2] for goal in marked(SPRING, lines).goals] == [("theta", "ok"), ("BC", "missing")]
    assert marked(SPRING, lines + f"|BC = 800({LENGTH} - 0.8)").goals[1].standing == "missing"
    assert [goal.standing for goal in marked(SPRING, lines + "|BC = 74.4 T").goals] == ["ok", "ok"]


@pytest.mark.parametrize(
    "start",
    [
        lambda: session("where-it-rests", True),
        lambda: attempt(SPRING),
        lambda: attempt(LADDER),
        lambda: attempt(SLIDER),
    ],
)
def test_hints_reach_a_position_without_the_holding_load(start):
    trial = start()
    seen = [text_of(trial.opening()), say(trial, "Zz = 1")]
    while not trial.is_over and len(seen) < 60:
        seen.append(say(trial, "hint"))
        if seen[-1].startswith("Type:"):
            seen.append(say(trial, seen[-1].removeprefix("Type:")))
    assert trial.record.finished
    assert not re.search(r"\b[MQ]\b(?! [A-C(])|couple", " ".join(seen))


def test_answers_without_working_are_reported():
    bare = marked(ROOF, "Ax = -1|Dy = 6.53|body whole|Fy: Ay + Dy = 18.93|Ay = 12.4|Dy = 6.53|Fx: Ax + 1 = 0")
    workings = [bare, marked(PLANK, "x = 2.67|Ay = 4.33")]
    assert [each["unsupported"] for each in marks_json(workings)["workings"]] == [["D.y"], ["x", "A.y"]]
    text = text_of(marks_page(workings))
    assert "(D.y without working)" in text
    assert re.search(r"No working .* 3 of 12 1 .* 2 of 2 2", text)


@pytest.mark.parametrize(
    ("find", "other", "own"), [("DE", "Ex = -4P", "DE = 4P T"), ("E.x", "DE = 4P T", "Ex = -4P")]
)
def test_what_was_asked_has_to_be_given(find, other, own):
    trial = attempt(LETTERS, find=[find])
    assert "all that was asked" not in say(trial, other)
    assert "all that was asked" in say(trial, own)


def test_a_cut_s_side_is_named_before_its_forces_are_asked_for():
    reply = say(attempt(ROOF, list_forces=True), "body cut EF EC BC keep D")
    assert "right of a section" in reply
    assert "joints C, D and F" in reply


@pytest.mark.parametrize(
    ("mistake", "word"),
    [
        *(("mass-for-weight", "mass"), ("wrong-units", "unit"), ("wrong-resultant", "distributed")),
        *(("missing-couple", "couple"), ("couple-with-arm", "couple"), ("wrong-arm", "arm")),
        *(("swapped-sin-cos", "cosine"), ("wrong-ratio", "rise over run"), ("third-law", "opposite")),
    ],
)
def test_a_slip_s_topic_speaks_of_it(mistake, word):
    topic = topic_named(MISTAKES[mistake][1])
    assert word in " ".join([topic.idea, *topic.lessons]).lower()
