"""Solving one loading of one structure: what can be found, the route to it, and its working."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from tutor.base.errors import Mistake
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.freebody import BodyKind
from tutor.mechanics.friction.bounds import bounds_of
from tutor.mechanics.naming.questions import Question, in_senses_of
from tutor.mechanics.one_way import acting_wrongly
from tutor.mechanics.rules import AtLimit, Symmetry
from tutor.mechanics.stability.motion import motions
from tutor.mechanics.stability.near_instability import nearly_unstable
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.planning.closing.carried_slips import CarriedSlips
from tutor.planning.closing.checks import plan_check
from tutor.planning.closing.contradiction import plan_contradiction
from tutor.planning.impending import at_the_limits, put_back, with_followers_in_place
from tutor.planning.methods.chosen import follow
from tutor.planning.methods.fewest_joints import fewest_joints
from tutor.planning.requirements import question_for
from tutor.planning.route import Move, Route
from tutor.planning.setting import Setting, classification_of
from tutor.planning.strategy import plan
from tutor.problem.model import Expectation, Mention, Problem
from tutor.solving.advantage import advantage_of
from tutor.solving.answers import answer_for, number_for
from tutor.solving.comparisons import comparisons_of, with_given_forces_checked
from tutor.solving.examination import asked_of, one_question, setting_for
from tutor.solving.inside.turned_pins import with_pins_turned
from tutor.solving.manner import Manner, redrawn
from tutor.solving.record.outcome import Answer, Comparison, Failure, FailureKind, Requirement, Status
from tutor.solving.record.steps import Purpose, Step
from tutor.solving.solution import Solution
from tutor.solving.step_writer import StepWriter
from tutor.solving.verify.known_forces import verify_preparations
from tutor.solving.verify.truth import Truth

if TYPE_CHECKING:
    from tutor.solving.inside.cut_checks import CutCheck
    from tutor.solving.inside.cut_plan import CutPlan
    from tutor.solving.inside.inside_record import Inside


def solve_loading(problem: Problem, manner: Manner) -> Solution:
    setting = setting_for(problem, manner.method)
    classification = classification_of(setting)
    setting, confirmed, with_given = with_given_forces_checked(setting)
    equilibrium = setting.equilibrium
    asked, inspection = asked_of(setting)
    expected = [(each, one_question(setting.questions, each.name)) for each in problem.expect]
    failure = _failure(equilibrium) or _wrongly_given(confirmed)
    asked, within = _apart_from_inside(asked)
    if turned := with_pins_turned(setting, within):
        return solve_loading(turned, manner)
    determinate = [] if failure else _given_by_statics(equilibrium, asked)
    targets = _targets(determinate) + _limited(equilibrium)
    cuts = None
    if within and not failure:
        from tutor.solving.inside import cut_plan

        cuts = cut_plan.CutPlan(setting, within, inspection, targets, manner.by_areas)
    route, closing, cut_check = (
        (*_route_to_failure(setting, failure), None)
        if failure
        else _route(setting, inspection, targets, cuts)
    )

    moves = [*route.moves, *closing]
    drawn = redrawn(setting, moves, manner)
    truth = Truth(setting, [option for move in moves if move.solves for option in move.options])
    truth.verifier.run(partial(verify_preparations, drawn))
    writer = StepWriter(drawn, moves, truth)
    steps = writer.steps(route.moves, closing, manner, failure is None)
    untested = () if failure else _untested(drawn, route, closing, targets, cut_check)
    steps = _with_untested(steps, untested, cut_check)
    slack = frozenset(drawn.unknowns[unknown.index] for unknown in equilibrium.slack)
    answers = _answers(writer, asked, set(determinate), slack)
    inside = None
    if within:
        from tutor.solving.inside.inside_work import work_inside

        inside = work_inside(cuts, cut_check, untested, drawn, truth, writer.values, within, answers)
    compared = {**answers, **_inside_apart(problem, manner, expected, answers)}
    return Solution(
        problem=problem,
        structure=drawn,
        status="no_equilibrium" if failure else _status(answers),
        classification=classification,
        steps=_with_joints_saved(setting, steps, targets) if problem.find else steps,
        values=writer.values,
        answers=answers,
        comparisons=comparisons_of(truth, expected, compared, failure is None),
        failure=failure
        and replace(failure, unknowns=tuple(drawn.unknowns[u.index] for u in failure.unknowns)),
        slack=slack,
        inside=inside,
        advantage=None if failure else advantage_of(drawn, writer.values, truth.verifier),
        mirror=_mirror_used(setting, moves),
        confirmed=confirmed,
        warnings=_warnings(problem, equilibrium, inside),
        drawn_as_they_act=manner.drawn_as_they_act,
        is_singular_as_given=_is_singular_as_given(equilibrium),
        passed_over=route.passed_over,
        with_given=with_given,
        unseen_zeros=_unseen_zeros(setting, inspection),
        requirements=tuple(
            Requirement(each, question_for(setting.questions, each)) for each in problem.conditions
        ),
    )


def _apart_from_inside(asked: list[Question]) -> tuple[list[Question], list[Question]]:
    return [each for each in asked if not each.inside], [each for each in asked if each.inside]


def _given_by_statics(equilibrium: Equilibrium, asked: list[Question]) -> list[Question]:
    return [each for each in asked if number_for(equilibrium, each) is not None]


def _warnings(problem: Problem, equilibrium: Equilibrium, inside: Inside | None) -> tuple[Mistake, ...]:
    return (*problem.warnings, *nearly_unstable(equilibrium), *(inside.warnings if inside else ()))


def _targets(asked: list[Question]) -> list[int]:
    return [unknown.index for question in asked for unknown in question.unknowns]


def _status(answers: Mapping[str, Answer]) -> Status:
    return "solved" if all(answer.value is not None for answer in answers.values()) else "indeterminate"


def _untested(
    drawn: Structure, route: Route, closing: list[Move], targets: list[int], cut_check: CutCheck | None
) -> tuple[Unknown, ...]:
    if not closing and cut_check is None:
        return ()
    slips = CarriedSlips(route.moves)
    caught = slips.caught_in(closing) if cut_check is None else cut_check.caught
    return tuple(drawn.unknowns[i] for i in slips.untested(caught, set(targets) - _by_their_limits(route)))


def _with_untested(
    steps: tuple[Step, ...], untested: tuple[Unknown, ...], cut_check: CutCheck | None
) -> tuple[Step, ...]:
    """Where there are cuts, these steps are not the whole check, and it is said after theirs."""
    return (*steps[:-1], replace(steps[-1], untested=untested)) if untested and cut_check is None else steps


def _route(
    setting: Setting, inspection: Route, targets: list[int], cuts: CutPlan | None
) -> tuple[Route, list[Move], CutCheck | None]:
    """The route to the answers, and then the check."""
    catalogue, chosen = setting.catalogue, setting.structure.problem.plan
    needed = targets if cuts is None else [*targets, *sorted(cuts.targets.difference(targets))]
    start = follow(catalogue, chosen, needed) if chosen else inspection
    route = plan(
        catalogue, [*needed, *_released(setting.structure)], at_the_limits(catalogue.conditions, start)
    )
    route = with_followers_in_place(route)
    route.passed_over = start.passed_over
    if cuts is not None:
        cuts.arrange(route)
    if (state := setting.structure.problem.state) and not state.is_checked:
        return route, [], None
    if cuts is None:
        return route, plan_check(catalogue, route, set(needed)) or put_back(route), None
    from tutor.solving.inside.cut_checks import CutCheckChooser

    check = CutCheckChooser(cuts, route, targets).best()
    return route, list(check.moves), check


def _inside_apart(
    problem: Problem,
    manner: Manner,
    expected: list[tuple[Expectation, Question]],
    found: Mapping[str, Answer],
) -> Mapping[str, Answer]:
    """What is expected inside members, and is not on the page."""
    names = tuple(Mention(each.name) for _, each in expected if each.inside and each.name not in found)
    alone = replace(problem, find=names, expect=(), plan=())
    return solve_loading(alone, replace(manner, by_areas=False)).answers if names else {}


def _route_to_failure(setting: Setting, failure: Failure) -> tuple[Route, list[Move]]:
    """The route to a force that is wrong, or else the working that ends in a contradiction."""
    if failure.unknowns and all(map(setting.equilibrium.is_determinate, failure.unknowns)):
        return plan(setting.catalogue, [failure.unknowns[0].index]), []
    if failure.kind == FailureKind.GIVEN_FORCE:
        return plan(setting.catalogue, _released(setting.structure)), []
    return Route(), [] if failure.motion is None else plan_contradiction(setting.catalogue)


def _by_their_limits(route: Route) -> set[int]:
    """These are set by a limit that is reached, and no sum could test them."""
    return {
        index for move in route.moves if isinstance(move.options[-1].rule, AtLimit) for index in move.solves
    }


def _limited(equilibrium: Equilibrium) -> list[int]:
    """The forces that a state's limits are tested with."""
    state = equilibrium.structure.problem.state
    bounds = bounds_of(equilibrium.structure) if state and state.is_checked else ()
    return [u.index for bound in bounds for u in bound.unknowns if equilibrium.is_determinate(u)]


