"""Getting a problem ready to plan: its structure, its counters settled, and what else must hold."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from sympy import Expr, S

from tutor.base.errors import refuse
from tutor.base.numeric import precise
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.equations import SumKind
from tutor.mechanics.equilibrium import Equilibrium, Wrenches
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.naming.questions import Question, Questions
from tutor.mechanics.one_way import with_counters_settled
from tutor.mechanics.stability.classification import Classification, classify
from tutor.mechanics.structure import Layout, Role, Structure, Unknown
from tutor.mechanics.symmetry import find_mirror
from tutor.planning.catalogue import Catalogue, Method
from tutor.planning.relations import relation
from tutor.planning.route import Option
from tutor.problem.model import Condition, Problem


@dataclass(frozen=True, eq=False)
class Setting:
    """A structure, the truth about it in numbers, and the catalogue that routes are planned from."""

    structure: Structure
    equilibrium: Equilibrium
    catalogue: Catalogue
    questions: Questions


@precise
def set_up(
    problem: Problem, layout: Layout | None = None, method: Method = "auto", geometry: Geometry | None = None
) -> Setting:
    structure = assemble(problem, layout, geometry)
    if problem.symmetric and find_mirror(structure) is None:
        # A pin that stays with one of two like members would spoil the likeness.
        loose = replace(structure.layout, loose_pins=structure.layout.loose_pins | crowded_pins(structure))
        structure = assemble(problem, loose, structure.geometry)
    questions = Questions(structure)
    conditions = [
        option for each in problem.conditions for option in _linear(structure, questions, each) or ()
    ]
    equilibrium = with_counters_settled(
        Equilibrium(Wrenches(structure), extra=[option.row for option in conditions])
    )
    if problem.symmetric:
        mirror = find_mirror(structure)
        if mirror is None or any(
            equilibrium.value(u) or not equilibrium.is_determinate(u) for u in mirror.unmatched
        ):
            raise refuse(
                "the file says 'symmetric: true', but the structure and its loads are not their own"
                " mirror image",
                fix="make the two halves alike, about a vertical or a horizontal line",
            )
        equilibrium = equilibrium.with_rows(mirror.rows())
    return Setting(structure, equilibrium, Catalogue(equilibrium, method, conditions), questions)


@precise
def classification_of(setting: Setting) -> Classification:
    return classify(setting.equilibrium)


def crowded_pins(structure: Structure) -> frozenset[str]:
    """The pins that join multi-force members and carry anything more than the force between two."""
    shared = {force.owner for force in structure.forces if force.role == Role.PIN and force.source is None}
    meeting = dict.fromkeys(shared, 0)
    for force in structure.forces:
        for point in {end.point for end in (force.on, force.by) if end is not None and end.point} & shared:
            meeting[point] += force.on_member is None
    return frozenset(point for point, forces in meeting.items() if forces > structure.dimensions)


def is_linear(structure: Structure, condition: Condition) -> bool:
    return _linear(structure, Questions(structure), condition) is not None


def question_for(questions: Questions, condition: Condition) -> dict[Expr, Question]:
    found = {}
    for symbol, mention in condition.names.items():
        named = questions.named(mention)
        if len(named) != 1:
            raise refuse(
                f"'{mention.text}' is not one number", mention.where, f"write {named[0].name} or the like"
            )
        found[symbol] = named[0]
    return found


def _linear(structure: Structure, questions: Questions, condition: Condition) -> list[Option] | None:
    """A condition as equations in the unknowns; None if it is not linear in them."""
    asked = question_for(questions, condition)
    asked |= {each.symbol: questions.load(each.symbol.name) for each in structure.problem.unknowns}
    difference = condition.left - condition.right
    used = {symbol: question for symbol, question in asked.items() if difference.has(symbol)}
    slopes = {question: difference.diff(symbol) for symbol, question in used.items()}
    constant = difference.xreplace(dict.fromkeys(used, S.Zero))
    if (
        not used
        or any(slope.has(*used) for slope in slopes.values())
        or any(q.part == "angle" for q in slopes)
    ):
        return None
    sums: Sequence[tuple[Mapping[Question, Expr], Expr]] = [(slopes, constant)]
    if resultants := [question for question in slopes if question.components]:
        if len(slopes) > 1 or constant != 0:
            return None
        parts = [each for each in resultants[0].components if each.multiples]
        is_one_force = len({unknown for each in parts for unknown in each.multiples}) == 1
        if is_one_force and all(each.constant == 0 for each in parts):
            parts = [replace(parts[0], multiples=dict.fromkeys(parts[0].multiples, S.One))]
        sums = [({each: S.One}, S.Zero) for each in parts]
    options = []
    for shares, total in sums:
        multiples: dict[Unknown, Expr] = {}
        for question, share in shares.items():
            total += share * question.constant
            for unknown, multiple in question.multiples.items():
                multiples[unknown] = multiples.get(unknown, S.Zero) + share * multiple
        multiples = {unknown: multiple for unknown, multiple in multiples.items() if multiple != 0}
        if not multiples:
            return None
        options.append(
            relation(
                structure,
                frozenset(structure.parts),
                SumKind.CONDITION,
                multiples,
                total,
                says=condition.shown,
            )
        )
    return options or None
