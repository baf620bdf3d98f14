"""How an unstable structure moves."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise

from tutor.base.vectors import page_cross, page_unit
from tutor.figures.descriptions import some
from tutor.figures.parts.member_shapes import outline, shaft_of, wheel_centre
from tutor.figures.parts.sketch import Sketch
from tutor.figures.parts.view import Projection
from tutor.figures.scene import (
    Arrow,
    ArrowSide,
    Couple,
    Dot,
    DotKind,
    Label,
    Scene,
    Spot,
    Tag,
    line,
)
from tutor.mechanics.stability.motion import Motion, MotionKind
from tutor.mechanics.structure import Structure
from tutor.notation.nodes import Words
from tutor.notation.quantities import Notation
from tutor.problem.model import Member


def motion_figure(structure: Structure, motion: Motion, notation: Notation) -> Scene:
    named = [name for name in motion.names if name in structure.problem.points]
    sketch = Sketch(structure, notation, about=[named[:6]])
    view = sketch.view
    sketch.add_members(dict.fromkeys(structure.members, "faded"))
    sketch.add_connections()
    sketch.add_supports()
    sketch.add_cables(with_ends=True)
    is_turning = motion.kind == MotionKind.TURNS and structure.dimensions == 2
    sketch.add_points(named if is_turning else ())
    moving = _add_moved(sketch, motion)
    if is_turning and not named:
        centre = complex(*motion.vector)
        if min(abs(centre - view.point(name)) for name in sketch.points) < 5 * sketch.step:
            sketch.items += [
                Dot(centre, DotKind.CENTRE),
                Tag(Spot(centre), Label(Words("turns about here"), "centre")),
            ]
    if motion.kind == MotionKind.SPINS:
        note = description = f"{some(motion.names)} can spin."
    elif not structure.members:
        note = description = "The cable can run through the pulleys."
    else:
        note = "The arrows show how it can move, much enlarged."
        description = f"It moves most at {some(moving) or 'no joint'}."
    notes = (*sketch.notes, Words(note))
    return Scene((sketch.panel(),), f"How the {structure.noun} can move. {description}", notes)


def _add_moved(sketch: Sketch, motion: Motion) -> list[str]:
    """Each member where it goes. Returns the points that go furthest."""
    structure, view, reach = sketch.structure, sketch.view, 0.2 * sketch.step
    moving: dict[str, complex] = {}
    for member in filter(sketch.shows_all, sketch.members):
        shifts = {name: view.projected(shift) * reach for name, shift in motion.shifts[member.name].items()}
        far = {name: shift for name, shift in shifts.items() if abs(shift) > 0.55 * reach}
        moving = far | moving
        names = shaft_of(structure, member) if len(view.axes) == 3 else member.points
        if (hub := wheel_centre(structure, view, member)) is not None:
            rim = max(member.points, key=lambda name: abs(view.point(name) - view.point(hub)))
            turning = page_cross(page_unit(view.point(rim) - view.point(hub)), shifts[rim] - shifts[hub])
            if abs(turning) > 1e-9 * reach:
                sketch.items.append(Couple(view.point(hub), turning > 0, Label(Words("turns"), "unknown")))
        elif structure.is_pin_jointed or any(abs(shifts[name]) > 1e-9 * reach for name in names):
            sketch.items.append(line("moved", *_moved_outline(view, member, names, shifts)))
        if motion.kind == MotionKind.SPINS and member.name in motion.names:
            _add_spin(sketch, member.points)
    for name, shift in moving.items():
        sketch.items.append(line("load", view.point(name), view.point(name) + shift)._replace(has_head=True))
    return sorted(moving)


def _moved_outline(
    view: Projection, member: Member, names: Sequence[str], shifts: Mapping[str, complex]
) -> list[complex]:
    start, end = view.point(names[0]), view.point(names[-1])
    if member.shape == "straight" or len(view.axes) == 3 or start == end:
        return [view.point(name) + shifts[name] for name in names]
    turn = (shifts[names[-1]] - shifts[names[0]]) / (end - start)
    return [place + shifts[names[0]] + turn * (place - start) for place in outline(view, member)]


def _add_spin(sketch: Sketch, points: tuple[str, ...]) -> None:
    places = [sketch.view.point(name) for name in points]
    label = Label(Words("spins"), "unknown")
    if len(places) == 1 or len(sketch.view.axes) == 2:
        sketch.items.append(Couple(places[0], True, label))
    else:
        start, end = next(pairwise(places))
        sketch.items.append(Arrow(start, page_unit(start - end), "unknown", label, ArrowSide.AHEAD, heads=2))
