"""The verdict on a student's own free-body diagram: what acts on the body, where, and which way."""

from __future__ import annotations

import re
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from typing import Any

from tutor.base.errors import ProblemError, refuse
from tutor.mechanics.freebody import Action
from tutor.mechanics.structure import Role
from tutor.practice.judge.comparing.shares import bodies_meant
from tutor.practice.judge.diagrams import arrow_slips, unknown_arrows
from tutor.practice.judge.diagrams.item_reader import items_in
from tutor.practice.judge.diagrams.items import ArrowItem, ArrowWay, LoadKind, PlaceKind, WayKind, Whereabouts
from tutor.practice.judge.diagrams.load_arrows import as_a_load, as_no_load
from tutor.practice.judge.diagrams.matching import Matching, is_couple
from tutor.practice.judge.reading.sides import read_side
from tutor.practice.judge.reading.vocabulary import vocabulary_of
from tutor.practice.judge.rulings.on_claims import name_for
from tutor.practice.judge.rulings.on_names import name_force, name_value
from tutor.practice.judge.truth.force_names import ForceName, spelled
from tutor.practice.judge.verdicts import Ruling, Slip, Verdict
from tutor.practice.judge.work.diagram import Diagram
from tutor.practice.judge.work.notebook import Chosen, Notebook


def judge_forces(notebook: Notebook, text: str) -> Verdict:
    """With the right arrows of the lines before, these are all; unless the list ends in a comma."""
    return _judged(notebook, text, is_said_to_be_all=not text.endswith((",", " and", "...")))


def add_forces(notebook: Notebook, text: str) -> Verdict:
    if not text:
        raise refuse("this does not say which", fix="write such as 'add Ay up'")
    return _judged(notebook, text, is_said_to_be_all=False)


def _judged(notebook: Notebook, text: str, is_said_to_be_all: bool) -> Verdict:
    subject, chosen, diagram = notebook.subject, notebook.chosen, notebook.diagram
    if chosen is None:
        raise refuse("a list of forces needs a free body", fix="choose one first, as in 'body joint A'")
    held = {a.point for a in chosen.body.actions if a.force.role in (Role.REACTION, Role.PIN)}
    items = items_in(
        text, vocabulary_of(notebook), lambda word: word in subject.problem.points and word not in held
    )
    items = [_with_its_name(notebook, item) for item in items]
    is_afresh = diagram.is_complete and is_said_to_be_all and bool(items)
    earlier = [] if is_afresh else [item for item in diagram.items if item not in items]
    matching, missing = _at_its_best(notebook, chosen, items, earlier)
    _keep(notebook, matching, is_complete=not (matching.slips or missing))
    if slips := [*matching.slips, *(missing if is_said_to_be_all else ())]:
        return Verdict(Ruling.WRONG, slips=tuple({slip.message: slip for slip in slips}.values()))
    return Verdict(Ruling.OK, "Right so far." if missing else "That is all of them.")


def _at_its_best(
    notebook: Notebook, chosen: Chosen, items: list[ArrowItem], earlier: list[ArrowItem]
) -> tuple[Matching, list[Slip]]:
    names = (_name(notebook, item) for item in (*items, *earlier))
    named = (name for name in names if name and not _is_at_a_link(chosen, name))
    used = [meaning.variable for name in named for meaning in notebook.meanings(name)]
    # As in a sum, a pin or its pulley may be on either side of the boundary.
    tries = (
        _matched(notebook, each, items, earlier) for each in bodies_meant(notebook.subject, chosen, used)
    )
    return min(tries, key=lambda each: len(each[0].slips) + len(each[1]))


def _is_at_a_link(chosen: Chosen, name: ForceName) -> bool:
    """`Bx`, where one two-force member is all that holds B, is that member's force off its line."""
    there = [a.force.role for a in chosen.body.actions if a.point == name.question.owner and a.force.unknown]
    return name.question.kind == Role.PIN and "@" not in name.shown and there == [Role.MEMBER]


def _name(notebook: Notebook, item: ArrowItem) -> ForceName | None:
    return name_for(notebook, item.name) if item.name else None


def _with_its_name(notebook: Notebook, item: ArrowItem) -> ArrowItem:
    """A name of the student's own is for a weight, the member that it lies along, or the one force."""
    words = vocabulary_of(notebook)
    is_along = item.way is not None and item.way.kind == WayKind.ALONG and item.way.text in words
    if item.name or item.size or item.kind:
        return item
    if item.way and is_along and (line := words.force(item.way.text)) and line.question.is_axial:
        return replace(item, name=item.way.text)
    if re.fullmatch(r"[Ww]\w*", item.label):
        return replace(item, kind=LoadKind.WEIGHT)
    if item.place is None and (held := _as_if_held(notebook, item.label)):
        way = item.way or ArrowWay(WayKind.WORD, f"+{held[1]}")
        return replace(item, way=way, place=Whereabouts(PlaceKind.NAMED, held[0]))
    if item.label and item.place is None:
        return replace(item, name=name_for(notebook, item.label).shown)
    if item.place is None and not is_couple(item):
        raise refuse("an arrow needs a name, a size or a place", fix="write such as 'Ay up' or 'up at A'")
    return item


