"""From the roster to the gradebook, as an instructor does it."""

import csv
import json
import shutil

import pytest

from tests.course.classroom import SAMPLES, VARIED, given_in, triangle_answers, triangle_working, tutor
from tests.course.office_files import packed, word_file, workbook
from tests.documents.samples import pages_of
from tutor.base.errors import ProblemError
from tutor.course.inputs.set_file import read_set
from tutor.practice.marking import class_marking

SECOND = "{file: triangle.yaml, vary: {P: {from: 20, to: 80}, h: [3]}, points: 5}"
NAMES = ["Ann Lee", "Bo Wu", "Cy Day", "Di Fox", "Ed Ng", "Flo Orr", "Gus Poe"]


def deal(room, *problems, count=2):
    room.list_problems(*problems or [VARIED])
    room.enrol(*map(str, range(1001, 1001 + count)), names=NAMES[:count])
    room.run("--format", "none")


def marks(rows):
    return {id: list(row.values())[2:] for id, row in rows.items()}


def test_a_week(room):
    deal(room, VARIED, SECOND, count=7)
    starter = (room.out / "starters/1001.txt").read_text()
    for number in (1, 2):
        starter = starter.replace(f"problem {number}\n", f"problem {number}\n{room.working(1001, number)}")
    files = {
        "mine.txt": starter,
        "Bo Wu_9_assignsubmission_file_/a.docx": word_file(f"Problem 1\n{room.working(1002, arm=3)}"),
        "day_1003_77_p1.txt": room.working(1003),
        "day_1003_78_rest.txt": room.working(1003, 2),
        "1004.txt": f"problem 2\n{room.working(1001, 2)}",
        "1005.jpg": b"\xff\xd8\xff",
        "1006.txt": (room.out / "starters/1006.txt").read_text(),
        "who.txt": room.working(1007),
    }
    (room.folder / "in.zip").write_bytes(packed(files))
    rows = room.mark(source="in.zip")
    assert list(rows["1001"]) == ["student", "name", "1", "2", "total", "status"]
    assert [row["name"] for row in rows.values()] == NAMES
    copied = rows.pop("1004")
    assert copied["status"] == "look: problem 2: the answers are those of the variant dealt to Ann Lee (1001)"
    assert marks(rows) == {
        "1001": ["10", "5", "15", "marked"],
        "1002": ["8", "0", "8", "marked"],
        "1003": ["10", "5", "15", "marked"],
        "1005": [
            "",
            "",
            "",
            "look: 1005.jpg was not read: it is a scan, a picture or a PDF, which cannot be read",
        ],
        "1006": ["0", "0", "0", "look: what was handed in has no working"],
        "1007": ["0", "0", "0", "missing"],
    }
    assert "7 students: 3 marked, 3 to look at, 1 missing." in room.said
    assert "who.txt: no student's id or name is in it." in room.said
    feedback = room.page("feedback/1002")
    assert "Bo Wu (1002): 8 of 15 points" in feedback and "✗ M A: 8 Cy" in feedback and "(✓) Cy =" in feedback
    assert feedback.count("The right step: M A:") == 1 and "Equations 3 of 4" in feedback
    assert "Ann Lee" not in room.page("feedback/1004")
    assert (
        "Slips in problem 1 Slip Students Where A wrong moment arm 1 ΣM_A on the whole, concerning B"
        in room.page("class")
    )


