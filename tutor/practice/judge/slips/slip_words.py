"""A fault in an equation, as the reply that points at it and the idea that puts it right."""

from __future__ import annotations

from dataclasses import replace

from tutor.mechanics.build.ledger import opposite
from tutor.mechanics.equations import Sum, SumKind, Term
from tutor.mechanics.freebody import FreeBody
from tutor.mechanics.structure import Role
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.practice.judge.comparing.resolutions import mass_of
from tutor.practice.judge.comparing.shares import Share, SumView
from tutor.practice.judge.slips import term_words
from tutor.practice.judge.slips.alterations import Alteration, SlipDetail
from tutor.practice.judge.slips.term_words import capital
from tutor.practice.judge.slips.usual_slips import resultant_of
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import MISTAKES, Slip, SlipKind
from tutor.practice.judge.work.drawn_senses import force_text, forces_text, is_turned
from tutor.practice.judge.work.notebook import Notebook
from tutor.render.words.phrases import names

_MESSAGES = {
    SlipKind.MISSING_FORCE: "{Who} acts on this free body and has a part in this sum,"
    " but is not in your line.",
    SlipKind.MISSING_COUPLE: "{Who} is not in your line. A couple enters every sum of moments.",
    SlipKind.WRONG_SIGN: "Look again at the sign of {who}.",
    SlipKind.THIRD_LAW: "{Who} acts the opposite way here from where you first used it: action and reaction.",
    SlipKind.SWAPPED_SIN_COS: "Look again at the part of {who} that you took:"
    " it belongs to another direction.",
    SlipKind.UNRESOLVED: "{Who} is inclined, and you took the whole of it. Only a part of it counts here.",
    SlipKind.WRONG_RATIO: "The ratio for {who} is not made of the sides of its own slope.",
    SlipKind.WRONG_ANGLE: "Look again at the angle that you took for {who}.",
    SlipKind.RADIANS: "Your fraction of {who} is what a calculator in radians gives. Set it to degrees.",
    SlipKind.WRONG_REACTION: "For {who} you have put in the reaction of another support.",
    SlipKind.WRONG_UNITS: "The term for {who} is in other units than the rest of the line.",
    SlipKind.WRONG_ARM: "Look again at the arm of {who}.",
    SlipKind.MISSING_ARM: "{Who} has no arm in your line. A moment is a force times a distance.",
    SlipKind.COUPLE_WITH_ARM: "{Who} is a moment already, and takes no arm.",
    SlipKind.MASS_FOR_WEIGHT: "You have put a mass for {who}, which is a force.",
    SlipKind.WRONG_RESULTANT: "Look again at the resultant of {who}.",
    SlipKind.OTHER: "The term for {who} is not right.",
}
_IN_DETAIL: dict[tuple[SlipKind, SlipDetail | None], str] = {
    (SlipKind.MISSING_FORCE, SlipDetail.COMPONENT): (
        "Both parts of {who} have a moment here, and you have only one."
    ),
    (SlipKind.MISSING_FORCE, SlipDetail.COUNT): "There are several side by side: count {who} once for each.",
    (SlipKind.WRONG_SIGN, SlipDetail.COMPONENT): "Look again at the sign of each part of {who}.",
    (SlipKind.WRONG_RATIO, SlipDetail.TAN): (
        "For {who} you took one side of its slope over the other, which is a tangent."
        " A part of a force goes with a side over the whole length."
    ),
    (SlipKind.WRONG_RATIO, SlipDetail.TURNED_OVER): (
        "The ratio for {who} is upside down: a part of a force is never more than the whole."
    ),
    (SlipKind.WRONG_RATIO, SlipDetail.SIDES_ADDED): (
        "For {who} you divided by the sum of the sides of its slope, and not by its length."
    ),
    (SlipKind.MASS_FOR_WEIGHT, SlipDetail.TIMES_G): "{Who} is a force already, and takes no g.",
    (SlipKind.WRONG_ARM, SlipDetail.UNIT): "The arm of {who} is in another unit than the rest of the line.",
    (
        SlipKind.WRONG_ARM,
        SlipDetail.UNSHOWN,
    ): "The moment of {who} is not right. Look at its size and its arm.",
    (SlipKind.MASS_FOR_WEIGHT, SlipDetail.SEVERAL): "You have put masses for {who}, which are forces.",
    (SlipKind.WRONG_ARM, SlipDetail.AS_ONE): "You have one term for {who}. Look again at its arm.",
    (SlipKind.WRONG_RESULTANT, SlipDetail.AS_ONE): "You have one term for {who}. Look again at its size.",
    (SlipKind.WRONG_ARM, SlipDetail.SWAPPED): "{Who} have each other's arms.",
    (SlipKind.MISSING_FORCE, SlipDetail.SEVERAL): "{Who} have a part in this sum, but are not in your line.",
    (SlipKind.MISSING_COUPLE, SlipDetail.SEVERAL): "{Who} are not in your line.",
    (SlipKind.SWAPPED_SIN_COS, SlipDetail.SEVERAL): "For {who} you took the parts in another direction.",
    (SlipKind.UNRESOLVED, SlipDetail.SEVERAL): "{Who} are inclined, and you took the whole of each.",
}
_OF_SEVERAL = (SlipDetail.SEVERAL, SlipDetail.SWAPPED)
_OF_THE_PART = (
    SlipKind.SWAPPED_SIN_COS,
    SlipKind.UNRESOLVED,
    SlipKind.WRONG_RATIO,
    SlipKind.WRONG_ANGLE,
    SlipKind.RADIANS,
)


