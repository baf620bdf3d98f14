"""A whole truss by sections, and by a joint only where no section serves."""

from __future__ import annotations

from collections.abc import Iterable

from tutor.base import numeric
from tutor.base.numeric import ZERO
from tutor.mechanics.structure import Role
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.body_by_body import visit_all
from tutor.planning.methods.visits import Visits, one_at_a_time
from tutor.planning.methods.whole_first import open_truss
from tutor.planning.route import Body, Move, Route


def by_sections(catalogue: Catalogue, route: Route, wanted: set[int]) -> Route:
    route = open_truss(catalogue, route, wanted)
    structure, usual = catalogue.structure, catalogue.body_equations
    members = structure.two_force if structure.dimensions == 2 or catalogue.is_small else ()
    far = _far_half(catalogue, route)

    def near(bodies: Iterable[Body]) -> list[Body]:
        return [
            body
            for body in dict.fromkeys(bodies)
            if far.isdisjoint(catalogue.sums(body).unknowns - route.known)
        ]

    sections = [
        near(body for member in members for body in catalogue.sections_through(member, most))
        for most in dict.fromkeys((usual, max(usual, 4)))
    ]
    joints = near(frozenset([part]) for part in structure.parts if part in catalogue.whole)
    visits = [Visits(catalogue, [[catalogue.whole], *sections]), Visits(catalogue, [joints])]

    def next_moves() -> list[Move]:
        return (
            visits[0].next(route) or visits[1].next(route) or one_at_a_time(catalogue.symmetry, route.known)
        )

    visit_all(catalogue, route, wanted, next_moves)
    return route


def _far_half(catalogue: Catalogue, route: Route) -> set[int]:
    """Of a symmetric truss, the member forces that are left to their mirror images."""
    mirror, structure = catalogue.mirror, catalogue.structure
    if mirror is None or not all(option.needs <= route.known for option in catalogue.symmetry):
        return set()
    places, mirrored = structure.geometry.places, {index for each in catalogue.symmetry for index in each.row}
    return {
        u.index
        for u in structure.unknowns
        if u.index in mirrored
        and u.role == Role.MEMBER
        and numeric.sign(
            sum(places[end][mirror.axis] - mirror.middle for end in structure.two_force[u.owner]) + ZERO
        )
        > 0
    }
