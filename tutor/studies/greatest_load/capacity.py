"""The greatest load that the members allow."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from sympy import Expr, Rational, S

from tutor.base import numeric
from tutor.base.errors import Location, refuse
from tutor.base.numeric import ZERO, precise
from tutor.base.parsing.tokens import letter_name
from tutor.base.tidy import as_rational
from tutor.base.units import FORCE
from tutor.mechanics.naming.questions import Question, Questions
from tutor.mechanics.one_way import counter_pairs
from tutor.mechanics.positions import MovableStructure
from tutor.mechanics.structure import Role, Unknown
from tutor.mechanics.value import Value
from tutor.problem.model import Letter, MemberKind, Mention, Problem
from tutor.solving.answers import answer_from
from tutor.solving.record.solution import Answer, Solution
from tutor.solving.solver import solve
from tutor.studies.balancing.stretches import LinearStretch, stretches
from tutor.studies.balancing.trials import movable_structure
from tutor.studies.greatest_load.free_load import check_is_load, check_is_numeric, with_letter
from tutor.studies.option_values import Allowance, mentions, read_allowance

if TYPE_CHECKING:
    from tutor.render.document import Document, PageOptions

_OPTION = Location("--largest")
_ENDLESS = Decimal("1e32")  # past any value that a file can hold


@dataclass(frozen=True, eq=False)
class Bound:
    """At the load `at`, a force reaches `force`: a member's limit, or zero for a contact or a cable."""

    name: str
    at: Decimal
    force: Expr
    is_upper: bool  # past it, and not short of it, the force is too much
    gives_way: Unknown | None = None


@dataclass(frozen=True, eq=False)
class Capacity:
    """`working` is the solution with the load as a letter; `solution` has its answers at the greatest load.

    `governing` is empty where there is no greatest load. `needs` is what sets a least one, if anything does.
    """

    working: Solution
    solution: Solution
    letter: Letter
    allowance: Allowance
    members: tuple[str, ...]
    bounds: tuple[Bound, ...] = ()
    governing: tuple[Bound, ...] = ()
    needs: Bound | None = None
    is_endless: bool = False
    changes_over: bool = False  # at some other load, other counters act

    def document(self, options: PageOptions | None = None) -> Document:
        from tutor.studies.greatest_load.capacity_page import capacity_page

        return capacity_page(self, options)

    def json(self) -> dict[str, Any]:
        from tutor.render.writers.json_writer import solution_json

        largest = {
            "name": self.letter.symbol.name,
            "value": float(self.governing[0].at) if self.governing else None,
            "governs": [bound.name for bound in self.governing],
            "least": float(self.needs.at) if self.needs and self.governing else None,
        }
        return solution_json(self.solution) | {"largest": largest}


@precise
def largest_load(
    problem: Problem, limit: str, name: str, *, find: Sequence[str] | str | None = None, **options: Any
) -> Capacity:
    """The greatest value of the load `name` at which every member is within `limit`, such as `8 T, 6 C`.

    The other options are those of `solve`.
    """
    name = letter_name(name.strip())
    is_unknown = any(each.symbol.name == name for each in problem.unknowns)
    problem, letter = with_letter(problem, name)
    allowance = read_allowance(problem, limit, FORCE, "--limit")
    model = movable_structure(problem, [letter.symbol])
    check_is_load(model, letter)
    members = [question for question in model.questions.everything() if question.is_axial]
    if not members:
        raise refuse("there is no two-force member or cable for the limit to apply to", Location("--limit"))
    pieces = list(stretches(lambda at, slack: model.balance({letter.symbol: at}, slack), ZERO, _ENDLESS))
    if is_unknown and not any(piece.first.holds and piece.last.holds for piece in pieces):
        raise refuse(f"equilibrium leaves no choice of {name}", _OPTION, "name the load that it balances")
    ranges = [_Range.of(piece, members, allowance, model) for piece in pieces]
    safe = [each for each in ranges if each.is_safe]
    chosen = safe[-1] if safe else next((each for each in ranges if not each.piece.gap), ranges[0])

    wanted = mentions(find, "--find") or problem.find
    wanted = tuple(mention for mention in wanted if mention.text != letter.symbol.name)
    names = tuple(question.name for question in members)
    letter = replace(letter, sketch=chosen.sketch)
    in_letter = replace(
        problem,
        letters=tuple(letter if each.symbol == letter.symbol else each for each in problem.letters),
        find=(*wanted, *map(Mention, names)) if wanted else (),
    )
    working = solve(in_letter, **options)
    check_is_numeric(working, names, letter.symbol)
    own = Question(letter.symbol.name, Role.LOAD, letter.symbol.name, dimension=letter.dimension)
    status = working.status if working.status != "solved" else "indeterminate" if safe else "no_equilibrium"
    capacity = Capacity(
        working,
        replace(working, status=status, answers={own.name: Answer(own, None)}),
        letter,
        allowance,
        names,
        chosen.bounds,
        changes_over=len({piece.first.slack for piece in pieces if not piece.gap}) > 1,
    )
    if not safe or working.failure is not None:
        return capacity
    if chosen.high == _ENDLESS:
        return replace(capacity, is_endless=True)
    reported = [mention for mention in wanted if mention.text.lower() != "zero"]
    shown = [q.name for q in Questions(working.structure).asked(reported)] or list(working.answers)
    governing = tuple(b for b in chosen.bounds if b.is_upper and not numeric.sign(b.at - chosen.high))
    if not governing:  # past here, statics cannot say which counters act
        return capacity
    lowest = _joined_to_last(safe)
    return replace(
        capacity,
        solution=replace(working, answers=_answers_at(working, own, letter, governing[0], shown)),
        governing=governing,
        needs=max((b for b in lowest.bounds if not b.is_upper), key=lambda b: b.at, default=None)
        if numeric.sign(lowest.low)
        else None,
    )


