"""Working as students set it out, and what it should earn. The answers are worked by hand."""

import pytest

from tests.course.classroom import SAMPLES, triangle_working
from tutor.course.inputs.rubric import Worth
from tutor.practice.judge.phrases.list_marks import without_dashes
from tutor.practice.marking.grading.marked_student import StudentMarker, Subjects
from tutor.practice.marking.reports.feedback_page import feedback_pages
from tutor.practice.marking.submissions.dividing import divided
from tutor.practice.marking.submissions.sorting import Submission
from tutor.practice.marking.workings import mark_text

TRIANGLE, BEAM = ((SAMPLES / f"{name}.yaml").read_text() for name in ("triangle", "floor-beam"))
REACTIONS = "body whole|Fx: Ax = 0|M A: 6 By - 12*2 - 12*3 = 0|By = 10|Fy: Ay + By - 24 = 0|Ay = 14"
CUTS = (
    "body left of a cut between A and C|Fy: 14 - 2x - V = 0|V = 14 - 2x|M cut: M - 14x + x^2 = 0"
    "|M = 14x - x^2|body left of a cut between C and B|Fy: 14 - 12 - 2x - V = 0|V = 2 - 2x"
    "|M cut: M - 14x + 12(x - 2) + x^2 = 0|M = 24 + 2x - x^2"
)
CRATE = """
unknowns: [P]
points: {O: [0, 0]}
members: [{name: crate, points: [O], weight: 500}]
supports: {O: {type: contact, mu: 0.4}}
loads: [{at: O, force: P, direction: 30 deg}]
"""
PULL = "Fy: N + P sin 30 - 500 = 0|Fx: P cos 30 - 0.4 N = 0|P.max = 187.6"
PUSH = "Fy: N + P sin 30 - 500 = 0|Fx: P cos 30 + 0.4 N = 0|P.min = -300.3"
RAMP = """
units: {length: m, force: N}
unknowns: [P]
block: {weight: 100, slope: 30 deg, mu: 0.25, force: P}
"""
NORMAL = "normal to the slope: N - 100 cos 30 = 0|N = 86.6"
LEAST, GREATEST = (
    f"along the slope: P {sign} 0.25*86.6 - 100 sin 30 = 0|P.{end}"
    for sign, end in (("+", "min = 28.3"), ("-", "max = 71.7"))
)
BRIDGE = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}
members: [AB, BC, CD, AE, EF, FD, BE, CF, BF]
supports: {A: pin, D: roller}
find: [BC]
loads:
  - {at: B, force: 6 down}
  - {at: C, force: 27 down}
