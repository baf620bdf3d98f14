"""Going through the steps in order, and giving each its reasons from what is known by then."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from tutor.base.once import Once
from tutor.mechanics.cuts import Cuts
from tutor.mechanics.equations import SumKind
from tutor.mechanics.freebody import BodyKind, FreeBody
from tutor.mechanics.rules import Slack, ZeroForce
from tutor.mechanics.structure import Role, Structure, Unknown
from tutor.mechanics.value import Value
from tutor.planning.route import Move
from tutor.solving.manner import Manner
from tutor.solving.reasoning.balances import balance_of, is_left_out, total_of
from tutor.solving.reasoning.for_bodies import why_joints_stall, why_this_body, why_this_check
from tutor.solving.reasoning.for_sums import why_this_axis, why_this_sum, zeros_left_out
from tutor.solving.record import reasons
from tutor.solving.record.reasons import Reason
from tutor.solving.record.steps import Balance, Line, Purpose, Step
from tutor.solving.verify.verifier import Verifier


class Reasoner:
    """A general remark is made once, where it first applies."""

    def __init__(
        self,
        structure: Structure,
        values: Mapping[Unknown, Value],
        verifier: Verifier,
        manner: Manner,
        holds: bool,
    ) -> None:
        self.structure, self.values, self.verifier = structure, values, verifier
        self.manner, self.holds = manner, holds
        self.known: dict[Unknown, Value] = {}
        self._worked: dict[FreeBody, list[Step]] = defaultdict(list)
        self._once = Once()

    def reasoned(self, step: Step, first: Move) -> Step:
        """The next step, with its reasons, and with each equation that has nothing to find added up."""
        why = () if step.only_rule else tuple(self._for_step(step, first))
        lines = []
        for position, line in enumerate(step.lines):
            because = tuple(filter(None, self._for_line(step, position)))
            balance = self._balance(step, line)
            lines.append(replace(line, reasons=because, balance=balance) if because or balance else line)
            self.known.update((unknown, self.values[unknown]) for unknown in line.solves)
        if step.role == Purpose.WORK:
            self._worked[step.body].append(step)
        return replace(step, lines=tuple(lines), reasons=why)

    def _for_step(self, step: Step, first: Move) -> Iterator[Reason]:
        if step.role == Purpose.CHECK:
            found = why_this_check(step, self._worked[step.body])
            yield from (
                each for each in found if isinstance(each, reasons.CheckNeeds) or self._once(type(each))
            )
            return
        if step.role == Purpose.WORK:
            yield from () if first.is_chosen else self._about_method(step, first.restarts_joints)
            yield from why_this_body(self.structure, step, self.known)
        yield from self._about_senses(step)
        for action in step.body.actions:
            if action.moved_from is not None and action.point and self._once(("pulley", action.point)):
                yield reasons.PullsMovedToAxle(action.point)
        yield from self._about_pin_forces(step)

    def _about_method(self, step: Step, restarts_joints: bool) -> Iterator[Reason]:
        structure, kind = self.structure, step.body.kind
        if restarts_joints and kind == BodyKind.SECTION:
            yield from why_joints_stall(structure, self.known)
        if step.is_seen or not structure.is_pin_jointed:
            return
        if (self.manner.method, kind) == ("joints", BodyKind.SECTION):
            yield reasons.SectionNeeded()
        elif (self.manner.method, kind) == ("sections", BodyKind.JOINT) and not _has_a_section(
            structure, step
        ):
            yield reasons.JointNeeded()

    def _about_senses(self, step: Step) -> Iterator[Reason]:
        if self.manner.drawn_as_they_act:
            if self._once(reasons.DrawnAsTheyAct):
                yield self._how_drawn()
        elif reasons.DrawnInTension not in self._once:
            summed = (unknown for line in step.lines if not line.rule for unknown in line.equation.unknowns)
            if any(u.role == Role.MEMBER and u not in self.known for u in summed):
                self._once(reasons.DrawnInTension)
                yield reasons.DrawnInTension()

    def _how_drawn(self) -> Reason:
        if not self.holds:
            return reasons.DrawnAsTheyAct()
        is_sure = all(value.sign is not None for value in self.values.values())
        return reasons.DrawnToBePositive() if is_sure else reasons.DrawnAsAtTheSketch()

    def _about_pin_forces(self, step: Step) -> Iterator[Reason]:
        again = []
        for action in step.body.actions:
            unknown = action.force.unknown
            is_new = action.force.role == Role.PIN and self._once((unknown, action.side))
            if is_new and unknown is not None and (unknown, -action.side) in self._once:
                again.append(unknown)
        if again and self._once(reasons.DrawnOpposite):
            yield reasons.DrawnOpposite(tuple(again))

    def _for_line(self, step: Step, position: int) -> Iterator[Reason | None]:
        line, after = step.lines[position], step.lines[position + 1 :]
        if isinstance(line.rule, Slack) and after:
            shown = after[0]
            yield self._new_centre(step, shown)
            yield reasons.CounterIsSlack(
                shown.equation.sum, self._rest(shown), shown.solves[0], line.solves[0]
            )
        elif isinstance(line.rule, ZeroForce):
            yield zeros_left_out(step.body, line.rule, self.known)
        if line.rule:
            return
        about_sum = list(self._for_sum(step, position))
        centre = self._new_centre(step, line)
        yield None if any(isinstance(each, reasons.PassThroughCentre) for each in about_sum) else centre
        yield from about_sum
        if slid := tuple(
            term for term in line.equation.terms if term.slid_to and not is_left_out(term, self.known)
        ):
            yield reasons.Slid(line.equation.sum, slid)
        if line.label is not None and self._once(("set", len(self.known))):
            ends_here = any(each.substitutions for each in (line, *after))
            yield reasons.SolvedTogether() if ends_here else reasons.WaitsForMore()

    def _new_centre(self, step: Step, line: Line) -> Reason | None:
        sum_ = line.equation.sum
        meeting = tuple(unknown for unknown in step.body.open_unknowns() if unknown.name in sum_.lines)
        is_new = sum_.centre and sum_.nickname and len(meeting) == 2 and self._once(sum_.centre)
        return reasons.CentreWhereTheyMeet(sum_, meeting) if is_new else None

    def _for_sum(self, step: Step, position: int) -> Iterator[Reason | None]:
        body, line = step.body, step.lines[position]
        sum_, left = line.equation.sum, body.open_unknowns(self.known)
        if line.equation.equal:
            yield reasons.SharedEqually(line.equation.equal)
        elif step.role == Purpose.CONTRADICTION and not line.solves:
            yield reasons.NothingLeftToBalance(sum_, tuple(left))
        elif step.role == Purpose.CHECK:
            yield why_this_axis(body, line.equation)
        elif step.role == Purpose.WORK and not (
            position and isinstance(step.lines[position - 1].rule, Slack)
        ):
            if len(left) > 1 or sum_.kind == SumKind.MOMENT:
                earlier = {u for u in body.open_unknowns(step.solves) if u in self.known}
                yield why_this_sum(body, line, earlier, len(step.lines) == 1)
            if self.manner.drawn_as_they_act and len(line.solves) == 1 and line.label is None:
                yield self._why_it_acts_so(line)

    def _why_it_acts_so(self, line: Line) -> Reason | None:
        (member,), sum_ = line.solves, line.equation.sum
        has_a_name = sum_.kind == SumKind.MOMENT or sum_.axis_name
        if member.role != Role.MEMBER or self.structure.dimensions == 3 or not has_a_name:
            return None
        rest, pulls = self._rest(line), self.values[member].number * member.sense > 0
        return (
            reasons.HoldsTheRest(sum_, rest, member, pulls)
            if rest.sign and self.values[member].sign
            else None
        )

    def _rest(self, line: Line) -> Value:
        terms = [term for term in line.equation.terms if term.unknown is None or term.unknown in self.known]
        return total_of(self.verifier, terms, self.values)

    def _balance(self, step: Step, line: Line) -> Balance | None:
        if (
            line.solves
            or (line.rule and step.role != Purpose.CHECK)
            or line.label is not None
            or not self.known.keys() >= set(line.equation.unknowns)
        ):
            return None
        must_hold = step.role != Purpose.CONTRADICTION or line is not step.lines[-1]
        return balance_of(self.verifier, line.equation, self.known, must_hold)


def _has_a_section(structure: Structure, step: Step) -> bool:
    """Whether an ordinary one passes through a member that this step finds."""
    cuts = Cuts(structure)
    members = (unknown.owner for unknown in step.solves if unknown.role == Role.MEMBER)
    found = (cut for member in members for cut in cuts.through([member], 3 * structure.dimensions - 3))
    return any(min(map(len, cuts.sides(cut)), default=0) > 1 for cut in found)
