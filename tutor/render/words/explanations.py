"""Why this free body, and why this check: a sentence for each kind of reason."""

from __future__ import annotations

from collections.abc import Iterable
from functools import singledispatch

from tutor.notation.nodes import equal
from tutor.notation.quantities import Notation
from tutor.planning.detour import Detour
from tutor.render.document import Phrase
from tutor.render.words.phrases import (
    agreeing,
    in_words,
    listing,
    mentions,
    names,
    phrase,
    sentences,
    subject_of,
)
from tutor.render.words.statement import values_of
from tutor.render.words.sum_reasons import sum_sentence
from tutor.solving.record import reasons
from tutor.solving.record.reasons import Reason
from tutor.solving.record.steps import Step

_FIXED: dict[type[Reason], str] = {
    reasons.SectionNeeded: "Joints alone go no further, so a section is needed.",
    reasons.JointNeeded: "No simple section gives this, so a joint is needed.",
    reasons.InternalForcesStayOut: "The forces between its members are internal, and stay out.",
    reasons.SideHasNoSupport: "This side has no support, so no reaction is needed.",
    reasons.ReactionsDropOut: "The reactions on this side drop out, so they are not needed.",
    reasons.SideHasFewerForces: "This side has fewer forces.",
    reasons.DrawnInTension: "An unknown member force is drawn in tension, pulling on the free body.",
    reasons.DrawnAsTheyAct: "Each unknown is drawn the way that it acts.",
    reasons.DrawnToBePositive: "Each unknown is drawn the way that it acts, so each comes out positive.",
    reasons.ResultPutBack: "The result is put back into its own equation, which tests only the arithmetic.",
    reasons.SolvedTogether: "The sums share their unknowns, so they are solved together.",
}


def explained(facts: Iterable[Reason], notation: Notation) -> Phrase:
    return sentences(sentence(each, notation) for each in facts)


@singledispatch
def sentence(reason: Reason, notation: Notation) -> Phrase:
    return (
        sum_sentence(reason, notation)
        if isinstance(reason, reasons.AboutSum)
        else phrase(_FIXED[type(reason)])
    )


@sentence.register
def _joints_stall(reason: reasons.JointsStall, notation: Notation) -> Phrase:
    every = (
        "Apart from mirror images, every" if isinstance(reason, reasons.JointsStallButForImages) else "Every"
    )
    return phrase(
        f"{every} joint that is left has more than {in_words(reason.count)} unknowns, so the method of",
        " joints stalls here.",
    )


@sentence.register
def _crowded_joint(reason: reasons.CrowdedJoint, notation: Notation) -> Phrase:
    but = ", but one of them can be found alone" if isinstance(reason, reasons.OneFoundAlone) else ""
    return phrase(f"There are {in_words(reason.count)} unknowns here{but}.")


@sentence.register
def _only_unknown(reason: reasons.OnlyUnknown, notation: Notation) -> Phrase:
    return phrase("Only ", subject_of(notation, reason.unknowns, "is", "are"), " unknown here.")


@sentence.register
def _still_unknown(reason: reasons.StillUnknown, notation: Notation) -> Phrase:
    return phrase("Only ", subject_of(notation, reason.unknowns, "is", "are"), " still unknown here.")


@sentence.register
def _links(reason: reasons.LinksAsSupports, notation: Notation) -> Phrase:
    links = subject_of(notation, reason.unknowns, "acts as a support, with", "act as supports, each with")
    return phrase(links, " one unknown along its line.")


@sentence.register
def _too_many(reason: reasons.TooManyForTheWhole, notation: Notation) -> Phrase:
    return phrase(
        f"There are {in_words(reason.unknowns)} unknowns and only {in_words(reason.equations)}"
        " equations, so the"
        " whole cannot give them all."
    )


@sentence.register
def _drawn_opposite(reason: reasons.DrawnOpposite, notation: Notation) -> Phrase:
    return phrase(
        subject_of(notation, reason.unknowns, "is", "are"),
        " drawn the opposite way here: action and reaction are equal and opposite.",
    )


@sentence.register
def _moved_to_axle(reason: reasons.PullsMovedToAxle, notation: Notation) -> Phrase:
    return phrase(
        f"The two pulls of the cable on pulley {reason.pulley} are equal, so their moments about",
        f" its axle cancel: both are moved to {reason.pulley}.",
    )


@sentence.register
def _waits(reason: reasons.WaitsForMore, notation: Notation) -> Phrase:
    """At a limit, what completes the set may be a law of friction."""
    more = "below" if notation.geometry.problem.state else "from another free body"
    return phrase(f"The numbered equation waits for more {more}.")


@sentence.register
def _check_needs(reason: reasons.CheckNeeds, notation: Notation) -> Phrase:
    return phrase("The check needs ", mentions(notation, reason.unknowns), " first.")


@sentence.register
def _unused(reason: reasons.UnusedEquations, notation: Notation) -> Phrase:
    one = "This equation has not been used, and tests what was found."
    return phrase(agreeing(reason.count, one, "These equations have not been used, and test what was found."))


@sentence.register
def _axis_across(reason: reasons.AxisAcross, notation: Notation) -> Phrase:
    axis = reason.nickname or "y′"
    return phrase(f"Take the axis {axis} at right angles to ", mentions(notation, reason.unknowns), ".")


@sentence.register
def _zeros_drop_out(reason: reasons.ZerosDropOut, notation: Notation) -> Phrase:
    return subject_of(notation, reason.unknowns, "is zero, and drops out.", "are zero, and drop out.")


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


def afterthought(notation: Notation, step: Step) -> Phrase:
    if joints := step.joints_saved:
        is_held = any(each.point in joints for each in notation.geometry.problem.supports)
        return phrase(
            "By joints alone, ",
            "once the entire truss has given what it can, " * is_held,
            f"the same answers would take {len(joints)} joints: {names(joints)}.",
        )
    if step.untested:
        unknowns = [notation.symbol(unknown) for unknown in step.untested]
        return phrase("This check does not test ", listing(unknowns, "or"), ".")
    return ()


@sentence.register
def _shared_equally(reason: reasons.SharedEqually, notation: Notation) -> Phrase:
    own, image = map(notation.symbol, reason.unknowns)
    return phrase("The supports and the loads are symmetric, so ", equal(image, own), ": each carries half.")


@sentence.register
def _as_at_the_sketch(reason: reasons.DrawnAsAtTheSketch, notation: Notation) -> Phrase:
    values = values_of(notation, notation.geometry.problem.letters)
    return phrase(
        "Each unknown is drawn the way that it acts at ",
        values,
        ". At other values it may act the other way.",
    )
