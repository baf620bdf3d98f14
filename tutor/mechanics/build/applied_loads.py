"""Applied loads and weights as forces: a distributed load becomes its resultants."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise

from sympy import Add, Expr, S

from tutor.base import vectors
from tutor.mechanics.build.joints import Joints
from tutor.mechanics.build.ledger import Ledger
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.inside.load_shares import force_of, resultants
from tutor.mechanics.preparations import (
    Centroid,
    FloorShares,
    FloorTotal,
    IntensityAtJoint,
    JointWeight,
    MemberWeight,
    Weighing,
)
from tutor.mechanics.structure import End, Force, Part, PartKind, Role
from tutor.problem.model import (
    CoupleLoad,
    Direction,
    DistributedLoad,
    FloorLoad,
    Member,
    PointLoad,
    Problem,
)


def downward(problem: Problem) -> Direction:
    return Direction(vectors.times(-1, vectors.axis(vectors.AXES.index(problem.up), problem.dimensions)))


def add_loads(ledger: Ledger, joints: Joints) -> None:
    ledger.preparations += _intensities_at_joints(ledger.geometry)
    for load in joints.problem.loads:
        if isinstance(load, PointLoad | FloorLoad) and load.mass is not None:
            owner = load.at if isinstance(load, PointLoad) else f"{load.left}-{load.right}"
            ledger.preparations.append(Weighing(owner, load.mass, load.size))
        if isinstance(load, PointLoad):
            end = joints.end(load.at, load.on)
            ledger.add(
                Force(Role.LOAD, load.at, end, None, load.direction, load.size, None, load, False, load.on)
            )
        elif isinstance(load, CoupleLoad):
            _add_couple(ledger, joints.problem, load)
        elif isinstance(load, DistributedLoad):
            _add_resultants(ledger, load)
    _add_floor_shares(ledger, joints)
    _add_weights(ledger, joints)


def _add_couple(ledger: Ledger, problem: Problem, load: CoupleLoad) -> None:
    if load.at is not None:
        at = problem.points[load.at]
    else:
        points = next(member.points for member in problem.members if member.name == load.on)
        at = vectors.between(problem.points[points[0]], problem.points[points[:2][-1]], S.Half)
    end = End(Part(PartKind.MEMBER, load.on), at, load.at)
    ledger.add(
        Force(Role.LOAD, load.at or load.on, end, None, load.axis, load.size, None, load, True, load.on)
    )


def _add_resultants(ledger: Ledger, load: DistributedLoad) -> None:
    for resultant in resultants(ledger.geometry, load):
        ledger.preparations.append(resultant)
        ledger.add(force_of(ledger.geometry, resultant))


def _add_floor_shares(ledger: Ledger, joints: Joints) -> None:
    """The shares that reach one joint in one direction are one force."""
    points = joints.problem.points
    reaching: dict[tuple[str, Direction], list[tuple[Expr, FloorLoad]]] = {}
    for load in (each for each in joints.problem.loads if isinstance(each, FloorLoad)):
        panel = ledger.geometry.positive(points[load.right][0] - points[load.left][0])
        shares = load.size * (panel - load.distance) / panel, load.size * load.distance / panel
        ledger.preparations.append(FloorShares(load, panel, *shares))
        for point, share in zip((load.left, load.right), shares, strict=True):
            if share != 0:
                reaching.setdefault((point, load.direction), []).append((share, load))
    for (point, direction), each in reaching.items():
        sizes, source = tuple(share for share, _ in each), each[0][1]
        if len(sizes) > 1:
            ledger.preparations.append(FloorTotal(point, sizes))
        ledger.add(Force(Role.LOAD, point, joints.end(point), None, direction, Add(*sizes), None, source))


def _add_weights(ledger: Ledger, joints: Joints) -> None:
    problem = joints.problem
    down = downward(problem)
    halves: dict[str, list[Expr]] = defaultdict(list)
    for member in problem.members:
        if member.weight is None:
            continue
        places = [problem.points[point] for point in ledger.geometry.from_end_to_end(member)]
        lengths = [ledger.geometry.length(vectors.minus(b, a)) for a, b in pairwise(places)]
        weight = member.weight * (Add(*lengths) if member.weight_per_length else 1)
        is_halved = member.name in joints.two_force
        ledger.preparations.append(MemberWeight(member, Add(*lengths), weight, is_halved))
        if is_halved:
            for point in member.points:
                halves[point].append(weight * member.count)
        else:
            end = _centre_of_gravity(ledger, member, lengths)
            size = weight * member.count
            ledger.add(
                Force(Role.WEIGHT, member.name, end, None, down, size, None, member, False, member.name)
            )
    for point, weights in halves.items():
        total = Add(*weights) / 2
        ledger.preparations.append(JointWeight(point, tuple(weights), total))
        ledger.add(Force(Role.WEIGHT, point, joints.end(point), None, down, total))


def _centre_of_gravity(ledger: Ledger, member: Member, lengths: list[Expr]) -> End:
    points, part = ledger.geometry.problem.points, Part(PartKind.MEMBER, member.name)
    if member.cg is not None or not lengths:
        point = member.cg or member.points[0]
        return End(part, points[point], point)
    ordered = ledger.geometry.from_end_to_end(member)
    middles = [vectors.between(points[a], points[b], S.Half) for a, b in pairwise(ordered)]
    moments = (vectors.dot(tuple(lengths), coordinates) for coordinates in zip(*middles, strict=True))
    at = tuple(ledger.geometry.tidy(moment / Add(*lengths)) for moment in moments)
    legs = {ledger.geometry.line_key(vectors.minus(points[b], points[a])) for a, b in pairwise(member.points)}
    if len(legs) > 1:
        ledger.preparations.append(Centroid(member, tuple(lengths), tuple(middles), at))
    return End(part, at, None)


def _intensities_at_joints(geometry: Geometry) -> Iterator[IntensityAtJoint]:
    """One line of a file that loads several members has become a load on each."""
    points = geometry.problem.points
    linear = (
        e for e in geometry.problem.loads if isinstance(e, DistributedLoad) and e.formula is None and e.where
    )
    for _, group in groupby(linear, lambda load: (load.where, load.direction)):
        loads = tuple(group)
        is_one_load = all(
            (a.end, a.intensities[1]) == (b.start, b.intensities[0]) for a, b in pairwise(loads)
        )
        for load in loads[1:] if is_one_load and loads[0].intensities[0] != loads[-1].intensities[1] else ():
            near, span = (
                geometry.length(vectors.minus(points[p], points[loads[0].start]))
                for p in (load.start, loads[-1].end)
            )
            yield IntensityAtJoint(load.start, loads, near, span, load.intensities[0])
