"""How a structure can move."""

from __future__ import annotations

from tutor.mechanics.stability.motion import Motion, MotionKind
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.problem.model import Problem
from tutor.render.document import Paragraph
from tutor.render.words.phrases import agreeing, capitalised, in_words, names, paragraph, run_together, the


def motion_text(structure: Structure, motion: Motion, unknowns: tuple[Unknown, ...]) -> str:
    cables = structure.problem.cables
    match motion.kind:
        case MotionKind.SLIDES | MotionKind.TURNS if cables:
            leave = agreeing(len(cables), "cable leaves", "cables leave")
            return f"The {leave} {names(map(the, _moving(motion)))} free to swing."
        case MotionKind.SLIDES:
            return _slides(structure, motion, unknowns)
        case MotionKind.TURNS:
            return (
                _turns(structure, motion, unknowns) if structure.dimensions == 2 else _turns_in_space(motion)
            )
        case MotionKind.FOLDS:
            return f"Panel {run_together(motion.names)} can fold."
        case MotionKind.SAGS:
            return f"Joint {motion.names[0]} can move at right angles to its members."
        case MotionKind.SPINS:
            about = agreeing(len(motion.names), "about its own axis", "about their own axes")
            return f"{capitalised(names(map(the, motion.names)))} can spin {about}."
        case MotionKind.LINKAGE:
            return _swings(structure, motion)


def _moving(motion: Motion) -> list[str]:
    return [name for name, shifts in motion.shifts.items() if any(map(any, shifts.values()))]


def _axes(motion: Motion) -> list[int]:
    return [axis for axis, component in enumerate(motion.vector) if component]


def _reactions(unknowns: tuple[Unknown, ...]) -> tuple[int, str]:
    count = sum(unknown.role == Role.REACTION for unknown in unknowns)
    return count, {1: "The only reaction", 2: "Both reactions"}.get(count, f"All {in_words(count)} reactions")


def _slides(structure: Structure, motion: Motion, unknowns: tuple[Unknown, ...]) -> str:
    along, (count, reactions) = _axes(motion), _reactions(unknowns)
    if structure.dimensions == 3:
        return (
            f"Nothing stops it from sliding along {'xyz'[along[0]] if len(along) == 1 else 'a sloping line'}."
        )
    way = "at right angles to them" if len(along) > 1 else ("sideways", "up or down")[along[0]]
    if count > 1 and not any(unknown.dimension == "couple" for unknown in unknowns):
        return f"{reactions} are parallel, so the {structure.noun} can slide {way}."
    return f"Nothing stops the {structure.noun} from sliding{'' if len(along) > 1 else ' ' + way}."


def _turns(structure: Structure, motion: Motion, unknowns: tuple[Unknown, ...]) -> str:
    (count, reactions), noun = _reactions(unknowns), structure.noun
    centre = (
        motion.names[0] if motion.names else f"the point ({motion.vector[0]:.4g}, {motion.vector[1]:.4g})"
    )
    if count:
        return (
            f"{reactions} {agreeing(count, 'passes', 'pass')} through {centre}, so the {noun} can turn"
            " about it."
        )
    return f"Nothing stops the {noun} from turning about {centre}."


def _turns_in_space(motion: Motion) -> str:
    along = _axes(motion)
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


def _swings(structure: Structure, motion: Motion) -> str:
    if not (moving := _moving(motion)):
        return f"The cables leave {names(motion.names)} free to swing."
    rigid = [name for name in moving if name not in structure.two_force]
    if len(rigid) == 1 and not all(map(any, motion.shifts[rigid[0]].values())):
        moving = rigid
    if len(moving) == 1:
        still = [point for point, shift in motion.shifts[moving[0]].items() if not any(shift)]
        how = f"turning about {run_together(still[:2])}" if still else "moving"
        return f"Nothing stops {the(moving[0])} from {how}."
    if len(rigid) == 1:
        return f"Nothing stops {the(rigid[0])} from swinging on {names(n for n in moving if n not in rigid)}."
    return f"The members can swing as a linkage, which moves {names(motion.names)}."


def whether_loads_are_held(problem: Problem, holds: bool) -> Paragraph:
    """Of a structure that can move. With no support, no one motion has been described."""
    if not problem.supports:
        return paragraph(
            "These loads hold it still."
            if holds
            else "These loads do not hold it still: there is no equilibrium."
        )
    if holds:
        return paragraph("These loads do not drive any such motion, so they can be held.")
    return paragraph("These loads drive such a motion, so there is no equilibrium.")
