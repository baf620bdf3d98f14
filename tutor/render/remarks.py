"""What is said around the equations of a step. A general remark is made once, where it first applies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tutor.mechanics.equations import SumKind
from tutor.mechanics.freebody import BodyKind
from tutor.mechanics.structure import Role, Unknown
from tutor.notation.nodes import row
from tutor.planning.inspection import called
from tutor.render.document import Phrase
from tutor.render.words import explanations
from tutor.render.words.phrases import agreeing, mentions, names, phrase, sentences
from tutor.render.working.equation_math import arrow, shown_terms, sign_of, sum_symbol
from tutor.render.working.equation_rows import StepWork
from tutor.solving.record.solution import Line, Purpose, Step


class Remarks:
    """Reads what is known so far from `work`, so it is asked just before each line is written."""

    def __init__(self, work: StepWork) -> None:
        self.work, self.solution, self.notation = work, work.solution, work.notation
        self.structure = work.solution.structure
        self._said: set[object] = set()

    def once(self, key: object) -> bool:
        is_first = key not in self._said
        self._said.add(key)
        return is_first

    def before(self, step: Step) -> Iterator[Phrase]:
        if step.role == Purpose.CHECK:
            yield self._about_check(step)
            return
        is_space_joint = self.structure.dimensions == 3 and step.body.kind == BodyKind.JOINT
        if step.leaves_method and is_space_joint and self.once("no sections"):
            yield phrase("In space, a section is passed only where one is chosen, so this goes by joints.")
        if step.role == Purpose.WORK:
            yield from explanations.why_this_body(self.structure, self.notation, step, self.work.known)
        in_equations = (unknown for line in step.lines if not line.rule for unknown in line.equation.unknowns)
        if self.solution.drawn_as_they_act:
            if self.once("drawn"):
                so = ", so results come out positive" * (self.solution.failure is None)
                yield phrase(f"Each unknown is drawn the way that it acts{so}.")
        elif any(u.role == Role.MEMBER and u not in self.work.known for u in in_equations) and self.once(
            "pull"
        ):
            yield phrase("An unknown member force is drawn in tension, pulling on the free body.")
        for action in step.body.actions:
            if action.moved_from is not None and self.once(("pulley", action.point)):
                yield phrase(
                    f"The two pulls of the cable on pulley {action.point} are equal, so their moments about",
                    f" its axle cancel: both are moved to {action.point}.",
                )
        yield from self._about_pin_forces(step)

    def _about_check(self, step: Step) -> Phrase:
        if step.solves:
            return phrase("The check needs ", mentions(self.notation, step.solves), " first.")
        worked = [
            each for each in self.solution.steps if each.role == Purpose.WORK and each.body is step.body
        ]
        if len(step.body.parts) == 1 and not worked:
            return ()
        is_seen_again = all(ln.rule for s in worked for ln in s.lines) and all(
            self.solution.values[u].is_zero for ln in step.lines for u in ln.equation.unknowns
        )
        if worked and is_seen_again:
            return phrase("The zeros are put back into the joint's equations.")
        if {line.equation.sum for line in step.lines} & {ln.equation.sum for s in worked for ln in s.lines}:
            return phrase("There is no other equation, so the result is put back into this one.")
        these = agreeing(len(step.lines), "This equation has", "These equations have")
        return phrase(
            f"{these} not been used, and {agreeing(len(step.lines), 'tests', 'test')} what was found."
        )

    def _about_pin_forces(self, step: Step) -> Iterator[Phrase]:
        again = []
        for action in step.body.actions:
            unknown = action.force.unknown
            is_new = action.force.role == Role.PIN and self.once((unknown, action.side))
            if is_new and unknown is not None and (unknown, -action.side) in self._said:
                again.append(unknown)
        if again and self.once("third law"):
            yield phrase(
                mentions(self.notation, again),
                agreeing(len(again), " is", " are"),
                " drawn the opposite way here: action and reaction are equal and opposite.",
            )

    def on_line(self, step: Step, position: int) -> Iterator[Phrase]:
        line, known, notation = step.lines[position], self.work.known, self.notation
        if line.rule == "slack":
            if position + 1 < len(step.lines):
                yield self._about_counters(line.solves[0], step.lines[position + 1])
            return
        if line.rule:
            yield explanations.inspection_rule(line, step.body.points[0])
            return
        if step.role == Purpose.CONTRADICTION and not line.solves:
            yield explanations.why_it_cannot_hold(notation, step.body, line, known)
        elif step.role == Purpose.WORK and not (position and step.lines[position - 1].rule == "slack"):
            earlier = {u for u in explanations.open_unknowns(step.body, step.solves) if u in known}
            is_needed = (
                len(explanations.open_unknowns(step.body, known)) > 1
                or line.equation.sum.kind == SumKind.MOMENT
            )
            if is_needed:
                yield explanations.why_this_sum(notation, step.body, line, earlier, len(step.lines) == 1)
            if self.solution.drawn_as_they_act and len(line.solves) == 1 and line.label is None:
                (unknown,) = line.solves
                pulls = self.solution.values[unknown].number * unknown.sense > 0
                yield explanations.why_it_acts_so(line, self._known_total(line), pulls)
        elif step.role == Purpose.CHECK:
            yield explanations.sloping_axis(notation, step.body, line.equation.sum)
        yield explanations.slides(notation, [t for t in shown_terms(line.equation, known) if t.slid_to])
        if line.label is not None and self.once(("set", len(known))):
            if not any(each.substitutions for each in step.lines[position:]):
                yield phrase("The numbered equation waits for more from another free body.")
            else:
                yield phrase("The sums share their unknowns, so they are solved together.")

    def _known_total(self, line: Line) -> float:
        known = self.work.known
        amounts = [
            self.work.term_value(t) for t in line.equation.terms if t.unknown is None or t.unknown in known
        ]
        return sum(amounts) if abs(sum(amounts)) > 1e-9 * sum(map(abs, amounts)) else 0.0

    def _about_counters(self, slack: Unknown, line: Line) -> Phrase:
        acting, total, sum_ = line.solves[0].owner, self._known_total(line), line.equation.sum
        both, is_moment = names(sorted([acting, slack.owner])), sum_.kind == SumKind.MOMENT
        if not total:
            return phrase(f"The other forces balance by themselves, so neither counter, {both}, is pulled.")
        way = size = None
        if self.structure.dimensions == 2:
            way = arrow(self.structure.geometry, sum_.axis, 1 if total > 0 else -1, is_moment)
        if not self.structure.problem.letters:
            size = self.notation.rounded(abs(total), "couple" if is_moment else "force")
        return phrase(
            f"The counters {both} can only pull. In ",
            sum_symbol(sum_),
            " the other forces leave ",
            f"a {'moment' if is_moment else 'force'} " if size is None else "",
            row(size, way),
            f", which only {acting} can balance by pulling; so {slack.owner} is slack.",
        )

    def after(self, step: Step) -> Iterator[Phrase]:
        is_result = step.role == Purpose.WORK and self.solution.failure is None
        for unknown in step.solves if is_result else ():
            is_member = unknown.role == Role.MEMBER
            if sign_of(self.notation, self.solution.values[unknown]) == -1 and self.once(
                ("minus", is_member)
            ):
                meaning = (
                    f"{unknown.owner} pushes: compression" if is_member else "it acts opposite to its arrow"
                )
                kept = " Its arrow is left as drawn, and it is carried on with its sign." * self.once(
                    "carried"
                )
                yield phrase(
                    "The minus sign of ", self.notation.symbol(unknown), f" means that {meaning}.{kept}"
                )

    def on_zero(self, step: Step, line: Line) -> Phrase:
        known, counted = self.work.known, set(line.equation.sum.lines)
        left_out = (a.force for a in step.body.actions if called(self.structure, a.force) not in counted)
        gone = [
            f.unknown
            for f in left_out
            if f.unknown is not None and f.unknown in known and known[f.unknown].is_zero
        ]
        before = phrase(
            mentions(self.notation, gone),
            agreeing(len(gone), " is", " are"),
            " zero, and drops out. " if len(gone) == 1 else " zero, and drop out. ",
        )
        return phrase(before if gone else (), explanations.inspection_rule(line, step.body.points[0]))

    def on_symmetry(self, steps: Sequence[Step]) -> Phrase:
        structure = self.structure
        lines = [line for step in steps for line in step.lines]
        vanishing = [line.equation.unknowns[0] for line in lines if len(line.equation.unknowns) == 1]
        text = []
        if self.once("symmetry"):
            line = (
                f"a {('vertical', 'horizontal')[self.solution.mirror or 0]} line"
                if structure.dimensions == 2
                else "a plane"
            )
            text.append(
                f"The {structure.noun} and its loads are symmetric about {line}, so each force equals its"
                " mirror image, and only one half has to be solved."
            )
            if structure.problem.symmetric and self.solution.classification.redundants:
                text.append(
                    "Statics alone does not settle how like parts share the load: we assume that they"
                    " share it equally."
                )
        elif len(vanishing) < len(lines):
            text.append("These follow from their mirror images.")
        must = phrase(
            "The mirror would reverse ",
            mentions(self.notation, vanishing),
            agreeing(len(vanishing), ", so it", ", so they"),
            " must vanish.",
        )
        return sentences([*text, must if vanishing else ()])