def test_a_problem_that_is_handed_in_twice_or_has_no_place(room):
    deal(room, VARIED, SECOND, count=3)
    right = f"problem 1\n{room.working(1001)}"
    room.hand_in(
        {"1001/a.txt": f"problem 1\n{room.working(1001, arm=3)}", "1001/b.txt": right, "1001/c.txt": right}
    )
    room.hand_in({"1002.txt": "AB = 0.001", "1003.txt": "problem 3\nAB = 1"})
    rows = marks(room.mark())
    assert rows["1001"][0] == "10" and "more than once, in 1001/a.txt and 1001/c.txt" in rows["1001"][-1]
    assert rows["1002"] == ["", "", "", "look: 1002.txt has lines under no heading such as 'problem 1'"]
    assert rows["1003"] == ["", "", "", "look: 1003.txt has a problem 3, which the set has not"]


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        (["Timestamp", "Student ID", "1 AB", "1 AC", "1 Cy"], "2026|{id}|{AB}|{AC} T|{Cy} kN"),
        (["What is your name?", "Force in BA (N)", "F_AC", "Q1: C.y"], "{name}|{AB}e3|{AC}|{Cy}"),
        (["ID", "Start time", "Name", "1a", "1b", "1c"], "1002|9:00|{name}|{AB}|{AC}|{Cy}"),
        (["Last name", "First name", "Response 1"], "{last}|{first}|AB = {AB}\nAC = {AC}; Cy = {Cy}"),
        (["id", "Problem 1"], "{id}|{AB}; {AC}; {Cy}"),
    ],
)
def test_a_forms_export(room, headings, cells):
    deal(room)
    values = {
        name.replace(".", ""): f"{value:.4g}" for name, value in triangle_answers(room.variant(1001)).items()
    }
    row = cells.format(id=1001, name="Ann Lee", first="Ann", last="Lee", **values).split("|")
    with (room.folder / "form.csv").open("w", newline="") as file:
        csv.writer(file).writerows([headings, row])
    assert marks(room.mark(source="form.csv")) == {
        "1001": ["3", "3", "marked"],
        "1002": ["0", "0", "missing"],
    }
    assert "--answers-only" in room.said
    room.hand_in({"form.xlsx": workbook([headings, row])})
    assert room.mark("--answers-only", "--force")["1001"]["total"] == "10"


def test_working_under_another_problems_heading_is_not_given_nothing(room):
    deal(room, VARIED, SECOND)
    room.hand_in({"1001.txt": f"problem 1\n{room.working(1001)}The other one\n{room.working(1001, 2)}"})
    room.hand_in({"1002.txt": f"problem 1\n{room.working(1002, arm=3)}AB = 1\nAC = 1"})
    rows = room.mark("--pages", "none")
    assert rows["1001"]["2"] == "" and "problem 2 seems to be in 1001.txt" in rows["1001"]["status"]
    assert (rows["1002"]["2"], rows["1002"]["status"]) == ("0", "marked")


def test_a_form_counts_only_the_answers_that_earn_points_and_tells_of_one_that_it_left_out(room):
    room.edit_triangle(find="[C, AC, AB]", expect="{}")  # the roller's C.x comes first in the key
    deal(room, count=3)
    answers = {id: triangle_answers(room.variant(id)) for id in (1001, 1002, 1003)}
    rows = (f"{id},{each['C.y']},{each['AC']}" for id, each in answers.items())
    room.hand_in({"form.csv": "\n".join(["id,1a,1b", *rows])})
    assert [row["total"] for row in room.mark("--answers-only").values()] == ["6.67"] * 3
    assert "nobody gave AB in problem 1" in room.said
    feedback = room.page("feedback/1001")
    assert "C.y and AC are right; AB is not given" in feedback and "equation of yours" not in feedback
    room.edit_triangle(find="[C, AC]", expect="{}")  # as the note advises
    room.run("--format", "none", "--force")
    assert [row["total"] for row in room.mark("--answers-only", "--force").values()] == ["10"] * 3
    assert "nobody gave" not in room.said


def test_a_forms_odd_rows_and_columns(room):
    deal(room)
    reaction = triangle_answers(room.variant(1001))["C.y"]
    room.hand_in({"form.csv": f"id,1 Cy,1 XY\n1001,99,\n1001,{reaction},\n1002,,4\n9999,1,1"})
    rows = marks(room.mark("--answers-only"))
    assert rows["1001"] == ["3.33", "3.33", "marked"] and "'1 XY' could not be matched" in rows["1002"][-1]
    assert "row 2: a later row takes its place" in room.said and "row 5: no student's id" in room.said


