"""The sums on a piece of a member, and what they give."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from tutor.mechanics.equations import Equation, Term
from tutor.mechanics.inside.cut_pieces import variable_for
from tutor.mechanics.inside.member_walk import Effect
from tutor.mechanics.structure import Role, Unknown
from tutor.notation.along_members import PieceNotation, curve_math, with_its_unit
from tutor.notation.enough_figures import adding_up, redoable
from tutor.notation.formulas import letter
from tutor.notation.nodes import (
    ZERO,
    Brackets,
    Fraction,
    Function,
    Math,
    Name,
    Number,
    Words,
    equal,
    is_sum,
    items_of,
    row,
    signed_sum,
)
from tutor.notation.quantities import Notation
from tutor.notation.readback import calculated, last_place, replaced
from tutor.render.document import Style, WorkRow
from tutor.render.working.equation_math import Known, lead, parted, shown_terms, signed, term_math
from tutor.render.working.formula_load_rows import formula_rows
from tutor.solving.inside.inside_record import Cutting, StretchCurve
from tutor.solving.record.steps import Balance

_MOST_EXTRA_FIGURES = 7


def piece_term(notation: PieceNotation, term: Term, known: Known) -> Math:
    """As any other term, except that a share of a load shows its area."""
    force = term.action.force
    factors = notation.area_factors(force)
    if factors is None:
        shown = term_math(notation, term, known)
        *before, last = items_of(shown)
        is_lone_x = before and isinstance(last, Brackets) and last.inside == letter(notation.x.name)
        return (
            row(*before, letter(notation.x.name)) if is_lone_x and isinstance(before[-1], Brackets) else shown
        )
    factor = notation.factor(term.factor)
    ahead = Brackets(factor) if isinstance(factor, Function) else factor
    if term.arm is None:
        return row(ahead, *factors)
    arm = notation.datum(term.arm, "length")
    squared = notation.about_its_end(force, arm) if factor is None else None
    return squared or row(ahead, *factors, Brackets(arm))


def terms_math(notation: PieceNotation, terms: Sequence[Term], known: Known) -> Math:
    written = ((term.sign, piece_term(notation, term, known)) for term in terms)
    shown = [(1 if node == ZERO else sign, node) for sign, node in written]
    if shown and shown[0][0] > 0 and isinstance(shown[0][1], Brackets):
        shown[0] = (1, shown[0][1].inside)
    return signed_sum(shown)


def enough_for(notation: Notation, along: StretchCurve, *others: Callable[[int], Math]) -> int:
    """The fewest extra figures at which the printed function gives the printed values at its ends and peaks.

    Each of `others` is another way to write it, which must give them as closely.
    """
    if notation.exact or notation.geometry.problem.letters:
        return 0
    x = letter(along.curve.x.name)
    largest = max(abs(each.value.number) for each in along.ordinates)

    slacks = [0.6 * last_place(notation.figures(at.value.number or largest or 1.0)) for at in along.ordinates]

    def gives_them(written: Math) -> bool:
        pairs = zip(along.ordinates, slacks, strict=True)
        return all(
            abs(calculated(written, {x: at.place.number}) - at.value.number) <= slack for at, slack in pairs
        )

    def holds(extra: int) -> bool:
        function = curve_math(notation.finer(extra), along.curve)
        return gives_them(function) and all(gives_them(write(extra)) for write in others)

    return next(filter(holds, range(_MOST_EXTRA_FIGURES if along.curve.coefficients is not None else 0)), 1)


class CutWork:
    """`along` has the verified curves of the cutting's stretch, if it is through one."""

    def __init__(
        self, cutting: Cutting, whole: Notation, style: Style, along: Mapping[Effect, StretchCurve]
    ) -> None:
        self.cutting, self.whole, self.style, self.along = cutting, whole, style, along
        self.notation = PieceNotation.of(whole, cutting.piece, variable_for(whole.geometry.problem))
        found = set(cutting.step.solves)
        self.known = {unknown: value for unknown, value in cutting.values.items() if unknown not in found}

    def _finer(self, extra: int) -> PieceNotation:
        return replace(self.notation, extra=extra) if extra else self.notation

    def _side(self, extra: int, equation: Equation) -> Math:
        """A reaction that is zero is left out, but not the force at the cut, which a check is to test."""
        shown = shown_terms(equation, self.known)
        terms = [term for term in equation.terms if term in shown or term.action.force.role == Role.INSIDE]
        return terms_math(self._finer(extra), terms, self.known)

    def rows(self) -> Iterator[WorkRow]:
        yield from self._integrals()
        for effect, line in zip(self.cutting.effects, self.cutting.step.lines, strict=True):
            head = lead(self.notation.geometry, line.equation.sum, self.style, line.balance is not None)
            if effect == Effect.AXIAL:
                head = replaced(head, lambda name, _: Name("F", "x′") if name == Name("F", "y′") else name)
            if self.cutting.piece.cut.point is None:
                head = replaced(head, lambda name, _: Name("M", "cut") if name.letter == "M" else name)
            if line.balance is not None:
                yield self._balance(effect, line.equation, line.balance, head)
            elif effect in self.along:
                yield from self._function(effect, line.equation, line.solves[0], head)
            else:
                yield from self._value(line.equation, line.solves[0], head)

    def _integrals(self) -> Iterator[WorkRow]:
        """What a formula's share comes to."""
        notation = self.notation
        for share in dict.fromkeys(self.cutting.piece.shares.values()):
            if share.load.formula is not None:
                yield from formula_rows(
                    notation,
                    share,
                    self._called(share.load.start),
                    self._called(share.load.end),
                    is_part=True,
                )

    def _called(self, point: str) -> str:
        return point if point != self.cutting.piece.point or self.cutting.piece.cut.point else "the cut"

    def _function(
        self, effect: Effect, equation: Equation, unknown: Unknown, head: Math
    ) -> Iterator[WorkRow]:
        along, symbol = self.along[effect], self.notation.symbol(unknown)
        own = next(term for term in equation.terms if term.unknown is unknown)
        others = [term for term in shown_terms(equation, self.known) if term is not own]

        def taken_across(extra: int) -> Math:
            side = terms_math(self._finer(extra), others, self.known)
            return Fraction(side, Number(str(-own.coefficient)))

        extra = enough_for(self.whole, along, taken_across)
        function = curve_math(self.whole.finer(enough_for(self.whole, along)), along.curve)
        result = equal(symbol, with_its_unit(self.whole, function, effect.dimension))
        if not others:
            yield WorkRow(result, head)
            return
        yield WorkRow(equal(self._side(extra, equation), ZERO), head)
        yield WorkRow(result)

    def _value(self, equation: Equation, unknown: Unknown, head: Math) -> Iterator[WorkRow]:
        value, symbol = self.cutting.values[unknown], self.notation.symbol(unknown)
        extra = redoable(self.whole, lambda n: [self._side(n.extra, equation)], {symbol: value}).extra
        result = equal(symbol, self.whole.result(value, unknown.dimension))
        if len(shown_terms(equation, self.known)) == 1:
            yield WorkRow(result, head, result=result, mark="answer")
            return
        yield WorkRow(equal(self._side(extra, equation), ZERO), head)
        if unknown.letter.startswith(Effect.AXIAL.letter) and value.sign:
            size = self.whole.result(value.times_sign(value.sign), "force")
            result = equal(symbol, row(Brackets(size) if is_sum(size) else size, Words("TC"[value.sign < 0])))
        yield WorkRow(signed(self.whole, unknown, value), result=result, mark="answer")

    def _balance(self, effect: Effect, equation: Equation, balance: Balance, head: Math) -> WorkRow:
        whole, extra, middle = self.whole, 0, None
        if not balance.terms:
            return WorkRow(equal(terms_math(self.notation, equation.terms, {}), ZERO), head, mark="checks")
        if whole.geometry.problem.letters or whole.exact:
            sizes = [
                (sign, whole.result(size, effect.dimension)) for sign, size in map(parted, balance.terms)
            ]
            middle = signed_sum([(sign, Brackets(size) if is_sum(size) else size) for sign, size in sizes])
        else:
            extra = adding_up(whole, lambda n: self._side(n.extra, equation), 0.0, balance.total(1)).extra
            if len(balance.terms) > 2 or effect == Effect.MOMENT:
                ways = (1, -1) if balance.terms[0].number > 0 else (-1, 1)
                middle = signed_sum(
                    [(way, whole.rounded(balance.total(way), effect.dimension)) for way in ways]
                )
        return WorkRow(equal(self._side(extra, equation), middle, ZERO), head, mark="checks")
