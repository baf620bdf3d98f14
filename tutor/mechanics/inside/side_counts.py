"""How much acts on each side of a cut through a member."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import accumulate

from sympy import S

from tutor.mechanics.inside.loaded_member import CutPlace, LoadedMember
from tutor.mechanics.inside.member_walk import Hand
from tutor.mechanics.structure import Force


class SideCounts:
    def __init__(self, member: LoadedMember, at_breaks: Sequence[int], of_spreads: Sequence[int]) -> None:
        self._starts, self._ends = [0] * len(at_breaks), [0] * len(at_breaks)
        for spread, count in zip(member.spreads, of_spreads, strict=True):
            self._starts[member.break_at[spread.near.name]] += count
            self._ends[member.break_at[spread.far.name]] += count
        self._up_to = list(accumulate(map(sum, zip(at_breaks, self._starts, strict=True))))
        self._from = list(accumulate(map(sum, zip(at_breaks[::-1], self._ends[::-1], strict=True))))[::-1]

    @classmethod
    def of_terms(cls, member: LoadedMember, zeros: Collection[int]) -> SideCounts:
        """A couple counts, and a trapezoid is two."""
        pieces = [len(set(each.load.intensities) - {S.Zero}) or 1 for each in member.spreads]
        return cls(member, [len(forces) for forces in _acting(member, zeros)], pieces)

    @classmethod
    def of_forces(cls, member: LoadedMember, zeros: Collection[int]) -> SideCounts:
        """A couple does not count, and a distributed load is one."""
        counts = [sum(not each.is_couple for each in forces) for forces in _acting(member, zeros)]
        return cls(member, counts, [1] * len(member.spreads))

    def on(self, cut: CutPlace, hand: Hand) -> int:
        """A load that only begins at the cut has no part on the side behind it."""
        stretch, index = cut.stretch, cut.stretch.index
        if hand == Hand.BEFORE:
            return self._up_to[index] - self._starts[index] * (cut.point == stretch.start.name)
        return self._from[index + 1] - self._ends[index + 1] * (cut.point == stretch.end.name)


def _acting(member: LoadedMember, zeros: Collection[int]) -> Iterator[list[Force]]:
    for actions in member.acting:
        yield [a.force for a in actions if a.force.unknown is None or a.force.unknown.index not in zeros]
