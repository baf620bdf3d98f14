"""A problem with friction, or with a least or greatest value: which question it asks, and its `Solution`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from sympy import S

from tutor.base import numeric
from tutor.base.errors import refuse
from tutor.mechanics.friction.bearing_sides import Sides
from tutor.mechanics.friction.bounds import bounds_of
from tutor.mechanics.friction.contacts import BeltWrap, contacts_of
from tutor.mechanics.naming.questions import SURFACE_PARTS, Question
from tutor.mechanics.structure import Role, Structure
from tutor.mechanics.value import Value
from tutor.planning.requirements import is_linear
from tutor.planning.setting import Setting, classification_of
from tutor.problem.model import Expectation, Mention, Problem
from tutor.problem.roughness import BoundKind, ContactState
from tutor.solving.comparisons import is_close
from tutor.solving.examination import one_question, setting_for
from tutor.solving.friction.does_it_hold import whether_it_holds
from tutor.solving.friction.letter_limits import LetterRange
from tutor.solving.friction.limit_names import WAYS, limit_named, unknown_names, without_limits
from tutor.solving.friction.load_limits import LoadRange
from tutor.solving.friction.locking import machine_worked
from tutor.solving.load_case import solve_loading
from tutor.solving.manner import Manner
from tutor.solving.record.friction_facts import FrictionReport, LimitFound, WrapAngle
from tutor.solving.record.outcome import Answer, Comparison, Failure, FailureKind
from tutor.solving.solution import Solution


def solve_within_limits(problem: Problem, manner: Manner) -> Solution:
    setting = setting_for(without_limits(problem), manner.method)
    _refuse_the_unworkable(problem, setting)
    if asked := _limits_asked(problem, setting):
        solution = _with_limits(problem, manner, setting, asked)
    else:
        solution = _without_unknowns(problem, manner, setting)
    assert solution.friction is not None
    return replace(solution, friction=_with_geometry(solution.friction, solution.structure))


def _refuse_the_unworkable(problem: Problem, setting: Setting) -> None:
    sought = [letter for letter in problem.letters if letter.bounds]
    if len(sought) > 1:
        fix = f"give {sought[1].symbol} a value"
        raise refuse("the limits can be found of one coefficient, angle or dimension at a time", fix=fix)
    if problem.conditions and (
        sought or not all(is_linear(setting.structure, c) for c in problem.conditions)
    ):
        fix = "ask for a least or greatest value, such as P.min"
        raise refuse(
            "with friction, 'require' must be linear in the forces, and cannot find a dimension", fix=fix
        )
    faces = {each.label for each in (*problem.supports, *problem.connections) if each.to}
    for mention in (*problem.find, *(each.name for each in problem.expect)):
        point, _, part = mention.text.partition("@")[0].partition(".")
        if point in faces and part.upper() == "M":
            fix = "the page says where its normal force acts"
            raise refuse(f"the face at {point} has no couple to ask for", mention.where, fix)


def _limits_asked(problem: Problem, setting: Setting) -> list[tuple[str, int]]:
    """An unknown that is asked for plainly, and that statics does not fix, stands for both its limits."""
    loads = (unknown for unknown in setting.structure.unknowns if unknown.role == Role.LOAD)
    fixed = {unknown.owner for unknown in loads if setting.equilibrium.is_determinate(unknown)}
    open_ = [name for name in unknown_names(problem) if name not in fixed]
    asked: list[tuple[str, int] | None] = []
    for text in [each.text for each in problem.find] or ["all"]:
        names = [name for name in open_ if text in ("all", name)]
        asked += [(name, way) for name in names for way in (-1, 1)] or [limit_named(problem, text)]
    asked += (limit_named(problem, each.name.text) for each in problem.expect)
    found = list(dict.fromkeys(filter(None, asked)))
    return _of_the_letter(problem, found) if problem.seeks_a_dimension else found


def _of_the_letter(problem: Problem, asked: list[tuple[str, int]]) -> list[tuple[str, int]]:
    name = unknown_names(problem)[0]
    own = [each for each in asked if each[0] == name]
    if not own or (problem.find and own != asked):
        fix = f"ask for {name}.min or {name}.max, or give {name} a value"
        raise refuse(f"{name} has a range and no value, so its limits are what can be found", fix=fix)
    return own


def _everything(setting: Setting) -> Iterator[Mention]:
    """As `all`, with the normal force and the friction in place of a surface's components."""
    surfaces = [each for each in contacts_of(setting.structure) if not each.is_axle]
    named = set()
    for each in surfaces:
        point = each.restraint.label
        on = f"@{each.restraint.on}" if point in named else ""
        named.add(point)
        yield from (Mention(f"{point}.{part}{on}") for part in SURFACE_PARTS[: 1 + bool(each.friction)])
    pegs = {
        p
        for p in setting.structure.problem.grips
        if any(s.point == p and s.type == "fixed" for s in setting.structure.problem.supports)
    }
    for question in setting.questions.everything():
        is_of_pulley = question.owner in pegs or (
            question.on and question.owner in setting.structure.problem.grips
        )
        if question.is_axial or question.kind == Role.LOAD or not (question.owner in named or is_of_pulley):
            yield Mention(question.name)


