"""The method of joints, with the whole or a section wherever the joints stall."""

from __future__ import annotations

from dataclasses import replace

from tutor.planning import costs
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.joint_sweep import JointSweep
from tutor.planning.methods.simultaneous import last_resort
from tutor.planning.methods.whole_first import open_truss, take_whole
from tutor.planning.route import Route
from tutor.planning.search import Search, Way

_RESTARTS_COMPARED = 12


def by_joints(catalogue: Catalogue, route: Route, wanted: set[int]) -> Route:
    route = open_truss(catalogue, route, wanted)
    sweep = JointSweep(catalogue, route)
    while True:
        sweep.run()
        if wanted <= sweep.usable or not catalogue.is_small:
            sweep.finish_by_symmetry()
        if wanted <= route.known:
            return route
        if not take_whole(catalogue, route):
            _restart(catalogue, sweep, wanted)
            take_whole(catalogue, route)


def _restart(catalogue: Catalogue, sweep: JointSweep, wanted: set[int]) -> None:
    """When the joints stall, find the force that lets them go on furthest for the least work."""
    route = sweep.route
    left = [unknown.index for unknown in catalogue.structure.unknowns if unknown.index not in sweep.usable]
    frontier = [
        i
        for i in left
        if any(catalogue.sums(frozenset([p])).unknowns & route.known for p in catalogue.parts_of[i])
    ]
    search = Search(
        catalogue, catalogue.options(left if catalogue.is_small else (frontier or left)[:6]), route
    )
    trials: list[tuple[int, float, int, Way]] = []
    for move in search.settle():
        way = search.ways[move.solves[0]]
        if sweep.usable.issuperset(move.solves):
            continue
        if trials and way.cost >= costs.AGAINST_JOINTS:
            break
        trial = route.copy()
        trial.take(*way.moves)
        if catalogue.is_small:
            take_whole(catalogue, trial)
            (onward := JointSweep(catalogue, trial)).run()
            trial.known |= onward.usable
        # A way that takes many equations must not win by what those alone give.
        gain = len(trial.known) - 4 * len(way.moves)
        trials.append((-gain, round(trial.cost + way.cost, 6), len(trials), way))
        if len(trials) == _RESTARTS_COMPARED:
            break
    if not trials:
        sweep.finish_by_symmetry()
        last_resort(catalogue, route, wanted - route.known)
        return
    first, *others = min(trials)[-1].moves
    route.take(replace(first, restarts_joints=True), *others)
