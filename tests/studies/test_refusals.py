"""Bad options get a clear error, and the limits hold."""

import shlex

import pytest

from tests.studies.running import data, run
from tutor.base.errors import ProblemError

CRANK, TRUCK = "sweep couple-round-a-crank", "influence truck-over-counters"
TURN = f"{CRANK} --vary theta=0:90:45"

REFUSALS = {
    f"{CRANK} --vary theta=1": "is not a range",
    f"{CRANK} --vary theta=1:1:1": "has no length",
    f"{CRANK} --vary theta=0:9:0": "the step is zero",
    f"{CRANK} --vary thet=0:9:1": "did you mean 'theta'",
    f"{CRANK} --vary theta=0:10001:1": "limit of 10,000",
    f"{CRANK} --vary theta=0:9m:1": "theta is an angle",
    f"{CRANK} --vary M=0:9:1": "is an unknown load",
    f"{CRANK} --vary r=l/9:l/2": "in numbers, without 'l'",
    f"{TURN} --find Q": "no answer named 'Q'",
    f"{TURN} --max A": "write A.mag",
    f"{TURN} --until M>3": "is not NAME=VALUE",
    f"{TURN} --until M=5kg": "a couple is needed",
    f"{TURN} --case wind": "no case 'wind'",
    f"{TURN} -o plot.png": "end the name in .svg",
    f"{TURN} -o nowhere/plot.svg": "no folder 'nowhere'",
    "sweep moving-a-couple --vary M=1:2": "add --case",
    "influence overhang": "two or more joints",
    "influence tripod --deck B,C,D": "not in a straight line",
    f"{TRUCK} --deck A,Z": "no member has a joint 'Z'",
    f"{TRUCK} --deck A,E,C": "not in order",
    f"{TRUCK} --deck C,B": "not in order",
    f"{TRUCK} --axles 3,3": "add such as --spacing",
    f"{TRUCK} --axles 3 --spacing 2": "one axle has no spacing",
    f"{TRUCK} --axles 3,3,3,3 --spacing 2,2": "4 axles and 2 distances",
    f"{TRUCK} --spacing 2": "a spacing needs axles",
    f"{TRUCK} --axles 0": "must be above zero",
    f"{TRUCK} --axles 900kg": "give its weight",
    f"{TRUCK} --axles 2,000": "write 2000",
    f"{TRUCK} --axles {','.join('1' * 51)} --spacing 1": "limit of 50",
    f"{TRUCK} --step 0.001": "limit of 10,000",
    f"{TRUCK} --find A.mag": "ask for its components",
    f"{TRUCK} --with-loads": "add --axles",
    "size tripod --stress 150": "needs a unit",
    "size tripod --stress 5kN": "a stress is needed",
    "size tripod --stress '5 MPa T'": "both tension and compression",
    "size tripod --stress 5MPa --density 7850": "needs a unit",
    "size tripod --stress 5MPa -o plot.svg": "add --vary",
    "size lifts-off --stress 5MPa": "no straight two-force member",
    "size warren-in-letters --stress 5MPa": "does not say what its own are",
    "solve greatest-load --limit '8 T, 6 T' --largest P": "two values for tension",
    "solve greatest-load --limit 8 --largest Z": "no load named 'Z'",
    "solve lightest-kingpost --limit 8 --largest h": "not the size of a load",
    "solve floor-beams --limit 200 --largest d": "not the size of a load",
    "solve toggle-press --limit 500 --largest Q": "no choice of Q",
    "solve warren-in-letters --limit 8 --largest P": "--set a=",
    "solve where-to-load --limit 8 --largest P": "together with 'require'",
}


@pytest.mark.parametrize("command", REFUSALS)
def test_it_is_refused(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(ProblemError) as raised:
        run(*shlex.split(command))
    assert REFUSALS[command] in str(raised.value)
    assert not list(tmp_path.iterdir())


def test_the_most_steps_are_allowed():
    assert len(data("influence", "influence-on-a-warren", "--step", "18/10000")["lines"]) == 10_001


def test_the_problem_file_is_never_written_over(tmp_path):
    path = tmp_path / "problem.json"
    path.write_text(text := '{"points": {"A": [0, 0], "B": [1, 0]}, "members": ["AB"]}')
    with pytest.raises(ProblemError, match="the problem file itself"):
        run("influence", path, "--deck", "A,B", "-o", path)
    assert path.read_text() == text
