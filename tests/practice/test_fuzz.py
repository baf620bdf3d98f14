"""Any line gets a verdict; and one that is past a limit is refused."""

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from tests.practice.helpers import last_verdict, session, subject, text_of
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.work.notebook import Notebook
from tutor.practice.marking.workings import MOST_LINES, mark_text

STARTS = {
    "overhang": "body joint A",
    "three-on-a-pin": "body member AEB",
    "warren-in-letters": "body whole",
    "where-to-load": "body whole",
    "geared-shafts": "body member input",
    "pulley": "body member BEF",
    "improper-concurrent": "body whole",
    "two-hinged-portal": "body whole",
}
NAMES = [
    "AB",
    "AD",
    "CE",
    "Ax",
    "Ay",
    "By",
    "Cy",
    "B_x,BFC",
    "B.y@AEB",
    "A.mag",
    "A.angle",
    "F_T",
    "M",
    "A",
    "B",
    "rope",
]
ATOMS = [
    *NAMES,
    "0",
    "1",
    "4/5",
    "2000",
    "1e30",
    "1e-30",
    "1e999",
    ".5",
    "P",
    "a",
    "h",
    "x",
    "g",
    "W",
    "pi",
    "kN",
    "kg",
    "m",
    "°",
]
SIGNS = ["+", "-", "*", "/", "^", " ", "", "(", ")", " sqrt ", " sin ", " tan ", " acos ", "√", "²", ","]
LABELS = [
    "",
    "",
    "Fx:",
    "Fy:",
    "Fz:",
    "M A:",
    "M B:",
    "M (1, 2):",
    "M (a, h):",
    "M AB:",
    "Mx A:",
    "F 30 deg:",
    "F along AB:",
    "F across Ax:",
    "M:",
]
SENSES = ["", "", "", " T", " C", " up", " left", " cw", " ↗", " down on AEB", " slack"]
VERBS = [
    "body",
    "body joint",
    "body member",
    "body cut",
    "assume",
    "forces",
    "zero",
    "two-force",
    "indeterminate",
    "let",
    "explain",
    "show",
]
WORDS = [
    *ATOMS,
    "keep",
    "with",
    "on",
    "at",
    "of",
    "C",
    "up",
    "cw",
    "=",
    "load",
    "couples",
    "whole",
    "BEF",
    "AEB",
    ";",
    "#",
]

pick = st.sampled_from
sides = st.builds(
    lambda first, rest: first + "".join(map("".join, rest)),
    pick(ATOMS),
    st.lists(st.tuples(pick(SIGNS), pick(ATOMS)), max_size=4),
)
equalities = st.builds(
    "{} {}{}".format, pick(LABELS), st.lists(sides, min_size=1, max_size=3).map(" = ".join), pick(SENSES)
)
commands = st.builds("{} {}".format, pick(VERBS), st.lists(pick(WORDS), max_size=5).map(" ".join))
lines = st.one_of(
    equalities, equalities, commands, st.text(max_size=40), pick(["hint", "undo", "known", "show work"])
)


@pytest.mark.parametrize("name", STARTS)
@seed(5)
@settings(max_examples=70, deadline=None, database=None)
@given(st.lists(lines, min_size=1, max_size=5))
def test_any_lines_get_verdicts(name, typed):
    notebook, _ = judge_line(Notebook(subject(name)), STARTS[name])
    for line in typed:
        notebook, verdict = judge_line(notebook, line)
        assert verdict is None or verdict.verdict == "ok" or verdict.message
        assert verdict is None or (verdict.verdict == "wrong") == bool(verdict.slips)


@pytest.mark.parametrize("name", ["overhang", "pulley", "where-to-load", "improper-concurrent"])
@seed(5)
@settings(max_examples=15, deadline=None, database=None)
@given(st.lists(lines, min_size=1, max_size=8))
def test_after_any_lines_a_hint_still_comes(name, typed):
    attempt = session(name)
    for line in (STARTS[name], *typed):
        text_of(attempt.reply(line))
    assert attempt.is_over or all(text_of(attempt.reply("hint")) for _ in range(4))


@pytest.mark.parametrize(
    "line",
    [
        "9^9^9^9",
        "AB = 9^9^9^9",
        "Fy: 9**9**9**9 AD = 0",
        "AB = ((9^9)^9)^9",
        "AB = sin^(9^9^9) 30",
        "let n = 9^9^9^9",
        "forces 9^9^9^9",
        "M (9^9^9^9, 1): AB = 0",
        "F 9^9^9^9: AB = 0",
        "AB = 1e999999999",
        "__import__('os')",
        "AB = __import__('os').getcwd()",
        "M (__import__('os'), 1): AB = 0",
        "AB = " + "(" * 400 + "1" + ")" * 400,
        "AB = " + "sqrt " * 190 + "1",
        "AB = " + "1^" * 400 + "1",
        "Fy: " + "(AB+1)" * 100 + " = 0",
        "AB = " * 100 + "1",
        "Fy: " + "AB + " * 100_000 + "1 = 0",
    ],
    ids=lambda line: line[:30],
)
def test_a_line_past_a_limit_is_refused(line):
    assert last_verdict("overhang", f"body joint A|{line}").verdict == "unreadable"


def test_a_working_past_the_limit_is_refused():
    assert "limit" in mark_text(subject("overhang"), "AB = 1\n" * (MOST_LINES + 1)).error