def _spelled_out(find: Sequence[Mention], setting: Setting) -> tuple[Mention, ...]:
    return tuple(m for each in find for m in (_everything(setting) if each.text == "all" else (each,)))


def _without_unknowns(problem: Problem, manner: Manner, setting: Setting) -> Solution:
    asked = replace(problem, find=_spelled_out(problem.find or (Mention("all"),), setting))
    if not setting.equilibrium.holds:
        return _moving(asked, manner)
    solution = whether_it_holds(
        asked, manner, setting, Sides(setting.structure).roomiest(setting.equilibrium)
    )
    if solution.failure is not None:
        found = (_compared(each, [solution.answers], setting) for each in problem.expect)
        solution = replace(solution, comparisons=tuple(found))
    return replace(solution, problem=replace(solution.problem, find=problem.find))


def _moving(problem: Problem, manner: Manner) -> Solution:
    """No friction, however great, would hold it."""
    solution = solve_loading(replace(problem, state=ContactState()), manner)
    return replace(solution, friction=FrictionReport(False))


def _with_limits(
    problem: Problem, manner: Manner, setting: Setting, asked: list[tuple[str, int]]
) -> Solution:
    plain, names = without_limits(problem), {name for name, _ in asked}
    wanted = [each for each in _spelled_out(plain.find, setting) if each.text not in names]
    others = [question.name for question in setting.questions.asked(wanted)]
    checked = [each.name for each in plain.expect if each.name.text not in names]
    in_state = replace(plain, find=(*wanted, *checked), expect=())
    questions = {each: _question(problem, *each) for each in asked}
    answers = {question.name: Answer(question, None) for question in questions.values()}
    if not problem.seeks_a_dimension and not setting.equilibrium.holds:
        return replace(_moving(in_state, manner), answers=answers)
    report = _report(in_state, manner, setting, questions)
    answers |= {each.answer.name: each.answer for each in report.limits}
    failure = None if report.holds else Failure(FailureKind.BEYOND_LIMITS)
    found = Solution(
        problem, setting.structure, "solved", classification_of(setting), (), {}, answers, (), failure
    )
    return _with_forces(replace(found, warnings=problem.warnings, friction=report), others, setting)


def _with_forces(solution: Solution, names: Sequence[str], setting: Setting) -> Solution:
    """The forces that were asked for are those at the limit. With several limits, each state has its own."""
    states, answers = list(solution.limits.values()), dict(solution.answers)
    if len(states) == 1:
        answers |= {name: states[0].answers[name] for name in names}
    found = [answers, *(state.answers for state in states)]
    is_open = any(state.answers[name].value is None for state in states for name in names) or (
        names and not states
    )
    return replace(
        solution,
        status="no_equilibrium" if solution.failure else "indeterminate" if is_open else "solved",
        answers=answers,
        comparisons=tuple(_compared(each, found, setting) for each in solution.problem.expect),
        is_singular_as_given=any(state.is_singular_as_given for state in states),
    )


