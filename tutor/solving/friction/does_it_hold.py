"""Does it hold? Take it that it does, find the forces that this needs, and compare them with their limits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from sympy import Expr, exp

from tutor.base import numeric
from tutor.base.errors import Fault
from tutor.base.numeric import ONE
from tutor.mechanics.friction.bearing_sides import Decision
from tutor.mechanics.friction.bounds import ForceBound
from tutor.mechanics.friction.contacts import BeltWrap, Contact
from tutor.mechanics.friction.region import Furthest, Region
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.structure import Structure
from tutor.mechanics.value import Value
from tutor.planning.setting import Setting
from tutor.problem.model import Mention, Problem
from tutor.problem.roughness import BoundKind
from tutor.solving.friction.states import keys_reached, state_of, work_state
from tutor.solving.manner import Manner
from tutor.solving.record.friction_facts import FrictionReport, Margin, Sliding
from tutor.solving.record.outcome import Answer, Failure, FailureKind
from tutor.solving.solution import Solution
from tutor.solving.verify.verifier import Verifier


def whether_it_holds(problem: Problem, manner: Manner, setting: Setting, decision: Decision) -> Solution:
    equilibrium, holds = setting.equilibrium, numeric.sign(decision.value) >= 0
    forces = decision.extreme.forces or {u.index: equilibrium.value(u) for u in setting.structure.unknowns}
    state = state_of(setting.structure, (), decision.bearings, forces)
    solution = work_state(replace(problem, state=state), manner)
    if solution.failure is not None:
        return replace(solution, friction=FrictionReport(False))
    assert solution.verge is not None
    if holds == bool(solution.verge.exceeded):
        raise Fault("the limits, taken one by one, do not say what they say together")
    is_settled = any(not each.is_example for each in solution.verge.exceeded)
    needs_trial = not is_settled and any(
        each.is_example and each.bound.kind != BoundKind.ONE_WAY for each in solution.verge.margins
    )
    trial = _trial(problem, manner, setting, decision) if needs_trial else None
    if holds:
        return replace(solution, friction=FrictionReport(True, trial=trial))
    sliding = tuple(_sliding(solution)) if is_settled else ()
    report = FrictionReport(False, trial=trial, conflict=decision.extreme.active, sliding=sliding)
    failure, answers = Failure(FailureKind.BEYOND_LIMITS), _while_sliding(solution, sliding)
    if solution.inside is not None:
        # A member that moves is not cut, so the route and its check must do without the cuts.
        outside = tuple(Mention(name) for name, each in answers.items() if not each.question.inside)
        solution = work_state(replace(problem, state=state, find=outside, expect=()), manner)
        solution = replace(solution, problem=replace(solution.problem, expect=problem.expect))
    return replace(solution, status="no_equilibrium", failure=failure, answers=answers, friction=report)


def _trial(problem: Problem, manner: Manner, setting: Setting, decision: Decision) -> Solution | None:
    """Forces with enough contacts at their limits for statics to give the rest."""
    holds = numeric.sign(decision.value) >= 0
    for active, extreme in (_corners if holds else _all_but_one)(setting, decision):
        state = state_of(setting.structure, keys_reached(active), decision.bearings, extreme.forces)
        trial = work_state(replace(problem, state=replace(state, is_trial=True), find=(), expect=()), manner)
        if trial.failure is None and trial.verge is not None:
            found = [each for each in trial.verge.exceeded if not each.is_example]
            if found if not holds else not trial.verge.exceeded:
                return trial
    return None


def _corners(setting: Setting, decision: Decision) -> Iterator[tuple[Sequence[ForceBound], Furthest]]:
    """Corners of the region that holds: one limit after another is pressed, until nothing is left open."""
    rubbing = [bound for bound in decision.bounds if bound.kind != BoundKind.ONE_WAY]
    equilibrium, active, extreme = setting.equilibrium, list[ForceBound](), decision.extreme
    evaluate = equilibrium.wrenches.evaluate
    for bound in rubbing:
        if all(map(equilibrium.is_determinate, bound.unknowns)):
            continue
        pressed = {column: -ONE * value for column, value in bound.row(evaluate).items()}
        extreme = Region(equilibrium, decision.bounds).greatest(pressed)
        active += extreme.active
        equilibrium = equilibrium.with_rows([each.row(evaluate) for each in extreme.active])
    yield active, extreme


def _all_but_one(setting: Setting, decision: Decision) -> Iterator[tuple[Sequence[ForceBound], Furthest]]:
    """Of limits that conflict, all but one are given all that they allow."""
    conflict, evaluate = decision.extreme.active, setting.equilibrium.wrenches.evaluate
    for last in (each for each in conflict if each.kind != BoundKind.ONE_WAY):
        others = [each for each in conflict if each is not last]
        equilibrium = setting.equilibrium.with_rows([each.row(evaluate) for each in others])
        if others and equilibrium.holds:
            yield others, replace(decision.extreme, forces=equilibrium.elimination.solution({}))


def _sliding(solution: Solution) -> Iterator[Sliding]:
    assert solution.verge is not None
    exceeded, geometry = solution.verge.exceeded, solution.structure.geometry
    for margin in (each for each in exceeded if not each.is_example):
        place = margin.bound.place
        if isinstance(place, BeltWrap) and place.grip.friction and place.grip.friction.kinetic is not None:
            kinetic = place.grip.friction.kinetic
            yield Sliding(margin, kinetic, Value.of(exp(kinetic * place.angle), geometry))
        elif isinstance(place, Contact) and margin.bound.kind == BoundKind.FRICTION:
            assert place.restraint.friction is not None
            if (kinetic := place.restraint.friction.kinetic) is not None:
                is_known = len(exceeded) == 1 and _rests_on_it_alone(solution.structure, place)
                yield Sliding(margin, kinetic, _kinetic(geometry, kinetic, margin) if is_known else None)


def _rests_on_it_alone(structure: Structure, contact: Contact) -> bool:
    """Then the normal force is the same in motion. Any other unknown would change as it gathers speed."""
    ends = (end for end in (contact.force.on, contact.force.by) if end is not None)
    return any(
        all(force.unknown in (None, *contact.unknowns) for force, _ in structure.forces_on[end.part])
        for end in ends
    )


def _kinetic(geometry: Geometry, coefficient: Expr, margin: Margin) -> Value:
    work_out = partial(_product, geometry, coefficient, margin.greater)
    return Verifier(geometry).value(
        "kinetic friction", work_out, lambda at: at(coefficient) * margin.greater.at(at)
    )


def _product(geometry: Geometry, coefficient: Expr, normal: Value) -> Expr:
    return geometry.tidy(coefficient * normal.exact)


def _while_sliding(solution: Solution, sliding: Sequence[Sliding]) -> dict[str, Answer]:
    """Only the two parts of the force on a body that slides are still known."""
    known: dict[object, Value] = {}
    for each in sliding:
        if isinstance(place := each.margin.bound.place, Contact) and each.size is not None:
            known |= {
                ("normal", place.normals[0]): each.margin.greater,
                ("friction", place.friction): each.size,
            }
    answers = {}
    for name, answer in solution.answers.items():
        value = known.get((answer.question.part, *answer.question.multiples))
        answers[name] = Answer(answer.question, value, int(value is not None))
    return answers
