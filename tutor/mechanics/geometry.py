"""Directions as a textbook resolves them: by a slope (4/5, 2/√13) or by an angle (cos 30°)."""

from __future__ import annotations

import math
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from itertools import permutations
from typing import TypeVar

from sympy import Expr, Integer, Mul, Rational, S, Symbol, atan, cos, pi, sin, sqrt, tan

from tutor.base import numeric, tidy, vectors
from tutor.base.errors import ProblemError
from tutor.base.evaluator import Evaluator
from tutor.base.exact import trig
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.base.vectors import Numbers, Vector
from tutor.mechanics.letter_values import generic_values
from tutor.problem.model import CoupleLoad, Direction, Member, Problem

_LARGEST_HYPOTENUSE = 200  # of a slope in whole numbers; past it, an angle reads better
_LARGEST_RADICAND = 700

_T = TypeVar("_T")


class FactorKind(StrEnum):
    """How a factor is written."""

    ONE = "one"
    RATIO = "ratio"
    COS = "cos"
    SIN = "sin"


@frozen
class Factor:
    """What a force is multiplied by to give a component: 1, `top`/`bottom`, or a function of `angle`."""

    kind: FactorKind
    value: Expr
    top: Expr = S.One
    bottom: Expr = S.One
    angle: Expr = S.Zero


WHOLE = Factor(FactorKind.ONE, S.One)


@frozen(eq=False)
class Slope:
    """A direction's component along axis i is `signs[i] * factors[i].value`; the sign is 0 for none.

    `sides` and `hypotenuse` are the slope triangle. Where `angle` is given the page uses that: it is
    measured from the axis `angle_from`, and `is_derived` if the page has to work it out.
    """

    signs: tuple[int, ...]
    factors: tuple[Factor, ...]
    sides: Vector
    hypotenuse: Expr
    angle: Expr | None = None
    angle_from: int = 0
    is_derived: bool = False

    @cached_property
    def axis(self) -> int | None:
        """The coordinate axis that it lies along, if any."""
        along = [index for index, sign in enumerate(self.signs) if sign]
        return along[0] if len(along) == 1 else None

    @property
    def is_by_sides(self) -> bool:
        return any(factor.kind == FactorKind.RATIO for factor in self.factors)

    def component(self, index: int) -> Expr:
        value = self.factors[index].value
        return value if self.signs[index] == 1 else self.signs[index] * value


