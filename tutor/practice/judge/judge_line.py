"""The judge's one entrance: a line, and the notebook as it stands after it."""

from __future__ import annotations

from collections.abc import Callable

from tutor.base.errors import ProblemError
from tutor.base.numeric import precise
from tutor.practice.judge.reading.line_statements import Command, Verb, statements_in
from tutor.practice.judge.rulings import on_claims
from tutor.practice.judge.rulings.on_chains import judge_equality
from tutor.practice.judge.rulings.on_force_lists import judge_forces
from tutor.practice.judge.verdicts import Ruling, Verdict, worst
from tutor.practice.judge.work.notebook import Chosen, Notebook


def _choose(notebook: Notebook, text: str) -> Verdict:
    problem = notebook.subject.problem
    if text in problem.points:
        text = f"joint {text}"
    elif text in notebook.subject.structure.members:
        text = f"member {text}"
    try:
        notebook.chosen = Chosen(*notebook.subject.body(text))
    except ProblemError:
        # The lines that follow are not about the free body before.
        notebook.chosen = None
        raise
    return Verdict(Ruling.OK)


_COMMANDS: dict[Verb, Callable[[Notebook, str], Verdict]] = {
    Verb.BODY: _choose,
    Verb.ASSUME: on_claims.assume,
    Verb.FORCES: judge_forces,
    Verb.ZERO: on_claims.zero,
    Verb.TWO_FORCE: on_claims.two_force,
    Verb.INDETERMINATE: on_claims.indeterminate,
    Verb.NO_EQUILIBRIUM: on_claims.no_equilibrium,
    Verb.LET: on_claims.let,
}


@precise
def judge_line(notebook: Notebook, line: str) -> tuple[Notebook, Verdict | None]:
    """There is no verdict on a blank line or a comment. The notebook that is passed is left as it was."""
    verdicts, after = [], notebook
    try:
        for text, statement in statements_in(line):
            after = after.copy()
            after.line, after.text = after.line + 1, text
            if isinstance(statement, Command):
                verdicts.append(_COMMANDS[statement.verb](after, statement.rest))
            else:
                after, verdict = judge_equality(after, statement)
                verdicts.append(verdict)
    except ProblemError as error:
        if after.chosen is None and notebook.chosen is not None:
            notebook = notebook.copy()
            notebook.chosen = None
        return notebook, Verdict(Ruling.UNREADABLE, _sentence(error))
    return after, worst(verdicts) if verdicts else None


def _sentence(error: ProblemError) -> str:
    mistake = error.mistakes[0]
    text = mistake.message + (f" ({mistake.fix})" if mistake.fix else "")
    return text[0].upper() + text[1:] + "."
