"""Whose a file is, and what is read from it."""

import os
import zipfile

import pytest

from tests.course.office_files import packed, word_file
from tutor.base.errors import ProblemError
from tutor.course import set_limits
from tutor.course.inputs.rubric import Worth
from tutor.course.outputs.dealt_set import DealtSet
from tutor.course.rosters.student import Roster, Student, numbered
from tutor.practice.marking.submissions.collecting import Collector, SubmittedFile
from tutor.practice.marking.submissions.dividing import divided
from tutor.practice.marking.submissions.sorting import Sorter

CLASS = Roster(
    (
        Student("1001", "Lee, Ann", cells={"Username": "alee", "Email address": "al7@example.edu"}),
        Student("1002", "Mary Ann Lee"),
        Student("1003", "José O'Neil"),
        Student("10031", "Bo Wu"),
        Student("0071234", "Bo Wu"),
    )
)


def sorted_by(roster, *files):
    sorter = Sorter(DealtSet(None, "", roster, (Worth(),) * 2), {})
    sorter.sort([SubmittedFile(path, text) for path, text in files])
    return sorter


def owner(roster, path, text=""):
    sorter = sorted_by(roster, (path, f"{text}\nAB = 1"))
    ids = [
        student.id for student, each in zip(roster.students, sorter.submissions, strict=True) if each.passages
    ]
    assert len(ids) + len(sorter.unmarked) == 1
    return ids[0] if ids else sorter.unmarked[0].reason


@pytest.mark.parametrize(
    ("path", "text", "whose"),
    [
        ("1001.txt", "", "1001"),
        ("hw6/1003/a.txt", "", "1003"),
        ("hw10031.txt", "", "10031"),
        ("71234 final.docx", "", "0071234"),
        ("lee_1001_77_hw.txt", "", "1001"),
        ("leeann_LATE_1001_1002_hw-1.txt", "", "1001"),
        ("oneiljose_555_1001_hw.txt", "", "1003"),
        ("Ann Lee_1003_assignsubmission_file_/hw.txt", "", "1001"),
        ("Mary Ann Lee_1001_assignsubmission_file_hw.txt", "", "1002"),
        ("Jose\u0301 O’Neil_7_assignsubmission_onlinetext/onlinetext.html", "", "1003"),
        ("HW 6_alee_attempt_2026-01-31-09-30-00_hw.txt", "", "1001"),
        ("1002-1003 - Ann Lee - Jan 31, 2026 1003 AM - hw.txt", "", "1001"),
        ("al7.txt", "", "1001"),
        ("mary_lee.txt", "", "1002"),
        ("hw.txt", "student 1002", "1002"),
        ("hw.txt", "Student ID: #1002  # with 1001", "1002"),
        ("hw.txt", "Name: Jose ONeil", "1003"),
        ("Bo Wu/hw.txt", "student 10031", "10031"),
        ("Bo Wu/hw.txt", "", "it fits Bo Wu (10031) and Bo Wu (0071234)"),
        ("1001_1002.txt", "", "it fits Lee, Ann (1001) and Mary Ann Lee (1002)"),
        ("hw_1001_1002_final.txt", "", "it fits Lee, Ann (1001) and Mary Ann Lee (1002)"),
        ("1001.txt", "student 1002", "it fits Lee, Ann (1001) and Mary Ann Lee (1002)"),
        (
            "leeann_1001_77_hw.txt",
            "student 1003",
            "Lee, Ann (1001) handed it in, but it names José O'Neil (1003)",
        ),
        ("100.txt", "", "no student's id or name is in it"),
        ("lee.txt", "", "no student's id or name is in it"),
        ("nobody_555_1001_hw.txt", "", "no student's id or name is in it"),
    ],
)
def test_whose_it_is(path, text, whose):
    assert owner(CLASS, path, text) == whose


@pytest.mark.parametrize(
    ("path", "text", "whose"),
    [
        ("3/2.txt", "", "3"),
        ("hw6_3_problem 2.txt", "", "3"),
        ("variant 12.txt", "", "12"),
        ("sheet 6.txt", "student 3", "3"),
        ("lee_3_7_hw.txt", "", "3"),
        ("homework 6.txt", "", "no student's id or name is in it"),
        ("4.txt", "student 3", "it fits Variant 3 and Variant 4"),
    ],
)
def test_an_id_that_could_be_any_number(path, text, whose):
    assert owner(numbered(12), path, text) == whose


def test_blackboards_receipt_and_its_attempts():
    receipt = "Name: Ann Lee (alee)\n\nSubmission Field:\n{}\n\nComments:\nThere are none.\n\nFiles:\n"
    sorter = sorted_by(
        CLASS,
        ("HW_alee_attempt_2026-01-30-09-00-00_a.txt", "AB = 1"),
        ("HW_alee_attempt_2026-01-31-09-00-00.txt", receipt.format("<p>AB = 2</p><p>AC = 3</p>")),
        (
            "HW_1002_attempt_2026-01-29-09-00-00.txt",
            receipt.format("There is no student submission text data"),
        ),
    )
    [passage] = sorter.submissions[0].passages
    assert [line.text for line in passage.lines] == ["AB = 2", "AC = 3"]
    assert [each.reason for each in sorter.unmarked] == ["a later attempt takes its place"]
    assert sorter.submissions[1].is_handed_in and not sorter.submissions[1].passages