def _released(structure: Structure) -> list[int]:
    return [
        u.index for u in structure.unknowns if u.role == Role.MEMBER and u.owner in structure.layout.released
    ]


def _answers(
    writer: StepWriter, asked: list[Question], determinate: set[Question], slack: frozenset[Unknown]
) -> dict[str, Answer]:
    answers = {}
    for each in asked:
        question = in_senses_of(writer.structure, each)
        is_slack = question.is_axial and not slack.isdisjoint(question.multiples)
        answers[question.name] = (
            answer_for(writer.truth, question, writer.values, is_slack)
            if each in determinate
            else Answer(question, None)
        )
    return answers


def _mirror_used(setting: Setting, moves: Sequence[Move]) -> int | None:
    is_used = any(isinstance(option.rule, Symmetry) for move in moves for option in move.options)
    return setting.catalogue.mirror.axis if is_used and setting.catalogue.mirror else None


def _unseen_zeros(setting: Setting, inspection: Route) -> tuple[str, ...]:
    if not any(mention.text.lower() == "zero" for mention in setting.structure.problem.find):
        return ()
    unseen = (setting.structure.unknowns[i] for i in sorted(setting.catalogue.zeros - inspection.known))
    return tuple(unknown.owner for unknown in unseen if unknown.role == Role.MEMBER)


