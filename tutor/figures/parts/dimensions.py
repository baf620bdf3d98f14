"""The lengths and angles that fix a structure, and the arms of a free body's forces."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from sympy import Expr, Function, Pow

from tutor.base import vectors
from tutor.base.vectors import Vector, page_cross, page_dot, page_unit
from tutor.figures.parts.forces import sentence, slope_mark
from tutor.figures.parts.guards import confirm_distance, confirm_in_line
from tutor.figures.parts.sketch import Sketch
from tutor.figures.parts.space_dimensions import add_rulers
from tutor.figures.scene import (
    Along,
    Angle,
    Bearing,
    Chain,
    DotKind,
    Label,
    Spot,
    Tag,
    line,
)
from tutor.mechanics.equations import Equation
from tutor.notation.nodes import EQUALS, Brackets, Math, Name, Words, listed, row
from tutor.notation.numbers import short_decimal
from tutor.problem.model import ConstructionKind, Direction, FloorLoad

_WAYS = (("left", "right"), ("down", "up"))


class Landmark(NamedTuple):
    """A place that is measured to, and what the key calls it."""

    at: Vector
    name: str


def add_chain(sketch: Sketch, axis: int, stations: Iterable[Landmark]) -> None:
    view, geometry = sketch.view, sketch.structure.geometry
    levels: dict[str, list[Landmark]] = defaultdict(list)
    for station in stations:
        levels[f"{round(geometry.number(station.at[axis]), 12) + 0.0:.10g}"].append(station)
    groups = [levels[level] for level in sorted(levels, key=float)]
    labels = []
    for first, second in pairwise(groups):
        length = sketch.notation.datum(_apart(sketch, first[0].at, second[0].at, axis), "length")
        names = [next((each.name for each in group if each.name), "") for group in (first, second)]
        entry = sentence(f"{names[0]} to {names[1]}:", length, ("across", "up")[axis]) if all(names) else None
        labels.append(Label(length, "dimension", entry=entry))
    if labels:
        places = tuple(tuple(view.at(each.at) for each in group) for group in groups)
        sketch.items.append(Chain(axis, places, tuple(labels), sketch.problem.units.length))


def _apart(sketch: Sketch, start: Vector, end: Vector, axis: int) -> Expr:
    """How much further along an axis `end` is than `start`."""
    geometry, apart = sketch.structure.geometry, end[axis] - start[axis]
    if apart.free_symbols:
        apart = geometry.tidy(apart) if apart.has(Function, Pow) else apart.expand()
        confirm_distance(geometry, apart, start, end, axis)
    return apart


def offset_text(sketch: Sketch, point: str, place: Vector) -> Math:
    """Such as `4 m right and 30 m up from L.`"""
    pieces: list[Math | str] = []
    here = sketch.problem.points[point]
    for axis, ways in enumerate(_WAYS):
        sense = sketch.structure.geometry.number(place[axis] - here[axis])
        if abs(sense) > 1e-9 * sketch.step:
            length = _apart(sketch, here, place, axis) if sense > 0 else _apart(sketch, place, here, axis)
            pieces += ["and", sketch.notation.datum(length, "length"), ways[sense > 0]]
    return sentence(*pieces[1:], f"from {point}.")


def add_coordinates(sketch: Sketch, names: Iterable[str]) -> None:
    """In space, the key says where the points are."""
    notation, points = sketch.notation, sketch.problem.points
    for name in names:
        if name in sketch.structure.geometry.drawn_only:
            sketch.notes.append(_way_to(sketch, name))
            continue
        place = Brackets(listed(*(notation.datum(component, "number") for component in points[name])))
        has_letters = any(component.free_symbols for component in points[name])
        sketch.notes.append(
            row(Name(name), Words("at"), place if has_letters else notation.with_unit(place, "length"))
        )


def _way_to(sketch: Sketch, end: str) -> Math:
    """All that the problem says of an end that is only drawn."""
    made = sketch.problem.constructions[end]
    slope = sketch.structure.geometry.slope(made.directions[0])
    way: Math = Brackets(
        listed(*(sketch.notation.datum(part, "number") for part in made.directions[0].vector))
    )
    if slope.axis is not None:
        way = Name("−+"[slope.signs[slope.axis] > 0] + vectors.AXES[slope.axis])
    return sentence(f"{made.points[0]} to {end} is along", way)


def add_arms(
    sketch: Sketch,
    equations: Sequence[Equation],
    chain: Callable[[Sketch, int, list[Landmark]], None] = add_chain,
) -> None:
    """The distances that these equations use as moment arms."""
    points = sketch.problem.points
    stations: tuple[list[Landmark], list[Landmark]] = [], []
    for equation in equations:
        centre = Landmark(equation.sum.centre, next(iter(equation.sum.points), ""))
        near = sketch.far_centres.get(centre.at)
        origin = centre if near is None else Landmark(points[near], near)
        for term in equation.terms:
            name = term.slid_to or term.action.point
            at = points[term.slid_to] if term.slid_to else term.action.at
            if term.arm is None or not sketch.shows(name):
                continue
            across = None if term.component is None else 1 - term.component
            confirm_distance(sketch.structure.geometry, term.arm, centre.at, at, across)
            name = "" if term.action.on_rim else name or ""
            if term.slid_to and name not in sketch.points:
                sketch.add_outside(name, DotKind.POINT)
                sketch.items.append(line("guide", sketch.view.at(term.action.at), sketch.view.at(at)))
            if across is None and near is None:
                start, end = sketch.view.at(centre.at), sketch.view.at(at)
                length = sketch.notation.datum(term.arm, "length")
                entry = sentence(f"{centre.name} to {name}:", length) if centre.name and name else None
                sketch.items += [
                    line("guide", start, end),
                    Along(start, end, Label(length, "dimension", entry=entry)),
                ]
            else:
                for axis in (0, 1) if across is None else (across,):
                    stations[axis].extend([Landmark(at, name), origin])
    for axis, each in enumerate(stations):
        chain(sketch, axis, each)


class Dimensioning:
    """Dimensions a structure as a book would: by coordinates, or by a length and an angle."""

    def __init__(self, sketch: Sketch) -> None:
        self.sketch, self.problem, self.geometry = sketch, sketch.problem, sketch.structure.geometry
        self.neighbours: dict[str, list[str]] = defaultdict(list)
        for member in sketch.members:
            for a, b in pairwise(member.points):
                if sketch.shows(a) and sketch.shows(b):
                    self.neighbours[a].append(b)
                    self.neighbours[b].append(a)
        self.chained: tuple[list[str], list[str]] = [], []
        self.fixed: list[str] = []
        self.measured: set[frozenset[str]] = set()

    def add(self) -> None:
        sketch, points = self.sketch, self.problem.points
        if self.problem.dimensions == 3:
            add_rulers(sketch, sketch.points)
            add_coordinates(sketch, sketch.points)
            return
        self._fix_points()
        floor = [
            load for load in self.problem.loads if isinstance(load, FloorLoad) and sketch.shows(load.left)
        ]
        loads = [
            Landmark(vectors.plus(points[load.left], (load.distance, 0 * load.distance)), "")
            for load in floor
        ]
        add_chain(sketch, 0, [*(Landmark(points[name], name) for name in self.chained[0]), *loads])
        add_chain(sketch, 1, (Landmark(points[name], name) for name in self.chained[1]))
        self._radii()

    def _fix_points(self) -> None:
        """Each by how it was constructed, by neat coordinates, or else from points that are fixed."""
        on_lines = self._on_straight_runs()
        awkward = []
        for name in self.sketch.points:
            neat = [axis for axis in (0, 1) if self._is_neat(self.problem.points[name][axis])]
            if self._by_construction(name):
                self.fixed.append(name)
            elif name in on_lines and neat:
                self.chained[on_lines[name] if len(neat) == 2 else neat[0]].append(name)
            elif len(neat) == 2:
                self._by_coordinates(name)
            else:
                awkward.append((name, neat))
        while awkward:
            placed = next((each for each in awkward if self._by_neighbours(*each, each[0] in on_lines)), None)
            if placed is None:
                self._by_coordinates(awkward[0][0])
            awkward.remove(placed or awkward[0])

    def _is_neat(self, value: Expr) -> bool:
        if not value.free_symbols:
            return bool(value.is_Rational) or short_decimal(self.geometry.number(value)) is not None
        return not value.has(Function) and all(power.exp.is_Integer for power in value.atoms(Pow))

    def _by_coordinates(self, name: str) -> None:
        self.fixed.append(name)
        for chain in self.chained:
            chain.append(name)

    def _runs_from(self, name: str) -> Iterator[list[str]]:
        """The straight lines of members that leave a point."""
        place = self.sketch.view.point
        for first in self.neighbours[name]:
            run, way = [first], page_unit(place(first) - place(name))
            while ahead := [
                other
                for other in self.neighbours[run[-1]]
                if page_dot(step := page_unit(place(other) - place(run[-1])), way) > 0
                and abs(page_cross(step, way)) < 1e-9
                and other not in run
            ]:
                run.append(ahead[0])
            yield run

    def _on_straight_runs(self) -> dict[str, int]:
        """Points inside a sloping straight line of members, each with the one axis that fixes it."""
        place = self.sketch.view.point
        inside: dict[str, int] = {}
        ends: set[str] = set()
        runs = [(name, run) for name in self.sketch.points for run in self._runs_from(name) if len(run) > 1]
        for name, run in sorted(runs, key=lambda each: -len(each[1])):
            way = page_unit(place(run[0]) - place(name))
            if abs(way.real * way.imag) > 1e-9 and not inside.keys() >= set(run[:-1]):
                axis = int(abs(way.imag) > 2.5 * abs(way.real))
                inside = dict.fromkeys(set(run[:-1]) - ends, axis) | inside
                ends.update({name, run[-1]} - inside.keys())
        # Where a member bends, it is only by chance that one leg is in line with another member.
        bends = {
            b
            for member in self.sketch.members
            for a, b, c in zip(member.points, member.points[1:], member.points[2:], strict=False)
            if abs(page_cross(page_unit(place(b) - place(a)), page_unit(place(c) - place(b)))) > 1e-9
        }
        return {name: axis for name, axis in inside.items() if name not in bends}

    def _by_construction(self, name: str) -> bool:
        how = self.problem.constructions.get(name)
        if how is None or not all(map(self.sketch.shows, how.points)):
            return False
        start = how.points[0]
        if how.is_for_figure:
            self._angle(start, name, how.directions[0])
            return True
        if how.kind == ConstructionKind.POLAR and self.geometry.slope(how.directions[0]).axis is None:
            return self._by_length_and_angle(start, name, how.directions[0])
        if how.kind == ConstructionKind.DISTANCES:
            for centre, length in zip(how.points, how.lengths, strict=True):
                self._length(centre, name, length)
        elif how.kind == ConstructionKind.LINE:
            self._length(start, name, how.lengths[0])
            self._guide(how.points[1], name)
            self._angle(how.points[1], name, how.directions[0])
        elif how.kind == ConstructionKind.INTERSECTION:
            for point, direction in zip(how.points, how.directions, strict=True):
                self._guide(point, name)
                if direction.angle is not None:
                    self._angle(point, name, direction)
        elif how.kind == ConstructionKind.TANGENT:
            self._length(how.points[1], name, how.lengths[0], is_radius=True)
        else:
            return False
        return True

    def _by_length_and_angle(self, start: str, name: str, direction: Direction) -> bool:
        """Points on one line share its angle, and each is measured from the one before."""
        place = self.sketch.view.point
        way = page_unit(place(name) - place(start))
        on_line = [
            p for p in self.fixed if p != start and abs(page_unit(place(p) - place(start)) - way) < 1e-9
        ]
        before = [p for p in on_line if abs(place(p) - place(start)) < abs(place(name) - place(start))]
        if not on_line and not self._angle(start, name, direction):
            return False
        is_stepped = before and frozenset((start, before[-1])) in self.measured
        self._length(before[-1] if is_stepped and direction.angle is not None else start, name)
        return True

    def _neat_neighbours(self, name: str) -> tuple[list[str], list[str]]:
        """The fixed points along its members: those at a neat angle, and those at a neat distance."""
        points = self.problem.points
        known = [next((p for p in run[::-1] if p in self.fixed), None) for run in self._runs_from(name)]
        angles, lengths = [], []
        for other in filter(None, known):
            span = vectors.minus(points[name], points[other])
            slope = self.geometry.slope(Direction(span))
            if slope.angle is not None and not slope.is_derived:
                angles.append(other)
            if slope.axis is None and self._is_neat(self.geometry.length(span)):
                lengths.append(other)
        return angles, lengths

    def _by_neighbours(self, name: str, neat: list[int], is_on_line: bool) -> bool:
        points, needed = self.problem.points, 2 - len(neat) - is_on_line
        angles, lengths = self._neat_neighbours(name)
        level = [
            axis
            for axis in (0, 1)
            if axis not in neat and any(points[p][axis] == points[name][axis] for p in self.fixed)
        ]
        if len(angles) + len(lengths) + len(level) < needed:
            return False
        if len(level) < needed and angles and angles[0] in lengths:
            neat, needed, level = [], 2, []
        for other in angles[: max(0, needed - len(level))]:
            self._angle(other, name, Direction(vectors.minus(points[name], points[other])))
        for other in lengths[: max(0, needed - len(level) - len(angles))]:
            self._length(other, name)
        is_held = any(support.point == name for support in self.problem.supports)
        for axis in level + neat if is_held else level:
            self._show_in_line(name, axis)
        for axis in neat:
            self.chained[axis].append(name)
        self.fixed.append(name)
        return True

    def _show_in_line(self, name: str, axis: int) -> None:
        """That a point is level with another, or straight above it."""
        points, place = self.problem.points, self.sketch.view.point
        if others := [other for other in self.fixed if points[other][axis] == points[name][axis]]:
            self._guide(min(others, key=lambda other: abs(place(other) - place(name))), name)

    def _guide(self, start: str, end: str) -> None:
        if not any(end in run for run in self._runs_from(start)):
            self.sketch.items.append(
                line("guide", self.sketch.view.point(start), self.sketch.view.point(end))
            )

    def _length(self, start: str, end: str, length: Expr | None = None, is_radius: bool = False) -> None:
        sketch, points = self.sketch, self.problem.points
        if length is None:
            length = self.geometry.length(vectors.minus(points[end], points[start]))
        confirm_distance(self.geometry, length, points[start], points[end])
        text = sketch.notation.datum(length, "length")
        label = Label(text, "dimension", entry=sentence(f"{start} to {end}:", text))
        a, b = sketch.view.point(start), sketch.view.point(end)
        self.measured.add(frozenset((start, end)))
        if is_radius:
            sketch.items.append(line("guide", a, b))
        else:
            self._guide(start, end)
        between = (sketch.view.point(p) for p in sketch.points if p not in (start, end))
        if any(abs(p - a) + abs(p - b) < abs(a - b) * (1 + 1e-9) for p in between):
            sketch.notes.append(sentence(f"{start} to {end}:", text))
        else:
            sketch.items.append(Along(a, b, label))

    def _angle(self, start: str, end: str, direction: Direction) -> bool:
        view = self.sketch.view
        way = page_unit(view.point(end) - view.point(start))
        side = 1 if page_dot(way, view.direction(direction.vector)) > 0 else -1
        confirm_in_line(self.geometry, direction.vector, self.problem.points[start], self.problem.points[end])
        mark = slope_mark(direction, side, Words(f"{start} to {end}"), self.sketch.notation)
        if isinstance(mark, Bearing):
            self.sketch.items.append(Angle(view.point(start), view.point(end), mark))
        elif mark is not None:
            self.sketch.notes.append(mark.entry)
        return mark is not None

    def _radii(self) -> None:
        for name, radius in self.problem.pulleys.items():
            if radius != 0 and self.sketch.shows(name):
                length: Math = self.sketch.notation.datum(radius, "length")
                rim = self.sketch.view.point(name) + page_unit(1 + 1j) * self.geometry.number(radius)
                entry = sentence(f"radius of pulley {name}:", length)
                self.sketch.items.append(
                    Tag(Spot(rim), Label(row(Name("r"), EQUALS, length), "dimension", entry=entry), 1 + 1j)
                )
