"""`tutor draw`."""

from __future__ import annotations

from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tutor.base.errors import Location, refuse
from tutor.base.files.saving import write_atomically
from tutor.cli import common
from tutor.problem.cases import one_case

if TYPE_CHECKING:
    from tutor.figures.scene import Scene
    from tutor.problem.model import Problem

_SUFFIXES = (".svg", ".png", ".pdf", ".tex")


class Show(StrEnum):
    problem = "problem"
    answer = "answer"
    exploded = "exploded"
    maxwell = "maxwell"
    motion = "motion"
    diagrams = "diagrams"
    along = "along"


def draw(
    file: common.File,
    show: Annotated[
        Show | None, typer.Option(case_sensitive=False, help="Which figure; the problem if left out.")
    ] = None,
    body: Annotated[
        str | None, typer.Option(metavar="NAME", help="A free body, such as 'joint A' or 'member BCD'.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write .svg, .png, .pdf or .tex.")
    ] = None,
    member: Annotated[
        str | None, typer.Option(metavar="NAME", help="The member whose diagrams are drawn.")
    ] = None,
    tension_side: common.TensionSide = False,
    case: common.Case = None,
    values: common.Values = None,
    symbolic: common.Symbolic = False,
    units: common.UnitsOption = None,
    ascii: common.Ascii = False,
) -> None:
    """Draw one figure, in the terminal or to a file."""
    if body is not None and show is not None:
        raise refuse(f"--body and --show {show} are two figures", fix="ask for one at a time")
    if output is not None and output.suffix.lower() not in _SUFFIXES:
        raise refuse(
            f"cannot tell what to write to '{output}'", fix="end the name in .svg, .png, .pdf or .tex"
        )
    with common.working():
        problem = one_case(common.read_problem(file, values, symbolic, units), case)
        if show in (Show.diagrams, Show.along) or member is not None or tension_side:
            scene = _diagrams(problem, show, member, tension_side, body)
        else:
            scene = _scene(problem, show or Show.problem) if body is None else _body_scene(problem, body)
    if output is None:
        _print(scene, ascii)
    else:
        write_atomically(output, _encoded(scene, output.suffix.lower()))
        print(f"Wrote {output}")


def _scene(problem: Problem, show: Show) -> Scene:
    from tutor.figures import catalog
    from tutor.mechanics.build.assemble import assemble
    from tutor.notation.quantities import Notation

    if show is Show.problem:
        structure = assemble(problem)
        return catalog.problem_figure(structure, Notation(structure.geometry))
    from tutor.solving.solver import solve

    solution = solve(replace(problem, expect=()), find="all")
    structure, notation = solution.structure, Notation(solution.structure.geometry)
    if show is Show.exploded:
        return catalog.exploded_figure(solution, notation, solved=False)
    if show is Show.maxwell:
        return catalog.maxwell_figure(solution, notation)
    if show is Show.motion:
        driven = solution.failure.motion if solution.failure else None
        if (motion := driven or next(iter(solution.classification.motions), None)) is None:
            raise refuse(f"the {structure.noun} is completely constrained, so it cannot move")
        return catalog.motion_figure(structure, motion, notation)
    if solution.failure is not None:
        raise refuse("these loads cannot be held, so there is no answer to draw", fix="tutor solve says why")
    if structure.can_be_taken_apart:
        return catalog.exploded_figure(solution, notation, solved=True)
    return catalog.answer_figure(solution, notation)


def _diagrams(
    problem: Problem, show: Show | None, member: str | None, tension_side: bool, body: str | None
) -> Scene:
    """One above another; or along the members, where that is asked or they do not lie on one axis."""
    from tutor.figures.diagrams.on_frame import frame_figure
    from tutor.figures.diagrams.stacked import in_one_line, stacked_figure
    from tutor.notation.along_members import AlongNotation
    from tutor.problem.model import Mention
    from tutor.solving.solver import solve

    if body is not None or show not in (None, Show.diagrams, Show.along):
        raise refuse(
            "--member and --tension-side are for diagrams", fix="add --show diagrams, or leave them out"
        )
    name = (
        Mention(f"{member}.diagrams", Location("--member"))
        if member
        else Mention("diagrams", Location("--show"))
    )
    solution = solve(replace(problem, expect=(), plan=(), find=(name,)))
    if solution.inside is None:
        raise refuse("these loads cannot be held, so there is no answer to draw", fix="tutor solve says why")
    profiles, notation = solution.inside.profiles, AlongNotation(solution.structure.geometry)
    groups = in_one_line(profiles)
    along = frame_figure(profiles, notation, tension_side) if show is Show.along or groups[1:] else None
    return along or stacked_figure(groups[0], notation, tension_side)


def _body_scene(problem: Problem, name: str) -> Scene:
    from tutor.figures.body_figure import body_figure
    from tutor.mechanics.build.assemble import assemble
    from tutor.mechanics.naming.body_names import body_named, pins_named
    from tutor.mechanics.structure import Layout
    from tutor.notation.quantities import Notation
    from tutor.problem.model import Mention

    mention = Mention(name, Location("--body"))
    structure = assemble(problem, Layout(pins_named(problem, [mention])))
    return body_figure(structure, body_named(structure, mention), Notation(structure.geometry))


def _print(scene: Scene, ascii: bool) -> None:
    from tutor.figures.backends.braille import to_terminal
    from tutor.render.writers.terminal import needs_ascii, print_lines

    console = common.console()
    print_lines(console, to_terminal(scene, max(40, console.width), ascii or needs_ascii(console)))


def _encoded(scene: Scene, suffix: str) -> bytes:
    from tutor.figures.backends import export, svg, tikz

    if suffix in (".svg", ".tex"):
        return (svg.to_svg if suffix == ".svg" else tikz.to_tikz)(scene).encode()
    return (export.to_png if suffix == ".png" else export.to_pdf)(scene)
