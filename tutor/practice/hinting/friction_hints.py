"""What to hint at in a problem with friction: a nudge, the idea, and the line."""

from __future__ import annotations

from tutor.mechanics.rules import AtLimit, Slipping
from tutor.notation.plain import plain
from tutor.practice.hinting.model_lines import typed
from tutor.practice.judge.work.goals import Standing, goals_of
from tutor.practice.judge.work.notebook import Notebook
from tutor.render.friction.limit_rows import law
from tutor.render.friction.motion_phrases import about_to, place_of


def about_a_limit(notebook: Notebook, rule: AtLimit) -> tuple[str, str]:
    structure, place = notebook.subject.structure, place_of(rule.bound)
    so = (
        "friction there is at its limit, against that motion"
        if isinstance(rule, Slipping)
        else "it carries nothing"
    )
    return (
        f"At this limit, what is about to happen at {place}?",
        f"Here {about_to(structure, [rule.bound])}, so {so}.",
    )


def once_the_forces_are_found(notebook: Notebook) -> tuple[tuple[str, str], str] | None:
    """The rungs and the line: for the value of a letter, or to turn to the other limit."""
    subject, limit = notebook.subject, notebook.subject.limit
    if limit is None:
        return None
    if limit.threshold is not None and limit.answer.value is not None and not notebook.roots:
        question, working = limit.answer.question, limit.threshold.working
        last = limit.threshold.margin.bound
        relation = plain(law(subject.notation, last))
        idea = f"Here {about_to(working.structure, [last])}. Put your formulas into {relation}."
        value = typed(subject.notation.rounded(limit.answer.value.number, question.dimension))
        return ("One limit is still unused. Which?", idea), f"{question.owner} = {value}"
    others = (g.name for g in goals_of(notebook) if g.standing != Standing.OK and g.name != limit.answer.name)
    if (name := next((each for each in others if each in subject.whole.limits), None)) is None:
        return None
    idea = f"For {name} it is about to move another way. Turn to it, and begin again."
    return ("This limit is found. Is another asked for?", idea), f"find {name}"
