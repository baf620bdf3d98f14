"""A document in the terminal. Colour helps, and never carries meaning alone."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from rich.cells import cell_len, chop_cells
from rich.console import Console
from rich.text import Text

from tutor.notation.nodes import Math
from tutor.notation.plain import pieces, plain, to_ascii
from tutor.notation.unbroken import GLUE, unbroken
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
from tutor.render.writers.printout import Printout, Written

INDENT = 3
_WIDEST_TEXT = 100
_WIDEST_LEAD = 22
_LONGEST_UNBROKEN = 24
_BETWEEN_FACTORS = re.compile(r"(?<=\))(?=\()|(?<=\)/)")
_BETWEEN_TERMS = re.compile(r" (?=[-+−] )")
_BETWEEN_WORDS = re.compile(r"(?<= )(?![·×*/^]|deg\b)")
_BESIDE_BRACKETS = re.compile(r"(?<=\))(?=[/√(]|[^\W⁰¹²³⁴-⁹])|(?<=/)")
_TONES = {"plain": "", "aside": "italic", "good": "green", "warning": "bold red"}
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


class TerminalPage:
    """Lays blocks out as lines for one width. `ascii` keeps to that character set."""

    def __init__(self, width: int = 80, ascii: bool = False, answer_mark: str = "◀") -> None:
        self.figure_width, self.width = max(width, 40), min(max(width, 40), _WIDEST_TEXT)
        self.ascii = ascii
        self.marks = {"": "", "answer": answer_mark, "checks": "✓ checks", "fails": "✗ cannot hold"}

    def _safe(self, text: str) -> str:
        """Users' text may hold a terminal's control codes, which must not act."""
        text = _CONTROL.sub(" ", text)
        return to_ascii(text.replace(GLUE, "\0")).replace("\0", GLUE) if self.ascii else text

    def _math(self, node: Math) -> str:
        return self._safe(plain(node))

    def _words(self, text: Phrase) -> list[str]:
        """A phrase split where a line may break: between words, and between the terms of a long formula."""

        def glued(node: Math) -> str:
            terms = [whole] if len(whole := plain(node)) <= _LONGEST_UNBROKEN else pieces(node)
            return " ".join(term.replace(" ", GLUE) for term in terms)

        joined = unbroken(self._safe("".join(p if isinstance(p, str) else glued(p) for p in text)))
        return [word.replace(GLUE, " ") for word in joined.split(" ") if word]

    def document(self, document: Document) -> Iterator[Text]:
        if document.title:
            yield from (
                Text(line, "bold underline") for line in _filled(self._words((document.title,)), self.width)
            )
        for index, section in enumerate(document.sections):
            if index or section.heading:
                yield Text()
            yield from self.section(section)

    def section(self, section: Section) -> Iterator[Text]:
        if section.heading:
            number = (
                f"{section.number}  "
                if section.number
                else " " * INDENT * (section.kind == SectionKind.CHECK)
            )
            for index, line in enumerate(_filled(self._words(section.heading), self.width - len(number))):
                yield Text.assemble((number if not index else " " * len(number), "bold cyan"), (line, "bold"))
        indent = (
            INDENT if section.kind in (SectionKind.STEP, SectionKind.CHECK, SectionKind.PREPARATION) else 0
        )
        previous: Block | None = None
        for block in section.blocks:
            # Within a step, a line stands right under its reason.
            is_reason = (
                isinstance(previous, Paragraph) and bool(section.steps) and previous is not section.blocks[0]
            )
            is_run_on = isinstance(block, Work) and (
                is_reason or (isinstance(previous, Paragraph) and all(row.math is None for row in block.rows))
            )
            is_first = previous is None and (not section.heading or isinstance(block, Paragraph))
            if not (is_run_on or is_first):
                yield Text()
            yield from self.block(block, indent)
            previous = block

    def block(self, block: Block, indent: int = 0) -> Iterator[Text]:
        lines: Iterable[Text]
        if isinstance(block, Paragraph):
            lines = (
                Text(line, _TONES[block.tone])
                for line in _filled(self._words(block.text), self.width - indent)
            )
        elif isinstance(block, Figure):
            from tutor.figures.backends.braille import to_terminal

            lines = to_terminal(block.scene, self.figure_width - indent, self.ascii)
        elif isinstance(block, Work):
            lines = self._work(block, self.width - indent)
        else:
            lines = self._in_parts(block, self.width - indent)
        for line in lines:
            line.rstrip()
            yield Text(" " * indent) + line if indent and line else line

    def _work(self, work: Work, width: int) -> Iterator[Text]:
        leads = ["" if row.lead is None else self._math(row.lead).strip() for row in work.rows]
        fitting = [cell_len(lead) for lead in leads if 0 < cell_len(lead) <= min(_WIDEST_LEAD, width // 3)]
        column = max(fitting) + 2 if fitting else 2 * any(leads)
        for lead, row in zip(leads, work.rows, strict=True):
            if cell_len(lead) > max(column - 2, 0):
                yield Text(lead, "cyan")
                lead = ""
            lines = (
                _filled(_sides(self._terms(row.math), width - column - 2), width - column, hang=2)
                if row.math is not None
                else [""]
            )
            texts = [
                Text.assemble((_padded(lead if not i else "", column), "cyan"), line)
                for i, line in enumerate(lines)
            ]
            yield from texts[:-1]
            yield from self._with_right_side(texts[-1], row, width)

    def _terms(self, node: Math) -> list[str]:
        return [self._safe(piece) for piece in pieces(node)]

    def _with_right_side(self, line: Text, row: WorkRow, width: int) -> Iterator[Text]:
        words = [
            *(() if row.result is None else self._terms(row.result)),
            *([f"({row.label})"] if row.label else []),
        ]
        if row.mark:
            words.append(self._safe(self.marks[row.mark]))
        style = {"answer": "bold", "checks": "green", "fails": "bold red"}.get(row.mark, "")
        sides = _filled(words, width) if words else []
        line.rstrip()
        if sides and line.cell_len + 2 + cell_len(sides[0]) <= width and len(sides) == 1:
            side = sides.pop()
            line.append(" " * (width - line.cell_len - cell_len(side)))
            line.append(side, style)
        if line:
            yield line
        yield from (Text.assemble(" " * (width - cell_len(side)), (side, style)) for side in sides)

    def _in_parts(self, table: Table, width: int) -> Iterator[Text]:
        """A series that is too wide goes on below, under the same first column."""
        if not table.is_series:
            yield from self._table(table, width)
            return
        columns = zip(table.headers, *table.rows, strict=True)
        widths = [max(cell_len(" ".join(self._words(cell))) for cell in column) for column in columns]
        for index, group in enumerate(_column_groups(widths, width, not self._words(table.headers[-1]))):
            if index:
                yield Text()
            headers, *rows = (tuple(row[i] for i in group) for row in (table.headers, *table.rows))
            yield from self._table(Table(headers, tuple(rows), "".join(table.align[i] for i in group)), width)

    def _table(self, table: Table, width: int) -> Iterator[Text]:
        cells = [[self._words(cell) for cell in row] for row in (table.headers, *table.rows)]
        widths = [max(cell_len(" ".join(cell)) for cell in column) for column in zip(*cells, strict=True)]
        gap = 3 if sum(widths) + 3 * (len(widths) - 1) <= width else 2
        while sum(widths) + gap * (len(widths) - 1) > width and max(widths) > 4:
            widths[widths.index(max(widths))] -= 1
        for index, row in enumerate(cells):
            wrapped = [_filled(cell, room) for cell, room in zip(row, widths, strict=True)]
            for depth in range(max(map(len, wrapped))):
                parts = (
                    _padded(cell[depth] if depth < len(cell) else "", room, side == "r")
                    for cell, room, side in zip(wrapped, widths, table.align, strict=True)
                )
                yield Text((" " * gap).join(parts), "" if index else "bold")
            if not index:
                yield Text(("-" if self.ascii else "─") * (sum(widths) + gap * (len(widths) - 1)), "dim")


def _column_groups(widths: Sequence[int], room: int, has_remarks: bool) -> list[list[int]]:
    """Each starts with the first column. Remarks, which are the last, follow the first group's numbers."""
    remarks = [len(widths) - 1] if has_remarks else []
    groups = [[0]]
    for index in range(1, len(widths) - len(remarks)):
        columns = (*groups[-1], index, *(remarks if len(groups) == 1 else ()))
        if len(groups[-1]) > 1 and sum(widths[i] + 2 for i in columns) - 2 > room:
            groups.append([0])
        groups[-1].append(index)
    groups[0] += remarks
    return groups


