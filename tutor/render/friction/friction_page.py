"""The working of a problem with friction: which state, why, its free bodies, and its other limits."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from tutor.mechanics.structure import Role
from tutor.notation.formulas import letter
from tutor.notation.nodes import ZERO, Brackets, Fraction, Function, equal, row
from tutor.notation.quantities import Notation
from tutor.problem.roughness import BoundKind
from tutor.render.document import Block, PageOptions, Paragraph, Phrase, Section, SectionKind, Work, WorkRow
from tutor.render.friction.friction_ending import friction_ending
from tutor.render.friction.friction_opening import geometry_blocks, laws, where_settled
from tutor.render.friction.limit_rows import law, size_math
from tutor.render.friction.motion_phrases import about_to, happens, places
from tutor.render.friction.state_words import (
    about_faces,
    consequences,
    margin_blocks,
    motion_table,
    no_limit,
    provisos,
    shown_margins,
)
from tutor.render.friction.triangle_steps import triangle_steps
from tutor.render.opening import warnings_text
from tutor.render.step_sections import Steps
from tutor.render.words.phrases import agreeing, in_words, listing, paragraph, phrase, sentences
from tutor.render.words.preliminaries import about_members, about_pins
from tutor.render.working.answer_math import answer_symbol, put_in_rows
from tutor.render.working.component_rows import component_blocks
from tutor.render.working.construction_rows import construction_blocks
from tutor.render.working.load_rows import about_loads
from tutor.solving.friction.friction_triangles import triangles_to
from tutor.solving.record.friction_facts import FrictionReport, LimitFound, Threshold
from tutor.solving.solution import Solution

_AT_REST = "Take it that nothing moves, and find what that needs. Friction is drawn as it must act."
_TOGETHER = "To move, it must give in all these places at once. Friction is drawn against each motion."


def friction_sections(
    solution: Solution, report: FrictionReport[Solution], notation: Notation, options: PageOptions
) -> list[Section]:
    structure, writer = solution.structure, _FrictionPage(solution, notation, options)
    opening = (
        *warnings_text(solution.warnings),
        *about_members(structure),
        *about_pins(solution),
        *laws(solution, report),
        *where_settled(solution, notation),
        *([Paragraph(sentences([_AT_REST, *about_faces(solution, notation)]))] if solution.steps else ()),
    )
    writer.sections += [Section(SectionKind.OPENING, (), opening)] if opening else []
    placings = construction_blocks(notation, solution.constructions)
    writer.add(("Geometry",), [*placings, *geometry_blocks(solution, report, notation)])
    writer.add(("Loads",), about_loads(structure, notation))
    if solution.verge is not None or solution.steps:
        writer.whether_it_holds(report)
    for limit in report.limits:
        writer.limit(limit)
    if solution.at_given_values:
        writer.add(("The given values put in",), [Work(put_in_rows(notation, solution.at_given_values))])
    return [*writer.sections, friction_ending(solution, report, notation, options)]


class _FrictionPage:
    def __init__(self, solution: Solution, notation: Notation, options: PageOptions) -> None:
        self.solution, self.notation, self.options = solution, notation, options
        self.sections: list[Section] = []
        self._count, self._has_cut = 0, False

    def _number(self) -> str:
        self._count += 1
        return str(self._count)

    def add(self, heading: Phrase, blocks: Iterable[Block]) -> None:
        if listed := tuple(blocks):
            self.sections.append(Section(SectionKind.PREPARATION, heading, listed, self._number()))

    def _notation(self, state: Solution) -> Notation:
        return replace(self.notation, geometry=state.structure.geometry)

    def _index(self, state: Solution) -> int | None:
        return None if state is self.solution else self.solution.states.index(state)

    def _close(self, state: Solution, checks: list[Section]) -> None:
        """Adds the cuts through its members, now that the state is settled, and then all its checks."""
        if state.inside is not None:
            from tutor.render.inside.cut_sections import InsidePage

            inside = InsidePage(state.inside, self._notation(state), self.options)
            work = list(inside.work(self._count + 1, with_signs=not self._has_cut))
            self._count, self._has_cut = self._count + len(work), self._has_cut or bool(work)
            checks = [replace(each, state=self._index(state)) for each in (*work, *inside.checks(checks))]
        self.sections += checks

    def _work(self, state: Solution) -> list[Section]:
        """Adds its steps, and gives its check."""
        index = self._index(state)
        # A limit is marked as the answer under its own name, once it is known to come first.
        marked = {name: each for name, each in state.answers.items() if each.question.kind != Role.LOAD}
        steps = Steps(
            state if index is None else replace(state, answers=marked), self._notation(state), self.options
        )
        found = [replace(section, state=index) for section in steps.sections(self._count + 1)]
        work = [section for section in found if section.kind != SectionKind.CHECK]
        self.sections += work
        self._count += len(work)
        return [section for section in found if section.kind == SectionKind.CHECK]

    def whether_it_holds(self, report: FrictionReport[Solution]) -> None:
        solution, notation = self.solution, self.notation
        checks = self._work(solution)
        self.add(("Components and resultants",), component_blocks(solution, notation) if report.holds else ())
        margins = [
            m for m in shown_margins(solution) if not m.is_example or (report.holds and not report.trial)
        ]
        self.add(
            ("Is it within its limits?",), [*margin_blocks(margins, notation), *provisos(solution, notation)]
        )
        if report.trial is not None:
            self.sections += self._trial(report.trial, report.holds)
        if report.trial is None or (
            solution.inside and (solution.inside.cuttings or solution.inside.profiles)
        ):
            self._close(solution, checks)

    def _trial(self, trial: Solution, holds: bool) -> list[Section]:
        assert trial.verge is not None
        notation, reached = self._notation(trial), trial.verge.reached
        open_ = "There are more unknowns than equations, so statics cannot give all the forces."
        if holds:
            why = phrase("It can hold if any one set of them is within the limits. Only as a trial, take ")
        else:
            why = phrase(f"Give it all the help that it can have at {places(reached)}: take ")
        tried = phrase(why, listing([law(notation, each) for each in reached]), ".")
        self.add(("A trial",), [Paragraph(sentences([open_, tried, *about_faces(trial, notation)]))])
        checks = self._work(trial)
        self.add(("Is the trial within its limits?",), margin_blocks(shown_margins(trial), notation))
        return checks

    def limit(self, limit: LimitFound[Solution]) -> None:
        name = letter(limit.answer.question.owner)
        heading = phrase("The greatest " if limit.way > 0 else "The least ", name)
        if limit.state is None:
            self.add(heading, no_limit(limit, self.notation))
        elif limit.threshold is not None:
            self._by_threshold(limit, limit.state, limit.threshold, heading)
        elif limit.rivals and (rival := limit.rivals[0].state) is not None:
            self._by_rivals(limit, limit.state, rival, heading)
        else:
            self.add(heading, self._why(limit.state, self._other_ways(limit)))
            self._conclude(
                limit, limit.state, self._work_or_triangles(limit, limit.state), ("The other limits",), ()
            )

    def _why(self, state: Solution, more: str) -> Iterator[Block]:
        assert state.verge is not None
        notation, reached = self._notation(state), state.verge.reached
        rest = sentences([*about_faces(state, notation), more])
        if not reached:
            yield paragraph("Equilibrium alone fixes it, so its least and greatest values are the same.")
        elif len(reached) == 1:
            so = phrase(
                f"At this limit {about_to(state.structure, reached)}. So ",
                consequences(notation, reached),
                ".",
            )
            yield Paragraph(sentences([so, rest]))
        else:
            yield Paragraph(sentences([_TOGETHER, rest]))
            yield motion_table(state.structure, notation, reached)

    def _other_ways(self, limit: LimitFound[Solution]) -> str:
        if not limit.rivals:
            return ""
        ways = "; or ".join(happens(self.solution.structure, each.reached) for each in limit.rivals)
        return f"The limits below rule out {in_words(len(limit.rivals))} other ways to give: {ways}."

    def _work_or_triangles(self, limit: LimitFound[Solution], state: Solution) -> list[Section]:
        is_wanted = self.options.triangles and not shown_margins(state) and len(state.answers) == 1
        if not is_wanted or (route := triangles_to(state, limit.answer.question.owner)) is None:
            return self._work(state)
        for heading, blocks in triangle_steps(state, route, self._notation(state), self.options):
            self.add(heading, blocks)
        return []

    def _answer(self, limit: LimitFound[Solution]) -> Work:
        answer = limit.answer
        assert answer.value is not None
        result = equal(
            answer_symbol(answer.question), self.notation.result(answer.value, answer.question.dimension)
        )
        return Work((WorkRow(None, result=result, mark="answer"),))

    def _conclude(
        self,
        limit: LimitFound[Solution],
        state: Solution,
        checks: list[Section],
        heading: Phrase,
        lead: Iterable[Block],
    ) -> None:
        notation = self._notation(state)
        self.add(("Components and resultants",), component_blocks(state, notation))
        blocks = [*lead, *margin_blocks(shown_margins(state), notation)]
        last = [*provisos(state, notation), self._answer(limit)]
        if blocks:
            self.add(heading, [*blocks, *last])
        else:
            self.sections[-1] = replace(self.sections[-1], blocks=(*self.sections[-1].blocks, *last))
        self._close(state, checks)

    def _by_rivals(
        self, limit: LimitFound[Solution], state: Solution, rival: Solution, heading: Phrase
    ) -> None:
        assert state.verge is not None and rival.verge is not None
        both = sorted((state, rival), key=_tips)
        ways = [happens(each.structure, each.verge.reached) for each in both if each.verge]
        self.add(heading, [paragraph(f"It can give in two ways. Either {ways[0]}; or {ways[1]}. Work each.")])
        checks: list[Section] = []
        for each, way in zip(both, ways, strict=True):
            assert each.verge is not None
            notation, first = self._notation(each), len(self.sections)
            then = sentences(
                [
                    phrase(f"If {way}, then ", consequences(notation, each.verge.reached), "."),
                    *about_faces(each, notation),
                ]
            )
            found = self._work(each)
            checks = found if each is state else checks
            if len(self.sections) > first:
                step = self.sections[first]
                title = phrase(f"{agreeing(both.index(each), 'Second', 'First')} way. ", step.heading)
                self.sections[first] = replace(step, heading=title, blocks=(Paragraph(then), *step.blocks))
        size = "smaller" if limit.way > 0 else "greater"
        outcome = happens(state.structure, state.verge.reached)
        first_text = (
            "Both come at once."
            if limit.rivals[0].is_tied
            else phrase(f"The {size} ", letter(limit.answer.question.owner), f" is reached first: {outcome}.")
        )
        self._conclude(limit, state, checks, ("Which comes first?",), [paragraph(first_text)])

    def _by_threshold(
        self, limit: LimitFound[Solution], state: Solution, threshold: Threshold[Solution], heading: Phrase
    ) -> None:
        working, last = threshold.working, threshold.margin.bound
        notation, name = self._notation(working), letter(threshold.letter.symbol.name)
        self.add(heading, _about_threshold(notation, threshold))
        checks = self._work(working)
        self.add(phrase("The equation for ", name), [*_equation(notation, threshold), self._answer(limit)])
        there = self._notation(state)
        if state.answers:
            self.add(phrase("The forces at this ", name), [paragraph("The same free bodies now give them.")])
            checks = self._work(state)
            self.add(("Components and resultants",), component_blocks(state, there))
        elif threshold.put_back is not None and last.kind not in (BoundKind.EDGE, BoundKind.ONE_WAY):
            blocks = tuple(margin_blocks([threshold.put_back], there))
            checks = [Section(SectionKind.CHECK, phrase("This ", name, " put back"), blocks, "Check")]
        if margins := [each for each in shown_margins(state) if each.bound.key != last.key]:
            self.add(
                phrase("The other limits, at this ", name),
                [*margin_blocks(margins, there), *provisos(state, there, margins)],
            )
        self._close(state, checks)


def _about_threshold(notation: Notation, threshold: Threshold[Solution]) -> Iterator[Block]:
    working, last, name = threshold.working, threshold.margin.bound, letter(threshold.letter.symbol.name)
    reached = working.verge.reached if working.verge else ()
    keep = phrase("Find the forces in terms of ", name, ", and keep ", law(notation, last), " to give it.")
    rest = sentences([*about_faces(working, notation), keep if working.steps else ()])
    if reached:
        yield paragraph(_TOGETHER)
        yield motion_table(working.structure, notation, (*reached, last))
        yield from [Paragraph(rest)] if rest else ()
    else:
        yield Paragraph(sentences([f"At this limit {about_to(working.structure, [last])}.", rest]))


def _tips(state: Solution) -> bool:
    return state.verge is not None and any(each.kind == BoundKind.EDGE for each in state.verge.reached)


def _equation(notation: Notation, threshold: Threshold[Solution]) -> Iterator[Block]:
    margin = threshold.margin
    sides = [
        notation.datum(side, "number") if side.is_Rational else notation.formula(side)
        for side in (margin.lesser.exact, margin.limit.exact)
    ]
    rows = [
        WorkRow(law(notation, margin.bound)),
        WorkRow(equal(*(sides[::-1] if margin.lesser.is_zero else sides))),
    ]
    are_numbers = not margin.lesser.has_letters and not margin.greater.has_letters
    if margin.bound.kind == BoundKind.BELT and are_numbers:
        tensions = (margin.bound.lesser, margin.lesser), (margin.bound.greater, margin.greater)
        ratio = Fraction(*(size_math(notation.finer(1), *each) for each in tensions))
        rows[1] = WorkRow(
            equal(notation.formula(margin.bound.factor.args[0]), Function("ln", Brackets(ratio)))
        )
    elif margin.bound.kind == BoundKind.FRICTION and margin.bound.factor.is_Symbol and are_numbers:
        needed, normal = (notation.finer(1).result(each, "force") for each in (margin.lesser, margin.greater))
        rows[1] = WorkRow(equal(needed, row(notation.formula(margin.bound.factor), Brackets(normal))))
    elif threshold.polynomial is not None and threshold.needs_rearranging:
        if threshold.cleared is not None:
            rows.append(WorkRow(equal(*map(notation.formula, threshold.cleared), ZERO)))
        rows.append(WorkRow(equal(notation.formula(threshold.polynomial), ZERO)))
    yield Work(tuple(rows))
    if threshold.is_by_trial:
        yield paragraph("Solve this by trial, or with a calculator's solver.")
