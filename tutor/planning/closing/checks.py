"""The closing check: an equation that was not used, and that a wrong answer would upset."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from tutor.base import numeric
from tutor.base.linear import CONSTANT, Elimination, Row, subtract
from tutor.base.numeric import ONE
from tutor.mechanics.equations import Sum
from tutor.mechanics.rules import Symmetry
from tutor.mechanics.structure import Role
from tutor.planning.catalogue import Catalogue
from tutor.planning.route import Move, Option, Route, cost_of
from tutor.planning.search import Search

_MOST_TRIED = 80
_FOR_EACH_ANSWER_CHECKED = 3.0
_FOR_THE_LAST_FOUND = 4.0
_FOR_A_FRESH_PART = 8.0
_FOR_A_GIVEN_FORCE = 30.0
_AGAINST_THE_UNFAMILIAR = 6.0
_AGAINST_ONLY_ZEROS = 18.0


def plan_check(catalogue: Catalogue, route: Route, targets: Collection[int]) -> list[Move]:
    """Any moves that find a helper value, then the equations that have nothing left to find."""
    found = [u for move in route.moves for u in move.solves]
    if not found:
        return []
    answers = [u for u in found if u in targets]
    telling = [u for u in answers if u not in catalogue.zeros]
    last = _last_worked(route, telling or found, bool(telling))
    if _is_whole_truss(catalogue, route):
        spare = _spare_joints(catalogue, route, last)
        if moves := _best(catalogue, route, spare, set(telling), last, strict=True):
            return moves
    options = _candidates(catalogue, route, (telling or found)[-3:])
    for focus, strict in ((telling, True), (answers, True), (found, True), (found, False)):
        if moves := _best(catalogue, route, options, set(focus), last, strict):
            return moves
    return []


def _last_worked(route: Route, among: list[int], by_a_sum: bool) -> int:
    wanted = set(among) if by_a_sum else set()
    summed = [u for move in route.moves if not move.options[0].rule for u in move.solves if u in wanted]
    return (summed or among)[-1]


def _is_whole_truss(catalogue: Catalogue, route: Route) -> bool:
    structure = catalogue.structure
    at_anchors = structure.dimensions * len(structure.anchors)
    return structure.is_pin_jointed and len(route.known) + at_anchors >= len(structure.unknowns)


def _candidates(catalogue: Catalogue, route: Route, near: list[int]) -> list[Option]:
    options = [option for option in catalogue.options(near) if not isinstance(option.rule, Symmetry)]
    for body in catalogue.bodies(()) if len(route.opened) <= 3 else ():
        if body in route.opened and catalogue.sums(body).is_joint:
            options += catalogue.sums(body).about_far_ends
    return options


def _spare_joints(catalogue: Catalogue, route: Route, last: int) -> list[Option]:
    """The joints' equations that are left over, near where the work ended."""
    recent = [last, *(unknown for move in route.moves[-40:] for unknown in move.solves)]
    pins = dict.fromkeys(part for unknown in recent for part in catalogue.parts_of[unknown])
    return [
        option
        for pin in pins
        if pin in catalogue.whole
        for option in catalogue.sums(frozenset([pin])).along_axes
    ]


def _best(
    catalogue: Catalogue, route: Route, options: Sequence[Option], focus: set[int], last: int, strict: bool
) -> list[Move]:
    search = Search(catalogue, options, route).run()
    judge = _Judge(catalogue, route)
    ranked: list[tuple[float, int, Option, list[Move]]] = []
    for option in options:
        if option.rule or not option.unknowns or not search.reaches(option.unknowns):
            continue
        helpers = search.moves_for(option.unknowns)
        touched = option.unknowns.union(*(move.needs for move in helpers))
        if touched & focus and not any(option in move.options for move in helpers):
            tested = _FOR_EACH_ANSWER_CHECKED * min(len(touched & focus), 3) + _FOR_THE_LAST_FOUND * (
                last in touched
            )
            ranked.append(
                (round(_effort(catalogue, route, option, helpers) - tested, 6), len(ranked), option, helpers)
            )
    ranked.sort()
    for _, _, option, helpers in ranked[:_MOST_TRIED]:
        if judge.can_fail(option, helpers, focus) and not (strict and judge.repeats(option)):
            if len(option.body) > 1 or helpers:
                return [*helpers, Move((option,), ())]
            ready = [other for _, _, other, needed in ranked if not needed]
            return [Move((line,), ()) for line in _every_way(catalogue, judge, option, ready)]
    return []


