"""Diagrams by areas, and the area under the shear as a check."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from tutor.base.once import Once
from tutor.base.units import Dimension
from tutor.mechanics.inside.member_walk import Effect
from tutor.mechanics.preparations import LoadShape
from tutor.mechanics.value import Value
from tutor.notation.along_members import PieceNotation, curve_math, with_its_unit
from tutor.notation.formulas import letter
from tutor.notation.nodes import (
    ZERO,
    Brackets,
    Fraction,
    Mark,
    Math,
    Name,
    Number,
    Operator,
    Words,
    equal,
    is_sum,
    items_of,
    row,
    signed_sum,
)
from tutor.notation.numbers import short_decimal, written
from tutor.notation.quantities import Notation
from tutor.notation.readback import calculated, last_place, replaced
from tutor.render.document import Block, Work, WorkRow
from tutor.render.inside.cut_rows import enough_for, piece_term
from tutor.render.words.phrases import paragraph
from tutor.render.working.equation_math import Known, parted
from tutor.render.working.formula_load_rows import formula_rows
from tutor.solving.inside.inside_record import Increment, Ordinate, Profile, RootKind, ShearArea, StretchCurve

_MOST_EXTRA_FIGURES = 7
HOW_FOUND = {RootKind.EXACT: "at", RootKind.BY_TRIAL: "by trial at", RootKind.AT_SKETCH: "as drawn, at"}
_HALF = Fraction(Number("1"), Number("2"))


def giving(notation: Notation, write: Callable[[Notation], Math], value: float, scale: float = 0.0) -> Math:
    """What `write` gives, with figures enough for a calculator to get `value` from it."""
    if notation.exact or notation.geometry.problem.letters:
        return write(notation)
    slack = 0.6 * last_place(notation.figures(value or scale or 1.0))
    tried = map(write, map(notation.finer, range(_MOST_EXTRA_FIGURES)))
    return next(
        (each for each in tried if abs(calculated(each, {}) - value) <= slack), write(notation.finer(2))
    )


def _signed(notation: Notation, value: Value, dimension: Dimension) -> tuple[int, Math]:
    sign, size = parted(value)
    shown = notation.result(size, dimension)
    return sign, Brackets(shown) if is_sum(shown) else shown


def _after(notation: Notation, value: Value, dimension: Dimension) -> list[tuple[int, Math]]:
    return [] if value.is_zero else [_signed(notation, value, dimension)]


def area_blocks(profile: Profile, known: Known, notation: Notation, once: Once) -> Iterator[Block]:
    n, v, m, w, x = *(Name(each) for each in "NVMw"), profile.x.name
    remarks = {
        Effect.SHEAR: paragraph(
            v, " jumps by each force across the member, up for an upward one. Between forces ",
            equal(Fraction(Name("dV"), Name(f"d{x}")), signed_sum([(-1, w)])), (
", so it falls by the area"
            " of the load."
),
        ),
        Effect.MOMENT: paragraph(
            "Since ", equal(Fraction(Name("dM"), Name(f"d{x}")), v), ", ", m, (
" changes by the area"
            " under "
), v,
            ", and has a peak where that is zero. It jumps at a couple, up for a clockwise one.",
        ),
        Effect.AXIAL: paragraph(n, " changes by each force along the member, up for one that points back."),
    }  # fmt: skip
    for effect, remark in remarks.items():
        if effect in profile.increments:
            if once(remark):
                yield remark
            rows = _of_moment if effect == Effect.MOMENT else _of_force
            if found := tuple(rows(profile, effect, known, notation)):
                yield Work(found)


def _of_force(profile: Profile, effect: Effect, known: Known, notation: Notation) -> Iterator[WorkRow]:
    for each in profile.increments[effect]:
        yield from _increment(profile, effect, each, known, notation)


def _increment(
    profile: Profile, effect: Effect, each: Increment, known: Known, notation: Notation
) -> Iterator[WorkRow]:
    count = profile.member.walk.member.count

    def write(finer: Notation) -> Math:
        on_piece = PieceNotation.of(finer, each.piece, profile.x)
        terms = [(term.sign, piece_term(on_piece, term, known)) for term in each.terms]
        if count > 1:
            terms = [(1, Fraction(signed_sum(terms), Number(str(count))))]
        return signed_sum([*_after(finer, each.before, effect.dimension), *terms])

    stretch = each.stretch
    for share in dict.fromkeys(each.piece.shares.values()) if each.station is None else ():
        if share.shape == LoadShape.CURVE:
            yield next(formula_rows(notation, share, share.load.start, share.load.end, is_part=True))
    where = f"past {each.station.name}:" if each.station else f"{stretch.start.name} to {stretch.end.name}:"
    worked = giving(notation, write, each.after.number, each.before.number)
    closes = each.station is profile.member.breaks[-1]
    result = _coming_to(notation, effect, worked, each.after)
    yield WorkRow(result, Words(where), mark="checks" if closes else "")


def _of_moment(profile: Profile, effect: Effect, known: Known, notation: Notation) -> Iterator[WorkRow]:
    jumps = {each.station: each for each in profile.increments[effect]}
    for area in profile.areas:
        first, last = area.moments
        shear, moment = (profile.curves[each][first.stretch.index] for each in (Effect.SHEAR, effect))
        assert shear is not None and moment is not None
        is_curved = shear.curve.degree not in (0, 1)
        if first.station is not None:
            if first.station in jumps:
                yield from _increment(profile, effect, jumps[first.station], known, notation)
            if is_curved:
                yield from _integrated(shear, moment, notation)
        if last.station is None:
            yield _zero_of_shear(profile, shear, last, notation)
        yield WorkRow(
            moment_put_in(moment, last, notation) if is_curved else _over_an_area(area, shear, notation),
            Words(f"to {last.station.name if last.station else 'the peak'}:"),
            mark="checks" if last.station is profile.member.breaks[-1] and last.station not in jumps else "",
        )
    if profile.member.breaks[-1] in jumps:
        yield from _increment(profile, effect, jumps[profile.member.breaks[-1]], known, notation)


def _integrated(shear: StretchCurve, moment: StretchCurve, notation: Notation) -> Iterator[WorkRow]:
    """Under a curve, the area is an integral. Each constant gives the value at the stretch's start."""
    stretch, finer = shear.start.stretch, notation.finer(enough_for(notation, shear))
    rate = Fraction(Name("dV"), Name(f"d{shear.curve.x.name}"))
    slope = with_its_unit(notation, curve_math(finer, shear.slope), "intensity")
    yield WorkRow(equal(rate, slope), Words(f"{stretch.start.name} to {stretch.end.name}:"))
    for effect, along in ((Effect.SHEAR, shear), (Effect.MOMENT, moment)):
        name = Name(effect.letter)
        function = curve_math(notation.finer(enough_for(notation, along)), along.curve)
        start = equal(name, notation.result(along.start.value, effect.dimension))
        yield WorkRow(row(Words("integrated, from"), start, Words(f"at {stretch.start.name}:")))
        yield WorkRow(equal(name, with_its_unit(notation, function, effect.dimension)))


def moment_put_in(moment: StretchCurve, at: Ordinate, notation: Notation) -> Math:
    """M at a place, with that distance put into its function where that is a polynomial."""
    x = letter(moment.curve.x.name)
    short = None if at.place.has_letters or notation.exact else short_decimal(at.place.number, 4)

    def write(finer: Notation) -> Math:
        place = Brackets(finer.result(at.place, "number") if short is None else Number(written(short)))
        return replaced(curve_math(finer, moment.curve), lambda name, _: place if name == x else name)

    is_worked = moment.curve.coefficients is not None and at.kind != RootKind.AT_SKETCH
    largest = max(abs(each.value.number) for each in moment.ordinates)
    worked = giving(notation, write, at.value.number, largest) if is_worked else None
    return equal(Name("M"), worked, notation.result(at.value, "couple"))


def _zero_of_shear(profile: Profile, shear: StretchCurve, peak: Ordinate, notation: Notation) -> WorkRow:
    """Under a uniform load, the shear at the start over the intensity."""
    ends = profile.intensities[peak.stretch.index]
    assert ends is not None

    def write(finer: Notation) -> Math:
        way = 1 if ends[0].number > 0 else -1
        top, bottom = (shear.start.value, "force"), (ends[0], "intensity")
        gone = Fraction(*(finer.result(value.times_sign(way), kind) for value, kind in (top, bottom)))  # type: ignore[arg-type]
        return signed_sum([*_after(finer, shear.start.place, "length"), (1, gone)])

    worked = giving(notation, write, peak.place.number) if shear.curve.degree == 1 else None
    place = equal(letter(profile.x.name), worked, notation.result(peak.place, "length"))
    return WorkRow(place, row(equal(Name("V"), ZERO), Words(HOW_FOUND[peak.kind])))


