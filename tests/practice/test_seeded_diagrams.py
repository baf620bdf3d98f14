"""Every free body of the bundled plane problems, drawn from its own geometry: rightly, and with one slip.

Run as a script for them all: python -m tests.practice.test_seeded_diagrams
"""

import math
from collections import Counter

import pytest

from tests.practice.helpers import subject
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.work.notebook import Notebook
from tutor.problem.bundled import bundled


def arrow(problem, action, turn=0):
    """By its angle and its coordinates, which is not how the judge holds it."""
    force, number = action.force, problem.samples[0].number
    name = f"{abs(number(force.size)):.6g}" if force.unknown is None else ""
    *plane, last = (action.side * number(force.size) * number(each) for each in force.direction.vector)
    place = "at ({:.9f}, {:.9f})".format(*map(number, action.at))
    if force.is_couple:
        return f"{name} couple {'ccw' if (last > 0) != bool(turn) else 'cw'} {place}"
    return f"{name} {math.degrees(math.atan2(last, plane[0])) % 360 + turn:.4f} deg {place}"


def diagrams(name):
    """Each line, whether it is right, and its verdict."""
    problem = subject(name)
    for body in dict.fromkeys(step.body.name for step in problem.solution.steps):
        notebook, _ = judge_line(Notebook(problem), f"body {body}")
        actions = [action for action in notebook.chosen.body.actions if action.force.size != 0]
        right = [arrow(problem, action) for action in actions]
        lists = [(right, True)]
        for index, action in enumerate(actions):
            others = right[:index] + right[index + 1 :]
            lists.append((others, False))
            if action.force.unknown is None or not action.force.is_couple:
                lists.append(
                    ([*others, arrow(problem, action, 180 if action.force.unknown is None else 17)], False)
                )
        for items, is_right in lists:
            line = "forces " + ", ".join(items)
            yield f"{name}: {body}: {line}", is_right, judge_line(notebook, line)[1]


def misjudged(names):
    judged = [each for name in names if subject(name).structure.dimensions == 2 for each in diagrams(name)]
    missed = [
        (line, v.message) for line, is_right, v in judged if v.verdict != ("ok" if is_right else "wrong")
    ]
    return Counter(is_right for _, is_right, _ in judged), missed


@pytest.mark.parametrize("start", [0, 3])
def test_a_right_diagram_is_accepted_and_one_with_a_slip_is_not(start):
    counts, missed = misjudged(entry.name for entry in bundled()[start::9])
    assert counts[True] > 15
    assert missed == []


if __name__ == "__main__":
    counts, missed = misjudged(entry.name for entry in bundled())
    print(
        *missed,
        f"{counts[True]} right diagrams, {counts[False]} with a slip, {len(missed)} misjudged",
        sep="\n",
    )
