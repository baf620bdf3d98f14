"""What a sweep and a search for the lightest shape say alike about their range."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from typing import Any

from tutor.figures.plots.plot import Plot, Point
from tutor.notation.numbers import written
from tutor.render.document import Paragraph, Table
from tutor.render.words.phrases import names
from tutor.studies.balancing.trials import GapReason
from tutor.studies.reporting.study_words import (
    CLOSELY,
    brief,
    figures,
    heading,
    series,
    spoken,
    with_unit,
)
from tutor.studies.sweeps.ranges import Range
from tutor.studies.sweeps.sampling import Snapshot
from tutor.studies.sweeps.survey import Gap, RangeSurvey

_GAP_SENTENCES: dict[str, str] = {
    GapReason.DEAD_CENTRE: "the machine is at dead centre, where no input can hold the load",
    GapReason.UNSTABLE: "the structure is unstable, and cannot hold these loads",
    GapReason.INDETERMINATE: "statics alone cannot give every answer",
    GapReason.NOT_MET: GapReason.NOT_MET,
    GapReason.CANNOT_BE_BUILT: "the structure cannot be put together",
}
_IN_A_TABLE: dict[str, str] = {GapReason.CANNOT_BE_BUILT: "no geometry"}


def place(over: Range, at: Decimal) -> str:
    """Such as θ = 53.1301°."""
    return f"{spoken(over.name)} = {amount(over, at)}"


def amount(over: Range, at: Decimal) -> str:
    is_rounded = len(at.normalize().as_tuple().digits) > CLOSELY
    return with_unit(figures(at, CLOSELY) if is_rounded else brief(at, 12), over.unit)


def range_text(over: Range) -> str:
    first, second, last = over.steps[0], over.steps[1], over.steps[-1]
    return (
        f"{spoken(over.name)} runs from {amount(over, first)} to {amount(over, last)}"
        f" in steps of {amount(over, abs(second - first))}."
    )


def range_table(
    over: Range, survey: RangeSurvey, headers: Sequence[str], cells: Callable[[Snapshot], Sequence[str]]
) -> Table:
    """A row for each step, and one for each gap that falls between two."""
    steps = {row.at for row in survey.rows}
    decimals = min(
        9, max(0, *(-int(Decimal(f"{step:.9g}").normalize().as_tuple().exponent) for step in steps))
    )
    rows = [(row.at, written(round(row.at, decimals)), cells(row), row.gap) for row in survey.rows]
    for gap in survey.gaps:
        if not any(gap.low <= step <= gap.high for step in steps):
            rows.append((gap.low, brief(gap.low), ["—"] * len(headers), gap.why))
    rows.sort(key=lambda row: row[0], reverse=over.steps[0] > over.steps[-1])
    return series(
        [heading(spoken(over.name), over.unit), *headers],
        [[at, *values] for _, at, values, _ in rows],
        "r" * (1 + len(headers)),
        [_IN_A_TABLE.get(why, why) for *_, why in rows],
    )


def gap_sentence(why: str) -> str:
    return _GAP_SENTENCES.get(why, f"there is no equilibrium: {why}")


def gap_paragraphs(
    over: Range, survey: RangeSurvey, jumps: Sequence[tuple[str, Decimal]]
) -> Iterator[Paragraph]:
    by_reason: dict[str, list[str]] = {}
    causes: dict[str, list[str]] = {}
    for gap in survey.gaps:
        where = f"at {place(over, gap.low)}"
        if gap.low != gap.high:
            where = f"from {place(over, gap.low)} to {amount(over, gap.high)}"
        by_reason.setdefault(gap.why, []).append(where)
        causes.setdefault(gap.why, []).extend([gap.cause] if gap.cause else [])
    for why, places in by_reason.items():
        cause = f" ({'; '.join(list(dict.fromkeys(causes[why]))[:2])})" if causes[why] else ""
        yield Paragraph((f"Gap: {names(places)}, {gap_sentence(why)}{cause}.",), "warning")
    for point, at in jumps:
        near = f"{spoken(over.name)} = {with_unit(brief(at, 3), over.unit)}"
        yield Paragraph(
            (
                f"At about {near}, 'near' picks the other place for {point}, so the structure is put together"
                " another way from there on. To follow one way, move 'near'.",
            ),
            "warning",
        )


def gaps_json(gaps: Sequence[Gap]) -> list[dict[str, Any]]:
    return [{"from": float(gap.low), "to": float(gap.high), "why": gap.why} for gap in gaps]


def range_plot(
    over: Range,
    survey: RangeSurvey,
    column: int,
    title: str,
    marks: Sequence[tuple[float, float, str]],
    is_angle: bool = False,
) -> Plot:
    curves: list[list[Point]] = []
    for run in survey.runs(column):
        curves.append([])
        for sample in run:
            height = (sample.floats[column] or 0.0) * (180 / math.pi if is_angle else 1)
            # A direction that passes 360° starts again at 0.
            if is_angle and curves[-1] and abs(height - curves[-1][-1][1]) > 170:
                curves.append([])
            curves[-1].append((float(sample.at), height))
    lacking = [sample.at for sample in survey.samples if sample.values[column] is None]
    near = (over.high - over.low).scaleb(-6)
    gaps = [gap for gap in survey.gaps if any(gap.low - near <= at <= gap.high + near for at in lacking)]
    return Plot(
        title,
        heading(spoken(over.name), over.unit),
        (float(over.low), float(over.high)),
        curves,
        [(float(gap.low), float(gap.high)) for gap in gaps],
        [float(edge.at) for sign in (1, -1) for edge in survey.unbounded(column, sign)],
        marks,
    )
