"""Friction in a slot or on an axle is linear only once it is known which way the contact bears.

So each side of a slot is tried. An axle is tried along each axis, and then turned to where its force points.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from itertools import product

from sympy import Expr, Rational, S, sqrt

from tutor.base import numeric, vectors
from tutor.base.frozen import frozen
from tutor.base.linear import Row
from tutor.base.numeric import ZERO, precise
from tutor.base.tidy import as_rational
from tutor.base.vectors import Vector
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.friction.bounds import ForceBound, bounds_of
from tutor.mechanics.friction.contacts import contacts_of
from tutor.mechanics.friction.region import Furthest, Region
from tutor.mechanics.structure import Structure

_SIDES = ((S.One,), (S.NegativeOne,))
_AXES = tuple(vectors.times(way, vectors.axis(index, 2)) for index in (1, 0) for way in (1, -1))
_MOST_TURNS = 40
_FIGURES_OF_A_DIRECTION = 30


@frozen(eq=False)
class Decision:
    """An extreme, with the bearings and the limits that it was found within."""

    extreme: Furthest
    bearings: Mapping[str, Vector]
    bounds: list[ForceBound]

    @property
    def value(self) -> Decimal:
        return self.extreme.value


class Sides:
    """Every way in which a structure's contacts can bear."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        either = [each for each in contacts_of(structure) if not each.restraint.pushes_only]
        self.axles = [each for each in either if each.is_axle]
        ways = product(*(_AXES if each.is_axle else _SIDES for each in either))
        choices = (dict(zip((each.name for each in either), way, strict=True)) for way in ways)
        self._choices = [(bearings, bounds_of(structure, bearings)) for bearings in choices]

    @precise
    def roomiest(self, equilibrium: Equilibrium) -> Decision:
        """The first that holds; else the one that comes nearest."""
        tried = []
        for decision in self._each(equilibrium):
            if numeric.sign(decision.value) >= 0:
                return decision
            tried.append(decision)
        return max(tried, key=lambda decision: decision.value)

    @precise
    def greatest(self, equilibrium: Equilibrium, form: Row) -> list[Decision]:
        """For each way of bearing in which it can hold."""
        holding = (each for each in self._each(equilibrium) if numeric.sign(each.value) >= 0)
        return [
            self._settled(equilibrium, each.bearings, each.bounds, lambda region: region.greatest(form))
            for each in holding
        ]

    def _each(self, equilibrium: Equilibrium) -> Iterator[Decision]:
        return (self._settled(equilibrium, *choice, Region.roomiest) for choice in self._choices)

    def _settled(
        self,
        equilibrium: Equilibrium,
        bearings: Mapping[str, Vector],
        bounds: list[ForceBound],
        find: Callable[[Region], Furthest],
    ) -> Decision:
        """Turning an axle's direction towards its force only widens the limits, so each round gains."""
        for _ in range(_MOST_TURNS):
            decision = Decision(find(Region(equilibrium, bounds)), bearings, bounds)
            turned = {**bearings, **self._directions(decision.extreme)}
            if turned == bearings:
                break
            bearings, bounds = turned, bounds_of(self.structure, turned)
        return decision

    def _directions(self, extreme: Furthest) -> dict[str, Vector]:
        forces = {
            axle.name: tuple(extreme.forces.get(unknown.index, ZERO) for unknown in axle.normals)
            for axle in self.axles
            if not extreme.ray
        }
        return {
            name: tuple(map(_share, vectors.unit(force)))
            for name, force in forces.items()
            if not vectors.vanishes(force)
        }


def _share(number: Decimal) -> Expr:
    """A part of a unit vector: exact if its square is a fraction."""
    square = as_rational(number * number)
    if square is None:
        return Rational(f"{number:.{_FIGURES_OF_A_DIRECTION}f}")
    return numeric.sign(number) * sqrt(square)
