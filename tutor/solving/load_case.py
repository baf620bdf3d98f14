"""Solving one loading of one structure: what can be found, the route to it, and its working."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from tutor.base import numeric
from tutor.base.errors import refuse
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.freebody import BodyKind, crossing
from tutor.mechanics.naming.body_names import body_named, pins_named
from tutor.mechanics.naming.questions import Question, Questions, in_senses_of, through_links
from tutor.mechanics.one_way import acting_wrongly
from tutor.mechanics.stability.classification import Classification
from tutor.mechanics.stability.motion import motions
from tutor.mechanics.stability.near_instability import nearly_unstable
from tutor.mechanics.structure import Layout, Role, Structure
from tutor.mechanics.value import Value
from tutor.planning.catalogue import Method
from tutor.planning.checks import plan_check, plan_contradiction
from tutor.planning.methods.chosen import follow
from tutor.planning.route import Move, Route
from tutor.planning.setting import Setting, classification_of, set_up
from tutor.planning.strategy import joints_needed, plan, plan_zeros
from tutor.problem.model import Expectation, Mention, Problem
from tutor.solving.answers import advantage_of, agreement, answer_from, number_for, value_for
from tutor.solving.record.solution import Answer, Comparison, Failure, FailureKind, Purpose, Solution, Step
from tutor.solving.step_writer import Working

_LONGEST_COMPARED_WITH_JOINTS = 200


@dataclass(frozen=True)
class Wishes:
    method: Method = "auto"
    drawn_as_they_act: bool = False


def solve_loading(problem: Problem, wishes: Wishes) -> Solution:
    setting = _setting_for(problem, wishes)
    classification = classification_of(setting)
    setting, confirmed, with_given = _with_given_forces_checked(setting, wishes)
    structure, equilibrium = setting.structure, setting.equilibrium
    asked, zero_route = _asked(setting)
    expected = [(each, _one_question(setting.questions, each.name)) for each in problem.expect]
    failure = _failure(equilibrium) or (
        None if all(each.is_met for each in confirmed) else Failure(FailureKind.GIVEN_FORCE)
    )
    numbers = {question.name: number_for(equilibrium, question) for question in asked}
    targets = [u.index for question in asked if numbers[question.name] is not None for u in question.unknowns]
    released = [
        u.index for u in structure.unknowns if u.role == Role.MEMBER and u.owner in structure.layout.released
    ]
    route, closing = Route(), list[Move]()
    if failure is None:
        route = follow(setting.catalogue, problem.plan, targets) if problem.plan else zero_route
        passed_over, route = route.passed_over, plan(setting.catalogue, [*targets, *released], route)
        route.passed_over = passed_over
        closing = plan_check(setting.catalogue, route, set(targets))
    elif failure.unknowns and all(map(equilibrium.is_determinate, failure.unknowns)):
        route = plan(setting.catalogue, [failure.unknowns[0].index])
    elif failure.kind == FailureKind.GIVEN_FORCE:
        route = plan(setting.catalogue, released)
    elif failure.motion is not None:
        closing = plan_contradiction(setting.catalogue)
    drawn = _redrawn(setting, [*route.moves, *closing], wishes)
    working = Working(
        drawn, route.moves, closing, Purpose.CONTRADICTION if failure else Purpose.CHECK, wishes.method
    )
    if equilibrium.holds:
        _verify(equilibrium, working)
    values = working.calculation.values
    slack = frozenset(drawn.unknowns[unknown.index] for unknown in equilibrium.slack)
    answers = {}
    for question in (in_senses_of(drawn, each) for each in asked):
        number = None if failure else numbers[question.name]
        value = None if number is None else value_for(drawn.geometry, question, number, values)
        is_slack = question.is_axial and not slack.isdisjoint(question.multiples)
        answers[question.name] = answer_from(drawn.geometry, question, value, is_slack)
    if failure is not None:
        failure = replace(
            failure, unknowns=tuple(drawn.unknowns[unknown.index] for unknown in failure.unknowns)
        )
    is_complete = all(answer.value is not None for answer in answers.values())
    uses_symmetry = any(line.rule == "symmetry" for step in working.steps for line in step.lines)
    return Solution(
        problem,
        drawn,
        "no_equilibrium" if failure else "solved" if is_complete else "indeterminate",
        classification,
        _with_joints_saved(setting, working.steps, targets) if problem.find else working.steps,
        values,
        answers,
        _comparisons(setting, expected, answers, failure is None),
        failure,
        slack,
        None if failure else advantage_of(drawn, values),
        setting.catalogue.mirror.axis if uses_symmetry and setting.catalogue.mirror else None,
        confirmed,
        (*problem.warnings, *nearly_unstable(equilibrium)),
        wishes.drawn_as_they_act,
        _is_singular_as_given(equilibrium),
        route.passed_over,
        with_given,
        unseen_zeros=_unseen_zeros(setting, zero_route) if _asks_for_zeros(problem) else (),
    )


def _asks_for_zeros(problem: Problem) -> bool:
    return any(mention.text.lower() == "zero" for mention in problem.find)


def _unseen_zeros(setting: Setting, inspection: Route) -> tuple[str, ...]:
    unseen = (setting.structure.unknowns[i] for i in sorted(setting.catalogue.zeros - inspection.known))
    return tuple(unknown.owner for unknown in unseen if unknown.role == Role.MEMBER)


@numeric.precise
def examined(problem: Problem) -> tuple[Setting, Classification]:
    """The classification, with every name in the file checked, and nothing solved."""
    sought = {letter.symbol.name for letter in problem.letters if letter.bounds}
    plain = replace(
        problem, conditions=(), find=tuple(each for each in problem.find if each.text not in sought)
    )
    setting = _setting_for(plain, Wishes())
    _asked(setting)
    for name in (each.name for each in problem.expect if each.name.text not in sought):
        _one_question(setting.questions, name)
    for planned in problem.plan:
        body_named(setting.structure, planned.body)
    return setting, classification_of(setting)


def _setting_for(problem: Problem, wishes: Wishes) -> Setting:
    layout = Layout(pins_named(problem, [planned.body for planned in problem.plan]))
    setting = set_up(problem, layout, wishes.method)
    if not setting.equilibrium.holds or setting.equilibrium.elimination.rank == len(
        setting.equilibrium.columns
    ):
        return setting
    # A pin force can be determinate though the forces that add up to it are not: it then needs its own name.
    sums = {
        question.owner
        for asked in _asked(setting)[0]
        for question in asked.components or (asked,)
        if question.kind == Role.PIN
        and number_for(setting.equilibrium, question) is not None
        and not all(map(setting.equilibrium.is_determinate, question.multiples))
    }
    loose = replace(setting.structure.layout, loose_pins=setting.structure.layout.loose_pins | sums)
    return set_up(problem, loose, wishes.method, setting.structure.geometry) if sums else setting


def _asked(setting: Setting) -> tuple[list[Question], Route]:
    """The questions, and the route so far: the inspection that `zero` asks for."""
    structure, mentions, route = setting.structure, list[Mention](), Route()
    for mention in structure.problem.find or (Mention("all"),):
        if mention.text.lower() == "zero" and mention.text not in structure.members:
            route = plan_zeros(setting.catalogue)
            mentions += (Mention(structure.unknowns[move.solves[0]].owner) for move in route.moves)
        else:
            mentions.append(mention)
    return [through_links(structure, each) for each in setting.questions.asked(mentions)], route


def _one_question(questions: Questions, name: Mention) -> Question:
    named = questions.named(name)
    if len(named) != 1:
        raise refuse(
            f"'{name.text}' is more than one number", name.where, f"expect {named[0].name} or the like"
        )
    return named[0]


def _with_given_forces_checked(
    setting: Setting, wishes: Wishes
) -> tuple[Setting, tuple[Comparison, ...], Classification | None]:
    """A given member force that statics can also find is compared with that, and gives way if rounded."""
    structure, checked = setting.structure, []
    has_spare_equation = setting.equilibrium.elimination.leftovers
    released, current = structure.layout.released, setting
    for member in structure.problem.members if has_spare_equation else ():
        if member.force is None or member.force.has(*(each.symbol for each in structure.problem.unknowns)):
            continue
        layout = replace(structure.layout, released=released | {member.name})
        trial = set_up(structure.problem, layout, wishes.method, structure.geometry)
        if trial.equilibrium.elimination.rank > current.equilibrium.elimination.rank:
            released, current = layout.released, trial
            checked.append(member)
    if not checked or not current.equilibrium.holds:
        return setting, (), None
    expected = [
        (
            Expectation(Mention(member.name), member.force, ""),
            current.questions.named(Mention(member.name))[0],
        )
        for member in checked
    ]
    setting.catalogue.gauged.update(member.name for member in checked)
    compared = _comparisons(current, expected, {}, True)
    return setting if setting.equilibrium.holds else current, compared, classification_of(current)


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


def _redrawn(setting: Setting, moves: Sequence[Move], wishes: Wishes) -> Structure:
    """With each pin force along +x or +y where it is first met; or with every force the way that it acts."""
    structure, equilibrium = setting.structure, setting.equilibrium
    if wishes.drawn_as_they_act and equilibrium.holds:
        sketch = equilibrium.at_sketch if equilibrium.at_sketch.holds else equilibrium
        free = (
            u
            for u in structure.unknowns
            if u.role != Role.LOAD and not u.one_way and sketch.is_determinate(u)
        )
        turned = {unknown.index for unknown in free if numeric.sign(sketch.value(unknown)) < 0}
    elif any(unknown.role == Role.PIN for unknown in structure.unknowns):
        sides: dict[int, int] = {}
        for body in (option.body for move in moves for option in move.options if option.rule != "symmetry"):
            for force, side in crossing(structure, body):
                if (
                    force.unknown is not None
                    and force.role == Role.PIN
                    and force.unknown.subscript[0] in "xyz"
                ):
                    sides.setdefault(force.unknown.index, side)
        turned = {
            index for index, side in sides.items() if side < 0 and not structure.unknowns[index].one_way
        }
    else:
        return structure
    layout = replace(structure.layout, reversed=frozenset(turned))
    return assemble(structure.problem, layout, structure.geometry) if turned else structure


def _verify(equilibrium: Equilibrium, working: Working) -> None:
    """The page's own terms must give what the equilibrium of every part gives, apart from any route."""
    for unknown, number in working.calculation.numbers.items():
        truth = equilibrium.value(equilibrium.structure.unknowns[unknown.index]) * unknown.sense
        if abs(number - truth) > numeric.TINY.sqrt() * (1 + abs(truth)):
            raise AssertionError(
                f"the working gives {unknown.name} = {number:.6g}, but equilibrium needs {truth:.6g}"
            )