class Geometry:
    """The measuring tools for one problem. It remembers what it has worked out."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.evaluate = generic_values(problem)
        self.at_sketch = Evaluator(problem.sketch) if problem.letters else self.evaluate
        self._slopes: dict[Direction, Slope] = {}
        self._line_keys: dict[Vector, tuple[int, ...]] = {}
        self._units: dict[Vector, Numbers] = {}

    @cached_property
    def places(self) -> dict[str, Numbers]:
        return {name: self.evaluate.vector(place) for name, place in self.problem.points.items()}

    @cached_property
    @precise
    def point_at(self) -> dict[tuple[int, ...], str]:
        """The first name of each place, by its `vectors.key_of` key."""
        places = reversed(self.places.items())
        return {vectors.key_of(place): name for name, place in places if name not in self.drawn_only}

    @cached_property
    def drawn_only(self) -> set[str]:
        """The points whose place the problem does not give. Nothing is measured to them."""
        return {name for name, made in self.problem.constructions.items() if made.is_for_figure}

    @property
    def constants(self) -> set[Symbol]:
        """The letters that are the same all along a member."""
        return set(self.evaluate.letters)

    def number(self, value: Expr) -> float:
        """A value at the sketch's values for the letters."""
        try:
            return float(self.at_sketch(value))
        except ProblemError:  # the sketch happens to be a position in which this has no value
            return float(self.evaluate(value))

    def heading(self, vector: Vector) -> tuple[int, ...]:
        """The sign of each component."""
        return tuple(map(self.evaluate.sign, vector))

    @precise
    def member_along(self, vector: Vector) -> tuple[str, ...]:
        """The ends of a member in space that lies this way, whatever the letters are."""
        for member in self.problem.members if self.problem.dimensions == 3 else ():
            for start, end in permutations(member.points[:1] + member.points[1:][-1:], 2):
                span = vectors.minus(self.places[end], self.places[start])
                if vectors.parallel(span, self.unit(vector)) and vectors.dot(span, self.unit(vector)) > 0:
                    return start, end
        return ()

    @precise
    def from_end_to_end(self, member: Member) -> tuple[str, ...]:
        """A straight member's points as they lie. One that is placed by a letter may be listed anywhere."""
        offsets = [
            vectors.minus(self.places[point], self.places[member.points[0]]) for point in member.points
        ]
        along = max(offsets, key=vectors.norm)
        if not all(vectors.parallel(along, each) for each in offsets):
            return member.points
        ordered = sorted(member.points, key=lambda point: vectors.dot(self.places[point], along))
        return member.points if tuple(ordered[::-1]) == member.points else tuple(ordered)

    def tidy(self, value: Expr) -> Expr:
        return tidy.tidy(value, self.evaluate)

    def positive(self, value: Expr) -> Expr:
        return tidy.positive(value, self.evaluate)

    def length(self, vector: Vector) -> Expr:
        return tidy.length(vector, self.evaluate)

    @precise
    def unit(self, vector: Vector) -> Numbers:
        if vector not in self._units:
            self._units[vector] = vectors.unit(self.evaluate.vector(vector))
        return self._units[vector]

    @precise
    def line_key(self, vector: Vector) -> tuple[int, ...]:
        """The same for all vectors that are parallel, in either sense."""
        if vector not in self._line_keys:
            along = self.unit(vector)
            sense = next(filter(None, map(numeric.sign, along)))
            self._line_keys[vector] = vectors.key_of(tuple(sense * component for component in along))
        return self._line_keys[vector]

    def slope(self, direction: Direction) -> Slope:
        slope = self._slopes.get(direction)
        if slope is None:
            slope = self._slopes[direction] = self._resolve(direction)
        return slope

    @precise
    def _resolve(self, direction: Direction) -> Slope:
        along = self.unit(direction.vector)
        signs = tuple(map(numeric.sign, along))
        if sum(map(abs, signs)) == 1:
            return Slope(signs, (WHOLE,) * len(signs), tuple(Integer(abs(s)) for s in signs), S.One)
        is_plane = len(along) == 2
        whole = _whole_numbers(along)
        is_diagonal = whole == (1, 1) and pi / 4 in self.given_angles
        if is_plane and (direction.angle is not None or whole is None or is_diagonal):
            by_angle = self._by_known_angle(along, direction.angle)
            if by_angle is not None:
                return by_angle
        if whole is None and not is_plane and (flat := self._in_a_plane(along)) is not None:
            return flat
        sides = whole or without_common_factor(tuple(map(self.positive, direction.vector)), self.evaluate)
        hypotenuse = self.length(sides)
        if is_plane and whole is None and not any(side.free_symbols for side in sides):
            angle = atan(sides[1] / sides[0], evaluate=False)
            cosine, sine = (side / hypotenuse for side in sides)
            factors = (Factor(FactorKind.COS, cosine, angle=angle), Factor(FactorKind.SIN, sine, angle=angle))
            return Slope(signs, factors, sides, hypotenuse, angle, is_derived=True)
        ratios = tuple(Factor(FactorKind.RATIO, side / hypotenuse, side, hypotenuse) for side in sides)
        return Slope(signs, ratios, sides, hypotenuse)

    def _in_a_plane(self, along: Numbers) -> Slope | None:
        """A direction in space that lies in a coordinate plane, at an angle that the problem gives."""
        axes = [index for index, component in enumerate(along) if numeric.sign(component)]
        flat = self._by_known_angle(tuple(along[index] for index in axes), None) if len(axes) == 2 else None
        if flat is None:
            return None
        (across,) = {0, 1, 2}.difference(axes)

        def spread(pair: tuple[_T, ...], nothing: _T) -> tuple[_T, ...]:
            return (*pair[:across], nothing, *pair[across:])

        return Slope(spread(flat.signs, 0), spread(flat.factors, WHOLE), spread(flat.sides, S.Zero), S.One)

    def _by_known_angle(self, along: Numbers, given: Expr | None) -> Slope | None:
        degrees = math.degrees(math.atan2(abs(along[1]), abs(along[0])))
        candidates = [each.symbol for each in self.problem.letters if each.dimension == "angle"]
        candidates += [given] if given is not None and given.free_symbols else []
        candidates += self.given_angles
        if abs(degrees * 100 - round(degrees * 100)) < 1e-7:
            candidates.append(pi * Rational(round(degrees * 100), 18000))
        for angle in candidates:
            pair = (
                Factor(FactorKind.COS, trig(cos, angle), angle=angle),
                Factor(FactorKind.SIN, trig(sin, angle), angle=angle),
            )
            for angle_from, factors in enumerate((pair, pair[::-1])):
                first, second = (self.evaluate(factor.value) for factor in factors)
                if numeric.is_zero(abs(first) - abs(along[0])):
                    signs = (numeric.sign(first * along[0]), numeric.sign(second * along[1]))
                    sides = tuple(factor.value for factor in factors)
                    return Slope(signs, factors, sides, S.One, angle, angle_from)
        return None

    @cached_property
    def given_angles(self) -> list[Expr]:
        """The angles that points and vectors are given by: acute numbers, and such as θ/2 or α + β."""
        angles = _angles_in_components(self.problem) | _angles_of_constructions(self.problem)
        lead = [self.problem.thread.angle] if self.problem.thread else []
        return [*lead, *sorted((a for a in angles if a.free_symbols or (a / pi).is_Rational), key=str)]


