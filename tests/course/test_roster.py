import shutil

import pytest

from tests.course.classroom import SAMPLES
from tests.course.office_files import packed, workbook
from tutor.base.errors import ProblemError
from tutor.course import set_limits
from tutor.course.rosters.roster import read_roster
from tutor.course.rosters.student import Student, numbered

CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Homework 5 (1201)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"Núñez, José",4101,0071234,jnunez,Statics 01,9.50
"O'Neil, Zoë",4102,0071235,zoneil,Statics 01,8.00
"Student, Test",9999,,8f3a,Statics 01,
"""
MOODLE = """First name,Last name,ID number,Institution,Department,Email address
José,Núñez,4101,,,jn@example.edu
Zoë,O'Neil,4102,,,zo@example.edu
"""
BOTH = [("4101", "José Núñez (4101)"), ("4102", "Zoë O'Neil (4102)")]


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", column=None):
        (tmp_path / "class.csv").write_bytes(text.encode(encoding))
        return [(each.id, each.label) for each in read_roster(tmp_path / "class.csv", column).students]

    return read


def test_canvas_without_its_own_rows(read):
    assert read(CANVAS) == [("4101", "Núñez, José (4101)"), ("4102", "O'Neil, Zoë (4102)")]


def test_a_chosen_column_keeps_its_zeros(read):
    assert [id for id, _ in read(CANVAS, column="sis user id")] == ["0071234", "0071235"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
def test_encodings_and_separators(read, encoding, separator):
    assert read(MOODLE.replace(",", separator).replace("\n", "\r\n"), encoding) == BOTH


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nStudent ID;Name\n4101;José Núñez\n4102;Zoë O'Neil",
        "Statics, autumn\n\n NAME , ID \n\nJosé Núñez , 4101\n,\nZoë O'Neil,4102\n,,\n",
        "Matrikelnummer;Name;Vorname\n4101;Núñez;José\n4102;O'Neil;Zoë",
        "Prénom,Nom de famille,Numéro d’identification\nJosé,Núñez,4101\nZoë,O'Neil,4102",
        "4101,José Núñez\n4102,Zoë O'Neil",
        'id,name\n4101.0,Jose\u0301 Núñez\n="4102",Zoë\u00a0O\'Neil\u200b',
        "Section,ID,Student\n,,Points Possible\n1,4101,José Núñez\n1,4102,Zoë O'Neil",
        "id,name\n-,-\n4101,José Núñez\nid,name\n4102,Zoë O'Neil\n8203,Total",
    ],
)
def test_as_people_save_it(read, text):
    assert read(text) == BOTH


def test_an_empty_column_of_ids_gives_way_to_the_next(read):
    assert read(MOODLE.replace("4101", "").replace("4102", ""))[0][0] == "jn@example.edu"


def test_names_serve_where_there_are_no_ids(read):
    assert read("First name,Last name\nAl,Wu\nBo,Wu") == [("Al Wu", "Al Wu"), ("Bo Wu", "Bo Wu")]
    assert read("Name\nAl Wu") == [("Al Wu", "Al Wu")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id\ns1\ns2\nS1\ns2", r"(?s):4:1: duplicate id 'S1' .*line 2.*:5:1: duplicate id 's2' .*line 3"),
        ("id,name\n1,Al\n,Bo\n,Cy", ":3:1: 'Bo' has no id"),
        ("id,name\n1.23457E+11,Al", "a spreadsheet has rounded the id"),
        ("colour,size\nred,1", "no column of ids .*'colour'.*--id-column"),
        ('id,name\n1,"Al\n2,Bo', ":2:1: .*quotation marks"),
        ("id,name\n", "no students"),
        ("", "no students"),
        ("id\n" + "x" * 201, "limit of 200"),
        ("id\n" + "\n".join(map(str, range(set_limits.STUDENTS + 1))), "limit of 5000"),
        ("PK\x03\x04", "damaged"),
        ("%PDF-1.7", "not a plain text file"),
    ],
    ids=lambda each: each[:20],
)
def test_refusals(read, text, message):
    with pytest.raises(ProblemError, match=message):
        read(text)


@pytest.mark.parametrize("count", [0, -1, set_limits.STUDENTS + 1])
def test_the_limit_on_numbered_variants(count):
    with pytest.raises(ProblemError, match="from 1 to 5000"):
        numbered(count)


def test_file_names():
    plain = ["s001", "jn@example.edu", "O'Neil, Zoë"]
    assert [Student(id, "").file_name for id in plain] == plain
    odd = ["../x", ".._x", "..", "a/b", "a\\b", "a_b?", "a_b*", "NUL", "con.txt", "x.", "-rf", "é" * 200]
    names = [Student(id, "").file_name for id in odd]
    assert len(set(names)) == len(odd)
    for name in names:
        assert not set(name) & set('/\\:*?"<>|.') and name[0] != "-" and len(name.encode()) < 200
        assert name.lower() not in ("nul", "con")


@pytest.mark.parametrize("sample", sorted((SAMPLES / "rosters").iterdir()), ids=lambda path: path.name)
def test_exports_are_known_by_their_content(tmp_path, sample):
    students = read_roster(shutil.copy(sample, tmp_path / "class.txt")).students
    assert [each.id for each in students] == ["1001", "1002"]
    assert "Sample" in students[1].name and "Two" in students[1].name


ROWS = [["Statics"], [], ["Name", "", "ID"], ["José Núñez", "", 4101], ["Zoë O'Neil", "", 4102]]
OPEN_DOCUMENT = """<o:document-content xmlns:o="o" xmlns:t="t"><o:body><o:spreadsheet><t:table>
<t:table-row><t:table-cell t:number-columns-repeated="2"/><t:table-cell><t:p>ID</t:p></t:table-cell>
</t:table-row>
<t:table-row><t:table-cell t:number-columns-repeated="3"><t:p>7</t:p></t:table-cell></t:table-row>
<t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
</t:table></o:spreadsheet></o:body></o:document-content>"""


@pytest.mark.parametrize(
    ("data", "students"),
    [
        (workbook([["Notes"]], ROWS), BOTH),
        (workbook([["ID"], [71234]], number_format="0000000"), [("0071234", "0071234")]),
        (packed({"content.xml": OPEN_DOCUMENT}), [("7", "7")]),
        (b"<html><table><tr><th>ID<th>Name<tr><td>4101<td>Jos&eacute; N&#250;&ntilde;ez</table>", BOTH[:1]),
    ],
    ids=["second sheet", "leading zeros", "ods", "html"],
)
def test_workbooks(read, data, students):
    assert read(data.decode("latin-1"), "latin-1") == students


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"\xd0\xcf\x11\xe0", "save it as .xlsx"),
        (packed({"word/document.xml": "<a/>"}), "neither a workbook"),
        (workbook(ROWS)[:-30], "damaged"),
        (packed({"content.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "damaged"),
        (packed({"content.xml": " " * (set_limits.XML_BYTES + 1)}), "limit of 10 MB"),
    ],
    ids=range(5),
)
def test_workbooks_that_are_refused(read, data, message):
    with pytest.raises(ProblemError, match=message):
        read(data.decode("latin-1"), "latin-1")


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1250", "Jiří Dvořák"), ("cp1250", "Łukasz Wałęsa"), ("cp1250", "Ana Kovač,Ivo Šimić"),
        ("cp1250", "Erdős Pál"), ("cp1250", "Małgorzata Wójcik"), ("iso8859_2", "Michał Wiśniewski"),
        ("mac_roman", "José Núñez"), ("mac_roman", "Jörg Müller"), ("mac_roman", "Ana García"),
        ("mac_roman", "Zoë Öne"), ("mac_roman", "François Lefèvre"), ("cp1254", "Ayşe Yılmaz"),
        ("cp1251", "Иван Петров"), ("cp1252", "Søren Ærø,Zoë O’Neil,João Gonçalves"),
    ],
)  # fmt: skip
def test_a_code_page_is_told_from_the_names(tmp_path, encoding, names):
    text = "id,name\n" + "".join(f"{id},{name}\n" for id, name in enumerate(names.split(",")))
    (tmp_path / "a").write_bytes(text.encode(encoding))
    roster = read_roster(tmp_path / "a")
    assert [each.name for each in roster.students] == names.split(",")
    assert encoding == "cp1252" or "--encoding" in str(roster.notes[0])


def test_an_encoding_that_cannot_be_told_is_asked_for_and_remembered(room):
    (room.folder / "class.csv").write_bytes("id,name\n1,山田 太郎".encode("shift-jis"))
    with pytest.raises(ProblemError, match=r"cannot be told.*--encoding"):
        room.run("--format", "none")
    with pytest.raises(ProblemError, match="no encoding 'base64'"):
        room.run("--encoding", "base64")
    room.run("--format", "none", "--encoding", "shift-jis")
    room.run("--format", "none", "--force")
    assert room.key()[0]["name"] == "山田 太郎"


@pytest.mark.parametrize(
    ("row", "note"),
    [
        ("Al,Teacher,,,,at@example.edu", "skipped 'Al Teacher', which has no id"),
        ("Al,Wu_PreviewUser,99,,,", "which is for previews"),
        ("Total,,2", ""),
        (",,Total students: 2", ""),
        ("Count,2", ""),
    ],
)
def test_rows_that_are_no_students(room, row, note):
    roster = read_roster(room.write("class.csv", MOODLE + row))
    assert [(each.id, each.label) for each in roster.students] == BOTH
    assert [note in str(each) for each in roster.notes] == ([True] if note else [])


def test_a_student_may_be_called_sum(read):
    assert read("id,name\n1,Sum\n2,Ann Mean") == [("1", "Sum (1)"), ("2", "Ann Mean (2)")]


def test_a_name_that_no_font_has_is_named(room):
    room.enrol("s1", "s2", names=["Nguyễn An", "A\U00018b00 B"])  # Khitan, which usual fonts lack
    [note] = room.run().stderr.splitlines()
    assert "no font here" in note and "(s2)" in note
