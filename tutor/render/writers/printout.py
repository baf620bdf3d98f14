"""What every writer is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field
from typing import TYPE_CHECKING, Literal

from tutor.base.frozen import frozen
from tutor.render.document import Document, SectionKind, Work

if TYPE_CHECKING:
    from tutor.figures.backends.stencils import Stencils

Paper = Literal["letter", "a4"]


@frozen
class Printout:
    """What one file holds. Under a title, or where there are several, the problems are numbered."""

    documents: Sequence[Document]
    title: str = ""
    subtitle: str = ""
    paper: Paper = "letter"
    stem: str = "solution"  # the file's name without its suffix
    is_fragment: bool = False  # for pasting into another document
    is_ascii: bool = False
    stencils: Stencils | None = None  # where files are to share the layouts of their figures

    @property
    def name(self) -> str:
        return self.title or "; ".join(document.title for document in self.documents[:3])

    def numbered(self) -> Iterator[tuple[str, Document]]:
        has_numbers = bool(self.title) or len(self.documents) > 1
        for number, document in enumerate(self.documents, 1):
            yield f"Problem {number}" if has_numbers else "", document

    def starts_page(self, index: int) -> bool:
        """A worked solution begins a page; bare problems and answers follow one another."""
        return index > 0 and any(
            isinstance(block, Work) and section.kind == SectionKind.STEP
            for section in self.documents[index - 1].sections
            for block in section.blocks
        )


@frozen
class Written:
    """A file's content, the `figures` that stand beside it by their relative names, and any `warning`."""

    content: bytes
    figures: Mapping[str, bytes] = field(default_factory=dict)
    warning: str = ""
