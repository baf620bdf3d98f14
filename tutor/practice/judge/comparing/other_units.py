"""A sum that is right in other units than the file's: forces in kN for N, or arms in metres for mm."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from operator import mul

from tutor.mechanics.equations import Sum, SumKind
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.comparing.fits import Fit, Match, Typed, ValueSource, fits_of, matches_of
from tutor.practice.judge.reading.addends import Addend
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.work.notebook import Chosen, Notebook

# For a file's unit: the others that a student may think in, each with its size in the file's.
_FORCES = {"kN": ("N", 0.001), "N": ("kN", 1000.0), "kip": ("lb", 0.001), "lb": ("kip", 1000.0)}
_LENGTHS = {
    "mm": {"m": 1000.0, "cm": 10.0},
    "cm": {"m": 100.0, "mm": 0.1},
    "m": {"mm": 0.001, "cm": 0.01},
    "in": {"ft": 12.0},
    "ft": {"in": 1 / 12},
}


def in_other_units(notebook: Notebook, chosen: Chosen, typed: Typed, sum_: Sum) -> tuple[Match | None, str]:
    """The match, if only the units are amiss; and a note, if the line plainly keeps to those units."""
    units = notebook.subject.problem.units
    unit, size = _FORCES.get(units.force, ("", 0.0))
    amiss = None

    def match_at(force: float, length: float) -> Match | None:
        return next(iter(matches_of(fits_of(notebook, chosen, _converted(typed, force, length), sum_))), None)

    for ratio in (1000.0, 0.001) if unit and typed.names else ():
        if (match := match_at(ratio, 1.0)) is not None:
            if ratio == size and _shows_forces(match.fit, typed, size):
                return match, f"Your forces are in {unit}, so write that after the result."
            amiss = match
    for arm_unit, length in _arm_units(notebook, typed, sum_):
        for force_unit, force in {units.force: 1.0, **({unit: size} if unit else {})}.items():
            match = match_at(force, length)
            if match is None or not _shows_arms(match.fit, typed, force):
                continue
            # A bare moment is taken as in N·m where the file has N·mm, but never as in kN·mm.
            if (force == 1 and length > 1) or _shows_forces(match.fit, typed, force):
                return (
                    match,
                    f"Your arms are in {arm_unit}, so write {force_unit}·{arm_unit} after the couple.",
                )
    return amiss, ""


def with_other_arms(notebook: Notebook, typed: Typed, sum_: Sum) -> Iterator[Typed]:
    """The line in the file's units, for each other unit that its arms may be in."""
    return (_converted(typed, 1.0, length) for _, length in _arm_units(notebook, typed, sum_))


def _arm_units(notebook: Notebook, typed: Typed, sum_: Sum) -> list[tuple[str, float]]:
    """Without an unknown couple, or with one that is zero, other arms only make a multiple of the sum."""
    subject = notebook.subject
    couples = [name.usual.variable for name in typed.names if name.question.dimension == "couple"]
    samples = range(len(subject.samples))
    if sum_.kind != SumKind.MOMENT or all(any(subject.truth(c, i) == 0 for i in samples) for c in couples):
        return []
    return list(_LENGTHS.get(subject.problem.units.length, {}).items())


def couple_ratios(subject: Subject) -> list[float]:
    """The size in the file's unit of each other unit that a couple may be in."""
    units = subject.problem.units
    forces = (1.0, _FORCES.get(units.force, ("", 1.0))[1])
    return [force * length for length in _LENGTHS.get(units.length, {}).values() for force in forces]


def _is_couple(term: Addend) -> bool:
    return term.name is not None and term.name.question.dimension == "couple"


def _converted(typed: Typed, force: float, length: float) -> Typed:
    def converted(term: Addend) -> Addend:
        ratio = 1.0 if _is_couple(term) else length if term.name else force * length
        return term._replace(value=term.value * ratio)

    return replace(typed, terms=[list(map(converted, each)) for each in typed.terms])


def known_sizes(fit: Fit, with_couples: bool) -> list[float]:
    number = fit.notebook.subject.samples[0].number
    loads = (share.action.force for share in fit.view.shares if share.variable is None)
    sizes = [number(force.size) for force in loads if with_couples or not force.is_couple]
    return [*sizes, *(abs(fit.value(variable, ValueSource.OWN, 0) or 0.0) for variable in fit.left_out)]


def _shows_forces(fit: Fit, typed: Typed, size: float) -> bool:
    """Whether each term with no unknown has a known force in it, in a unit of this size."""
    forces = known_sizes(fit, with_couples=True)
    numbers = ([*t.typed, *map(mul, t.typed, t.typed[1:])] for t in typed.terms[0] if t.value and not t.name)
    return all(any(close(n * size, force) for n in each for force in forces) for each in numbers)


def _shows_arms(fit: Fit, typed: Typed, size: float) -> bool:
    """A force with no arm is a slip, even where its arm is just one foot."""
    forces = known_sizes(fit, with_couples=False)
    return not any(
        not term.typed
        if term.name
        else len(term.typed) < 2 and any(close(abs(term.value) * size, f) for f in forces)
        for term in typed.terms[0]
        if term.value and not _is_couple(term)
    )