def slip_for(notebook: Notebook, view: SumView, fault: Alteration) -> Slip:
    subject = notebook.subject
    if fault.detail == SlipDetail.TOTAL:
        message = "The known terms do not come to your total. Write them one by one, and each is looked at."
        return Slip(SlipKind.OTHER, None, message, _terms_of_the_sum(subject, view))
    if not fault.shares:
        return _extra(subject, view, fault)
    share = fault.shares[0]
    named = fault.shares if fault.detail in (*_OF_SEVERAL, SlipDetail.AS_ONE) else fault.shares[:1]
    who = forces_text(subject, [each.action for each in named])
    template = _IN_DETAIL.get((fault.mistake, fault.detail), _MESSAGES[fault.mistake])
    message = template.format(who=who, Who=capital(who))
    idea = " ".join(
        _idea(notebook, view, fault.mistake, each, force_text(subject, each.action)) for each in named[:2]
    )
    if (
        fault.mistake == SlipKind.WRONG_SIGN
        and share.variable is not None
        and _is_known_negative(notebook, share)
    ):
        message = f"Look again at the sign of {who}. It came out negative, and its arrow stays as drawn."
        idea += " Its value then goes in with its minus sign. To draw it the other way, say so with 'assume'."
    elif fault.against is not None:
        other = force_text(subject, fault.against.action)
        either = f"Look again at the signs of {who} and {other}: one of them is the wrong way round."
        message = (
            either
            if fault.mistake == SlipKind.WRONG_SIGN
            else f"{message} (Or else {other} has the wrong sign.)"
        )
        idea += " " + _idea(notebook, view, SlipKind.WRONG_SIGN, fault.against, other)
    elif fault.alike or fault.rivals:
        message = _one_or_another(subject, fault, template)
    if fault.mistake == SlipKind.MISSING_FORCE and share.variable and subject.truth(share.variable, 0) == 0:
        message += " If you take it to be zero, show that first."
    if fault.is_by_total:
        message = f"You have added terms up, so this is only what your total suggests. {message}"
    return Slip(fault.mistake, fault.about, message, idea)


def second_of_a_pair(fault: Alteration) -> list[Slip]:
    """Two forces that one message names still count as a slip each."""
    is_a_pair = (
        fault.detail in _OF_SEVERAL and len(fault.shares) == 2 and fault.mistake != SlipKind.MASS_FOR_WEIGHT
    )
    return [Slip(fault.mistake, fault.shares[1].about, "")] if is_a_pair else []


def _one_or_another(subject: Subject, fault: Alteration, template: str) -> str:
    """What is certain of a line that several slips would give."""
    slips = (fault, *fault.rivals)
    lots = [each.shares if each.detail in _OF_SEVERAL else each.shares[:1] for each in slips]
    texts = [forces_text(subject, [share.action for share in lot]) for lot in lots]
    if fault.alike:
        alike = forces_text(subject, [share.action for share in (*lots[0], *fault.alike)])
        texts[0] = f"one of {alike}"
    who = names(dict.fromkeys(texts), "or")
    kinds = dict.fromkeys(MISTAKES[each.mistake][0] for each in slips)
    if len(kinds) == 1 and fault.mistake == SlipKind.MISSING_FORCE:
        return f"Something is left out: {who}. The line does not show which."
    if len(kinds) == 1:
        return (
            template.format(who=who, Who=capital(who).replace("one of", "One of", 1))
            + " The line does not show which."
        )
    return f"Look again at the term for {who}. It may be {', or '.join(kinds)}: the line would be the same."


def _is_known_negative(notebook: Notebook, share: Share) -> bool:
    stated = notebook.stated.get(share.variable) if share.variable else None
    turn = -1 if is_turned(notebook, share.action) else 1
    return bool(stated and stated.values and stated.values[0] * share.sign * turn < 0)


