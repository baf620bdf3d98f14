"""One trip of a vehicle over a deck, and the worst that it does."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from tutor.base import numeric, vectors
from tutor.base.frozen import frozen
from tutor.base.numeric import ZERO, precise
from tutor.studies.sweeps.survey import Gap


@frozen
class LoadPosition:
    """The answers with the first axle `at` this distance along the deck."""

    at: Decimal
    values: tuple[Decimal | None, ...]
    gap: str = ""


@frozen(eq=False)
class Crossing:
    """One trip over the deck, onwards (1) or back (-1). Along each of the `legs` every answer is linear.

    `stops` are the positions with an axle just over a joint; a leg's ends differ from them where an
    axle comes onto an overhang or leaves it.
    """

    way: int
    stops: tuple[LoadPosition, ...]
    legs: tuple[tuple[LoadPosition, LoadPosition], ...]

    @precise
    def station(self, at: Decimal) -> LoadPosition:
        index = bisect_right(self.stops, at + numeric.TINY, key=lambda stop: stop.at) - 1
        if numeric.is_zero(self.stops[index].at - at):
            return self.stops[index]
        first, last = self.legs[bisect_right(self.legs, at, key=lambda leg: leg[0].at) - 1]
        part = (at - first.at) / (last.at - first.at)
        values = tuple(
            None if a is None or b is None else vectors.dot((a, b), (1 - part, part))
            for a, b in zip(first.values, last.values, strict=True)
        )
        return LoadPosition(at, values, first.gap)

    def sign_changes(self, column: int) -> list[tuple[Decimal, int]]:
        """Where an answer passes through zero, and the sign that it takes."""
        found, arriving = [], 0
        for first, last in self.legs:
            start, end = first.values[column] or ZERO, last.values[column] or ZERO
            before, after = numeric.sign(start), numeric.sign(end)
            if after and (before or arriving) == -after:
                found.append((first.at + (last.at - first.at) * start / (start - end), after))
            arriving = 0 if after else before
        return found

    @property
    def gaps(self) -> list[Gap]:
        found: list[Gap] = []
        for first, last in (leg for leg in self.legs if leg[0].gap):
            joins = bool(found) and (found[-1].high, found[-1].why) == (first.at, first.gap)
            found.append(Gap(found.pop().low if joins else first.at, last.at, first.gap))
        return found


@frozen
class Worst:
    """An extreme, and where the first axle is then; `at` is None with the vehicle off the deck."""

    value: Decimal
    at: Decimal | None
    way: int = 1
    is_approached: bool = False  # an axle is just off an end of the deck
    as_at: Decimal | None = None  # the axles that count are those that are on the deck here


def worst_of(trips: Sequence[Crossing], off_deck: Decimal | None, column: int, sign: int) -> Worst | None:
    """The greatest (1) or least (-1). Of equal extremes, the first that the vehicle truly stands at."""
    candidates = sorted(
        (each for trip in trips for each in _turning_points(trip, column)),
        key=lambda each: (each.is_approached, -each.way, each.way * (each.at or ZERO)),
    )
    if off_deck is not None:
        candidates.append(Worst(off_deck, None))
    best = None
    for each in candidates:
        if best is None or numeric.sign(sign * (each.value - best.value)) > 0:
            best = each if numeric.sign(each.value) else replace(each, value=ZERO)
    return best


def _turning_points(trip: Crossing, column: int) -> Iterator[Worst]:
    held = {stop.at for stop in trip.stops if not stop.gap}
    for stop in trip.stops:
        if (value := stop.values[column]) is not None:
            yield Worst(value, stop.at, trip.way, as_at=stop.at)
    for first, last in trip.legs:
        for end in (first, last):
            if (value := end.values[column]) is not None:
                yield Worst(value, end.at, trip.way, end.at in held, (first.at + last.at) / 2)
