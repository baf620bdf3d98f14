"""Plots, tables and files."""

import json
import re
import shlex
import subprocess
import sys
from math import radians, sin
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader
from pytest import approx

from tests.studies.running import data, run
from tutor.problem.bundled import bundled

SVG = "{http://www.w3.org/2000/svg}"
BLUE = "#14539a"
EXAMPLES = [
    command
    for entry in bundled()
    if entry.topic == "studies"
    for command in re.findall(r"^# Try: tutor (.*)", entry.path.read_text(encoding="utf-8"), re.MULTILINE)
]
WIDE = "sweep dead-centre --vary theta=0:180:60 --find all"


def drawn(tmp_path, *arguments):
    assert run(*arguments, "-o", tmp_path / "plot.svg").exit_code == 0
    return ElementTree.parse(tmp_path / "plot.svg").getroot()


def curves(picture):
    lines = (
        each.get("points").split() for each in picture.iter(f"{SVG}polyline") if each.get("stroke") == BLUE
    )
    return [[tuple(map(float, point.split(","))) for point in line] for line in lines]


def texts(picture):
    return ["".join(each.itertext()) for each in picture.iter(f"{SVG}text")]


def test_each_study_has_an_example():
    assert {command.split()[0] for command in EXAMPLES} == {"sweep", "influence", "size", "solve"}


@pytest.mark.parametrize("command", [*EXAMPLES, WIDE])
@pytest.mark.parametrize(("width", "options"), [(80, []), (50, ["--ascii"])])
def test_a_page_fits_the_terminal(command, width, options, monkeypatch):
    monkeypatch.setenv("COLUMNS", str(width))
    result = run(*shlex.split(command), *options)
    assert result.exit_code == 0
    assert max(map(len, result.stdout.splitlines())) <= width
    assert result.stdout.isascii() == bool(options)


def test_a_wide_table_goes_on_below_with_its_headings_whole(monkeypatch):
    monkeypatch.setenv("COLUMNS", "40")
    lines = run(*shlex.split(WIDE), "--no-figures").stdout.splitlines()
    headings = [line for line in lines if line.startswith("θ (deg)")]
    assert len(headings) > 1
    assert sum(line.count(" (N)") for line in headings) == 8
    assert lines[lines.index(headings[0]) + 2].endswith("dead centre")


def test_the_terminal_plot_has_its_mark_at_the_right_place():
    options = ("--vary", "theta=60:10:5", "--until", "AB=300", "--ascii")
    lines = run("sweep", "sling-pulled-flat", *options).stdout.splitlines()
    marked = next(line for line in lines if "*o" in line or "o*" in line)
    labels = next(line for line in lines if line.split()[:3] == ["10", "20", "30"])
    assert marked.index("o") == approx(labels.index("30"), abs=1)


def test_the_svg_curve_is_the_closed_form_to_scale(tmp_path):
    (curve,) = curves(
        drawn(tmp_path, "sweep", "sling-pulled-flat", "--vary", "theta=30:90:10", "--set", "W=2")
    )
    assert len(curve) > 6  # its two ends fit any scale
    (left, top), (right, bottom) = curve[0], curve[-1]
    for x, y in curve:
        theta = 30 + 60 * (x - left) / (right - left)
        assert 1 + (bottom - y) / (bottom - top) == approx(1 / sin(radians(theta)), abs=1e-3)


def test_no_line_is_drawn_across_a_dead_centre(tmp_path):
    picture = drawn(tmp_path, "sweep", "dead-centre", "--vary", "theta=-31:200:17.3")
    assert len(curves(picture)) == 3
    assert texts(picture).count("gap") == 2
    assert max(float(text) for text in texts(picture) if text.isdigit()) <= 10_000


def test_an_influence_line_is_labelled_with_its_joints_and_peaks(tmp_path):
    picture = drawn(tmp_path, "influence", "influence-on-a-warren", "--find", "CD")
    assert {"A", "C", "E", "G", "0.417", "−0.417"} <= set(texts(picture))


def test_a_title_stays_text(tmp_path, write):
    title = "<script>[bold]&amp;"
    file = write(f"""
        title: "{title}"
        given: {{P: 1}}
        points: {{A: [0, 0], B: [1, 0]}}
        members: [AB]
        supports: {{A: fixed}}
        loads: [{{at: B, force: P down}}]
    """)
    assert title in texts(drawn(tmp_path, "sweep", file, "--vary", "P=1:2"))
    assert run("sweep", file, "--vary", "P=1:2").stdout.startswith(title)


