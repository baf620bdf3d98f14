"""How many figures a line needs, so that a reader with a calculator gets the printed result."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal

from tutor.base.errors import Fault
from tutor.base.linear import CONSTANT, Elimination
from tutor.base.numeric import precise
from tutor.mechanics.value import Value
from tutor.notation.formulas import letter
from tutor.notation.nodes import Math, Name, Number
from tutor.notation.quantities import Notation
from tutor.notation.readback import calculated, last_place

_MOST_EXTRA_FIGURES = 6
_MOST_FIGURES_OF_A_SUM = 12


def redoable(
    notation: Notation, write: Callable[[Notation], Sequence[Math]], results: Mapping[Math, Value]
) -> Notation:
    """The notation with the fewest extra figures at which the written left sides give the printed results."""
    if notation.exact or not all(map(_is_one_number, results.values())):
        return notation
    problem = notation.geometry.problem
    if any(value.has_letters for value in results.values()) and any(
        e.dimension == "angle" for e in problem.letters
    ):
        return notation
    for extra in range(notation.extra, _MOST_EXTRA_FIGURES):
        if _gives(notation.finer(0), write(notation.finer(extra)), results):
            return notation.finer(extra)
    return notation


def _is_one_number(value: Value) -> bool:
    """Or one number times a load's letter, which is rounded in the same way."""
    return not value.has_letters or bool(value.exact.as_independent(*value.exact.free_symbols)[1].is_Symbol)


@precise
def _gives(notation: Notation, sides: Sequence[Math], results: Mapping[Math, Value]) -> bool:
    names = [name for name in results if isinstance(name, Name)]
    rows = []
    letters = {letter(each.symbol.name): 1.0 for each in notation.geometry.problem.letters}
    try:
        for side in sides:
            constant = calculated(side, letters)
            slopes = {i: calculated(side, letters | {name: 1.0}) - constant for i, name in enumerate(names)}
            rows.append({column: Decimal(v) for column, v in (slopes | {CONSTANT: constant}).items() if v})
    except (ZeroDivisionError, ValueError):  # it holds names
        return True
    found = Elimination(rows).solution({})
    for index, name in enumerate(names):
        value = results[name]
        number = (
            calculated(notation.finer(9).formula(value.exact), letters) if value.has_letters else value.number
        )
        printed = notation.figures(number)
        if number and abs(float(found.get(index, 0)) - calculated(Number(printed), {})) > 1.001 * last_place(
            printed
        ):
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
