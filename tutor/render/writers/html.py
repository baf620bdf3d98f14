"""A sheet as one HTML file that needs no network, or a document as a fragment of another page."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from importlib.resources import files
from itertools import pairwise

from tutor.base.frozen import frozen
from tutor.figures.backends.svg import to_svg
from tutor.figures.plots.plot import Picture
from tutor.notation.nodes import Math, Operator, items_of
from tutor.notation.plain import plain
from tutor.notation.unbroken import unbroken
from tutor.render.document import (
    Block,
    Document,
    Figure,
    Paragraph,
    Phrase,
    Section,
    SectionKind,
    Table,
    Work,
    WorkRow,
)
from tutor.render.writers import arrangement
from tutor.render.writers.arrangement import VERDICTS, Frame, svg_size
from tutor.render.writers.breaking import joint, terms, width
from tutor.render.writers.html_style import CLASSES, style_sheet
from tutor.render.writers.math_markup.mathml import mathml, text
from tutor.render.writers.printout import Printout, Written

_PHONE, _DESK = 18.5, 28.0  # the widest piece of mathematics, in ems
_PHONE_TABLE, _LINE = 18.5, 50.0
_EM = 11.0  # of a figure's points
_JOINTS = {"": "<wbr/>", "thin": "\u2009", "word": " "}


def write(printout: Printout) -> Written:
    if printout.is_fragment:
        return Written(_HtmlWriter(_inline_svg, False).sheet(printout).encode())
    return Written(_whole_page(printout).encode())


def _whole_page(printout: Printout) -> str:
    script = files(__package__).joinpath("reveal.js").read_text(encoding="utf-8")
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{text(printout.name)}</title>\n<style>\n{style_sheet(printout.paper)}</style>\n</head>\n<body>\n"
        f"<main>\n{_HtmlWriter(_inline_svg, True).sheet(printout)}</main>\n"
        f"<script>\n{script}</script>\n</body>\n</html>\n"
    )


def html_fragment(
    document: Document, *, image: Callable[[Picture], str] | None = None, fits_phone: bool = True
) -> str:
    """With no script or style sheet. `image` gives a figure's markup, in place of inline SVG."""
    return _HtmlWriter(image or _inline_svg, False, _PHONE if fits_phone else _DESK).document(document, "", 3)


def _inline_svg(scene: Picture) -> str:
    svg = to_svg(scene)
    return svg.replace(
        "<svg ", f'<svg style="width:{svg_size(svg)[0] / _EM:.1f}em;max-width:100%;height:auto" ', 1
    )