def test_headings():
    text = "Homework 6\nProblem 2: Zero-force members\na\n## Problem 1\nb\nQ2.\nc\n"
    text += "problem #1 - AB = 2\n# problem 2 is hard\nd"
    found = {each.problem: [line[:2] for line in each.lines] for each in divided(text).passages("", "")}
    assert found == {2: [(3, "a"), (7, "c")], 1: [(5, "b"), (8, "AB = 2"), (10, "d")]}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1)|a|2.|b|(3)|c|#4|d|**5.**|e", {1: "a", 2: "b", 3: "c", 4: "d", 5: "e"}),
        ("Task 1|a|## Problem 2: A beam|b|3)|c", {1: "a", 2: "b", 3: "c"}),
        ("problem 1|1.|a|2.|b", {1: "1. a 2. b"}),
        ("problem 3|a|(1)|b|(2)", {3: "a (1) b (2)"}),
        ("problem 1|Given: P = 3|Find: AB|Solution:|a|-----|Final answers|Find: b = 1", {1: "a Find: b = 1"}),
    ],
)
def test_headings_as_on_paper(text, expected):
    passages = divided(text.replace("|", "\n")).passages("", "")
    assert {each.problem: " ".join(line.text for line in each.lines) for each in passages} == expected


def test_a_copy_of_a_classmates_file_holds_back_only_the_senders_marks():
    ann, _, jose, *_ = sorted_by(CLASS, ("Ann Lee_7_assignsubmission_file/1003.txt", "AB = 1")).submissions
    assert ann.has_unread_work and not ann.passages and not jose.has_unread_work
    assert jose.looks == ["Lee, Ann (1001) handed in a file that names them"]


def collected(path):
    collector = Collector()
    collector.collect(path)
    return {file.path: file.error or file.text.strip() for file in collector.files}


def test_each_kind_of_file(tmp_path):
    locked = bytearray(packed({"a.txt": "a"}))
    locked[locked.index(b"PK\x01\x02") + 8] |= 1
    files = {
        "../../out.txt": "up",
        "/abs.txt": "root",
        "a\\b.txt": "é".encode("utf-16"),
        "w.docx": word_file("a\nb"),
        "p.html": "<body><p>a &lt; b<br>c</p>\n<script>x</script><p>d</p>",
        "z.zip": packed({"in.txt": "inner"}),
        "o.odt": packed({"content.xml": "<d><body><text><p>a<s/>b</p><p>c</p></text></body></d>"}),
        "__MACOSX/._a": "",
        "x/.DS_Store": "",
        "scan": b"\xff\xd8\xff",
        "big.txt": " " * 2_000_001,
        "bad.docx": word_file("a")[:-9],
        "zz.zip": packed({"z.zip": packed({"a.txt": "a"})}),
        "l.zip": bytes(locked),
        "bz.zip": packed({"a.txt": "a"}, zipfile.ZIP_BZIP2),
        "e.zip": packed({}),
    }
    (tmp_path / "a").mkdir()
    (tmp_path / "a/in.zip").write_bytes(packed(files))
    assert collected(tmp_path / "a/in.zip") == {
        "../../out.txt": "up",
        "/abs.txt": "root",
        "a/b.txt": "é",
        "w.docx": "a\nb",
        "p.html": "a < b\nc\nd",
        "z.zip/in.txt": "inner",
        "o.odt": "a b\nc",
        "scan": "it is a scan, a picture or a PDF, which cannot be read",
        "big.txt": "the file is larger than the limit of 2 MB",
        "bad.docx": "the file is damaged",
        "zz.zip/z.zip": "it is a zip inside too many others",
        "l.zip/a.txt": "it is locked with a password",
        "bz.zip/a.txt": "it is packed in an unusual way",
        "e.zip": "it is an empty zip",
    }
    assert [path.name for path in tmp_path.rglob("*")] == ["a", "in.zip"]


@pytest.mark.skipif(os.name != "posix", reason="needs links and pipes")
def test_links_and_pipes_are_not_followed(tmp_path):
    (tmp_path / "a.txt").symlink_to(__file__)
    (tmp_path / "loop").symlink_to(tmp_path)
    os.mkfifo(tmp_path / "b.txt")
    assert collected(tmp_path) == dict.fromkeys(
        ("a.txt", "b.txt", "loop"), "it is a link or a device, which is not followed"
    )


@pytest.mark.parametrize("limit", ["SUBMITTED_FILES", "SUBMITTED_TEXT", "UNPACKED_BYTES"])
def test_the_limits_on_a_zip(tmp_path, monkeypatch, limit):
    (tmp_path / "in.zip").write_bytes(packed({"a.txt": "a", "b.txt": "b", "c.txt": "c"}))
    monkeypatch.setattr(set_limits, limit, 2)
    with pytest.raises(ProblemError, match=r"in\.zip: .*limit"):
        collected(tmp_path / "in.zip")


def test_words_equations_and_corrections(tmp_path):
    def run(text):
        return f"<m:r><m:t>{text}</m:t></m:r>"

    root = f"<m:rad><m:radPr/><m:deg/><m:e>{run(13)}</m:e></m:rad>"
    formula = f"<m:f><m:num>{run(3)}</m:num><m:den>{root}</m:den></m:f>"
    formula += f"<m:sSub><m:e>{run('𝐹')}</m:e><m:sub>{run('AB')}</m:sub></m:sSub>{run('=2')}"
    raised = '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>2</w:t></w:r>'
    more = f"<w:p><m:oMath>{formula}</m:oMath><w:del><w:r><w:t>0</w:t></w:r></w:del>{raised}</w:p>"
    (tmp_path / "a.docx").write_bytes(word_file("", more))
    assert collected(tmp_path / "a.docx") == {"a.docx": "(3/(sqrt(13)))F_AB =2^(2)"}
