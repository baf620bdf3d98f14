"""A problem with friction as it is put, where the file has no statement."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tutor.mechanics.naming.questions import SURFACE_PARTS, Question
from tutor.mechanics.structure import Role
from tutor.notation.formulas import letter
from tutor.notation.nodes import Words, equal, row
from tutor.notation.quantities import Notation, unit_text
from tutor.problem.model import Cable, EndPull, Problem
from tutor.problem.roughness import Roughness
from tutor.render.document import Phrase
from tutor.render.friction.limit_rows import KINETIC, STATIC
from tutor.render.friction.motion_phrases import pulley_noun
from tutor.render.words.phrases import Piece, agreeing, listing, names, phrase, sentences, the
from tutor.render.working.answer_math import answer_symbol
from tutor.solving.solution import Solution


def friction_question(asked: Sequence[Question]) -> Phrase:
    """It is the same whether or not it holds."""
    ends: dict[str, list[str]] = {}
    wanted: list[Piece] = []
    for each in asked:
        if each.kind == Role.LOAD and each.part:
            ends.setdefault(each.owner, []).append("least" if each.part == "min" else "greatest")
        elif each.kind == Role.LOAD or each.is_axial:
            wanted.append(answer_symbol(each))
    wanted += _at_contacts([each for each in asked if each.kind in (Role.REACTION, Role.PIN)])
    diagrams = ""
    if any(each.inside for each in asked):
        from tutor.render.inside.inside_words import diagrams_wanted, wanted_inside

        wanted += wanted_inside(asked)
        diagrams = diagrams_wanted(asked)
    if limits := [phrase(f"the {names(words)} ", letter(name)) for name, words in ends.items()]:
        then = phrase("Find ", listing(wanted), " then.") if wanted else ()
        return sentences([phrase("Find ", listing(limits), " for which it stays at rest."), then, diagrams])
    return sentences(
        ["Does it stay at rest?", phrase("Find ", listing(wanted), ".") if wanted else (), diagrams]
    )


def asked_in_each_state(solution: Solution) -> list[Question]:
    """With several limits, what else is asked has an answer only in each state."""
    problem, states = solution.problem, list(solution.limits.values())
    only_expected = {each.name.text for each in problem.expect} - {each.text for each in problem.find}
    answers = states[0].answers if len(states) > 1 else {}
    return [a.question for n, a in answers.items() if a.question.kind != Role.LOAD and n not in only_expected]


def _at_contacts(asked: Sequence[Question]) -> list[str]:
    points, parts = dict.fromkeys(each.owner for each in asked), dict.fromkeys(each.part for each in asked)
    what = agreeing(len(points), "force", "forces")
    if parts.keys() <= set(SURFACE_PARTS):
        what = " and the ".join("normal force" if part == "normal" else part for part in parts)
    return [f"the {what} at {names(points)}"] if points else []


def _coefficients(notation: Notation, roughness: Roughness) -> Phrase:
    given = zip((STATIC, KINETIC), (roughness.static, roughness.kinetic), strict=True)
    return listing(
        [equal(name, notation.datum(value, "number")) for name, value in given if value is not None]
    )


def about_friction(problem: Problem, notation: Notation) -> Iterator[Phrase]:
    alike: dict[Roughness, list[str]] = {}
    for each in (*problem.supports, *problem.connections):
        if each.friction is not None:
            alike.setdefault(each.friction, []).append(each.point)
    for roughness, points in alike.items():
        axle = (
            phrase(" the axle has a radius of ", notation.datum(roughness.axle, "length"), ", and")
            if roughness.axle
            else ","
        )
        yield phrase(f"at {names(points)}", axle, " ", _coefficients(notation, roughness))
    for point, grip in problem.grips.items():
        rubs = phrase(", and on it ", _coefficients(notation, grip.friction)) if grip.friction else ()
        radius = notation.datum(problem.pulleys[point], "length")
        yield phrase(f"{pulley_noun(problem, point)} {point} has a radius of ", radius, rubs)
        if grip.turns != 0:
            yield phrase(f"the whole turns round {point} number ", notation.datum(grip.turns, "number"))
    if (thread := problem.thread) is not None:
        radius, lead = (notation.datum(each, "length") for each in (thread.radius, thread.lead))
        yield phrase(
            "the square thread, shown unrolled, has a mean radius of ", radius, " and a lead of ", lead
        )


def cable_text(problem: Problem, cable: Cable, notation: Notation) -> Phrase:
    pulls = cable.ends or (None, None if cable.force is None else EndPull(cable.force, cable.mass))
    ends = [_end(notation, end, pull) for end, pull in zip((cable.start, cable.end), pulls, strict=True)]
    way = names(wrap.pulley for wrap in cable.wraps)
    return phrase(
        f"{the(cable.name, 'cable')} passes round {way}; one end ", ends[0], ", and the other ", ends[1]
    )


def _end(notation: Notation, end: object, pull: EndPull | None) -> Phrase:
    if pull is None:
        return phrase(f"is tied at {end}" if isinstance(end, str) else "is held")
    if pull.mass is None:
        return phrase("is pulled with ", notation.datum(pull.force, "force"))
    return phrase(
        "holds a mass of ", row(notation.datum(pull.mass.amount, "number"), Words(unit_text(pull.mass.unit)))
    )