def _padded(text: str, width: int, on_the_left: bool = False) -> str:
    space = " " * (width - cell_len(text))
    return space + text if on_the_left else text + space


def _sides(terms: list[str], room: int) -> list[str]:
    """Each later side of an equation in one piece if it fits, and `= 0` never on a line by itself."""
    sides: list[list[str]] = [[]]
    for term in terms:
        if term.startswith("= ") and term != "= 0":
            sides.append([])
        if term == "= 0" and sides[-1]:
            term = f"{sides[-1].pop()} {term}"
        sides[-1].append(term)
    return [
        word
        for side in sides
        for word in ([" ".join(side)] if cell_len(" ".join(side)) <= room else side)
        if word
    ]


def _filled(words: Sequence[str], width: int, hang: int = 0) -> list[str]:
    """Words in lines of at most `width`."""
    lines, room = [""], max(width - hang, 1)
    if len(words) == 1 and cell_len(words[0]) <= room:
        return [words[0].rstrip()]
    for word in words:
        for index, part in enumerate(_broken(word, room)):
            joint = " " if not index or part[:2] in ("+ ", "- ", "− ") else ""
            if not lines[-1]:
                lines[-1] = part
            elif cell_len((lines[-1] + joint + part).rstrip()) <= width:
                lines[-1] += joint + part
            else:
                lines.append(" " * hang + part)
    return [line.rstrip() for line in lines]


