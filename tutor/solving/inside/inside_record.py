"""What a solution knows of the inside of its members. All of it has been verified."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field
from enum import StrEnum

from sympy import Expr, Symbol

from tutor.base.errors import Mistake
from tutor.base.frozen import frozen
from tutor.mechanics.equations import Term
from tutor.mechanics.inside.curves import Curve
from tutor.mechanics.inside.cut_pieces import CutPiece
from tutor.mechanics.inside.inside_names import Bounds
from tutor.mechanics.inside.loaded_member import LoadedMember, Stretch
from tutor.mechanics.inside.member_walk import Effect, WalkStation
from tutor.mechanics.structure import Unknown
from tutor.mechanics.value import Value
from tutor.solving.derived.measurements import AngleToAxis
from tutor.solving.inside.leg_slopes import LegSlope
from tutor.solving.record.reasons import Reason
from tutor.solving.record.steps import Step


class NoReactionNeeded(Reason):
    """Nothing unknown acts on the side that is kept, and something does on the other."""


class SideIsSimpler(Reason):
    """It has fewer forces than the other side of the cut."""


class OtherSideIndeterminate(Reason):
    """Statics does not give all that acts there."""


class StartsAtLastCut(Reason):
    """A whole side would carry many forces, so the piece begins where the last stretch ended."""


@frozen(eq=False)
class Cutting:
    """One step on a piece. Line i is the sum for `effects[i]`.

    `values` has each force on the piece that is known by its end. In a check, those `read` are off a curve.
    """

    member: LoadedMember
    piece: CutPiece
    step: Step
    effects: tuple[Effect, ...]
    values: Mapping[Unknown, Value]
    curves: Mapping[Effect, Curve] = field(default_factory=dict)
    read: tuple[Unknown, ...] = ()
    angles: Mapping[Effect, tuple[AngleToAxis, ...]] = field(
        default_factory=dict
    )  # of forces to a sloping leg


class RootKind(StrEnum):
    """How the place of a zero is known."""

    EXACT = "exact"
    BY_TRIAL = "by trial"
    AT_SKETCH = "at sketch"  # no formula in the letters gives it


@frozen(eq=False)
class Ordinate:
    """A value of a curve: at an end of its stretch, which is its `station`, or within."""

    stretch: Stretch
    place: Value
    value: Value
    station: WalkStation | None = None
    kind: RootKind = RootKind.EXACT


@frozen(eq=False)
class StretchCurve:
    """N, V or M along one stretch. It is level at its `turns`."""

    curve: Curve
    slope: Curve
    start: Ordinate
    end: Ordinate
    turns: tuple[Ordinate, ...]

    @property
    def ordinates(self) -> tuple[Ordinate, ...]:
        return self.start, *self.turns, self.end


@frozen(eq=False)
class Extremum:
    """It is the greatest, or least, as long as each of `conditions` is positive."""

    at: Ordinate
    conditions: tuple[Expr, ...]
    shear_changes_sign: bool = False


@frozen(eq=False)
class ShearArea:
    """The area under V between two places, and the moment at each."""

    shears: tuple[Value, Value]
    moments: tuple[Ordinate, Ordinate]
    width: Value
    area: Value


@frozen(eq=False)
class Increment:
    """`before` and the `terms` add up to `after`: at a `station`, or else over the `stretch`."""

    piece: CutPiece
    stretch: Stretch
    station: WalkStation | None
    before: Value
    terms: tuple[Term, ...]
    after: Value


@frozen(eq=False)
class Profile:
    """N, V and M all along a member. A stretch that statics does not give has None."""

    member: LoadedMember
    x: Symbol
    curves: Mapping[Effect, tuple[StretchCurve | None, ...]]
    idle: frozenset[Effect]  # zero all along, with nothing to sum
    extrema: Mapping[tuple[Effect, Bounds], Extremum]
    sign_changes: tuple[Ordinate, ...]  # of the moment
    areas: tuple[ShearArea, ...]
    jumps: Mapping[
        Effect, Mapping[WalkStation, Value]
    ]  # at the ends too, where it starts from or returns to 0
    intensities: tuple[tuple[Value, Value] | None, ...]  # of the load across it, at each stretch's ends
    increments: Mapping[Effect, tuple[Increment, ...]] = field(default_factory=dict)  # if worked by areas

    def known(self, effect: Effect) -> Iterator[StretchCurve]:
        return filter(None, self.curves.get(effect, ()))


@frozen(eq=False)
class Untested:
    """What could be wrong with the page's checks still right: values, and curves by effect and member."""

    values: tuple[Unknown, ...] = ()
    curves: Mapping[tuple[Effect, str], Sequence[Stretch]] = field(default_factory=dict)


@frozen(eq=False)
class Inside:
    cuttings: tuple[Cutting, ...]
    profiles: tuple[Profile, ...]
    check: Cutting | None
    known: Mapping[Unknown, Value]  # the forces that the steps before have found
    by_areas: bool = False
    slopes: tuple[LegSlope, ...] = ()
    untested: Untested = field(default_factory=Untested)

    @property
    def warnings(self) -> Iterator[Mistake]:
        for profile in self.profiles:
            for (effect, bound), found in profile.extrema.items():
                if found.at.kind == RootKind.AT_SKETCH:
                    name = f"{profile.member.name}.{effect}.{bound}"
                    yield Mistake(
                        f"no formula gives {name} or its place, so they are for the sketch's values"
                    )

    @property
    def steps(self) -> tuple[Cutting, ...]:
        return (*self.cuttings, *filter(None, [self.check]))