def test_files_hold_what_would_be_printed(tmp_path):
    options = ("size", "lightest-kingpost", "--stress", "20 ksi", "--vary", "h=9:15:3")
    for name in ("a.csv", "a.json"):
        run(*options, "-o", tmp_path / name)
    assert (tmp_path / "a.csv").read_text() == run(*options, "--format", "csv").stdout
    assert json.loads((tmp_path / "a.json").read_text()) == data(*options)
    assert data(*options)["format"] == 1


@pytest.mark.parametrize("study", [("sweep", "--find", "AD"), ("size", "--stress", "20 ksi")])
def test_a_truss_of_no_height_makes_no_spike(tmp_path, study):
    picture = drawn(tmp_path, study[0], "lightest-kingpost", *study[1:], "--vary", "h=0:16:1")
    (curve,) = curves(picture)
    frame = next(each for each in picture.iter(f"{SVG}polygon") if each.get("fill") == "none")
    (start, _), _, (end, top), _ = (map(float, point.split(",")) for point in frame.get("points").split())
    assert curve[0][1] == approx(top)
    assert (
        0.01 < (curve[0][0] - start) / (end - start) < 0.04
    )  # it runs off the top a little way from the gap


PAGES = [
    ("sweep couple-round-a-crank --vary theta=0:180:15 --find M,A --max M", "210.928", 3),
    (
        "influence truck-over-counters --axles 2,8,8 --spacing 10,4 --find BE,CD,BD",
        "Where the vehicle stands",
        3,
    ),
    ("size lightest-kingpost --stress 20ksi --vary h=4:16:1", "Buckling is not considered", 1),
]


@pytest.mark.parametrize(("command", "words", "figures"), PAGES)
@pytest.mark.parametrize(
    ("suffix", "figure"), [("html", "<svg "), ("tex", r"\begin{tikzpicture}"), ("md", "![Plots")]
)
def test_a_study_is_a_page_with_its_plots(tmp_path, command, words, figures, suffix, figure):
    path = tmp_path / f"page.{suffix}"
    result = run(*command.split(), "-o", path)
    assert result.stdout.splitlines()[-1].startswith(f"Wrote {path}")
    assert words in path.read_text("utf-8")
    assert path.read_text("utf-8").count(figure) == figures
    assert len(list(tmp_path.glob("page-figures/*.svg"))) == (figures if suffix == "md" else 0)


def test_a_pdf_holds_the_table_the_plots_and_the_findings(tmp_path):
    options = ("--axles", "3,3", "--spacing", "2.25", "--find", "BE", "--paper", "a4")
    run("influence", "truck-over-counters", *options, "-o", tmp_path / "a.pdf")
    (page,) = PdfReader(tmp_path / "a.pdf").pages
    assert float(page.mediabox.width) == approx(595.3, abs=0.1)
    for words in ("BE (kip), towards H", "Where the vehicle stands", "--with-loads"):
        assert words in page.extract_text()


def test_a_page_holds_the_plots_that_the_terminal_leaves_out(tmp_path):
    options = ("influence", "influence-on-a-warren", "--find", "AB,BC,CD,DE,EF,FG,AC,CE,EG")
    printed = run(*options).stdout
    assert (printed.count("Influence line of"), "8 of 9 are plotted" in printed) == (8, True)
    run(*options, "-o", tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text("utf-8")
    assert page.count(">Influence line of") == 9
    assert "<section data-step" not in page


def test_a_page_without_figures_beside_rows_on_standard_output(tmp_path):
    options = (*PAGES[0][0].split(), "--format", "csv")
    result = run(*options, "--no-figures", "-o", tmp_path / "a.html")
    assert result.stdout == run(*options).stdout
    assert "Wrote" in result.stderr
    assert "<svg" not in (tmp_path / "a.html").read_text("utf-8")


def test_the_studies_know_nothing_of_the_terminal():
    program = """
import importlib, pkgutil, sys, tutor.studies
for module in pkgutil.walk_packages(tutor.studies.__path__, "tutor.studies."):
    importlib.import_module(module.name)
print([name for name in ("rich", "typer", "tutor.studies.sweeps.sweep_report") if name in sys.modules])
"""
    loaded = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout
    assert loaded.strip() == "['tutor.studies.sweeps.sweep_report']"