@dataclass(frozen=True, eq=False)
class _Range:
    """The loads of one stretch that every member allows: from `low` to `high`, if any."""

    piece: LinearStretch
    bounds: tuple[Bound, ...]
    low: Decimal
    high: Decimal
    is_safe: bool

    @classmethod
    def of(
        cls, piece: LinearStretch, members: list[Question], allowance: Allowance, model: MovableStructure
    ) -> _Range:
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
    def sketch(self) -> Expr:
        """A load at which the right counters act: the greatest, unless they change over just there."""
        piece = self.piece
        if self.is_safe and numeric.sign(piece.high - self.high) and numeric.sign(self.high - piece.low):
            return _exact(self.high)
        inside = 2 * piece.low + 1 if piece.high == _ENDLESS else (piece.low + piece.high) / 2
        return _exact(inside)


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


def _joined_to_last(safe: list[_Range]) -> _Range:
    """The lowest of the ranges that run without a break up to the greatest load."""
    lowest = safe[-1]
    for each in reversed(safe[:-1]):
        if not numeric.sign(lowest.low - each.high):
            lowest = each
    return lowest


def _exact(number: Decimal) -> Expr:
    rational = as_rational(number)
    return Rational(str(number)) if rational is None else rational


def in_the_load(working: Solution, formula: Expr) -> Expr:
    """A formula with the values put in that `--symbolic` keeps as letters."""
    given = {each.symbol: each.sketch for each in working.problem.letters if each.is_given}
    return working.structure.geometry.tidy(formula.xreplace(given)) if given else formula


def force_of(working: Solution, bound: Bound) -> Expr | None:
    """The force that sets a bound, in the load's letter; None for a contact that the working leaves out."""
    if bound.gives_way is None:
        value = working.answers[bound.name].value
    else:
        value = next((v for u, v in working.values.items() if u.name == bound.gives_way.name), None)
    return None if value is None else in_the_load(working, value.exact)


def _answers_at(
    working: Solution, own: Question, letter: Letter, bound: Bound, names: Sequence[str]
) -> Mapping[str, Answer]:
    geometry, symbol = working.structure.geometry, letter.symbol
    if (force := force_of(working, bound)) is None:
        greatest = _exact(bound.at)
    else:
        greatest = geometry.tidy((bound.force - force.xreplace({symbol: S.Zero})) / force.diff(symbol))
    answers = {own.name: answer_from(geometry, own, Value.of(greatest, geometry))}
    for answer in (working.answers[name] for name in names):
        if answer.value is not None:
            exact = geometry.tidy(in_the_load(working, answer.value.exact).xreplace({symbol: greatest}))
            answer = answer_from(geometry, answer.question, Value.of(exact, geometry), answer.is_slack)
        answers[answer.name] = answer
    return answers
