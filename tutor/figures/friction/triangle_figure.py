"""A block or wedge with the whole force of each contact, beside its triangle of forces."""

from __future__ import annotations

import cmath
from collections.abc import Sequence

from tutor.figures.parts.sketch import Sketch
from tutor.figures.scene import Along, Arrow, Item, Label, Panel, Scene, line
from tutor.mechanics.structure import Structure
from tutor.notation.nodes import Math
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.solving.friction.friction_triangles import FrictionTriangle


def triangle_figure(
    structure: Structure, triangle: FrictionTriangle, names: Sequence[Math], notation: Notation
) -> Scene:
    body = triangle.body
    sketch = Sketch(structure, notation, body.members, body.points)
    sketch.add_members()
    sketch.add_points()
    tail, sides = 0j, list[Item]()
    for name, side in zip(names, triangle.sides, strict=True):
        label, way = Label(name, "known" if side.is_known else "unknown"), cmath.rect(1, side.heading)
        sketch.items.append(Arrow(sketch.view.at(side.force.on.at), way, label.style, label))
        tip = tail + side.size * way
        sides += [line(label.style, tail, tip)._replace(has_head=True), Along(tail, tip, label, False)]
        tail = tip
    longest = max(side.size for side in triangle.sides)
    description = f"Free body of {body.name}, and its triangle of forces: {', '.join(map(plain, names))}."
    return Scene((sketch.panel(), Panel(tuple(sides), None, longest, 0.5)), description, has_one_scale=False)
