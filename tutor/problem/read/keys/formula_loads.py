"""A distributed load whose intensity is a formula in the distance along it."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from sympy import Expr, S, sqrt

from tutor.base.errors import Location, Mistake, ProblemError, quoted, refuse
from tutor.base.exact import approximate, compact, without_abs
from tutor.base.parsing.tokens import letter_name
from tutor.base.units import INTENSITY
from tutor.base.vectors import dot, minus
from tutor.problem.intensity import DISTANCE, antiderivative
from tutor.problem.model import DistributedLoad, Member
from tutor.problem.read.fields import Fields, Report, text_of
from tutor.problem.read.keys.placement import Placement
from tutor.problem.read.yaml_tree import Node, Text

_USUAL_DISTANCES = ("x", "y", "z", "s")


def distance_name(node: Node) -> str:
    name = letter_name(text_of(node, "a letter").strip())
    if not re.fullmatch(r"[^\W\d_]\w{0,9}", name) or name in ("pi", "sin", "cos", "tan", "sqrt"):
        raise refuse(f"{quoted(name)} cannot name a distance", node.where, "write 'distance: s'")
    return name


def span_between(placement: Placement, start: str, end: str) -> Expr:
    offset = minus(placement.points[end], placement.points[start])
    along = [part for part in offset if part != 0]
    length = abs(along[0]) if len(along) == 1 else sqrt(compact(dot(offset, offset)))
    return without_abs(length, placement.scope.sketch)


def read_formula(placement: Placement, size: Text, span: Expr) -> Expr:
    """The scope must be `along` the load."""
    scope = placement.scope
    formula = scope.value(size, INTENSITY, is_load=True)
    if antiderivative(formula) is None or antiderivative(formula * DISTANCE) is None:
        raise refuse(
            f"{quoted(size.text)} cannot be integrated exactly here",
            size.where,
            "use powers of the distance, each times at most a sine, cosine or root of a linear expression",
        )
    ends = tuple(compact(formula.xreplace({DISTANCE: at})) for at in (S.Zero, span))
    if not all(math.isfinite(approximate(end, scope.sketch)) for end in ends):
        raise refuse(f"{quoted(size.text)} has no real value at an end of this load", size.where)
    return formula


def part_by_formula(
    placement: Placement, whole: DistributedLoad, on: str, start: str, end: str
) -> DistributedLoad:
    """What one member carries of it. A formula that is only linear is given by its ends."""
    near, far = (
        S.Zero if p == whole.start else span_between(placement, whole.start, p) for p in (start, end)
    )
    formula: Expr = whole.formula
    first, last = (compact(formula.xreplace({DISTANCE: at})) for at in (near, far))
    part = replace(whole, on=on, start=start, end=end, intensities=(first, last))
    if not formula.diff(DISTANCE).has(DISTANCE):
        return replace(part, formula=None, distance="")
    return replace(part, formula=formula.xreplace({DISTANCE: DISTANCE + near}))


def undeclared_distance(node: Node, declared: frozenset[str]) -> str | None:
    """An undeclared x in an intensity is more likely the distance than a letter."""
    text = re.sub(r"(?<=[\w)]) +[-+]?[xyz]$", "", node.text) if isinstance(node, Text) else ""  # less an axis
    words = re.findall(r"[^\W\d]\w*", text)
    return next((word for word in words if word in _USUAL_DISTANCES and word not in declared), None)


def take_as_distance(
    name: str, fields: Fields, placement: Placement, stretches: list[tuple[Member, str, str]], report: Report
) -> None:
    """Only where it is the coordinate of that name too, so that it cannot be measured in two ways."""
    start, end = stretches[0][1], stretches[-1][2]
    axis = "xyz"[: placement.dimensions].find(name)
    if axis < 0 or placement.points[start][axis] != 0 or placement.place(end)[axis] <= 0:
        return
    if sum(part != 0 for part in minus(placement.points[end], placement.points[start])) == 1:
        where = fields["intensity"].where
        fields["distance"] = Text(name, where)
        report.warn(
            f"{name} is taken as the distance from {start}", where, f"add 'distance: {name}' to say so"
        )


def pointing_to_distance(error: ProblemError, node: Node, declared: frozenset[str]) -> ProblemError:
    name = undeclared_distance(node, declared)
    if name is None:
        return error
    fix = f"if {name} is the distance along the load, add 'distance: {name}'; else declare it under 'symbols'"
    return ProblemError(
        *(Mistake(m.message, m.where, fix) if f"'{name}'" in m.message else m for m in error.mistakes)
    )


def warn_of_uniform(placement: Placement, size: Expr, where: Location, report: Report) -> None:
    """A declared x that places no point was probably meant to vary along the load."""
    for symbol in (each for each in size.free_symbols if each.name in _USUAL_DISTANCES):
        if not any(part.has(symbol) for point in placement.points.values() for part in point):
            report.warn(
                f"{symbol} is a constant here, so this load is uniform",
                where,
                f"if it is the distance along the load, add 'distance: {symbol}'",
            )
