"""Known forces that have to be worked out before any free body is drawn."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum
from typing import TypeAlias

from sympy import Expr

from tutor.base.vectors import Vector
from tutor.problem.model import DistributedLoad, FloorLoad, Mass, Member


@dataclass(frozen=True)
class Weighing:
    """The weight of a mass that hangs at a point or on a cable."""

    owner: str
    mass: Mass
    weight: Expr


@dataclass(frozen=True)
class MemberWeight:
    """A member's own weight: half to each end, or all at its centre of gravity."""

    member: Member
    length: Expr
    weight: Expr
    is_halved: bool


@dataclass(frozen=True)
class Centroid:
    """Where a bent member's weight acts: the middles of its legs, weighted by their lengths."""

    member: Member
    lengths: tuple[Expr, ...]
    middles: tuple[Vector, ...]
    at: Vector


@dataclass(frozen=True)
class JointWeight:
    """The halves of members' weights that meet at one joint of a truss."""

    point: str
    weights: tuple[Expr, ...]
    total: Expr


class LoadShape(StrEnum):
    """The pieces that a distributed load is divided into."""

    RECTANGLE = "rectangle"
    TRIANGLE = "triangle"


@dataclass(frozen=True)
class Resultant:
    """One rectangle or triangle of a distributed load. It acts at `fraction` of `span` from the start."""

    load: DistributedLoad
    shape: LoadShape
    intensity: Expr
    span: Expr
    size: Expr
    fraction: Expr


@dataclass(frozen=True)
class SpringForce:
    """A spring's force from its stretch, tension positive."""

    member: Member
    length: Expr
    force: Expr


@dataclass(frozen=True)
class FloorShares:
    """What the floor passes to the deck joints on either side of a load."""

    load: FloorLoad
    panel: Expr
    left: Expr
    right: Expr


@dataclass(frozen=True)
class FloorTotal:
    """The shares of several loads that reach one deck joint."""

    point: str
    shares: tuple[Expr, ...]


Preparation: TypeAlias = (
    Weighing | MemberWeight | Centroid | JointWeight | Resultant | SpringForce | FloorShares | FloorTotal
)
