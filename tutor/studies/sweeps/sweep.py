"""A problem's answers over a range of one value."""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import Decimal

from tutor.base.errors import Location, quoted, refuse
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.base.parsing.tokens import letter_name
from tutor.base.units import ANGLE, COUPLE, FORCE, INTENSITY, LENGTH, MASS, NUMBER
from tutor.mechanics.naming.questions import Question
from tutor.problem.model import Letter, Mention, Problem
from tutor.studies.option_values import mentions, read_value, with_sense
from tutor.studies.sweeps.ranges import Range, read_range
from tutor.studies.sweeps.sampling import Sampler, Snapshot
from tutor.studies.sweeps.survey import Effort, Extreme, Progress, RangeSurvey

# The whole solver takes a hundred times as long for each position, and gives sixteen digits.
_WITH_THE_SOLVER = Effort(20, Decimal("1e-10"))
_POWERS = {"force": FORCE, "couple": COUPLE, "angle": ANGLE, "length": LENGTH, "mass": MASS} | dict.fromkeys(
    ("intensity", "stiffness"), INTENSITY
)


@frozen(eq=False)
class Peak:
    """The greatest (1) or least (-1) of the answer in `column`."""

    column: int
    sign: int
    found: Extreme | None


@frozen(eq=False)
class Limit:
    """Where the answer in `column` is `target`, in the order of the sweep."""

    column: int
    target: Decimal
    found: tuple[Snapshot, ...]


@frozen(eq=False)
class Sweep:
    """The first `tabulated` of the questions are the table's; the rest are only searched."""

    problem: Problem
    range: Range
    questions: Sequence[Question]
    tabulated: int
    survey: RangeSurvey
    held: Sequence[Letter]
    jumps: Sequence[tuple[str, Decimal]]
    peaks: tuple[Peak, ...] = ()
    limits: tuple[Limit, ...] = ()

    def shown(self, value: Decimal | float | None, column: int) -> float | None:
        """With an angle in degrees."""
        if value is None:
            return None
        return math.degrees(value) if self.questions[column].dimension == "angle" else float(value)

    @property
    def exit_status(self) -> int:
        return 0 if any(value is not None for each in self.survey.samples for value in each.values) else 3


def effort_for(positions: Sequence[Sampler]) -> Effort:
    return _WITH_THE_SOLVER if any(each.is_slow for each in positions) else Effort()


@precise
def sweep(
    problem: Problem,
    vary: str,
    *,
    find: Sequence[str] | str | None = None,
    greatest: Sequence[str] | str | None = None,
    least: Sequence[str] | str | None = None,
    until: Sequence[str] = (),
    progress: Progress | None = None,
) -> Sweep:
    over = read_range(problem, vary)
    peaks = [(1, each) for each in mentions(greatest, "--max")] + [(-1, m) for m in mentions(least, "--min")]
    targets = [_target(text) for text in until]
    searched = [_spelled(problem, name) for name in (*(m for _, m in peaks), *(m for m, _ in targets))]
    wanted = [_spelled(problem, name) for name in mentions(find, "--find")]
    wanted = wanted or [each for each in problem.find if each.text not in ("zero", over.name)]
    wanted = wanted or searched or [Mention("all")]
    positions = Sampler(problem, over, [*wanted, *searched])
    questions = positions.questions
    columns = iter([_column(positions, name) for name in searched])
    asked_peaks = [(next(columns), sign) for sign, _ in peaks]
    asked_limits = [
        (column, _value(problem, questions[column], text))
        for (_, text), column in zip(targets, columns, strict=True)
    ]
    survey = RangeSurvey(positions, over.steps, effort_for([positions]), bool(problem.unknowns), progress)
    order = 1 if over.steps[0] < over.steps[-1] else -1
    study = Sweep(
        problem,
        over,
        questions,
        len(positions.named(wanted)),
        survey,
        positions.held,
        positions.points_that_jump(),
        tuple(Peak(column, sign, survey.extreme(column, sign)) for column, sign in asked_peaks),
        tuple(Limit(c, value, tuple(survey.crossings(c, value)[::order])) for c, value in asked_limits),
    )
    for snapshot in _to_confirm(study):
        positions.confirm(snapshot)
    return study


def _to_confirm(study: Sweep) -> list[Snapshot]:
    """Each place that a search reports, and the first, middle and last rows: all rows are found alike."""
    peaks = (peak.found.sample for peak in study.peaks if peak.found and peak.found.value is not None)
    crossings = (snapshot for limit in study.limits for snapshot in limit.found)
    rows = study.survey.clear_of_gaps(study.survey.rows)
    places = sorted({0, len(rows) // 2, len(rows) - 1}) if rows else []
    return [*study.survey.clear_of_gaps([*peaks, *crossings]), *(rows[place] for place in places)]


def _spelled(problem: Problem, name: Mention) -> Mention:
    declared = {each.symbol.name for each in problem.unknowns} | {
        each.symbol.name for each in problem.letters
    }
    return Mention(letter_name(name.text), name.where) if letter_name(name.text) in declared else name


def _target(text: str) -> tuple[Mention, str]:
    name, _, value = (part.strip() for part in text.partition("="))
    if not name or not value or any(sign in name + value for sign in "<>="):
        raise refuse(f"{quoted(text)} is not NAME=VALUE", Location("--until"), 'write such as "AB=-500"')
    return Mention(name, Location("--until")), value


def _column(positions: Sampler, name: Mention) -> int:
    named = positions.named([name])
    if len(named) != 1:
        first = named[0]
        size = f"{first.owner}.mag@{first.on}" if first.on else f"{first.owner}.mag"
        example = size if first.part else first.name
        raise refuse(f"'{name.text}' is more than one number", name.where, f"write {example} or the like")
    return [question.name for question in positions.questions].index(named[0].name)


def _value(problem: Problem, question: Question, text: str) -> Decimal:
    size, sense = with_sense(text, "--until") if question.is_axial else (text, 0)
    value = read_value(problem, size, _POWERS.get(question.dimension, NUMBER), "--until")
    return (sense or 1) * Evaluator({})(value)
