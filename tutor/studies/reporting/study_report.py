"""What a study has to say, ready for the terminal, a spreadsheet, a program or a picture."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from rich.text import Text

from tutor.mechanics.naming.questions import Question
from tutor.notation.formulas import letter
from tutor.notation.nodes import MINUS
from tutor.notation.numbers import rounded, usual_figures, written
from tutor.notation.plain import plain, to_ascii
from tutor.notation.quantities import unit_text
from tutor.problem.model import Letter, Problem
from tutor.render.document import Block, Document, Paragraph, Phrase, Section, SectionKind, Table
from tutor.render.words.phrases import names
from tutor.render.writers.terminal import TerminalPage
from tutor.studies.plot import Plot
from tutor.studies.plot_terminal import plot_lines

FORMAT = 1
CLOSELY = 6  # the figures of what is found between the steps

_MOST_PLOTS_IN_A_TERMINAL = 8

Cell = str | float | None


@dataclass(frozen=True, eq=False)
class StudyReport:
    """The page is `body`, the `plots`, and then `findings`. `rows` begin with their headings."""

    title: str
    body: Sequence[Block]
    plots: Sequence[Plot]
    findings: Sequence[Block]
    rows: Sequence[Sequence[Cell]]
    data: dict[str, Any]
    exit_status: int
    asides: Sequence[str] = ()  # what a reader of the rows alone should know too

    def lines(self, width: int = 80, ascii: bool = False, figures: bool = True) -> Iterator[Text]:
        page = TerminalPage(width, ascii)
        asides = tuple(Paragraph((text,), "aside") for text in self.asides)
        yield from page.document(
            Document(self.title, (Section(SectionKind.PROBLEM, (), (*_fitted(self.body, page),)),))
        )
        plots = self.plots[:_MOST_PLOTS_IN_A_TERMINAL] if figures else ()
        for plot in plots:
            yield Text()
            yield from plot_lines(plot, page.width, 10 if len(plots) <= 2 else 6, ascii)
        if plots and len(plots) < len(self.plots):
            more = f"{len(plots)} of {len(self.plots)} are plotted. Choose with --find, or add -o FILE.svg."
            asides = (Paragraph((more,), "aside"), *asides)
        for block in (*_fitted(self.findings, page), *asides):
            yield Text()
            yield from page.block(block)

    @property
    def remarks(self) -> list[str]:
        """The findings that are sentences, and the asides."""
        said = (block.text for block in self.findings if isinstance(block, Paragraph))
        return [*map(_text, said), *self.asides]

    def csv(self) -> str:
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows([map(_cell, row) for row in self.rows])
        return text.getvalue()

    def json(self) -> dict[str, Any]:
        return {"format": FORMAT, **self.data}


def _text(words: Phrase) -> str:
    return "".join(part if isinstance(part, str) else plain(part) for part in words)


def _cell(value: Cell) -> str:
    if not isinstance(value, str):
        return "" if value is None else f"{value + 0.0:.12g}"
    # A spreadsheet would run a name that starts like a formula.
    return f"'{value}" if value.lstrip().startswith(("=", "+", "-", "@")) else value


def _fitted(blocks: Sequence[Block], page: TerminalPage) -> Iterator[Block]:
    """A table of numbers that is too wide goes on below, under the same first column."""
    for block in blocks:
        if not isinstance(block, Table) or block.align[0] != "r":
            yield block
            continue
        spelled = to_ascii if page.ascii else str
        cells = zip(block.headers, *block.rows, strict=True)
        widths = [max(len(spelled(_text(cell))) for cell in column) + 2 for column in cells]
        # A last column without a heading says why a row is empty. It follows the first numbers.
        remark = [len(widths) - 1] if not _text(block.headers[-1]) else []
        groups: list[list[int]] = [[0]]
        for index in range(1, len(widths) - len(remark)):
            columns = (*groups[-1], index, *(remark if len(groups) == 1 else ()))
            if len(groups[-1]) > 1 and sum(widths[i] for i in columns) - 2 > page.width:
                groups.append([0])
            groups[-1].append(index)
        groups[0] += remark
        for group in groups:
            rows = tuple(tuple(row[i] for i in group) for row in block.rows)
            yield Table(tuple(block.headers[i] for i in group), rows, "".join(block.align[i] for i in group))


def table(headers: Sequence[str], rows: Sequence[Sequence[str]], align: str) -> Table:
    return Table(tuple((text,) for text in headers), tuple(tuple((c,) for c in row) for row in rows), align)


def figures(value: float | Decimal | None, digits: int | None = None) -> str:
    """Rounded as results are."""
    if value is None:
        return "—"
    number = float(value)
    if number and not 1e-7 < abs(number) < 1e13:
        return f"{number:.{(digits or 3) - 1}e}".replace("-", MINUS)
    return written(rounded(number, digits or usual_figures(number)))


def brief(value: float | Decimal, most: int = CLOSELY) -> str:
    """Something given, with no zeros at its end."""
    return written(rounded(float(value), most).normalize())


def with_unit(number: str, unit: str) -> str:
    if unit == "deg":
        return f"{number}°"
    unit += "s" * (unit in ("kip", "ton") and number != "1")
    return f"{number} {unit_text(unit)}" if unit and number != "0" else number


def heading(name: str, unit: str) -> str:
    return f"{name} ({unit_text(unit)})" if unit else name


def spoken(name: str) -> str:
    """A declared name as the page has it: θ for theta."""
    return plain(letter(name))


def signs(questions: Sequence[Question]) -> str:
    """The sentence, after a space, that says what is positive among these answers."""
    senses = (
        (any(each.is_axial for each in questions), "tension"),
        (any(each.part in ("x", "y", "z") for each in questions), "components along the axes"),
        (any(each.part == "M" for each in questions), "counter-clockwise reaction couples"),
    )
    ways = [way for is_used, way in senses if is_used]
    text = f"{names(ways)} {'is' if ways == ['tension'] else 'are'} positive." if ways else ""
    return f" {text.capitalize()}".rstrip()


def as_float(value: Decimal | None) -> float | None:
    return None if value is None else float(value)


def asides_for(problem: Problem, held: Sequence[Letter]) -> list[str]:
    found = [f"Warning: {warning}" for warning in problem.warnings]
    values = []
    for each in held:
        number = problem.number(each.sketch)
        shown = brief(math.degrees(number) if each.dimension == "angle" else number)
        values.append(f"{spoken(each.symbol.name)} = {with_unit(shown, problem.units.label(each.dimension))}")
    if values:
        found.append(
            f"A study needs numbers, so it takes {names(values)} from the sketch; --set gives others."
        )
    return found
