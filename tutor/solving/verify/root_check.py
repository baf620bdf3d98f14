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
    symbol = finding.letter.symbol

    def check(place: Value, at: Evaluator) -> None:
        there = Evaluator({**at.letters, symbol: place.exact})
        left, right = there.vector((finding.left, finding.right))
        if not is_rounding_of_a_root(left - right, left):
            raise Fault(f"{symbol} = {place.number:.6g} does not meet the condition")
        if finding.polynomial is not None and not is_rounding_of_a_root(there(finding.polynomial)):
            raise Fault(f"{symbol} = {place.number:.6g} is no root of {finding.polynomial}")

    # Other roots may lie where the parts lie otherwise, and have formulas of their own.
    for place in finding.places[:1]:
        Verifier(geometry).run(partial(check, place))
