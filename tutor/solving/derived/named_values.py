"""The lengths and angles that a page in letters goes by, and its results in terms of them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import TYPE_CHECKING

from sympy import Add, Dummy, Expr, Mul, Rational, S, Symbol, atan, cos, factor_terms, sin, tan

from tutor.base import vectors
from tutor.base.numeric import precise
from tutor.base.vectors import Vector
from tutor.mechanics.equations import Term
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.short_forms.shorthand import NamedValue, Shorthand
from tutor.mechanics.structure import Unknown
from tutor.mechanics.value import Value
from tutor.problem.model import Problem
from tutor.solving.derived.force_directions import PlaneSlope
from tutor.solving.derived.measurements import Measurement
from tutor.solving.record.steps import Step

if TYPE_CHECKING:
    from tutor.solving.derived.constructions import Corner, Placing

_LONGEST_RESULT = 30  # operations, in a formula that is better left in the problem's own letters


def length_symbol(start: str, end: str) -> Symbol:
    return Symbol(f"ℓ_{start}{end}", positive=True)


def inclination_symbol(start: str, end: str) -> Symbol:
    return Symbol(f"theta_{start}{end}", positive=True)


@precise
def shorthand_of(geometry: Geometry, placings: Iterable[Placing], steps: Iterable[Step]) -> Shorthand:
    corners = [(each.point, corner) for each in placings if (corner := each.corner) and corner.named]
    names = (name for point, corner in corners for name in _names(point, corner))
    shorthand = Shorthand(geometry, list({name.symbol: name for name in names}.values()))
    if shorthand.names:
        _learn_arms(shorthand, geometry.problem)
        _learn_results(shorthand, steps)
    return shorthand


@precise
def with_long_slopes_named(
    shorthand: Shorthand, measurements: Iterable[Measurement], steps: Iterable[Step], values: Iterable[Value]
) -> Shorthand:
    """Where results in letters are long, the angle of a cylinder or a link stands for its slope, as in a
    book.
    """
    geometry, names = shorthand.geometry, dict[Vector, NamedValue]()
    if shorthand.names or geometry.problem.is_conditional:
        return shorthand
    if not any(each.has_letters and each.exact.count_ops() > _LONGEST_RESULT for each in values):
        return shorthand
    for each in measurements:
        if (
            isinstance(each, PlaneSlope)
            and each.length is not None
            and each.length.has(Add)
            and not each.tangent
        ):
            symbol, sides = inclination_symbol(each.action.force.owner, ""), each.action.slope.sides
            if all(other.symbol != symbol for other in names.values()):
                names.setdefault(sides, NamedValue(symbol, atan(sides[1] / sides[0]), "angle", sides=sides))
    if not names:
        return shorthand
    _learn_results(shorthand := Shorthand(geometry, list(names.values())), steps)
    return shorthand


def with_odd_angles_named(shorthand: Shorthand, measurements: Iterable[Measurement]) -> Shorthand:
    """For a page of exact values, where a sine that is a long root cannot be given as a decimal."""
    names: dict[Expr, NamedValue] = {}
    for each in measurements:
        if isinstance(each, PlaneSlope) and (slope := each.action.slope).is_derived and not each.tangent:
            symbol = inclination_symbol(each.action.force.owner, "")
            if slope.hypotenuse.has(sin, cos, tan) and all(
                other.symbol != symbol for other in names.values()
            ):
                names.setdefault(slope.angle, NamedValue(symbol, slope.angle, "angle"))
    return Shorthand(shorthand.geometry, list(names.values())) if names and not shorthand.names else shorthand


def _names(point: str, corner: Corner) -> Iterator[NamedValue]:
    base = corner.base
    if len(base.sides) > 1:
        if base.length.free_symbols and base.length.has(Add):
            yield NamedValue(length_symbol(base.start, base.end), base.length, "length", True)
        if base.inclination.angle.free_symbols:
            yield NamedValue(inclination_symbol(base.start, base.end), base.inclination.angle, "angle", True)
    for line in corner.named:
        yield NamedValue(inclination_symbol(line.start, point), line.inclination.total, "angle")


def _learn_arms(shorthand: Shorthand, problem: Problem) -> None:
    """Each point from the one that it is placed from, and so how far any two are apart."""
    places = dict(problem.points)
    for point, made in problem.constructions.items():
        start = made.points[0]
        steps = (
            shorthand.geometry.tidy(each)
            for each in vectors.minus(problem.points[point], problem.points[start])
        )
        places[point] = vectors.plus(places[start], tuple(map(shorthand.short, steps)))
    for first, second in combinations(places.values(), 2):
        for apart in vectors.minus(first, second):
            if apart.is_Add:
                shorthand.learn(apart)


def _learn_results(shorthand: Shorthand, steps: Iterable[Step]) -> None:
    """Each equation solved as it is printed, for results that are no single product."""
    found: dict[Unknown | None, Expr] = {None: S.One}

    def coefficient(term: Term) -> Expr:
        parts = (term.action.force.size, term.factor.value, S.One if term.arm is None else term.arm)
        return term.sign * Mul(*map(shorthand.short, parts))

    for line in (line for step in steps for line in step.lines if len(line.solves) == 1):
        (unknown,), terms = line.solves, line.equation.terms
        if all(term.unknown is unknown or term.unknown in found for term in terms):
            own = Add(*(coefficient(term) for term in terms if term.unknown is unknown))
            rest = Add(
                *(coefficient(term) * found[term.unknown] for term in terms if term.unknown is not unknown)
            )
            top, bottom = (shorthand.short(_collected(each)) for each in (rest, own))
            found[unknown] = -top / bottom
            shorthand.learn(found[unknown], True)
            for factor in next(term for term in terms if term.unknown is unknown).action.slope.factors:
                shorthand.learn(found[unknown] * shorthand.short(factor.value), True)


def _collected(value: Expr) -> Expr:
    """With common sines and letters taken out, and decimals left as they are."""
    return factor_terms(
        value.xreplace(numbers := {n: Dummy() for n in value.atoms(Rational) if n.q > 12})
    ).xreplace({stand_in: number for number, stand_in in numbers.items()})
