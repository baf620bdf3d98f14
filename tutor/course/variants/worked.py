"""The variants of one set, each solved and written up once."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import field, replace

from tutor.base.frozen import frozen
from tutor.figures.backends.stencils import Stencils
from tutor.problem.read.reader import loads
from tutor.render.document import Document, PageOptions, Part, Style
from tutor.render.page import page
from tutor.solving.solution import Solution
from tutor.solving.solver import solve

_REMEMBERED = 256


@frozen(eq=False)
class _Worked:
    solution: Solution
    documents: dict[tuple[Part, Style], Document] = field(default_factory=dict)


class WorkedVariants:
    """Students may share a variant, and sheets, key and banks all draw on it. Each goes by its text."""

    def __init__(self) -> None:
        self._worked: dict[str, _Worked] = {}
        self.stencils = Stencils()

    def solution(self, text: str) -> Solution:
        return self._of(text).solution

    def document(self, text: str, part: Part, style: Style) -> Document:
        solution, documents = (worked := self._of(text)).solution, worked.documents
        if (part, style) not in documents:
            written = page(solution, PageOptions(style, part=part))
            documents[part, style] = replace(written, title=solution.problem.title)
        return documents[part, style]

    def forget(self, texts: Iterable[str]) -> None:
        """For those that no later student has. Memory that is used again at once is quicker."""
        for text in texts:
            self._worked.pop(text, None)

    def _of(self, text: str) -> _Worked:
        if text not in self._worked:
            if len(self._worked) == _REMEMBERED:
                del self._worked[next(iter(self._worked))]
            self._worked[text] = _Worked(solve(loads(text)))
        return self._worked[text]
