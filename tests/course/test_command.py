import io
import json
import os
import signal
import subprocess
import sys
import time

import pypdf
import pytest

from tests.course.classroom import VARIED, given_in, triangle_answers, tutor
from tests.documents.samples import pages_of
from tutor.base.errors import ProblemError
from tutor.course import build
from tutor.practice.marking.grading.marked_class import points_figure

needs_posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and a pseudo-terminal")


def test_each_key_is_a_fresh_solve_of_its_variant_file(room):
    room.list_problems(
        VARIED,
        "{generate: {kind: warren, panels: 3}}",
        "{generate: frame}",
        "{generate: machine}",
        "{file: offset-slider, vary: {M: [14, 28, 35]}}",
        "{file: where-to-load, vary: {P: [9, 12]}}",
        "{file: tripod, vary: {P: [6, 9]}}",
    )
    room.enrol("s1", "é2", "7301554")
    room.run("--format", "none", "--seed", "5")
    expected = []
    for student in ("s1", "é2", "7301554"):
        for number in range(1, 8):
            done = tutor("solve", room.out / f"problems/{student}/{number}.yaml", "--format", "json")
            assert done.exit_code == 0
            expected += (
                [student, str(number), name, each["value"], each["unit"], each["sense"] or "", "Someone"]
                for name, each in json.loads(done.stdout)["answers"].items()
            )
    key = room.key()
    assert list(key[0]) == ["student", "problem", "answer", "value", "unit", "sense", "name"]
    assert [list((row | {"value": float(row["value"])}).values()) for row in key] == expected


def test_the_key_is_signed_unrounded_and_right_by_hand(room):
    room.run("--variants", "5", "--format", "none")
    assert [row["student"] for row in room.key()] == list("111222333444555")
    for row in room.key():
        wanted = triangle_answers((room.out / f"problems/{row['student']}/1.yaml").read_text())
        assert float(row["value"]) == pytest.approx(wanted[row["answer"]], rel=1e-14)
        assert (row["unit"], row["sense"]) == ("kN", {"AB": "C", "AC": "T", "C.y": ""}[row["answer"]])


def test_the_key_of_cases_letters_and_what_statics_cannot_give(room):
    room.edit_triangle(given="{h: 3}", symbols="[P]", find="[AC]", expect="{}", statement="Find AC.")
    room.list_problems("triangle", "moving-a-couple", "overrigid")
    done = room.run("--variants", "1", "--format", "none")
    rows = [(row["problem"], row["answer"], row["value"]) for row in room.key()]
    assert rows[0] == ("1", "AC", "2*P/3")
    assert rows[1][:2] == ("2", "A.x (left)")
    assert "" in {value for number, _, value in rows if number == "3"}
    assert "the key has blanks" in done.stderr


def test_sheets_solutions_and_merged_pdfs(room):
    room.run("--duplex", "--paper", "a4", "--style", "meriam")
    files = room.files()
    own = ("problems/{}/1.yaml", "sheets/{}.pdf", "solutions/{}.pdf", "starters/{}.txt")
    shared = {"key.csv", "set.json", "sheets.pdf", "solutions.pdf"}
    assert set(files) == shared | {name.format(id) for name in own for id in ("s1", "s2")}
    for id in ("s1", "s2"):
        text = files[f"problems/{id}/1.yaml"]
        sheet, solution = ("".join(pages_of(files[f"{part}/{id}.pdf"])) for part in ("sheets", "solutions"))
        assert f"Someone({id})" in sheet and f"carries{given_in(text)['P']:g}kN" in sheet
        assert "(10points)" in sheet and "Whattohandin" in sheet and f"student{id}" in sheet
        assert "Freebody" in solution and "Ans." in solution
        assert "Freebody" not in sheet and "kNT" not in sheet and "kNT" in solution
    first, second = (pages_of(files[f"sheets/{id}.pdf"]) for id in ("s1", "s2"))
    assert pages_of(files["sheets.pdf"]) == [*first, "", *second, ""]
    merged = pypdf.PdfReader(io.BytesIO(files["solutions.pdf"]))
    assert [mark.title for mark in merged.outline] == ["Someone (s1)", "Someone (s2)"]
    assert round(merged.pages[0].mediabox.width) == 595


