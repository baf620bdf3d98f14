"""A student's working with friction. The right numbers are worked by hand from the bundled data."""

import pytest

from tests.practice.helpers import last_verdict, subject
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.work.goals import is_finished
from tutor.practice.judge.work.notebook import Notebook

# block-holds: N = 200 cos 25° = 181.3, F = 24.5, and μN = 54.4. push-up-a-slope: P from 169.1 to 439.
SLIPS = [
    ("block-holds", "body block|F = 0.3 N", "not-impending"),
    ("block-holds", "F = 54.4", "not-impending"),
    ("block-holds", "body block|F 25 deg: 60 - 200 sin 25 + 0.3 N_A = 0", "not-impending"),
    ("block-holds", "F = Fmax", "not-impending"),
    ("block-holds", "body block|Fmax = 0.3*200 = 60", "normal-as-weight"),
    ("block-holds", "body block|Fy: N - 200 sin 25 = 0", "swapped-sin-cos"),
    ("block-holds", "body block|N = 200 sin 25 = 84.5", "swapped-sin-cos"),
    ("block-holds", "body block|forces 200 down, 60 down the slope, N, F", "wrong-direction"),
    ("cabinet", "P_max = 150", "not-impending"),
    ("block-holds", "N = 200", "normal-as-weight"),
    ("push-up-a-slope", "find P.max|body block|F 30 deg: P cos 30 - 250 - 0.2*500 = 0", "normal-as-weight"),
    ("push-up-a-slope", "body block|F 30 deg: P cos 30 - 250 - 0.2 N = 0", "friction-direction"),
    ("push-up-a-slope", "body block|F 30 deg: P cos 30 - 250 - F = 0|F = mu N", "friction-direction"),
    ("lifting-wedge", "body block|Fy: -5 + 0.3 N_A + N_B cos 10 - 0.3 N_B sin 10 = 0", "friction-direction"),
    ("band-brake", "T2 = T1 e^(0.3 pi)", "tight-and-slack"),
    ("band-brake", "T1 = T2 e^(0.3*180)", "wrap-in-degrees"),
]
RIGHT = [
    ("block-holds", "body block|F 25 deg: 60 - 200 sin 25 + F = 0|F = 24.5|F < 0.3 N"),
    ("block-holds", "it holds"),
    ("block-holds", "block: Fy: N - 200 cos 25 = 0"),
    ("block-holds", "Block:|Fy: N - 200 cos 25 = 0"),
    ("cabinet", "cabinet|M B: 400*0.3 - 0.8 P = 0"),
    ("block-holds", "F < Fmax, so the block doesn't move"),
    ("block-holds", "body block|Fx: 60 + F - 200 sin 25 = 0|F = 24.5 up the slope"),
    ("block-slides", "F = 0.25*367"),
    ("push-up-a-slope", "body block|F 30 deg: P cos 30 - 250 + 0.2 N = 0"),
    ("push-up-a-slope", "find P.max|body block|F 30 deg: P cos 30 - 250 - 0.2 N = 0"),
    ("cabinet", "body cabinet|M B: 400*0.3 - 0.8 P = 0"),
    ("band-brake", "body drum O|M O: 0.15 T1 - 0.15 T2 - 90 = 0|T1 = T2 exp(0.3 pi)|T2 = 383"),
    ("angle-of-repose", "theta = 24.2"),
]


@pytest.mark.parametrize(("name", "lines", "mistake"), SLIPS)
def test_a_slip_of_the_chapter_is_named(name, lines, mistake):
    assert [slip.mistake for slip in last_verdict(name, lines).slips] == [mistake]


@pytest.mark.parametrize(("name", "lines"), RIGHT)
def test_a_right_line_is_right(name, lines):
    assert last_verdict(name, lines).verdict == "ok"


@pytest.mark.parametrize(
    "line", ["F > 0.3 N", "it slips", "F > Fmax so it holds", "24.5 < 54.4 so it slides"]
)
def test_a_false_claim_is_wrong(line):
    assert last_verdict("block-holds", line).verdict == "wrong"


def test_both_limits_must_be_found():
    notebook, finished = Notebook(subject("push-up-a-slope")), []
    for line in ("P_min = 169.1", "find P.max", "P_max = 439"):
        notebook, _ = judge_line(notebook, line)
        finished.append(is_finished(notebook))
    assert finished == [False, False, True]
