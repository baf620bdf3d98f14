"""Every bundled problem's page, redone from its printed numbers, and its JSON."""

from functools import cache

import pytest

import tutor
from tests.engine.audit import audit_formulas, audit_json, audit_page, calculate
from tutor.problem.bundled import bundled

NAMES = [entry.name for entry in bundled()]


@cache
def solution_of(name, symbolic, assume="tension"):
    return tutor.solve(tutor.load(name, symbolic=symbolic), assume=assume)


@pytest.mark.parametrize("name", NAMES)
def test_its_lines_can_be_redone(name):
    for solution in (solution_of(name, False), solution_of(name, False, "inspection")):
        for each in solution.cases.values() or [solution]:
            if each.finding is None:
                audit_json(each)
            if not each.problem.letters:
                assert audit_page(each) or each.failure or all(a.value.is_zero for a in each.answers.values())


@pytest.mark.parametrize("name", [name for name in NAMES if tutor.load(name).given])
def test_its_formulas_give_its_numbers(name):
    numbers, letters = (solution_of(name, symbolic) for symbolic in (False, True))
    assert letters.status == numbers.status
    for key, answer in numbers.answers.items():
        if answer.value is not None:
            exact = letters.answers[key].value.exact.subs(letters.problem.sketch)
            assert float(exact) == pytest.approx(answer.value.number, rel=1e-9, abs=1e-9), key


@pytest.mark.parametrize("name", NAMES)
def test_its_lines_hold_in_letters_and_in_exact_values(name):
    for symbolic, exact in ((True, False), (False, True)):
        solution = solution_of(name, symbolic)
        for each in solution.cases.values() or [solution]:
            if (
                not each.failure
                and not each.finding
                and each.steps
                and not all(answer.value is None or answer.value.is_zero for answer in each.answers.values())
            ):
                # A rope on a fixed peg takes no sum.
                assert audit_formulas(each, exact) or (each.friction and each.friction.wraps)


def test_the_audit_reads_printed_arithmetic():
    assert calculate("(4/5)(−2500 lb) + (1,000 lb) cos 60° + √(3² + 4²)") == pytest.approx(-1495)