@pytest.mark.parametrize(
    ("roster", "system", "lines"),
    [
        (
            "test-student.csv",
            "canvas",
            ["Student,ID,Section,HW (1)", "Points Possible,,,10", '"One, Sample",1001,S1,10'],
        ),
        (
            "ids-with-hash.csv",
            "brightspace",
            ["OrgDefinedId,Username,HW Points Grade,End-of-Line Indicator", "#1001,#u1,10,#"],
        ),
        (
            "tabs-in-utf16.xls",
            "blackboard",
            ['"Last Name","First Name","Username","Student ID","HW"', '"Öne","Sample","u1","1001","10"'],
        ),
        ("workbook.xlsx", "upload", ["Student ID,HW", "1001,10"]),
        (
            "First name,Last name,ID number,Email address\nA,B,1001,a@b",
            "moodle",
            ["ID number,Email address,HW", "1001,a@b,10"],
        ),
        (
            "Identifier,Full name,ID number\nParticipant 5,A B,1001",
            "moodle",
            ["Identifier,Full name,Grade,Last modified (grade)", "Participant 5,A B,10,"],
        ),
    ],
    ids=range(6),
)
def test_the_totals_as_the_rosters_system_imports_them(room, roster, system, lines):
    room.write("class.csv", roster)
    if "\n" not in roster:
        shutil.copy(SAMPLES / "rosters" / roster, room.folder / "class.csv")
    room.run("--format", "none")
    room.hand_in({"1001.txt": room.working(1001)})
    room.mark("--grade-item", "HW", "--pages", "none")
    assert (room.folder / f"grades-{system}.csv").read_text(encoding="utf-8").splitlines() == lines


def test_a_folder_of_the_first_release(room):
    shutil.copytree(SAMPLES / "set-0.1.0", room.out)
    first, second = (
        "\n".join(triangle_working(path.read_text())) for path in sorted(room.out.glob("problems/*/*"))
    )
    room.hand_in({"Sample One.txt": first, "1002.txt": second})
    assert marks(room.mark()) == {id: ["10", "10", "marked"] for id in ("1001", "1002")}
    room.hand_in({"1002.txt": first})
    rows = room.mark("--force", "--upload", "--roster", SAMPLES / "rosters/ids-with-hash.csv")
    assert "variant dealt to Sample One (1001)" in rows["1002"]["status"]
    assert "#1001,#u1,10,#" in (room.folder / "grades-brightspace.csv").read_text()


def test_nothing_is_written_over_without_force_nor_any_input_with_it(room):
    deal(room)
    room.hand_in({"1001.txt": room.working(1001), "form.csv": "id,1 AB"})
    room.mark()
    (room.folder / "grades.csv").unlink()
    with pytest.raises(ProblemError, match=r"grades-class.html: this is there already"):
        room.mark()
    assert not (room.folder / "grades.csv").exists()
    for target in (room.out / "key.csv", room.folder / "in/1001.txt", room.folder / "in/form.csv"):
        with pytest.raises(ProblemError, match="one of the files that were read"):
            tutor("mark", room.out, room.folder / "in", "--gradebook", target, "--force")
    for _ in range(2):  # what it wrote among the submissions is no submission
        done = tutor("mark", room.out, room.folder / "in", "--gradebook", room.folder / "in/g.csv", "--force")
        assert "1 marked, 0 to look at" in done.stdout and "Not marked" not in done.stdout


def test_names_and_working_stay_text(room):
    name, line = "=cmd() <b>x</b> #y", "<script>alert(1)</script> $x$ #read(1)"
    room.enrol("@1", names=[name])
    room.run("--format", "none")
    room.hand_in({"<i>.txt": f"student @1\n{line}"})
    assert room.mark("--pages", "html,pdf", "--with-looks")["'@1"]["name"] == f"'{name}"
    assert "\n'@1," in (room.folder / "grades-upload.csv").read_text()
    [page] = room.folder.glob("grades-feedback/*.html")
    assert name in room.page("class") and "<i>.txt" in room.page("class")
    assert line in room.page(f"feedback/{page.stem}")
    assert line.replace(" ", "") in "".join(pages_of(page.with_suffix(".pdf").read_bytes()))


