"""The ways in which a structure can move, from the equations of equilibrium turned on their side."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Mapping, Sequence
from decimal import Decimal
from enum import StrEnum
from itertools import combinations

from tutor.base import numeric, vectors
from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT, Elimination, Row
from tutor.base.numeric import ONE, ZERO, precise
from tutor.base.vectors import Numbers
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.structure import Part, PartKind, Structure

Floats = tuple[float, ...]


class MotionKind(StrEnum):
    """See `Motion`."""

    SLIDES = "slides"
    TURNS = "turns"
    FOLDS = "folds"
    SAGS = "sags"
    SPINS = "spins"
    LINKAGE = "linkage"


@frozen(eq=False)
class Motion:
    """A small movement that nothing resists.

    | kind | what moves | `names` | `vector` |
    |---|---|---|---|
    | `slides` | all, as one body | | the way that it goes |
    | `turns` | all, as one body | the points on its centre or axis | the centre; in space, the axis |
    | `folds` | a panel changes shape | the panel's corners, in order | |
    | `sags` | one joint, across its members | that joint | |
    | `spins` | members, each about its own axis | those members | |
    | `linkage` | some parts | the points that move | |
    """

    kind: MotionKind
    names: tuple[str, ...]
    vector: Floats
    shifts: Mapping[str, Mapping[str, Floats]]  # for each member, how far each of its points goes; at most 1


@precise
def motions(equilibrium: Equilibrium, rows: Sequence[Row], most: int = 12) -> list[tuple[Motion, Decimal]]:
    """Independent motions that the unknowns of `rows` do not resist, each with the known loads' work."""
    by_column: dict[int, Row] = defaultdict(dict)
    for index, row in enumerate(rows):
        for column, value in row.items():
            by_column[column][index] = value
    loads = by_column.pop(CONSTANT, {})
    elimination = Elimination(list(by_column.values()))
    free = elimination.free_columns(range(len(rows)))
    found: list[tuple[Motion, Decimal]] = []
    for count, column in enumerate(free):
        if count >= most and any(work for _, work in found):
            break
        weights = elimination.solution({column: ONE}, loaded=False)
        work = vectors.dot(list(loads.values()), [weights.get(index, ZERO) for index in loads])
        if count < most or work:
            found.append((_described(equilibrium, weights, -1 if work < 0 else 1), abs(work)))
    return found


def _described(equilibrium: Equilibrium, weights: Row, sense: int) -> Motion:
    structure, wrenches = equilibrium.structure, equilibrium.wrenches
    size = 3 if structure.dimensions == 2 else 6
    twists: dict[Part, Numbers] = dict.fromkeys(structure.parts, (ZERO,) * size)
    for index, weight in weights.items():
        part, sum_, _ = equilibrium.basics[index]
        twists[part] = vectors.minus(twists[part], tuple(-sense * weight * c for c in wrenches.picker(sum_)))
    places = {name: wrenches.evaluate.vector(place) for name, place in structure.problem.points.items()}
    shifts: dict[str, dict[str, Numbers]] = {}
    for member in structure.problem.members:
        force = structure.member_forces.get(member.name)
        if force is None or force.by is None:
            shifts[member.name] = {
                p: _shift(twists[Part(PartKind.MEMBER, member.name)], places[p]) for p in member.points
            }
        else:
            ends = {
                e.point or "": _shift(twists[e.part], places[e.point or ""]) for e in (force.on, force.by)
            }
            shifts[member.name] = {point: _carried(ends, places, point) for point in member.points}
    kind, names, vector = _kind(structure, places, shifts, twists)
    largest = (
        max((abs(c) for shift in shifts.values() for each in shift.values() for c in each), default=0) or ONE
    )
    scaled = {
        m: {p: tuple(float(c / largest) for c in v) for p, v in each.items()} for m, each in shifts.items()
    }
    return Motion(kind, tuple(names), tuple(map(float, vector)), scaled)


def _shift(twist: Numbers, place: Numbers) -> Numbers:
    if len(place) == 2:
        return vectors.minus(twist[:2], (twist[2] * place[1], -twist[2] * place[0]))
    return vectors.minus(twist[:3], vectors.cross(place, twist[3:]))


