"""A starter file asks for what earns points."""

import pytest

from tutor.base.numeric import precise
from tutor.course.outputs.hand_in import starter_file
from tutor.course.outputs.starter_asks import named_in
from tutor.course.rosters.student import Student
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.work.goals import goals_of
from tutor.practice.judge.work.notebook import Notebook
from tutor.problem.bundled import locate
from tutor.problem.read.reader import load


@pytest.mark.parametrize("name", ["overhang", "jib-crane", "three-members", "pulley", "overhanging-beam"])
def test_it_names_just_the_answers_that_are_marked(name):
    subject = Subject(load(locate(name)))
    starter = starter_file("Homework", Student("1", "A"), [subject.solution]).decode()
    goals = {goal.name for goal in precise(goals_of)(Notebook(subject))}
    stretches = {each for each in goals if " from " in each}
    assert named_in(starter) == {1: goals - stretches}
    assert ("V and M on each stretch" in starter) == bool(stretches)


def test_a_list_of_several_lines_is_read_back():
    starter = "problem 1\n# (Find it.)\n# Find A.x, AB,\n# L0-U1.\nproblem 2\n# Find all of it."
    assert named_in(starter) == {1: {"A.x", "AB", "L0-U1"}, 2: set()}


@pytest.mark.parametrize(
    ("name", "words"), [("push-up-a-slope", "such as: find P.m"), ("overhanging-beam", ".moment.m")]
)
def test_it_shows_how_to_write_limits_and_peaks(name, words):
    starter = starter_file("Homework", Student("1", "A"), [Subject(load(locate(name))).whole]).decode()
    assert any(words in line for line in starter.splitlines() if "such as: " in line)
