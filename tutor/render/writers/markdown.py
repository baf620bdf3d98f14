"""A sheet as Markdown that GitHub and pandoc read alike, with its figures as SVG files beside it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from urllib.parse import quote

from tutor.figures.backends.svg import to_svg
from tutor.notation.nodes import Math, Words, items_of
from tutor.notation.plain import plain
from tutor.notation.unbroken import unbroken
from tutor.render.document import Block, Document, Figure, Paragraph, Phrase, Table, Work, WorkRow
from tutor.render.writers import arrangement
from tutor.render.writers.arrangement import VERDICTS, cleaned
from tutor.render.writers.breaking import chunks
from tutor.render.writers.math_markup.latex_math import LatexMath, with_spaces_kept
from tutor.render.writers.printout import Printout, Written

_WIDEST = 17.0  # ems; GitHub cannot break a formula, so a long one is several
_MARKUP = re.compile(r"[\\`*_{}\[\]#|~^!&<>@\"]|(?<=-)-|(?<=\.)\.|(?<=\S):(?=\S)")
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "@": "&#64;", ":": "&#58;", '"': "&quot;"}
_STARTS_BLOCK = re.compile(r"^(\(?\w+(?=[.)](?: |$))|(?=[-+=:%]))")
# Markdown is read before its mathematics, so inside that these could not be escaped for both.
_UNSAFE_IN_MATH = re.compile(r"[\\`*_{}\[\]#|~^$%&<>\"]")


class _UnsafeInMathError(Exception):
    pass


def _inside_math(text: str) -> str:
    if _UNSAFE_IN_MATH.search(text):
        raise _UnsafeInMathError
    return cleaned(text)


_MATH = LatexMath(_inside_math, thin="\\ ")


def write(printout: Printout) -> Written:
    writer = _MarkdownWriter(f"{printout.stem}-figures")
    parts = []
    if printout.title:
        parts.append(f"# {_text(printout.title)}")
    if printout.subtitle:
        parts.append(_paragraph(_text(printout.subtitle)))
    for number, document in printout.numbered():
        parts += writer.document(document, number, 2 if printout.title else 1)
    text = "\n\n".join(parts) + "\n"
    return Written(text.encode(), {name: svg.encode() for name, svg in writer.figures.items()})


@dataclass
class _MarkdownWriter:
    folder: str
    figures: dict[str, str] = field(default_factory=dict)

    def document(self, document: Document, number: str, level: int) -> Iterator[str]:
        yield _heading(level, number, (document.title,))
        for section, depth in arrangement.outline(document):
            if section.heading:
                yield _heading(level + depth, section.number, section.heading)
            for block in section.blocks:
                yield from self.block(block, document.answer_mark)

    def block(self, block: Block, answer_mark: str) -> Iterator[str]:
        if isinstance(block, Paragraph):
            # GitHub sets no mathematics inside emphasis.
            yield ("> " if block.tone in ("aside", "warning") else "") + _paragraph(_phrase(block.text))
        elif isinstance(block, Figure):
            name = f"{self.folder}/{len(self.figures) + 1}.svg"
            self.figures[name] = to_svg(block.scene)
            # With a space after it, pandoc does not print the description as a caption.
            yield f"![{_text(block.scene.description)}]({quote(name, errors='surrogateescape')})&nbsp;"
        elif isinstance(block, Work):
            yield from _work(block, answer_mark)
        else:
            yield from (_table(part.table) for part in arrangement.fitted(block, 46.0, may_fold=False))


def _text(text: str) -> str:
    escaped = _MARKUP.sub(lambda found: _ENTITIES.get(found[0], "\\" + found[0]), cleaned(text))
    # GitHub looks for dollar signs after it has read the escapes, but not across elements.
    return escaped.replace("$", r"<span>\$</span>")


def _paragraph(text: str) -> str:
    """So that it cannot begin a list, a rule or a block of code."""
    text = text.strip()
    if found := _STARTS_BLOCK.match(text):
        return f"{found[0]}&#{ord(text[found.end()])};{text[found.end() + 1 :]}"
    return text


def _heading(level: int, number: str, words: Phrase) -> str:
    return f"{'#' * level} {'. '.join(filter(None, (_text(number), _phrase(words).strip())))}"


def _phrase(text: Phrase) -> str:
    written = ""
    for index, part in enumerate(text):
        piece = _text(unbroken(part)) if isinstance(part, str) else _math(part)
        # A dollar sign opens mathematics only after a space or a bracket, and closes it before no letter.
        opens = piece.startswith("$") and written[-1:] not in ("", " ", "(")
        closes = index and written.endswith("$") and piece[:1].isalnum()
        written += (" " if opens or closes else "") + piece
    return written


def _math(node: Math, fraction: str = r"\frac") -> str:
    return " ".join(_formula(piece, fraction) for piece in chunks(node, _WIDEST))


def _formula(node: Math, fraction: str) -> str:
    items = items_of(node)
    if all(isinstance(item, Words) for item in items):
        return _text(plain(node))
    try:
        source = _MATH.set(node, fraction)
    except _UnsafeInMathError:
        return _text(plain(node))
    source = with_spaces_kept(source)
    return "$" + source.replace("<", r"\lt").replace(">", r"\gt").replace("|", r"\vert") + "$"


def _work(work: Work, answer_mark: str) -> Iterator[str]:
    """A paragraph for each equation, with what follows from it on the lines below."""
    groups: list[list[str]] = []
    for each in arrangement.rows_of(work):
        if each.lead is not None or not groups:
            groups.append([])
        parts = [_math(part, r"\dfrac") for part in (each.lead, each.math) if part is not None]
        line = " &emsp; ".join(filter(None, (*parts, " ".join(_right_side(each, answer_mark)))))
        groups[-1].append(("&emsp;&emsp; " if groups[-1] else "") + _paragraph(line))
    return ("\\\n".join(lines) for lines in groups)


def _right_side(row: WorkRow, answer_mark: str) -> Iterator[str]:
    if row.result is not None:
        yield _math(row.result, r"\dfrac")
    if row.label:
        yield f"({row.label})"
    if row.mark == "answer":
        yield "◀\ufe0e" if answer_mark == "◀" else f"*{answer_mark}*"
    elif row.mark:
        yield VERDICTS[row.mark]


def _table(table: Table) -> str:
    header, *rows = ([_phrase(cell) for cell in cells] for cells in (table.headers, *table.rows))
    # Where a line is long, pandoc takes the columns' widths from the dashes.
    dashes = ("-" * round(each + 3) for each in arrangement.natural_widths(table))
    rule = [f":{each}" if side == "l" else f"{each}:" for side, each in zip(table.align, dashes, strict=True)]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (header, rule, *rows))
