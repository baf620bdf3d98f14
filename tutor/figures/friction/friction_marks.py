"""What a figure says of friction: its coefficients, the forces at their limits, and the impending motion."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tutor.figures.parts.forces import sentence
from tutor.figures.parts.view import Projection
from tutor.figures.scene import Item, Label, Polyline, Spot, Tag
from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.friction.bounds import ForceBound
from tutor.mechanics.friction.contacts import BeltWrap, Contact
from tutor.notation.nodes import Mark, Math, Name, Words, equal, listed, product, row
from tutor.notation.quantities import Notation
from tutor.problem.model import Problem
from tutor.problem.roughness import BoundKind, Roughness

_MOTION = Label(Words("about to slip"), "centre", Words("slip"))


def friction_notes(problem: Problem, notation: Notation) -> Iterator[Math]:
    alike: dict[Roughness, list[str]] = {}
    rough = [(each.point, each.friction) for each in (*problem.supports, *problem.connections)]
    for point, roughness in (*rough, *((point, grip.friction) for point, grip in problem.grips.items())):
        if roughness is not None:
            alike.setdefault(roughness, []).append(point)
    for roughness, points in alike.items():
        given = zip("sk", (roughness.static, roughness.kinetic), strict=True)
        facts = [equal(Name("μ", kind), notation.datum(mu, "number")) for kind, mu in given if mu is not None]
        if roughness.axle is not None:
            facts.append(sentence("axle radius", notation.datum(roughness.axle, "length")))
        yield sentence(f"at {', '.join(points)}:", listed(*facts))
    for point, grip in problem.grips.items():
        if grip.turns != 0:
            yield sentence(f"whole turns round {point}:", notation.datum(grip.turns, "number"))


def at_its_limit(label: Label, action: Action, reached: Sequence[ForceBound], notation: Notation) -> Label:
    """F_A = 0.3N_A, until it has been found."""
    for bound in reached:
        normal, is_own = bound.greater.lone, bound.lesser.lone is action.force.unknown
        if bound.kind == BoundKind.FRICTION and is_own and normal is not None and label.style == "unknown":
            factor, name = notation.datum(bound.factor, "number"), notation.symbol(normal)
            size = row(factor, name) if isinstance(factor, Name) else product(factor, name)
            return label._replace(text=equal(label.text, size), short=label.text)
    return label


def impending_motion(
    view: Projection, body: FreeBody, reached: Sequence[ForceBound]
) -> tuple[list[Item], list[Math]]:
    """An arrow beside each surface that is about to slip, and a note for any other motion."""
    marks, notes = list[Item](), list[Math]()
    state = view.geometry.problem.state
    for bound in () if state and state.is_trial else reached:
        place = bound.place
        if isinstance(place, BeltWrap) and place.pulley in body.points:
            turning = "↺" if place.is_counter_clockwise == (bound.key.way > 0) else "↻"
            notes.append(
                sentence(f"{place.before.cable.name} about to slip round {place.pulley}", Mark(turning))
            )
        actions = {each.force.unknown: each for each in body.actions}
        if not isinstance(place, Contact) or (normal := actions.get(place.normals[0])) is None:
            continue
        if bound.kind == BoundKind.EDGE:
            notes.append(Words(f"about to tip about {normal.point}"))
        elif bound.kind == BoundKind.FRICTION:
            marks += _slip_arrow(view, normal, actions[place.friction])
    return marks, notes


def _slip_arrow(view: Projection, normal: Action, friction: Action) -> Iterator[Item]:
    at = view.at(friction.at)
    inward, against = (each.side * view.direction(each.force.direction.vector) for each in (normal, friction))
    start = -2.2 * inward - 1.2 * against
    yield Polyline((Spot(at, start), Spot(at, start - 2.2 * against)), "centre", has_head=True)
    yield Tag(Spot(at, start - 1.6 * against - 0.3 * inward), _MOTION, -inward)
