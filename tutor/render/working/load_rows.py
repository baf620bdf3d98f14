"""Loads that are worked out before the first free body."""

from __future__ import annotations

from collections.abc import Iterator
from functools import singledispatch

from sympy import Expr

from tutor.mechanics.freebody import FreeBody
from tutor.mechanics.preparations import (
    Centroid,
    FloorShares,
    FloorTotal,
    IntensityAtJoint,
    JointWeight,
    LoadShape,
    MemberWeight,
    Preparation,
    Resultant,
    SpringForce,
    Weighing,
)
from tutor.mechanics.structure import Structure
from tutor.notation.nodes import (
    ZERO,
    Brackets,
    Fraction,
    Math,
    Name,
    Number,
    Words,
    equal,
    is_negative,
    is_sum,
    product,
    row,
    signed_sum,
)
from tutor.notation.quantities import Notation, unit_text
from tutor.problem.model import Mass, Member, Per
from tutor.render.document import Block, Work, WorkRow
from tutor.render.words.phrases import paragraph

_HALF = Fraction(Number("1"), Number("2"))


def about_loads(structure: Structure, notation: Notation, body: FreeBody | None = None) -> list[Block]:
    """Weights, resultants, spring forces and the floor's shares, each with its arithmetic."""
    blocks: list[Block] = []
    remarks: dict[type, str] = {
        Weighing: "A mass acts by its weight, mg.",
        MemberWeight: "Half of each member's weight goes to the joint at each end.",
        IntensityAtJoint: "Each member carries its own stretch of a load that passes a joint.",
        Resultant: (
            "A distributed load is replaced by its resultant: the area of its diagram, at the centroid"
            " of that area."
        ),
        SpringForce: "A spring's force is its stiffness times its stretch.",
        FloorShares: (
            "The floor between two deck joints is a simple beam: the nearer joint takes the larger share."
        ),
    }
    totals: dict[type, tuple[type, ...]] = {MemberWeight: (JointWeight, Centroid), FloorShares: (FloorTotal,)}
    for kind, remark in remarks.items():
        kinds = (kind, *totals.get(kind, ()))
        mine = [each for each in structure.preparations if isinstance(each, kinds)]
        mine = [each for each in mine if body is None or _bears_on(each, body)]
        rows = tuple(line for each in mine for line in _rows(each, notation))
        if kind is MemberWeight and not any(isinstance(each, JointWeight) for each in mine):
            remark = (
                "A member's weight acts at its centre of gravity: the middle, if it is straight and uniform."
            )
            if all(isinstance(each, MemberWeight) and _is_a_lump(each.member) for each in mine):
                remark = "A body's weight is its mass times g."
        if rows:
            blocks += [paragraph(remark), Work(rows)]
    return blocks


def _is_a_lump(member: Member) -> bool:
    """A mass whose weight has no place to be worked out, as a block's of no given size."""
    return member.mass is not None and (not member.turns or len(member.points) == 1)


def _bears_on(preparation: Preparation, body: FreeBody) -> bool:
    match preparation:
        case Weighing(owner) | JointWeight(owner) | FloorTotal(owner):
            return any(owner in (action.force.owner, action.point) for action in body.actions)
        case IntensityAtJoint(_, loads):
            return any(action.force.source in loads for action in body.actions)
        case FloorShares(load):
            return load.left in body.points or load.right in body.points
        case Resultant(load):
            return any(action.force.source is load for action in body.actions)
        case MemberWeight(member, is_halved=True):
            return not set(member.points).isdisjoint(body.points)
        case MemberWeight(member) | Centroid(member) | SpringForce(member):
            return member.name in (*body.members, *body.cut)


def _weighed(notation: Notation, mass: Mass) -> list[Math]:
    def shown(value: Expr, unit: str) -> Math:
        return row(
            notation.datum(value, "number"),
            Words(unit_text(unit)) if unit and not value.free_symbols else None,
        )

    return [shown(mass.amount, mass.unit), shown(mass.gravity, mass.gravity_unit)]


def _in_newtons(notation: Notation, mass: Mass, newtons: Expr, weight: Expr) -> Math | None:
    """What a calculator shows for kilograms times g, where the page is in another unit of force."""
    is_metric = mass.unit in ("kg", f"kg/{notation.geometry.problem.units.length}")
    if not is_metric or mass.gravity_unit != "m/s^2" or weight.free_symbols or newtons == weight:
        return None
    return row(notation.datum(newtons, "number"), Words("N"))


@singledispatch
def _rows(preparation: Preparation, notation: Notation) -> Iterator[WorkRow]:
    raise NotImplementedError(type(preparation))


@_rows.register
def _centroid(centroid: Centroid, notation: Notation) -> Iterator[WorkRow]:
    def bare(value: Expr) -> Math:
        return notation.datum(value, "number")

    total = signed_sum([(1, bare(each)) for each in centroid.lengths])
    legs = equal(total, notation.datum(centroid.length, "length"))
    yield WorkRow(equal(Words("length of its legs"), legs), Words(f"{centroid.member.name}:"))
    for index, at in enumerate(centroid.at):
        pairs = zip(centroid.lengths, centroid.middles, strict=True)
        moments = [
            (1, row(Brackets(bare(leg)), Brackets(bare(mid[index])))) for leg, mid in pairs if mid[index] != 0
        ]
        if moments:
            worked = Fraction(signed_sum(moments), bare(centroid.length))
            yield WorkRow(
                row(Words("centroid at"), equal(Name("xyz"[index]), worked, notation.datum(at, "length")))
            )