def test_workers_mark_as_one_process_does(room, monkeypatch):
    deal(room)
    room.hand_in({"1001.txt": room.working(1001), "1002.txt": room.working(1002, arm=3)})
    monkeypatch.setattr(class_marking, "_WORKINGS_WORTH_A_PROCESS", 1)
    monkeypatch.setattr(class_marking, "cores", lambda: 2)
    students = json.loads(tutor("mark", room.out, room.folder / "in", "--format", "json").stdout)["students"]
    assert [each["total"] for each in students] == [10, 8]
    assert students[1]["problems"][0]["lines"][1]["mistake"] == "wrong-arm"
    assert (room.out / "gradebook.csv").exists()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("set.yaml in", "give the folder that 'tutor set' wrote"),
        ("triangle.yaml in --gradebook g.csv", "give the folder that 'tutor set' wrote"),
        ("in out --gradebook g.csv", "not the folder of a set"),
        ("out in --find AB", "marked as it was dealt"),
        ("out nothing.zip", "no such file"),
        ("out in --gradebook g.xlsx", "is CSV"),
        ("out in --pages docx", "not a choice"),
    ],
)
def test_refusals(room, monkeypatch, arguments, message):
    deal(room)
    room.hand_in({"1001.txt": "AB = 1"})
    monkeypatch.chdir(room.folder)
    with pytest.raises(ProblemError, match=message):
        tutor("mark", *arguments.split())


def test_a_sets_working_against_one_problem_file_gets_a_note(room):
    room.hand_in({"a.txt": "problem 1\nAB = 1"})
    assert "give the folder" in tutor("mark", room.folder / "triangle.yaml", room.folder / "in").stderr


def test_a_starter_names_the_answers_in_the_keys_order_unless_that_tells(room):
    room.edit_triangle(find="[A, BC]", expect="{}")
    deal(room, "triangle", "spot-the-zeros", count=1)
    first, second = (room.out / "starters/1001.txt").read_text().split("problem 2")
    assert "# Find A.x, A.y, BC." in first and "Find" not in second


def deal_beams(room, *others):
    """With 2 kN/m all along and P at a third, Ay = 6 + 2P/3, By = 6 + P/3, and the peak is 8 + 4P/3."""
    shutil.copy(SAMPLES / "floor-beam.yaml", room.folder)
    deal(room, "{file: floor-beam.yaml, vary: {P: [12, 18]}}", *others)
    loads = {id: given_in(room.variant(id))["P"] for id in (1001, 1002)}
    return {id: (6 + 2 * P / 3, 6 + P / 3, 8 + 4 * P / 3) for id, P in loads.items()}


@pytest.mark.parametrize("peak", ["1d", "Q1: maximum bending moment (kN m)", "1 M_max [kN·m]"])
def test_a_form_can_earn_all_of_a_problem_with_diagrams(room, peak):
    own = deal_beams(room)[1001]
    cells = ",".join(f"{each:g}" for each in own)
    room.hand_in({"form.csv": f"id,1 Ax,1 Ay,1 By,{peak}\n1001,0,{cells}\n1002,0,{cells}"})
    rows = marks(room.mark("--answers-only"))
    assert rows["1001"] == ["10", "10", "marked"] and "variant dealt to Ann Lee" in rows["1002"][-1]


def test_a_form_with_room_for_the_curves_asks_everyone_for_them(room):
    own = deal_beams(room)[1001]
    answers = "Ax = 0; Ay = {:g}; By = {:g}\nMmax = {:g}".format(*own)
    room.hand_in(
        {"form.csv": f'id,Problem 1\n1001,"{answers}"\n1002,"body left of a cut between A and C\nV = 1"'}
    )
    assert room.mark("--answers-only")["1001"]["total"] == "5"


def test_a_forms_heading_may_name_a_limit_by_its_letter(room):
    deal(room, "ladder-climber")
    room.hand_in({"form.csv": "id,Problem 1: s (m)\n1001,2.69"})
    assert room.mark("--answers-only")["1001"]["total"] == "10"


def test_a_total_that_needs_a_look_is_neither_uploaded_nor_averaged(room):
    deal(room, VARIED, SECOND, count=3)
    room.hand_in({f"{id}.txt": f"problem 1\n{room.working(id)}" for id in (1001, 1003)})
    room.hand_in({"1002.txt": "problem 1\nAB is about five", "1003.jpg": b"\xff\xd8\xff"})
    room.mark("--upload")
    assert (room.folder / "grades-upload.csv").read_text().split() == ["id,Homework", "1001,10"]
    assert "leaves out 2 students" in room.said and "a mean of 10 and" in room.said
    assert "Line 2 is “AB is about five”" in room.said and room.said.count("1003.jpg") == 1
    assert "A file of yours was not read: it is a scan" in room.page("feedback/1003")
    room.mark("--with-looks", "--force")
    assert (room.folder / "grades-upload.csv").read_text().split()[1:] == ["1001,10", "1002,0", "1003,10"]
    assert "leaves out" not in room.said


