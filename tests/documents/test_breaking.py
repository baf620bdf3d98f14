import re
from itertools import pairwise

import pytest

from tests.documents.samples import holding, squeezed, written
from tutor.figures.lettering import runs_of, wrapped
from tutor.notation.nodes import (
    EQUALS,
    ZERO,
    Brackets,
    Fraction,
    Function,
    Name,
    Number,
    Power,
    Words,
    items_of,
    row,
    signed_sum,
)
from tutor.notation.plain import plain
from tutor.render.document import Document, Paragraph, Section, Work, WorkRow
from tutor.render.writers.breaking import terms
from tutor.render.writers.flow import FlowItem, Heading, Plate, in_bands
from tutor.render.writers.math_markup.latex_math import LatexMath
from tutor.render.writers.math_markup.mathml import mathml
from tutor.render.writers.terminal import as_text


def test_a_product_that_breaks_says_that_it_is_one():
    first, second = (Brackets(signed_sum([(1, Number("1234")), (1, Name(name))])) for name in "ab")
    product = row(first, second)
    assert [squeezed(plain(each)) for each in terms(product, 9)] == ["(1234+a)", "×(1234+b)"]
    assert terms(product, 20) == [product]


def test_a_line_breaks_at_its_equals_sign_rather_than_within_a_short_side():
    left, right = (signed_sum([(1, Number(a)), (-1, Number(b))]) for a, b in ("53", "22"))
    pieces = terms(row(left, EQUALS, right, EQUALS, ZERO), 20)
    assert [squeezed(plain(each)) for each in pieces] == ["5", "−3", "=2−2=0"]


def test_a_heading_is_not_left_beside_a_figure_without_its_words():
    words, figure = Paragraph(("Some words.",)), Plate(None, "", 15, 15)
    heading = FlowItem(Heading(None, ("What to hand in",), 1, False, False), True)
    pieces = [FlowItem(words, False, figure), heading, FlowItem(words, True), FlowItem(figure)]
    assert [len(band.pieces) for band in in_bands(pieces, 40)] == [1, 1, 1, 1]


def test_a_greek_vector_is_bold():
    vector = Name("λ", "", True)
    assert "\N{MATHEMATICAL BOLD SMALL LAMDA}" in mathml(vector)
    assert LatexMath(str).set(vector) == r"\boldsymbol{\lambda}"


_PARTED = re.compile(r"(\d|\b(sin|cos|tan)(²|⁻¹)?)$")
_LONG = row(
    *(Function("cos", Name("θ"), 2), Function("sin", Number("30°")), Function("tan", Name("β"), -1)) * 3,
    Power(Brackets(row(Number("12.5"), Words("kN"))), Fraction(Number("3"), Name("n"))),
    Number("840"),
    Words("N·m"),
)
_SENTENCE = "It holds 12 kips at 3.5 ft, so 4 kN/m is cos² θ of it, and 7 members remain."


@pytest.mark.parametrize("ascii", [False, True])
def test_a_terminal_keeps_units_and_functions_whole(ascii):
    for width in range(40, 70):
        blocks = (Paragraph((_SENTENCE,)), Paragraph(("So ", _LONG)), Work((WorkRow(_LONG),)))
        lines = as_text(Document("", (Section("opening", (), blocks),)), width, ascii).splitlines()
        for line, after in pairwise(lines):
            assert not _PARTED.search(line) or line.endswith("and 7"), (width, line)
            assert not after.strip().startswith(("²", "⁻", "^", "N", "kN", "deg")), (width, after)


def test_typeset_pieces_keep_a_number_with_its_unit():
    for widest in range(5, 30):
        assert not any(isinstance(items_of(piece)[0], Words) for piece in terms(_LONG, widest))


@pytest.mark.parametrize(("format", "glue"), [("html", "\u00a0"), ("md", "\u00a0"), ("tex", "~")])
def test_running_text_has_no_break_spaces(format, glue):
    text = written([holding(_SENTENCE)], format).decode()
    assert f"12{glue}kips at 3.5{glue}ft, so 4{glue}kN/m is cos" in text
    assert "7 members" in text


def test_a_figures_key_keeps_units_and_functions_whole():
    runs = runs_of(row(Words(_SENTENCE), Function("cos", Name("θ"), 2)))
    for most in range(4, 20):
        ends = [line[-1].text.strip() for line in wrapped(runs, most)]
        assert not {"12", "3.5", "4", "cos", "2", ""} & set(ends)
