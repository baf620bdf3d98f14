"""The closing check: the fewest unused equations that would show up a slip in any sum."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import islice

from tutor.base.frozen import frozen
from tutor.mechanics.equations import Sum
from tutor.mechanics.structure import Role
from tutor.planning.catalogue import Catalogue
from tutor.planning.closing.carried_slips import CarriedSlips, Slip, is_a_sum, is_worked
from tutor.planning.closing.repeats import Repeats
from tutor.planning.route import Move, Option, Route, cost_of
from tutor.planning.search import Search

MOST_LINES = {2: 3, 3: 6}  # by the number of dimensions; those that find a helper value count too
_MOST_CUT = {2: 4, 3: 6}  # by a new section; more would make a figure that nobody can read
_MOST_TRIED = 400
_MOST_TRIED_ON_A_LONG_TRUSS = 10
_STARTS_COMPARED = 25
_FOR_EACH_LINE = 12.0
_FOR_A_FRESH_PART = 8.0
_FOR_A_GIVEN_FORCE = 30.0
_AGAINST_THE_UNFAMILIAR = 14.0
_AGAINST_AN_UNTESTED_ANSWER = 3.0


@frozen(eq=False)
class _Check:
    """Equations with nothing to find, the moves that they need first, and whose slips they catch."""

    options: tuple[Option, ...] = ()
    helpers: tuple[Move, ...] = ()
    caught: frozenset[Slip] = frozenset()
    effort: float = 0
    lines: int = 0


def plan_check(
    catalogue: Catalogue,
    route: Route,
    targets: Collection[int],
    most: int | None = None,
    caught: frozenset[Slip] = frozenset(),
) -> list[Move]:
    """Any moves that find a helper value, then the equations that have nothing left to find.

    Beside another check, it has at `most` so many lines, and is for the slips that are not yet `caught`.
    """
    if not route.moves:
        return []
    chooser, best = _CheckChooser(catalogue, route, targets, most, caught), _Check()
    if _is_whole_truss(catalogue, route):
        best = chooser.best(_spare_joints(catalogue, route))
    if not best.options or not best.caught >= chooser.slips_to_catch:
        best = min(best, chooser.best(_candidates(catalogue, route, targets)), key=chooser.score)
    if not best.options:
        return _put_back(catalogue, route)
    return [*best.helpers, *(Move((option,), ()) for option in _body_by_body(catalogue, best))]


def _is_whole_truss(catalogue: Catalogue, route: Route) -> bool:
    structure = catalogue.structure
    at_anchors = structure.dimensions * len(structure.anchors)
    return structure.is_pin_jointed and len(route.known) + at_anchors >= len(structure.unknowns)


def _spare_joints(catalogue: Catalogue, route: Route) -> list[Option]:
    """The joints' equations that are left over, near where the work ended."""
    worked = [move for move in route.moves if is_worked(move.options[0])]
    pins = dict.fromkeys(
        part for move in worked[:-40:-1] for u in move.solves for part in catalogue.parts_of[u]
    )
    return [o for pin in pins if pin in catalogue.whole for o in catalogue.sums(frozenset([pin])).along_axes]


def _candidates(catalogue: Catalogue, route: Route, targets: Collection[int]) -> list[Option]:
    found = [u for move in route.moves if is_worked(move.options[0]) for u in move.solves]
    near = [u for u in found if u in targets and u not in catalogue.zeros] or found
    options = [o for o in catalogue.options(near[-3:]) if is_worked(o) and o.equal is None]
    options = [
        o
        for o in options
        if len(o.cut) <= _MOST_CUT[catalogue.structure.dimensions] or o.body in route.opened
    ]
    for body in catalogue.bodies(()) if len(route.opened) <= 3 else ():
        if body in route.opened and catalogue.sums(body).is_joint:
            options += catalogue.sums(body).about_far_ends
    return options


def _is_empty(catalogue: Catalogue, option: Option) -> bool:
    return catalogue.zeros.issuperset(option.row)


def _put_back(catalogue: Catalogue, route: Route) -> list[Move]:
    """Where no unused equation is within reach, the last sum again, which still tests its arithmetic."""
    sums = [
        o for move in route.moves for o in move.options if not (o.rule or o.equal or _is_empty(catalogue, o))
    ]
    return [Move((option,), ()) for option in sums[-1:] if option.unknowns <= route.known]


def _body_by_body(catalogue: Catalogue, check: _Check) -> list[Option]:
    """Going on from the last helper's free body; and on each, forces before moments."""
    bodies = list(
        dict.fromkeys(o.body for o in (*(m.options[-1] for m in check.helpers[-1:]), *check.options))
    )

    def place(option: Option) -> tuple[int, int]:
        along_axes = catalogue.sums(option.body).along_axes
        return bodies.index(option.body), along_axes.index(option) if option in along_axes else len(
            along_axes
        )

    return sorted(check.options, key=place)


