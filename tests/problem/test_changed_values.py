"""Values that change after a file was written: by `--set`, and by putting numbers in for letters."""

import gc
import weakref

import pytest
from sympy import Symbol

import tutor
from tests.problem.samples import CASES, contents, text
from tutor.problem.bundled import bundled
from tutor.problem.read import reader
from tutor.problem.read.reader import load, loads, reread
from tutor.problem.substitution import at_given_values, with_values

LOADED = {"given": "{P: 6, h: 3}", "loads": "[{at: C, force: P down}]"}
ROOF = text(**LOADED, points="{A: [0, 0], B: [8, 0], C: [4, h]}", expect="{AB: 4 T, A.y: P/2}")


def stale(problem):
    return [each.name.text for each in problem.expect if each.is_stale]


@pytest.mark.parametrize(
    ("values", "symbolic", "names"),
    [
        ({}, False, []),
        ({"P": "12/2"}, False, []),
        ({"P": "8"}, False, ["AB"]),
        ({"h": "4"}, False, ["AB", "A.y"]),
        ({"h": "4"}, True, ["AB"]),
    ],
)
def test_only_formulas_outlast_a_changed_value(values, symbolic, names):
    assert stale(loads(ROOF, values=values, symbolic=symbolic)) == names


def test_each_case_has_its_own_stale_answers():
    cases = "{light: {expect: {AB: 4 T}}, heavy: {given: {P: 12}, expect: {AB: 8 T}}}"
    problem = loads(text(**LOADED, cases=cases), values={"P": "12"})
    assert {name: stale(case) for name, case in problem.cases.items()} == {"light": ["AB"], "heavy": []}


def test_a_stale_answer_is_counted_and_not_compared():
    solution = tutor.solve(loads(ROOF, values={"P": "8"}))
    assert [(each.answer.name, each.is_met) for each in solution.comparisons] == [("A.y", True)]
    assert solution.stale_expectations == 1


def test_a_problem_that_is_read_again_expects_nothing():
    assert reread(loads(ROOF), values={"P": "8"}).expect == ()


def test_a_file_is_parsed_once_for_a_sweep_and_not_kept_after_it(monkeypatch):
    problem, parsed, compose = loads(ROOF), [], reader.compose
    monkeypatch.setattr(reader, "compose", lambda *source: parsed.append(source) or compose(*source))
    assert [reread(problem, values={"h": h}).points["C"][1] for h in "245"] == [2, 4, 5]
    assert len(parsed) == 1
    remembered = weakref.ref(problem)
    del problem
    gc.collect()
    assert remembered() is None


def test_letters_with_their_values_put_in_are_the_problem_in_numbers():
    paths = [path for path in (*CASES, *(each.path for each in bundled())) if "given:" in path.read_text()]
    assert len(paths) > 50
    for path in paths:
        assert contents(at_given_values(load(path, symbolic=True))) == contents(load(path)), path


def test_the_other_letters_stay():
    problem = with_values(
        loads(ROOF, symbolic=True), {Symbol("h", positive=True): Symbol("P", positive=True)}
    )
    assert [letter.symbol.name for letter in problem.letters] == ["P"]
    assert str(problem.points["C"]) == "(4, P)"


def test_a_special_position_is_solved_in_numbers():
    points = "{A: [0, 0], B: [4, 0], C: [4, 3]}"
    supports = "{A: pin, B: {type: roller, normal: theta}}"
    file = text(given="{P: 6, theta: 0}", loads=LOADED["loads"], points=points, supports=supports)
    solution = tutor.solve(loads(file, symbolic=True))
    assert (solution.status, solution.problem.letters) == ("no_equilibrium", ())
    assert "special position" in solution.warnings[-1].message
