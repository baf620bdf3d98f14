"""A dimension as the unknown: solve in its letter, then find where the condition holds."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from sympy import Expr, S

from tutor.base import numeric
from tutor.base.errors import ProblemError, refuse
from tutor.base.tidy import tidy
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.naming.questions import Question, Questions
from tutor.mechanics.structure import Role
from tutor.mechanics.value import Value
from tutor.planning.setting import is_linear, question_for
from tutor.problem.model import Condition, Expectation, Letter, MemberKind, Mention, Problem
from tutor.problem.restraint_types import RestraintType
from tutor.solving.answers import answer_from, is_close
from tutor.solving.conditions.holding import with_holding_load
from tutor.solving.conditions.roots import roots_of
from tutor.solving.load_case import Wishes, solve_loading
from tutor.solving.record.solution import Answer, Comparison, Failure, FailureKind, Finding, Solution, Status


def needs_roots(problem: Problem) -> bool:
    if problem.seeks_a_dimension:
        return True
    return bool(problem.conditions) and not all(
        is_linear(assemble(problem), each) for each in problem.conditions
    )


def solve_for_letter(problem: Problem, wishes: Wishes) -> Solution:
    held = with_holding_load(problem) if problem.seeks_a_dimension else None
    if held is None:
        return _solve_for_letter(problem, wishes)
    solution, extra = _solve_for_letter(held, wishes), held.unknowns[-1].symbol.name
    if solution.finding is None:
        return solution
    roots = tuple(
        {name: each for name, each in root.items() if name != extra} for root in solution.finding.roots
    )
    finding = replace(solution.finding, roots=roots, unheld=problem)
    return replace(solution, finding=finding, answers=roots[0] if roots else solution.answers)


def _solve_for_letter(problem: Problem, wishes: Wishes) -> Solution:
    problem, letter, condition = _with_letter(problem)
    name = letter.symbol.name
    wanted = (
        [mention for mention in problem.find if mention.text != name] if problem.find else [Mention("all")]
    )
    checked = [each.name for each in problem.expect if each.name.text != name]
    in_letter = replace(problem, find=(*condition.names.values(), *wanted), expect=())
    solution = solve_loading(in_letter, wishes)
    is_settled = solution.failure is None or solution.failure.kind == FailureKind.WRONG_WAY
    unchecked = _without_one_way(in_letter) if is_settled else in_letter
    formulas = solve_loading(replace(unchecked, find=(*in_letter.find, *checked)), wishes)
    sides = _sides(formulas, condition)
    own = Question(name, Role.LOAD, name, dimension=letter.dimension)
    if sides is None:
        status: Status = "no_equilibrium" if formulas.failure else "indeterminate"
        return replace(solution, problem=problem, status=status, answers={name: Answer(own, None)})
    found = []
    places, polynomial, extent = roots_of(sides[0] - sides[1], letter, formulas.structure.geometry)
    for root in places:
        at_root = _sketched(in_letter, letter, root)
        try:
            trial = solve_loading(at_root, wishes)
        except ProblemError:  # two points fall together there
            continue
        if trial.failure is None and _holds_at_root(trial, condition):
            found.append((root, trial))
    if not found:
        finding = Finding(
            condition, letter, *sides, formulas.answers, polynomial, None if places else extent, ()
        )
        failure = Failure(FailureKind.NO_ROOT)
        return replace(
            formulas,
            status="no_equilibrium",
            answers={name: Answer(own, None)},
            failure=failure,
            finding=finding,
        )
    solution = found[0][1]
    reported = [question.name for question in Questions(solution.structure).asked(wanted)]
    at_roots = tuple(
        {name: _put_in(trial, own, letter.symbol, letter, root)} | _answers_at(trial, reported, letter, root)
        for root, trial in found
    )
    finding = Finding(
        condition,
        letter,
        *(_sides(solution, condition) or sides),
        solution.answers,
        polynomial,
        extent,
        at_roots,
    )
    comparisons = tuple(
        _compared(problem, formulas, each, letter, [r for r, _ in found]) for each in problem.expect
    )
    return replace(
        solution,
        problem=replace(solution.problem, find=problem.find),
        answers=at_roots[0],
        finding=finding,
        comparisons=comparisons,
        advantage=None,
    )


def _with_letter(problem: Problem) -> tuple[Problem, Letter, Condition]:
    """The problem without the condition that finds its letter; an unknown load becomes one if need be."""
    sought = [letter for letter in problem.letters if letter.bounds]
    if not sought and len(problem.unknowns) == 1:
        load = problem.unknowns[0]
        sought = [Letter(load.symbol, S.One, load.dimension, bounds=(S.Zero, S.Infinity))]
        problem = replace(problem, unknowns=(), letters=(*problem.letters, *sought))
    if len(sought) == 1 and not problem.conditions:
        raise refuse(
            f"the structure is in equilibrium for any {sought[0].symbol}, so nothing fixes it",
            fix="state what it must meet under 'require'",
        )
    if len(sought) != 1:
        raise refuse(
            "a condition can find one dimension, or one load where it is not linear",
            fix="keep one unknown with a range, and state what it must meet under 'require'",
        )
    *others, condition = problem.conditions
    return replace(problem, conditions=tuple(others)), sought[0], condition


def _without_one_way(problem: Problem) -> Problem:
    """Contacts and cables are settled at the root, not at the first guess."""
    return replace(
        problem,
        supports=tuple(
            replace(each, type=RestraintType.ROLLER) if each.pushes_only else each
            for each in problem.supports
        ),
        connections=tuple(
            replace(each, type=RestraintType.SLOT) if each.pushes_only else each
            for each in problem.connections
        ),
        members=tuple(
            replace(each, kind=MemberKind.BAR) if each.kind == MemberKind.CABLE else each
            for each in problem.members
        ),
    )


def _sketched(problem: Problem, letter: Letter, root: Expr) -> Problem:
    root = root.xreplace(problem.sketch)
    return replace(
        problem,
        letters=tuple(replace(each, sketch=root) if each == letter else each for each in problem.letters),
    )


def _sides(solution: Solution, condition: Condition) -> tuple[Expr, Expr] | None:
    asked = question_for(Questions(solution.structure), condition)
    values = {symbol: solution.answers[question.name].value for symbol, question in asked.items()}
    exact = {symbol: value.exact for symbol, value in values.items() if value is not None}
    if len(exact) < len(values) or solution.failure is not None:
        return None
    geometry = solution.structure.geometry
    return geometry.tidy(condition.left.xreplace(exact)), geometry.tidy(condition.right.xreplace(exact))


def _holds_at_root(solution: Solution, condition: Condition) -> bool:
    """The formulas were found at a first guess; a counter that changes over would make them others."""
    sides = _sides(solution, condition)
    if sides is None:
        return False
    left, right = map(solution.structure.geometry.number, sides)
    return abs(left - right) <= 1e-9 * (1 + abs(left))


def _put_in(solution: Solution, question: Question, formula: Expr, letter: Letter, root: Expr) -> Answer:
    geometry = solution.structure.geometry
    exact = formula.xreplace({letter.symbol: root})
    number = geometry.number(exact)
    if abs(number) < 1e-20 and not exact.free_symbols:
        exact, number = S.Zero, 0.0
    return answer_from(
        geometry,
        question,
        Value(number, partial(numeric.precise(lambda: tidy(exact, geometry.evaluate))), True),
    )


def _answers_at(solution: Solution, names: list[str], letter: Letter, root: Expr) -> dict[str, Answer]:
    answers = (solution.answers[name] for name in names)
    return {
        a.name: a if a.value is None else _put_in(solution, a.question, a.value.exact, letter, root)
        for a in answers
    }


def _compared(
    problem: Problem, formulas: Solution, expectation: Expectation, letter: Letter, places: list[Expr]
) -> Comparison:
    """An expected answer is met if it is met at any root."""
    name = expectation.name
    if name.text == letter.symbol.name:
        own = Question(name.text, Role.LOAD, name.text, dimension=letter.dimension)
        answers = [_put_in(formulas, own, letter.symbol, letter, root) for root in places]
    else:
        key = Questions(formulas.structure).named(name)[0].name
        answers = [_answers_at(formulas, [key], letter, root)[key] for root in places]
    for answer in answers:
        if answer.value is None or expectation.value is None:
            is_met = answer.value is None and expectation.value is None
        else:
            is_met = is_close(answer.question, answer.value.number, problem.number(expectation.value))
        if is_met:
            return Comparison(expectation, answer, True)
    return Comparison(expectation, answers[0], False)
