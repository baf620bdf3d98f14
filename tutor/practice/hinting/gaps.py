"""A right line with a gap where the student slipped."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import NamedTuple

from tutor.base.linear import CONSTANT
from tutor.mechanics.equations import Sum, Term, equation
from tutor.notation.nodes import signed_sum
from tutor.practice.hinting.model_lines import name_of, typed
from tutor.practice.judge.comparing.shares import about_load
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.work.drawn_senses import force_text, forces_text
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.render.working.equation_math import term_math

_GAP = "____"


class GappedLine(NamedTuple):
    lead: str
    line: str


def sum_with_a_gap(
    notebook: Notebook, drawn: Chosen, sum_: Sum, abouts: Collection[str | None]
) -> GappedLine | None:
    """At the forces that the slips are about; if they are about none of its terms, at every one."""
    subject, terms = notebook.subject, equation(drawn.structure, drawn.body, sum_).terms

    def about(term: Term) -> str:
        name = None if term.unknown is None else subject.name_of(term.unknown)
        return about_load(term.action.force) if name is None else name.usual.variable.about

    def written(term: Term) -> str:
        if term in open_:
            return f"+ ({_GAP})" + (f" {force_text(subject, term.action)}" if term.unknown else "")
        text = typed(signed_sum([(1, term_math(subject.notation, term, {}))]))
        return f"{'+' if term.sign > 0 else '-'} {text}"

    open_ = [term for term in terms if about(term) in abouts] or list(terms)
    if not open_:
        return None
    line = re.sub(r"^(?:\+|(-)) ", r"\1", " ".join(map(written, terms)))
    who = forces_text(subject, [term.action for term in open_])
    return GappedLine(f"Fill in what goes with {who}, sign and all:", f"{sum_.label}: {line} = 0")


def value_with_a_gap(notebook: Notebook, variable: Variable, is_of_sense: bool) -> GappedLine | None:
    """The student's equation with all else worked out; or their size, with its sense left open."""
    subject, name = notebook.subject, name_of(notebook.subject, variable)
    truth = subject.truth(variable, 0)
    if subject.problem.letters or variable.unknown is None or truth is None:
        return None
    if is_of_sense:
        line = (
            f"{name.shown} = {abs(truth):.4g} {_GAP}"
            if name.question.is_axial
            else f"{name.shown} = {_GAP} {abs(truth):.4g}"
        )
        return GappedLine(
            "Fill in T or C:" if name.question.is_axial else "Fill in the sign:", line.replace("e+", "e")
        )
    known, index = notebook.before(variable).shown(with_equations=False), variable.unknown.index
    for row in (entry.rows[0] for entry in reversed(notebook.entries) if entry.is_right):
        rest = known.of_form(
            {column: value for column, value in row.items() if column != index} or {CONSTANT: 0.0}
        )
        if row.get(index) and rest is not None:
            times = row[index] * notebook.as_drawn(name).sign
            line = f"({times:.4g}) {name.shown} = {-rest + 0.0:.6g}, so {name.shown} = {_GAP}"
            return (
                GappedLine("With what you know put in, your equation is:", line) if abs(times) != 1 else None
            )
    return None
