"""The formats that documents are written in. Importing this loads no writer and no mathematics.

To add one, write a module here with `write(printout: Printout) -> Written`, and name it in `TYPESET`.
The commands take their choices, suffixes, messages and help from that table.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import Enum, auto
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from tutor.figures.backends.stencils import Stencils
    from tutor.render.document import Document
    from tutor.render.writers.printout import Paper, Printout, Written


class Fragments(Enum):
    """When a format is fit for pasting into another document."""

    NEVER = auto()
    ON_REQUEST = auto()
    ALWAYS = auto()


class Format(NamedTuple):
    """`name` is what `--format` takes, and `title` what messages say. The first suffix is the usual one."""

    name: str
    title: str
    suffixes: tuple[str, ...]
    writer: str  # a module of this package
    fragments: Fragments = Fragments.NEVER
    is_binary: bool = False
    has_figure_files: bool = False

    def write(self, printout: Printout) -> Written:
        written: Written = import_module(f"{__package__}.{self.writer}").write(printout)
        return written


TEXT = Format("text", "text", (".txt", ".text"), "terminal")
TYPESET = (
    Format("pdf", "PDF", (".pdf",), "pdf", is_binary=True),
    Format("html", "HTML", (".html", ".htm"), "html", Fragments.ON_REQUEST),
    Format("tex", "LaTeX", (".tex",), "latex", Fragments.ON_REQUEST),
    Format("md", "Markdown", (".md", ".markdown"), "markdown", Fragments.ALWAYS, has_figure_files=True),
)
FORMATS = {each.name: each for each in (TEXT, *TYPESET)}


def format_with_suffix(suffix: str) -> Format | None:
    return next((each for each in FORMATS.values() if suffix.lower() in each.suffixes), None)


def file_stem(name: str) -> str:
    """One name, so a slash in it becomes a hyphen, as does whatever else Windows forbids."""
    return re.sub(r'[/\\\0:*?"<>|]', "-", name)


def files_for(
    documents: Sequence[Document],
    format: str,
    stem: str,
    *,
    title: str = "",
    subtitle: str = "",
    paper: Paper = "letter",
    fragment: bool = False,
    stencils: Stencils | None = None,
) -> dict[str, bytes]:
    """Each file's relative name and content: first the document, then any figures that stand beside it.

    With a `title`, the documents are the numbered problems of one sheet.
    """
    from tutor.render.writers.printout import Printout

    chosen, stem = FORMATS[format], file_stem(stem)
    written = chosen.write(Printout(documents, title, subtitle, paper, stem, fragment, stencils=stencils))
    return {stem + chosen.suffixes[0]: written.content, **written.figures}