def _broken(word: str, room: int) -> list[str]:
    """A word that is too long, in pieces: between its factors if that will do, and at worst anywhere."""
    if cell_len(word) <= room:
        return [word] if word else []
    parts = [unbroken(word)]
    for gap in (_BETWEEN_FACTORS, _BETWEEN_TERMS, _BETWEEN_WORDS, _BESIDE_BRACKETS):
        parts = [piece for part in parts for piece in (gap.split(part) if cell_len(part) > room else [part])]
    return [piece.replace(GLUE, " ") for part in parts for piece in chop_cells(part, room)]


def print_lines(console: Console, lines: Iterable[Text]) -> None:
    if console.is_terminal or console.record:
        for line in lines:
            console.print(line, soft_wrap=True)
    else:
        console.file.write("".join(line.plain + "\n" for line in lines))


def needs_ascii(console: Console) -> bool:
    try:
        "⣿Σ↺◀√".encode(console.encoding)
    except (UnicodeEncodeError, LookupError):
        return True
    return False


def show(document: Document, console: Console, ascii: bool = False) -> None:
    print_lines(
        console,
        TerminalPage(console.width, ascii or needs_ascii(console), document.answer_mark).document(document),
    )


def as_text(document: Document, width: int = 80, ascii: bool = False) -> str:
    return "".join(
        line.plain + "\n" for line in TerminalPage(width, ascii, document.answer_mark).document(document)
    )


def write(printout: Printout) -> Written:
    text = "\n".join(as_text(document, ascii=printout.is_ascii) for document in printout.documents)
    return Written(text.encode(errors="backslashreplace"))
