"""How many figures a line needs, so that a reader with a calculator gets the printed result."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal

from tutor.base.errors import Fault
from tutor.base.linear import CONSTANT, Elimination
from tutor.base.numeric import precise
from tutor.mechanics.value import Value
from tutor.notation.nodes import Math, Name, Number
from tutor.notation.quantities import Notation
from tutor.notation.readback import calculated, last_place

_MOST_EXTRA_FIGURES = 6
_MOST_FIGURES_OF_A_SUM = 12


def redoable(
    notation: Notation, write: Callable[[Notation], Sequence[Math]], results: Mapping[Math, Value]
) -> Notation:
    """The notation with the fewest extra figures at which the written left sides give the printed results."""
    if notation.exact or any(value.has_letters for value in results.values()):
        return notation
    for extra in range(notation.extra, _MOST_EXTRA_FIGURES):
        if _gives(notation.finer(0), write(notation.finer(extra)), results):
            return notation.finer(extra)
    return notation


@precise
def _gives(notation: Notation, sides: Sequence[Math], results: Mapping[Math, Value]) -> bool:
    names = [name for name in results if isinstance(name, Name)]
    rows = []
    try:
        for side in sides:
            constant = calculated(side, {})
            slopes = {i: calculated(side, {name: 1.0}) - constant for i, name in enumerate(names)}
            rows.append({column: Decimal(v) for column, v in (slopes | {CONSTANT: constant}).items() if v})
    except (ZeroDivisionError, ValueError):  # it holds letters
        return True
    found = Elimination(rows).solution({})
    for index, name in enumerate(names):
        printed = notation.figures(results[name].number)
        if results[name].number and abs(
            float(found.get(index, 0)) - calculated(Number(printed), {})
        ) > 1.001 * last_place(printed):
            return False
    return True


def adding_up(notation: Notation, write: Callable[[Notation], Math], total: float, scale: float) -> Notation:
    """The same for a sum that must come to `total`, to the last printed place of `scale`.

    Printed terms that do not, with any number of figures, are a fault.
    """
    slack = last_place(notation.figures(scale))
    for finer in map(notation.finer, range(_MOST_FIGURES_OF_A_SUM)):
        if abs(calculated(write(finer), {}) - total) <= slack:
            return finer
    raise Fault(f"the printed terms of a sum do not add up to {total:.6g}")


def to_the_place_of(notation: Notation, size: float, scale: float) -> Notation:
    """What is left over is smaller than the terms, so they need more figures to give it."""
    slack = last_place(notation.figures(scale))
    finer = map(notation.finer, range(_MOST_EXTRA_FIGURES))
    return next((each for each in finer if last_place(each.figures(size)) <= slack), notation)