@_rows.register
def _weighing(each: Weighing, notation: Notation) -> Iterator[WorkRow]:
    in_newtons = _in_newtons(notation, each.mass, each.mass.times_g, each.weight)
    weighed = equal(
        _weight_symbol(notation, each.owner),
        product(*_weighed(notation, each.mass)),
        in_newtons,
        notation.tidied(each.weight, "force"),
    )
    yield WorkRow(weighed, Words(f"{each.owner}:"))


@_rows.register
def _member_weight(each: MemberWeight, notation: Notation) -> Iterator[WorkRow]:
    member = each.member
    factors = _weighed(notation, member.mass) if member.mass else [notation.datum(member.weight, "intensity")]
    if member.weight_per_length:
        factors.append(notation.datum(each.length, "length"))
    if len(factors) > 1:
        in_newtons = _in_newtons(notation, member.mass, each.times_g, each.weight) if member.mass else None
        weighed = equal(
            _weight_symbol(notation, member.name),
            product(*factors),
            in_newtons,
            notation.tidied(each.weight, "force"),
        )
        yield WorkRow(weighed, Words(f"{member.name}:"))


@_rows.register
def _joint_weight(each: JointWeight, notation: Notation) -> Iterator[WorkRow]:
    halves = row(
        _HALF, Brackets(signed_sum([(1, notation.tidied(weight, "force")) for weight in each.weights]))
    )
    yield WorkRow(equal(halves, notation.tidied(each.total, "force")), Words(f"at {each.point}:"))


@_rows.register
def _resultant(each: Resultant, notation: Notation) -> Iterator[WorkRow]:
    load, span = each.load, notation.datum(each.span, "length")
    if load.formula is not None:
        from tutor.render.working.formula_load_rows import formula_rows

        yield from formula_rows(notation, each, load.start, load.end)
        return
    half = _HALF if each.shape == LoadShape.TRIANGLE else None
    area = equal(
        product(half, notation.datum(each.intensity, "intensity"), span), notation.tidied(each.size, "force")
    )
    yield WorkRow(area, Words(f"{load.start} to {load.end}, {each.shape}:"))
    distance = equal(product(notation.formula(each.fraction), span), notation.datum(each.distance, "length"))
    measured = {Per.LENGTH: "", Per.HORIZONTAL: "horizontally ", Per.VERTICAL: "vertically "}[load.per]
    yield WorkRow(row(Words("at"), distance, Words(f"{measured}from {load.start}")))


@_rows.register
def _spring(each: SpringForce, notation: Notation) -> Iterator[WorkRow]:
    member = each.member
    length, free = (notation.datum(value, "length") for value in (each.length, member.free_length))
    stretched = product(
        notation.datum(member.stiffness, "stiffness"), Brackets(signed_sum([(1, length), (-1, free)]))
    )
    worked = equal(Name("F", member.name), stretched, notation.tidied(each.force, "force"))
    (sign,) = (0,) if each.force.free_symbols else notation.geometry.heading((each.force,))
    state = Words("(stretched)" if sign > 0 else "(compressed)") if sign else None
    yield WorkRow(row(worked, state), Words(f"{member.name}:"))


@_rows.register
def _floor_total(each: FloorTotal, notation: Notation) -> Iterator[WorkRow]:
    added = signed_sum([(1, notation.tidied(share, "force")) for share in each.shares])
    yield WorkRow(equal(added, notation.tidied(each.total, "force")), Words(f"in all at {each.point}:"))


@_rows.register
def _floor_shares(each: FloorShares, notation: Notation) -> Iterator[WorkRow]:
    load, size = each.load, notation.tidied(each.load.size, "force")
    if 0 in (each.left, each.right):
        on = Words(f"right on {load.left if each.left != 0 else load.right}")
        yield WorkRow(row(size, Words("stands"), on), Words("load:"))
        return
    near, far = notation.datum(load.distance, "length"), notation.tidied(each.beyond, "length")
    place = row(near, Words(f"from {load.left} and"), far, Words(f"from {load.right}"))
    yield WorkRow(row(size, Words("stands"), place), Words("load:"))
    for point, arm, part in ((load.left, each.beyond, each.left), (load.right, load.distance, each.right)):
        share = Fraction(notation.tidied(arm, "number"), notation.datum(each.panel, "number"))
        worked = equal(row(Brackets(size), Brackets(share)), notation.tidied(part, "force"))
        yield WorkRow(worked, Words(f"to {point}:"))


@_rows.register
def _intensity(each: IntensityAtJoint, notation: Notation) -> Iterator[WorkRow]:
    first, last = (
        notation.datum(w, "intensity") for w in (each.loads[0].intensities[0], each.loads[-1].intensities[1])
    )
    share = Brackets(Fraction(*(notation.datum(length, "number") for length in (each.near, each.span))))
    rise = signed_sum([(1, last), (-1, Brackets(first) if is_negative(first) or is_sum(first) else first)])
    worked = (
        row(share, Brackets(last))
        if first == ZERO
        else signed_sum([(1, first), (1, row(share, Brackets(rise)))])
    )
    yield WorkRow(equal(worked, notation.tidied(each.intensity, "intensity")), Words(f"at {each.point}:"))


def _weight_symbol(notation: Notation, owner: str) -> Name:
    problem = notation.geometry.problem
    taken = {
        *problem.given,
        *(each.symbol.name for each in problem.letters),
        *(e.symbol.name for e in problem.unknowns),
    }
    return Name("W", owner if "W" in taken else "")
