"""How a solution ends: its answers, or why there are none."""

from __future__ import annotations

from collections.abc import Mapping
from enum import StrEnum
from typing import Literal

from sympy import Expr, Pow, S, cos, factor_terms, sin, tan

from tutor.base.exact import gives_at_once
from tutor.base.frozen import frozen
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.stability.motion import Motion
from tutor.mechanics.structure import Structure, Unknown
from tutor.mechanics.value import Value
from tutor.problem.model import Condition, Expectation, Letter, Load

Status = Literal["solved", "indeterminate", "no_equilibrium"]


@frozen(eq=False)
class Answer:
    """What was found for one answer name. `value` is None where statics cannot give it.

    `sign` is that of the value. Where it depends on the letters, it holds while `condition` is positive.
    """

    question: Question
    value: Value | None
    sign: int = 0
    condition: Expr | None = None
    is_slack: bool = False
    parts: tuple[Answer, ...] = ()  # the components of a resultant
    is_unlimited: bool = False  # a least or greatest value, where there is none
    range_end: Expr | None = None  # or none within a letter's range: it still holds at this end

    @property
    def name(self) -> str:
        return self.question.name

    @property
    def sense(self) -> str | None:
        """`T`, `C` or `0` for a force along a member or cable, where that is certain."""
        if self.value is None or self.condition is not None or not self.question.is_axial:
            return None
        return {1: "T", -1: "C", 0: "0"}[self.sign]


@frozen(eq=False)
class Comparison:
    """A back-of-the-book answer, or a force that was `given`, beside what was found."""

    expectation: Expectation
    answer: Answer
    is_met: bool
    given: Answer | None = None


class FailureKind(StrEnum):
    """Why the loads cannot be held."""

    MOVES = "moves"
    DEAD_CENTRE = "dead centre"
    WRONG_WAY = "wrong way"
    GIVEN_FORCE = "given force"
    NO_ROOT = "no root"
    BEYOND_LIMITS = "beyond limits"  # it slips or tips


@frozen(eq=False)
class Failure:
    """Why the loads cannot be held."""

    kind: FailureKind
    motion: Motion | None = None  # the way that the loads would move it
    unknowns: tuple[Unknown, ...] = ()  # the contacts that would pull, and the cables that would push


@frozen(eq=False)
class Advantage:
    """The size of a machine's one unknown load over its one known load, and the other way round."""

    unknown: Unknown
    known: Expr
    known_is_couple: bool
    ratio: Value
    inverse: Value
    is_below_one: bool


@frozen(eq=False)
class Requirement:
    """A condition, with the answer that each of its symbols stands for."""

    condition: Condition
    questions: Mapping[Expr, Question]


@frozen(eq=False)
class EquationInLetters:
    """A condition, with what was found put in."""

    requirement: Requirement
    left: Expr
    right: Expr
    polynomial: Expr | None  # cleared of fractions and roots, equal to zero

    @property
    def isolated(self) -> tuple[Expr, Expr] | None:
        """tan θ and its value, where the polynomial is linear in one such function, with no other letter."""
        if self.polynomial is None or len(self.polynomial.free_symbols) != 1:
            return None
        constant, rest = self.polynomial.as_independent(*self.polynomial.free_symbols, as_Add=True)
        rate, function = factor_terms(rest).as_independent(*rest.free_symbols, as_Add=False)
        return (function, -constant / rate) if function.func in (sin, cos, tan) else None

    def needs_rearranging(self, letter: Letter) -> bool:
        return self.polynomial != letter.symbol and not gives_at_once(letter.symbol, self.left, self.right)

    def is_squared(self, letter: Letter) -> bool:
        """Whether a root had to be squared away to reach the polynomial."""
        powers = (self.left - self.right).atoms(Pow)
        return any(power.exp == S.Half and power.has(letter.symbol) for power in powers)


class Objection(StrEnum):
    """Why a root of the equations is no answer."""

    NEGATIVE_SIZE = "negative size"  # of a force whose direction is sought over a whole turn
    WRONG_WAY = "wrong way"  # a cable would push, or a contact pull
    NOT_HELD = "not held"  # the parts fall together there, or lie otherwise than the formulas have them


@frozen(eq=False)
class RejectedRoot:
    """`place` has a value for each letter that is sought. `forces` are those that the objection is to."""

    place: tuple[Value, ...]
    objection: Objection
    forces: tuple[Unknown, ...] = ()


@frozen(eq=False)
class Finding:
    """Conditions, as equations in the letters that they are to find, and their roots."""

    equations: tuple[EquationInLetters, ...]
    letters: tuple[Letter, ...]
    in_letters: Mapping[str, Answer]  # the answers, before the letters are known
    roots: tuple[Mapping[str, Answer], ...]  # for each root, the letters' values and then the other answers
    as_sketched: Structure  # with the letters at their sketch values, so that a ruler cannot give them
    without_holding_load: Structure | None = None  # where the last loads were added only to hold it still
    # Where the two sides are never equal: the range of the left, or if both vary, their least difference.
    left_range: tuple[float, float] | None = None
    least_gap: float | None = None
    jumps: bool = False  # or that they change places where one has no value
    rejected: tuple[RejectedRoot, ...] = ()

    @property
    def letter(self) -> Letter:
        return self.letters[0]

    @property
    def condition(self) -> Condition:
        return self.equations[0].requirement.condition

    @property
    def holding_loads(self) -> tuple[Load, ...]:
        unheld = self.without_holding_load
        return () if unheld is None else self.as_sketched.problem.loads[len(unheld.problem.loads) :]

    @property
    def stated(self) -> list[Requirement]:
        """The conditions that are the problem's own."""
        return [each.requirement for each in self.equations[: len(self.equations) - len(self.holding_loads)]]

    @property
    def places(self) -> list[tuple[Value, ...]]:
        """The letters' values at each root."""
        answers = ([root[each.symbol.name].value for each in self.letters] for root in self.roots)
        return [tuple(value for value in values if value is not None) for values in answers]
