"""How a problem's points are shared out, and the keys of a set file that change it."""

from __future__ import annotations

import re
from dataclasses import fields, replace

from tutor.base.errors import quoted, refuse
from tutor.base.frozen import frozen
from tutor.course import set_limits
from tutor.problem.read.fields import Fields, Report, text_of
from tutor.problem.read.yaml_tree import Node


@frozen
class Rubric:
    """The first three are weights. The last two are what such an answer earns, in per cent of a right one."""

    bodies: float = 20
    equations: float = 40
    answers: float = 40
    follow_through: float = 75
    no_working: float = 75

    @property
    def weight(self) -> float:
        return self.bodies + self.equations + self.answers

    def on_answers_alone(self) -> Rubric:
        return replace(self, bodies=0, equations=0, answers=100, no_working=100)


@frozen
class Worth:
    """What a problem is worth, in every variant."""

    points: float = 10
    rubric: Rubric = Rubric()


def read_worth(keys: Fields, before: Worth, report: Report) -> Worth:
    """What `points` and `rubric` leave unsaid stays as it was."""
    points, rubric = before.points, before.rubric
    if "points" in keys:
        points = _number(keys["points"], "'points'", set_limits.POINTS)
    if "rubric" in keys:
        given = Fields(keys["rubric"], [each.name for each in fields(Rubric)], "a rubric", report)
        rubric = replace(rubric, **{key: _share(key, node) for key, node in given.items()})
        if not rubric.weight:
            raise refuse("this rubric gives points for nothing", given.where, "give 'answers' a weight")
    return Worth(points, rubric)


def _share(key: str, node: Node) -> float:
    share = _number(node, f"'{key}'", 100, "%?")
    if key in ("follow_through", "no_working") and 0 < share <= 1:
        raise refuse(f"'{key}' is in per cent", node.where, f"write {100 * share:g}")
    return share


def _number(node: Node, what: str, most: int, unit: str = "") -> float:
    text = text_of(node, "a number")
    number = re.fullmatch(rf"([0-9]{{1,9}}\.?[0-9]{{0,9}}|\.[0-9]{{1,9}}) ?{unit}", text)
    if not number or float(number[1]) > most:
        raise refuse(f"{what} must be a number from 0 to {most}, not {quoted(text)}", node.where)
    return float(number[1])
