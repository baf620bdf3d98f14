"""A solution as one document."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tutor.base.numeric import precise
from tutor.notation.quantities import Notation
from tutor.render.answer_tables import comparison_table
from tutor.render.document import Block, Document, Figure, PageOptions, Section, SectionKind, Work
from tutor.render.ending import ending
from tutor.render.headings import notation_for, title_of
from tutor.render.notices import case_notices, notices
from tutor.render.opening import opening
from tutor.render.size_and_direction import size_and_direction, why_components
from tutor.render.step_sections import Steps
from tutor.render.words.body_titles import body_title
from tutor.render.words.findings import finding_blocks
from tutor.render.words.phrases import paragraph, phrase
from tutor.render.words.statement import statement_blocks, units_of_page
from tutor.render.working.answer_math import put_in_rows
from tutor.render.working.component_rows import component_blocks
from tutor.render.working.load_rows import about_loads
from tutor.solving.record.outcome import Answer
from tutor.solving.solution import Solution


@precise
def page(solution: Solution, options: PageOptions | None = None) -> Document:
    options = options or PageOptions()
    sections: list[Section] = []
    if options.part != "answers":
        blocks = statement_blocks(
            solution, notation_for(solution, options), options.part == "problem", options.question
        )
        sections.append(
            Section(
                SectionKind.PROBLEM,
                (),
                (*blocks, *(() if solution.cases else _problem_figure(solution, options))),
            )
        )
    for name, case in solution.cases.items() if options.part != "answers" else ():
        sections.append(
            Section(SectionKind.CASE, phrase(f"Case: {name}"), tuple(_problem_figure(case, options)))
        )
        sections += _worked(case, options)
    if not solution.cases:
        sections += _worked(solution, options)
    elif options.part in ("solution", "answers"):
        table = comparison_table(
            notation_for(solution, options), {n: _found(c) for n, c in solution.cases.items()}
        )
        # With the answers alone, no case has a section of its own to say what is wrong with it.
        remarks = case_notices(solution, options) if options.part == "answers" else ()
        tables = (table,) if table.rows else ()
        sections.append(Section(SectionKind.ANSWERS, ("The cases compared",), (*tables, *remarks)))
    return Document(title_of(solution.problem), tuple(sections), options.style)


def _found(solution: Solution) -> dict[str, Answer]:
    return {} if solution.failure else dict(solution.answers)


def _problem_figure(solution: Solution, options: PageOptions) -> Iterator[Block]:
    if options.figures:
        from tutor.figures.problem_figure import problem_figure

        structure = solution.as_sketched if options.part in ("problem", "diagrams") else solution.structure
        yield Figure(
            problem_figure(solution.without_holding_load or structure, notation_for(solution, options))
        )


def _geometry(solution: Solution, notation: Notation) -> list[Block]:
    if not solution.constructions:
        return []
    from tutor.render.working.construction_rows import construction_blocks

    return construction_blocks(notation, solution.constructions)


def _worked(solution: Solution, options: PageOptions) -> list[Section]:
    notation = notation_for(solution, options)
    if options.part == "problem":
        if not (options.figures and solution.inside):
            return []
        from tutor.render.inside.diagram_blocks import axes_to_draw_on

        return axes_to_draw_on(solution, notation)
    if solution.friction is not None and options.part == "solution":
        from tutor.render.friction.friction_page import friction_sections

        return friction_sections(solution, solution.friction, notation, options)
    if solution.friction is not None and options.part == "answers":
        from tutor.render.friction.friction_ending import friction_ending

        last = friction_ending(solution, solution.friction, notation, replace(options, figures=False))
        return [replace(last, blocks=(*last.blocks, *notices(solution)))]
    if options.part == "answers":
        answers = ending(solution, notation, replace(options, figures=False))
        names = _geometry(solution, notation) if solution.shorthand.names else ()
        return [replace(answers, blocks=(*names, *answers.blocks, *notices(solution)))]
    if options.part == "diagrams":
        return list(_diagrams(solution, notation))
    return [*_working(solution, options), ending(solution, notation, options)]


def _working(whole: Solution, options: PageOptions) -> list[Section]:
    route = whole.by_components
    solution = whole if route is None else route.working
    notation = notation_for(solution, options)
    first = () if route is None else (why_components(route),)
    sections = [Section(SectionKind.OPENING, (), (*first, *opening(solution, notation, options)))]

    def add(heading: str, blocks: Sequence[Block]) -> None:
        if blocks:
            sections.append(Section(SectionKind.PREPARATION, (heading,), tuple(blocks), str(len(sections))))

    add("Geometry", _geometry(solution, notation))
    add("Loads", about_loads(solution.structure, notation))
    steps = list(Steps(solution, notation, options).sections(len(sections)))
    sections += (section for section in steps if section.kind != SectionKind.CHECK)
    add("Components and resultants", component_blocks(solution, notation))
    checks = [section for section in steps if section.kind == SectionKind.CHECK]
    if solution.inside is not None:
        from tutor.render.inside.cut_sections import InsidePage

        inside = InsidePage(solution.inside, notation, options)
        sections += inside.work(len(sections))
        checks = inside.checks(checks, solution.finding)
    if solution.finding is not None:
        add("The condition", finding_blocks(solution, solution.finding, notation))
    elif route is not None:
        add("Size and direction", size_and_direction(route, notation_for(whole, options)))
    else:
        add("The given values put in", _given_values(solution, notation))
    return [*sections, *checks]


def _given_values(solution: Solution, notation: Notation) -> list[Block]:
    if not solution.at_given_values:
        return []
    units = units_of_page(solution.problem)
    limit = "The formulas hold while the parts and loads lie as in the figure."
    return [
        paragraph(limit, f" The numbers are in {units}." if units else ""),
        Work(put_in_rows(notation, solution.at_given_values)),
    ]


def _diagrams(solution: Solution, notation: Notation) -> Iterator[Section]:
    """The free bodies that the solution needs, with every force still unknown."""
    from tutor.figures.body_figure import body_figure

    structure = solution.as_sketched
    for number, body in enumerate(solution.bodies_needed, 1):
        heading = phrase(f"Free body: {body_title(structure, body)}")
        yield Section(
            SectionKind.STEP, heading, (Figure(body_figure(structure, body, notation)),), str(number)
        )
