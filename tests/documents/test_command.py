import json
import os
import re
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from tests.documents.samples import CASES, pages_of
from tutor.base.errors import ProblemError
from tutor.base.files.saving import write_atomically
from tutor.cli.main import build_app
from tutor.render.writers.formats import FORMATS

OVERHANG = str(CASES / "trusses/overhang.yaml")


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def solve(*arguments):
    return CliRunner().invoke(build_app("solve"), ["solve", *arguments], catch_exceptions=False)


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("a.PDF", b"%PDF"),
        ("a.html", b"<!DOCTYPE html>"),
        ("a.tex", rb"\documentclass"),
        ("a.md", b"# Overhanging"),
        ("a.json", b"{"),
        ("a.txt", b"Overhanging"),
    ],
)
def test_the_suffix_chooses_the_format(tmp_path, name, start):
    assert solve(OVERHANG, "-o", name).exit_code == 0
    assert (tmp_path / name).read_bytes().startswith(start)
    assert {each.name for each in tmp_path.iterdir()} <= {name, "a-figures"}


def test_format_wins_over_the_suffix_and_goes_to_standard_output_without_a_file(tmp_path):
    solve(OVERHANG, "-o", "a.out", "--format", "tex", "--fragment")
    assert solve(OVERHANG, "--format", "tex", "--fragment").stdout == (tmp_path / "a.out").read_text()


def test_markdown_finds_its_figures(tmp_path):
    (tmp_path / "notes").mkdir()
    solve(OVERHANG, "-o", "notes/a.md", "--part", "problem")
    assert "(a-figures/1.svg)" in (tmp_path / "notes/a.md").read_text(encoding="utf-8")
    assert (tmp_path / "notes/a-figures/1.svg").is_file()


@pytest.mark.parametrize(
    ("part", "has", "lacks"),
    [
        ("problem", ["2000lb", "roller", "8ft"], ["8750", "7000", "Freebody", "Σ", "determinate"]),
        ("diagrams", ["Freebody:jointA", "FAD"], ["8750", "2500", "7000", "Σ"]),
        ("answers", ["8750lbC"], ["Freebody", "Σ"]),
        ("solution", ["8750lbC", "Freebody:jointA", "Σ"], []),
    ],
)
def test_parts(tmp_path, part, has, lacks):
    solve(OVERHANG, "-o", "a.pdf", "--part", part)
    text = "".join(pages_of((tmp_path / "a.pdf").read_bytes()))
    assert [each for each in (*has, *lacks) if each in text] == has


def test_triangles_takes_the_joint_of_three_forces_before_the_reactions():
    def first_body(*options):
        text = solve(OVERHANG, "--no-figures", *options).stdout
        return text.partition("Free body: ")[2].splitlines()[0]

    assert (first_body(), first_body("--triangles")) == ("entire truss", "joint A")


def test_a_failure_is_written_too_and_sets_the_status(tmp_path):
    assert solve(OVERHANG, str(CASES / "trusses/improper-concurrent.yaml"), "-o", "a.pdf").exit_code == 3
    text = "".join(pages_of((tmp_path / "a.pdf").read_bytes()))
    assert text.index("Problem1") < text.index("Problem2") < text.index("Noequilibrium")


def test_the_largest_load(tmp_path):
    # Each rafter of a 3-4-5 roof carries 5P/6 in compression, and the tie 2P/3 in tension: 5P/6 = 6.
    (tmp_path / "roof.yaml").write_text(
        "units: {length: m, force: kN}\nsymbols: [P]\npoints: {A: [0, 0], B: [4, 3], C: [8, 0]}\n"
        "members: [AB, BC, AC]\nsupports: {A: pin, C: roller}\nloads: [{at: B, force: P down}]\n"
    )
    asked = ("roof.yaml", "--limit", "8 T, 6 C", "--largest", "P")
    assert json.loads(solve(*asked, "--format", "json").stdout)["largest"]["value"] == pytest.approx(7.2)
    solve(*asked, "-o", "a.pdf")
    assert "7.20kN" in "".join(pages_of((tmp_path / "a.pdf").read_bytes()))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("-o a.docx", "cannot tell what to write"),
        ("-o nowhere/a.pdf", "no folder"),
        ("-o . --format pdf", "is a folder"),
        ("-o a.pdf --fragment", "no fragment"),
        ("--format json --part problem", "whole solution"),
        ("--answers --part problem", "different things"),
        ("--limit 8", "--largest"),
        ("--largest P", "--limit"),
        ("missing.yaml -o a.pdf", "no file"),
    ],
)
def test_bad_usage_writes_nothing(tmp_path, arguments, message):
    with pytest.raises(ProblemError, match=message):
        solve(OVERHANG, *arguments.split())
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("output", ["p.json", "./p.json", "link.json", "other.yaml"])
def test_a_problem_file_is_never_written_over(tmp_path, output):
    text = (CASES / "trusses/overhang.yaml").read_bytes()
    for name in ("p.json", "other.yaml"):
        (tmp_path / name).write_bytes(text)
    os.link(tmp_path / "p.json", tmp_path / "link.json")
    with pytest.raises(ProblemError, match="not written over"):
        solve("p.json", "-o", output, "--format", "json")
    assert (tmp_path / output).read_bytes() == text


def test_solving_in_the_terminal_loads_no_writer():
    command = [sys.executable, "-X", "importtime", "-m", "tutor", "solve", OVERHANG]
    imports = subprocess.run(command, capture_output=True, check=True).stderr.decode()
    assert "typst" not in imports
    writers = set(re.findall(r"tutor\.render\.writers\.(\w+)", imports))
    assert writers == {"formats", "printout", "terminal"}


@pytest.mark.parametrize("fault", [KeyboardInterrupt(), OSError(28, "No space left on device")])
def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch, fault):
    def fail(descriptor):
        raise fault

    (path := tmp_path / "a.pdf").write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(type(fault)):
        write_atomically(path, b"new")
    assert {each.name: each.read_bytes() for each in tmp_path.iterdir()} == {"a.pdf": b"old"}


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX links and permissions")
def test_a_replaced_file_keeps_its_permissions_and_links(tmp_path):
    (path := tmp_path / "key.csv").write_bytes(b"old")
    path.chmod(0o600)
    (link := tmp_path / "link.csv").symlink_to(path)
    write_atomically(link, b"new")
    assert (path.read_bytes(), path.stat().st_mode & 0o777, link.is_symlink()) == (b"new", 0o600, True)


@pytest.mark.parametrize("format", FORMATS.values(), ids=FORMATS)
def test_each_suffix_in_the_table_writes_its_format(tmp_path, format):
    for suffix in format.suffixes:
        solve(OVERHANG, "--no-figures", "-o", f"by-suffix{suffix.upper()}")
        solve(OVERHANG, "--no-figures", "--format", format.name, "-o", "by-name")
        start = (tmp_path / "by-name").read_bytes()[:40]
        assert start and (tmp_path / f"by-suffix{suffix.upper()}").read_bytes().startswith(start)
