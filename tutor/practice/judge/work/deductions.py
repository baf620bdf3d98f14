"""What some equations give, at one sample of the problem's letters."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal

from tutor.base.linear import CONSTANT, Elimination, Row
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.samples import Linear
from tutor.practice.judge.truth.subject import Subject, resultant

_NOISE = Decimal("2e-10")  # a student's lines are worked out in floating point
_NOTHING_YET = Elimination(())


class Deductions:
    """A row that says nothing new is passed over, even if it disagrees."""

    def __init__(
        self, subject: Subject, sample: int, rows: Iterable[Linear], earlier: Elimination = _NOTHING_YET
    ) -> None:
        self.subject, self.sample = subject, sample
        self._elimination = earlier.followed_by(map(_as_row, rows), _NOISE)

    def with_rows(self, rows: Iterable[Linear]) -> Deductions:
        return Deductions(self.subject, self.sample, rows, self._elimination)

    def _reduced(self, form: Linear) -> Linear:
        row = self._elimination.reduced(_as_row(form), _NOISE)
        return {column: float(value) for column, value in row.items()}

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


def _as_row(form: Linear) -> Row:
    return {column: Decimal(value) for column, value in form.items() if value}
