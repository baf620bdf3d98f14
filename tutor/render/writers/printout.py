"""What every writer is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field
from typing import TYPE_CHECKING, Literal, TypeAlias

from tutor.base.frozen import frozen
from tutor.render.document import Document, SectionKind, Work

if TYPE_CHECKING:
    from tutor.figures.backends.paper import Print
    from tutor.figures.scene import Scene

Paper = Literal["letter", "a4"]

Prints: TypeAlias = "dict[Scene, Print]"
"""The figures laid out so far. Files that have the same figures can share them."""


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
    prints: Prints = field(default_factory=dict)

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