def _carried(ends: Mapping[str, Numbers], places: Mapping[str, Numbers], point: str) -> Numbers:
    """How a bend of a two-force member moves with its ends."""
    if point in ends:
        return ends[point]
    (first, start), (last, end) = ends.items()
    span, offset = vectors.minus(places[last], places[first]), vectors.minus(places[point], places[first])
    spin = tuple(c / vectors.dot(span, span) for c in vectors.cross(span, vectors.minus(end, start)))
    return _shift(start + spin, offset)


def _kind(
    structure: Structure,
    places: Mapping[str, Numbers],
    shifts: Mapping[str, Mapping[str, Numbers]],
    twists: Mapping[Part, Numbers],
) -> tuple[MotionKind, Sequence[str], Numbers]:
    samples = list(dict.fromkeys((point, shift) for each in shifts.values() for point, shift in each.items()))
    moving = list(dict.fromkeys(point for point, shift in samples if not vectors.vanishes(shift)))
    if not moving:
        turning = [part.name for part, twist in twists.items() if not vectors.vanishes(twist)]
        return MotionKind.SPINS if samples else MotionKind.LINKAGE, turning, ()
    twist = _common_twist(places, samples)
    if twist is not None:
        dimensions = structure.dimensions
        if vectors.vanishes(twist[dimensions:]):
            return MotionKind.SLIDES, (), twist[:dimensions]
        still = [name for name, place in places.items() if vectors.vanishes(_shift(twist, place))]
        return (
            MotionKind.TURNS,
            still,
            (-twist[1] / twist[2], twist[0] / twist[2]) if dimensions == 2 else twist[3:],
        )
    if structure.is_pin_jointed:
        if len(moving) == 1:
            return MotionKind.SAGS, moving, ()
        if panel := _folding_panel(structure, places, dict(samples)):
            return MotionKind.FOLDS, panel, ()
    return MotionKind.LINKAGE, moving, ()


def _common_twist(places: Mapping[str, Numbers], samples: Sequence[tuple[str, Numbers]]) -> Numbers | None:
    """The one rigid movement that gives all these shifts, if there is one."""
    size = 3 if len(samples[0][1]) == 2 else 6
    units = [tuple(ONE if i == j else ZERO for i in range(size)) for j in range(size)]
    rows = []
    for point, shift in samples:
        effects = [_shift(unit, places[point]) for unit in units]
        for axis, component in enumerate(shift):
            row = {CONSTANT: -component, **{j: effect[axis] for j, effect in enumerate(effects)}}
            rows.append({column: value for column, value in row.items() if not numeric.is_zero(value)})
    elimination = Elimination(rows)
    if not elimination.is_consistent:
        return None
    values = elimination.solution({})
    return tuple(values.get(j, ZERO) for j in range(size))


def _folding_panel(
    structure: Structure, places: Mapping[str, Numbers], shifts: Mapping[str, Numbers]
) -> list[str]:
    """The smallest ring of members that changes shape."""
    neighbours: dict[str, list[str]] = defaultdict(list)
    for first, second in structure.two_force.values():
        neighbours[first].append(second)
        neighbours[second].append(first)

    def stretches(a: str, b: str) -> bool:
        return not numeric.is_zero(
            vectors.dot(vectors.minus(places[a], places[b]), vectors.minus(shifts[a], shifts[b]))
        )

    best: list[str] = []
    for corner, around in neighbours.items():
        for start, goal in combinations(around, 2):
            if stretches(start, goal):
                path = _shortest_path(neighbours, start, goal, corner)
                if path and (not best or len(path) + 1 < len(best)):
                    best = [corner, *path]
        if len(best) == 4:
            break
    return best if len(best) <= 6 else []


def _shortest_path(neighbours: Mapping[str, list[str]], start: str, goal: str, avoid: str) -> list[str]:
    paths, queue = {start: [start], avoid: []}, deque([start])
    while queue:
        point = queue.popleft()
        if point == goal:
            return paths[point]
        for other in neighbours[point] if len(paths[point]) < 5 else ():
            if other not in paths:
                paths[other] = [*paths[point], other]
                queue.append(other)
    return []
