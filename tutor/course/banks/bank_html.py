"""A document as HTML that outlives a course system's cleaning: no styles, and no MathML."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from html import escape

from tutor.base.frozen import frozen
from tutor.figures.plots.plot import Picture
from tutor.notation.nodes import Math
from tutor.notation.plain import plain
from tutor.render.document import Block, Document, Figure, Paragraph, Phrase, Table, Work, WorkRow
from tutor.render.writers.arrangement import VERDICTS, cleaned, pieces_within, rows_of
from tutor.render.writers.math_markup.latex_math import LatexMath, with_spaces_kept

_LINE = 30.0  # ems, since a formula in TeX does not break
_SUBSCRIPT = re.compile(r"(?<=[^\W_])_([^\W_]+(?:_[^\W_]+)*′*(?:,[xyz]\b)?)")
# Moodle reads braces as a blank, and a filter reads the others as the start of TeX unless they stand alone.
_INERT = str.maketrans({"{": "&#123;", "}": "&#125;", "$": "<span>&#36;</span>", "\\": "<span>&#92;</span>"})
_TEX = LatexMath(lambda words: re.sub(r"[\\{}$:]", " ", cleaned(words)))


def as_html(text: str) -> str:
    return escape(cleaned(text), quote=False).translate(_INERT)


def as_attribute(text: str) -> str:
    return re.sub(r"[{}$\\]", lambda mark: f"&#{ord(mark[0])};", escape(cleaned(text)))


def in_tex(node: Math) -> str:
    """Between the delimiters that Moodle's MathJax filter looks for."""
    pieces = (with_spaces_kept(_TEX.set(piece)) for piece in pieces_within(node, _LINE))
    return " ".join(rf"\({escape(piece, quote=False)}\)" for piece in pieces)


def in_text(node: Math) -> str:
    """As the terminal has it, with true subscripts."""
    return _SUBSCRIPT.sub(r"<sub>\1</sub>", as_html(plain(node)))


@frozen
class BankHtml:
    math: Callable[[Math], str]
    image: Callable[[Picture], str]

    def document(self, document: Document) -> str:
        parts = [f"<h3>{as_html(document.title)}</h3>"] if document.title else []
        for section in document.sections:
            if section.heading:
                number = as_html(section.number) + ". " if section.number else ""
                parts.append(f"<h4>{number}{self._phrase(section.heading)}</h4>")
            parts += (self._block(block, document.answer_mark) for block in section.blocks)
        return "".join(parts)

    def _block(self, block: Block, answer_mark: str) -> str:
        match block:
            case Paragraph():
                return f"<p>{self._phrase(block.text)}</p>"
            case Figure():
                return f"<p>{self.image(block.scene)}</p>"
            case Work():
                lines = (" \u2003".join(self._row(row, answer_mark)) for row in rows_of(block))
                return f"<p>{'<br>'.join(lines)}</p>"
            case Table():
                rows = [self._cells("th", block.headers), *(self._cells("td", row) for row in block.rows)]
                return f'<table cellpadding="4">{"".join(rows)}</table>'

    def _cells(self, tag: str, cells: tuple[Phrase, ...]) -> str:
        return "<tr>" + "".join(f"<{tag}>{self._phrase(cell)}</{tag}>" for cell in cells) + "</tr>"

    def _row(self, row: WorkRow, answer_mark: str) -> Iterator[str]:
        yield from (self.math(node) for node in (row.lead, row.math, row.result) if node is not None)
        if row.label:
            yield f"({row.label})"
        if row.mark:
            yield answer_mark if row.mark == "answer" else VERDICTS[row.mark]

    def _phrase(self, words: Phrase) -> str:
        return "".join(as_html(part) if isinstance(part, str) else self.math(part) for part in words)
