"""The next thing to write, planned from what the student has shown so far."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain

from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT
from tutor.mechanics.equations import Equation, Sum, equation
from tutor.mechanics.freebody import FreeBody, free_body
from tutor.mechanics.rules import AtLimit, Rule, Slack, Tipping
from tutor.mechanics.structure import Part, Unknown
from tutor.planning.methods.visits import exhaust
from tutor.planning.route import Move, Route
from tutor.planning.search import advance
from tutor.planning.strategy import plan
from tutor.practice.cuts_by_hand.cut_help import needed_first
from tutor.practice.judge.comparing.agreement import TOLERANCE
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.samples import Linear
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.work.goals import Standing, goals_of
from tutor.practice.judge.work.notebook import Notebook
from tutor.solving.record.steps import Line, Purpose

_FEW_TARGETS = 6


@frozen
class NextEquation:
    """`line.solves` is what it leads to; with others, if `is_one_of_a_set`."""

    body: FreeBody
    line: Line
    is_one_of_a_set: bool = False


def prepare(subject: Subject) -> None:
    """Works out the solution and the planner's equations now, so that no hint has to wait for them."""
    catalogue = subject.setting.catalogue
    if subject.solution.failure is None and catalogue.is_small:
        catalogue.options(
            [u.index for meaning in subject.asked.values() for u in meaning.variable.question.unknowns]
        )


def known_unknowns(notebook: Notebook) -> list[Unknown]:
    shown = notebook.shown()
    return [u for u in notebook.subject.structure.unknowns if shown.of_form({u.index: 1.0}) is not None]


def ready_to_solve(notebook: Notebook) -> list[Variable]:
    """What the student's right equations give, and they have not yet written down."""
    subject, shown, stated = notebook.subject, notebook.shown(), notebook.shown(with_equations=False)
    entries = (entry for entry in reversed(notebook.entries) if entry.is_right)
    columns = dict.fromkeys(c for entry in entries for c, v in entry.rows[0].items() if v and c != CONSTANT)
    ready = [variable for c in columns if stated.value(variable := subject.names.variables[c]) is None]
    ready += _still_asked(notebook)
    if subject.sought_letter is not None and not notebook.roots:  # a formula has to wait for its letter
        formulas = {variable for variable, each in notebook.stated.items() if each.is_right}
        ready = [variable for variable in ready if variable.question.unknowns and variable not in formulas]
    return [variable for variable in dict.fromkeys(ready) if shown.value(variable) is not None]


def _still_asked(notebook: Notebook) -> list[Variable]:
    asked = [goal.variable for goal in goals_of(notebook) if goal.variable and goal.standing != Standing.OK]
    return asked + needed_first(notebook)


def next_equation(notebook: Notebook) -> NextEquation | None:
    """None where no equation is left to write."""
    candidates = chain(_at_the_limits(notebook), _candidates(notebook))
    return next((each for each in candidates if not _is_written(notebook, each)), None)


def _at_the_limits(notebook: Notebook) -> Iterator[NextEquation]:
    """With friction, what is about to happen comes before any sum."""
    subject = notebook.subject
    for option in subject.setting.catalogue.conditions:
        if isinstance(option.rule, AtLimit):
            yield _made(
                notebook, option.body, option.make(), tuple(sorted(option.unknowns)), option.rule, False
            )
    if subject.limit is not None and subject.limit.threshold is not None:
        yield from _of_the_page(notebook, {unknown.index for unknown in known_unknowns(notebook)})


def _candidates(notebook: Notebook) -> Iterator[NextEquation]:
    subject = notebook.subject
    solution, catalogue = subject.solution, subject.setting.catalogue
    known = {unknown.index for unknown in known_unknowns(notebook)}
    on_the_page = [u.index for step in solution.steps if step.role != Purpose.CHECK for u in step.solves]
    if solution.failure is not None or solution.finding is not None:
        yield from _of_the_page(notebook, known)
        return
    wanted = (
        u for v in _still_asked(notebook) if subject.truth(v, 0) is not None for u in v.question.unknowns
    )
    targets = {u.index for u in wanted if catalogue.equilibrium.is_determinate(u)} - known
    if not targets:
        return
    is_on_route = known == set(on_the_page[: len(known)])
    yield from _on_the_chosen_body(notebook, known, [*targets, *on_the_page], is_on_route)
    if is_on_route:
        yield from _of_the_page(notebook, known)
    # The cheapest way to the nearest answer is found much sooner than the cheapest way to them all.
    nearest = Route(known)
    if catalogue.is_small and len(targets) <= _FEW_TARGETS:
        advance(catalogue, catalogue.options(targets), nearest, targets)
    for move in nearest.moves or plan(catalogue, targets, Route(known)).moves:
        yield from _of_move(notebook, move)


