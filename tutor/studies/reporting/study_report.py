"""What a study gives: a document, and beside it the rows for a spreadsheet and the data for a program."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from tutor.base.files.spreadsheet import as_text_cell
from tutor.base.frozen import frozen
from tutor.figures.plots.plot import Chart, Plot
from tutor.notation.plain import plain
from tutor.render.document import Block, Document, Figure, Paragraph, Section, SectionKind

FORMAT = 1

_MOST_WIDE_PLOTS = 3  # more stand two abreast

Cell = str | float | None


@frozen(eq=False)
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

    def document(self, most_plots: int | None = None) -> Document:
        plots, asides = self.plots[:most_plots], list(self.asides)
        if 0 < len(plots) < len(self.plots):
            asides.insert(
                0, f"{len(plots)} of {len(self.plots)} are plotted. Choose with --find, or add -o FILE.svg."
            )
        parts: list[Sequence[Block]] = [
            self.body,
            *([Figure(row)] for row in _chart(plots).rows()),
            [*self.findings, *(Paragraph((text,), "aside") for text in asides)],
        ]
        return Document(
            self.title, tuple(Section(SectionKind.STUDY, (), tuple(part)) for part in parts if part)
        )

    def chart(self) -> Chart:
        """All the plots, as a figure that stands alone."""
        return _chart(self.plots)._replace(heading=self.title, notes=tuple(self.remarks))

    @property
    def remarks(self) -> list[str]:
        """The findings that are sentences, and the asides."""
        said = (block.text for block in self.findings if isinstance(block, Paragraph))
        return [
            *("".join(p if isinstance(p, str) else plain(p) for p in text) for text in said),
            *self.asides,
        ]

    def csv(self) -> str:
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows([map(_cell, row) for row in self.rows])
        return text.getvalue()

    def json(self) -> dict[str, Any]:
        return {"format": FORMAT, **self.data}


def as_float(value: Decimal | None) -> float | None:
    return None if value is None else float(value)


def _chart(plots: Sequence[Plot]) -> Chart:
    return Chart(tuple(plots), len(plots), 1 if len(plots) <= _MOST_WIDE_PLOTS else 2)


def _cell(value: Cell) -> str:
    if isinstance(value, str):
        return as_text_cell(value)
    return "" if value is None else f"{value + 0.0:.12g}"
