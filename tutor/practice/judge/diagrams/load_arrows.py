"""An arrow that stands for a load: by its size, its mass or its kind."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

from tutor.base.units import Powers
from tutor.mechanics.freebody import Action
from tutor.mechanics.structure import Role
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.comparing.resolutions import mass_of
from tutor.practice.judge.diagrams import arrow_slips
from tutor.practice.judge.diagrams.items import ArrowItem, LoadKind, PlaceKind, WayKind
from tutor.practice.judge.diagrams.lines_and_places import Floats
from tutor.practice.judge.diagrams.matching import Matching, is_couple
from tutor.practice.judge.reading.rounding import is_rounded, rounding_of
from tutor.practice.judge.reading.sides import read_side
from tutor.practice.judge.verdicts import SlipKind
from tutor.practice.judge.work.diagram import OwnArrow


class _Load(NamedTuple):
    """One way to draw known forces as an arrow: whole, the pieces of a spread together, or one component."""

    actions: tuple[Action, ...]
    size: float
    at: Floats
    axis: int | None = None
    is_spread: bool = False


def _known(matching: Matching) -> list[Action]:
    return [
        action for action in matching.body.actions if action.force.unknown is None and action.force.size != 0
    ]


def _whole(matching: Matching, action: Action) -> _Load:
    return _Load((action,), abs(matching.lie.number(action.force.size)), matching.lie.at(action))


def _spreads(matching: Matching) -> list[_Load]:
    """The rectangle and the triangle of each distributed load, as one resultant."""
    pieces: dict[int, list[_Load]] = {}
    for action in (each for each in _known(matching) if each.force.role == Role.RESULTANT):
        pieces.setdefault(id(action.force.source), []).append(_whole(matching, action))
    loads = []
    for own in pieces.values():
        first = matching.lie.direction(own[0].actions[0])
        sizes = [
            p.size * (1 if math.dist(matching.lie.direction(p.actions[0]), first) < 1 else -1) for p in own
        ]
        total = sum(sizes) or 1e-300
        at = tuple(
            sum(s * p.at[i] for s, p in zip(sizes, own, strict=True)) / total for i in range(len(first))
        )
        loads.append(_Load(tuple(piece.actions[0] for piece in own), abs(total), at))
    return loads


def _is_of_kind(matching: Matching, kind: LoadKind | None, action: Action) -> bool:
    force = action.force
    if kind == LoadKind.WEIGHT:
        return force.role == Role.WEIGHT or mass_of(matching.subject.structure, force) is not None
    if kind == LoadKind.DISTRIBUTED:
        return force.role == Role.RESULTANT
    return kind is None or force.is_couple == (kind == LoadKind.COUPLE)


def _of_that_size(matching: Matching, item: ArrowItem) -> list[_Load]:
    """A bare intensity is a load left spread out, unless it is drawn as one arrow."""
    lie, unit = matching.lie, read_side(item.size, matching.lie.vocabulary).unit
    size, is_per_length = abs(lie.measure(item.size)), unit is not None and unit.length < 0
    wholes, spreads = [_whole(matching, action) for action in _known(matching)], _spreads(matching)
    for tier in () if is_per_length else (wholes, spreads, _components(matching, wholes) if item.way else []):
        if found := [load for load in tier if _is_its_size(matching, load, item.size, size, unit)]:
            return found
    return [
        load._replace(is_spread=True)
        for load in (spreads if is_per_length or not (item.way or item.place) else ())
        if any(
            close(size, abs(lie.number(q))) for q in getattr(load.actions[0].force.source, "intensities", ())
        )
    ]


def _components(matching: Matching, wholes: list[_Load]) -> list[_Load]:
    return [
        load._replace(size=load.size * abs(each), axis=axis)
        for load in wholes
        if load.actions[0].slope.axis is None and not load.actions[0].force.is_couple
        for axis, each in enumerate(matching.lie.direction(load.actions[0]))
    ]


def _is_its_size(matching: Matching, load: _Load, text: str, size: float, unit: Powers | None) -> bool:
    """Also as a mass, rounded, or with g as 10."""
    subject = matching.subject
    mass = mass_of(subject.structure, load.actions[0].force)
    gravity = float(subject.system.standard_gravity) if mass is None else matching.lie.number(mass.gravity)
    if unit is not None and unit.mass:
        return close(size * gravity, load.size)
    is_round = mass is not None and 9.7 < gravity < 10 and close(size * gravity / 10, load.size, 0.002)
    return close(size, load.size) or is_round or is_rounded(size, load.size, rounding_of(text))


def _agreement(matching: Matching, item: ArrowItem, load: _Load) -> int | None:
    action, lie = load.actions[0], matching.lie
    sign = -1 if item.size.startswith("-") and item.way else 1
    if load.axis is None or item.way is None:
        found = lie.agreement(item.way, action)
        return found and found * sign
    drawn = lie.vector(item.way, load.at) or ()
    if len(drawn) <= load.axis or abs(drawn[load.axis]) < 0.999:
        return None
    return (
        0
        if item.way.kind == WayKind.AXIS
        else sign * int(math.copysign(1, drawn[load.axis] * lie.direction(action)[load.axis]))
    )


def as_a_load(matching: Matching, item: ArrowItem, takes_one: bool) -> bool:
    """Whether some load has its size, or is of its kind. One arrow may stand for all that are alike."""
    loads = _of_that_size(matching, item) if item.size else _of_any_size(matching, item)
    loads = [load for load in loads if _is_of_kind(matching, item.kind, load.actions[0])]
    here = [load for load in loads if _is_there(matching, item, load, takes_one)]
    if right := [load for load in here if _agreement(matching, item, load) in (0, 1)]:
        for load in _meant(matching, item, right)[: 1 if takes_one else None]:
            _accept(matching, item, load)
        return True
    wrong = next((load for load in here or loads if matching.open(load.actions)), None)
    if wrong is None or not (here or item.size or item.kind):
        return False
    describe = arrow_slips.off_its_line if here else arrow_slips.wrong_place
    matching.reject(item, describe(matching.subject, wrong.actions[0], f"the {item.shown}"), wrong.actions)
    return True


def _is_there(matching: Matching, item: ArrowItem, load: _Load, takes_one: bool) -> bool:
    """An arrow that is written twice is for a second load."""
    is_taken = takes_one and load.axis is None and not matching.open(load.actions)
    return not is_taken and (load.is_spread or matching.lie.is_at(item.place, load.actions[0], load.at))


def _of_any_size(matching: Matching, item: ArrowItem) -> list[_Load]:
    loads = [_whole(matching, action) for action in _known(matching) if action.force.role != Role.RESULTANT]
    return loads + [each._replace(is_spread=_is_anywhere(matching, item)) for each in _spreads(matching)]


def _meant(matching: Matching, item: ArrowItem, loads: list[_Load]) -> list[_Load]:
    """`weight` is the next one that has not been drawn, and `weights` all of them."""
    fresh = [load for load in loads if matching.open(load.actions)] or loads
    if item.size or item.is_plural or item.place is not None:
        return fresh
    return [load for load in fresh if load.actions[0].force.owner == fresh[0].actions[0].force.owner]


def _is_anywhere(matching: Matching, item: ArrowItem) -> bool:
    return item.place is None or (
        item.place.kind == PlaceKind.NAMED and bool(matching.lie.owner(item.place.text))
    )


def _accept(matching: Matching, item: ArrowItem, load: _Load) -> None:
    action, way = load.actions[0], None
    if load.axis is not None:
        matching.components.setdefault(action, set()).add(load.axis)
        way = tuple(each * (axis == load.axis) for axis, each in enumerate(matching.lie.direction(action)))
    if item.label and item.size:
        matching.values[item.label] = item.size
    is_placed = len(load.actions) > 1 or way is not None
    label = item.size.lstrip("-") or item.label
    arrow = OwnArrow(
        label, load.at if is_placed else None, way, False, load.actions, load.axis, load.is_spread
    )
    matching.accept(item, arrow)


def as_no_load(matching: Matching, item: ArrowItem) -> None:
    """It has the size of no load here. Is it a try at one that no other arrow stands for?"""
    subject, lie = matching.subject, matching.lie
    size = abs(lie.measure(item.size)) if item.size else 0.0
    here = {action.force.source for action in matching.body.actions}
    others = (
        force for force in subject.structure.forces if force.unknown is None and force.source not in here
    )
    elsewhere = next((force for force in others if size and close(size, abs(lie.number(force.size)))), None)
    if size and (tried := _tried_for(matching, item, size, is_another_load=elsewhere is not None)):
        kind, actions = tried
        matching.reject(item, arrow_slips.wrong_size(subject, actions[0], kind), actions)
        return
    place = item.place.text if item.place and item.place.kind == PlaceKind.NAMED else ""
    slip = arrow_slips.no_such_load(subject, item.shown, place, elsewhere)
    matching.reject(item if place in matching.body.points else replace(item, place=None), slip)


def _tried_for(
    matching: Matching, item: ArrowItem, size: float, is_another_load: bool
) -> tuple[SlipKind, list[Action]] | None:
    lie = matching.lie
    left = [a for a in matching.open(_known(matching)) if _is_of_kind(matching, item.kind, a)]
    left = [a for a in left if item.way is None or a.force.is_couple == is_couple(item)]
    for action in left:
        mass = mass_of(matching.subject.structure, action.force)
        if mass is not None and close(size, lie.number(mass.amount)):
            return SlipKind.MASS_FOR_WEIGHT, [action]
    return None if is_another_load else _only_one_left(matching, item, left)


def _only_one_left(
    matching: Matching, item: ArrowItem, left: list[Action]
) -> tuple[SlipKind, list[Action]] | None:
    spread = next((each for each in _spreads(matching) if set(each.actions) & set(left)), None)
    there = [a for a in left if matching.lie.is_at(item.place, a) and a.force.role != Role.RESULTANT]
    if spread is not None and not (there and item.place):
        return SlipKind.WRONG_RESULTANT, matching.open(spread.actions)
    return (SlipKind.OTHER, there) if len(there) == 1 else None
