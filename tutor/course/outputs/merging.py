"""All students' PDFs as one."""

from __future__ import annotations

import io

from pypdf import PdfReader, PdfWriter


class MergedPdf:
    """It has a bookmark for each student. With `duplex`, each starts a new leaf."""

    def __init__(self, title: str, duplex: bool) -> None:
        self._writer, self._duplex = PdfWriter(), duplex
        self._writer.add_metadata({"/Title": title})

    def add(self, bookmark: str, pdf: bytes) -> None:
        pages = [self._writer.add_page(each) for each in PdfReader(io.BytesIO(pdf)).pages]
        self._writer.add_outline_item(title=bookmark, page_number=pages[0])
        if self._duplex and len(pages) % 2:
            self._writer.add_blank_page()

    def content(self) -> bytes:
        merged = io.BytesIO()
        self._writer.write(merged)
        return merged.getvalue()
