"""Known forces that have to be worked out before any free body is drawn."""

from __future__ import annotations

from enum import StrEnum
from typing import TypeAlias

from sympy import Add, Expr

from tutor.base.frozen import frozen
from tutor.base.vectors import Vector
from tutor.problem.model import DistributedLoad, FloorLoad, Mass, Member


@frozen
class Weighing:
    """The weight of a mass that hangs at a point or on a cable."""

    owner: str
    mass: Mass
    weight: Expr


@frozen
class MemberWeight:
    """A member's own weight: half to each end, or all at its centre of gravity."""

    member: Member
    length: Expr
    weight: Expr
    is_halved: bool

    @property
    def times_g(self) -> Expr | None:
        """What a calculator shows for its mass times g, before any change of unit."""
        mass = self.member.mass
        return mass and mass.times_g * (self.length if self.member.weight_per_length else 1)


@frozen
class Centroid:
    """Where a bent member's weight acts: the middles of its legs, weighted by their lengths."""

    member: Member
    lengths: tuple[Expr, ...]
    middles: tuple[Vector, ...]
    at: Vector

    @property
    def length(self) -> Expr:
        return Add(*self.lengths)


@frozen
class JointWeight:
    """The halves of members' weights that meet at one joint of a truss."""

    point: str
    weights: tuple[Expr, ...]
    total: Expr


class LoadShape(StrEnum):
    """The pieces that a distributed load is divided into."""

    RECTANGLE = "rectangle"
    TRIANGLE = "triangle"
    CURVE = "curve"  # the area under a formula
    MOMENT = "moment"  # of that area about its start, where its force is put there


@frozen
class Resultant:
    """One rectangle, triangle or curve of a distributed load.

    It acts at `fraction` of `span` from the start.
    """

    load: DistributedLoad
    shape: LoadShape
    intensity: Expr
    span: Expr
    size: Expr
    fraction: Expr

    @property
    def distance(self) -> Expr:
        return self.fraction * self.span

    @property
    def moment(self) -> Expr:
        return self.size * self.distance


@frozen
class IntensityAtJoint:
    """Where a load that varies passes from one member to the next, `near` along its whole `span`."""

    point: str
    loads: tuple[DistributedLoad, ...]
    near: Expr
    span: Expr
    intensity: Expr


@frozen
class SpringForce:
    """A spring's force from its stretch, tension positive."""

    member: Member
    length: Expr
    force: Expr


@frozen
class FloorShares:
    """What the floor passes to the deck joints on either side of a load."""

    load: FloorLoad
    panel: Expr
    left: Expr
    right: Expr

    @property
    def beyond(self) -> Expr:
        """From the load to the right joint."""
        return self.panel - self.load.distance


@frozen
class FloorTotal:
    """The shares of several loads that reach one deck joint."""

    point: str
    shares: tuple[Expr, ...]

    @property
    def total(self) -> Expr:
        return Add(*self.shares)


Preparation: TypeAlias = (
    IntensityAtJoint
    | Weighing
    | MemberWeight
    | Centroid
    | JointWeight
    | Resultant
    | SpringForce
    | FloorShares
    | FloorTotal
)
