"""Titles, statements and names stay text, wherever a set puts them."""

import html
import io
import json
import re
import zipfile
from urllib.parse import unquote
from xml.etree import ElementTree

import pypdf
import pytest

from tests.course.classroom import Classroom
from tests.documents.samples import (
    in_browser,
    needs_browser,
    needs_pandoc,
    needs_poppler,
    needs_tex,
    pages_of,
    poppler_text,
    run,
    squeezed,
)

MARKUP = "50% of <b> & $x_1$ #1 [red]"
TITLE, HEADING, NAME = (f"{word} {MARKUP}" for word in ("Set", "Truss", "Name"))
STATEMENT = f"=1+1 ../x {MARKUP} {{1:SHORTANSWER:=x}} ]]> \\input"
IDS = ("../x", "=1+1", MARKUP, "O'Neil, Zoë")
TEXTS = (TITLE, HEADING, NAME, STATEMENT)


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    room = Classroom(tmp_path_factory.mktemp("hostile"))
    room.edit_triangle(title=json.dumps(HEADING), statement=json.dumps(STATEMENT))
    room.list_problems("{file: triangle, vary: {P: [2, 3, 4, 5]}}", title=TITLE)
    room.enrol(*IDS, names=[NAME] * len(IDS))
    room.run("--format", "pdf,html,tex,md", "--lms", "moodle,canvas")
    return room


def documents(room, suffix):
    paths = sorted(room.out.glob(f"s*/*.{suffix}"))
    assert len(paths) == 2 * len(IDS)
    return paths


def assert_shown(text, wanted=TEXTS):
    assert [each for each in wanted if squeezed(each) not in squeezed(text)] == []


def test_every_file_stays_in_the_folder(made):
    assert {path.name for path in made.folder.iterdir()} == {"out", "set.yaml", "class.csv", "triangle.yaml"}
    assert len(list(made.out.glob("problems/*/1.yaml"))) == len(IDS)
    assert all(re.fullmatch(r"[\w ,'./+-]+", name) and ".." not in name for name in made.files())


def test_a_spreadsheet_runs_nothing_in_the_key(made):
    assert {row["student"] for row in made.key()} == {"../x", "'=1+1", MARKUP, "O'Neil, Zoë"}


def test_pdf(made):
    for path in documents(made, "pdf"):
        assert_shown("".join(pages_of(path.read_bytes())))
    merged = pypdf.PdfReader(made.out / "sheets.pdf")
    assert [mark.title for mark in merged.outline] == [f"{NAME} ({id})" for id in IDS]
    assert merged.metadata.title == TITLE


@needs_browser
def test_html(made, tmp_path):
    views = [(path.read_text(encoding="utf-8"), 800) for path in documents(made, "html")]
    for text in in_browser(tmp_path, views, "return page.querySelector('main').textContent"):
        assert_shown(text)


@needs_tex
@needs_poppler
def test_latex(made, tmp_path):
    (tmp_path / "a.tex").write_bytes(documents(made, "tex")[-1].read_bytes())
    run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "a.tex", folder=tmp_path)
    assert_shown(poppler_text((tmp_path / "a.pdf").read_bytes()))


@needs_pandoc
def test_markdown_and_the_links_to_its_figures(made):
    for path in documents(made, "md")[: len(IDS)]:
        markup = run("pandoc", "-f", "gfm", "--wrap=none", str(path)).stdout.decode()
        assert_shown(html.unescape(re.sub("<[^>]*>", "", markup)))
        [link] = re.findall('<img src="([^"]*)"', markup)
        assert (path.parent / unquote(html.unescape(link))).is_file()


def test_banks(made):
    moodle = ElementTree.parse(made.out / "moodle.xml")
    assert moodle.findtext(".//category/text") == f"$course$/top/{TITLE}/Problem 1"
    question = moodle.findtext(".//questiontext/text")
    assert "{1:SHORTANSWER" not in question
    package = zipfile.ZipFile(io.BytesIO(made.files()["canvas.zip"]))
    canvas = ElementTree.fromstring(package.read(package.namelist()[1]))
    assert canvas.findtext(".//{*}fieldentry") == f"{TITLE}, problem 1"
    for markup in (question, canvas.findtext(".//{*}mattext")):
        assert_shown(html.unescape(re.sub("<[^>]*>", "", markup)), (HEADING, STATEMENT))


def test_messages(room):
    room.out = room.folder / "[red]x"
    room.write("class.csv", "[bold]id\ns1")
    assert "column '[bold]id') to " in (
        said := room.run("--format", "none", "--id-column", "[bold]id").stdout
    )
    assert said.endswith("[red]x\n")
