"""Whether a truss is simple, compound or complex, from how it can be built up."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from itertools import combinations

from tutor.base import numeric, vectors
from tutor.base.frozen import frozen
from tutor.base.vectors import Numbers

Bars = Sequence[tuple[str, str]]


@frozen
class BuildOrder:
    """A start, then joints that are each held by two new members (three in space)."""

    start: tuple[str, ...]
    added: tuple[str, ...]


def _neighbours(bars: Bars) -> dict[str, list[str]]:
    neighbours: dict[str, list[str]] = defaultdict(list)
    for first, second in bars:
        neighbours[first].append(second)
        neighbours[second].append(first)
    return neighbours


def _is_held(places: Mapping[str, Numbers], joint: str, by: Sequence[str]) -> bool:
    arms = [vectors.minus(places[other], places[joint]) for other in by]
    if len(arms) == 1:
        return True
    normal = vectors.cross(arms[0], arms[1])
    return not (vectors.vanishes(normal) if len(arms) == 2 else numeric.is_zero(vectors.dot(normal, arms[2])))


def _peeled(
    places: Mapping[str, Numbers], bars: Bars, kept: Collection[str]
) -> tuple[dict[str, list[str]], list[str]]:
    """What is left when joints are taken off, last built first, and those joints."""
    neighbours, removed = _neighbours(bars), []
    dimensions = len(next(iter(places.values())))
    order = {point: -index for index, point in enumerate(places)}
    queue = [(order[point], point) for point in neighbours]
    heapq.heapify(queue)
    while queue and (kept or len(neighbours) > dimensions + 1):
        _, joint = heapq.heappop(queue)
        around = neighbours.get(joint, [])
        if joint not in kept and len(around) == dimensions and _is_held(places, joint, around):
            removed.append(joint)
            for other in neighbours.pop(joint):
                neighbours[other].remove(joint)
                heapq.heappush(queue, (order[other], other))
    return neighbours, removed


def simple_order(places: Mapping[str, Numbers], bars: Bars) -> BuildOrder | None:
    """How it grows from one triangle (in space, a tetrahedron), if it is a simple truss."""
    left, removed = _peeled(places, bars, ())
    start = [point for point in places if point in left]
    if not start or len(start) != len(places[start[0]]) + 1:
        return None
    is_whole = all(sorted(left[point]) == sorted(set(start) - {point}) for point in start)
    return (
        BuildOrder(tuple(start), tuple(removed[::-1]))
        if is_whole and _is_held(places, start[0], start[1:])
        else None
    )


def order_from_supports(
    places: Mapping[str, Numbers], bars: Bars, pinned: Collection[str]
) -> BuildOrder | None:
    """How it grows out from its pinned supports, as a wall bracket does."""
    if not pinned:
        return None
    left, removed = _peeled(places, bars, pinned)
    if not removed or any(around for around in left.values()) or not set(left) <= set(pinned):
        return None
    return BuildOrder(tuple(point for point in places if point in left), tuple(removed[::-1]))


def simple_pieces(bars: Bars) -> list[set[str]]:
    """The largest simple trusses within a plane truss, and each member that is in none."""
    neighbours = _neighbours(bars)
    pieces: list[set[str]] = []
    holding: dict[str, set[int]] = defaultdict(set)
    for first, second in bars:
        if holding[first] & holding[second]:
            continue
        piece, ties, queue = {first, second}, defaultdict[str, int](int), [first, second]
        while queue:
            for other in neighbours[queue.pop()]:
                ties[other] += 1
                if ties[other] == 2 and other not in piece:
                    piece.add(other)
                    queue.append(other)
        for point in piece:
            holding[point].add(len(pieces))
        pieces.append(piece)
    return [piece for piece in pieces if not any(piece < other for other in pieces)]


def is_compound(pieces: Sequence[set[str]]) -> bool:
    """Whether rigid pieces join into one by three links, a hinge and a link, or three hinges."""
    merged = [set(piece) for piece in pieces]
    while len(merged) > 1:
        group = _rigid_group(merged)
        if not group:
            return False
        union = set().union(*group)
        merged = [union, *(piece for piece in merged if not piece <= union)]
    return True


def _rigid_group(pieces: list[set[str]]) -> Sequence[set[str]]:
    links = [piece for piece in pieces if len(piece) == 2]

    def ties(first: set[str], second: set[str]) -> int:
        own, other = first - second, second - first
        return 2 * len(first & second) + sum(bool(link & own and link & other) for link in links)

    bodies = [piece for piece in pieces if len(piece) > 2]
    for body in bodies:
        for piece in pieces:
            if piece is not body and ties(body, piece) >= 3:
                return body, piece
    for trio in combinations(bodies[:30], 3):
        if all(ties(*pair) >= 2 for pair in combinations(trio, 2)):
            return trio
    return ()
