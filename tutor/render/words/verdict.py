"""What kind of structure it is, and why, in a student's terms."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.mechanics.stability.classification import Classification, Constraint, TrussForm
from tutor.mechanics.stability.motion import MotionKind
from tutor.mechanics.structure import Role, Structure
from tutor.notation.formulas import letter
from tutor.notation.quantities import Notation
from tutor.problem.model import MemberKind
from tutor.problem.restraint_types import RestraintType
from tutor.render.document import Paragraph, Phrase
from tutor.render.words.motion_words import motion_text
from tutor.render.words.phrases import (
    agreeing,
    counted,
    in_words,
    listing,
    mentions,
    names,
    phrase,
    run_together,
    sentences,
    the,
)
from tutor.solving.derived.counting import Count

_LONGEST_BUILD_ORDER = 14
_UNKNOWNS = {
    Role.REACTION: "reaction",
    Role.PIN: "pin or contact force",
    Role.MEMBER: "two-force member",
    Role.CABLE: "cable",
}


def classification_text(
    structure: Structure, notation: Notation, found: Classification, count: Count
) -> list[Paragraph]:
    counting = _count_by_joints(structure, count) if count.is_by_joints else _count(structure, count)
    first = sentences([counting, _form(structure, found), _verdict(structure, found, count)])
    return [Paragraph(text) for text in (first, sentences(_reasons(structure, notation, found))) if text]


def _count_by_joints(structure: Structure, count: Count) -> Phrase:
    sign = "=" if count.total == count.equations else "<" if count.total < count.equations else ">"
    members, reactions = counted(count.unknowns[Role.MEMBER], "member"), count.unknowns[Role.REACTION]
    if count.idle:
        kinds = {
            "slack" if structure.members[name].kind == MemberKind.COUNTER else "known" for name in count.idle
        }
        which = agreeing(len(count.idle), "which is", "which are")
        members += f" (not counting {names(count.idle)}, {which} {' or '.join(sorted(kinds))})"
    joints = f"{sign} {structure.dimensions} × {counted(count.pins, 'joint')}."
    if any(support.type == RestraintType.CONTINUES for support in structure.problem.supports):
        return phrase(
            f"In the part that is drawn, {members} + {counted(reactions, 'force')} where it is held {joints}"
        )
    if not reactions and structure.geometry.drawn_only:
        return phrase(f"{members} {joints}")
    return phrase(f"{members} + {counted(reactions, 'reaction')} {joints}")


def _count(structure: Structure, count: Count) -> Phrase:
    sources = [counted(number, _UNKNOWNS[role]) for role, number in count.unknowns.items() if number]
    size = structure.dimensions
    each = (
        (3 if size == 2 else 6, count.members - count.blocks, "multi-force member"),
        (size, count.blocks, "block"),
        (size, count.pins, "pin"),
    )
    equations = " + ".join(f"{per} × {counted(number, noun)}" for per, number, noun in each if number)
    besides = _unknown_loads(structure)
    noun = "Unknown forces" if structure.problem.seeks_a_dimension else "Unknowns"
    return phrase(
        phrase(f"{noun}, besides ", besides) if besides else noun,
        f": {' + '.join(sources) or 'none'}" + (f" = {count.total}" if len(sources) > 1 else ""),
        f". A particle gives {in_words(count.equations)} equations."
        if count.is_a_particle
        else f". Equations: {equations} = {count.equations}.",
    )


def _unknown_loads(structure: Structure) -> Phrase:
    loads = [letter(unknown.owner) for unknown in structure.unknowns if unknown.role == Role.LOAD]
    return listing(loads) if loads else ()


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


def _ways(count: int) -> str:
    return f"{in_words(count)} {agreeing(count, 'way', 'ways')}"


def _verdict(structure: Structure, found: Classification, count: Count) -> Phrase:
    problem, ways = structure.problem, _ways(found.mechanisms)
    degree = (
        f"statically indeterminate to degree {found.redundants}"
        if found.redundants
        else "statically determinate"
    )
    if found.constraint == Constraint.COMPLETE:
        whole = "beam" if structure.noun == "beam" else "frame"
        apart = (
            f" Off its supports it would not be rigid, so the entire {whole} cannot give all the"
            " reactions: it has to be taken apart."
        )
        return phrase(
            f"It is completely constrained and {degree}.", apart if count.must_be_taken_apart else ""
        )
    if not (problem.supports or found.redundants or problem.cables):
        own = (
            f"; and its parts are free to move in {_ways(found.inner_mechanisms)}"
            if found.inner_mechanisms
            else ""
        )
        return phrase(f"It has no support, so its loads must balance one another{own}.")
    if problem.unknowns and not found.redundants:
        return _machine(structure, found)
    if found.constraint == Constraint.PARTIAL:
        return phrase(
            f"It is partially constrained: it can move in {ways}",
            f", and yet is {degree}." if found.redundants else ".",
        )
    return phrase(
        f"The count is high enough, but it is improperly constrained: it can move in {ways}, and is {degree}."
    )


def _machine(structure: Structure, found: Classification) -> Phrase:
    loads = _unknown_loads(structure)
    spinning = [name for motion in found.motions if motion.kind == MotionKind.SPINS for name in motion.names]
    ways = _ways(found.mechanisms)
    if spinning and (others := [motion for motion in found.motions if motion.kind != MotionKind.SPINS]):
        ways = f"{_ways(len(others))}, apart from a spin of {names(map(the, spinning))}"
    return phrase(
        f"It is free to move in {ways}, as a machine is; ", loads, " must be such as to hold it still."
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
