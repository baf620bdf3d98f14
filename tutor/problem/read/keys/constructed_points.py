"""Points that are placed from other points, worked out exactly."""

from __future__ import annotations

import math
from collections.abc import Callable

from sympy import Expr, S

from tutor.base import limits
from tutor.base.errors import ProblemError, refuse
from tutor.base.exact import compact, root, size
from tutor.base.parsing.tokens import plain_signs
from tutor.base.units import LENGTH, NUMBER
from tutor.base.vectors import CLOSE, Vector, coincide, cross, dot, look_parallel, minus, moved, to_left
from tutor.problem.model import Construction, ConstructionKind, Direction
from tutor.problem.read.fields import Fields, Report, components, entries
from tutor.problem.read.keys.placement import Placement
from tutor.problem.read.yaml_tree import Items, Node, Text

Placed = tuple[Vector, Construction]


def construct(name: str, node: Node, placement: Placement, report: Report) -> Placed:
    fields = Fields(node, KEYS, f"point {name}", report)
    kind = next((key for key in _KINDS if key in fields), None)
    if kind is None:
        fix = (
            "use from + by, from + length + direction, between + at, distances, intersection or tangent_from"
        )
        raise fields.lacking(f"this does not say where point {name} is", fix)
    build, keys, in_space_too = _KINDS[kind]
    fields.only(keys, f"a point placed with '{kind}'")
    if placement.dimensions == 3 and not in_space_too:
        raise refuse(f"'{kind}' only places a point in the plane", node.where, "give its coordinates")
    return build(fields, placement, report)


def _offset(fields: Fields, placement: Placement, report: Report) -> Placed:
    start, step = placement.name(fields.need("from", "A")), placement.vector(fields["by"])
    return moved(placement.position(start), S.One, step), Construction(ConstructionKind.OFFSET, (start,))


def _polar(fields: Fields, placement: Placement, report: Report) -> Placed:
    start, length = (
        placement.name(fields.need("from", "A")),
        placement.scope.value(fields.need("length", "5"), LENGTH),
    )
    return stepped(start, length, placement.direction(fields["direction"]), placement)


def stepped(start: str, length: Expr, direction: Direction, placement: Placement) -> Placed:
    times = length / root(_square(direction), placement.scope.sketch)
    position = moved(placement.position(start), times, direction.vector)
    return position, Construction(ConstructionKind.POLAR, (start,), (length,), (direction,))


def _between(fields: Fields, placement: Placement, report: Report) -> Placed:
    first, second = map(placement.name, _two(fields["between"], "[A, B]"))
    if "at" in fields and placement.scope.written_powers(fields["at"]) == LENGTH:
        return _part_way(first, second, fields["at"], placement)
    fraction = placement.scope.value(fields["at"], NUMBER) if "at" in fields else S.Half
    if not 0 <= placement.scope.number(fraction) <= 1:
        message = f"'at' is the fraction of the way from {first} to {second}, so it lies from 0 to 1"
        raise refuse(message, fields["at"].where, "for a distance, give its unit")
    start, end = placement.position(first), placement.position(second)
    position = tuple(map(compact, moved(start, fraction, minus(end, start))))
    return position, Construction(ConstructionKind.BETWEEN, (first, second), (fraction,))


def _part_way(first: str, second: str, distance: Node, placement: Placement) -> Placed:
    length, way = placement.scope.value(distance, LENGTH), placement.from_to(first, second, distance.where)
    apart = math.dist(placement.place(first), placement.place(second))
    if not 0 <= placement.scope.number(length) <= apart * (1 + CLOSE):
        message = f"this is not between {first} and {second}, which are {apart:.6g} apart"
        raise refuse(message, distance.where, "for a point beyond them, use from + length + direction")
    return stepped(first, length, way, placement)


def _distances(fields: Fields, placement: Placement, report: Report) -> Placed:
    pairs = entries(fields["distances"], "'distances'", report)
    if len(pairs) != 2:
        raise refuse("'distances' takes two points", fields["distances"].where, "write {B: 5, D: 4}")
    first, second = (placement.name(key) for key, _ in pairs)
    near, far = (placement.scope.positive(value, LENGTH, "a distance") for _, value in pairs)
    base = placement.from_to(first, second, fields["distances"].where)
    _check_short(base, fields)
    square = _square(base)
    along = compact(near**2 - far**2 + square)
    apart = math.dist(placement.places[first], placement.places[second])
    position = _pick(
        fields,
        placement,
        foot=moved(placement.points[first], along / (2 * square), base.vector),
        step=to_left(base.vector),
        radicand=4 * square * near**2 - along**2,
        divisor=2 * square,
        none=f"no point is at these distances from {first} and {second}, which are {apart:.4g} apart",
    )
    return position, Construction(ConstructionKind.DISTANCES, (first, second), (near, far))


def _on_line(fields: Fields, placement: Placement, report: Report) -> Placed:
    start = placement.name(fields.need("from", "B"))
    length = placement.scope.positive(fields.need("length", "3"), LENGTH, "a length")
    through, direction = _line(fields["line"], placement)
    offset, square = minus(placement.position(start), placement.position(through)), _square(direction)
    position = _pick(
        fields,
        placement,
        foot=moved(
            placement.points[through], compact(dot(offset, direction.vector)) / square, direction.vector
        ),
        step=direction.vector,
        radicand=length**2 * square - compact(cross(direction.vector, offset)[0]) ** 2,
        divisor=square,
        none=f"this length does not reach from {start} to the line through {through}",
    )
    return position, Construction(ConstructionKind.LINE, (start, through), (length,), (direction,))


