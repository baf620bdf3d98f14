"""The sheets of a workbook, from Excel (.xlsx) or LibreOffice (.ods), as rows of text. No formula is run."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple
from xml.etree.ElementTree import Element

from tutor.base.errors import refuse
from tutor.course import set_limits
from tutor.course.office.archives import Archive
from tutor.problem.read.fields import within_limit

_EXCEL, _OPEN_DOCUMENT = "xl/workbook.xml", "content.xml"
_MOST_SHEETS = 20


class TableRow(NamedTuple):
    line: int
    cells: list[str]

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def is_workbook(archive: Archive) -> bool:
    if _OPEN_DOCUMENT in archive:
        return archive.xml(_OPEN_DOCUMENT).find("body/spreadsheet") is not None
    return _EXCEL in archive


def sheets_of(archive: Archive) -> Iterator[list[TableRow]]:
    """Those that are not hidden, in the order of their tabs."""
    if not is_workbook(archive):
        raise refuse("this is neither a workbook nor plain text", archive.where, "save it as .xlsx or CSV")
    for sheet in _excel_sheets(archive) if _EXCEL in archive else _open_document_sheets(archive):
        rows, count = [], 0
        for row in sheet:
            count += len(row.cells)
            within_limit(count, set_limits.CELLS, "cells", archive.where)
            rows.append(row)
        yield rows


def _excel_sheets(archive: Archive) -> Iterator[Iterator[TableRow]]:
    shared = []
    if "xl/sharedStrings.xml" in archive:
        shared = [_rich_text(each) for each in archive.xml("xl/sharedStrings.xml")]
    widths = _padded_widths(archive.xml("xl/styles.xml")) if "xl/styles.xml" in archive else {}
    targets = {each.get("Id"): each.get("Target", "") for each in archive.xml("xl/_rels/workbook.xml.rels")}
    for sheet in archive.xml(_EXCEL).findall("sheets/sheet")[:_MOST_SHEETS]:
        if sheet.get("state", "visible") == "visible":
            target = targets.get(sheet.get("id"), "")
            part = archive.xml(target[1:] if target.startswith("/") else f"xl/{target}")
            yield (
                TableRow(_count(row.get("r"), line), _excel_cells(row, shared, widths))
                for line, row in enumerate(part.iter("row"), 1)
            )


def _padded_widths(styles: Element) -> dict[str, int]:
    """For each style that shows a number with zeros before it, as ids often are: how many digits."""
    codes = {each.get("numFmtId"): each.get("formatCode", "") for each in styles.iter("numFmt")}
    used = (codes.get(each.get("numFmtId"), "") for each in styles.findall("cellXfs/xf"))
    return {str(index): len(code) for index, code in enumerate(used) if re.fullmatch("0{2,30}", code)}


def _excel_cells(row: Element, shared: list[str], widths: dict[str, int]) -> list[str]:
    cells: list[str] = []
    for cell in row.findall("c"):
        kind, text = cell.get("t", "n"), cell.findtext("v") or ""
        if kind == "s":
            text = shared[index] if (index := _count(text, len(shared))) < len(shared) else ""
        elif kind == "inlineStr":
            text = "".join(map(_rich_text, cell.findall("is")))
        elif kind == "n" and text:
            with suppress(ValueError):
                text = f"{Decimal(f'{float(text):.15g}'):f}".zfill(widths.get(cell.get("s", ""), 0))
        column = 0
        for letter in re.sub("[^A-Z]", "", cell.get("r", ""))[:3]:
            column = 26 * column + ord(letter) - ord("A") + 1
        if max(column, len(cells)) < set_limits.COLUMNS and (text or not column):
            cells += [""] * (column - 1 - len(cells)) + [text]
    return cells


def _rich_text(item: Element) -> str:
    text = "".join(each.text or "" for each in (*item.findall("t"), *item.findall("r/t")))
    return text.replace("_x000D_", "")


def _open_document_sheets(archive: Archive) -> Iterator[Iterator[TableRow]]:
    return map(_open_document_rows, archive.xml(_OPEN_DOCUMENT).findall(".//table")[:_MOST_SHEETS])


def _open_document_rows(table: Element) -> Iterator[TableRow]:
    line = 1
    for row in table.iter("table-row"):
        cells: list[str] = []
        for cell in row:
            for space in cell.iter("s"):
                space.text = " "
            text = "\n".join("".join(each.itertext()) for each in cell.findall("p"))
            cells += [text] * min(
                _count(cell.get("number-columns-repeated"), 1), set_limits.COLUMNS - len(cells)
            )
        while cells and not cells[-1]:
            cells.pop()
        yield TableRow(line, cells)
        line += _count(row.get("number-rows-repeated"), 1)


def _count(text: str | None, otherwise: int) -> int:
    return int(text) if text and re.fullmatch("[0-9]{1,9}", text) else otherwise
