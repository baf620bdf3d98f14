"""What kind of structure it is, and why, in a student's terms."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.mechanics.stability.classification import Classification, TrussForm
from tutor.mechanics.stability.motion import Motion, MotionKind
from tutor.mechanics.structure import PartKind, Role, Structure, Unknown
from tutor.notation.quantities import Notation
from tutor.problem.model import MemberKind
from tutor.render.document import Paragraph, Phrase
from tutor.render.words.phrases import (
    agreeing,
    counted,
    in_words,
    mentions,
    names,
    phrase,
    run_together,
    sentences,
    the,
)

_LONGEST_BUILD_ORDER = 14


def classification_text(structure: Structure, notation: Notation, found: Classification) -> list[Paragraph]:
    first = sentences([_count(structure, found), _form(structure, found), _verdict(structure, found)])
    return [Paragraph(text) for text in (first, sentences(_reasons(structure, notation, found))) if text]


def _count(structure: Structure, found: Classification) -> Phrase:
    unknowns, size = len(found.unknowns), structure.dimensions
    sign = "=" if unknowns == found.equations else "<" if unknowns < found.equations else ">"
    is_part = any(support.type == "continues" for support in structure.problem.supports)
    if structure.is_pin_jointed and not found.count(Role.CABLE):
        unknown_members = {each.owner for each in found.unknowns if each.role == Role.MEMBER}
        idle = [name for name in structure.two_force if name not in unknown_members]
        is_slack = all(structure.members[name].kind == MemberKind.COUNTER for name in idle)
        why = (
            "slack"
            if is_slack
            else "known or slack"
            if any(structure.members[name].kind == MemberKind.COUNTER for name in idle)
            else "known"
        )
        aside = f" (not counting {names(idle)}, {agreeing(len(idle), 'which is', 'which are')} {why})" * bool(
            idle
        )
        held = (
            counted(found.count(Role.REACTION), "force" if is_part else "reaction")
            + " where it is held" * is_part
        )
        return phrase(
            "In the part that is drawn, " * is_part,
            f"{counted(found.count(Role.MEMBER), 'member')}{aside} + {held} {sign} {size} ×"
            f" {counted(len(structure.parts), 'joint')}.",
        )
    kinds = (
        (Role.REACTION, "reaction"),
        (Role.PIN, "pin or contact force"),
        (Role.MEMBER, "two-force member"),
        (Role.CABLE, "cable"),
    )
    # The pin at the end of a link to the ground adds as many equations as unknowns, and no teacher counts it.
    spared = size * len(structure.anchors)
    counts = {noun: found.count(role) - spared * (role == Role.REACTION) for role, noun in kinds}
    sources = [counted(count, noun) for noun, count in counts.items() if count]
    members = sum(part.kind == PartKind.MEMBER for part in structure.parts)
    each = (
        (3 if size == 2 else 6, members, "multi-force member"),
        (size, len(structure.parts) - members - len(structure.anchors), "pin"),
    )
    equations = " + ".join(f"{per} × {counted(count, noun)}" for per, count, noun in each if count)
    besides = names(unknown.owner for unknown in structure.unknowns if unknown.role == Role.LOAD)
    return phrase(
        f"Unknowns, besides {besides}" if besides else "Unknowns",
        f": {' + '.join(sources) or 'none'}" + f" = {unknowns - spared}" * (len(sources) > 1),
        f". Equations: {equations} = {found.equations - spared}.",
    )


def _form(structure: Structure, found: Classification) -> Phrase:
    order, new = found.build_order, in_words(structure.dimensions)
    if structure.noun != "truss":
        return ()
    if order is not None:
        joints = (
            names(order.added)
            if len(order.added) <= _LONGEST_BUILD_ORDER
            else f"each of the other {len(order.added)} joints"
        )
        grows = f"{new} new members at a time add {joints}"
        if found.form == TrussForm.ON_SUPPORTS:
            return phrase(f"It is built out from its supports: from {names(order.start)}, {grows}.")
        start = f"{'triangle' if structure.dimensions == 2 else 'tetrahedron'} {run_together(order.start)}"
        return phrase(
            f"A simple truss, and so rigid: from {start}, {grows}."
            if order.added
            else f"A simple truss: the rigid {start}."
        )
    if found.form == TrussForm.COMPOUND:
        has_links = any(
            not any(set(ends) <= set(piece) for piece in found.pieces)
            for ends in structure.two_force.values()
        )
        pieces = names(run_together(piece) for piece in found.pieces)
        return phrase(
            f"A compound truss: the simple {agreeing(len(found.pieces), 'truss', 'trusses')}"
            f" {pieces}{' and the members between' * has_links} join into one rigid whole."
        )
    if found.form == TrussForm.COMPLEX:
        return phrase(
            "A complex truss: rigid, but neither built up from a triangle nor joined from simple trusses."
        )
    if found.inner_mechanisms and len(found.pieces) > 1 and not found.inner_redundants:
        pieces = names(run_together(piece) for piece in found.pieces)
        return phrase(f"The simple trusses {pieces} are each rigid, but off the supports the whole is not.")
    if found.inner_mechanisms:
        also = ", though part of it is overrigid" * bool(found.inner_redundants)
        return phrase(f"It is not a simple truss, and off its supports it is not rigid{also}.")
    if found.inner_redundants:
        return phrase(
            f"It is overrigid: it has {in_words(found.inner_redundants)} more"
            f" {agreeing(found.inner_redundants, 'member', 'members')} than rigidity needs."
        )
    return phrase("It is rigid, but not a simple truss.")


def _verdict(structure: Structure, found: Classification) -> Phrase:
    loads = [unknown for unknown in structure.unknowns if unknown.role == Role.LOAD]
    degree = (
        f"statically indeterminate to degree {found.redundants}"
        if found.redundants
        else "statically determinate"
    )
    if found.constraint == "complete":
        text = f"It is completely constrained and {degree}."
        outer = found.count(Role.REACTION) - (structure.dimensions - 1) * len(structure.anchors)
        if not structure.is_pin_jointed and not found.redundants and outer > 3 * (structure.dimensions - 1):
            text += (
                " Off its supports it would not be rigid, so the entire frame cannot give all the"
                " reactions: it has to be taken apart."
            )
        return phrase(text)
    ways = f"{in_words(found.mechanisms)} {agreeing(found.mechanisms, 'way', 'ways')}"
    as_a_whole = 3 if structure.dimensions == 2 else 6
    if not (structure.problem.supports or found.redundants or structure.problem.cables):
        if (own := found.mechanisms - as_a_whole) <= 0:
            return phrase("It has no support, so its loads must balance one another.")
        return phrase(
            "It has no support, so its loads must balance one another; and its parts are free to move in"
            f" {in_words(own)} {agreeing(own, 'way', 'ways')}."
        )
    if loads and not found.redundants:
        spinning = [
            name for motion in found.motions if motion.kind == MotionKind.SPINS for name in motion.names
        ]
        if own := len(spinning) and sum(motion.kind != MotionKind.SPINS for motion in found.motions):
            ways = (
                f"{in_words(own)} {agreeing(own, 'way', 'ways')}, apart from a spin of"
                f" {names(map(the, spinning))}"
            )
        return phrase(
            f"It is free to move in {ways}, as a machine is; {names(u.owner for u in loads)} must be such"
            " as to hold it still."
        )
    if found.constraint == "partial":
        return phrase(
            f"It is partially constrained: it can move in {ways}",
            f", and yet is {degree}." if found.redundants else ".",
        )
    return phrase(
        f"The count is high enough, but it is improperly constrained: it can move in {ways}, and is {degree}."
    )


def _reasons(structure: Structure, notation: Notation, found: Classification) -> Iterator[Phrase]:
    is_machine = bool(structure.problem.unknowns or not structure.problem.supports) and not found.redundants
    # Linkage motions can be added to one another, so a second would seem to say the same again.
    linkage = [motion for motion in found.motions if motion.kind == MotionKind.LINKAGE]
    distinct = [motion for motion in found.motions if motion not in linkage[1:]] * (not is_machine)
    said = list(dict.fromkeys(motion_text(structure, motion, found.unknowns) for motion in distinct))
    said = said[: 3 if found.mechanisms <= 3 else 1]
    if 0 < len(said) < found.mechanisms:
        yield phrase(f"Here {agreeing(len(said), 'is one', 'are two')} of those ways.")
    yield from map(phrase, said)
    for unknowns in found.self_stresses:
        yield phrase(
            mentions(notation, unknowns),
            " can hold a force with no load",
            ", so statics cannot say how great it is." if unknowns is found.self_stresses[0] else ".",
        )


def motion_text(structure: Structure, motion: Motion, unknowns: tuple[Unknown, ...]) -> str:
    count, noun = sum(unknown.role == Role.REACTION for unknown in unknowns), structure.noun
    reactions = {1: "The only reaction", 2: "Both reactions"}.get(count, f"All {in_words(count)} reactions")
    moving = [name for name, shifts in motion.shifts.items() if any(any(shift) for shift in shifts.values())]
    if structure.problem.cables and motion.kind in (MotionKind.SLIDES, MotionKind.TURNS):
        return (
            f"The {agreeing(len(structure.problem.cables), 'cable leaves', 'cables leave')}"
            f" {names(map(the, moving))} free to swing."
        )
    if motion.kind == MotionKind.SLIDES:
        along = [axis for axis, component in enumerate(motion.vector) if component]
        if structure.dimensions == 3:
            return (
                "Nothing stops it from sliding along"
                f" {'xyz'[along[0]] if len(along) == 1 else 'a sloping line'}."
            )
        way = "at right angles to them" if len(along) > 1 else ("sideways", "up or down")[along[0]]
        if count > 1 and not any(u.dimension == "couple" for u in unknowns):
            return f"{reactions} are parallel, so the {noun} can slide {way}."
        return f"Nothing stops the {noun} from sliding{'' if len(along) > 1 else ' ' + way}."
    if motion.kind == MotionKind.TURNS:
        if structure.dimensions == 3:
            along = [axis for axis, component in enumerate(motion.vector) if component]
            axis = f"the {'xyz'[along[0]]} axis" if len(along) == 1 else "a sloping axis"
            if not motion.names:
                about = f"a line along {axis}" if len(along) == 1 else axis
                return f"The supports leave it free to turn about {about}, sliding along that as need be."
            axis = (
                f"the line {run_together(motion.names[:2])}"
                if motion.names[1:]
                else f"{axis} through {motion.names[0]}"
            )
            return f"No reaction has a moment about {axis}, so it can turn about that."
        centre = (
            motion.names[0] if motion.names else f"the point ({motion.vector[0]:.4g}, {motion.vector[1]:.4g})"
        )
        if count:
            return (
                f"{reactions} {agreeing(count, 'passes', 'pass')} through {centre}, so the {noun} can"
                " turn about it."
            )
        return f"Nothing stops the {noun} from turning about {centre}."
    if motion.kind == MotionKind.FOLDS:
        return f"Panel {run_together(motion.names)} can fold."
    if motion.kind == MotionKind.SAGS:
        return f"Joint {motion.names[0]} can move at right angles to its members."
    if motion.kind == MotionKind.SPINS:
        return (
            f"{names(motion.names)} can spin"
            f" {agreeing(len(motion.names), 'about its own axis', 'about their own axes')}."
        )
    if not moving:
        return f"The cables leave {names(motion.names)} free to swing."
    rigid = [name for name in moving if name not in structure.two_force]
    if len(rigid) == 1 and not all(map(any, motion.shifts[rigid[0]].values())):
        moving = rigid
    if len(moving) == 1:
        still = [point for point, shift in motion.shifts[moving[0]].items() if not any(shift)]
        return (
            f"Nothing stops {the(moving[0])} from"
            f" {f'turning about {run_together(still[:2])}' if still else 'moving'}."
        )
    if len(rigid) == 1:
        return (
            f"Nothing stops {the(rigid[0])} from swinging on"
            f" {names(name for name in moving if name not in rigid)}."
        )
    return f"The members can swing as a linkage, which moves {names(motion.names)}."
