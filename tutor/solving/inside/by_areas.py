"""A straight member walked from end to end: each force makes a jump, and each load a change by its area."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from tutor.base import vectors
from tutor.mechanics.equations import Sum, SumKind, Term, equation
from tutor.mechanics.inside.cut_pieces import Carried, CutPiece, piece_of
from tutor.mechanics.inside.loaded_member import CutPlace, LoadedMember
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.mechanics.structure import Unknown
from tutor.mechanics.value import ZERO_VALUE, Value
from tutor.solving.inside.cutting import term_checker
from tutor.solving.inside.inside_record import Increment, Profile
from tutor.solving.reasoning.balances import is_left_out, total_of
from tutor.solving.verify.truth import Truth


def increments_of(
    member: LoadedMember, profile: Profile, truth: Truth, known: Mapping[Unknown, Value]
) -> dict[Effect, tuple[Increment, ...]]:
    """The moment's are only its jumps: between those, it has the profile's areas."""
    pieces = [
        piece_of(
            member,
            CutPlace(s, s.end.distance, s.end.name),
            Hand.BEFORE,
            {},
            profile.x,
            Carried(s.start, s.leg, {}),
        )
        for s in member.stretches
    ]
    pieces.append(piece_of(member, pieces[-1].cut, Hand.AFTER, {}, profile.x))
    found = {}
    for effect, along in profile.curves.items():
        if all(along) and effect not in profile.idle:
            found[effect] = tuple(_increments(profile, effect, pieces, truth, known))
            for each in found[effect]:
                _verify(each, member.walk.member.count, truth, known)
    return found


def _increments(
    profile: Profile, effect: Effect, pieces: list[CutPiece], truth: Truth, known: Mapping[Unknown, Value]
) -> Iterator[Increment]:
    before = ZERO_VALUE
    for station, piece, curve in zip(
        profile.member.breaks, pieces, (*profile.curves[effect], None), strict=True
    ):
        terms = [term for term in _terms(piece, effect, truth) if not is_left_out(term, known)]
        jump = tuple(term for term in terms if term.action.force not in piece.shares)
        stretch = piece.cut.stretch
        if jump:
            yield Increment(piece, stretch, station, before, jump, curve.start.value if curve else ZERO_VALUE)
        if curve is not None:
            if area := tuple(term for term in terms if term not in jump):
                yield Increment(piece, stretch, None, curve.start.value, area, curve.end.value)
            before = curve.end.value


def _terms(piece: CutPiece, effect: Effect, truth: Truth) -> tuple[Term, ...]:
    """Whatever acts against the positive sense on the cut face adds to it."""
    axis, body = vectors.times(-1, piece.cut.stretch.leg.positive(effect).vector), piece.body
    sum_ = Sum(SumKind.FORCE, "F", axis)
    if effect == Effect.MOMENT:
        sum_ = replace(piece.sum_for(effect), axis=axis)
        couples = (a for a in body.actions if a.force.is_couple and a.force not in piece.shares)
        body = replace(body, actions=tuple(couples))
    made = equation(piece.structure, body, sum_)
    term_checker(piece, truth).verify(body, made)
    return made.terms


def _verify(each: Increment, count: int, truth: Truth, known: Mapping[Unknown, Value]) -> None:
    total = total_of(truth.verifier, each.terms, known)
    truth.verifier.confirm(
        "a change in a diagram", lambda at: [(each.before.at(at) + total.at(at) / count, each.after.at(at))]
    )
