"""A sum taken apart: for each term, which force, which part of it, which arm and which sign."""

from __future__ import annotations

from collections import defaultdict

from tutor.mechanics.equations import Equation, Sum, SumKind, Term
from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.structure import Role
from tutor.notation.nodes import signed_sum
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.practice.judge.slips import term_words
from tutor.render.document import (
    Block,
    Phrase,
    Table,
)
from tutor.render.words.phrases import names, paragraph, phrase
from tutor.render.working.equation_math import Known, sum_symbol, term_math


def sum_taken_apart(notation: Notation, body: FreeBody, equation: Equation, known: Known) -> list[Block]:
    sum_, blocks = equation.sum, list[Block]()
    is_plane = notation.geometry.problem.dimensions == 2
    positive = "counter-clockwise" if is_plane else "by the right-hand rule"
    blocks.append(
        paragraph(
            sum_symbol(sum_),
            f" adds the moments about {term_words.centre_text(sum_)}, positive {positive}:"
            if sum_.kind == SumKind.MOMENT
            else " adds the part of each force along that axis:",
        )
    )
    rows = [_term_row(notation, term, sum_, known) for term in equation.terms]
    blocks += [Table((("Term",), ("Why",)), tuple(rows), "ll")] if rows else []
    present = {term.action for term in equation.terms}
    absent: dict[str, dict[str, None]] = defaultdict(dict)
    for action in body.actions:
        if action not in present and action.force.size != 0:
            absent[term_words.why_absent(action, sum_)][force_on_the_page(notation, action)] = None
    for reason, who in absent.items():
        blocks.append(paragraph(f"Left out: {names(who)}. {'It' if len(who) == 1 else 'Each'} {reason}."))
    return blocks


def _term_row(notation: Notation, term: Term, sum_: Sum, known: Known) -> tuple[Phrase, Phrase]:
    who = force_on_the_page(notation, term.action)
    said = [
        term_words.why_this_part(notation, term, who) or f"All of {who}.",
        term_words.why_this_arm(notation, term, sum_),
        term_words.why_this_sign(notation, term, sum_),
    ]
    if term.unknown is not None and (value := known.get(term.unknown)) is not None:
        shown = plain(notation.result(value, term.unknown.dimension))
        said.append(
            f"It was found to be {shown}, " + ("so it drops out." if value.is_zero else "sign and all.")
        )
    written = signed_sum([(term.sign, term_math(notation, term, {}))])
    return phrase("+" * (term.sign > 0), written), phrase(" ".join(filter(None, said)))


def force_on_the_page(notation: Notation, action: Action) -> str:
    force = action.force
    if force.unknown is None:
        return term_words.known_force_text(notation, force, action.point)
    return force.owner if force.unknown.role == Role.MEMBER else plain(notation.symbol(force.unknown))
