"""Dimension lines in space: along the edges of the box that holds the points."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from tutor.base.vectors import page_cross, page_unit
from tutor.figures.parts.guards import confirm_distance
from tutor.figures.parts.sketch import Sketch
from tutor.figures.scene import Edge, Label, Ruler

_MOST_LEVELS = 7  # along one axis; with more, the key's coordinates are easier to read

Place = tuple[float, ...]


def add_rulers(sketch: Sketch, names: Sequence[str], is_detail: bool = False) -> None:
    """One for each axis along which these points differ. The key has their coordinates too."""
    if sketch.view.hidden:
        return
    names = [name for name in names if name not in sketch.structure.geometry.drawn_only]
    places = {name: sketch.view.numbers(sketch.problem.points[name]) for name in names}
    for axis in range(3):
        at_level: dict[float, list[str]] = defaultdict(list)
        for name, place in places.items():
            at_level[float(f"{place[axis]:.10g}")].append(name)
        levels = [at_level[level] for level in sorted(at_level)]
        if 1 < len(levels) <= _MOST_LEVELS:
            labels = tuple(_span(sketch, low[0], high[0], axis) for low, high in pairwise(levels))
            stations = [[places[name] for name in level] for level in levels]
            sketch.items.append(Ruler(tuple(_edges(sketch, axis, stations)), labels, is_detail))


def _span(sketch: Sketch, low: str, high: str, axis: int) -> Label:
    start, end = sketch.problem.points[low], sketch.problem.points[high]
    apart = end[axis] - start[axis]
    if apart.free_symbols:
        apart = sketch.structure.geometry.tidy(apart)
    confirm_distance(sketch.structure.geometry, apart, start, end, axis)
    return Label(sketch.notation.datum(apart, "length"), "dimension")


def _edges(sketch: Sketch, axis: int, stations: list[list[Place]]) -> Iterator[Edge]:
    """Each edge of the box along this axis, with each way of leaving it that leads clear of the box."""
    view, others = sketch.view, [each for each in range(3) if each != axis]
    every = [place for station in stations for place in station]
    bounds = {each: (min(p[each] for p in every), max(p[each] for p in every)) for each in others}
    corners = [dict(zip(others, pair, strict=True)) for pair in dict.fromkeys(product(*bounds.values()))]
    along = page_unit(view.axes[axis])
    sideways = [page_cross(along, sum(view.axes[i] * at for i, at in each.items())) for each in corners]
    for (corner, side), out, sign in product(zip(corners, sideways, strict=True), others, (1, -1)):
        outward = sign * page_unit(view.axes[out])
        lean = page_cross(along, outward)
        if corner[out] == bounds[out][sign > 0] and side == (max if lean > 0 else min)(sideways):
            first = next(each for each in others if each != out)
            trails = (_trail(station, corner, first, out) for station in stations)
            yield Edge(tuple(tuple(map(view.projected, trail)) for trail in trails), outward)


def _trail(station: list[Place], corner: dict[int, float], first: int, second: int) -> list[Place]:
    """From the nearest of these points to the edge, along one axis and then the other."""
    trail = [min(station, key=lambda place: sum(abs(place[i] - at) for i, at in corner.items()))]
    for axis in (first, second):
        if trail[-1][axis] != corner[axis]:
            trail.append(tuple(corner[i] if i == axis else at for i, at in enumerate(trail[-1])))
    return trail
