"""The greatest and least of N, V or M along a member, and what that depends on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise

from sympy import Add, Dummy, Expr, Mul, S, Symbol, expand, together

from tutor.base import numeric
from tutor.base.errors import Fault
from tutor.base.evaluator import Evaluator
from tutor.base.tidy import sign_and_condition
from tutor.mechanics.inside.inside_names import Bounds
from tutor.mechanics.inside.loaded_member import LoadedMember
from tutor.solving.inside.inside_record import Extremum, Ordinate, RootKind, StretchCurve
from tutor.solving.verify.verifier import Verifier

_SAMPLES = 12  # in a stretch that is curved


class LetterSigns:
    """What is certain of a formula's sign, while the member's points keep their order."""

    def __init__(self, member: LoadedMember) -> None:
        self.member, self.geometry = member, member.geometry
        self._doubts: dict[Expr, Expr | None] = {}

    @cached_property
    def _in_gaps(self) -> dict[Symbol, Expr]:
        """The lengths in terms of new letters, all of whose positive values keep that order."""
        put: dict[Symbol, Expr] = {}
        for first, second in pairwise(self.member.walk.stations):
            gap = expand((second.distance - first.distance).xreplace(put))
            terms = Add.make_args(gap)
            plus = [term for term in terms if not term.could_extract_minus_sign()]
            minus = [-term for term in terms if term.could_extract_minus_sign()]
            ratio = 1 + Dummy(positive=True)
            for lone, equals in ((plus, Add(*minus) * ratio), (minus, Add(*plus) / ratio)):
                number, symbol = lone[0].as_coeff_Mul() if len(lone) == 1 else (S.One, S.One)
                if plus and minus and symbol.is_Symbol and not equals.has(symbol):
                    change = {symbol: equals / number}
                    put = {old: new.xreplace(change) for old, new in put.items()} | change
                    break
        return put

    def doubt(self, value: Expr) -> Expr | None:
        """What must stay positive for it to keep its sign; None if it always does."""
        if not value.free_symbols:
            return None
        if value not in self._doubts:
            evaluate = self.geometry.evaluate
            condition = sign_and_condition(self.geometry.tidy(value), evaluate)[1]
            factors = () if condition is None else Mul.make_args(condition)
            bases = (each.as_base_exp()[0] for each in factors if each.free_symbols)
            left = Mul(*(base for base in bases if not self._is_certain(base)))
            self._doubts[value] = None if left == 1 else expand(left * evaluate.sign(left))
        return self._doubts[value]

    def _is_certain(self, factor: Expr) -> bool:
        parts = together(factor.xreplace(self._in_gaps)).as_numer_denom()
        return all(each.is_positive or each.is_negative for each in map(expand, parts))


def extremum_of(
    verifier: Verifier, signs: LetterSigns, curves: Sequence[StretchCurve], bound: Bounds
) -> Extremum:
    """The first place at which it is reached."""
    generic = verifier.generic
    ordinates = [ordinate for each in curves for ordinate in each.ordinates]
    best = ordinates[0]
    for ordinate in ordinates:
        value, so_far = ordinate.value.at(generic), best.value.at(generic)
        if not numeric.agree(value, so_far) and (value - so_far) * bound.sign > 0:
            best = ordinate
    has_letters = bool(signs.geometry.problem.letters) and best.kind != RootKind.AT_SKETCH
    conditions = (
        tuple(dict.fromkeys(filter(None, _doubts(signs, curves, best, bound)))) if has_letters else ()
    )
    verify_extremum(verifier, curves, Extremum(best, conditions), bound)
    return Extremum(best, conditions)


def _doubts(
    signs: LetterSigns, curves: Sequence[StretchCurve], best: Ordinate, bound: Bounds
) -> Iterator[Expr | None]:
    """Each curve must rise and fall as it does, and each other summit must stay lower."""
    geometry, beaten = signs.geometry, set[Expr]()
    for each in curves:
        if each.curve.degree == 0:
            continue
        ends = [each.start.place.exact, each.end.place.exact]
        slopes = [each.slope.at(place) for place in ends]
        doubts = [signs.doubt(slope) if geometry.evaluate.sign(slope) else None for slope in slopes]
        has_no_summit = _has_no_summit(signs, each, ends, bound)
        if not has_no_summit:
            yield from doubts
        for end, slope, doubt, way in zip((each.start, each.end), slopes, doubts, (1, -1), strict=True):
            if geometry.evaluate.sign(slope) * way == bound.sign and not (has_no_summit and doubt):
                beaten.add(end.value.exact)
        beaten.update(turn.value.exact for turn in each.turns if has_no_summit)
    for ordinate in (ordinate for each in curves for ordinate in each.ordinates):
        lead = best.value.exact - ordinate.value.exact
        if ordinate.value.exact not in beaten and ordinate.kind != RootKind.AT_SKETCH:
            yield signs.doubt(lead) if geometry.evaluate.sign(lead) else None


def _has_no_summit(signs: LetterSigns, each: StretchCurve, ends: list[Expr], bound: Bounds) -> bool:
    """It is straight, or certainly bows away from the bound."""
    if each.curve.degree is None or each.curve.degree > 3:
        return False
    bow, sign = each.slope.slope(signs.geometry.tidy), signs.geometry.evaluate.sign
    return all(not sign(b) or (sign(b) == bound.sign and signs.doubt(b) is None) for b in map(bow.at, ends))


def verify_extremum(
    verifier: Verifier, curves: Sequence[StretchCurve], found: Extremum, bound: Bounds
) -> None:
    """No sample of the verified curves may pass it, at any letters that meet its conditions."""

    def check(at: Evaluator) -> None:
        if any(at.sign(condition) <= 0 for condition in found.conditions):
            return
        claimed = found.at.value.at(at)
        for each in curves:
            function, low, high = each.curve.numbers(at), each.start.place.at(at), each.end.place.at(at)
            count = 1 if each.curve.degree in (0, 1) else _SAMPLES
            places = [low + (high - low) * index / count for index in range(count + 1)]
            if each.start.stretch is found.at.stretch and count > 1:
                near = (found.at.place.at(at) + (high - low) * way / 10**6 for way in (1, -1))
                places += (place for place in near if low < place < high)
            for value in map(function, places):
                if (value - claimed) * bound.sign > 0 and not numeric.agree(value, claimed):
                    raise Fault(f"the {bound} came out as {claimed:.9g}, but its curve reaches {value:.9g}")

    if found.at.kind == RootKind.AT_SKETCH:
        check(verifier.generic)
    else:
        verifier.run(check)
