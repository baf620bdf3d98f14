"""How a problem and a solution show themselves in Jupyter."""

from __future__ import annotations

from tutor.problem.model import Problem
from tutor.render.document import Document, PageOptions
from tutor.render.page import page
from tutor.render.writers.html import html_fragment
from tutor.solving.solution import Solution
from tutor.solving.solver import solve


def problem_html(problem: Problem) -> str:
    """The statement and the figure, and no answer."""
    return _on_paper(page(solve(problem), PageOptions(part="problem")))


def solution_html(solution: Solution) -> str:
    return _on_paper(page(solution))


def _on_paper(document: Document) -> str:
    """White in a dark theme too, as the figures are. The classes keep MathJax off users' dollar signs."""
    return (
        '<div class="tex2jax_ignore mathjax_ignore" '
        'style="max-width:50em;padding:.1em 1em;background:#fff;color:#1c1c1c">\n'
        f"{html_fragment(document, fits_phone=False)}</div>"
    )
