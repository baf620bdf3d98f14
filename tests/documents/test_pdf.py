import io

import pypdf
import pytest

import tutor
from tests.documents import samples
from tests.documents.page_measures import equations_in, fullness, smallest_type
from tests.documents.samples import document_of, pages_of, squeezed, written
from tutor.render.document import Document, Figure, Paragraph, Section
from tutor.render.page import page
from tutor.render.writers.formats import FORMATS
from tutor.render.writers.printout import Printout


def test_the_books_answers_and_equations_are_read_back():
    text = "".join(pages_of(written([document_of("trusses/overhang")], "pdf")))
    for member, force in samples.OVERHANG_ANSWERS.items():
        assert squeezed(f"F{member} = {force}") in text
    assert squeezed("(2000 lb)(24 ft) + (1000 lb)(12 ft) − E") in text
    assert "10,000lb↑" in text


def test_every_kind_of_problem_is_numbered_on_one_sheet():
    documents = samples.every_kind()
    pages = pages_of(written(documents, "pdf", title="Homework 6", subtitle="Zoë Ng"))
    assert pages[0].startswith("Homework6ZoëNg")
    assert all("ZoëNg" in each for each in pages)
    for number, document in enumerate(documents, 1):
        assert squeezed(f"Problem {number} {document.title}") in "".join(pages)
    assert "Ans." in "".join(pages)


@pytest.mark.parametrize(("paper", "size"), [("letter", (612, 792)), ("a4", (595, 842))])
def test_paper(paper, size):
    box = pypdf.PdfReader(io.BytesIO(written([samples.holding("x")], "pdf", paper=paper))).pages[0].mediabox
    assert (round(box.width), round(box.height)) == size


@pytest.mark.parametrize("paper", ["letter", "a4"])
def test_a_step_is_on_the_page_of_its_figure(paper):
    cases = ("trusses/fink-compound", "frames/three-members", "frames/pulley", "space/tripod")
    documents = [document_of(case) for case in cases]
    reader = pypdf.PdfReader(io.BytesIO(written(documents, "pdf", paper=paper)))
    seen = 0
    for sheet in reader.pages:
        # Only figures are lettered in Libertinus.
        marks = []

        def note(text, matrix, _, font, __, marks=marks):
            if text.strip():
                marks.append("[figure]" if "Libertinus" in font["/BaseFont"] else squeezed(text))

        sheet.extract_text(visitor_text=note)
        for step in "".join(marks).split("Freebody:")[1:]:
            assert "[figure]" in step or "(drawninstep" in step
            seen += 1
    assert seen >= 12


def test_users_text_stays_text():
    texts = (*samples.MARKUP, samples.ACCENTS, samples.GREEK)
    pdf = written([samples.holding(*texts)], "pdf", title=texts[0], subtitle=texts[3])
    for text in texts:
        assert "".join(pages_of(pdf)).count(squeezed(text)) >= 4
    assert pypdf.PdfReader(io.BytesIO(pdf)).metadata.title == texts[0]


@samples.needs_poppler
def test_cjk_stays_text_or_the_user_is_told():
    made = FORMATS["pdf"].write(Printout([samples.holding(samples.CJK)]))
    text = squeezed(samples.poppler_text(made.content))
    assert ("U+6841U+67B6" if made.warning else samples.CJK) in text


def test_a_character_that_no_font_has_is_printed_as_its_code_with_a_warning():
    unassigned = "\u0378"
    made = FORMATS["pdf"].write(Printout([samples.holding(f"a{unassigned}b ∞")]))
    assert "aU+0378b∞" in pages_of(made.content)[0]
    assert "has U+0378, so" in made.warning
    assert not FORMATS["pdf"].write(Printout([samples.holding("Łódź ∞")])).warning


@samples.needs_poppler
@pytest.mark.parametrize(
    ("name", "paper"),
    [("overhang", "letter"), ("three-members", "a4"), ("pulley", "letter"), ("roof-section", "a4")],
)
def test_a_short_problem_is_two_full_pages_of_legible_type(name, paper):
    solution = tutor.solve(tutor.load(name))
    pdf = written([page(solution)], "pdf", paper=paper)
    assert equations_in(solution) <= 10
    *first, _ = fullness(pdf)
    assert len(first) <= 1
    assert all(share >= 2 / 3 for share in first)
    assert smallest_type(pdf) >= 9.45


@samples.needs_poppler
def test_the_measure_sees_an_empty_page():
    assert fullness(written([samples.holding("x")], "pdf"))[0] < 0.25


def test_no_free_body_is_drawn_twice():
    solution = samples.solved("frames/three-members")
    bodies = [step.body for step in solution.steps]
    figures = [b for section in page(solution).sections for b in section.blocks if isinstance(b, Figure)]
    assert len(bodies) > len(set(bodies))
    assert len(figures) == 1 + len(set(bodies))


@samples.needs_poppler
def test_nothing_runs_into_the_margin():
    documents = [samples.overlong(), samples.holding("W" * 150), *samples.every_kind()]
    assert samples.right_margin(written(documents, "pdf", paper="a4")) > 39


def test_a_broken_sum_keeps_every_term():
    text = "".join(pages_of(written([samples.overlong()], "pdf")))
    assert {text.count(f"{number}P") for number in samples.LONG_TERMS} == {18}
    assert all(f"{8000 + column}kN" in text for column in range(14))


@samples.needs_poppler
def test_a_number_stays_on_the_line_of_its_unit():
    texts = [f"{'i ' * count}12 kips" for count in range(85, 100)]
    lines = samples.poppler_text(written([samples.holding(*texts)], "pdf"), "-layout").splitlines()
    assert not [line for line in lines if line.endswith("12")]
    assert any(line.strip() == "12 kips" for line in lines)


def test_the_same_sheet_gives_the_same_bytes():
    documents = [document_of("trusses/overhang", part="problem")]
    assert written(documents, "pdf") == written(documents, "pdf")


def test_smaller_figures_save_a_third_page(monkeypatch):
    figure = next(b for b in document_of("trusses/overhang").sections[0].blocks if isinstance(b, Figure))
    sections = [Section("step", ("Step",), (Paragraph(("Words.",)), figure), str(n)) for n in range(10)]
    documents = [Document("Just too long", tuple(sections))]
    assert len(pages_of(written(documents, "pdf"))) == 2
    monkeypatch.setattr("tutor.render.writers.pdf._SMALLER_FIGURES", ())
    assert len(pages_of(written(documents, "pdf"))) == 3
