"""A warning for a structure that only rounding keeps from being unstable."""

from __future__ import annotations

from decimal import Decimal

from sympy import Expr

from tutor.base.errors import Mistake
from tutor.base.numeric import precise
from tutor.mechanics.equilibrium import Equilibrium

_SUSPICIOUS_GAIN = 100  # times the loads, and for each part: a long truss has large forces by right


@precise
def nearly_unstable(equilibrium: Equilibrium) -> tuple[Mistake, ...]:
    structure, evaluate = equilibrium.structure, equilibrium.wrenches.evaluate
    rounded = [name for name, place in structure.problem.points.items() if any(map(_looks_rounded, place))]
    if not rounded or not equilibrium.holds:
        return ()
    places = list(structure.geometry.places.values())
    span = max(max(along) - min(along) for along in zip(*places, strict=True)) or Decimal(1)
    known = (force for force in structure.forces if force.unknown is None)
    loads = sum(abs(evaluate(force.size)) / (span if force.is_couple else 1) for force in known)
    forces = [u for u in structure.unknowns if u.dimension == "force" and equilibrium.is_determinate(u)]
    largest = max(forces, key=lambda unknown: abs(equilibrium.value(unknown)), default=None)
    if largest is None or not loads:
        return ()
    gain = abs(equilibrium.value(largest)) / loads
    if gain < max(_SUSPICIOUS_GAIN, len(structure.parts)):
        return ()
    return (
        Mistake(
            f"the structure is all but unstable: {largest.name} is {gain:.0f} times all the loads together,"
            f" and the coordinates of {', '.join(rounded[:4])} look rounded",
            fix="write them exactly, such as sqrt(3) for 1.73, or give the point by a length and a direction",
        ),
    )


def _looks_rounded(coordinate: Expr) -> bool:
    return bool(coordinate.is_Rational and coordinate.q >= 10 and 10**12 % coordinate.q == 0)
