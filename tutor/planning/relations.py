"""Equations that are not sums over a free body: symmetry, a slack counter, a stated condition."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from sympy import Expr, S

from tutor.base import numeric
from tutor.base.linear import CONSTANT
from tutor.mechanics.equations import Equation, Sum, SumKind, Term
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.freebody import action_of
from tutor.mechanics.rules import Lifting, Required, Rule, Slack, Slipping, Symmetry, Tipping
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.mechanics.symmetry import Mirror
from tutor.planning import costs
from tutor.planning.candidate_sums import Sums
from tutor.planning.route import Body, Option
from tutor.problem.model import MemberKind

_KINDS: dict[type[Rule], tuple[SumKind, float]] = {
    Symmetry: (SumKind.SYMMETRY, costs.SYMMETRY),
    Slack: (SumKind.SLACK, costs.SYMMETRY),
    Required: (SumKind.CONDITION, costs.CONDITION),
    Slipping: (SumKind.SLIPPING, costs.CONDITION),
    Tipping: (SumKind.TIPPING, costs.CONDITION),
    Lifting: (SumKind.LIFTING, costs.CONDITION),
}


def relation(
    structure: Structure,
    body: Body,
    rule: Rule,
    multiples: Mapping[Unknown, Expr],
    constant: Expr = S.Zero,
    *,
    needs: frozenset[int] = frozenset(),
) -> Option:
    """The option that `constant` plus these multiples of unknowns is zero."""
    evaluate = structure.geometry.evaluate
    row = {unknown.index: evaluate(multiple) for unknown, multiple in multiples.items()}
    if constant != 0:
        row[CONSTANT] = evaluate(constant)
    shares: list[tuple[Unknown | None, Expr]] = [*multiples.items(), (None, constant)]
    kind, cost = _KINDS[type(rule)]
    make = partial(_equation, structure, Sum(kind, kind.value), dict(shares))
    return Option(body, row, make, cost, 0, rule=rule, needs=needs)


def _equation(structure: Structure, sum_: Sum, multiples: Mapping[Unknown | None, Expr]) -> Equation:
    terms = []
    for unknown, multiple in multiples.items():
        if sign := structure.geometry.evaluate.sign(multiple):
            like = structure.force_of[unknown or next(iter(multiples))]
            force = replace(like, size=sign * multiple, unknown=unknown)
            terms.append(Term(action_of(structure, force, 1), sign))
    return Equation(sum_, tuple(terms))


def symmetry_options(equilibrium: Equilibrium, mirror: Mirror) -> list[Option]:
    """One for each pair of forces that mirror each other; none unless the solution is in fact symmetric."""
    structure = equilibrium.structure
    if any(equilibrium.value(u) or not equilibrium.is_determinate(u) for u in mirror.unmatched):
        return []
    needs = frozenset(unknown.index for unknown in mirror.unmatched)
    options, whole = [], frozenset(structure.parts)
    for first, second, sign in mirror.relations():
        is_counter = first.role == Role.MEMBER and structure.members[first.owner].kind == MemberKind.COUNTER
        if is_counter or not equilibrium.is_determinate(first):
            continue
        if not numeric.is_zero(equilibrium.value(first) - sign * equilibrium.value(second)):
            return []
        multiples = {first: S.One} if first is second else {second: S.One, first: S(-sign)}
        options.append(relation(structure, whole, Symmetry(), multiples, needs=needs))
    # With no pair of forces to save work on, a plain sum shows as quickly what vanishes.
    saves_work = structure.problem.symmetric or any(len(option.row) > 1 for option in options)
    return options if saves_work else []


def equal_reactions(equilibrium: Equilibrium, mirror: Mirror, whole: Sums) -> list[Option]:
    """Where two supports mirror each other, each carries half, so one force sum gives both."""
    structure, found = equilibrium.structure, []
    for axis, option in enumerate(whole.along_axes):
        pair = [structure.unknowns[index] for index in sorted(option.unknowns)]
        if axis == mirror.axis or len(pair) != 2 or CONSTANT not in option.row:
            continue
        first, second = pair
        are_alike = mirror.images.get(first) == (second, 1) and first.role == Role.REACTION
        if not (are_alike and equilibrium.is_determinate(first)) or numeric.difference(
            *map(equilibrium.value, pair)
        ):
            continue
        for own, image in (pair, pair[::-1]):
            row = {CONSTANT: option.row[CONSTANT], own.index: option.row[own.index] + option.row[image.index]}
            found.append(replace(option, row=row, cost=costs.SYMMETRY, equal=(own.index, image.index)))
        same = relation(structure, whole.body, Symmetry(), {second: S.One, first: S.NegativeOne})
        found.append(replace(same, cost=costs.EQUAL_REACTIONS))
    return found
