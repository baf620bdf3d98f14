"""A dimension as the unknown: solve in its letter, then find where the condition holds."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from sympy import Expr, S

from tutor.base.errors import ProblemError, refuse
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.naming.questions import Question, Questions
from tutor.mechanics.structure import Role
from tutor.planning.requirements import is_linear, question_for
from tutor.problem.model import Condition, Expectation, Letter, MemberKind, Mention, Problem
from tutor.problem.restraint_types import RestraintType
from tutor.solving.answers import answer_from
from tutor.solving.comparisons import is_close
from tutor.solving.conditions.holding import with_holding_load
from tutor.solving.conditions.roots import roots_of
from tutor.solving.derived.put_in import value_with
from tutor.solving.load_case import solve_loading
from tutor.solving.manner import Manner
from tutor.solving.record.outcome import (
    Answer,
    Comparison,
    Failure,
    FailureKind,
    Finding,
    Requirement,
    Status,
)
from tutor.solving.solution import Solution
from tutor.solving.verify.root_check import is_rounding_of_a_root, verify_roots
from tutor.solving.verify.verifier import Verifier


def needs_roots(problem: Problem) -> bool:
    if problem.seeks_a_dimension:
        return True
    return bool(problem.conditions) and not all(
        is_linear(assemble(problem), each) for each in problem.conditions
    )


def solve_for_letter(problem: Problem, manner: Manner) -> Solution:
    held = with_holding_load(problem) if problem.seeks_a_dimension else None
    if held is None:
        return _solve_for_letter(problem, manner)
    solution, extra = _solve_for_letter(held, manner), held.unknowns[-1].symbol.name
    if solution.finding is None:
        return solution
    roots = tuple(
        {name: each for name, each in root.items() if name != extra} for root in solution.finding.roots
    )
    finding = replace(solution.finding, roots=roots, without_holding_load=assemble(problem))
    return replace(solution, finding=finding, answers=roots[0] if roots else solution.answers)


def _solve_for_letter(problem: Problem, manner: Manner) -> Solution:
    problem, letter, condition = _with_letter(problem)
    name = letter.symbol.name
    wanted = [each for each in problem.find if each.text != name] if problem.find else [Mention("all")]
    in_letter = replace(problem, find=(*condition.names.values(), *wanted), expect=())
    first_guess = solve_loading(in_letter, manner)
    is_settled = first_guess.failure is None or first_guess.failure.kind == FailureKind.WRONG_WAY
    unchecked = _without_one_way(in_letter) if is_settled else in_letter
    checked = [each.name for each in problem.expect if each.name.text != name]
    formulas = solve_loading(replace(unchecked, find=(*in_letter.find, *checked)), manner)
    unanswered = {name: Answer(_question(letter), None)}
    if (sides := _sides(formulas, condition)) is None:
        status: Status = "no_equilibrium" if formulas.failure else "indeterminate"
        return replace(first_guess, problem=problem, status=status, answers=unanswered)

    places, polynomial, extent = roots_of(sides[0] - sides[1], letter, formulas.structure.geometry)
    found = _held_at(places, in_letter, letter, condition, manner)
    if not found:
        finding = _finding(formulas, condition, letter, polynomial, ())
        finding = finding if places else _with_extent(finding, extent)
        failure = Failure(FailureKind.NO_ROOT)
        return replace(
            formulas, status="no_equilibrium", answers=unanswered, failure=failure, finding=finding
        )

    solution = next(iter(found.values()))
    reported = [name, *(question.name for question in Questions(solution.structure).asked(wanted))]
    roots = tuple(
        {key: _answer_at(trial, key, letter, root) for key in reported} for root, trial in found.items()
    )
    return replace(
        solution,
        problem=replace(solution.problem, find=problem.find),
        answers=roots[0],
        finding=_finding(solution, condition, letter, polynomial, roots),
        comparisons=tuple(_compared(problem, formulas, each, letter, list(found)) for each in problem.expect),
        advantage=None,
    )


def _held_at(
    places: list[Expr], problem: Problem, letter: Letter, condition: Condition, manner: Manner
) -> dict[Expr, Solution]:
    """The roots at which the structure holds its loads, each with the solution that is settled there."""
    found = {}
    for root in places:
        with suppress(ProblemError):  # two points fall together there
            trial = solve_loading(_sketched(problem, letter, root), manner)
            if trial.failure is None and _holds_at_root(trial, condition):
                found[root] = trial
    return found


def _finding(
    solution: Solution,
    condition: Condition,
    letter: Letter,
    polynomial: Expr | None,
    roots: tuple[Mapping[str, Answer], ...],
) -> Finding:
    structure, sides = solution.structure, _sides(solution, condition)
    assert sides is not None
    requirement = Requirement(condition, question_for(Questions(structure), condition))
    letters = tuple(letter if each.symbol == letter.symbol else each for each in solution.problem.letters)
    as_sketched = assemble(replace(solution.problem, letters=letters), structure.layout)
    finding = Finding(requirement, letter, *sides, solution.answers, polynomial, roots, as_sketched)
    verify_roots(structure.geometry, finding)
    return finding


def _with_extent(finding: Finding, extent: tuple[float, float]) -> Finding:
    if finding.right.free_symbols:
        return replace(finding, least_gap=min(map(abs, extent)))
    right = finding.as_sketched.geometry.number(finding.right)
    return replace(finding, left_range=(extent[0] + right, extent[1] + right))


def _question(letter: Letter) -> Question:
    return Question(letter.symbol.name, Role.LOAD, letter.symbol.name, dimension=letter.dimension)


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
    sides = [side.xreplace(exact) for side in (condition.left, condition.right)]
    left, right = map(geometry.tidy, sides)
    Verifier(geometry).confirm(
        "the condition", lambda at: zip(at.vector((left, right)), map(at, sides), strict=True)
    )
    return left, right


def _holds_at_root(solution: Solution, condition: Condition) -> bool:
    """The formulas were found at a first guess; a counter that changes over would make them others."""
    sides = _sides(solution, condition)
    if sides is None:
        return False
    left, right = solution.structure.geometry.at_sketch.vector(sides)
    return is_rounding_of_a_root(left - right, left)


def _answer_at(solution: Solution, name: str, letter: Letter, root: Expr) -> Answer:
    geometry = solution.structure.geometry
    if name == letter.symbol.name:
        question, formula = _question(letter), letter.symbol
    elif (value := solution.answers[name].value) is not None:
        question, formula = solution.answers[name].question, value.exact
    else:
        return solution.answers[name]
    return answer_from(geometry, question, value_with(geometry, name, formula, {letter.symbol: root}))


def _compared(
    problem: Problem, formulas: Solution, expectation: Expectation, letter: Letter, places: list[Expr]
) -> Comparison:
    """An expected answer is met if it is met at any root."""
    name = expectation.name
    is_letter = name.text == letter.symbol.name
    key = name.text if is_letter else Questions(formulas.structure).named(name)[0].name
    answers = [_answer_at(formulas, key, letter, root) for root in places]
    for answer in answers:
        if answer.value is None or expectation.value is None:
            is_met = answer.value is None and expectation.value is None
        else:
            is_met = is_close(answer.question, answer.value.number, problem.number(expectation.value))
        if is_met:
            return Comparison(expectation, answer, True)
    return Comparison(expectation, answers[0], False)
