"""A student's words for a rough slope: `along the slope`, `up the ramp`, and axes that are tilted with it."""

from __future__ import annotations

import re
from dataclasses import replace

from tutor.base.parsing.tokens import letter_name
from tutor.mechanics.equations import Sum, SumKind
from tutor.mechanics.friction.contacts import Contact, contacts_of
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.comparing.fits import Typed
from tutor.practice.judge.reading.addends import Addend
from tutor.practice.judge.reading.sum_labels import sum_labelled
from tutor.practice.judge.truth.subject import Subject, remembered
from tutor.practice.judge.work.notebook import Notebook

_BY_THE_SLOPE = re.compile(
    r"\b(?:(along|parallel to|up|down)|across|(?:perp(?:endicular|\.)?|normal|square|at right angles) to)"
    r" (?:the )?(?:slope|incline|ramp|plane|surface)\b(?=([^:=]*:)?)",
    re.IGNORECASE,
)
_TIMES_N = re.compile(r"(?<![\w.])(0?\.\d+) ?N\b(?=.*=)")
_PRIMED = re.compile(r"F_?([xy])['′](?= ?(?:= ?0 ?)?:)")


@remembered
def _lone_surface(subject: Subject) -> tuple[Contact, float, float] | None:
    """The one rough surface, and the way along it that is to the right."""
    rough = [each for each in contacts_of(subject.structure) if each.friction is not None]
    if len(rough) != 1 or rough[0].friction is None or subject.structure.dimensions != 2:
        return None
    x, y = map(subject.samples[0].number, subject.structure.force_of[rough[0].friction].direction.vector)
    return (rough[0], x, y) if x > 0 else (rough[0], -x, -y)


def _label(subject: Subject, contact: Contact, is_along: bool) -> str:
    assert contact.friction is not None
    return f"{'along' if is_along else 'across'} {subject.names.of_unknown[contact.friction].shown}"


def without_the_slope(subject: Subject, line: str) -> str:
    """A sum is named by the friction's line, and an arrow by its quarter."""
    if (surface := _lone_surface(subject)) is None:
        return line
    contact, run, rise = surface
    uphill, downhill = ("right", "left") if rise > 0 else ("left", "right")
    ways = {"up": f"up-{uphill}", "down": f"down-{downhill}", "": f"up-{downhill}"} if run and rise else {}

    def plain(found: re.Match[str]) -> str:
        if found[2]:
            return _label(subject, contact, bool(found[1]))
        return ways.get((found[1] or "").lower(), found[0])

    line = _BY_THE_SLOPE.sub(plain, line)
    return _PRIMED.sub(lambda found: "F " + _label(subject, contact, found[1] == "x"), line) if ways else line


def with_mu_spelled_out(subject: Subject, line: str) -> str:
    """`uN` is μN, and `0.3 N` is no force in newtons where μ is 0.3."""
    if "N" not in subject.names.table or (mu := _coefficient(subject)) is None:
        return line
    if "u" not in subject.data:
        line = re.sub(r"(?<![^\W\d])u(?:_?s)? ?[*·]? ?N\b", " mu*N", line)
    return _TIMES_N.sub(lambda found: f"{found[1]}*N" if float(found[1]) == mu else found[0], line)


def _coefficient(subject: Subject) -> float | None:
    mu = subject.data.get(letter_name("mu"), subject.spare_data.get(letter_name("mu")))
    return float(mu) if mu is not None and mu.is_number else None


def with_friction_for_mu_n(subject: Subject, typed: Typed) -> Typed | None:
    """The line with F where it has μN, so that its other terms can be laid beside those of a sum."""
    surface, mu = (_lone_surface(subject), _coefficient(subject)) if subject.limit else (None, None)
    if surface is None or surface[0].friction is None or not mu:
        return None
    normal, friction = (subject.names.of_unknown[u] for u in (surface[0].normals[0], surface[0].friction))

    def put_back(term: Addend) -> Addend:
        is_mu_n = term.name is normal and close(abs(term.value), mu)
        return Addend(friction, term.value / mu) if is_mu_n else term

    other = replace(typed, terms=[[*map(put_back, terms)] for terms in typed.terms], in_radians=None)
    return other if friction in other.names and friction not in typed.names else None


def tilted(notebook: Notebook, typed: Typed, sum_: Sum) -> Sum | None:
    """The sum that `Fx` or `Fy` means on a slope, where the line has all of F or of N, and not the other."""
    subject = notebook.subject
    surface = _lone_surface(subject) if subject.has_friction else None
    if (
        surface is None
        or not all(surface[1:])
        or sum_.kind != SumKind.FORCE
        or sum_.label not in ("Fx", "Fy")
    ):
        return None
    contact, is_along = surface[0], sum_.label == "Fx"
    named = [
        (term.name.usual.variable.unknown, abs(term.value))
        for term in typed.terms[0]
        if term.name and term.name.usual.variable.unknown in contact.unknowns
    ]
    if named != [(contact.friction if is_along else contact.normals[0], 1)]:
        return None
    return sum_labelled(notebook, "F " + _label(subject, contact, is_along))
