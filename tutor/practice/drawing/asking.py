"""Whether a student is asked to draw a free body, or is shown it."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum

from tutor.mechanics.freebody import BodyKind, FreeBody
from tutor.practice.history.attempts import Record, Skill
from tutor.practice.history.skills import by_skill, is_learnt


class DrawingRule(StrEnum):
    """With `AUTO`, until enough free bodies of that kind have been drawn rightly, one after another."""

    AUTO = "auto"
    ALWAYS = "always"
    NEVER = "never"


def drawing_skill(body: FreeBody) -> Skill:
    if body.kind == BodyKind.WHOLE or body.is_entire:
        return Skill.DRAWING_WHOLE
    kinds = {BodyKind.JOINT: Skill.DRAWING_JOINT, BodyKind.SECTION: Skill.DRAWING_SECTION}
    return kinds.get(body.kind, Skill.DRAWING_MEMBER)


def is_asked_for(rule: DrawingRule, body: FreeBody, attempts: Iterable[Record]) -> bool:
    """A two-force member alone has nothing to draw but what makes it one."""
    if rule == DrawingRule.NEVER or not body.parts:
        return False
    return rule == DrawingRule.ALWAYS or not is_learnt(by_skill(attempts).get(drawing_skill(body), []))
