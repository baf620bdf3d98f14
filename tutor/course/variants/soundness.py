"""Whether a variant is fit to hand out."""

from __future__ import annotations

from collections.abc import Iterable

from tutor.base.errors import Mistake
from tutor.base.numeric import precise
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.one_way import acting_wrongly
from tutor.mechanics.stability.classification import Classification, Constraint
from tutor.mechanics.stability.near_instability import nearly_unstable
from tutor.planning.setting import Setting, classification_of, set_up
from tutor.problem.model import Mention, Problem
from tutor.solving.answers import number_for
from tutor.solving.friction.limit_names import has_limits
from tutor.solving.solution import Solution
from tutor.solving.solver import solve


def has_one_solution(equilibrium: Equilibrium) -> bool:
    """The loads are held, every unknown is determinate, and no cable pushes or contact pulls."""
    is_determinate = equilibrium.elimination.rank == len(equilibrium.columns)
    return equilibrium.holds and is_determinate and not acting_wrongly(equilibrium)


@precise
def fault_of(variant: Problem, original: Solution) -> str:
    """Why the variant must be drawn again; empty if it is sound."""
    for name, case in variant.cases.items():
        if fault := fault_of(case, original.cases[name]):
            return f"in the case '{name}' {fault}"
    if variant.cases:
        return ""
    # Planning a route takes far longer than the rank, which settles most variants.
    if not variant.is_conditional and not has_limits(variant):
        setting = set_up(variant)
        if has_one_solution(setting.equilibrium):
            return _new_warning((*variant.warnings, *nearly_unstable(setting.equilibrium)), original)
        if _is_unstable(classification_of(setting), original):
            return "it is unstable"
        if _leaves_an_answer_open(setting):
            return "it is indeterminate"
    solution = solve(variant)
    if _is_unstable(solution.classification, original):
        return "it is unstable"
    if solution.status != "solved":
        return "it is indeterminate" if solution.status == "indeterminate" else "the loads cannot be held"
    if any(a.is_unlimited != original.answers.get(n, a).is_unlimited for n, a in solution.answers.items()):
        return "a limit comes or goes"
    return _new_warning(solution.warnings, original)


def _is_unstable(found: Classification, original: Solution) -> bool:
    # A machine moves by design. A special position shows as a further motion along with a redundant force.
    is_special = found.redundants > 0 and found.mechanisms > original.classification.mechanisms
    return is_special or (found.constraint == Constraint.IMPROPER and not original.problem.unknowns)


def _leaves_an_answer_open(setting: Setting) -> bool:
    mentions = setting.structure.problem.find or (Mention("all"),)
    asked = setting.questions.asked(each for each in mentions if each.text.lower() != "zero")
    return setting.equilibrium.holds and any(number_for(setting.equilibrium, each) is None for each in asked)


def _new_warning(warnings: Iterable[Mistake], original: Solution) -> str:
    known = {warning.message for warning in original.problem.warnings}
    return next((warning.message for warning in warnings if warning.message not in known), "")
