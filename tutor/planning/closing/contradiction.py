"""The working that shows that the loads cannot be held."""

from __future__ import annotations

from decimal import Decimal

from tutor.base import numeric, vectors
from tutor.base.linear import CONSTANT, Elimination
from tutor.base.numeric import ONE, ZERO
from tutor.planning.catalogue import Catalogue
from tutor.planning.route import Move, Option, Route, cost_of
from tutor.planning.search import Search


def plan_contradiction(catalogue: Catalogue) -> list[Move]:
    """The shortest working that ends in an equation which cannot hold; none if there is no short one."""
    options = catalogue.options(())
    search = Search(catalogue, options, Route())
    values: dict[int, Decimal] = {CONSTANT: ONE}

    def total(option: Option) -> Decimal:
        return vectors.dot(list(option.row.values()), [values.get(column, ZERO) for column in option.row])

    for move in search.settle():
        rows = [
            {c: v for c, v in o.row.items() if c in move.solves} | {CONSTANT: total(o)} for o in move.options
        ]
        values.update(Elimination([{c: v for c, v in row.items() if v} for row in rows]).solution({}))
    failing = [
        option for option in options if search.reaches(option.unknowns) and not numeric.is_zero(total(option))
    ]
    ways = [[*search.moves_for(option.unknowns), Move((option,), ())] for option in failing]
    return min(ways, key=lambda moves: round(cost_of(moves), 6), default=[])
