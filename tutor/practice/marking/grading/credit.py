"""How much of the rubric one working earns. Any valid route can earn all of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable
from typing import NamedTuple

from tutor.base.numeric import precise
from tutor.course.inputs.rubric import Rubric
from tutor.mechanics.freebody import BodyKind
from tutor.practice.judge.verdicts import Ruling
from tutor.practice.judge.work.evident import unworked
from tutor.practice.judge.work.goals import Goal, Standing, goals_of, without_working
from tutor.practice.judge.work.notebook import Chosen, Notebook, WrittenEquation
from tutor.solving.record.steps import Purpose


class Portion(NamedTuple):
    earned: float
    out_of: float

    @property
    def fraction(self) -> float:
        return self.earned / self.out_of if self.out_of else 1.0


class Credit(NamedTuple):
    bodies: Portion
    equations: Portion
    answers: Portion

    def fraction(self, rubric: Rubric) -> float:
        weights = rubric.bodies, rubric.equations, rubric.answers
        return (
            sum(weight * share.fraction for weight, share in zip(weights, self, strict=True)) / rubric.weight
        )


class Observed(NamedTuple):
    """What the lines showed, beyond what the notebook keeps."""

    listed: dict[object, bool]  # whether the last list of forces was right, by `body_key`
    near_misses: set[int]  # the statements that were wrong by a slip with a name
    unsupported: set[int]  # those that were true, but given by nothing before them


def body_key(chosen: Chosen) -> object:
    return chosen.body.parts


@precise
def credit_for(notebook: Notebook, observed: Observed, rubric: Rubric) -> Credit:
    goals, bare = goals_of(notebook), without_working(notebook)
    right, wrong = _right_sums(notebook), _standing_slips(notebook)
    attempts = [*right, *(each for each in wrong if each.sum and each.line in observed.near_misses)]
    sound = _bodies(attempts) | set(observed.listed)
    sound -= {body for body, is_right in observed.listed.items() if not is_right}
    drawn = _bodies([*right, *wrong]) | set(observed.listed)
    unreached = [goal for goal in goals if not _is_reached(notebook, goal, bare)]
    more_bodies, more_sums = _still_needed(
        notebook, observed, len(unreached), len(drawn), len(right) + len(wrong)
    )
    cuts = notebook.cuts.sums
    pieces, cut_sums = notebook.cuts.counted(), notebook.cuts.counted(as_pieces=False)
    bodies = Portion(len(sound) + pieces[0], len(drawn) + pieces[1] + more_bodies)
    equations = Portion(len(right) + cut_sums[0], len(right) + len(wrong) + cut_sums[1] + more_sums)
    if not (drawn or wrong or cuts or _sums_of_the_route(notebook)):  # all is seen by inspection
        seen = sum(goal.standing == Standing.OK and goal.name not in bare for goal in goals)
        bodies = equations = Portion(seen, len(goals))
    # A value that follows from nothing recognisable carries no slip through.
    worth = {Standing.OK: 100.0, Standing.CARRIED: rubric.follow_through if attempts or cuts else 0.0}
    answers = sum(rubric.no_working if goal.name in bare else worth.get(goal.standing, 0) for goal in goals)
    return Credit(bodies, equations, Portion(answers / 100, len(goals)))


def _bodies(entries: Iterable[WrittenEquation]) -> set[object]:
    return {body_key(each.chosen) for each in entries if each.chosen and each.sum}


def _right_sums(notebook: Notebook) -> list[WrittenEquation]:
    """No more on a free body than can be independent."""
    found, counts = [], Counter[object]()
    for entry in notebook.entries:
        if entry.is_right and entry.sum and entry.chosen:
            dimensions = entry.chosen.structure.dimensions
            counts[body_key(entry.chosen)] += 1
            most = dimensions if entry.chosen.body.kind == BodyKind.JOINT else 3 * (dimensions - 1)
            if counts[body_key(entry.chosen)] <= most:
                found.append(entry)
    return found


def _standing_slips(notebook: Notebook) -> list[WrittenEquation]:
    """The notebook has dropped a wrong sum that was written again rightly."""
    return [entry for entry in notebook.entries if not entry.is_right]


def _is_reached(notebook: Notebook, goal: Goal, bare: Collection[str]) -> bool:
    """Whether the student's equations, right or wrong, lead as far as this answer."""
    if goal.standing in (Standing.OK, Standing.CARRIED):
        return goal.name not in bare
    if goal.variable is None or not notebook.entries:
        return False
    return notebook.following(0, goal.variable).value(goal.variable) is not None


def _sums_of_the_route(notebook: Notebook) -> list[object]:
    """The free body of each sum in the tutor's own solution."""
    steps = (step for step in notebook.subject.solution.steps if step.role != Purpose.CHECK)
    return [step.body.parts for step in steps for line in step.lines if not line.rule]


def _still_needed(
    notebook: Notebook, observed: Observed, unreached: int, bodies: int, sums: int
) -> tuple[int, int]:
    """Free bodies and sums: none if the working is whole, else at least what the tutor's route has more."""
    has_unfounded_values = bool(unworked(notebook)) or any(
        stated.verdict.verdict == Ruling.WRONG and notebook.following(0, variable).value(variable) is None
        for variable, stated in notebook.stated.items()
    )
    has_unfounded_equations = any(
        each.sum is None and each.line in observed.unsupported for each in notebook.entries
    )
    if not unreached and not has_unfounded_values and not has_unfounded_equations:
        return 0, 0
    route = _sums_of_the_route(notebook)
    more_bodies = max(len(set(route)) - bodies, 1 if unreached and not bodies else 0)
    return more_bodies, max(len(route) - sums, min(unreached, max(len(route), 1)))
