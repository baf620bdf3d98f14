"""The rubric, on a triangle whose whole working has 3 free bodies, 4 sums and 3 answers."""

import pytest
from pytest import approx

import tutor
from tests.course.classroom import SAMPLES, triangle_working
from tutor.course.inputs.rubric import Rubric, Worth
from tutor.practice.marking.grading import marked_student, right_step
from tutor.practice.marking.grading.marked_student import StudentMarker, Subjects
from tutor.practice.marking.submissions.dividing import divided
from tutor.practice.marking.submissions.sorting import Submission

TRIANGLE = (SAMPLES / "triangle.yaml").read_text()
RIGHT, SLIPPED = triangle_working(TRIANGLE), triangle_working(TRIANGLE, arm=3)
ANSWERS = ["AB = 5 C", "AC = 4 T", "Cy = 3"]
BY_JOINTS = ["body B", "Fx: AB - BC = 0", "Fy: -6 - 3/5 AB - 3/5 BC = 0", "AB = 5 C", "BC = 5 C"]
BY_JOINTS += ["body C", "Fx: -AC - 4/5 BC = 0", "AC = 4", "Fy: Cy + 3/5 BC = 0", "Cy = 3"]


@pytest.fixture(scope="module")
def mark():
    subjects = Subjects()

    def mark(lines, problem=TRIANGLE, worth=Worth()):  # noqa: B008
        submission = Submission(divided("\n".join(lines)).passages("a.txt", "a"), is_handed_in=True)
        return StudentMarker([problem], [worth], subjects).mark(submission)

    return mark


@pytest.mark.parametrize(
    ("lines", "points"),
    [
        pytest.param(RIGHT, 10, id="right"),
        pytest.param(BY_JOINTS, 10, id="another route"),
        pytest.param([*SLIPPED[:2], *RIGHT[1:]], 10, id="a slip put right"),
        pytest.param(SLIPPED, 2 + 4 * 3 / 4 + 4 * 0.75, id="a slip carried through"),
        pytest.param([*RIGHT[:-1], "AB = 5 T"], 2 + 4 + 4 * 2 / 3, id="a wrong last value"),
        pytest.param([*RIGHT[:4], "forces AC, BC", *RIGHT[4:]], 2 * 2 / 3 + 4 + 4, id="a force left off"),
        pytest.param(ANSWERS, 4 * 0.75, id="no working"),
        pytest.param(["Ans. AB = 5 C", "(b) AC = 4 T", "Final answer: Cy = 3"], 3, id="labelled answers"),
        pytest.param(["AB = 1", "AC = 1", "Cy = 1"], 0, id="guesses"),
        pytest.param(["body whole", "body A", "body B"], 0, id="free bodies alone"),
        pytest.param(["body B", "Fy: AB = 17", "AB = 17 T"], 0, id="carried from nothing"),
    ],
)
def test_points(mark, lines, points):
    marked = mark(lines)
    assert (float(marked.total), marked.status) == (approx(points, abs=0.005), "marked")


def test_each_further_right_line_earns_no_less(mark):
    for lines in (RIGHT, BY_JOINTS):
        totals = [mark(lines[:count]).total for count in range(1, len(lines) + 1)]
        assert totals == sorted(totals) and totals[0] == 0 and totals[-2] < 10


def test_the_same_sum_about_many_points_earns_no_more_than_three(mark):
    sums = [f"M ({x}, 0): {8 - x} Cy - {x} Ay + 6*({x} - 4) = 0" for x in range(1, 8)]
    assert 0 < mark(["body whole", *sums[:3]]).total == mark(["body whole", *sums]).total


def test_another_rubric(mark):
    assert mark(SLIPPED, worth=Worth(6, Rubric(0, 1, 2, 50, 0))).total == 2 * 3 / 4 + 4 / 2
    assert mark(ANSWERS, worth=Worth(6, Rubric(0, 1, 2, 50, 0))).total == 0


def test_a_line_that_is_not_read_is_flagged_and_costs_nothing_itself(mark):
    marked = mark([*RIGHT[:3], "now for the 2 joints", *RIGHT[3:]])
    assert (marked.total, marked.status) == (10, "look: problem 1: line 4 of a.txt could not be read")


def test_each_case_has_its_share(mark):
    problem = TRIANGLE.partition("expect")[0] + "cases: {light: {given: {P: 6}}, heavy: {given: {P: 12}}}"
    heavy = triangle_working(TRIANGLE.replace("P: 6", "P: 12"))
    assert mark(RIGHT, problem).total == 5
    assert mark(["Case Heavy:", *heavy, "case light", *RIGHT], problem).total == 10
    assert "no case 'wind'" in mark(["case wind", *RIGHT], problem).status


def test_what_is_seen_by_inspection_needs_no_sum(mark):
    problem = TRIANGLE.partition("points")[0] + (
        "points: {A: [0, 0], B: [4, 3], C: [8, 0], D: [4, 0]}\nmembers: [AB, BC, AD, DC, BD]\n"
        "supports: {A: pin, C: roller}\nloads: [{at: B, force: 6 down}]\nfind: zero"
    )
    assert (mark(["zero BD"], problem).total, mark(["zero AB"], problem).total) == (10, 0)


@pytest.mark.parametrize(
    ("lines", "step"),
    [
        (SLIPPED, "M A: -(6 kN)(4 m) + C_y(8 m) = 0"),
        ([*RIGHT[:-1], "AB = 5 T"], "AB = 5.00 kN C"),
        (["body C", "forces AC, BC", "forces AC"], "forces Cy, BC, AC"),
    ],
)
def test_the_right_step_is_given_at_the_first_slip_alone(mark, lines, step):
    assert [line.right_step for line in mark(lines).problems[0].lines if line.right_step] == [step]


def test_a_right_step_that_is_not_right_is_not_shown(mark, monkeypatch):
    monkeypatch.setattr(right_step, "_lines", lambda *_: ["Cy = 4"])
    assert [line.right_step for line in mark(SLIPPED).problems[0].lines] == [""] * len(SLIPPED)


def test_a_fault_in_one_working_gives_no_mark_and_says_so(mark, monkeypatch):
    monkeypatch.setattr(marked_student, "mark_case", lambda *_: tutor.missing)
    marked = mark(RIGHT)
    assert marked.total is None and "a fault of its own" in marked.status


def test_a_relation_with_no_free_body_is_working_only_where_it_can_be_seen(mark):
    by_symmetry = ["AB = BC", *RIGHT[:-3], "AB = 5 C"]
    assert mark(by_symmetry).total == 10
    assert mark(["8 Cy - 24 = 0", *RIGHT[2:]]).total < 10
