"""Every figure of every bundled problem and reference case."""

from functools import cache
from pathlib import Path

import pytest

from tutor.base.errors import ProblemError
from tutor.figures import catalog
from tutor.figures.backends.braille import terminal_drawing
from tutor.figures.backends.paper import paper_drawing
from tutor.notation.quantities import Notation
from tutor.problem.read.reader import load, loads
from tutor.solving.solver import solve

ROOT = Path(__file__).parents[2]
FILES = [
    file
    for folder in ("problems", "tests/cases", "tests/figures/samples")
    for file in sorted((ROOT / folder).rglob("*.yaml"))
    if "points:" in file.read_text(encoding="utf-8")
]

# Most reference cases are bundled too, under the same name.
_DISTINCT = {file.stem: file for file in reversed(FILES)}

every_file = pytest.mark.parametrize(
    "file",
    [file for file in FILES if file.parent.name == "samples" or _DISTINCT[file.stem] is file],
    ids=lambda file: file.relative_to(ROOT).with_suffix("").as_posix(),
)


@cache
def solutions_of(file):
    solution = solve(load(file))
    return list(solution.cases.values()) or [solution]


def solved(name):
    """A reference case or a sample, and its notation."""
    (solution,) = solutions_of(next(file for file in reversed(FILES) if file.stem == name))
    return solution, Notation(solution.structure.geometry)


def figures_of(solution):
    structure, notation = solution.structure, Notation(solution.structure.geometry)
    yield "problem", catalog.problem_figure(structure, notation)
    for index, step in enumerate(solution.steps):
        yield f"step {index}: {step.body.name}", catalog.step_figure(solution, index, notation)
        if polygon := catalog.polygon_figure(solution, index, notation):
            yield f"polygon {index}", polygon
    yield "progress", catalog.progress_figure(solution, len(solution.steps) // 2, notation)
    yield "answer", catalog.answer_figure(solution, notation)
    yield "exploded", catalog.exploded_figure(solution, notation, solved=False)
    yield "exploded and solved", catalog.exploded_figure(solution, notation, solved=True)
    for motion in solution.classification.motions[:1]:
        yield "motion", catalog.motion_figure(structure, motion, notation)
    try:
        yield "maxwell", catalog.maxwell_figure(solution, notation)
    except ProblemError:
        return


@cache
def drawings_of(solution):
    """Each figure by its name, as it is laid out at 80 columns and on paper."""
    return {
        name: (scene, terminal_drawing(scene, 80), paper_drawing(scene))
        for name, scene in figures_of(solution)
    }


def pratt_text(panels):
    points = [f"L{i}: [{4 * i}, 0]" for i in range(panels + 1)] + [
        f"U{i}: [{4 * i}, 3]" for i in range(1, panels)
    ]
    members = [f"L{i}-L{i + 1}" for i in range(panels)] + [f"U{i}-U{i + 1}" for i in range(1, panels - 1)]
    members += [f"L{i}-U{i}" for i in range(1, panels)] + ["L0-U1", f"U{panels - 1}-L{panels}"]
    members += [f"U{i}-L{i + 1}" if i < panels / 2 else f"L{i}-U{i + 1}" for i in range(1, panels - 1)]
    return f"""
        units: {{length: m, force: kN}}
        points: {{{", ".join(points)}}}
        members: [{", ".join(members)}]
        supports: {{L0: pin, L{panels}: roller}}
        loads: [{", ".join(f"{{at: L{i}, force: 10 down}}" for i in range(1, panels))}]
    """


def pratt(panels):
    return loads(pratt_text(panels))
