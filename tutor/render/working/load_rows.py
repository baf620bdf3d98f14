"""Loads that are worked out before the first free body."""

from __future__ import annotations

from collections.abc import Iterator

from sympy import Add, Expr

from tutor.mechanics.freebody import FreeBody
from tutor.mechanics.preparations import (
    Centroid,
    FloorShares,
    FloorTotal,
    JointWeight,
    MemberWeight,
    Preparation,
    Resultant,
    SpringForce,
    Weighing,
)
from tutor.mechanics.structure import Structure
from tutor.notation.nodes import (
    Brackets,
    Fraction,
    Math,
    Name,
    Number,
    Words,
    equal,
    product,
    row,
    signed_sum,
)
from tutor.notation.quantities import Notation, unit_text
from tutor.problem.model import Mass
from tutor.render.document import Block, Work, WorkRow
from tutor.render.words.phrases import paragraph

_HALF = Fraction(Number("1"), Number("2"))


def about_loads(structure: Structure, notation: Notation, body: FreeBody | None = None) -> list[Block]:
    """Weights, resultants, spring forces and the floor's shares, each with its arithmetic."""
    blocks: list[Block] = []
    remarks: dict[type, str] = {
        Weighing: "A mass acts by its weight, mg.",
        MemberWeight: "Half of each member's weight goes to the joint at each end.",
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
        rows = tuple(line for each in mine for line in _rows(notation, each))
        if kind is MemberWeight and not any(isinstance(each, JointWeight) for each in mine):
            remark = "A member's weight acts at its centre of gravity."
        if rows:
            blocks += [paragraph(remark), Work(rows)]
    return blocks


def _bears_on(preparation: Preparation, body: FreeBody) -> bool:
    match preparation:
        case Weighing(owner) | JointWeight(owner) | FloorTotal(owner):
            return any(owner in (action.force.owner, action.point) for action in body.actions)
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


def _in_newtons(notation: Notation, mass: Mass, weight: Expr, span: Expr = 1) -> Math | None:
    """What a calculator shows for kilograms times g, where the page is in another unit of force."""
    is_metric = mass.unit in ("kg", f"kg/{notation.geometry.problem.units.length}")
    if not is_metric or mass.gravity_unit != "m/s^2" or weight.free_symbols:
        return None
    newtons = mass.amount * mass.gravity * span
    return None if newtons == weight else row(notation.datum(newtons, "number"), Words("N"))


def _centroid_rows(notation: Notation, centroid: Centroid) -> Iterator[WorkRow]:
    def bare(value: Expr) -> Math:
        return notation.datum(value, "number")

    total = signed_sum([(1, bare(each)) for each in centroid.lengths])
    legs = equal(total, notation.datum(Add(*centroid.lengths), "length"))
    yield WorkRow(equal(Words("length of its legs"), legs), Words(f"{centroid.member.name}:"))
    for index, at in enumerate(centroid.at):
        pairs = zip(centroid.lengths, centroid.middles, strict=True)
        moments = [
            (1, row(Brackets(bare(leg)), Brackets(bare(mid[index])))) for leg, mid in pairs if mid[index] != 0
        ]
        if moments:
            worked = Fraction(signed_sum(moments), bare(Add(*centroid.lengths)))
            yield WorkRow(
                row(Words("centroid at"), equal(Name("xyz"[index]), worked, notation.datum(at, "length")))
            )


def _rows(notation: Notation, each: Preparation) -> Iterator[WorkRow]:
    def force(value: Expr) -> Math:
        return notation.datum(notation.geometry.tidy(value) if value.free_symbols else value, "force")

    def length(value: Expr) -> Math:
        return notation.datum(value, "length")

    if isinstance(each, Weighing):
        in_newtons = _in_newtons(notation, each.mass, each.weight)
        weighed = equal(Name("W"), product(*_weighed(notation, each.mass)), in_newtons, force(each.weight))
        yield WorkRow(weighed, Words(f"{each.owner}:"))
    elif isinstance(each, MemberWeight):
        member = each.member
        factors = (
            _weighed(notation, member.mass) if member.mass else [notation.datum(member.weight, "intensity")]
        )
        if member.weight_per_length:
            factors.append(length(each.length))
        if len(factors) > 1:
            span = each.length if member.weight_per_length else 1
            in_newtons = _in_newtons(notation, member.mass, each.weight, span) if member.mass else None
            weighed = equal(Name("W"), product(*factors), in_newtons, force(each.weight))
            yield WorkRow(weighed, Words(f"{member.name}:"))
    elif isinstance(each, Centroid):
        yield from _centroid_rows(notation, each)
    elif isinstance(each, JointWeight):
        halves = row(_HALF, Brackets(signed_sum([(1, force(weight)) for weight in each.weights])))
        yield WorkRow(equal(halves, force(each.total)), Words(f"at {each.point}:"))
    elif isinstance(each, Resultant):
        load = each.load
        area = product(
            _HALF if each.shape == "triangle" else None,
            notation.datum(each.intensity, "intensity"),
            length(each.span),
        )
        share = product(notation.formula(each.fraction), length(each.span))
        measured = {"length": "", "horizontal": "horizontally ", "vertical": "vertically "}[load.per]
        place = row(
            Words("at"),
            equal(share, length(each.fraction * each.span)),
            Words(f"{measured}from {load.start}"),
        )
        yield WorkRow(equal(area, force(each.size)), Words(f"{load.start} to {load.end}, {each.shape}:"))
        yield WorkRow(place)
    elif isinstance(each, SpringForce):
        member, sign = each.member, notation.geometry.evaluate.sign
        stretch = Brackets(signed_sum([(1, length(each.length)), (-1, length(member.free_length))]))
        worked = equal(
            Name("F", member.name),
            product(notation.datum(member.stiffness, "stiffness"), stretch),
            force(each.force),
        )
        is_number = not each.force.free_symbols and sign(each.force)
        yield WorkRow(
            row(
                worked,
                Words("(stretched)" if sign(each.force) > 0 else "(compressed)") if is_number else None,
            ),
            Words(f"{member.name}:"),
        )
    elif isinstance(each, FloorTotal):
        added = signed_sum([(1, force(share)) for share in each.shares])
        yield WorkRow(equal(added, force(Add(*each.shares))), Words(f"in all at {each.point}:"))
    else:
        floor, beyond = each.load, notation.geometry.tidy(each.panel - each.load.distance)
        size = row(force(floor.size), Words("stands"))
        if 0 in (floor.distance, beyond):
            yield WorkRow(
                row(size, Words(f"right on {floor.left if beyond != 0 else floor.right}")), Words("load:")
            )
            return
        place = row(
            length(floor.distance),
            Words(f"from {floor.left} and"),
            length(beyond),
            Words(f"from {floor.right}"),
        )
        yield WorkRow(row(size, place), Words("load:"))
        for point, arm, part in ((floor.left, beyond, each.left), (floor.right, floor.distance, each.right)):
            share = Fraction(*(notation.datum(side, "number") for side in (arm, each.panel)))
            yield WorkRow(
                equal(row(Brackets(force(floor.size)), Brackets(share)), force(part)), Words(f"to {point}:")
            )
