"""A reply of practice as lines of a terminal."""

from __future__ import annotations

from collections.abc import Iterator

from rich.text import Text

from tutor.cli.interactive.dialogue_screen import Exchange
from tutor.render.document import Document, Paragraph, SectionKind, Table, Work
from tutor.render.writers.terminal import INDENT, TerminalPage

KEYS = "help · hint · why · known · show · undo · quit"
_LONGEST_ECHO = 200


def laid_out(reply: Document, page: TerminalPage) -> Iterator[Text]:
    """Closer than on a page: short remarks stand right under the prompt, and under each other."""
    for index, section in enumerate(reply.sections):
        is_remarks = section.kind == SectionKind.STEP and not section.heading
        if is_remarks and all(isinstance(block, Paragraph | Work) for block in section.blocks):
            yield from (line for block in section.blocks for line in page.block(block, INDENT))
            continue
        if index:
            yield Text()
        yield from page.section(section)


def exchange_of(line: str | None, reply: Document) -> Exchange:
    """With the line that it answers. Rows are dear, so there is no blank one."""

    def lay_out(page: TerminalPage) -> Iterator[Text]:
        if line is not None:
            echo = page.block(Paragraph((f"> {line[:_LONGEST_ECHO]}",)))
            yield from (Text(each.plain, "bold") for each in echo)
        yield from (each for each in laid_out(reply, page) if each.plain or is_a_page)

    blocks = [block for section in reply.sections for block in section.blocks]
    is_help = len(blocks) == 1 and isinstance(blocks[0], Table)
    is_a_page = line is not None and (
        is_help or any(s.heading for s in reply.sections if s.kind != SectionKind.PROBLEM)
    )
    return Exchange(lay_out, is_a_page)
