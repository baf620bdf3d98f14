"""A piece of a member as a free body, and the senses in which N, V and M are positive."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

from sympy import Rational

from tutor.figures import descriptions
from tutor.figures.body_figure import body_sketch
from tutor.figures.parts import forces
from tutor.figures.parts.dimensions import Landmark, add_arms, add_chain
from tutor.figures.parts.sketch import Sketch
from tutor.figures.scene import (
    Arrow,
    ArrowSide,
    Couple,
    Dot,
    Item,
    Label,
    Panel,
    Polyline,
    Scene,
    Spot,
    Tag,
    line,
)
from tutor.mechanics.equations import Equation, SumKind
from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.inside.cut_pieces import CutPiece
from tutor.mechanics.inside.member_walk import Effect
from tutor.mechanics.preparations import LoadShape
from tutor.mechanics.structure import Role, Unknown
from tutor.mechanics.value import Value
from tutor.notation.along_members import PieceNotation
from tutor.notation.nodes import Math, Name


def piece_figure(
    piece: CutPiece,
    notation: PieceNotation,
    known: Mapping[Unknown, Value],
    equations: Sequence[Equation],
    with_shares: bool = True,
) -> Scene:
    """A force that was found to be zero is left off. Without `with_shares`, loads stay distributed."""
    labelled: list[tuple[Action, Math]] = []

    def labeller(action: Action) -> tuple[Action, Label]:
        label = forces.force_label(action.force, known, notation)
        if action.force.role == Role.INSIDE and action.force.unknown is None:
            label = label._replace(style="known")
        labelled.append((action, label.text))
        return action, label

    is_zero = {unknown for unknown, value in known.items() if value.is_zero and unknown.role != Role.INSIDE}
    body = replace(piece.body, actions=tuple(a for a in piece.body.actions if a.force.unknown not in is_zero))
    if not with_shares:
        body = replace(body, actions=tuple(a for a in body.actions if a.force not in piece.shares))
    loads = tuple(dict.fromkeys(share.load for share in piece.shares.values()))
    structure = replace(piece.structure, problem=replace(piece.structure.problem, loads=loads))
    is_stub = len(body.points) == 1
    sketch = body_sketch(structure, replace(body, members=()) if is_stub else body, notation, labeller)
    sketch.add_spreads(() if with_shares else loads, True)
    face = sketch.view.point(piece.point)
    outward = sketch.view.direction(piece.cut.stretch.leg.along) * piece.hand.sign
    sketch.items = [
        _at_the_cut(item, piece, face, outward) for item in sketch.items if _stays(item, piece, face)
    ]
    sketch.items.append(Polyline((Spot(face, outward * 0.55j), Spot(face, outward * -0.55j)), "surface"))
    _add_lengths(sketch, piece, body, equations)
    panel = sketch.panel()._replace(detail=sketch.detail * 0.6)
    return Scene((panel,), descriptions.of_body(piece.structure, body, labelled), tuple(sketch.notes))


def _add_lengths(sketch: Sketch, piece: CutPiece, body: FreeBody, equations: Sequence[Equation]) -> None:
    """Along a level or upright piece, from each force to the next; on any other, the arms."""
    across, up = piece.cut.stretch.leg.along
    has_formula = any(share.shape == LoadShape.MOMENT for share in piece.shares.values())
    if across * up != 0 or has_formula or _is_bent(piece):
        add_arms(
            sketch,
            [each for each in equations if each.sum.kind == SumKind.MOMENT],
            partial(_add_chain_along, piece),
        )
        return
    places = [
        Landmark(action.at, action.point or "") for action in body.actions if not action.force.is_couple
    ]
    places += (Landmark(piece.structure.problem.points[point], point) for point in body.points)
    _add_chain_along(piece, sketch, int(across == 0), places)


def _add_chain_along(piece: CutPiece, sketch: Sketch, axis: int, places: list[Landmark]) -> None:
    """A resultant that passes a place as the cut moves goes in the key, or a length would turn negative."""
    cut, geometry, x = piece.cut, piece.structure.geometry, piece.cut.distance
    if cut.point is not None or not x.is_Symbol:
        add_chain(sketch, axis, places)
        return
    low, high = cut.stretch.start.distance, cut.stretch.end.distance
    near_ends = [{x: low + (high - low) * Rational(n, 1000)} for n in (1, 999)]

    @cache
    def ends(place: Landmark) -> list[float]:
        return [geometry.number(place.at[axis].xreplace(there)) for there in near_ends]

    def passes(one: Landmark, other: Landmark) -> bool:
        first, last = (a - b for a, b in zip(ends(one), ends(other), strict=True))
        return first * last < -1e-12 * sketch.step**2

    face = Landmark(piece.structure.problem.points[piece.point], piece.point)
    moving = {a.at: a.force for a in piece.body.actions if a.force in piece.shares and a.at[axis].has(x)}
    kept = [each for each in places if each.at not in moving]
    for place in dict.fromkeys(each for each in places if each.at in moving):
        if passes(place, face) or not any(passes(place, other) for other in kept):
            kept.append(place)
            continue
        offset = place.at[axis] - face.at[axis]
        length = sketch.notation.datum(geometry.positive(offset), "length")
        way = (("left of", "right of"), ("below", "above"))[axis][geometry.number(offset) > 0]
        size = sketch.notation.size(moving[place.at])
        sketch.notes.append(forces.sentence(size, "acts", length, f"{way} the cut."))
    add_chain(sketch, axis, kept)


def _is_bent(piece: CutPiece) -> bool:
    geometry = piece.structure.geometry
    places = [geometry.places[point] for point in piece.body.points]
    return all(len({place[axis] for place in places}) > 1 for axis in (0, 1))


def _stays(item: Item, piece: CutPiece, face: complex) -> bool:
    """A cut that is at no point of the problem has no dot and no letter."""
    if isinstance(item, Tag) and item.label.text == Name(piece.point):
        return piece.cut.point is not None
    return not (isinstance(item, Dot) and item.at == face and piece.cut.point is None)


def _at_the_cut(item: Item, piece: CutPiece, face: complex, outward: complex) -> Item:
    """N and V leave the face, and have no slope mark: they are along the member and across it."""
    if not isinstance(item, Arrow) or item.action is None or item.action.force.role != Role.INSIDE:
        return item
    if item.action.force.unknown is None:
        return item._replace(slope=None)
    return item._replace(side=ArrowSide.AHEAD, slope=None)


def convention_figure(effects: Sequence[Effect]) -> Scene:
    """A short piece of a level member, with each of them positive on both faces."""
    panels = []
    for effect in effects:
        label, items = Label(Name(effect.letter), "unknown"), list[Item]([line("body", 0j, 1 + 0j)])
        for face, sign in ((0j, -1), (1 + 0j, 1)):
            if effect == Effect.MOMENT:
                items.append(Couple(face, sign > 0, label))
            else:
                way = sign * (1 + 0j if effect == Effect.AXIAL else -1j)
                items.append(Arrow(face, way, "unknown", label, ArrowSide.AHEAD))
        panels.append(Panel(tuple(items), None, 1.0, 0.2))
    return Scene(
        tuple(panels),
        "Positive senses: N pulls on both faces of a piece, V turns it clockwise, and M sags it.",
    )
