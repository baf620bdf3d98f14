"""Maxwell's diagram: the force polygons of all a truss's joints in one figure, in Bow's notation."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise
from string import ascii_lowercase
from typing import NamedTuple, TypeAlias

from tutor.base.errors import ProblemError, refuse
from tutor.base.vectors import page_cross, page_dot, page_unit
from tutor.figures.parts.forces import sentence
from tutor.figures.parts.guards import closes, confirm_may_stay_open
from tutor.figures.parts.sketch import Sketch
from tutor.figures.parts.view import MOST_POINTS, view_of
from tutor.figures.scene import (
    Arrow,
    ArrowSide,
    Dot,
    DotKind,
    Item,
    Label,
    Panel,
    Polyline,
    Scene,
    Spot,
    Style,
    Tag,
    line,
)
from tutor.mechanics.structure import Force
from tutor.notation.nodes import Math, Name, Words, listed
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.solving.solution import Solution

Edge: TypeAlias = tuple[str, str]


class Bow(NamedTuple):
    """The spaces of a truss. Clockwise round a joint, a force leads from one space to the next."""

    places: Mapping[str, complex]  # of the joints
    left_of: Mapping[Edge, str]  # the space on the left of each member, as it is gone along
    outer: Sequence[
        tuple[str, complex, complex, str, str]
    ]  # joint, force, the way out, space before and after
    points: Mapping[str, complex]  # of each space, in the diagram
    tensions: Mapping[Edge, float]


def _none(why: str, fix: str = "") -> ProblemError:
    return refuse(f"there is no Maxwell diagram: {why}", fix=fix)


def bow_notation(solution: Solution) -> Bow:
    structure = solution.structure
    if not structure.is_truss or structure.dimensions == 3 or structure.problem.cables:
        raise _none("it is drawn for plane trusses only")
    if len(structure.parts) > MOST_POINTS:
        raise _none(f"with over {MOST_POINTS} joints it could not be read")
    view = view_of(structure.geometry)
    places = {part.name: view.point(part.name) for part in structure.parts}
    applied, tensions = _forces(solution)
    _refuse_crossings(places, [edge for edge in tensions if edge[0] < edge[1]])
    faces = list(_faces(places, tensions))
    if len(places) - len(tensions) // 2 + len(faces) != 2:
        raise _none("the truss is in more than one piece")
    rim = min(faces, key=lambda face: sum(page_cross(places[a], places[b]) for a, b in face))
    left_of, outer = _outer_spaces(places, rim, _on_the_rim(applied, rim))
    others = sorted((face for face in faces if face is not rim), key=lambda face: _middle(places, face).real)
    left_of |= {edge: str(number) for number, face in enumerate(others, 1) for edge in face}
    steps = [(before, after, force) for _, force, _, before, after in outer] + [
        (left_of[a, b], left_of[b, a], tension * page_unit(places[b] - places[a]))
        for (a, b), tension in tensions.items()
    ]
    points = _points(steps)
    size = sum(abs(force) for *_, force in steps)
    if not all(closes([points[before], force, -points[after]], size) for before, after, force in steps):
        confirm_may_stay_open(solution, "Maxwell's diagram")
        raise _none("the truss is not in equilibrium as it is sketched")
    return Bow(places, left_of, outer, points, tensions)


def _forces(solution: Solution) -> tuple[dict[str, complex], dict[Edge, float]]:
    """All that acts on each joint from outside, and the tension between each two joints."""
    structure = solution.structure
    view = view_of(structure.geometry)
    applied: dict[str, complex] = defaultdict(complex)
    tensions: dict[Edge, float] = {}
    for force in structure.forces:
        if force.unknown in solution.slack:
            continue
        pull = _size(solution, force) * view.direction(force.direction.vector)
        if force.by is None:
            applied[force.on.part.name] += pull
        else:
            a, b = force.on.part.name, force.by.part.name
            along = page_dot(pull, page_unit(view.point(b) - view.point(a)))
            tensions[a, b] = tensions[b, a] = tensions.get((a, b), 0) + along
    return applied, tensions


def _on_the_rim(applied: Mapping[str, complex], rim: Sequence[Edge]) -> dict[str, complex]:
    """The outer forces that are not zero. Bow's notation has no space for one at an inner joint."""
    largest = max(map(abs, applied.values()), default=0.0)
    loaded = {joint: force for joint, force in applied.items() if abs(force) > 1e-9 * largest}
    if not loaded:
        raise _none("nothing loads the truss")
    if inner := [joint for joint in loaded if all(joint != a for a, _ in rim)]:
        raise _none(f"a force acts at {inner[0]}, which is inside the truss")
    return loaded


