"""The lesson's order: which way of planning suits what was asked."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import replace
from itertools import groupby

from tutor.mechanics.structure import PartKind, Role
from tutor.planning import costs
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.by_joints import JointSweep
from tutor.planning.methods.simultaneous import smallest_set
from tutor.planning.route import Body, Move, Option, Route
from tutor.planning.search import Search, Way, advance, shortest
from tutor.planning.visits import Visits, one_at_a_time

_FEW_TARGETS = 6
_RESTARTS_COMPARED = 12
_MOST_HELD_OUT = 6


def plan(catalogue: Catalogue, targets: Collection[int], route: Route | None = None) -> Route:
    """A route to the targets, which statics must be able to give; it goes on from `route`."""
    route = route.copy() if route else Route()
    wanted = set(targets) - route.known
    if not wanted:
        return route
    structure, unknowns = catalogue.structure, catalogue.structure.unknowns
    at_anchors = {u for part in structure.anchors for u in catalogue.sums(frozenset([part])).unknowns}
    left_out = {u.index for u in unknowns if catalogue.equilibrium.is_determinate(u)} - wanted - route.known
    is_everything = all(index in at_anchors and unknowns[index].role == Role.REACTION for index in left_out)
    if not is_everything and (len(wanted) <= _FEW_TARGETS or catalogue.is_small):
        searched = _searched(catalogue, route, wanted)
        if searched is not None and (len(wanted) <= _FEW_TARGETS or not catalogue.structure.is_pin_jointed):
            return searched
        swept = _swept(catalogue, route, wanted)
        return searched if searched is not None and searched.cost < swept.cost else swept
    outputs = {u.index for u in unknowns if u.role in (Role.LOAD, Role.CABLE)} & wanted
    if outputs and not catalogue.structure.is_pin_jointed:
        route = _searched(catalogue, route, outputs) or route
    return _swept(catalogue, route, wanted)


def plan_zeros(catalogue: Catalogue) -> Route:
    """Just the zero-force members that inspection finds."""
    seen = (option for part in catalogue.structure.parts for option in catalogue.inspections(part))
    return Route((), one_at_a_time([option for option in seen if option.rule.startswith("zero")], ()))


def _searched(catalogue: Catalogue, route: Route, wanted: set[int]) -> Route | None:
    """The cheapest route by search; None where a long truss needs joints that are far from the targets."""
    options = catalogue.options(wanted)
    keep = [*wanted, *route.known]
    if len(wanted) > _FEW_TARGETS:
        found = route.copy()
        while advance(catalogue, options, found, wanted - found.known):
            pass
        found = found.regrouped(len(route.moves))
    else:
        found = shortest(catalogue, options, route, wanted)
    if not catalogue.is_small and (not wanted <= found.known or found.cost >= costs.AGAINST_JOINTS):
        return None
    while left := wanted - found.known:
        if not advance(catalogue, options, found, left):
            _last_resort(catalogue, found, left)
    return _made_familiar(catalogue, found.pruned(keep), len(route.moves))


def _made_familiar(catalogue: Catalogue, route: Route, start: int) -> Route:
    """Each answer's own cheapest way may be a sloping axis, where together plain sums give them as well."""
    made = Route(route.given, route.moves[:start])
    for body, group in groupby(route.moves[start:], lambda move: move.options[0].body):
        moves = list(group)
        written = [option for move in moves for option in move.options]
        if all(o.body == body and not o.rule for o in written) and not all(o.is_familiar for o in written):
            found = made.known.union(*(move.solves for move in moves))
            options = [o for o in catalogue.sums(body).options if o.is_familiar and o.unknowns <= found]
            if len(plain := one_at_a_time(options, made.known)) == len(found - made.known):
                moves = plain
        made.take(*moves)
    return made


def _swept(catalogue: Catalogue, route: Route, wanted: set[int]) -> Route:
    keep = [*wanted, *route.known]
    if not catalogue.structure.is_pin_jointed:
        return _by_members(catalogue, route, wanted).pruned(keep)
    route = route.copy()
    roles = {catalogue.structure.unknowns[index].role for index in wanted}
    route.take(*one_at_a_time(catalogue.conditions, route.known))
    whole = catalogue.sums(catalogue.whole)
    gives_all = len(one_at_a_time(whole.options, route.known)) == len(whole.unknowns - route.known)
    is_usual_start = "reaction" in roles and not roles & {"cable", "load"} and not catalogue.by_triangles
    if (is_usual_start and gives_all) or catalogue.slack_of:
        _take_whole(catalogue, route)
    for slack in catalogue.slack_of.values():
        if slack not in route.known:
            sections = catalogue.sections_through(catalogue.structure.unknowns[slack].owner, 4)
            options = [
                option for body in (catalogue.whole, *sections) for option in catalogue.sums(body).options
            ]
            advance(catalogue, options, route, [slack])
    (_by_sections if catalogue.method == "sections" else _by_joints)(catalogue, route, wanted)
    return route.pruned(keep)


