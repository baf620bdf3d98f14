"""`tutor explain`: each screen fits, is true of its own figure, and points to something that runs."""

import shlex
import subprocess
import sys

import pytest
from typer.testing import CliRunner

import tutor
from tutor.cli.main import build_app
from tutor.render.document import Figure
from tutor.render.topics.index import TOPICS, topic_named
from tutor.render.topics.screen import topic_page

NAMES = [topic.name for topic in TOPICS]
each_topic = pytest.mark.parametrize("name", NAMES)


def run(*arguments):
    return CliRunner().invoke(build_app(arguments[0]), list(arguments), env={"COLUMNS": "80"})


def test_with_no_topic_it_lists_them():
    result = run("explain")
    assert result.exit_code == 0
    assert [line.split()[0] for line in result.output.splitlines() if line.startswith("  ")] == NAMES
    assert {"truss", "joints", "sections", "compound", "counters", "space", "frames", "loads"} <= set(NAMES)
    assert len(set(NAMES)) == len(NAMES)


def test_the_list_loads_no_mathematics():
    script = "import sys; from tutor.cli.explain import explain; explain(); sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).returncode == 0


@each_topic
def test_a_topic_is_one_screen_with_a_figure(name):
    result = run("explain", name)
    lines = result.output.splitlines()
    assert result.exit_code == 0
    assert lines[0] == topic_named(name).title
    assert len(lines) <= 36
    assert max(map(len, lines)) <= 80
    assert sum(isinstance(block, Figure) for block in topic_page(topic_named(name)).sections[0].blocks) == 1
    assert any(dot in result.output for dot in "●◉•")


@each_topic
def test_it_keeps_to_ascii_when_asked(name):
    result = run("explain", name, "--ascii")
    assert result.exit_code == 0
    assert result.output.isascii()
    assert result.output.count("?") == run("explain", name).output.count("?")


@each_topic
def test_the_command_to_try_runs(name):
    last_line = run("explain", name).output.splitlines()[-1]
    result = run(*shlex.split(last_line.removeprefix("Try: tutor ")))
    assert result.exception is None or isinstance(result.exception, SystemExit)
    assert result.exit_code in ((0, 3) if name == "determinacy" else (0,))
    assert len(result.output.splitlines()) > 5


@pytest.mark.parametrize(
    ("name", "answer", "value", "words"),
    [
        ("two-force", "BED", -15, "15 kN"),
        ("zero-force", "BD", 0, "only BD"),
        ("joints", "BC", 10, "BC carries 10 kN T"),
        ("joints", "AC", -8, "8 kN C"),
        ("sections", "CE", -8, "CE carries 8 kN C"),
        ("sections", "BE", -10, "10 kN C in BE"),
        ("compound", "CF", -5, "CF carries 5 kN C"),
        ("compound", "A.y", 3, "gives 3 kN +"),
        ("counters", "AC", 10, "AC carries 10 kN T"),
        ("counters", "BD", 0, "BD is slack"),
        ("space", "AB", 10, "AB carries 10 kN T"),
        ("space", "AD", -5, "5 kN C in each"),
        ("frames", "D.y", 4, "4 kN at D"),
        ("frames", "B.y@AB", -4, "down on AB with that same 4 kN"),
        ("machines", "Q", 200, "Q = 200 N"),
        ("signs", "AC", -8, "F_AC = −8 kN"),
        ("components", "BC", 10, "BC carries 10 kN T"),
        ("moments", "D.y", 4, "D_y = 4 kN"),
        ("loads", "D.y", 517.875, "D_y = 518 N"),
    ],
)
def test_the_numbers_in_the_words_are_those_of_the_example(name, answer, value, words):
    topic = topic_named(name)
    assert words in " ".join(topic.lessons)
    solution = tutor.solve(tutor.loads(topic.example), find=[answer])
    assert float(solution.answers[answer].value.number) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        *((other, topic.name) for topic in TOPICS for other in (topic.name, *topic.other_names)),
        ("Joint", "joints"),
        ("method of sections", "sections"),
        ("sectons", "sections"),
        ("zero force members", "zero-force"),
        ("zeroforce", "zero-force"),
        ("two_force", "two-force"),
        ("determinancy", "determinacy"),
        ("det", "determinacy"),
        ("internal", "internal-forces"),
        ("trus", "truss"),
        ("sign", "signs"),
    ],
)
def test_near_spellings_are_understood(typed, name):
    assert topic_named(typed).name == name


def test_a_topic_may_be_several_words():
    assert run("explain", "method", "of", "joints").output == run("explain", "joints").output


@pytest.mark.parametrize("typed", ["buckling", "", "forces", "s", "stress"])
def test_an_unknown_topic_is_refused_with_the_choices(typed):
    with pytest.raises(tutor.ProblemError, match=r"no topic.*choose from truss, .*signs"):
        topic_named(typed)
