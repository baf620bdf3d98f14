"""A document as one run of text that flows round its figures, for the formats that have pages.

Heights are estimates, in ems. They choose what stands beside a figure; a poor one costs only white space.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from math import ceil
from typing import NamedTuple, TypeAlias

from tutor.figures.backends.paper import FONT, Print, paper_drawing, printed
from tutor.figures.backends.stencils import Stencils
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
from tutor.render.writers.arrangement import GUTTER, FittedTable, has_right_side, phrase_width
from tutor.render.writers.breaking import is_tall, width

TABLE_GAP = 2.0

_TEXT_LINE, _WORK_LINE, _FRACTION, _TABLE_ROW = 1.27, 1.5, 1.3, 1.4
_LEAST_COLUMN = 0.3  # of the line, so that the answers of most steps stand one under another
_ROWS_KEPT = 3  # an equation shares a page with this much of its working
_TALLEST_FIGURE, _TALLEST_HOLDING = 52.0, 17.0


class Heading(NamedTuple):
    number: str
    text: Phrase
    depth: int
    is_division: bool
    has_figure: bool


class RowGroup(NamedTuple):
    """A row and the rows that go on from it. `column` is the width of the section's leads."""

    rows: tuple[WorkRow, ...]
    column: float


class Tables(NamedTuple):
    """They stand side by side as far as there is room."""

    tables: tuple[Table, ...]


class Plate(NamedTuple):
    """A figure in ink. Its lettering is as large as the text, unless the page has no room for that."""

    ink: Print
    description: str
    width: float
    height: float


Content: TypeAlias = Heading | Paragraph | RowGroup | Tables | Plate


class FlowItem(NamedTuple):
    """`holds` keeps it on the page of the next. A `figure` may stand at the right from here on."""

    content: Content
    holds: bool = False
    figure: Plate | None = None


class Band(NamedTuple):
    """Pieces in a `room` of so many ems, with perhaps a figure to their right. No page break parts it."""

    pieces: Sequence[FlowItem]
    room: float
    figure: Plate | None = None


def flow_items(document: Document, line: float, stencils: Stencils | None) -> list[FlowItem]:
    """Its figures are laid out here, which is most of the work."""
    sections = arrangement.outline(_with_cases_opened(document))
    return [piece for section, depth in sections for piece in _pieces(section, depth, line, stencils)]


def in_bands(pieces: Sequence[FlowItem], line: float) -> Iterator[Band]:
    start = 0
    while start < len(pieces):
        if (figure := pieces[start].figure) is None:
            band = Band(pieces[start : start + 1], line)
        else:
            room = line - GUTTER - max(figure.width, _LEAST_COLUMN * line)
            band = Band(pieces[start : _end_of_band(pieces, start, figure.height, room)], room, figure)
        yield band._replace(pieces=_loosened(band))
        start += len(band.pieces)


def with_smaller_figures(pieces: Sequence[FlowItem], scale: float) -> list[FlowItem]:
    def smaller(plate: Plate) -> Plate:
        return plate._replace(width=plate.width * scale, height=plate.height * scale)

    return [
        FlowItem(
            smaller(content) if isinstance(content, Plate) else content, holds, figure and smaller(figure)
        )
        for content, holds, figure in pieces
    ]


def chains(bands: Iterable[Band]) -> Iterator[list[Band]]:
    """The runs of bands that no page break parts."""
    chain: list[Band] = []
    for band in bands:
        chain.append(band)
        if not band.pieces[-1].holds:
            yield chain
            chain = []
    if chain:
        yield chain


def depth_of(bands: Iterable[Band]) -> float:
    return sum(
        max(figure.height + 1 if figure else 0, sum(_height(piece.content, room) for piece in pieces))
        for pieces, room, figure in bands
    )


def _loosened(band: Band) -> Sequence[FlowItem]:
    """A tall figure holds nothing after it, or the two could leave much of a page empty."""
    last = band.pieces[-1]
    figure = last.content if isinstance(last.content, Plate) else band.figure
    if figure is None or figure.height < _TALLEST_HOLDING or isinstance(last.content, Heading):
        return band.pieces
    return [*band.pieces[:-1], last._replace(holds=False)]


