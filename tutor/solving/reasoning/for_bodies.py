"""Why a step takes its free body."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from tutor.mechanics.freebody import BodyKind, FreeBody, crossing
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.mechanics.symmetry import find_mirror
from tutor.solving.record import reasons
from tutor.solving.record.reasons import Reason
from tutor.solving.record.steps import Step


def why_this_body(structure: Structure, step: Step, known: Collection[Unknown]) -> Iterator[Reason]:
    body, left = step.body, tuple(step.body.open_unknowns(known))
    if step.is_seen:
        return
    if body.kind == BodyKind.JOINT and len(left) > structure.dimensions:
        is_single = len(step.solves) == 1 and step.lines[0].label is None
        yield (reasons.OneFoundAlone if is_single else reasons.CrowdedJoint)(len(left))
    elif body.kind == BodyKind.WHOLE or body.is_entire:
        yield from _why_the_whole(structure, body, left)
    elif body.kind == BodyKind.SECTION:
        yield from _why_this_side(structure, step, known)
    elif body.kind == BodyKind.JOINT or len(left) == len(step.solves):
        yield reasons.OnlyUnknown(left)


def _why_the_whole(structure: Structure, body: FreeBody, left: tuple[Unknown, ...]) -> Iterator[Reason]:
    if structure.problem.state and structure.problem.state.reached:
        return  # the limits that are reached are equations too
    if len(left) < len(body.open_unknowns()):
        yield reasons.StillUnknown(left)
        return
    if links := tuple(unknown for unknown in left if unknown.role == Role.MEMBER):
        yield reasons.LinksAsSupports(links)
    equations = 6 if structure.dimensions == 3 else 2 + structure.has_moments(body.parts)
    if len(left) > equations:
        yield reasons.TooManyForTheWhole(len(left), equations)
    elif len(body.members) > 1:
        yield reasons.InternalForcesStayOut()


def _why_this_side(structure: Structure, step: Step, known: Collection[Unknown]) -> Iterator[Reason]:
    here = [action.force for action in step.body.actions]
    there = [force for force, _ in crossing(structure, frozenset(structure.parts) - step.body.parts)]
    reactions = [force for force in (*here, *there) if force.role == Role.REACTION]
    is_held = any(force.role == Role.REACTION for force in here)
    are_used = any(u.role == Role.REACTION for line in step.lines for u in line.equation.unknowns)
    if reactions and not are_used and not any(force.unknown in known for force in reactions):
        yield reasons.ReactionsDropOut() if is_held else reasons.SideHasNoSupport()
    elif len(here) < len(there):
        yield reasons.SideHasFewerForces()


def why_this_check(step: Step, worked: Sequence[Step]) -> Iterator[Reason]:
    """`worked` are the earlier steps on the same free body."""
    used = {line.equation.sum for each in worked for line in each.lines}
    if step.solves:
        yield reasons.CheckNeeds(step.solves)
    elif any(line.equation.sum in used for line in step.lines):
        yield reasons.ResultPutBack()
    elif worked or len(step.body.parts) > 1:
        yield reasons.UnusedEquations(len(step.lines))


def why_joints_stall(structure: Structure, known: Collection[Unknown]) -> Iterator[Reason]:
    """The far half of a symmetric truss may have joints to give, but only mirror images."""
    most, mirror = structure.dimensions, find_mirror(structure)
    left = [
        {f.unknown for f, _ in meeting if f.unknown and f.unknown not in known}
        for meeting in structure.forces_on.values()
    ]
    if not any(0 < len(each) <= most for each in left):
        yield reasons.JointsStall(most)
    elif mirror is not None:
        mirrored = {unknown for unknown, (image, _) in mirror.images.items() if image in known}
        if not any(0 < len(each - mirrored) <= most for each in left):
            yield reasons.JointsStallButForImages(most)
