"""A slip as a change to the right terms, with how unlikely it is."""

from __future__ import annotations

from enum import StrEnum

from tutor.base.frozen import frozen
from tutor.mechanics.structure import Force
from tutor.practice.judge.comparing.shares import Share, about_load
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.verdicts import SlipKind

# A slip that predicts the student's very number counts for more than one that would fit any number.
EXACT, FITTED, UNNAMED = 1.0, 1.4, 1.7


class SlipDetail(StrEnum):
    """Tells apart the ways of making one slip."""

    COMPONENT = "component"  # in one component of the force alone
    COUNT = "count"  # in how many there are side by side
    TAN = "tan"  # a tangent for a sine
    TURNED_OVER = "turned over"  # the length over a side
    SIDES_ADDED = "sides added"  # a side over the sum of the sides
    UNIT = "unit"  # an arm in feet among inches
    UNSHOWN = "unshown"  # in a product whose factors are not written
    TIMES_G = "times g"  # a force taken as a mass
    SWAPPED = "swapped"  # each of two forces has the other's
    SEVERAL = "several"  # in several forces, each of which is named
    AS_ONE = "as one"  # in one term that stands for several loads
    TOTAL = "total"  # somewhere among terms that were added up
    ALL = "all"  # in several terms alike


@frozen
class Alteration:
    """A change to the right terms: those of `shares` become `values`."""

    mistake: SlipKind
    cost: float
    shares: tuple[Share, ...] = ()
    values: tuple[float, ...] = ()
    detail: SlipDetail | None = None
    variable: Variable | None = None  # one that does not belong
    load: Force | None = None  # one that does not belong
    against: Share | None = None  # the other force, where only two are there to have the wrong sign
    alike: tuple[Share, ...] = ()  # other forces that the same slip would fit as well
    rivals: tuple[Alteration, ...] = ()  # other slips that would give the same line
    is_by_total: bool = False  # only a total speaks for it
    shows_size: bool = False  # the wrong term has this load's own size in it

    @property
    def about(self) -> str | None:
        if self.shares:
            return self.shares[0].about
        return self.variable.about if self.variable else about_load(self.load) if self.load else None

    @property
    def is_exact(self) -> bool:
        return self.cost < FITTED - 0.2


@frozen
class Diagnosis:
    faults: tuple[Alteration, ...]
    cost: float

    @property
    def is_one_exact_slip(self) -> bool:
        return len(self.faults) == 1 and self.faults[0].is_exact

    @property
    def is_beyond_doubt(self) -> bool:
        """One usual slip, in a line that is no odd multiple, and not told from a total."""
        return self.is_one_exact_slip and self.cost < FITTED and not self.faults[0].is_by_total

    @property
    def is_borne_out(self) -> bool:
        """Whether it is one slip, and the line has the very numbers that go with it."""
        return len(self.faults) == 1 and (self.faults[0].is_exact or self.faults[0].shows_size)
