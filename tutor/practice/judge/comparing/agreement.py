"""Whether a student's terms are a multiple of the right ones, each to 1 %."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT
from tutor.practice.judge.comparing.shares import Share, SumView
from tutor.practice.judge.reading.addends import Addend, Terms
from tutor.practice.judge.truth.force_names import ForceName, Meaning, Variable
from tutor.practice.judge.truth.samples import net
from tutor.practice.judge.truth.subject import Subject

TOLERANCE = 0.0100001
_THREE_FIGURES = 0.003
_MOST_ANCHORS = 40
_MOST_CANCELLED = 10
_COPIED = 0.0006  # a term that is this close was meant as that very term
_PLAINLY_OFF = 0.05

Written: TypeAlias = dict[Variable | None, Terms]
"""A student's terms, by the variable that they multiply; under None, the bare numbers."""


class RightTerm(NamedTuple):
    """One term of the right equation. `times` is the value that was put in for its force, else 1."""

    value: float
    share: Share | None
    times: float = 1.0
    is_rough: bool = False  # it would be worked out from rounded numbers


@frozen
class TermComparison:
    """The student's terms beside the right ones, at one sample."""

    view: SumView
    sample: int
    written: Written
    right: Mapping[Variable | None, list[RightTerm]]
    leeway: Mapping[Variable | None, float]

    @property
    def groups(self) -> list[Variable | None]:
        return list(dict.fromkeys([*self.right, *self.written]))

    def mine(self, group: Variable | None, scale: float) -> list[float]:
        return [term.value / scale for term in self.written.get(group, ())]

    def agrees(self, group: Variable | None, scale: float) -> bool:
        return agree(self.mine(group, scale), self.right.get(group, []), self.leeway.get(group, 0.0))

    def holds_at(self, scale: float) -> bool:
        return all(self.agrees(group, scale) for group in self.groups)

    def holds(self) -> bool:
        """Terms that are plainly the right ones fix the multiple. At any other, the totals must agree."""
        anchors = list(self._anchors())
        if any(map(self.holds_at, anchors)):
            return True
        # Where terms nearly cancel, their rounding leaves room for a false multiple to hide in.
        is_added_up = all(len(terms) == 1 for terms in self.written.values())
        return any(
            self.holds_at(scale)
            if not anchors and (is_added_up or self.is_plain(scale))
            else self._totals_agree(scale)
            for scale in self.scales()
        )

    def is_plain(self, scale: float) -> bool:
        """Whether the line is no multiple at all, or most of its terms show the multiple."""
        terms = [term for each in self.written.values() for term in each]
        showing = sum(any(close(number, abs(scale), 1e-3) for number in term.typed) for term in terms)
        return abs(scale) == 1 or showing >= max(2, 0.6 * len(terms))

    def _anchors(self) -> Iterator[float]:
        """The multiples at which two or more terms of one group are the right ones."""
        for group, terms in self.written.items():
            right = self.right.get(group, [])
            for piece in right[:_MOST_ANCHORS] if len(terms) == len(right) > 1 else ():
                scale = terms[0].value / piece.value if piece.value else 0.0
                if scale and not unmatched(self.mine(group, scale), right, TOLERANCE)[1]:
                    yield from (each for each in (*self.scales(), scale) if close(each, scale, 2 * TOLERANCE))

    def _totals_agree(self, scale: float) -> bool:
        return self.holds_at(scale) and all(
            abs(net(self.mine(group, scale)) - (total := net([p.value for p in self.right.get(group, ())])))
            <= TOLERANCE * abs(total) + self.leeway.get(group, 0.0)
            for group in self.groups
        )

    def scales(self) -> Iterator[float]:
        """The multiples that the student may have taken."""
        yield from (1.0, -1.0)
        # Numbers alone balance but for their rounding, and any number is a multiple of that.
        for group, terms in self.written.items() if self.has_forces else ():
            mine, right = net([t.value for t in terms]), net([p.value for p in self.right.get(group, ())])
            if mine and abs(right) > self.leeway.get(group, 0.0):
                yield mine / right
                if abs(abs(mine / right) - 1) > 3 * TOLERANCE:
                    yield float(f"{mine / right:.2g}")

    @property
    def has_forces(self) -> bool:
        return any(group is not None and not cancels(terms) for group, terms in self.written.items())


def cancels(terms: Sequence[Addend]) -> bool:
    return agree([term.value for term in terms], [])


def close(first: float, second: float, tolerance: float = TOLERANCE) -> bool:
    return abs(first - second) <= tolerance * abs(second)


