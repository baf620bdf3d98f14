"""An arrow that stands for an unknown force: by its name, or by its place and its way."""

from __future__ import annotations

from dataclasses import replace

from tutor.base import vectors
from tutor.base.linear import CONSTANT
from tutor.mechanics.freebody import Action
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Force, Role
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.diagrams import arrow_slips
from tutor.practice.judge.diagrams.items import ArrowItem, ArrowWay, PlaceKind, WayKind, Whereabouts
from tutor.practice.judge.diagrams.matching import Matching, is_couple
from tutor.practice.judge.truth.force_names import ForceName, Meaning
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Slip, SlipKind
from tutor.practice.judge.work.diagram import OwnArrow


def by_name(matching: Matching, item: ArrowItem, name: ForceName) -> None:
    subject, lie, question = matching.subject, matching.lie, name.question
    actions = _named(matching, name)
    if not actions:
        slip = arrow_slips.not_acting(subject, matching.body, item.label or item.name, name.usual.variable)
        matching.reject(_as_it_would_be(matching, item, name), slip)
        return
    if not (here := [action for action in actions if lie.is_at(item.place, action)]):
        matching.reject(item, arrow_slips.wrong_place(subject, actions[0], item.shown), actions)
        return
    # The name of a component says which way it lies, as a word does.
    axis = ArrowWay(WayKind.WORD, f"+{question.part}") if question.part in vectors.AXES else None
    on_line = [each for each in here if lie.agreement(axis, each) is not None]
    if len(on_line) > 1 and question.components and item.way and _is_slanting(matching, item.way):
        _by_both_components(matching, item, on_line)
    elif agreeing := [each for each in on_line if lie.agreement(item.way, each) is not None]:
        _take(matching, item, agreeing, name)
    else:
        slip = arrow_slips.off_its_line(subject, here[0], item.shown)
        matching.reject(replace(item, way=item.way or axis), slip, here)


def by_place(matching: Matching, item: ArrowItem) -> bool:
    """Whether an unknown is there for it. Of two members in line, it is the one that it would stretch."""
    lie = matching.lie
    unknowns = matching.open([action for action in matching.body.actions if action.force.unknown is not None])
    there = [a for a in unknowns if lie.is_at(item.place, a) and a.force.is_couple == is_couple(item)]
    fitting = [action for action in there if lie.agreement(item.way, action) is not None]
    if item.way is not None:
        fitting = sorted(fitting, key=lambda action: -(lie.agreement(item.way, action) or 0))[:1]
    if item.place is None and len(fitting) != 1:
        return False
    if fitting:
        _take(matching, item, fitting, None)
    elif (
        item.way
        and len(there) == 2
        and _is_slanting(matching, item.way)
        and there[0].force.role != Role.MEMBER
    ):
        _by_both_components(matching, item, there)
        return True
    return bool(fitting)


def by_value(matching: Matching, item: ArrowItem, size: float) -> bool:
    """Whether it is the size of a force that the student has found."""
    lie = matching.lie
    for action in sorted(matching.body.actions, key=lambda each: each in matching.meant):
        found = _found(matching, action)
        way = lie.agreement(item.way, action) if found and close(size, abs(found), 0.02) else None
        if found and way is not None and lie.is_at(item.place, action):
            if way * found < 0:
                matching.reject(
                    item, arrow_slips.against_its_value(matching.subject, action, item.size), [action]
                )
            else:
                _take(matching, replace(item, size=""), [action], None)
            return True
    return False


def _found(matching: Matching, action: Action) -> float | None:
    """The student's own value for an unknown, in its usual sense."""
    if action.force.unknown is None:
        return None
    variable, sign = matching.subject.meaning(action.force)
    value = matching.notebook.following(0).value(variable)
    return None if value is None else value * sign


def _is_slanting(matching: Matching, way: ArrowWay) -> bool:
    return way.kind == WayKind.WORD and sum(map(bool, matching.lie.vector(way, None) or ())) == 2


def _by_both_components(matching: Matching, item: ArrowItem, actions: list[Action]) -> None:
    drawn = (item.way and matching.lie.vector(item.way, None)) or ()
    for action in actions:
        axis = action.slope.axis or 0
        way = ArrowWay(WayKind.WORD, f"{'+' if drawn[axis] > 0 else '-'}{vectors.AXES[axis]}")
        part = ArrowItem(way=way, place=Whereabouts(PlaceKind.NAMED, action.point or ""))
        _take(matching, part, [action], None)


