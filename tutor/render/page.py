"""A solution as one document."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath

from tutor.base.numeric import precise
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.freebody import free_body
from tutor.mechanics.stability.classification import Classification
from tutor.mechanics.stability.near_instability import nearly_unstable
from tutor.mechanics.structure import PartKind, Role, Structure
from tutor.notation.formulas import letter
from tutor.notation.nodes import equal
from tutor.notation.quantities import Notation
from tutor.planning.setting import Setting
from tutor.problem.model import Problem
from tutor.render import answer_tables
from tutor.render.document import Block, Document, Figure, PageOptions, Paragraph, Section, SectionKind, Work
from tutor.render.step_sections import Steps
from tutor.render.words import explanations, preliminaries
from tutor.render.words.failures import failure_text, finding_blocks, holding_text, no_root_text
from tutor.render.words.phrases import agreeing, listing, names, paragraph, phrase
from tutor.render.words.statement import statement_blocks
from tutor.render.words.verdict import classification_text
from tutor.render.working.component_rows import component_blocks
from tutor.render.working.construction_rows import construction_blocks
from tutor.render.working.load_rows import about_loads
from tutor.solving.record.solution import Answer, Purpose, Solution


def title_of(problem: Problem) -> str:
    return problem.title or (
        "Problem" if problem.origin.file.startswith("<") else PurePath(problem.origin.file).stem
    )


def notation_for(solution: Solution, options: PageOptions) -> Notation:
    return Notation(solution.structure.geometry, options.digits, options.exact)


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
        table = answer_tables.comparison_table(
            notation_for(solution, options), {n: _found(c) for n, c in solution.cases.items()}
        )
        sections.append(Section(SectionKind.ANSWERS, ("The cases compared",), (table,)))
    return Document(title_of(solution.problem), tuple(sections), options.style)


@precise
def check_page(setting: Setting, found: Classification, options: PageOptions) -> Document:
    """The classification alone: what `tutor check` prints."""
    structure = setting.structure
    notation = Notation(structure.geometry)
    blocks: list[Block] = []
    if options.figures:
        from tutor.figures.catalog import problem_figure

        blocks.append(Figure(problem_figure(structure, notation)))
    blocks += (
        Paragraph((f"Warning: {warning}",), "warning")
        for warning in (*structure.problem.warnings, *nearly_unstable(setting.equilibrium))
    )
    blocks += preliminaries.about_members(structure)
    blocks += classification_text(structure, notation, found)
    if found.mechanisms and not structure.problem.unknowns:
        verdict = (
            "do not drive any such motion, so they can be held"
            if setting.equilibrium.holds
            else "drive such a motion, so there is no equilibrium"
        )
        sought = [letter(each.symbol.name) for each in structure.problem.letters if each.bounds]
        if sought and not setting.equilibrium.holds:
            blocks.append(
                paragraph(
                    "It can rest only at some values of ", listing(sought), ", which 'tutor solve' finds."
                )
            )
        else:
            blocks.append(paragraph(f"These loads {verdict}."))
    if found.motions and options.figures:
        from tutor.figures.catalog import motion_figure

        blocks.append(Figure(motion_figure(structure, found.motions[0], notation)))
    return Document(title_of(structure.problem), (Section(SectionKind.OPENING, (), tuple(blocks)),))


def _found(solution: Solution) -> dict[str, Answer]:
    return {} if solution.failure else dict(solution.answers)


def _problem_figure(solution: Solution, options: PageOptions) -> Iterator[Block]:
    if options.figures:
        from tutor.figures.catalog import problem_figure

        structure = _as_set(solution) if options.part in ("problem", "diagrams") else solution.structure
        if solution.finding is not None and solution.finding.unheld is not None:
            structure = assemble(solution.finding.unheld)
        yield Figure(problem_figure(structure, notation_for(solution, options)))


def _as_set(solution: Solution) -> Structure:
    """With a dimension that is to be found at its sketch value, so that a ruler cannot give it."""
    if solution.finding is None:
        return solution.structure
    sought = solution.finding.letter
    letters = tuple(sought if each.symbol == sought.symbol else each for each in solution.problem.letters)
    return assemble(replace(solution.problem, letters=letters), solution.structure.layout)


def _worked(solution: Solution, options: PageOptions) -> list[Section]:
    notation = notation_for(solution, options)
    if options.part == "problem":
        return []
    if options.part == "answers":
        return [_ending(solution, notation, replace(options, figures=False))]
    if options.part == "diagrams":
        return list(_diagrams(solution, notation))
    sections = [Section(SectionKind.OPENING, (), tuple(_opening(solution, notation, options)))]
    before = (
        ("Geometry", construction_blocks(notation)),
        ("Loads", about_loads(solution.structure, notation)),
    )
    for heading, blocks in before:
        if blocks:
            sections.append(Section(SectionKind.PREPARATION, (heading,), tuple(blocks), str(len(sections))))
    if options.figures and solution.failure is None and _is_dismembered(solution):
        # After the loads are worked out, since the figure shows them.
        sections[-1] = replace(sections[-1], blocks=(*sections[-1].blocks, *_taken_apart(solution, notation)))
    steps = list(Steps(solution, notation, options).sections(len(sections)))
    sections += (section for section in steps if section.kind != SectionKind.CHECK)
    after = [("Components and resultants", component_blocks(solution, notation))]
    if solution.finding is not None:
        after.append(("The condition", finding_blocks(solution, solution.finding, notation)))
    elif numbers := answer_tables.with_numbers(
        solution.answers, notation, [each for each in solution.problem.letters if each.is_given]
    ):
        units = names(unit for unit in (solution.problem.units.length, solution.problem.units.force) if unit)
        limit = "The formulas hold while the parts and loads lie as in the figure."
        after.append(
            (
                "The given values put in",
                [paragraph(limit, f" The numbers are in {units}." * bool(units)), Work(tuple(numbers))],
            )
        )
    for heading, blocks in after:
        if blocks:
            sections.append(Section(SectionKind.PREPARATION, (heading,), tuple(blocks), str(len(sections))))
    sections += (section for section in steps if section.kind == SectionKind.CHECK)
    return [*sections, _ending(solution, notation, options)]


def _diagrams(solution: Solution, notation: Notation) -> Iterator[Section]:
    """The free bodies that the solution needs, with every force still unknown."""
    from tutor.figures.catalog import body_figure

    used = (
        step
        for step in solution.steps
        if step.role != Purpose.CHECK and not all(line.rule for line in step.lines)
    )
    structure = _as_set(solution)
    for number, parts in enumerate(dict.fromkeys(step.body.parts for step in used), 1):
        body = free_body(structure, parts)
        heading = phrase(f"Free body: {explanations.body_title(structure, body)}")
        yield Section(
            SectionKind.STEP, heading, (Figure(body_figure(structure, body, notation)),), str(number)
        )


def _opening(solution: Solution, notation: Notation, options: PageOptions) -> Iterator[Block]:
    structure, problem = solution.structure, solution.problem
    yield from (Paragraph((f"Warning: {warning}",), "warning") for warning in solution.warnings)
    if all(force.unknown is not None and force.role != Role.LOAD for force in structure.forces):
        yield Paragraph(("Warning: no load acts on it.",), "warning")
    yield from holding_text(solution)
    yield from preliminaries.about_members(structure)
    classification = solution.with_given or solution.classification
    yield from classification_text(structure, notation, classification)
    if solution.failure is None and classification.mechanisms and not problem.unknowns:
        yield paragraph("These loads do not drive any such motion, so they can be held.")
    yield from preliminaries.about_pins(solution)
    sketched = [each for each in problem.letters if not each.is_given and each.bounds is None]
    kinds = (
        "contacts" if u.role in (Role.REACTION, Role.PIN) else "counters" if solution.slack else "cables"
        for u in structure.unknowns
        if u.one_way
    )
    if (
        (one_way := names(dict.fromkeys(kinds)))
        and problem.letters
        and not sketched
        and solution.finding is None
    ):
        yield paragraph(f"That the {one_way} act as shown is settled at the given values.")
    if sketched and one_way and not options.question:
        values = [
            equal(letter(each.symbol.name), notation.datum(each.sketch, each.dimension)) for each in sketched
        ]
        yield paragraph(
            f"That the {one_way} act as shown is settled at the sketch's values, ", listing(values), "."
        )
    units = [unit for unit in (problem.units.length, problem.units.force) if unit]
    units += [problem.units.mass] * any(each.dimension == "mass" for each in problem.letters)
    is_mixed = not any(each.is_given for each in problem.letters)
    if units and is_mixed and any(each.dimension != "angle" for each in problem.letters):
        yield Paragraph((f"Letters and the numbers in formulas are in {names(units)}.",), "aside")


def _taken_apart(solution: Solution, notation: Notation) -> tuple[Block, ...]:
    from tutor.figures.catalog import exploded_figure

    caption = (
        f"The {solution.structure.noun} taken apart. Each force between two members acts on both,"
        " opposite ways."
    )
    return paragraph(caption), Figure(exploded_figure(solution, notation, False))


def _is_dismembered(solution: Solution) -> bool:
    return sum(part.kind == PartKind.MEMBER for part in solution.structure.parts) > 1


def _ending(solution: Solution, notation: Notation, options: PageOptions) -> Section:
    blocks: list[Block] = [
        paragraph(explanations.detour_text(notation, detour)) for detour in solution.passed_over
    ]
    blocks += answer_tables.confirmation_text(notation, solution.confirmed)
    if solution.finding is not None and not solution.finding.roots:
        heading = phrase("No such ", letter(solution.finding.letter.symbol.name))
        return Section(SectionKind.ANSWERS, heading, (*blocks, no_root_text(solution.finding, notation)))
    if solution.failure is not None:
        blocks.append(failure_text(solution, notation))
        if options.figures and solution.failure.motion is not None:
            from tutor.figures.catalog import motion_figure

            blocks.append(Figure(motion_figure(solution.structure, solution.failure.motion, notation)))
        return Section(SectionKind.ANSWERS, ("No equilibrium",), tuple(blocks))
    if (
        options.figures
        and solution.structure.is_pin_jointed
        and solution.structure.two_force
        and solution.finding is None
    ):
        from tutor.figures.catalog import answer_figure

        blocks.append(Figure(answer_figure(solution, notation)))
    pin_forces = [unknown for unknown in solution.structure.unknowns if unknown.role == Role.PIN]
    if (
        options.figures
        and _is_dismembered(solution)
        and solution.finding is None
        and all(u in solution.values for u in pin_forces)
        and not solution.problem.find
    ):
        from tutor.figures.catalog import exploded_figure

        blocks.append(Figure(exploded_figure(solution, notation, True)))
    if solution.finding is not None and len(solution.finding.roots) > 1:
        blocks.append(
            answer_tables.comparison_table(
                notation, {f"Root {n}": r for n, r in enumerate(solution.finding.roots, 1)}
            )
        )
    else:
        blocks += answer_tables.answer_tables(notation, solution.answers) or [
            paragraph("Inspection finds no zero-force member.")
        ]
    if options.part == "answers" and (
        numbers := answer_tables.with_numbers(
            solution.answers, notation, [each for each in solution.problem.letters if each.is_given]
        )
    ):
        blocks.append(Work(tuple(numbers)))
    if unseen := solution.unseen_zeros:
        has = agreeing(len(unseen), "has", "have")
        blocks.append(
            paragraph(
                f"Under these loads {names(unseen)} {has} no force either, but inspection does not show that."
            )
        )
    blocks += answer_tables.dropped_out_text(solution)
    blocks += answer_tables.advantage_text(solution, notation)
    blocks += answer_tables.indeterminate_text(solution.answers)
    blocks += answer_tables.comparison_text(notation, solution.comparisons, options.reports_met)
    if solution.stale_expectations and options.reports_met:
        blocks.append(
            Paragraph(("The file's expected numbers are for its own values, and are not compared.",), "aside")
        )
    return Section(SectionKind.ANSWERS, ("Answers",), tuple(blocks))
