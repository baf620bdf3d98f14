"""A dimension that is found from a condition."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.notation.formulas import letter
from tutor.notation.nodes import ZERO, Words, equal
from tutor.notation.quantities import Notation
from tutor.problem.model import CoupleLoad, PointLoad
from tutor.render.document import Block, Paragraph, Phrase, Work, WorkRow
from tutor.render.words.phrases import in_words, paragraph, phrase, the
from tutor.render.working.answer_math import condition_math, put_in_rows
from tutor.solving.record.outcome import Finding
from tutor.solving.solution import Solution


def _within(finding: Finding, notation: Notation) -> Phrase:
    assert finding.letter.bounds is not None
    low, high = finding.letter.bounds
    ends = [notation.datum(end, finding.letter.dimension) for end in (low, high) if end.is_finite]
    return phrase("above zero") if len(ends) < 2 else phrase("from ", ends[0], " to ", ends[1])


def no_root_text(finding: Finding, notation: Notation) -> Paragraph:
    name = letter(finding.letter.symbol.name)
    text = phrase("No value of ", name, " ", _within(finding, notation), " meets the condition")
    if finding.least_gap is not None:
        why = phrase(
            ": the two sides always differ, by at least about ",
            notation.rounded(finding.least_gap, "number"),
            ".",
        )
    elif finding.left_range is not None:
        low, high = (notation.rounded(each, "number") for each in finding.left_range)
        why = phrase(": over that range the left side runs only from about ", low, " to ", high, ".")
    else:
        why = phrase(" in equilibrium: where the two sides are equal, the structure cannot hold its loads.")
    return Paragraph(phrase(text, why), "warning")


def holding_text(solution: Solution) -> Iterator[Block]:
    """Where a load was added to find a position of equilibrium, why."""
    if solution.finding is not None and solution.without_holding_load is not None:
        load, sought = solution.problem.loads[-1], letter(solution.finding.letter.symbol.name)
        assert isinstance(load, CoupleLoad | PointLoad)
        what = (
            f"couple on {the(load.on)}"
            if isinstance(load, CoupleLoad)
            else f"force at {load.at}, along {'xyz'[load.direction.vector.index(1)]},"
        )
        yield paragraph(
            "It can move, and is in equilibrium only in some positions. Let ",
            letter(load.size.name),
            f" be the {what} that would hold it at any ",
            sought,
            ", and find where none is needed.",
        )


def finding_blocks(solution: Solution, finding: Finding, notation: Notation) -> list[Block]:
    sought = finding.letter
    name = letter(sought.symbol.name)
    rows = [WorkRow(equal(notation.formula(finding.left), notation.formula(finding.right)))]
    if finding.polynomial is not None and finding.roots and finding.polynomial != sought.symbol:
        lead = Words("squared:") if finding.is_squared else None
        rows.append(WorkRow(equal(notation.formula(finding.polynomial), ZERO), lead))
    roots = [equal(name, notation.result(value, sought.dimension)) for value in finding.places]
    rows += (WorkRow(None, result=each, mark="answer") for each in roots)
    blocks: list[Block] = [
        paragraph(
            "It stays where it is by itself if "
            if finding.without_holding_load
            else "The problem requires that ",
            condition_math(notation, finding.requirement),
            ". Put in what was found, and solve for ",
            name,
            "." if finding.polynomial is not None else ", by trial or with a calculator's solver.",
        ),
        Work(tuple(rows)),
    ]
    if len(roots) > 1:
        blocks.append(
            paragraph(f"There are {in_words(len(roots))} such values ", _within(finding, notation), ".")
        )
    for root, formulas in zip(roots, solution.at_roots, strict=True):
        if formulas:
            blocks += [paragraph("With ", root, ":"), Work(put_in_rows(notation, formulas))]
    return blocks
