"""A solution is data. Renderers word it and never compute.

What only a page needs is worked out when it is first asked for, in `derived/`, and verified like the rest.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from tutor.base.display import Displayable
from tutor.base.errors import Mistake
from tutor.mechanics.equations import Term
from tutor.mechanics.freebody import FreeBody, free_body
from tutor.mechanics.short_forms.shorthand import Shorthand
from tutor.mechanics.stability.classification import Classification
from tutor.mechanics.structure import Structure, Unknown
from tutor.mechanics.value import Value
from tutor.planning.detour import Detour
from tutor.problem.model import Letter, Problem
from tutor.solving.derived.components import Combined, Component, components_of
from tutor.solving.derived.coordinates_used import coordinates_used
from tutor.solving.derived.counting import Count, count_of
from tutor.solving.derived.measurements import Measurement, Surveyor
from tutor.solving.derived.named_values import shorthand_of, with_long_slopes_named, with_odd_angles_named
from tutor.solving.derived.put_in import PutIn, put_in
from tutor.solving.derived.resultants import ResultantForce, resultants_of
from tutor.solving.derived.results import Result, asked_on, result_of
from tutor.solving.reasoning.balances import multiplied_out
from tutor.solving.record.outcome import (
    Advantage,
    Answer,
    Comparison,
    Failure,
    FailureKind,
    Finding,
    Requirement,
    Status,
)
from tutor.solving.record.steps import Purpose, Step

if TYPE_CHECKING:
    from tutor.solving.conditions.near_miss import NearMiss
    from tutor.solving.derived.constructions import Placing
    from tutor.solving.derived.spring_stretch import SpringStretch
    from tutor.solving.derived.triangles import ForceTriangle
    from tutor.solving.inside.inside_record import Inside
    from tutor.solving.record.component_route import ComponentRoute
    from tutor.solving.record.friction_facts import FrictionReport, Verge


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
    requirements: tuple[Requirement, ...] = ()
    finding: Finding | None = None
    inside: Inside | None = None  # the cuts through members, which follow `steps`, and what they give
    cases: Mapping[str, Solution] = field(default_factory=dict)
    friction: FrictionReport[Solution] | None = None
    verge: Verge | None = None  # of one state of a problem with friction
    by_components: ComponentRoute[Solution] | None = None  # the shorter working, which the page shows

    def __repr__(self) -> str:
        return f"<Solution of {self.problem!r}: {self.status}>"

    def __reduce__(self) -> tuple[Any, ...]:
        from tutor.base.pickling import reduced

        return reduced(self)

    @property
    def exit_status(self) -> int:
        if self.cases:
            return max(case.exit_status for case in self.cases.values())
        unmet = not all(comparison.is_met for comparison in self.comparisons)
        return 3 if self.status != "solved" else int(unmet)

    @property
    def limits(self) -> dict[str, Solution]:
        """The state of impending motion at each least or greatest value."""
        limits = self.friction.limits if self.friction else ()
        return {each.answer.name: each.state for each in limits if each.state is not None}

    @cached_property
    def states(self) -> list[Solution]:
        """Every state that the page works, besides this solution's own steps."""
        found = [self.friction.trial if self.friction else None]
        for each in self.friction.limits if self.friction else ():
            found += (
                each.state,
                each.threshold.working if each.threshold else None,
                *(r.state for r in each.rivals),
            )
        return [state for state in found if state is not None]

    @cached_property
    def found_in(self) -> dict[Unknown, int]:
        """The index of the step in which each unknown is found."""
        return {unknown: index for index, step in enumerate(self.steps) for unknown in step.solves}

    def known_before(self, index: int) -> dict[Unknown, Value]:
        """The forces on the free body of step `index` that earlier steps have found."""
        on_body = (action.force.unknown for action in self.steps[index].body.actions)
        return {u: self.values[u] for u in on_body if u is not None and self.found_in.get(u, index) < index}

    @property
    def as_sketched(self) -> Structure:
        return self.structure if self.finding is None else self.finding.as_sketched

    @property
    def without_holding_load(self) -> Structure | None:
        return None if self.finding is None else self.finding.without_holding_load

    @cached_property
    def bodies_needed(self) -> list[FreeBody]:
        """Those that the work takes a sum on, each once and as sketched."""
        steps = (step for each in (self, *self.limits.values()) for step in each.steps)
        used = (step.body.parts for step in steps if step.role != Purpose.CHECK and not step.is_seen)
        return [free_body(self.as_sketched, parts) for parts in dict.fromkeys(used)]

    @cached_property
    def near_miss(self) -> NearMiss | None:
        if self.failure is None or self.failure.kind != FailureKind.MOVES or self.cases:
            return None
        from tutor.solving.conditions.near_miss import near_miss_of

        return near_miss_of(self.problem)

    @cached_property
    def count(self) -> Count:
        return count_of(self.structure, self.with_given or self.classification)

    @cached_property
    def constructions(self) -> tuple[Placing, ...]:
        if not self.problem.constructions:
            return ()
        from tutor.solving.derived.constructions import placings_of

        used = coordinates_used(self.structure, self.steps, self.values)
        return placings_of(self.structure.geometry, used)

    @cached_property
    def stretches(self) -> tuple[SpringStretch, ...]:
        """Where a dimension was found, the structure is not at it, so there are none."""
        if self.finding is not None or all(each.stiffness is None for each in self.problem.members):
            return ()
        from tutor.solving.derived.spring_stretch import stretches_of

        return stretches_of(self.structure, self.answers.values())

    @cached_property
    def shorthand(self) -> Shorthand:
        return shorthand_of(self.structure.geometry, self.constructions, self.steps)

    @cached_property
    def working_shorthand(self) -> Shorthand:
        """With names that only the steps define."""
        measurements = (each for step in self.measurements for each in step)
        return with_long_slopes_named(self.shorthand, measurements, self.steps, self.values.values())

    @cached_property
    def exact_shorthand(self) -> Shorthand:
        return with_odd_angles_named(
            self.working_shorthand, (each for step in self.measurements for each in step)
        )

    @cached_property
    def multiplied_out(self) -> dict[Term, Value]:
        return (
            multiplied_out(self.structure.geometry, self.steps, self.values) if self.problem.letters else {}
        )

    @cached_property
    def measurements(self) -> list[tuple[Measurement, ...]]:
        """For each step, the lengths and angles that its equations use and the figure does not give."""
        surveyor = Surveyor(self.structure)
        return [
            surveyor.for_step(step, self.known_before(index), self.slack)
            for index, step in enumerate(self.steps)
        ]

    @cached_property
    def triangles(self) -> list[ForceTriangle | None]:
        """For each step, the force triangle that could take the place of its sums."""
        from tutor.solving.derived.triangles import triangle_of

        return [
            triangle_of(self.structure.geometry, step, self.known_before(index), self.values)
            for index, step in enumerate(self.steps)
        ]

    @cached_property
    def results(self) -> dict[Unknown, Result]:
        asked = asked_on(self.answers if self.finding is None else {})
        return {
            unknown: result_of(self.structure, step, unknown, asked, self.drawn_as_they_act)
            for step in self.steps
            for unknown in step.solves
        }

    @cached_property
    def components(self) -> tuple[Component | Combined, ...]:
        """The answers that take no equation of their own."""
        answers = self.answers if self.finding is None else self.finding.in_letters
        return components_of(self.structure, answers, self.values, bool(self.problem.find))

    @cached_property
    def resultants(self) -> dict[tuple[str, str], ResultantForce]:
        """At each support, and at each pin of each member, by the member and the point."""
        return resultants_of(self.structure.geometry, self.answers)

    @cached_property
    def at_given_values(self) -> tuple[PutIn, ...]:
        """Under --symbolic, each formula with the given values put in."""
        given = [each for each in self.problem.letters if each.is_given]
        return put_in(self.structure.geometry, self.answers.values(), given)

    @cached_property
    def at_roots(self) -> list[tuple[PutIn, ...]]:
        """For each root of the condition, each formula with that root put in."""
        if (finding := self.finding) is None:
            return []
        return [
            put_in(
                self.structure.geometry,
                (answer for name, answer in finding.in_letters.items() if name in root),
                [
                    replace(each, sketch=value.exact)
                    for each, value in zip(finding.letters, place, strict=True)
                ],
            )
            for place, root in zip(finding.places, finding.roots, strict=True)
        ]

    @cached_property
    def letters_dropped(self) -> tuple[Letter, ...]:
        """Those that the working has and no answer does."""
        values = [answer.value for answer in self.answers.values() if answer.value is not None]
        if not self.problem.letters or self.finding or all(value.is_zero for value in values):
            return ()
        lines = (line for step in self.steps if step.role == Purpose.WORK for line in step.lines)
        used = set().union(*(term.coefficient.free_symbols for line in lines for term in line.equation.terms))
        used = used.difference(*(value.exact.free_symbols for value in values))
        return tuple(each for each in self.problem.letters if each.symbol in used)