def _idea(notebook: Notebook, view: SumView, mistake: SlipKind, share: Share, who: str) -> str:
    notation, force = notebook.subject.notation, share.action.force
    size = plain(notation.size(force))
    if mistake == SlipKind.MASS_FOR_WEIGHT and (mass := mass_of(view.structure, force)) is not None:
        return f"A mass acts by its weight, mg, with g = {float(mass.gravity):g} {mass.gravity_unit}: {size}."
    if mistake == SlipKind.MASS_FOR_WEIGHT:
        return f"Only a mass is multiplied by g. {capital(who)} goes in as it is."
    if mistake == SlipKind.WRONG_REACTION:
        return f"{capital(who)} acts at {share.action.point}. 'known' lists the values that you have found."
    if mistake == SlipKind.WRONG_UNITS:
        units = notebook.subject.problem.units
        return f"A bare number is in {units.force} or {units.length} here. Write any other unit out."
    if mistake == SlipKind.WRONG_RESULTANT and (spread := resultant_of(view, force)) is not None:
        return f"The resultant is the area of the {spread.shape} under the load, {size}, at its centroid."
    drawn = [_turned(notebook, term) if is_turned(notebook, share.action) else term for term in share.terms]
    if mistake in _OF_THE_PART and view.sum.kind == SumKind.FORCE:
        parts = " ".join(filter(None, (term_words.why_this_part(notation, term, who) for term in drawn)))
        return parts or f"{capital(who)} lies along the axis of this sum, so all of it counts."
    return " ".join(
        filter(None, (said for term in drawn for said in _on_term(notation, view.sum, mistake, term, who)))
    )


def _on_term(notation: Notation, sum_: Sum, mistake: SlipKind, term: Term, who: str) -> list[str]:
    """Its sign or its arm, where the slip is in that alone; else all that goes into it."""
    part = term_words.part_name(term)
    take = f"Take the {part} of {who}." if part else f"Take {who}."
    arm, sign = term_words.why_this_arm(notation, term, sum_), term_words.why_this_sign(notation, term, sum_)
    if mistake in (SlipKind.WRONG_SIGN, SlipKind.THIRD_LAW):
        return [take, sign]
    if mistake in (SlipKind.WRONG_ARM, SlipKind.MISSING_ARM, SlipKind.COUPLE_WITH_ARM):
        return [take, arm]
    return ["" if part else take, term_words.why_this_part(notation, term, who), arm, sign]


def _turned(notebook: Notebook, term: Term) -> Term:
    action = term.action
    assert action.force.unknown is not None
    direction = opposite(action.force.direction)
    force = replace(action.force, direction=direction, unknown=replace(action.force.unknown, sense=-1))
    slope = notebook.subject.structure.geometry.slope(direction)
    return replace(term, action=replace(action, force=force, slope=slope), sign=-term.sign)


def _extra(subject: Subject, view: SumView, fault: Alteration) -> Slip:
    if fault.variable is not None:
        who = subject.shown(fault.variable)
        action = next((share.action for share in view.shares if share.variable is fault.variable), None)
    elif fault.load is not None:
        who = term_words.known_force_text(subject.notation, fault.load)
        action = next((share.action for share in view.shares if share.action.force is fault.load), None)
    else:
        message = "One of your numbers is a term too many: no force on this free body gives it."
        return Slip(SlipKind.EXTRA_FORCE, None, message, acting_text(subject, view.body))
    if action is not None:
        reason = f"{capital(who)} {term_words.why_absent(action, view.sum)}."
        return Slip(SlipKind.EXTRA_FORCE, fault.about, f"{capital(who)} has no part in this sum.", reason)
    message = not_acting_text(view.body, who, fault.variable)
    return Slip(SlipKind.EXTRA_FORCE, fault.about, message, acting_text(subject, view.body))


def not_acting_text(body: FreeBody, who: str, variable: Variable | None) -> str:
    question = None if variable is None else variable.question
    if question is not None and question.kind == Role.REACTION and not question.unknowns:
        return f"The support at {question.owner} gives no such reaction as {who}."
    if question is not None and (
        (question.kind == Role.MEMBER and question.owner in body.members)
        or (question.kind == Role.PIN and question.owner in body.points)
    ):
        return f"{capital(who)} is internal to this free body, so it stays out."
    if question is not None and question.kind == Role.REACTION and question.owner not in body.points:
        return f"{capital(who)} does not act on this free body: it is the reaction at another support."
    return f"{capital(who)} does not act on this free body."


def acting_text(subject: Subject, body: FreeBody) -> str:
    listed = dict.fromkeys(force_text(subject, action) for action in body.actions)
    return f"Only what crosses the free body's boundary counts: {names(listed)}."


def certain_slip(subject: Subject, view: SumView, missing: list[Variable], extra: list[Variable]) -> Slip:
    """For a line that no usual slip explains: what is sure, and no guess."""
    if foreign := [variable for variable in extra if variable not in view.variables]:
        texts = (not_acting_text(view.body, subject.shown(each), each) for each in foreign[:3])
        return Slip(SlipKind.EXTRA_FORCE, foreign[0].about, " ".join(texts), acting_text(subject, view.body))
    said = ["This does not hold, and no one slip explains it."]
    if extra:
        said.append(f"There should be no {names(map(subject.shown, extra), 'or')} in it.")
    if missing:
        said.append(f"It lacks {names(map(subject.shown, missing))}.")
    return Slip(SlipKind.OTHER, None, " ".join(said), _terms_of_the_sum(subject, view))


def _terms_of_the_sum(subject: Subject, view: SumView) -> str:
    present = dict.fromkeys(force_text(subject, share.action) for share in view.shares if share.terms)
    each = "its part, its arm and its sign" if view.sum.kind == SumKind.MOMENT else "its part and its sign"
    return f"This sum has {names(present)}. For each, check {each}." if present else "This sum has no terms."
