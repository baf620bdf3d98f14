"""The verdict on an equation, with the name of its sum or without."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from tutor.base.linear import CONSTANT
from tutor.mechanics.equations import Sum
from tutor.practice.judge.comparing.agreement import TOLERANCE, close
from tutor.practice.judge.comparing.fits import Fit, Match, Typed, ValueSource, fits_of, matches_of
from tutor.practice.judge.comparing.other_units import in_other_units, known_sizes, with_other_arms
from tutor.practice.judge.friction.slope_words import tilted, with_friction_for_mu_n
from tutor.practice.judge.reading.sum_labels import body_rows, likely_sums, sum_text, sums_across
from tutor.practice.judge.rulings.sum_outcomes import (
    accepted,
    but_for_rounding,
    diagnosed,
    explained,
    in_round_numbers,
    rejected,
)
from tutor.practice.judge.slips.alterations import Diagnosis
from tutor.practice.judge.truth.force_names import ForceName, Meaning
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, wrong
from tutor.practice.judge.work.evident import is_evident
from tutor.practice.judge.work.notebook import Chosen, Notebook

_EXACTLY = 1e-9


def judge_sum(notebook: Notebook, chosen: Chosen, typed: Typed, sum_: Sum) -> Verdict:
    if (on_slope := tilted(notebook, typed, sum_)) is not None:
        return judge_sum(notebook, chosen, typed, on_slope).noting("(Read with x along the slope.)")
    fits = fits_of(notebook, chosen, typed, sum_)
    matches = matches_of(fits)
    if not matches:
        return _of_unmatched_sum(notebook, chosen, typed, sum_, fits)
    if matches[0].is_merely_true and typed.is_set_out:
        if verdict := _of_another_sum(notebook, chosen, typed, sum_):
            return rejected(notebook, fits[0], verdict)
        if verdict := _with_forces_eliminated(notebook, fits):
            return verdict
    return accepted(notebook, matches)


def _of_unmatched_sum(
    notebook: Notebook, chosen: Chosen, typed: Typed, sum_: Sum, fits: list[Fit]
) -> Verdict:
    """It may still be right, in other units or with a force eliminated. If not, what is the slip?"""
    match, note = in_other_units(notebook, chosen, typed, sum_)
    if match is not None and note:
        return accepted(notebook, [match], note=note)
    # A link that the line names was meant to be cut.
    fit, diagnosis = diagnosed([each for each in fits if each.has_all_that_is_named] or fits)
    if verdict := in_round_numbers(notebook, fits, diagnosis):
        return verdict
    diagnosis = but_for_rounding(fit, diagnosis)
    if match is None and not _is_explained(diagnosis):
        fit, diagnosis = _likelier_in_other_arms(chosen, sum_, fit, diagnosis)
    is_one_slip = diagnosis is not None and len(diagnosis.faults) == 1
    may_be_right = not is_one_slip or _has_friction_put_in(notebook, typed)
    if may_be_right and (verdict := _with_forces_eliminated(notebook, fits)):
        return verdict
    if match is not None and (not _is_explained(diagnosis) or _blames_an_unknowns_units(diagnosis)):
        message = "Your numbers are out by a factor of 1000: the units of the terms do not agree."
        return rejected(
            notebook, fit, wrong(SlipKind.WRONG_UNITS, None, message, "Write the unit after each number.")
        )
    verdict = None if is_one_slip else _of_another_sum(notebook, chosen, typed, sum_)
    verdict = verdict or _slip_beside_mu_n(notebook, chosen, typed, sum_)
    return rejected(notebook, fit, verdict or explained(fit, diagnosis))


def _slip_beside_mu_n(notebook: Notebook, chosen: Chosen, typed: Typed, sum_: Sum) -> Verdict | None:
    """A line that has μN has not left out the friction."""
    other = with_friction_for_mu_n(notebook.subject, typed)
    fits = fits_of(notebook, chosen, other, sum_) if other else []
    if not fits or matches_of(fits):
        return None
    fit, diagnosis = diagnosed(fits)
    return explained(fit, diagnosis) if diagnosis else None


def _has_friction_put_in(notebook: Notebook, typed: Typed) -> bool:
    """A small μN, written for F, looks like a sum with F left out. But it balances closely."""
    if notebook.subject.limit is None:
        return False
    return _is_true(notebook, typed, typed.senses(notebook)[0], TOLERANCE / 10)


def _is_explained(diagnosis: Diagnosis | None) -> bool:
    return diagnosis is not None and diagnosis.is_one_exact_slip


def _blames_an_unknowns_units(diagnosis: Diagnosis | None) -> bool:
    faults = diagnosis.faults if diagnosis else ()
    return any(f.mistake == SlipKind.WRONG_UNITS and f.shares[0].variable is not None for f in faults)


def _likelier_in_other_arms(
    chosen: Chosen, sum_: Sum, fit: Fit, diagnosis: Diagnosis | None
) -> tuple[Fit, Diagnosis | None]:
    """A slip may show plainly only once the arms are taken to be in another unit."""
    notebook = fit.notebook
    for converted in with_other_arms(notebook, fit.typed, sum_):
        other_fit, other = diagnosed(fits_of(notebook, chosen, converted, sum_))
        if (
            other is not None
            and other.is_one_exact_slip
            and (diagnosis is None or other.cost < diagnosis.cost)
        ):
            fit, diagnosis = other_fit, other
    return fit, diagnosis


def judge_relation(notebook: Notebook, typed: Typed) -> Verdict:
    """A line with no label: a sum all the same, a step of algebra, or something seen, such as symmetry."""
    senses = typed.senses(notebook)
    matches, fits = _beside_likely_sums(notebook, typed)
    if matches:
        return accepted(notebook, matches, is_named=False)
    if _has_friction_put_in(notebook, typed) and (verdict := _with_forces_eliminated(notebook, fits)):
        return verdict
    if senses[0] and _is_true(notebook, typed, senses[0], _EXACTLY):
        return _true_relation(notebook, typed, senses[0])
    fit, diagnosis = diagnosed(fits) if fits else (None, None)
    is_slip = _is_explained(diagnosis)
    for meanings in senses:
        # The balance of the whole line must not excuse a small term that is plainly wrong.
        if _is_true(notebook, typed, meanings, TOLERANCE / 10 if is_slip else TOLERANCE):
            return _true_relation(notebook, typed, meanings)
    if _follows(notebook, typed, senses[0]):
        if notebook.has_slips:
            return Verdict(Ruling.CARRIED, "That follows from your earlier lines, slip and all.")
        return Verdict(Ruling.OK)
    return (
        _as_sum_in_other_units(notebook, typed, fits)
        or (fit and _as_likeliest_sum(notebook, fits, fit, diagnosis))
        or _false_relation(notebook, typed, senses[0])
    )


def judge_working(notebook: Notebook, readings: Sequence[Typed]) -> Verdict | None:
    """The working beside a value, as the sum that it is, already solved. None if it is no sum."""
    unmatched: list[Fit] = []
    for typed in readings:
        matches, fits = _beside_likely_sums(notebook, typed, sums_across(notebook))
        if matches:
            return accepted(notebook, matches, is_named=False) if _shows_its_loads(matches[0].fit) else None
        unmatched = unmatched or fits
    return _as_likeliest_sum(notebook, unmatched, *diagnosed(unmatched)) if unmatched else None


def _shows_its_loads(fit: Fit) -> bool:
    """With one unknown, any numbers that come to its value are a multiple of the sum."""
    typed = [abs(number) for term in fit.typed.terms[0] if term.name is None for number in term.typed]
    typed += [abs(term.value) for term in fit.typed.terms[0] if term.typed[1:] in ((9.81,), (9.8,))]
    comparisons = (fit.comparison(sources, 0) for sources in fit.sources(0))
    is_divided = any(term.name and term.typed for term in fit.typed.terms[0])
    return any(close(number, size) for number in typed for size in known_sizes(fit, True)) or (
        is_divided and any(each.holds_at(1) or each.holds_at(-1) for each in comparisons)
    )


def _as_likeliest_sum(
    notebook: Notebook, fits: list[Fit], fit: Fit, diagnosis: Diagnosis | None
) -> Verdict | None:
    """With no name to the sum, a slip is named only where the line bears it out."""
    if verdict := in_round_numbers(notebook, fits, diagnosis, is_named=False):
        return verdict
    if diagnosis is None or not diagnosis.is_borne_out:
        return None
    return rejected(notebook, fit, explained(fit, diagnosis).noting(f"(Read as {sum_text(fit.view.sum)}.)"))


def _beside_likely_sums(
    notebook: Notebook, typed: Typed, more: Sequence[Sum] = ()
) -> tuple[list[Match], list[Fit]]:
    """The matches with the first sum that the line is; failing that, how it lies beside each."""
    chosen, fits, but_for_a_zero = notebook.chosen, list[Fit](), list[Match]()
    if chosen is None or not typed.names:
        return [], []
    for sum_ in (*likely_sums(chosen), *more):
        of_sum = fits_of(notebook, chosen, typed, sum_)
        matches = [match for match in matches_of(of_sum) if not match.unfound]
        if matches and any(matches[0].fit.view.row(notebook.subject, 0).values()):
            if not matches[0].unshown:
                return matches, []
            but_for_a_zero = but_for_a_zero or matches
        fits += of_sum[:1]
    return (but_for_a_zero, []) if but_for_a_zero else ([], fits)


def _as_sum_in_other_units(notebook: Notebook, typed: Typed, fits: list[Fit]) -> Verdict | None:
    for fit in fits:
        assert notebook.chosen is not None
        match, note = in_other_units(notebook, notebook.chosen, typed, fit.view.sum)
        if match is not None and note and not match.unfound:
            return accepted(notebook, [match], is_named=False, note=note)
    return None


def _with_forces_eliminated(notebook: Notebook, fits: Sequence[Fit]) -> Verdict | None:
    """The sum with one force written in terms of another, as in 2 Ay for Ay + By."""
    subject = notebook.subject
    for fit in fits:
        unfound = [variable for variable in fit.left_out if fit.value(variable, ValueSource.RIGHT, 0) is None]
        named = [meaning.variable for meaning in fit.meanings.values()]
        is_open = any(fit.value(variable, ValueSource.RIGHT, 0) is None for variable in named)
        # Among forces that are known, or zero, a line may be true by chance.
        if not (unfound and is_open) or any(subject.truth(v, 0) == 0 for v in (*unfound, *named)):
            continue
        if _is_true(notebook, fit.typed, fit.meanings, TOLERANCE / 4):
            with_sum = notebook.shown().with_rows([fit.view.row(subject, 0)])
            if with_sum.imply(fit.typed.forms(notebook, fit.meanings, 0), TOLERANCE):
                return accepted(notebook, [Match(fit)])
            is_seen = any(
                is_evident(notebook, {*subject.form(gone, 0), *subject.form(kept, 0)})
                for gone in unfound
                for kept in named
            )
            if is_seen and set(named) <= fit.view.variables:
                verdict = accepted(notebook, [Match(fit)])
                notebook.record(fit.typed.rows(notebook, fit.meanings), True)
                return verdict
    return None


def _of_another_sum(notebook: Notebook, chosen: Chosen, typed: Typed, sum_: Sum) -> Verdict | None:
    for other in likely_sums(chosen) if typed.names else ():
        if other.kind == sum_.kind and any(
            not match.unfound for match in matches_of(fits_of(notebook, chosen, typed, other))
        ):
            message = f"That is {sum_text(other)}, not {sum_text(sum_)}."
            return wrong(SlipKind.WRONG_SUM, None, message, f"Write it again under '{other.label}:'.")
    return None


def _is_true(
    notebook: Notebook, typed: Typed, meanings: Mapping[ForceName, Meaning], tolerance: float
) -> bool:
    return next(_where_true(notebook, typed, meanings, tolerance), None) is not None


def _where_true(
    notebook: Notebook, typed: Typed, meanings: Mapping[ForceName, Meaning], tolerance: float
) -> Iterator[list[int]]:
    """The samples where the line balances with the true forces, however any that are open are taken."""

    def balances(forms: Sequence[Mapping[int, float]], values: Mapping[int, float]) -> bool:
        amounts = [sum(m * values.get(column, 0.0) for column, m in form.items()) for form in forms]
        return abs(sum(amounts)) <= tolerance * sum(map(abs, amounts)) / 2

    def holds(index: int) -> bool:
        sample, forms = notebook.subject.samples[index], typed.forms(notebook, meanings, index)
        if not sample.holds and typed.names:
            return notebook.shown(index).with_rows(body_rows(notebook, index)).imply(forms, tolerance)
        return balances(forms, sample.forces) and balances(forms, sample.play)

    return (group for group in notebook.subject.sample_groups(typed.uses_letters) if all(map(holds, group)))


def _follows(notebook: Notebook, typed: Typed, meanings: Mapping[ForceName, Meaning]) -> bool:
    return bool(typed.names) and any(
        all(notebook.following(i).imply(typed.forms(notebook, meanings, i), TOLERANCE) for i in group)
        for group in notebook.subject.sample_groups(typed.uses_letters)
    )


def _true_relation(notebook: Notebook, typed: Typed, meanings: dict[ForceName, Meaning]) -> Verdict:
    forms, rows = typed.forms(notebook, meanings, 0), typed.rows(notebook, meanings)
    notebook.settle(meanings, ())
    if not typed.names or notebook.shown().imply(forms, 2 * TOLERANCE):
        return Verdict(Ruling.OK)
    is_supported = (
        is_evident(notebook, {column for column, value in rows[0].items() if value} - {CONSTANT})
        or notebook.shown().with_rows(body_rows(notebook, 0)).imply(forms, 2 * TOLERANCE)
        or notebook.subject.sought_letter is not None
    )
    if notebook.subject.sought_letter is not None:  # a condition holds at its roots alone
        samples = {i for group in _where_true(notebook, typed, meanings, TOLERANCE) for i in group}
        rows = [row if index in samples else {} for index, row in enumerate(rows)]
    notebook.record(rows, True)
    note = "" if is_supported else "That is true, though your working does not show it yet."
    return Verdict(Ruling.OK, note, is_unsupported=not is_supported)


def _false_relation(notebook: Notebook, typed: Typed, meanings: dict[ForceName, Meaning]) -> Verdict:
    if not typed.names:
        return wrong(SlipKind.ARITHMETIC, None, "The two sides are not equal.", "Work out each side again.")
    variables = {meaning.variable for meaning in meanings.values()}
    about = next(iter(variables)).about if len(variables) == 1 else None
    rows = typed.rows(notebook, meanings)
    is_algebra = any(
        entry.chosen is notebook.chosen and rows[0].keys() - {CONSTANT} <= entry.rows[0].keys()
        for entry in notebook.entries[-3:]
    )
    notebook.settle(meanings, ())
    notebook.record(rows, False)
    idea = "If it is a new equation, name its sum first, as in 'Fy: ...', and each term is looked at."
    if is_algebra:
        return wrong(SlipKind.ARITHMETIC, about, "This does not follow from your equations.", idea)
    return wrong(SlipKind.OTHER, about, "This does not hold.", idea)
