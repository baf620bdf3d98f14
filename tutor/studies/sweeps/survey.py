"""What lies between the steps of a sweep: gaps and their edges, extremes, and where a value is reached."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby, pairwise

from tutor.base import numeric
from tutor.base.frozen import frozen
from tutor.base.numeric import ZERO, precise
from tutor.studies.balancing.trials import GapReason
from tutor.studies.sweeps.sampling import Snapshot

Progress = Callable[[int, int], None]
"""Told how much is done, and of how much."""

_GOLDEN = Decimal("0.38196601125010515179541316563436")
_PEAKS_REFINED = 8
_BLOW_UP = 8  # a force that is this many times greater than it is a hair away has no bound


@frozen
class Effort:
    """The least number of `intervals` that are looked at, and the part of the range that a search ends at."""

    intervals: int = 180
    fineness: Decimal = Decimal("1e-16")


@frozen
class Gap:
    """From `low` to `high`, which are the same for a single position, something cannot be given."""

    low: Decimal
    high: Decimal
    why: str
    cause: str = ""


@frozen(eq=False)
class Extreme:
    """`value` is None where it has no bound near `at`. At the edge of a gap, it is only approached."""

    at: Decimal
    value: Decimal | None
    sample: Snapshot
    is_at_gap: bool = False
    is_at_end: bool = False


class RangeSurvey:
    """`rows` are the samples at the steps. `samples` are those and many between, in order."""

    @precise
    def __init__(
        self,
        sample: Callable[[Decimal], Snapshot],
        steps: Sequence[Decimal],
        effort: Effort,
        is_machine: bool,
        progress: Progress | None = None,
    ) -> None:
        self._sample = sample
        self._steps = ordered = sorted(steps)
        self._at_pole = GapReason.DEAD_CENTRE if is_machine else GapReason.UNSTABLE
        self.low, self.high = ordered[0], ordered[-1]
        self._fine = (self.high - self.low) * effort.fineness
        parts = -(-effort.intervals // (len(steps) - 1))
        places = [a + (b - a) * i / parts if i else a for a, b in pairwise(ordered) for i in range(parts)]
        found = {}
        for at in (*places, self.high):
            found[at] = sample(at)
            if progress is not None:
                progress(len(found), len(places) + 1)
        self.rows = [found[step] for step in steps]
        self.samples = list(found.values())
        self._add([pole for place in self._peaks() if (pole := self._pole(*place)) is not None])
        self._add([edge for pair in pairwise(self.samples) for edge in self._edges(*pair)])

    def _add(self, more: Sequence[Snapshot]) -> None:
        self.samples = sorted({s.at: s for s in (*self.samples, *more)}.values(), key=lambda s: s.at)

    def _peaks(self) -> Iterator[tuple[int, Decimal, Decimal]]:
        """Each place where some force peaks too sharply to be smooth: the force, and the places around it."""
        samples, last = self.samples, -2
        sizes = [[abs(float(force)) for force in sample.forces] for sample in samples]
        for index, own in enumerate(sizes):
            # A pole may be midway to an end's one neighbour, so the next is looked at too.
            around = (1, 2) if not index else (index - 1, index + 1 if index + 1 < len(sizes) else index - 2)
            beside = [sizes[i] for i in around]
            if index == last + 1 or any(len(each) != len(own) for each in beside):
                continue
            sharp = [
                (min(one, other) / size, force)
                for force, (size, one, other) in enumerate(zip(own, beside[0], beside[-1], strict=True))
                if size >= one and size >= other and min(one, other) < 0.8 * size
            ]
            if sharp:
                last = index
                yield min(sharp)[1], samples[min(index, *around)].at, samples[max(index, *around)].at

    def _pole(self, force: int, low: Decimal, high: Decimal) -> Snapshot | None:
        def size(sample: Snapshot) -> Decimal | None:
            return abs(sample.forces[force]) if force < len(sample.forces) else None

        top = self._climb(size, low, high)
        if size(top) is None:
            return top
        if not self._blows_up(size, top, self._fine * 10_000):
            return None
        return replace(top, values=(None,) * len(top.values), gap=self._at_pole, forces=())

    def _blows_up(self, measure: Callable[[Snapshot], Decimal | None], near: Snapshot, away: Decimal) -> bool:
        places = (near.at + way * away for way in (1, -1))
        further = [measure(self._sample(at)) for at in places if self.low <= at <= self.high]
        known, size = [abs(each) for each in further if each is not None], measure(near)
        return bool(known) and size is not None and size > _BLOW_UP * min(known) and size > 1e-9

    def _climb(self, height: Callable[[Snapshot], Decimal | None], low: Decimal, high: Decimal) -> Snapshot:
        """The highest place between two, by golden sections; or a gap, if it meets one."""
        best = self._sample(low + (high - low) * _GOLDEN)
        while high - low > self._fine and (top := height(best)) is not None:
            is_above = high - best.at > best.at - low
            trial = self._sample(best.at + ((high if is_above else low) - best.at) * _GOLDEN)
            if (found := height(trial)) is None:
                return trial
            if found > top:
                low, high, best = (best.at, high, trial) if is_above else (low, best.at, trial)
            else:
                low, high = (low, trial.at) if is_above else (trial.at, high)
        return best

    def _halved(
        self, kind: Callable[[Snapshot], object], left: Snapshot, right: Snapshot
    ) -> tuple[Snapshot, Snapshot]:
        """The last sample that is of the left one's kind, and the first that is not."""
        # A gap is often just one position, which two looks can tell.
        for at in (left.at + self._fine, right.at - self._fine):
            if left.at < at < right.at:
                near = self._sample(at)
                left, right = (near, right) if kind(near) == kind(left) else (left, near)
        while right.at - left.at > self._fine * Decimal("1.01"):
            middle = self._sample((left.at + right.at) / 2)
            left, right = (middle, right) if kind(middle) == kind(left) else (left, middle)
        return left, right

    def _edges(self, left: Snapshot, right: Snapshot) -> Iterator[Snapshot]:
        while left.gap != right.gap:
            last, left = self._halved(lambda sample: sample.gap, left, right)
            yield from (last, left)

    def tidied(self, at: Decimal) -> Decimal:
        """A place that a search has found, without the digits that it does not know."""
        index = bisect_left(self._steps, at)
        for step in self._steps[max(index - 1, 0) : index + 1]:
            # The reader takes what is very near a joint, or a zero length, for the thing itself.
            if abs(step - at) <= (self.high - self.low).scaleb(-10):
                return step
        places = (self._fine * 1000).adjusted()
        return at.quantize(Decimal(1).scaleb(places)).normalize() + ZERO

    @property
    @precise
    def gaps(self) -> list[Gap]:
        found = []
        for why, group in groupby(self.samples, key=lambda sample: sample.gap):
            run = list(group)
            low, high = self.tidied(run[0].at), self.tidied(run[-1].at)
            if why and high - low < (self.high - self.low).scaleb(-7):
                low = high = next((row.at for row in self.rows if row in run), low)
            cause = next((each.cause for each in (run[len(run) // 2], *run) if each.cause), "")
            if why:
                found.append(Gap(low, high, why, cause))
        # Where one gap ends in a single position of another kind, that position is only its edge.
        wide = [gap for gap in found if gap.low != gap.high]
        ends, near = [end for gap in wide for end in (gap.low, gap.high)], (self.high - self.low).scaleb(-7)
        joined: list[Gap] = []
        for gap in found:
            if gap not in wide and any(abs(gap.low - end) <= near for end in ends):
                continue
            goes_on = bool(joined) and joined[-1].why == gap.why and gap.low - joined[-1].high <= near
            joined.append(replace(joined.pop(), high=gap.high) if goes_on else gap)
        return joined

    @precise
    def clear_of_gaps(self, snapshots: Iterable[Snapshot]) -> list[Snapshot]:
        """Each place once. At the edge of a gap, the last figure of the place decides what is found."""
        near = (self.high - self.low).scaleb(-7)
        edges = [left.at for left, right in pairwise(self.samples) if left.gap != right.gap]
        by_place = {each.at: each for each in snapshots if any(value is not None for value in each.values)}
        return [each for at, each in by_place.items() if all(abs(at - edge) > near for edge in edges)]

    def runs(self, column: int) -> list[list[Snapshot]]:
        """The stretches in which one answer has a value."""
        groups = groupby(self.samples, key=lambda sample: sample.values[column] is not None)
        return [list(group) for has_value, group in groups if has_value]

    @precise
    def unbounded(self, column: int, sign: int) -> list[Snapshot]:
        """The edges of gaps towards which an answer grows without bound, upwards (1) or downwards (-1)."""
        edges = (end for run in self.runs(column) for end in (run[0], run[-1]) if self._is_edge(end))
        # The reader ends a gap a little way from its pole, so the comparison is made from further off.
        away = (self.high - self.low).scaleb(-5)
        return [edge for edge in edges if self._blows_up(_signed(column, sign), edge, away)]

    def _is_edge(self, end: Snapshot) -> bool:
        return end.at not in (self.low, self.high)

    @precise
    def extreme(self, column: int, sign: int) -> Extreme | None:
        """The greatest (1) or least (-1) value of an answer; None if it has a value nowhere."""
        if poles := self.unbounded(column, sign):
            return Extreme(self.tidied(poles[0].at), None, poles[0], is_at_gap=True)
        runs = self.runs(column)
        ends = [end for run in runs for end in (run[0], run[-1])]
        height = _signed(column, sign)
        candidates = sorted([*ends, *self._summits(column, sign, _PEAKS_REFINED)], key=lambda each: each.at)
        if not candidates:
            return None
        top = max(height(each) or ZERO for each in candidates)
        slack = abs(top).scaleb(-24)
        best = [each for each in candidates if (height(each) or ZERO) >= top - slack]
        chosen = next((each for each in best if each not in ends or not self._is_edge(each)), best[0])
        at = self.tidied(chosen.at)
        is_at_gap = any(self._is_edge(end) and self.tidied(end.at) == at for end in ends)
        return Extreme(at, self.cleaned(chosen, column), chosen, is_at_gap, at in (self.low, self.high))

    def cleaned(self, sample: Snapshot, column: int) -> Decimal | None:
        """A value at a place that a search has found: zero, where only the search's own error is left."""
        value = sample.values[column]
        if not value or sample in self.rows:
            return value
        return (
            ZERO
            if abs(value) < self._usual(column) * (self._fine / (self.high - self.low)).sqrt() * 10
            else value
        )

    @precise
    def is_constant(self, column: int) -> bool:
        values = [sample.values[column] or ZERO for run in self.runs(column) for sample in run]
        return max(values) - min(values) <= abs(values[0]).scaleb(-14)

    @precise
    def plateaus(self, column: int, target: Decimal) -> list[tuple[Decimal, Decimal]]:
        """The stretches in which an answer stays at `target`, once `crossings` has found their ends."""
        groups = groupby(self.samples, key=lambda sample: _side(sample.values[column], target))
        runs = [list(group) for side, group in groups if side == 0]
        ends = ((self.tidied(run[0].at), self.tidied(run[-1].at)) for run in runs)
        return [(low, high) for low, high in ends if low != high]

    def _usual(self, column: int) -> Decimal:
        sizes = sorted(abs(value) for sample in self.samples if (value := sample.values[column]))
        return sizes[len(sizes) // 2] if sizes else ZERO

    def _summits(self, column: int, sign: int, most: int, below: Decimal | None = None) -> Iterator[Snapshot]:
        """The highest local peaks, each found closely; only those `below` a height, if one is given."""
        height, peaks = _signed(column, sign), []
        for run in self.runs(column):
            heights = [height(sample) or ZERO for sample in run]
            for index, own in enumerate(heights):
                before, after = max(index - 1, 0), min(index + 1, len(run) - 1)
                rises = index == 0 or numeric.difference(own, heights[before]) > 0
                if rises and numeric.difference(own, heights[after]) >= 0 and (below is None or own < below):
                    peaks.append((own, run[before], run[index], run[after]))
        for own, before_it, peak, after_it in sorted(peaks, key=lambda each: -each[0])[:most]:
            top = self._climb(height, before_it.at, after_it.at)
            found = height(top)
            yield top if found is not None and numeric.difference(found, own) > 0 else peak

    @precise
    def crossings(self, column: int, target: Decimal) -> list[Snapshot]:
        """Where an answer is `target`; of a stretch in which it stays so, the ends."""

        def side(sample: Snapshot) -> int | None:
            return _side(sample.values[column], target)

        def is_on(sample: Snapshot) -> bool:
            value = sample.values[column]
            return value is not None and abs(value - target) <= tolerance

        tolerance = (abs(target) + self._usual(column)) * (self._fine / (self.high - self.low)).sqrt()
        # A peak between two samples may touch the target, or pass it and come back.
        summits = [s for sign in (1, -1) for s in self._summits(column, sign, _PEAKS_REFINED, sign * target)]
        self._add(summits)
        found = [summit for summit in summits if is_on(summit) and side(summit) is not None]
        for run in self.runs(column):
            found += (end for end in (run[0], run[-1]) if side(end) == 0)
            for left, right in pairwise(run):
                if side(left) != side(right):
                    pair = self._halved(side, left, right)
                    found += sorted(filter(is_on, pair), key=lambda sample: side(sample) != 0)[:1]
        edges = [
            self.tidied(end.at)
            for run in self.runs(column)
            for end in (run[0], run[-1])
            if self._is_edge(end)
        ]
        places: list[Snapshot] = []
        for sample in sorted(found, key=lambda each: each.at):
            is_new = not places or sample.at - places[-1].at > (self.high - self.low).scaleb(-7)
            if is_new and (side(sample) == 0 or self.tidied(sample.at) not in edges):
                places.append(sample)
        self._add(places)
        return places


def _side(value: Decimal | None, target: Decimal) -> int | None:
    return None if value is None else numeric.sign(numeric.difference(value, target))


def _signed(column: int, sign: int) -> Callable[[Snapshot], Decimal | None]:
    return lambda sample: None if (value := sample.values[column]) is None else sign * value