def _as_if_held(notebook: Notebook, label: str) -> tuple[str, str] | None:
    """The point and the axis of `Ay`, at a joint that has no support."""
    found = re.fullmatch(r"(\w+?)[_.]?([xyz])", label)
    return (found[1], found[2]) if found and found[1] in notebook.subject.problem.points else None


def _matched(
    notebook: Notebook, chosen: Chosen, items: list[ArrowItem], earlier: list[ArrowItem]
) -> tuple[Matching, list[Slip]]:
    """What is said plainly goes first, so that the vaguer arrows take what is left."""
    matching = Matching(notebook, chosen)
    repeats = Counter(item for item in items if item.size)
    ordered = sorted(
        [*items, *earlier], key=lambda item: (not item.name, not item.size, not item.kind, not item.place)
    )
    unplaced = []
    for item in ordered:
        is_new = item in items
        trial = matching if is_new else _copy_of(matching)
        if not _is_placed(trial, item, repeats[item] > 1):
            unplaced += [item] if is_new else []
        elif not is_new and len(trial.slips) == len(matching.slips) and _adds_to(trial, matching):
            matching = trial
    for item in unplaced:
        _as_stray(matching, item)
    return matching, _missing(matching)


def _copy_of(matching: Matching) -> Matching:
    copies: dict[str, Any] = {
        name: value.copy() for name, value in vars(matching).items() if isinstance(value, dict | list | set)
    }
    return replace(matching, **copies)


def _adds_to(trial: Matching, matching: Matching) -> bool:
    """An earlier arrow gives way to a later one for the same force."""
    return trial.meant != matching.meant or any(arrow.axis is not None for arrow in trial.arrows[-1:])


def _is_placed(matching: Matching, item: ArrowItem, takes_one: bool) -> bool:
    if (name := _name(matching.notebook, item)) is not None:
        unknown_arrows.by_name(matching, item, name)
        return True
    if _as_if_held(matching.notebook, item.label):
        return False
    if item.size:
        size = abs(matching.lie.measure(item.size))
        return as_a_load(matching, item, takes_one) or unknown_arrows.by_value(matching, item, size)
    if item.kind in (None, LoadKind.COUPLE) and (item.place or item.way or item.label):
        return unknown_arrows.by_place(matching, item) or (
            _has_open_load(matching, item) and as_a_load(matching, item, True)
        )
    return as_a_load(matching, item, takes_one=False) or (
        is_couple(item) and unknown_arrows.by_place(matching, item)
    )


def _has_open_load(matching: Matching, item: ArrowItem) -> bool:
    """For an arrow with no size. Beside an unknown that is still to be drawn, it must have the load's way."""
    lie, actions = matching.lie, matching.open(matching.body.actions)
    there = [
        a
        for a in actions
        if a.force.is_couple == is_couple(item) and (a.force.is_couple or lie.is_at(item.place, a))
    ]
    loads = [action for action in there if action.force.unknown is None]
    return bool(loads) and (
        loads == there or any(lie.agreement(item.way, each) is not None for each in loads)
    )


def _as_stray(matching: Matching, item: ArrowItem) -> None:
    if item.size or item.kind not in (None, LoadKind.COUPLE) or item.place is None:
        as_no_load(matching, item)
        return
    subject, lie = matching.subject, matching.lie
    there = [
        a
        for a in matching.body.actions
        if a.force.unknown and lie.is_at(item.place, a) and not a.force.is_couple
    ]
    tried = matching.open(there) or [
        action for action in there if action.force.role == Role.MEMBER and len(there) == 1
    ]
    if tried and not is_couple(item):
        matching.reject(item, arrow_slips.off_its_line(subject, tried[0], item.label), tried[:1])
    else:
        is_a_point = item.place.kind == PlaceKind.NAMED and not lie.owner(item.place.text)
        point = lie.point_named(item.place.text) if is_a_point else None
        matching.reject(item, arrow_slips.nothing_there(subject, matching.body, point, is_couple(item)))


def _missing(matching: Matching) -> list[Slip]:
    def is_drawn(action: Action) -> bool:
        parts = matching.components.get(action)
        return action in matching.meant and (
            parts is None or len(parts) == sum(map(bool, action.slope.signs))
        )

    left = [action for action in matching.body.actions if action.force.size != 0 and not is_drawn(action)]
    return [arrow_slips.missing(matching.subject, action, matching.meant) for action in left]


def _keep(notebook: Notebook, matching: Matching, is_complete: bool) -> None:
    """The senses and the names of the right arrows hold from here on."""
    for name, (meaning, action) in matching.senses.items():
        notebook.senses[name], notebook.drawn_at[name] = meaning, action.point
        if (side := name.side_of(matching.body)) is not None:
            notebook.first_side[name] = side
    for word, name in matching.names.items():
        name_force(notebook, spelled(word), name)
    for word, size in matching.values.items():
        with suppress(ProblemError):  # it has a meaning already
            name_value(notebook, word, read_side(size, vocabulary_of(notebook)).totals)
    right = tuple(dict.fromkeys(matching.right))
    notebook.diagram = Diagram(
        right, tuple(matching.arrows), is_complete, matching.chosen.structure, matching.body
    )
