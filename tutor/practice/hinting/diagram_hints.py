"""Hints for a free body that the student is drawing."""

from __future__ import annotations

from functools import partial

from tutor.mechanics.freebody import Action, BodyKind
from tutor.mechanics.structure import Role
from tutor.practice.hinting.hints import Hint
from tutor.practice.judge.diagrams.arrow_slips import BOUNDARY
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.slips.term_words import pointing
from tutor.practice.judge.verdicts import MISTAKES, Ruling, Verdict
from tutor.practice.judge.work.drawn_senses import force_text
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.render.words.phrases import in_words


def diagram_hint(notebook: Notebook, chosen: Chosen, last: Verdict | None) -> Hint:
    """After a slip: its rule, then its answer. With arrows drawn, where the next one goes."""
    line, body = partial(all_the_forces, notebook, chosen), chosen.body
    if last is not None and last.slips:
        slip = last.slips[0]
        rungs = dict.fromkeys(filter(None, (slip.idea, slip.nudge and slip.message)))
        return Hint(tuple(rungs) or (BOUNDARY,), MISTAKES[slip.mistake][1], line, reason_at=0)
    missing = judge_line(notebook, "forces")[1]
    if notebook.diagram.items and missing is not None and missing.slips:
        slip = missing.slips[0]
        return Hint((slip.nudge, slip.idea, slip.message), "internal-forces", line)
    what = body.points[0] if body.kind == BodyKind.JOINT else "the body"
    count = len({force_text(notebook.subject, action) for action in body.actions})
    nudge = f"Cut {what} free, and look at everything that you had to cut or take away. Each exerts a force."
    return Hint((nudge, f"There are {in_words(count)}. {BOUNDARY}"), "internal-forces", line, reason_at=0)


def all_the_forces(notebook: Notebook, chosen: Chosen) -> str:
    """With sizes and ways where those can be written plainly, and else by kind."""
    for item in (_in_full, _by_kind):
        line = "forces " + ", ".join(dict.fromkeys(item(notebook, action) for action in chosen.body.actions))
        verdict = judge_line(notebook, line)[1]
        if verdict is not None and verdict.verdict == Ruling.OK:
            break
    return line


def _by_kind(notebook: Notebook, action: Action) -> str:
    force = action.force
    if force.unknown is not None:
        return force_text(notebook.subject, action)
    if force.role in (Role.MEMBER, Role.CABLE) and notebook.subject.names.find(force.owner):
        return force.owner
    return "couples" if force.is_couple else "loads"


def _in_full(notebook: Notebook, action: Action) -> str:
    force, subject = action.force, notebook.subject
    if force.unknown is not None or force.role in (Role.MEMBER, Role.CABLE) or subject.problem.letters:
        return _by_kind(notebook, action)
    way = pointing(action).replace(" and ", "-") if len(action.at) == 2 else ""
    place = f"at {action.point}" if action.point else "" if force.is_couple else "at the centroid"
    return " ".join(filter(None, (f"{abs(subject.samples[0].number(force.size)):.6g}", way, place)))
