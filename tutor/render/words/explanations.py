"""What a step is called, and why this free body and these equations."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from tutor.mechanics.equations import Equation, Sum, SumKind, Term
from tutor.mechanics.freebody import BodyKind, FreeBody, crossing
from tutor.mechanics.structure import PartKind, Role, Structure, Unknown
from tutor.notation.quantities import Notation
from tutor.render.document import Phrase
from tutor.render.words.phrases import agreeing, in_words, listing, mentions, names, phrase, run_together, the
from tutor.render.working.equation_math import sum_symbol
from tutor.solving.record.solution import Detour, Line, Step

_SIDES = (("left of", "right of"), ("below", "above"), ("behind", "in front of"))


def is_entire(structure: Structure, body: FreeBody) -> bool:
    return len(body.parts) > 1 and len(body.parts | structure.anchors.keys()) == len(structure.parts)


def body_title(structure: Structure, body: FreeBody) -> str:
    """Such as `joint A`, `entire truss` or `right of a section through FH, GH and GI`."""
    pins = (
        [part.name for part in structure.parts if part.kind == PartKind.PIN and part in body.parts]
        if body.kind != BodyKind.JOINT
        else []
    )
    if body.kind == BodyKind.JOINT:
        (pin,) = body.parts
        if pin.name in structure.problem.pulleys:
            return f"pulley {pin.name}"
        return f"{'joint' if structure.is_pin_jointed else 'pin'} {pin.name}" + (
            f" of {pin.of}" if pin.of else ""
        )
    rigid = [name for name in body.members if name not in structure.two_force or not body.parts]
    if (body.kind == BodyKind.WHOLE and len(body.members) != 1) or is_entire(structure, body):
        return f"entire {structure.noun}" + (f", with {names(body.cut)} cut" if body.cut else "")
    if body.kind == BodyKind.SECTION:
        return f"{_side(structure, body)} a section through {names(body.cut)}"
    with_pins = f"{agreeing(len(pins), 'pin', 'pins')} {names(pins)}" if pins else ""
    if not rigid:
        return with_pins
    is_named = all(name != run_together(structure.members[name].points) and name.islower() for name in rigid)
    title = (
        ("" if is_named else agreeing(len(rigid), "member ", "members "))
        + names(rigid)
        + " together" * (len(rigid) > 1)
    )
    return f"{title}, with {with_pins}" if pins else title


def _side(structure: Structure, body: FreeBody) -> str:
    """Which side was kept, if one word is true of every cut member."""
    number, points, kept = structure.geometry.number, structure.problem.points, set(body.points)
    ends = [sorted(structure.two_force[member], key=lambda point: point not in kept) for member in body.cut]
    scores = []
    for axis, words in enumerate(_SIDES[: structure.dimensions]):
        steps = [number(points[inner][axis]) - number(points[outer][axis]) for inner, outer in ends]
        if all(step >= 0 for step in steps) or all(step <= 0 for step in steps):
            scores.append((sum(map(bool, steps)), -axis, words[sum(steps) > 0]))
    if scores and max(scores)[0] and structure.dimensions == 2:
        return max(scores)[2]
    return f"the part with {names(body.points[:3])}, after"


def open_unknowns(body: FreeBody, known: Collection[Unknown]) -> list[Unknown]:
    on_body = dict.fromkeys(action.force.unknown for action in body.actions)
    return [unknown for unknown in on_body if unknown is not None and unknown not in known]


def why_this_body(
    structure: Structure, notation: Notation, step: Step, known: Collection[Unknown]
) -> Iterator[Phrase]:
    body, left = step.body, open_unknowns(step.body, known)
    if step.restarts_joints and body.kind == BodyKind.SECTION:
        most = in_words(structure.dimensions)
        yield phrase(
            f"Every joint that is left has more than {most} unknowns, so the method of joints stalls here."
        )
    if step.leaves_method:
        if body.kind != BodyKind.JOINT:
            yield phrase("Joints alone go no further, so a section is needed.")
        elif structure.dimensions == 2:
            yield phrase("No simple section gives this, so a joint is needed.")
    if all(line.rule for line in step.lines):
        return
    if body.kind == BodyKind.JOINT and len(left) > structure.dimensions:
        is_single = len(step.solves) == 1 and step.lines[0].label is None
        but = ", but one of them can be found alone" * is_single
        yield phrase(f"There are {in_words(len(left))} unknowns here{but}.")
    elif body.kind == BodyKind.WHOLE or is_entire(structure, body):
        yield from _why_the_whole(structure, notation, step, left)
    elif body.kind == BodyKind.SECTION:
        yield _why_this_side(structure, step, known)
    elif body.kind == BodyKind.JOINT or len(left) == len(step.solves):
        yield phrase("Only ", mentions(notation, left), agreeing(len(left), " is", " are"), " unknown here.")


def _why_the_whole(
    structure: Structure, notation: Notation, step: Step, left: list[Unknown]
) -> Iterator[Phrase]:
    body, equations = step.body, 3 if structure.dimensions == 2 else 6
    every = open_unknowns(body, ())
    if len(left) < len(every):
        yield phrase(
            "Only ", mentions(notation, left), agreeing(len(left), " is", " are"), " still unknown here."
        )
        return
    if links := [unknown.owner for unknown in left if unknown.role == Role.MEMBER]:
        acts = agreeing(len(links), "acts as a support, with", "act as supports, each with")
        yield phrase(f"{names(links)} {acts} one unknown along its line.")
    if len(left) > equations:
        yield phrase(
            f"There are {in_words(len(left))} unknowns and only {in_words(equations)} equations, so the"
            " whole cannot give them all."
        )
    elif len(body.members) > 1:
        yield phrase("The forces between its members are internal, and stay out.")


def _why_this_side(structure: Structure, step: Step, known: Collection[Unknown]) -> Phrase:
    here = [action.force for action in step.body.actions]
    there = [force for force, _ in crossing(structure, frozenset(structure.parts) - step.body.parts)]
    is_held = any(force.role == Role.REACTION for force in here)
    is_reaction_known = any(
        force.role == Role.REACTION and force.unknown in known for force in (*here, *there)
    )
    if not is_held and not is_reaction_known and any(force.role == Role.REACTION for force in there):
        return phrase("This side has no support, so no reaction is needed.")
    if (
        is_held
        and not is_reaction_known
        and not any(u.role == Role.REACTION for line in step.lines for u in line.equation.unknowns)
    ):
        return phrase("The reactions on this side drop out, so they are not needed.")
    if len(here) < len(there):
        return phrase("This side has fewer forces.")
    return ()


def why_this_sum(
    notation: Notation, body: FreeBody, line: Line, known: Collection[Unknown], is_alone: bool
) -> Phrase:
    """Which unknowns an equation leaves out, and how; nothing where that is plain."""
    equation, sum_ = line.equation, line.equation.sum
    absent = [unknown for unknown in open_unknowns(body, known) if unknown not in equation.unknowns]
    if (
        not absent
        or line.rule
        or (
            sum_.kind == SumKind.FORCE
            and len(sum_.label) == 2
            and len(equation.unknowns) > 1
            and not is_alone
        )
    ):
        return ()
    who, count = mentions(notation, absent), len(absent)
    found = mentions(notation, line.solves)
    is_independent = all(unknown in known or unknown in line.solves for unknown in equation.unknowns)
    gives = (
        phrase(found, " alone" * is_independent)
        if line.label is None
        else phrase("an equation without ", agreeing(count, "it", "them"))
    )
    if any(action.force.unknown in absent and action.force.is_couple for action in body.actions) or not (
        line.solves or line.label
    ):
        return ()
    if any(unknown.role in (Role.CABLE, Role.LOAD) for unknown in absent):
        return phrase(
            who,
            agreeing(count, " drops", " drop"),
            " out of ",
            sum_symbol(sum_),
            ", which gives ",
            gives,
            ".",
        )
    if sum_.kind == SumKind.MOMENT:
        if len(sum_.centre) == 3:
            axis = (
                run_together(sum_.points)
                if len(sum_.points) == 2
                else f"the {sum_.label[1]} axis through {_centre(equation)}"
            )
            return phrase(
                who,
                agreeing(count, " has", " have"),
                f" no moment about {axis}, so that sum gives ",
                gives,
                ".",
            )
        at_centre = [
            action
            for action in body.actions
            if action.point in sum_.points and action.force.role != Role.MEMBER
        ]
        if {action.force.unknown for action in at_centre}.issuperset(absent):
            and_so = phrase(", and give ", found) if line.label is None else ()
            return phrase(f"Moments about {_centre(equation)} leave out ", who, and_so, ".")
        verb = agreeing(count, " passes through ", " meet at " if count == 2 else " all pass through ")
        return phrase(
            who, verb, _centre(equation), ", so moments about ", _centre(equation), " give ", gives, "."
        )
    if len(sum_.label) > 2:
        return phrase(
            "Take the axis y′ at right angles to ", who, ": ", sum_symbol(sum_), " then gives ", gives, "."
        )
    if len(sum_.axis) == 2 and (
        body.kind == BodyKind.SECTION or (count > 1 and (body.kind == BodyKind.JOINT or is_alone))
    ):
        lie = "vertical" if sum_.label == "Fx" else "horizontal"
        return phrase(
            who, agreeing(count, " is ", " are "), lie, ", so ", sum_symbol(sum_), " gives ", gives, "."
        )
    return ()


def sloping_axis(notation: Notation, body: FreeBody, sum_: Sum) -> Phrase:
    across = [unknown for unknown in open_unknowns(body, ()) if unknown.name in sum_.lines]
    if sum_.kind != SumKind.FORCE or not across:
        return ()
    return phrase("Take the axis y′ at right angles to ", mentions(notation, across), ".")


def _centre(equation: Equation) -> str:
    return run_together(equation.sum.points) or equation.sum.nickname


def slides(notation: Notation, slid: Sequence[Term]) -> Phrase:
    """Which forces are slid along their lines, so that only one part of each has an arm."""
    what = [
        phrase(notation.symbol(term.unknown))
        if term.unknown
        else phrase(f"the force in {the(term.action.force.owner)}")
        if term.action.force.role == Role.MEMBER
        else phrase("the ", notation.size(term.action.force), " force")
        for term in slid
    ]
    if len(slid) > 1:
        places = [phrase(each, f" to {term.slid_to}") for each, term in zip(what, slid, strict=True)]
        return phrase("Slide ", listing(places), ", each along its line, so that only one part has an arm.")
    for term in slid:
        part = (
            ("horizontal", "vertical")[term.component or 0]
            if len(term.action.at) == 2
            else "xyz"[term.component or 0]
        )
        return phrase(
            "Slide ", what[0], f" along its line to {term.slid_to}, where only its {part} part has an arm."
        )
    return ()


def why_it_cannot_hold(notation: Notation, body: FreeBody, line: Line, known: Collection[Unknown]) -> Phrase:
    left, sum_ = open_unknowns(body, known), line.equation.sum
    if not left:
        return phrase("Every force here is now known, and they do not balance.")
    has = agreeing(len(left), " has", " have")
    what = (
        f"no moment about {_centre(line.equation)}"
        if sum_.kind == SumKind.MOMENT and len(sum_.centre) == 2
        else "no part in this sum"
    )
    return phrase(mentions(notation, left), f"{has} {what}, so nothing is left to balance the rest.")


def detour_text(notation: Notation, detour: Detour) -> Phrase:
    if not detour.open_unknowns:
        return phrase(f"The chosen free body, {detour.body}, has no unknown left, so it is passed over.")
    count = len(detour.open_unknowns)
    return phrase(
        f"The chosen free body, {detour.body}, gives nothing yet: it has {in_words(count)}"
        f" {agreeing(count, 'unknown', 'unknowns')}, ",
        mentions(notation, detour.open_unknowns),
        ", and its equations do not single one out. ",
        f"A better start is {detour.better}." if detour.better else "Statics cannot find them one by one.",
    )


def why_it_acts_so(line: Line, total: float, pulls: bool) -> Phrase:
    """For a force drawn the way that it acts: it alone can balance the rest along this axis."""
    sum_, unknown = line.equation.sum, line.solves[0]
    if unknown.role != Role.MEMBER or not total:
        return ()
    if sum_.kind == SumKind.MOMENT and len(sum_.centre) == 2:
        way = "counter-clockwise" if total > 0 else "clockwise"
        rest = f"turn the free body {way} about {_centre(line.equation)}"
    elif sum_.label in ("Fx", "Fy") and len(sum_.axis) == 2:
        rest = "act " + {"Fx": ("to the left", "to the right"), "Fy": ("down", "up")}[sum_.label][total > 0]
    else:
        return ()
    does = "pulls: tension" if pulls else "pushes: compression"
    return phrase(f"Together the known forces {rest}. Only {unknown.owner} can hold them, so it {does}.")


def inspection_rule(line: Line, joint: str) -> Phrase:
    """The rule that a line seen by inspection rests on, said of this very joint."""
    member = line.solves[0].owner if line.solves else line.equation.unknowns[0].owner
    others = listing(line.equation.sum.lines)
    pair = listing(
        [
            t.action.force.owner if t.action.force.role == Role.MEMBER else f"the {t.action.force.role}"
            for t in line.equation.terms
        ]
    )
    text: dict[str, Phrase] = {
        "zero: alone": phrase(f"Nothing at {joint} can balance {member}."),
        "zero: two members": phrase(
            f"{joint} has no load, and its two members, {member} and ", others, ", are not in line."
        ),
        "zero: three members": phrase(
            f"{joint} has no load and three members that count, and ",
            others,
            f" are in line: nothing balances {member}.",
        ),
        "zero: load along a member": phrase(f"At {joint}, only {member} lies off the line of ", others, "."),
        "zero: three in space": phrase(
            f"{joint} is an unloaded joint of three members that are not in one plane: {member}, ",
            others,
            ".",
        ),
        "zero: out of the plane": phrase(
            f"At {joint}, ", others, f" lie in one plane, and only {member} leaves it."
        ),
        "equal: one line": phrase(
            "Only ", pair, " act here, and they are in line, so their forces are equal."
        ),
        "equal: two pairs": phrase("The forces lie along just two lines, so ", pair, " balance each other."),
        "equal: load along a member": phrase(
            "Only ", pair, f" act along the line of {member}, so they balance each other."
        ),
    }
    return text[line.rule]