"""
SECTION = (
    "body whole|M D: -12 Ay + 6*8 + 27*4 = 0|Ay = 13"
    "|body cut EF BF BC keep A|M F: -13*8 + 6*4 + 3 BC = 0|BC = 26.7 T"
)
SHELF = """
points: {A: [0, 0], B: [0.8, 0], C: [1.2, 0], D: [0, -0.6]}
members: [ABC, BD]
supports: {A: pin, D: pin}
loads: [{at: C, force: 600 down}]
find: [BD]
"""
BALL = """
points: {O: [0, 0]}
members: [{name: ball, points: [O], weight: 100}]
supports: {O: [{name: L, type: contact, normal: 60}, {name: R, type: contact, normal: 135}]}
find: [L]
"""
SEESAW = """
unknowns: {L: [0.5, 6]}
points: {A: [0, 0], C: [L, 0], B: [-3, 0]}
members: [BAC]
supports: {A: pin}
loads: [{at: C, force: 9 down}, {at: B, force: 6 down}]
find: [L]
"""


@pytest.fixture(scope="module")
def subjects():
    return Subjects()


@pytest.fixture
def mark(subjects):
    def mark(problem, lines):
        passages = divided(lines.replace("|", "\n")).passages("a.txt", "a")
        return StudentMarker([problem], [Worth()], subjects).mark(Submission(passages, is_handed_in=True))

    return mark


@pytest.mark.parametrize("form", ["- {}", "– {}", "* {}", "•{}", "{n}. {}", "{n}) {}", "**{}**", "- `{}`"])
def test_a_list_is_read_as_its_lines(mark, form):
    for problem, lines in (
        (TRIANGLE, "|".join(triangle_working(TRIANGLE))),
        (BEAM, f"{REACTIONS}|{CUTS}|Mmax = 24"),
        (CRATE + "find: [P.max]", f"body crate|{PULL}"),
    ):
        marked = mark(problem, "|".join(form.format(x, n=n) for n, x in enumerate(lines.split("|"), 1)))
        assert (marked.total, marked.status) == (10, "marked")


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("- BD + 3 = 0", "- BD + 3 = 0"),
        ("body joint B|- BD + 3 = 0|- BD = -3", "body joint B|- BD + 3 = 0|- BD = -3"),
        ("Fy: 3 + BD = 0|- BD = 3", "Fy: 3 + BD = 0|- BD = 3"),
        ("Fy: 3 + BD = 0|- BD = 3 C", "Fy: 3 + BD = 0|BD = 3 C"),
        ("- body joint B|- BD + 3 = 0|- - BD = 3", "body joint B|BD + 3 = 0|- BD = 3"),
        ("- Ax = 4|- Ay = -3 kN", "Ax = 4|Ay = -3 kN"),
        ("- Ax = 4|body joint B|- BD + 3 = 0", "Ax = 4|body joint B|- BD + 3 = 0"),
        ("- body joint B|-BD + 3 = 0", "body joint B|-BD + 3 = 0"),
    ],
)
def test_a_minus_sign_is_no_bullet(written, read):
    assert "|".join(without_dashes(written.split("|"))) == read


def test_one_problems_marking_reads_lists_and_keeps_the_text(subjects):
    lines = mark_text(subjects.of(TRIANGLE)[""], "- Cy = 3\n- AB = 5 T").lines
    assert [(x.text, x.verdict.verdict) for x in lines] == [("- Cy = 3", "ok"), ("- AB = 5 T", "wrong")]


@pytest.mark.parametrize(
    ("problem", "lines", "points"),
    [
        pytest.param(SHELF, "body ABC|M A: 0.48 BD - 720 = 0|BD = 1500 C", 10, id="drawn in compression"),
        pytest.param(SHELF, "body ABC|M A: 0.48 BD - 720 = 0|BD = 1500 T", 2 + 3, id="a real slip"),
        pytest.param(SHELF, "body ABC|M A: -0.48 BD + 720 = 0|BD = 1500", 2 + 3, id="and with no sense"),
        pytest.param(CRATE + "find: [P.max]", "N = 500 - Psin30|Pcos30 = 0.4N|P = 188", 10, id="one body"),
        pytest.param(CRATE + "find: [P.max]", "P + N = 7", 0, id="nothing sound"),
        pytest.param(CRATE + "find: [P]", f"{PULL}|{PUSH}", 10, id="two limits"),
        pytest.param(CRATE + "find: [P]", "P.max = 187.6|P.min = -300.3", 3, id="two bare limits"),
        pytest.param(CRATE + "find: [P]", PULL, 5, id="one limit of two"),
        pytest.param(CRATE + "find: [P]", f"{PULL}|P.min = -300.3", 1 + 2 + 3.5, id="one worked, one bare"),
        pytest.param(
            BALL, "Fx: L cos60 - R cos45 = 0|Fy: L sin60 + R sin45 = 100|L = 73.2", 10, id="contact"
        ),
        pytest.param(BALL, "L = 50", 0, id="a wrong contact"),
        pytest.param(SHELF.replace("[BD]", "[A]"), "A.mag = 1237", 0, id="a pin's size is not its parts"),
        pytest.param(SEESAW, "M A: 6*3 - 9 L = 0|L = 2", 10, id="a dimension"),
        pytest.param(BRIDGE, SECTION, 10, id="an idle reaction left out"),
        pytest.param(
            BEAM, f"{REACTIONS.replace('Fx: ', '')}|{CUTS}|Mmax = 24", 10, id="an idle reaction, bare"
        ),
        pytest.param(BEAM, "Ax = 0", 4 * 0.75 / 8, id="but not with no working at all"),
        pytest.param(RAMP, f"{NORMAL}|{LEAST}|{GREATEST}", 10, id="one normal force for both limits"),
        pytest.param(RAMP, f"{NORMAL}|{LEAST}|P.max = 71.7", 1 + 2 + 3.5, id="which works no bare limit"),
        pytest.param(RAMP, "Pmin = 28.3 N, Pmax = 71.7 N", 3, id="both limits on a line"),
        pytest.param(BEAM, f"{REACTIONS}|{CUTS}|Mmax = 24 kN", 2 + 4 + 4 * 7 / 8, id="a peak in kN"),
        pytest.param(BEAM, REACTIONS, 2 * 1 / 3 + 4 * 3 / 7 + 4 * 3 / 8, id="no diagrams"),
        pytest.param(BEAM, f"{REACTIONS}|{CUTS}|max moment = 24", 10, id="the peak in words"),
        pytest.param(BEAM, f"{REACTIONS}|{CUTS}|Mmax = 25", 2 + 4 + 4 * 7 / 8, id="a wrong peak"),
    ],
)
def test_points(mark, problem, lines, points):
    marked = mark(problem, lines)
    assert (float(marked.total), marked.status) == (pytest.approx(points, abs=0.006), "marked")


def test_a_bare_peak_is_told_so(mark):
    assert "Line 1. That is right, though no working" in str(
        feedback_pages(mark(BEAM, "Mmax = 24"), [Worth()])
    )


def test_a_slip_is_carried_through_a_sum_that_leaves_out_an_idle_reaction(mark):
    lines = SECTION.replace("6*8 + 27*4", "6*4 + 27*8").replace("13", "20").replace("26.7", "45.3")
    assert mark(BRIDGE, lines).total == 2 + 2 + 3


def test_a_reaction_that_a_load_brings_into_play_is_not_granted(mark):
    lines = mark(BRIDGE + "  - {at: C, force: 5 right}", SECTION).problems[0].lines
    assert [slip.about for line in lines for slip in line.verdict.slips] == ["A.x"]


def test_a_weight_may_be_worked_in_newtons_and_given_in_kilonewtons(mark):
    problem = BRIDGE + "  - {at: E, mass: 300 kg}"
    lines = (
        mark(problem, "W = 300(9.81) = 2.943 kN|W1 = 300(9.81) = 2.943 kN|W = 300(9.81) = 2.943 N")
        .problems[0]
        .lines
    )
    assert [line.verdict.is_credited for line in lines] == [True, True, False]


@pytest.mark.parametrize(
    ("problem", "lines", "is_final"),
    [
        (BRIDGE, "First I find the reactions.|body whole|Ay = 13|ran out of time, sorry!", True),
        (BRIDGE, "Ay = 13|I did not get the rest of problem 1|BC = ?", True),
        (BRIDGE, f"{SECTION}|So BC pulls, and the truss is in equilibrium", True),
        (RAMP, f"Here is my working|{NORMAL}|{LEAST}", True),
        (BRIDGE, "Ay = 13|I think CB has the same as its neighbour", False),
        (BRIDGE, "Ay = 13|the bottom chord carries nothing", False),
        (BRIDGE, "body whole|Now the other side|Fy: 20 - 27 - 3/5 BF = 0", False),
        (BRIDGE, "Ay = 13|I get about 27 for it", False),
        (BRIDGE, "I will bring it on paper", False),
    ],
)
def test_prose_needs_a_look_only_where_it_may_hide_points(mark, problem, lines, is_final):
    assert mark(problem, lines).is_final == is_final


def test_a_covering_note_is_kept_as_a_remark_and_blanks_no_problem(subjects):
    texts = ("Sorry this is late.", "problem 1\nBC = 26.7 T\nproblem 2\nno time")
    passages = [each for text in texts for each in divided(text).passages("a.txt", "a")]
    marked = StudentMarker([BRIDGE, RAMP], [Worth()] * 2, subjects).mark(
        Submission(passages, is_handed_in=True)
    )
    assert ([each.points for each in marked.problems], marked.status) == ([3, 0], "marked")
    assert marked.remarks == ("Sorry this is late.", "no time")


@pytest.mark.parametrize(
    ("text", "points"),
    [("1) BC = 26.7 T\n2) Pmin = 28.3\nPmax = 71.7", [3, 3]), ("1) Pmin = 28.3\n2) Pmax = 71.7", [0, 3])],
)
def test_numbered_lines_are_problems_or_steps_as_they_fit(subjects, text, points):
    handed_in = Submission(divided(text).passages("a.txt", "a"), is_handed_in=True)
    marked = StudentMarker([BRIDGE, RAMP], [Worth()] * 2, subjects).mark(handed_in)
    assert ([each.points for each in marked.problems], marked.status) == (points, "marked")


@pytest.mark.parametrize("find", ["diagrams, ACB.shear.max", "ACB.shear.max, diagrams"])
def test_the_greatest_shear_earns_points_where_it_is_asked(mark, find):
    assert float(mark(BEAM.replace("reactions, diagrams", find), "Vmax = 14").total) == 4 * 0.75 / 6


def test_a_wrong_peak_is_not_answered_with_a_step_for_something_else(mark):
    assert [line.right_step for line in mark(BEAM, "Mmax = 25").problems[0].lines] == [""]
