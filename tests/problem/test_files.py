"""Files as people save and type them give the same problem as a clean one."""

import json

import pytest
import yaml

from tests.problem.samples import contents, read, text
from tutor.base.errors import ProblemError
from tutor.base.files.decoding import decode
from tutor.problem.read import yaml_tree
from tutor.problem.read.reader import load, loads

CLEAN = text(title="Café – 30°")


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    path = tmp_path / "truss.yaml"
    path.write_bytes(CLEAN.replace("\n", line_end).encode(encoding))
    problem = load(path)
    assert contents(problem) == contents(loads(CLEAN))
    assert (problem.title, problem.members[0].where.line) == ("Café – 30°", 3)


@pytest.mark.parametrize(
    ("data", "words"), [(b"PK\x03\x04word/", "not a plain text file"), (bytes(range(256)), "not text in")]
)
def test_what_is_not_text_is_refused(tmp_path, data, words):
    (tmp_path / "a.yaml").write_bytes(data)
    with pytest.raises(ProblemError, match=words):
        load(tmp_path / "a.yaml")


@pytest.mark.parametrize(
    ("title", "encoding"), [("Ферма моста", "cp1251"), ("桁架问题", "gbk"), ("トラス", "cp932")]
)
def test_another_code_page_is_not_taken_for_windows_1252(tmp_path, title, encoding):
    (tmp_path / "a.yaml").write_bytes(text(title=title).encode(encoding))
    with pytest.raises(ProblemError, match=r"a\.yaml:6:8: this is not text in UTF-8.*save it"):
        load(tmp_path / "a.yaml")


def test_a_windows_character_in_a_utf8_file_spoils_nothing():
    assert decode("θ = −30° é ".encode() + "é".encode("cp1252")) == "θ = −30° é é"


def test_a_file_that_was_copied_with_its_markdown_fence():
    problem = loads(f"```yaml\n{text()}```\n")
    assert (contents(problem), problem.members[0].where.line) == (contents(read()), 4)


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(ProblemError, match=r"a\.yaml: there is no such file"):
        load(tmp_path / "a.yaml")
    with pytest.raises(ProblemError, match="folder"):
        load(tmp_path)


@pytest.mark.parametrize(
    "changes",
    [
        {"units": "{Length: Metres, FORCE: KN}"},
        {"units": "m, kN"},
        {"points": "{A: (0, 0), B: (8,0), C: (sqrt(16), 3)}"},
        {"points": "\n  A: (0, 0)\n  B: 8, 0\n  C: [4,3]"},
        {"points": "\n  - A: [0, 0]\n  - B: [8e0, 0.0]\n  - C:\n    - 4\n    - '3'"},
        {"points": "{A:\xa0[0, 0], B: [8\xa0m, 0], C: [4, −(−3)]}"},
        {"members": "AB, BC, AC"},
        {"members": "[[A, B], (B, C), {Name: AC},]"},
        {"supports": "{A: Hinge, B: ROCKER}"},
        {"supports": "{A: {TYPE: pin, on: null}, B: {type: roller, Normal: UP}}"},
        {"loads": "[{At: C, Force: 6,000 N Down}]"},
        {"loads": "\n  - at: C\n    force: 6,000N, downward"},
        {"loads": "[{at: ‘C’, force: “6 kN down”}]"},
        {"loads": "{at: C, force: 6e3 N, direction: −y}"},
        {"loads": "[{<<: {at: C, force: 1 up}, force: 6 down}]"},
        {"format": "1", "find": "", "given": "{}", "connections": "{C: pin}"},
    ],
    ids=str,
)
def test_other_spellings(changes):
    assert contents(read(**changes)) == contents(read())


@pytest.mark.parametrize("indent", [None, 2, "\t"])
def test_json(indent):
    data = yaml.safe_load(text()) | {"title": "A 𝜃 truss", "$schema": "schema.json", "find": None}
    assert contents(loads(json.dumps(data, indent=indent, separators=(",", ":")))) == contents(
        read(title="A 𝜃 truss")
    )


def test_document_marks_and_aliases():
    source = text(loads="[&half {at: C, force: 3 down}, *half]")
    assert [load.size for load in loads(f"---\n{source}...\n").loads] == [3, 3]


def test_escapes_cannot_put_control_characters_into_a_title():
    assert read(title=r'"red \e[31m"').title == "red [31m"


def test_without_libyaml(monkeypatch):
    source = text(points="{A: (0, 0), B: [8, 0], C: [4, 3]}", loads="[{at: C, force: 6,000 N down}]")
    with_it = yaml_tree.compose(source)
    monkeypatch.setattr(yaml_tree, "_LOADER", yaml.BaseLoader)
    assert yaml_tree.compose(source) == with_it
    with pytest.raises(ProblemError, match="a tab is used for indentation"):
        yaml_tree.compose("points:\n\tA: [0, 0]\n")


def test_a_title_that_a_hash_cuts_short_gets_a_warning():
    rest = "\npoints: {A: [0, 0], B: [1, 0]}\nmembers: [AB]"
    assert "the title stops at '#'" in str(loads("title: Homework #6" + rest).warnings[0])
    assert not loads("title: Homework  # for Monday" + rest).warnings
