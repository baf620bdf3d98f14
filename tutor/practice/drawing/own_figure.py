"""A free body with the student's own arrows on it: bare at first, and then just what they draw."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

from sympy import Rational

from tutor.base import vectors
from tutor.base.numeric import precise
from tutor.base.vectors import Vector, page_unit
from tutor.figures import descriptions
from tutor.figures.body_figure import body_sketch
from tutor.figures.parts.dimensions import Landmark, add_chain, add_coordinates
from tutor.figures.parts.forces import force_label
from tutor.figures.parts.sketch import Sketch
from tutor.figures.scene import Arrow, ArrowSide, Couple, Dot, DotKind, Item, Label, Scene, Style
from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.structure import Role, Unknown
from tutor.mechanics.value import Value
from tutor.notation.nodes import Name, Words
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.work.diagram import OwnArrow
from tutor.practice.judge.work.drawn_senses import as_drawn
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.problem.model import DistributedLoad

_MOST_DIMENSIONED = 9  # points
_SIDES = {True: ArrowSide.AHEAD, False: ArrowSide.BEHIND, None: ArrowSide.EITHER}


def known_values(notebook: Notebook, chosen: Chosen, drawn: Chosen) -> dict[Unknown, Value]:
    """Of the unknowns as they are `drawn`; none while letters remain."""
    subject, shown, known = notebook.subject, notebook.shown(with_equations=False), {}
    for action, usual in zip(drawn.body.actions, chosen.body.actions, strict=True):
        if (unknown := action.force.unknown) is not None and not subject.problem.letters:
            variable, sign = subject.meaning(usual.force)
            if (value := shown.value(variable)) is not None:
                known[unknown] = Value.of(Rational(value * sign * unknown.sense), subject.structure.geometry)
    return known


@precise
def own_figure(
    notebook: Notebook,
    chosen: Chosen,
    pending: Sequence[OwnArrow] = (),
    cursor: Sequence[float] | None = None,
) -> Scene:
    """`pending` arrows have not been judged yet, and `cursor` is the place that the keys are at."""
    subject, diagram = notebook.subject, notebook.diagram
    usual = Chosen(diagram.structure or chosen.structure, diagram.body or chosen.body)
    drawn = as_drawn(notebook, usual)
    redrawn, known = (
        dict(zip(usual.body.actions, drawn.body.actions, strict=True)),
        known_values(notebook, usual, drawn),
    )
    exact = [arrow for arrow in diagram.arrows if arrow.actions and arrow.at is None and not arrow.is_spread]
    labels = {redrawn[a]: _label(subject, arrow, redrawn[a], known) for arrow in exact for a in arrow.actions}
    body = replace(drawn.body, actions=tuple(labels))
    sketch = body_sketch(drawn.structure, body, subject.notation, lambda action: (action, labels[action]))
    _add_the_others(subject, sketch, body, [a for a in diagram.arrows if a.actions or cursor is None])
    for arrow in pending:
        sketch.items += _free_arrow(subject, sketch, body, arrow, arrow.label, "unknown")
    if cursor is not None:
        sketch.items.append(Dot(sketch.view.at(_in_the_sketch(subject, body, cursor)), DotKind.CENTRE))
    _add_dimensions(sketch, body, usual.body if diagram.is_complete else None)
    said = descriptions.of_body(
        drawn.structure, body, [(action, label.text) for action, label in labels.items()]
    )
    return Scene((sketch.panel(),), said, tuple(sketch.notes))


def _add_the_others(subject: Subject, sketch: Sketch, body: FreeBody, arrows: Sequence[OwnArrow]) -> None:
    """The arrows that are no one force of the body's: spreads, resultants, components, and slips."""
    spreads = (arrow.actions[0].force.source for arrow in arrows if arrow.is_spread)
    sketch.add_spreads(dict.fromkeys(each for each in spreads if isinstance(each, DistributedLoad)), True)
    for arrow in arrows:
        if not arrow.actions:
            sketch.items += _free_arrow(
                subject, sketch, body, arrow, f"✗ {arrow.label}".strip(), "compression"
            )
        elif arrow.at is not None and not arrow.is_spread:
            sketch.items += _free_arrow(subject, sketch, body, arrow, arrow.label or "R", "load")


def _label(subject: Subject, arrow: OwnArrow, action: Action, known: Mapping[Unknown, Value]) -> Label:
    """A weight or a resultant is shown worked out only if the student has worked it out."""
    force, usual = action.force, force_label(action.force, known, subject.notation)
    if force.unknown is not None:
        return Label(Name(arrow.label), "unknown") if arrow.label and force.unknown not in known else usual
    is_a_number = arrow.label.replace(".", "").isdigit()
    is_worked_out = force.role in (Role.WEIGHT, Role.RESULTANT) or getattr(force.source, "mass", None)
    if is_a_number or not is_worked_out:
        return usual
    return Label(Words(arrow.label or ("R" if force.role == Role.RESULTANT else "W")), "load")


def _free_arrow(
    subject: Subject, sketch: Sketch, body: FreeBody, arrow: OwnArrow, text: str, style: Style
) -> Iterator[Item]:
    way, view = arrow.way, sketch.view
    if way is None and arrow.actions:
        way = vectors.times(arrow.actions[0].side, view.numbers(arrow.actions[0].force.direction.vector))
    if arrow.at is None or way is None:
        return
    at, label = view.at(_in_the_sketch(subject, body, arrow.at)), Label(Words(text), style) if text else None
    if not _is_near_the_body(sketch, at):
        return
    if arrow.is_couple and len(view.axes) == 2:
        yield Couple(at, way[-1] > 0, label or Label(Words("M"), style))
    elif direction := view.projected(way):
        yield Arrow(
            at, page_unit(direction), style, label, _SIDES[arrow.is_in_tension], heads=1 + arrow.is_couple
        )


def _is_near_the_body(sketch: Sketch, at: complex) -> bool:
    """An arrow may be put anywhere, but the figure cannot grow to take it in."""
    places = [sketch.view.point(name) for name in sketch.points]
    size = max(abs(place - places[0]) for place in places)
    return min(abs(at - place) for place in places) <= 0.6 * size


def _in_the_sketch(subject: Subject, body: FreeBody, at: Sequence[float]) -> Vector:
    """The judge gives letters other values than the figures do, so a place goes by its neighbours."""
    points, number = subject.problem.points, subject.samples[0].number
    places = {name: [*map(number, points[name])] for name in body.points}
    if named := next((name for name, place in places.items() if math.dist(place, at) < 1e-9), None):
        return points[named]
    for (first, start), (second, end) in combinations(places.items(), 2) if subject.problem.letters else ():
        before, span = math.dist(start, at), math.dist(start, end)
        if span and before + math.dist(at, end) < span * (1 + 1e-6):
            return vectors.between(points[first], points[second], Rational(before / span))
    return tuple(map(Rational, at))


def _add_dimensions(sketch: Sketch, body: FreeBody, complete: FreeBody | None) -> None:
    """Between the body's own points. The arm of a weight or a resultant is the student's to find."""
    names = [name for name in body.points if sketch.shows(name)]
    if complete is not None or len(names) > _MOST_DIMENSIONED:
        acted_on = {action.point for action in (complete or body).actions}
        names = [name for name in names if name in acted_on or len(names) <= 4]
    if len(sketch.view.axes) == 3:
        add_coordinates(sketch, sorted(names))
    elif len(names) > 1:
        for axis in (0, 1):
            add_chain(sketch, axis, [Landmark(sketch.problem.points[name], name) for name in names])
