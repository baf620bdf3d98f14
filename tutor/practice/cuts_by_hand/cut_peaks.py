"""Rulings on a greatest or least value, and on a value that is given with its place along the member."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from sympy import Rational

from tutor.base.errors import refuse, suggestion
from tutor.mechanics.inside.cut_pieces import variable_for
from tutor.mechanics.inside.inside_names import Bounds, Sought
from tutor.mechanics.inside.loaded_member import CutPlace
from tutor.practice.cuts_by_hand.cut_notes import CutLine
from tutor.practice.cuts_by_hand.cut_phrases import MIDSPAN, StatedPlace
from tutor.practice.cuts_by_hand.cut_reading import (
    TOLERANCE,
    CutEquality,
    agree,
    equality_on,
    own_forces,
    side_at,
    slip_of_units,
    terms_of,
    true_forces,
)
from tutor.practice.cuts_by_hand.inside_goals import sought_named, true_value
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, wrong
from tutor.practice.judge.work.notebook import Notebook

_IDEA = "Compare the values on both sides of each break, and wherever the slope of its curve is zero."
_CARRIED = Verdict(Ruling.CARRIED, "Right, but for an earlier value.")
_STEPS = 24  # along a stretch, these find the peak of a parabola to a fifth of the tolerance
_EXACTLY = 1e-9


class StatedValue:
    """What a line says that N, V or M comes to. `sought` is a bound of that curve."""

    def __init__(self, notebook: Notebook, sought: Sought, equality: CutEquality) -> None:
        self.notebook, self.subject, self.sought, self.sides = (
            notebook,
            notebook.subject,
            sought,
            equality.sides,
        )
        self.samples, forces = self.subject.sample_groups(True)[0], true_forces(notebook)
        read = [side_at(notebook, side, {}, forces) for side in self.sides[1:]]
        self.written = [[[term.value for term in side.terms[i]] for side in read] for i in self.samples]
        self.in_wrong_units = slip_of_units(sought.member, sought.dimension, self.sides[-1], read)

    def as_a_bound(self, place: StatedPlace | None, may_be_by_size: bool) -> Verdict:
        """With `may_be_by_size` it is named as books do, where Mmax can be the most negative moment."""
        notebook, verdict = self.notebook, self.in_wrong_units or self._verdict()
        if (
            may_be_by_size
            and not self.in_wrong_units
            and not verdict.is_credited
            and (least := self._least())
        ):
            self.sought, verdict = least, Verdict(Ruling.OK, "That is the greatest in size. It is negative.")
        sought = self.sought
        is_worked = len(self.sides) > 2 or any(
            each.chosen and each.chosen.member.name == sought.member for each in notebook.cuts.lines
        )
        rulings = {sought.name: verdict.verdict}
        if place and not sought.is_place:
            is_there = self._peaks_at(place)
            if not is_there and verdict.verdict == Ruling.OK:
                verdict = wrong(
                    SlipKind.OTHER, sought.member, "The value is right, but not its place.", _IDEA
                )
            rulings[f"{sought.name}.at"] = Ruling.OK if is_there else verdict.verdict
        for name, ruling in rulings.items():
            line = CutLine(notebook.text, ruling, None, sought.effect, True, (), frozenset([name]), is_worked)
            notebook.cuts = notebook.cuts.with_line(line)
        return replace(verdict, is_unsupported=verdict.verdict == Ruling.OK and not is_worked)

    def at_a_place(self, place: StatedPlace) -> Verdict:
        """As in `V = 0 at x = 2.67`. It is a step on the way, and gives no answer."""
        if self.in_wrong_units:
            return self.in_wrong_units
        if self._truth(self.sought.name) is None:
            return wrong(SlipKind.DETERMINACY, self.sought.member, "Statics does not give all of that curve.")
        for forces, verdict in ((true_forces, Verdict(Ruling.OK)), (own_forces, _CARRIED)):
            if all(self._is_met(place, n, forces(self.notebook)[i]) for n, i in enumerate(self.samples)):
                return verdict
        return wrong(SlipKind.OTHER, self.sought.member, f"That is not {self.sought.effect.letter} there.")

    def _is_stated(self, values: Sequence[float]) -> bool:
        return all(
            agree([[value], *terms], self.sides) for value, terms in zip(values, self.written, strict=True)
        )

    def _truth(self, name: str) -> list[float] | None:
        value = true_value(self.subject, name)
        samples = (self.subject.samples[i] for i in self.samples)
        return None if value is None else [float(value.at(each.evaluate)) for each in samples]

    def _verdict(self) -> Verdict:
        sought, right = self.sought, self._truth(self.sought.name)
        if right is None:
            return wrong(SlipKind.DETERMINACY, sought.member, "Statics does not give all of that curve.")
        if self._is_stated(right):
            return Verdict(Ruling.OK)
        if self._is_stated([-each for each in right]):
            message = "The size is right. Look again at its sign."
            return wrong(SlipKind.SIGN_CONVENTION, sought.member, message, _IDEA)
        slipped = [e for e in self.notebook.cuts.lines if e.is_result and e.ruling != Ruling.OK]
        values = [each.gives for each in slipped if len(each.gives) == len(self.samples)]
        if any(map(self._is_stated, values)) or (slipped and self._is_own_peak()):
            return _CARRIED
        return wrong(SlipKind.OTHER, sought.member, f"That is not {sought.name}.", _IDEA)

    def _least(self) -> Sought | None:
        """The least value, if it is the greater in size and is what the line gives, with its sign or not."""
        name = f"{self.sought.member}.{self.sought.effect}.{Bounds.MIN}"
        greatest, least = self._truth(self.sought.name), self._truth(name)
        if self.sought.bound != Bounds.MAX or not greatest or not least or -least[0] <= greatest[0]:
            return None
        is_given = self._is_stated(least) or self._is_stated([-each for each in least])
        return sought_named(self.subject, name) if is_given else None

    def _is_own_peak(self) -> bool:
        """Whether it is the bound of the student's own functions, and lies on one that has a slip."""
        sought = self.sought
        functions = {
            line.chosen.key: line
            for line in self.notebook.cuts.lines
            if line.chosen and line.is_result and line.effect == sought.effect
            if line.chosen.key[::2] == (sought.member, None)
        }
        if not functions or sought.bound is None or sought.is_place:
            return False
        sign, lines = sought.bound.sign, functions.values()
        peaks = [
            max((sign * value, each.ruling != Ruling.OK) for each in lines for value in self._along(each, i))
            for i in self.samples
        ]
        return peaks[0][1] and self._is_stated([sign * value for value, _ in peaks])

    def _along(self, line: CutLine, sample: int) -> Iterator[float]:
        assert line.chosen is not None
        stretch, evaluate = line.chosen.piece.cut.stretch, self.subject.samples[sample].evaluate
        start, end = float(evaluate(stretch.start.distance)), float(evaluate(stretch.end.distance))
        side, x = (
            equality_on(self.subject, line.chosen, line.text).sides[-1],
            variable_for(self.subject.problem),
        )
        forces = own_forces(self.notebook)
        for step in range(_STEPS + 1):
            yield sum(
                terms_of(self.notebook, side, sample, {x.name: start + (end - start) * step / _STEPS}, forces)
            )

    def _distances(self, place: StatedPlace, sample: int) -> list[float]:
        """From the member's start. Measured from another point, it may go either way."""
        member, evaluate = self.sought.totals.member, self.subject.samples[sample].evaluate
        if place.distance == MIDSPAN:
            held = {each.point for each in self.subject.problem.supports} & set(member.walk.order)
            ends = [member.walk.station(each) for each in held] if len(held) > 1 else member.breaks
            distances = [float(evaluate(each.distance)) for each in ends]
            return [(min(distances) + max(distances)) / 2]
        if place.point and place.point not in member.walk.order:
            fix = suggestion(place.point, member.walk.order)
            raise refuse(f"'{place.point}' is not a point of {member.name}", fix=fix)
        side = side_at(self.notebook, place.distance or "0", {}, true_forces(self.notebook))
        if slip_of_units(member.name, "length", place.distance, [side]):
            raise refuse(f"'{place.distance}' is not a distance")
        length = side.totals[sample]
        origins = [place.point] if place.point else self.notebook.cuts.origins & set(member.walk.order)
        starts = (float(evaluate(member.walk.station(each).distance)) for each in origins)
        return [length] * (not place.point) + [start + way * length for start in starts for way in (1, -1)]

    def _values_at(self, distance: float, sample: int, forces: Mapping[int, float]) -> Iterator[float]:
        """Two where stretches meet, and none off the member."""
        totals, evaluate = self.sought.totals, self.subject.samples[sample].evaluate
        for stretch in totals.member.stretches:
            start, end = float(evaluate(stretch.start.distance)), float(evaluate(stretch.end.distance))
            if start - _EXACTLY <= distance <= end + _EXACTLY:
                multiples, constant = totals.at(
                    CutPlace(stretch, Rational(distance), None), self.sought.effect
                )
                parts = (float(evaluate(m)) * forces.get(each.index, 0.0) for each, m in multiples.items())
                yield sum(parts) + float(evaluate(constant))

    def _peaks_at(self, place: StatedPlace) -> bool:
        """Where it is first reached, or anywhere else that it is."""
        peaks, firsts = self._truth(self.sought.name), self._truth(f"{self.sought.name}.at")
        forces = true_forces(self.notebook)
        return all(
            any(
                agree([[first], [distance]], ["", place.distance or "0"])
                or any(
                    abs(v - peak) <= _EXACTLY * (1 + abs(peak))
                    for v in self._values_at(distance, i, forces[i])
                )
                for distance in self._distances(place, i)
            )
            for i, peak, first in zip(self.samples, peaks or (), firsts or (), strict=False)
        )

    def _is_met(self, place: StatedPlace, position: int, forces: Mapping[int, float]) -> bool:
        """A zero is met where the curve changes its sign, as near as the distance is written."""
        sample, terms = self.samples[position], self.written[position]
        for distance in self._distances(place, sample):
            if any(agree([[v], *terms], self.sides) for v in self._values_at(distance, sample, forces)):
                return True
            near = (distance * (1 + way * TOLERANCE) for way in (-1, 1) if not sum(terms[-1]))
            values = [value for each in near for value in self._values_at(each, sample, forces)]
            if values and min(values) <= 0 <= max(values):
                return True
        return False
