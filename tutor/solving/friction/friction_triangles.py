"""Blocks and wedges by the angle of friction: each contact is one force, and three close a triangle."""

from __future__ import annotations

import math
from collections.abc import Mapping
from decimal import Decimal
from functools import reduce

from sympy import Expr

from tutor.base import numeric, vectors
from tutor.base.errors import Fault
from tutor.base.frozen import frozen
from tutor.base.numeric import ONE, precise
from tutor.base.vectors import Numbers
from tutor.mechanics.freebody import Action, FreeBody, free_body
from tutor.mechanics.friction.contacts import Contact, contacts_of
from tutor.mechanics.structure import Force, Unknown
from tutor.problem.roughness import BoundKind
from tutor.solving.solution import Solution

_SLIVER = 1e-6  # the sine of the least angle that a triangle is drawn with


@frozen(eq=False)
class TriangleSide:
    """One force, or the whole force of a `contact`. Angles are in radians, from +x."""

    force: Force
    contact: Contact | None
    size: float
    heading: float
    opposite: float
    is_known: bool
    normal: float = 0.0  # the heading of a contact's normal force
    lean: int = 0  # the way that the angle of friction turns it from there


@frozen(eq=False)
class FrictionTriangle:
    """The known side comes first."""

    body: FreeBody
    sides: tuple[TriangleSide, ...]


@frozen(eq=False)
class TriangleRoute:
    """With the angle of friction of each coefficient."""

    angles: Mapping[Expr, float]
    triangles: tuple[FrictionTriangle, ...]


@precise
def triangles_to(state: Solution, load: str) -> TriangleRoute | None:
    """None unless triangles alone, body after body, give the load."""
    structure = state.structure
    if structure.problem.letters or state.verge is None or structure.problem.thread:
        return None
    slipping = {bound.key.force for bound in state.verge.reached if bound.kind == BoundKind.FRICTION}
    contacts = [each for each in contacts_of(structure) if each.name in slipping]
    contact_of = {unknown: each for each in contacts for unknown in each.unknowns}
    bodies = [free_body(structure, frozenset([part])) for part in structure.parts]
    known, found = set[Unknown](), list[FrictionTriangle]()
    while not any(unknown.owner == load for unknown in known):
        triangle = next(filter(None, (_triangle(state, body, contact_of, known) for body in bodies)), None)
        if triangle is None:
            return None
        found.append(triangle)
        known.update(triangle.body.open_unknowns())
    coefficients = (each.restraint.friction.static for each in contacts if each.restraint.friction)
    return TriangleRoute({mu: math.atan(structure.geometry.number(mu)) for mu in coefficients}, tuple(found))


def _triangle(
    state: Solution, body: FreeBody, contact_of: Mapping[Unknown, Contact], known: set[Unknown]
) -> FrictionTriangle | None:
    groups: dict[Contact | Action, list[Action]] = {}
    for action in body.actions:
        unknown = action.force.unknown
        if action.force.is_couple or (unknown and (unknown not in state.values or action.force.size != 1)):
            return None
        groups.setdefault((unknown and contact_of.get(unknown)) or action, []).append(action)
    are_known = {key: actions[0].force.unknown in (None, *known) for key, actions in groups.items()}
    if len(groups) != 3 or sum(are_known.values()) != 1:
        return None
    order = sorted(groups, key=lambda key: not are_known[key])
    forces = [reduce(vectors.plus, (_vector(state, each) for each in groups[key])) for key in order]
    headings = [float(vectors.bearing(force)) for force in forces]
    opposite = [math.pi - abs(math.remainder(headings[i - 1] - headings[i - 2], math.tau)) for i in range(3)]
    if any(map(vectors.vanishes, forces)) or min(map(math.sin, opposite)) < _SLIVER:
        return None
    sides = []
    for key, force, heading, angle in zip(order, forces, headings, opposite, strict=True):
        first, contact = groups[key][0], key if isinstance(key, Contact) else None
        normal = _vector(state, first)
        lean, size = numeric.sign(vectors.cross(normal, force)[0]), float(vectors.norm(force))
        way = float(vectors.bearing(normal))
        sides.append(TriangleSide(first.force, contact, size, heading, angle, are_known[key], way, lean))
    _confirm(state, sides)
    return FrictionTriangle(body, tuple(sides))


def _vector(state: Solution, action: Action) -> Numbers:
    geometry, force = state.structure.geometry, action.force
    size: Decimal = ONE if force.unknown is None else state.values[force.unknown].at(geometry.evaluate)
    return vectors.times(
        action.side * size * geometry.evaluate(force.size), geometry.unit(force.direction.vector)
    )


def _confirm(state: Solution, sides: list[TriangleSide]) -> None:
    """The law of sines gives what the sums gave, and each contact leans by its angle of friction."""
    for side in sides:
        friction = side.contact.restraint.friction if side.contact else None
        angle = math.atan(state.structure.geometry.number(friction.static)) if friction else 0.0
        by_sines = sides[0].size * math.sin(side.opposite) / math.sin(sides[0].opposite)
        off = math.remainder(side.normal + side.lean * angle - side.heading, math.tau)
        if not math.isclose(side.size, by_sines, rel_tol=1e-7) or abs(off) > 1e-9:
            raise Fault("a triangle of forces does not give what the sums do")
