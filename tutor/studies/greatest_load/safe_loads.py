"""The loads that every member allows, from the equilibrium of all parts, one linear stretch at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal

from sympy import Expr, Rational, S

from tutor.base import numeric
from tutor.base.frozen import frozen
from tutor.base.tidy import as_rational
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.one_way import counter_pairs
from tutor.mechanics.positions import MovableStructure
from tutor.mechanics.structure import Role
from tutor.problem.model import MemberKind
from tutor.studies.balancing.stretches import LinearStretch
from tutor.studies.greatest_load.capacity import Bound
from tutor.studies.option_values import Allowance

ENDLESS = Decimal("1e32")  # past any value that a file can hold


@frozen(eq=False)
class SafeLoads:
    """The loads of one stretch that every member allows: from `low` to `high`, if any."""

    piece: LinearStretch
    bounds: tuple[Bound, ...]
    low: Decimal
    high: Decimal
    is_safe: bool

    @classmethod
    def of(
        cls, piece: LinearStretch, members: Sequence[Question], allowance: Allowance, model: MovableStructure
    ) -> SafeLoads:
        bounds, is_safe = list(_giving_way(piece)), not piece.gap
        for member in members:
            if (ends := piece.ends(member)) is None:
                is_safe = False
                continue
            trend = numeric.sign(numeric.difference(ends[1], ends[0]))
            # A cable or a counter goes slack before it is compressed.
            for sign in (1,) if any(unknown.one_way for unknown in member.unknowns) else (1, -1):
                if (most := allowance.towards(sign)) is None:
                    continue
                if trend:
                    at = piece.reaches(*ends, sign * model.fixed(most))
                    bounds.append(Bound(member.name, at, sign * most, trend == sign))
                elif numeric.sign(sign * ends[0] - model.fixed(most)) > 0:
                    is_safe = False
        low = max([piece.low, *(bound.at for bound in bounds if not bound.is_upper)])
        high = min([piece.high, *(bound.at for bound in bounds if bound.is_upper)])
        has_room = numeric.sign(high - low) >= 0 and numeric.sign(high) > 0
        return cls(piece, tuple(bounds), low, high, is_safe and has_room)

    @property
    def upper_bounds(self) -> list[Bound]:
        return [bound for bound in self.bounds if bound.is_upper]

    @property
    def needs_most(self) -> Bound | None:
        return max((b for b in self.bounds if not b.is_upper), key=lambda b: b.at, default=None)

    @property
    def allows_least(self) -> Bound | None:
        return min(self.upper_bounds, key=lambda b: b.at, default=None)

    @property
    def sketch(self) -> Expr:
        """A load at which the right counters act: the greatest, unless they change over just there."""
        piece = self.piece
        if self.is_safe and numeric.sign(piece.high - self.high) and numeric.sign(self.high - piece.low):
            return exact_load(self.high)
        inside = 2 * piece.low + 1 if piece.high == ENDLESS else (piece.low + piece.high) / 2
        return exact_load(inside)


def _giving_way(piece: LinearStretch) -> Iterator[Bound]:
    """Where a contact would lift off or a cable go slack. A counter hands over to its twin instead."""
    structure = piece.first.structure
    for unknown in structure.unknowns if not piece.gap else ():
        has_twin = unknown.role == Role.MEMBER and structure.members[unknown.owner].kind == MemberKind.COUNTER
        if not unknown.one_way or not piece.first.is_determinate(unknown):
            continue
        if has_twin and any(unknown in pair for pair in counter_pairs(structure)):
            continue
        first, last = piece.first.value(unknown), piece.last.value(unknown)
        if trend := numeric.sign(numeric.difference(last, first)):
            yield Bound(unknown.owner, piece.reaches(first, last), S.Zero, trend < 0, unknown)


def joined_to_last(safe: Sequence[SafeLoads]) -> SafeLoads:
    """The lowest of the ranges that run without a break up to the greatest load."""
    lowest = safe[-1]
    for each in reversed(safe[:-1]):
        if not numeric.sign(lowest.low - each.high):
            lowest = each
    return lowest


def exact_load(number: Decimal) -> Expr:
    rational = as_rational(number)
    return Rational(str(number)) if rational is None else rational
