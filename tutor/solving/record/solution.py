"""A solution is data: frozen steps, each with its free body, equations and results.

Renderers word it and never compute.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import Literal

from sympy import Expr

from tutor.base.display import Displayable
from tutor.base.errors import Mistake
from tutor.mechanics.equations import Equation
from tutor.mechanics.freebody import FreeBody
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.stability.classification import Classification
from tutor.mechanics.stability.motion import Motion
from tutor.mechanics.structure import Structure, Unknown
from tutor.mechanics.value import Value
from tutor.problem.model import Condition, Expectation, Letter, Problem

Status = Literal["solved", "indeterminate", "no_equilibrium"]


@dataclass(frozen=True, eq=False)
class Linear:
    """`constant` plus a multiple of each of some unknowns."""

    multiples: Mapping[Unknown, Value]
    constant: Value


@dataclass(frozen=True, eq=False)
class Substitution:
    """One move in solving a set: with the earlier moves put in, equation `label` gives `unknown`."""

    label: int
    reduced: Linear  # the equation, with the earlier moves put in, equal to zero
    unknown: Unknown
    equals: Linear  # in the unknowns that are still open


@dataclass(frozen=True, eq=False)
class Line:
    """One equation of a step, and what has become known with it."""

    equation: Equation
    solves: tuple[Unknown, ...] = ()
    label: int | None = None  # its number, in a simultaneous set
    substitutions: tuple[Substitution, ...] = ()  # how the set is solved, on its last line
    rule: str = ""  # for what is seen without a sum: which rule it is


@dataclass(frozen=True)
class Detour:
    """A free body that the user chose gave nothing at its turn, so other work comes first."""

    body: str
    open_unknowns: tuple[Unknown, ...]
    better: str | None  # a free body that does give something now


class Purpose(StrEnum):
    """A check ends in an equation with nothing left to find; a contradiction in one that cannot hold."""

    WORK = "work"
    CHECK = "check"
    CONTRADICTION = "contradiction"


@dataclass(frozen=True, eq=False)
class Step:
    """A free body and the equations written for it.

    A `check` ends in an equation with nothing left to find; a `contradiction` in one that cannot hold.
    """

    body: FreeBody
    lines: tuple[Line, ...]
    role: Purpose = Purpose.WORK
    remark: str = ""  # the author's
    detours: tuple[Detour, ...] = ()
    leaves_method: bool = False  # the method that was asked for cannot go on here
    restarts_joints: bool = False  # no joint had few enough unknowns
    joints_saved: int = 0  # how many joints would have given what this section does

    @property
    def solves(self) -> tuple[Unknown, ...]:
        return tuple(unknown for line in self.lines for unknown in line.solves)


@dataclass(frozen=True, eq=False)
class Answer:
    """What was found for one answer name. `value` is None where statics cannot give it.

    `sign` is that of the value. Where it depends on the letters, it holds while `condition` is positive.
    """

    question: Question
    value: Value | None
    sign: int = 0
    condition: Expr | None = None
    is_slack: bool = False

    @property
    def name(self) -> str:
        return self.question.name

    @property
    def sense(self) -> str | None:
        """`T`, `C` or `0` for a force along a member or cable, where that is certain."""
        if self.value is None or self.condition is not None or not self.question.is_axial:
            return None
        return {1: "T", -1: "C", 0: "0"}[self.sign]


@dataclass(frozen=True, eq=False)
class Comparison:
    """A back-of-the-book answer, or a force that was given, beside what was found."""

    expectation: Expectation
    answer: Answer
    is_met: bool


class FailureKind(StrEnum):
    """Why the loads cannot be held."""

    MOVES = "moves"
    DEAD_CENTRE = "dead centre"
    WRONG_WAY = "wrong way"
    GIVEN_FORCE = "given force"
    NO_ROOT = "no root"


@dataclass(frozen=True, eq=False)
class Failure:
    """Why the loads cannot be held."""

    kind: FailureKind
    motion: Motion | None = None  # the way that the loads would move it
    unknowns: tuple[Unknown, ...] = ()  # the contacts that would pull, and the cables that would push


@dataclass(frozen=True, eq=False)
class Advantage:
    """A machine's one unknown load, over its one known load."""

    unknown: Unknown
    known: Expr
    known_is_couple: bool
    ratio: Value


@dataclass(frozen=True, eq=False)
class Finding:
    """A condition, as an equation in the one letter that it is to find, and its roots."""

    condition: Condition
    letter: Letter
    left: Expr
    right: Expr
    in_letters: Mapping[str, Answer]  # the answers, before the letter is known
    polynomial: Expr | None  # the condition cleared of fractions and roots, equal to zero
    extent: tuple[float, float] | None  # the least and greatest of `left` less `right` within the bounds
    roots: tuple[Mapping[str, Answer], ...]  # for each root, the letter's value and then the other answers
    unheld: Problem | None = None  # as it was set, where its last load was added only to hold it still


@dataclass(frozen=True, eq=False, repr=False)
class Solution(Displayable):
    """A worked problem."""

    problem: Problem
    structure: Structure
    status: Status
    classification: Classification
    steps: tuple[Step, ...]
    values: Mapping[Unknown, Value]  # of each unknown that the steps find, in the sense that it is drawn
    answers: Mapping[str, Answer]
    comparisons: tuple[Comparison, ...] = ()
    failure: Failure | None = None
    slack: frozenset[Unknown] = frozenset()
    advantage: Advantage | None = None
    mirror: int | None = None  # symmetry was used: 0 about a vertical line, 1 about a horizontal one
    confirmed: tuple[Comparison, ...] = ()  # given member forces that statics also finds
    warnings: tuple[Mistake, ...] = ()
    drawn_as_they_act: bool = False
    is_singular_as_given: bool = False  # under --symbolic: the formulas fail at the given values
    passed_over: tuple[Detour, ...] = ()  # chosen free bodies that could give nothing
    with_given: Classification | None = None  # counting the `confirmed` members as unknowns, for the page
    stale_expectations: int = 0  # left out, since a given value was changed
    unseen_zeros: tuple[str, ...] = ()  # for `zero`: members with no force that inspection does not find
    finding: Finding | None = None
    cases: Mapping[str, Solution] = field(default_factory=dict)

    @cached_property
    def found_in(self) -> dict[Unknown, int]:
        """The index of the step in which each unknown is found."""
        return {unknown: index for index, step in enumerate(self.steps) for unknown in step.solves}

    def known_before(self, index: int) -> dict[Unknown, Value]:
        """The forces on the free body of step `index` that earlier steps have found."""
        on_body = (action.force.unknown for action in self.steps[index].body.actions)
        return {u: self.values[u] for u in on_body if u is not None and self.found_in.get(u, index) < index}

    def __repr__(self) -> str:
        return f"<Solution of {self.problem!r}: {self.status}>"

    @property
    def exit_status(self) -> int:
        if self.cases:
            return max(case.exit_status for case in self.cases.values())
        unmet = not all(comparison.is_met for comparison in self.comparisons)
        return 3 if self.status != "solved" else int(unmet)
