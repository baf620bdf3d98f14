"""The steps of a solution: each with its free body, its reasons, its equations and what they give."""

from __future__ import annotations

from collections.abc import Mapping
from enum import StrEnum

from tutor.base.frozen import frozen
from tutor.mechanics.equations import Equation
from tutor.mechanics.freebody import FreeBody
from tutor.mechanics.rules import AtLimit, Required, Rule, Slack, Symmetry, ZeroForce
from tutor.mechanics.structure import Unknown
from tutor.mechanics.value import Value
from tutor.planning.detour import Detour
from tutor.solving.record.reasons import Reason


class Purpose(StrEnum):
    """A check ends in an equation with nothing left to find; a contradiction in one that cannot hold."""

    WORK = "work"
    CHECK = "check"
    CONTRADICTION = "contradiction"


@frozen(eq=False)
class Linear:
    """`constant` plus a multiple of each of some unknowns."""

    multiples: Mapping[Unknown, Value]
    constant: Value


@frozen(eq=False)
class Substitution:
    """One move in solving a set: with the earlier moves put in, equation `label` gives `unknown`."""

    label: int
    reduced: Linear  # the equation, with the earlier moves put in, equal to zero
    unknown: Unknown
    equals: Linear  # in the unknowns that are still open


@frozen(eq=False)
class Balance:
    """An equation with nothing left to find, added up. Forces that were found to be zero have no term."""

    terms: tuple[Value, ...]
    residual: Value
    totals: tuple[float, float]  # of the positive terms and of the negative ones, at the sketch

    @property
    def holds(self) -> bool:
        return self.residual.is_zero

    def total(self, sign: int) -> float:
        """The size of all that acts one way."""
        return self.totals[sign < 0]


@frozen(eq=False)
class Line:
    """One equation of a step, and what has become known with it."""

    equation: Equation
    solves: tuple[Unknown, ...] = ()
    label: int | None = None  # its number, in a simultaneous set
    substitutions: tuple[Substitution, ...] = ()  # how the set is solved, on its last line
    rule: Rule | None = None  # for what is seen without a sum
    reasons: tuple[Reason, ...] = ()
    balance: Balance | None = None


@frozen(eq=False)
class Step:
    """A free body and the equations written for it."""

    body: FreeBody
    lines: tuple[Line, ...]
    role: Purpose = Purpose.WORK
    reasons: tuple[Reason, ...] = ()
    remark: str = ""  # the author's
    detours: tuple[Detour, ...] = ()
    joints_saved: tuple[str, ...] = ()  # the fewest joints that would have given what this section does
    untested: tuple[Unknown, ...] = ()  # at the end of a check: answers in which a slip would pass it

    @property
    def solves(self) -> tuple[Unknown, ...]:
        return tuple(unknown for line in self.lines for unknown in line.solves)

    @property
    def is_seen(self) -> bool:
        """Whether it takes no sum at all."""
        return all(line.rule for line in self.lines)

    @property
    def only_rule(self) -> type[Rule] | None:
        """Where its lines are all of one kind that needs no free body, that kind."""
        if not self.is_seen:
            return None
        kinds = (ZeroForce, Symmetry, Required, Slack, AtLimit)
        return next((k for k in kinds if all(isinstance(line.rule, k) for line in self.lines)), None)
