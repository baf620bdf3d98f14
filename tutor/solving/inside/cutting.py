"""A planned cut as a step: its piece, its sums, and what they give."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from copy import copy

from sympy import Add, Expr, S

from tutor.mechanics.build.ledger import identifier
from tutor.mechanics.equations import Equation, Sum, equation, moment_about
from tutor.mechanics.inside.curves import Curve
from tutor.mechanics.inside.cut_pieces import Carried, CutPiece, piece_of, variable_for
from tutor.mechanics.inside.loaded_member import CutPlace, LoadedMember
from tutor.mechanics.inside.member_walk import Effect
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.mechanics.value import Value
from tutor.solving.derived.measurements import AngleToAxis, Surveyor
from tutor.solving.inside.cut_checks import FarSide
from tutor.solving.inside.cut_plan import PlannedCut
from tutor.solving.inside.cut_truth import CutTruth
from tutor.solving.inside.inside_record import Cutting
from tutor.solving.reasoning.balances import balance_of, is_left_out
from tutor.solving.record import reasons
from tutor.solving.record.steps import Line, Purpose, Step
from tutor.solving.verify.printed_terms import TermChecker
from tutor.solving.verify.truth import Truth
from tutor.solving.verify.verifier import Verifier


class CutUnknowns:
    """Gives N, V and M at each cut a name of their own."""

    def __init__(self, structure: Structure) -> None:
        problem, self._count = structure.problem, len(structure.unknowns)
        self._names = {*(u.name for u in structure.unknowns), *problem.given, *map(str, problem.sketch)}
        self._on_page = {(u.letter, u.subscript) for u in structure.unknowns}
        self._on_page.update((name, "") for name in (*problem.given, *map(str, problem.sketch)))

    def new(self, effect: Effect, tag: str, subscript: str) -> Unknown:
        """On the page, it takes a prime if a reaction or a load has its symbol."""
        letter, name = effect.letter, identifier(f"{effect.letter}_{tag}")
        while (letter, subscript) in self._on_page:
            letter += "′"
        while name in self._names:
            name += "_cut"
        self._names.add(name)
        self._count += 1
        return Unknown(self._count - 1, name, letter, subscript, Role.INSIDE, tag, effect.dimension)


class Cutter:
    """The cuts through one member. `member` has its unknowns in the senses that the page draws them."""

    def __init__(
        self,
        member: LoadedMember,
        truth: CutTruth,
        known: Mapping[Unknown, Value],
        names: CutUnknowns,
        cut_twice: frozenset[str] = frozenset(),
    ) -> None:
        self.member, self.truth, self.known, self.names = member, truth, known, names
        self.cut_twice = cut_twice
        self.x = variable_for(member.structure.problem)
        self.curves: dict[tuple[int, Effect], Curve] = {}
        self.at_points: dict[tuple[int, str, Effect], tuple[Unknown, Value]] = {}

    def worked(self, planned: PlannedCut, idle: frozenset[Effect]) -> Cutting:
        cut = self._own(planned.cut)
        index, tidy = cut.stretch.index, self.member.geometry.tidy
        self.truth.kept[index] = planned.hand
        unknowns = {effect: self._unknown(effect, cut) for effect in Effect if effect not in idle}
        carried = self._carried(planned) if planned.is_chained else None
        piece = piece_of(self.member, cut, planned.hand, unknowns, self.x, carried)
        values, curves, lines = self._known_on(piece), {}, []
        equations = self._equations(piece, map(piece.sum_for, planned.effects))
        for effect, made in zip(planned.effects, equations, strict=True):
            unknown = unknowns[effect]
            parts = _solved_for(unknown, made, values)
            if cut.point is None:
                curve = curves[effect] = self.curves[index, effect] = Curve.of(self.x, parts, tidy)
                self.truth.confirm_curve(planned.cut.stretch, effect, curve)
                values[unknown] = Value.of(curve.expr, piece.structure.geometry)
            else:
                exact = Add(*parts)
                values[unknown] = self.truth.reading(planned.cut.stretch, effect, cut.distance, exact)
                self.at_points[index, cut.point, effect] = unknown, values[unknown]
            lines.append(Line(made, (unknown,), reasons=_slid(made, values)))
        step = Step(piece.body, tuple(lines), Purpose.WORK, tuple(filter(None, [planned.reason])))
        return Cutting(
            self.member,
            piece,
            step,
            planned.effects,
            values,
            curves,
            angles=_angles(piece, planned.effects, step, values),
        )

    def checked(self, planned: FarSide, idle: frozenset[Effect]) -> Cutting:
        """The other side of a cut, with what was found there put in."""
        cut = self._own(planned.cut)
        index, found, read = cut.stretch.index, {}, []
        unknowns = {effect: self._unknown(effect, cut) for effect in Effect if effect not in idle}
        for effect in unknowns:
            if cut.point and (index, cut.point, effect) in self.at_points:
                unknowns[effect], value = self.at_points[index, cut.point, effect]
                found[unknowns[effect]] = value
            elif (curve := self.curves.get((index, effect))) is not None:
                exact = curve.at(cut.distance)
                found[unknowns[effect]] = self.truth.reading(planned.cut.stretch, effect, cut.distance, exact)
                read.append(unknowns[effect])
        piece = piece_of(self.member, cut, planned.hand, unknowns, self.x)
        values = self._known_on(piece) | found
        sums = [
            moment_about(piece.structure, centre.name) if centre else piece.sum_for(effect)
            for effect, centre in planned.sums
        ]
        lines = tuple(
            Line(e, reasons=_slid(e, values), balance=balance_of(self.truth.verifier, e, values, True))
            for e in self._equations(piece, sums)
        )
        step = Step(piece.body, lines, Purpose.CHECK)
        effects = tuple(each.effect for each in planned.sums)
        return Cutting(
            self.member,
            piece,
            step,
            effects,
            values,
            read=tuple(read),
            angles=_angles(piece, effects, step, values),
        )

    def _own(self, cut: CutPlace) -> CutPlace:
        return cut._replace(stretch=self.member.stretches[cut.stretch.index])

    def _unknown(self, effect: Effect, cut: CutPlace) -> Unknown:
        stretch = cut.stretch
        tag = cut.point or stretch.start.name + stretch.end.name + ("" if cut.distance == self.x else "_mid")
        if cut.point in self.cut_twice:
            return self.names.new(effect, tag, f"{cut.point}{cut.side.mark}")
        # At a support, M_A is the reaction's name.
        is_held = any(each.point == cut.point for each in self.member.structure.problem.supports)
        return self.names.new(effect, tag, "" if is_held else cut.point or "")

    def _known_on(self, piece: CutPiece) -> dict[Unknown, Value]:
        on_piece = (action.force.unknown for action in piece.body.actions)
        return {unknown: self.known[unknown] for unknown in on_piece if unknown and unknown in self.known}

    def _carried(self, planned: PlannedCut) -> Carried:
        passed, geometry = planned.sides.member.stretches[planned.cut.stretch.index - 1], self.member.geometry
        end, values = passed.end.distance, {}
        for effect in planned.effects:
            exact = geometry.tidy(self.curves[passed.index, effect].at(end))
            values[effect] = self.truth.reading(passed, effect, end, exact).exact
        own = self.member.stretches[passed.index]
        return Carried(own.end, own.leg, values)

    def _equations(self, piece: CutPiece, sums: Iterable[Sum]) -> Iterator[Equation]:
        checker = term_checker(piece, self.truth.truth)
        for sum_ in sums:
            made = equation(piece.structure, piece.body, sum_)
            checker.verify(piece.body, made)
            yield made


def term_checker(piece: CutPiece, truth: Truth) -> TermChecker:
    """It tries the distance to the cut at several values, as it does any letter."""
    on_piece = copy(truth)
    on_piece.verifier = Verifier(piece.structure.geometry)
    return TermChecker(piece.structure, on_piece)


def _angles(
    piece: CutPiece, effects: Iterable[Effect], step: Step, known: Mapping[Unknown, Value]
) -> dict[Effect, tuple[AngleToAxis, ...]]:
    found = {}
    for effect, line in zip(effects, step.lines, strict=True):
        if (sum_ := line.equation.sum).axis_index is None:
            written = Equation(sum_, tuple(t for t in line.equation.terms if not is_left_out(t, known)))
            measured = Surveyor(piece.structure).along_sloping_axis(written)
            found[effect] = tuple(each for each in measured if isinstance(each, AngleToAxis))
    return found


def _solved_for(unknown: Unknown, equation: Equation, known: Mapping[Unknown, Value]) -> list[Expr]:
    """The parts of its value: each other term, taken across."""
    (own,) = (term.coefficient for term in equation.terms if term.unknown is unknown)
    return [
        -term.coefficient * (S.One if term.unknown is None else known[term.unknown].exact) / own
        for term in equation.terms
        if term.unknown is not unknown
    ]


def _slid(equation: Equation, known: Mapping[Unknown, Value]) -> tuple[reasons.Reason, ...]:
    terms = tuple(term for term in equation.terms if term.slid_to and not is_left_out(term, known))
    return (reasons.Slid(equation.sum, terms),) if terms else ()
