"""What was found, beside the back of the book and beside member forces that were given."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from sympy import Expr, Rational

from tutor.base.errors import ProblemError
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import precise
from tutor.mechanics.equilibrium import Equilibrium, Wrenches
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.stability.classification import Classification
from tutor.mechanics.value import Value
from tutor.planning.setting import Setting, classification_of, set_up
from tutor.problem.model import Expectation, Mention
from tutor.solving.answers import answer_apart, number_for
from tutor.solving.record.outcome import Answer, Comparison
from tutor.solving.verify.truth import Truth

TOLERANCE = 0.005


@precise
def agreement(equilibrium: Equilibrium) -> Callable[[Question, Expr | None], bool]:
    """A test of an expected answer. A formula is also tried away from the sketch, where others may agree."""
    structure, trials = equilibrium.structure, [equilibrium]
    if free := [
        letter for letter in structure.problem.letters if not letter.is_given and letter.bounds is None
    ]:
        moved = {each.symbol: each.sketch * (1 + Rational(23 * (i + 1), 1000)) for i, each in enumerate(free)}
        try:
            wrenches = Wrenches(structure, Evaluator(structure.problem.sketch | moved))
            trials.append(Equilibrium(wrenches, equilibrium.slack))
        except ProblemError:  # the geometry does not reach so far
            pass
    if any(letter.is_given for letter in structure.problem.letters) and equilibrium.at_sketch.holds:
        trials[0] = equilibrium.at_sketch

    def agrees(question: Question, expected: Expr | None) -> bool:
        if expected is None or number_for(trials[0], question) is None:
            return equilibrium.holds and expected is None and number_for(trials[0], question) is None
        pairs = ((number_for(trial, question), trial.wrenches.evaluate(expected)) for trial in trials)
        return all(
            is_close(question, float(found), float(wanted)) for found, wanted in pairs if found is not None
        )

    return agrees


def is_close(question: Question, found: float, wanted: float) -> bool:
    if question.part == "angle":
        found = wanted + math.remainder(found - wanted, math.tau)
    return math.isclose(found, wanted, rel_tol=TOLERANCE, abs_tol=1e-9)


def comparisons_of(
    truth: Truth, expected: Sequence[tuple[Expectation, Question]], answers: Mapping[str, Answer], holds: bool
) -> tuple[Comparison, ...]:
    if not expected:
        return ()
    equilibrium = truth.setting.equilibrium
    agrees = agreement(equilibrium)

    def found(question: Question) -> Answer:
        is_given_by_statics = holds and number_for(equilibrium, question) is not None
        return answer_apart(truth, question) if is_given_by_statics else Answer(question, None)

    return tuple(
        Comparison(each, answers.get(q.name) or found(q), holds and agrees(q, each.value))
        for each, q in expected
    )


def with_given_forces_checked(
    setting: Setting,
) -> tuple[Setting, tuple[Comparison, ...], Classification | None]:
    """A given member force that statics can also find is compared with that, and gives way if rounded."""
    structure, checked = setting.structure, []
    has_spare_equation = setting.equilibrium.elimination.leftovers
    released, current = structure.layout.released, setting
    for member in structure.problem.members if has_spare_equation else ():
        if member.force is None or member.force.has(*(each.symbol for each in structure.problem.unknowns)):
            continue
        layout = replace(structure.layout, released=released | {member.name})
        trial = set_up(structure.problem, layout, setting.catalogue.method, structure.geometry)
        if trial.equilibrium.elimination.rank > current.equilibrium.elimination.rank:
            released, current = layout.released, trial
            checked.append(Expectation(Mention(member.name), member.force, ""))
    if not checked or not current.equilibrium.holds:
        return setting, (), None
    setting.catalogue.gauged.update(each.name.text for each in checked)
    expected = [(each, current.questions.named(each.name)[0]) for each in checked]
    compared = tuple(
        _with_given(structure.geometry, each) for each in comparisons_of(Truth(current), expected, {}, True)
    )
    return setting if setting.equilibrium.holds else current, compared, classification_of(current)


def _with_given(geometry: Geometry, comparison: Comparison) -> Comparison:
    force = comparison.expectation.value
    given = Answer(comparison.answer.question, Value.of(force, geometry), geometry.evaluate.sign(force))
    return replace(comparison, given=given)
