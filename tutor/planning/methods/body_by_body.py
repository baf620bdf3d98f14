"""Taking one free body after another, and searching wherever none gives anything."""

from __future__ import annotations

from collections.abc import Callable

from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.simultaneous import last_resort
from tutor.planning.route import Move, Route
from tutor.planning.search import advance


def visit_all(
    catalogue: Catalogue, route: Route, wanted: set[int], next_moves: Callable[[], list[Move]]
) -> None:
    while left := wanted - route.known:
        if moves := next_moves():
            route.take(*moves)
        elif not advance(catalogue, catalogue.options(sorted(left)[:6]), route, left):
            last_resort(catalogue, route, left)
