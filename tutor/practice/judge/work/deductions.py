"""What some equations give, at one sample of the problem's letters."""

from __future__ import annotations

from collections.abc import Iterable

from tutor.base.linear import CONSTANT
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.samples import Linear, net
from tutor.practice.judge.truth.subject import Subject, resultant


class Deductions:
    """Elimination in which a row that says nothing new is passed over, even if it disagrees."""

    def __init__(self, subject: Subject, sample: int, rows: Iterable[Linear]) -> None:
        self.subject, self.sample = subject, sample
        self._pivots: dict[int, Linear] = {}
        for row in rows:
            self.add(row)

    def with_rows(self, rows: Iterable[Linear]) -> Deductions:
        more = Deductions(self.subject, self.sample, ())
        more._pivots = self._pivots.copy()
        for row in rows:
            more.add(row)
        return more

    def add(self, row: Linear) -> None:
        row = self._reduced(row)
        if columns := [column for column in row if column != CONSTANT]:
            pivot = max(columns, key=lambda column: abs(row[column]))
            self._pivots[pivot] = {column: value / row[pivot] for column, value in row.items()}

    def _reduced(self, row: Linear) -> Linear:
        row = {column: value for column, value in row.items() if value}
        for pivot, other in self._pivots.items():
            if multiple := row.get(pivot):
                for column, value in other.items():
                    row[column] = net([row.get(column, 0.0), -multiple * value])
                row = {column: value for column, value in row.items() if value}
        return row

    def of_form(self, form: Linear) -> float | None:
        row = self._reduced(form)
        return None if row.keys() - {CONSTANT} else row.get(CONSTANT, 0.0)

    def value(self, variable: Variable) -> float | None:
        question, subject = variable.question, self.subject
        if question.components:
            return resultant(
                question, [self.of_form(subject.form_of(c, self.sample)) for c in question.components]
            )
        return self.of_form(subject.form(variable, self.sample))

    def imply(self, terms: list[Linear], tolerance: float) -> bool:
        """Whether terms add up to zero by these rows, each to within `tolerance`."""
        reduced = [self._reduced(term) for term in terms]
        columns = (
            [row.get(column, 0.0) for row in reduced] for column in {c for row in reduced for c in row}
        )
        return all(abs(sum(each)) <= tolerance * sum(map(abs, each)) / 2 for each in columns)