def _with_cases_opened(document: Document) -> Document:
    """A case has only its figure, which stands beside what is said first of it."""
    sections: list[Section] = []
    for section in document.sections:
        if sections and (sections[-1].kind, section.kind) == (SectionKind.CASE, SectionKind.OPENING):
            sections[-1] = replace(sections[-1], blocks=sections[-1].blocks + section.blocks)
        else:
            sections.append(section)
    return replace(document, sections=tuple(sections))


def _end_of_band(pieces: Sequence[FlowItem], start: int, depth: float, room: float) -> int:
    """Just past the figure's foot, or sooner where something needs the whole line."""
    end, filled = start + 1, _height(pieces[start].content, room)
    while end < len(pieces) and pieces[end].figure is None and _may_be_beside(pieces[end].content, room):
        content = pieces[end].content
        is_past = filled > depth - (2.5 if isinstance(content, Heading) else 0.2)
        is_last_of_step = end + 1 == len(pieces) or isinstance(pieces[end + 1].content, Heading)
        is_straggler = is_last_of_step and _height(content, room) < 4.5 and filled < depth + 2
        if is_past and not is_straggler and not isinstance(pieces[end - 1].content, Heading):
            break
        end, filled = end + 1, filled + _height(content, room)
    # What introduces the next thing goes with that, unless it is all that stands beside the figure.
    while end - start > 2 and pieces[end - 1].holds:
        end -= 1
    return end - 1 if end - start == 2 and isinstance(pieces[end - 1].content, Heading) else end


def _may_be_beside(content: Content, room: float) -> bool:
    match content:
        case Heading():
            return not (content.is_division or content.has_figure)
        case Tables(tables):
            return all(
                len(parts := arrangement.fitted(table, room)) == 1
                and not parts[0].is_squeezed
                and len(parts[0].table.rows) <= arrangement.LONGEST_WHOLE_TABLE
                for table in tables
            )
        case RowGroup():
            return room >= arrangement.LEAST_ROOM_FOR_WORK
    return isinstance(content, Paragraph)


def _pieces(section: Section, depth: int, line: float, stencils: Stencils | None) -> list[FlowItem]:
    pieces: list[FlowItem] = []
    is_division = section.kind in (SectionKind.CASE, SectionKind.ANSWERS)
    has_figure = any(isinstance(block, Figure) for block in section.blocks)
    if section.heading:
        pieces.append(
            FlowItem(Heading(section.number, section.heading, depth, is_division, has_figure), True)
        )
    top = len(pieces) if is_division else 0
    column = arrangement.lead_column(section)
    for index, block in enumerate(section.blocks):
        after = section.blocks[index + 1 :]
        if isinstance(block, Table):
            pieces.append(FlowItem(Tables((block,)), len(after) == 1 and isinstance(after[0], Paragraph)))
        elif isinstance(block, Work):
            pieces += (FlowItem(RowGroup(rows, column)) for rows in _equations(block))
        elif isinstance(block, Figure):
            holds = bool(after) and section.kind != SectionKind.STUDY
            pieces.append(FlowItem(_plate(block, line, stencils), holds))
        else:
            pieces.append(FlowItem(block, bool(after) and not isinstance(after[0], Paragraph)))
    return _with_tables_joined(_with_figure_afloat(section, pieces, top, line))


def _with_figure_afloat(section: Section, pieces: list[FlowItem], top: int, line: float) -> list[FlowItem]:
    """The section's first figure moves up beside the piece at `top`, if that leaves room enough."""
    index, plate = next(
        ((i, p.content) for i, p in enumerate(pieces) if isinstance(p.content, Plate)), (0, None)
    )
    if plate is None or not arrangement.floats(section, plate.width, line):
        return pieces
    rest = pieces[:index] + pieces[index + 1 :]
    first = next((piece.content for piece in rest if not isinstance(piece.content, Heading)), None)
    if first is None or not _may_be_beside(first, line - GUTTER - plate.width):
        return pieces
    if index:
        rest[index - 1] = rest[index - 1]._replace(holds=index < len(rest) and pieces[index - 1].holds)
    rest[top] = rest[top]._replace(figure=plate)
    return rest


