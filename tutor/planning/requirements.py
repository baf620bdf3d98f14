"""What a problem states under `require`, as equations in its unknowns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from sympy import Expr, S

from tutor.base.errors import refuse
from tutor.mechanics.naming.questions import Question, Questions
from tutor.mechanics.rules import Required
from tutor.mechanics.structure import Structure, Unknown
from tutor.planning.relations import relation
from tutor.planning.route import Option
from tutor.problem.model import Condition

_Shares = tuple[Mapping[Question, Expr], Expr]
"""Multiples of answers and a constant, which add up to zero."""


def is_linear(structure: Structure, condition: Condition) -> bool:
    return as_options(structure, Questions(structure), condition) is not None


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


def as_options(structure: Structure, questions: Questions, condition: Condition) -> list[Option] | None:
    """None if the condition is not linear in the unknowns."""
    options = []
    for shares, total in _in_answers(structure, questions, condition):
        multiples: dict[Unknown, Expr] = {}
        for question, share in shares.items():
            total += share * question.constant
            for unknown, multiple in question.multiples.items():
                multiples[unknown] = multiples.get(unknown, S.Zero) + share * multiple
        multiples = {unknown: multiple for unknown, multiple in multiples.items() if multiple != 0}
        if not multiples:
            return None
        options.append(relation(structure, frozenset(structure.parts), Required(), multiples, total))
    return options or None


def _in_answers(structure: Structure, questions: Questions, condition: Condition) -> list[_Shares]:
    asked = question_for(questions, condition)
    asked |= {each.symbol: questions.load(each.symbol.name) for each in structure.problem.unknowns}
    difference = condition.left - condition.right
    used = {symbol: question for symbol, question in asked.items() if difference.has(symbol)}
    slopes = {question: difference.diff(symbol) for symbol, question in used.items()}
    constant = difference.xreplace(dict.fromkeys(used, S.Zero))
    if not used or any(slope.has(*used) or question.part == "angle" for question, slope in slopes.items()):
        return []
    if not any(question.components for question in slopes):
        return [(slopes, constant)]
    return _vanishing(*slopes) if len(slopes) == 1 and constant == 0 else []


def _vanishing(resultant: Question) -> list[_Shares]:
    """A resultant is zero where each of its components is."""
    parts = [each for each in resultant.components if each.multiples]
    is_one_force = len({unknown for each in parts for unknown in each.multiples}) == 1
    if is_one_force and all(each.constant == 0 for each in parts):
        parts = [replace(parts[0], multiples=dict.fromkeys(parts[0].multiples, S.One))]
    return [({each: S.One}, S.Zero) for each in parts]
