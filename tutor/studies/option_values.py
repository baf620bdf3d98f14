"""The values that a study is given on the command line, read as those of a file are."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from sympy import Expr

from tutor.base.errors import Location, ProblemError, quoted, refuse
from tutor.base.frozen import frozen
from tutor.base.parsing.calculator import Calculator, located
from tutor.base.parsing.file_dialect import parse
from tutor.base.units import ANGLE, FORCE, MASS, NUMBER, STRESS, WEIGHT_DENSITY, Powers, System
from tutor.problem.model import Mention, Problem
from tutor.problem.read.senses import AXIAL, size_and_sense
from tutor.problem.read.yaml_tree import Text

_USUAL = {STRESS: '"150 MPa" or "20 ksi"', WEIGHT_DENSITY: '"7850 kg/m^3" or "0.284 lb/in^3"'}


@frozen
class Allowance:
    """The most that a member may carry each way, as positive values. None is no limit."""

    tension: Expr | None
    compression: Expr | None

    def towards(self, sign: int) -> Expr | None:
        return self.tension if sign > 0 else self.compression


@contextmanager
def blamed_on(option: str) -> Iterator[None]:
    try:
        yield
    except ProblemError as error:
        raise located(error, Location(option)) from None


def system_of(problem: Problem) -> System:
    return System.of(problem.units.length, problem.units.force)


def powers_of(problem: Problem, text: str, option: str) -> Powers:
    with blamed_on(option):
        return Calculator(system_of(problem)).quantity(parse(text, frozenset()), text).powers


def read_value(problem: Problem, text: str, wanted: Powers, option: str) -> Expr:
    """In the problem's units, which are also those of a bare number."""
    written, units = powers_of(problem, text, option), problem.units
    lacks_unit = (written.length and not units.length) or (
        (written.force or written.mass) and not units.force
    )
    if written not in (NUMBER, ANGLE) and lacks_unit:
        raise refuse(
            f"{quoted(text)} has a unit, but the file does not say what its own are",
            Location(option),
            "add 'units: {length: m, force: kN}' to the file, or give a bare number",
        )
    if wanted == FORCE and written == MASS:
        raise refuse(
            f"{quoted(text)} is a mass, where a force is needed", Location(option), "give its weight"
        )
    # Nobody means kN/m² by a stress of 150.
    if written == NUMBER and wanted in _USUAL and units.length and units.force:
        raise refuse(f"{quoted(text)} needs a unit", Location(option), f"write such as {_USUAL[wanted]}")
    return Calculator(system_of(problem)).read(text, wanted, Location(option))


def read_positive(problem: Problem, text: str, wanted: Powers, option: str) -> Expr:
    value = read_value(problem, text, wanted, option)
    if problem.number(value) <= 0:
        raise refuse(f"{quoted(text)} must be above zero", Location(option))
    return value


def with_sense(text: str, option: str) -> tuple[str, int]:
    """`6 kN C` as `6 kN` and -1. The sense is 0 where none is written."""
    size, sense = size_and_sense(Text(text.strip(), Location(option)), AXIAL)
    return size.text, sense


def read_allowance(problem: Problem, text: str, wanted: Powers, option: str) -> Allowance:
    """`8 T, 6 C`, one of the two, or one value for both."""
    found: dict[int, Expr] = {}
    # A comma between digits, with three behind it, is that of 2,000.
    for part in re.split(r"(?<!\d),|,(?!\d{3}(?!\d))", text):
        size, sense = with_sense(part, option)
        for sign in (sense,) if sense else (1, -1):
            if sign in found:
                raise refuse(
                    f"{quoted(text)} gives two values for {'tension' if sign > 0 else 'compression'}",
                    Location(option),
                    "mark one with T and the other with C",
                )
            found[sign] = read_positive(problem, size, wanted, option)
    return Allowance(found.get(1), found.get(-1))


def mentions(names: Sequence[str] | str | None, option: str) -> tuple[Mention, ...]:
    """The names in such as `--find M,A --find BC`."""
    lists = [names] if isinstance(names, str) else names or ()
    words = (word.strip() for each in lists for word in each.split(","))
    return tuple(Mention(word, Location(option)) for word in words if word)
