"""A problem with friction over a range of one value: where it holds, and the band between its limits."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby, pairwise

from tutor.base.errors import Location, ProblemError, refuse
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.figures.plots.plot import Plot
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Role
from tutor.problem.model import Problem
from tutor.problem.read.reader import reread
from tutor.problem.substitution import with_values
from tutor.render.document import Paragraph, Table
from tutor.render.headings import title_of
from tutor.render.words.phrases import names
from tutor.solving.record.outcome import Answer
from tutor.solving.solver import solve
from tutor.studies.reporting.study_report import StudyReport
from tutor.studies.reporting.study_words import figures, heading
from tutor.studies.sweeps.ranges import Range, read_range

MOST_STEPS = 200  # each is solved in full
_POINTS_PLOTTED = 30
_HALVINGS = 16


@frozen(eq=False)
class BandRow:
    """`error` says why the problem makes no sense at this value."""

    at: Decimal
    holds: bool
    answers: dict[str, Answer]
    error: ProblemError | None = None

    def number(self, name: str) -> float | None:
        """With an angle in degrees."""
        answer = self.answers.get(name)
        if answer is None or answer.value is None or not self.holds:
            return None
        return (
            math.degrees(answer.value.number) if answer.question.dimension == "angle" else answer.value.number
        )

    def is_unlimited(self, name: str) -> bool:
        return name in self.answers and self.answers[name].is_unlimited


class HoldingBand:
    @precise
    def __init__(self, problem: Problem, vary: str, find: Sequence[str] | None) -> None:
        self.problem, self.find = problem, find
        self.range: Range = read_range(problem, vary)
        if len(self.range.steps) > MOST_STEPS + 1:
            message = f"with friction, that is more steps than the limit of {MOST_STEPS}"
            raise refuse(message, Location("--vary"), "take a longer step")
        self.rows = [self._row(at) for at in self.range.steps]
        if all(row.error for row in self.rows) and self.rows[0].error:
            raise self.rows[0].error
        parts = max(1, _POINTS_PLOTTED // len(self.rows))
        between = (a + (b - a) * i / parts for a, b in pairwise(self.range.steps) for i in range(1, parts))
        samples = sorted([*self.rows, *map(self._row, between)], key=lambda row: row.at)
        edges = [row for pair in pairwise(samples) for row in self._edge(*pair)]
        self.samples = sorted([*samples, *edges], key=lambda row: row.at)
        self.questions: dict[str, Question] = {
            n: a.question for row in self.rows for n, a in row.answers.items()
        }

    def _row(self, at: Decimal) -> BandRow:
        try:
            problem = reread(self.problem, values={self.range.name: self.range.spelled(at)})
            held = {each.symbol: each.sketch for each in problem.letters if each.bounds is None}
            solution = solve(replace(with_values(problem, held), plan=()), find=self.find)
        except ProblemError as error:
            return BandRow(at, False, {}, error)
        return BandRow(at, solution.failure is None, dict(solution.answers))

    def _edge(self, first: BandRow, second: BandRow) -> tuple[BandRow, ...]:
        """The rows on either side of where it stops holding."""
        if first.holds == second.holds:
            return ()
        for _ in range(_HALVINGS):
            middle = self._row((first.at + second.at) / 2)
            first, second = (middle, second) if middle.holds == first.holds else (first, middle)
        return first, second

    @property
    def gaps(self) -> list[tuple[float, float]]:
        runs = [list(run) for holds, run in groupby(self.samples, lambda row: row.holds) if not holds]
        return [(float(run[0].at), float(run[-1].at)) for run in runs]

    def poles(self, name: str) -> list[float]:
        """Where a limit grows without bound, to within a sample."""
        changes = (
            pair
            for pair in pairwise(self.samples)
            if pair[0].is_unlimited(name) != pair[1].is_unlimited(name)
        )
        return [float((b if a.is_unlimited(name) else a).at) for a, b in changes if a.holds and b.holds]

    def curves(self, name: str) -> list[list[tuple[float, float]]]:
        runs = (
            run for is_open, run in groupby(self.samples, lambda row: row.number(name) is None) if not is_open
        )
        return [[(float(row.at), row.number(name) or 0.0) for row in run] for run in runs]


def band_report(band: HoldingBand, digits: int | None = None) -> StudyReport:
    over, questions = band.range, band.questions
    units = {name: band.problem.units.label(each.dimension) for name, each in questions.items()}

    def cell(row: BandRow, name: str) -> str:
        if row.is_unlimited(name):
            return "no limit" if row.answers[name].range_end is None else "none in range"
        return figures(row.number(name), digits)

    headers = [heading(over.name, over.unit), "holds", *(heading(name, units[name]) for name in questions)]
    lines = [
        [f"{float(r.at):g}", "yes" if r.holds else "no", *(cell(r, n) for n in questions)] for r in band.rows
    ]
    cells = tuple(tuple((each,) for each in line) for line in lines)
    table = Table(tuple((each,) for each in headers), cells, "r" * len(headers), is_series=True)
    rows = [[float(row.at), *map(row.number, questions)] for row in band.rows]
    held = [
        each.symbol.name
        for each in band.problem.letters
        if each.bounds is None and each.symbol.name != over.name
    ]
    return StudyReport(
        title_of(band.problem),
        [table],
        list(_plots(band, units)),
        [Paragraph((text,)) for text in _findings(band)],
        [[over.name, *questions], *rows],
        _as_data(band, units),
        0 if any(row.holds for row in band.rows) else 3,
        [f"The letters are held at the sketch's values: {names(held)}."] if held else [],
    )


def _as_data(band: HoldingBand, units: dict[str, str]) -> dict[str, object]:
    over, questions = band.range, band.questions
    return {
        "vary": {"name": over.name, "unit": over.unit or None},
        "units": {name: unit or None for name, unit in units.items()},
        "rows": [
            {
                "at": float(row.at),
                "answers": {name: row.number(name) for name in questions},
                "unlimited": [name for name in questions if row.is_unlimited(name)],
                "gap": None if row.holds else "it cannot be put together" if row.error else "no equilibrium",
            }
            for row in band.rows
        ],
        "gaps": [{"from": low, "to": high, "reason": "no equilibrium"} for low, high in band.gaps],
    }


def _plots(band: HoldingBand, units: dict[str, str]) -> Iterator[Plot]:
    """The two limits of one unknown share a plot."""
    together: dict[str, list[str]] = {}
    for name, question in band.questions.items():
        together.setdefault(question.owner if question.kind == Role.LOAD else name, []).append(name)
    across, span = heading(band.range.name, band.range.unit), (float(band.range.low), float(band.range.high))
    for group in together.values():
        curves = {name: band.curves(name) for name in group}
        drawn = [(name, runs[0]) for name, runs in curves.items() if runs and len(group) > 1]
        middles = [(*run[len(run) * (index + 1) // 3], name) for index, (name, run) in enumerate(drawn)]
        poles = [pole for name in group for pole in band.poles(name)]
        if every := [run for runs in curves.values() for run in runs]:
            yield Plot(heading(names(group), units[group[0]]), across, span, every, band.gaps, poles, middles)


def _findings(band: HoldingBand) -> Iterator[str]:
    over = band.range
    for owner in dict.fromkeys(q.owner for q in band.questions.values() if q.kind == Role.LOAD and q.part):
        if {f"{owner}.min", f"{owner}.max"} <= band.questions.keys():
            yield f"It is at rest in the band between {owner}.min and {owner}.max."
    for low, high in band.gaps:
        yield f"It does not hold from {over.name} = {low:.4g} to {f'{high:.4g} {over.unit}'.strip()}."
    if not band.gaps:
        yield f"It can hold at every {over.name} that was tried."
