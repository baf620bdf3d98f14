"""A table with headings, from whatever a file's content shows it to be: CSV, a workbook or a web page."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator
from itertools import islice

from tutor.base.errors import Location, refuse
from tutor.base.frozen import frozen
from tutor.course.office.archives import ZIP_MARKS, Archive
from tutor.course.office.code_pages import decode_names
from tutor.course.office.web_pages import WebPage, is_html
from tutor.course.office.workbooks import TableRow, sheets_of

ROWS_ABOVE_HEADINGS = 20

_SEPARATORS = ",;\t|"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@frozen
class HeadedTable:
    """Where no row has a wanted heading, `headings` is empty. `guess` is about the encoding."""

    headings: list[str]
    rows: list[TableRow]
    guess: str = ""


def heading_key(text: str) -> str:
    """Without case, accents, spaces or punctuation."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def read_table(
    data: bytes, file: str, wanted: Collection[str], known: Collection[str], encoding: str | None = None
) -> HeadedTable:
    """The headings are the row that has one of the `wanted` keys, and most of the `known` ones."""
    if data.startswith(_OLD_EXCEL):
        message = "this workbook is in Excel's format of before 2007, or has a password"
        raise refuse(message, Location(file), "save it as .xlsx or CSV")
    if data.startswith(ZIP_MARKS):
        with Archive(data, file) as archive:
            return _of_sheets(sheets_of(archive), wanted, known)
    text, guess = decode_names(data, file, encoding)
    if is_html(text):
        rows = [TableRow(line, cells) for line, cells in enumerate(WebPage(text).rows, 1)]
    else:
        text = re.sub(r'\A"?sep=."?', "", text, flags=re.IGNORECASE)
        rows = list(_csv_rows(text, _separator(text, file, wanted, known), file, True))
    table = _of_sheets([rows], wanted, known)
    return HeadedTable(table.headings, table.rows, guess)


def _of_sheets(
    sheets: Iterable[list[TableRow]], wanted: Collection[str], known: Collection[str]
) -> HeadedTable:
    """The first that has the headings; failing that, the first with anything in it."""
    first: list[TableRow] = []
    for sheet in sheets:
        rows = [row for each in sheet if any((row := _cleaned(each)).cells)]
        if best := _likeliest_headings(rows[:ROWS_ABOVE_HEADINGS], wanted, known):
            return HeadedTable(rows[best[-1]].cells, rows[best[-1] + 1 :])
        first = first or rows
    return HeadedTable([], first)


def _likeliest_headings(
    rows: list[TableRow], wanted: Collection[str], known: Collection[str]
) -> tuple[int, ...]:
    """How good they are, and last their place; nothing if there are none."""
    found = (
        (len(keys.intersection(known)), -row.line, len(row.cells), index)
        for index, row in enumerate(rows)
        if (keys := set(map(heading_key, row.cells))).intersection(wanted)
    )
    return max(found, default=())


def _separator(text: str, file: str, wanted: Collection[str], known: Collection[str]) -> str:
    tops = {
        mark: list(islice(_csv_rows(text, mark, file, False), ROWS_ABOVE_HEADINGS)) for mark in _SEPARATORS
    }
    merits = {mark: _likeliest_headings(rows, wanted, known)[:-1] for mark, rows in tops.items()}
    if any(merits.values()):
        return max(merits, key=merits.__getitem__)
    return next((mark for mark in "\t;|" if tops[mark] and len(tops[mark][0].cells) > 1), ",")


def _csv_rows(text: str, separator: str, file: str, is_strict: bool) -> Iterator[TableRow]:
    # Spaces after a closing quote are harmless, but a strict reader would stop at them.
    text = re.sub(rf'" +(?=[{separator}\n]|\Z)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=is_strict)
    line = 1
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                yield TableRow(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        if is_strict:
            where = Location(file, line, 1)
            raise refuse("this row cannot be read", where, "check its quotation marks") from None


def _cleaned(row: TableRow) -> TableRow:
    """A cell keeps its lines, since a form's may hold several answers."""
    return TableRow(
        row.line, ["\n".join(filter(None, map(_visible, cell.split("\n")))) for cell in row.cells]
    )


def _visible(text: str) -> str:
    visible = "".join(c for c in " ".join(text.split()) if c.isprintable()).strip()
    return unicodedata.normalize("NFC", re.sub(r'^="(.*)"$', r"\1", visible))
