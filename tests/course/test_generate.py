import os
import re
import subprocess
import sys
from itertools import combinations

import pytest
import yaml

import tutor
from tests.course import classroom
from tests.engine.oracle import Model, solve_model
from tutor.base.errors import ProblemError
from tutor.course.generate import KINDS, generate

TRUSSES = ("pratt", "howe", "warren", "fink", "k", "baltimore", "cantilever", "simple", "arch")
WAYS = {"down": (0, -1), "right": (1, 0)}


def ends_of(member):
    return member.split("-") if "-" in member else list(member)


def truth_of(file):
    """From a solver that shares no code with the tutor."""
    model = Model(points=file["points"])
    for member in file["members"]:
        model.members[member] = tuple(ends_of(member))
    for point, kind in file["supports"].items():
        model.supports[point] = kind if kind == "pin" else [(0, 1) if kind == "roller" else (1, 0)]
    for load in file["loads"]:
        size, way = load["force"].split()
        model.forces.append((load["at"], [float(size) * part for part in WAYS[way]], None))
    return solve_model(model)


def crosses(one, other):
    def parts(line, ends):
        (ax, ay), (bx, by) = line
        first, second = ((bx - ax) * (y - ay) - (by - ay) * (x - ax) for x, y in ends)
        return first * second < -1e-9

    return parts(one, other) and parts(other, one)


def assert_sound_truss(text):
    file = yaml.safe_load(text)
    truth = truth_of(file)
    assert truth.holds and (truth.redundants, truth.mechanisms) == (0, 0), text
    assert all(abs(truth.answers[name]) > 1e-6 for name in file.get("find", ())), text
    rollers = [point for point, kind in file["supports"].items() if kind == "roller"]
    assert all(truth.answers[f"{point}.y"] > -1e-9 for point in rollers), text
    bars = [[file["points"][end] for end in ends_of(member)] for member in file["members"]]
    assert not any(crosses(*pair) for pair in combinations(bars, 2)), text
    return file, truth


def test_the_kinds():
    assert (*TRUSSES, "frame", "machine", "beam", "friction") == KINDS


@pytest.mark.parametrize("kind", KINDS)
def test_problems_differ_and_their_numbers_are_tidy(kind):
    texts = [generate(kind, seed=seed) for seed in range(30)]
    assert len(set(texts)) >= 27
    for text in texts:
        assert all(len(n.replace(".", "").strip("0")) <= 4 for n in re.findall(r"\d[\d.]*", text)), text
        assert (1 if kind == "friction" else 2) <= len(yaml.safe_load(text)["find"]) <= 9, text


@pytest.mark.parametrize("kind", TRUSSES)
def test_trusses_are_determinate_and_ask_for_no_zero(kind):
    for seed in range(25):
        assert_sound_truss(generate(kind, seed=seed))


@pytest.mark.parametrize("kind", TRUSSES)
def test_the_tutor_solves_them_as_another_solver_does(kind):
    for seed in range(100, 104):
        file, truth = assert_sound_truss(text := generate(kind, seed=seed))
        solution = tutor.solve(tutor.loads(text))
        assert solution.status == "solved" and not solution.warnings
        found = {name: float(answer.value.number) for name, answer in solution.answers.items()}
        assert found == pytest.approx({name: truth.answers[name] for name in file["find"]})


@pytest.mark.parametrize("kind", ["frame", "machine"])
def test_frames_and_machines_solve(kind):
    titles = set()
    for seed in range(60):
        solution = tutor.solve(tutor.loads(text := generate(kind, seed=seed)))
        assert solution.status == "solved" and not solution.warnings, text
        assert not solution.structure.is_truss or solution.problem.unknowns, text
        for answer in solution.answers.values():
            # The force that holds a machine acts the way that it is drawn.
            assert answer.sign > 0 if answer.question.kind == "load" else answer.sign, text
        titles.add(solution.problem.title)
    assert len(titles) >= 7


@pytest.mark.parametrize(
    ("kind", "sizes"),
    [
        *((kind, (3, 4, 5, 7, 10, 13, 14)) for kind in ("pratt", "howe")),
        *((kind, (2, 3, 4, 5, 6, 7, 11)) for kind in ("warren", "k")),
        ("fink", (4, 6, 8)),
        ("baltimore", (6, 8, 10, 14)),
        ("cantilever", range(2, 13)),
        ("simple", range(2, 11)),
        ("arch", range(3, 9)),
    ],
)
def test_every_size(kind, sizes):
    for panels in sizes:
        for seed in range(2):
            assert_sound_truss(generate(kind, seed=seed, panels=panels))


def test_a_thousand_panels():
    problem = tutor.loads(generate("pratt", seed=1, panels=1000))
    assert (len(problem.points), len(problem.members), problem.find) == (2000, 3997, ())


@pytest.mark.parametrize("count", [1, 2, 5])
def test_find_is_how_many_members_are_asked_for(count):
    assert len(assert_sound_truss(generate("howe", seed=3, panels=6, find=count))[0]["find"]) == count


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("units", "forces"), [("si", {"N", "kN"}), ("US", {"lb", "kip"})])
def test_units(kind, units, forces):
    assert {yaml.safe_load(generate(kind, seed=n, units=units))["units"]["force"] for n in range(6)} <= forces


@pytest.mark.parametrize(
    ("kind", "options", "message"),
    [
        ("prat", {}, "did you mean 'pratt'"),
        ("pratt", {"panels": 0}, "3 to 1000 panels"),
        ("pratt", {"panels": 1001}, "3 to 1000 panels"),
        ("baltimore", {"panels": 7}, "even number"),
        ("frame", {"panels": 4}, "no panels"),
        ("frame", {"find": 15}, "ask for fewer"),
        ("k", {"find": 0}, "1 to 20"),
        ("k", {"units": "cgs"}, "SI or US"),
    ],
)
def test_refusals(kind, options, message):
    with pytest.raises(ProblemError, match=message):
        generate(kind, seed=1, **options)


def test_the_first_line_is_the_command_that_gives_the_same_file_in_any_process():
    text = classroom.tutor("generate", "Simple", "--panels", "4", "--units", "SI").stdout
    command = [sys.executable, "-m", *text.splitlines()[0].removeprefix("# ").split()]
    again = subprocess.run(command, capture_output=True, check=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert again.stdout.decode() == text
    assert len(tutor.loads(text).members) == 9
