"""The key is safe to open, and a set keeps nothing once it is written."""

import csv
import gc
import io
import pickle
import weakref

import pytest

from tutor.course.outputs.key import KeyEntry, key_csv
from tutor.course.rosters.student import Student
from tutor.course.variants import worked
from tutor.course.workers import PerProcess


def row_of(student, value):
    written = key_csv([(Student(student, student), 1, KeyEntry("AB", value, "kN", "C"))]).decode()
    return next(csv.DictReader(io.StringIO(written, newline="")))


@pytest.mark.parametrize("text", ["=1+1", "+1", "-P/2", "@A1", " =1+1", "\t=1+1", "\tA1", "\rA1"])
def test_text_that_a_spreadsheet_would_run_is_quoted(text):
    row = row_of(text, text)
    assert row["student"] == row["name"] == row["value"] == f"'{text}"


def test_a_negative_number_stays_a_number():
    row = row_of("a-b", -2.5)
    assert (row["student"], row["value"]) == ("a-b", "-2.5")


def test_a_shared_variant_is_solved_once_and_then_let_go(room, monkeypatch):
    solutions, solve = [], worked.solve

    def watched(problem):
        solution = solve(problem)
        solutions.append(weakref.ref(solution))
        return solution

    monkeypatch.setattr(worked, "solve", watched)
    room.list_problems("triangle.yaml")
    room.run("--format", "md", "--lms", "moodle")
    gc.collect()
    assert [each() for each in solutions] == [None]


def test_the_tasks_that_reach_a_worker_share_its_memory_and_not_ours():
    ours = PerProcess(list)
    ours.own.append("not sent")
    first, second = (pickle.loads(pickle.dumps(ours)) for _ in range(2))
    assert first.own is second.own
    assert first.own == []