def _intersection(fields: Fields, placement: Placement, report: Report) -> Placed:
    lines = _two(fields["intersection"], "[[A, 30 deg], [B, up]]")
    (first, one), (second, other) = (_line(line, placement) for line in lines)
    if look_parallel(placement.numbers(one.vector), placement.numbers(other.vector)):
        raise refuse("these lines are parallel, so they do not meet", fields["intersection"].where)
    start, end = placement.position(first), placement.position(second)
    turn = compact(cross(one.vector, other.vector)[0])
    by_first = moved(start, compact(cross(minus(end, start), other.vector)[0]) / turn, one.vector)
    # A level or upright second line gives one coordinate as it stands.
    position = tuple(end[i] if other.vector[i] == 0 else compact(by_first[i]) for i in range(2))
    return position, Construction(ConstructionKind.INTERSECTION, (first, second), (), (one, other))


def _tangent(fields: Fields, placement: Placement, report: Report) -> Placed:
    start = placement.name(fields["tangent_from"])
    centre_node, radius_node = _two(fields.need("circle", "[O, 4.5]"), "[O, 4.5]")
    centre, radius = placement.name(centre_node), placement.scope.positive(radius_node, LENGTH, "a radius")
    inside = f"{start} is inside the circle about {centre}, so no tangent passes through it"
    if coincide(placement.place(start), placement.place(centre)):
        raise refuse(inside, fields.where)
    outward = placement.from_to(centre, start, fields.where)
    _check_short(outward, fields)
    square = _square(outward)
    position = _pick(
        fields,
        placement,
        foot=moved(placement.points[centre], radius**2 / square, outward.vector),
        step=to_left(outward.vector),
        radicand=square - radius**2,
        divisor=square / radius,
        none=inside,
    )
    return position, Construction(ConstructionKind.TANGENT, (start, centre), (radius,))


def _pick(
    fields: Fields,
    placement: Placement,
    *,
    foot: Vector,
    step: Vector,
    radicand: Expr,
    divisor: Expr,
    none: str,
) -> Vector:
    """Of the two points `foot` ± `step` × √`radicand` / `divisor`, the one that `near` is nearer to."""
    near = _near(fields["near"], placement) if "near" in fields else None
    number = placement.scope.number(radicand)
    if number < 0:
        raise refuse(none, fields.where, "check the lengths" + _sketch_hint(radicand))
    if number == 0 and radicand.is_number:
        return tuple(map(compact, foot))
    centre, way = placement.numbers(foot), placement.numbers(step)
    reach = math.sqrt(number) / placement.scope.number(divisor)
    side = dot(minus(near, centre), way) if near else 0
    if number and abs(side) <= 1e-9 * reach * dot(way, way):
        raise _two_solutions(fields, [moved(centre, sign * reach, way) for sign in (1, -1)])
    times = root(compact(radicand), placement.scope.sketch) / divisor
    return tuple(map(compact, moved(foot, -times if side < 0 else times, step)))


def _check_short(between: Direction, fields: Fields) -> None:
    """The point's formula holds this five times over, and sympy takes seconds to write out a long one."""
    if 5 * sum(size(part, limits.VALUE_SIZE) for part in between.vector) > limits.VALUE_SIZE:
        message = f"written out in full, this point is over the limit of {limits.VALUE_SIZE} terms"
        raise refuse(
            message, fields.where, "give this point, or one that it is placed from, by its coordinates"
        )


def _near(node: Node, placement: Placement) -> tuple[float, ...]:
    if isinstance(node, Text) and components(node) is None:
        return placement.place(placement.name(node))
    return placement.numbers(placement.vector(node))


def _two_solutions(fields: Fields, places: list[Vector]) -> ProblemError:
    one, other = (f"[{round(x, 9) + 0:.4g}, {round(y, 9) + 0:.4g}]" for x, y in places)
    if "near" in fields:
        return refuse(f"'near' is as near to {one} as to {other}", fields["near"].where, "move it toward one")
    return fields.lacking(f"{fields.what} can be at {one} or at {other}", f"choose with 'near: {one}'")


def _sketch_hint(value: Expr) -> str:
    return " and the letters' sketch values" if value.free_symbols else ""


def _square(direction: Direction) -> Expr:
    return S.One if direction.angle is not None else compact(dot(direction.vector, direction.vector))


def _line(node: Node, placement: Placement) -> tuple[str, Direction]:
    """A point with a direction, or with a second point."""
    first, second = _two(node, "[A, right]")
    through = placement.name(first)
    text = plain_signs(second.text) if isinstance(second, Text) else ""
    if (
        text in placement.names
        and text[0].isupper()
        and text not in placement.scope.names
        and text not in "XYZ"
    ):
        return through, placement.from_to(through, text, second.where)
    return through, placement.direction(second)


def _two(node: Node, example: str) -> list[Node]:
    parts = node.items if isinstance(node, Items) else components(node)
    if parts is None or len(parts) != 2:
        raise refuse("a list of two is needed here", node.where, f"write it like {example}")
    return parts


# The key that marks each construction, with all its keys, and whether it also works in space.
_KINDS: dict[str, tuple[Callable[[Fields, Placement, Report], Placed], tuple[str, ...], bool]] = {
    "by": (_offset, ("from", "by"), True),
    "line": (_on_line, ("from", "length", "line", "near"), False),
    "direction": (_polar, ("from", "length", "direction"), True),
    "between": (_between, ("between", "at"), True),
    "distances": (_distances, ("distances", "near"), False),
    "intersection": (_intersection, ("intersection",), False),
    "tangent_from": (_tangent, ("tangent_from", "circle", "near"), False),
}
KEYS = tuple(dict.fromkeys(key for _, keys, _ in _KINDS.values() for key in keys))
