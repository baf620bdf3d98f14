"""Whether a formula's letters carry its unit, or it has to be written."""

from __future__ import annotations

from collections.abc import Mapping

from sympy import Add, Expr, S, Symbol

from tutor.base.units import Dimension

_GEOMETRIC = ("angle", "number", "length")
_LENGTHS: dict[str, int] = {
    "angle": 0,
    "number": 0,
    "length": 1,
    "force": 0,
    "couple": 1,
    "intensity": -1,
    "stiffness": -1,
}


def lacks_its_unit(value: Expr, dimension: Dimension, letters: Mapping[Symbol, Dimension]) -> bool:
    """2 sin θ does, and 500/d; 2a sin θ does not, nor does anything with a load's letter in it."""
    if any(letters.get(symbol) not in _GEOMETRIC for symbol in value.free_symbols):
        return False
    return dimension != "length" or _power_of_length(value, letters) != 1


def lengths_lacking(value: Expr, dimension: Dimension, letters: Mapping[Symbol, Dimension]) -> int:
    """How many of its numbers are lengths: one for a couple 60P, and minus one for a force M/40."""
    if dimension not in _LENGTHS or any(letters.get(symbol) not in _LENGTHS for symbol in value.free_symbols):
        return 0
    power = _power_of_length(value, letters)
    return _LENGTHS[dimension] - int(power) if power is not None and power.is_Integer else 0


def _power_of_length(value: Expr, letters: Mapping[Symbol, Dimension]) -> Expr | None:
    """None where a number is added to a letter."""
    if value.is_Symbol:
        return S(_LENGTHS[letters[value]])
    if not (value.is_Add or value.is_Mul or value.is_Pow) or not value.free_symbols:
        return S.Zero
    powers = [_power_of_length(part, letters) for part in value.args]
    if None in powers:
        return None
    if value.is_Pow:
        return value.exp * powers[0]
    return Add(*powers) if value.is_Mul else powers[0] if len(set(powers)) == 1 else None
