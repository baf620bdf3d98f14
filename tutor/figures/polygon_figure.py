"""The forces on a joint, laid tip to tail."""

from __future__ import annotations

import cmath

from tutor.base.vectors import page_cross, page_unit
from tutor.figures import descriptions
from tutor.figures.parts import forces
from tutor.figures.parts.guards import closes, confirm_may_stay_open
from tutor.figures.parts.view import view_of
from tutor.figures.scene import Along, Item, Label, Panel, Polyline, Scene, Spot, Style
from tutor.mechanics.freebody import BodyKind
from tutor.mechanics.structure import Force, Role
from tutor.mechanics.value import Value
from tutor.notation.nodes import EQUALS, MINUS, Mark, Math, Words, row
from tutor.notation.quantities import Notation
from tutor.solving.solution import Solution


def polygon_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    """To scale, with each force pointing as it really acts. None where the forces make no polygon."""
    structure, body = solution.structure, solution.steps[index].body
    if body.kind != BodyKind.JOINT or structure.dimensions == 3:
        return None
    view, before = view_of(structure.geometry), solution.known_before(index)
    sides: list[tuple[complex, Label]] = []
    said = []
    for action in body.actions:
        force, label = action.force, forces.force_label(action.force, forces.NOTHING, notation)
        size = structure.geometry.number(force.size)
        if force.unknown is not None:
            if solution.found_in.get(force.unknown, index + 1) > index:
                return None
            value = forces.value_of(force, solution.values[force.unknown], notation)
            size = value.number
            label = _found_label(
                force, label.text, value, "known" if force.unknown in before else "unknown", notation
            )
        if size:
            sides.append((size * action.side * view.direction(force.direction.vector), label))
            said.append(
                descriptions.of_action(
                    structure, forces.reversed_action(action) if size < 0 else action, label.text
                )
            )
    if len(sides) < 3 or all(
        abs(page_cross(page_unit(side), page_unit(sides[0][0]))) < 1e-9 for side, _ in sides
    ):
        return None
    if not closes([side for side, _ in sides], sum(abs(side) for side, _ in sides)):
        confirm_may_stay_open(solution, f"the force polygon of {body.name}")
        return None
    # In the order of their directions the sides enclose a convex figure, so none crosses another.
    sides.sort(key=lambda side: round(cmath.phase(side[0] * cmath.rect(1, 0.01)), 9))
    items: list[Item] = []
    tail = 0j
    for side, label in sides:
        items += [
            Polyline((Spot(tail), Spot(tail + side)), label.style, has_head=True),
            Along(tail, tail + side, label, False),
        ]
        tail += side
    name = f"Force {'triangle' if len(sides) == 3 else 'polygon'} of {body.name}"
    panel = Panel(tuple(items), Words(name.replace("Force", "force")), size=0.75)
    return Scene((panel,), f"{name}, tip to tail: {descriptions.some(said, '; ')}.")


def _found_label(force: Force, name: Math, value: Value, style: Style, notation: Notation) -> Label:
    """A side's length is a size. A member's says T or C; any other that came out negative is −name."""
    assert force.unknown is not None
    size = notation.result(-value if value.number < 0 else value, "force")
    if force.role == Role.MEMBER and not value.has_letters:
        sense = "T" if value.number * force.unknown.sense > 0 else "C"
        return Label(row(name, EQUALS, size, Words(sense)), style, short=name)
    if value.number < 0:
        name = row(Mark(MINUS), name)
    return Label(row(name, EQUALS, size), style, short=name)
