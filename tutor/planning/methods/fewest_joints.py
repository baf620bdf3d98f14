"""The fewest joints that lead to some answers, by trying every order."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Sequence

from tutor.mechanics.structure import Part
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.joint_sweep import JointSweep
from tutor.planning.methods.simultaneous import solved_by
from tutor.planning.methods.whole_first import take_whole
from tutor.planning.route import Body, Route

_MOST_STATES = 2500


def fewest_joints(
    catalogue: Catalogue, wanted: set[int], known: Collection[int] = (), with_whole: bool = True
) -> tuple[Part, ...] | None:
    """The whole truss is not counted.

    None if joints alone do not reach them, or there are too many ways to try.
    """
    if not catalogue.is_small:
        return None
    gives = _Yields(catalogue)
    free = [catalogue.whole] if with_whole and len(catalogue.whole) > 1 else []
    pins = {frozenset([pin]): pin for pin in catalogue.structure.parts if pin in catalogue.whole}
    queue: deque[tuple[frozenset[int], tuple[Body, ...]]] = deque(
        [(gives.all_from(free, frozenset(known)), ())]
    )
    seen: set[frozenset[int]] = set()
    while queue and len(seen) < _MOST_STATES:
        found, taken = queue.popleft()
        for joint in pins:
            if gives(joint, found) and (more := gives.all_from([joint, *taken, *free], found)) not in seen:
                if wanted <= more:
                    return tuple(pins[each] for each in (*taken, joint))
                seen.add(more)
                queue.append((more, (*taken, joint)))
    return None


def by_fewest_joints(catalogue: Catalogue, route: Route, wanted: set[int], with_whole: bool) -> Route | None:
    if (pins := fewest_joints(catalogue, wanted, route.known, with_whole)) is None:
        return None
    route = route.copy()
    sweep = JointSweep(catalogue, route, pins)
    sweep.run()
    while not wanted <= sweep.usable and with_whole and take_whole(catalogue, route):
        sweep.run()
    sweep.finish_by_symmetry()
    return route if wanted <= route.known else None


class _Yields:
    """The unknowns that a free body's equations fix, given those that are known."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self._found: dict[tuple[Body, frozenset[int]], frozenset[int]] = {}

    def __call__(self, body: Body, known: frozenset[int]) -> frozenset[int]:
        sums = self.catalogue.sums(body)
        key = body, known & sums.unknowns
        if key not in self._found:
            options = (
                sums.along_axes if sums.is_joint else [each for each in sums.options if each.is_familiar]
            )
            self._found[key] = frozenset(solved_by(options, known))
        return self._found[key]

    def all_from(self, bodies: Sequence[Body], known: frozenset[int]) -> frozenset[int]:
        while fresh := frozenset[int]().union(*(self(body, known) for body in bodies)):
            known |= fresh
        return known
