"""Which of a file's expected answers still hold once `--set` has changed its values."""

from __future__ import annotations

from dataclasses import replace

from tutor.problem.model import Expectation, Problem


def expects_anything(problem: Problem) -> bool:
    return any(each.expect for each in (problem, *problem.cases.values()))


def with_stale_marked(problem: Problem, as_written: Problem) -> Problem:
    """The file's answers go with the file's values. Once one changes, only formulas in it count."""
    cases = {name: with_stale_marked(case, as_written.cases[name]) for name, case in problem.cases.items()}
    expect = problem.expect if _has_same_values(problem, as_written) else _marked(problem, as_written)
    return replace(problem, expect=expect, cases=cases)


def _has_same_values(problem: Problem, as_written: Problem) -> bool:
    return problem.sketch == as_written.sketch and all(
        given.value == problem.given[name].value
        for name, given in as_written.given.items()
        if name in problem.given
    )


def _marked(problem: Problem, as_written: Problem) -> tuple[Expectation, ...]:
    before = {each.name.text: each.value for each in as_written.expect}
    kept_as_letters = [letter.symbol for letter in problem.letters if letter.is_given]

    def is_formula(expected: Expectation) -> bool:
        has_followed = expected.value != before.get(expected.name.text)
        return has_followed or (expected.value is not None and expected.value.has(*kept_as_letters))

    return tuple(replace(each, is_stale=not is_formula(each)) for each in problem.expect)
