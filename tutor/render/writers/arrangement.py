"""What goes where on a page, in whichever format."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from tutor.notation.nodes import Math
from tutor.render.document import (
    Document,
    Phrase,
    Section,
    SectionKind,
    Table,
    Work,
    WorkRow,
)
from tutor.render.writers.breaking import terms, text_width, width

VERDICTS = {"checks": "✓ checks", "fails": "✗ cannot hold"}
WIDEST_LEAD = 9.5  # ems; a longer one has no column, and runs on into its line
COLUMN_GAP = 1.6
GUTTER = 1.0  # between text and the figure at its right
LEAST_ROOM_FOR_WORK = 22.0
LONGEST_WHOLE_TABLE = 14  # rows; a longer one may run over a page's end
LONG_WORD = re.compile(r"(\S{28,})")  # may break anywhere

_LEAST_ROOM_FOR_WORDS = 14.0
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def cleaned(text: str) -> str:
    """Users' text without control codes, and with each accent joined to its letter."""
    return unicodedata.normalize("NFC", _UNPRINTABLE.sub(" ", text))


def rows_of(work: Work) -> list[WorkRow]:
    """A bare result goes at the right of the equation that gives it."""
    rows: list[WorkRow] = []
    for each in work.rows:
        if rows and each.lead is None and each.math is None and not has_right_side(rows[-1]):
            each = replace(each, lead=rows[-1].lead, math=rows.pop().math)
        rows.append(each)
    return rows


def svg_size(svg: str) -> tuple[float, float]:
    """In points. Reading it back spares laying the figure out a second time."""
    across, down = svg.partition('viewBox="0 0 ')[2].partition('"')[0].split()
    return float(across), float(down)


def floats(section: Section, figure_width: float, line: float) -> bool:
    """Whether the section's first figure stands at the right of its text, which needs room enough."""
    if section.kind in (SectionKind.STUDY, SectionKind.OPENING):
        return False
    return line - GUTTER - figure_width >= _LEAST_ROOM_FOR_WORDS


def outline(document: Document) -> Iterator[tuple[Section, int]]:
    """Each section with its depth below the title: a case's steps are under the case."""
    is_in_case = False
    for section in document.sections:
        is_last = section is document.sections[-1]
        yield section, 1 + (is_in_case and section.kind != SectionKind.CASE and not is_last)
        is_in_case |= section.kind == SectionKind.CASE


def lead_column(section: Section) -> float:
    """The width of the column of leads, in ems. A step has one, so that all its equations line up."""
    rows = (each for block in section.blocks if isinstance(block, Work) for each in block.rows)
    leads = [width(each.lead) for each in rows if each.lead is not None]
    return max((lead for lead in leads if lead <= WIDEST_LEAD), default=0.5) + 0.8


class Frame(NamedTuple):
    """What the blocks of one section are set in: the `room` of a line and the `column` of leads, in ems."""

    answer_mark: str
    room: float
    column: float


def has_right_side(row: WorkRow) -> bool:
    return row.result is not None or bool(row.label) or bool(row.mark)


class FittedTable(NamedTuple):
    table: Table
    rooms: tuple[float, ...]  # each column's width, in ems
    is_squeezed: bool


def phrase_width(text: Phrase) -> float:
    return sum(text_width(part) if isinstance(part, str) else width(part) for part in text)


def natural_widths(table: Table) -> list[float]:
    return [max(map(phrase_width, column)) for column in zip(table.headers, *table.rows, strict=True)]


def fitted(table: Table, room: float, may_fold: bool = True) -> list[FittedTable]:
    """The table within `room`: its wide columns narrowed, and then in parts that repeat its row names."""
    table = _folded(table, room) if may_fold else table
    natural = natural_widths(table)
    least = [min(each, 11.0) for each in natural]
    names = max(1, min(len(table.align) - len(table.align.lstrip("l")), 2, len(natural) - 1))
    groups = [list(range(names))]
    for column in range(names, len(natural)):
        if len(groups[-1]) > names and sum(least[i] + COLUMN_GAP for i in (*groups[-1], column)) > room:
            groups.append(list(range(names)))
        groups[-1].append(column)
    parts = []
    for group in groups:
        rooms = _shared([natural[i] for i in group], room - COLUMN_GAP * len(group))
        rows = [tuple(cells[i] for i in group) for cells in (table.headers, *table.rows)]
        part = Table(rows[0], tuple(rows[1:]), "".join(table.align[i] for i in group))
        parts.append(FittedTable(part, rooms, rooms != tuple(natural[i] for i in group)))
    return parts


def _folded(table: Table, room: float) -> Table:
    """A long, narrow table cut into lengths that stand side by side."""
    across = sum(natural_widths(table)) + COLUMN_GAP * (len(table.align) + 2)
    folds = min(int(room / across), len(table.rows) // 3, 3)
    if folds < 2 or len(table.align) > 2:
        return table
    depth = -(-len(table.rows) // folds)
    blank: tuple[Phrase, ...] = ((),) * len(table.align)
    rows = [*table.rows, *[blank] * folds]
    return Table(
        (((), *table.headers) * folds)[1:],
        tuple(
            tuple(cell for fold in range(folds) for cell in ((), *rows[fold * depth + index]))[1:]
            for index in range(depth)
        ),
        "l".join([table.align] * folds),
    )


def _shared(wanted: list[float], room: float) -> tuple[float, ...]:
    """Narrow columns get what they want, and the others share the rest."""
    for count, each in enumerate(sorted(wanted)):
        share = room / (len(wanted) - count)
        if each > share:
            return tuple(min(other, share) for other in wanted)
        room -= each
    return tuple(wanted)


def pieces_within(node: Math, room: float) -> list[Math]:
    """One piece where it surely fits a line, which is cheaper to set; else its terms."""
    return [node] if width(node) <= room / 2 else terms(node, room)
