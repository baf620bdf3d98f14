"""The second method for a moving load: a vehicle parked at one place, as loads of an ordinary problem."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from sympy import Rational

from tutor.base import numeric
from tutor.mechanics.build.applied_loads import downward
from tutor.mechanics.geometry import Geometry
from tutor.problem.model import Load, PointLoad, Problem
from tutor.studies.balancing.plain_solve import PlainSolve
from tutor.studies.moving_loads.crossing import Worst
from tutor.studies.moving_loads.rolling import on_their_own_side
from tutor.studies.moving_loads.vehicle import Deck, Vehicle


class ParkedVehicle:
    """Many answers are worst at one place, which is then solved only once."""

    def __init__(self, problem: Problem, deck: Deck, vehicle: Vehicle) -> None:
        self._problem, self._deck, self._vehicle = replace(problem, symmetric=False), deck, vehicle
        self._geometry = Geometry(self._problem)
        self._solved: dict[tuple[Load, ...], PlainSolve] = {}

    def confirm(self, name: str, worst: Worst) -> None:
        loads: tuple[Load, ...] = tuple(self._floor_loads(worst))
        if self._deck.is_direct and ".shear" in name and worst.at is not None and worst.as_at is not None:
            axles = self._vehicle.axles(worst.way, worst.at, worst.as_at)
            loads = tuple(on_their_own_side(self._problem, name, self._deck.joints, self._deck.places, axles))
        if loads not in self._solved:
            loaded = replace(self._problem, loads=(*self._problem.loads, *loads))
            where = "with the deck empty" if worst.at is None else f"with the first axle at {worst.at:.9g}"
            self._solved[loads] = PlainSolve(loaded, where, self._geometry)
        self._solved[loads].confirm_answer(name, worst.value)

    def _floor_loads(self, worst: Worst) -> Iterator[PointLoad]:
        """What each axle puts on the ends of its floor beam, by moments about one of them."""
        if worst.at is None or worst.as_at is None:
            return
        deck, down = self._deck, downward(self._problem)
        for load, behind in zip(self._vehicle.loads, self._vehicle.behind, strict=True):
            for (left, start), (right, end) in pairwise(zip(deck.joints, deck.places, strict=True)):
                if start - numeric.TINY < worst.as_at - worst.way * behind < end + numeric.TINY:
                    far_share = load * (worst.at - worst.way * behind - start) / (end - start)
                    for joint, share in ((left, load - far_share), (right, far_share)):
                        if numeric.sign(share):
                            yield PointLoad(joint, Rational(str(share)), down)
                    break
