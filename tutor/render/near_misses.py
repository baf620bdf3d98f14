"""Loads that fail to balance only because the data are rounded."""

from __future__ import annotations

import math

from tutor.notation.nodes import Math, Number
from tutor.notation.quantities import Notation
from tutor.problem.model import CoupleLoad
from tutor.render.document import Paragraph, Phrase
from tutor.render.words.phrases import agreeing, listing, names, paragraph, phrase, the
from tutor.solving.conditions.holding import Holding
from tutor.solving.conditions.near_miss import Datum, DatumKind, NearMiss

_SUBJECTS = {
    DatumKind.X: "the x of",
    DatumKind.Y: "the y of",
    DatumKind.Z: "the z of",
    DatumKind.FORCE: "the force at",
    DatumKind.COUPLE: "the couple on",
    DatumKind.WEIGHT: "the weight of",
    DatumKind.TENSION: "the tension in",
    DatumKind.LOAD_ANGLE: "the angle of the force at",
    DatumKind.SUPPORT_ANGLE: "the angle of the support at",
}


def near_miss_text(miss: NearMiss, notation: Notation) -> Paragraph:
    count = len(miss.closing)
    return paragraph(
        "It is a near miss, as rounded data give: all that is lacking is ",
        listing([_lack(load, size, notation) for load, size in miss.lacking]),
        ". It would balance with ",
        listing([_closing(datum, value, notation) for datum, value in miss.closing]),
        f". To have {agreeing(count, 'that value', 'those values')} found exactly, list",
        f" {agreeing(count, 'it', 'them')} under 'unknowns'",
        ", with a range."
        if any(datum.dimension in ("length", "angle") for datum, _ in miss.closing)
        else ".",
    )


def _lack(load: Holding, size: float, notation: Notation) -> Phrase:
    if isinstance(load, CoupleLoad):
        return phrase("a couple of ", notation.rounded(abs(size), "couple"), f" on {the(load.on)}")
    axis = ("−" if size < 0 else "+") + "xyz"[load.direction.vector.index(1)]
    return phrase("a force of ", notation.rounded(abs(size), "force"), f" at {load.at} along {axis}")


def _closing(datum: Datum, value: float, notation: Notation) -> Phrase:
    assert datum.digits is not None
    finer = Notation(notation.geometry, digits=datum.digits[0] + 3)
    return phrase(
        f"{_SUBJECTS[datum.kind]} {names(datum.owners)} at ",
        _finely(finer, value, datum),
        " in place of ",
        finer.datum(datum.given, datum.dimension),
    )


def _finely(notation: Notation, value: float, datum: Datum) -> Math:
    if datum.dimension == "angle":
        return Number(notation.figures(math.degrees(value)) + "°")
    return notation.rounded(value, datum.dimension)
