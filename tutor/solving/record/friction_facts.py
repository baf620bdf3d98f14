"""What was found about friction. `Worked` is a whole solution, of one state."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from enum import StrEnum
from typing import Generic, TypeVar

from sympy import Expr

from tutor.base.exact import gives_at_once
from tutor.base.frozen import frozen
from tutor.mechanics.friction.bounds import ForceBound
from tutor.mechanics.friction.contacts import BeltWrap
from tutor.mechanics.value import Value
from tutor.problem.model import Letter
from tutor.solving.record.outcome import Answer

Worked = TypeVar("Worked")


class MarginKind(StrEnum):
    """How a force stands to its limit."""

    WITHIN = "within"
    AT = "at"
    BEYOND = "beyond"


class Machine(StrEnum):
    """What can be called self-locking."""

    INCLINE = "incline"  # a wedge or a screw
    BRAKE = "brake"  # it holds a given couple, and has no other load to help it


@frozen(eq=False)
class Margin:
    """One inequality with its sides worked out: `limit` is the bound's factor times `greater`."""

    bound: ForceBound
    lesser: Value
    greater: Value
    limit: Value
    standing: MarginKind
    condition: Expr | None = None  # in letters, it stands so while this is positive
    offset: Value | None = None  # on a face, how far along it the normal force acts
    is_example: bool = False  # statics does not fix these forces, and this is one set that will do


@frozen(eq=False)
class Verge:
    """The limits that one state takes as reached, and how it stands to the others."""

    reached: tuple[ForceBound, ...]
    margins: tuple[Margin, ...]

    @property
    def exceeded(self) -> list[Margin]:
        return [each for each in self.margins if each.standing == MarginKind.BEYOND]


@frozen(eq=False)
class Rival(Generic[Worked]):
    """A state that would come, at `number`, if the one that governs did not. A lone rival is worked."""

    reached: tuple[ForceBound, ...]
    number: float
    is_tied: bool
    state: Worked | None = None


@frozen(eq=False)
class Threshold(Generic[Worked]):
    """A coefficient or dimension at its limit: the forces in that letter, and the equation that fixes it."""

    letter: Letter
    working: Worked
    margin: Margin
    polynomial: Expr | None
    is_by_trial: bool
    put_back: Margin | None = None  # the same limit, with the value that was found
    cleared: tuple[Expr, Expr] | None = None  # of which `polynomial` is a factor: multiplied out, and not

    @property
    def needs_rearranging(self) -> bool:
        letter, sides = self.letter.symbol, (self.margin.lesser.exact, self.margin.limit.exact)
        return self.polynomial != letter and not gives_at_once(letter, *sides)


@frozen(eq=False)
class Growth:
    """What one more unit of a load that has no limit adds to the two sides of an inequality."""

    bound: ForceBound
    lesser: float
    limit: float


@frozen(eq=False)
class LimitFound(Generic[Worked]):
    """The least (`way` -1) or greatest value of an unknown. With no `state` there is none."""

    answer: Answer
    way: int
    state: Worked | None = None
    rivals: tuple[Rival[Worked], ...] = ()
    threshold: Threshold[Worked] | None = None
    growth: tuple[Growth, ...] = ()


@frozen(eq=False)
class Sliding:
    """Once a limit is passed: the kinetic friction, if statics gives its normal force; or a belt's ratio."""

    margin: Margin
    coefficient: Expr
    size: Value | None


@frozen(eq=False)
class WrapAngle:
    """In radians, with the greatest ratio of the tensions."""

    wrap: BeltWrap
    angle: Value
    ratio: Value


@frozen(eq=False)
class FrictionReport(Generic[Worked]):
    """Where statics cannot give the forces, `trial` is one set of them that settles whether it holds."""

    holds: bool
    limits: tuple[LimitFound[Worked], ...] = ()
    trial: Worked | None = None
    conflict: tuple[ForceBound, ...] = ()  # these cannot all be met
    sliding: tuple[Sliding, ...] = ()
    self_locking: Mapping[str, bool] = field(default_factory=dict)  # whether it holds with that load gone
    gaps: Mapping[str, tuple[tuple[float, float], ...]] = field(default_factory=dict)  # that do not hold
    wraps: tuple[WrapAngle, ...] = ()
    circles: tuple[tuple[ForceBound, Value], ...] = ()  # the radius of each friction circle
    lead_angle: Value | None = None
    machine: Machine | None = None  # that the unknown load alone works