def _comparisons(
    setting: Setting,
    expected: Sequence[tuple[Expectation, Question]],
    answers: Mapping[str, Answer],
    holds: bool,
) -> tuple[Comparison, ...]:
    if not expected:
        return ()
    agrees = agreement(setting.equilibrium)
    return tuple(
        Comparison(each, answers.get(q.name) or _aside(setting, q, holds), holds and agrees(q, each.value))
        for each, q in expected
    )


def _aside(setting: Setting, question: Question, holds: bool) -> Answer:
    """An answer that is not on the page."""
    geometry = setting.structure.geometry
    number = number_for(setting.equilibrium, question) if holds else None
    if number is None:
        return Answer(question, None)

    def worked() -> Value:
        route = plan(setting.catalogue, [unknown.index for unknown in question.unknowns])
        values = Working(setting.structure, route.moves, (), Purpose.CHECK, "auto").calculation.values
        return value_for(geometry, question, number, values)

    lazy = Value(float(number), partial(numeric.precise(lambda: worked().exact)))
    return answer_from(geometry, question, worked() if geometry.problem.letters else lazy)


def _with_joints_saved(setting: Setting, steps: tuple[Step, ...], targets: list[int]) -> tuple[Step, ...]:
    sections = [
        index
        for index, step in enumerate(steps)
        if step.body.kind == BodyKind.SECTION and step.role == Purpose.WORK
    ]
    if not sections or len(setting.structure.two_force) > _LONGEST_COMPARED_WITH_JOINTS:
        return steps
    joints = joints_needed(setting.catalogue, targets) or 0
    drawn = sum(step.role == Purpose.WORK and step.body.kind != BodyKind.WHOLE for step in steps)
    last = sections[-1]
    return (*steps[:last], replace(steps[last], joints_saved=joints * (joints > drawn)), *steps[last + 1 :])


def _is_singular_as_given(equilibrium: Equilibrium) -> bool:
    if not any(letter.is_given for letter in equilibrium.structure.problem.letters):
        return False
    sketch = equilibrium.at_sketch
    return (sketch.holds, sketch.elimination.rank) != (equilibrium.holds, equilibrium.elimination.rank)
