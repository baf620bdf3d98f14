"""What the judge says of a line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from enum import StrEnum

from tutor.base.frozen import frozen


class Ruling(StrEnum):
    """From the best to the worst. A line is `CARRIED` if it is right but for an earlier slip."""

    OK = "ok"
    CARRIED = "carried"
    WRONG = "wrong"
    UNREADABLE = "unreadable"


class SlipKind(StrEnum):
    """As marks and saved work name them."""

    MISSING_FORCE = "missing-force"
    EXTRA_FORCE = "extra-force"
    WRONG_SIGN = "wrong-sign"
    SWAPPED_SIN_COS = "swapped-sin-cos"
    UNRESOLVED = "unresolved"
    WRONG_RATIO = "wrong-ratio"
    WRONG_ANGLE = "wrong-angle"
    RADIANS = "radians"
    WRONG_ARM = "wrong-arm"
    MISSING_ARM = "missing-arm"
    MISSING_COUPLE = "missing-couple"
    COUPLE_WITH_ARM = "couple-with-arm"
    MASS_FOR_WEIGHT = "mass-for-weight"
    WRONG_RESULTANT = "wrong-resultant"
    WHOLE_RESULTANT = "whole-resultant"
    SIGN_CONVENTION = "sign-convention"
    MISSED_JUMP = "missed-jump"
    THIRD_LAW = "third-law"
    WRONG_DIRECTION = "wrong-direction"
    WRONG_PLACE = "wrong-place"
    WRONG_REACTION = "wrong-reaction"
    WRONG_SUM = "wrong-sum"
    ARITHMETIC = "arithmetic"
    WRONG_SENSE = "wrong-sense"
    WRONG_UNITS = "wrong-units"
    NOT_ZERO_FORCE = "not-zero-force"
    NOT_TWO_FORCE = "not-two-force"
    DETERMINACY = "determinacy"
    NOT_IMPENDING = "not-impending"
    FRICTION_DIRECTION = "friction-direction"
    NORMAL_AS_WEIGHT = "normal-as-weight"
    TIGHT_AND_SLACK = "tight-and-slack"
    WRAP_IN_DEGREES = "wrap-in-degrees"
    OTHER = "other"


# Each kind of mistake: what it is, and the topic of `tutor explain` that goes into it.
MISTAKES: dict[SlipKind, tuple[str, str]] = {
    SlipKind.MISSING_FORCE: ("a force left out", "internal-forces"),
    SlipKind.EXTRA_FORCE: ("a force that does not belong", "internal-forces"),
    SlipKind.WRONG_SIGN: ("a term with the wrong sign", "signs"),
    SlipKind.SWAPPED_SIN_COS: ("sine and cosine swapped", "components"),
    SlipKind.UNRESOLVED: ("a whole force for its component", "components"),
    SlipKind.WRONG_RATIO: ("a ratio of the wrong sides", "components"),
    SlipKind.WRONG_ANGLE: ("the sine or cosine of another angle", "components"),
    SlipKind.RADIANS: ("a calculator in radians", "components"),
    SlipKind.WRONG_ARM: ("a wrong moment arm", "moments"),
    SlipKind.MISSING_ARM: ("a moment with no arm", "moments"),
    SlipKind.MISSING_COUPLE: ("a couple left out", "moments"),
    SlipKind.COUPLE_WITH_ARM: ("a couple given an arm", "moments"),
    SlipKind.MASS_FOR_WEIGHT: ("a mass for its weight", "loads"),
    SlipKind.WRONG_RESULTANT: ("a wrong resultant of a distributed load", "loads"),
    SlipKind.WHOLE_RESULTANT: ("the whole load's resultant on a part of it", "inside"),
    SlipKind.SIGN_CONVENTION: ("N, V or M against the sign convention", "inside"),
    SlipKind.MISSED_JUMP: ("a jump at a force or couple missed", "diagrams"),
    SlipKind.THIRD_LAW: ("action and reaction drawn the same way", "frames"),
    SlipKind.WRONG_DIRECTION: ("an arrow that points the wrong way", "internal-forces"),
    SlipKind.WRONG_PLACE: ("an arrow at the wrong place", "loads"),
    SlipKind.WRONG_REACTION: ("another support's reaction", "internal-forces"),
    SlipKind.WRONG_SUM: ("an equation under another sum's name", "joints"),
    SlipKind.ARITHMETIC: ("a slip in solving", "signs"),
    SlipKind.WRONG_SENSE: ("the right size with the wrong sense", "signs"),
    SlipKind.WRONG_UNITS: ("a slip of units", "loads"),
    SlipKind.NOT_ZERO_FORCE: ("a loaded member taken as zero-force", "zero-force"),
    SlipKind.NOT_TWO_FORCE: ("a multi-force member taken as two-force", "two-force"),
    SlipKind.DETERMINACY: ("a wrong view of what statics can find", "determinacy"),
    SlipKind.NOT_IMPENDING: ("F = μN where nothing is about to slip", "friction"),
    SlipKind.FRICTION_DIRECTION: ("friction drawn the wrong way", "friction"),
    SlipKind.NORMAL_AS_WEIGHT: ("the normal force taken as the weight", "friction"),
    SlipKind.TIGHT_AND_SLACK: ("the tight and slack sides swapped", "belts"),
    SlipKind.WRAP_IN_DEGREES: ("an angle of wrap in degrees", "belts"),
    SlipKind.OTHER: ("other slips", "signs"),
}


@frozen
class Slip:
    """One mistake. `message` points at it, and `idea` says how to put it right.

    Where `message` gives the answer away, `nudge` says only where to look.
    """

    mistake: SlipKind
    about: str | None
    message: str
    idea: str = ""
    nudge: str = ""


@frozen
class Verdict:
    """`is_unsupported` marks a right line that the working before it does not give.

    `if_meant` is the line, such as an `assume`, after which a wrong line would be right.
    """

    verdict: Ruling
    note: str = ""
    slips: tuple[Slip, ...] = ()
    is_unsupported: bool = False
    if_meant: str = ""

    @property
    def is_credited(self) -> bool:
        return self.verdict in (Ruling.OK, Ruling.CARRIED)

    @property
    def message(self) -> str:
        return " ".join(filter(None, [*(slip.message for slip in self.slips), self.note]))

    @property
    def is_about_friction(self) -> bool:
        return any(MISTAKES[slip.mistake][1] in ("friction", "belts") for slip in self.slips)

    @property
    def rank(self) -> int:
        return list(Ruling).index(self.verdict)

    def noting(self, *notes: str) -> Verdict:
        return replace(self, note=" ".join(filter(None, (self.note, *notes))))


def wrong(mistake: SlipKind, about: str | None, message: str, idea: str = "") -> Verdict:
    return Verdict(Ruling.WRONG, slips=(Slip(mistake, about, message, idea),))


def worst(verdicts: Sequence[Verdict]) -> Verdict:
    """One verdict for the several statements of a line."""
    word = max(verdicts, key=lambda each: each.rank).verdict
    notes = dict.fromkeys(each.note for each in verdicts if each.verdict == word and each.note)
    slips = dict.fromkeys(slip for each in verdicts for slip in each.slips)
    is_unsupported = word == Ruling.OK and any(each.is_unsupported for each in verdicts)
    if_meant = next((each.if_meant for each in verdicts if each.if_meant), "")
    return Verdict(
        word, " ".join(notes), tuple(slips) if word == Ruling.WRONG else (), is_unsupported, if_meant
    )