def _wrongly_given(confirmed: Sequence[Comparison]) -> Failure | None:
    return None if all(each.is_met for each in confirmed) else Failure(FailureKind.GIVEN_FORCE)


def _failure(equilibrium: Equilibrium) -> Failure | None:
    if equilibrium.holds:
        wrong = acting_wrongly(equilibrium)
        return Failure(FailureKind.WRONG_WAY, unknowns=wrong) if wrong else None
    driven = [motion for motion, work in motions(equilibrium, equilibrium.rows) if work]
    if not driven:
        return Failure(FailureKind.NO_ROOT)
    loads = (unknown for unknown in equilibrium.structure.unknowns if unknown.role == Role.LOAD)
    return Failure(
        FailureKind.MOVES if all(map(equilibrium.is_determinate, loads)) else FailureKind.DEAD_CENTRE,
        driven[0],
    )


def _with_joints_saved(setting: Setting, steps: tuple[Step, ...], targets: list[int]) -> tuple[Step, ...]:
    sections = [
        index
        for index, step in enumerate(steps)
        if step.body.kind == BodyKind.SECTION and step.role == Purpose.WORK
    ]
    if not sections:
        return steps
    joints = tuple(pin.name for pin in fewest_joints(setting.catalogue, set(targets)) or ())
    drawn = sum(step.role == Purpose.WORK and step.body.kind != BodyKind.WHOLE for step in steps)
    last = sections[-1]
    return (
        *steps[:last],
        replace(steps[last], joints_saved=joints if len(joints) > drawn else ()),
        *steps[last + 1 :],
    )


def _is_singular_as_given(equilibrium: Equilibrium) -> bool:
    if not any(letter.is_given for letter in equilibrium.structure.problem.letters):
        return False
    sketch = equilibrium.at_sketch
    return (sketch.holds, sketch.elimination.rank) != (equilibrium.holds, equilibrium.elimination.rank)
