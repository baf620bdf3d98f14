"""Angles that the page works out from sides, or from other angles."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.notation.nodes import Brackets, Fraction, Function, Math, Words, equal, row, signed_sum
from tutor.notation.quantities import Notation
from tutor.render.document import WorkRow
from tutor.solving.derived.angles import AngleSum, Inclination
from tutor.solving.derived.force_directions import TangentRun


def inclination_math(notation: Notation, inclination: Inclination) -> Math:
    """tan⁻¹(3/4) = 36.87°"""
    angle = notation.angle(inclination.angle)
    if 0 in inclination.sides:
        return angle
    slope = Fraction(*(notation.datum(side, "number") for side in inclination.sides[::-1]))
    return equal(notation.name_of_angle(inclination.angle), Function("tan", Brackets(slope), -1), angle)


def inclination_row(notation: Notation, inclination: Inclination, name: Math) -> WorkRow:
    return WorkRow(row(inclination_math(notation, inclination), Words("to the horizontal")), name)


def angle_sum_math(notation: Notation, angles: AngleSum) -> Math:
    terms = signed_sum([(sign, notation.angle(angle)) for sign, angle in angles.terms])
    return terms if angles.total.free_symbols else equal(terms, notation.angle(angles.total))


def tangent_rows(notation: Notation, run: TangentRun, name: Math) -> Iterator[WorkRow]:
    datum = notation.finer(1).datum
    sine = Function("sin", Brackets(Fraction(datum(run.offset, "number"), datum(run.apart, "number"))), -1)
    centres = row(Words(f"{run.start} to {run.end} is"), datum(run.apart, "length"), Words("at"))
    yield WorkRow(row(centres, inclination_math(notation, run.centres)), name)
    yield WorkRow(row(Words("the rim turns the cable by"), equal(sine, notation.angle(run.lean))))
    yield WorkRow(row(angle_sum_math(notation, run.slope), Words("to the horizontal")))
