"""tutor mark, as a command."""

import csv
import io
import json

import pytest

from tests.practice.helpers import OVERHANG, tutor


@pytest.fixture
def handed_in(tmp_path):
    folder = tmp_path / "class"
    folder.mkdir()
    (folder / "ada.txt").write_text("\r\n".join(["# Ada", "", *OVERHANG]), encoding="utf-16")
    (folder / "ben.txt").write_text("body joint A\nFy: -2000 - 3/5 AD = 0\n=1+1\n[red]\x1b[2J\nAD = 3333 C\n")
    (folder / "cy.txt").write_text("body joint A\nFx: AB + 4/5 AD = 0\nFy: -2000 - 4/5 AD = 0\nAD = 2500 T\n")
    (folder / "dee.pdf").write_bytes(b"%PDF-1.7")
    return folder


def test_json(handed_in):
    done = tutor("mark", "overhang", handed_in, "--format", "json")
    marks = json.loads(done.stdout)
    ada, ben, _, dee = marks["workings"]
    assert (done.returncode, marks["format"]) == (0, 1)
    assert marks["lines"][0]["line"] == 3
    assert (ada["ok"], set(ada["answers"].values())) == (24, {"ok"})
    assert [ln["verdict"] for ln in marks["lines"] if ln["file"] == ben["file"]] == [
        "ok",
        "wrong",
        "unreadable",
        "unreadable",
        "carried",
    ]
    assert (ben["answers"]["AD"], ben["answers"]["AB"]) == ("carried", "missing")
    assert "plain text" in dee["error"]
    assert marks["mistakes"] == [
        {"mistake": "swapped-sin-cos", "times": 2, "students": 2, "about": ["AD"]},
        {"mistake": "wrong-sense", "times": 1, "students": 1, "about": ["AD"]},
    ]


def test_csv_holds_no_formula(handed_in):
    rows = list(csv.DictReader(io.StringIO(tutor("mark", "overhang", handed_in, "--format", "csv").stdout)))
    assert len(rows) == 24 + 5 + 4 + 1
    assert (rows[25]["mistake"], rows[25]["about"]) == ("swapped-sin-cos", "AD")
    assert rows[26]["text"] == "'=1+1"


def test_text_keeps_a_students_words_as_text(handed_in):
    text = tutor("mark", "overhang", handed_in, "--ascii").stdout
    assert "[red]" in text
    assert "\x1b" not in text
    assert text.isascii()
    assert "10 of 10" in text
    assert "The commonest mistakes" in text


def test_a_variant_is_marked_with_its_own_values(tmp_path):
    (tmp_path / "w.txt").write_text("body joint A\nFy: -4000 - 4/5 AD = 0\nAD = 5000 C\n")
    done = tutor(
        "mark", "overhang", tmp_path / "w.txt", "--set", "P=4000", "--find", "AD", "--format", "json"
    )
    assert json.loads(done.stdout)["workings"][0]["answers"] == {"AD": "ok"}


TROUGH = """points: {O: [0, 0]}
members: [{name: ball, points: [O], weight: 100}]
supports: {O: [{name: L, type: contact, normal: 60}, {name: R, type: contact, normal: 135}]}
"""


@pytest.mark.parametrize("find", ["find: [L.mag, R.mag]", ""])
def test_the_one_force_of_a_sloping_support_is_its_size(tmp_path, find):
    (tmp_path / "p.yaml").write_text(TROUGH + find)
    (tmp_path / "a.txt").write_text("L = 73.2\nR = 60\n")
    (tmp_path / "b.txt").write_text("R.mag = 51.8\n")
    done = tutor("mark", *(tmp_path / name for name in ("p.yaml", "a.txt", "b.txt")), "--format", "json")
    assert [each["answers"] for each in json.loads(done.stdout)["workings"]] == [
        {"L.mag": "ok", "R.mag": "wrong"},
        {"L.mag": "missing", "R.mag": "ok"},
    ]


def test_nothing_to_mark_is_bad_input(tmp_path):
    for working, said in ((tmp_path / "none.txt", "no such file"), (tmp_path, "no files")):
        done = tutor("mark", "overhang", working)
        assert done.returncode == 2
        assert said in done.stderr
