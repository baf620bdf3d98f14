"""A free body: its parts, an arrow for each force that crosses its boundary, and the moment centre."""

from __future__ import annotations

from collections.abc import Callable, Container, Mapping, Sequence
from typing import TypeAlias

from tutor.base.vectors import page_cross, page_dot, page_unit
from tutor.figures import descriptions
from tutor.figures.friction.friction_marks import at_its_limit, impending_motion
from tutor.figures.parts import forces
from tutor.figures.parts.dimensions import Landmark, add_arms, add_chain, add_coordinates, offset_text
from tutor.figures.parts.section import CutMember, add_cut
from tutor.figures.parts.sketch import Sketch
from tutor.figures.parts.space_dimensions import add_rulers
from tutor.figures.parts.view import Projection
from tutor.figures.polygon_figure import polygon_figure
from tutor.figures.scene import (
    Arrow,
    ArrowSide,
    Dot,
    DotKind,
    Label,
    Polyline,
    Scene,
    Spot,
    Tag,
    line,
)
from tutor.mechanics.equations import Equation, Sum, SumKind, equation
from tutor.mechanics.freebody import Action, BodyKind, FreeBody
from tutor.mechanics.friction.bounds import as_it_bears, reached_bounds
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.mechanics.value import Value
from tutor.notation.nodes import Brackets, Math, Name, Words, listed
from tutor.notation.quantities import Notation
from tutor.problem.model import DistributedLoad, MemberKind
from tutor.solving.solution import Solution

Labeller: TypeAlias = Callable[[Action], tuple[Action, Label]]
"""Gives an action's label, and the action as it is to be drawn."""

_ROOMIEST = 9 + 3.5j  # how many usual members wide and high a figure may grow to take in a moment centre


def step_figure(solution: Solution, index: int, notation: Notation, with_polygon: bool = False) -> Scene:
    """`with_polygon` sets a joint's force polygon beside it, if it has one.

    A page draws a free body once, so the figure has the arms of its later equations too.
    """
    step = solution.steps[index]
    equations = [
        each.equation for visit in solution.steps[index:] if visit.body == step.body for each in visit.lines
    ]
    known = solution.known_before(index)
    scene = _figure(solution.structure, step.body, notation, known, equations)
    if not with_polygon or (polygon := polygon_figure(solution, index, notation)) is None:
        return scene
    description = f"{scene.description} {polygon.description}"
    return Scene(scene.panels + polygon.panels, description, scene.notes, has_one_scale=False)


def body_figure(
    structure: Structure,
    body: FreeBody,
    notation: Notation,
    known: Mapping[Unknown, Value] = forces.NOTHING,
    sums: Sequence[Sum] = (),
) -> Scene:
    """Without `sums`, every force's place is dimensioned."""
    equations = [equation(structure, body, each) for each in sums if each.kind == SumKind.MOMENT]
    return _figure(structure, body, notation, known, equations if sums else None)


def _figure(
    structure: Structure,
    body: FreeBody,
    notation: Notation,
    known: Mapping[Unknown, Value],
    equations: Sequence[Equation] | None,
) -> Scene:
    labelled: list[tuple[Action, Math]] = []
    reached = reached_bounds(structure)
    body = as_it_bears(body, reached)

    def labeller(action: Action) -> tuple[Action, Label]:
        label = at_its_limit(forces.force_label(action.force, known, notation), action, reached, notation)
        labelled.append((action, label.text))
        return action, label

    moments = [each for each in equations or () if each.sum.kind == SumKind.MOMENT]
    # A slope that no equation uses would only crowd the figure.
    resolved = (
        [term.action for each in equations or () for term in each.terms]
        if len(body.points) > 1 and equations
        else None
    )
    sketch = body_sketch(structure, body, notation, labeller, [each.sum for each in moments], resolved)
    marks, notes = impending_motion(sketch.view, body, reached)
    sketch.items += marks
    sketch.notes += notes
    if structure.dimensions == 3:
        if moments or equations is None or any(action.slope.axis is None for action in body.actions):
            _add_places(sketch, body, moments)
    elif equations is not None:
        add_arms(sketch, moments)
    elif len(body.points) > 1 and structure.has_moments(body.parts):
        _add_chains(sketch, body)
    return Scene((sketch.panel(),), descriptions.of_body(structure, body, labelled), tuple(sketch.notes))


def _add_chains(sketch: Sketch, body: FreeBody) -> None:
    stations = [
        Landmark(a.at, "" if a.on_rim else a.point or "") for a in body.actions if sketch.shows(a.point)
    ]
    for axis in (0, 1):
        add_chain(sketch, axis, stations)


def body_sketch(
    structure: Structure,
    body: FreeBody,
    notation: Notation,
    labeller: Labeller,
    moments: Sequence[Sum] = (),
    with_slopes: Container[Action] | None = None,
) -> Sketch:
    """The actions in `with_slopes` have their slopes marked; left out, all do."""
    sketch = Sketch(structure, notation, body.members, body.points, _points_of_interest(body, moments))
    own = {part.name for part in body.parts}
    hosts = {**structure.hosts, **{point: grip.member for point, grip in structure.problem.grips.items()}}
    sketch.add_members(left_off=[p for p in structure.problem.pulleys if hosts.get(p, p) not in own])
    sketch.add_connections()
    if structure.problem.cables:
        sketch.add_cables(with_ends=False)
    sketch.add_points({each.points[0] for each in moments if len(each.points) == 1})
    spreads = (action.force.source for action in body.actions if action.force.role == Role.RESULTANT)
    sketch.add_spreads(dict.fromkeys(each for each in spreads if isinstance(each, DistributedLoad)), False)
    _add_actions(sketch, body, labeller, body.actions if with_slopes is None else with_slopes)
    for centre in {(each.centre, each.points): each for each in moments}.values():
        _add_centre(sketch, body, centre)
    if moved := dict.fromkeys(action.point for action in body.actions if action.moved_from and action.point):
        sketch.notes.append(Words(f"The cable's pulls are moved to the axle at {' and '.join(moved)}."))
    return sketch


