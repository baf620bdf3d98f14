"""What a problem asks and how it turns out. Of a plain problem, that is known with no route planned."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.mechanics.one_way import acting_wrongly
from tutor.mechanics.structure import Structure
from tutor.problem.model import Problem
from tutor.solving.examination import asked_of, one_question, setting_for
from tutor.solving.friction.limit_names import has_limits
from tutor.solving.solution import Solution
from tutor.solving.solver import as_asked

if TYPE_CHECKING:
    from tutor.solving.inside.inside_record import Inside
    from tutor.solving.record.outcome import Failure, Finding


@frozen(eq=False)
class Outline:
    """`forces` names the answers, but for those inside members."""

    problem: Problem
    structure: Structure
    forces: tuple[str, ...]
    failure: Failure | None = None
    finding: Finding | None = None
    inside: Inside | None = None
    has_holding_load: bool = False


def outline_of(solution: Solution) -> Outline:
    return Outline(
        solution.problem,
        solution.structure,
        tuple(name for name, answer in solution.answers.items() if not answer.question.inside),
        solution.failure,
        solution.finding,
        solution.inside,
        solution.without_holding_load is not None,
    )


@precise
def plain_outline(problem: Problem, find: Sequence[str] | None) -> Outline | None:
    """For determinate forces in equilibrium. None for any other problem, which has to be solved."""
    problem = as_asked(problem, find)
    if problem.cases or problem.plan or problem.state or problem.is_conditional or has_limits(problem):
        return None
    if problem.method == "areas" or any(letter.is_given for letter in problem.letters):
        return None
    if any(member.force is not None for member in problem.members):
        return None
    setting = setting_for(problem, problem.method)
    equilibrium, (asked, _) = setting.equilibrium, asked_of(setting)
    expected = [one_question(setting.questions, each.name) for each in problem.expect]
    is_plain = (
        equilibrium.holds
        and equilibrium.elimination.rank == len(equilibrium.columns)
        and not acting_wrongly(equilibrium)
        and not any(question.inside for question in (*asked, *expected))
    )
    names = tuple(dict.fromkeys(question.name for question in asked))
    return Outline(problem, setting.structure, names) if is_plain else None
