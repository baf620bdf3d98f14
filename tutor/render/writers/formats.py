"""Documents as the files of one format."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Literal

from tutor.render.document import Document
from tutor.render.writers.arrangement import Paper, Printout

Format = Literal["pdf", "html", "tex", "md"]


def files_for(
    documents: Sequence[Document],
    format: Format,
    stem: str,
    *,
    title: str = "",
    subtitle: str = "",
    paper: Paper = "letter",
    fragment: bool = False,
) -> dict[str, bytes]:
    """Each file's relative name and content: first `STEM.FORMAT`, then Markdown's figures in `STEM-figures/`.

    With a `title`, the documents are the numbered problems of one sheet. A `fragment` of LaTeX or HTML is
    for pasting into another document. `stem` is one name, so a slash in it becomes a hyphen.
    """
    sheet, stem = Printout(documents, title, subtitle, paper), re.sub(r"[/\\\0]", "-", stem)
    figures: dict[str, str] = {}
    if format == "pdf":
        from tutor.render.writers.pdf import to_pdf

        return {f"{stem}.pdf": to_pdf(sheet)}
    if format == "html":
        from tutor.render.writers.html import sheet_fragment, to_html

        text = sheet_fragment(sheet) if fragment else to_html(sheet)
    elif format == "tex":
        from tutor.render.writers.latex import to_latex

        text = to_latex(sheet, fragment)
    else:
        from tutor.render.writers.markdown import to_markdown

        text, figures = to_markdown(sheet, f"{stem}-figures")
    return {name: content.encode() for name, content in {f"{stem}.{format}": text, **figures}.items()}
