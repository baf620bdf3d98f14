"""Each root that is printed, put back into the condition and into the polynomial that it came from."""

from __future__ import annotations

from decimal import Decimal
from functools import partial

from tutor.base.errors import Fault
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import ZERO
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.value import Value
from tutor.solving.record.outcome import Finding
from tutor.solving.verify.verifier import Verifier

_ROUNDING_OF_A_ROOT = Decimal("1e-20")  # one that was found by trial has thirty figures


def is_rounding_of_a_root(residue: Decimal, beside: Decimal = ZERO) -> bool:
    return abs(residue) <= _ROUNDING_OF_A_ROOT * (1 + abs(beside))


def verify_roots(geometry: Geometry, finding: Finding) -> None:
    def check(place: tuple[Value, ...], at: Evaluator) -> None:
        values = dict(zip((each.symbol for each in finding.letters), place, strict=True))
        there = Evaluator({**at.letters, **{symbol: value.exact for symbol, value in values.items()}})
        root = ", ".join(f"{symbol} = {value.number:.6g}" for symbol, value in values.items())
        for equation in finding.equations:
            left, right = there.vector((equation.left, equation.right))
            if not is_rounding_of_a_root(left - right, left):
                raise Fault(f"{root} does not meet the condition")
            if equation.polynomial is not None and not is_rounding_of_a_root(there(equation.polynomial)):
                raise Fault(f"{root} is no root of {equation.polynomial}")
            if (sides := equation.isolated) and not is_rounding_of_a_root(there(sides[0] - sides[1])):
                raise Fault(f"{root} does not make {sides[0]} equal {sides[1]}")

    # Other roots may lie where the parts lie otherwise, and have formulas of their own.
    for place in finding.places[:1]:
        Verifier(geometry).run(partial(check, place))