def _answers(route: Route, targets: Collection[int]) -> set[int]:
    return {
        u for move in route.moves if any(map(is_worked, move.options)) for u in move.solves if u in targets
    }


def slips_to_catch(catalogue: Catalogue, route: Route, targets: Collection[int]) -> set[Slip]:
    """Those that must be caught if they can be: a slip in any sum, or in any answer but a zero."""
    sums = (option for move in route.moves for option in move.options if is_a_sum(option))
    return {*sums, *(_answers(route, targets) - catalogue.zeros)}


class _CheckChooser:
    def __init__(
        self,
        catalogue: Catalogue,
        route: Route,
        targets: Collection[int],
        most: int | None,
        caught: frozenset[Slip],
    ) -> None:
        self.catalogue, self.route = catalogue, route
        self.slips, self.repeats = CarriedSlips(route.moves), Repeats(catalogue, route)
        self.most = most or MOST_LINES[catalogue.structure.dimensions]
        self.answers = _answers(route, targets) - caught
        self.slips_to_catch = slips_to_catch(catalogue, route, targets) - caught

    def score(self, check: _Check) -> tuple[int, int, bool, float]:
        missed = self.slips_to_catch - check.caught
        effort = check.effort + _AGAINST_AN_UNTESTED_ANSWER * len(self.answers - check.caught)
        return len(missed), len(missed & self.answers), not check.options, round(effort, 6)

    def best(self, options: Sequence[Option]) -> _Check:
        singles = sorted(self._singles(options), key=self.score)
        grown = (self._grown(start, singles) for start in singles[:_STARTS_COMPARED])
        return min(grown, key=self.score, default=_Check())

    def _singles(self, options: Sequence[Option]) -> list[_Check]:
        """The least effort first, and none that catches no more than an easier one."""
        search, ready = Search(self.catalogue, options, self.route).run(), []
        for option in options:
            if (
                option.unknowns
                and not (option.rule or _is_empty(self.catalogue, option))
                and search.reaches(option.unknowns)
            ):
                helpers = tuple(search.moves_for(option.unknowns))
                if (check := self._made((option,), helpers)) is not None:
                    ready.append(check)
        ready.sort(key=lambda check: round(check.effort, 6))
        real = (check for check in ready if not self.repeats(check.options[0], check.helpers))
        found: list[_Check] = []
        for check in islice(real, _MOST_TRIED if self.catalogue.is_small else _MOST_TRIED_ON_A_LONG_TRUSS):
            caught = frozenset(self.slips.caught_by(check.options[0].row, check.helpers))
            if caught and not any(caught <= other.caught and other.lines <= check.lines for other in found):
                found.append(replace(check, caught=caught))
            if caught >= self.slips_to_catch | self.answers:
                break
        return found

    def _grown(self, check: _Check, singles: list[_Check]) -> _Check:
        while missed := self.slips_to_catch - check.caught:
            joined = (self._joined(check, other) for other in singles if not missed.isdisjoint(other.caught))
            better = min((each for each in joined if each is not None), key=self.score, default=None)
            if better is None:
                break
            check = better
        return check

    def _joined(self, first: _Check, second: _Check) -> _Check | None:
        helpers = tuple(dict.fromkeys(first.helpers + second.helpers))
        return self._made(first.options + second.options, helpers, first.caught | second.caught)

    def _made(
        self, options: tuple[Option, ...], helpers: tuple[Move, ...], caught: frozenset[Slip] = frozenset()
    ) -> _Check | None:
        """None if it is too long, or one of its equations is spent on a helper value."""
        used = [option for move in helpers for option in move.options]
        lines = len(options) + len(used)
        if lines > self.most or not set(used).isdisjoint(options):
            return None
        effort = cost_of([*helpers, Move(options, ())], self.route.opened) + _FOR_EACH_LINE * lines
        effort += _AGAINST_THE_UNFAMILIAR * sum([not each.is_familiar for each in (*options, *used)])
        if self.catalogue.gauged and any(_tests_a_gauge(self.catalogue, option) for option in options):
            effort -= _FOR_A_GIVEN_FORCE
        if any(option.body not in self.route.opened and len(option.body) == 1 for option in options):
            effort -= _FOR_A_FRESH_PART
        return _Check(options, helpers, caught, effort, lines)


def _tests_a_gauge(catalogue: Catalogue, option: Option) -> bool:
    if not isinstance(sum_ := option.make(), Sum):
        return False
    loads = catalogue.sums(option.body).loads
    gauges = [
        (force, side)
        for force, side in loads
        if force.role == Role.MEMBER and force.owner in catalogue.gauged
    ]
    return bool(catalogue.equilibrium.wrenches.row(gauges, sum_))
