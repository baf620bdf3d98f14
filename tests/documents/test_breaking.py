from tests.documents.samples import squeezed
from tutor.notation.nodes import EQUALS, ZERO, Brackets, Name, Number, row, signed_sum
from tutor.notation.plain import plain
from tutor.render.writers.breaking import terms
from tutor.render.writers.math_markup.latex_math import LatexMath
from tutor.render.writers.math_markup.mathml import mathml


def test_a_product_that_breaks_says_that_it_is_one():
    first, second = (Brackets(signed_sum([(1, Number("1234")), (1, Name(name))])) for name in "ab")
    product = row(first, second)
    assert [squeezed(plain(each)) for each in terms(product, 9)] == ["(1234+a)", "×(1234+b)"]
    assert terms(product, 20) == [product]


def test_a_line_breaks_at_its_equals_sign_rather_than_within_a_short_side():
    left, right = (signed_sum([(1, Number(a)), (-1, Number(b))]) for a, b in ("53", "22"))
    pieces = terms(row(left, EQUALS, right, EQUALS, ZERO), 20)
    assert [squeezed(plain(each)) for each in pieces] == ["5", "−3", "=2−2=0"]


def test_a_greek_vector_is_bold():
    vector = Name("λ", "", True)
    assert "\N{MATHEMATICAL BOLD SMALL LAMDA}" in mathml(vector)
    assert LatexMath(str).set(vector) == r"\boldsymbol{\lambda}"
