"""An equation keeps its terms: each remembers its force, component factor, arm and sign."""

from __future__ import annotations

from dataclasses import field, replace
from enum import StrEnum
from functools import cache, cached_property, lru_cache

from sympy import Add, Expr, S

from tutor.base import numeric, vectors
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.base.vectors import Vector
from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.geometry import WHOLE, Factor, Geometry, Slope
from tutor.mechanics.structure import Structure, Unknown
from tutor.problem.model import Direction

_LONGEST_ARM = 12  # operations; a longer formula reads better by components


class SumKind(StrEnum):
    """A sum of forces or of moments; or what takes the place of one."""

    FORCE = "force"
    MOMENT = "moment"
    INSPECTION = "inspection"
    SYMMETRY = "symmetry"
    SLACK = "slack"
    CONDITION = "condition"
    SLIPPING = "slipping"
    TIPPING = "tipping"
    LIFTING = "lifting"


@frozen
class Sum:
    """What is summed: forces along `axis`, or moments about `axis` through `centre`.

    The axis of a moment has three components, (0, 0, 1) in the plane. `label` is as a student
    writes it: `Fx`, `M C`, `M (4, 3)`, `F 30 deg`, `Mx A`, `M AB`.
    """

    kind: SumKind
    label: str
    axis: Vector = ()
    centre: Vector = ()
    points: tuple[str, ...] = ()  # the centre's name, or the two points of an axis, where they have names
    # The unknowns that meet at an unnamed centre, or that a sloping axis is at right angles to.
    lines: tuple[str, ...] = field(default=(), compare=False)
    nickname: str = field(default="", compare=False)  # what the page calls a centre or an axis with no name

    @property
    def axis_name(self) -> str:
        """x, y or z, where the sum is named by one: not for a sloping axis, nor for a moment in the plane."""
        return self.label[1].strip() if self.kind in (SumKind.FORCE, SumKind.MOMENT) else ""

    @property
    def axis_index(self) -> int | None:
        """The coordinate axis that it is along or about, if any."""
        along = [index for index, component in enumerate(self.axis) if component != 0]
        return along[0] if len(along) == 1 else None


@cache
def force_sum(index: int, dimensions: int) -> Sum:
    return Sum(SumKind.FORCE, "F" + vectors.AXES[index], vectors.axis(index, dimensions))


def moment_about(structure: Structure, point: str, index: int = 2) -> Sum:
    label = f"M {point}" if structure.dimensions == 2 else f"M{vectors.AXES[index]} {point}"
    return Sum(SumKind.MOMENT, label, vectors.axis(index, 3), structure.problem.points[point], (point,))


def moment_about_line(structure: Structure, start: str, end: str) -> Sum:
    points = structure.problem.points
    label = f"M {start}{end}" if len(start) == len(end) == 1 else f"M {start}-{end}"
    return Sum(SumKind.MOMENT, label, vectors.minus(points[end], points[start]), points[start], (start, end))


@frozen(eq=False)
class Proportion:
    """A force that is `ratio` times `leader`, as friction is at its limit."""

    leader: Unknown
    ratio: Expr


@frozen(eq=False)
class Term:
    """`sign` × `factor` × the force's size × `arm`."""

    action: Action
    sign: int
    factor: Factor = WHOLE
    component: int | None = None  # the axis that `factor` resolves the force along; None for no such axis
    arm: Expr | None = None
    slid_to: str | None = None  # the point of its line that the force was slid to, to find the arm
    written_as: Unknown | None = None  # the mirror image that stands in for its unknown
    put_in: Proportion | None = None  # what is written in place of a force at its limit

    @property
    def unknown(self) -> Unknown | None:
        return self.put_in.leader if self.put_in else self.written_as or self.action.force.unknown

    @cached_property
    def coefficient(self) -> Expr:
        """The term's value; or what its unknown is multiplied by."""
        own = _product(self.sign, self.action.force.size, self.factor.value, self.arm)
        return own if self.put_in is None else own * self.put_in.ratio


@lru_cache(maxsize=4096)
def _product(sign: int, size: Expr, factor: Expr, arm: Expr | None) -> Expr:
    return sign * size * factor * (S.One if arm is None else arm)


@frozen(eq=False)
class Equation:
    """Its terms add up to zero."""

    sum: Sum
    terms: tuple[Term, ...]
    equal: tuple[Unknown, ...] = ()  # an unknown, and its mirror image that it stands in for

    def with_equal(self, own: Unknown, image: Unknown) -> Equation:
        terms = (replace(term, written_as=own) if term.unknown is image else term for term in self.terms)
        return Equation(self.sum, tuple(terms), (own, image))

    @property
    def unknowns(self) -> tuple[Unknown, ...]:
        return tuple(dict.fromkeys(term.unknown for term in self.terms if term.unknown is not None))


