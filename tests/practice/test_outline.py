"""What the judge knows of a problem before any route is planned."""

import pytest

import tutor
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.truth.subject import Subject, case_of
from tutor.practice.judge.work.notebook import Notebook
from tutor.problem.bundled import bundled
from tutor.solving.outline import outline_of, plain_outline


@pytest.mark.parametrize("name", [entry.name for entry in bundled()][::4])
def test_an_outline_is_that_of_the_solution(name):
    problem = case_of(tutor.load(name), None)
    if (outline := plain_outline(problem, None)) is not None:
        solved = outline_of(tutor.solve(problem))
        assert (outline.problem.find, outline.forces) == (solved.problem.find, solved.forces)
        assert outline.structure.layout.loose_pins == solved.structure.layout.loose_pins
        assert not (solved.failure or solved.finding or solved.inside or solved.has_holding_load)


def test_no_route_is_planned_to_judge_a_line():
    subject = Subject(tutor.load("overhang"))
    _, verdict = judge_line(Notebook(subject), "body whole")
    assert verdict.is_credited
    assert "whole" not in vars(subject)
