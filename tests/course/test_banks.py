"""The banks are read back as their formats' documents say, and their answers held against hand formulas."""

import base64
import re
import zipfile
from xml.etree import ElementTree

import pytest

from tests.course.classroom import triangle_answers
from tutor.base.errors import ProblemError

PNG = b"\x89PNG"


def by_hand(room, count):
    return [triangle_answers((room.out / f"problems/{n + 1}/1.yaml").read_text()) for n in range(count)]


def moodle_questions(room, *options):
    room.run("--format", "none", "--lms", "moodle", *options)
    assert (
        (room.out / "moodle.xml").read_bytes().startswith(b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>')
    )
    return list(ElementTree.parse(room.out / "moodle.xml").getroot())


def test_moodle(room):
    category, *questions = moodle_questions(room, "--variants", "3", "--tolerance", "2")
    assert category.findtext("category/text") == "$course$/top/Homework/Problem 1"
    for question, answers in zip(questions, by_hand(room, 3), strict=True):
        assert question.get("type") == "cloze" and question.findtext("name/text")
        text = question.findtext("questiontext/text")
        blanks = re.findall(r"\{\d+:NUMERICAL:=(-?[\d.]+):([\d.]+)\} kN", text)
        for (value, margin), wanted in zip(blanks, answers.values(), strict=True):
            assert (float(value), float(margin)) == pytest.approx((abs(wanted), 0.02 * abs(wanted)))
        assert re.findall(r"\{\d+:MULTICHOICE:[^}]*=(\w+)", text) == ["compression", "tension"]
        assert "Free body" not in text and "Free body" in question.findtext("generalfeedback/text")
        for part, start in (("questiontext", PNG), ("generalfeedback", b"<svg")):
            files = {file.get("name"): file.text for file in question.findall(f"{part}/file")}
            shown = re.findall('src="@@PLUGINFILE@@/([^"]+)"', question.findtext(f"{part}/text"))
            assert files and set(shown) == set(files)
            assert all(start in base64.b64decode(data)[:60] for data in files.values())


def test_a_component_keeps_its_sign_and_says_which_way_is_positive(room):
    room.list_problems("{file: triangle, vary: {P: [-6]}}", title="/a/b/")
    category, question = moodle_questions(room)  # two students, but one variant
    assert "at C, positive upward: {2:NUMERICAL:=-3:0.03} kN" in question.findtext("questiontext/text")
    assert category.findtext("category/text") == "$course$/top/ //a//b// /Problem 1"


def test_each_root_is_asked_for_in_order(room):
    # C.y = 9x/6, so C.y (9 - C.y) = 18 at x = 2 and x = 4.
    room.write(
        "beam.yaml",
        "units: {length: m, force: kN}\nunknowns: {x: [0, 6]}\npoints: {A: [0, 0], B: [x, 0], C: [6, 0]}\n"
        "members: [ABC]\nsupports: {A: pin, C: roller}\nloads: [{at: B, force: 9 down}]\n"
        "require: ['A.y*C.y = 18']\nfind: [x]",
    )
    room.list_problems("beam")
    text = moodle_questions(room)[1].findtext("questiontext/text")
    blanks = re.findall(r"root (\d), counting from the least\): \{2:NUMERICAL:=(\d+):", text)
    assert blanks == [("1", "2"), ("2", "4")]


def test_canvas(room):
    room.run("--format", "none", "--lms", "canvas", "--variants", "3")
    package = zipfile.ZipFile(room.out / "canvas.zip")
    resources = ElementTree.fromstring(package.read("imsmanifest.xml")).findall(".//{*}resource")
    assert {each[0].get("href") for each in resources} == set(package.namelist()) - {"imsmanifest.xml"}
    banks = [each.get("href") for each in resources if each.get("type") == "imsqti_xmlv1p2"]
    identifiers = []
    for bank, name in zip(banks, ("AB", "AC", "C.y"), strict=True):
        root = ElementTree.fromstring(package.read(bank))
        assert root.tag == "{http://www.imsglobal.org/xsd/ims_qtiasiv1p2}questestinterop"
        for item, answers in zip(root.findall("{*}objectbank/{*}item"), by_hand(room, 3), strict=True):
            identifiers.append(item.get("ident"))
            assert item.findtext(".//{*}fieldentry") == "numerical_question"
            bounds = [float(item.findtext(f".//{{*}}{tag}")) for tag in ("vargte", "varequal", "varlte")]
            assert bounds == pytest.approx(sorted(answers[name] * share for share in (0.99, 1, 1.01)))
            assert item.find(".//{*}varequal").get("respident") == item.find(".//{*}response_str").get(
                "ident"
            )
            assert item.find(".//{*}displayfeedback").get("linkrefid") == item[-1].get("ident")
            text, feedback = (each.text for each in item.findall(".//{*}mattext"))
            assert ("negative for compression (C)" in text) == (name != "C.y")
            assert "Free body" not in text and "Free body" in feedback
            assert package.read(re.search('src="([^"]+)"', text)[1]).startswith(PNG)
            figures = set(re.findall('src="([^"]+)"', feedback))
            assert figures and figures <= set(package.namelist())
    assert len(set(identifiers)) == 9


@pytest.mark.parametrize(
    ("problem", "cause"), [("warren-in-letters", "not all numbers"), ("spot-the-zeros", "give away")]
)
def test_what_a_machine_cannot_mark_is_refused(room, problem, cause):
    room.list_problems(problem)
    with pytest.raises(ProblemError, match=f"set.yaml:2:.*{cause}"):
        room.run("--lms", "canvas")
    assert not room.out.exists()
