"""The members' sizes in words, rows and plots."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from tutor.base.numeric import precise
from tutor.render.document import Block, Paragraph
from tutor.render.headings import title_of
from tutor.render.words.phrases import agreeing, names
from tutor.studies.balancing.trials import GapReason
from tutor.studies.member_sizes.sizing import ShapeSearch, SizedMember, Sizing
from tutor.studies.reporting.study_report import StudyReport, as_float
from tutor.studies.reporting.study_words import CLOSELY, asides_for, figures, heading, table, with_unit
from tutor.studies.sweeps import range_report

BUCKLING = "Buckling is not considered: a slender member in compression needs more area than this."


@precise
def sizing_report(study: Sizing, digits: int | None = None) -> StudyReport:
    material, units, amount = study.material, study.problem.units, _amount_name(study)
    method = f"Each member's area is its force over the allowable stress: {material.stress_text}."
    if material.weight is not None:
        method += f" Its weight comes from its area, its length and the density: {material.density_text}."
    if study.problem.cases:
        method += " The case that needs the most area decides."
    found = [{"name": member.name, **_numbers(member, amount)} for member in study.members]
    report = StudyReport(
        title_of(study.problem),
        [Paragraph((method,))],
        (),
        list(_members(study, digits)) if study.members else [_why_none(study)],
        [["member", "force", "length", "area", amount], *(list(each.values()) for each in found)],
        {
            "units": {
                "force": units.force or None,
                "length": units.length or None,
                "area": study.area_unit or None,
                amount: study.amount_unit or None,
            },
            "members": {member.name: _numbers(member, amount) for member in study.members},
            amount: float(study.total) if study.members else None,
            "note": BUCKLING,
        },
        study.exit_status,
        list(_asides(study)),
    )
    return report if study.variation is None else _varied(report, study, study.variation, digits)


def _amount_name(study: Sizing) -> str:
    return "volume" if study.material.weight is None else "weight"


def _numbers(member: SizedMember, amount: str) -> dict[str, Any]:
    numbers = (member.force, member.length, member.area, member.amount)
    return dict(zip(("force", "length", "area", amount), map(float, numbers), strict=True))


def _why_none(study: Sizing) -> Paragraph:
    reason = (
        "there is no equilibrium"
        if study.gap == GapReason.NO_EQUILIBRIUM
        else range_report.gap_sentence(study.gap)
    )
    return Paragraph((f"The members cannot be sized: {reason}. 'tutor solve' says more.",), "warning")


def _members(study: Sizing, digits: int | None) -> Iterator[Block]:
    units, amount = study.problem.units, _amount_name(study)
    headers = [
        "Member",
        heading("Force", units.force),
        heading("Length", units.length),
        heading("Area", study.area_unit),
        heading(amount.capitalize(), study.amount_unit),
    ]
    rows = [
        [
            each.name + (f" (×{each.count})" if each.count > 1 else ""),
            figures(abs(each.force), digits) + (" T" if each.force > 0 else " C" if each.force else ""),
            *(figures(value, digits) for value in (each.length, each.area, each.amount)),
        ]
        for each in study.members
    ]
    if study.problem.cases:
        headers.append("Case")
        rows = [[*row, each.case or ""] for row, each in zip(rows, study.members, strict=True)]
    yield table(headers, rows, "lrrrrl"[: len(headers)])
    if study.variation is None:
        yield Paragraph((f"The total {amount} is {_total(study, study.total, digits)}.",), "good")


def _total(study: Sizing, total: Decimal, digits: int | None) -> str:
    text, kilograms = with_unit(figures(total, digits), study.amount_unit), study.material.kilograms
    return text if kilograms is None else f"{text} (a mass of {figures(total * kilograms, digits)} kg)"


def _asides(study: Sizing) -> Iterator[str]:
    if study.members:
        yield BUCKLING
    if idle := [member.name for member in study.members if not member.area]:
        verb = agreeing(len(idle), "carries", "carry")
        yield f"No area is given to {names(idle, 'or')}, which {verb} nothing."
    if study.left_out:
        yield f"Only straight two-force bars and cables are sized, which leaves out {names(study.left_out)}."
    if study.material.weight is not None and study.members:
        yield "The weight found here is not added to the loads."
    yield from asides_for(study.problem, study.held)


def _varied(report: StudyReport, study: Sizing, variation: ShapeSearch, digits: int | None) -> StudyReport:
    over, survey, lightest, amount = (
        variation.range,
        variation.survey,
        variation.lightest,
        _amount_name(study),
    )
    title = heading(amount.capitalize(), study.amount_unit)
    numbers = range_report.range_table(
        over,
        survey,
        [title, *(heading(name, study.area_unit) for name in study.names)],
        lambda row: [figures(value, digits) for value in row.values],
    )
    verdict, marks = [], []
    if lightest is not None and lightest.value is not None:
        marks.append((float(lightest.at), float(lightest.value), "lightest"))
        total = _total(study, lightest.value, CLOSELY)
        edge = " That is the edge of a gap." if lightest.is_at_gap else ""
        edge = (
            " That is an end of the range, so a wider one may hold a lighter." if lightest.is_at_end else edge
        )
        where = range_report.place(over, lightest.at)
        text = f"The lightest has {where}, and a {amount} of {total}.{edge}"
        if survey.is_constant(0):
            text = f"The {amount} does not change: it is {total} throughout. At {where}:"
        verdict.append(Paragraph((text,), "good"))
    rows = [
        {
            "at": float(row.at),
            amount: as_float(row.values[0]),
            "areas": dict(zip(study.names, map(as_float, row.values[1:]), strict=True)),
            "gap": row.gap or None,
        }
        for row in survey.rows
    ]
    return replace(
        report,
        body=[
            *report.body,
            Paragraph((range_report.range_text(over) + " Under each member is its area.",)),
            numbers,
        ],
        plots=[range_report.range_plot(over, survey, 0, title, marks)] if lightest else [],
        findings=[*verdict, *report.findings, *range_report.gap_paragraphs(over, survey, variation.jumps)],
        rows=[
            [over.name, amount, *study.names],
            *([float(r.at), *map(as_float, r.values)] for r in survey.rows),
        ],
        data=report.data
        | {
            "vary": {"name": over.name, "unit": over.unit or None},
            "lightest": None if lightest is None else float(lightest.at),
            "rows": rows,
            "gaps": range_report.gaps_json(survey.gaps),
        },
    )