@frozen
class _HtmlWriter:
    image: Callable[[Picture], str]
    has_style_sheet: bool
    narrowest: float = _PHONE

    def tag(self, name: str, classes: str, inside: str, style: str = "", attributes: str = "") -> str:
        if self.has_style_sheet:
            if classes.strip():
                attributes += f' class="{classes.strip()}"'
        else:
            style = ";".join(filter(None, (*map(CLASSES.get, classes.split()), style)))
        if style:
            attributes += f' style="{style}"'
        return f"<{name}{attributes}>{inside}</{name}>" + ("\n" if name not in ("span", "td", "th") else "")

    def sheet(self, printout: Printout) -> str:
        head = f"<h1>{text(printout.title)}</h1>" if printout.title else ""
        if printout.subtitle:
            head += f"<p>{text(printout.subtitle)}</p>"
        return (f"<header>{head}</header>\n" if head else "") + "".join(
            self.document(document, number, 1 + bool(printout.title), printout.starts_page(index))
            for index, (number, document) in enumerate(printout.numbered())
        )

    def document(self, document: Document, number: str, level: int, starts_page: bool = False) -> str:
        parts = [self.heading(level, "title", number, (document.title,))] if document.title or number else []
        parts += (
            self.section(section, document.answer_mark, level + depth)
            for section, depth in arrangement.outline(document)
        )
        name = "article" if self.has_style_sheet else "div"
        return self.tag(name, "problem" + (" fresh" if starts_page else ""), "\n" + "".join(parts))

    def heading(self, level: int, kind: str, number: str, words: Phrase) -> str:
        before = self.tag("span", "number", text(number)) + " " if number else ""
        return self.tag(f"h{level}", kind, before + self.phrase(words))

    def section(self, section: Section, answer_mark: str, level: int) -> str:
        frame = Frame(answer_mark, _DESK, arrangement.lead_column(section))
        parts = [self.block(block, frame) for block in section.blocks]
        if self.has_style_sheet:
            parts = self.arranged(section, parts, frame)
        if section.heading:
            kind = "division" if section.kind in (SectionKind.CASE, SectionKind.ANSWERS) else "step"
            parts.insert(0, self.heading(level, kind, section.number, section.heading))
        if not self.has_style_sheet or not parts:
            return "".join(parts)
        is_step = section.kind not in (SectionKind.PROBLEM, SectionKind.STUDY)
        return self.tag("section", "", "".join(parts), attributes=" data-step" if is_step else "")

    def arranged(self, section: Section, parts: list[str], frame: Frame) -> list[str]:
        """On a wide screen and in print, the text flows round the first figure."""
        first = next((i for i, block in enumerate(section.blocks) if isinstance(block, Figure)), None)
        if first is None:
            return parts
        across = svg_size(parts[first])[0] / _EM
        is_cramped = _LINE - across < arrangement.LEAST_ROOM_FOR_WORK and section.kind != SectionKind.PROBLEM
        if len(parts) == 1 or is_cramped or not arrangement.floats(section, across, _LINE):
            return parts
        narrow = frame._replace(room=min(_LINE - across - frame.column - 3, _DESK))
        texts = [
            part if isinstance(block, Figure | Table) else self.block(block, narrow)
            for part, block in zip(parts, section.blocks, strict=True)
        ]
        figure = self.tag("div", "afloat", texts.pop(first))
        # On a phone, what the document has before the figure goes back there.
        before = self.tag("div", "before", "".join(texts[:first])) if first else ""
        return [self.tag("div", "beside", figure + before + "".join(texts[first:]))]

    def block(self, block: Block, frame: Frame) -> str:
        if isinstance(block, Paragraph):
            return self.tag(
                "p", "" if block.tone == "plain" else block.tone, self.phrase(block.text, False, frame.room)
            )
        if isinstance(block, Figure):
            return self.tag("div", "figure", self.image(block.scene))
        if isinstance(block, Work):
            return self.tag("div", "work", "".join(self.rows(block, frame)))
        return "".join(self.table(part.table, part.rooms) for part in arrangement.fitted(block, 40.0, False))

    def phrase(self, words: Phrase, is_display: bool = False, room: float = _DESK) -> str:
        return "".join(
            _words(part) if isinstance(part, str) else self.math(part, is_display, room) for part in words
        )

    def math(self, node: Math, is_display: bool = True, room: float = _DESK) -> str:
        """A term that is too wide for a phone is there twice: whole, and opened up."""
        narrow = [node] if width(node) <= min(room, 9.0) else terms(node, min(room, self.narrowest))
        if not self.has_style_sheet or len(narrow) == 1 or narrow == (wide := terms(node, room)):
            return _in_pieces(narrow, is_display)
        return self.tag("span", "wide", _in_pieces(wide, is_display)) + self.tag(
            "span", "narrow", _in_pieces(narrow, is_display)
        )

    def rows(self, work: Work, frame: Frame) -> Iterator[str]:
        answer_mark, room, column = frame
        for row in arrangement.rows_of(work):
            lead = "" if row.lead is None else self.math(row.lead)
            line = "" if row.math is None else self.tag("span", "terms", self.math(row.math, True, room))
            if arrangement.has_right_side(row):
                line += self.tag("span", "side", "\u00a0".join(self.right_side(row, answer_mark, room)))
            before = self.tag("span", "lead", lead, f"min-width:{column:.1f}em")
            yield self.tag("div", "row led" if lead else "row", before + self.tag("span", "line", line))

    def right_side(self, row: WorkRow, answer_mark: str, room: float) -> Iterator[str]:
        if row.result is not None:
            yield self.tag(
                "span", ("answer" if row.mark == "answer" else ""), self.math(row.result, True, room)
            )
        if row.label:
            yield f"({row.label})"
        if row.mark == "answer":
            # The selector keeps a phone from drawing the triangle as an emoji.
            upright = "font-style:normal;font-size:.8em" if answer_mark == "◀" else ""
            yield self.tag("span", "mark", answer_mark.replace("◀", "◀\ufe0e"), upright)
        elif row.mark:
            yield self.tag(
                "span", f"verdict {'good' if row.mark == 'checks' else 'warning'}", VERDICTS[row.mark]
            )

    def table(self, table: Table, rooms: tuple[float, ...]) -> str:
        labels = [
            text("".join(p if isinstance(p, str) else plain(p) for p in cell)) for cell in table.headers
        ]
        head = "".join(
            self.tag("th", f"head {side}", self.phrase(cell), attributes=' scope="col"')
            for cell, side in zip(table.headers, table.align, strict=True)
        )
        has_cards = self.has_style_sheet and sum(room + 1.4 for room in rooms) > _PHONE_TABLE
        rows = (
            "".join(
                self.tag(
                    "td",
                    side,
                    self.phrase(cell, True, room + 0.1),
                    "",
                    (f' data-label="{label}"' if has_cards else ""),
                )
                for cell, side, room, label in zip(cells, table.align, rooms, labels, strict=True)
            )
            for cells in table.rows
        )
        body = "".join(f"<tr>{row}</tr>\n" for row in rows)
        classes = "table"
        if has_cards:
            classes += " cards long" if max(rooms) > 7 else " cards"
        inside = f"<thead><tr>{head}</tr></thead>\n<tbody>\n{body}</tbody>"
        return self.tag("div", "scroll", self.tag("table", classes, inside))


def _words(words: str) -> str:
    """A table's columns are as wide as their longest words, unless those can break."""
    parts = arrangement.LONG_WORD.split(unbroken(arrangement.cleaned(words)))
    return "".join("<wbr/>".join(map(text, part)) if i % 2 else text(part) for i, part in enumerate(parts))


def _in_pieces(pieces: list[Math], is_display: bool) -> str:
    markup = mathml(pieces[0], is_display)
    for before, piece in pairwise(pieces):
        continues = isinstance(items_of(piece)[0], Operator)
        markup += _JOINTS[joint(before, piece)] + mathml(piece, is_display, continues)
    return markup
