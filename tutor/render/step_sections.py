"""The numbered steps of a page."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby

from tutor.mechanics.equations import Equation
from tutor.mechanics.freebody import BodyKind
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
from tutor.render.remarks import Remarks
from tutor.render.words import explanations
from tutor.render.words.phrases import listing, paragraph, phrase, sentences
from tutor.render.working.component_rows import condition_math
from tutor.render.working.equation_math import shown_terms
from tutor.render.working.equation_rows import StepWork
from tutor.render.working.measurement_rows import Derivations
from tutor.render.working.triangle_rows import triangle_rows
from tutor.solving.record.solution import Purpose, Solution, Step

_JOINTS_BETWEEN_SKETCHES = 6
_MOST_MEMBERS_SKETCHED = 60
_ZEROS_AT_ONCE = ("zero: two members", "zero: three in space")
_LISTED = {
    "zero": "Zero-force members, by inspection",
    "symmetry": "Symmetry",
    "condition": "The condition",
    "slack": "A slack counter",
}


class Steps:
    def __init__(self, solution: Solution, notation: Notation, options: PageOptions) -> None:
        self.solution, self.structure = solution, solution.structure
        self.notation, self.options = notation, options
        self.work = StepWork(solution, notation, options)
        self.remarks = Remarks(self.work)
        self.derivations = Derivations(self.structure, notation)
        self._joints_since_sketch = 0
        is_small_truss = self.structure.is_truss and len(self.structure.two_force) <= _MOST_MEMBERS_SKETCHED
        self._has_sketches = options.figures and is_small_truss

    def sections(self, first_number: int) -> Iterator[Section]:
        steps, number = self.solution.steps, first_number
        for kind, group in groupby(range(len(steps)), lambda index: _listed_kind(steps[index]) or index):
            indices = tuple(group)
            heading, blocks = self._listed(kind, indices) if isinstance(kind, str) else self._step(indices[0])
            if steps[indices[0]].role == Purpose.CHECK:
                yield Section(
                    SectionKind.CHECK, heading, tuple(blocks), "Check" * self.remarks.once("check"), indices
                )
            else:
                yield Section(SectionKind.STEP, heading, tuple(blocks), str(number), indices)
                number += 1

    def _listed(self, kind: str, indices: Sequence[int]) -> tuple[Phrase, list[Block]]:
        """Steps that need no free body of their own, under one heading."""
        steps = [self.solution.steps[index] for index in indices]
        blocks: list[Block] = [
            paragraph(explanations.detour_text(self.notation, d)) for s in steps for d in s.detours
        ]
        if kind == "symmetry":
            blocks.append(Paragraph(self.remarks.on_symmetry(steps)))
        elif kind == "condition":
            stated = [
                condition_math(self.solution, self.notation, each)
                for each in self.solution.problem.conditions
            ]
            blocks.append(paragraph("The problem requires that ", listing(stated), "."))
        elif kind == "slack":
            blocks.append(
                paragraph("Take this counter as slack: the one that crosses it is then in tension.")
            )
        for step in steps:
            rows: list[WorkRow] = []
            if kind == "zero":
                self.remarks.once(step.body.parts)
            for before, line in zip([None, *step.lines], step.lines, strict=False):
                is_same_reason = (
                    before is not None
                    and before.rule in _ZEROS_AT_ONCE
                    and line.solves[0].owner in before.equation.sum.lines
                )
                if kind == "zero" and not is_same_reason:
                    blocks += [*_worked(rows), Paragraph(self.remarks.on_zero(step, line))]
                    rows = []
                rows += self.work.rows(step, line)
            blocks += _worked(rows)
        if kind == "zero" and self._has_sketches:
            blocks.append(self._known_before(indices[-1] + 1))
        return phrase(_LISTED[kind]), blocks

    def _step(self, index: int) -> tuple[Phrase, list[Block]]:
        step = self.solution.steps[index]
        title = explanations.body_title(self.structure, step.body)
        if not self.remarks.once(step.body.parts):
            title += ", again"
        elif step.role == Purpose.CHECK and len(step.body.parts) == 1:
            title += ", not used so far"
        blocks: list[Block] = [
            paragraph(explanations.detour_text(self.notation, each)) for each in step.detours
        ]
        blocks += [paragraph(step.remark)] * bool(step.remark)
        opening = list(self.remarks.before(step))
        known = ChainMap(
            self.work.known,
            {u: self.solution.values[u] for u in self.solution.slack.intersection(step.solves)},
        )
        written = [
            Equation(ln.equation.sum, tuple(shown_terms(ln.equation, known)))
            for ln in step.lines
            if not ln.rule
        ]
        derive = partial(self.derivations.rows, step.body, written)
        triangle = triangle_rows(self.work, step, derive) if self.options.triangles else None
        derived = derive() if triangle is None else []
        if triangle is None:
            first_reason, working = self._lines(step)
            opening.append(first_reason)
        else:
            closes = (
                "Three forces in equilibrium close a triangle: its sides give their sizes, and the way"
                " round it their senses."
            )
            opening, working = [*opening[:1], phrase(closes)], [*triangle]
        if text := sentences(opening):
            blocks.append(Paragraph(text))
        if self.options.figures:
            blocks.append(self._figure(index, triangle is not None))
        blocks += [*_worked(derived), *working]
        if triangle is None and (after := sentences(self.remarks.after(step))):
            blocks.append(Paragraph(after, "aside"))
        if step.joints_saved:
            saved = f"By joints alone, the same answers would take {step.joints_saved} joints."
            blocks.append(Paragraph((saved,), "aside"))
        return phrase(f"Free body: {title}"), blocks + self._sketch(index)

    def _lines(self, step: Step) -> tuple[Phrase, list[Block]]:
        """The first line's reason, which opens the step; then the lines, each later one under its reason."""
        first: Phrase = ()
        blocks: list[Block] = []
        rows: list[WorkRow] = []
        for position, line in enumerate(step.lines):
            reason = sentences(self.remarks.on_line(step, position))
            if not position:
                first = reason
            elif reason:
                blocks += [*_worked(rows), Paragraph(reason)]
                rows = []
            rows += self.work.rows(step, line)
        return first, blocks + _worked(rows)

    def _figure(self, index: int, is_triangle: bool) -> Figure:
        from tutor.figures import catalog

        with_polygon = self.options.polygons or is_triangle
        return Figure(catalog.step_figure(self.solution, index, self.notation, with_polygon=with_polygon))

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
        self._joints_since_sketch = 0
        return [Paragraph(("Known so far:",), "aside"), self._known_before(index + 1)]

    def _known_before(self, index: int) -> Figure:
        from tutor.figures.catalog import progress_figure

        return Figure(progress_figure(self.solution, index, self.notation))


def _worked(rows: list[WorkRow]) -> list[Block]:
    return [Work(tuple(rows))] if rows else []


def _listed_kind(step: Step) -> str:
    kinds = {line.rule.partition(":")[0] for line in step.lines}
    return kinds.pop() if len(kinds) == 1 and kinds <= _LISTED.keys() else ""
