"""The lesson: which way of working suits what was asked. The first in `STRATEGY` that applies is taken.

Each way falls back on a simultaneous set where it stalls, so every determinate problem is solved.
"""

from __future__ import annotations

from collections.abc import Collection
from functools import partial

from tutor.planning import costs
from tutor.planning.assignment import Assignment
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.by_joints import by_joints
from tutor.planning.methods.by_members import by_members
from tutor.planning.methods.by_search import by_search
from tutor.planning.methods.by_sections import by_sections
from tutor.planning.methods.fewest_joints import by_fewest_joints
from tutor.planning.route import Route


def few_answers_by_joints(task: Assignment) -> Route | None:
    """Where joints were asked for, the fewest that lead there: from a free end, or from the reactions."""
    if task.is_frame or task.catalogue.method != "joints" or not task.asks_for_few:
        return None
    ways = (task.by(partial(by_fewest_joints, with_whole=each)) for each in (False, True))
    return min(filter(None, ways), key=lambda route: (len(route.opened), route.cost), default=None)


def few_answers_by_search(task: Assignment) -> Route | None:
    """For a few forces, the shortest way there: a section, a joint or one member."""
    return task.by(by_search) if task.asks_for_few else None


def part_of_a_frame_by_search(task: Assignment) -> Route | None:
    """Of a frame, only the members that the answers need."""
    return task.by(by_search) if task.is_frame and task.asks_for_part else None


def part_of_a_truss_by_the_shorter_way(task: Assignment) -> Route | None:
    """For many of a truss's members, the usual method, unless the search is much shorter."""
    if task.is_frame or not task.asks_for_part:
        return None
    usual, searched = truss_by_sections(task) or truss_by_joints(task), task.by(by_search)
    return searched if usual and searched and searched.cost < costs.MUCH_SHORTER * usual.cost else usual


def machine_from_its_output(task: Assignment) -> Route | None:
    """First the load that a machine gives, by the shortest way; then the rest, member by member."""
    if not (task.is_frame and task.outputs):
        return None
    return task.after(by_search(task.catalogue, task.route, task.outputs)).by(by_members)


def frame_by_members(task: Assignment) -> Route | None:
    """The whole, then each member, with one kept back for the check."""
    return task.by(by_members) if task.is_frame else None


def truss_by_sections(task: Assignment) -> Route | None:
    """The reactions, then section after section, where that method was asked for."""
    return task.by(by_sections) if task.catalogue.method == "sections" else None


def truss_by_joints(task: Assignment) -> Route | None:
    """The reactions, the zero-force members, then joint after joint, and the mirror half last."""
    return task.by(by_joints)


STRATEGY = (
    few_answers_by_joints,
    few_answers_by_search,
    part_of_a_frame_by_search,
    part_of_a_truss_by_the_shorter_way,
    machine_from_its_output,
    frame_by_members,
    truss_by_sections,
    truss_by_joints,
)


def plan(catalogue: Catalogue, targets: Collection[int], route: Route | None = None) -> Route:
    """A route to the targets, which statics must be able to give; it goes on from `route`."""
    route = route.copy() if route else Route()
    task = Assignment(catalogue, route, set(targets) - route.known)
    if not task.wanted:
        return route
    return next(found for way in STRATEGY if (found := way(task)) is not None)