def _effort(catalogue: Catalogue, route: Route, option: Option, helpers: list[Move]) -> float:
    written = (option, *(each for move in helpers for each in move.options))
    return (
        cost_of([*helpers, Move((option,), ())], route.opened)
        + _AGAINST_THE_UNFAMILIAR * sum(not each.is_familiar for each in written)
        + _AGAINST_ONLY_ZEROS * catalogue.zeros.issuperset(option.row)
        - _FOR_A_GIVEN_FORCE * _tests_a_gauge(catalogue, option)
        - _FOR_A_FRESH_PART * (option.body not in route.opened and len(option.body) == 1)
    )


def _every_way(catalogue: Catalogue, judge: _Judge, option: Option, ready: list[Option]) -> list[Option]:
    """A joint or member whose forces are all known is checked every way, as the books do."""
    along_axes = catalogue.sums(option.body).along_axes
    moments = [o for o in ready if o.body == option.body and o.is_familiar and o not in along_axes]
    every = [*along_axes, *(moments[:1] if option in along_axes else [option])]
    telling = judge.route.known - catalogue.zeros
    return [o for o in every if o is option or (judge.can_fail(o, [], telling) and not judge.repeats(o))]


def _tests_a_gauge(catalogue: Catalogue, option: Option) -> bool:
    if not catalogue.gauged or not isinstance(sum_ := option.make(), Sum):
        return False
    loads = catalogue.sums(option.body).loads
    gauges = [
        (force, side)
        for force, side in loads
        if force.role == Role.MEMBER and force.owner in catalogue.gauged
    ]
    return bool(catalogue.equilibrium.wrenches.row(gauges, sum_))


class _Judge:
    """Tells a real check from one that only repeats an equation, or holds whatever was found."""

    def __init__(self, catalogue: Catalogue, route: Route) -> None:
        self.route, self.zeros = route, catalogue.zeros
        written = [option for move in route.moves for option in move.options]
        mirrored = catalogue.symmetry if any(isinstance(option.rule, Symmetry) for option in written) else []
        self.images = {max(option.row): option.row for option in mirrored}
        self.written: dict[int, list[Row]] = {}
        for option in written:
            row = self._on_one_half(option.row)
            for unknown in row:
                self.written.setdefault(unknown, []).append(row)

    def _on_one_half(self, row: Row) -> Row:
        """With each force in place of its mirror image, so that a mirrored equation shows as a repeat."""
        row = {column: value for column, value in row.items() if column != CONSTANT}
        for unknown in [unknown for unknown in row if unknown in self.images]:
            subtract(row, row[unknown] / self.images[unknown][unknown], self.images[unknown])
        return row

    def can_fail(self, option: Option, helpers: Sequence[Move], focus: Collection[int]) -> bool:
        known = self.route.known
        if not all(u in known or any(u in move.solves for move in helpers) for u in option.unknowns):
            return False
        rows = [each.row for move in helpers for each in move.options] + [option.row]
        # What the route found is carried along, so that only the helper values are eliminated.
        carried = [{-2 - c if c in known else c: v for c, v in row.items() if c != CONSTANT} for row in rows]
        return any(-2 - column in focus for row in Elimination(carried).leftovers for column in row)

    def repeats(self, option: Option) -> bool:
        row = self._on_one_half(option.row)
        return not row or any(self._are_alike(row, other) for u in row for other in self.written.get(u, ()))

    def _are_alike(self, first: Row, second: Row) -> bool:
        columns = ({*first, *second} - self.zeros) or {*first, *second}
        if not all(column in first and column in second for column in columns):
            return False
        ratios = [first[column] / second[column] for column in columns]
        # With one unknown, another moment centre is still another equation: its arms differ.
        is_copy = len(columns) > 1 or not numeric.difference(abs(ratios[0]), ONE)
        return is_copy and all(not numeric.difference(ratio, ratios[0]) for ratio in ratios)
