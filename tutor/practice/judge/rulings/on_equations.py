"""The verdict on an equation, with the name of its sum or without."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from tutor.base.linear import CONSTANT
from tutor.mechanics.equations import Sum
from tutor.practice.judge.comparing.agreement import TOLERANCE, cancels
from tutor.practice.judge.comparing.fits import Fit, Match, Typed, ValueSource, fits_of, matches_of
from tutor.practice.judge.comparing.other_units import in_other_units, with_other_arms
from tutor.practice.judge.reading.sum_labels import body_rows, likely_sums, sum_text
from tutor.practice.judge.slips.alterations import Diagnosis
from tutor.practice.judge.slips.diagnosis import diagnose
from tutor.practice.judge.slips.slip_words import certain_slip, slip_for
from tutor.practice.judge.slips.term_words import pointing
from tutor.practice.judge.truth.force_names import ForceName, Meaning, SenseRule, Variable
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, wrong
from tutor.practice.judge.work.evident import is_evident
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.render.words.phrases import agreeing, names

_EXACTLY = 1e-9
_MOST_FITS_DIAGNOSED = 8


def judge_sum(notebook: Notebook, chosen: Chosen, typed: Typed, sum_: Sum) -> Verdict:
    fits = fits_of(notebook, chosen, typed, sum_)
    matches = matches_of(fits)
    if not matches:
        return _of_unmatched_sum(notebook, chosen, typed, sum_, fits)
    if matches[0].is_merely_true and typed.is_set_out:
        if verdict := _of_another_sum(notebook, chosen, typed, sum_):
            return _rejected(notebook, fits[0], verdict)
        if verdict := _with_forces_eliminated(notebook, fits):
            return verdict
    return _accepted(notebook, matches)


def _of_unmatched_sum(
    notebook: Notebook, chosen: Chosen, typed: Typed, sum_: Sum, fits: list[Fit]
) -> Verdict:
    """It may still be right, in other units or with a force eliminated. If not, what is the slip?"""
    match, note = in_other_units(notebook, chosen, typed, sum_)
    if match is not None and note:
        return _accepted(notebook, [match], note=note)
    # A link that the line names was meant to be cut.
    fit, diagnosis = _diagnosed([each for each in fits if each.has_all_that_is_named] or fits)
    if match is None and not _is_explained(diagnosis):
        fit, diagnosis = _likelier_in_other_arms(chosen, sum_, fit, diagnosis)
    is_one_slip = diagnosis is not None and len(diagnosis.faults) == 1
    if not is_one_slip and (verdict := _with_forces_eliminated(notebook, fits)):
        return verdict
    if match is not None and not _is_explained(diagnosis):
        message = "Your numbers are out by a factor of 1000: the units of the terms do not agree."
        return _rejected(
            notebook, fit, wrong(SlipKind.WRONG_UNITS, None, message, "Write the unit after each number.")
        )
    verdict = None if is_one_slip else _of_another_sum(notebook, chosen, typed, sum_)
    return _rejected(notebook, fit, verdict or _explained(fit, diagnosis))


def _is_explained(diagnosis: Diagnosis | None) -> bool:
    return diagnosis is not None and diagnosis.is_one_exact_slip


def _likelier_in_other_arms(
    chosen: Chosen, sum_: Sum, fit: Fit, diagnosis: Diagnosis | None
) -> tuple[Fit, Diagnosis | None]:
    """A slip may show plainly only once the arms are taken to be in another unit."""
    notebook = fit.notebook
    for converted in with_other_arms(notebook, fit.typed, sum_):
        other_fit, other = _diagnosed(fits_of(notebook, chosen, converted, sum_))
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
        return _accepted(notebook, matches, is_named=False)
    if senses[0] and _is_true(notebook, typed, senses[0], _EXACTLY):
        return _true_relation(notebook, typed, senses[0])
    fit, diagnosis = _diagnosed(fits) if fits else (None, None)
    is_slip = _is_explained(diagnosis)
    for meanings in senses:
        # The balance of the whole line must not excuse a small term that is plainly wrong.
        if _is_true(notebook, typed, meanings, TOLERANCE / 10 if is_slip else TOLERANCE):
            return _true_relation(notebook, typed, meanings)
    if _follows(notebook, typed, senses[0]):
        if notebook.has_slips:
            return Verdict(Ruling.CARRIED, "That follows from your earlier lines, slip and all.")
        return Verdict(Ruling.OK)
    if verdict := _as_sum_in_other_units(notebook, typed, fits):
        return verdict
    if fit is not None and is_slip:
        verdict = _explained(fit, diagnosis)
        return _rejected(notebook, fit, replace(verdict, note=f"(Read as {sum_text(fit.view.sum)}.)"))
    return _false_relation(notebook, typed, senses[0])


def _beside_likely_sums(notebook: Notebook, typed: Typed) -> tuple[list[Match], list[Fit]]:
    """The matches with the first sum that the line is; failing that, how it lies beside each."""
    chosen, fits = notebook.chosen, list[Fit]()
    if chosen is None or not typed.names:
        return [], []
    for sum_ in likely_sums(chosen):
        of_sum = fits_of(notebook, chosen, typed, sum_)
        matches = [match for match in matches_of(of_sum) if not match.unfound]
        if matches and any(matches[0].fit.view.row(notebook.subject, 0).values()):
            return matches, []
        fits += of_sum[:1]
    return [], fits


def _as_sum_in_other_units(notebook: Notebook, typed: Typed, fits: list[Fit]) -> Verdict | None:
    for fit in fits:
        assert notebook.chosen is not None
        match, note = in_other_units(notebook, notebook.chosen, typed, fit.view.sum)
        if match is not None and note and not match.unfound:
            return _accepted(notebook, [match], is_named=False, note=note)
    return None


def _accepted(notebook: Notebook, matches: Sequence[Match], is_named: bool = True, note: str = "") -> Verdict:
    subject, best = notebook.subject, matches[0]
    fit, notes = best.fit, [note] if note else []
    if not is_named:
        notes.append(f"That is {sum_text(fit.view.sum)}.")
    for name, meaning in fit.meanings.items():
        action = next((s.action for s in fit.view.shares if s.variable is meaning.variable), None)
        side = name.side_of(fit.view.body) if name.sense == SenseRule.FIRST_USE else None
        expected = notebook.as_drawn(name) if side is None else name.along_on(side)[0]
        is_open = name not in notebook.senses and name.sense != SenseRule.FIXED
        if is_open and action is not None and meaning.times(-1) in (expected, notebook.as_drawn(name)):
            way = pointing(
                replace(action, side=action.side * meaning.sign * subject.meaning(action.force).sign)
            )
            notes.append(f"You have {name.shown} {way} on this free body, and it is taken so from now on.")
    agreed = [n for n, meaning in fit.meanings.items() if all(m.fit.meanings[n] == meaning for m in matches)]
    notebook.settle(fit.meanings, agreed)
    notebook.record(
        [fit.view.row(subject, index) for index in range(len(subject.samples))],
        True,
        fit.view.sum,
        Chosen(fit.view.structure, fit.view.body),
        fit.typed.rows(notebook, fit.meanings),
        bool(best.carried),
    )
    if best.carried:
        notes.append(
            f"The equation is right, but it carries your wrong {_values_of(notebook, best.carried)}."
        )
    if best.unfound:
        notes.append(
            f"Your working has not yet found the {_values_of(notebook, best.unfound)} that you put in."
        )
    return Verdict(
        Ruling.CARRIED if best.carried else Ruling.OK, " ".join(notes), is_unsupported=bool(best.unfound)
    )


def _values_of(notebook: Notebook, variables: Sequence[Variable]) -> str:
    return f"{agreeing(len(variables), 'value', 'values')} of {names(map(notebook.subject.shown, variables))}"


def _rejected(notebook: Notebook, fit: Fit, verdict: Verdict) -> Verdict:
    notebook.settle(fit.meanings, [name for name in fit.meanings if len(notebook.meanings(name)) == 1])
    notebook.record(
        fit.typed.rows(notebook, fit.meanings), False, fit.view.sum, Chosen(fit.view.structure, fit.view.body)
    )
    return verdict


def _diagnosed(fits: Sequence[Fit]) -> tuple[Fit, Diagnosis | None]:
    """The reading of the line that needs the least to be wrong."""
    notebook, typed = fits[0].notebook, fits[0].typed
    subject, found = notebook.subject, []
    for fit in fits[:_MOST_FITS_DIAGNOSED]:
        reversed_here = {
            notebook.as_drawn(name).variable
            for name, side in notebook.first_side.items()
            if name.side_of(fit.view.body) not in (None, side)
        }
        for group in subject.sample_groups(typed.uses_letters):
            for sources in fit.sources(group[0]):
                diagnosis = _agreed(
                    diagnose(
                        fit.comparison(sources, i), subject.samples[i], reversed_here, typed.is_two_sided
                    )
                    for i in group
                )
                found += [(fit, diagnosis)] if diagnosis else []
    return min(found, key=lambda each: round(each[1].cost, 6)) if found else (fits[0], None)


def _agreed(at_samples: Iterable[Diagnosis | None]) -> Diagnosis | None:
    """In letters, a slip that fits at one sample alone fits by chance."""
    seen: list[object] = []
    for diagnosis in at_samples:
        said = diagnosis and [(fault.mistake, fault.about) for fault in diagnosis.faults]
        if said in seen:
            return diagnosis
        seen.append(said)
    return diagnosis if len(seen) == 1 else None


def _explained(fit: Fit, diagnosis: Diagnosis | None) -> Verdict:
    notebook, view = fit.notebook, fit.view
    if diagnosis is not None:
        return Verdict(
            Ruling.WRONG, slips=tuple(slip_for(notebook, view, fault) for fault in diagnosis.faults)
        )
    right = fit.comparison({}, 0).right
    missing = [variable for variable in fit.left_out if fit.value(variable, ValueSource.OWN, 0) is None]
    extra = [v for v, terms in fit.written[0].items() if v and not right.get(v) and not cancels(terms)]
    return Verdict(Ruling.WRONG, slips=(certain_slip(notebook.subject, view, missing, extra),))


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
                return _accepted(notebook, [Match(fit)])
            is_seen = any(
                is_evident(notebook, {*subject.form(gone, 0), *subject.form(kept, 0)})
                for gone in unfound
                for kept in named
            )
            if is_seen and set(named) <= fit.view.variables:
                verdict = _accepted(notebook, [Match(fit)])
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
