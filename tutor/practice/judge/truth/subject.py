"""A problem as the judge needs it. One subject serves a whole class."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache, partial, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from sympy import Expr, Rational, pi

from tutor.base import vectors
from tutor.base.errors import refuse
from tutor.base.linear import CONSTANT
from tutor.base.numeric import precise
from tutor.base.parsing.tokens import letter_name
from tutor.base.units import System
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.freebody import FreeBody
from tutor.mechanics.friction.bounds import as_it_bears, reached_bounds
from tutor.mechanics.naming.body_names import body_named, pins_named
from tutor.mechanics.naming.questions import Question, through_links
from tutor.mechanics.preparations import MemberWeight, Weighing
from tutor.mechanics.structure import Force, Role, Structure, Unknown
from tutor.notation.quantities import Notation
from tutor.planning.setting import set_up
from tutor.practice.judge.friction.followed_state import coefficient_names, refuse_rough_pins, state_to_follow
from tutor.practice.judge.truth.force_names import ForceName, ForceNames, Meaning, Variable, spelled
from tutor.practice.judge.truth.samples import Linear, SampleKind, samples_of
from tutor.problem.cases import one_case
from tutor.problem.model import Mention, Problem
from tutor.solving.outline import outline_of, plain_outline
from tutor.solving.record.friction_facts import LimitFound
from tutor.solving.solution import Solution
from tutor.solving.solver import solve

_MOST_REMEMBERED = 1024
_P = ParamSpec("_P")
_R = TypeVar("_R")


def case_of(problem: Problem, case: str | None) -> Problem:
    """The loading to work: the one named, else the first."""
    if case is None:
        return next(iter(problem.cases.values()), problem)
    return one_case(problem, case)


class Subject:
    """The structure with every unknown in its usual sense, the names of its forces, and their true values."""

    @precise
    def __init__(
        self, problem: Problem, find: Iterable[str] | None = None, at: tuple[Solution, str] | None = None
    ) -> None:
        """With friction, `at` is the problem solved and the limit to follow; left out, the first."""
        self._posed, self._find = problem, list(find) if find else None
        self.limit: LimitFound[Solution] | None = None
        outline = None if at else plain_outline(problem, self._find)
        self.has_friction = False
        if outline is None:
            self.whole = at[0] if at else self.whole
            self.limit, self.solution = state_to_follow(self.whole, at[1] if at else None)
            self.has_friction, outline = self.whole.friction is not None, outline_of(self.solution)
        self.outline = outline
        if (finding := outline.finding) is not None and len(finding.equations) > 1:
            raise refuse(
                "a working can be followed for one dimension to find, from one condition",
                fix="give the others their values with --set, or use 'tutor solve'",
            )
        drawn = outline.structure
        self.problem = drawn.problem
        self.setting = set_up(
            self.problem, replace(drawn.layout, reversed=frozenset()), geometry=drawn.geometry
        )
        self.setting.catalogue.proportions = {}  # a student may write F and μN as two things
        self.structure = self.setting.structure
        self.notation = Notation(self.structure.geometry)
        self.system = System.of(self.problem.units.length, self.problem.units.force)
        self.samples = samples_of(self.setting, outline.finding, self.limit)
        self.letters = {letter_name(each.symbol.name) for each in self.problem.letters}
        self.data = self._data()
        self.names = ForceNames(self.structure, self.setting.questions, set(self.data))
        self.holding = self._holding()
        self._layouts = {(self.structure.layout.loose_pins, frozenset[int]()): self.structure}
        self.caches: dict[object, Callable[..., Any]] = {}  # see `remembered`
        self._forms: dict[tuple[Variable, int], Linear] = {}

    @cached_property
    def whole(self) -> Solution:
        """Planning it takes longer than judging a working, and a right one never needs it."""
        return solve(self._posed, find=self._find)

    @cached_property
    def solution(self) -> Solution:
        """With friction, that of the limit which is followed."""
        return self.whole

    def _holding(self) -> Variable | None:
        """The load that the solver adds to find a position of equilibrium. A student need not know of it."""
        if not self.outline.has_holding_load:
            return None
        owner = self.problem.unknowns[-1].symbol.name
        unknown = next(u for u in self.structure.unknowns if (u.role, u.owner) == (Role.LOAD, owner))
        for sample in self.samples:
            if sample.kind == SampleKind.ROOT:  # which was found only to so many figures
                sample.forces[unknown.index] = 0.0
        return self.names.variables[unknown.index]

    def is_holding(self, unknown: Unknown | None) -> bool:
        if unknown is None or self.holding is None:
            return False
        return (unknown.role, unknown.owner) == (Role.LOAD, self.holding.question.owner)

    def as_set(self, body: FreeBody) -> FreeBody:
        """Without the holding load, nor the couple of a face that is about to tip."""
        body = as_it_bears(body, reached_bounds(self.structure))
        actions = tuple(action for action in body.actions if not self.is_holding(action.force.unknown))
        return body if len(actions) == len(body.actions) else replace(body, actions=actions)

    @cached_property
    def offered(self) -> list[str]:
        """The names of the unknowns, for a student to choose from."""
        names = self.names.of_unknown.items()
        return list(dict.fromkeys(name.shown for unknown, name in names if not self.is_holding(unknown)))

    def _data(self) -> dict[str, Expr]:
        """The named values that a line may use, with angles in degrees."""
        named = {name: (given.value, given.dimension) for name, given in self.problem.given.items()}
        named |= {each.symbol.name: (each.symbol, each.dimension) for each in self.problem.letters}
        sought = {each.symbol for each in self.problem.unknowns}
        self.masses = {letter_name(name) for name, (_, dimension) in named.items() if dimension == "mass"}
        return {
            letter_name(name): value * 180 / pi if dimension == "angle" else value
            for name, (value, dimension) in named.items()
            if not value.has(*sought)
        }

    @cached_property
    def spare_data(self) -> Mapping[str, Expr]:
        """Names that hold where nothing else has them: `g`, `W` for the one weight, and members' lengths."""
        weights = {e.weight for e in self.structure.preparations if isinstance(e, Weighing | MemberWeight)}
        spare = {"g": Rational(self.system.standard_gravity)} if weights else {}
        is_known = len(weights) == 1 and not next(iter(weights)).has(
            *(u.symbol for u in self.problem.unknowns)
        )
        return (
            self._lengths()
            | coefficient_names(self.structure)
            | spare
            | ({"W": weights.pop()} if is_known else {})
        )

    def _lengths(self) -> dict[str, Expr]:
        """The page calls a long root in letters by its member's length, ℓ_DH."""
        points, length = self.problem.points, self.structure.geometry.length
        ends = self.structure.two_force.items() if self.problem.letters else ()
        return {spelled(f"l_{name}"): length(vectors.minus(points[b], points[a])) for name, (a, b) in ends}

    def sample_groups(self, uses_letters: bool) -> list[list[int]]:
        """A line is right if it holds throughout any one of these."""
        general = [index for index, each in enumerate(self.samples) if each.kind == SampleKind.GENERAL]
        special = (SampleKind.ROOT,) if uses_letters else (SampleKind.ROOT, SampleKind.GIVEN)
        return [general, *([index] for index, each in enumerate(self.samples) if each.kind in special)]

    def shown(self, variable: Variable) -> str:
        """What a reply calls a force."""
        if variable.unknown is not None:
            return self.names.of_unknown[variable.unknown].shown
        return variable.question.name

    def laid_out(self, loose: Iterable[str] = (), turned: Iterable[int] = ()) -> Structure:
        """The structure with these pins as parts of their own, and these unknowns drawn the other way."""
        layout = self.structure.layout
        key = layout.loose_pins | (frozenset(loose) & self.structure.hosts.keys()), frozenset(turned)
        if key not in self._layouts:
            layout = replace(layout, loose_pins=key[0], reversed=key[1])
            self._layouts[key] = assemble(self.problem, layout, self.structure.geometry)
        return self._layouts[key]

    def body(self, text: str) -> tuple[Structure, FreeBody]:
        pins = pins_named(self.problem, [Mention(text)])
        refuse_rough_pins(self.structure, pins)
        structure = self.laid_out(pins)
        return structure, self.as_set(body_named(structure, Mention(text)))

    @cached_property
    def _unknown_at(self) -> dict[tuple[object, ...], Unknown]:
        force_of = self.structure.force_of
        return {_identity(force_of[u]): u for u in self.structure.unknowns if u in force_of}

    def meaning(self, force: Force) -> Meaning:
        """What the unknown of a force stands for, in whichever layout; it is drawn in its usual sense."""
        assert force.unknown is not None
        if force.role == Role.PIN and force.source is None:
            axis = self.structure.geometry.slope(force.direction).axis or 0
            question = self.setting.questions.component(force.owner, vectors.AXES[axis], force.on.part.name)
            return self.names.meaning_of(question)
        return Meaning(self.names.variables[self._unknown_at[_identity(force)].index], 1)

    def name_of(self, unknown: Unknown) -> ForceName | None:
        """The name that the page prints for an unknown of any layout."""
        printed = f"{unknown.letter}_{unknown.subscript}" if unknown.subscript else unknown.letter
        name = self.names.find_exactly(printed)
        if name is not None and unknown.role == Role.PIN and name.question.kind == Role.REACTION:
            # At a roller's own pin, Cx stays the reaction that the roller does not give.
            return self.names.find_exactly(f"{printed},{self.structure.hosts.get(unknown.owner)}") or name
        return name

    def form(self, variable: Variable, sample: int) -> Linear:
        if (variable, sample) not in self._forms:
            self._forms[variable, sample] = self.form_of(variable.question, sample)
        return self._forms[variable, sample]

    def form_of(self, question: Question, sample: int) -> Linear:
        number = self.samples[sample].number
        form = {unknown.index: number(multiple) for unknown, multiple in question.multiples.items()}
        return form | ({CONSTANT: number(question.constant)} if question.constant != 0 else {})

    def truth(self, variable: Variable, sample: int) -> float | None:
        truth = self.samples[sample].truth
        if variable.question.components:
            parts = [truth(self.form_of(each, sample)) for each in variable.question.components]
            return resultant(variable.question, parts)
        return truth(self.form(variable, sample))

    @cached_property
    def link_relations(self) -> list[list[Linear]]:
        """For each sample: the reaction at the end of a lone link is that link's force."""
        questions, structure = self.setting.questions, self.structure
        ends = [
            questions.component(p.name, a) for p in structure.anchors for a in "xyz"[: structure.dimensions]
        ]
        return [
            [
                self.form_of(each, sample)
                | {i: -m for i, m in self.form_of(through_links(structure, each), sample).items()}
                for each in ends
                if each.multiples
            ]
            for sample in range(len(self.samples))
        ]

    @cached_property
    def asked(self) -> dict[str, Meaning]:
        """The forces that the problem asks for, by their answer names."""
        names = (name for name in self.outline.forces if name != self.sought_letter)
        return {n: self.names.meaning_of(self.setting.questions.named(Mention(n))[0]) for n in names}

    @property
    def has_numbers_at_roots(self) -> bool:
        """Whether the only letter is one that is to be found."""
        return self.sought_letter is not None and len(self.problem.letters) == 1

    @property
    def sought_letter(self) -> str | None:
        if self.limit is not None and self.limit.threshold is not None:
            return self.limit.answer.question.owner
        finding = self.outline.finding
        return None if finding is None else finding.letter.symbol.name


def remembered(function: Callable[Concatenate[Subject, _P], _R]) -> Callable[Concatenate[Subject, _P], _R]:
    """Keep a function's results with the subject that they are about, so that they go when it does."""

    @wraps(function)
    def recalled(subject: Subject, /, *args: _P.args, **kwargs: _P.kwargs) -> _R:
        if function not in subject.caches:
            subject.caches[function] = lru_cache(_MOST_REMEMBERED)(partial(function, subject))
        result: _R = subject.caches[function](*args, **kwargs)
        return result

    return recalled


def resultant(question: Question, components: list[float | None]) -> float | None:
    """A force's size, or its direction in degrees, from its components."""
    parts = [part for part in components if part is not None]
    if len(parts) < len(components):
        return None
    return (
        math.hypot(*parts) if question.part == "mag" else math.degrees(math.atan2(parts[1], parts[0])) % 360
    )


def _identity(force: Force) -> tuple[object, ...]:
    """What tells an unknown from the others, whatever the layout."""
    assert force.unknown is not None
    unknown = force.unknown
    if unknown.role in (Role.REACTION, Role.PIN):
        return unknown.role, unknown.owner, force.is_couple, force.direction, force.source is None
    return unknown.role, unknown.owner
