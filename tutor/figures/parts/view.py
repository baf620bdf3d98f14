"""Where a structure's points fall on the page: axonometric in space, and only a part of a large truss."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from heapq import nsmallest
from itertools import combinations, pairwise
from weakref import WeakKeyDictionary

from tutor.base.vectors import Vector, page_cross, page_dot, page_unit
from tutor.mechanics.geometry import Geometry

MOST_POINTS = 28  # that a figure shows in full

_POINTS_IN_PART = 12
_VIEWPOINTS = [(turn, tilt) for turn in (32, 26, 38, 45, 52, 20, 60) for tilt in (22, 28, 35, 17)]


class Projection:
    """`hidden` points are left out, and the empty stretches that they leave are closed up."""

    def __init__(
        self, geometry: Geometry, axes: tuple[complex, ...], points: dict[str, complex] | None = None
    ) -> None:
        self.geometry, self.axes = geometry, axes
        self.hidden: Collection[str] = ()
        self._closed: list[tuple[complex, float, float, float]] = []  # axis, from, to, and what is left of it
        self._points = {} if points is None else points

    def numbers(self, vector: Vector) -> tuple[float, ...]:
        return tuple(map(self.geometry.number, vector))

    def projected(self, numbers: Sequence[float]) -> complex:
        return sum((number * axis for number, axis in zip(numbers, self.axes, strict=False)), 0j)

    def direction(self, vector: Vector) -> complex:
        return page_unit(self.projected(self.numbers(vector)))

    def at(self, vector: Vector) -> complex:
        place = true = self.projected(self.numbers(vector))
        for axis, start, end, left in self._closed:
            place -= (
                axis
                * (end - start - left)
                * min(1.0, max(0.0, (page_dot(true, axis) - start) / (end - start)))
            )
        return place

    def point(self, name: str) -> complex:
        if name not in self._points:
            self._points[name] = self.at(self.geometry.problem.points[name])
        return self._points[name]

    def around(self, points: Collection[str], groups: Iterable[Collection[str]], step: float) -> Projection:
        """Of too many `points`, only those near each group. `step` is a member's usual length."""
        if len(points) <= MOST_POINTS:
            return self
        places = {name: self.point(name) for name in points}
        centres = _gathered(([self.point(name) for name in group] for group in groups if group), step)
        shown = _nearest(places, centres or [[next(iter(places.values()))]], step)
        part = Projection(self.geometry, self.axes)
        part.hidden = places.keys() - shown
        for axis in (1 + 0j, 1j):
            levels = sorted({page_dot(places[name], axis) for name in shown})
            lost = {page_dot(places[name], axis) for name in part.hidden}
            for start, end in pairwise(levels):
                if end - start > 1.3 * step and any(start + 1e-9 < level < end - 1e-9 for level in lost):
                    part._closed.append((axis, start, end, 1.3 * step))
        return part


def _gathered(groups: Iterable[list[complex]], step: float) -> list[list[complex]]:
    """At most four groups, with those that are close made one."""
    centres: list[list[complex]] = []
    for spots in groups:
        near = next((each for each in centres if abs(each[0] - spots[0]) < 2 * step), None)
        if near is not None:
            near += spots
        elif len(centres) < 4:
            centres.append(spots)
    return centres


def _nearest(places: Mapping[str, complex], centres: Sequence[list[complex]], step: float) -> set[str]:
    """The few points nearest each centre. Of a long or tall truss, they take in its whole depth."""
    xs, ys = [p.real for p in places.values()], [p.imag for p in places.values()]
    wide, high = max(xs) - min(xs), max(ys) - min(ys)
    weights = 1 if wide > 2.5 * high else 1j if high > 2.5 * wide else 1 + 1j
    count = max(3, _POINTS_IN_PART // len(centres) - 1) if len(centres) > 1 else 9
    shown: set[str] = set()
    for group in centres:
        apart = {
            name: min(_apart(place - each, weights) for each in group[:8]) for name, place in places.items()
        }
        reach = nsmallest(count, apart.values())[-1] + 1e-6 * step
        shown.update(nsmallest(MOST_POINTS, (n for n in apart if apart[n] <= reach), key=apart.__getitem__))
    return shown


def _apart(offset: complex, weights: complex) -> float:
    return max(abs(offset.real) * weights.real, abs(offset.imag) * weights.imag)


# The axes, and the points placed so far. A `Projection` here would keep its own key alive.
_VIEWS: WeakKeyDictionary[Geometry, tuple[tuple[complex, ...], dict[str, complex]]] = WeakKeyDictionary()


def view_of(geometry: Geometry) -> Projection:
    if geometry not in _VIEWS:
        _VIEWS[geometry] = _clearest(geometry).axes, {}
    return Projection(geometry, *_VIEWS[geometry])


def _clearest(geometry: Geometry) -> Projection:
    problem = geometry.problem
    if problem.dimensions == 2:
        return Projection(geometry, (1 + 0j, 1j))
    views = [Projection(geometry, _axes(turn, tilt, problem.up)) for turn, tilt in _VIEWPOINTS]
    if len(problem.points) > MOST_POINTS:
        return views[0]
    return max(enumerate(views), key=lambda each: _clearness(each[1]) * (1 - 0.01 * each[0]))[1]


def _axes(turn: float, tilt: float, up: str) -> tuple[complex, ...]:
    a, b = math.radians(turn), math.radians(tilt)
    right = complex(math.cos(a), -math.sin(a) * math.sin(b))
    front = complex(-math.sin(a), -math.cos(a) * math.sin(b))
    return (right, 1j * math.cos(b), front) if up == "y" else (front, right, 1j * math.cos(b))


def _clearness(view: Projection) -> float:
    """How far the points keep from each other and from the members that they are not on."""
    problem = view.geometry.problem
    true = {name: view.numbers(place) for name, place in problem.points.items()}
    ratios = [
        abs(view.point(a) - view.point(b)) / apart
        for a, b in combinations(true, 2)
        if (apart := math.dist(true[a], true[b])) > 1e-9
    ]
    for member in problem.members:
        for a, b in pairwise(member.points):
            start, span = view.point(a), view.point(b) - view.point(a)
            for name in true.keys() - member.points if abs(span) > 1e-9 else ():
                offset = view.point(name) - start
                ends = math.dist(true[a], true[name]), math.dist(true[b], true[name])
                if 0 < page_dot(offset, span) < abs(span) ** 2 and sum(ends) > 1.001 * math.dist(
                    true[a], true[b]
                ):
                    ratios.append(2 * abs(page_cross(page_unit(span), offset)) / min(ends))
    # A sloping member should not seem to lie along an axis.
    for a, b in (
        pair
        for member in problem.members
        for pair in pairwise(member.points)
        if true[pair[0]] != true[pair[1]]
    ):
        for index, axis in enumerate(view.axes):
            cosine = (true[a][index] - true[b][index]) / math.dist(true[a], true[b])
            if abs(cosine) < 0.97:
                ratios.append(
                    0.15 + 1.6 * abs(page_cross(page_unit(axis), page_unit(view.point(a) - view.point(b))))
                )
    return min(0.6, *ratios) if ratios else 1.0


def usual_length(view: Projection, members: Iterable[Sequence[str]]) -> float:
    """The median distance from one point of a member to the next."""
    lengths = [abs(view.point(a) - view.point(b)) for points in members for a, b in pairwise(points)]
    return sorted(lengths)[len(lengths) // 2] if lengths else 0.0
