"""Counters, cables and contacts: forces that can act one way only."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

from tutor.base import numeric, vectors
from tutor.base.numeric import ZERO, precise
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.friction.bounds import one_way_bound
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.problem.model import MemberKind


@precise
def counter_pairs(structure: Structure) -> list[tuple[Unknown, Unknown]]:
    """The counters that cross each other."""
    places = structure.geometry.places
    counters = [
        u
        for u in structure.unknowns
        if u.role == Role.MEMBER and structure.members[u.owner].kind == MemberKind.COUNTER
    ]
    ends = {unknown: [places[point] for point in structure.two_force[unknown.owner]] for unknown in counters}
    pairs, paired = [], set[Unknown]()
    for first, second in combinations(counters, 2):
        if first not in paired and second not in paired and _cross(*ends[first], *ends[second]):
            pairs.append((first, second))
            paired.update((first, second))
    return pairs


def _cross(a: vectors.Numbers, b: vectors.Numbers, c: vectors.Numbers, d: vectors.Numbers) -> bool:
    if max(a[0], b[0]) < min(c[0], d[0]) or max(c[0], d[0]) < min(a[0], b[0]):
        return False

    def straddles(start: vectors.Numbers, end: vectors.Numbers, *others: vectors.Numbers) -> bool:
        sides = [vectors.cross(vectors.minus(end, start), vectors.minus(other, start)) for other in others]
        return (
            vectors.parallel(*(side if len(side) == 3 else (*side, ZERO) for side in sides))
            and vectors.dot(*sides) < 0
        )

    return straddles(a, b, c, d) and straddles(c, d, a, b)


@precise
def with_counters_settled(equilibrium: Equilibrium) -> Equilibrium:
    """Of two counters that cross, the one that would be compressed is slack."""
    pairs = [pair for pair in counter_pairs(equilibrium.structure) if not equilibrium.is_determinate(pair[0])]
    tried: set[frozenset[Unknown]] = set()
    settled = equilibrium
    while pairs and (slack := frozenset(second for _, second in pairs)) not in tried:
        tried.add(slack)
        settled = equilibrium.with_slack(slack)
        # Where statics cannot give the force in the one, it cannot say that the other is slack.
        pairs = [pair for pair in pairs if settled.is_determinate(pair[0])]
        pairs = [pair[::-1] if _is_reversed(settled.at_sketch, pair[0]) else pair for pair in pairs]
    return settled if pairs else equilibrium


def _is_reversed(equilibrium: Equilibrium, unknown: Unknown) -> bool:
    return (
        equilibrium.is_determinate(unknown) and numeric.sign(equilibrium.value(unknown)) * unknown.sense < 0
    )


@precise
def acting_wrongly(equilibrium: Equilibrium) -> tuple[Unknown, ...]:
    """The contacts that would have to pull and the cables that would have to push."""
    sketch = equilibrium.at_sketch if equilibrium.at_sketch.holds else equilibrium
    one_way = [u for u in equilibrium.structure.unknowns if u.one_way and u not in equilibrium.slack]
    if wrong := tuple(unknown for unknown in one_way if _is_reversed(sketch, unknown)):
        return wrong
    indeterminate = [unknown for unknown in one_way if not sketch.is_determinate(unknown)]
    return _wrong_however_shared(sketch, indeterminate) if indeterminate else ()


def _wrong_however_shared(equilibrium: Equilibrium, unknowns: Sequence[Unknown]) -> tuple[Unknown, ...]:
    """Those of which one must act the wrong way, however the redundants share the load."""
    from tutor.mechanics.friction.region import Region

    conflict = Region(equilibrium, [one_way_bound(unknown) for unknown in unknowns]).greatest({}).active
    return tuple(unknown for bound in conflict for unknown in bound.unknowns)