def _report(
    problem: Problem, manner: Manner, setting: Setting, questions: dict[tuple[str, int], Question]
) -> FrictionReport[Solution]:
    limits: list[LimitFound[Solution]]
    if letter := next((each for each in problem.letters if each.bounds), None):
        scan = LetterRange(problem, letter)
        if not scan.holds:
            return FrictionReport(False)
        limits = [scan.limit(question, way, problem, manner) for (_, way), question in questions.items()]
        return FrictionReport(True, tuple(limits), gaps={letter.symbol.name: tuple(scan.gaps)})
    sides = Sides(setting.structure)
    if numeric.sign((nearest := sides.roomiest(setting.equilibrium)).value) < 0:
        return FrictionReport(False, conflict=nearest.extreme.active)
    loads = {u.owner: u for u in setting.structure.unknowns if u.role == Role.LOAD}
    ranges = {name: LoadRange(setting, sides, loads[name]) for name in dict.fromkeys(n for n, _ in questions)}
    limits = [
        ranges[name].limit(question, way, problem, manner) for (name, way), question in questions.items()
    ]
    return FrictionReport(
        True,
        tuple(limits),
        self_locking={name: each.holds_without for name, each in ranges.items() if len(loads) == 1},
        machine=machine_worked(setting.structure),
        gaps={
            name: tuple((float(a[1]), float(b[0])) for a, b in pairwise(each.stretches))
            for name, each in ranges.items()
        },
    )


def _question(problem: Problem, name: str, way: int) -> Question:
    part = next(word for word, each in WAYS.items() if each == way)
    dimensions = {each.symbol.name: each.dimension for each in problem.letters}
    dimensions |= {each.symbol.name: each.dimension for each in problem.unknowns}
    return Question(f"{name}.{part}", Role.LOAD, name, part, dimension=dimensions[name])


def _compared(expected: Expectation, found: Sequence[Mapping[str, Answer]], setting: Setting) -> Comparison:
    """An expected force is met if it is met in any state that was worked."""
    problem, text = setting.structure.problem, expected.name.text
    if (limit := limit_named(problem, text)) or text in unknown_names(problem):
        questions = (
            [_question(problem, *limit)] if limit else [_question(problem, text, way) for way in (-1, 1)]
        )
    else:
        questions = [one_question(setting.questions, expected.name)]
    answers = [each[q.name] for each in found for q in questions if q.name in each] or [
        Answer(questions[0], None)
    ]
    met = [answer for answer in answers if _is_met(answer, expected, problem)]
    return Comparison(expected, (met or answers)[0], bool(met))


def _is_met(answer: Answer, expected: Expectation, problem: Problem) -> bool:
    """A formula is also tried away from the sketch, where another may agree."""
    if answer.value is None or expected.value is None or expected.value is S.Infinity:
        return answer.value is None and expected.value is (S.Infinity if answer.is_unlimited else None)
    free = [each for each in problem.letters if not each.is_given and each.bounds is None]
    moved = {each.symbol: each.sketch * (1 + S(23 * (i + 1)) / 1000) for i, each in enumerate(free)}
    pairs = [(answer.value.number, problem.number(expected.value))]
    if moved and answer.value.has_letters:
        found, wanted = (
            problem.number(each.xreplace(moved)) for each in (answer.value.exact, expected.value)
        )
        pairs.append((found, wanted))
    return all(is_close(answer.question, *pair) for pair in pairs)


def _with_geometry(report: FrictionReport[Solution], structure: Structure) -> FrictionReport[Solution]:
    """With what is worked out before any free body: angles of wrap, friction circles, and a screw's slope."""
    geometry, thread = structure.geometry, structure.problem.thread
    firsts = [bound for bound in bounds_of(structure) if bound.key.way > 0]
    wraps = tuple(
        WrapAngle(each.place, Value.of(each.place.angle, geometry), Value.of(each.factor, geometry))
        for each in firsts
        if isinstance(each.place, BeltWrap)
    )
    circles = tuple((each, Value.of(each.factor, geometry)) for each in firsts if each.kind == BoundKind.AXLE)
    lead_angle = Value.of(thread.angle, geometry) if thread else None
    return replace(report, wraps=wraps, circles=circles, lead_angle=lead_angle)