def test_format_picks_the_documents(room):
    room.run("--variants", "1", "--format", "HTML,tex", "--format", "md")
    documents = {
        name for name in room.files() if not name.endswith((".svg", ".yaml", ".csv", ".txt", ".json"))
    }
    assert documents == {
        f"{p}/1.{suffix}" for p in ("sheets", "solutions") for suffix in ("html", "tex", "md")
    }


def test_workers_write_what_one_process_does(room, monkeypatch):
    options = ("--variants", "2", "--force", "--lms", "moodle,canvas")
    monkeypatch.setattr(build, "_VARIANTS_WORTH_A_PROCESS", 1)
    monkeypatch.setattr(build, "cores", lambda: 1)
    room.run(*options)
    alone = room.files()
    monkeypatch.setattr(build, "cores", lambda: 2)
    room.run(*options)
    assert room.files() == alone


def test_a_refusal_in_a_worker_reaches_the_user(room, monkeypatch):
    monkeypatch.setattr(build, "cores", lambda: 2)
    room.list_problems("{file: triangle, vary: {h: [0]}}")
    with pytest.raises(ProblemError, match="no variant"):
        room.run("--variants", "12")
    assert not room.out.exists()


def test_earlier_output_is_written_over_only_with_force(room):
    room.run("--format", "none")
    (room.out / "marks.txt").write_text("mine")
    before = room.files()
    room.enrol("s1", "s3")
    with pytest.raises(ProblemError, match=r"there already.*--force"):
        room.run("--format", "none", "--seed", "2")
    assert room.files() == before
    done = room.run("--format", "none", "--seed", "2", "--force")
    assert {row["student"] for row in room.key()} == {"s1", "s3"}
    assert room.files()["marks.txt"] == b"mine"
    assert "left as they were: problems/s2/1.yaml" in done.stderr


def test_force_never_writes_over_an_input(room):
    room.run("--format", "none")
    before = room.files()
    room.list_problems("{file: out/problems/s1/1.yaml, vary: {P: [1, 2]}}")
    with pytest.raises(ProblemError, match="one of the files that were read"):
        room.run("--format", "none", "--force")
    assert room.files() == before


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("--variants", "2", "--roster", "class.csv"), "either --roster"),
        (("--format", "docx"), "--format: 'docx'"),
        (("--lms", "moddle"), "did you mean 'moodle'"),
        (("--tolerance", "nan"), "tolerance"),
        (("--id-column", "login"), "no column of ids"),
        (("--variants", "5000"), "55000 variants, over the limit of 50000"),
    ],
)
def test_bad_options_write_nothing(room, options, message):
    room.list_problems(*["triangle"] * 11)
    with pytest.raises(ProblemError, match=message):
        room.run(*options)
    assert not room.out.exists()


def started(room, *options, **streams):
    command = [sys.executable, "-m", "tutor", *room.arguments(*options)]
    return subprocess.Popen(command, start_new_session=True, **streams)


@needs_posix
@pytest.mark.parametrize(("stop", "sign"), [("killpg", signal.SIGINT), ("kill", signal.SIGTERM)])
def test_an_interrupted_run_ends_quietly_and_changes_nothing(room, stop, sign):
    room.run()
    before = room.files()
    process = started(room, "--variants", "3000", "--force", stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    try:
        while not any(room.out.glob(".unfinished-*/sheets/*.pdf")):
            assert process.poll() is None
            time.sleep(0.05)
        getattr(os, stop)(process.pid, sign)
        # The pipes close only when every worker has ended too.
        assert process.communicate(timeout=120) == (b"", b"")
    finally:
        process.kill()
    assert process.returncode == 130
    assert room.files() == before and not any(room.out.glob(".*"))


@needs_posix
def test_a_terminal_shows_progress(room):
    import pexpect

    arguments = ["-m", "tutor", *room.arguments("--variants", "11", "--format", "none")]
    shown = pexpect.spawn(sys.executable, arguments, env=os.environ | {"TERM": "xterm"}, timeout=120).read()
    assert b"Sheets and solutions" in shown and b"/11" in shown and b"Wrote 1 problem for 11" in shown


def test_half_a_hundredth_of_a_point_rounds_up_wherever_it_is_shown():
    assert [points_figure(each) for each in (3.625, 10, 0, 7.5)] == ["3.63", "10", "0", "7.5"]
