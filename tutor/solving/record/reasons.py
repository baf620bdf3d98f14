"""Why this free body, and why this sum, as facts. `render/words/` has a sentence for each."""

from __future__ import annotations

from tutor.base.frozen import frozen
from tutor.mechanics.equations import Sum, Term
from tutor.mechanics.structure import Unknown
from tutor.mechanics.value import Value


class Reason:
    """Something true of one step or line, which a teacher would point out."""


@frozen(eq=False)
class AboutUnknowns(Reason):
    unknowns: tuple[Unknown, ...]


@frozen(eq=False)
class AboutCount(Reason):
    count: int


# Why this free body


class JointsStall(AboutCount):
    """Every joint that is left has more unknowns than this."""


class JointsStallButForImages(JointsStall):
    """Even with the mirror image of each force that is known."""


class SectionNeeded(Reason):
    """Joints were asked for, and go no further."""


class JointNeeded(Reason):
    """Sections were asked for, and none gives this."""


class CrowdedJoint(AboutCount):
    """The joint has more unknowns than equations."""


class OneFoundAlone(CrowdedJoint):
    """And yet one sum gives one of them."""


class OnlyUnknown(AboutUnknowns):
    """The free body has no others."""


class StillUnknown(AboutUnknowns):
    """The whole is taken again, with these left."""


class LinksAsSupports(AboutUnknowns):
    """These two-force members hold the whole."""


@frozen(eq=False)
class TooManyForTheWhole(Reason):
    unknowns: int
    equations: int


class InternalForcesStayOut(Reason):
    """The whole has several members."""


class SideHasNoSupport(Reason):
    """The other side of the section has them all."""


class ReactionsDropOut(Reason):
    """The side that is kept has supports, which are in none of its equations."""


class SideHasFewerForces(Reason):
    """Than the other side of the section."""


# How it is drawn; each is given once, where it first applies


class DrawnInTension(Reason):
    """An unknown member force pulls on the free body."""


class DrawnAsTheyAct(Reason):
    """Each unknown is drawn in its true sense."""


class DrawnToBePositive(DrawnAsTheyAct):
    """And there is an equilibrium, so that results are positive."""


class DrawnAsAtTheSketch(DrawnAsTheyAct):
    """And some sense depends on the letters."""


class DrawnOpposite(AboutUnknowns):
    """These pin forces were drawn the other way on an earlier free body."""


@frozen(eq=False)
class PullsMovedToAxle(Reason):
    pulley: str


# Why this check


class CheckNeeds(AboutUnknowns):
    """These are found only for the check."""


class ResultPutBack(Reason):
    """The equation has been used, and there is no other."""


class UnusedEquations(AboutCount):
    """So many equations that the work did not use."""


# Why this sum


@frozen(eq=False)
class AboutSum(Reason):
    sum: Sum


@frozen(eq=False)
class LeavesOut(AboutSum):
    """The sum has no term for those `absent`, and gives `found`: nothing yet, in a simultaneous set."""

    absent: tuple[Unknown, ...]
    found: tuple[Unknown, ...]
    is_alone: bool  # it needs nothing else that this step finds


class DropOut(LeavesOut):
    """A cable or a load is among them, which may act in several places and cancel."""


class NoMomentAboutAxis(LeavesOut):
    """In space."""


class ActAtCentre(LeavesOut):
    """They act at the centre of moments."""


class PassThroughCentre(LeavesOut):
    """Their lines meet at the centre of moments."""


class InOneLineThroughCentre(LeavesOut):
    """They share one line, so they do not meet at any one point."""


class AcrossSlopingAxis(LeavesOut):
    """The axis is taken at right angles to them."""


class AlongOtherAxis(LeavesOut):
    """They are vertical and the sum is horizontal, or the other way round."""


class SharedEqually(AboutUnknowns):
    """The second reaction mirrors the first, so the sum is written in the first alone."""


@frozen(eq=False)
class AxisAcross(AboutUnknowns):
    """A check's sloping axis is at right angles to these."""

    nickname: str = ""


@frozen(eq=False)
class Slid(AboutSum):
    """These forces are slid along their lines, so that only one part of each has an arm."""

    terms: tuple[Term, ...]


@frozen(eq=False)
class HoldsTheRest(AboutSum):
    """The known forces come to `rest` in this sum, and only `member` can balance them."""

    rest: Value
    member: Unknown
    pulls: bool


@frozen(eq=False)
class CounterIsSlack(AboutSum):
    """The known forces come to `rest` in this sum, which `acting` balances by pulling."""

    rest: Value
    acting: Unknown
    slack: Unknown


@frozen(eq=False)
class NothingLeftToBalance(AboutSum):
    """The unknowns that are left on the free body have no term in this sum."""

    absent: tuple[Unknown, ...]


@frozen(eq=False)
class CentreWhereTheyMeet(AboutSum):
    """The centre has no name in the problem, and nothing else says where it is."""

    unknowns: tuple[Unknown, ...]


class SolvedTogether(Reason):
    """A simultaneous set begins, and ends on this free body."""


class WaitsForMore(Reason):
    """A simultaneous set begins, and ends on another free body."""


class ZerosDropOut(AboutUnknowns):
    """A rule of inspection applies once these, which are zero, are left out."""
