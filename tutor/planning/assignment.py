"""What a route is to be planned for, in the terms that the strategy decides by."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from tutor.mechanics.structure import Role
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.by_search import FEW_TARGETS
from tutor.planning.route import Route


class Assignment:
    """The unknowns that are `wanted`, after what `route` has found."""

    def __init__(self, catalogue: Catalogue, route: Route, wanted: set[int]) -> None:
        self.catalogue, self.route, self.wanted = catalogue, route, wanted
        self.structure = catalogue.structure
        self.is_frame = not self.structure.is_pin_jointed

    @cached_property
    def asks_for_everything(self) -> bool:
        """The reactions at the end of a lone link need no equation, and do not count."""
        catalogue, unknowns = self.catalogue, self.structure.unknowns
        at_anchors = {
            u for part in self.structure.anchors for u in catalogue.sums(frozenset([part])).unknowns
        }
        determinate = {u.index for u in unknowns if catalogue.equilibrium.is_determinate(u)}
        left_out = determinate - self.wanted - self.route.known
        return all(index in at_anchors and unknowns[index].role == Role.REACTION for index in left_out)

    @property
    def asks_for_few(self) -> bool:
        return len(self.wanted) <= FEW_TARGETS and not self.asks_for_everything

    @property
    def asks_for_part(self) -> bool:
        """Of a structure that is small enough to search."""
        return self.catalogue.is_small and not self.asks_for_everything

    @property
    def outputs(self) -> set[int]:
        """The unknown loads and cable tensions that are wanted."""
        return {u.index for u in self.structure.unknowns if u.role in (Role.LOAD, Role.CABLE)} & self.wanted

    def after(self, route: Route | None) -> Assignment:
        return Assignment(self.catalogue, route or self.route, self.wanted)

    def by(self, method: Callable[[Catalogue, Route, set[int]], Route | None]) -> Route | None:
        """The method's route, without what the answers do not need."""
        found = method(self.catalogue, self.route, self.wanted)
        return found and found.pruned([*self.wanted, *self.route.known])
