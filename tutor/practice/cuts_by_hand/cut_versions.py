"""N, V and M at a cut in numbers: as they are, and as each usual slip would make them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from sympy import Expr, Rational

from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.mechanics.build.ledger import opposite
from tutor.mechanics.equations import Term, equation
from tutor.mechanics.freebody import Action, action_of
from tutor.mechanics.inside.cut_pieces import variable_for
from tutor.mechanics.inside.load_shares import force_of, resultants
from tutor.mechanics.inside.loaded_member import Spread
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.mechanics.preparations import LoadShape
from tutor.mechanics.structure import Role
from tutor.practice.cuts_by_hand.cut_notes import ChosenPiece
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Slip, SlipKind
from tutor.problem.model import DistributedLoad

_PLACES = (Rational(17, 100), Rational(53, 100), Rational(91, 100))  # along a stretch
_CONVENTION = (
    "V is positive when it turns the piece clockwise, and M when it sags it: on a left-hand piece V points"
    " down and M turns counter-clockwise, and on a right-hand piece both are the other way. N pulls."
)

Effects: TypeAlias = Mapping[Effect, list[float]]
"""Each at every trial."""


class CutTrial(NamedTuple):
    """One sample of the letters, with the cut at one distance."""

    sample: int
    distance: float
    evaluate: Evaluator


@frozen
class SlippedVersion:
    """`in_sum` is what the slip is called in a sum, where it has another name in a result."""

    effects: Effects
    slip: Slip
    in_sum: Slip | None = None


def trials_for(subject: Subject, chosen: ChosenPiece) -> list[CutTrial]:
    cut, x, found = chosen.piece.cut, variable_for(subject.problem), []
    start, end = cut.stretch.start.distance, cut.stretch.end.distance
    for index in subject.sample_groups(True)[0]:
        letters = subject.samples[index].evaluate.letters
        for place in [cut.distance] if cut.point else [start + (end - start) * share for share in _PLACES]:
            evaluate = Evaluator({**letters, x: place})
            found.append(CutTrial(index, float(evaluate(x)), evaluate))
    return found


class CutVersions:
    """`forces` has each unknown's value at each sample, by its index."""

    def __init__(self, subject: Subject, chosen: ChosenPiece, forces: list[Mapping[int, float]]) -> None:
        self.subject, self.member, self.piece, self.forces = subject, chosen.member, chosen.piece, forces
        self.trials = trials_for(subject, chosen)
        self.parts = self._parts(chosen.piece.body.actions)
        self.right = self._changed({})

    def _parts(self, actions: tuple[Action, ...]) -> dict[Effect, dict[Term, list[float]]]:
        """What each term adds to N, V or M."""
        piece, parts = self.piece, {}
        for effect, unknown in piece.unknowns.items():
            (own,) = (term for term in piece.equation_for(effect).terms if term.unknown is unknown)
            terms = equation(
                piece.structure, replace(piece.body, actions=actions), piece.sum_for(effect)
            ).terms
            parts[effect] = {
                term: [-self._size(term, each) / float(own.coefficient) for each in self.trials]
                for term in terms
                if term.unknown is None or term.unknown.role != Role.INSIDE
            }
        return parts

    def _size(self, term: Term, trial: CutTrial) -> float:
        force = 1.0 if term.unknown is None else self.forces[trial.sample].get(term.unknown.index, 0.0)
        return force * float(trial.evaluate(term.coefficient))

    def _changed(self, changes: Mapping[Term, list[float]], more: tuple[Action, ...] = ()) -> Effects:
        added = self._parts(more) if more else {effect: {} for effect in Effect}
        return {
            effect: [
                sum(changes.get(term, sizes)[i] for term, sizes in (parts | added[effect]).items())
                for i in range(len(self.trials))
            ]
            for effect, parts in self.parts.items()
        }

    def _scaled(self, actions: list[Action], factor: float) -> dict[Term, list[float]]:
        every = (pair for parts in self.parts.values() for pair in parts.items())
        return {term: [factor * size for size in sizes] for term, sizes in every if term.action in actions}

    def slipped(self) -> Iterator[SlippedVersion]:
        """The most specific first."""
        for turned in ([Effect.SHEAR], [Effect.MOMENT], [Effect.AXIAL], [Effect.SHEAR, Effect.MOMENT]):
            effects = {
                e: [-size for size in sizes] if e in turned else sizes for e, sizes in self.right.items()
            }
            which = " and ".join(effect.letter for effect in turned)
            message = f"Look again at the positive sense of {which} on this side of the cut."
            yield SlippedVersion(
                effects, Slip(SlipKind.SIGN_CONVENTION, self.member.name, message, _CONVENTION)
            )
        for spread in self.piece.cut.stretch.spreads:
            yield from self._with_whole(spread)
        yield from self._with_a_jump_missed()
        for action in self.piece.body.actions:
            if action.force.role != Role.INSIDE:
                yield from self._with_one_wrong(action)

    def _with_whole(self, spread: Spread) -> Iterator[SlippedVersion]:
        piece, geometry, load = self.piece, self.member.geometry, spread.load
        if self.member.unknowns_in(spread):
            return
        own = [
            a
            for a in piece.body.actions
            if (share := piece.shares.get(a.force)) and _is_part(share.load, load)
        ]
        forces = [force_of(geometry, each) for each in resultants(geometry, load)]
        turned = (
            f
            if geometry.evaluate.sign(f.size) > 0
            else replace(f, size=-f.size, direction=opposite(f.direction))
            for f in forces
        )
        whole = tuple(action_of(piece.structure, force, 1) for force in turned)
        slip = Slip(
            SlipKind.WHOLE_RESULTANT,
            self.member.name,
            "You took the resultant of the whole distributed load, but only a part of it is on this piece.",
            "Cut first, and then replace what is left on the piece by its own resultant, at its"
            " own centroid.",
        )
        yield SlippedVersion(self._changed(self._scaled(own, 0), whole), slip)
        if len(own) == len(whole) == 1:  # the whole size, at the part's own arm
            moved = replace(whole[0].force, on=own[0].force.on)
            yield SlippedVersion(
                self._changed(self._scaled(own, 0), (action_of(piece.structure, moved, 1),)), slip
            )

    def _with_a_jump_missed(self) -> Iterator[SlippedVersion]:
        """What acts at the nearest break behind the cut, left out."""
        stretch, member = self.piece.cut.stretch, self.member
        point = (stretch.start if self.piece.hand == Hand.BEFORE else stretch.end).name
        there = list(member.acting[member.break_at[point]])
        for actions in (there, *([each] for each in there if there[1:])) if there else ():
            what = "couple" if actions[0].force.is_couple else "force"
            idea = (
                "V jumps by each force across the member, and M by each couple. Past it, it is on the piece."
            )
            jump = Slip(
                SlipKind.MISSED_JUMP,
                point,
                f"The {what} at {point} makes a jump, which you have missed.",
                idea,
            )
            left_out = self._missing(actions[0])
            yield SlippedVersion(
                self._changed(self._scaled(actions, 0)), left_out if member.is_end(point) else jump, left_out
            )

    def _missing(self, action: Action) -> Slip:
        kind = SlipKind.MISSING_COUPLE if action.force.is_couple else SlipKind.MISSING_FORCE
        idea = f"{_called(action).capitalize()[:1]}{_called(action)[1:]} is on this side of the cut."
        return Slip(
            kind, action.point or self.member.name, "Something that acts on this piece is missing.", idea
        )

    def _with_one_wrong(self, action: Action) -> Iterator[SlippedVersion]:
        about, called = action.point or self.member.name, _called(action)

        def version(
            changes: Mapping[Term, list[float]], kind: SlipKind, what: str, idea: str
        ) -> SlippedVersion:
            return SlippedVersion(
                self._changed(changes), Slip(kind, about, f"Look again at {what} {called}.", idea)
            )

        yield SlippedVersion(self._changed(self._scaled([action], 0)), self._missing(action))
        sense = "Take its sign from the way that it points, or turns the piece about the cut."
        yield version(self._scaled([action], -1), SlipKind.WRONG_SIGN, "the sign of", sense)
        share = self.piece.shares.get(action.force)
        if share is not None and share.shape == LoadShape.TRIANGLE:
            half = "A triangle's area is half of its base times its height at the cut."
            yield version(self._scaled([action], 2), SlipKind.WRONG_RESULTANT, "the size of", half)
        reach = "An arm runs from the cut to the force; a load's resultant acts at the centroid of its part."
        for term, sizes in self.parts[Effect.MOMENT].items():
            if term.action is action and term.arm is not None:
                arms = [float(each.evaluate(term.arm)) for each in self.trials]
                bare = [size / arm for size, arm in zip(sizes, arms, strict=True)]
                yield version({term: bare}, SlipKind.MISSING_ARM, "the arm of", reach)
                for other in self._other_arms(term.arm, share is not None):
                    wrong = [
                        size * float(each.evaluate(other))
                        for size, each in zip(bare, self.trials, strict=True)
                    ]
                    yield version({term: wrong}, SlipKind.WRONG_ARM, "the arm of", reach)

    def _other_arms(self, arm: Expr, is_share: bool) -> list[Expr]:
        """From the start of the member, to the cut or to the force; or another part of a load's length."""
        distance = self.piece.cut.distance
        parts = [arm * 2, arm / 2, arm * 3 / 2, arm * 3, distance / 2] if is_share else []
        return [distance, distance - arm, *parts]


def _is_part(part: DistributedLoad, whole: DistributedLoad) -> bool:
    return part.where is whole.where and part.direction == whole.direction


def _called(action: Action) -> str:
    if action.point is None:
        return "the couple" if action.force.role == Role.LOAD else "the distributed load"
    return f"the {'couple' if action.force.is_couple else 'force'} at {action.point}"
