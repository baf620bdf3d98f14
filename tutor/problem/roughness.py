"""What a problem says of friction, and a state of impending motion that it can be worked in."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from enum import StrEnum

from sympy import Expr, S, atan, pi

from tutor.base.frozen import frozen
from tutor.base.vectors import Vector


@frozen
class Roughness:
    """Coefficients of friction. `axle` is the radius of a pin that rubs in its bearing."""

    static: Expr
    kinetic: Expr | None = None
    axle: Expr | None = None


@frozen
class Grip:
    """A pulley that is part of a rigid member, and whose cable has another tension on each side.

    With no `friction` the cable cannot slip on it: it is the `axle` that rubs.
    """

    member: str
    friction: Roughness | None = None
    axle: Roughness | None = None
    turns: Expr = S.Zero  # whole ones, besides the angle between the legs


@frozen
class Thread:
    """The square thread of a screw that has been unrolled into a block on a slope."""

    radius: Expr
    lead: Expr
    couple: Expr = S.Zero

    @property
    def angle(self) -> Expr:
        return atan(self.lead / (2 * pi * self.radius))

    @property
    def push(self) -> Expr:
        return self.couple / self.radius


class BoundKind(StrEnum):
    """What limits a force."""

    FRICTION = "friction"
    BELT = "belt"
    AXLE = "axle"
    EDGE = "edge"  # the normal force of a face lies on the face
    ONE_WAY = "one way"  # a contact only pushes, and a cable only pulls


@frozen
class BoundKey:
    """One inequality. `force` names a normal force, a cable or a leg; `way` tells one of a pair."""

    kind: BoundKind
    force: str
    way: int = 1


@frozen
class ContactState:
    """Which limits are taken as reached, and how each contact bears. Forces go by their names."""

    reached: tuple[BoundKey, ...] = ()
    bearings: Mapping[str, Vector] = field(default_factory=dict)  # a slot's side; an axle's direction
    reversed: frozenset[str] = frozenset()  # these act against their usual sense
    is_checked: bool = True  # the forces in the other limits are to be found too
    is_trial: bool = False  # nothing is about to move: these forces only settle whether it can hold
