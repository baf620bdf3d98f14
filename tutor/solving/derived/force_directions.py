"""The direction of a sloping force, worked out from the points that it runs between."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from typing import TypeAlias

from sympy import Expr, asin

from tutor.base import vectors
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import ZERO
from tutor.base.vectors import Numbers, Vector
from tutor.mechanics.build.cable_runs import runs_of
from tutor.mechanics.freebody import Action
from tutor.mechanics.geometry import Geometry, without_common_factor
from tutor.mechanics.structure import Force, Role, Structure
from tutor.problem.model import Cable, Member, Restraint
from tutor.solving.derived.angles import AngleSum, Inclination, angle_sum, inclination_of
from tutor.solving.verify.verifier import Verifier

Signed: TypeAlias = tuple[tuple[int, Expr], ...]
"""A vector, as the sign and the size of each component."""


@frozen(eq=False)
class TangentRun:
    """A cable leans away from the line of centres by as much as the pulleys' radii make it."""

    start: str
    end: str
    apart: Expr
    centres: Inclination
    offset: Expr
    lean: Expr
    slope: AngleSum


@frozen(eq=False)
class PlaneSlope:
    """`length` is that of `sides`, where they have letters."""

    action: Action
    sides: Vector
    length: Expr | None = None
    inclination: Inclination | None = None
    tangent: TangentRun | None = None
    is_reduced: bool = False  # a common factor has been taken out of the sides


@frozen(eq=False)
class MemberVector:
    """From one end of a member in space to the other.

    It is `scale` times `reduced`, where that is simpler.
    """

    start: str
    end: str
    offset: Signed
    length: Expr
    scale: Expr
    reduced: Signed


@frozen(eq=False)
class SpaceSlope:
    action: Action
    member: MemberVector | None


def signed_vector(geometry: Geometry, vector: Vector) -> Signed:
    return tuple(zip(geometry.heading(vector), map(geometry.positive, vector), strict=True))


def numbers_of(vector: Signed, at: Evaluator) -> Numbers:
    return tuple(sign * at(size) for sign, size in vector)


def plane_slope(verifier: Verifier, action: Action) -> PlaneSlope | None:
    """None where the problem gives the angle."""
    geometry, slope, direction = verifier.geometry, action.slope, action.force.direction
    is_given = direction.angle is not None or (slope.angle is not None and slope.angle.free_symbols)
    source = action.force.source
    is_on_figure = (
        isinstance(source, Restraint)
        and source.is_surface
        and slope.angle is not None
        and not slope.is_derived
    )
    if is_given or is_on_figure or slope.angle in geometry.given_angles:
        return None
    sides = tuple(map(geometry.positive, direction.vector))
    if isinstance(source, Member) and not geometry.drawn_only.isdisjoint(source.points):
        sides = tuple(
            map(geometry.positive, geometry.problem.constructions[source.points[-1]].directions[0].vector)
        )
    has_letters = any(side.free_symbols for side in sides)
    is_reduced = has_letters and (
        slope.angle is not None or any(side.as_numer_denom()[1].free_symbols for side in sides)
    )
    if is_reduced:
        sides = without_common_factor(sides, geometry.evaluate)
    tangent = _tangent_run(geometry, action.force)
    found = PlaneSlope(
        action,
        sides,
        geometry.length(sides) if has_letters and slope.angle is None else None,
        inclination_of(geometry, sides) if tangent else slope.angle and Inclination(sides, slope.angle),
        tangent,
        is_reduced,
    )
    verifier.confirm(f"the slope of the force at {action.point}", partial(_plane_sides, found))
    return found


def _plane_sides(found: PlaneSlope, at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
    slope, sides = found.action.slope, at.vector(found.sides)
    along = vectors.unit(at.vector(found.action.force.direction.vector))
    yield from zip(vectors.unit(sides), map(abs, along), strict=True)
    yield vectors.cross(sides, at.vector(slope.sides))[0], ZERO
    yield at(slope.hypotenuse), vectors.norm(at.vector(slope.sides))
    if found.length is not None:
        yield at(found.length), vectors.norm(sides)
    if found.inclination is not None:
        yield at(found.inclination.angle), vectors.bearing(sides)


def _tangent_run(geometry: Geometry, force: Force) -> TangentRun | None:
    for run in runs_of(force.source, geometry) if isinstance(force.source, Cable) else ():
        is_this = geometry.line_key(run.direction.vector) == geometry.line_key(force.direction.vector)
        if is_this and run.end is not None and run.end.radius != run.start.radius:
            start, end, points = run.start.point, run.end.point, geometry.problem.points
            centres = inclination_of(geometry, vectors.minus(points[end], points[start]))
            apart, offset = (
                geometry.length(centres.sides),
                geometry.positive(run.end.radius - run.start.radius),
            )
            lean = asin(offset / apart)
            truth = vectors.bearing(tuple(map(abs, geometry.unit(force.direction.vector))))
            return TangentRun(
                start, end, apart, centres, offset, lean, angle_sum(geometry, centres.angle, lean, truth)
            )
    return None


def space_slope(verifier: Verifier, structure: Structure, action: Action) -> SpaceSlope:
    force = action.force
    is_member = force.role == Role.MEMBER and force.by is not None
    is_member = is_member and structure.geometry.drawn_only.isdisjoint(structure.two_force[force.owner])
    found = SpaceSlope(action, _member_vector(structure, action) if is_member else None)
    verifier.confirm(f"the direction of the force at {action.point}", partial(_space_sides, found))
    return found


def _member_vector(structure: Structure, action: Action) -> MemberVector:
    geometry, ends, points = (
        structure.geometry,
        structure.two_force[action.force.owner],
        structure.problem.points,
    )
    start, end = ends if ends[0] == action.point else ends[::-1]
    offset = vectors.minus(points[end], points[start])
    length = geometry.length(offset)
    scale = geometry.tidy(length / action.slope.hypotenuse)
    is_reduced = scale != 1 and action.slope.is_by_sides
    reduced = signed_vector(geometry, vectors.times(1 / scale, offset)) if is_reduced else ()
    return MemberVector(start, end, signed_vector(geometry, offset), length, scale, reduced)


def _space_sides(found: SpaceSlope, at: Evaluator) -> Iterator[tuple[Decimal, Decimal]]:
    slope, member = found.action.slope, found.member
    along = vectors.unit(at.vector(found.action.force.direction.vector))
    yield from ((at(slope.component(axis)), along[axis]) for axis in range(3))
    yield at(slope.hypotenuse), vectors.norm(at.vector(slope.sides))
    if member is not None:
        offset = numbers_of(member.offset, at)
        yield at(member.length), abs(vectors.dot(offset, along))
        yield at(member.length), vectors.norm(offset)
        yield from zip(vectors.times(at(member.scale), numbers_of(member.reduced, at)), offset, strict=False)
