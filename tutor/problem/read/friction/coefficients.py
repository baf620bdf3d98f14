"""`mu`, `mu_k` and `axle`, wherever they stand; and the two ends of a face."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.base import limits
from tutor.base.errors import refuse
from tutor.base.units import LENGTH, NUMBER
from tutor.base.vectors import coincide, dot, minus
from tutor.problem.model import Cable, Restraint
from tutor.problem.read.fields import Fields, within_limit
from tutor.problem.read.keys.members import Assembly
from tutor.problem.read.keys.placement import Placement
from tutor.problem.read.yaml_tree import Node
from tutor.problem.roughness import Grip, Roughness

_OFF_SQUARE = 1e-9
_GREATEST_COEFFICIENT = 100


def read_roughness(fields: Fields, placement: Placement) -> Roughness | None:
    scope, key = placement.scope, fields.one_of("mu", "friction")
    if key is None:
        if "mu_k" in fields:
            raise refuse("'mu_k' needs 'mu' beside it", fields["mu_k"].where, "add the static coefficient")
        return None
    if placement.dimensions == 3:
        raise refuse("friction is for plane problems", fields[key].where, "give the points two coordinates")
    static, kinetic = (
        scope.positive(fields[each], NUMBER, "a coefficient of friction", or_zero=True)
        if each in fields
        else None
        for each in (key, "mu_k")
    )
    if scope.number(static) > _GREATEST_COEFFICIENT:
        message = f"a coefficient of friction must not be above {_GREATEST_COEFFICIENT}"
        raise refuse(message, fields[key].where, "it is a ratio, such as 0.3")
    sought = [letter.symbol for letter in scope.letters.values() if letter.bounds]
    if kinetic is not None and not (kinetic - static).has(*sought) and scope.number(kinetic - static) > 0:
        fix = "friction is no greater once it slides; are the two swapped?"
        raise refuse(f"'mu_k' is above '{key}'", fields["mu_k"].where, fix)
    return Roughness(static, kinetic)


def read_axle(node: Node | None, placement: Placement) -> Roughness | None:
    if node is None:
        return None
    fields = Fields(node, ("radius", "mu", "mu_k", "friction"), "an axle", placement.scope.report)
    radius = placement.scope.positive(fields.need("radius", "10 mm"), LENGTH, "an axle's radius")
    if (roughness := read_roughness(fields, placement)) is None:
        raise fields.lacking("an axle needs 'mu'", "add 'mu: 0.2'")
    return replace(roughness, axle=radius)


def with_friction(restraint: Restraint, fields: Fields, assembly: Assembly) -> Restraint:
    """A face and an axle each carry a couple too."""
    placement = assembly.placement
    axle = read_axle(fields.get("axle"), placement)
    restraint = replace(restraint, friction=axle or read_roughness(fields, placement))
    if restraint.type == "face":
        restraint = replace(restraint, to=_far_end(restraint, fields, assembly))
    if axle is not None or restraint.to is not None:
        return replace(restraint, couples=(placement.axis("z", count=3),))
    return restraint


def _far_end(face: Restraint, fields: Fields, assembly: Assembly) -> str:
    placement, node = assembly.placement, fields.need("to", "B")
    end = placement.name(node)
    if coincide(placement.place(end), placement.place(face.point)):
        raise refuse(f"the face from {face.point} to {end} has no length", node.where, "use 'type: contact'")
    span = minus(placement.place(end), placement.place(face.point))
    normal = placement.numbers(face.forces[0].vector)
    if abs(dot(span, normal)) > _OFF_SQUARE * math.hypot(*span) * math.hypot(*normal):
        fix = f"turn 'normal', or place {end} by a length and a direction from {face.point}"
        message = f"the face from {face.point} to {end} is not square to its normal"
        raise refuse(message, fields.get("normal", node).where, fix)
    if sum(end in member.points for member in assembly.at(face.point)) > 1:
        fix = f"list {end} among the points of one of them only"
        raise refuse(f"the members on this face also share {end}, which pins them there", node.where, fix)
    return end


def check_how_many(
    restraints: Sequence[Restraint], cables: Sequence[Cable], grips: Mapping[str, Grip]
) -> None:
    rough = [each for each in restraints if each.friction or each.to]
    wraps = [cable for cable in cables for wrap in cable.wraps if wrap.pulley in grips]
    places = [each.where for each in rough] + [each.where for each in wraps]
    if places and places[-1] is not None:
        within_limit(len(places), limits.ROUGH_CONTACTS, "rough contacts", places[-1])
        sides = sum(len(each.forces) for each in rough if not each.pushes_only)
        what = "rough slots, collars and sliders, with each axle as two"
        within_limit(sides, limits.TWO_SIDED_CONTACTS, what, places[-1])
