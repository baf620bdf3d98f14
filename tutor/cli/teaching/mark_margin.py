"""A page of marks in the terminal, with each line's number in the margin."""

from __future__ import annotations

from collections.abc import Iterator

from rich.text import Text

from tutor.render.document import Document
from tutor.render.writers.terminal import TerminalPage

_MARGIN, _INSET = 6, 2


def with_margin(marks: Document, page: TerminalPage) -> Iterator[Text]:
    for index, section in enumerate(marks.sections):
        if section.heading:
            if index:
                yield Text()
            yield from page.section(section)
        elif section.number:
            line, *remarks = section.blocks
            first, *rest = page.block(line, _MARGIN)
            yield from (Text(f"{section.number:>4}  ", "dim") + first[_MARGIN:], *rest)
            yield from (text for remark in remarks for text in page.block(remark, _MARGIN + _INSET))
        else:
            yield from (text for block in section.blocks for text in page.block(block, _INSET))
