"""What can be seen at a joint without a sum: zero-force members, and forces that balance in a line."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from functools import partial
from itertools import combinations

from tutor.base import numeric, vectors
from tutor.base.linear import CONSTANT
from tutor.base.numeric import ONE
from tutor.base.vectors import Numbers
from tutor.mechanics import rules
from tutor.mechanics.equations import Equation, Sum, SumKind, Term
from tutor.mechanics.freebody import action_of
from tutor.mechanics.structure import Force, Part, Role, Structure
from tutor.planning import costs
from tutor.planning.route import Option

_Pull = tuple[Force, int]


def is_member(force: Force) -> bool:
    return force.unknown is not None and force.unknown.role == Role.MEMBER


def inspections(structure: Structure, pin: Part, zeros: Collection[int]) -> list[Option]:
    """The rules that apply at a pin. One that rests on other forces being among `zeros` waits for them."""
    pulls = [pull for pull in structure.forces_on[pin] if pull[0].size != 0]
    if any(force.role == Role.CABLE and force.unknown is not None for force, _ in pulls):
        return []
    idle = {force for force, _ in pulls if force.unknown is not None and force.unknown.index in zeros}
    return _rules_at(structure, pin, pulls, idle)


def _rules_at(structure: Structure, pin: Part, pulls: list[_Pull], idle: set[Force]) -> list[Option]:
    lines = _by_line(structure, pulls)
    loaded = sum(any(force not in idle for force, _ in line) for line in lines)
    if loaded > 2 and not idle:
        return []
    found: list[Option] = []
    for inside in _flats(structure, lines):
        outside = [pull for pull in pulls if pull not in inside]
        acting = [pull for pull in outside if pull[0] not in idle]
        if not acting:
            found += (_zero(structure, pin, pull, inside, outside) for pull in outside if is_member(pull[0]))
        elif loaded <= 2 and _balance_each_other(structure, acting, inside, lines):
            found.append(_equal(structure, pin, acting, inside, outside))
    return found


def _by_line(structure: Structure, pulls: list[_Pull]) -> list[list[_Pull]]:
    lines: dict[tuple[int, ...], list[_Pull]] = {}
    for pull in pulls:
        lines.setdefault(structure.geometry.line_key(pull[0].direction.vector), []).append(pull)
    return list(lines.values())


def _flats(structure: Structure, lines: list[list[_Pull]]) -> Iterator[list[_Pull]]:
    """The forces on each line through the joint; in space, in each plane too."""
    if len(lines) == 1:
        yield []
    yield from lines
    if structure.dimensions == 3:
        along: list[Numbers] = [structure.geometry.unit(line[0][0].direction.vector) for line in lines]
        planes = {
            tuple(
                i
                for i, other in enumerate(along)
                if numeric.is_zero(vectors.dot(vectors.cross(*pair), other))
            ): None
            for pair in combinations(along, 2)
        }
        yield from ([pull for index in plane for pull in lines[index]] for plane in planes)


def _balance_each_other(
    structure: Structure, acting: list[_Pull], inside: list[_Pull], lines: Collection[list[_Pull]]
) -> bool:
    if len(acting) != 2:
        return False
    in_one_line = any(acting[0] in line and acting[1] in line for line in lines)
    is_plain = all(force.size == 1 for force, _ in acting if force.unknown is not None)
    distinct = acting[0][0].unknown is not acting[1][0].unknown
    has_member = any(is_member(force) for force, _ in acting)
    return (
        in_one_line
        and is_plain
        and distinct
        and has_member
        and len(inside) <= 2
        and structure.dimensions == 2
    )


def _indices(pulls: Sequence[_Pull]) -> frozenset[int]:
    return frozenset(force.unknown.index for force, _ in pulls if force.unknown is not None)


def _zero(structure: Structure, pin: Part, pull: _Pull, inside: list[_Pull], outside: list[_Pull]) -> Option:
    others = tuple(force for force, _ in inside)
    rule = _zero_rule(structure, others, len(outside) == 1)(others)
    (index,) = _indices([pull])
    make = partial(_equation, structure, [(pull, 1)])
    needs = _indices(outside) - {index}
    return Option(frozenset([pin]), {index: ONE}, make, costs.INSPECTION, 0, rule=rule, needs=needs)


def _zero_rule(structure: Structure, others: tuple[Force, ...], is_alone: bool) -> type[rules.ZeroForce]:
    """Which rule a class knows it by, from the forces that lie in the line or plane."""
    directions = {structure.geometry.line_key(force.direction.vector) for force in others}
    if len(directions) == len(others) == 2 and is_alone and all(map(is_member, others)):
        return rules.ThreeInSpace
    if len(directions) > 1:
        return rules.OutOfPlane
    if len(others) > 2 or not all(force.role == Role.MEMBER for force in others):
        return rules.OffTheLine
    return (rules.LoneMember, rules.TwoMembers, rules.ThreeMembers)[len(others)]


def _equal(
    structure: Structure, pin: Part, acting: list[_Pull], inside: list[_Pull], outside: list[_Pull]
) -> Option:
    geometry = structure.geometry
    first = geometry.unit(acting[0][0].direction.vector)
    signed = [
        (
            (force, side),
            side * acting[0][1] * numeric.sign(vectors.dot(first, geometry.unit(force.direction.vector))),
        )
        for force, side in acting
    ]
    row = {
        CONSTANT if force.unknown is None else force.unknown.index: sign * geometry.evaluate(force.size)
        for (force, _), sign in signed
    }
    members = [pull for pull in acting if is_member(pull[0])]
    kind = rules.LoadInLine if len(members) == 1 else rules.TwoLines if inside else rules.OneLine
    rule, make = kind(tuple(force for force, _ in inside)), partial(_equation, structure, signed)
    needs = _indices(outside) - _indices(members)
    return Option(frozenset([pin]), row, make, costs.INSPECTION, 0, rule=rule, needs=needs)


def _equation(structure: Structure, signed: list[tuple[_Pull, int]]) -> Equation:
    terms = tuple(Term(action_of(structure, *pull), sign) for pull, sign in signed)
    return Equation(Sum(SumKind.INSPECTION, "inspection"), terms)
