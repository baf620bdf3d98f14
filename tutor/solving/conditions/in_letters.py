"""The working in the letters that are sought, and the roots of the equations that it leaves."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from sympy import Expr

from tutor.base.errors import ProblemError
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.naming.questions import Question, Questions
from tutor.mechanics.structure import Role, Structure
from tutor.planning.requirements import question_for
from tutor.problem.model import Condition, Expectation, Letter, MemberKind, Mention, Problem
from tutor.problem.restraint_types import RestraintType
from tutor.solving.answers import answer_from
from tutor.solving.comparisons import is_close
from tutor.solving.conditions.balance_search import Place
from tutor.solving.conditions.joint_roots import joint_roots
from tutor.solving.conditions.posing import Posed
from tutor.solving.conditions.roots import roots_of
from tutor.solving.derived.put_in import drawn_at, value_with
from tutor.solving.examination import one_question
from tutor.solving.load_case import solve_loading
from tutor.solving.manner import Manner
from tutor.solving.record.outcome import (
    Answer,
    Comparison,
    EquationInLetters,
    Failure,
    FailureKind,
    Finding,
    Objection,
    RejectedRoot,
    Requirement,
    Status,
)
from tutor.solving.solution import Solution
from tutor.solving.verify.root_check import is_rounding_of_a_root, verify_roots
from tutor.solving.verify.verifier import Verifier


def work_in_letters(stated: Problem, posed: Posed, trials: Sequence[Place], manner: Manner) -> Solution:
    """`trials` are where a search found equilibrium. One letter is solved for without them."""
    problem, names = posed.problem, posed.names
    needed = (name for each in posed.conditions for name in each.names.values() if name.text not in names)
    in_letters = replace(problem, find=(*needed, *_wanted(posed)), expect=())
    first_guess = solve_loading(in_letters, manner)
    checked = [each.name for each in problem.expect if each.name.text not in names]
    formulas = _formulas(first_guess, in_letters, checked, manner)
    unanswered = {each.symbol.name: Answer(letter_question(each), None) for each in posed.letters}
    gaps = [sides[0] - sides[1] for each in posed.conditions if (sides := _sides(formulas, each))]
    if len(gaps) < len(posed.conditions):
        status: Status = "no_equilibrium" if formulas.failure else "indeterminate"
        return replace(first_guess, problem=problem, status=status, answers=unanswered)

    places, polynomials, extent = _roots(posed, gaps, trials, formulas)
    found, rejected = _sifted(places, posed, in_letters, formulas.structure, manner)
    if not found:
        finding = _finding(stated, formulas, posed, polynomials, ())
        finding = finding if places or extent is None else _with_extent(finding, extent)
        failure = Failure(FailureKind.NO_ROOT)
        return replace(
            formulas, status="no_equilibrium", answers=unanswered, failure=failure, finding=finding
        )

    return _at_roots(stated, posed, formulas, found, polynomials, rejected)


def _at_roots(
    stated: Problem,
    posed: Posed,
    formulas: Solution,
    found: list[tuple[Place, Solution]],
    polynomials: list[Expr | None],
    rejected: tuple[RejectedRoot, ...],
) -> Solution:
    solution, problem, names = found[0][1], posed.problem, posed.names
    asked = (question.name for question in Questions(solution.structure).asked(_wanted(posed)))
    reported = [*names, *(name for name in asked if name not in posed.holding)]
    roots = tuple({key: _answer_at(trial, key, posed, place) for key in reported} for place, trial in found)

    def at_each_root(name: Mention) -> list[Answer]:
        key = name.text if name.text in names else one_question(Questions(formulas.structure), name).name
        return [
            _answer_at(trial if key in trial.answers else formulas, key, posed, at) for at, trial in found
        ]

    return replace(
        solution,
        problem=replace(solution.problem, find=problem.find),
        answers=roots[0],
        finding=replace(_finding(stated, solution, posed, polynomials, roots), rejected=rejected),
        comparisons=tuple(
            compared_at_roots(problem, each, at_each_root(each.name)) for each in problem.expect
        ),
        advantage=None,
    )


def _wanted(posed: Posed) -> list[Mention]:
    find = posed.problem.find
    return [each for each in find if each.text not in posed.names] if find else [Mention("all")]


def _formulas(first_guess: Solution, in_letters: Problem, checked: list[Mention], manner: Manner) -> Solution:
    """Of all that is asked or expected, whichever way the contacts act at the first guess."""
    is_settled = first_guess.failure is None or first_guess.failure.kind == FailureKind.WRONG_WAY
    unchecked = _without_one_way(in_letters) if is_settled else in_letters
    is_same = first_guess.failure is None and all(each.text in first_guess.answers for each in checked)
    return (
        first_guess
        if is_same
        else solve_loading(replace(unchecked, find=(*in_letters.find, *checked)), manner)
    )


def _roots(
    posed: Posed, gaps: list[Expr], trials: Sequence[Place], formulas: Solution
) -> tuple[list[Place], list[Expr | None], tuple[float, float] | None]:
    geometry, (letter, *others) = formulas.structure.geometry, posed.letters
    if others:
        return *joint_roots(gaps, posed, trials, geometry), None
    used = next((index for index, gap in enumerate(gaps) if gap != 0), 0)
    roots, polynomial, extent = roots_of(
        gaps[used], letter, geometry, [each[letter.symbol] for each in trials]
    )
    polynomials = [polynomial if index == used else None for index in range(len(gaps))]
    return [{letter.symbol: root} for root in roots], polynomials, None if gaps[1:] else extent


def _sifted(
    places: Sequence[Place], posed: Posed, in_letters: Problem, structure: Structure, manner: Manner
) -> tuple[list[tuple[Place, Solution]], tuple[RejectedRoot, ...]]:
    """The roots at which the structure holds its loads, each with its solution there; and the others."""
    found, rejected, places = [], [], posed.within_a_turn(places)
    for place, names in zip(places, posed.negative_loads(places), strict=True):
        objection = Objection.NEGATIVE_SIZE if names else Objection.NOT_HELD
        forces = tuple(u for u in structure.unknowns if u.role == Role.LOAD and u.owner in names)
        with suppress(ProblemError):  # two points fall together there
            if not names:
                trial = solve_loading(replace(posed, problem=in_letters).sketched_at(place).problem, manner)
                if trial.failure is None and all(_holds_at_root(trial, each) for each in posed.conditions):
                    found.append((place, trial))
                    continue
                if trial.failure is not None and trial.failure.kind == FailureKind.WRONG_WAY:
                    objection, forces = Objection.WRONG_WAY, trial.failure.unknowns
        values = (value_with(structure.geometry, e.symbol.name, e.symbol, place) for e in posed.letters)
        rejected.append(RejectedRoot(tuple(values), objection, forces))
    return found, tuple(rejected)


def _finding(
    stated: Problem,
    solution: Solution,
    posed: Posed,
    polynomials: Sequence[Expr | None],
    roots: tuple[Mapping[str, Answer], ...],
) -> Finding:
    structure, equations = solution.structure, []
    for condition, polynomial in zip(posed.conditions, polynomials, strict=True):
        sides = _sides(solution, condition)
        assert sides is not None
        requirement = Requirement(condition, question_for(Questions(structure), condition))
        equations.append(EquationInLetters(requirement, *sides, polynomial))
    sought = {each.symbol: each for each in (*posed.letters, *stated.letters) if each.bounds}
    letters = tuple(sought.get(each.symbol, each) for each in solution.problem.letters)
    as_sketched = assemble(replace(solution.problem, letters=letters), structure.layout)
    unheld = assemble(stated) if posed.holding else None
    finding = Finding(tuple(equations), posed.letters, solution.answers, roots, as_sketched, unheld)
    verify_roots(structure.geometry, finding)
    return finding


def _with_extent(finding: Finding, extent: tuple[float, float]) -> Finding:
    if extent[0] < 0 < extent[1]:  # it changes sign without passing through zero
        return replace(finding, jumps=True)
    if (right := finding.equations[0].right).free_symbols or not all(map(math.isfinite, extent)):
        return replace(finding, least_gap=min(map(abs, extent)))
    number = finding.as_sketched.geometry.number(right)
    return replace(finding, left_range=(extent[0] + number, extent[1] + number))


def letter_question(letter: Letter) -> Question:
    return Question(letter.symbol.name, Role.LOAD, letter.symbol.name, dimension=letter.dimension)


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


def _answer_at(solution: Solution, name: str, posed: Posed, place: Place) -> Answer:
    geometry = solution.structure.geometry
    if name in posed.names:
        letter = posed.letters[posed.names.index(name)]
        question, formula = letter_question(letter), letter.symbol
    elif (value := solution.answers[name].value) is not None:
        question, formula = solution.answers[name].question, value.exact
    else:
        return solution.answers[name]
    return answer_from(geometry, drawn_at(question, place), value_with(geometry, name, formula, place))


def compared_at_roots(problem: Problem, expectation: Expectation, answers: Sequence[Answer]) -> Comparison:
    """An expected answer is met if it is met at any root."""
    for answer in answers:
        if answer.value is None or expectation.value is None:
            is_met = answer.value is None and expectation.value is None
        else:
            is_met = is_close(answer.question, answer.value.number, problem.number(expectation.value))
        if is_met:
            return Comparison(expectation, answer, True)
    return Comparison(expectation, answers[0], False)
