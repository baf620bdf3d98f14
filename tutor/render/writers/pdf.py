"""A sheet as a PDF, set by Typst in the style of page.typ."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.resources import files
from itertools import cycle
from typing import TYPE_CHECKING

from tutor.figures.backends.svg import to_svg
from tutor.notation.nodes import Math
from tutor.render.document import (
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
from tutor.render.writers.arrangement import VERDICTS, Frame
from tutor.render.writers.breaking import is_tall, joint, width
from tutor.render.writers.math_markup.typst_math import string, typst_math
from tutor.render.writers.printout import Printout, Written

if TYPE_CHECKING:
    from typst import Compiler

_PAPERS = {"letter": "us-letter", "a4": "a4"}
_ROOM, _EM = 47.0, 10.0  # the line on the narrower paper in ems, and the em in points
_FIGURE_SCALE, _TALLEST_FIGURE = 0.8, 480.0
_JOINTS = {"": "sym.zws", "thin": '"\u2009"', "word": '" "'}
_LONG_WORD_OR_QUANTITY = re.compile(arrangement.LONG_WORD.pattern + r"|(?<= )([\d.,]{1,9} \S{1,6})(?= |$)")
_BEYOND_OWN_FONTS = re.compile("[^\n -ſ΄-ώЁ-џ\u2000-\u2026′″⁰-₉ℓ←-↻−√∠≈≠≤≥◀✓✗]")


def write(printout: Printout) -> Written:
    source = typst_source(printout)
    pdf = _compiler(bool(_BEYOND_OWN_FONTS.search(source))).compile(source.encode(), format="pdf")
    assert isinstance(pdf, bytes)
    return Written(pdf)


def unprintable(text: str) -> set[str]:
    """The characters that no font on this machine has. Typst tells of them only in an archival PDF."""
    from typst import TypstError

    def lacking(characters: list[str]) -> set[str]:
        source = "#set document(date: datetime(year: 2000, month: 1, day: 1))\n#" + string(
            " ".join(characters)
        )
        try:
            if characters:
                _compiler(True).compile(source.encode(), format="pdf", pdf_standards=["a-2b"])
        except TypstError:
            half = len(characters) // 2
            return lacking(characters[:half]) | lacking(characters[half:]) if half else set(characters)
        return set()

    return lacking(sorted(set(_BEYOND_OWN_FONTS.findall(text))))


@cache
def _compiler(with_system_fonts: bool) -> Compiler:
    import typst

    return typst.Compiler(font_paths=typst.Fonts(include_system_fonts=with_system_fonts))


@cache
def _style() -> str:
    return files(__package__).joinpath("page.typ").read_text(encoding="utf-8")


def typst_source(printout: Printout) -> str:
    corner = " · ".join(filter(None, (printout.title, printout.subtitle)))
    if not corner and len(printout.documents) == 1:
        corner = printout.name
    calls = [f'show: sheet.with("{_PAPERS[printout.paper]}",{string(printout.name)},{_words(corner[:100])})']
    if printout.title or printout.subtitle:
        calls.append(f"masthead({_words(printout.title)},{_words(printout.subtitle)})")
    for index, (number, document) in enumerate(printout.numbered()):
        if printout.starts_page(index):
            calls.append("pagebreak(weak:true)")
        calls.append(f"problem({string(number)},{_words(document.title)})")
        for section, depth in arrangement.outline(document):
            calls += _section(document, section, depth + 1)
    return _style() + "".join(f"#{call}\n" for call in calls)


def _section(document: Document, section: Section, level: int) -> Iterator[str]:
    if section.kind == SectionKind.CASE or (section.kind == SectionKind.ANSWERS and section.heading):
        yield f"division({level},{_phrase(section.heading)})"
    elif section.heading:
        yield f"step({level},{string(section.number)},{_phrase(section.heading)})"
    drawings = {i: _drawing(block) for i, block in enumerate(section.blocks) if isinstance(block, Figure)}
    done, frame = 0, Frame(document.answer_mark, _ROOM, arrangement.lead_column(section))
    if drawings:
        drawing, across = next(iter(drawings.values()))
        if beside := arrangement.beside_figure(section, across / _EM, _ROOM):
            done = beside.blocks
            narrow = frame._replace(room=beside.room)
            right = _sum(call for index in range(done) for call in _block(section, index, narrow))
            holds = arrangement.holds_next(document, section, done - 1)
            yield f"beside({_truth(holds)},{beside.column:.1f}em,{drawing},{right})"
    abreast: list[str] = []
    for index in range(done, len(section.blocks)):
        holds = arrangement.holds_next(document, section, index)
        if index in drawings:
            abreast.append(drawings[index][0])
            if not arrangement.is_paired(section, index):
                yield f"centred({_truth(holds)},{','.join(abreast)})"
                abreast = []
        else:
            yield from _block(section, index, frame, holds)


def _block(section: Section, index: int, frame: Frame, holds: bool = False) -> Iterator[str]:
    block = section.blocks[index]
    if isinstance(block, Paragraph):
        is_apart = _truth(arrangement.follows_work(section, index))
        yield f'words({_truth(holds)},{is_apart},"{block.tone}",{_phrase(block.text, frame.room)})'
    elif isinstance(block, Work):
        yield from _work(block, frame, holds)
    elif isinstance(block, Table):
        yield from _table(block, holds)


def _truth(value: bool) -> str:
    return "true" if value else "false"


def _sum(parts: Iterable[str]) -> str:
    return "{" + ";".join(parts) + "}"


def _drawing(figure: Figure) -> tuple[str, float]:
    svg = to_svg(figure.scene)
    across, down = arrangement.svg_size(svg)
    across *= min(_FIGURE_SCALE, _ROOM * _EM / across, _TALLEST_FIGURE / down)
    return f"drawing({string(svg)},{string(figure.scene.description)},{across:.1f}pt)", across


def _words(text: str) -> str:
    """A very long word may break anywhere, and a number stays with its unit."""
    kinds = cycle(("{}", "breakable({})", "box({})"))
    parts = _LONG_WORD_OR_QUANTITY.split(text)
    return _sum(kind.format(string(part)) for kind, part in zip(kinds, parts, strict=False) if part)


def _phrase(text: Phrase, room: float = _ROOM, is_display: bool = False) -> str:
    return _sum(_words(part) if isinstance(part, str) else _math(part, room, is_display) for part in text)


def _math(node: Math, room: float, is_display: bool = True) -> str:
    pieces, parts = arrangement.pieces_within(node, room), []
    for index, piece in enumerate(pieces):
        parts += [_JOINTS[joint(pieces[index - 1], piece)]] if index else []
        source = typst_math(piece).removeprefix("thick ")
        parts.append(f"tall($display({source})$)" if is_display and is_tall(piece) else f"${source}$")
    return ";".join(parts)


def _work(work: Work, frame: Frame, holds_last: bool) -> Iterator[str]:
    answer_mark, room, column = frame
    room -= column + 2
    rows = arrangement.rows_of(work)
    for row, holds in zip(rows, arrangement.rows_holding_next(rows, holds_last), strict=True):
        if row.lead is None:
            lead = "none"
        elif width(row.lead) < column:
            lead = f"box(width:{column:.1f}em,{_sum([_math(row.lead, _ROOM)])})"
        else:
            lead = _sum([_math(row.lead, room), '"\u2003"'])
        body = "none" if row.math is None else _sum([_math(row.math, room)])
        side = _right_side(row, answer_mark, room - 4) if arrangement.has_right_side(row) else "none"
        yield f"work({_truth(holds)},{column:.1f}em,{lead},{body},{side})"


def _right_side(row: WorkRow, answer_mark: str, room: float) -> str:
    parts = []
    if row.result is not None:
        result = _sum([_math(row.result, room)])
        is_one_line = width(row.result) <= room
        parts.append(f"{'answer' if row.mark == 'answer' else 'box'}({result})" if is_one_line else result)
    if row.label:
        parts.append(f'"({row.label})"')
    if row.mark == "answer":
        parts.append("pointer" if answer_mark == "◀" else f"emph({string(answer_mark)})")
    elif row.mark:
        parts.append(f'box(toned("{"good" if row.mark == "checks" else "warning"}","{VERDICTS[row.mark]}"))')
    return _sum([';"\u00a0";'.join(parts)])


def _table(whole: Table, holds: bool) -> Iterator[str]:
    for table, rooms, is_squeezed in arrangement.fitted(whole, _ROOM):
        columns = "".join(
            f"{room + arrangement.COLUMN_GAP:.1f}em," if is_squeezed else "auto," for room in rooms
        )
        sides = "".join("left+horizon," if side == "l" else "right+horizon," for side in table.align)
        headers, *rows = (
            "".join(
                _phrase(cell, room if is_squeezed else 2 * _ROOM, True) + ","
                for cell, room in zip(cells, rooms, strict=True)
            )
            for cells in (table.headers, *table.rows)
        )
        is_long = len(rows) > arrangement.LONGEST_WHOLE_TABLE
        breaks = f"{_truth(holds and not is_long)},{_truth(is_long)}"
        yield f"tabled({breaks},({columns}),({sides}),({headers}),{''.join(rows)})"
