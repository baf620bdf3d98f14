"""A sum entered in the notebook as right or as wrong, with what there is to say of it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import combinations, product

from tutor.base.errors import ProblemError
from tutor.practice.judge.comparing.agreement import cancels
from tutor.practice.judge.comparing.fits import Fit, Match, Typed, ValueSource
from tutor.practice.judge.comparing.round_numbers import unrounded
from tutor.practice.judge.phrases.ways import WAYS
from tutor.practice.judge.reading.sense_words import sensed
from tutor.practice.judge.reading.sum_labels import sum_text
from tutor.practice.judge.slips.alterations import FITTED, Diagnosis
from tutor.practice.judge.slips.diagnosis import diagnose
from tutor.practice.judge.slips.slip_words import certain_slip, second_of_a_pair, slip_for
from tutor.practice.judge.slips.term_words import pointing
from tutor.practice.judge.truth.force_names import ForceName, SenseRule, Variable
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.render.words.phrases import agreeing, names

_MOST_FITS_DIAGNOSED = 8
_MOST_TURNED = 6


def accepted(
    notebook: Notebook,
    matches: Sequence[Match],
    is_named: bool = True,
    note: str = "",
    rough: Typed | None = None,
) -> Verdict:
    """`rough` is the line as it was typed, where its numbers had to be put right to match."""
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
        (rough or fit.typed).rows(notebook, fit.meanings),
        bool(best.carried),
    )
    notes += _about_values(notebook, best)
    is_unsupported = bool(best.unfound or best.unshown)
    return Verdict(
        Ruling.CARRIED if best.carried else Ruling.OK, " ".join(notes), is_unsupported=is_unsupported
    )


def _about_values(notebook: Notebook, match: Match) -> Iterator[str]:
    if match.carried:
        yield f"The equation is right, but it carries your wrong {_values_of(notebook, match.carried)}."
    if match.unfound:
        yield f"Your working has not yet found the {_values_of(notebook, match.unfound)} that you put in."
    if zeros := [notebook.subject.shown(each) for each in match.unshown]:
        it_is = agreeing(len(zeros), "It is", "They are")
        yield f"You left out {names(zeros)}. {it_is} zero, but show that before you rely on this sum."


def _values_of(notebook: Notebook, variables: Sequence[Variable]) -> str:
    return f"{agreeing(len(variables), 'value', 'values')} of {names(map(notebook.subject.shown, variables))}"


def in_round_numbers(
    notebook: Notebook, fits: Sequence[Fit], diagnosis: Diagnosis | None, is_named: bool = True
) -> Verdict | None:
    """A line that a usual slip gives exactly is that slip, though its number is a rounding too."""
    if diagnosis is not None and diagnosis.is_one_exact_slip and diagnosis.cost < FITTED:
        return None
    for fit, group in product(fits, notebook.subject.sample_groups(fits[0].typed.uses_letters)):
        if (mended := unrounded(fit, group[0])) is not None:
            match = Fit(notebook, mended[0], fit.meanings, fit.view).match()
            if match is not None and not match.unfound:
                return accepted(notebook, [match], is_named, mended[1], fit.typed)
    return None


def but_for_rounding(fit: Fit, diagnosis: Diagnosis | None) -> Diagnosis | None:
    """A slip beside a rounded number, or beside g = 10, shows once that number is put right."""
    mended = None if diagnosis is not None and diagnosis.is_beyond_doubt else unrounded(fit, 0)
    other = None if mended is None else diagnosed([Fit(fit.notebook, mended[0], fit.meanings, fit.view)])[1]
    return other if other is not None and (diagnosis is None or other.cost < diagnosis.cost) else diagnosis


def _with_the_question(notebook: Notebook, fit: Fit, verdict: Verdict) -> Verdict:
    """Where the line is right for forces that are drawn the other way, it asks whether they were."""
    if SlipKind.THIRD_LAW in (slip.mistake for slip in verdict.slips):
        return verdict
    open_ = [name for name in fit.meanings if name not in notebook.senses and _other_way(notebook, fit, name)]
    # A force that does act against its arrow is the likelier to have been drawn so.
    open_.sort(
        key=lambda name: (
            (notebook.subject.truth(fit.meanings[name].variable, 0) or 0) * fit.meanings[name].sign
        )
    )
    for turned in (each for size in (1, 2, 3) for each in combinations(open_[:_MOST_TURNED], size)):
        meanings = fit.meanings | {name: fit.meanings[name].times(-1) for name in turned}
        match = Fit(notebook, fit.typed, meanings, fit.view).match()
        if match is not None and not match.unfound:
            ways = [f"{name.shown} {_other_way(notebook, fit, name)}" for name in turned]
            line = "assume " + ", ".join(ways)
            drawn = names(re.sub(" C$", " in compression", re.sub(" T$", " in tension", way)) for way in ways)
            question = f"It is right with {drawn}. Did you mean that? Then say so first: '{line}'."
            return replace(verdict, if_meant=line).noting(question)
    return verdict


def _other_way(notebook: Notebook, fit: Fit, name: ForceName) -> str:
    """The word that `assume` takes to turn a force round; empty if there is none."""
    for word in ("C", "T", "cw", "ccw", *(way for way in WAYS if way[0].isalpha() or way[-1] == "z")):
        with suppress(ProblemError):
            if sensed(notebook, name, word.lower()) == fit.meanings[name].times(-1):
                return word
    return ""


def rejected(notebook: Notebook, fit: Fit, verdict: Verdict) -> Verdict:
    verdict = _with_the_question(notebook, fit, verdict)
    notebook.settle(fit.meanings, [name for name in fit.meanings if len(notebook.meanings(name)) == 1])
    notebook.record(
        fit.typed.rows(notebook, fit.meanings), False, fit.view.sum, Chosen(fit.view.structure, fit.view.body)
    )
    return verdict


def diagnosed(fits: Sequence[Fit]) -> tuple[Fit, Diagnosis | None]:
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
                    diagnose(fit.comparison(sources, i), subject, reversed_here, typed.is_two_sided)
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


def explained(fit: Fit, diagnosis: Diagnosis | None) -> Verdict:
    notebook, view = fit.notebook, fit.view
    if diagnosis is not None:
        # A force in place of another is first of all one that does not belong.
        faults = sorted(diagnosis.faults, key=lambda fault: fault.variable is None)
        is_swap = {fault.mistake for fault in faults} == {SlipKind.EXTRA_FORCE, SlipKind.MISSING_FORCE}
        slips = (slip_for(notebook, view, fault) for fault in (faults if is_swap else diagnosis.faults))
        return Verdict(Ruling.WRONG, slips=(*slips, *second_of_a_pair(diagnosis.faults[0])))
    right = fit.comparison({}, 0).right
    missing = [variable for variable in fit.left_out if fit.value(variable, ValueSource.OWN, 0) is None]
    if notebook.subject.limit:  # μN may stand for the friction
        missing = [each for each in missing if not (each.unknown and each.unknown.is_friction)]
    extra = [v for v, terms in fit.written[0].items() if v and not right.get(v) and not cancels(terms)]
    return Verdict(Ruling.WRONG, slips=(certain_slip(notebook.subject, view, missing, extra),))
