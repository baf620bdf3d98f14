"""The files that figures are written to, and the command that writes them."""

import io
import os
import re
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from tests.figures.gallery import ROOT, figures_of, solved
from tutor.figures.backends.braille import to_terminal
from tutor.figures.backends.export import to_pdf, to_png
from tutor.figures.backends.svg import to_svg
from tutor.figures.backends.tikz import to_tikz
from tutor.figures.scene import Label, Panel, Scene, Spot, Tag
from tutor.notation.nodes import Name, Words

OVERHANG = str(ROOT / "tests/cases/trusses/overhang.yaml")
ODD_TEXT = '<b>&"#$%_{\\x}~^ é\x1b[2J'
ODD = Scene((Panel((Tag(Spot(0), Label(Name("ω", ODD_TEXT))),)),), ODD_TEXT, (Words(ODD_TEXT),))


def figure(name, title):
    return dict(figures_of(solved(name)[0]))[title]


def draw(*arguments, **environment):
    command = [sys.executable, "-c", "from tutor.cli.main import main; main()", "draw", *map(str, arguments)]
    settings = os.environ | {"PYTHONIOENCODING": "utf-8", "COLUMNS": "80"} | environment
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=settings, cwd=ROOT)


def test_svg_has_real_subscripts_and_nothing_global():
    svg = to_svg(figure("overhang", "exploded"))
    assert re.search(r'<tspan font-style="italic">F</tspan><tspan dy="[\d.]+" font-size="7.20"[^>]*>AB<', svg)
    assert not re.search(r"\b(id|class)=|<style", svg)


def test_odd_text_stays_text():
    svg = ElementTree.fromstring(to_svg(ODD))
    assert svg.find("{*}desc").text == ODD_TEXT.replace("\x1b", " ")
    assert "\x1b" not in "".join(line.plain for line in to_terminal(ODD, 80))
    assert to_tikz(ODD).isascii()
    assert "<b>&" in PdfReader(io.BytesIO(to_pdf(ODD))).pages[0].extract_text()


def test_pdf_and_png():
    scene = figure("overhang", "problem")
    (page,) = PdfReader(io.BytesIO(to_pdf(scene))).pages
    assert "2000 lb" in page.extract_text()
    assert to_png(scene).startswith(b"\x89PNG")


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_tikz_compiles(tmp_path):
    scenes = [
        ODD,
        *(scene for name in ("slider-crank", "overhang") for _, scene in figures_of(solved(name)[0])),
    ]
    body = "\n\n".join(map(to_tikz, scenes))
    (tmp_path / "f.tex").write_text(
        rf"\documentclass{{article}}\usepackage{{tikz}}\begin{{document}}{body}\end{{document}}"
    )
    result = subprocess.run(
        ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "f.tex"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stdout[-1000:]
    assert "2500 lb C" in "".join(page.extract_text() for page in PdfReader(tmp_path / "f.pdf").pages)


def test_draw_prints_a_free_body():
    shown = draw(OVERHANG, "--body", "joint A").stdout
    assert "F_AD" in shown
    assert re.search("[\u2801-\u28ff]", shown)


def test_draw_falls_back_to_ascii():
    shown = draw(OVERHANG, "--show", "answer", PYTHONIOENCODING="ascii").stdout
    assert "8750 lb C" in shown
    assert "\\u" not in shown


def test_draw_writes_a_file(tmp_path):
    assert draw(OVERHANG, "--show", "maxwell", "-o", tmp_path / "m.svg").returncode == 0
    assert "Bow" in ElementTree.parse(tmp_path / "m.svg").find("{*}desc").text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-o", "figure.jpg"], ".svg, .png"),
        (["--body", "joint Z"], "no point 'Z'"),
        (["--body", "whole", "--show", "answer"], "one at a time"),
        (["--show", "motion"], "cannot move"),
        (["--case", "wind"], "no case 'wind'"),
    ],
)
def test_draw_refuses_clearly(arguments, message):
    result = draw(OVERHANG, *arguments)
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr
