"""Equations and results as the page prints them."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import groupby

from tutor.base.units import Dimension
from tutor.base.vectors import Vector
from tutor.mechanics.equations import Equation, Proportion, Sum, SumKind, Term
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.structure import Unknown
from tutor.mechanics.value import Value
from tutor.notation.nodes import (
    EQUALS,
    ZERO,
    Brackets,
    Function,
    Mark,
    Math,
    Name,
    Number,
    equal,
    is_negative,
    is_sum,
    items_of,
    product,
    row,
    signed_sum,
)
from tutor.notation.plain import ARROWS, plain
from tutor.notation.quantities import Notation
from tutor.render.document import Style
from tutor.render.words.phrases import run_together
from tutor.solving.reasoning.balances import is_kept_by_name, is_left_out

Known = Mapping[Unknown, Value]

_COMPASS = ((1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1))
_LONGEST_PUT_IN = 30  # characters


def arrow(geometry: Geometry, vector: Vector, sign: int = 1, is_couple: bool = False) -> Mark:
    """The arrow for a direction in the plane: along an axis only if it is exactly so."""
    signs = tuple(sign * each for each in geometry.heading(vector))
    return Mark("↺" if signs[2] > 0 else "↻") if is_couple else Mark(ARROWS[_COMPASS.index(signs)])


def axis_called(sum_: Sum) -> str:
    """Of a sum of forces."""
    return sum_.axis_name or sum_.nickname or "y′"


def sum_symbol(sum_: Sum) -> Math:
    """ΣF_x, ΣM_C; along a sloping axis, ΣF_y′."""
    if sum_.kind == SumKind.FORCE:
        return row(Mark("Σ"), Name("F", axis_called(sum_)))
    centre = run_together(sum_.points) or sum_.nickname or sum_.label.partition(" ")[2]
    return row(Mark("Σ"), Name("M", f"{centre},{sum_.axis_name}" if sum_.axis_name else centre))


def lead(geometry: Geometry, sum_: Sum, style: Style = "beer", is_check: bool = False) -> Math:
    if style == "meriam":
        return Brackets(equal(sum_symbol(sum_), ZERO), "[]")
    is_plane = geometry.problem.dimensions == 2
    sense = row(Mark("+"), arrow(geometry, sum_.axis, 1, sum_.kind == SumKind.MOMENT)) if is_plane else None
    return row(sense, sum_symbol(sum_), *((EQUALS,) if is_check else (EQUALS, ZERO, Mark(":"))))


def term_math(notation: Notation, term: Term, known: Known) -> Math:
    """A term without its sign, with the value of its force put in if that is known.

    Only a check writes a force that is zero. It keeps its arm, so that the reader can tell which it is.
    """
    force, unknown = term.action.force, term.unknown
    size = notation.size(force) if unknown is None else notation.sized(force, notation.symbol(unknown))
    if (
        unknown is not None
        and unknown in known
        and not (is_kept_by_name(term, known) or _is_long(notation, known[unknown]))
    ):
        size = notation.sized(force, notation.result(known[unknown], unknown.dimension))
    if term.put_in is not None:
        size = _in_proportion(notation, term, term.put_in, known)
    if is_left_out(term, known):
        size = ZERO
    factor = notation.factor(term.factor)
    arm = None if term.arm is None else notation.datum(term.arm, "length")
    if isinstance(factor, Function):
        size = product(Brackets(size) if size == ZERO else size, factor)
        return size if arm is None else row(Brackets(size), Brackets(arm))
    if arm is not None:
        return row(*_factors(factor, size), Brackets(arm))
    if factor is not None:
        return row(*_factors(factor, size))
    return Brackets(size) if is_sum(size) or is_negative(size) else size


def _in_proportion(notation: Notation, term: Term, put_in: Proportion, known: Known) -> Math:
    """0.3N in place of F."""
    force, leader = term.action.force, put_in.leader
    is_known = leader in known and not (is_kept_by_name(term, known) or _is_long(notation, known[leader]))
    size = notation.result(known[leader], leader.dimension) if is_known else notation.symbol(leader)
    ratio = notation.ratio(put_in.ratio, force.unknown or leader)
    return notation.multiple(force.size, times(ratio, size))


def times(factor: Math | None, size: Math) -> Math:
    return row(factor, size) if isinstance(factor, Name) and isinstance(size, Name) else product(factor, size)


def _is_long(notation: Notation, value: Value, times: int = 1) -> bool:
    """A long formula is clearer left under its name."""
    return value.has_letters and len(plain(notation.finer(0).formula(value.exact))) > times * _LONGEST_PUT_IN


def _factors(factor: Math | None, size: Math) -> tuple[Math, ...]:
    return items_of(row(factor, size if isinstance(size, Name) else Brackets(size)))


def shown_terms(equation: Equation, known: Known) -> list[Term]:
    return [term for term in equation.terms if not is_left_out(term, known)]


def left_side(notation: Notation, equation: Equation, known: Known, with_zeros: bool = False) -> Math:
    """Three or more equal loads in a row are written as a multiple."""
    chosen = equation.terms if with_zeros else shown_terms(equation, known)
    terms = []
    for (sign, node, is_load), run in groupby(
        (t.sign, term_math(notation, t, known), not t.unknown) for t in chosen
    ):
        count, sign = len(list(run)), 1 if node == ZERO else sign
        if equation.equal and count == 2 and isinstance(node, Name) and not is_load:
            terms.append((sign, row(Number("2"), node)))
            continue
        terms += (
            [(sign, row(Number(str(count)), Brackets(node)))]
            if is_load and count > 2
            else [(sign, node)] * count
        )
    if terms and terms[0][0] > 0 and isinstance(terms[0][1], Brackets):
        terms[0] = (1, terms[0][1].inside)
    return signed_sum(terms)


def signed(notation: Notation, unknown: Unknown, value: Value) -> Math:
    """F_AB = +1500 lb."""
    shown = notation.result(value, unknown.dimension)
    is_plus = not (value.has_letters or notation.exact) and value.number > 0
    return equal(notation.symbol(unknown), row(Mark("+") if is_plus else None, shown))


def parted(value: Value) -> tuple[int, Value]:
    """A sign to write in front, and what is left."""
    sign = value.sign or (-1 if value.has_letters and value.exact.could_extract_minus_sign() else 1)
    return sign, value.times_sign(sign)


def with_terms_worked_out(
    notation: Notation, equation: Equation, known: Known, worked: Mapping[Term, Value]
) -> Math | None:
    """The left side again, with its named forces put in; None if it has none, or they are long."""
    terms = shown_terms(equation, known)
    if not any(term in worked for term in terms) or any(
        _is_long(notation, worked[t], 2) for t in terms if t in worked
    ):
        return None
    dimension: Dimension = "couple" if equation.sum.kind == SumKind.MOMENT else "force"

    def written(term: Term) -> tuple[int, Math]:
        if term not in worked:
            return term.sign, term_math(notation, term, known)
        sign, size = parted(worked[term])
        return sign, Brackets(shown) if is_sum(shown := notation.result(size, dimension)) else shown

    return signed_sum(list(map(written, terms)))
