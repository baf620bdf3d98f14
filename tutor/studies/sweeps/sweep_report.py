"""A sweep in words, rows and plots."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from tutor.base.numeric import precise
from tutor.render.document import Paragraph
from tutor.render.headings import title_of
from tutor.render.words.phrases import names
from tutor.studies.reporting.study_report import StudyReport
from tutor.studies.reporting.study_words import (
    CLOSELY,
    answer_title,
    asides_for,
    brief,
    figures,
    heading,
    signs,
    with_unit,
)
from tutor.studies.sweeps import range_report
from tutor.studies.sweeps.range_report import place
from tutor.studies.sweeps.sampling import Snapshot
from tutor.studies.sweeps.sweep import Limit, Peak, Sweep


@precise
def sweep_report(study: Sweep, digits: int | None = None) -> StudyReport:
    return _SweepWriter(study, digits).report()


class _SweepWriter:
    def __init__(self, study: Sweep, digits: int | None) -> None:
        self.study, self.digits, self.survey, self.range = study, digits, study.survey, study.range
        self.names = [question.name for question in study.questions]
        self.titles = [answer_title(question) for question in study.questions]
        self.units = [study.problem.units.label(question.dimension) for question in study.questions]
        self.tabulated = range(study.tabulated)

    def report(self) -> StudyReport:
        study = self.study
        headers = [heading(self.titles[i], self.units[i]) for i in self.tabulated]
        numbers = range_report.range_table(
            self.range,
            self.survey,
            headers,
            lambda row: [figures(study.shown(row.floats[i], i), self.digits) for i in self.tabulated],
        )
        findings = [
            *map(self._peak_text, study.peaks),
            *map(self._limit_text, study.limits),
            *range_report.gap_paragraphs(self.range, self.survey, study.jumps),
        ]
        searched = [peak.column for peak in study.peaks] + [limit.column for limit in study.limits]
        plots = [
            range_report.range_plot(
                self.range,
                self.survey,
                i,
                heading(self.titles[i], self.units[i]),
                list(self._marks(i)),
                study.questions[i].dimension == "angle",
            )
            for i in dict.fromkeys([*searched, *self.tabulated])
            if self.survey.runs(i)
        ]
        rows = [
            [float(row.at), *(study.shown(row.floats[i], i) for i in self.tabulated)]
            for row in self.survey.rows
        ]
        return StudyReport(
            title_of(study.problem),
            [Paragraph((range_report.range_text(self.range) + signs(study.questions),)), numbers],
            plots,
            findings,
            [[self.range.name, *self.names[: study.tabulated]], *rows],
            self._data(),
            study.exit_status,
            asides_for(study.problem, study.held),
        )

    def _value(self, value: Decimal | None, column: int, is_given: bool = False) -> str:
        number = self.study.shown(value, column) or 0.0
        text = with_unit(brief(number) if is_given else figures(number, CLOSELY), self.units[column])
        has_sense = self.study.questions[column].is_axial and number
        return f"{text} ({'tension' if number > 0 else 'compression'})" if has_sense else text

    def _peak_text(self, peak: Peak) -> Paragraph:
        name, found = self.titles[peak.column], peak.found
        word = "greatest" if peak.sign > 0 else "least"
        if found is None:
            return Paragraph(
                (f"{name} has no {word} value: statics gives it nowhere in this range.",), "warning"
            )
        where = place(self.range, found.at)
        if found.value is None:
            verb = "grows" if peak.sign > 0 else "falls"
            return Paragraph(
                (f"{name} has no {word} value: it {verb} without bound towards {where}.",), "warning"
            )
        value = self._value(found.value, peak.column)
        if self.survey.is_constant(peak.column):
            return Paragraph((f"{name} does not change: it is {value} throughout.",), "good")
        edge = (
            ", the edge of a gap" if found.is_at_gap else ", an end of the range" if found.is_at_end else ""
        )
        return Paragraph((f"The {word} {name} is {value}, at {where}{edge}.",), "good")

    def _limit_text(self, limit: Limit) -> Paragraph:
        name, target = self.titles[limit.column], self._value(limit.target, limit.column, is_given=True)
        if not limit.found:
            return Paragraph((f"{name} is nowhere {target} in this range.",), "warning")
        first, *others = (self.survey.tidied(sample.at) for sample in limit.found)
        text = f"{name} reaches {target} at {place(self.range, first)}"
        for low, high in self.survey.plateaus(limit.column, limit.target):
            span = f"{place(self.range, low)} to {range_report.amount(self.range, high)}"
            others = [at for at in others if at not in (low, high)]
            text += f", and keeps that value from {span}"
        rest = [range_report.amount(self.range, at) for at in others]
        return Paragraph((text + (f", and again at {names(rest)}." if rest else "."),), "good")

    def _marks(self, column: int) -> Iterator[tuple[float, float, str]]:
        for peak in (each for each in self.study.peaks if each.column == column):
            if peak.found is not None and (height := self.study.shown(peak.found.value, column)) is not None:
                yield float(peak.found.at), height, "greatest" if peak.sign > 0 else "least"
        for limit in (each for each in self.study.limits if each.column == column):
            height = self.study.shown(limit.target, column) or 0.0
            yield from ((float(sample.at), height, f"= {brief(height)}") for sample in limit.found)

    def _answers(self, sample: Snapshot) -> dict[str, float | None]:
        return {name: self.study.shown(sample.floats[i], i) for i, name in enumerate(self.names)}

    def _peak_data(self, peak: Peak) -> dict[str, Any]:
        found = peak.found
        return {
            "at": None if found is None else float(found.at),
            "value": None if found is None else self.study.shown(found.value, peak.column),
            "unbounded": found is not None and found.value is None,
        }

    def _data(self) -> dict[str, Any]:
        study = self.study
        return {
            "vary": {"name": self.range.name, "unit": self.range.unit or None},
            "units": {name: unit or None for name, unit in zip(self.names, self.units, strict=True)},
            "rows": [
                {"at": float(row.at), "answers": self._answers(row), "gap": row.gap or None}
                for row in self.survey.rows
            ],
            "gaps": range_report.gaps_json(self.survey.gaps),
            "max": {self.names[p.column]: self._peak_data(p) for p in study.peaks if p.sign > 0},
            "min": {self.names[p.column]: self._peak_data(p) for p in study.peaks if p.sign < 0},
            "until": [
                {
                    "name": self.names[limit.column],
                    "value": study.shown(limit.target, limit.column),
                    "at": [float(self.survey.tidied(sample.at)) for sample in limit.found],
                }
                for limit in study.limits
            ],
        }
