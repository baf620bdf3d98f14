"""Which coordinates the working takes, so that geometry is worked out only as far as it needs."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import product
from typing import TypeAlias

from tutor.base import vectors
from tutor.base.vectors import Vector
from tutor.mechanics.equations import Sum, SumKind, Term
from tutor.mechanics.freebody import Action
from tutor.mechanics.structure import Force, Role, Structure, Unknown
from tutor.mechanics.value import Value
from tutor.problem.model import Cable, ConstructionKind, DistributedLoad, Member, Problem
from tutor.solving.reasoning.balances import is_left_out
from tutor.solving.record.steps import Step

Coordinate: TypeAlias = tuple[str, int]


def coordinates_used(
    structure: Structure, steps: Iterable[Step], values: Mapping[Unknown, Value]
) -> set[Coordinate]:
    used: set[Coordinate] = set()
    for force in structure.forces:
        if force.role in (Role.WEIGHT, Role.RESULTANT) or (
            force.role == Role.MEMBER and force.unknown is None
        ):
            used.update(_both(_points_behind(structure, force)))
    for step in steps:
        for equation in (line.equation for line in step.lines if not line.rule):
            terms = [
                term
                for term in equation.terms
                if term.unknown in step.solves or not is_left_out(term, values)
            ]
            for term in terms:
                used.update(_of_term(structure, equation.sum, term))
            lines = (
                a.force
                for a in step.body.actions
                if a.force.unknown and a.force.unknown.name in equation.sum.lines
                if equation.sum.kind == SumKind.MOMENT or _slope_is_measured(structure, a)
            )
            used.update(_both(point for force in lines for point in _points_behind(structure, force)))
    return used


def _slope_is_measured(structure: Structure, action: Action) -> bool:
    slope, direction = action.slope, action.force.direction
    is_given = direction.angle is not None or slope.angle in structure.geometry.given_angles
    return slope.axis is None and not is_given and not (slope.angle is not None and slope.angle.free_symbols)


def _of_term(structure: Structure, sum_: Sum, term: Term) -> Iterator[Coordinate]:
    action = term.action
    if _slope_is_measured(structure, action):
        yield from _both(_points_behind(structure, action.force))
    if term.arm is not None:
        axes = (0, 1) if term.component is None else (1 - term.component,)
        yield from product(filter(None, (term.slid_to or action.point, *sum_.points)), axes)


def _both(points: Iterable[str]) -> Iterator[Coordinate]:
    return product(points, (0, 1))


def _points_behind(structure: Structure, force: Force) -> Iterator[str]:
    """Those that its size, its place or its direction is measured from."""
    source, problem, vector = force.source, structure.problem, force.direction.vector
    yield from (end.point for end in (force.on, force.by) if end is not None and end.point)
    if isinstance(source, Member):
        yield from structure.two_force.get(source.name, source.points)
    elif isinstance(source, DistributedLoad):
        yield from (source.start, source.end)
    elif isinstance(source, Cable):
        yield from (stop for stop in (source.start, source.end) if isinstance(stop, str))
    elif source is None and force.role == Role.WEIGHT:
        yield from (point for ends in structure.two_force.values() if force.owner in ends for point in ends)
    elif len(vector) == 2:
        yield from ends_of(problem, vector) or ends_of(problem, vectors.to_left(vector))


def ends_of(problem: Problem, vector: Vector) -> tuple[str, ...]:
    """The two points that a direction was given by, if it was."""
    names = {place: name for name, place in reversed([*problem.points.items()])}
    for start, place in problem.points.items():
        if (end := names.get(vectors.plus(place, vector))) is not None:
            return start, end
    return ()


def with_what_they_rest_on(problem: Problem, used: Collection[Coordinate]) -> set[Coordinate]:
    needed, waiting = set(used), list(used)
    while waiting:
        point, axis = waiting.pop()
        if (made := problem.constructions.get(point)) is None:
            continue
        is_a_step = made.kind in (ConstructionKind.OFFSET, ConstructionKind.BETWEEN, ConstructionKind.POLAR)
        earlier = set(product(made.points, (axis,) if is_a_step else (0, 1)))
        earlier.update(
            _both(p for line in made.directions if line.angle is None for p in ends_of(problem, line.vector))
        )
        waiting += earlier - needed
        needed |= earlier
    return needed
