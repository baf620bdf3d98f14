"""What has been found: on the structure as it stands, or taken apart."""

from __future__ import annotations

from dataclasses import replace

from tutor.base.vectors import page_cross, page_unit
from tutor.figures import descriptions
from tutor.figures.body_figure import body_sketch
from tutor.figures.parts import forces
from tutor.figures.parts.forces import Known, sentence
from tutor.figures.parts.member_shapes import outline
from tutor.figures.parts.sketch import Sketch
from tutor.figures.parts.view import MOST_POINTS
from tutor.figures.scene import Along, Label, Scene, Style, line
from tutor.mechanics.freebody import Action, BodyKind, action_of, free_body, tension_sign, two_force_body
from tutor.mechanics.structure import Force, Role
from tutor.mechanics.value import Value
from tutor.notation.formulas import letter
from tutor.notation.nodes import EQUALS, ZERO, Math, Number, Words, items_of, listed, row
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.problem.model import Member
from tutor.solving.solution import Solution

_MOST_WITH_UNITS = 9


def answer_figure(solution: Solution, notation: Notation) -> Scene:
    structure = solution.structure
    asked = [name for name in solution.answers if name in structure.two_force]
    if len(asked) > 12:
        asked = [
            max(asked, key=lambda name: abs(value.number) if (value := solution.answers[name].value) else 0)
        ]
    return _with_forces(solution, notation, solution.values, asked, "The forces that were found")


def progress_figure(solution: Solution, index: int, notation: Notation) -> Scene:
    known = {unknown: solution.values[unknown] for unknown, step in solution.found_in.items() if step < index}
    latest = [unknown.owner for unknown in known if unknown.role == Role.MEMBER][-1:]
    return _with_forces(solution, notation, known, latest, "What is known so far")


def _with_forces(solution: Solution, notation: Notation, known: Known, about: list[str], title: str) -> Scene:
    structure = solution.structure
    sketch = Sketch(structure, notation, about=[[p for name in about for p in structure.two_force[name]]])
    found = _member_labels(sketch, solution, known)
    styles: dict[str, Style] = {member.name: "faded" for member in sketch.members if found}
    sketch.add_members(styles | {name: label.style for name, label in found.items()})
    sketch.add_connections()
    sketch.add_cables(with_ends=True, known=known)
    sketch.add_points()
    sketch.add_loads(known, with_slopes=False)
    said = [plain(label.entry or label.text) for label in found.values()]
    for member in sketch.members:
        if member.name in found and sketch.shows_all(member):
            _label_force(sketch, member, found[member.name])
    said += _add_reactions(sketch, known)
    for force in structure.forces:
        if force.role == Role.WEIGHT and sketch.shows(force.on.point):
            sketch.add_load(force, known, with_slope=False)
    said += _add_loads_and_tensions(sketch, known)
    sketch.notes += _roots(solution, notation)
    description = f"{title}, on the {structure.noun}: {descriptions.some(said, '; ') or 'none'}."
    return Scene((sketch.panel()._replace(size=1.2),), description, tuple(sketch.notes))


def _member_labels(sketch: Sketch, solution: Solution, known: Known) -> dict[str, Label]:
    """Of the two-force members whose forces are known. Where members are many, the unit is said once."""
    structure, notation = sketch.structure, sketch.notation
    found = {
        member.name: result
        for member in sketch.members
        if member.name in structure.two_force and (result := _axial(solution, member.name, known, notation))
    }
    force_unit = items_of(notation.with_unit(Number("2"), "force"))[-1]
    is_crowded = len(sketch.members) > _MOST_WITH_UNITS and not structure.problem.letters
    if found and is_crowded and isinstance(force_unit, Words):
        sketch.notes.append(Words(f"Member forces are in {force_unit.text}."))
        for name, label in found.items():
            found[name] = label._replace(text=row(*(i for i in items_of(label.text) if i != force_unit)))
    return found


def _add_reactions(sketch: Sketch, known: Known) -> list[str]:
    """Arrows for the supports that are solved, and symbols for the rest. Returns the arrows in words."""
    structure = sketch.structure
    said, unsolved = [], set()
    for support in structure.problem.supports:
        reactions = [f for f in structure.forces if f.source is support and sketch.shows(support.point)]
        if support.type == "continues" or not any(force.unknown in known for force in reactions):
            unsolved.add(support.point)
            continue
        for force in reactions:
            if not _is_found_zero(force, known):
                action, label = _as_it_acts(action_of(structure, force, 1), known, sketch.notation)
                sketch.items.append(forces.arrow(sketch.view, action, label, None))
                said.append(descriptions.of_action(structure, action, label.text))
    sketch.add_supports(unsolved)
    return said


def _is_found_zero(force: Force, known: Known) -> bool:
    return force.unknown is not None and force.unknown in known and known[force.unknown].is_zero


def _add_loads_and_tensions(sketch: Sketch, known: Known) -> list[str]:
    """Those that were found, in words. A cable that is tied at its end has no arrow, so the key has it."""
    notation, said = sketch.notation, []
    tied = {cable.name for cable in sketch.problem.cables if isinstance(cable.end, str)}
    for unknown, value in known.items():
        if unknown.role in (Role.LOAD, Role.CABLE):
            size = row(notation.symbol(unknown), EQUALS, notation.result(value, unknown.dimension))
            said.append(plain(size))
            if unknown.role == Role.CABLE and unknown.owner in tied:
                sketch.notes.append(size)
    return said