def _on_the_chosen_body(
    notebook: Notebook, known: set[int], wanted: list[int], is_on_route: bool
) -> Iterator[NextEquation]:
    chosen, catalogue = notebook.chosen, notebook.subject.setting.catalogue
    if chosen is None or chosen.structure is not notebook.subject.structure or not chosen.body.parts:
        return
    page = next(_of_the_page(notebook, known), None) if is_on_route else None
    if page is not None and page.body.parts == chosen.body.parts:
        yield from _of_the_page(notebook, known)
    here = Route(known, exhaust(catalogue, catalogue.sums(chosen.body.parts).options, known))
    for move in here.pruned(wanted).moves:
        yield from _of_move(notebook, move)


def _of_the_page(notebook: Notebook, known: set[int]) -> Iterator[NextEquation]:
    steps = [step for step in notebook.subject.solution.steps if step.role != Purpose.CHECK]
    for body, line in ((step.body, line) for step in steps for line in step.lines):
        if not line.solves or not known.issuperset(unknown.index for unknown in line.solves):
            made = line.equation if line.rule else line.equation.sum
            solves = tuple(unknown.index for unknown in line.solves or line.equation.unknowns)
            left = tuple(index for index in solves if index not in known)
            yield _made(notebook, body.parts, made, left, line.rule, line.label is not None)


def _of_move(notebook: Notebook, move: Move) -> Iterator[NextEquation]:
    is_set = len(move.options) > 1 and not isinstance(move.options[0].rule, Slack)
    for option in move.options:
        solves = tuple(index for index in move.solves if index in option.row)
        for same in notebook.subject.setting.catalogue.equal_reactions if option.equal else ():
            if same.rule:
                yield _made(notebook, same.body, same.make(), solves, same.rule, False)
        yield _made(notebook, option.body, option.make(), solves, option.rule, is_set)


def _made(
    notebook: Notebook,
    parts: frozenset[Part],
    made: Sum | Equation,
    solves: tuple[int, ...],
    rule: Rule | None,
    is_set: bool,
) -> NextEquation:
    structure = notebook.subject.structure
    body = free_body(structure, parts)
    if not notebook.uses_holding:
        body = notebook.subject.as_set(body)
        solves = tuple(i for i in solves if not notebook.subject.is_holding(structure.unknowns[i]))
    written = equation(structure, body, made) if isinstance(made, Sum) else made
    line = Line(written, tuple(structure.unknowns[index] for index in solves), rule=rule)
    return NextEquation(body, line, is_set)


def _is_written(notebook: Notebook, candidate: NextEquation) -> bool:
    """Whether it says nothing that the student's lines do not."""
    sum_, number = candidate.line.equation.sum, notebook.subject.samples[0].number
    if isinstance(candidate.line.rule, Tipping):  # the free body has the normal force at its edge already
        return True
    if not candidate.line.solves:  # it shows that the loads cannot be held, or where they can
        return bool(notebook.roots) or any(
            e.is_right and e.sum == sum_ and e.chosen and e.chosen.body.parts == candidate.body.parts
            for e in notebook.entries
        )
    forms: list[Linear] = [
        {term.unknown.index: number(term.coefficient) * term.unknown.sense}
        for term in candidate.line.equation.terms
        if term.unknown is not None
    ]
    total = {c: sum(form.get(c, 0.0) for form in forms) for form in forms for c in form}
    if notebook.shown().of_form(total) is not None:
        return True
    # A limit stands as it was typed, with its e^(μβ) rounded.
    known = [{CONSTANT: number(t.coefficient)} for t in candidate.line.equation.terms if t.unknown is None]
    return isinstance(candidate.line.rule, AtLimit) and notebook.shown().imply([*forms, *known], TOLERANCE)
