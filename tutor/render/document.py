"""A page, apart from any medium. Each format has one writer for it."""

from __future__ import annotations

from enum import StrEnum
from typing import TYPE_CHECKING, Literal, TypeAlias

from tutor.base.frozen import frozen
from tutor.notation.nodes import Math

if TYPE_CHECKING:
    from tutor.figures.plots.plot import Picture

Phrase: TypeAlias = tuple[str | Math, ...]
"""Text with mathematics in it. A string can be a user's, and is never markup."""

Style: TypeAlias = Literal["beer", "meriam"]
Part: TypeAlias = Literal["problem", "diagrams", "answers", "solution"]


@frozen
class PageOptions:
    style: Style = "beer"
    digits: int | None = None
    exact: bool = False
    figures: bool = True
    polygons: bool = False
    triangles: bool = False
    part: Part = "solution"
    reports_met: bool = True  # says so when the file's `expect` is met, which a handout need not
    question: Phrase = ()  # what a study asks, in place of the problem's own question
    tension_side: bool = False  # a bending moment is drawn on the side that it stretches


@frozen
class Paragraph:
    text: Phrase
    tone: Literal["plain", "aside", "good", "warning"] = "plain"


@frozen
class Figure:
    scene: Picture


@frozen
class WorkRow:
    """One line of working. At its right stands a `label` such as (1), a `result`, or a verdict."""

    math: Math | None
    lead: Math | None = None  # such as +↺ ΣM_C = 0:
    label: int | None = None
    result: Math | None = None
    mark: Literal["", "answer", "checks", "fails"] = ""


@frozen
class Work:
    """Rows whose leads, mathematics and results line up."""

    rows: tuple[WorkRow, ...]


@frozen
class Table:
    """`align` has a letter for each column: l or r."""

    headers: tuple[Phrase, ...]
    rows: tuple[tuple[Phrase, ...], ...]
    align: str
    is_series: bool = False  # a row for each value in the first column, and perhaps very many columns


Block: TypeAlias = Paragraph | Figure | Work | Table


class SectionKind(StrEnum):
    """What a section is for, which decides how a writer sets it."""

    PROBLEM = "problem"
    OPENING = "opening"
    CASE = "case"
    PREPARATION = "preparation"
    STEP = "step"
    CHECK = "check"
    ANSWERS = "answers"
    STUDY = "study"


@frozen
class Section:
    """`number` is what stands before the heading: `1`, `Check`. `steps` are indices into the solution's."""

    kind: SectionKind
    heading: Phrase
    blocks: tuple[Block, ...]
    number: str = ""
    steps: tuple[int, ...] = ()
    state: int | None = None  # with friction, which of the solution's `states` it is of


@frozen
class Document:
    title: str
    sections: tuple[Section, ...]
    style: Style = "beer"

    @property
    def answer_mark(self) -> str:
        return "Ans." if self.style == "meriam" else "◀"