def _take(matching: Matching, item: ArrowItem, actions: list[Action], name: ForceName | None) -> None:
    subject, action = matching.subject, actions[0]
    unknown, sign = action.force.unknown, matching.lie.agreement(item.way, action) or 0
    own = None if unknown is None else subject.name_of(unknown)
    if own is None and sign < 0:
        matching.reject(item, arrow_slips.off_its_line(subject, action, item.shown), actions)
    elif own is None:
        matching.accept(item, OwnArrow(item.label, None, None, actions=tuple(actions)))
    elif slip := _slip_of_sense(matching, item, action, own, sign):
        matching.reject(item, slip, actions)
    else:
        if sign:
            _keep_its_sense(matching, action, sign, own, name)
        label = _own_name(item, name) if len({each.force.unknown for each in actions}) == 1 else ""
        matching.names |= {label: own} if label else {}
        matching.accept(item, OwnArrow(label, None, None, actions=tuple(actions)))


def _own_name(item: ArrowItem, name: ForceName | None) -> str:
    """`RA up` gives the name of the whole force at A to one component."""
    is_for_the_whole = name is not None and name.question.components and item.name != name.question.owner
    return item.label or (item.name if is_for_the_whole and "." not in item.name else "")


def _keep_its_sense(
    matching: Matching, action: Action, sign: int, own: ForceName, name: ForceName | None
) -> None:
    meaning = matching.subject.meaning(action.force).times(sign)
    matching.senses[own] = meaning, action
    if name is not None and any(
        each.variable is meaning.variable for each in matching.notebook.meanings(name)
    ):
        matching.senses[name] = meaning, action


def _slip_of_sense(
    matching: Matching, item: ArrowItem, action: Action, name: ForceName, sign: int
) -> Slip | None:
    subject, with_its_value = matching.subject, sign * (_found(matching, action) or 0.0)
    if item.size and not _has_that_size(matching, item, action):
        return arrow_slips.wrong_size(subject, action, SlipKind.OTHER)
    if item.size and with_its_value * matching.lie.measure(item.size) < 0:
        return arrow_slips.against_its_value(subject, action, item.size)
    # Once a force is known, it may be drawn the way that it really acts.
    meaning = subject.meaning(action.force).times(sign)
    if sign and with_its_value <= 0 and _breaks_the_third_law(matching, name, meaning, action):
        return arrow_slips.same_way_on_both(subject, action, item.shown or name.shown)
    return None


def _has_that_size(matching: Matching, item: ArrowItem, action: Action) -> bool:
    variable = matching.subject.meaning(action.force).variable
    known = (_found(matching, action), matching.subject.truth(variable, 0))
    size = abs(matching.lie.measure(item.size))
    return any(each is not None and close(size, abs(each), 0.02) for each in known)


def _breaks_the_third_law(matching: Matching, name: ForceName, meaning: Meaning, action: Action) -> bool:
    notebook = matching.notebook
    if name.sides:
        is_the_other_body = notebook.first_side.get(name) not in (None, name.side_of(matching.body))
    else:
        is_the_other_body = (
            name.question.kind == Role.MEMBER and notebook.drawn_at.get(name, action.point) != action.point
        )
    return is_the_other_body and notebook.as_drawn(name) == meaning.times(-1)


def _as_it_would_be(matching: Matching, item: ArrowItem, name: ForceName) -> ArrowItem:
    """With the place and the way that its name implies, so that it can be shown."""
    question = name.question
    if question.owner not in matching.body.points or question.kind not in (Role.REACTION, Role.PIN):
        return item
    word = "ccw" if question.part == "M" else f"+{question.part}" if question.part in vectors.AXES else ""
    way = item.way or (ArrowWay(WayKind.WORD, word) if word else None)
    return replace(item, way=way, place=Whereabouts(PlaceKind.NAMED, question.owner))


def _named(matching: Matching, name: ForceName) -> list[Action]:
    """The forces that a name stands for: both components for C, and the link's force for those at its end."""
    subject, chosen, question = matching.subject, matching.chosen, name.question
    if question.kind == Role.PIN and name.side_of(chosen.body) is None and name.sides:
        return []
    return [
        action
        for action in chosen.body.actions
        if _is_of_link(subject, question, action.force) or _is_part_of(subject, name, action)
    ]


def _is_of_link(subject: Subject, question: Question, force: Force) -> bool:
    """A lone link and the reaction at its end are one force."""
    if not question.is_axial:
        return False
    if force.role == Role.REACTION:
        anchored = {link.owner: pin.name for pin, link in subject.structure.anchors.items()}
        return anchored.get(question.owner) == force.owner
    return force.role in (Role.MEMBER, Role.CABLE) and force.owner == question.owner


def _is_part_of(subject: Subject, name: ForceName, action: Action) -> bool:
    if action.force.unknown is None:
        return False
    question, variable = name.question, subject.meaning(action.force).variable
    sides = [meaning.variable for _, meaning in name.sides]
    wholes = [side.question for side in sides] or [question]
    columns = {unknown.index for whole in wholes for unknown in whole.unknowns}
    own = subject.form(variable, 0).keys() - {CONSTANT}
    is_here = question.kind != Role.PIN or action.point == question.owner
    return variable in sides or (bool(own) and own <= columns and is_here)
