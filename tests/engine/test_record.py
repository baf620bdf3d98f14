"""A solution is data: it survives pickling, with what has and has not been worked out yet."""

import pickle

import pytest

import tutor
from tutor.problem.bundled import bundled

ODD_ANGLES = """
points: {A: [0, 0], B: {from: A, length: 4, direction: 36 deg}, C: [7, 0]}
members: [AB, BC, AC]
supports: {A: pin, C: {type: roller, normal: 72 deg}}
loads: [{at: B, force: 3, direction: 255 deg}]
"""
PROBLEMS = [each.path for each in bundled()][::4]


def printed(solution):
    return tutor.to_json(solution), tutor.to_text(solution, figures=False)


@pytest.mark.parametrize("path", PROBLEMS, ids=lambda path: path.stem)
def test_a_fresh_solution_is_the_same_after_pickling(path):
    solution = tutor.solve(tutor.load(path))
    copy = pickle.loads(pickle.dumps(solution))
    assert printed(copy) == printed(solution)


@pytest.mark.parametrize(
    "read", [lambda: tutor.loads(ODD_ANGLES), lambda: tutor.load("lift-table", symbolic=True)]
)
def test_so_is_one_before_and_after_it_is_printed(read):
    solution = tutor.solve(read())
    fresh, before = pickle.dumps(solution), printed(solution)
    assert printed(pickle.loads(fresh)) == printed(pickle.loads(pickle.dumps(solution))) == before
