"""The banks are read back as their formats' documents say, and their answers held against hand formulas."""

import base64
import re
import zipfile
from xml.etree import ElementTree

import pytest

from tests.course.classroom import SAMPLES, triangle_answers
from tutor.base.errors import ProblemError
from tutor.course.banks.canvas import accepted_texts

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
        blanks = re.findall(r"\{\d+:NUMERICAL:=(-?[\d.]+):([\d.]+)~%0%[-\d.:]+\} kN", text)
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
    assert "at C, positive upward: {2:NUMERICAL:=-3:0.03~" in question.findtext("questiontext/text")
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


def test_no_box_is_narrower_for_a_zero(room):
    """Moodle sizes a box by its longest answer, as PHP prints that: a float of 14 figures."""
    room.list_problems("counters")
    text = moodle_questions(room)[1].findtext("questiontext/text")
    blanks = re.findall(r"NUMERICAL:=([-\d.]+):[\d.]+~%0%([-\d.]+):0\}", text)
    assert len(blanks) == text.count("NUMERICAL") and "0" in [right for right, _ in blanks]
    assert {max(len(f"{float(each):.14G}") for each in blank) for blank in blanks} == {16}


def test_moodle_gets_tex_and_id_numbers_that_stay(room):
    room.list_problems("{file: triangle, vary: {h: [6], P: [2, 4, 6]}}")
    questions = moodle_questions(room, "--variants", "2")[1:]
    feedback = questions[0].findtext("generalfeedback/text")
    assert "<math" not in feedback and r"\frac{3}{\sqrt{13}}" in feedback
    assert "\\" not in re.sub(r"\\\(.*?\\\)", "", feedback)
    numbers = [each.findtext("idnumber") for each in moodle_questions(room, "--variants", "3", "--force")[1:]]
    assert len(set(numbers)) == 3 and numbers[:2] == [each.findtext("idnumber") for each in questions]


def canvas_banks(room, *options):
    room.run("--format", "none", "--lms", "canvas", *options)
    package = zipfile.ZipFile(room.out / "canvas.zip")
    resources = ElementTree.fromstring(package.read("imsmanifest.xml")).findall(".//{*}resource")
    assert {each[0].get("href") for each in resources} == set(package.namelist()) - {"imsmanifest.xml"}
    files = [each.get("href") for each in resources if each.get("type") == "imsqti_xmlv1p2"]
    roots = [ElementTree.fromstring(package.read(file)) for file in files]
    assert {root.tag for root in roots} == {"{http://www.imsglobal.org/xsd/ims_qtiasiv1p2}questestinterop"}
    return package, [root.findall("{*}objectbank/{*}item") for root in roots]


def feedback_of(item):
    assert item.find(".//{*}displayfeedback").get("linkrefid") == item[-1].get("ident")
    return item[-1].findtext(".//{*}mattext")


def test_canvas_keeps_the_parts_of_a_variant_in_one_question(room):
    package, [items] = canvas_banks(room, "--variants", "3")
    assert len({item.get("ident") for item in items}) == 3
    for item, answers in zip(items, by_hand(room, 3), strict=True):
        assert item.findtext(".//{*}fieldentry") == "fill_in_multiple_blanks_question"
        text, feedback = item.findtext(".//{*}mattext"), feedback_of(item)
        for blank, value in zip(item.findall(".//{*}response_lid"), answers.values(), strict=True):
            assert f"[{blank.get('ident').removeprefix('response_')}]" in text
            taken = [each.text for each in blank.findall(".//{*}response_label//{*}mattext")]
            assert list(map(float, taken)) == pytest.approx([value] * len(taken), rel=0.01001)
            assert f"{value * 1.004:.3g}" in taken and f"{value:.5g}" in taken
        assert text.count("negative for compression (C)") == 2
        assert "Free body" not in text and "Free body" in feedback
        assert "<math" not in feedback and " kN T" in feedback
        assert package.read(re.search('src="([^"]+)"', text)[1]).startswith(PNG)
        figures = set(re.findall('src="([^"]+)"', feedback))
        assert figures and figures <= set(package.namelist())


@pytest.mark.parametrize(
    ("value", "margin", "texts"),
    [
        (
            -0.5,
            0.001,
            "-0.500 -.500 -0.5 -.5 -0.5000 -.5000 -0.50000 -.50000 -0.500000 -.500000"
            " -0.499 -.499 -0.501 -.501",
        ),
        (9.99612, 0.02, "10.0 10 9.996 9.9961 9.99612 9.98 9.99 10.00 10.01"),
        (12345.6, 1e-6, "12300 12350 12346 12345.6"),
    ],
)
def test_the_numbers_that_a_canvas_blank_takes(value, margin, texts):
    assert accepted_texts(value, margin) == texts.split()


def test_one_answer_is_a_numerical_question(room):
    room.edit_triangle(find="[AB]", expect="{}")
    _, [[item]] = canvas_banks(room, "--variants", "1")
    assert item.findtext(".//{*}fieldentry") == "numerical_question"
    bounds = [float(item.findtext(f".//{{*}}{tag}")) for tag in ("vargte", "varequal", "varlte")]
    assert bounds == pytest.approx([by_hand(room, 1)[0]["AB"] * share for share in (1.01, 1, 0.99)])


def test_long_feedback_gives_up_its_figures_to_fit_canvas(room):
    room.list_problems("overhang")
    feedback = feedback_of(canvas_banks(room)[1][0][0])
    assert len(feedback) <= 5120 and "<img" not in feedback
    assert "F<sub>AD</sub> = 2500 lb C" in feedback


@pytest.mark.parametrize(
    ("problem", "cause"), [("warren-in-letters", "not all numbers"), ("spot-the-zeros", "give away")]
)
def test_what_a_machine_cannot_mark_is_refused(room, problem, cause):
    room.list_problems(problem)
    with pytest.raises(ProblemError, match=f"set.yaml:2:.*{cause}"):
        room.run("--lms", "canvas")
    assert not room.out.exists()


def test_a_blank_says_which_end_of_a_range_it_is_for(room):
    room.list_problems("band-brake")
    assert "<p>The least P for equilibrium, " in moodle_questions(room)[1].findtext("questiontext/text")


def test_no_blank_asks_for_a_hogging_moment_that_is_not_there(room):
    room.list_problems(str(SAMPLES / "floor-beam.yaml"))
    text = moodle_questions(room)[1].findtext("questiontext/text")
    assert "most positive bending" in text and "most negative shear" in text
    assert "most negative bending" not in text
    assert "Work out the shear" in text and "Draw" not in text and text.count("<img") == 1
