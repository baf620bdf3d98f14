"""A whole truss by sections, and by a joint only where no section serves."""

from __future__ import annotations

from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.body_by_body import visit_all
from tutor.planning.methods.whole_first import open_truss
from tutor.planning.route import Route
from tutor.planning.visits import Visits


def by_sections(catalogue: Catalogue, route: Route, wanted: set[int]) -> Route:
    route = open_truss(catalogue, route, wanted)
    structure = catalogue.structure
    most = 4 if structure.dimensions == 2 else 6
    members = structure.two_force if structure.dimensions == 2 or catalogue.is_small else ()
    sections = list(
        dict.fromkeys(body for member in members for body in catalogue.sections_through(member, most))
    )
    joints = [frozenset([part]) for part in structure.parts if part in catalogue.whole]
    visits = [Visits(catalogue, [[catalogue.whole], sections]), Visits(catalogue, [joints])]
    visit_all(catalogue, route, wanted, lambda: visits[0].next(route) or visits[1].next(route))
    return route
