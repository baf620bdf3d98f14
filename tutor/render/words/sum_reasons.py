"""Why this sum: a sentence for each kind of reason."""

from __future__ import annotations

from functools import singledispatch

from tutor.mechanics.equations import Sum, SumKind, Term
from tutor.mechanics.structure import Role
from tutor.notation.nodes import row
from tutor.notation.quantities import Notation
from tutor.render.document import Phrase
from tutor.render.words.phrases import (
    agreeing,
    listing,
    mentions,
    names,
    phrase,
    run_together,
    subject_of,
    the,
)
from tutor.render.working.equation_math import arrow, sum_symbol
from tutor.solving.record import reasons


@singledispatch
def sum_sentence(reason: reasons.AboutSum, notation: Notation) -> Phrase:
    raise NotImplementedError(type(reason))


def _centre(sum_: Sum) -> str:
    return run_together(sum_.points) or sum_.nickname


def _outcome(reason: reasons.LeavesOut, notation: Notation) -> Phrase:
    if not reason.found:
        return phrase("an equation without ", agreeing(len(reason.absent), "it", "them"), ".")
    return phrase(mentions(notation, reason.found), " alone." if reason.is_alone else ".")


@sum_sentence.register
def _drop_out(reason: reasons.DropOut, notation: Notation) -> Phrase:
    absent = subject_of(notation, reason.absent, "drops", "drop")
    return phrase(absent, " out of ", sum_symbol(reason.sum), ", which gives ", _outcome(reason, notation))


@sum_sentence.register
def _no_moment(reason: reasons.NoMomentAboutAxis, notation: Notation) -> Phrase:
    sum_, absent = reason.sum, subject_of(notation, reason.absent, "has", "have")
    axis = f"the {sum_.axis_name} axis through {_centre(sum_)}" if sum_.axis_name else _centre(sum_)
    return phrase(absent, f" no moment about {axis}, so that sum gives ", _outcome(reason, notation))


@sum_sentence.register
def _at_centre(reason: reasons.ActAtCentre, notation: Notation) -> Phrase:
    and_so = phrase(", and give ", mentions(notation, reason.found)) if reason.found else ()
    return phrase(
        f"Moments about {_centre(reason.sum)} leave out ", mentions(notation, reason.absent), and_so, "."
    )


@sum_sentence.register
def _through_centre(reason: reasons.PassThroughCentre, notation: Notation) -> Phrase:
    centre, several = _centre(reason.sum), "meet at" if len(reason.absent) == 2 else "all pass through"
    absent = subject_of(notation, reason.absent, "passes through", several)
    return phrase(absent, f" {centre}, so moments about {centre} give ", _outcome(reason, notation))


@sum_sentence.register
def _sloping_axis(reason: reasons.AcrossSlopingAxis, notation: Notation) -> Phrase:
    axis = phrase(
        f"Take the axis {reason.sum.nickname or 'y′'} at right angles to ",
        mentions(notation, reason.absent),
        ": ",
    )
    return phrase(axis, sum_symbol(reason.sum), " then gives ", _outcome(reason, notation))


@sum_sentence.register
def _other_axis(reason: reasons.AlongOtherAxis, notation: Notation) -> Phrase:
    absent, lie = (
        subject_of(notation, reason.absent, "is", "are"),
        "vertical" if reason.sum.axis_name == "x" else "horizontal",
    )
    return phrase(absent, f" {lie}, so ", sum_symbol(reason.sum), " gives ", _outcome(reason, notation))


@sum_sentence.register
def _slid(reason: reasons.Slid, notation: Notation) -> Phrase:
    # In space, the next sum may well take the same force where it acts.
    is_in_space = len(reason.terms[0].action.at) == 3
    slide = phrase("For ", sum_symbol(reason.sum), ", slide ") if is_in_space else "Slide "
    if len(reason.terms) > 1:
        places = [phrase(_slid_force(notation, term), f" to {term.slid_to}") for term in reason.terms]
        return phrase(slide, listing(places), ", each along its line, so that only one part has an arm.")
    (term,) = reason.terms
    part = ("xyz" if is_in_space else ("horizontal", "vertical"))[term.component or 0]
    return phrase(
        slide,
        _slid_force(notation, term),
        f" along its line to {term.slid_to}, where only its {part} part has an arm.",
    )


def _slid_force(notation: Notation, term: Term) -> Phrase:
    force = term.action.force
    if force.unknown is not None:
        return phrase(notation.symbol(force.unknown))
    if force.role == Role.MEMBER:
        return phrase(f"the force in {the(force.owner)}")
    return phrase("the ", notation.size(force), " force")


@sum_sentence.register
def _nothing_left(reason: reasons.NothingLeftToBalance, notation: Notation) -> Phrase:
    if not reason.absent:
        return phrase("Every force here is now known, and they do not balance.")
    what = f"no moment about {_centre(reason.sum)}" if len(reason.sum.centre) == 2 else "no part in this sum"
    return phrase(
        subject_of(notation, reason.absent, "has", "have"),
        f" {what}, so nothing is left to balance the rest.",
    )


@sum_sentence.register
def _holds_the_rest(reason: reasons.HoldsTheRest, notation: Notation) -> Phrase:
    sum_, is_positive = reason.sum, reason.rest.number > 0
    if sum_.kind == SumKind.MOMENT:
        way = "counter-clockwise" if is_positive else "clockwise"
        rest = f"Together the known forces turn the free body {way} about {_centre(sum_)}"
    elif sum_.axis_name == "x":
        rest = f"Horizontally, the known forces leave a net force to the {'right' if is_positive else 'left'}"
    else:
        rest = f"Vertically, the known forces leave a net force {'upward' if is_positive else 'downward'}"
    does = "pulls: tension" if reason.pulls else "pushes: compression"
    return phrase(f"{rest}. Only {reason.member.owner} can balance that, so it {does}.")


@sum_sentence.register
def _counter_is_slack(reason: reasons.CounterIsSlack, notation: Notation) -> Phrase:
    acting, slack, rest, sum_ = reason.acting.owner, reason.slack.owner, reason.rest.number, reason.sum
    both, is_moment, problem = (
        names(sorted([acting, slack])),
        sum_.kind == SumKind.MOMENT,
        notation.geometry.problem,
    )
    if not rest:
        return phrase(f"The other forces balance by themselves, so neither counter, {both}, is pulled.")
    way = (
        arrow(notation.geometry, sum_.axis, 1 if rest > 0 else -1, is_moment)
        if problem.dimensions == 2
        else None
    )
    size = None if problem.letters else notation.rounded(abs(rest), "couple" if is_moment else "force")
    return phrase(
        f"The counters {both} can only pull. In ",
        sum_symbol(sum_),
        " the other forces leave ",
        f"a {'moment' if is_moment else 'force'} " if size is None else "",
        row(size, way),
        f", which only {acting} can balance by pulling; so {slack} is slack.",
    )


@sum_sentence.register
def _in_one_line(reason: reasons.InOneLineThroughCentre, notation: Notation) -> Phrase:
    centre, absent = _centre(reason.sum), mentions(notation, reason.absent)
    return phrase(
        absent,
        f" lie on one line through {centre}, so moments about {centre} give ",
        _outcome(reason, notation),
    )


@sum_sentence.register
def _where_they_meet(reason: reasons.CentreWhereTheyMeet, notation: Notation) -> Phrase:
    return phrase(
        f"Let {reason.sum.nickname} be where the lines of ", mentions(notation, reason.unknowns), " meet."
    )