def _points_of_interest(body: FreeBody, moments: Sequence[Sum]) -> list[Sequence[str]]:
    """What is kept of a body too large to draw: the cut, each support, and each moment centre."""
    cut_ends = [action.point for action in body.actions if action.force.role == Role.MEMBER and action.point]
    held = dict.fromkeys(a.point for a in body.actions if a.force.role == Role.REACTION and a.point)
    return [cut_ends, *([point] for point in held), *(each.points for each in moments)]


def _add_actions(sketch: Sketch, body: FreeBody, labeller: Labeller, with_slopes: Container[Action]) -> None:
    """An arrow for each force. Those of a section's members stand on their stumps."""
    cut = []
    for action in body.actions:
        if not sketch.shows(action.point):
            continue
        item = sketch.arrow(*labeller(action), action in with_slopes)
        if isinstance(item, Arrow):
            span = _member_span(sketch.view, action) if body.parts else None
            item = _on_its_side(item, action.force.role, span)
            if span is not None and body.kind == BodyKind.SECTION:
                kind = sketch.structure.members[action.force.owner].kind
                cut.append(CutMember(item, span, kind in (MemberKind.CABLE, MemberKind.COUNTER)))
                continue
        sketch.items.append(item)
    add_cut(sketch, cut)


def _member_span(view: Projection, action: Action) -> complex | None:
    """From where a member's force acts to the member's other end."""
    force = action.force
    other = force.by if force.on.at == action.at else force.on
    if force.role != Role.MEMBER or other is None:
        return None
    return view.projected(view.numbers(other.at)) - view.projected(view.numbers(action.at))


def _on_its_side(arrow: Arrow, role: Role, span: complex | None) -> Arrow:
    """A member's or a cable's force lies where that member or cable was."""
    if span is not None:
        return arrow._replace(
            side=ArrowSide.AHEAD if page_dot(span, arrow.direction) > 0 else ArrowSide.BEHIND
        )
    if role in (Role.RESULTANT, Role.CABLE):
        return arrow._replace(side=ArrowSide.AHEAD if role == Role.CABLE else ArrowSide.BEHIND)
    return arrow


def _add_centre(sketch: Sketch, body: FreeBody, moment: Sum) -> None:
    view, notation = sketch.view, sketch.notation
    centre = view.at(moment.centre)
    outside = [name for name in moment.points if name not in sketch.points]
    if len(view.axes) == 3:
        end = view.point(moment.points[1]) if len(moment.points) == 2 else centre
        way = view.direction(moment.axis)
        if len(moment.points) != 1:
            sketch.items.append(Polyline((Spot(centre, -way * 2), Spot(end, way * 2)), "cut"))
        for name in outside:
            sketch.add_outside(name, DotKind.CENTRE)
        return
    if moment.points and not outside:
        return
    place = Brackets(listed(*(notation.datum(component, "number") for component in moment.centre)))
    name = next(iter(moment.points), moment.nickname)
    text = Name(name) if name else place
    if _is_too_far(sketch, centre):
        nearest = min(sketch.points, key=lambda point: abs(view.point(point) - centre))
        where = offset_text(sketch, nearest, moment.centre)
        sketch.notes.append(forces.sentence("The moment centre", text, "is off the figure:", where))
        sketch.far_centres[moment.centre] = nearest
        return
    sketch.items += [Dot(centre, DotKind.CENTRE), Tag(Spot(centre), Label(text, "centre"))]
    sketch.points += outside
    for action in body.actions:
        start = view.at(action.at)
        if action.force.is_couple or abs(centre - start) < 1e-9 or not sketch.shows(action.point):
            continue
        if (
            action.force.unknown
            and abs(page_cross(page_unit(centre - start), view.direction(action.force.direction.vector)))
            < 1e-7
        ):
            sketch.items.append(line("guide", start, centre))


def _is_too_far(sketch: Sketch, centre: complex) -> bool:
    """Whether the body would have to be drawn much smaller to leave room for it."""
    places = [sketch.view.point(point) for point in sketch.points]
    for axis in (1, 1j) if sketch.step else ():
        levels, level = [page_dot(place, axis) for place in places], page_dot(centre, axis)
        whole = max(level, *levels) - min(level, *levels)
        if whole > max(page_dot(_ROOMIEST, axis) * sketch.detail, 1.6 * (max(levels) - min(levels))):
            return True
    return False


def _add_places(sketch: Sketch, body: FreeBody, moments: Sequence[Equation]) -> None:
    ends = [
        end.point
        for a in body.actions
        if a.force.role == Role.MEMBER
        for end in (a.force.on, a.force.by)
        if end
    ]
    names = [*(a.point for a in body.actions), *ends, *(p for each in moments for p in each.sum.points)]
    if moments and len(body.points) > 1:
        # Among a free body's arrows, a terminal's dots would pass for more of them.
        add_rulers(sketch, [name for name in sketch.points if name in names], is_detail=True)
    add_coordinates(sketch, sorted({name for name in names if name and sketch.shows(name)}))
