"""Arrows chosen from point to point, with no typing. They become a line, which is judged as any other."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from statistics import fmean
from typing import NamedTuple

from tutor.base import vectors
from tutor.base.frozen import frozen
from tutor.mechanics.structure import Role
from tutor.practice.judge.diagrams.items import ArrowWay, WayKind
from tutor.practice.judge.diagrams.lines_and_places import Floats, Lie, unit
from tutor.practice.judge.reading.vocabulary import vocabulary_of
from tutor.practice.judge.work.diagram import OwnArrow
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.problem.model import DistributedLoad

_LONGEST_SIZE = 24
_PULLS = {"tension": True, "compression": False}


class Station(NamedTuple):
    """A place that the keys can go to, and what follows `at` for it."""

    place: str
    at: Floats


class _Choice(NamedTuple):
    words: str
    way: Floats | None
    member: str = ""
    is_couple: bool = False


@frozen
class _Picked:
    station: Station
    choice: _Choice
    size: str = ""

    @property
    def text(self) -> str:
        if self.choice.member:
            return f"{self.choice.member} {self.choice.words} at {self.station.place}"
        return f"{self.size} {self.choice.words} at {self.station.place}".strip()


class ArrowPicker:
    """It offers the same choices at every place, so that it gives nothing away."""

    def __init__(self, notebook: Notebook, chosen: Chosen) -> None:
        self._lie, self._body = Lie(vocabulary_of(notebook), chosen.body), chosen.body
        self._is_plane = chosen.structure.dimensions == 2
        self.stations: list[Station] = []
        for station in self._stations():
            if all(math.dist(station.at, each.at) > 1e-6 * self._lie.extent for each in self.stations):
                self.stations.append(station)
        self.stations.sort(key=lambda station: (round(station.at[0], 9), station.at[1]))
        self._index, self._picked, self._is_cycling = 0, list[_Picked](), False

    @property
    def station(self) -> Station:
        return self.stations[self._index]

    @property
    def arrows(self) -> list[OwnArrow]:
        return [
            OwnArrow(
                choice.member or each.size,
                each.station.at,
                choice.way,
                choice.is_couple,
                is_in_tension=_PULLS.get(choice.words),
            )
            for each in self._picked
            for choice in [each.choice]
        ]

    @property
    def line(self) -> str:
        return ("forces " + ", ".join(each.text for each in self._picked)).strip()

    def move(self, steps: int) -> None:
        self._index = (self._index + steps) % len(self.stations)

    def point(self, word: str) -> None:
        """Adds an arrow that points up, down, left or right."""
        self._picked.append(_Picked(self.station, self._by_word(word)))

    def along_a_member(self) -> None:
        """Each press gives the next: every member that ends here, in tension and then in compression."""
        choices, lie = [], self._lie
        for member, ends in lie.structure.two_force.items():
            if self.station.place in ends:
                way = unit(vectors.minus(lie.point(ends[ends[0] == self.station.place]), self.station.at))
                choices += [
                    _Choice("tension", way, member),
                    _Choice("compression", vectors.times(-1, way), member),
                ]
        self._cycle(choices)

    def slanting(self) -> None:
        depth = "y" if self._lie.subject.problem.up == "z" else "z"
        words = (
            ("up-right", "up-left", "down-left", "down-right")
            if self._is_plane
            else (f"+{depth}", f"-{depth}")
        )
        self._cycle([self._by_word(word) for word in words])

    def couple(self) -> None:
        words = ("ccw", "cw") if self._is_plane else [sign + axis for axis in "xyz" for sign in "+-"]
        self._cycle([self._by_word(word)._replace(words=f"couple {word}", is_couple=True) for word in words])

    def next_arrow(self) -> None:
        """After this, a key that cycles begins a new arrow."""
        self._is_cycling = False

    def size(self, character: str) -> None:
        """Makes the last arrow a load of that size."""
        if self._picked and not self._picked[-1].choice.member and len(self._picked[-1].size) < _LONGEST_SIZE:
            self._picked[-1] = replace(self._picked[-1], size=self._picked[-1].size + character)

    def rub_out(self) -> None:
        """The last figure of a size, or else the last arrow."""
        if self._picked and self._picked[-1].size:
            self._picked[-1] = replace(self._picked[-1], size=self._picked[-1].size[:-1])
        elif self._picked:
            self._picked.pop()

    def _cycle(self, choices: Sequence[_Choice]) -> None:
        last = self._picked[-1] if self._picked and self._is_cycling else None
        self._is_cycling = True
        if last is not None and last.station == self.station and last.choice in choices:
            self._picked[-1] = replace(last, choice=choices[(choices.index(last.choice) + 1) % len(choices)])
        elif choices:
            taken = {each.choice.member for each in self._picked if each.station == self.station} - {""}
            fresh = next((choice for choice in choices if choice.member not in taken), choices[0])
            self._picked.append(_Picked(self.station, fresh))

    def _by_word(self, word: str) -> _Choice:
        return _Choice(word, self._lie.vector(ArrowWay(WayKind.WORD, word), None))

    def _stations(self) -> Iterator[Station]:
        """The points; each rigid member's centre; and the middle and the thirds of each distributed load."""
        lie, body = self._lie, self._body
        yield from (Station(name, lie.point(name)) for name in body.points)
        for source in dict.fromkeys(a.force.source for a in body.actions if a.force.role == Role.RESULTANT):
            if isinstance(source, DistributedLoad):
                start, end = lie.point(source.start), lie.point(source.end)
                for top, bottom in ((1, 3), (1, 2), (2, 3)):
                    at = tuple(a + (b - a) * top / bottom for a, b in zip(start, end, strict=True))
                    yield Station(f"{top}/{bottom} from {source.start}", at)
        for member in (name for name in body.members if name not in lie.structure.two_force):
            weights = (a for a in body.actions if a.force.role == Role.WEIGHT and a.force.owner == member)
            places = [lie.at(a) for a in weights] or [
                lie.point(p) for p in lie.structure.members[member].points
            ]
            yield Station(f"the centre of gravity of {member}", tuple(map(fmean, zip(*places, strict=True))))
