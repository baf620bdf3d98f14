import json
import re
import zipfile
from urllib.parse import unquote

import pytest
from markdown_it import MarkdownIt

from tests.documents import samples
from tests.documents.samples import needs_pandoc, run, squeezed, written
from tutor.render.writers.formats import files_for

_TEXTS = (*samples.MARKUP, samples.ACCENTS, samples.GREEK, samples.CJK)


@needs_pandoc
def test_pandoc_makes_a_word_file_with_equations_figures_and_tables(tmp_path):
    files = files_for([*samples.every_kind(), samples.overlong()], "md", "week 1 (b)")
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(content)
    warnings = run("pandoc", "week 1 (b).md", "-o", "out.docx", folder=tmp_path).stderr.decode()
    assert "math" not in warnings
    assert "fetch" not in warnings
    body = zipfile.ZipFile(tmp_path / "out.docx").read("word/document.xml").decode()
    assert body.count("<w:drawing>") == len(files) - 1
    assert "<m:f>" in body
    assert "<w:tbl>" in body
    text = squeezed(re.sub("<[^>]*>", "", body))
    assert "\\" not in text
    for member, force in samples.OVERHANG_ANSWERS.items():
        assert squeezed(f"F{member} = {force}") in text


@needs_pandoc
@pytest.mark.parametrize("dialect", ["markdown", "gfm+tex_math_dollars"])
def test_users_text_stays_text(dialect):
    source = written([samples.holding(*_TEXTS)], "md", title=_TEXTS[0], subtitle=_TEXTS[4])
    tree = run("pandoc", "-f", dialect, "-t", "json", given=source).stdout.decode()
    kinds = set(re.findall(r'"t":"(\w+)"', json.dumps(json.loads(tree)["blocks"], separators=(",", ":"))))
    assert not kinds & {
        "Math",
        "Emph",
        "Strong",
        "Code",
        "Link",
        "Image",
        "Cite",
        "OrderedList",
        "BulletList",
    }
    text = run("pandoc", "-f", dialect, "-t", "plain", "--columns=400", given=source).stdout.decode()
    for each in _TEXTS:
        assert text.count(each) >= 4, each


def test_markdown_leaves_each_formula_as_it_was():
    """GitHub reads the Markdown first, and finds formulas in what is left."""
    source = written([*samples.every_kind(), samples.overlong()], "md").decode()
    source = source.replace(r"<span>\$</span>", "")
    shown = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(source)
    formulas = re.findall(r"\$[^$\n]+\$", source)
    assert len(formulas) > 300
    assert re.findall(r"\$[^$\n]+\$", shown) == formulas
    assert re.findall(r"(?<![^\s(])\$[^$\s](?:[^$\n]*[^$\s])?\$(?!\w)", source) == formulas


def test_figures_are_side_files_that_stay_in_the_folder():
    files = files_for([samples.document_of("trusses/overhang")], "md", "../x")
    page, *figures = files
    assert page == "..-x.md"
    assert figures
    assert [unquote(each) for each in re.findall(r"\]\((.*?)\)", files[page].decode())] == figures
    assert all(name.startswith("..-x-figures/") and files[name].startswith(b"<svg") for name in figures)