def unmatched(
    mine: Sequence[float], right: Sequence[RightTerm], tolerance: float
) -> tuple[list[float], list[RightTerm]]:
    """What is left of each side when the terms that are alike have been paired off."""
    spare, left = list[float](), list(right)
    for value in mine:
        nearest = min(range(len(left)), key=lambda index: abs(left[index].value - value), default=None)
        if nearest is not None and close(value, left[nearest].value, tolerance):
            del left[nearest]
        elif -value in spare:
            spare.remove(-value)
        else:
            spare.append(value)
    return spare, left


def agree(mine: Sequence[float], right: Sequence[RightTerm], leeway: float = 0.0) -> bool:
    """Term by term, or added up; but a small term that is plainly wrong does not hide behind large ones."""
    total = sum(piece.value for piece in right)
    gap, gross = abs(sum(mine) - total), sum(abs(piece.value) for piece in right)
    if gap <= 1e-9 * gross + leeway:
        return True
    if gap > TOLERANCE * (2 * gross + sum(map(abs, mine))) + leeway:
        return False

    def rest_agrees(pairing: float, tolerance: float, rounding: float) -> bool:
        spare, left = unmatched(mine, right, pairing)
        rest = sum(piece.value for piece in left)
        # Terms that nearly cancel leave their rounding behind; but huge ones buy no room.
        rounded = min(sum(map(abs, spare)), _MOST_CANCELLED * gross or math.inf) * (len(spare) > 1)
        rough = sum(abs(piece.value) for piece in left if piece.is_rough) * (len(left) > 1)
        if len(spare) < 2:  # a total that was added up beforehand has to be near the right one
            rough = min(rough, _PLAINLY_OFF * abs(rest) / _THREE_FIGURES)
        allowed = tolerance * abs(rest) + rounding * rounded + _THREE_FIGURES * rough
        return abs(sum(spare) - rest) <= allowed + leeway + 1e-9 * gross

    if len(mine) > 1 and not rest_agrees(_COPIED, _PLAINLY_OFF, 2 * TOLERANCE):
        return False
    return gap <= TOLERANCE * abs(total) or rest_agrees(TOLERANCE, TOLERANCE, _THREE_FIGURES)


def by_variable(terms: Terms, meanings: Mapping[ForceName, Meaning]) -> Written:
    written: Written = {}
    for term in terms:
        variable, sign = (None, 1) if term.name is None else meanings[term.name]
        if term.value:
            written.setdefault(variable, []).append(term._replace(value=term.value * sign))
    return written


def in_terms_of(subject: Subject, view: SumView, written: Written, sample: int) -> Written:
    """With each answer that is made of this free body's forces written out as those."""
    found: Written = {}
    for variable, terms in written.items():
        parts: list[tuple[Variable | None, float]] = [(variable, 1.0)]
        if variable is not None and variable.unknown is None and variable not in view.variables:
            form = subject.form(variable, sample)
            spread = [(None if i == CONSTANT else subject.names.variables[i], m) for i, m in form.items()]
            if spread and all(part is None or part in view.variables for part, _ in spread):
                parts = spread
        for part, multiple in parts:
            found.setdefault(part, []).extend(term._replace(value=term.value * multiple) for term in terms)
    return found


def left_out(view: SumView, written: Written, sample: int) -> list[Variable]:
    """The forces that have a part in the sum and are not named in the line."""
    shares: dict[Variable, list[Share]] = {}
    for share in view.shares:
        if share.variable is not None and share.variable not in written:
            shares.setdefault(share.variable, []).append(share)
    return [
        variable
        for variable, own in shares.items()
        if abs(net([v for share in own for v in share.values[sample]])) > sum(s.leeway[sample] for s in own)
    ]


def compared(
    view: SumView, written: Written, sample: int, put_in: Mapping[Variable, float]
) -> TermComparison:
    right: dict[Variable | None, list[RightTerm]] = {}
    leeway: dict[Variable | None, float] = {}
    for share in view.shares:
        is_put_in = share.variable is not None and share.variable in put_in
        times = put_in[share.variable] if share.variable is not None and is_put_in else 1.0
        group = None if is_put_in else share.variable
        leeway[group] = leeway.get(group, 0.0) + share.leeway[sample] * abs(times)
        for value in share.values[sample] if times else ():
            is_rough = is_put_in or not close(float(f"{value:.4g}"), value, 1e-9)
            right.setdefault(group, []).append(RightTerm(value * times, share, times, is_rough))
    return TermComparison(view, sample, written, right, leeway)
