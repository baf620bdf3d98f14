"""The sum that a student's label names, and the sums that a line without one may be."""

from __future__ import annotations

import re
from dataclasses import replace

from tutor.base import vectors
from tutor.base.errors import refuse
from tutor.base.numeric import precise
from tutor.base.vectors import Vector
from tutor.mechanics.equations import Sum, SumKind, force_sum, moment_about
from tutor.mechanics.freebody import BodyKind
from tutor.mechanics.naming.sum_names import across, sum_named
from tutor.mechanics.structure import Structure
from tutor.notation.plain import plain
from tutor.practice.judge.comparing.shares import view_of
from tutor.practice.judge.reading.vocabulary import vocabulary_of
from tutor.practice.judge.truth.samples import Linear
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.problem.model import Mention
from tutor.render.working.equation_math import sum_symbol

_BY_A_FORCE = re.compile(r"F (along|across) (\S+)", re.IGNORECASE)
_VAGUE = re.compile(
    r"F|M_?[xyz]?|F_?(?:[xy]'|[nt])|\(?\d+\)?|(?:from|back in) \(\d+\)|\([\d, ]+\) in \(\d+\)"
)
_MOST_CENTRES = 8


@precise
def sum_labelled(notebook: Notebook, label: str) -> Sum | None:
    """None where the label leaves the sum open, as `M` and `(2)` do."""
    subject, structure = notebook.subject, notebook.subject.structure
    is_point = label[1:].lstrip("_") in subject.problem.points and label[:1] == "M"
    if not label or (_VAGUE.fullmatch(label) and not is_point):
        return None
    if (found := _BY_A_FORCE.fullmatch(label)) is None:
        return sum_named(structure, Mention("F" + label if label.lower() in vectors.AXES else label))
    name = vocabulary_of(notebook).force(found[2].replace(",", "."))
    if name is None and (line := _line_named(structure, found[2])) is not None:
        return _by_a_line(structure, found[2], line, is_along=found[1].lower() == "along")
    unknown = None if name is None else name.usual.variable.unknown
    if name is None or unknown not in structure.force_of or structure.force_of[unknown].is_couple:
        raise refuse(f"'{found[2][:40]}' is not an unknown force", fix="write such as F along AB")
    force = structure.force_of[unknown]
    labels = f"F along {name.shown}", f"F across {name.shown}"
    if [each for each in structure.unknowns if each.is_friction] == [unknown]:
        labels = "F along the surface", "F normal to the surface"
    if found[1].lower() == "along":
        return Sum(SumKind.FORCE, labels[0], force.direction.vector)
    if structure.dimensions == 3:
        raise refuse("in space, many directions lie across a force", fix="write Fx, Fy, Fz or F along AB")
    return Sum(SumKind.FORCE, labels[1], across(structure, [force]).axis)


def _line_named(structure: Structure, word: str) -> Vector | None:
    """Along a straight member, or from one point to another."""
    points, member = structure.problem.points, structure.members.get(word)
    ends = [
        (a, word.removeprefix(a)) for a in points if word.startswith(a) and word.removeprefix(a) in points
    ]
    if member is not None and len(member.points) > 1:
        ends = [(member.points[0], member.points[-1])]
    lines = (vectors.minus(points[end], points[start]) for start, end in ends)
    return next((line for line in lines if any(line)), None)


def _by_a_line(structure: Structure, word: str, line: Vector, is_along: bool) -> Sum:
    if is_along:
        return Sum(SumKind.FORCE, f"F along {word}", line)
    if structure.dimensions == 3:
        raise refuse("in space, many directions lie across a line", fix="write Fx, Fy, Fz or F along AB")
    return Sum(SumKind.FORCE, f"F across {word}", vectors.to_left(line))


def likely_sums(chosen: Chosen) -> list[Sum]:
    """Along each axis; then about the points where unknowns act, and about the far ends of cut members."""
    structure, body = chosen.structure, chosen.body
    sums = [force_sum(index, structure.dimensions) for index in range(structure.dimensions)]
    if body.kind == BodyKind.JOINT:
        return sums
    ends = (end for a in body.actions if a.force.unknown for end in (a.force.on, a.force.by))
    points = dict.fromkeys([*(end.point for end in ends if end and end.point), *body.points])
    axes = (2,) if structure.dimensions == 2 else (0, 1, 2)
    return sums + [moment_about(structure, point, axis) for point in points for axis in axes][:_MOST_CENTRES]


def sums_across(notebook: Notebook) -> list[Sum]:
    """Across each inclined unknown: what a triangle of forces at a joint comes to, or the axes of a slope."""
    chosen = notebook.chosen
    if chosen is None or chosen.structure.dimensions == 3:
        return []
    inclined = [a.force for a in chosen.body.actions if a.force.unknown and a.slope.axis is None]
    if chosen.body.kind != BodyKind.JOINT:
        rough = {f.owner for f in inclined if f.unknown and f.unknown.is_friction}
        shown = notebook.subject.name_of
        named = ((f, shown(f.unknown)) for f in inclined if f.unknown and f.owner in rough)
        return [replace(across(chosen.structure, [f]), label=f"F across {n.shown}") for f, n in named if n][
            :2
        ]
    return [replace(across(chosen.structure, [f]), label=f"F across {f.owner}") for f in inclined[:2]]


def sum_text(sum_: Sum) -> str:
    is_sloping = sum_.kind == SumKind.FORCE and len(sum_.label) > 2
    return f"Σ{sum_.label}" if is_sloping else plain(sum_symbol(sum_))


def body_rows(notebook: Notebook, sample: int) -> list[Linear]:
    """All that the chosen free body has to say."""
    subject, chosen = notebook.subject, notebook.chosen
    if chosen is None:
        return []
    sums = likely_sums(chosen)[: 3 * (chosen.structure.dimensions - 1)]
    return [view_of(subject, chosen.structure, chosen.body, each).row(subject, sample) for each in sums]
