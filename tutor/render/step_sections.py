"""The numbered steps of a page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from tutor.base.once import Once
from tutor.mechanics.equations import SumKind
from tutor.mechanics.freebody import BodyKind, FreeBody
from tutor.mechanics.rules import (
    AtLimit,
    Lifting,
    Required,
    Rule,
    Slack,
    Symmetry,
    ThreeInSpace,
    Tipping,
    TwoMembers,
    ZeroForce,
)
from tutor.mechanics.structure import Role
from tutor.notation.quantities import Notation
from tutor.render.document import (
    Block,
    Figure,
    PageOptions,
    Paragraph,
    Phrase,
    Section,
    SectionKind,
    Work,
    WorkRow,
)
from tutor.render.words.body_titles import body_title
from tutor.render.words.explanations import afterthought, detour_text, explained
from tutor.render.words.findings import root_is_untested
from tutor.render.words.phrases import listing, paragraph, phrase, sentences
from tutor.render.words.rule_words import inspection_rule, minus_sign, must_vanish, symmetry_remark
from tutor.render.working.answer_math import condition_math
from tutor.render.working.equation_rows import StepWork
from tutor.render.working.measurement_rows import Derivations
from tutor.solving.record.steps import Line, Purpose, Step
from tutor.solving.solution import Solution

if TYPE_CHECKING:
    from tutor.solving.derived.triangles import ForceTriangle

_JOINTS_BETWEEN_SKETCHES = 6
_MOST_MEMBERS_SKETCHED = 60
_LISTED: dict[type[Rule], str] = {
    ZeroForce: "Zero-force members, by inspection",
    Symmetry: "Symmetry",
    Required: "The condition",
    Slack: "A slack counter",
    AtLimit: "At the limit",
}
_TRIANGLE = (
    "Three forces in equilibrium close a triangle: its sides give their sizes, and the way round it"
    " their senses."
)


class Steps:
    def __init__(self, solution: Solution, notation: Notation, options: PageOptions) -> None:
        self.solution, self.structure = solution, solution.structure
        self.notation, self.options = notation, options
        self.work = StepWork(solution, notation, options)
        self.once = Once()
        self.derivations = Derivations(notation)
        self._drawn_in: dict[FreeBody, int] = {}  # the number of the step that has its figure
        self._joints_since_sketch = 0
        is_small_truss = self.structure.is_truss and len(self.structure.two_force) <= _MOST_MEMBERS_SKETCHED
        self._has_sketches = options.figures and is_small_truss

    def sections(self, first_number: int) -> Iterator[Section]:
        steps, number = self.solution.steps, first_number
        for (_, rule), group in groupby(
            range(len(steps)), lambda index: (steps[index].role, steps[index].only_rule or index)
        ):
            indices = tuple(group)
            if rule is AtLimit and all(_is_said_already(line) for i in indices for line in steps[i].lines):
                self.work.learn([unknown for i in indices for unknown in steps[i].solves])
                continue
            heading, blocks = self._step(rule) if isinstance(rule, int) else self._listed(rule, indices)
            if steps[indices[0]].role == Purpose.CHECK:
                title = "Check" if self.once(Purpose.CHECK) else ""
                yield Section(SectionKind.CHECK, heading, tuple(blocks), title, indices)
            else:
                yield Section(SectionKind.STEP, heading, tuple(blocks), str(number), indices)
                if isinstance(rule, int):
                    self._drawn_in.setdefault(steps[rule].body, number)
                number += 1

    def _listed(self, rule: type[Rule], indices: Sequence[int]) -> tuple[Phrase, list[Block]]:
        """Steps that need no free body of their own, under one heading."""
        steps = [self.solution.steps[index] for index in indices]
        blocks: list[Block] = [
            paragraph(detour_text(self.notation, d)) for step in steps for d in step.detours
        ]
        if rule is ZeroForce:
            blocks += (block for step in steps for block in self._zeros(step))
            if self._has_sketches:
                blocks.append(self._known_before(indices[-1] + 1))
        else:
            blocks += [] if rule is AtLimit else [Paragraph(self._about_relations(rule, steps))]
            for step in steps:
                blocks += _worked([each for line in step.lines for each in self.work.rows(step, line)])
        return phrase("The result put back" if steps[0].role == Purpose.CHECK else _LISTED[rule]), blocks

    def _about_relations(self, rule: type[Rule], steps: list[Step]) -> Phrase:
        if rule is Slack:
            return phrase("Take this counter as slack: the one that crosses it is then in tension.")
        if rule is Required:
            stated = [condition_math(self.notation, each) for each in self.solution.requirements]
            return phrase("The problem requires that ", listing(stated), ".")
        related = [line.equation.unknowns for step in steps for line in step.lines]
        vanishing = [unknowns[0] for unknowns in related if len(unknowns) == 1]
        again = "These follow from their mirror images." if len(vanishing) < len(related) else ""
        first = symmetry_remark(self.solution) if self.once(Symmetry) else again
        return sentences([first, must_vanish(self.notation, vanishing) if vanishing else ()])

    def _zeros(self, step: Step) -> Iterator[Block]:
        self.once((ZeroForce, step.body.parts))
        rows: list[WorkRow] = []
        for before, line in zip([None, *step.lines], step.lines, strict=False):
            rule = before.rule if before else None
            is_said = isinstance(rule, TwoMembers | ThreeInSpace) and any(
                force.owner == line.solves[0].owner for force in rule.others
            )
            if not is_said:
                yield from _worked(rows)
                yield Paragraph(self._reason(step, line))
                rows = []
            rows += self.work.rows(step, line)
        yield from _worked(rows)

    def _reason(self, step: Step, line: Line) -> Phrase:
        is_inspected = line.equation.sum.kind == SumKind.INSPECTION
        rule = inspection_rule(line, step.body.points[0]) if is_inspected else ()
        return sentences([explained(line.reasons, self.notation), rule])

    def _step(self, index: int) -> tuple[Phrase, list[Block]]:
        step = self.solution.steps[index]
        title = body_title(self.structure, step.body)
        if not self.once(step.body.parts):
            title += ", again"
        elif (
            step.role == Purpose.CHECK
            and len(step.body.parts) == 1
            and (ZeroForce, step.body.parts) not in self.once
        ):
            title += ", not used so far"
        blocks: list[Block] = [paragraph(detour_text(self.notation, each)) for each in step.detours]
        if step.remark:
            blocks.append(paragraph(step.remark))
        triangle = self.solution.triangles[index] if self.options.triangles else None
        opening, working = self._by_sums(index) if triangle is None else self._by_triangle(index, triangle)
        if opening:
            blocks.append(Paragraph(opening))
        has_polygon = self.options.polygons or triangle is not None
        if self.options.figures and step.body in self._drawn_in and not has_polygon:
            title += f" (drawn in step {self._drawn_in[step.body]})"
        elif self.options.figures:
            blocks.append(self._figure(index, triangle is not None))
        blocks += working
        if after := afterthought(self.notation, step):
            blocks.append(Paragraph(after, "aside"))
        if (
            step.role == Purpose.CHECK
            and step is self.solution.steps[-1]
            and self.solution.inside is None
            and (finding := self.solution.finding)
        ):
            blocks.append(Paragraph(root_is_untested(finding), "aside"))
        return phrase(f"Free body: {title}"), blocks + self._sketch(index)

    def _by_triangle(self, index: int, triangle: ForceTriangle) -> tuple[Phrase, list[Block]]:
        from tutor.render.working.triangle_rows import triangle_blocks

        step = self.solution.steps[index]
        slopes = self.derivations.rows(self.solution.measurements[index]) if triangle.sides else []
        self.work.learn(step.solves)
        opening = sentences([explained(step.reasons[:1], self.notation), _TRIANGLE])
        return opening, triangle_blocks(self.work.results, step, triangle, slopes)

    def _by_sums(self, index: int) -> tuple[Phrase, list[Block]]:
        """The first line's reason opens the step; each later line stands under its own."""
        step = self.solution.steps[index]
        opening = sentences([explained(step.reasons, self.notation), self._reason(step, step.lines[0])])
        blocks = _worked(self.derivations.rows(self.solution.measurements[index]))
        rows = self.work.rows(step, step.lines[0])
        for line in step.lines[1:]:
            if reason := self._reason(step, line):
                blocks += [*_worked(rows), Paragraph(reason)]
                rows = []
            rows += self.work.rows(step, line)
        blocks += _worked(rows)
        if signs := sentences(self._about_signs(step)):
            blocks.append(Paragraph(signs, "aside"))
        return opening, blocks

    def _about_signs(self, step: Step) -> Iterator[Phrase]:
        """Once for a member, and once for any other force."""
        for unknown in step.solves if step.role == Purpose.WORK and self.solution.failure is None else ():
            if self.solution.values[unknown].sign == -1 and self.once(
                (minus_sign, unknown.role == Role.MEMBER)
            ):
                yield minus_sign(self.notation, unknown, self.once(minus_sign))

    def _figure(self, index: int, is_triangle: bool) -> Figure:
        from tutor.figures.body_figure import step_figure

        with_polygon = self.options.polygons or is_triangle
        return Figure(step_figure(self.solution, index, self.notation, with_polygon=with_polygon))

    def _sketch(self, index: int) -> list[Block]:
        """Now and then in a long run of joints, what is known so far."""
        steps = self.solution.steps
        self._joints_since_sketch += steps[index].body.kind == BodyKind.JOINT
        if not self._has_sketches or self._joints_since_sketch < _JOINTS_BETWEEN_SKETCHES:
            return []
        if (
            sum(step.body.kind == BodyKind.JOINT and step.role == Purpose.WORK for step in steps[index + 1 :])
            < 3
        ):
            return []
        if not steps[index].solves:  # its equations wait for others, so there is nothing new to show
            return []
        self._joints_since_sketch = 0
        return [Paragraph(("Known so far:",), "aside"), self._known_before(index + 1)]

    def _known_before(self, index: int) -> Figure:
        from tutor.figures.result_figures import progress_figure

        return Figure(progress_figure(self.solution, index, self.notation))


def _worked(rows: list[WorkRow]) -> list[Block]:
    return [Work(tuple(rows))] if rows else []


def _is_said_already(line: Line) -> bool:
    """What vanishes at a limit is said with the state, and takes no step."""
    return isinstance(line.rule, Tipping | Lifting) and len(line.equation.terms) == 1
