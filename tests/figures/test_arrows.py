"""Each arrow, as it is finally drawn, points the way that its terms' signs say."""

import cmath
import math
from collections import defaultdict
from itertools import pairwise

import pytest

from tests.figures.gallery import drawings_of, every_file, solutions_of, solved
from tutor.base.vectors import page_cross, page_dot, page_unit
from tutor.figures import catalog
from tutor.figures.backends.braille import to_terminal
from tutor.figures.layout.placed import Path, Writing
from tutor.figures.scene import Arrow, Axes, Bearing, Couple, Triangle
from tutor.mechanics.equations import equation, force_sum
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation


def drawn_arrows(drawing):
    """The points of each action's arrow, from its tail to its head; a terminal has a sign for a couple."""
    arrows = {}
    for mark in drawing.marks:
        if isinstance(mark, Path) and mark.heads and isinstance(mark.source, Arrow | Couple):
            arrows[mark.source.action] = mark.points
        elif (
            isinstance(mark, Writing) and isinstance(mark.source, Couple) and mark.source.action not in arrows
        ):
            text = next(
                (t for t in map(plain, drawing.key) if t.startswith(plain(mark.text))), plain(mark.text)
            )
            arrows[mark.source.action] = {(True, False): (1, 1j, -1), (False, True): (-1, 1j, 1)}[
                "↺" in text, "↻" in text
            ]
    return arrows


def shares(problem, terms):
    """What each action adds to an equation, for a size of one."""
    total = defaultdict(float)
    for term in terms:
        arm = 1 if term.arm is None else problem.number(term.arm)
        total[term.action] += term.sign * problem.number(term.factor.value) * arm
    return total


def share_by_eye(problem, action, points, sum_):
    """The same, read off the drawing of a plane free body."""
    if action.force.is_couple:
        turning = sum(page_cross(b - a, c - b) for (a, b), (_, c) in pairwise(pairwise(points)))
        return math.copysign(1, turning) if sum_.kind == "moment" else 0
    direction = page_unit(points[-1] - points[0])
    if sum_.kind == "force":
        return page_dot(direction, page_unit(complex(*map(problem.number, sum_.axis))))
    place, centre = (complex(*map(problem.number, vector)) for vector in (action.at, sum_.centre))
    return page_cross(place - centre, direction)


@every_file
def test_arrows_agree_with_terms(file):
    for solution in solutions_of(file):
        structure, problem = solution.structure, solution.structure.problem
        for index, step in enumerate(solution.steps):
            scene, *drawings = drawings_of(solution)[f"step {index}: {step.body.name}"]
            for drawing in drawings:
                arrows = drawn_arrows(drawing)
                if not any("joints are shown" in plain(note) for note in scene.notes):
                    assert arrows.keys() == set(step.body.actions)
                if problem.dimensions == 3:
                    check_in_space(structure, step.body, scene, arrows)
                    continue
                for line in (line for line in step.lines if line.equation.sum.kind in ("force", "moment")):
                    written = shares(problem, line.equation.terms)
                    for action in (action for action in arrows if action.force.size != 0):
                        seen = share_by_eye(problem, action, arrows[action], line.equation.sum)
                        assert seen == pytest.approx(written[action], abs=1e-6), (
                            step.body.name,
                            action.force.owner,
                        )


def check_in_space(structure, body, scene, arrows):
    axes = next(item.directions for item in scene.items if isinstance(item, Axes))
    parts = [
        shares(structure.problem, equation(structure, body, force_sum(axis, 3)).terms) for axis in range(3)
    ]
    for action, (tail, tip) in arrows.items():
        components = [
            action.sign(axis) if action.force.is_couple else parts[axis][action] for axis in range(3)
        ]
        if action.force.size != 0 and (not action.force.is_couple or action.slope.axis is not None):
            expected = sum(component * axis for component, axis in zip(components, axes, strict=True))
            assert page_unit(tip - tail) == pytest.approx(page_unit(expected))


def step_named(solution, name):
    return next(index for index, step in enumerate(solution.steps) if step.body.name == name)


def test_a_joint_as_the_book_draws_it():
    solution, notation = solved("overhang")
    scene = catalog.step_figure(solution, step_named(solution, "joint A"), notation)
    arrows = {
        plain(item.label.short or item.label.text): item for item in scene.items if isinstance(item, Arrow)
    }
    directions = {name: arrow.direction for name, arrow in arrows.items()}
    assert directions == pytest.approx({"2000 lb": -1j, "F_AB": 1, "F_AD": 0.6 - 0.8j})
    assert isinstance(arrows["F_AD"].slope, Triangle)
    assert [plain(side) for side in arrows["F_AD"].slope[:3]] == ["3", "4", "5"]
    lines = [line.plain for line in to_terminal(scene, 80)]
    assert len(lines) <= 11
    assert [head in "".join(lines) for head in "▼▷◿▲◁"] == [True, True, True, False, False]


def test_a_known_force_keeps_its_sense_and_shows_its_sign():
    solution, notation = solved("overhang")
    body = solution.steps[step_named(solution, "joint D")].body
    known = {unknown: value for unknown, value in solution.values.items() if unknown.name == "F_AD"}
    arrows = [
        item
        for item in catalog.body_figure(solution.structure, body, notation, known).items
        if isinstance(item, Arrow)
    ]
    (found,) = (arrow for arrow in arrows if arrow.style == "known")
    assert (plain(found.label.text), found.direction) == ("F_AD = −2500 lb", pytest.approx(-0.6 + 0.8j))
    assert {plain(arrow.label.text) for arrow in arrows if arrow.style == "unknown"} == {"F_BD", "F_DE"}


@every_file
def test_a_marked_angle_is_the_one_in_the_equations(file):
    for solution in solutions_of(file):
        for index in range(len(solution.steps)):
            for item in catalog.step_figure(solution, index, Notation(solution.structure.geometry)).items:
                if isinstance(item, Arrow) and isinstance(item.slope, Bearing):
                    drawn = abs(cmath.phase(item.direction / item.slope.reference))
                    assert drawn == pytest.approx(solution.structure.problem.number(item.action.slope.angle))


@every_file
def test_parts_that_touch_have_equal_and_opposite_arrows(file):
    for solution in solutions_of(file):
        for is_solved in (False, True):
            scene = catalog.exploded_figure(solution, Notation(solution.structure.geometry), is_solved)
            by_force = defaultdict(list)
            for item in scene.items:
                if isinstance(item, Arrow | Couple) and item.action and item.action.force.by is not None:
                    sense = item.direction if isinstance(item, Arrow) else item.is_counter_clockwise - 0.5
                    by_force[item.action.force].append((sense, plain(item.label.text)))
            for force, arrows in by_force.items():
                is_anchored = not solution.structure.anchors.keys().isdisjoint((force.on.part, force.by.part))
                if force.on.part != force.by.part and len(solution.structure.parts) <= 28 and not is_anchored:
                    assert sum(sense for sense, _ in arrows) == pytest.approx(0)
                    assert len({text for _, text in arrows}) == 1