def _with_tables_joined(pieces: list[FlowItem]) -> list[FlowItem]:
    """Short tables that follow one another become one piece. Beside a figure, only narrow ones do."""
    joined: list[FlowItem] = []
    for piece in pieces:
        last = joined[-1].content if joined else None
        if isinstance(last, Tables) and isinstance(piece.content, Tables):
            tables = last.tables + piece.content.tables
            is_short = all(len(table.rows) <= arrangement.LONGEST_WHOLE_TABLE for table in tables)
            if is_short and (joined[-1].figure is None or len(tables[-1].align) <= 3):
                joined[-1] = joined[-1]._replace(content=Tables(tables), holds=piece.holds)
                continue
        joined.append(piece)
    return joined


def _plate(figure: Figure, line: float, stencils: Stencils | None) -> Plate:
    scene = figure.scene
    ink = printed(paper_drawing(scene)) if stencils is None else stencils.printed(scene)
    size = ink.size / FONT
    size *= min(1.0, line / size.real, _TALLEST_FIGURE / size.imag)
    return Plate(ink, scene.description, size.real, size.imag)


def _equations(work: Work) -> Iterator[tuple[WorkRow, ...]]:
    group: list[WorkRow] = []
    for row in arrangement.rows_of(work):
        if group and (row.lead is not None or len(group) == _ROWS_KEPT or has_right_side(group[-1])):
            yield tuple(group)
            group = []
        group.append(row)
    if group:
        yield tuple(group)


class SetLine(NamedTuple):
    """A row as it is set. What follows from it may stand on the same line, as `then`."""

    row: WorkRow
    then: Math | None = None


def set_lines(equation: RowGroup, room: float) -> list[SetLine]:
    """An equation and its one line of solving share a line where both fit, as in a book."""
    first, last = equation.rows[0], equation.rows[-1]
    if len(equation.rows) == 2 and first.lead and first.math and last.math and last.result:
        row = WorkRow(first.math, first.lead, last.label, last.result, last.mark)
        if _row_width(row, equation.column) + width(last.math) + 2 <= room:
            return [SetLine(row, last.math)]
    return [SetLine(row) for row in equation.rows]


def _row_width(row: WorkRow, column: float) -> float:
    lead = max(column, width(row.lead) + 1 if row.lead else 0)
    side = 1 + (width(row.result) if row.result else 0) + (1.8 if row.mark in ("answer", "") else 4.5)
    return lead + (width(row.math) if row.math else 0) + side * has_right_side(row)


def table_rows(tables: Tables, room: float) -> list[list[FittedTable]]:
    rows: list[list[FittedTable]] = []
    used = room
    for part in (part for table in tables.tables for part in arrangement.fitted(table, room)):
        across = sum(part.rooms) + arrangement.COLUMN_GAP * len(part.rooms)
        used += TABLE_GAP + across
        if used > room - 2:
            rows.append([])
            used = across
        rows[-1].append(part)
    return rows


def _height(content: Content, room: float) -> float:
    match content:
        case Paragraph(text):
            return 0.2 + _TEXT_LINE * ceil(phrase_width(text) * 0.92 / room)
        case RowGroup(_, column):
            return sum(
                _WORK_LINE * ceil(0.97 * _row_width(row, column) / room)
                + _FRACTION * any(is_tall(each) for each in (row.math, row.result, then) if each)
                for row, then in set_lines(content, room)
            )
        case Tables():
            return sum(
                1 + _TABLE_ROW * (1 + max(len(part.table.rows) for part in row))
                for row in table_rows(content, room)
            )
        case Heading():
            return 1.6
    return content.height
