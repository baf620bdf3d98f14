"""The last section of a solution: its answers, or why there are none."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.notation.quantities import Notation
from tutor.render.answer_tables import answer_tables, comparison_table
from tutor.render.document import Block, Figure, PageOptions, Paragraph, Section, SectionKind, Work
from tutor.render.words.closing_remarks import (
    advantage_text,
    comparison_text,
    confirmation_text,
    dropped_out_text,
    indeterminate_text,
    stretches_text,
    unseen_zeros_text,
)
from tutor.render.words.explanations import detour_text
from tutor.render.words.failures import failure_text
from tutor.render.words.findings import no_root_text, sought_names
from tutor.render.words.phrases import paragraph, phrase
from tutor.render.working.answer_math import put_in_rows
from tutor.solving.solution import Solution


def ending(solution: Solution, notation: Notation, options: PageOptions) -> Section:
    blocks: list[Block] = [paragraph(detour_text(notation, detour)) for detour in solution.passed_over]
    blocks += confirmation_text(notation, solution.confirmed)
    finding, failure = solution.finding, solution.failure
    if finding is not None and not finding.roots:
        heading = phrase("No such ", sought_names(finding))
        return Section(SectionKind.ANSWERS, heading, (*blocks, no_root_text(finding, notation)))
    if failure is not None:
        blocks.append(failure_text(solution, notation))
        if solution.near_miss is not None:
            from tutor.render.near_misses import near_miss_text

            blocks.append(near_miss_text(solution.near_miss, notation))
        if options.figures and failure.motion is not None:
            from tutor.figures.motion_figure import motion_figure

            blocks.append(Figure(motion_figure(solution.structure, failure.motion, notation)))
        return Section(SectionKind.ANSWERS, ("No equilibrium",), tuple(blocks))
    if options.figures and finding is None:
        blocks += _figures(solution, notation)
    return Section(SectionKind.ANSWERS, ("Answers",), (*blocks, *_answers(solution, notation, options)))


def _figures(solution: Solution, notation: Notation) -> Iterator[Block]:
    """A truss with all its forces. A few answers, or a frame's, stand on the free bodies that gave them."""
    from tutor.figures.result_figures import answer_figure

    structure = solution.structure
    if (
        structure.is_pin_jointed
        and structure.two_force
        and solution.answers.keys() >= structure.two_force.keys()
    ):
        yield Figure(answer_figure(solution, notation))


def _answers(solution: Solution, notation: Notation, options: PageOptions) -> Iterator[Block]:
    if solution.finding is not None and len(solution.finding.roots) > 1:
        yield comparison_table(
            notation, {f"Root {n}": root for n, root in enumerate(solution.finding.roots, 1)}
        )
    else:
        tables = answer_tables(notation, solution)
        yield from tables
        if not tables and any(each.text.lower() == "zero" for each in solution.problem.find):
            yield paragraph("Inspection finds no zero-force member.")
    if options.part == "answers" and solution.at_given_values:
        yield Work(put_in_rows(notation, solution.at_given_values))
    yield from unseen_zeros_text(solution.unseen_zeros)
    yield from dropped_out_text(solution)
    yield from stretches_text(solution, notation)
    yield from advantage_text(solution, notation)
    yield from indeterminate_text(solution.answers)
    yield from comparison_text(notation, solution.comparisons, options.reports_met)
    if solution.stale_expectations and options.reports_met:
        yield Paragraph(
            ("The file's expected numbers are for its own values, and are not compared.",), "aside"
        )