def _points(steps: Sequence[tuple[str, str, complex]]) -> dict[str, complex]:
    """Each space's point in the diagram. A step is a force, which leads from one space to another."""
    points = {steps[0][0]: 0j}
    spaces = {after for _, after, _ in steps}
    while not spaces <= points.keys():
        for before, after, force in steps:
            if before in points:
                points.setdefault(after, points[before] + force)
    return points


def _size(solution: Solution, force: Force) -> float:
    size = solution.structure.geometry.number(force.size)
    if force.unknown is None:
        return size
    if force.unknown in solution.values:
        return size * solution.values[force.unknown].number
    for answer in solution.answers.values():
        question = answer.question
        if answer.value is not None and list(question.multiples) == [force.unknown]:
            number = solution.structure.geometry.number
            return (
                size
                * (answer.value.number - number(question.constant))
                / number(question.multiples[force.unknown])
            )
    if solution.status == "solved":
        raise _none("it needs the force in every member", "find them all")
    raise _none("statics does not give every force in this truss")


def _refuse_crossings(places: Mapping[str, complex], edges: Sequence[Edge]) -> None:
    def parts(edge: Edge, other: Edge) -> bool:
        start, way = places[edge[0]], page_unit(places[edge[1]] - places[edge[0]])
        first, second = (page_cross(way, page_unit(places[name] - start)) for name in other)
        return first * second < 1e-12 and max(abs(first), abs(second)) > 1e-9

    for first, second in combinations(edges, 2):
        if not set(first) & set(second) and parts(first, second) and parts(second, first):
            raise _none(f"members {'-'.join(first)} and {'-'.join(second)} cross without a joint")


def _faces(places: Mapping[str, complex], edges: Mapping[Edge, float]) -> Iterator[list[Edge]]:
    """Each region, as the members round it with the region on their left."""
    around: dict[str, list[str]] = defaultdict(list)
    for a, b in sorted(edges, key=lambda edge: cmath.phase(places[edge[1]] - places[edge[0]])):
        around[a].append(b)
    seen: set[Edge] = set()
    for edge in edges:
        face = []
        while edge not in seen:
            seen.add(edge)
            face.append(edge)
            edge = edge[1], around[edge[1]][around[edge[1]].index(edge[0]) - 1]
        if face:
            yield face


def _middle(places: Mapping[str, complex], face: Sequence[Edge]) -> complex:
    """A place well inside a region: a triangle's incentre, else the mean of its corners."""
    corners = [places[a] for a, _ in face]
    weights = [abs(corners[i - 1] - corners[i - 2]) if len(face) == 3 else 1.0 for i in range(len(face))]
    return sum((w * corner for w, corner in zip(weights, corners, strict=True)), 0j) / sum(weights)


def _outer_spaces(
    places: Mapping[str, complex], rim: list[Edge], loaded: Mapping[str, complex]
) -> tuple[dict[Edge, str], list[tuple[str, complex, complex, str, str]]]:
    """Letters for the spaces between the outer forces, clockwise from the leftmost of them."""
    starts = [index for index, (a, _) in enumerate(rim) if a in loaded]
    first = min(starts, key=lambda index: (places[rim[index][0]].real, places[rim[index][0]].imag))
    rim = rim[first:] + rim[:first]
    letters = [*ascii_lowercase, "aa", "bb"][: len(loaded)]
    left_of: dict[Edge, str] = {}
    outer: list[tuple[str, complex, complex, str, str]] = []
    for (before, _), (joint, after) in pairwise([rim[-1], *rim]):
        if joint in loaded and all(joint != each[0] for each in outer):
            back, ahead = (page_unit(places[name] - places[joint]) for name in (before, after))
            opening = cmath.phase(back / ahead) % math.tau or math.tau
            way_out = ahead * cmath.rect(1, opening / 2)
            outer.append((joint, loaded[joint], way_out, letters[len(outer) - 1], letters[len(outer)]))
        left_of[joint, after] = letters[len(outer) - 1]
    return left_of, outer