@precise
def equation(structure: Structure, body: FreeBody, sum_: Sum) -> Equation:
    geometry = structure.geometry
    terms: list[Term] = []
    towards, is_moment = geometry.slope(Direction(sum_.axis)), sum_.kind == SumKind.MOMENT
    for action in body.actions:
        if action.force.size is S.Zero:
            continue
        if action.force.is_couple == is_moment:
            terms += _along(geometry, action, sum_.axis, towards)
        elif is_moment:
            terms += _moment(structure, action, sum_)
    return Equation(sum_, tuple(terms))


def _along(geometry: Geometry, action: Action, axis: Vector, towards: Slope) -> list[Term]:
    index = towards.axis
    if index is not None:
        sign = action.sign(index) * towards.signs[index]
        return [Term(action, sign, action.slope.factors[index], index)] if sign else []
    direction = action.force.direction.vector
    cosine = vectors.dot(geometry.unit(direction), geometry.unit(axis))
    if numeric.is_zero(cosine):
        return []
    if numeric.is_zero(abs(cosine) - 1):
        return [Term(action, action.side * numeric.sign(cosine))]
    across = vectors.cross(axis, direction)
    sideways = across[0] if len(across) == 1 else geometry.length(across)
    turned = geometry.slope(Direction((vectors.dot(axis, direction), sideways)))
    return [Term(action, action.side * turned.signs[0], turned.factors[0])]


def _moment(structure: Structure, action: Action, sum_: Sum) -> list[Term]:
    geometry = structure.geometry
    evaluate, force = geometry.evaluate, action.force
    offset = vectors.minus(evaluate.vector(action.at), evaluate.vector(sum_.centre))
    turning = vectors.cross(offset, geometry.unit(force.direction.vector))
    moment = turning[0] if len(turning) == 1 else vectors.dot(turning, geometry.unit(sum_.axis))
    if numeric.is_zero(moment):
        return []
    sign = action.side * numeric.sign(moment)
    about = geometry.slope(Direction(sum_.axis))
    if about.axis is None:
        along = tuple(action.slope.component(i) for i in range(3))
        lever = vectors.cross(vectors.minus(action.at, sum_.centre), along)
        arm = vectors.dot(lever, tuple(about.component(i) for i in range(3)))
        return [Term(action, sign, arm=geometry.positive(arm))]
    here = _by_components(geometry, action, action.at, sum_, None)
    if len(here) == 1:
        return here
    if len(offset) == 2 and numeric.is_zero(vectors.dot(offset, geometry.unit(force.direction.vector))):
        distance = geometry.length(vectors.minus(action.at, sum_.centre))
        if not distance.free_symbols or not distance.has(Add) or distance.count_ops() <= _LONGEST_ARM:
            return [Term(action, sign, arm=distance)]
    for point in _points_on_line(structure, action):
        slid = _by_components(geometry, action, structure.problem.points[point], sum_, point)
        if len(slid) == 1:
            return slid
    return here


def _by_components(
    geometry: Geometry, action: Action, at: Vector, sum_: Sum, slid_to: str | None
) -> list[Term]:
    about = geometry.slope(Direction(sum_.axis))
    assert about.axis is not None
    first, second = (about.axis + 1) % 3, (about.axis + 2) % 3
    terms = []
    for component, across, turn in ((second, first, 1), (first, second, -1)):
        if not action.sign(component):
            continue
        arm = at[across] - sum_.centre[across]
        if sign := turn * about.signs[about.axis] * action.sign(component) * geometry.evaluate.sign(arm):
            factor = action.slope.factors[component]
            terms.append(Term(action, sign, factor, component, geometry.positive(arm), slid_to))
    return terms[::-1]


def _points_on_line(structure: Structure, action: Action) -> list[str]:
    """The named points on a force's line of action, its own ends first."""
    geometry, force = structure.geometry, action.force
    if action.on_rim:
        return []
    start, along = geometry.evaluate.vector(action.at), geometry.unit(force.direction.vector)
    own = [end.point for end in (force.on, force.by) if end is not None and end.point is not None]
    nearby = geometry.places if len(geometry.places) < 200 else ()
    return [
        point
        for point in dict.fromkeys([*own, *nearby])
        if point not in geometry.drawn_only
        and vectors.parallel(vectors.minus(geometry.places[point], start), along)
    ]
