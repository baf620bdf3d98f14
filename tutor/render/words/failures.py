"""Why there is no equilibrium."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tutor.mechanics.stability.motion import MotionKind
from tutor.mechanics.structure import Role, Unknown
from tutor.notation.quantities import Notation
from tutor.render.document import Paragraph, Phrase
from tutor.render.words.motion_words import motion_text
from tutor.render.words.phrases import listing, names, phrase, sentences
from tutor.solving.record.outcome import Failure, FailureKind
from tutor.solving.solution import Solution


def failure_text(solution: Solution, notation: Notation) -> Paragraph:
    return Paragraph(sentences(_failure(solution, notation)), "warning")


def _failure(solution: Solution, notation: Notation) -> Iterator[Phrase]:
    failure, structure = solution.failure, solution.structure
    assert failure is not None
    loads = names(unknown.owner for unknown in structure.unknowns if unknown.role == Role.LOAD)
    if failure.kind == FailureKind.WRONG_WAY:
        yield from _wrong_way(solution, failure)
    elif failure.kind == FailureKind.DEAD_CENTRE:
        yield phrase(
            f"The machine is at dead centre: in this position {loads} has no leverage, so no value of it"
            " can hold the other loads."
        )
    elif failure.kind == FailureKind.MOVES and not structure.problem.supports and _moves_as_one(solution):
        yield phrase(f"The {structure.noun} has no support, and its loads do not balance one another.")
    elif failure.kind == FailureKind.MOVES and failure.motion is not None:
        yield phrase(motion_text(structure, failure.motion, solution.classification.unknowns))
        yield phrase(
            "These loads drive that motion",
            f", whatever the value of {loads}." if loads else ", and nothing resists it.",
        )
    elif failure.kind == FailureKind.GIVEN_FORCE:
        yield phrase("A given member force is not the one that equilibrium needs.")
    else:
        yield phrase("What the problem requires cannot be met by these loads.")
    yield phrase("There is no equilibrium.")


def _moves_as_one(solution: Solution) -> bool:
    motion = solution.failure.motion if solution.failure else None
    return (
        motion is not None
        and motion.kind in (MotionKind.SLIDES, MotionKind.TURNS)
        and not solution.problem.cables
    )


def wrong_ways(forces: Sequence[Unknown]) -> list[str]:
    return [
        f"the contact at {u.owner} would have to pull"
        if u.role in (Role.REACTION, Role.PIN)
        else f"cable {u.owner} would have to push"
        for u in forces
    ]


def _wrong_way(solution: Solution, failure: Failure) -> Iterator[Phrase]:
    faults = wrong_ways(failure.unknowns)
    is_sure = any(unknown in solution.values for unknown in failure.unknowns)
    yield phrase(
        "To hold these loads, " if is_sure else "However the load is shared, ",
        listing(faults, "and" if is_sure else "or"),
        ".",
    )
    kinds = dict.fromkeys(
        "A contact can only push, so it lifts off."
        if u.role in (Role.REACTION, Role.PIN)
        else "A cable can only pull, so it goes slack."
        for u in failure.unknowns
    )
    yield from map(phrase, kinds)
    if solution.problem.letters:
        is_given = all(each.is_given for each in solution.problem.letters)
        yield phrase(f"That is at the {'given' if is_given else 'sketched'} values of the letters.")