def _take_whole(catalogue: Catalogue, route: Route, only_familiar: bool = False) -> bool:
    options = [
        option
        for option in catalogue.sums(catalogue.whole).options
        if option.is_familiar or not only_familiar
    ]
    is_joint = catalogue.sums(catalogue.whole).is_joint
    moves = one_at_a_time([*catalogue.conditions, *(() if is_joint else options)], route.known)
    route.take(*moves)
    return bool(moves)


def _by_joints(catalogue: Catalogue, route: Route, wanted: set[int]) -> None:
    sweep = JointSweep(catalogue, route)
    while True:
        sweep.run()
        if wanted <= sweep.usable or not catalogue.is_small:
            sweep.finish_by_symmetry()
        if wanted <= route.known:
            return
        if not _take_whole(catalogue, route):
            _restart(catalogue, sweep, wanted)
            _take_whole(catalogue, route)


def joints_needed(catalogue: Catalogue, targets: Collection[int]) -> int | None:
    """How many joints it takes to reach the targets with no section; None if joints alone do not."""
    route = Route()
    _take_whole(catalogue, route)
    sweep = JointSweep(catalogue, route)
    sweep.run()
    sweep.finish_by_symmetry()
    if not route.known.issuperset(targets):
        return None
    return sum(len(body) == 1 for body in route.pruned(targets).opened)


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
            _take_whole(catalogue, trial)
            (onward := JointSweep(catalogue, trial)).run()
            trial.known |= onward.usable
        # A way that takes many equations must not win by what those alone give.
        gain = len(trial.known) - 4 * len(way.moves)
        trials.append((-gain, round(trial.cost + way.cost, 6), len(trials), way))
        if len(trials) == _RESTARTS_COMPARED:
            break
    if not trials:
        sweep.finish_by_symmetry()
        _last_resort(catalogue, route, wanted - route.known)
        return
    first, *others = min(trials)[-1].moves
    route.take(replace(first, restarts_joints=True), *others)


def _by_sections(catalogue: Catalogue, route: Route, wanted: set[int]) -> None:
    structure = catalogue.structure
    members = structure.two_force if structure.dimensions == 2 else ()
    sections = list(
        dict.fromkeys(body for member in members for body in catalogue.sections_through(member, 4))
    )
    joints = [frozenset([part]) for part in structure.parts if part in catalogue.whole]
    visits = [Visits(catalogue, [[catalogue.whole], sections]), Visits(catalogue, [joints])]
    _visit_all(catalogue, route, wanted, lambda: visits[0].next(route) or visits[1].next(route))


def _by_members(catalogue: Catalogue, route: Route, wanted: set[int]) -> Route:
    """Every member in turn but, where that costs little, one that is kept back for the check."""
    bodies = catalogue.bodies(wanted)
    members = [part for part in catalogue.structure.parts if part.kind == PartKind.MEMBER]
    best, least = route, float("inf")
    for spare in [*members[::-1][:_MOST_HELD_OUT], None]:
        usable: list[Body] = [body for body in bodies if spare not in body and body <= catalogue.whole]
        visits = Visits(catalogue, [[*(b for b in usable if len(b) == 1), catalogue.whole], usable])
        trial = route.copy()
        seen = [*catalogue.conditions, *catalogue.symmetry]
        seen += (option for part in catalogue.structure.parts for option in catalogue.inspections(part))

        def next_moves(
            trial: Route = trial, visits: Visits = visits, seen: list[Option] = seen
        ) -> list[Move]:
            return one_at_a_time(seen, trial.known) or visits.next(trial)

        if not route.moves:  # a machine that is already apart stays so
            _take_whole(catalogue, trial, only_familiar=True)
        _visit_all(catalogue, trial, wanted, next_moves)
        has_spare = any(frozenset([member]) not in trial.opened for member in members)
        if (cost := trial.cost - costs.MEMBER * has_spare) < least - 1e-6:
            best, least = trial, cost
    return best


def _visit_all(
    catalogue: Catalogue, route: Route, wanted: set[int], next_moves: Callable[[], list[Move]]
) -> None:
    while left := wanted - route.known:
        if moves := next_moves():
            route.take(*moves)
        elif not advance(catalogue, catalogue.options(sorted(left)[:6]), route, left):
            _last_resort(catalogue, route, left)


def _last_resort(catalogue: Catalogue, route: Route, left: set[int]) -> None:
    for slack in catalogue.slack_of.values():
        if slack not in route.known:
            route.take(Move((catalogue.slack_option(slack, catalogue.whole),), (slack,)))
            return
    move = smallest_set(catalogue, route, left)
    if move is None:
        raise AssertionError("a determinate force has no equations that give it")
    route.take(move)
