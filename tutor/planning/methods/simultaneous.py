"""The last resort: the smallest set of equations that gives something when solved together."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from tutor.base.linear import Elimination, Row, subtract
from tutor.base.numeric import ONE
from tutor.mechanics.equilibrium import basic_sums
from tutor.planning.catalogue import Catalogue
from tutor.planning.route import Move, Option, Route


def solved_by(options: Sequence[Option], known: Collection[int]) -> dict[int, list[Option]]:
    """Each unknown that these equations fix, with the equations that it takes."""
    # A column of its own for each equation records what went into a row.
    rows = [
        {**{c: v for c, v in option.row.items() if c >= 0 and c not in known}, -2 - index: ONE}
        for index, option in enumerate(options)
    ]
    reduced: dict[int, Row] = {}
    for pivot, row in reversed(Elimination(rows).pivots):
        for column in [column for column in row if column in reduced]:
            subtract(row, row[column], reduced[column])
        reduced[pivot] = row
    return {
        pivot: [options[-2 - column] for column in sorted(row, reverse=True) if column < 0]
        for pivot, row in reduced.items()
        if sum(column >= 0 for column in row) == 1
    }


def smallest_set(catalogue: Catalogue, route: Route, targets: Collection[int]) -> Move | None:
    structure = catalogue.structure
    options = [
        catalogue.sums(frozenset([part])).of_sum(sum_)
        for part in structure.parts
        for sum_ in basic_sums(structure, part)
    ]
    options += catalogue.conditions
    if structure.problem.symmetric:
        options += (option for option in catalogue.symmetry if option.needs <= route.known)
    options = [option for option in options if route.open_in(option)]
    whole = [
        option
        for option in catalogue.sums(catalogue.whole).options
        if option.is_familiar and route.open_in(option)
    ]
    sets = [*solved_by(options, route.known).items()]
    if not structure.is_pin_jointed:
        sets += solved_by([*whole, *options], route.known).items()
    useful = {option for unknown, chosen in sets if unknown in targets for option in chosen}
    candidates = [chosen for _, chosen in sets if useful.issuperset(chosen)]
    if not candidates:
        return None
    chosen = min(candidates, key=len)
    return Move(
        tuple(chosen), tuple(sorted(solved_by(chosen, route.known))), catalogue.pair_cost * len(chosen)
    )


def last_resort(catalogue: Catalogue, route: Route, left: set[int]) -> None:
    """Settle a counter if one is open; else solve the smallest set that gives something."""
    for slack in catalogue.slack_of.values():
        if slack not in route.known:
            route.take(Move((catalogue.slack_option(slack, catalogue.whole),), (slack,)))
            return
    move = smallest_set(catalogue, route, left)
    if move is None:
        raise AssertionError("a determinate force has no equations that give it")
    route.take(move)
