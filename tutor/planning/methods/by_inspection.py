"""Zero-force members, seen without a sum."""

from __future__ import annotations

from tutor.mechanics.rules import ZeroForce
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.visits import one_at_a_time
from tutor.planning.route import Route


def by_inspection(catalogue: Catalogue) -> Route:
    seen = (option for part in catalogue.structure.parts for option in catalogue.inspections(part))
    return Route((), one_at_a_time([option for option in seen if isinstance(option.rule, ZeroForce)], ()))
