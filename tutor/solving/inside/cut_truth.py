"""N, V and M from the wrenches on one side of a cut, in numbers: no route, no term and no integral."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from functools import partial, reduce
from itertools import accumulate, pairwise

from sympy import Expr, Float

from tutor.base import numeric, vectors
from tutor.base.evaluator import Evaluator
from tutor.base.numeric import DIGITS, ONE, ZERO, confirm
from tutor.base.vectors import Numbers
from tutor.mechanics.freebody import Action
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.inside.curves import Curve
from tutor.mechanics.inside.loaded_member import LoadedMember, Stretch
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.mechanics.value import ZERO_VALUE, Value
from tutor.solving.verify.prepared_values import PreparedValues
from tutor.solving.verify.truth import Truth
from tutor.solving.verify.verifier import Measure

_NOTHING: Numbers = (ZERO, ZERO, ZERO)
_FEWEST_SAMPLES = 3


class CutTruth:
    """Each stretch is measured from the hand that its working does not keep."""

    def __init__(self, truth: Truth, member: LoadedMember) -> None:
        self.truth, self.member, self.verifier = truth, member, truth.verifier
        self.kept: dict[int, Hand] = {}
        self._sums: dict[Evaluator, _MemberSums] = {}

    def at(self, stretch: Stretch, effect: Effect, distance: Expr, at: Evaluator) -> Decimal:
        return self.in_numbers(stretch, effect, at(distance), at)

    def in_numbers(self, stretch: Stretch, effect: Effect, distance: Decimal, at: Evaluator) -> Decimal:
        if at not in self._sums:
            self._sums[at] = _MemberSums(self.truth, self.member, at)
        hand = self.kept.get(stretch.index, Hand.BEFORE).other
        return self._sums[at].effects(stretch.index, distance, hand)[effect]

    def confirm_curve(self, stretch: Stretch, effect: Effect, curve: Curve) -> None:
        """At more places than a polynomial has coefficients."""
        count = max(_FEWEST_SAMPLES, len(curve.coefficients or curve.terms) + 1)

        def check(at: Evaluator) -> None:
            function, low, high = curve.numbers(at), at(stretch.start.distance), at(stretch.end.distance)
            for index in range(count):
                distance = low + (high - low) * index / (count - 1)
                what = f"{effect.letter} between {stretch.start.name} and {stretch.end.name}"
                confirm(what, function(distance), self.in_numbers(stretch, effect, distance, at))

        self.verifier.run(check)

    def reading(self, stretch: Stretch, effect: Effect, distance: Expr, exact: Expr) -> Value:
        what = f"{effect.letter} in {self.member.name}"
        return self.value(what, exact, partial(self.at, stretch, effect, distance))

    def value(self, what: str, exact: Expr, truth: Measure) -> Value:
        """Quadrature has too few figures to tell a zero, so the number is that of `exact`."""
        geometry = self.member.geometry
        if exact.free_symbols:
            exact = geometry.tidy(exact)
        self.verifier.confirm(what, lambda at: [(at(exact), truth(at))])
        return value_of(geometry, what, exact)


def value_of(geometry: Geometry, what: str, exact: Expr) -> Value:
    """Of what has been verified. A number is tidied only if its exact form is asked for."""
    number = geometry.evaluate(exact)
    if numeric.is_zero(number):
        return ZERO_VALUE
    if exact.free_symbols:
        return Value.of(exact, geometry)
    if exact.is_Rational:
        return Value(float(number), exact, None, number)
    return Value.late(what, number, geometry.evaluate, partial(geometry.tidy, exact))


class _MemberSums:
    """At one set of values of the letters. A wrench is a force's x and y, and its moment about the origin."""

    def __init__(self, truth: Truth, member: LoadedMember, at: Evaluator) -> None:
        self.truth, self.member, self.at = truth, member, at
        structure = truth.structure
        loads = zip(structure.problem.unknowns, structure.unknowns, strict=False)
        sizes = {each.symbol: Float(str(truth.of(unknown, at)), DIGITS) for each, unknown in loads}
        self.loads = PreparedValues(structure, Evaluator({**at.letters, **sizes}) if sizes else at)
        self.places = [at.vector(station.at) for station in member.breaks]
        steps = [vectors.minus(end, start) for start, end in pairwise(self.places)]
        self.ways = [vectors.unit(step) for step in steps]
        self.distances = list(accumulate(map(vectors.norm, steps), initial=ZERO))
        self.points = [_added(map(self._wrench, actions)) for actions in member.acting]
        self.loose = _added(map(self._wrench, member.loose))
        whole = [self._spread(i, *ends) for i, ends in enumerate(pairwise(self.distances))]
        whole[0] = vectors.plus(whole[0], self.loose)
        behind = map(vectors.plus, whole, self.points[1:])
        self.before = list(accumulate(behind, vectors.plus, initial=self.points[0]))
        ahead = map(vectors.plus, whole[::-1], self.points[-2::-1])
        self.after = list(accumulate(ahead, vectors.plus, initial=self.points[-1]))[::-1]
        for rest, last in zip(self.after[1], vectors.plus(self.points[0], whole[0]), strict=True):
            confirm(f"the sum of all that acts on {member.name}", rest, -last)
        self._found: dict[tuple[int, Decimal, Hand], dict[Effect, Decimal]] = {}

    def _wrench(self, action: Action) -> Numbers:
        unknown = action.force.unknown
        size = ONE if unknown is None else self.truth.of(unknown, self.at)
        return vectors.times(action.side * size, self.truth.wrenches(self.at).of(action.force))

    def _spread(self, index: int, near: Decimal, far: Decimal) -> Numbers:
        wrenches, break_at = [], self.member.break_at
        for spread in self.member.stretches[index].spreads if numeric.sign(far - near) else ():
            load = spread.load
            start, end = (self.distances[break_at[point]] for point in (load.start, load.end))
            way = vectors.unit(self.at.vector(load.direction.vector))
            for share, size in self.loads.strips(
                load, *sorted((d - start) / (end - start) for d in (near, far))
            ):
                force = vectors.times(size, way)
                wrenches.append(force + vectors.cross(self.loads.between(load.start, load.end, share), force))
        return _added(wrenches)

    def effects(self, index: int, distance: Decimal, hand: Hand) -> dict[Effect, Decimal]:
        key = index, distance, hand
        if key not in self._found:
            low, high = self.distances[index : index + 2]
            if hand == Hand.BEFORE:
                parts = [self.before[index], self._spread(index, low, distance)]
            else:
                parts = [self.after[index + 1], self._spread(index, distance, high)]
            if index == 0 and numeric.is_zero(distance) == (hand == Hand.AFTER):
                parts.append(self.loose)
            *force, moment = vectors.times(hand.sign / Decimal(self.member.walk.member.count), _added(parts))
            way = self.ways[index]
            place = vectors.moved(self.places[index], distance - low, way)
            self._found[key] = {
                Effect.AXIAL: -vectors.dot(force, way),
                Effect.SHEAR: vectors.cross(way, force)[0],
                Effect.MOMENT: vectors.cross(place, force)[0] - moment,
            }
        return self._found[key]


def _added(wrenches: Iterable[Numbers]) -> Numbers:
    return reduce(vectors.plus, wrenches, _NOTHING)
