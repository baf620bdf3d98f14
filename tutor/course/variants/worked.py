"""The variants of one set, each solved and written up once."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from tutor.figures.backends.stencils import Stencils
from tutor.problem.read.reader import loads
from tutor.render.document import Document, PageOptions, Part, Style
from tutor.render.page import page
from tutor.solving.solution import Solution
from tutor.solving.solver import solve

_REMEMBERED = 256


class WorkedVariants:
    """Students may share a variant, and sheets, key and banks all draw on it. Each goes by its text."""

    def __init__(self) -> None:
        self.solution = lru_cache(maxsize=_REMEMBERED)(self._solution)
        self.document = lru_cache(maxsize=2 * _REMEMBERED)(self._document)  # a sheet's, and a solution's
        self.stencils = Stencils()

    def _solution(self, text: str) -> Solution:
        return solve(loads(text))

    def _document(self, text: str, part: Part, style: Style) -> Document:
        solution = self.solution(text)
        return replace(page(solution, PageOptions(style, part=part)), title=solution.problem.title)