@pytest.mark.parametrize(
    "roster",
    [
        "Last Name,First Name,Username,Homework [Total Pts: {} Score] |12\nA,B,1001,",
        "Identifier,Full name,ID number,Maximum Grade\nParticipant 5,A B,1001,{}.00",
    ],
)
@pytest.mark.parametrize("points", [10, 100])
def test_an_item_that_is_out_of_other_points_gets_a_note(room, roster, points):
    room.write("class.csv", roster.format(points))
    room.run("--format", "none")
    room.hand_in({"1001.txt": "AB = 1"})
    room.mark("--upload", "--pages", "none")
    assert ("out of 10, but the roster's item is out of" in room.said) == (points == 100)


def test_a_note_does_not_name_the_folder_that_one_is_in(room, monkeypatch):
    deal(room)
    room.hand_in({"1001.txt": "AB = 1"})
    room.mark()
    monkeypatch.chdir(room.folder)
    done = tutor("mark", "out", "in", "--gradebook", "grades.csv", "--force", "--pages", "none")
    assert done.stderr.startswith("Note: not from this run")


def test_a_beam_on_a_form(room):
    beam = (SAMPLES / "floor-beam.yaml").read_text() + "statement: Find the greatest shear and moment.\n"
    room.write("beam.yaml", beam)
    deal(room, "beam")
    assert "greatest shear, which earns no points" in read_set(room.folder / "set.yaml").notes[0].message
    room.write("beam.yaml", beam.replace("reactions, diagrams", "diagrams, ACB.shear.max"))
    room.run("--format", "none", "--force")
    assert not read_set(room.folder / "set.yaml").notes
    room.hand_in({"form.csv": "id,1 max shear,1 max moment (kN m)\n1001,14,24 at x = 2\n1002,n/a,24"})
    assert marks(room.mark("--answers-only")) == {
        "1001": ["10", "10", "marked"],
        "1002": ["5", "5", "marked"],
    }
    assert "next step" not in room.page("feedback/1002")


def test_a_remark_is_shown_to_the_instructor_and_a_scan_is_counted_as_left_out(room):
    deal(room)
    room.hand_in({"1001.txt": f"{room.working(1001)}\nI was ill, sorry", "1002.jpg": b"\xff\xd8\xff"})
    room.mark("--upload")
    assert (room.folder / "grades-upload.csv").read_text().split()[1:] == ["1001,10"]
    assert "“I was ill, sorry”" in room.page("class") and "leaves out 1 student " in room.said


@pytest.mark.parametrize(("more", "total"), [("", "10"), (",1 Ax", "5")])
def test_a_form_asks_for_a_zero_reaction_only_if_it_has_a_column(room, more, total):
    room.edit_triangle(find="[A.x, C.y]", expect="{}")
    deal(room)
    right = triangle_answers(room.variant(1001))["C.y"]
    room.hand_in({"form.csv": f"id,1 Cy{more}\n1001,{right}\n1002,about twelve"})
    rows = room.mark("--answers-only", "--pages", "none")
    assert rows["1001"]["total"] == total
    assert rows["1002"]["status"] == "look: problem 1: '1 Cy' in line 3 of form.csv could not be read"


def test_looks_do_not_repeat_a_files_name_or_whose_variant_it_is(room):
    deal(room, VARIED, VARIED)
    text = "".join(f"problem {n}\nQQ = 4\n{room.working(1001, n)}" for n in (1, 2))
    room.hand_in({"1002_assignsubmission_file_/hw.txt": text})
    assert room.mark("--pages", "none")["1002"]["status"] == (
        "look: problems 1 and 2: the answers are those of the variant dealt to Ann Lee (1001);"
        " problem 1: line 2 of 1002_assignsubmission_file_/hw.txt could not be read;"
        " problem 2: line 15 could not be read"
    )
