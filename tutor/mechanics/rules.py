"""What can be seen without a sum. `planning/inspection.py` finds where a rule of inspection applies."""

from __future__ import annotations

from dataclasses import field

from tutor.base.frozen import frozen
from tutor.mechanics.friction.bounds import ForceBound
from tutor.mechanics.structure import Force


@frozen(eq=False)
class Rule:
    """`others` are the forces at the joint that the rule sets aside, since they have no part in it."""

    others: tuple[Force, ...] = ()


class Symmetry(Rule):
    """A force equals its mirror image."""


class Slack(Rule):
    """Of two counters that cross, the one that would be pushed carries nothing."""


class Required(Rule):
    """The problem's own condition."""


@frozen(eq=False)
class AtLimit(Rule):
    """A limit is reached. With `is_put_in`, the sums have one force in terms of the other."""

    bound: ForceBound = field(kw_only=True)
    is_put_in: bool = field(default=False, kw_only=True)


class Slipping(AtLimit):
    """Friction is the greatest that it can be."""


class Tipping(AtLimit):
    """The normal force of a face is at its edge."""


class Lifting(AtLimit):
    """A contact is about to open, or a cable to go slack, so it carries nothing."""


class ZeroForce(Rule):
    """Nothing at a joint can balance this member."""


class LoneMember(ZeroForce):
    """Nothing else acts at the joint."""


class TwoMembers(ZeroForce):
    """An unloaded joint of two members that are not in line."""


class ThreeMembers(ZeroForce):
    """An unloaded joint of three members, of which the other two are in line."""


class OffTheLine(ZeroForce):
    """All the other forces, loads among them, lie along one line."""


class ThreeInSpace(ZeroForce):
    """An unloaded joint of three members that are not in one plane."""


class OutOfPlane(ZeroForce):
    """All the other forces lie in one plane."""


class EqualForces(Rule):
    """Two forces along one line balance each other."""


class OneLine(EqualForces):
    """Two members in line, and nothing else."""


class TwoLines(EqualForces):
    """Two members in line, and the other forces along one other line."""


class LoadInLine(EqualForces):
    """A member in line with a load or a reaction."""