def _angles_in_components(problem: Problem) -> set[Expr]:
    """Those whose sine, cosine or tangent is written in a point or a vector."""
    directions = [way for each in (*problem.supports, *problem.connections) for way in each.forces]
    directions += (load.direction for load in problem.loads if not isinstance(load, CoupleLoad))
    written = (*problem.points.values(), *(each.vector for each in directions if each.angle is None))
    components = (component for vector in written for component in vector if not component.is_Rational)
    return {each.args[0] for component in components for each in component.atoms(sin, cos, tan)}


def _angles_of_constructions(problem: Problem) -> set[Expr]:
    """The acute angles of the lines along which points are placed."""
    lines = (line for made in problem.constructions.values() for line in made.directions)
    half_turns = (line.angle / pi for line in lines if line.angle is not None)
    return {pi * min(each % 1, 1 - each % 1) for each in half_turns if each.is_Rational}


def _whole_numbers(along: Numbers) -> Vector | None:
    """The direction in small whole numbers, where it has such a form."""
    largest: Decimal = max(map(abs, along))
    ratios = [tidy.as_rational(abs(component) / largest) for component in along]
    fractions = [ratio for ratio in ratios if ratio is not None]
    if len(fractions) < len(ratios):
        return None
    scale = math.lcm(*(fraction.q for fraction in fractions))
    sides = tuple(fraction * scale for fraction in fractions)
    square = int(sum(side**2 for side in sides))
    if square <= _LARGEST_RADICAND or (square <= _LARGEST_HYPOTENUSE**2 and sqrt(square).is_Integer):
        return sides
    return None


def without_common_factor(sides: Vector, evaluate: Evaluator) -> Vector:
    if not any(side.free_symbols for side in sides):
        return sides
    shared = set.intersection(*(set(Mul.make_args(side)) for side in sides if side != 0))
    common = Mul(*(factor for factor in shared if evaluate.sign(factor) > 0 and not factor.is_Rational))
    contents = [side.as_content_primitive()[0] for side in sides if side != 0]
    common *= Rational(math.gcd(*(each.p for each in contents)), math.lcm(*(each.q for each in contents)))
    return tuple(side / common for side in sides)
