"""A sum that is over 1 % out only because it is rightly rounded to two figures, or takes g as 10."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from tutor.base import vectors
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.comparing.fits import Fit, Typed, ValueSource
from tutor.practice.judge.comparing.resolutions import Resolved, mass_of, ways_to_resolve
from tutor.practice.judge.comparing.shares import Share
from tutor.practice.judge.reading.addends import Addend
from tutor.practice.judge.truth.samples import LetterSample

_KEYED_IN = 0.0006
_TWO_FIGURES = "Two figures put that over 1 % out: carry three."
_ROUND_GRAVITY = "You took g as 10, which puts the results 2 % out."


def unrounded(fit: Fit, index: int) -> tuple[Typed, str] | None:
    """The line with each such number put right, and a note; None if it has none."""
    ratios, notes = [], set()
    for term in fit.typed.terms[index]:
        ratio, note = _mended(fit, term, index) if term.value else (1.0, "")
        ratios.append(ratio)
        notes.add(note)
    if notes <= {""}:
        return None
    terms = [
        [term._replace(value=term.value * ratio) for term, ratio in zip(each, ratios, strict=True)]
        for each in fit.typed.terms
        if len(each) == len(ratios)
    ]
    is_whole = len(terms) == len(fit.typed.terms)
    return (replace(fit.typed, terms=terms), " ".join(sorted(notes - {""}))) if is_whole else None


def _mended(fit: Fit, term: Addend, index: int) -> tuple[float, str]:
    sample, size = fit.notebook.subject.samples[index], abs(term.value)
    pieces = list(_pieces(fit, term, index))
    if any(close(size, abs(piece.value), 0.004) for _, piece in pieces):
        return 1.0, ""
    for share, piece in pieces:
        ratio = _with_round_gravity(fit, share, sample)
        heavier = [(piece._replace(size=piece.size * ratio), _ROUND_GRAVITY)] if ratio != 1 else []
        for taken, note in (*heavier, (piece, _TWO_FIGURES)):
            if any(close(size, each, _KEYED_IN) for each in _roundings(share, taken, sample)):
                return abs(piece.value) / size, note
    for total, heavier_total in _totals(fit, term, index) if len(term.typed) == 1 else ():
        if close(size, _to(2, total), 1e-9):
            return total / size, _TWO_FIGURES
        if heavier_total != total and close(size, heavier_total, _KEYED_IN):
            return total / size, _ROUND_GRAVITY
    return 1.0, ""


def _with_round_gravity(fit: Fit, share: Share | None, sample: LetterSample) -> float:
    """What a weight is multiplied by if g is taken as 10; for any other force, 1."""
    mass = None if share is None else mass_of(fit.view.structure, share.action.force)
    gravity = 0.0 if mass is None else sample.number(mass.gravity)
    return 10 / gravity if 9.7 < gravity < 10 else 1.0


def _pieces(fit: Fit, term: Addend, index: int) -> Iterator[tuple[Share, Resolved]]:
    """The right terms that it could be meant for."""
    sample = fit.notebook.subject.samples[index]
    for share in fit.view.shares:
        values: set[float | None] = set()
        if share.variable is (None if term.name is None else fit.meanings[term.name].variable):
            values = {1.0}
        elif term.name is None and share.variable is not None and share.variable in fit.left_out:
            values = {
                fit.value(share.variable, source, index) for source in (ValueSource.RIGHT, ValueSource.OWN)
            }
        for value in filter(None, values):
            pieces = (piece for way in ways_to_resolve(fit.view, share, sample) for piece in way)
            yield from ((share, piece._replace(size=piece.size * value)) for piece in pieces)


def _totals(fit: Fit, term: Addend, index: int) -> list[tuple[float, float]]:
    """What a number that was added up beforehand stands for; and what it is if g is taken as 10."""
    group = None if term.name is None else fit.meanings[term.name].variable
    if len(fit.written[index].get(group, ())) != 1:
        return []
    comparisons = (fit.comparison(sources, index) for sources in fit.sources(index))
    sample = fit.notebook.subject.samples[index]
    return [
        (
            abs(sum(p.value for p in right)),
            abs(sum(p.value * _with_round_gravity(fit, p.share, sample) for p in right)),
        )
        for right in (each.right.get(group, []) for each in comparisons)
    ]


def _roundings(share: Share, piece: Resolved, sample: LetterSample) -> Iterator[float]:
    """Its size, factor and arm may be rounded one by one, or after any of them have been multiplied."""
    size, factor, arm = abs(piece.size), piece.factor, piece.arm
    yield from map(math.prod, product(_forms(size), _factors(share, factor, sample), _forms(arm)))
    for alone, together in (
        (size, factor * arm),
        (arm, size * factor),
        (factor, size * arm),
        (1, size * factor * arm),
    ):
        yield from map(math.prod, product(_forms(alone), _forms(together)))


def _factors(share: Share, factor: float, sample: LetterSample) -> set[float]:
    """Also from a rounded angle, or over a rounded length."""
    if not 0 < factor < 1:
        return {factor}
    angle, force = math.degrees(math.acos(factor)), share.action.force
    lengths = [sample.number(share.action.slope.hypotenuse)]
    if force.by is not None:
        lengths.append(math.hypot(*map(sample.number, vectors.minus(force.on.at, force.by.at))))
    return {
        *_forms(factor),
        math.cos(math.radians(_to(2, angle))),
        math.sin(math.radians(_to(2, 90 - angle))),
        *(factor * length / _to(2, length) for length in lengths if length),
    }


def _forms(number: float) -> set[float]:
    """A number that is rounded to 1 leaves no trace, and cannot be told from one that was forgotten."""
    return {number} | ({_to(2, number), _to(3, number)} - {1.0})


def _to(figures: int, number: float) -> float:
    """A half rounds up."""
    return float(f"{number * (1 + 1e-12):.{figures}g}")