def _over_an_area(area: ShearArea, shear: StretchCurve, notation: Notation) -> Math:
    first, last = area.moments

    def write(finer: Notation) -> Math:
        width, heights = (
            Brackets(finer.result(area.width, "length")),
            [v for v in area.shears if not v.is_zero],
        )
        if not heights:
            terms = _after(finer, area.area, "couple")
        elif shear.curve.degree == 0:
            terms = [(1, row(Brackets(finer.result(heights[0], "force")), width))]
        else:
            terms = [
                (1, row(_HALF, Brackets(signed_sum([_signed(finer, v, "force") for v in heights])), width))
            ]
        return signed_sum([*_after(finer, first.value, "couple"), *terms])

    worked = giving(notation, write, last.value.number, area.area.number)
    return _coming_to(notation, Effect.MOMENT, worked, last.value)


def _coming_to(notation: Notation, effect: Effect, worked: Math, value: Value) -> Math:
    """A lone term is not written twice."""
    is_alone = worked == signed_sum(_after(notation, value, effect.dimension)) or _is_one_number(worked)
    return equal(Name(effect.letter), None if is_alone else worked, notation.result(value, effect.dimension))


def _is_one_number(worked: Math) -> bool:
    """With or without its sign and its unit."""
    items = [each for each in items_of(worked) if not isinstance(each, Words | Mark | Operator)]
    if len(items) == 1 and isinstance(items[0], Brackets):
        return items_of(worked)[0] is items[0] and _is_one_number(items[0].inside)
    return len(items) == 1 and isinstance(items[0], Number)


def area_check(profile: Profile, notation: Notation) -> Iterator[WorkRow]:
    """From the start: each area and each couple on the way must lead to the moment at the end."""
    areas, member = [each for each in profile.areas if not each.area.is_zero], profile.member
    if not areas:
        return
    first, last = profile.areas[0].moments[0], profile.areas[-1].moments[1]
    couples = [v for station, v in profile.jumps[Effect.MOMENT].items() if not member.is_end(station.name)]

    def write(finer: Notation) -> Math:
        parts = [first.value, *(each.area for each in areas), *couples]
        return signed_sum([term for part in parts for term in _after(finer, part, "number")])

    worked = giving(notation, write, last.value.number, max(abs(each.area.number) for each in areas))
    # Not M_A, which is the couple of a support there, and may have the other sign.
    start, end = (row(Name("M"), Words(f"at {each.name}")) for each in (member.breaks[0], member.breaks[-1]))
    added: list[Math] = [start, Words("areas"), *([Words("couples")] if couples else [])]
    total = notation.result(last.value, "couple")
    named = signed_sum([(1, each) for each in added])
    head = Words(f"{member.name}:")
    yield WorkRow(equal(named, with_its_unit(notation, worked, "couple"), total, end), head, mark="checks")
