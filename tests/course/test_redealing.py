"""A folder remembers how it was dealt. samples/set-0.1.0 is as that release wrote it, with --seed 7."""

import json
import shutil

import pytest

from tests.course.classroom import SAMPLES, VARIED
from tutor.base.errors import ProblemError

AGAIN = ("--format", "none", "--force")


def variants(room):
    return {name: text for name, text in room.files().items() if name.startswith("problems/")}


def test_what_is_not_given_again_is_remembered(room):
    room.write("class.csv", "id,login\n1,ann\n2,bo\n")
    room.run(*AGAIN, "--seed", "2026", "--id-column", "login", "--distinct")
    before = room.files()
    assert room.run(*AGAIN).stderr == ""
    assert room.files() == before and "problems/ann/1.yaml" in before


def test_a_column_that_fills_later_does_not_become_the_ids(room):
    room.write("class.csv", "ID,First name,Last name\n,Al,Wu\n")
    room.run(*AGAIN)
    room.write("class.csv", "ID,First name,Last name\n1,Al,Wu\n")
    room.run(*AGAIN)
    assert {row["student"] for row in room.key()} == {"Al Wu"}


def test_another_seed_says_how_many_sheets_change(room):
    room.list_problems("{file: triangle, vary: {P: [2, 4, 6]}}")
    room.enrol(*"abcdefgh")
    room.run(*AGAIN)
    before = variants(room)
    said = room.run(*AGAIN, "--seed", "6").stderr
    changed = sum(text != before[name] for name, text in variants(room).items())
    assert 0 < changed < 8 and f"seed 6 in place of 1, this run changes {changed} of 8 sheets" in said


def test_what_another_version_generated_is_kept(room):
    room.list_problems("{generate: frame}")
    room.run(*AGAIN)
    record = json.loads((room.out / "set.json").read_text())
    (room.out / "set.json").write_text(json.dumps(record | {"version": "0.0.1"}))
    shutil.copy(room.folder / "triangle.yaml", room.out / "problems/s1/1.yaml")
    for _ in range(2):
        assert "version 0.0.1 dealt this set" in room.run(*AGAIN).stderr
        assert [row["answer"] for row in room.key() if row["student"] == "s1"] == ["AB", "AC", "C.y"]


@pytest.mark.parametrize("change", [{"seed": "x"}, {"students": []}, {"problems": [{"points": 1}]}])
def test_a_damaged_record_needs_a_seed(room, change):
    room.run(*AGAIN)
    record = json.loads((room.out / "set.json").read_text())
    (room.out / "set.json").write_text(json.dumps(record | change))
    with pytest.raises(ProblemError, match=r"damaged.*--seed"):
        room.run(*AGAIN)
    room.run(*AGAIN, "--seed", "1")
    assert json.loads((room.out / "set.json").read_text()) == record


def test_a_folder_with_no_record_is_not_dealt_anew_by_accident(room):
    shutil.copytree(SAMPLES / "set-0.1.0", room.out)
    shutil.copy(SAMPLES / "rosters/ids-with-hash.csv", room.folder / "class.csv")
    before, released = room.files(), sorted(variants(room).items())
    with pytest.raises(ProblemError, match="seed 1 would change 2 of 2 sheets"):
        room.run(*AGAIN)
    assert room.files() == before
    assert "changes" not in room.run("--force", "--seed", "7", "--format", "md").stderr
    files = room.files()
    assert [files[f"problems/{id}/1.yaml"] for id in (1001, 1002)] == [text for _, text in released]
    assert {row["student"] for row in room.key()} == {"1001", "1002"}
    assert b"Sample One (1001)" in files["sheets/1001.md"].replace(b"\\", b"")


def test_a_folder_with_no_record_and_the_usual_seed_takes_another_problem(room):
    room.run(*AGAIN)
    (room.out / "set.json").unlink()
    room.list_problems(VARIED, "triangle")
    assert "changes 2 of 2 sheets" in room.run(*AGAIN).stderr


def test_own_words_on_what_to_hand_in(room):
    room.write("set.yaml", "hand_in: On paper, by Friday.\nproblems: [{file: triangle, points: 1}]")
    room.run("--format", "html")
    sheet = room.files()["sheets/s1.html"].decode()
    assert "On paper, by Friday." in sheet and "(1 point)" in sheet and "starter" not in sheet


def test_dealt_in_turn_nobodys_sheet_changes_as_students_come_and_go(room):
    room.enrol(*"bdf")
    room.run(*AGAIN, "--distinct")
    before = variants(room)
    for ids in ("adf", "abcdf"):
        room.enrol(*ids)
        assert "changes" not in room.run(*AGAIN).stderr
    after = variants(room)
    assert before.items() < after.items() and len(set(after.values())) == 5