def _label_force(sketch: Sketch, member: Member, label: Label) -> None:
    """A bent or curved member's force acts along the straight line between its ends."""
    start, end = map(sketch.view.point, sketch.structure.two_force[member.name])
    if any(
        abs(page_cross(page_unit(end - start), p - start)) > 1e-6 * sketch.step
        for p in outline(sketch.view, member)
    ):
        sketch.items += [line("guide", start, end), Along(start, end, label)]
    else:
        sketch.label_member(member, label)


def _roots(solution: Solution, notation: Notation) -> list[Math]:
    """Where a letter is found from a condition, the forces are in that letter, and the key has its values."""
    if solution.finding is None:
        return []
    parts: list[Math | str] = []
    for sought, values in zip(
        solution.finding.letters, zip(*solution.finding.places, strict=True), strict=False
    ):
        roots = listed(*(notation.result(value, sought.dimension) for value in values))
        parts += ("and" if parts else "the condition is met at", letter(sought.symbol.name), EQUALS, roots)
    return [sentence(*parts)] if parts else []


def _axial(solution: Solution, name: str, known: Known, notation: Notation) -> Label | None:
    """A two-force member's label, if its force is known."""
    structure = solution.structure
    force = structure.member_forces[name]
    unknown, answer = force.unknown, solution.answers.get(name)
    if unknown in solution.slack and (unknown in known or known is solution.values):
        return Label(Words("slack"), "slack", entry=Words(f"{name}: slack"))
    if answer is not None and answer.value is not None and (unknown in known or known is solution.values):
        tension, is_sure = answer.value, answer.condition is None
    elif unknown is not None and unknown in known and unknown.role == Role.MEMBER:
        tension = known[unknown].times_sign(unknown.sense)
        is_sure = not tension.has_letters or tension.exact.is_positive is not None
    elif unknown is None:
        given = tension_sign(structure, force) * force.size / structure.members[name].count
        tension = Value.of(given, structure.geometry)
        is_sure = not tension.has_letters or tension.exact.is_positive is not None
    else:
        return None
    text: Math
    style: Style
    if tension.is_zero:
        text, style = ZERO, "zero"
    elif not is_sure or not tension.number:
        text, style = sentence(notation.result(tension, "force"), "(T if positive)"), "bar"
    elif tension.number > 0:
        text, style = sentence(notation.result(tension, "force"), "T"), "tension"
    else:
        text, style = sentence(notation.result(-tension, "force"), "C"), "compression"
    return Label(text, style, entry=sentence(f"{name}:", text))


def _as_it_acts(action: Action, known: Known, notation: Notation) -> tuple[Action, Label]:
    """A force that has been found points the way that it really acts, and is labelled with its size."""
    force = action.force
    if force.unknown is None or force.unknown not in known:
        return action, forces.force_label(force, known, notation)
    value = forces.value_of(force, known[force.unknown], notation)
    if value.number < 0:
        action, value = forces.reversed_action(action), -value
    return action, Label(notation.result(value, "couple" if force.is_couple else "force"), "known")


def exploded_figure(solution: Solution, notation: Notation, solved: bool) -> Scene:
    """Each part by itself. Two parts that touch have equal and opposite arrows there."""
    structure = solution.structure
    known = solution.values if solved else {}
    is_frame = not structure.is_pin_jointed
    parts = [part for part in structure.parts if not (is_frame and part in structure.anchors)]
    bodies = [free_body(structure, frozenset([part])) for part in parts[:MOST_POINTS]]
    panels, said = [], []
    notes: list[Math] = []
    if is_frame and len(structure.two_force) > 2:
        notes.append(
            Words(f"The two-force members {descriptions.some(list(structure.two_force))} are left out.")
        )
    elif is_frame:
        bodies += [two_force_body(structure, name) for name in structure.two_force]
    for body in bodies:
        labelled: list[tuple[Action, Math]] = []

        def labeller(action: Action, labelled: list[tuple[Action, Math]] = labelled) -> tuple[Action, Label]:
            action, label = _as_it_acts(action, known, notation)
            labelled.append((action, label.text))
            return action, label

        idle = [action for action in body.actions if _is_found_zero(action.force, known)]
        notes += (forces.force_label(action.force, known, notation).text for action in idle)
        acting = replace(body, actions=tuple(action for action in body.actions if action not in idle))
        sketch = body_sketch(structure, acting, notation, labeller, with_slopes=())
        caption = Words(body.name) if body.kind != BodyKind.JOINT else None
        panels.append(sketch.panel(caption, with_axes=body is bodies[0]))
        said.append(descriptions.of_body(structure, body, labelled))
        notes += sketch.notes
    if len(parts) > MOST_POINTS:
        notes.append(Words(f"Only {MOST_POINTS} of the {len(parts)} parts are shown."))
    notes += _roots(solution, notation) if solved else ()
    description = f"The {structure.noun} taken apart. {' '.join(said)}"
    return Scene(tuple(panels), description, tuple(dict.fromkeys(notes)))