def maxwell_figure(solution: Solution, notation: Notation) -> Scene:
    bow = bow_notation(solution)
    largest = max(map(abs, bow.tensions.values()))
    members: list[Math] = []
    for name, edge in solution.structure.two_force.items():
        if (tension := bow.tensions.get(edge)) is not None:
            spaces = sorted(
                (bow.left_of[edge], bow.left_of[edge[::-1]]), key=lambda s: (s.isdigit(), len(s), s)
            )
            sense = "0" if abs(tension) <= 1e-9 * largest else "TC"[tension < 0]
            members.append(Words(f"{name} is {'–'.join(spaces)} ({sense})"))
    notes = [
        *members,
        Words("Clockwise round a joint, a force runs from one space's point to the next."),
    ]
    if solution.problem.letters:
        notes.append(Words("Drawn for the sketch's values of the letters."))
    panels = (_spaces(solution, bow, notation), _diagram(bow, notation))
    description = f"The truss in Bow's notation, and Maxwell's diagram. {', '.join(map(plain, members))}."
    return Scene(panels, description, tuple(notes), has_one_scale=False)


def _spaces(solution: Solution, bow: Bow, notation: Notation) -> Panel:
    structure = solution.structure
    taut = [name for name, force in structure.member_forces.items() if force.unknown not in solution.slack]
    sketch = Sketch(structure, notation, taut, bow.places)
    sketch.add_members()
    sketch.add_points()
    for joint, force, way_out, _, _ in bow.outer:
        label = Label(notation.rounded(abs(force), "force"), "load")
        arrow = Arrow(bow.places[joint], page_unit(force), "load", label, ArrowSide.AHEAD)
        sketch.items.append(arrow if page_dot(force, way_out) > 0 else arrow._replace(side=ArrowSide.BEHIND))
    edges: dict[str, list[Edge]] = defaultdict(list)
    for edge, space in bow.left_of.items():
        edges[space].append(edge)
    for space, around in edges.items():
        label = Label(Name(space), "centre")
        if space.isdigit():
            sketch.items.insert(0, Tag(Spot(_middle(bow.places, around)), label, is_on_spot=True))
        else:
            start, end = (bow.places[name] for name in around[len(around) // 2])
            outward = page_unit(end - start) * 1j
            sketch.items.append(Tag(Spot((start + end) / 2, outward * 0.5), label, outward))
    return sketch.panel()


def _diagram(bow: Bow, notation: Notation) -> Panel:
    size = max(abs(point) for point in bow.points.values())
    items: list[Item] = []
    for (a, b), tension in bow.tensions.items():
        if a < b and abs(tension) > 1e-9 * size:
            style: Style = "pull" if tension > 0 else "push"
            items.append(line(style, bow.points[bow.left_of[a, b]], bow.points[bow.left_of[b, a]]))
    items += (line("load", bow.points[before], bow.points[after]) for *_, before, after in bow.outer)
    together: dict[complex, list[Math]] = defaultdict(list)
    for space, point in sorted(bow.points.items(), key=lambda each: (len(each[0]), each[0])):
        together[next((p for p in together if abs(p - point) < 1e-7 * size), point)].append(Name(space))
    for point, names in together.items():
        items += [Dot(point, DotKind.POINT), Tag(Spot(point), Label(listed(*names), "centre"))]
    power = 10.0 ** math.floor(math.log10(size / 2))
    length = max(step * power for step in (1, 2, 5) if step * power <= size / 2 * (1 + 1e-9))
    start = complex(min(p.real for p in together), min(p.imag for p in together))
    items.append(Polyline((Spot(start, -2j), Spot(start + length, -2j)), "load"))
    scale = sentence("scale:", notation.rounded(length, "force"))
    items.append(Tag(Spot(start + length / 2, -2.1j), Label(scale, "dimension"), -1j))
    return Panel(tuple(items), detail=size / 6, size=1.1)
