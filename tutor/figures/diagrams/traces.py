"""A verified curve as points to draw, and its values as labels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from tutor.base.numeric import precise
from tutor.figures.descriptions import some
from tutor.mechanics.inside.curves import Curve
from tutor.mechanics.inside.member_walk import Effect
from tutor.notation.nodes import Math, Name, Words, row
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation, unit_text
from tutor.solving.inside.inside_record import Ordinate, Profile, StretchCurve

_SEGMENTS = 24  # of a curved stretch
_MOST_MARKED = 26  # values on one curve; of more, only the greatest and the least


class MarkedValue(NamedTuple):
    """A value to write. `lean` is -1 where it holds just before its place, 1 just after, and else 0."""

    ordinate: Ordinate
    lean: int
    place: float


@precise
def trace(profile: Profile, along: StretchCurve, curve: Curve | None = None) -> list[tuple[float, float]]:
    """Distances and values, at the values of the letters that the solution was worked at."""
    curve = curve or along.curve
    generic = profile.member.geometry.evaluate
    function, low, high = curve.numbers(generic), along.start.place.at(generic), along.end.place.at(generic)
    count = 1 if curve.degree in (0, 1) else max(4, _SEGMENTS * 4 // max(4, len(profile.member.stretches)))
    places = {low + (high - low) * Decimal(index) / count for index in range(count + 1)}
    places.update(turn.place.at(generic) for turn in along.turns)
    return [(float(place), float(function(place))) for place in sorted(places)]


def marked(profile: Profile, effect: Effect) -> list[MarkedValue]:
    """The value at each break and peak that is not zero; a level stretch has one, at its middle."""
    found = list(_every_mark(profile.curves[effect]))
    if len(found) <= _MOST_MARKED:
        return found
    bounds = (each.at for (which, _), each in profile.extrema.items() if which == effect)
    return [MarkedValue(each, 0, each.place.number) for each in bounds if not each.value.is_zero]


def _joins(before: StretchCurve | None, after: StretchCurve | None, must_be_level: bool = False) -> bool:
    """Whether two stretches meet on one leg at one value; and if so asked, both level."""
    if before is None or after is None or before.end.stretch.leg is not after.start.stretch.leg:
        return False
    is_level = before.curve.degree == after.curve.degree == 0
    return is_same(before.end.value.number, after.start.value.number) and (is_level or not must_be_level)


def _every_mark(along: Sequence[StretchCurve | None]) -> Iterator[MarkedValue]:
    level_from = 0.0
    for before, each, after in zip([None, *along], along, [*along[1:], None], strict=False):
        if each is None:
            continue
        if each.curve.degree == 0:
            if not _joins(before, each, True):
                level_from = each.start.place.number
            if not (each.start.value.is_zero or _joins(each, after, True)):
                yield MarkedValue(each.start, 0, (level_from + each.end.place.number) / 2)
            continue
        ends = [] if _joins(before, each) else [(each.start, 1)]
        ends += ((turn, 0) for turn in each.turns)
        if not (after and _joins(each, after) and after.curve.degree == 0):
            ends.append((each.end, 0 if _joins(each, after) else -1))
        yield from (MarkedValue(end, lean, end.place.number) for end, lean in ends if not end.value.is_zero)


def is_same(first: float, second: float) -> bool:
    return abs(first - second) <= 1e-9 * max(abs(first), abs(second))


def title_of_curve(notation: Notation, effect: Effect) -> Math:
    """V (kN). In letters, the values have no unit."""
    problem = notation.geometry.problem
    unit = "" if problem.letters else unit_text(problem.units.label(effect.dimension))
    return row(Name(effect.letter), Words(f"({unit})") if unit else None)


def drawn_effects(profiles: Sequence[Profile]) -> list[Effect]:
    """Shear, moment, and the axial force where there is any."""
    order = (Effect.SHEAR, Effect.MOMENT, Effect.AXIAL)
    return [e for e in order if any(e not in each.idle and any(each.curves.get(e, ())) for each in profiles)]


def described(notation: Notation, profiles: Sequence[Profile]) -> str:
    sentences = []
    for profile in profiles:
        for effect in drawn_effects([profile]):
            values = [
                f"{plain(notation.result(each.ordinate.value, effect.dimension))}"
                f" at {plain(notation.result(each.ordinate.place, 'length'))}"
                for each in marked(profile, effect)
            ]
            sentences.append(f"{effect.letter} in {profile.member.name}: {some(values) or 'zero'}.")
    return " ".join(sentences)
