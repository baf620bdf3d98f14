"""A sheet as a PDF, set by Typst in the style of page.typ."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from importlib.resources import files
from itertools import cycle
from math import inf

from tutor.figures.backends.svg import svg_of
from tutor.notation.nodes import Math
from tutor.notation.unbroken import unbroken
from tutor.render.document import (
    Paragraph,
    Phrase,
    WorkRow,
)
from tutor.render.writers import arrangement, flow, pdf_fonts
from tutor.render.writers.arrangement import VERDICTS, FittedTable
from tutor.render.writers.breaking import is_tall, joint, width
from tutor.render.writers.flow import Band, FlowItem, Heading, Plate, RowGroup, Tables
from tutor.render.writers.math_markup.typst_math import string, typst_math
from tutor.render.writers.printout import Printout, Written

_PAPERS = {"letter": ("us-letter", 55.5), "a4": ("a4", 53.8)}  # Typst's name, and the line in ems
_JOINTS = {"": "sym.zws", "thin": '"\u2009"', "word": '" "'}
_MOST_NAMED = 8
_TWO_PAGES = (115.0, 165.0)  # estimated depths, in ems, at which a third page is worth fighting for
_THIRD_OF_A_PAGE = 20.0  # in ems, and on the low side, as depths are estimates
_SMALLER_FIGURES = (0.92, 0.82)
_PAGE = re.compile(rb"/Type\s*/Page\b")


def write(printout: Printout) -> Written:
    """A solution that just runs over two pages gets slightly smaller figures, if that saves a page."""
    line = _PAPERS[printout.paper][1]
    flows = [flow.flow_items(document, line, printout.stencils) for document in printout.documents]
    written = _compiled(_calls(printout, flows))
    pages = _page_count(written.content)
    if pages <= 2 * len(flows):
        return written
    may_fit = [_TWO_PAGES[0] < flow.depth_of(flow.in_bands(each, line)) < _TWO_PAGES[1] for each in flows]
    for scale in _SMALLER_FIGURES if any(may_fit) else ():
        smaller = [
            flow.with_smaller_figures(f, scale) if may else f for f, may in zip(flows, may_fit, strict=True)
        ]
        tighter = _compiled(_calls(printout, smaller))
        if _page_count(tighter.content) < pages:
            return tighter
    return written


def _page_count(pdf: bytes) -> int:
    return len(_PAGE.findall(pdf))


def _compiled(calls: str) -> Written:
    missing = sorted(pdf_fonts.unprintable(calls))
    codes = "".join(f'#show {string(each)}: code-of("{_code(each)}")\n' for each in missing)
    pdf = pdf_fonts.compiler_for(calls).compile((_style() + codes + calls).encode(), format="pdf")
    assert isinstance(pdf, bytes)
    return Written(pdf, warning=_no_font(missing) if missing else "")


def _code(character: str) -> str:
    return f"U+{ord(character):04X}"


def _no_font(missing: list[str]) -> str:
    codes = ", ".join(map(_code, missing[:_MOST_NAMED])) + (" and more" if missing[_MOST_NAMED:] else "")
    return (
        f"No font on this computer has {codes}, so the PDF prints the codes, and empty boxes in figures."
        " Install a font for that script, such as Noto, or try -o NAME.html."
    )


@cache
def _style() -> str:
    return files(__package__).joinpath("page.typ").read_text(encoding="utf-8")


def _calls(printout: Printout, flows: Sequence[Sequence[FlowItem]]) -> str:
    corner = " · ".join(filter(None, (printout.title, printout.subtitle)))
    if not corner and len(printout.documents) == 1:
        corner = printout.name
    paper, line = _PAPERS[printout.paper]
    calls = [f'show: sheet.with("{paper}",{string(printout.name)},{_words(corner[:100])})']
    if printout.title or printout.subtitle:
        calls.append(f"masthead({_words(printout.title)},{_words(printout.subtitle)})")
    for index, (number, document) in enumerate(printout.numbered()):
        if printout.starts_page(index):
            calls.append("pagebreak(weak:true)")
        calls.append(f"problem({string(number)},{_words(document.title)})")
        for count, chain in enumerate(flow.chains(flow.in_bands(flows[index], line))):
            calls += _chain(chain, document.answer_mark, is_under_title=not count)
    return "".join(f"#{call}\n" for call in calls)


def _chain(bands: Sequence[Band], answer_mark: str, is_under_title: bool) -> Iterator[str]:
    """Bands that share a page. If they are deep, their figure may shrink a little to stay on this one."""
    plates = [each for band in bands if isinstance(each := band.figure or band.pieces[0].content, Plate)]
    depth, rest = flow.depth_of(bands), None
    if len(plates) == 1 and depth > _THIRD_OF_A_PAGE and not is_under_title:
        beside = flow.depth_of(band for band in bands if band.figure)
        rest = depth - (beside or plates[0].height)
        yield "chain-top"
    for band in bands:
        yield from _band(band, answer_mark, rest)


def _band(band: Band, answer_mark: str, rest: float | None) -> Iterator[str]:
    if isinstance(plate := band.pieces[0].content, Plate):
        yield f"centred({_truth(band.pieces[0].holds)},{_drawing(plate, rest)})"
        return
    calls = (call for piece in band.pieces for call in _piece(piece, band.room, answer_mark))
    if band.figure is None:
        yield from calls
    else:
        holds, opens = band.pieces[-1].holds, isinstance(band.pieces[0].content, Heading)
        sides = f"{_sum(calls)},{_drawing(band.figure, rest)}"
        yield f"beside({_truth(holds)},{_truth(opens)},{band.room:.2f}em,{sides})"


def _piece(piece: FlowItem, room: float, answer_mark: str) -> Iterator[str]:
    holds = _truth(piece.holds)
    match content := piece.content:
        case Heading(_, text, depth, is_division=True):
            yield f"division({depth + 1},{_phrase(text, room)})"
        case Heading(number, text, depth):
            yield f"step({depth + 1},{string(number)},{_phrase(text, room)})"
        case Paragraph(text, tone):
            yield f'words({holds},"{tone}",{_phrase(text, room)})'
        case RowGroup():
            yield from _equation(content, room, answer_mark)
        case Tables():
            rows = flow.table_rows(content, room)
            for row in rows:
                is_long = any(len(part.table.rows) > arrangement.LONGEST_WHOLE_TABLE for part in row)
                sticks = _truth(piece.holds and row is rows[-1] and not is_long)
                yield f"tables({sticks},{_truth(is_long)},{','.join(map(_table, row))})"


def _truth(value: bool) -> str:
    return "true" if value else "false"


def _sum(parts: Iterable[str]) -> str:
    return "{" + ";".join(parts) + "}"


def _drawing(plate: Plate, rest: float | None) -> str:
    """`rest` is the depth of what shares its page, if it may shrink."""
    image = f"{string(svg_of(plate.ink, plate.description))},{string(plate.description)},{plate.width:.3f}em"
    return f"drawing({image})" if rest is None else f"yielding({image},{plate.height:.2f}em,{rest:.1f}em)"


def _words(text: str) -> str:
    """A very long word may break anywhere."""
    kinds = cycle(("{}", "breakable({})"))
    parts = arrangement.LONG_WORD.split(unbroken(text))
    return _sum(kind.format(string(part)) for kind, part in zip(kinds, parts, strict=False) if part)


def _phrase(text: Phrase, room: float, is_display: bool = False) -> str:
    return _sum(_words(part) if isinstance(part, str) else _math(part, room, is_display) for part in text)


def _math(node: Math, room: float, is_display: bool = True) -> str:
    pieces, parts = arrangement.pieces_within(node, room), []
    for index, piece in enumerate(pieces):
        parts += [_JOINTS[joint(pieces[index - 1], piece)]] if index else []
        source = typst_math(piece).removeprefix("thick ")
        parts.append(f"tall($display({source})$)" if is_display and is_tall(piece) else f"${source}$")
    return ";".join(parts)


def _equation(equation: RowGroup, room: float, answer_mark: str) -> Iterator[str]:
    lines, column = flow.set_lines(equation, room), equation.column
    rest = room - column - 2
    for count, (row, then) in enumerate(lines, 1):
        if row.lead is None:
            lead = "none"
        elif width(row.lead) < column:
            lead = f"box(width:{column:.1f}em,{_sum([_math(row.lead, 2 * room)])})"
        else:
            lead = _sum([_math(row.lead, rest), '"\u2003"'])
        body = _sum([";h(2em);".join(_math(each, rest) for each in (row.math, then) if each is not None)])
        side = _right_side(row, answer_mark, room - 4) if arrangement.has_right_side(row) else "none"
        yield f"work({_truth(count < len(lines))},{column:.1f}em,{lead},{body},{side})"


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


def _table(part: FittedTable) -> str:
    table, rooms, is_squeezed = part
    columns = "".join(f"{room + arrangement.COLUMN_GAP:.1f}em," if is_squeezed else "auto," for room in rooms)
    sides = "".join("left+horizon," if side == "l" else "right+horizon," for side in table.align)
    headers, *rows = (
        "".join(
            _phrase(cell, room if is_squeezed else inf, True) + ","
            for cell, room in zip(cells, rooms, strict=True)
        )
        for cells in (table.headers, *table.rows)
    )
    return f"tabled(({columns}),({sides}),({headers}),{''.join(rows)})"
